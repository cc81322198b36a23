## Shared by the kinds on words

words-spelling = Schreibe das leere Wort als ε oder eps.
words-no-option = Das ist keine der Möglichkeiten. Schreibe eine von { $options }.
words-too-long = Wähle ein Wort mit höchstens { $limit } Zeichen.
words-needs-language = Diese Art Arbeitsblatt braucht eine Sprache, und ein Mealy- oder Moore-Automat hat keine.
words-needs-machine = Diese Art Arbeitsblatt braucht eine Maschine. Beginne den Text mit `dfa`, `nfa`, `pda` oder `tm`.
words-needs-grammar = Diese Art Arbeitsblatt braucht eine Grammatik.

## Chains of steps

chain-at = { $step ->
    [0] Am Anfang, { $link }: { $reason }
    *[other] Schritt { $step }, zu { $link }: { $reason }
    }
chain-too-long = Das ist zu lang zum Prüfen. Schreibe höchstens { $links } Schritte mit je höchstens { $bytes } Bytes.
chain-repeated = Es hat sich nichts geändert, und das tut hier keine Regel.
chain-two-steps = Das sind zwei Schritte auf einmal. Wende immer nur eine Regel an.
chain-unfounded = Das folgt aus nichts, was davor lesbar ist.

## Computations

kind-computation = Rechnungen
    .task = Schreibe die Rechnung der Maschine auf dem gegebenen Wort auf, Konfiguration für Konfiguration.
    .hint = Suche in jeder Konfiguration die anwendbaren Regeln. Gibt es mehrere, so überlege, welche noch zum Akzeptieren führen kann.
computation-shape-finite = Eine Konfiguration ist (Zustand, Rest der Eingabe), etwa (q, ab) oder (q, ε).
computation-shape-pda = Eine Konfiguration ist (Zustand, Rest der Eingabe, Keller), das oberste Zeichen zuerst: (q, ab, AZ).
computation-shape-tm = Eine Konfiguration ist (Zustand, Band), das Feld unter dem Kopf in eckigen Klammern: (q, ab[b]a). Ein einseitiges Band schreibst du ab seinem linken Ende, und mehrere Bänder trennst du mit Kommas.
computation-directions = Trenne die Konfigurationen mit |- oder Zeilenumbrüchen. Kann die Maschine das Wort akzeptieren, so ende dort, wo sie akzeptiert; sonst erst, wenn keine Regel mehr passt.
computation-prompt = Die Rechnung auf { $word }
computation-unreadable = Das ist keine Konfiguration der Maschine. Prüfe den Namen des Zustands, die Zeichen und die Zahl der Teile; ein Band braucht den Kopf in eckigen Klammern.
computation-start = So startet die Maschine nicht. { $part ->
    [input] Das ganze Wort ist noch zu lesen.
    [stack] Sieh dir den anfänglichen Keller an.
    [tape] Sieh nach, wo Wort und Kopf zu Beginn stehen.
    *[state] Sieh dir den Zustand an.
    }
computation-step = Von { $before } führt keine Regel dorthin. { $part ->
    [input] Prüfe den Rest der Eingabe: Eine Regel nimmt vorne weg, was sie liest.
    [stack] Prüfe den Keller: Eine Regel ersetzt, was sie entnimmt, und das oberste Zeichen steht vorne.
    [tape] Prüfe das Band: Was wird geschrieben, und wohin geht der Kopf?
    *[state] Prüfe den neuen Zustand.
    }
computation-halted = In { $before } passt keine Regel, also folgt darauf nichts.
computation-dead-end = Hierher kommt die Maschine zwar, aber von hier geht keine akzeptierende Rechnung weiter. Wähle anders.
computation-unfinished = Die Rechnung ist noch nicht zu Ende. Mach bei deiner letzten Konfiguration weiter.

## Derivations and ambiguity

kind-derivation = Ableitungen
    .task = Leite das gegebene Wort in der Grammatik ab, Regel für Regel.
    .hint = Skizziere zuerst den Ableitungsbaum: Welchen Teil des Wortes muss jede Variable liefern?
derivation-directions = Beginne mit der Startvariablen und wende in jedem Schritt eine Regel an. Trenne die Satzformen mit => oder Zeilenumbrüchen.
derivation-prompt = { $order ->
    [leftmost] Eine Linksableitung von { $word }
    [rightmost] Eine Rechtsableitung von { $word }
    *[any] Eine Ableitung von { $word }
    }
derivation-foreign = „{ $symbol }“ ist weder Variable noch Terminal der Grammatik.
derivation-start = Eine Ableitung beginnt mit der Startvariablen allein.
derivation-step = Keine Regel macht das aus { $before }. Ein Schritt ersetzt eine linke Seite und übernimmt alles andere.
derivation-out-of-order = Eine Regel tut das zwar, aber nicht mit der Variablen, die in { $before } am weitesten { $order ->
    [rightmost] rechts
    *[leftmost] links
    } steht.
