drill-title = { $kind } · level { $level }, no. { $seed }
drill-unknown-id = There is no drill `{ $id }`. Write drill-KIND-LEVEL-SEED, as in drill-dfa-2-17, with a kind from `nerode drill --list` and a level from 1 to 3.

kind-dfa = Build a DFA
    .task = Give a DFA for the words that meet one or two conditions on their beginning, their end, their factors or their counts.
kind-nfa = Build an NFA
    .task = Give an NFA with few states, which has to guess where a pattern begins.
kind-regex = Write an expression
    .task = Give a regular expression for the words that meet one or two conditions.
kind-grammar = Write a grammar
    .task = Give a context-free grammar for a language in set notation.
kind-pda = Build a pushdown automaton
    .task = Give a pushdown automaton for a language in set notation.

## Regular languages

drill-regular-task =
    Give { $answer ->
        [nfa] an NFA
        [regex] a regular expression
       *[dfa] a DFA
    } for the words w over { $alphabet } that meet { $which }:
    { $conditions }

    For example, { $inside } is in the language and { $outside } is not. The empty word is { $empty ->
        [in] in it
       *[out] not in it
    }.
drill-meet-one = this condition
drill-meet-both = both conditions
drill-meet-either = at least one of these conditions
drill-meet-just-one = exactly one of these conditions
drill-starts = w starts with { $word }.
drill-ends = w ends in { $word }.
drill-ends-otherwise = w does not end in { $word }.
drill-contains = w contains { $word } as a contiguous piece.
drill-avoids = w does not contain { $word } as a contiguous piece.
drill-at = w has at least { $place } symbols, and the { $place ->
        [2] second
        [3] third
       *[4] fourth
    } is { $symbol }.
drill-from-end = w has at least { $place } symbols, and the { $place ->
        [2] second
        [3] third
        [4] fourth
       *[5] fifth
    } from the end is { $symbol }.
drill-apart = Somewhere in w, the symbol { $first } is followed by { $gap ->
        [1] one arbitrary symbol
       *[other] { $gap } arbitrary symbols
    } and then by { $second }.
drill-followed = Every occurrence of { $word } in w is directly followed by { $symbol }. This holds too if there is none.
drill-length = The length of w
drill-count = The number of { $symbol }'s in w
drill-even = { $number } is even (0 is).
drill-odd = { $number } is odd.
drill-divisible = { $number } is divisible by { $modulus } (0 is).
drill-remainder = { $number } leaves the remainder { $remainder } when divided by { $modulus }.
drill-at-least = { $number } is at least { $count }.
drill-at-most = { $number } is at most { $count }.
drill-exactly = { $number } is exactly { $count }.

drill-memory-prefix = While the word may still start with { $word }, count how much of that has been read; afterwards the answer never changes.
drill-memory-suffix = Remember the longest beginning of { $word } in which the input so far ends.
drill-memory-factor = Remember the longest beginning of { $word } in which the input so far ends, until all of it has occurred.
drill-memory-place = Count the first { $place } symbols; afterwards the answer never changes.
drill-memory-last = Remember what matters of the last { $count } symbols.
drill-memory-remainder = { $number } matters only by its remainder when divided by { $modulus }.
drill-memory-count = Count the { $symbol }'s, but only as far as it makes a difference.
drill-memory-owed = Remember how much of { $word } has just been read. After all of it, only { $symbol } may come, and the word must not end there.
drill-dfa-hint = What must the automaton know about the input so far? Make a state for each answer.
drill-dfa-hint-product = Sketch a DFA for each condition alone, and run both at once: a state is a pair.
drill-dfa-idea = The model answer is the minimal complete DFA.
drill-dfa-idea-product = The model answer is the product of the two automata, minimised.
drill-nfa-hint = An NFA need not know where the part that matters begins. It may guess.
drill-nfa-hint-chain = Wait in a state with a loop, and then check the part symbol by symbol. May anything come after it?
drill-nfa-hint-union = Build an NFA for each condition, and let the automaton choose between them.
drill-nfa-idea = A loop waits for the right moment, and a chain of states checks the pattern. A wrong guess gets stuck, which does no harm.
drill-regex-hint = Write down some of the shortest words in the language. What do they all have to contain?
drill-regex-hint-parts = Write the symbols that have to be there, and then what may stand before, between and after them.
drill-regex-hint-union = Write an expression for each condition alone, and join the two.
drill-regex-hint-automaton = Expressions have no “and”. Draw a small DFA first, and then describe its paths or eliminate its states.
drill-regex-idea = The expression spells out the symbols that have to be there, and stars fill the gaps.
drill-regex-idea-automaton = This expression comes from the minimal DFA by state elimination. Yours may look quite different.

## Context-free languages

drill-cf-task =
    Give a { $answer ->
        [pda] pushdown automaton
       *[grammar] context-free grammar
    } for the language
    {"  "}{ $set }
    { $note } For example, { $member } is in the language.
