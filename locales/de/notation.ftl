## Any kind

notation-blank = hier steht noch nichts
    .help = Schreib einen Automaten, einen Ausdruck oder eine Grammatik. Zeilen mit // am Anfang sind nur Kommentare.
notation-missing-kind = die erste Zeile muss sagen, was hier steht
    .help = Beginne mit einem dieser Wörter: { $kinds }.
notation-mistyped-kind = diese Art gibt es nicht
    .help = Meinst du { $kind }?
notation-second-kind = die Art steht nur einmal da, in der ersten Zeile
    .help = Schieb die Zeile nach oben oder lösche sie. Eine Datei enthält ein Objekt.
notation-mistyped-key = die Angabe „{ $key }“ gibt es nicht
    .help = Meinst du { $suggestion }?
notation-unknown-key = für { $kind } gibt es keine Angabe „{ $key }“
    .help = Möglich sind: { $keys }. Ein Kommentar beginnt mit //.
notation-missing-colon = zu einer Angabe gehört ein Doppelpunkt
    .help = Schreib „{ $key }:“ vor den Wert.
notation-unknown-value = diesen Wert kann { $key } nicht haben
    .help = Möglich sind: { $choices }.
notation-conflicting-setting = { $key } ist zweimal angegeben, mit verschiedenen Werten
    .help = Lösche eine der beiden Zeilen.
    .related = die erste Angabe
notation-unclosed-quote = dieses Anführungszeichen wird nicht geschlossen
    .help = Ein Symbol in Anführungszeichen schreibst du als 'if', das Zeichen selbst als '\''.
notation-unclosed-bracket = diese Klammer wird nicht geschlossen
    .help = Ergänze { $closing } an ihrem Ende.
notation-bad-separator = Listen werden durch Leerzeichen oder Kommas getrennt
    .help = Schreib sie so: a, b, c
notation-epsilon-in-alphabet = das leere Wort ist kein Symbol
    .help = Nimm es aus der Liste; in Regeln darf es trotzdem stehen.
notation-foreign-symbol = { $symbol } gehört nicht zum Alphabet { $alphabet }
    .help = Verwende die Symbole des Alphabets; das leere Wort ist ε oder eps.
notation-too-many-symbols = es gibt mehr als { $limit } verschiedene Symbole
    .help = Verwende ein kleineres Alphabet.
notation-too-many-rules = die Regeln enthalten zusammen mehr als { $limit } Symbole
    .help = Verwende weniger oder kürzere Regeln.
notation-too-many-errors = nur die ersten { $limit } Fehler werden gezeigt

## Finite automata

automaton-not-a-rule = das ist weder eine Regel noch eine Angabe
    .help = Eine Regel sieht so aus: q0, a -> q1
automaton-expected-comma = nach dem Zustand muss ein Komma stehen
    .help = Schreib: q0, a -> q1
automaton-expected-label = das gelesene Symbol fehlt
    .help = Es steht nach dem Komma: q0, a -> q1. Das leere Wort ist ε oder eps, ein Strich ist '|'.
automaton-expected-arrow = der Pfeil und der Folgezustand fehlen
    .help = Schreib: q0, a -> q1
automaton-expected-state = hier muss der Name eines Zustands stehen
    .help = Verwende Buchstaben, Ziffern und _ wie in q1 oder Klammern wie in {"{"}q0,q1{"}"}.
automaton-expected-equals = der Folgezustand fehlt
    .help = Schreib: δ(q0, a) = q1
automaton-comma-in-label = eine Regel hat nur ein Komma
    .help = Trenne mehrere Symbole durch | wie in q0, a|b -> q1. Das Symbol Komma ist ','.
automaton-after-target = nach dem Folgezustand sollte die Regel enden
    .help = Schreib eine Regel pro Zeile. Ein NEA trennt mehrere Ziele durch | wie in q0, a -> q1 | q2.
automaton-missing-start = es gibt keinen Startzustand
    .help = Nenne ihn in einer Zeile wie: start: q0
automaton-several-starts = ein DEA hat nur einen Startzustand
    .help = Behalte einen davon. Nur ein NEA darf mehrere haben.
    .related = der erste Startzustand
automaton-epsilon-move = ein DEA hat keine ε-Übergänge
    .help = Lass die Regel ein Symbol lesen. Nur ein NEA kommt ohne aus.
automaton-word-label = ein DEA liest immer genau ein Symbol
    .help = Für „a oder b“ schreib a|b. Ein Wort braucht Zwischenzustände. Längere Symbole gibst du unter alphabet: an.
