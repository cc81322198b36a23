## Clean-ups

cleanup-stage-generating = Variablen, aus denen ein Wort entsteht
cleanup-stage-reachable = Erreichbare Variablen
cleanup-stage-epsilon = ε-Regeln
cleanup-stage-units = Kettenregeln
cleanup-generating-first = Eine Variable nützt nur, wenn aus ihr ein Wort entsteht. Runde 1 findet { $new }, über rechte Seiten ohne Variablen: { $rules }.
cleanup-generating-round = Runde { $round } ergänzt { $new }, über rechte Seiten, deren Variablen alle schon gefunden sind: { $rules }.
cleanup-generating-done = Die nächste Runde bringt nichts Neues, aus { $set } entsteht also kein Wort. Jede Regel mit einer solchen Variable fällt weg, denn eine Ableitung mit ihr endet nie.
cleanup-generating-all = Aus jeder Variable entsteht ein Wort, also bleiben vorerst alle Regeln.
cleanup-empty-language = Keine Runde findet den Start { $start }. Die Sprache ist leer, also nützt keine Regel.
cleanup-reachable-first = Die Erreichbarkeit kommt danach, denn eine weggefallene Regel kann der einzige Weg zu einer Variable gewesen sein. Vom Start { $start } aus erreicht Runde 1 { $new }: { $rules }.
cleanup-reachable-round = Runde { $round } erreicht { $new }, in den Regeln der Variablen aus der vorigen Runde: { $rules }.
cleanup-reachable-done = Keine weitere Variable wird erreicht, also nutzt keine Ableitung aus { $start } etwas aus { $set }. Diese Regeln fallen weg, und alles Übrige ist nützlich.
cleanup-reachable-all = { $start } erreicht jede verbliebene Variable, also sind alle nützlich.
cleanup-now-useless = Dadurch ist { $set } nutzlos geworden, also fallen diese Regeln weg: { $old }.
cleanup-cut = { $rule } hat so viele nullbare Variablen, dass es zu viele Varianten gäbe. Die Regel wird zuerst zerlegt: { $new }.
cleanup-nullable-first = Eine Variable ist nullbar, wenn aus ihr ε entsteht. Runde 1 findet { $new }, über die ε-Regeln selbst: { $rules }.
cleanup-nullable-round = Runde { $round } ergänzt { $new }, über rechte Seiten aus lauter nullbaren Variablen: { $rules }.
cleanup-nullable-done = Die nächste Runde bringt nichts Neues, die Menge der nullbaren Variablen ist also { $set }.
cleanup-variants = In { $rule } darf jede nullbare Variable bleiben oder gleich wegfallen, statt später zu ε zu werden. Ohne ε und Regeln X → X ergibt das { $new }.
cleanup-epsilon-goes = { $rule } fällt weg: Wo die Variable vorkommt, leistet eine Variante ohne sie dasselbe.
cleanup-loop-goes = { $rule } ändert in einer Ableitung nichts und fällt weg.
cleanup-fresh-start = { $old } ist nullbar, also gehört ε zur Sprache und muss erhalten bleiben. Weil { $old } auf einer rechten Seite steht, übernimmt das ein neuer Start: { $new } → { $old } | ε.
cleanup-keep-epsilon = ε gehört zur Sprache. Der Start { $start } steht auf keiner rechten Seite und darf deshalb die Regel { $start } → ε haben, die dann nur dieses eine Wort liefert.
cleanup-units = Allein mit Kettenregeln erreicht { $head } die Variablen { $set }. { $head } übernimmt alle ihre anderen rechten Seiten und braucht dann keine Kettenregel mehr: { $new }.
cleanup-units-nothing = Allein mit Kettenregeln erreicht { $head } die Variablen { $set }. Dort gibt es keine andere rechte Seite, also bleibt { $head } ohne Regel.
cleanup-units-unreachable = Ohne die Kettenregeln erreicht der Start { $set } nicht, also fallen diese Regeln weg.
cleanup-simplified = Damit die Grammatik kleiner wird, fallen nutzlose Variablen weg, solche mit gleichen Regeln verschmelzen, und für bloße Abkürzungen werden ihre rechten Seiten eingesetzt.

## Normal forms

