automata-first = First automaton
automata-second = Second automaton
automata-state = State
automata-variable = Variable
automata-unreachable = No run from a start state ever enters { $states }, so that part is dropped.

## Word labels and ε-moves

automata-stage-labels = Splitting word labels
automata-stage-closures = ε-closures
automata-stage-moves = Moves without ε
automata-label = The move { $rule } reads a whole word. It becomes a path that reads { $word } symbol by symbol, through the new { $states }. No other move touches this path, so no other word gets in.
automata-closure-alone = No ε-move leads from { $state } to another state. A state reaches itself by no move at all, so E({ $state }) holds just { $state }.
automata-closure = Start with { $state } itself and follow ε-moves until they bring nothing new: { $moves }. So without reading a symbol, { $state } can be anywhere in E({ $state }) = { $closure }.
automata-moves-none = No state in E({ $state }) = { $closure } reads a symbol, so { $state } gets no move.
automata-moves-own = The closure of { $state } holds no other state, so it keeps just its own moves that read a symbol.
automata-moves = { $state } can slip into any state of { $closure } and read a symbol there. So it takes over their moves, and needs its ε-moves no more: { $moves }.
automata-finals-same = A state is final if its closure holds a final state. Here that is true of the old final states only.
automata-finals-gained = A run could still take ε-moves after its last symbol. So a state is final if its closure holds a final state, which makes { $states } final too.

## Subsets

automata-dead-state = Moves are missing in { $states }. They now lead to the dead state { $dead }, which is not final and is never left. A word that got stuck is still rejected, but every word has a run.
automata-subsets-idea = A state of the DFA is the set of all states that the NFA can be in.
automata-subsets-start = Before anything is read, that is the set of its start states, { $set }.
automata-subsets-start-closed = Before anything is read, that is { $starts } with all that ε-moves lead to: { $set }.
automata-subsets-row = For the row { $set }, collect the moves of its members.
automata-subsets-dead = In ∅ no run is left, and no symbol brings one back. It is the dead state, and all its moves lead to itself.
automata-subsets-no-move = On { $symbol } there is none, which gives ∅.
automata-subsets-move = On { $symbol } they reach { $set }.
automata-subsets-move-closed = On { $symbol } they reach { $targets }, and by ε-moves { $set }.
automata-new-rows = { $count ->
    [one] { $rows } is new and gets a row.
   *[other] These are new and get rows: { $rows }.
}
automata-subsets-finals = Every set that came up has its row. The NFA accepts if one of its runs does, so a set is final if it holds a state of { $finals }: { $sets }.
automata-subsets-no-finals = Every set that came up has its row. None holds a final state of the NFA, so none is final: the language is empty.

## Closure constructions

automata-side-by-side = Put the two automata side by side, with all their moves.
automata-renamed = They must share no state, so { $old } of the second becomes { $new }.
automata-union-starts = The start states of both are start states: { $states }. A run guesses at the outset which automaton accepts the word, and stays in it.
automata-union-finals = The final states of both are final: { $states }. So a word is accepted exactly if at least one of the two accepts it.
automata-concatenation-link = ε-moves lead from the final states of the first, { $finals }, to the start states of the second, { $starts }. A run guesses where the first word ends, and changes over there.
automata-concatenation-joint = They pass through the new state { $joint }, which saves a move for each pair.
automata-concatenation-finals = Only the final states of the second stay final: { $states }. A word of the first language alone is not enough, for one of the second has to follow.
automata-star-start = The new start state { $start } is final, because the star always holds ε, and has an ε-move to { $states }. Making an old start state final would also accept words that merely return to it.
automata-star-loop = From the old final states, { $states }, an ε-move leads back to { $start }. After each word of the language a run may stop there or begin the next, so { $start } is the only final state needed.
automata-reversal-moves = Turn every move round. Each path then spells its word backwards.
automata-reversal-labels = For that, word labels are reversed too.
automata-reversal-ends = A run now begins where one used to end. So start and final states change places: the start states are { $starts }, the final states { $finals }.
automata-reversal-empty = The old start states, { $finals }, become final. There is no final state to start from, so the new { $starts } without moves stands in: the language is empty.
automata-stage-swap = Swapping the final states
automata-complement-partial = Swapping final and other states gives the complement only if every word has exactly one run. This DFA lacks moves, so it has to be made total first.
automata-complement-nfa = Swapping final and other states gives the complement only if every word has exactly one run. So this NFA has to become a total DFA first.
automata-complement-both = As it stands, { $word } would be accepted before and after the swap, by different runs.
automata-complement-neither = As it stands, { $word } would be rejected before and after the swap, because no run reads it to the end.
automata-complement-swap = Each word has exactly one run, which ends in a final state or in another. Swap the two kinds, and exactly the rejected words are accepted. The final states are now { $states }.
automata-difference = A word is in the difference if the first automaton accepts it and the second does not. So build the complement of the second, over the symbols of both, and intersect it with the first.
automata-product-start = The product runs both automata at once: its state is a pair of their states. It starts where both start, in { $pairs }.
automata-product-row = In { $pair }, { $first } and { $second } read the same symbol, and their targets form the next pair: { $moves }.
automata-product-stuck = There is no symbol that both { $first } and { $second } can read, so { $pair } has no move.
automata-product-epsilon = One automaton takes an ε-move alone, while the other waits.
automata-product-new = { $count ->
    [one] { $pairs } is new.
   *[other] These are new: { $pairs }.
}
automata-product-finals = No new pair is left. A word is in the intersection if both automata accept it, so a pair is final if both its states are: { $pairs }.
automata-product-no-finals = No new pair is left. None has two final states, so none is final: the languages have no word in common.

