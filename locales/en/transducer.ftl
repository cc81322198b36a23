## The notation of Mealy and Moore machines

transducer-not-a-mealy-rule = this is no rule of a Mealy machine
    .help = To read a and write x: q0, a -> q1, x or q0, a/x -> q1. The symbol slash is '/'.
transducer-not-a-moore-rule = this is no rule of a Moore machine
    .help = A rule looks like: q0, a -> q1. Outputs belong to the states: output: q0/x, q1/y
transducer-missing-output = the rule has no output
    .help = Write it after the next state: q0, a -> q1, x. For no output write ε or eps.
transducer-not-an-output = a state, a slash and its output must stand here
    .help = Separate the states by commas: output: q0/x, q1/eps
transducer-two-outputs = { $state } has two different outputs
    .help = Keep one of them.
transducer-several-starts = a Mealy or Moore machine has only one start state
    .help = Keep one of them.
transducer-epsilon-move = a Mealy or Moore machine has no ε-moves
    .help = Let the rule read a symbol.
transducer-choice = two rules of { $state } fit the input { $input }
    .help = The output must be unique. Remove or change one of them.
    .related = the other rule
transducer-no-output = { $state } has no output, so it writes nothing
    .help = Give it one in a line such as: output: { $state }/x

## Runs and comparisons

transducer-method = Proved by running both machines side by side: they write the same on every input.
transducer-refused = A Mealy or Moore machine describes a function from inputs to outputs, and this needs a language.

## The tutor

tui-kind-mealy = Mealy machine
tui-kind-moore = Moore machine
tui-notation-mealy-rule = in q0 read a, go to q1 and write x
tui-notation-mealy-slash = the same with the output beside the input; eps writes nothing
tui-notation-moore-output = what each state writes when it is entered; the output starts with the start state's
tui-notation-transducer-words = inputs and outputs can be words; the machine stops where no rule fits
tui-notation-output-alphabet = declares output symbols of several characters
tui-run-all-read = The whole input is read.
tui-run-written = Output

## The commands

transducer-stops = The machine stops after { $read } of { $length } symbols: no rule of { $state } fits { $rest }.
transducer-equal = The machines compute the same function.
transducer-different = The machines compute different functions.
transducer-witness = On the input { $input }, { $first } writes { $one }, but { $second } writes { $other }.
transducer-against-language = { $function } describes a function from inputs to outputs, and { $language } a language, so they cannot be compared. Compare it with another Mealy or Moore machine.
transducer-output-alphabet = Output alphabet
transducer-first-outputs = First outputs

## Exercises

transducer-wrong = The output is not right yet.
transducer-wrong-output = On the input { $input } your machine writes { $found }, but it should write { $expected }.
transducer-reference-kind = `answer` and `language` do not go together: a Mealy or Moore machine can only be compared with another one.
transducer-starter-mealy =
    state, input -> state, output
    No output: eps
transducer-starter-moore =
    state, input -> next state
    output: state/word, state/word
    No output: eps
transducer-table-legend = → start  / output
