## Errors

regex-no-expression = der Ausdruck fehlt
    .help = Schreib ihn in eine eigene Zeile, etwa: (a|b)*ba
regex-nothing-before = vor „{ $operator }“ steht nichts
    .help = Auf beide Seiten gehört ein Ausdruck. Das leere Wort ist ε oder eps, das Symbol ist '{ $operator }'.
regex-nothing-after = nach „{ $operator }“ steht nichts
    .help = Schreib einen Ausdruck dahinter oder lösche das Zeichen. Das leere Wort ist ε oder eps.
regex-nothing-to-repeat = vor „{ $operator }“ steht nichts, was sich wiederholen lässt
    .help = Es gehört hinter ein Symbol oder eine Klammer: a{ $operator }, (ab){ $operator }. Ein beliebiges Wort ist Σ* oder \Sigma*.
regex-plus-is-union = in der Lehrbuch-Syntax ist + die Vereinigung, und hier folgt nichts
    .help = Schreib die andere Alternative dahinter. „Mindestens einmal“ ist ^+.
regex-dot-is-concatenation = in der Lehrbuch-Syntax verkettet ein Punkt zwei Ausdrücke, und hier fehlt einer
    .help = Für „ein beliebiges Symbol“ schreib Σ oder \Sigma, oder ergänze die Zeile: syntax: posix
regex-braces-are-counter = in der POSIX-Syntax geben geschweifte Klammern nach einem Ausdruck eine Anzahl an, wie in a{"{2,3}"}
    .help = Für eine Menge von Wörtern schreib (a|b) oder ergänze die Zeile: syntax: textbook
regex-empty-brackets = in diesen Klammern steht kein Ausdruck
    .help = Das leere Wort ist ε oder eps, die leere Sprache ∅ oder {"{}"}.
regex-unopened = zu dieser Klammer gibt es keine öffnende
    .help = Ergänze die öffnende Klammer oder lösche diese. Das Symbol ist '{ $bracket }'.
regex-mismatched = diese Klammer passt nicht zur offenen
    .help = Schließe jene zuerst mit { $expected }.
    .related = hier geöffnet
regex-stray-comma = ein Komma trennt Wörter nur in geschweiften Klammern
    .help = Für „a oder b“ schreib a|b. Das Symbol Komma ist ','.
regex-bad-exponent = nach ^ muss eine Zahl, + oder * stehen
    .help = Schreib a^3 für aaa und a* für beliebig viele. Variablen und Anker gibt es nicht.
regex-reversed-counter = mindestens { $min } und höchstens { $max } Wiederholungen gibt es nicht
    .help = Schreib die kleinere Zahl zuerst.
regex-bad-range = ein Bereich reicht von einem Zeichen aufwärts zu einem anderen
    .help = Schreib ihn wie a-z oder 0-9. Das Symbol Strich ist '-'.
regex-epsilon-in-class = in eckigen Klammern stehen Symbole, und das leere Wort ist keins
    .help = Schreib [ab]? oder (a|b|ε).
regex-unknown-escape = { $name } bedeutet hier nichts
    .help = Ein Backslash macht einen Operator zum Symbol, etwa \*. Eine Ziffer ist [0-9]. Lass nach Namen wie \Sigma oder \cup ein Leerzeichen.
regex-invisible = hier steht ein unsichtbares Zeichen ({ $code })
    .help = Lösche es. Solche Zeichen stammen oft aus kopiertem Text.
regex-count-too-large = mehr als { $limit } Wiederholungen lassen sich nicht angeben
    .help = Nimm eine kleinere Zahl oder * für beliebig viele.
regex-too-deep = der Ausdruck ist tiefer als { $limit } Ebenen verschachtelt
    .help = Schachtle weniger Klammern und Operatoren ineinander.
regex-too-large = ausgeschrieben hat der Ausdruck mehr als { $limit } Symbole und Operatoren
    .help = Verwende einen kürzeren Ausdruck oder ein kleineres Alphabet.

## Warnings

regex-line-break = diese Zeile wird mit der vorigen verkettet
    .help = Ist sie eine Alternative, beginne sie mit |. Ist das gewollt, beginne sie mit · oder verbinde die Zeilen.
regex-separator-in-class = in eckigen Klammern ist „{ $separator }“ ein Symbol
    .help = Für „a oder b“ schreib [ab]. Meinst du das Symbol, schreib '{ $separator }'.
regex-empty-range = kein Symbol des Alphabets { $alphabet } liegt in diesem Bereich
    .help = Verwende die Symbole des Alphabets.

## Notes on how the text was read

regex-long-exponent = das wird als { $count } Wiederholungen gelesen
    .help = Ist die letzte Ziffer ein Symbol, schreib { $split }.
regex-gathered-alphabet = das bezieht sich auf das Alphabet { $alphabet }, die im Ausdruck verwendeten Symbole
    .help = Ein anderes gibst du in einer Zeile an wie: alphabet: a b
regex-plus-as-union = + wird als Vereinigung gelesen (Lehrbuch-Syntax)
    .help = „Mindestens einmal“ ist ^+. Die Zeile „syntax: textbook“ oder „syntax: posix“ legt es fest.
regex-plus-as-repetition = + wird als „mindestens einmal“ gelesen (POSIX-Syntax), nicht als Vereinigung
    .help = Die Vereinigung ist |. Die Zeile „syntax: textbook“ oder „syntax: posix“ legt es fest.
regex-dot-as-concatenation = der Punkt wird als Verkettung gelesen (Lehrbuch-Syntax)
    .help = Für „ein beliebiges Symbol“ schreib Σ oder \Sigma, oder ergänze die Zeile: syntax: posix
regex-dot-as-any = der Punkt wird als „ein beliebiges Symbol“ gelesen (POSIX-Syntax)
    .help = Für eine Verkettung lass ihn weg oder ergänze die Zeile: syntax: textbook
regex-braces-as-set = die Klammern werden als Menge von Wörtern gelesen (Lehrbuch-Syntax)
    .help = Für eine Anzahl schreib a^{"{2,3}"} oder ergänze die Zeile: syntax: posix
regex-braces-as-counter = die Klammern werden als Anzahl von Wiederholungen gelesen (POSIX-Syntax)
    .help = Für eine Menge von Wörtern schreib (0|1) oder ergänze die Zeile: syntax: textbook
regex-zero-as-empty = 0 wird als leere Sprache ∅ gelesen, da es nicht zum Alphabet gehört
    .help = Meinst du ein Symbol, nimm eins aus dem Alphabet.
regex-one-as-epsilon = 1 wird als leeres Wort ε gelesen, da es nicht zum Alphabet gehört
    .help = Meinst du ein Symbol, nimm eins aus dem Alphabet.
