## Problems and rules

reduce-problem-sat = SAT
reduce-problem-cnf-sat = CNF-SAT
reduce-problem-3-sat = 3-SAT
reduce-problem-clique = clique
reduce-problem-vertex-cover = vertex cover
reduce-problem-colouring = colouring
reduce-problem-directed-hamilton = directed Hamilton cycle
reduce-problem-hamilton = Hamilton cycle
reduce-problem-hamilton-costs = Hamilton cycle with costs
reduce-problem-integer-programming = integer programming
reduce-title = Reduction: { $from } → { $to }
reduce-rule-sat-to-cnf-sat = Each ∧, ∨, → and ↔ gets a new variable (g1, g2, …), and clauses that make it equal to its subformula: three, or four for ↔. A ¬ only negates a literal, and a row of ∧ or ∨ is bracketed from the left. One more clause demands that the whole formula is true.
reduce-rule-cnf-sat-to-3-sat = A clause of up to three literals stays. A longer one, a ∨ b ∨ rest, becomes a ∨ b ∨ h and ¬h ∨ rest with a new variable h (h1, h2, …), until no long clause is left.
reduce-rule-cnf-sat-to-clique = Each literal of each clause becomes a vertex: x.1 for x in clause 1, x'.2 for ¬x in clause 2. Two vertices are joined if they come from different clauses and do not contradict each other. A clique has to pick from every clause.
reduce-rule-3-sat-to-vertex-cover = Variable x becomes an edge x - x', where x' stands for ¬x. Clause 1 becomes a triangle a1, b1, c1, joined in this order to its three literals, and so on; a short clause repeats its last literal. k is just enough for these edges and triangles.
reduce-rule-vertex-cover-to-clique = The vertices stay. Two different ones are joined exactly if they were not joined before. The new k is the number of vertices that a cover of the old size leaves out.
reduce-rule-3-sat-to-colouring = There are three colours, and a triangle T, F, B. Variable x gives a triangle x, x', B, where x' stands for ¬x. Clause 1 gives triangles a1, b1, c1 and d1, e1, T, the edge c1 - d1, and edges from a1, b1 and e1 to its three literals, and so on; a short clause repeats its last literal.
reduce-rule-colouring-to-3-sat = Variable a.2 says that vertex a may take colour 2. One clause for each vertex gives it some colour; beyond three colours it is split. One clause for each edge and colour keeps that colour from one of the ends. There are no other clauses.
reduce-rule-directed-hamilton-to-hamilton = Each vertex v becomes a path v.in - v - v.out. Each arrow u → v becomes the edge u.out - v.in.
reduce-rule-hamilton-to-hamilton-costs = The vertices stay, and every two are joined. An old edge costs 1 and a new one 2. The bound is what a Hamilton cycle of old edges costs.
reduce-rule-cnf-sat-to-integer-programming = Each variable keeps its name and is held between 0 and 1. The literals of each clause have to add up to at least 1, where ¬x counts as 1 - x.
reduce-none-from = no known reduction starts from { $from }. They start from sat, cnf-sat, 3-sat, vertex-cover, colouring, directed-hamilton and hamilton.
reduce-too-large = the result has far more than { $limit } parts. Take a smaller instance.

## Gadget by gadget

