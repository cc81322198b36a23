## Facts about a grammar

structure-yes = ja
structure-unknown = unbekannt
structure-none = keine
structure-rule-in-line = { $rule } (Zeile { $line })
structure-broken-by = nein, wegen { $rule }
structure-type = Chomsky-Typ
structure-type-is =
    { $number ->
        [3] 3 (rechtslinear)
        [2] 2 (kontextfrei)
        [1] 1 (nichtverkürzend)
       *[0] 0 (unbeschränkt)
    }
structure-type-not = nicht { $number }, wegen { $rule }
structure-context-sensitive = Kontextsensitiv
structure-noncontracting = Nichtverkürzend
structure-cnf = Chomsky-Normalform
structure-gnf = Greibach-Normalform
structure-nullable = Nullbare Variablen
structure-useless = Nutzlose Variablen
structure-barren =
    { $count ->
        [one] { $variables } erzeugt kein Wort
       *[other] { $variables } erzeugen kein Wort
    }
structure-unreachable =
    { $count ->
        [one] { $variables } wird in keiner Ableitung eines Worts erreicht
       *[other] { $variables } werden in keiner Ableitung eines Worts erreicht
    }
structure-ambiguous = Mehrdeutig
structure-ambiguous-word = ja, { $word } hat zwei Linksableitungen:
structure-unambiguous-up-to = nicht bei Wörtern bis zur Länge { $length }
structure-empty = Leere Sprache
structure-not-empty = nein, { $start } erzeugt ein Wort
structure-empty-no-rule = ja, die Startvariable { $start } hat keine Regel
structure-empty-barren = ja, jede Regel von { $start } enthält eine Variable, die kein Wort erzeugt
structure-finite = Endliche Sprache
structure-infinite = nein, { $variable } erzeugt sich selbst mit Zeichen daneben

## Facts about a PDA

structure-acceptance = Akzeptiert mit
structure-by-final-state = Endzustand
structure-by-empty-stack = leerem Keller
structure-by-both = Endzustand und leerem Keller zugleich
structure-deterministic = Deterministisch
structure-conflicts = nein, er hat die Wahl zwischen
structure-two-starts = den Startzuständen { $first } und { $second }
structure-choice = { $first } und { $second }

## Conversions and operations without a result

structure-refused-exhausted = Das Ergebnis bräuchte mehr Arbeit, als das Budget erlaubt.
structure-refused-not-context-free = Diese Konstruktion braucht eine kontextfreie Grammatik, in der jede linke Seite eine einzelne Variable ist.
structure-refused-self-embedding =
    Die Grammatik ist selbsteinbettend: { $variable } erzeugt sich selbst mit Zeichen auf beiden Seiten, ihre Sprache ist also nicht unbedingt regulär.
    Kein Verfahren entscheidet das für jede solche Grammatik. Rechtslineare, linkslineare und alle anderen Grammatiken ohne Selbsteinbettung lassen sich umwandeln.
structure-refused-stack =
    Der Kellerautomat kann beliebig viele Symbole ablegen und beim Abbauen weiterlesen, seine Sprache ist also nicht unbedingt regulär.
    Kein Verfahren entscheidet das für jeden Kellerautomaten. In eine Grammatik lässt er sich immer umwandeln.
structure-refused-complement =
    Die kontextfreien Sprachen sind nicht unter Komplement abgeschlossen.
    Gib die Sprache als endlichen Automaten, als Ausdruck oder als Grammatik ohne Selbsteinbettung an.
structure-refused-intersection =
    Die kontextfreien Sprachen sind nicht unter Schnitt abgeschlossen: Der Schnitt von aⁿbⁿc* und a*bⁿcⁿ ist aⁿbⁿcⁿ.
    Gib eine der beiden als endlichen Automaten, als Ausdruck oder als Grammatik ohne Selbsteinbettung an.
structure-refused-difference =
    Die kontextfreien Sprachen sind nicht unter Differenz abgeschlossen, außer wenn eine reguläre Sprache abgezogen wird.
    Gib die zweite Sprache als endlichen Automaten, als Ausdruck oder als Grammatik ohne Selbsteinbettung an.
structure-refused-machine = Die Sprache einer Turingmaschine muss nicht kontextfrei sein, und kein Programm kann feststellen, ob sie es ist. Sie lässt sich nur in eine Grammatik vom Typ 0 und in andere Maschinen umwandeln.
structure-refused-set = Diese Menge ist nicht offensichtlich regulär oder kontextfrei, deshalb gibt es keinen Automaten und keine Grammatik dafür. Wörter prüfen und vergleichen kannst du trotzdem.

## Turing machines and sets

structure-convention = Konvention
structure-tapes = Bänder
structure-one-way = { $count }, einseitig unendlich
structure-two-way = { $count }, beidseitig unendlich
structure-tape-alphabet = Bandalphabet
structure-with-blank = { $symbols }, mit dem Blank { $blank }
structure-class = Klasse
structure-set-regular = regulär
structure-set-context-free = kontextfrei
structure-set-other = nicht offensichtlich regulär oder kontextfrei
structure-code-not-standard = Nur eine Turingmaschine der Konvention erk-priese mit einem einseitigen Band hat ein Gödelwort. Wandle sie zuerst mit --to erk-priese um.
structure-code-nondeterministic = Nur eine deterministische Maschine hat ein Gödelwort. nerode info zeigt die Regeln, die konkurrieren.
structure-code-too-long = Das Gödelwort ist länger als die erlaubten { $limit } Zeichen. Verwende eine kleinere Maschine.