normal-stage-terminals = Variablen für Terminale
normal-stage-split = Lange Regeln
normal-stage-order = Reihenfolge und Linksrekursion
normal-stage-back = Terminale nach vorn
normal-stage-corners = Linke Ecken
normal-wrap = In { $rule } steht ein Terminal, wo die Normalform eine Variable verlangt. Eine Variable, aus der nur dieses Terminal entsteht, vertritt es: { $new }.
normal-split = { $rule } ist zu lang. Eine Variable mit nur einer Regel steht für alles nach dem ersten Symbol, bis nur Paare bleiben: { $new }.
normal-order = Dies ist der Weg des Lehrbuchs, durch Einsetzen. Die Variablen bekommen eine Reihenfolge: { $order }. Erst muss jede rechte Seite mit einem Terminal oder einer späteren Variable beginnen; dann rücken Terminale nach vorn, von der letzten Variable rückwärts.
normal-forward = { $first } kommt in der Reihenfolge vor { $head }, also wird dafür am Anfang von { $old } jede rechte Seite von { $first } eingesetzt.
normal-recursion = { $head } ist linksrekursiv, durch { $old }. Eine Ableitung wiederholt das und endet dann mit einer anderen rechten Seite. Also beginnt { $head } jetzt mit dieser anderen, und die neue Variable { $rest } hängt die wiederholten Teile an.
normal-backward = Jede führende Variable in { $old } hat nur rechte Seiten, die mit einem Terminal beginnen. Sie werden eingesetzt, und dann gilt dasselbe für { $head }.
normal-gives = Die neuen Regeln sind { $new }.
normal-climb = Das Einsetzen nach Lehrbuch ergäbe hier zu viele Regeln, deshalb führt der Weg über linke Ecken. Aus einer neuen Variable A_B entsteht der Rest eines A, das mit einem B beginnt. Ein Wort aus A beginnt dann mit einer Regel B → a… und geht mit A_B weiter, sodass keine Linksrekursion bleibt.
normal-lead = Die Regeln der alten Variablen beginnen alle mit einem Terminal. Wo eine dieser Variablen vorn steht, werden ihre rechten Seiten eingesetzt. Nicht mehr erreichbare Regeln fallen weg.
normal-merge = Aus Variablen mit gleichen Regeln entstehen dieselben Wörter, also verschmelzen sie.

## CYK

chart-stage = Teilwörter der Länge { $length }
chart-stage-verdict = Das Ergebnis
chart-symbol = { $cell } = { $set }, die Variablen, aus denen das Symbol { $piece } entsteht: { $rules }.
chart-symbol-none = { $cell } = ∅, denn keine Regel hat die rechte Seite { $piece }.
chart-cell = { $cell } = { $set }, für { $piece }.
chart-split = Der Schnitt in { $left } und { $right } passt zu { $rules }.
chart-cell-none = { $cell } = ∅, für { $piece }: Keine rechte Seite passt zu einem der Schnitte { $pairs }.
chart-member = { $cell } steht für das ganze Wort und enthält den Start { $start }, also gehört { $word } zur Sprache.
chart-no-member = { $cell } steht für das ganze Wort und enthält den Start { $start } nicht, also gehört { $word } nicht zur Sprache.
chart-epsilon-in = Das leere Wort braucht keine Tabelle. Es gibt die Regel { $start } → ε, also gehört ε zur Sprache.
chart-epsilon-out = Das leere Wort braucht keine Tabelle. Es gibt keine Regel { $start } → ε, also gehört ε nicht zur Sprache.

## Grammars and pushdown automata

