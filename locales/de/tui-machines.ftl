## Commands

tui-command-space-time = Im Lauf: Raum-Zeit-Diagramm
tui-command-deepening = Im Lauf: iterative Tiefensuche
tui-command-go-to = Im Lauf: zu Schritt Nummer … springen
tui-command-over = Im Lauf: Teil eines Flussdiagramms überspringen
tui-command-next-break = Im Lauf: zum nächsten Haltepunkt
tui-command-previous-break = Im Lauf: zum vorigen Haltepunkt
tui-command-faster = Im Lauf: schneller abspielen
tui-command-slower = Im Lauf: langsamer abspielen
tui-command-breakpoint = Haltepunkt in der Zeile: Regel, Zustand, keiner
tui-command-growth = Gemessene Schritte und Felder zeigen
tui-command-enumerate = Sprache durch Dovetailing aufzählen
tui-command-to-tm = Umwandeln: Turingmaschine
tui-command-to-one-way = Umwandeln: Turingmaschine mit Halbband
tui-command-to-single-tape = Umwandeln: Turingmaschine mit nur einem Band
tui-command-to-erk-priese = Umwandeln: Turingmaschine nach Erk und Priese
tui-notice-machines-only = Das geht nur bei einer Turingmaschine.
tui-notice-no-number = Gib den Schritt als Zahl ein, etwa 1000.
tui-notice-no-growth = Noch ist nichts gemessen. { $key } misst eine Turingmaschine beim Bewerten.
tui-notice-break-rule = ● Läufe halten nach einer Regel aus Zeile { $line }. Noch mal { $key }: im Zustand.
tui-notice-break-state = ◆ Läufe halten im Zustand aus Zeile { $line }. Noch mal { $key }: nicht halten.
tui-notice-break-none = Zeile { $line } hat jetzt keinen Haltepunkt mehr.
tui-notice-converted = Diese umgewandelte Kopie wird nicht gespeichert. Esc führt zu deinem Text.

## The workbench

tui-kind-tm = Turingmaschine
tui-kind-flow = Flussdiagramm
tui-kind-set = Menge
tui-pane-converted = Umgewandelte Kopie
tui-convert-try = öffnet eine Kopie, die du schrittweise laufen lassen kannst
tui-table-tm-legend = → Start  * Ende  ✗ nein
tui-prompt-several = Kommas trennen mehrere Eingaben.
tui-go-to-title = Zu einem Schritt springen
tui-go-to-placeholder = Zahl eingeben
tui-go-to-note = Enter springt dorthin. Der Anfang ist Schritt 0.
tui-growth-title = Schritte und Felder nach Länge der Eingabe
tui-offer-growth = Wachstum
tui-tests-no-rule = abgelehnt: keine Regel
tui-tests-hangs = hängt
tui-tests-endless = hält nie
tui-tests-running = läuft noch
tui-tests-wanted = verlangt: { $output }

## A run

tui-run-tape = Band
tui-run-state = Zustand
tui-run-form = Satzform
tui-run-cell = Feld { $cell }
tui-run-cells = { $count ->
    [one] 1 Feld
   *[other] { $count } Felder
    }
tui-run-speed = { $steps }/s
tui-run-in-part = in { $part }
tui-run-rule-at = { $rule } an Stelle { $place }
tui-run-wanted-output = Die Aufgabe verlangt die Ausgabe { $output }.
tui-run-not-as-expected = Die Aufgabe verlangt etwas anderes.
tui-legend-over = überspringen
tui-legend-next-break = weiter
tui-legend-deepening = Tiefensuche
tui-legend-go-to = zu Schritt
tui-legend-faster = schneller
tui-legend-space-time = Raum-Zeit
tui-legend-breakpoint = Haltepunkt

## Figures

tui-pane-space-time = { $tapes ->
    [one] Raum und Zeit
   *[other] Raum und Zeit: Band { $tape }
    }
