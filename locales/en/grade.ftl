## Verdicts and headlines

grade-verdict-solved = correct
grade-verdict-passed = passed
grade-verdict-wrong = wrong
grade-verdict-invalid = invalid
grade-verdict-undecided = undecided
grade-proved = Correct: proved equivalent.
grade-passed = Correct on every word up to length { $length }; longer words were not tested.
grade-wrong-language = Wrong: the answer describes a different language.
grade-wrong-shape = Almost: the language is right, but { $count ->
        [1] a requirement is
       *[other] { $count } requirements are
    } not met.
grade-invalid-empty = Nothing to grade yet: the answer is empty.
grade-invalid-kind = Invalid: the task asks for another kind of answer.
grade-invalid-nondeterministic = Invalid: the task asks for a DFA, but this automaton is not deterministic.
grade-invalid-operator = Invalid: the expression uses an operator that this task does not allow.
grade-invalid-unreadable = Invalid: the answer cannot be read.
grade-undecided = Undecided: the answer is too large to check automatically. A person has to look at it.
grade-undecided-exercise = Undecided: the exercise itself has an error, so no answer can be graded.

## Words

grade-accepts = Accepts { $word }, but should reject it.
grade-rejects = Rejects { $word }, but should accept it.
grade-accepts-empty = Accepts the empty word ε, but should reject it.
grade-rejects-empty = Rejects the empty word ε, but should accept it.
grade-long-word = { $start }…{ $end } ({ $length } symbols)
grade-searched = No word up to length { $length } shows a difference.
grade-foreign-symbol = The symbol { $symbol } is not in the task's alphabet { $alphabet }.
grade-missing-symbol = Your alphabet: line lacks { $symbol }. The task's alphabet is { $alphabet }.

## Invalid answers

grade-empty = Write your answer and grade again. A first attempt is enough: you get a word that shows what to mend.
grade-submission = Submission
grade-at = Line { $line }, column { $column }: { $message }
grade-related = Line { $line }: { $label }
grade-more = … and { $count } more.
grade-wrong-kind = This is { $found ->
        [regex] a regular expression
       *[other] an automaton
    }, but the task asks for { $asked ->
        [dfa] a DFA
        [nfa] an NFA
       *[regex] a regular expression
    }.
grade-no-complement = Complement (~) is not allowed here. Describe the words that belong to the language.
grade-no-intersection = Intersection (&) is not allowed here. Meet both conditions in one expression.
grade-two-starts = Both { $first } and { $second } are start states. A DFA has only one.
grade-epsilon-move = Line { $line }: { $state } has an ε-move. A DFA reads one symbol in every move.
grade-word-label = Line { $line }: the rule reads the word { $word }. A DFA reads one symbol in every move.
grade-two-targets = Line { $line }: { $state } has two moves on { $symbol }. A DFA has at most one.
grade-two-moves = Lines { $first } and { $second }: { $state } has two moves on { $symbol }. A DFA has at most one.

## Requirements

grade-not-total = Not total: { $state } has no move on { $symbols }. { $others ->
        [0] Every state needs a move on every symbol
        [1] One more state lacks a move. Every state needs a move on every symbol
       *[other] { $others } more states lack a move. Every state needs a move on every symbol
    }; a dead state can take those that lead to no accepted word.
grade-unreachable = Not minimal: no word leads to { $state }, so it can be removed.
grade-equivalent = Not minimal: { $first } and { $second } are equivalent. The same words are accepted from both, so they can be merged.
grade-too-many-states = Too many states: the answer has { $found }, and the limit is { $limit }.
grade-not-deterministic = Not deterministic. { $reason }
grade-unchecked = The automaton is too large to check the requirement `{ $key }`.