reduce-origin-gate = the subformula { $formula }
reduce-origin-root = the whole formula
reduce-origin-variable = the variable { $name }
reduce-origin-clause = clause { $number } ({ $clause })
reduce-origin-palette = the palette
reduce-origin-vertex = the vertex { $name }
reduce-origin-edge = the edge { $edge }
reduce-step = For { $origin }: { $what }
reduce-step-constant = one clause gives the new variable { $name } this value.
reduce-step-gate = the new clauses hold exactly if { $name } has the subformula's value.
reduce-step-root = a clause of one literal demands that it is true.
reduce-step-palette = a triangle uses all three colours. Call those of T and F true and false.
reduce-step-short = it is short enough, and stays.
reduce-step-split = a chain of short clauses, linked by { $names }, takes the place of the long one. The links can satisfy all of them but one.
reduce-step-literals = each literal is a vertex ({ $names }), joined to those of earlier clauses that it does not contradict.
reduce-step-bounds = two inequalities leave it only the values 0 and 1.
reduce-step-sum = its literals add up to at least 1. The 1 of each 1 - x moves to the right side.
reduce-step-pair = an edge makes the cover take { $yes } or { $no }, the literal that is true.
reduce-step-empty = it is empty, so it gets four adjacent vertices, which no two of them can cover.
reduce-step-triangle = the triangle { $names } takes two vertices of the cover. The edge from the third corner has to be covered by its literal.
reduce-step-opposites = { $yes } and { $no } form a triangle with B, so one is true and the other false.
reduce-step-or = if the first two literals are false, so is { $middle }. If the third is false too, the triangle with T cannot be coloured.
reduce-step-some-colour = one clause says that it has some colour.
reduce-step-apart = one clause for each colour says that the ends do not both have it.
reduce-step-complement = it is joined to the later vertices that were not its neighbours.
reduce-step-arrow = an edge joins the exit of its start to the entry of its end.
reduce-step-path = { $middle } has only two neighbours, so a cycle has to pass { $entry }, { $middle } and { $exit } in a row.
reduce-step-costs = it is joined to each later vertex, at cost 1 if they were neighbours, and else at cost 2.
reduce-finished = The new instance is complete.

## Certificates on their way

reduce-stage-answer = The answer
reduce-stage-forwards = A certificate forwards: yes stays yes
reduce-stage-back = A certificate back: no stays no
reduce-no-certificate = The given instance has no certificate. So the new one has none either, because it could be carried back.
reduce-unknown-certificate = The solver ran out of budget, so there is no certificate to carry across.
reduce-certificate = Certificate for { $problem }: { $certificate }
reduce-forwards-sat-to-cnf-sat = The old variables keep their values, and each new one takes the value of its subformula.
reduce-back-sat-to-cnf-sat = Forget the new variables. The clauses force each to have its subformula's value, and the whole formula to be true.
reduce-forwards-cnf-sat-to-3-sat = The old variables keep their values. In each chain, the links before the first true literal are true, and those after it false.
reduce-back-cnf-sat-to-3-sat = Forget the links. A chain has one clause more than it has links, so one of its old literals is true.
reduce-forwards-cnf-sat-to-clique = Take one true literal from each clause. True literals do not contradict each other, so their vertices are adjacent.
reduce-back-cnf-sat-to-clique = The clique has one vertex from each clause, and no contradiction. Make these literals true. The other variables are free, and get 0.
reduce-forwards-3-sat-to-vertex-cover = Take the true literals. In each triangle, spare one corner whose literal is true, and take the other two.
reduce-back-3-sat-to-vertex-cover = k leaves room for only one of x and x', and two corners of each triangle. Make the chosen literals true: each spared corner is joined to one.
reduce-forwards-vertex-cover-to-clique = Take the vertices outside the cover. No old edge joins two of them, so a new one does.
reduce-back-vertex-cover-to-clique = Take the vertices outside the clique. No old edge lies within the clique, so each has an end among them.
reduce-forwards-3-sat-to-colouring = True literals get the colour of T, and false ones that of F. Each clause has a true literal, which lets its neighbour be false, and the rest follows.
reduce-back-3-sat-to-colouring = A variable is true if its vertex has the colour of T. With three false literals, a clause's gadget could not have been coloured.
reduce-forwards-colouring-to-3-sat = For each vertex, the variable of its colour is true and the others are false. A link, if there is any, is true until that variable has come.
reduce-back-colouring-to-3-sat = Each vertex takes the first colour whose variable is true. No neighbour may take that colour.
reduce-forwards-directed-hamilton-to-hamilton = Replace each vertex on the cycle by its entry, its middle and its exit.
reduce-back-directed-hamilton-to-hamilton = Walk the cycle in the direction that leads from an entry to its middle, and list the middles. Every other edge then leads from an exit to an entry, as an arrow does.
reduce-forwards-hamilton-to-hamilton-costs = The same cycle uses only old edges, so it costs 1 for each vertex.
reduce-back-hamilton-to-hamilton-costs = One new edge would break the bound, so the same cycle lies in the old graph.
reduce-forwards-cnf-sat-to-integer-programming = True becomes 1 and false 0. A true literal adds 1 to its clause's sum, and none takes anything away.
reduce-back-cnf-sat-to-integer-programming = 1 becomes true and 0 false. A sum of at least 1 needs a true literal.

