## Kleene's method, worked

kleene-stage-unfold = Which entries are needed
kleene-stage-evaluate = Their values
kleene-goals = R(i,j,k) holds the words that lead from state i to state j with no state above k in between. The language is the union of these sets from a start state to a final state, with all states allowed.
kleene-no-goal = There is no path from a start state to a final state to describe, so the language is empty.
kleene-numbering = The states are numbered: { $list }.
kleene-unfold = For k = { $k }, a path either avoids state { $state }, or goes there, comes back any number of times and goes on. That takes { $count } of the { $all } entries for k = { $below }.
kleene-base = For k = 0 no state lies in between. R(i,j,0) holds the labels of the moves from i to j, and also ε if i = j.
kleene-entry = { $entry } adds the paths from { $from } to { $to } that pass through { $via }. Put the known values into the recurrence, and simplify.
kleene-laws = Laws used: { $laws }.
kleene-result =
    { $count ->
        [1] With one start state and one final state, this entry is the expression for the language.
       *[other] The union of these { $count } entries is the expression for the language.
    }

## State elimination, worked

elimination-frame = Add a new start state { $start } and a new final state { $end }, joined to the old ones by ε-moves. No move enters { $start } or leaves { $end }, so every old state can be removed.
elimination-labels = From now on an edge carries an expression. Moves with the same source and target become one edge with their union. Any order of removal works; here the state that lengthens the labels least goes next.
elimination-edges = Edges
elimination-no-edges = No edge is left.
elimination-idle = Remove { $state }. No path leads through it, so its edges just go.
elimination-loop = Remove { $state }, whose loop is y = { $cycle }. Each edge x into it and each edge z out of it give the edge xy*z, in union with an edge that is there already.
elimination-no-loop = Remove { $state }, which has no loop. Each edge x into it and each edge z out of it give the edge xz, in union with an edge that is there already.
elimination-simplified = Simplified
elimination-result = Only the edge from { $start } to { $end } is left. Its label is the expression for the language.
elimination-nothing-left = No edge leads from { $start } to { $end }, so the language is empty.

## Worksheets

kind-kleene = Kleene's R(i,j,k)
    .task = Turn the automaton into a regular expression by Kleene's method. The tables ask only for the entries that are needed.
    .hint = R(i,j,k) = R(i,j,k-1) ∪ R(i,k,k-1) R(k,k,k-1)* R(k,j,k-1). R(i,j,0) holds the labels of the direct moves, and also ε if i = j.
kleene-directions = R(i,j,k) holds the words that lead from state i to state j with no state above k in between.
kleene-language = An expression for the automaton's language
kleene-bad-entries = Write a list such as ["R(1,2,1)", "R(2,2,0)"], with i and j from 1 to { $states } and k from 0 to { $states }.
kind-elimination = State elimination
    .task = Turn the automaton into a regular expression by removing its states in the given order.
    .hint = When a state with the loop y goes, each edge x into it and each edge z out of it give the edge xy*z. Join that to the edge that is there already.
elimination-directions = The new start state { $start } and the new final state { $end } are in place. After each removal, give the label of every edge from a row's state to a column's.
elimination-after = E{ $number }: the edges after removing { $state }
elimination-corner = from \ to
elimination-bad-order = List each of the states { $states } exactly once.
paths-textbook = Any equivalent expression counts. Write + or | for union, ^+ for one or more, eps for ε, and - for ∅.
paths-posix = Any equivalent expression counts. Write | for union, + for one or more, eps for ε, and - for ∅.
paths-needs-final = Without a final state there is nothing to work out. Name one with `final:`.
paths-too-long = The expressions for this automaton grow too long to be written by hand. Choose a smaller example.
paths-no-expression = Write a regular expression here.
paths-directly = with no state in between
paths-via = with only states of { $states } in between
paths-staying = Your expression lacks ε. The path without any move also leads from { $state } to { $state }.
paths-lacking = Your expression lacks the word { $word }, which leads from { $from } to { $to } { $way }.
paths-extra = Your expression has the word { $word }, but no move or sequence of moves from { $from } to { $to } reads it.
paths-too-far = Your expression has the word { $word }. It does lead from { $from } to { $to }, but not { $way }.
paths-indirect = Your expression has the word { $word }. It does lead from { $from } to { $to }, but only with a state in between.
paths-too-large = This expression is too large to check. Simplify it.
paths-rejected = Your expression has the word { $word }, which the automaton rejects.
paths-accepted = Your expression lacks the word { $word }, which the automaton accepts.
paths-plus = Your + may have been read otherwise than you meant it: | is always union, and ^+ is always one or more.
