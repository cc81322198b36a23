run-tm-steps = { $count ->
        [one] 1 step
       *[other] { $count } steps
    }
run-tm-halts = Accepted: the machine halts in an accepting state.
run-tm-accepted = Accepted: the machine halts in { $state } after { $steps }.
run-tm-branch-accepted = Accepted: one of the computations halts in { $state } after { $steps }.
run-tm-rejected = Rejected: the machine halts in the rejecting state { $state } after { $steps }.
run-tm-no-rule = Rejected: after { $steps }, the machine is in { $state } and has no rule for { $scanned }.
run-tm-hung = Rejected: the machine hangs after { $steps }. In { $state } it would move off the left end of the tape.
run-tm-repeats = Rejected: the machine never stops. After step { $again } it is in the same configuration as { $from ->
        [0] at the start
       *[other] after step { $from }
    }.
run-tm-shifts = Rejected: the machine never stops. { $from ->
        [0] From the start
       *[other] After step { $from }
    } it repeats the same { $period ->
        [one] step
       *[other] { $period } steps
    }, each time { $cells ->
        [one] one cell
       *[other] { $cells } cells
    } further { $side }{ $tape ->
        [0] {""}
       *[other] {" "}on tape { $tape }
    }, where only blanks lie ahead.
run-tm-branches-end = Rejected: every computation ends, and none of them accepts.
run-tm-branches-endless = Rejected: no computation accepts, and at least one never stops.
run-tm-out-of-steps = Unknown: the machine is still running after { $steps }. It may yet halt.
run-tm-branches-out-of-steps = Unknown: no computation has accepted after { $steps }, and at least one is still running.
run-tm-exhausted = Unknown: the work budget or the memory for the tape ran out after { $steps }, with { $cells ->
        [one] one cell
       *[other] { $cells } cells
    } in use.
run-tm-branches-exhausted = Unknown: the work budget ran out before a computation accepted. The search stopped after { $steps }.
run-tm-output = Output: { $output }
run-tm-more-steps = Allow more steps with --steps N.
run-tm-trace-cut = The trace ends after step { $shown } of { $steps }. The tutor (nerode edit) goes to any step.
