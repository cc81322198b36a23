problem-ask-formula = Macht eine Belegung die Formel wahr?
problem-ask-clauses = Macht eine Belegung alle Klauseln wahr?
problem-ask-clique = Gibt es eine Clique der Größe mindestens { $k }?
problem-ask-cover = Gibt es eine Knotenüberdeckung der Größe höchstens { $k }?
problem-ask-colouring = Ist der Graph { $k }-färbbar?
problem-ask-directed-hamilton = Besucht ein Kreis in Pfeilrichtung jeden Knoten genau einmal?
problem-ask-hamilton = Besucht ein Kreis jeden Knoten genau einmal?
problem-ask-costs = Gibt es einen Hamiltonkreis, der höchstens { $bound } kostet?
problem-ask-sum = Ergeben einige der Zahlen zusammen genau { $target }?
problem-ask-program = Erfüllen ganze Zahlen alle Bedingungen?
problem-ask-path = Führt ein Weg von { $from } nach { $to }?

problem-form-assignment = Gib jeder Variablen einen Wert, etwa x=1 y=0.
problem-form-vertices = Zähle die Knoten auf, etwa a b c.
problem-form-colours = Gib jedem Knoten eine Farbe, etwa a=1 b=2.
problem-form-cycle = Zähle die Knoten in der Reihenfolge des Kreises auf, etwa a b c.
problem-form-numbers = Zähle die gewählten Zahlen auf, etwa 3 + 5.
problem-form-values = Gib jeder Variablen einen Wert, etwa x=2 y=-1.
problem-form-path = Zähle die Knoten des Weges samt beiden Enden auf, etwa a b c.

objection-misfit = Das ist kein Zertifikat für eine Instanz wie diese.
objection-formula = Diese Belegung macht die Formel falsch.
objection-part = Diese Belegung macht { $part } falsch und damit die Formel.
objection-clause = Kein Literal der Klausel { $number } ist wahr: { $clause }.
objection-constraint = Die Bedingung { $constraint } ist verletzt: Ihre linke Seite ergibt { $sum }.
objection-repeated = Der Knoten { $vertex } kommt zweimal vor.
objection-too-few = Das ist eine Clique, aber der Größe { $size }. Verlangt ist mindestens { $k }.
objection-too-many = Das ist eine Knotenüberdeckung, aber der Größe { $size }. Erlaubt ist höchstens { $k }.
objection-no-arrow = Keine Kante führt von { $from } nach { $to }.
objection-no-edge = Keine Kante verbindet { $from } und { $to }.
objection-uncovered = Die Kante { $from } - { $to } ist nicht überdeckt: Keines ihrer Enden ist gewählt.
objection-same-colour = Eine Kante verbindet { $from } und { $to }, und beide haben dieselbe Farbe.
objection-colours = Nachbarn sind verschieden gefärbt, aber die Zahl der Farben ist { $colours }. Erlaubt ist höchstens { $k }.
objection-unvisited = Der Kreis lässt { $vertex } aus.
objection-no-cycle = Das sind zu wenige Knoten für einen Kreis, der keine Kante zweimal benutzen darf.
objection-cost = Das ist ein Hamiltonkreis, aber mit der Kante zurück zum Anfang kostet er { $cost }. Erlaubt ist höchstens { $bound }.
objection-foreign = Die Zahl { $number } steht nicht in der Liste. Nenne die Zahlen selbst, nicht ihre Positionen.
objection-overused = Die Zahl { $number } wird öfter genommen, als sie in der Liste steht ({ $available }).
objection-sum = Die Summe ist { $sum }, nicht { $target }.
objection-start = Der Weg muss bei { $vertex } beginnen.
objection-end = Der Weg muss bei { $vertex } enden.

instance-not-a-language = Das ist eine Instanz eines Entscheidungsproblems und beschreibt keine Sprache.
    .help = Wende `nerode solve`, `verify`, `reduce`, `info` oder `export` darauf an.
instance-mistyped-problem = Die erste Zeile nennt kein Problem.
    .help = Meintest du `{ $name }`?
instance-missing-problem = Die erste Zeile nennt kein Problem.
    .help = Beginne mit einem von { $names }.
instance-bare-graph = Ein DIMACS-Graph sagt nicht, was gefragt ist.
    .help = Setze Zeilen wie `clique` und `k: 3` darüber, oder gib `nerode solve` oder `verify` die Optionen `--problem clique --k 3`.