## From an expression

automata-induction-idea = From the inside out, each part of the expression gets an automaton with one start state and one final state.
automata-induction-empty = { $part } holds no word, so no path leads from { $start } to { $end }.
automata-induction-epsilon = { $part } holds just the empty word: an ε-move leads from { $start } to { $end }.
automata-induction-symbol = The symbol { $part } is read by one move from { $start } to { $end }.
automata-induction-class = { $part } stands for any one of its symbols: each gets a move from { $start } to { $end }.
automata-induction-union = For the union { $part }, the new start state { $start } has an ε-move into each alternative, so a run picks one. From the end of each, an ε-move leads to the new final state { $end }.
automata-induction-concatenation = For the concatenation { $part }, an ε-move leads from the end of each factor to the start of the next. A run passes through all of them in turn, from { $start } to { $end }.
automata-induction-star = For the star { $part }, an ε-move from the end of the inner automaton back to its start allows repeats. The new states { $start } and { $end } enclose the loop, and an ε-move between them skips it for the empty word.
automata-induction-plus = For { $part }, an ε-move from the end of the inner automaton back to its start allows repeats. The new states { $start } and { $end } enclose the loop, and nothing skips it: it is passed at least once.
automata-induction-option = For { $part }, the new states { $start } and { $end } enclose the inner automaton, and an ε-move between them skips it.
automata-induction-at-least = An automaton counts only by its states. So for { $part }, { $copies } copies of the inner automaton stand in a row between { $start } and { $end }, and the last can be repeated.
automata-induction-counter = An automaton counts only by its states. So for { $part }, copies of the inner automaton, { $copies } in all, stand in a row after { $start }. After each number of copies that is allowed, an ε-move leads to { $end }.
automata-induction-extended = ε-moves cannot wire up a complement or an intersection. So { $part } takes the subset or product construction, and its minimal DFA is put between { $start } and { $end }.

## Trimming

automata-stage-reachable = Reachable states
automata-stage-coreachable = Co-reachable states
automata-stage-useful = Keeping the useful states
automata-round = Round
automata-round-new = New
automata-round-all = Found so far
automata-reachable-roots = A state is reachable if some run enters it. That holds for the start states, { $states }.
automata-reachable-round = One move leads from a reachable state to { $states }: { $moves }.
automata-reachable-done = This round brings nothing new, so no later one would. The reachable states are { $states }.
automata-coreachable-roots = A state is co-reachable if a path leads from it to a final state. That holds for the final states, { $states }.
automata-coreachable-round = Go against the arrows. One move leads from { $states } to a co-reachable state: { $moves }.
automata-coreachable-done = This round brings nothing new, so no later one would. The co-reachable states are { $states }.
automata-trim = An accepting run passes only states that are both reachable and co-reachable: { $useful }. So dropping { $useless } with all moves into and out of it loses no word.
automata-trim-all = Every state is both reachable and co-reachable, so the automaton is trim already.
automata-trim-empty = No state is both reachable and co-reachable, so the language is empty. One start state without moves stays.

## Automata and grammars

automata-grammar-idea = Each state becomes a variable, which derives the words that lead from that state to a final one.
automata-grammar-start = So the start state gives the start variable, { $start }.
automata-grammar-starts = A grammar has only one start variable, so the new { $start } chooses among those of the start states.
automata-grammar-moves = Each move of { $state } becomes a rule that writes what the move reads and goes on with the target's variable: { $first } gives { $rule }.
automata-grammar-no-moves = { $state } has no move to turn into a rule.
automata-grammar-final = A run may end in the final state { $state }, so a derivation may end with { $variable } → ε.
automata-linear-useless = First drop the rules that take part in no derivation of a word: they would only add useless states.
automata-linear-idea = Each variable becomes a state, from which the automaton reads the words that the variable derives. So { $start } is the start state. The new final state “{ $end }” is for when no variable is left.
automata-linear-move = { $rule } writes its terminals and goes on with a variable. The automaton reads them and goes to that variable's state: { $moves }.
automata-linear-unit = { $rule } changes the variable and writes nothing, so it becomes an ε-move: { $moves }.
automata-linear-end = After { $rule } no symbol can follow, so its move leads to the final state: { $moves }.
automata-linear-final = With { $rule } a derivation can end without a further symbol, so { $state } is final.
automata-linear-path = { $rule } is not right-linear: something follows a variable. That variable gets a state of its own for this place, whose words lead on to the rest of the rule: { $moves }.
automata-linear-inner = The state { $state } stands for a variable after whose word the run goes on in { $next }. So { $rule } becomes a path between the two: { $moves }.
automata-linear-left = These rules are left-recursive, so a derivation writes the word from its end: { $rules }. The automaton takes them in the opposite order, with a state for “a word of this variable has been read”: { $moves }.
automata-linear-unused = No accepting run passes { $states }, so that part is dropped.
