## Errors

set-expected-set = hier wird eine Menge erwartet
    .help = Schreib sie in geschweifte Klammern, etwa: {"{ a^n b^n | n >= 1 }"}
set-expected-set-operator = die Menge ist vollständig, aber der Text geht weiter
    .help = Verbinde zwei Mengen mit ∪ (union), ∩ (intersect) oder \ (minus).
set-expected-word = hier wird ein Symbol oder eine Wortvariable erwartet
    .help = Das leere Wort ist ε oder eps. Setz Symbole, die die Notation selbst braucht, in Anführungszeichen, etwa '(' oder '|'.
set-expected-symbol = es fehlt das Symbol, das gezählt werden soll
    .help = Schreib #a(w) oder |w|_a für die Anzahl der a in w.
set-expected-number = hier wird eine Zahl erwartet
    .help = Schreib eine Zahl, eine Variable, eine Länge wie |w| oder eine Anzahl wie #a(w).
set-expected-operator = so kann die Rechnung nicht weitergehen
    .help = Die Operatoren sind + - * / ^ und mod. Prüf auch die Klammern.
set-expected-exponent = der Exponent fehlt
    .help = Schreib a^3, a^n, a^(2n+1) oder a^*; das Spiegelbild von w ist w^R.
set-expected-relation = hier wird ein Vergleich erwartet
    .help = Schreib zum Beispiel: i < j, n != 2, n mod 3 = 1, n ≡ 1 (mod 3), n ist gerade oder prime(n)
set-expected-word-relation = das sagt noch nichts über das Wort aus
    .help = Mach weiter mit =, !=, in, beginnt mit, endet auf oder enthält.
set-expected-connective = so geht die Menge nicht weiter
    .help = Ein Strich | trennt das Muster von der Bedingung. Verbinde Bedingungen mit „und“, „oder“ oder einem Komma.
set-not-in-pattern = { $name } ist weder ein Symbol noch eine Variable des Musters
    .help = Jede Variable kommt vor dem Strich vor. Für „n = 2k für ein k“ schreib dort a^(2k), oder nimm n mod 2 = 0. Ein Symbol gehört in die Zeile alphabet:.
set-unknown-variable = hier gibt es keine Variable { $name }
    .help = Die Formel darf verwenden: { $known }
set-unknown-name = „{ $name }“ lässt sich hier nicht lesen
    .help = Die Funktionen sind len, min, max, ggT, kgV, abs, sqrt, log, bin und dec sowie floor und ceil eines Quotienten. Eine Variable ist ein Buchstabe.
set-word-as-number = { $name } ist ein Wort, wird aber als Zahl verwendet
    .help = Seine Länge ist |{ $name }|, die Anzahl seiner a ist #a({ $name }), und sein Wert als Binärzahl ist bin({ $name }).
set-number-as-word = { $name } ist eine Zahl, wird aber als Wort verwendet
    .help = Eine Variable im Exponenten ist eine Zahl. Gib dem Wort einen anderen Buchstaben, etwa w.
set-symbol-as-number = { $name } ist ein Symbol des Alphabets und kann deshalb keine Zahl sein
    .help = Wähl für die Variable einen Buchstaben außerhalb des Alphabets. Die Anzahl dieser Symbole in w ist #{ $name }(w).
set-foreign = { $symbol } gehört nicht zum Alphabet { $alphabet }
    .help = Ergänze es in der Zeile alphabet:, oder korrigiere es.
set-missing-alphabet = dafür braucht es ein Alphabet, und die Menge verrät nicht, welches
    .help = Füg eine Zeile hinzu wie: alphabet: a b
set-gathered-alphabet = die Zeile alphabet: fehlt, deshalb gilt { $alphabet } als Alphabet
    .help = Wenn Wörter auch andere Symbole enthalten dürfen, gib alle an, etwa: alphabet: a b c
set-not-one-word = das steht für viele Wörter, hier wird aber ein einzelnes gebraucht
    .help = Nimm eine Variable und sag, woher sie stammt: w in a*b
set-variable-in-choice = ein Teil mit Variablen kann hier nicht zur Auswahl stehen, einen Stern tragen oder angehängt werden
    .help = Schreib ein Muster mit Exponent, etwa (a^n b)^m, oder vereinige ganze Mengen mit ∪.
set-no-digits = die Ziffern des Alphabets passen nicht zu dieser Zahldarstellung
    .help = bin(w) liest die Symbole 0 und 1, dec(w) die Symbole 0 bis 9.
set-ambiguous-comma = es ist unklar, ob diese Schranken für beide Variablen gelten
    .help = Schreib 1 <= i <= 3 und 1 <= j <= 3, oder aber 1 <= i und j <= 3.
set-long-exponent = der Exponent endet vor diesem Zeichen
    .help = Setz einen längeren Exponenten in Klammern: a^(2*n), a^(n-1). Die ganze Potenz wiederholst du mit (a^2)*.
set-loose-remainder = mod gilt nur für diesen letzten Summanden
    .help = Sag mit Klammern, was du meinst: (i + j) mod 2 oder i + (j mod 2).
set-unusual-word-variable = { $name } gehört nicht zum Alphabet und steht deshalb für ein beliebiges Wort
    .help = Wenn es ein Symbol ist, ergänze es in der Zeile alphabet:. Gehört es zu einem Exponenten, setz diesen in Klammern.
set-invisible = hier steht ein unsichtbares Zeichen, { $code }
    .help = Lösch es, oder tipp die Zeile neu.
set-too-long = der Text ist länger als { $limit } Bytes
    .help = Beschreib die Wörter durch ein Muster, oder nimm einen regulären Ausdruck oder einen Automaten.
set-too-complex = das ist zu groß oder zu tief verschachtelt
    .help = Nimm kleinere Zahlen und weniger Klammern, oder teil es auf mehrere Mengen auf.

## Membership

set-member = Akzeptiert: Es liegt in der Menge.
set-member-with = Akzeptiert: Es liegt in der Menge, mit { $values }.
set-condition-fails = Abgelehnt: Es passt zum Muster, aber die Bedingung ist verletzt.
set-condition-fails-with = Abgelehnt: Es passt mit { $values } zum Muster, aber die Bedingung ist verletzt.
set-no-match = Abgelehnt: Es passt nicht zum Muster.
set-excluded = Abgelehnt: Es liegt in einer Menge, die abgezogen wird.
set-unknown = Unbekannt: Die Suche nach Werten für die Variablen wurde vor ihrem Ende abgebrochen.
