drill-title = { $kind } · Stufe { $level }, Nr. { $seed }
drill-unknown-id = Es gibt keine Trainingsaufgabe `{ $id }`. Schreib drill-ART-STUFE-STARTWERT, etwa drill-dfa-2-17, mit einer Art aus `nerode drill --list` und einer Stufe von 1 bis 3.

kind-dfa = Einen DEA bauen
    .task = Gib einen DEA für die Wörter an, die eine oder zwei Bedingungen an Anfang, Ende, Teilwörter oder Anzahlen erfüllen.
kind-nfa = Einen NEA bauen
    .task = Gib einen NEA mit wenigen Zuständen an, der raten muss, wo ein Muster beginnt.
kind-regex = Einen Ausdruck angeben
    .task = Gib einen regulären Ausdruck für die Wörter an, die eine oder zwei Bedingungen erfüllen.
kind-grammar = Eine Grammatik angeben
    .task = Gib eine kontextfreie Grammatik für eine Sprache in Mengenschreibweise an.
kind-pda = Einen Kellerautomaten bauen
    .task = Gib einen Kellerautomaten für eine Sprache in Mengenschreibweise an.

## Reguläre Sprachen

drill-regular-task =
    Gib einen { $answer ->
        [nfa] NEA
        [regex] regulären Ausdruck
       *[dfa] DEA
    } für die Wörter w über { $alphabet } an, die { $which } erfüllen:
    { $conditions }

    Zum Beispiel gehört { $inside } zur Sprache, { $outside } dagegen nicht. Das leere Wort gehört { $empty ->
        [in] dazu
       *[out] nicht dazu
    }.
drill-meet-one = diese Bedingung
drill-meet-both = beide Bedingungen
drill-meet-either = mindestens eine dieser Bedingungen
drill-meet-just-one = genau eine dieser Bedingungen
drill-starts = w beginnt mit { $word }.
drill-ends = w endet auf { $word }.
drill-ends-otherwise = w endet nicht auf { $word }.
drill-contains = w enthält { $word } als zusammenhängendes Teilwort.
drill-avoids = w enthält { $word } nicht als zusammenhängendes Teilwort.
drill-at = w hat mindestens { $place } Zeichen, und das { $place ->
        [2] zweite
        [3] dritte
       *[4] vierte
    } ist { $symbol }.
drill-from-end = w hat mindestens { $place } Zeichen, und das { $place ->
        [2] vorletzte
        [3] drittletzte
        [4] viertletzte
       *[5] fünftletzte
    } ist { $symbol }.
drill-apart = Irgendwo in w { $gap ->
        [1] folgt auf das Zeichen { $first } ein beliebiges Zeichen
       *[other] folgen auf das Zeichen { $first } erst { $gap } beliebige Zeichen
    } und dann { $second }.
drill-followed = Auf jedes Vorkommen von { $word } in w folgt unmittelbar { $symbol }. Das gilt auch, wenn es keines gibt.
drill-length = Die Länge von w
drill-count = Die Anzahl der Zeichen { $symbol } in w
drill-even = { $number } ist gerade (auch 0 ist das).
drill-odd = { $number } ist ungerade.
drill-divisible = { $number } ist durch { $modulus } teilbar (auch 0 ist das).
drill-remainder = { $number } lässt bei Division durch { $modulus } den Rest { $remainder }.
drill-at-least = { $number } ist mindestens { $count }.
drill-at-most = { $number } ist höchstens { $count }.
drill-exactly = { $number } ist genau { $count }.

