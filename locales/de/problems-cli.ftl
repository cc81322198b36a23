cli-help-solve = Eine Instanz von SAT, Clique oder einem anderen Problem entscheiden und ein Zertifikat zeigen
cli-help-solve-file = Die Instanz, in der Notation oder in DIMACS; - liest die Standardeingabe
cli-help-solve-problem = Das Problem, wenn die Datei keines oder ein anderes nennt
cli-help-solve-k = Die Größe der Clique oder Knotenüberdeckung oder die Zahl der Farben
cli-help-solve-bound = Wie viel ein Hamiltonkreis höchstens kosten darf
cli-help-solve-from = Der Knoten, bei dem der Weg beginnt
cli-help-solve-to = Der Knoten, bei dem der Weg endet
cli-examples-solve =
    nerode solve examples/bowtie.clique
    nerode solve examples/bowtie.clique --problem colouring --k 3
    nerode solve examples/three.cnf --json

cli-help-verify = Ein Zertifikat für eine Instanz prüfen und sagen, woran es scheitert
cli-help-verify-certificate = Das Zertifikat oder eine Datei, die es enthält; - liest die Standardeingabe
cli-help-verify-file = Die Instanz, in der Notation oder in DIMACS; - liest die Standardeingabe
cli-help-verify-problem = Das Problem, wenn die Datei keines oder ein anderes nennt
cli-help-verify-k = Die Größe der Clique oder Knotenüberdeckung oder die Zahl der Farben
cli-help-verify-bound = Wie viel ein Hamiltonkreis höchstens kosten darf
cli-help-verify-from = Der Knoten, bei dem der Weg beginnt
cli-help-verify-to = Der Knoten, bei dem der Weg endet
cli-examples-verify =
    nerode verify examples/bowtie.clique a c d
    nerode verify examples/three.cnf x1=1 x2=0 x3=1 --json

solve-yes = ja
solve-no = nein
solve-undecided = unentschieden
solve-valid = gültig
solve-invalid = ungültig
solve-no-certificate = Die Suche ist vollständig, und es gibt kein Zertifikat.
solve-open-program = Im Budget wurde keine Lösung gefunden. Beschränke jede Variable, etwa 0 <= x <= 100, oder gib ein größeres --budget an.
solve-idle-option = { $option } bedeutet beim Problem { $problem } nichts. Lass die Option weg.
solve-edge-list = Der Graph ist zu groß zum Zeichnen. Die betroffenen Kanten: { $edges }
solve-too-large = Der Graph ist zu groß zum Zeichnen, daher folgt die Liste seiner Kanten. --format dot nimmt jede Größe.
solve-export-formats = Eine Instanz lässt sich mit --format text exportieren, eine mit Graph auch mit --format dot.
solve-export-word = Eine Instanz nimmt kein Wort. `nerode verify` zeichnet sie mit einem Zertifikat.
solve-problem = Problem
solve-question = Frage
solve-answer = Antwort
solve-variables = Variablen
solve-clauses = Klauseln
solve-constraints = Bedingungen
solve-numbers = Zahlen
solve-vertices = Knoten
solve-edges = Kanten
