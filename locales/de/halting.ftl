# The reductions of the halting problem
halting-title-empty-input = Vom Halteproblem zur leeren Eingabe
halting-title-totality = Vom Halteproblem zur Totalität
halting-title-emptiness = Vom Halteproblem zum Leerheitsproblem
halting-title-equality = Vom Halteproblem zum Gleichheitsproblem
halting-question-empty-input = Hält M_w bei leerer Eingabe?
halting-question-totality = Hält M_w bei jeder Eingabe?
halting-question-emptiness = Ist die Sprache von M_w leer?
halting-question-equality = Hat M_w die Sprache einer Maschine, die jedes Wort akzeptiert?
halting-goal = Hält diese Maschine M bei Eingabe w = { $word }? Wir bauen eine Maschine M_w so, dass eine andere Frage das klärt: { $question }
halting-plan-empty-input = M_w schreibt w auf das leere Band und arbeitet dann wie M.
halting-plan-totality = M_w löscht ihre Eingabe, schreibt w und arbeitet dann wie M.
halting-plan-emptiness = M_w verwirft jede Eingabe außer w. Bei w lässt sie M laufen und akzeptiert, wenn M hält.
halting-plan-emptiness-looping = M_w läuft bei jeder Eingabe außer w endlos. Bei w lässt sie M laufen und akzeptiert, wenn M hält.
halting-plan-equality = M_w löscht ihre Eingabe, schreibt w, lässt M laufen und akzeptiert, wenn M hält.
halting-means-stopping = Halten heißt akzeptieren oder verwerfen, und ohne passende Regel verwirft eine Maschine.
halting-means-accepting = In dieser Konvention heißt Halten akzeptieren. Hängt eine Maschine oder fehlt ihr eine Regel, zählt das als endloser Lauf.
halting-stage-plan = Der Plan
halting-stage-erase = Die Eingabe löschen
halting-stage-write = w schreiben
halting-stage-compare = Die Eingabe mit w vergleichen
halting-stage-run = M laufen lassen
halting-stage-accept = Akzeptieren, wenn M hält
halting-stage-second = Die zweite Maschine
halting-stage-cases = Die beiden Fälle
halting-stage-conclusion = Der Schluss
halting-erase = M_w löscht zuerst ihre Eingabe. Von hier an tut sie dasselbe, egal was die Eingabe war.
halting-write = Diese Zustände schreiben { $word } und lassen den Kopf dort, wo M ihn beim Start erwartet. Das Wort steckt also in den Regeln von M_w, nicht in ihrer Eingabe.
halting-write-nothing = Das Wort ist leer, also gibt es nichts zu schreiben.
halting-compare = Diese Zustände vergleichen die Eingabe mit { $word } und verwerfen beim ersten Unterschied. Gibt es keinen, kehrt der Kopf an seinen Start zurück.
halting-compare-looping = Diese Zustände vergleichen die Eingabe von rechts mit { $word } und gehen beim ersten Unterschied in eine Endlosschleife. Gibt es keinen, kehrt der Kopf an seinen Start zurück.
halting-run = Jetzt sieht das Band aus wie beim Start von M mit { $word }. Die Regeln von M übernehmen, unverändert.
halting-accept = Die Frage gilt akzeptierten Wörtern, unsere aber dem Halten. Wo M verwerfen würde, akzeptiert M_w deshalb: Verwerfende Zustände werden Endzustände, und eine fehlende Regel führt in einen Endzustand.
halting-accept-nothing = In dieser Konvention akzeptiert eine Maschine, indem sie hält. Es muss also nichts dazukommen.
halting-second = Das Gleichheitsproblem fragt nach zwei Maschinen. Die zweite ist immer diese: Sie startet in einem Endzustand, ihre Sprache ist also Σ*.
halting-cases = Die Antwort für M_w verrät, ob M bei w hält, obwohl M beim Bau von M_w nie gelaufen ist.
halting-case-halts = Hier hält M nach { $steps ->
        [one] einem Schritt
       *[other] { $steps } Schritten
    }.