drill-memory-prefix = Solange das Wort noch mit { $word } beginnen kann, zähle mit, wie viel davon gelesen ist; danach ändert sich die Antwort nicht mehr.
drill-memory-suffix = Merk dir das längste Anfangsstück von { $word }, auf das die bisherige Eingabe endet.
drill-memory-factor = Merk dir das längste Anfangsstück von { $word }, auf das die bisherige Eingabe endet, bis es einmal ganz vorkam.
drill-memory-place = Zähle die ersten { $place } Zeichen mit; danach ändert sich die Antwort nicht mehr.
drill-memory-last = Merk dir von den letzten { $count } Zeichen das, worauf es ankommt.
drill-memory-remainder = { $number } zählt nur mit ihrem Rest bei Division durch { $modulus }.
drill-memory-count = Zähle die Zeichen { $symbol }, aber nur so weit, wie es einen Unterschied macht.
drill-memory-owed = Merk dir, wie viel von { $word } gerade gelesen wurde. Ist es vollständig, darf nur { $symbol } folgen, und das Wort darf dort nicht enden.
drill-dfa-hint = Was muss der Automat über die bisherige Eingabe wissen? Leg für jede Antwort einen Zustand an.
drill-dfa-hint-product = Skizziere für jede Bedingung einen eigenen DEA und lass beide gleichzeitig laufen: Ein Zustand ist ein Paar.
drill-dfa-idea = Die Musterlösung ist der minimale vollständige DEA.
drill-dfa-idea-product = Die Musterlösung ist der minimierte Produktautomat.
drill-nfa-hint = Ein NEA muss nicht wissen, wo das entscheidende Stück beginnt. Er darf raten.
drill-nfa-hint-chain = Warte in einem Zustand mit Schleife und prüfe das Stück dann Zeichen für Zeichen. Darf danach noch etwas kommen?
drill-nfa-hint-union = Baue für jede Bedingung einen NEA und lass den Automaten zwischen beiden wählen.
drill-nfa-idea = Eine Schleife wartet den richtigen Moment ab, und eine Kette von Zuständen prüft das Muster. Wer falsch rät, bleibt stecken, und das schadet nicht.
drill-regex-hint = Schreib einige der kürzesten Wörter der Sprache auf. Was muss in allen vorkommen?
drill-regex-hint-parts = Schreib die Zeichen hin, die vorkommen müssen, und dann, was davor, dazwischen und danach stehen darf.
drill-regex-hint-union = Gib für jede Bedingung einen eigenen Ausdruck an und vereinige beide.
drill-regex-hint-automaton = Ausdrücke kennen kein „und“. Zeichne erst einen kleinen DEA und beschreibe dann seine Pfade oder eliminiere seine Zustände.
drill-regex-idea = Der Ausdruck nennt die Zeichen, die vorkommen müssen, und Sterne füllen die Lücken.
drill-regex-idea-automaton = Dieser Ausdruck entsteht durch Zustandselimination aus dem minimalen DEA. Deiner darf ganz anders aussehen.

## Kontextfreie Sprachen

drill-cf-task =
    Gib { $answer ->
        [pda] einen Kellerautomaten
       *[grammar] eine kontextfreie Grammatik
    } für diese Sprache an:
    {"  "}{ $set }
    { $note } Zum Beispiel gehört { $member } zur Sprache.
drill-cf-note-numbers = Exponenten sind ganze Zahlen ab 0.
drill-cf-note-mirror = w^R ist w rückwärts gelesen, und w darf leer sein.
drill-cf-in-step = Was ist das kürzeste Wort? Was kommt links und rechts hinzu, wenn n um 1 wächst?
drill-cf-surplus = Ordne zuerst einander zu, was zusammengehört. Was übrig bleibt, musst du nicht zählen.
drill-cf-sum = Teile den Block mit der Summe in zwei Stücke und ordne jedes einem anderen Block zu. Sind die Paare geschachtelt oder stehen sie nebeneinander?
drill-cf-mirror = Das erste Zeichen gleicht dem letzten, das zweite dem vorletzten und so weiter bis zur Mitte.
drill-cf-unequal = Ungleich heißt größer oder kleiner. Behandle die beiden Fälle getrennt.
drill-cf-between = Zu jedem Zeichen des ersten Blocks gehören einige des zweiten, und es müssen nicht jedes Mal gleich viele sein.
drill-cf-either = Das ist die Vereinigung zweier Sprachen. In jeder ist ein Block frei.
drill-grammar-hint = Eine Regel wie S → aSb erzeugt zusammengehörige Zeichen gleichzeitig, von außen nach innen.
drill-grammar-idea = Jede rekursive Regel erzeugt zusammengehörige Zeichen, sodass die Bedingung nach jedem Schritt gilt.
drill-pda-hint = Leg für jedes Zeichen, dem noch ein Partner fehlt, etwas in den Keller, und sorge mit den Zuständen für die Reihenfolge der Blöcke.
drill-pda-idea = Die Musterlösung führt im Keller eine Linksableitung dieser Grammatik aus: { $rules }. Ein Automat, der im Keller zählt, ist genauso gut.

## Die Kommandozeile