## Applying a reduction

kind-reduction = Apply a reduction
    .task = Write down the instance that the reduction makes of the given one.
    .hint = Build one gadget at a time, and then count what you have against the rule.
reduction-ask-clauses = The clauses, one a line, such as: x | ~y
reduction-ask-constraints = The inequalities, one a line, with the number on the right, such as: x - y >= 0
reduction-ask-graph = The edges, in lines such as "a - b" or "a - b, c". A vertex without edges: "vertices: d".
reduction-ask-costs = The edges with their costs, one a line, such as: a - b: 2
reduction-any-names = New names are up to you.
reduction-ask-number = { $problem ->
    [clique] How many vertices must the clique have?
    [vertex-cover] How many vertices may the cover have?
   *[other] How much may the cycle cost?
  }
reduction-far-too-much = This is several times as large as what the reduction builds.
reduction-lacks-names = The gadget for { $origin } lacks { $kind ->
    [graph] vertices
   *[other] new variables
  }: { $count } too few.
reduction-lacks-parts = The gadget for { $origin } is not right: { $count } of its { $kind ->
    [graph] edges
    [clauses] clauses
   *[other] inequalities
  } { $count ->
    [one] is
   *[other] are
  } missing or wrong.
reduction-extra-part = The reduction does not build { $part }.
reduction-extra-name = The reduction has nothing that corresponds to { $name }. Is it mistyped?
reduction-lost-name = { $name } is missing.
reduction-model-lost = { $values } satisfies the given formula, but not your clauses, whatever the new variables are.
reduction-model-gained = { $values } does not satisfy the given formula, but can be extended to satisfy your clauses.
reduction-too-low = { $number } is too low.
reduction-too-high = { $number } is too high.
reduction-count-again = Think of { $problem ->
    [vertex-cover] a cover
    [hamilton] a Hamilton cycle
   *[other] a satisfying assignment
  } of the given instance, and count what it becomes.
reduction-no-number = Write one whole number.

## Translating a certificate

kind-translate = Translate a certificate
    .task = Carry the given certificate across the reduction.
    .hint = Ask of each part of the new instance what it stands for in the old one.
translate-source = The old instance
translate-target = The new instance
translate-given-source = Certificate of the old instance: { $certificate }
translate-given-target = Certificate of the new instance: { $certificate }
translate-ask-source = A certificate of the old instance that corresponds to the given one.
translate-ask-target = A certificate of the new instance that corresponds to the given one.
translate-unrelated = This is a valid certificate, but no translation of the given one: the two disagree about { $name }.

## Breaking a faulty reduction

kind-refute = Break a reduction
    .task = The construction is no reduction. Find an instance whose answer it changes.
    .hint = Try to carry a certificate forwards, and then back. Build your instance around the step that fails.
