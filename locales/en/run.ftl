run-accepted = Accepted: the whole word is read, into a final state.
run-matches = Accepted: the expression matches the whole word.
run-unknown = Unknown: the work budget ran out before the run ended.
run-foreign = Rejected: { $symbol } is not in the alphabet { $alphabet }.
run-no-start = Rejected: there is no start state.
run-not-final = Rejected: { $count ->
        [one] the word ends in { $states }, which is not final.
       *[other] the word can end in { $states }, and none of these is final.
    }
run-stuck = Rejected: { $read ->
        [0] at the start
       *[other] after { $prefix }
    }, { $count ->
        [one] { $states } has no move that fits
       *[other] none of { $states } has a move that fits
    } the next symbol, { $symbol }.
run-no-match = Rejected: no word of the expression starts with { $prefix }.
run-incomplete-match = Rejected: the word ends before the expression is complete.
run-accepted-empty-stack = Accepted: the whole word is read, and the stack is empty.
run-accepted-both = Accepted: the whole word is read, into a final state and with an empty stack.
run-stack-stuck = Rejected: { $read ->
        [0] no computation reads the first symbol. There
       *[other] no computation gets past { $prefix }. There
    }, { $count ->
        [one] { $states } has no move that fits
       *[other] none of { $states } has a move that fits
    } both { $symbol } and the stack.
run-stack-left = Rejected: the word { $count ->
        [one] ends
       *[other] can end
    } in { $states }, but the stack is not empty.
run-stack-left-not-final = Rejected: { $count ->
        [one] the word ends in { $states }, which is not final,
       *[other] the word can end in { $states }, none of these is final,
    } and the stack is not empty.
run-never-both = Rejected: the word can end in { $states }, but never in a final state and with an empty stack at once.
run-endless = Rejected: { $read ->
        [0] at the start
       *[other] after { $prefix }
    }, the automaton loops through { $state } by ε-moves for ever.
run-derived = Accepted: the grammar derives the word.
run-no-word-starts = Rejected: { $read ->
        [0] no word of the grammar starts with { $symbol }.
       *[other] the grammar has a word that starts with { $prefix }, but none that goes on with { $symbol }.
    }
run-only-a-prefix = Rejected: the word ends too early. It is only the beginning of a word of the grammar.
run-no-empty-word = Rejected: the grammar does not derive the empty word.
run-empty-language = Rejected: the grammar derives no word at all, because no derivation gets rid of all variables.
run-no-derivation = Rejected: the grammar does not derive the word. Every sentential form that could still lead to it is a dead end.
run-search-unfinished = Unknown: the work budget ran out before a derivation was found or ruled out.
run-trace-too-long = There is no trace: the work budget ran out before it was complete.
run-chart-converted = The chart uses this grammar in Chomsky normal form:
run-chart-legend = Row n lists the variables that derive the n symbols from that column on.
run-chart-empty-word = The empty word has no chart: it needs an ε-rule for the start variable.
run-chart-too-long = A word has { $length } symbols, and a chart shows at most { $limit }. Leave out --chart to run it.
run-chart-not-context-free = The CYK chart needs a context-free grammar, with one variable on each left side. Leave out --chart.
