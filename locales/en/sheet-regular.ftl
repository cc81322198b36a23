sheet-many-symbols = This kind of worksheet has a column for each symbol, and takes at most { $limit }. Choose a smaller alphabet.
sheet-word-label = A move reads several symbols, which a table cannot hold. Split it into moves that read one symbol each.
sheet-awkward-names = The name of a state or a symbol cannot be written in an entry. Use names without spaces, commas, arrows, // or =.

## ε-closures

kind-closures = ε-closures
    .task = Give the ε-closure E(q) of each state q: all states that ε-moves alone lead to from q.
    .hint = Start with the state itself. Then add the target of every ε-move that leaves your set, until there is none.
closures-directions = Write each closure as a set of states, such as {"{p, q}"}.
closures-extra = No path of ε-moves leads from { $state } to { $extra }.
closures-itself = A state is always in its own closure: it reaches itself by no move at all.
closures-short = A state is missing. Follow the ε-moves on from every state that you have listed.

## Removing ε-moves

kind-epsilon-removal = Removing ε-moves
    .task = Give an NFA without ε-moves on the same states: first the ε-closures, then the moves, the start states and the final states.
    .hint = A state can do whatever a member of its closure can do: read a symbol, or accept.
removal-directions = Each entry is a set of states, such as {"{p, q}"} or {"{}"}. Take the closure before the symbol, after it or both, as your course does, but in the same way throughout.
removal-moves = The moves without ε
removal-starts = The start states
removal-finals = The final states
removal-way-before = Your entries come nearest to taking the closure only before the symbol.
removal-way-after = Your entries come nearest to taking the closure only after the symbol.
removal-way-both = Your entries come nearest to taking the closure before and after the symbol.
removal-mixed = Then { $extra } does not belong here. Keep to one way.
removal-no-path = No path that reads just { $symbol } leads from { $state } to { $extra }, with or without ε-moves.
removal-no-start = The automaton cannot be in { $extra } before it reads a symbol.
removal-no-final = The closure of { $extra } holds no final state.
removal-move-short = A state is missing.
removal-start-short = A state is missing in which a run may have to read its first symbol.
removal-final-short = A state is missing. Where could a run accept without reading another symbol?

## Tables that grow from their start

table-start = The start state
table-moves = The moves: each new state gets a row
table-finals = The final states among the rows
table-no-row = { $state } is not a row of your table. List only states that are reached.
table-many-rows = The table would have more than { $limit } rows. Choose a smaller example.

kind-subsets = The subset construction
    .task = Carry out the subset construction, for the sets that are reachable from the start. The empty set counts as a state if it comes up.
    .hint = For a set and a symbol, collect the targets of all its members, and add what ε-moves lead to from there.
subsets-directions = A state is a set, such as {"{p, q}"} or {"{}"}. Each set that comes up gets a row; in plain text that is a line like {"δ({p, q}, a) = {q}"} for each symbol. List the final states like {"{p, q} {q}"}.
subsets-start-extra = The NFA cannot be in { $extra } before it reads a symbol.
subsets-start-short = A start state is missing. The DFA follows the runs from all of them at once.
subsets-unclosed = An ε-move leads out of this set. Take its ε-closure.
subsets-move-extra = Reading { $symbol } leads from no state of { $set } to { $extra }.
subsets-move-short = A state is missing. Look at all moves of { $state } on { $symbol }.
subsets-dead = ∅ has no member that could make a move.
subsets-not-final = { $set } holds no final state of the NFA.
subsets-final-short = A row is missing. One accepting run is enough, wherever the others end.

kind-product = The product construction
    .task = Build the product of the two DFAs, for the pairs that are reachable from the start.
    .hint = Let both automata read the symbol, each on its own. Only the final pairs depend on the operation.
product-intersection = The product is to accept the words that both automata accept.
product-union = The product is to accept the words that at least one of the automata accepts.
product-difference = The product is to accept the words that the first automaton accepts and the second does not.
product-symmetric-difference = The product is to accept the words that exactly one of the automata accepts.
product-directions = A state is a pair, such as (p, q). Each pair that comes up gets a row; in plain text that is a line like δ((p, q), a) = (r, s) for each symbol.
product-first = The first automaton
product-second = The second automaton
product-no-pair = “{ $text }” is not a pair. Write a state of { $first } and then one of { $second }, as in (p, q).
product-start = { $side } does not start in { $state }.
product-move = { $side } does not go from { $from } to { $to } on { $symbol }.
product-not-final = In { $pair }, { $accepting ->
    [both] both automata accept
    [first] only the first automaton accepts
    [second] only the second automaton accepts
   *[neither] neither automaton accepts
}. Such a word is not in the language that is asked for.
product-final-short = A row is missing. Ask of each pair which of the two automata accept there.
product-needs-total = The product needs two DFAs with a move for every state and every symbol of either. Give both the same alphabet; `nerode convert --to dfa` then makes one total.

## Trimming

kind-trim = Trimming
    .task = Find the reachable states and the co-reachable states, round by round, and then the useful states, which are both.
    .hint = Search forwards from the start states, and backwards, against the arrows, from the final states.
trim-directions = Each round is a set of states: the round before, and all that is one move further. Go on until a round brings nothing new, and write that one down too. In plain text, add lines R1 = …, R2 = … and C1 = …, C2 = ….
trim-reachable = Reachable: R0 holds the start states
trim-coreachable = Co-reachable: C0 holds the final states
trim-useful = The useful states
trim-root-extra = { $extra } is not a { $side ->
    [forward] start
   *[backward] final
} state.
trim-root-short = A { $side ->
    [forward] start
   *[backward] final
} state is missing.
trim-round-extra = { $side ->
    [forward] No single move leads from a state found up to { $earlier } to { $extra }.
   *[backward] No single move leads from { $extra } to a state found up to { $earlier }.
}
trim-round-short = A state is missing. Look at every move that { $side ->
    [forward] leaves
   *[backward] enters
} a state of { $earlier }.
trim-round-lost = A state that was found up to { $earlier } has got lost. What is found stays found.
trim-useless = { $extra } is not among the { $side ->
    [forward] reachable
   *[backward] co-reachable
} states, so no accepting run passes it.
trim-useful-short = A state is missing that both searches have found.