derivation-dead-end = Die Grammatik erlaubt diese Satzform, aber { $word } lässt sich daraus nicht mehr ableiten. Wähle anders.
derivation-unfinished = Die Ableitung ist noch nicht bei { $word } angekommen.
derivation-order-needs-cfg = Links- und Rechtsableitungen gibt es nur in kontextfreien Grammatiken. Entferne diesen Schlüssel.
kind-ambiguity = Mehrdeutigkeit
    .task = Zeige, dass die Grammatik mehrdeutig ist: Gib ein Wort und zwei verschiedene Linksableitungen dafür an.
    .hint = Suche zwei Regeln derselben Variablen, die zum selben Wort führen können.
ambiguity-word = Ein Wort mit zwei Ableitungsbäumen
ambiguity-first = Eine Linksableitung dafür
ambiguity-second = Eine andere Linksableitung dafür
ambiguity-underivable = Die Grammatik leitet { $word } gar nicht ab.
ambiguity-one-tree = { $word } hat nur einen Ableitungsbaum und damit nur eine Linksableitung.
ambiguity-same = Das ist dieselbe Ableitung wie die erste. Irgendwo müssen die beiden verschiedene Regeln verwenden.

## Words inside and outside

kind-members = Wörter innerhalb und außerhalb
    .task = Gib Wörter an, die in der Sprache liegen, und solche, die nicht darin liegen.
    .hint = Baue Schritt für Schritt ein Wort der Sprache. Ändere dann ein Zeichen und prüfe, ob es noch dazugehört.
members-directions = Schreibe verschiedene Wörter über { $alphabet }, in jeden Eintrag eines. Das leere Wort ist ε oder eps.
members-least = Jedes hat mindestens die Länge { $least }.
members-shortest = Gib die kürzesten solchen Wörter an, in beliebiger Reihenfolge; unter gleich langen darfst du wählen.
members-title = Wörter in der Sprache (in) und außerhalb (out)
members-in = in der Sprache
members-out = nicht darin
members-twice = { $word } hast du schon angegeben.
members-both = Du hast { $word } auf beiden Seiten eingetragen. Entscheide dich für eine.
members-short = { $word } hat die Länge { $length }, verlangt ist aber mindestens { $least }.
members-outside = { $word } liegt nicht in der Sprache.
members-inside = { $word } liegt in der Sprache.
members-long = { $word } steht auf der richtigen Seite, aber du hast ein kürzeres Wort ausgelassen.
members-needs-count = Gib mit `inside`, `outside` oder beiden an, wie viele Wörter verlangt sind.

## Separating words

kind-separate = Trennende Wörter
    .task = Die beiden Sprachen sind verschieden. Gib ein Wort an, das in genau einer liegt, und sage, in welcher.
    .hint = Geh die Wörter der Länge nach durch und prüfe jedes auf beiden Seiten.
separate-first = Die erste Sprache
separate-second = Die zweite Sprache
separate-word = Ein Wort, das in genau einer der beiden liegt
separate-shortest-word = Ein kürzestes Wort, das in genau einer der beiden liegt
separate-side = Welche enthält es?
separate-both = { $word } liegt in beiden Sprachen.
separate-neither = { $word } liegt in keiner der beiden Sprachen.
separate-long = { $word } trennt sie, aber ein kürzeres Wort tut das auch.
separate-other-side = { $word } trennt sie, liegt aber nicht in dieser Sprache.

## Finding a bug

kind-bug = Fehlersuche
    .task = Eine Zeile hindert die Maschine daran, die gegebene Sprache zu akzeptieren. Finde ein Wort, bei dem sie irrt, und berichtige die Zeile.
    .hint = Überlege, was jeder Zustand wissen soll. Prüfe dann jede Regel daran.
bug-directions = Eine Zeile ist fehlerhaft. Schreibe, was an ihrer Stelle stehen soll, oder -, um sie zu streichen. Du darfst auch die ganze berichtigte Maschine aufschreiben.
bug-machine = Die Maschine
bug-language = Die Sprache, die sie akzeptieren soll
bug-word = Ein Wort, bei dem die Maschine irrt
bug-line = Die fehlerhafte Zeile
bug-mended = Die berichtigte Zeile
bug-rightly-accepted = Die Maschine akzeptiert { $word }, und das zu Recht.
bug-rightly-rejected = Die Maschine lehnt { $word } ab, und das zu Recht.
bug-other-line = Keine Änderung eines Zustands oder Zeichens in dieser Zeile berichtigt die Maschine. Verfolge den Lauf auf deinem Wort: Wo kommt er zuerst vom Weg ab?
bug-still-accepts = Mit dieser Änderung akzeptiert die Maschine { $word }, das nicht in der Sprache liegt.
bug-still-rejects = Mit dieser Änderung lehnt die Maschine { $word } ab, das in der Sprache liegt.
bug-other-kind = Die berichtigte Maschine muss von derselben Art sein: `{ $kind }`.

## Chomsky types

kind-chomsky = Chomsky-Typen
    .task = Gib die engste Klasse an, in der die Grammatik liegt, und eine Regel, die sie aus der nächstengeren ausschließt.
    .hint = Sieh dir zuerst die linken Seiten an und vergleiche dann die Längen. Eine einzige Regel kann eine Klasse ausschließen.