tui-space-time-scale = Zeile: { $steps ->
    [one] 1 Schritt
   *[other] { $steps } Schritte
    } · Spalte: { $cells ->
    [one] 1 Feld
   *[other] { $cells } Felder
    }
tui-space-time-closer = vergrößern
tui-space-time-further = verkleinern
tui-space-time-go = zu diesem Schritt
tui-rounds-position = Runde { $round } von { $rounds }
tui-rounds-round = Runde
tui-pane-deepening = Iterative Tiefensuche: { $word }
tui-deepening-round = Diese Runde beginnt von vorn und probiert jede Folge von Wahlen bis zur Tiefe { $depth }. So hält kein endloser Zweig sie auf. { $count ->
    [one] Es gibt eine.
   *[other] Es gibt { $count }.
    }
tui-deepening-open = läuft weiter
tui-deepening-dead = endet erfolglos
tui-pane-dovetailing = Aufzählung durch Dovetailing
tui-dovetailing-round = Runde k lässt die ersten k Wörter je k Schritte laufen. So hält kein endloser Lauf die anderen auf. Hier ist k = { $round }.
tui-dovetailing-listed = Bisher aufgezählt:
tui-dovetailing-accepted = akzeptiert in Schritt { $steps }
tui-dovetailing-rejected = abgelehnt in Schritt { $steps }

## The notation in the help

tui-notation-tm-final = erreicht die Maschine einen dieser Zustände, akzeptiert sie
tui-notation-tm-rule = lies in p ein a: geh nach p, schreib b und rück nach rechts (L, R oder N); passt keine Regel, lehnt die Maschine ab
tui-notation-tm-blank = _ ist das Leerzeichen; „blank:“ nennt ein anderes
tui-notation-tm-reject = optional: in diesen Zuständen lehnt die Maschine ab
tui-notation-tm-wildcards = lies jedes Zeichen ohne eigene Regel; schreib das gelesene zurück
tui-notation-tm-tapes = dann steht überall ein Eintrag je Band: p, a _ -> q, a a, R R
tui-notation-tm-tape = optional: das Band hat ein linkes Ende
tui-notation-tm-convention = ein Halbband; oder erk-priese: Start auf #w# mit dem Kopf auf dem letzten #, Halt in h
tui-notation-tm-erk-priese = bei erk-priese bewegt eine Regel den Kopf oder schreibt, nie beides
tui-notation-flow = eine Turingmaschine nach Erk und Priese, aus Schritten zusammengesetzt
tui-notation-flow-node = eine Marke und ihre Schritte: L und R bewegen, ein Zeichen wird geschrieben
tui-notation-flow-arrow = steht der Kopf auf a, schreib b und mach bei loop weiter
tui-notation-flow-jump = passt kein Pfeil, hält die Maschine
tui-notation-flow-search = nach rechts bis zum nächsten #; L_# läuft nach links
tui-notation-flow-remember = merk dir jedes andere Zeichen als x; der Schritt x schreibt es
tui-notation-flow-else = wenn kein anderer Pfeil passt
tui-notation-flow-library = eingebaute Teile: ein Wort kopieren, nach links oder rechts schieben
tui-notation-flow-power = ein Schritt mehrmals
tui-notation-flow-halt = halten und akzeptieren, halten und ablehnen
tui-notation-flow-part = ein eigener Teil; sein Name ist dann ein Schritt
tui-notation-set-alphabet = diese Buchstaben sind Zeichen, alle anderen Variablen
tui-notation-set = ein Muster und eine Bedingung; Zahlen beginnen bei 0
tui-notation-set-words = eine Wortvariable und ihr Spiegelbild
tui-notation-set-exponents = Exponenten dürfen Terme sein
tui-notation-set-logic = verknüpfen Bedingungen
tui-notation-set-counts = wie oft a in w vorkommt, und die Länge von w
tui-notation-set-numbers = ein Rest, und ob n eine Primzahl ist
tui-notation-set-factors = ebenso „starts with“ und „contains“
tui-notation-set-union = die Vereinigung zweier Mengen
