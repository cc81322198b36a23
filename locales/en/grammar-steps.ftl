## Clean-ups

cleanup-stage-generating = Variables that derive a word
cleanup-stage-reachable = Reachable variables
cleanup-stage-epsilon = ε-rules
cleanup-stage-units = Unit rules
cleanup-generating-first = A variable is of use only if it derives a word. Round 1 finds { $new }, by right sides without variables: { $rules }.
cleanup-generating-round = Round { $round } adds { $new }, by right sides whose variables are all known to derive a word: { $rules }.
cleanup-generating-done = The next round adds nothing, so no word comes from { $set }. Every rule that holds such a variable goes, since a derivation that uses it never ends.
cleanup-generating-all = Every variable derives a word, so all rules stay for now.
cleanup-empty-language = No round finds the start { $start }. The language is empty, so no rule is of use.
cleanup-reachable-first = Reachability comes second, because a rule that has gone may have been the only way to a variable. From the start { $start }, round 1 reaches { $new }: { $rules }.
cleanup-reachable-round = Round { $round } reaches { $new }, in the rules of the variables from the round before: { $rules }.
cleanup-reachable-done = No further variable is reached, so no derivation from { $start } uses { $set }. Those rules go, and all that remains is useful.
cleanup-reachable-all = { $start } reaches every remaining variable, so all of them are useful.
cleanup-now-useless = This has made { $set } useless, so these rules go: { $old }.
cleanup-cut = { $rule } has so many nullable variables that its variants would be too many. It is cut into pieces first: { $new }.
cleanup-nullable-first = A variable is nullable if it derives ε. Round 1 finds { $new }, by the ε-rules themselves: { $rules }.
cleanup-nullable-round = Round { $round } adds { $new }, by right sides that consist of nullable variables only: { $rules }.
cleanup-nullable-done = The next round adds nothing, so the set of nullable variables is { $set }.
cleanup-variants = In { $rule }, each nullable variable may stay or be left out at once, in place of deriving ε later. Without ε and rules X → X, that gives { $new }.
cleanup-epsilon-goes = { $rule } goes: wherever its variable is used, a variant without it does the same.
cleanup-loop-goes = { $rule } changes nothing in a derivation, so it goes.
cleanup-fresh-start = { $old } is nullable, so ε is in the language and has to be kept. As { $old } is on a right side, a fresh start does that: { $new } → { $old } | ε.
cleanup-keep-epsilon = ε is in the language. The start { $start } is on no right side, so it may have the rule { $start } → ε, which then yields this one word only.
cleanup-units = By unit rules alone, { $head } reaches { $set }. It takes over all their other right sides, and then needs no unit rule: { $new }.
cleanup-units-nothing = By unit rules alone, { $head } reaches { $set }. There is no other right side to take over, so { $head } is left without a rule.
cleanup-units-unreachable = Without the unit rules, the start does not reach { $set }, so those rules go.
cleanup-simplified = To make the grammar smaller, useless variables go, those with the same rules are merged, and one that only abbreviates something gives way to its right sides.

## Normal forms

normal-stage-terminals = Variables for terminals
normal-stage-split = Long rules
normal-stage-order = Order and left recursion
normal-stage-back = Terminals to the front
normal-stage-corners = Left corners
normal-wrap = { $rule } has a terminal where the normal form wants a variable. A variable that derives only this terminal takes its place: { $new }.
normal-split = { $rule } is too long. A variable with just one rule stands for all after the first symbol, until only pairs are left: { $new }.
normal-order = This is the textbook's route, by substitution. The variables get an order: { $order }. First each right side has to start with a terminal or a later variable; then terminals move to the front, from the last variable back.
normal-forward = { $first } comes before { $head } in the order, so at the front of { $old } it gives way to each of its right sides.
normal-recursion = { $head } is left-recursive, by { $old }. A derivation repeats this and then ends with another right side. So { $head } now starts with that other one, and the new variable { $rest } appends the repeated parts.
normal-backward = Each leading variable in { $old } has only right sides that start with a terminal. They take its place, and then the same holds for { $head }.
normal-gives = The new rules are { $new }.
normal-climb = The textbook's substitutions would give too many rules here, so this route takes left corners. A new variable A_B derives the rest of an A that starts with a B. A word of A then starts with a rule B → a… and goes on with A_B, so no left recursion remains.
normal-lead = The rules of the old variables all start with a terminal. Where one of these variables leads a right side, its own right sides take its place. Rules that are no longer reached go.
normal-merge = Variables with the same rules derive the same words, so they are merged.

## CYK

chart-stage = Parts of length { $length }
chart-stage-verdict = The verdict
chart-symbol = { $cell } = { $set }, the variables that derive the symbol { $piece }: { $rules }.
chart-symbol-none = { $cell } = ∅, because no rule has the right side { $piece }.
chart-cell = { $cell } = { $set }, for { $piece }.
chart-split = The split into { $left } and { $right } fits { $rules }.
chart-cell-none = { $cell } = ∅, for { $piece }: no right side fits one of the splits { $pairs }.
chart-member = { $cell } stands for the whole word and holds the start { $start }, so { $word } is in the language.
chart-no-member = { $cell } stands for the whole word and lacks the start { $start }, so { $word } is not in the language.
chart-epsilon-in = The empty word needs no chart. There is a rule { $start } → ε, so ε is in the language.
chart-epsilon-out = The empty word needs no chart. There is no rule { $start } → ε, so ε is not in the language.

