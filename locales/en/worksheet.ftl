phrase-two-sentences = { $first } { $second }

## Marking

worksheet-solved = Correct: every entry is right.
worksheet-passed = Passed: this holds in every case up to { $limit }. That is a check, not a proof for all cases.
worksheet-unfinished = Right so far, but not finished.
worksheet-unbegun = There is nothing to mark yet.
worksheet-wrong = Not yet: an entry is wrong.
worksheet-fault-at = { $name }, line { $line }: { $reason }
worksheet-missing = { $name } is still empty.
worksheet-follows = Later entries that follow rightly from a slip keep their credit, but they change with it.
worksheet-empty = No entry is filled in. An entry is a line “name = value”.
worksheet-too-long = The answer is longer than { $limit } MiB, which no worksheet needs.
worksheet-other-kind = This is a worksheet of the kind “{ $found }”, but the task asks for “{ $asked }”.
worksheet-twice = Line { $line } gives this entry a second value. Keep one of them.
worksheet-stray = Line { $line } is passed over: the worksheet does not ask for “{ $name }”.
worksheet-stray-near = Line { $line } is passed over: the worksheet does not ask for “{ $name }”. Did you mean “{ $near }”?
worksheet-loose-line = Line { $line } is passed over. Write it as “name = value”.
worksheet-unknown-name = There is no “{ $name }” here. Choose from { $known }, or write {"{}"} for the empty set.
worksheet-foreign-symbol = The symbol “{ $symbol }” is not in the alphabet { $alphabet }.

## Exercise files

worksheet-unsuitable = `{ $key }`: { $reason }
worksheet-needs-automaton = This kind of worksheet needs a finite automaton. Start the text with `dfa` or `nfa`.
worksheet-needs-cfg = This kind of worksheet needs a context-free grammar.
worksheet-too-large = Its size is { $size }, and this kind of worksheet takes at most { $limit }. Choose a smaller example.
worksheet-not-for-kind = A worksheet has no use for this key. What it works on goes into the table [given].
worksheet-needs-kind = This table belongs to a worksheet. Name its `kind`, or remove the table.
worksheet-no-solution = No solution was found for this worksheet. Write one as `solution`, so that it can be checked.
