cli-help-export = Print a diagram, a parse tree, a computation as LaTeX, or a file for JFLAP
cli-help-export-file = The machine, expression or grammar; - reads standard input
cli-help-export-format = The format
cli-help-export-word = The word whose parse tree is drawn, or whose computation is printed with latex
cli-help-export-standalone = Print a whole document for pdflatex (tikz, latex)
cli-help-export-width = Fit a state diagram into this width if possible (text)
cli-help-export-steps = Print at most this many steps, by default 1000 (latex)
cli-help-export-rightmost = Print the rightmost derivation, not the leftmost (latex)
cli-examples-export =
    nerode export examples/ends-in-ba.dfa --format text
    nerode export examples/palindromes.pda --format tikz --standalone
    nerode export examples/anbn.grammar --format svg --word aabb
    nerode export examples/ends-in-ba.dfa --format latex --word abba
    nerode export examples/anbn.grammar --format jff

## Pictures and LaTeX

export-idle-option = { $option } has no effect with this format. It is for: { $formats }
export-latex-needs-word = --format latex prints a computation or derivation, so it needs a word: add --word W. For a diagram in LaTeX, use --format tikz.
export-grammar-needs-word = a grammar's picture is the parse tree of a word: add --word W. Only a right-linear grammar is drawn as an automaton.
export-word-needs-grammar = only a context-free grammar has parse trees. Leave out --word for the diagram, or use --format latex for the computation.
export-no-tree = this grammar is not context-free, so it has no parse trees. For a derivation, use --format latex --word W.
export-no-automaton = no finite automaton for this language is evident, so there is nothing to draw. Try: nerode convert --to pda
export-set-has-no-steps = a set makes no steps. Turn it into a machine or a grammar first, with nerode convert.
export-too-many = this format draws at most { $moststates } states and { $mostedges } edges, and the machine has { $states } and { $edges }. --format dot has no limit.
export-too-large = the picture would be too large. Shorten the names and labels, or use --format dot.
export-tree-too-large = the parse tree has more than { $most } nodes, or is too large for this format. Choose a shorter word.
export-crowded = The diagram is so dense that some labels or edges touch. Graphviz may do better: --format dot
export-cut = The output ends after step { $shown } of { $steps }. --steps allows more, as far as TeX can hold them.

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
