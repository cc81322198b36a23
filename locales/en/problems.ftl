problem-ask-formula = Does an assignment make the formula true?
problem-ask-clauses = Does an assignment make all clauses true?
problem-ask-clique = Is there a clique of size at least { $k }?
problem-ask-cover = Is there a vertex cover of size at most { $k }?
problem-ask-colouring = Is the graph { $k }-colourable?
problem-ask-directed-hamilton = Does a cycle along the arrows visit each vertex exactly once?
problem-ask-hamilton = Does a cycle visit each vertex exactly once?
problem-ask-costs = Is there a Hamilton cycle that costs at most { $bound }?
problem-ask-sum = Do some of the numbers add up to exactly { $target }?
problem-ask-program = Do integers meet all constraints?
problem-ask-path = Does a path lead from { $from } to { $to }?

problem-form-assignment = Give every variable a value, as in x=1 y=0.
problem-form-vertices = List the vertices, as in a b c.
problem-form-colours = Give every vertex a colour, as in a=1 b=2.
problem-form-cycle = List the vertices in the order of the cycle, as in a b c.
problem-form-numbers = List the chosen numbers, as in 3 + 5.
problem-form-values = Give every variable a value, as in x=2 y=-1.
problem-form-path = List the vertices of the path with both ends, as in a b c.

objection-misfit = This is no certificate for an instance like this one.
objection-formula = This assignment makes the formula false.
objection-part = This assignment makes { $part } false, and with it the formula.
objection-clause = No literal of clause { $number } is true: { $clause }.
objection-constraint = The constraint { $constraint } is broken: its left side is { $sum }.
objection-repeated = The vertex { $vertex } is listed twice.
objection-too-few = This is a clique, but of size { $size }. It needs at least { $k }.
objection-too-many = This is a vertex cover, but of size { $size }. The limit is { $k }.
objection-no-arrow = No edge leads from { $from } to { $to }.
objection-no-edge = No edge joins { $from } and { $to }.
objection-uncovered = The edge { $from } - { $to } is not covered: neither end is chosen.
objection-same-colour = An edge joins { $from } and { $to }, and they have the same colour.
objection-colours = Neighbours differ, but the number of colours is { $colours }. The limit is { $k }.
objection-unvisited = The cycle leaves out { $vertex }.
objection-no-cycle = These are too few vertices for a cycle, which may not use an edge twice.
objection-cost = This is a Hamilton cycle, but with the edge back to its start it costs { $cost }. The limit is { $bound }.
objection-foreign = The number { $number } is not in the list. Name the numbers themselves, not their places.
objection-overused = The number { $number } is taken more often than the list has it ({ $available }).
objection-sum = The sum is { $sum }, not { $target }.
objection-start = The path has to start at { $vertex }.
objection-end = The path has to end at { $vertex }.

instance-not-a-language = This is an instance of a decision problem, and describes no language.
    .help = Use `nerode solve`, `verify`, `reduce`, `info` or `export` on it.
instance-mistyped-problem = The first line names no problem.
    .help = Did you mean `{ $name }`?
instance-missing-problem = The first line names no problem.
    .help = Start with one of { $names }.
instance-bare-graph = A DIMACS graph does not say what is asked.
    .help = Put lines such as `clique` and `k: 3` above it, or give `nerode solve` or `verify` the options `--problem clique --k 3`.
instance-too-long = The text is longer than { $limit } MB, the limit for an instance or a certificate.
instance-too-many-names = An instance may have at most { $limit } variables, vertices or numbers.
instance-unknown-key = This problem has no such setting.
    .help = It has: { $keys }.
instance-missing-key = This problem needs the setting `{ $key }`.
    .help = Add a line `{ $key }: …`.
instance-out-of-range = A number here may be at most { $limit } in size.
instance-unknown-name = `{ $name }` is none of the instance's vertices or variables.
    .help = Check the spelling; case matters.
instance-twice = `{ $name }` is given twice.
    .help = Keep one of the two.
instance-not-cnf = This is not in conjunctive normal form.
    .help = Write one clause a line, such as `x | ~y`. The problem `sat` takes any formula.
instance-wide-clause = This clause has { $literals } literals, and 3-SAT allows three.
    .help = The problem `cnf-sat` takes clauses of any length.
instance-needs-arrow = This graph is directed.
    .help = Write `a -> b`, or `a <-> b` for an edge each way.
instance-needs-dash = This graph is undirected.
    .help = Write `a - b`. Arrows belong to `directed-hamilton`, `hamilton-costs` and `reachability`.
instance-loop = An undirected edge joins two different vertices.
instance-two-costs = This edge has another cost already.
instance-count = The header announces { $declared } clauses or edges, but the file has { $found }.
    .help = If the file is complete, correct the header.
instance-other-format = This DIMACS format does not suit the problem.
    .help = `p cnf` is for `cnf-sat` and `3-sat`, and `p edge` for the problems on graphs.
instance-no-value = `{ $name }` has no value.
    .help = Give it one, even if it makes no difference: `{ $name }=1`.
instance-expected-name = A name is expected here.
    .help = Names consist of letters, digits, _ ' and dots. That of a variable starts with a letter.
instance-expected-number = A natural number is expected here.
instance-expected-operand = A variable, ~ or ( is expected here.
instance-expected-connective = A connective is expected here.
    .help = Write & for and, | for or, -> and <->.
instance-expected-edge = An edge or a setting is expected here.
    .help = Write `a - b`, `a -> b` or `key: value`. A vertex without edges goes into `vertices:`.
instance-expected-cost = The edge needs a cost.
    .help = Write `a - b: 4`.
instance-expected-no-cost = Only the edges of `hamilton-costs` have costs.
instance-expected-term = An integer, a variable or a term such as 2x is expected here.
instance-expected-relation = One of <=, >=, =, < and > is expected here.
    .help = Write one linear constraint a line, such as `x + 2y <= 3`.
instance-expected-yes-or-no = `yes` or `no` is expected here.
instance-expected-header = Only the problem, its settings and comments may stand above the line `p …`.
instance-expected-dimacs-edge = An edge such as `e 1 2` is expected here.
instance-expected-truth-value = A truth value is expected here: 1 or 0.
instance-expected-value = A name with its value is expected here, as in `a=1`.
instance-expected-end = The line should end here.