automaton-choice = { $state } hat zwei Übergänge mit { $symbol }
    .help = Ein DEA hat höchstens einen. Lösche oder ändere einen davon.
    .related = der andere Übergang
automaton-no-final = es gibt keinen Endzustand, also wird kein Wort akzeptiert
    .help = Nenne die Endzustände in einer Zeile wie: final: q1
automaton-unreachable = { $state } ist vom Start aus nicht erreichbar
    .help = Ergänze eine Regel, die dorthin führt, oder entferne den Zustand.
automaton-missing-moves = { $state } hat keinen Übergang mit { $symbols }{ $others ->
        [0] {""}
        [one] ; auch einem weiteren Zustand fehlen Übergänge
       *[other] ; auch { $others } weiteren Zuständen fehlen Übergänge
    }
    .help = Ein Wort, das einen fehlenden Übergang braucht, wird abgelehnt. Ergänze die Regel, wenn du das nicht willst.
automaton-typo = { $state } und { $suggestion } sind verschiedene Zustände
    .help = Meinst du { $suggestion }?
automaton-undeclared = { $state } steht nicht unter states:
    .help = Ergänze den Zustand dort oder berichtige den Namen.
automaton-set-as-name = { $state } wird als Name eines einzigen Zustands gelesen
    .help = Zu seinen Elementen kommst du mit: -> { $targets }

## Grammars

grammar-not-a-rule = das ist weder eine Regel noch eine Angabe
    .help = Eine Regel sieht so aus: S -> aSb | ε
grammar-missing-left = der Regel fehlt die linke Seite
    .help = Schreib eine Variable vor den Pfeil. Die Regel darüber setzt du mit | am Zeilenanfang fort.
grammar-no-variable-on-left = auf dieser linken Seite steht keine Variable
    .help = Verwende einen Großbuchstaben oder nenne den Namen unter variables:.
grammar-empty-alternative = hier fehlt eine rechte Seite
    .help = Schreib ε oder eps für das leere Wort. Das Symbol | schreibst du als '|'.
grammar-second-arrow = eine Regel hat nur einen Pfeil
    .help = Schreib eine Regel pro Zeile und trenne ihre rechten Seiten durch |.
grammar-expected-variable = hier muss der Name einer Variablen stehen
    .help = Schreib ihn wie S, A1, Expr oder <stmt>.
grammar-missing-start = es gibt keine Startvariable
    .help = Beginne mit einer Regel für sie, etwa S -> aSb, oder nenne sie in einer Zeile wie: start: S
grammar-several-starts = eine Grammatik hat nur eine Startvariable
    .help = Behalte eine. Eine Regel wie S -> A | B führt zu mehreren.
grammar-variable-and-terminal = { $name } ist zugleich Variable und Terminal
    .help = Benenne die Variable um oder streiche sie aus den Terminalen.
grammar-undefined = für die Variable { $variable } gibt es keine Regel
    .help = Ergänze eine. Soll es ein Terminal sein, nenne es unter terminals:.
grammar-mistyped = für die Variable { $variable } gibt es keine Regel
    .help = Meinst du { $suggestion }?
grammar-glued = { $variable } wird hier als eine Variable gelesen
    .help = Zwei Symbole schreibst du getrennt: { $apart }
grammar-unreachable = { $variable } ist von der Startvariablen aus nicht erreichbar
    .help = Verwende sie auf einer rechten Seite oder entferne sie. Start ist die linke Seite der ersten Regel.
grammar-not-generating = aus { $variable } lässt sich kein Wort ableiten, Regeln damit sind also nutzlos
    .help = Ergänze eine Regel, die die Rekursion beendet, etwa { $variable } -> ε.
grammar-empty-language = die Sprache ist leer: Keine Ableitung aus { $variable } endet je in einem Wort
    .help = Eine Rekursion braucht einen Basisfall: eine Regel, auf deren rechter Seite nur Terminale oder ε stehen.

## Pushdown automata

pda-not-a-rule = das ist weder eine Regel noch eine Angabe
    .help = Eine Regel sieht so aus: q0, a, Z -> q1, AZ
pda-left-fields = vor dem Pfeil stehen der Zustand, die Eingabe und was vom Keller genommen wird
    .help = Schreib: q0, a, Z -> q1, AZ. Mit ε wird nichts gelesen oder entnommen.
pda-right-fields = nach dem Pfeil stehen der Folgezustand und was auf den Keller gelegt wird
    .help = Schreib: q0, a, Z -> q1, AZ. Mit ε wird nichts abgelegt.
pda-empty-field = hier fehlt etwas
    .help = Schreib ε oder eps für „nichts“. Die Symbole Komma und Strich sind ',' und '|'.
