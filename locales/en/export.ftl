cli-help-export = Print an object in another program's format
cli-help-export-file = The machine, expression or grammar; - reads standard input
cli-help-export-format = The format
cli-examples-export =
    nerode export examples/ends-in-ba.dfa --format jff
    nerode export examples/anbn.grammar --format jff

## What an export to JFLAP changes

export-start = A start state is added, since JFLAP has only one way to start.
export-bracket = JFLAP takes [ for the start of a range, so that symbol is written as the range [[-[].
export-by-empty-stack = When JFLAP asks how this PDA accepts, choose “Empty Stack”.
export-by-final-state = JFLAP cannot ask for a final state and an empty stack at once, so an added final state stands for both.
export-tape = JFLAP starts on the first symbol of a two-way tape. Added states imitate this machine's tape.
export-wildcards = Rules for “other” symbols are written out symbol by symbol.
export-operators = JFLAP has no complement or intersection, so this is another expression for the same language.
export-as-automaton = JFLAP's expressions have no ∅ and none of the symbols + * ( ) ! λ ε, so this is a finite automaton for the language.
export-set = JFLAP has no sets, so this is an automaton or a grammar for the language.
export-renamed = Renamed for JFLAP: { $names }

## What stops it

export-long-symbol = In JFLAP a symbol is one ordinary character, and { $symbol } is not. Replace it by one.
export-reserved = JFLAP gives { $symbol } a meaning of its own here, so no word can hold it. Replace it by another symbol.
export-too-many-names = JFLAP names each variable, stack or tape symbol by one character, which allows { $limit } here. For a grammar, try: nerode convert --to simplified
export-too-many-tapes = JFLAP has at most { $limit } tapes. Try: nerode convert --to single-tape
