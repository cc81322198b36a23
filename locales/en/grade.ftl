## Verdicts and headlines

grade-verdict-solved = correct
grade-verdict-passed = passed
grade-verdict-wrong = wrong
grade-verdict-invalid = invalid
grade-verdict-undecided = undecided
grade-proved = Correct: proved equivalent.
grade-passed = Correct on every word up to length { $length }; longer words were not tested.
grade-wrong-language = Wrong: the answer describes a different language.
grade-passed-why = No program can compare all such languages, and no proof was found for this answer. It counts as solved.
grade-wrong-unchecked = Wrong: a requirement is not met.
grade-language-unchecked = Whether the language is right could not be checked.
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
grade-undecided-word = Undecided: one word could not be checked. A person has to look at it.
grade-unsettled = Whether your answer accepts { $word } is open: the search did not end within the budget.
grade-unsettled-reference = Whether { $word } is in the task's language is open: the search did not end within the budget.
grade-undecided-exercise = Undecided: the exercise itself has an error, so no answer can be graded.

## Words

grade-accepts = Accepts { $word }, but should reject it.
grade-rejects = Rejects { $word }, but should accept it.
grade-accepts-empty = Accepts the empty word ε, but should reject it.
grade-rejects-empty = Rejects the empty word ε, but should accept it.
grade-derivation = The derivation that should not exist: { $chain }
grade-computation = The computation that should not accept: { $chain }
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
        [grammar] a grammar
        [pda] a pushdown automaton
        [tm] a Turing machine
        [flow] a flow diagram
        [set] a set
        [mealy] a Mealy machine
        [moore] a Moore machine
       *[other] a finite automaton
    }, but the task asks for { $asked ->
        [dfa] a DFA
        [nfa] an NFA
        [grammar] a grammar
        [pda] a pushdown automaton
        [tm] a Turing machine
        [flow] a flow diagram
        [set] a set
        [mealy] a Mealy machine
        [moore] a Moore machine
       *[regex] a regular expression
    }.
grade-no-complement = Complement (~) is not allowed here. Describe the words that belong to the language.
grade-no-intersection = Intersection (&) is not allowed here. Meet both conditions in one expression.
grade-two-starts = Both { $first } and { $second } are start states. A deterministic automaton has only one.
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
grade-unchecked = The answer is too large to check the requirement `{ $key }`.
grade-overlap = The rules { $first } (line { $one }) and { $second } (line { $other }) can apply in the same configuration.
grade-accept-by = The PDA accepts by { $found }, but the task asks for accept-by: { $asked }.
grade-form = Line { $line }: { $rule } is not { $form ->
        [cnf] in Chomsky normal form, whose rules are A → BC and A → a. S → ε is allowed if the start S is on no right side.
        [gnf] in Greibach normal form, where a right side is one terminal and then only variables. S → ε is allowed if the start S is on no right side.
        [right-linear] right-linear: a right side has at most one variable, at its end.
        [context-sensitive] context-sensitive: a rule uAv → uαv replaces one variable by at least one symbol. S → ε is allowed if the start S is on no right side.
        [noncontracting] noncontracting: no right side is shorter than its left. S → ε is allowed if the start S is on no right side.
       *[context-free] context-free: a left side is one variable.
    }
grade-ambiguous = Ambiguous: { $word } has two leftmost derivations, { $first } and { $second }.
grade-unambiguous = No word up to length { $length } has two parse trees; longer ones were not searched.
