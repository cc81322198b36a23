cli-help-export = Ein Diagramm, einen Ableitungsbaum, eine Rechnung als LaTeX oder eine Datei für JFLAP ausgeben
cli-help-export-file = Die Maschine, der Ausdruck oder die Grammatik; - liest die Standardeingabe
cli-help-export-format = Das Format
cli-help-export-word = Das Wort, dessen Ableitungsbaum gezeichnet oder dessen Rechnung mit latex ausgegeben wird
cli-help-export-standalone = Ein ganzes Dokument für pdflatex ausgeben (tikz, latex)
cli-help-export-width = Ein Zustandsdiagramm möglichst in diese Breite einpassen (text)
cli-help-export-steps = Höchstens so viele Schritte ausgeben, sonst 1000 (latex)
cli-help-export-rightmost = Die Rechtsableitung statt der Linksableitung ausgeben (latex)
cli-examples-export =
    nerode export examples/ends-in-ba.dfa --format text
    nerode export examples/palindromes.pda --format tikz --standalone
    nerode export examples/anbn.grammar --format svg --word aabb
    nerode export examples/ends-in-ba.dfa --format latex --word abba
    nerode export examples/anbn.grammar --format jff

## Pictures and LaTeX

export-idle-option = { $option } bewirkt bei diesem Format nichts. Es gilt für: { $formats }
export-latex-needs-word = --format latex gibt eine Rechnung oder Ableitung aus und braucht dazu ein Wort: Ergänze --word W. Ein Diagramm für LaTeX bekommst du mit --format tikz.
export-grammar-needs-word = Das Bild einer Grammatik ist der Ableitungsbaum eines Worts: Ergänze --word W. Nur eine rechtslineare Grammatik wird als Automat gezeichnet.
export-word-needs-grammar = Nur eine kontextfreie Grammatik hat Ableitungsbäume. Lass --word weg für das Diagramm, oder nimm --format latex für die Rechnung.
export-no-tree = Diese Grammatik ist nicht kontextfrei und hat deshalb keine Ableitungsbäume. Eine Ableitung bekommst du mit --format latex --word W.
export-no-automaton = Für diese Sprache liegt kein endlicher Automat auf der Hand, also gibt es nichts zu zeichnen. Versuch es mit: nerode convert --to pda
export-set-has-no-steps = Eine Menge macht keine Schritte. Wandle sie erst mit nerode convert in eine Maschine oder Grammatik um.
export-too-many = Dieses Format zeichnet höchstens { $moststates } Zustände und { $mostedges } Kanten, die Maschine hat { $states } und { $edges }. --format dot hat keine Grenze.
export-too-large = Das Bild würde zu groß. Kürze die Namen und Beschriftungen, oder nimm --format dot.
export-tree-too-large = Der Ableitungsbaum hat mehr als { $most } Knoten oder ist zu groß für dieses Format. Wähle ein kürzeres Wort.
export-crowded = Das Diagramm ist so dicht, dass sich manche Beschriftungen oder Kanten berühren. Graphviz kann es vielleicht besser: --format dot
export-cut = Die Ausgabe endet nach Schritt { $shown } von { $steps }. --steps erlaubt mehr, soweit TeX sie fassen kann.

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