cli-help-drill = An einer neuen Aufgabe üben, erzeugt aus einem Startwert
cli-help-drill-kind = Was du üben willst (siehe --list); ohne Angabe dfa
cli-help-drill-level = Von 1 (Einstieg, die Vorgabe) bis 3 (Klausur)
cli-help-drill-seed = Dieselbe Zahl ergibt auf jedem Rechner dieselbe Aufgabe
cli-help-drill-list = Die Arten nennen, mit der Zahl deiner gelösten Trainingsaufgaben
cli-help-drill-print = Aufgabe und leeres Formular ausgeben, statt den Tutor zu öffnen
cli-help-drill-toml = Die Aufgabendatei ausgeben
cli-help-drill-solution = Die Musterlösung ausgeben
cli-examples-drill =
    nerode drill --list
    nerode drill dfa --level 2
    nerode drill nfa --seed 17 --print
    nerode drill regex --seed 17 --solution
cli-help-learn-print = Aufgabe und leeres Formular ausgeben, statt den Tutor zu öffnen
cli-help-handout-variants = Für jede Person in dieser Liste Formulare mit ihrer eigenen Variante jeder Trainingsaufgabe schreiben
cli-help-handout-solutions = Mit --variants: die Musterlösungen statt leerer Formulare schreiben
cli-help-grade-variants = Jede Person in dieser Liste nach ihrer eigenen Variante jeder Trainingsaufgabe bewerten
cli-help-new-kind = Für eine Aufgabe: ein Arbeitsblatt dieser Art anlegen
drill-unknown-kind = Die Art `{ $kind }` gibt es nicht. `nerode drill --list` nennt alle.
drill-unknown-kind-near = Die Art `{ $kind }` gibt es nicht. Meintest du `{ $near }`? `nerode drill --list` nennt alle.
drill-needs-seed = Die Lösung welcher Aufgabe? Gib mit --seed ihren Startwert an, die letzte Zahl ihrer ID.
drill-no-solution = { $id } hat keine Musterlösung.
drill-list-kind = Art
drill-list-title = Übt
drill-list-solved = Gelöst auf Stufe 1, 2, 3
drill-list-next = Fang an mit: nerode drill dfa --level 1
drill-form-grade = So prüfst du deine Antwort: nerode grade { $task } DATEI
drill-new-kind = --kind gehört zu `nerode new exercise` und nennt ein Arbeitsblatt: { $kinds }.

## Varianten

drill-variants-no-drill = Nur Trainingsaufgaben haben Varianten. Nenne mindestens eine, etwa drill-dfa-2-4711; die letzte Zahl ist ein Startwert, den du für dich behältst.
drill-variants-nobody = { $path } nennt niemanden. Schreib in jede Zeile einen Namen oder eine ID, oder gib die Bewertungstabelle von Moodle an.
drill-variants-twice = { $path }: „{ $name }“ steht zweimal in der Liste. Gib für Personen mit gleichem Namen ihre IDs an.
drill-variants-no-name = { $path }, Zeile { $line }: Das ist weder ein Name noch eine ID. Schreib je Zeile eine Person, mit Buchstaben oder Ziffern, höchstens { $limit } Bytes und ohne weitere Spalten.
drill-variants-too-many = { $path } nennt mehr als { $limit } Personen.
drill-variants-done = Gib jeder Person ihren Ordner und behalte den Startwert für dich. Zum Bewerten: nerode grade { $task } ABGABEN --variants { $list }
drill-form-student = Für { $student }. Schreib deine Antwort in diese Datei.
drill-variant-unlisted = Diese Abgabe passt zu niemandem auf der Liste oder zu mehreren, also ist ihre Variante unbekannt. Korrigiere die Liste oder benenne den Ordner wie dort.
drill-variant-foreign = Diese Antwort gehört zu einer anderen Variante: Sie trägt deren Kennung oder löst sie. Bewertet wurde sie nach deiner eigenen.
drill-shared-entry = { $name } = { $value }: { $reason }

## Der Tutor

tui-command-drills = Zwischen Aufgaben und Training (immer neue Aufgaben) wechseln
tui-footer-drills = Training
tui-footer-exercises = Aufgaben
tui-footer-level = Stufe
tui-drills = Training
tui-drills-no-match = Keine Art von Training passt. Esc löscht die Suche.
tui-drills-build = Zu einer Sprache konstruieren
tui-drills-worksheets = Arbeitsblätter
tui-drills-level = { $level ->
        [1] 1 Einstieg
        [2] 2 Übung
       *[3] 3 Klausur
    }
tui-drills-solved = Auf dieser Stufe gelöst: { $count }
tui-drills-chapter = Gehört zu: { $chapter }
tui-drills-open = öffnet eine neue Aufgabe
tui-drills-resume = setzt Nr. { $seed } fort
tui-drills-next = bringt dann die nächste