drill-cf-note-numbers = Exponents are whole numbers from 0 on.
drill-cf-note-mirror = w^R is w backwards, and w may be empty.
drill-cf-in-step = What is the shortest word? What is added on the left and on the right when n grows by 1?
drill-cf-surplus = First match what has to be matched. Whatever is left over needs no counting.
drill-cf-sum = Split the block with the sum into two parts, and match each with another block. Are the pairs nested, or side by side?
drill-cf-mirror = The first symbol is the same as the last, the second as the last but one, and so on to the middle.
drill-cf-unequal = Unequal means greater or smaller. Treat the two cases separately.
drill-cf-between = Each symbol of the first block answers for a few of the second, and need not take as many as its neighbour.
drill-cf-either = This is the union of two languages. In each, one block is free.
drill-grammar-hint = A rule such as S → aSb adds symbols that belong together at the same time, from the outside in.
drill-grammar-idea = Each recursive rule adds symbols that belong together, so that the condition holds after every step.
drill-pda-hint = Push something for each symbol that is still to be matched, and use the states to keep the blocks in order.
drill-pda-idea = The model answer carries out a leftmost derivation of this grammar on its stack: { $rules }. An automaton that counts on its stack is just as good.

## The command line

cli-help-drill = Practise on a fresh exercise, made from a seed
cli-help-drill-kind = What to practise (see --list); by default dfa
cli-help-drill-level = From 1 (first steps, the default) to 3 (exam)
cli-help-drill-seed = The same number gives the same exercise on every machine
cli-help-drill-list = Name the kinds, with the number of drills that you have solved
cli-help-drill-print = Print the task and the blank form instead of opening the tutor
cli-help-drill-toml = Print the exercise file
cli-help-drill-solution = Print the model answer
cli-examples-drill =
    nerode drill --list
    nerode drill dfa --level 2
    nerode drill nfa --seed 17 --print
    nerode drill regex --seed 17 --solution
cli-help-learn-print = Print the task and the blank form instead of opening the tutor
cli-help-handout-variants = Write a form for each student in this list, with their own variant of each drill
cli-help-handout-solutions = With --variants: write the model answers instead of blank forms
cli-help-grade-variants = Grade each student in this list against their own variant of each drill
cli-help-new-kind = For an exercise: make it a worksheet of this kind
drill-unknown-kind = There is no kind `{ $kind }`. `nerode drill --list` names them.
drill-unknown-kind-near = There is no kind `{ $kind }`. Did you mean `{ $near }`? `nerode drill --list` names them all.
drill-needs-seed = Which drill's solution? Add its --seed, the last number in its id.
drill-no-solution = { $id } has no model answer.
drill-list-kind = Kind
drill-list-title = Practises
drill-list-solved = Solved at level 1, 2, 3
drill-list-next = Start with: nerode drill dfa --level 1
drill-form-grade = To check your answer: nerode grade { $task } FILE
drill-new-kind = --kind goes with `nerode new exercise`, and names a worksheet: { $kinds }.

## Variants

drill-variants-no-drill = Only drills have variants. Name at least one, such as drill-dfa-2-4711, whose last number is a seed that you keep to yourself.
drill-variants-nobody = { $path } names no student. Write one name or id a line, or give Moodle's grading worksheet.
drill-variants-twice = { $path }: “{ $name }” is listed twice. Students with the same name need their ids instead.
drill-variants-no-name = { $path }, line { $line }: this is no name or id. Write one a line, with letters or digits and at most { $limit } bytes, and no further columns.
drill-variants-too-many = { $path } lists more than { $limit } students.
drill-variants-done = Give each student their folder, and keep the seed to yourself. To grade: nerode grade { $task } SUBMISSIONS --variants { $list }
drill-form-student = For { $student }. Write your answer into this file.
drill-variant-unlisted = This submission matches no student on the list, or several, so its variant is not known. Mend the list, or name the folder as the list does.
drill-variant-foreign = This answer belongs to another variant: it bears that variant's mark, or solves it. It was graded against your own.
drill-shared-entry = { $name } = { $value }: { $reason }

## The tutor

tui-command-drills = Switch between the exercises and the drills (fresh exercises)
tui-footer-drills = drills
tui-footer-exercises = exercises
tui-footer-level = level
tui-drills = Drills
tui-drills-no-match = No kind of drill matches. Esc clears the search.
tui-drills-build = Build for a language
tui-drills-worksheets = Worksheets
tui-drills-level = { $level ->
        [1] 1 first steps
        [2] 2 practice
       *[3] 3 exam
    }
tui-drills-solved = Solved at this level: { $count }
tui-drills-chapter = Goes with: { $chapter }
tui-drills-open = opens a fresh drill
tui-drills-resume = goes on with no. { $seed }
tui-drills-next = then gives the next