pushdown-stage-moves = Ein Übergang für jede Regel
pushdown-stage-prepare = Den Kellerautomaten vorbereiten
pushdown-stage-triples = Tripel
pushdown-top-down = Der Kellerautomat spielt eine Linksableitung nach. Im Keller liegt, was noch abzuleiten ist, anfangs { $start }. Er braucht nur einen Zustand und akzeptiert mit leerem Keller.
pushdown-expand = Für { $rule } ersetzt der Übergang { $moves } die oberste Variable durch die rechte Seite, ohne etwas zu lesen.
pushdown-match = Ein Terminal { $symbol } oben im Keller muss das nächste Eingabesymbol sein. Der Übergang { $moves } liest es und nimmt es herunter.
pushdown-greibach = In Greibach-Normalform liefert jeder Schritt einer Linksableitung ein Terminal, also liegen im Keller nur Variablen, anfangs { $start }. Der Kellerautomat hat einen Zustand und akzeptiert mit leerem Keller.
pushdown-read = Für { $rule } liest der Übergang { $moves } das Terminal und ersetzt die oberste Variable durch den Rest der rechten Seite.
pushdown-epsilon = Für { $rule } leert der Übergang { $moves } sofort den Keller und akzeptiert so ε.
pushdown-prepare = Tripel brauchen einen Kellerautomaten, der in jedem Übergang genau ein Symbol entnimmt und mit leerem Keller endet.
pushdown-prepare-drain = Die Endzustände führen in einen neuen Zustand, der den Keller leert; er liest nichts und bekommt deshalb keine eigenen Tripel.
pushdown-prepare-none = Ein Übergang, der nichts entnimmt, entnimmt jetzt ein beliebiges Symbol und legt es zurück; ein neues Bodensymbol sorgt dafür, dass es eines gibt.
pushdown-prepare-several = Ein Übergang, der mehrere Symbole entnimmt, nimmt sie einzeln, über neue Zustände.
pushdown-triples = Aus einer Variable [p,A,q] entsteht, was der Kellerautomat auf dem Weg von p nach q lesen kann, während er A endgültig vom Keller nimmt. Gebildet werden nur Tripel, die in einem akzeptierenden Lauf vorkommen.
pushdown-triples-start = Der Start steht für einen ganzen Lauf, der den anfänglichen Keller abbaut: { $rules }.
pushdown-triples-empty = Es gibt keinen akzeptierenden Lauf, also bekommt der Start keine Regel.
pushdown-triple = { $name } nimmt { $top } auf dem Weg von { $from } nach { $to } herunter. Das kann mit { $moves } beginnen. Eine Regel enthält, was der Übergang liest, und dann Tripel, die das Abgelegte über beliebige Zwischenzustände abbauen: { $rules }.
pushdown-triple-long = { $name } nimmt mehrere Symbole nacheinander herunter. Es rät einen Zwischenzustand, damit keine Regel alle raten muss: { $rules }.
accepting-bottom-guards = Ein neues Symbol { $bottom } kommt unter den anfänglichen Keller. Kein alter Übergang entnimmt es, also kann der Keller in einem nicht akzeptierenden Lauf nicht versehentlich leer werden.
accepting-bottom-shows = Ein neues Symbol { $bottom } kommt unter den anfänglichen Keller. Es liegt genau dann oben, wenn der alte Keller leer ist, und das kann ein Übergang erkennen.
accepting-from-final = { $state } ist ein Endzustand, also darf der Kellerautomat dort aufhören zu lesen und in den neuen Zustand { $end } wechseln, egal was oben liegt: { $moves }.
accepting-from-empty = Liegt in { $state } das Symbol { $bottom } oben, würde der alte Kellerautomat akzeptieren. Der neue wechselt in den neuen Zustand { $end }: { $moves }.
accepting-drain = In { $end } leert der Kellerautomat seinen Keller, ohne zu lesen: { $moves }.
accepting-now-empty = Der Keller wird nur in { $end } leer, also akzeptiert der Kellerautomat dieselben Wörter jetzt mit leerem Keller und braucht keine Endzustände.
accepting-now-final = { $end } wird nur erreicht, wo der alte Kellerautomat akzeptiert. Also wird { $end } der einzige Endzustand, und akzeptiert wird mit Endzustand.
accepting-now-both = { $end } wird der einzige Endzustand. Dort wird der Keller leer, also akzeptiert der Kellerautomat dieselben Wörter mit beiden Bedingungen zugleich.

## Closure

joining-apart = Die beiden Grammatiken haben keine Variable gemeinsam, also können ihre Regeln nebeneinanderstehen, ohne sich zu vermischen.
joining-renamed = Die Regeln beider Grammatiken stehen nebeneinander. Damit keine Ableitung sie vermischt, schreibt die zweite { $new } statt { $old }.
joining-union = Ein neuer Start wählt eine der beiden Grammatiken, in der die Ableitung dann bleibt: { $rules }.
joining-concatenation = Aus einem neuen Start entsteht ein Wort der ersten Grammatik, gefolgt von einem der zweiten: { $rules }.
joining-star = Aus einem neuen Start entstehen beliebig viele { $old }, auch keines: { $rules }. Bekäme { $old } selbst diese Regeln, wäre die Wiederholung auch mitten in einem Wort möglich.
joining-reversal = Jede rechte Seite von { $name } wird rückwärts geschrieben; das spiegelt jeden Ableitungsbaum und damit sein Wort: { $rules }.
joining-no-rules = { $name } hat keine Regel, die umzudrehen wäre.
joining-regular = Bei dieser Operation bleibt eine Sprache kontextfrei, wenn die andere regulär ist. Das ist sie, wie dieser endliche Automat für sie zeigt.
joining-difference = Die Differenz ist der Durchschnitt mit dem Komplement der zweiten Sprache. Die ist regulär, also akzeptiert ihr vollständiger DEA mit vertauschten End- und Nichtendzuständen das Komplement.
joining-automata = Beide Sprachen sind regulär, also akzeptiert das Produkt ihrer Automaten die Wörter, die beide akzeptieren.
joining-triples = Aus einer Variable [p,A,q] entstehen die Wörter von A, die den Automaten von p nach q führen. Gebildet werden nur nützliche Tripel.
joining-triples-start = Der neue Start führt von einem Startzustand zu einem Endzustand: { $rules }.
joining-disjoint = Kein Wort der Grammatik führt in einen Endzustand, also bekommt der Start keine Regel.
joining-triple = { $name } folgt den Regeln der Grammatik, mit Zuständen zwischen den Symbolen, die zu den Übergängen des Automaten passen: { $rules }.
joining-product = Kellerautomat und endlicher Automat laufen nebeneinander; das geht, weil nur einer den Keller braucht. Ein neuer Zustand steht für je einen Zustand beider, und ein Lauf akzeptiert, wenn beide akzeptieren.
joining-pair = Von { $state } aus macht der Kellerautomat seine eigenen Übergänge, und der Automat folgt dem, was sie lesen: { $moves }.
