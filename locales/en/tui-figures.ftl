## The keys in the edge of a run

tui-legend-accepting = { $of ->
    [grammar] derivation
    [rewriting] derivation
   *[machine] accepting computation
    }
tui-legend-furthest = furthest attempt
tui-legend-two-trees = both trees
tui-legend-tree = { $of ->
    [grammar] large tree
    [rewriting] all derivations
   *[machine] tree of computations
    }
tui-legend-pick = pick yourself
tui-legend-watch = show the rest
tui-legend-leftmost = leftmost
tui-legend-rightmost = rightmost
tui-legend-chart = CYK

## The stack

tui-pane-stack = Stack
tui-stack-height = { $count ->
    [0] empty
    [one] 1 symbol
   *[other] { $count } symbols
    }

## Parse trees

tui-pane-parse-tree = Parse tree
tui-pane-nth-tree = Parse tree { $number }
tui-two-trees = The word { $word } has two parse trees, so the grammar is ambiguous. The first place where they differ is marked.

## The tree of computations

tui-pane-computations = { $of ->
    [grammar] Derivations towards { $word }
   *[machine] Computations on { $word }
    }
tui-outline-open = open
tui-outline-close = close
tui-outline-unfold = one more level
tui-outline-follow = step through this one
tui-outline-accepts = accepts
tui-outline-derived = the word
tui-outline-rejects = rejects
tui-outline-stuck = no move
tui-outline-repeats = as further up

## The CYK chart

tui-pane-chart = CYK chart: { $word }
tui-pane-rules = Rules
tui-pane-converted-rules = In Chomsky form
tui-chart-cell = { $count ->
    [0] Marked cell: no variable derives “{ $part }”.
    [one] Marked cell: { $variables } derives “{ $part }”.
   *[other] Marked cell: { $variables } derive “{ $part }”.
    }
tui-chart-yes = The top cell holds { $start }, so the word is in the language.
tui-chart-no = The top cell lacks { $start }, so the word is not in the language.
tui-chart-empty-word = The empty word has no chart. A grammar in Chomsky normal form derives it only by an ε-rule for the start variable.
tui-chart-too-large = This chart is too large to show. Try a smaller grammar, or a word of at most { $length } symbols.
