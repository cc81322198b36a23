## Help pages

cli-heading-usage = Usage
cli-heading-commands = Commands
cli-heading-arguments = Arguments
cli-heading-options = Options
cli-heading-examples = Examples
cli-exit-codes = Exit codes: 0 yes, 1 no, 2 bad input or usage, 3 undecided.

cli-help-nerode = A tutor and grader for automata theory. Without a command, it opens the tutor.
cli-help-nerode-json = Print one JSON object a line
cli-help-nerode-lang = The language of all texts, instead of the locale's
cli-help-nerode-accept-by = How a JFLAP PDA accepts
cli-help-nerode-budget = The most work to spend on one question or submission
cli-help-nerode-course = Use this folder's exercises instead of the built-in ones
cli-help-nerode-help = Print help
cli-help-nerode-version = Print the version
cli-help-help = Print the help for a command
cli-examples-nerode =
    nerode
    nerode learn dfa-ends-in-ba
    nerode run examples/ends-in-ba.dfa abba --trace
    nerode grade dfa-ends-in-ba examples/submissions

cli-help-learn = Open one exercise, or a chapter's lesson, in the tutor
cli-help-learn-id = An exercise's id (see nerode list), its TOML file, or a chapter's id; without a terminal, a lesson is printed
cli-examples-learn =
    nerode learn dfa-ends-in-ba
    nerode learn examples/course/even-length.toml

cli-help-edit = Open a file, new or not, in the workbench
cli-help-edit-file = The file; its extension (.dfa, .nfa, .regex) may stand for the first line
cli-examples-edit =
    nerode edit examples/third-from-end.nfa
    nerode edit mine.dfa

cli-help-run = Run words on an automaton, expression or grammar
cli-help-run-file = The automaton, expression, grammar, machine or set; - reads standard input
cli-help-run-word = Words; "" or ε is the empty one. Put -- before words that begin with -
cli-help-run-words = Read more words from a file, one a line; - reads standard input
cli-help-run-trace = Show the computation or leftmost derivation; a shortest accepting one if there is one
cli-help-run-steps = Trace at most N steps; stop a Turing machine after N steps (default: 100 million)
cli-help-run-rightmost = As --trace, but a grammar derives from the right
cli-help-run-chart = Show the CYK chart, after converting to Chomsky normal form if need be
cli-examples-run =
    nerode run examples/ends-in-ba.dfa abba ab ""
    nerode run examples/third-from-end.nfa babb --trace
    nerode run examples/identifier.regex --json -- x1 -x
    nerode run examples/anbn.grammar aabb --trace --chart

cli-help-equiv = Compare two languages, and show a shortest word on which they differ
cli-help-equiv-first = The first automaton, expression or grammar; - reads standard input
cli-help-equiv-second = The second one
cli-help-equiv-max-length = Look at no words longer than N
cli-examples-equiv =
    nerode equiv examples/ends-in-ba.dfa examples/ends-in-ba.regex
    nerode equiv examples/ends-in-ba.dfa examples/third-from-end.nfa --json

cli-help-convert = Print the same language in another form
cli-help-convert-file = The automaton, expression or grammar; - reads standard input
cli-help-convert-to = The form
cli-examples-convert =
    nerode convert examples/third-from-end.nfa --to min-dfa
    nerode convert examples/ends-in-ba.dfa --to regex
    nerode convert examples/anbn.grammar --to cnf
    nerode convert examples/third-from-end.nfa --to dfa --explain

cli-help-combine = Print the union, the complement or another operation on languages
cli-help-combine-operation = The operation
cli-help-combine-first = The first automaton, expression or grammar; - reads standard input
cli-help-combine-second = The second one, if the operation takes two
cli-examples-combine =
    nerode combine complement examples/ends-in-ba.dfa
    nerode combine union examples/ends-in-ba.dfa examples/third-from-end.nfa
    nerode combine intersection examples/palindromes.pda examples/ends-in-ba.dfa

cli-help-info = Show the properties of an object and its language
cli-help-info-file = The automaton, expression or grammar; - reads standard input
cli-help-info-max-length = Search for an ambiguous word up to length N, instead of 12
cli-examples-info =
    nerode info examples/third-from-end.nfa
    nerode info examples/brackets.grammar
    nerode info examples/ends-in-ba.regex --json

