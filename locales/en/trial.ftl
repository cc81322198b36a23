## What a Turing machine has to do

trial-aim-accept = Accept the language. On other words the machine may run for ever.
trial-aim-decide = Decide the language: halt on every input{ $signal ->
        [states] , in a final state exactly on its words
        [tape] { $layout ->
                [framed] , on #Y# or #N#, with the head on the last #
               *[plain] , in a final state with only Y or N on the tape
            }
       *[other] {""}
    }.
trial-aim-compute = { $layout ->
        [framed] Halt on #result#, with the head on the last #.
       *[plain] Halt in a final state with only the result on the tape.
    }
trial-aim-numbers = Numbers are { $numbers ->
        [unary] unary; 0 is the empty word
       *[binary] binary, without leading zeros
    }.
trial-aim-arguments = A blank separates the { $count } arguments.
trial-aim-enumerate = Start on the empty tape. To list a word w, enter the state { $state } { $layout ->
        [framed] with #w# at the start of the tape
       *[plain] with w as the first word on the tape
    }.
trial-aim-beaver = Start on the empty tape, and halt.
trial-aim-marks = Cells that are not blank in the end: at least { $least }.
trial-aim-steps = Steps: at least { $least }.
trial-require-convention = Use convention: { $name }.
trial-require-tape = Use tape: { $kind }.
trial-require-tapes = Use { $limit ->
        [1] one tape
       *[other] at most { $limit } tapes
    }.
trial-require-deterministic = The machine must be deterministic.
trial-require-states = Use at most { $limit ->
        [1] one state
       *[other] { $limit } states
    }; halting states do not count.
trial-require-symbols = Tape symbols, the blank included: at most { $limit }.
trial-require-steps = On an input of length n, take at most { $formula } steps.
trial-require-cells = On an input of length n, use at most { $formula } cells.
trial-starter =
    state, read -> next, write, move
    Moves: L R N    Blank: _
trial-starter-write-or-move =
    state, read -> next, action
    Action: L, R or a symbol
    Blank: #    Halt state: h
trial-starter-flow =
    Steps: L R a L_# R_# halt
    loop: R
      if a -> b loop

## Headlines

trial-passed = Correct on all { $count } test inputs: every one up to length { $length }, and samples up to length { $longest }.
trial-listed = Correct as far as it was run: all { $count } words listed belong to the language, and none up to length { $length } is missing.
trial-passed-why = Tests are no proof, and no program can check all Turing machines. The answer counts as solved.
trial-whole = Correct on { $count ->
        [1] the one input
       *[other] all { $count } inputs
    } that the task names.
trial-beaver = Correct: the machine halts. Steps: { $steps }. Marks: { $marks }.
trial-undecided = Undecided: a run has not ended, and it is not proved endless. A person has to look at it.
trial-undecided-list = Undecided: a word is missing from the list so far. A person has to look at it.
trial-too-slow = Undecided: too few inputs could be tested within the work allowed. A person has to look at it.
trial-wrong-language = Wrong: the machine gives the wrong answer on a word.
trial-wrong-endless = Wrong: the machine has to halt, but it runs for ever.
trial-wrong-result = Wrong: the machine does not deliver the result that is asked for.
trial-wrong-list = Wrong: the machine does not list the language.
trial-wrong-idle = Not busy enough: the machine halts, but it falls short of the goal.
trial-wrong-shape = Almost: the machine passes the tests, but { $count ->
        [1] a requirement is
       *[other] { $count } requirements are
    } not met.
trial-invalid-choice = Invalid: this task needs a deterministic machine, but this one has a choice.

## Evidence

trial-on = { $count ->
        [0] On the empty tape
        [1] On the input { $input }
       *[other] On the inputs { $input }
    }
trial-never-halts = { $on } the machine never halts: by step { $steps } it is caught in a loop.
trial-no-result = { $on } the machine stops outside a final state, so it has no result.
trial-wrong-tape = { $on } the machine halts at step { $steps } with the wrong tape.
trial-wrong-place = { $on } the machine halts at step { $steps } with the right symbols, but they or the head are in the wrong place.
trial-expected = Expected: { $tape }
trial-actual = Found:    { $tape }
trial-end = { $stop ->
        [final] It halts at step { $steps } in { $at }.
        [reject] It enters a reject state at step { $steps }: { $at }.
        [hung] It hangs at the left end at step { $steps }: { $at }.
        [endless] It never halts: by step { $steps } it is caught in a loop, in { $at }.
       *[no-rule] At step { $steps } no rule applies to { $at }.
    }
trial-unsettled = { $on } the machine is still running at step { $steps }. Step through that run to see whether it ever ends.
trial-lists = At step { $step } the machine lists { $word }, which is not in the language.
trial-lists-no-word = At step { $step } the machine blinks, but the tape { $tape } does not start with a blank.
trial-omits = The machine never lists { $word }, which is in the language.
trial-not-yet-listed = By step { $steps } the machine has not listed { $word }, and it does not seem to be getting there.
trial-no-blink = The machine has no state { $state }. A word is listed by entering the state of that name.
trial-exceeds = { $on } the machine needs too many { $resource ->
        [steps] steps
       *[cells] cells
    }: { $used }, where { $formula } allows { $bound } for n = { $n }.
trial-falls-short = { $resource ->
        [steps] Steps
       *[cells] Marks
    }: { $reached }. The goal is at least { $least }.
trial-costliest = The longest run was on an input of length { $n }. Steps: { $steps }. Cells: { $cells }.
trial-convention = The machine follows the convention { $found }, but the task asks for the line convention: { $asked }.
trial-tape-kind = The task asks for tape: { $kind }.
trial-too-many-tapes = Too many tapes: the machine has { $found }, and the limit is { $limit }.
trial-too-many-symbols = Too many tape symbols: the machine has { $found } with the blank, and the limit is { $limit }.
trial-plot-steps = steps
trial-plot-cells = cells
trial-plot-limit = limit
