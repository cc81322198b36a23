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
