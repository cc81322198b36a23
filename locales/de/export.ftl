cli-help-export = Ein Objekt im Format eines anderen Programms ausgeben
cli-help-export-file = Die Maschine, der Ausdruck oder die Grammatik; - liest die Standardeingabe
cli-help-export-format = Das Format
cli-examples-export =
    nerode export examples/ends-in-ba.dfa --format jff
    nerode export examples/anbn.grammar --format jff

## What an export to JFLAP changes

export-start = Ein Startzustand kommt hinzu, denn JFLAP kennt nur eine Art zu starten.
export-bracket = JFLAP hält [ für den Anfang eines Bereichs, deshalb steht dieses Symbol als Bereich [[-[] da.
export-by-empty-stack = Wenn JFLAP fragt, wie dieser Kellerautomat akzeptiert, wähle „Empty Stack“.
export-by-final-state = JFLAP kann nicht Endzustand und leeren Keller zugleich verlangen, deshalb steht ein neuer Endzustand für beides.
export-tape = JFLAP startet auf dem ersten Symbol eines beidseitigen Bands. Zusätzliche Zustände bilden das Band dieser Maschine nach.
export-wildcards = Regeln für „other“ sind Symbol für Symbol ausgeschrieben.
export-operators = JFLAP kennt weder Komplement noch Schnitt, deshalb ist dies ein anderer Ausdruck für dieselbe Sprache.
export-as-automaton = In JFLAPs Ausdrücken gibt es weder ∅ noch die Symbole + * ( ) ! λ ε, deshalb ist dies ein endlicher Automat für die Sprache.
export-set = JFLAP kennt keine Mengen, deshalb ist dies ein Automat oder eine Grammatik für die Sprache.
export-renamed = Für JFLAP umbenannt: { $names }

## What stops it

export-long-symbol = In JFLAP ist ein Symbol ein einziges gewöhnliches Zeichen, { $symbol } ist keines. Ersetze es durch eines.
export-reserved = { $symbol } hat hier in JFLAP eine eigene Bedeutung und kann in keinem Wort vorkommen. Ersetze es durch ein anderes Symbol.
export-too-many-names = JFLAP benennt Variablen, Keller- und Bandsymbole mit je einem Zeichen, das reicht hier für { $limit }. Bei einer Grammatik hilft vielleicht: nerode convert --to simplified
export-too-many-tapes = JFLAP hat höchstens { $limit } Bänder. Versuch es mit: nerode convert --to single-tape