cli-help-grade = Grade answers to an exercise
cli-help-grade-task = An exercise's id (see nerode list) or TOML file, several with commas, or a folder of exercises
cli-help-grade-path = Answers, or folders and zip archives of them; - reads standard input
cli-help-grade-one-student = Take all files as one student's
cli-examples-grade =
    nerode grade dfa-ends-in-ba examples/ends-in-ba.dfa
    nerode grade dfa-ends-in-ba examples/submissions --json
    nerode grade dfa-ends-in-ba examples/submissions --output marks.csv --feedback feedback

cli-help-list = List the exercises and your progress
cli-examples-list =
    nerode list
    nerode list --topics
    nerode list --course examples/course

cli-help-check = Check exercises: model answers must be right, starters and typical mistakes wrong
cli-help-check-path = A folder of exercises or one TOML file; by default the built-in course
cli-examples-check =
    nerode check exercises/01-start
    nerode check examples/course

## Mistakes in the arguments

cli-unknown-command = There is no command “{ $command }”.
cli-unknown-argument = The argument “{ $argument }” is not expected here.
cli-missing-argument = This is missing: { $argument }
cli-missing-value = { $argument } needs a value.
cli-not-a-number = { $argument } needs a whole number from 0 up, and cannot take “{ $value }”.
cli-not-unicode = An argument is not valid UTF-8.
cli-invalid-value = { $argument } cannot be “{ $value }”.
cli-misused-argument = { $argument } cannot be used like this.
cli-did-you-mean = Did you mean { $suggestion }?
cli-double-dash = If it is a word or a file, write: -- { $argument }
cli-possible-values = Choose from: { $values }
cli-try-help = --help says more, with examples.
cli-standard-input-twice = Standard input (-) can be read only once. Give a file for the other argument.

## All commands

cli-error = error
cli-warning = warning
cli-note = note
cli-hint = help
cli-yes = yes
cli-no = no
cli-none = none
cli-unknown = unknown
cli-more-diagnostics = { $count } more not shown.
cli-exhausted = The work budget ran out. A larger --budget allows more work.
cli-write-failed = The output could not be written: { $cause }

## Single commands

cli-run-empty-list = { $path }: the word list is empty.
cli-run-empty-line = { $path }:{ $line }: the last line is blank, and is run as a word. Delete it, or write ε for the empty word.

cli-equiv-equal = The languages are equal.
cli-equiv-different = The languages are different.
cli-equiv-witness = { $word } is accepted by { $accepts }, but not by { $rejects }.
cli-equiv-maybe-shorter = Not all shorter words could be compared, so one of them may differ too.
cli-equiv-unsettled = { $path } neither accepted nor rejected { $word } within the budget. --budget allows more work.
cli-equiv-open = No difference was found, and no proof.
cli-equiv-longer = Longer words may still differ. --max-length and --budget take the search further.
cli-equiv-up-to = The languages agree on all words up to length { $length }.

cli-combine-one = { $name } takes one language: nerode combine { $name } A
cli-combine-two = { $name } takes two languages: nerode combine { $name } A B

cli-info-kind = Kind
cli-info-alphabet = Alphabet
cli-info-states = States
cli-info-rules = Rules
cli-info-deterministic = Deterministic
cli-info-total = Total
cli-info-minimal = Minimal
cli-info-empty = Empty language
cli-info-never-accepts = yes, no computation ends in an accepting configuration
cli-info-finite = Finite language
cli-info-minimal-states = States of the minimal DFA
cli-info-accepted = First accepted words
cli-info-rejected = First rejected words

cli-grade-submission = Submission
cli-grade-verdict = Verdict
cli-grade-score = Score
cli-grade-summary =
    { $count ->
        [one] 1 submission
       *[other] { $count } submissions
    }: { $verdicts }
cli-grade-nothing = There is no submission in { $path }. Hidden files are skipped.
cli-grade-link = { $path } is a link to a folder and is skipped. Name it as a PATH to grade it.

cli-list-progress = { $solved } of { $count } solved
cli-list-next = Next: { $command }

cli-check-sound = ok
cli-check-flawed = faulty
cli-check-summary =
    { $count ->
        [one] 1 exercise
       *[other] { $count } exercises
    } checked, { $flawed } faulty

cli-no-terminal =
    The tutor needs a terminal. Start it in one (over SSH, with ssh -t), or run one of these:
    nerode list               the exercises
    nerode grade ID FILE      grade an answer
    nerode run FILE WORD      run a word
    nerode --help             all commands
cli-tutor-json = The tutor has no JSON output. Leave out --json, or run: nerode list --json
cli-tutor-failed = The tutor cannot run: { $cause }