chomsky-directions = Beurteile die Regeln, wie sie dastehen, nicht die Sprache. Kontextsensitive und monotone Grammatiken dürfen S → ε enthalten, wenn die Startvariable S auf keiner rechten Seite steht.
chomsky-class = Die erste dieser Klassen, in der die Grammatik liegt
chomsky-rule = Eine Regel, die sie aus der Klasse davor ausschließt
chomsky-name = { $class ->
    [right-linear] rechtslinear
    [context-free] kontextfrei
    [context-sensitive] kontextsensitiv
    [noncontracting] monoton
    *[unrestricted] unbeschränkt
    }
chomsky-definition = { $name } ({ $class ->
    [right-linear] Typ 3: A → wB, A → w
    [context-free] Typ 2: A → α
    [context-sensitive] Typ 1: uAv → uαv, α ≠ ε
    [noncontracting] Typ 1: α → β, |α| ≤ |β|
    *[unrestricted] Typ 0
    })
chomsky-no-rule = davor gibt es keine Klasse
chomsky-too-narrow = Mindestens eine Regel ist nicht { $definition }.
chomsky-too-wide = Die Grammatik liegt schon in einer Klasse davor.
chomsky-nothing-narrower = Vor den rechtslinearen Grammatiken kommt keine Klasse, also ist keine Regel schuld.
chomsky-needs-rule = Die Klasse vor deiner ist „{ $name }“. Nenne eine Regel, die nicht dazu passt.
chomsky-rule-fits = Diese Regel wäre in einer Grammatik erlaubt, die { $definition } ist.

## Gödel words

kind-godel = Gödelwörter
    .task = Schreibe das Gödelwort der Maschine auf.
    .hint = Schreibe die Regeln zuerst als Tabelle, mit einer Zeile je Zustand und einer Spalte je Zeichen.
godel-directions = Schreibe die Tabelle Zeile für Zeile, mit Z vor jeder Zeile und S vor jeder Zelle. Eine Zelle ist der Folgezustand und dann λ (links), ρ (rechts) oder a mit dem zu schreibenden Zeichen. Zahlen sind Striche | oder 0. Wo eine Regel fehlt, bleiben Zustand und Zeichen. Du darfst l für λ und r für ρ tippen und Leerzeichen und Zeilenumbrüche einfügen.
godel-numbering = Zustände: { $states }; Halten ist 0. Zeichen: { $symbols }.
godel-prompt = Das Gödelwort
godel-cell = Die Zelle für ({ $state }, { $symbol }) lautet S{ $cell }. { $reason }
godel-no-cell = Die Zelle für ({ $state }, { $symbol }) fehlt.
godel-next = Sie muss mit der Nummer des Folgezustands beginnen, in Strichen oder als 0.
godel-action = Der Folgezustand stimmt, aber nicht, was die Maschine tut: Sie geht (λ, ρ) oder schreibt (a).
godel-symbol = Nach dem a steht die Nummer des geschriebenen Zeichens, in Strichen oder als 0.
godel-frame = Die Zellen stimmen, aber das Wort braucht genau { $rows } Zeilen, die mit Z beginnen, mit je { $cells } Zellen, die mit S beginnen.
godel-needs-standard = Ein Gödelwort hat nur eine deterministische Turingmaschine mit `convention: erk-priese` und einem einseitigen Band.

## Multiple choice

kind-choice = Abschluss und Entscheidbarkeit
    .task = Sage zu jeder Aussage, ob sie stimmt, und wähle das Argument, das sie klärt.
    .hint = Eine wahre Aussage braucht eine Konstruktion oder ein Verfahren, eine falsche ein Gegenbeispiel oder einen Widerspruch.
choice-directions = Wähle die Antworten mit ihren Buchstaben.
choice-with-reasons = Eine Begründung zählt nur zusammen mit der richtigen Antwort.
choice-question = { $number }. { $text }
choice-reason = Warum?
choice-several = (Wähle alles, was zutrifft.)
choice-true = Wahr
choice-false = Falsch
choice-no-option = Das ist keine der Möglichkeiten. Wähle aus { $options }.
choice-only-one = Wähle hier genau eine Möglichkeit.
choice-wrong = Nicht ({ $option }). { $why }
choice-more = Nichts von deiner Wahl ist falsch, aber eine richtige Möglichkeit fehlt.
choice-needs-options = Gib mindestens zwei Möglichkeiten an und markiere mindestens eine mit `right = true`.
choice-right-why = Nur eine falsche Möglichkeit wird erklärt. Entferne diesen Schlüssel oder `right`.
choice-is-several = Mehr als eine Möglichkeit ist richtig. Entferne diesen Schlüssel.
choice-untranslated = In `{ $key }` fehlt das Deutsche zu „{ $english }“. Ergänze es neben dem Englischen, als de.text oder de.why.
choice-handout-readable = In der Tabelle [given] dieser Arbeitsblätter können Studierende die richtigen Antworten lesen, weil die Bewertung sie braucht: { $exercises }. Gib für benotete Arbeiten stattdessen das leere Formular aus `nerode learn ID --print` aus.