## Grammars and pushdown automata

pushdown-stage-moves = A move for each rule
pushdown-stage-prepare = Preparing the PDA
pushdown-stage-triples = Triples
pushdown-top-down = The PDA plays a leftmost derivation. Its stack holds what is still to be derived, at first { $start }. It needs one state, and accepts by empty stack.
pushdown-expand = For { $rule }, the move { $moves } replaces the variable on top by the right side, and reads nothing.
pushdown-match = A terminal { $symbol } on top has to be the next input symbol. The move { $moves } reads it and takes it off.
pushdown-greibach = In Greibach form, each step of a leftmost derivation yields one terminal, so the stack needs to hold only variables, at first { $start }. The PDA has one state, and accepts by empty stack.
pushdown-read = For { $rule }, the move { $moves } reads the terminal and replaces the variable on top by the rest of the right side.
pushdown-epsilon = For { $rule }, the move { $moves } empties the stack at once, and so accepts ε.
pushdown-prepare = Triples need a PDA that pops exactly one symbol in each move, and ends with an empty stack.
pushdown-prepare-drain = The final states lead to a new state that empties the stack; it reads nothing, so it gets no triples of its own.
pushdown-prepare-none = A move that pops nothing now pops any symbol and puts it back; a new bottom symbol makes sure that there is one.
pushdown-prepare-several = A move that pops several symbols takes them one by one, through new states.
pushdown-triples = A variable [p,A,q] derives what the PDA can read on its way from p to q while it takes A off the stack for good. Only triples that occur in an accepting run are made.
pushdown-triples-start = The start stands for a whole run, which clears the initial stack: { $rules }.
pushdown-triples-empty = There is no accepting run, so the start gets no rule.
pushdown-triple = { $name } takes { $top } off on the way from { $from } to { $to }. That can begin with { $moves }. A rule has what the move reads, and then triples that take off what it pushes, through any states in between: { $rules }.
pushdown-triple-long = { $name } takes off several symbols, one after the other. It guesses one state in between, so that no rule has to guess them all: { $rules }.
accepting-bottom-guards = A new symbol { $bottom } goes under the initial stack. No old move pops it, so the stack cannot run empty by accident in a run that does not accept.
accepting-bottom-shows = A new symbol { $bottom } goes under the initial stack. It comes to the top exactly when the old stack is empty, so a move can tell.
accepting-from-final = { $state } is final, so the PDA may stop reading there and go to the new state { $end }, whatever is on top: { $moves }.
accepting-from-empty = With { $bottom } on top in { $state }, the old PDA would accept. The new one goes to the new state { $end }: { $moves }.
accepting-drain = In { $end }, the PDA empties its stack and reads nothing: { $moves }.
accepting-now-empty = The stack gets empty only in { $end }, so the PDA now accepts the same words by empty stack, and needs no final states.
accepting-now-final = { $end } is reached only where the old PDA accepts, so it becomes the only final state, and the PDA accepts by final state.
accepting-now-both = { $end } becomes the only final state. The stack gets empty there, so the PDA accepts the same words by both conditions together.

## Closure

joining-apart = The two grammars share no variable, so their rules can stand side by side without mixing.
joining-renamed = The rules of both grammars stand side by side. So that no derivation mixes them, the second writes { $new } in place of { $old }.
joining-union = A new start chooses one of the two grammars, in which the derivation then stays: { $rules }.
joining-concatenation = A new start derives a word of the first grammar followed by one of the second: { $rules }.
joining-star = A new start derives any number of copies of { $old }, also none: { $rules }. With these rules on { $old } itself, the repetition could also happen inside a word.
joining-reversal = Each right side of { $name } is written backwards, which mirrors every parse tree and so its word: { $rules }.
joining-no-rules = { $name } has no rule to reverse.
joining-regular = This operation keeps a language context-free if the other one is regular. That one is, as this finite automaton for it shows.
joining-difference = The difference is the intersection with the complement of the second language. That one is regular, so its complete DFA with final and other states swapped accepts the complement.
joining-automata = Both languages are regular, so the product of their automata accepts the words that both accept.
joining-triples = A variable [p,A,q] derives those words of A that lead the automaton from p to q. Only useful triples are made.
joining-triples-start = The new start leads from a start state to a final state: { $rules }.
joining-disjoint = No word of the grammar leads to a final state, so the start gets no rule.
joining-triple = { $name } follows the grammar's rules, with states between the symbols that fit the automaton's moves: { $rules }.
joining-product = The PDA and the automaton run side by side, which works because only one of them needs the stack. A new state stands for a state of each, and a run accepts if both accept.
joining-pair = From { $state }, the PDA makes its own moves, and the automaton follows what they read: { $moves }.
