## The window

tui-too-small = The window is too small: it is { $size }, and Nerode needs { $needed }. Enlarge it, or quit with { $key }.
tui-crashed = a computation failed because of a bug in Nerode
tui-alert-dismiss = (Esc hides this.)
tui-more = { $key }: read on
tui-file-saved = saved as you type
tui-kind-dfa = DFA
tui-kind-nfa = NFA
tui-kind-regex = regular expression
tui-kind-grammar = grammar
tui-kind-pda = pushdown automaton
tui-status-new = not begun
tui-status-begun = begun
tui-status-solved = solved

## Keys

tui-key-ctrl = Ctrl+{ $letter }
tui-key-space = Space
tui-key-home = Home
tui-key-end = End
tui-key-delete = Del
tui-key-back-tab = Shift+Tab

## The footer

tui-footer-step = step
tui-footer-branch = branch
tui-footer-edit = editor
tui-footer-play = play
tui-footer-choose = choose
tui-footer-scroll = scroll
tui-footer-move = move
tui-footer-steps = back to the steps
tui-footer-open = open
tui-footer-do = do it
tui-footer-run = run
tui-footer-test = add/run
tui-footer-show = show it
tui-footer-remove = remove
tui-footer-close = close
tui-footer-grade = grade
tui-footer-hint = hint
tui-footer-pane = pane
tui-footer-back = back
tui-footer-next = next exercise
tui-footer-undo = undo
tui-footer-empty = empty
tui-footer-palette = commands
tui-footer-help = help
tui-footer-quit = quit

## Commands in the palette and the help

tui-command-grade = Grade the answer
tui-command-run = Run a word step by step
tui-command-counterexample = Step through a counterexample
tui-command-wrongly-accepted = Step through the wrongly accepted word
tui-command-wrongly-rejected = Step through the wrongly rejected word
tui-command-ambiguity = Find an ambiguous word
tui-command-hint = Show a hint
tui-command-next-pane = Go to the next pane
tui-command-previous-pane = Go to the previous pane
tui-command-back = Close, or go back
tui-command-next-exercise = Open the next exercise
tui-command-task = Show the whole task
tui-command-solution = Show the model answer (solution)
tui-command-next-problem = Go to the next error or warning
tui-command-undo = Undo
tui-command-redo = Redo
tui-command-empty = Empty the editor
tui-command-select-all = Select all
tui-command-restart = Reset to the starter text
tui-command-home = Go to the list of exercises (home)
tui-command-language = Switch language: Deutsch
tui-command-to-min-dfa = Convert: minimal DFA
tui-command-to-dfa = Convert: DFA by the subset construction
tui-command-to-nfa = Convert: NFA
tui-command-to-regex = Convert: regular expression
tui-command-to-grammar = Convert: grammar
tui-command-to-right-linear = Convert: right-linear grammar
tui-command-to-cnf = Convert: Chomsky normal form (CNF)
tui-command-to-gnf = Convert: Greibach normal form (GNF)
tui-command-to-trim = Convert: without useless states or variables
tui-command-to-epsilon-free = Convert: without ε-moves or ε-rules
tui-command-to-unit-free = Convert: without unit rules
tui-command-to-pda = Convert: pushdown automaton (PDA)
tui-command-to-final-state = Convert: PDA that accepts by final state
tui-command-to-empty-stack = Convert: PDA that accepts by empty stack
tui-command-palette = List all commands
tui-command-help = Help with the notation and the keys
tui-command-quit = Quit
tui-command-forward = In a run: step forward
tui-command-backward = In a run: step back
tui-command-next-branch = In a run: take the next branch
tui-command-previous-branch = In a run: take the previous branch
tui-command-first = In a run: go to the start
tui-command-last = In a run: go to the end
tui-command-best = In a run: show an accepting computation
tui-command-pick = In a run: pick the rules yourself
tui-command-side = In a run: leftmost or rightmost derivation
tui-command-tree = In a run: parse tree, or tree of computations
tui-command-two-trees = In a run: two parse trees side by side
tui-command-chart = In a run: CYK chart
tui-command-pan-left = In a run: scroll the picture left
tui-command-pan-right = In a run: scroll the picture right
tui-command-play = In a run: play or pause