pda-never-pushed = { $symbol } liegt nie im Keller, also greift diese Regel nie
    .help = Der Keller beginnt mit Z oder wie unter stack: angegeben. Ist { $word } ein einziges Symbol, nenne es unter stack: oder stack-alphabet:.
pda-ignored-finals = beim Akzeptieren mit leerem Keller spielen Endzustände keine Rolle
    .help = Lösche die Zeile oder schreib accept-by: final-state oder accept-by: both.
pda-never-empty = dieser Kellerautomat akzeptiert nur mit leerem Keller, aber keine Regel entfernt das unterste Symbol
    .help = Ergänze eine Regel wie q, ε, Z -> q, ε oder akzeptiere mit Endzustand, etwa durch: final: q

## Turing machines

tm-fields = eine Regel nennt Zustand und gelesenes Zeichen, dann Folgezustand, geschriebenes Zeichen und Bewegung
    .help = Schreib: q0, a -> q1, b, R. Für Regeln, die entweder schreiben oder bewegen, setze convention: erk-priese.
tm-fields-write-or-move = bei erk-priese schreibt eine Regel, oder sie bewegt den Kopf
    .help = Mit q0, a -> q1, b schreibst du b, mit q0, a -> q1, R gehst du nach rechts.
tm-empty-field = hier fehlt etwas
    .help = Eine Regel nennt, was sie liest und schreibt, auch wenn es das Blank ist. Das Symbol Komma ist ','.
tm-entries = die Maschine hat { $tapes ->
        [one] ein Band
       *[other] { $tapes } Bänder
    }, dieses Feld aber { $found ->
        [one] einen Eintrag
       *[other] { $found } Einträge
    }
    .help = Schreib einen Eintrag pro Band oder setze tapes: { $found }. Längere Symbole gibst du unter tape-alphabet: an.
tm-move = das ist keine Kopfbewegung
    .help = Schreib L, R oder N für „stehen bleiben“.
tm-epsilon = ein Bandfeld ist nie leer: Es enthält ein Symbol oder das Blank
    .help = Das Blank ist { $blank }. Jedes andere Symbol liest du mit other, und same lässt es stehen.
tm-tapes = die Zahl der Bänder muss zwischen 1 und { $limit } liegen
    .help = Schreib zum Beispiel: tapes: 2
tm-blank = das Blank ist ein einzelnes Symbol
    .help = Schreib zum Beispiel: blank: _
tm-blank-in-alphabet = das Blank { $blank } kann kein Eingabesymbol sein
    .help = Nimm es aus dem Alphabet oder wähle ein anderes Blank, etwa mit: blank: B
tm-final-and-reject = { $state } kann nicht zugleich akzeptieren und ablehnen
    .help = Streiche den Zustand aus einer der beiden Listen.
tm-never-on-tape = { $symbol } steht nie auf dem Band, also greift diese Regel nie
    .help = Es ist kein Eingabesymbol, und keine Regel schreibt es. Das Blank ist { $blank }.
tm-leaves-halt = diese Regel greift nie: Die Maschine hält, sobald sie in { $state } ist
    .help = Lösche die Regel oder halte in einem eigenen Zustand.
tm-godel-word = ab hier ist das nicht das Gödelwort einer Tabelle
    .help = Z beginnt eine Zeile, S einen Eintrag, und alle Zeilen sind gleich lang. Ein Eintrag ist ein vorhandener Zustand und dann λ, ρ oder a mit einem vorhandenen Symbol: ZS||λS||λZS0a0S||λ
tm-godel-number = das ist nicht die Gödelzahl einer Maschine
    .help = Sie muss ein Produkt der ersten Primzahlen mit Exponenten von 1 bis 7 sein, das ein Gödelwort ergibt.
tm-beside-code = das steht schon in code:
    .help = Ein Code ist eine ganze erk-priese-Maschine mit einem Band. Lösche diese Zeile oder den Code.
tm-no-halt = keine Regel führt in den Haltezustand h, also wird kein Wort akzeptiert
    .help = Ende mit einer Regel wie: q1, # -> h, #

## Files

file-not-found = { $path }: Diese Datei gibt es nicht. Prüfe den Namen und den Ordner.
file-denied = { $path }: Du darfst diese Datei nicht lesen. Prüfe die Zugriffsrechte.
file-is-folder = { $path }: Das ist ein Ordner. Nenne eine Datei darin.
file-too-large = { $path }: Die Datei ist größer als die erlaubten { $limit } MB.
file-binary = { $path }: Das ist keine Textdatei. Speichere sie als reinen Text.
file-unreadable = { $path }: Die Datei lässt sich nicht lesen: { $cause }
