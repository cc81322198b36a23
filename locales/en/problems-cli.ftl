cli-help-solve = Decide an instance of SAT, clique or another problem, and show a certificate
cli-help-solve-file = The instance, in the notation or in DIMACS; - reads standard input
cli-help-solve-problem = The problem, where the file names none or another
cli-help-solve-k = The size of the clique or the vertex cover, or the number of colours
cli-help-solve-bound = The most that a Hamilton cycle may cost
cli-help-solve-from = The vertex where the path starts
cli-help-solve-to = The vertex where the path ends
cli-examples-solve =
    nerode solve examples/bowtie.clique
    nerode solve examples/bowtie.clique --problem colouring --k 3
    nerode solve examples/three.cnf --json

cli-help-verify = Check a certificate for an instance, and say why it fails
cli-help-verify-certificate = The certificate, or a file that holds it; - reads standard input
cli-help-verify-file = The instance, in the notation or in DIMACS; - reads standard input
cli-help-verify-problem = The problem, where the file names none or another
cli-help-verify-k = The size of the clique or the vertex cover, or the number of colours
cli-help-verify-bound = The most that a Hamilton cycle may cost
cli-help-verify-from = The vertex where the path starts
cli-help-verify-to = The vertex where the path ends
cli-examples-verify =
    nerode verify examples/bowtie.clique a c d
    nerode verify examples/three.cnf x1=1 x2=0 x3=1 --json

solve-yes = yes
solve-no = no
solve-undecided = undecided
solve-valid = valid
solve-invalid = not valid
solve-no-certificate = the search is complete, and there is no certificate.
solve-open-program = no solution was found within the budget. Bound each variable, as in 0 <= x <= 100, or give a larger --budget.
solve-idle-option = { $option } means nothing for the problem { $problem }. Leave it out.
solve-edge-list = The graph is too large to draw. The edges concerned: { $edges }
solve-too-large = The graph is too large to draw, so its edges are listed. --format dot takes any size.
solve-export-formats = An instance can be exported with --format text, and one with a graph also with --format dot.
solve-export-word = An instance takes no word. `nerode verify` draws it with a certificate.
solve-problem = Problem
solve-question = Question
solve-answer = Answer
solve-variables = Variables
solve-clauses = Clauses
solve-constraints = Constraints
solve-numbers = Numbers
solve-vertices = Vertices
solve-edges = Edges