instance-too-long = Der Text ist länger als { $limit } MB, die Grenze für eine Instanz oder ein Zertifikat.
instance-too-many-names = Eine Instanz darf höchstens { $limit } Variablen, Knoten oder Zahlen haben.
instance-unknown-key = Diese Einstellung gibt es bei diesem Problem nicht.
    .help = Es gibt: { $keys }.
instance-missing-key = Dieses Problem braucht die Einstellung `{ $key }`.
    .help = Ergänze eine Zeile `{ $key }: …`.
instance-out-of-range = Eine Zahl darf hier höchstens den Betrag { $limit } haben.
instance-unknown-name = `{ $name }` gehört nicht zu den Knoten oder Variablen der Instanz.
    .help = Prüfe die Schreibweise, auch Groß- und Kleinschreibung.
instance-twice = `{ $name }` ist zweimal angegeben.
    .help = Behalte eine der beiden Angaben.
instance-not-cnf = Das ist nicht in konjunktiver Normalform.
    .help = Schreibe je Zeile eine Klausel wie `x | ~y`. Das Problem `sat` nimmt jede Formel.
instance-wide-clause = Diese Klausel hat { $literals } Literale, und 3-SAT erlaubt drei.
    .help = Das Problem `cnf-sat` nimmt Klauseln jeder Länge.
instance-needs-arrow = Dieser Graph ist gerichtet.
    .help = Schreibe `a -> b`, oder `a <-> b` für eine Kante in jede Richtung.
instance-needs-dash = Dieser Graph ist ungerichtet.
    .help = Schreibe `a - b`. Pfeile gehören zu `directed-hamilton`, `hamilton-costs` und `reachability`.
instance-loop = Eine ungerichtete Kante verbindet zwei verschiedene Knoten.
instance-two-costs = Diese Kante hat schon andere Kosten.
instance-count = Die Kopfzeile kündigt { $declared } Klauseln oder Kanten an, aber die Datei hat { $found }.
    .help = Ist die Datei vollständig, so korrigiere die Kopfzeile.
instance-other-format = Dieses DIMACS-Format passt nicht zum Problem.
    .help = `p cnf` gehört zu `cnf-sat` und `3-sat`, `p edge` zu den Problemen auf Graphen.
instance-no-value = `{ $name }` hat keinen Wert.
    .help = Gib einen an, auch wenn es auf ihn nicht ankommt: `{ $name }=1`.
instance-expected-name = Hier wird ein Name erwartet.
    .help = Namen bestehen aus Buchstaben, Ziffern, _ ' und Punkten. Der einer Variablen beginnt mit einem Buchstaben.
instance-expected-number = Hier wird eine natürliche Zahl erwartet.
instance-expected-operand = Hier wird eine Variable, ~ oder ( erwartet.
instance-expected-connective = Hier wird ein Junktor erwartet.
    .help = Schreibe & für und, | für oder, -> und <->.
instance-expected-edge = Hier wird eine Kante oder eine Einstellung erwartet.
    .help = Schreibe `a - b`, `a -> b` oder `name: wert`. Ein Knoten ohne Kanten gehört in `vertices:`.
instance-expected-cost = Die Kante braucht Kosten.
    .help = Schreibe `a - b: 4`.
instance-expected-no-cost = Nur die Kanten von `hamilton-costs` haben Kosten.
instance-expected-term = Hier wird eine ganze Zahl, eine Variable oder ein Term wie 2x erwartet.
instance-expected-relation = Hier wird eines der Zeichen <=, >=, =, < und > erwartet.
    .help = Schreibe je Zeile eine lineare Bedingung wie `x + 2y <= 3`.
instance-expected-yes-or-no = Hier wird `yes` oder `no` erwartet.
instance-expected-header = Über der Zeile `p …` dürfen nur das Problem, seine Einstellungen und Kommentare stehen.
instance-expected-dimacs-edge = Hier wird eine Kante wie `e 1 2` erwartet.
instance-expected-truth-value = Hier wird ein Wahrheitswert erwartet: 1 oder 0.
instance-expected-value = Hier wird ein Name mit seinem Wert erwartet, etwa `a=1`.
instance-expected-end = Hier sollte die Zeile enden.
