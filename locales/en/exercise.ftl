## For learners

exercise-require-deterministic = The automaton must be deterministic.
exercise-require-total = The automaton must be total: a move for every state and symbol.
exercise-require-minimal = The automaton must be minimal.
exercise-require-states = Use at most { $limit ->
        [1] one state
       *[other] { $limit } states
    }.
exercise-require-acceptance = Accept by { $mode ->
        [final-state] final state
        [empty-stack] empty stack
       *[both] final state and empty stack together
    }.
exercise-require-form = { $form ->
        [cnf] Use Chomsky normal form.
        [gnf] Use Greibach normal form.
        [right-linear] The grammar must be right-linear.
        [context-free] The grammar must be context-free.
        [context-sensitive] The grammar must be context-sensitive.
        [noncontracting] The grammar must be noncontracting.
       *[any] The grammar may be of any type.
    }
exercise-require-unambiguous = The grammar must be unambiguous.
exercise-allow-complement = You may use complement (~).
exercise-allow-intersection = You may use intersection (&).
exercise-starter-dfa = state, symbol -> next state
exercise-starter-nfa =
    state, symbol -> next state
    Several targets: q0 | q1
    Read nothing: eps
exercise-starter-regex =
    x{ $union }y  x or y     xy  x, then y
    x*   repeat x   eps empty word
    Write the expression below.
exercise-starter-grammar =
    Variable -> right | other right
    Capitals are variables.
    The empty word: eps
exercise-starter-pda =
    state, read, pop -> state, push
    Stack starts as Z, top is left.
    Nothing: eps
    No final: line = by empty stack
exercise-starter-set =
    {"{"} a^n b^m | n < m {"}"}
    {"{"} w | #a(w) mod 2 = 0 {"}"}
    Write the set below.

## Courses

exercise-near = { $message } Did you mean `{ $near }`?
exercise-unreadable-folder = The folder cannot be read: { $reason }.
exercise-too-deep = Folders nest more than { $limit } deep here. Move the exercises further up.
exercise-none = This folder holds no exercise. Each exercise is a file whose name ends in .toml.
exercise-is-folder = This is a folder. Name one exercise: its .toml file, or a built-in id.
exercise-unknown-id = There is no exercise `{ $id }`. Give a .toml file, or an id from `nerode list`.
exercise-duplicate-id = The id `{ $id }` is already taken by { $first }. Rename one of the two files.
exercise-no-file = This folder has no file { $id }.toml.

## Keys and values

exercise-toml = This is not valid TOML: { $reason }.
exercise-toml-backslash = This is not valid TOML: { $reason }. Put a text with backslashes between ''' and ''', or double each backslash.
exercise-newer-version = This file has version { $version }, but this Nerode reads only up to version { $known }. Update Nerode.
exercise-unknown-key = Unknown key `{ $key }`.
exercise-unknown-key-among = Unknown key `{ $key }`. The keys here are: { $known }.
exercise-key-of-top = The key `{ $key }` does not belong in this table. Move it above the first line in [brackets].
exercise-key-of-table = The key `{ $key }` does not belong here. Move it below a line { $table }.
exercise-missing-key = The key `{ $key }` is missing. { $key ->
        [task] Add the task's text: task = "Give a DFA for ..."
        [numbers] A `function` needs numbers = "unary" or numbers = "binary".
        [answer] Add it, as in: answer = "dfa"
        [language] Add the reference, as in: language = "regex\n(a|b)*ba", or name its file in language_file.
       *[other] Add it: { $key } = "..."
    }
exercise-expected-text = `{ $key }` needs a text in quotes that is not empty: "..."
exercise-expected-texts = `{ $key }` needs a list of texts in quotes: { $key } = ["...", "..."]
exercise-expected-flag = `{ $key }` needs true or false, without quotes.
exercise-expected-count = `{ $key }` needs a whole number from 1 up, without quotes.
exercise-expected-share = `{ $key }` needs a share of the points from 0 to 0.99, without quotes, such as 0.5.
exercise-expected-points = `{ $key }` needs a finite number above 0, without quotes, such as 4 or 2.5.
exercise-expected-table = `{ $key }` is a table. Write a line [{ $key }] and its keys below it.
exercise-expected-tables = `{ $key }` is a list of tables. Start each with a line [[{ $key }]].
exercise-expected-symbols = `{ $key }` needs a list of symbols in quotes, without spaces and without ε: { $key } = ["a", "b"]
exercise-expected-choice = `{ $key }` needs one of { $choices }.
exercise-expected-digits = With these `numbers`, `{ $key }` needs { $count ->
        [1] exactly one symbol, the stroke
       *[other] exactly two symbols, for 0 and for 1
    }.
exercise-expected-names = `{ $key }` needs a list of up to { $limit } names in quotes: { $key } = ["m", "n"]
exercise-expected-rows = `{ $key }` needs a list of rows, each with the arguments and then the results: [["ab", "ba"], ["a", "a"]]. With `numbers`, an entry may be a whole number from 0 up, in unary at most 1000.
exercise-repeated = `{ $key }` lists `{ $value }` twice. Remove one.
exercise-two-languages = Both `language` and `language_file` are given. Remove one.
exercise-no-original = `{ $key }` is given only in German. Add it above the first line in [brackets] too.
exercise-inapplicable = `{ $key }` does not apply to answer = "{ $answer }". Remove it.
exercise-not-for-goal = `{ $key }` does not apply to goal = "{ $goal }". Remove it, or change the goal.
exercise-no-single-function = This goal needs exactly one of the keys `function`, `machine` and `table`.
exercise-no-record = A busy beaver needs a table [require] with max_states, and with min_marks or min_steps.
exercise-not-a-machine = For this goal, `{ $key }` needs a deterministic Turing machine.
exercise-nothing-to-test = `{ $key }` gives a result for none of the test inputs, so no answer can be graded. Check where it is defined and whether it halts.
exercise-minimal-nfa = `minimal` applies only to deterministic automata. To limit an NFA's size, use max_states.
exercise-notation = In `{ $key }`: { $message }
exercise-assumed-kind = The text was read as `{ $kind }`; if it is of another kind, name that on its first line.
exercise-foreign-symbol = `{ $key }` has the symbol { $symbol }, which `alphabet` lacks. Add it there, or remove it here.
exercise-too-large = The object in `{ $key }` is too large to check. Write a smaller one.

## Checks

exercise-solution-fails = The model answer in `solution` does not solve the exercise. { $evidence }
exercise-starter-solves = The `starter` already solves the exercise. Leave something for the learner to do.
exercise-mistake-solves = This entry of `mistakes` is no mistake: it has the right language and fails no requirement.
exercise-mistake-shadowed = This entry of `mistakes` has the same language as the one in line { $line }, so its feedback is never shown. Merge the two.
exercise-too-few-states = No answer can meet max_states = { $limit }: the smallest DFA has { $needed } states.
exercise-foreign-test = The word { $word } in `tests` has the symbol { $symbol }, which is not in the alphabet.
exercise-course-lacks = An exercise of the built-in course needs `{ $key }`. Add it.
exercise-level-first-steps = first steps
exercise-level-practice = practice
exercise-level-exam = exam level
exercise-untranslated = The German translation lacks `{ $key }`. Add it below [de].
exercise-untranslated-mistake = This entry of `mistakes` lacks its German feedback. Add de.feedback = "..."
exercise-hint-count = The number of `hints` differs: { $english } in English, { $german } in German.