halting-case-loops = Hier hält M nachweislich nie.
halting-case-open = Ein kurzer Lauf zeigt nicht, welcher Fall hier vorliegt. Die Reduktion muss es nicht wissen.
halting-head-source = M bei w
halting-head-answer = Antwort
halting-halts = hält
halting-loops = hält nie
halting-then-halts = hält bei ε
halting-then-loops = hält bei ε nie
halting-then-total = hält immer
halting-then-nowhere = hält nie
halting-yes = ja
halting-no = nein
halting-conclusion = M_w lässt sich aus M und w berechnen, und die Antwort ist genau dann ja, wenn M bei w hält. Das Halteproblem ist also auf dieses Problem reduziert: Ein Entscheider dafür würde auch das Halteproblem entscheiden. Den gibt es nicht, also ist dieses Problem unentscheidbar.
halting-conclusion-negated = M_w lässt sich aus M und w berechnen, und die Antwort ist genau dann nein, wenn M bei w hält. Das Halteproblem ist also auf das Komplement des Leerheitsproblems reduziert: Ein Entscheider für Leerheit würde es mit vertauschten Antworten entscheiden. Leerheit ist also unentscheidbar und nicht einmal akzeptierbar.
halting-refused-no-machine = Diese Reduktion geht von einer Turingmaschine aus. Wandle zuerst in eine um (nerode convert --to tm).
halting-refused-symbol = Das Zeichen „{ $symbol }“ gehört nicht zum Eingabealphabet der Maschine. Wähle ein anderes Wort oder ergänze es bei „alphabet:“.
halting-refused-long = Wähle ein Wort mit höchstens { $limit } Zeichen.
halting-prompt = Das Wort w: Hält M dabei?
tui-command-reduce-empty-input = Halteproblem auf die leere Eingabe reduzieren
tui-command-reduce-totality = Halteproblem auf Totalität reduzieren
tui-command-reduce-emptiness = Halteproblem auf Leerheit reduzieren
tui-command-reduce-equality = Halteproblem auf Gleichheit reduzieren
cli-help-transform = Die Maschine bauen, die das Halteproblem auf ein anderes Problem reduziert
cli-help-transform-file = Die Turingmaschine M; - liest die Standardeingabe
cli-help-transform-to = Das Problem, auf das reduziert wird
cli-help-transform-word = Das Wort w, für das gefragt ist, ob M dabei hält
cli-help-transform-explain = Die Teile und den Schluss zeigen, als Kommentare über dem Ergebnis
cli-help-transform-format = Die Schritte in diesem Format zeigen
cli-examples-transform =
    nerode transform examples/finds-b.tm --to empty-input --word ab
    nerode transform examples/finds-b.tm --to emptiness --word aa --explain

# Counting
kind-counting = Wörter und Paare abzählen
    .task = Bestimme die Nummern der Wörter und Paare, und umgekehrt.
    .hint = Zähle zuerst ganze Blöcke: alle kürzeren Wörter oder alle Paare mit kleinerer Summe.