refute-caption = The proposed reduction
refute-directions = Give an instance of the first problem that the construction turns from yes into no, or from no into yes.
refute-three-vertices = Use at least three vertices.
refute-ask-formula = A formula with ~, &, |, -> and <->, such as: (x | y) & ~z
refute-ask-arrows = The arrows, in lines such as "a -> b" or "a -> b, c".
refute-ask-k = Add a line such as "k: 2".
refute-too-large = Use at most { $names } variables or vertices, and { $parts } clauses, edges or symbols. A much smaller counterexample exists.
refute-both-yes = Both answers are yes, so the construction gets this instance right.
refute-both-no = Both answers are no, so the construction gets this instance right.
refute-source = Your instance: { $answer }
refute-image = It becomes { $instance }
refute-target = The new instance: { $answer }
refute-yes = yes, by { $certificate }
refute-no = no, it has no certificate.
refute-claim-clique-joins-opposites = From CNF-SAT to clique: each literal of each clause becomes a vertex. Two vertices are joined if they come from different clauses. k is the number of clauses.
refute-claim-tseitin-without-root = From SAT to CNF-SAT: each ∧, ∨, → and ↔ gets a new variable, and clauses that make it equal to its subformula. The result consists of all these clauses.
refute-claim-complement-keeps-k = From vertex cover to clique: join exactly the vertices that were not joined, and keep k.
refute-claim-colours-optional = From colouring to 3-SAT: variable a.2 says that vertex a has colour 2. The clauses are ¬a.c ∨ ¬b.c for each edge a - b and each of the k colours c.
refute-claim-arrows-forgotten = From directed to undirected Hamilton cycle: keep the vertices, and turn each arrow between two of them into an edge.
refute-claim-costs-one-spare = From Hamilton cycle to Hamilton cycle with costs: join every two of the n vertices. An old edge costs 1 and a new one 2. The cycle may cost up to n + 1.
refute-claim-program-equations = From CNF-SAT to integer programming: each variable is held between 0 and 1. The literals of each clause have to add up to exactly 1, where ¬x counts as 1 - x.
refute-claim-clique-joins-clause = From CNF-SAT to clique: each literal of each clause becomes a vertex. Every two vertices are joined unless they contradict each other. k is the number of clauses.
refute-claim-split-without-negation = From CNF-SAT to 3-SAT: a clause a ∨ b ∨ rest of more than three literals becomes a ∨ b ∨ h and h ∨ rest with a new variable h, until no long clause is left.
refute-claim-colouring-without-base = From 3-SAT to 3-colouring: there is a triangle T, F, B, and an edge x - x' for each variable. Each clause gives triangles a, b, c and d, e, T, the edge c - d, and edges from a, b and e to its literals. A short clause repeats its last literal.
refute-claim-cover-without-pairs = From 3-SAT to vertex cover: each of the n variables gives two vertices x and x', not joined. Each of the m clauses gives a triangle whose corners are joined to its literals. A short clause repeats its last literal. k is n + 2m.
refute-claim-tseitin-one-way = From SAT to CNF-SAT: each ∧, ∨, → and ↔ gets a new variable g, and clauses that say: if g is true, so is its subformula. A ¬ only negates a literal. One more clause demands the literal of the whole formula.
refute-claim-split-reuses-links = From CNF-SAT to 3-SAT: a clause a ∨ b ∨ rest of more than three literals becomes a ∨ b ∨ h1 and ¬h1 ∨ rest, which is split with h2, and so on. To save variables, every clause starts again with the same h1.
refute-claim-no-middle-vertex = From directed to undirected Hamilton cycle: each vertex v becomes an edge v.in - v.out. Each arrow u → v becomes the edge u.out - v.in.

## The command line

cli-help-reduce = Reduce an instance to another problem
cli-help-reduce-file = The instance; - reads standard input
cli-help-reduce-to = The problem: cnf-sat, 3-sat, clique, vertex-cover, colouring, hamilton, hamilton-costs or integer-programming
cli-help-reduce-certificate = Carry this certificate forwards, or else one that the solver finds
cli-help-reduce-back = Carry this certificate of the result back
cli-help-reduce-explain = Show each gadget, and a certificate's way there and back
cli-help-reduce-format = The format of the steps
cli-examples-reduce =
    nerode reduce examples/three.cnf --to clique
    nerode reduce examples/three.cnf --to colouring --certificate
    nerode reduce examples/three.cnf --to vertex-cover --explain
cli-reduce-no-chain = no known reduction leads from { $from } to { $to }. After --to, write one of: { $known }
cli-reduce-bad-certificate = { $option } needs a valid certificate: { $reason }
cli-reduce-source = Certificate of the given instance: { $certificate }
cli-reduce-target = Certificate of this instance: { $certificate }
cli-reduce-no-instance = Neither the given instance nor this one has a certificate.
cli-reduce-too-long = this is too large to show step by step; the limits are { $steps } steps, and { $parts } clauses or edges in a result. Try a smaller instance, or reduce without the steps.
