## The notation of Mealy and Moore machines

transducer-not-a-mealy-rule = das ist keine Regel eines Mealy-Automaten
    .help = So liest du a und gibst x aus: q0, a -> q1, x oder q0, a/x -> q1. Das Symbol Schrägstrich ist '/'.
transducer-not-a-moore-rule = das ist keine Regel eines Moore-Automaten
    .help = Eine Regel sieht so aus: q0, a -> q1. Die Ausgaben gehören zu den Zuständen: output: q0/x, q1/y
transducer-missing-output = die Regel hat keine Ausgabe
    .help = Sie steht nach dem Folgezustand: q0, a -> q1, x. Für keine Ausgabe schreib ε oder eps.
transducer-not-an-output = hier müssen ein Zustand, ein Schrägstrich und seine Ausgabe stehen
    .help = Trenne die Zustände durch Kommas: output: q0/x, q1/eps
transducer-two-outputs = { $state } hat zwei verschiedene Ausgaben
    .help = Behalte eine davon.
transducer-several-starts = ein Mealy- oder Moore-Automat hat nur einen Startzustand
    .help = Behalte einen davon.
transducer-epsilon-move = ein Mealy- oder Moore-Automat hat keine ε-Übergänge
    .help = Lass die Regel ein Symbol lesen.
transducer-choice = zwei Regeln von { $state } passen zur Eingabe { $input }
    .help = Die Ausgabe muss eindeutig sein. Lösche oder ändere eine davon.
    .related = die andere Regel
transducer-no-output = { $state } hat keine Ausgabe und gibt deshalb nichts aus
    .help = Nenne sie in einer Zeile wie: output: { $state }/x

## Runs and comparisons

transducer-method = Bewiesen durch den gemeinsamen Lauf beider Automaten: Sie geben bei jeder Eingabe dasselbe aus.
transducer-refused = Ein Mealy- oder Moore-Automat beschreibt eine Funktion von Eingaben auf Ausgaben, hier wird aber eine Sprache gebraucht.

## The tutor

tui-kind-mealy = Mealy-Automat
tui-kind-moore = Moore-Automat
tui-notation-mealy-rule = lies in q0 ein a, geh nach q1 und gib x aus
tui-notation-mealy-slash = dasselbe mit der Ausgabe neben der Eingabe; eps gibt nichts aus
tui-notation-moore-output = was jeder Zustand beim Betreten ausgibt; die Ausgabe beginnt mit der des Startzustands
tui-notation-transducer-words = Ein- und Ausgaben dürfen Wörter sein; passt keine Regel, hält der Automat an
tui-notation-output-alphabet = legt Ausgabesymbole aus mehreren Zeichen fest
tui-run-all-read = Die Eingabe ist ganz gelesen.
tui-run-written = Ausgabe

## The commands

transducer-stops = Der Automat hält nach { $read } von { $length } Symbolen an: Keine Regel von { $state } passt zu { $rest }.
transducer-equal = Die Automaten berechnen dieselbe Funktion.
transducer-different = Die Automaten berechnen verschiedene Funktionen.
transducer-witness = Bei der Eingabe { $input } gibt { $first } { $one } aus, { $second } aber { $other }.
transducer-against-language = { $function } beschreibt eine Funktion von Eingaben auf Ausgaben, { $language } eine Sprache; das lässt sich nicht vergleichen. Vergleiche mit einem anderen Mealy- oder Moore-Automaten.
transducer-output-alphabet = Ausgabealphabet
transducer-first-outputs = Erste Ausgaben

## Exercises

transducer-wrong = Die Ausgabe stimmt noch nicht.
transducer-wrong-output = Bei der Eingabe { $input } gibt dein Automat { $found } aus, verlangt ist aber { $expected }.
transducer-reference-kind = `answer` und `language` passen nicht zusammen: Ein Mealy- oder Moore-Automat lässt sich nur mit einem anderen vergleichen.
transducer-starter-moore =
    Zustand, Eingabe -> Folgezustand
    output: Zustand/Wort, …
    Keine Ausgabe: eps
transducer-starter-mealy =
    Zustand, Ein -> Zustand, Aus
    Keine Ausgabe: eps
transducer-table-legend = → Start  / Ausgabe
