## Commands

tui-command-space-time = In a run: space-time picture
tui-command-deepening = In a run: search by deepening
tui-command-go-to = In a run: go to step number …
tui-command-over = In a run: step over a part of a flow diagram
tui-command-next-break = In a run: go to the next breakpoint
tui-command-previous-break = In a run: go to the previous breakpoint
tui-command-faster = In a run: play faster
tui-command-slower = In a run: play slower
tui-command-breakpoint = Breakpoint in this line: rule, state, none
tui-command-growth = Plot the measured steps and cells
tui-command-enumerate = Enumerate the language by dovetailing
tui-command-to-tm = Convert: Turing machine
tui-command-to-one-way = Convert: Turing machine with a one-way tape
tui-command-to-single-tape = Convert: Turing machine with a single tape
tui-command-to-erk-priese = Convert: Turing machine after Erk and Priese
tui-notice-machines-only = This works only for a Turing machine.
tui-notice-no-number = Type the step as a number, such as 1000.
tui-notice-no-growth = Nothing is measured yet. { $key } measures a Turing machine as it grades it.
tui-notice-break-rule = ● Runs stop after a rule of line { $line }. { $key } again: stop in its state.
tui-notice-break-state = ◆ Runs stop on entering the state of line { $line }. { $key } again: do not stop.
tui-notice-break-none = Line { $line } has no breakpoint now.
tui-notice-converted = This is a converted copy and is not saved. Esc returns to your own text.

## The workbench

tui-kind-tm = Turing machine
tui-kind-flow = flow diagram
tui-kind-set = set
tui-pane-converted = Converted copy
tui-convert-try = opens a copy to run and step through
tui-table-tm-legend = → start  * final  ✗ reject
tui-prompt-several = Commas separate several inputs.
tui-go-to-title = Go to a step
tui-go-to-placeholder = type a number
tui-go-to-note = Enter goes there. The start is step 0.
tui-growth-title = Steps and cells by the length of the input
tui-offer-growth = growth
tui-tests-no-rule = rejected: no rule
tui-tests-hangs = hangs
tui-tests-endless = never stops
tui-tests-running = has not stopped yet
tui-tests-wanted = wanted: { $output }

## A run

tui-run-tape = Tape
tui-run-state = State
tui-run-form = Form
tui-run-cell = cell { $cell }
tui-run-cells = { $count ->
    [one] 1 cell
   *[other] { $count } cells
    }
tui-run-speed = { $steps }/s
tui-run-in-part = in { $part }
tui-run-rule-at = { $rule } at { $place }
tui-run-wanted-output = The task wants the output { $output }.
tui-run-not-as-expected = That is not what the task wants.
tui-legend-over = step over
tui-legend-next-break = next breakpoint
tui-legend-deepening = deepening
tui-legend-go-to = go to step
tui-legend-faster = faster
tui-legend-space-time = space-time
tui-legend-breakpoint = breakpoint

## Figures

tui-pane-space-time = { $tapes ->
    [one] Space and time
   *[other] Space and time: tape { $tape }
    }
tui-space-time-scale = row: { $steps ->
    [one] 1 step
   *[other] { $steps } steps
    } · column: { $cells ->
    [one] 1 cell
   *[other] { $cells } cells
    }
tui-space-time-closer = zoom in
tui-space-time-further = zoom out
tui-space-time-go = go to this step
tui-rounds-position = round { $round } of { $rounds }
tui-rounds-round = round
tui-pane-deepening = Search by deepening: { $word }
tui-deepening-round = This round starts afresh and tries every sequence of choices to depth { $depth }, so no endless branch can hold it up. { $count ->
    [one] There is 1.
   *[other] There are { $count }.
    }
tui-deepening-open = goes on
tui-deepening-dead = ends without accepting
tui-pane-dovetailing = Enumeration by dovetailing
tui-dovetailing-round = Round k runs the first k words for k steps each, so no endless run can hold up the others. Here k = { $round }.
tui-dovetailing-listed = Listed so far:
tui-dovetailing-accepted = accepted in step { $steps }
tui-dovetailing-rejected = rejected in step { $steps }

## The notation in the help

tui-notation-tm-final = entering one of these states accepts
tui-notation-tm-rule = in p, read a: go to p, write b and move right (L, R or N); if no rule applies, the machine rejects
tui-notation-tm-blank = _ is the blank; “blank:” names another
tui-notation-tm-reject = optional: entering one of these states rejects
tui-notation-tm-wildcards = read any symbol that has no rule of its own; write back what was read
tui-notation-tm-tapes = each field then lists one entry a tape: p, a _ -> q, a a, R R
tui-notation-tm-tape = optional: the tape has a left end
tui-notation-tm-convention = a one-way tape; or erk-priese, which starts on #w# with the head on the last blank and halts in h
tui-notation-tm-erk-priese = under erk-priese, a rule moves or writes, never both
tui-notation-flow = a Turing machine after Erk and Priese, composed of steps
tui-notation-flow-node = a label and its steps: L and R move, a symbol is written
tui-notation-flow-arrow = if the head is on a, write b and go on at loop
tui-notation-flow-jump = where no arrow fits, the machine halts
tui-notation-flow-search = move right to the next #; L_# moves left
tui-notation-flow-remember = on any other symbol, remember it as x; the step x writes it
tui-notation-flow-else = if no other arrow fits
tui-notation-flow-library = built-in parts: copy a word, shift it left, shift it right
tui-notation-flow-power = a step several times
tui-notation-flow-halt = stop and accept, stop and reject
tui-notation-flow-part = a part of your own; its name is then a step
tui-notation-set-alphabet = these letters are symbols, all others are variables
tui-notation-set = a pattern and a condition; numbers start at 0
tui-notation-set-words = a word variable, and its reverse
tui-notation-set-exponents = exponents may be terms
tui-notation-set-logic = join conditions
tui-notation-set-counts = how often a occurs in w, and the length of w
tui-notation-set-numbers = a remainder, and whether n is a prime
tui-notation-set-factors = also “starts with” and “contains”
tui-notation-set-union = the union of two sets