## Why a key did nothing

tui-notice-quit = { $key } quits. { $palette } lists all commands.
tui-notice-not-editing = Press Esc to get back to the editor, and type there.
tui-notice-last-exercise = That was the last exercise.
tui-notice-open-first = Open an exercise first: choose one and press Enter.
tui-notice-no-problem = The text has no errors or warnings.
tui-notice-no-exercise = This is a file without a task. “nerode learn” opens an exercise.
tui-notice-no-counterexample = There is no such counterexample. { $key } looks for one.
tui-notice-run-first = This works in a run. { $key } starts one.
tui-notice-grammars-only = This works only for a context-free grammar.
tui-notice-one-tree = No second tree was found for this word. { $key } looks for a word that has one.
tui-notice-no-hint = This exercise has no hints.
tui-notice-no-solution = This exercise has no model answer.

## Home

tui-home-motto = a tutor for automata theory
tui-home-exercises = Exercises
tui-home-search = Search:
tui-home-search-placeholder = just type
tui-home-progress = { $solved } of { $all } solved
tui-home-no-match = No exercise matches. Esc clears the search.
tui-home-continue = Continue: { $title }
tui-home-open = opens this exercise

## The workbench

tui-pane-task = Task
tui-pane-answer = Your answer
tui-pane-file = Editor
tui-pane-table = Table
tui-pane-its-automaton = The expression as an automaton
tui-pane-facts = Facts
tui-pane-first-words = Shortest words
tui-pane-tests = Test words
tui-pane-messages = Messages
tui-pane-result = Result
tui-pane-changed = Edited since the last grade
tui-pane-hints = Hints
tui-editor-example = For example:
tui-count-errors = ✗ { $count } { $count ->
    [one] error
   *[other] errors
    }
tui-count-warnings = ! { $count } { $count ->
    [one] warning
   *[other] warnings
    }
tui-problem = Line { $line }: { $message }
tui-advice-empty = Nothing is written yet. { $help } shows the notation, and { $undo } brings back what was deleted.
tui-advice-exercise = No errors in the notation. { $grade } grades your answer, and { $run } runs a word on it.
tui-advice-file = No errors in the notation. { $run } runs a word step by step.
tui-grade-waiting = Grading…
tui-offer-grade-again = grade again
tui-offer-counterexample = step through { $word }
tui-offer-two-trees = show the two parse trees
tui-offer-problem = go to the error
tui-offer-next-hint = next hint
tui-offer-solution = model answer
tui-offer-next-exercise = next exercise
tui-offer-task = shows the rest of the task …
tui-table-legend = → start  * final
tui-table-cut = … too large to show in full
tui-words-accepts = accepts
tui-words-rejects = rejects
tui-words-none = no word
tui-tests-add = { $key } to add your own
tui-tests-type = type a word (Enter alone: ε)
tui-tests-accepted = accepted
tui-tests-rejected = rejected
tui-tests-unknown = not decided here
tui-tests-wrongly-accepted = wrongly accepted
tui-tests-wrongly-rejected = wrongly rejected
tui-tests-to-accept = to be accepted
tui-tests-to-reject = to be rejected

## The debugger

tui-run-title = Run: { $word }
tui-run-step = step { $step } of { $steps }
tui-run-waiting = Running…
tui-run-error = The word cannot run until the error in line { $line } is mended. Esc goes back to the editor.
tui-run-nothing = There is nothing to run the word on yet. Esc goes back to the editor.
tui-run-too-large = This run is too large to step through. Try a shorter word.
tui-run-input = Input
tui-run-chain = Steps
tui-run-branches = Choice
tui-run-sets = Active
tui-run-outcome = Result
tui-run-start = Press → to take a step.
tui-run-rule = by line { $line }:
tui-run-part = matched by:
tui-run-choice-ahead = The next step has { $count } branches: press →, then pick with ↑↓.
tui-run-no-choice = none at this step
tui-run-other-branch = { $of ->
    [grammar] This rule does not lead to the word, but another choice does.
   *[machine] This branch fails, but another one accepts, so the word is accepted.
    }