counting-directions = Schreibe Zahlen dezimal, ein Paar als (3, 4) und das leere Wort als ε oder eps.
counting-listing = Die Wörter über { $alphabet } sind nach Länge aufgelistet, gleich lange in dieser Reihenfolge der Zeichen: { $start }, … Die Position von ε ist { $first }.
counting-pairing = Die Cantorsche Paarungsfunktion gibt jedem Paar von Zahlen x, y ≥ 0 die Nummer c(x, y) = (x + y)(x + y + 1)/2 + { $last }.
counting-title = Hin und zurück
counting-asked = Gesucht
counting-value = Wert
counting-ask-position = Position von { $word }
counting-ask-word = Wort an Position { $position }
counting-ask-pair = Paar mit der Nummer { $code }
counting-is-at = An Position { $position } steht das Wort { $word }.
counting-is-code = { $code } ist die Nummer von { $pair }.
counting-far-off = Das liegt außerhalb des Teils der Liste, um den es geht.
counting-no-number = Schreibe eine ganze Zahl, etwa 12.
counting-no-pair = Schreibe zwei ganze Zahlen, etwa (3, 4).
counting-twice = Ein Eintrag steht doppelt in der Liste. Entferne einen.
counting-needs-words = Schreibe eine Liste von Wörtern über { $alphabet } mit je höchstens { $limit } Zeichen.
counting-needs-symbols = Schreibe 1 bis 10 Buchstaben oder Ziffern in ihrer Reihenfolge, etwa "abc".
counting-needs-first = Schreibe 0 oder 1, die Position von ε.
counting-needs-positions = Schreibe eine Liste von Zahlen von { $first } bis { $largest }, deren Wörter höchstens { $limit } Zeichen haben.
counting-needs-pairs = Schreibe eine Liste von Paaren wie [[1, 2], [4, 0]], mit Zahlen von 0 bis { $largest }.
counting-needs-numbers = Schreibe eine Liste von Zahlen von 0 bis { $largest }.
counting-needs-items = Es wird nichts gefragt. Fülle words, positions, pairs oder codes aus.

# Diagonalisation
kind-diagonal = Diagonalisierung
    .task = Baue ein Objekt D, das in keiner Zeile der Tabelle steht.
    .hint = Eine Spalte, in der D von einer Zeile abweicht, genügt, um diese Zeile auszuschließen.
diagonal-directions = Trage 0 oder 1 so ein, dass D von Zeile k in Spalte k abweicht, ab 0 gezählt.
diagonal-directions-any = Trage 0 oder 1 so ein, dass D keine der Zeilen ist. Nenne dann zu jeder Zeile eine Spalte, in der D von ihr abweicht.
diagonal-columns-numbers = Nenne eine Spalte mit ihrer Nummer.
diagonal-columns-words = Nenne eine Spalte mit ihrem Wort; das leere ist ε oder eps.
diagonal-sequences = Jede Zeile ist eine Folge aus Nullen und Einsen, jede Spalte eine Stelle darin.
diagonal-languages = Jede Zeile ist eine Sprache, und 1 heißt, dass das Wort der Spalte dazugehört. Die Wörter sind nach Länge geordnet, dann alphabetisch.
diagonal-machines = Jede Zeile ist eine Maschine. In Spalte k heißt 1, dass sie beim Code der Maschine Mk hält, und 0, dass sie nicht hält.
diagonal-object = Die neue Zeile
diagonal-where = Wo D abweicht
diagonal-row = Zeile
diagonal-column = Spalte
diagonal-beyond = Die Tabelle und D gehen ebenso unendlich weiter. In welcher Spalte weicht D sicher von { $row } ab?
diagonal-agrees = D stimmt in Spalte { $column } mit { $row } überein.
diagonal-is-row = D stimmt in jeder Spalte mit { $row } überein, steht also in der Tabelle.
diagonal-unsure = Dort wurde D ohne einen Blick auf { $row } ausgefüllt. Die beiden können also übereinstimmen.
diagonal-no-column = Diese Spalte gibt es in der Tabelle nicht.
diagonal-no-bit = Schreibe 0 oder 1.
diagonal-needs-rows = Schreibe eine Liste von Zeilen wie "0110", alle gleich lang, mit 2 bis { $limit } Ziffern 0 und 1.
diagonal-needs-square = Eine Diagonale braucht so viele Zeilen wie Spalten. Ändere die Zeilen oder setze any = true.
diagonal-full = Jede mögliche Zeile steht in der Tabelle. Entferne eine.
diagonal-needs-beyond = Schreibe die Nummer einer Zeile unterhalb der Tabelle, bis { $largest }. Das geht nicht zusammen mit any = true.