tui-run-leftmost = Leftmost derivation: { $word }
tui-run-rightmost = Rightmost derivation: { $word }
tui-run-goal = Word
tui-run-own-step = you pick: step { $step }
tui-run-pick-keys = ↑↓, then →
tui-run-nothing-to-pick = none left; ← takes a step back
tui-run-reached = { $of ->
    [grammar] Done: you have derived the word.
   *[machine] Done: your computation accepts the word.
    }
tui-run-in-reach = { $of ->
    [grammar] The word is still within reach.
   *[machine] This computation can still accept.
    }
tui-run-lost = { $of ->
    [grammar] The word is out of reach since step { $step }. ← takes a step back.
   *[machine] Since step { $step }, no way on accepts. ← takes a step back.
    }
tui-run-reach-unknown = It takes too long to find out where this choice leads.
tui-run-ambiguous = It has two parse trees.
tui-run-ambiguity = Ambiguity
tui-run-searching = Looking for a word with two parse trees…
tui-run-unambiguous = No word up to length { $length } has two parse trees. A longer one still might: no method decides this for every grammar.
tui-run-not-context-free = This needs a context-free grammar, with a single variable on the left of every rule. Esc goes back to the editor.
tui-run-as-expected = The task agrees.
tui-run-should-accept = The task wants it accepted.
tui-run-should-reject = The task wants it rejected.

## Dialogues

tui-palette-title = Commands
tui-palette-placeholder = type to filter
tui-palette-no-match = No command matches.
tui-prompt-title = Run a word
tui-prompt-placeholder = type a word
tui-prompt-note = Enter runs it. Type nothing for the empty word ε.
tui-convert-waiting = Converting…
tui-convert-error = Mend the error in line { $line } first.
tui-convert-nothing = There is nothing to convert yet.
tui-convert-too-large = The result is too large to work out here. “nerode convert” tries longer.
tui-convert-cut = … “nerode convert” prints all of it.
tui-solution-title = Model answer
tui-solution-question = You have not solved this exercise yet, and you learn most by finding an answer yourself. Show the model answer anyway?

    Enter shows it. Esc goes back.

## Help

tui-help-title = Help
tui-help-intro = Write an answer, try words on it, and have it graded. A wrong answer gets a word that it fails on. Your work is saved as you type.
tui-help-notation = Notation: { $kind }
tui-help-keys = Keys
tui-help-editor = In the editor, Shift with an arrow key selects, and your terminal's paste works. In the footer, ^ stands for Ctrl.
tui-notation-kind = the first line names the kind
tui-notation-start = the start state
tui-notation-starts = one or more start states
tui-notation-final = the final states, separated by spaces
tui-notation-rule = in q0, read a and go to q1; a missing rule rejects
tui-notation-labels = one rule for several symbols
tui-notation-targets = in q0, read a and go to q0 or to q1
tui-notation-epsilon-move = an ε-move, which reads nothing
tui-notation-word-label = read a whole word in one step
tui-notation-alphabet = optional; an exercise brings its own
tui-notation-comment = a comment, to the end of the line
tui-notation-production = replace S by aSb or by T; the first rule's left side is the start variable
tui-notation-epsilon-rule = eps or ε is the empty word
tui-notation-variables = variables are the left sides; other capital letters are variables without rules
tui-notation-start-variable = optional: another start variable
tui-notation-terminals = optional: declares terminals of several characters
tui-notation-quoted = quotes make a terminal of any sign
tui-notation-context = a longer left side makes a grammar of type 1 or 0
tui-notation-stack = the stack at the start, top first; Z if this line is missing
tui-notation-push = in p, read a, pop Z, go to p and push AZ, with A on top
tui-notation-pop = read b, pop A and push nothing
tui-notation-silent = an ε-move; the popped part may be eps too
tui-notation-acceptance = final-state, empty-stack or both; without this line, final-state if there are final states
tui-notation-stack-alphabet = optional: declares stack symbols of several characters
tui-notation-expression = any word over a and b, followed by ab
tui-notation-union = a or b; write one or the other, not both
tui-notation-repeat = any number of times, at least once, at most once
tui-notation-power = exactly three times
tui-notation-empty = the empty word ε, the empty language ∅
tui-notation-class = any one of these symbols
tui-notation-boolean = complement, intersection (if the exercise allows)
tui-notation-posix = makes a+ mean “at least once” and . any symbol