# Applying a reduction
kind-transformation = Reduktionen des Halteproblems
    .task = Sage für jedes Wort w, was M dabei tut und was die Maschine M_w tut. Ziehe dann den Schluss.
    .hint = Lass zuerst M von Hand auf w laufen. Der Rest der Zeile folgt daraus und aus der Beschreibung von M_w.
transformation-directions = Ein Lauf ist akzeptiert, verwirft oder endlos, die Antwort auf die Frage ja oder nein. In einer Datei ist run(w, x) der Lauf von M_w bei x.
transformation-directions-language = Eine Sprache ist alle (Σ*) oder eine Menge wie {"{"}ab{"}"} oder {"{}"}.
transformation-problem = H ist das Halteproblem und P das Problem, das fragt: { $question }
transformation-head-run = M_w bei { $input }
transformation-direction = Welche Reduktion ist der Schritt von M und w zu M_w? Sie muss ja in ja und nein in nein überführen.
transformation-p-to-h = von P auf H
transformation-h-to-p = von H auf P
transformation-complement-to-h = vom Komplement von P auf H
transformation-h-to-complement = von H auf das Komplement von P
transformation-conclusion = Was beweist sie?
transformation-decidable = P ist entscheidbar, denn M_w lässt sich immer bauen.
transformation-backwards = P ist unentscheidbar, denn ein Entscheider für H würde P entscheiden.
transformation-undecidable = P ist unentscheidbar, denn ein Entscheider für P würde H entscheiden.
transformation-never-known = P lässt sich für keine einzige Maschine beantworten.
transformation-wrong-source = So endet M bei { $word } nicht. Folge ihr, bis sie in einem Endzustand ist, eine Regel fehlt oder sie sich wiederholt.
transformation-wrong-stranger = Die Eingabe { $input } ist nicht w = { $word }. Kommt M überhaupt zum Laufen?
transformation-wrong-run = Hier startet M mit { $word } auf dem Band. Wie endet dieser Lauf, und was macht M_w daraus?
transformation-wrong-language = Das ist nicht die Menge der Eingaben, die M_w akzeptiert. Probiere w selbst und irgendeine andere Eingabe.
transformation-wrong-reply = Das passt nicht zu dem, was M_w tut. Die Frage lautet: { $question }
transformation-wrong-way = Eine Reduktion geht von dem Problem aus, dessen Instanzen sie bekommt. Welches Problem fragt nach einer Maschine und einem Wort?
transformation-wrong-side = Nimm ein Wort, bei dem M hält, H also ja sagt. Was sagt P über das zugehörige M_w?
transformation-why-not-decidable = M_w zu bauen formuliert die Frage nur um. Beantwortet ist sie damit nicht.
transformation-why-not-backwards = Ein Entscheider für H würde auch leichte Probleme entscheiden. Gegen P spricht das also nicht.
transformation-why-not-never = Die Tabelle beantwortet es für einige Maschinen. Unentscheidbar heißt, dass kein Verfahren für alle funktioniert.
transformation-no-fate = Schreibe akzeptiert, verwirft oder endlos.
transformation-no-reply = Schreibe ja oder nein.
transformation-no-language = Schreibe alle für Σ* oder zähle die Wörter auf, wie in {"{"}ab{"}"} oder {"{}"}.
transformation-needs-machine = Schreibe eine deterministische Turingmaschine, deren Eingabezeichen einzelne Buchstaben, Ziffern oder Striche sind.
transformation-needs-words = Nenne mindestens ein Wort w, etwa words = ["ab", "a"].
transformation-only-empty = Bei dieser Reduktion geht es nur um die leere Eingabe. Lass inputs weg.
transformation-open = Ein kurzer Lauf bei { $word } endet weder, noch ist er nachweislich endlos. Wähle ein anderes Wort.
