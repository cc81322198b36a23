automata-first = Erster Automat
automata-second = Zweiter Automat
automata-state = Zustand
automata-variable = Variable
automata-unreachable = Kein Lauf kommt von einem Startzustand aus je nach { $states }, also fällt dieser Teil weg.

## Word labels and ε-moves

automata-stage-labels = Wörter an Übergängen zerlegen
automata-stage-closures = ε-Hüllen
automata-stage-moves = Übergänge ohne ε
automata-label = Der Übergang { $rule } liest ein ganzes Wort. Aus ihm wird ein Weg, der { $word } Zeichen für Zeichen liest; neu ist dabei { $states }. Kein anderer Übergang berührt diesen Weg, also kommt kein Wort hinzu.
automata-closure-alone = Von { $state } führt kein ε-Übergang in einen anderen Zustand. Sich selbst erreicht ein Zustand ganz ohne Übergang, also enthält E({ $state }) nur { $state }.
automata-closure = Beginne mit { $state } selbst und folge ε-Übergängen, bis nichts Neues mehr kommt: { $moves }. Ohne ein Zeichen zu lesen, erreicht { $state } also E({ $state }) = { $closure }.
automata-moves-none = Kein Zustand in E({ $state }) = { $closure } liest ein Zeichen, also bekommt { $state } keinen Übergang.
automata-moves-own = In der Hülle von { $state } liegt kein anderer Zustand, also bleiben nur die eigenen Übergänge, die ein Zeichen lesen.
automata-moves = { $state } kann in jeden Zustand aus { $closure } wechseln und dort ein Zeichen lesen. Also übernimmt er deren Übergänge und braucht seine ε-Übergänge nicht mehr: { $moves }.
automata-finals-same = Ein Zustand wird Endzustand, wenn seine Hülle einen enthält. Das trifft hier nur auf die bisherigen Endzustände zu.
automata-finals-gained = Ein Lauf konnte nach dem letzten Zeichen noch ε-Übergänge nehmen. Deshalb wird ein Zustand Endzustand, wenn seine Hülle einen enthält. So kommt { $states } hinzu.

## Subsets

automata-dead-state = In { $states } fehlen Übergänge. Sie führen jetzt in den Fangzustand { $dead }, der kein Endzustand ist und nie verlassen wird. Ein Wort, das stecken blieb, wird weiter abgelehnt, aber jedes Wort hat einen Lauf.
automata-subsets-idea = Ein Zustand des DEA ist die Menge aller Zustände, in denen der NEA sein kann.
automata-subsets-start = Bevor etwas gelesen ist, ist das die Menge seiner Startzustände, { $set }.
automata-subsets-start-closed = Bevor etwas gelesen ist, ist das { $starts } samt allem, wohin ε-Übergänge führen: { $set }.
automata-subsets-row = Sammle für die Zeile { $set } die Übergänge ihrer Elemente.
automata-subsets-dead = In ∅ ist kein Lauf mehr übrig, und kein Zeichen bringt einen zurück. Das ist der Fangzustand: Alle seine Übergänge führen zu ihm selbst.
automata-subsets-no-move = Mit { $symbol } gibt es keinen, das ergibt ∅.
automata-subsets-move = Mit { $symbol } erreichen sie { $set }.
automata-subsets-move-closed = Mit { $symbol } erreichen sie { $targets }, samt ε-Übergängen { $set }.
automata-new-rows = { $count ->
    [one] { $rows } ist neu und bekommt eine Zeile.
   *[other] Diese Mengen sind neu und bekommen Zeilen: { $rows }.
}
automata-subsets-finals = Jede Menge, die vorkam, hat ihre Zeile. Der NEA akzeptiert, wenn einer seiner Läufe akzeptiert. Endzustand ist also jede Menge mit einem Zustand aus { $finals }: { $sets }.
automata-subsets-no-finals = Jede Menge, die vorkam, hat ihre Zeile. Keine enthält einen Endzustand des NEA, also ist keine Endzustand: Die Sprache ist leer.

## Closure constructions

automata-side-by-side = Stelle die beiden Automaten mit allen Übergängen nebeneinander.
automata-renamed = Sie dürfen keinen Zustand gemeinsam haben, deshalb wird im zweiten aus { $old } nun { $new }.
automata-union-starts = Die Startzustände beider sind Startzustände: { $states }. Ein Lauf rät zu Beginn, welcher Automat das Wort akzeptiert, und bleibt in diesem.
automata-union-finals = Die Endzustände beider sind Endzustände: { $states }. Ein Wort wird also genau dann akzeptiert, wenn mindestens einer der beiden es akzeptiert.
automata-concatenation-link = Von den Endzuständen des ersten, { $finals }, führen ε-Übergänge zu den Startzuständen des zweiten, { $starts }. Ein Lauf rät, wo das erste Wort endet, und wechselt dort.
automata-concatenation-joint = Sie laufen über den neuen Zustand { $joint }; so braucht nicht jedes Paar einen eigenen Übergang.
automata-concatenation-finals = Nur die Endzustände des zweiten bleiben Endzustände: { $states }. Ein Wort der ersten Sprache allein genügt nicht, denn eines der zweiten muss folgen.
automata-star-start = Der neue Startzustand { $start } ist Endzustand, weil der Stern immer ε enthält, und hat einen ε-Übergang nach { $states }. Ein alter Startzustand als Endzustand würde auch Wörter akzeptieren, die bloß zu ihm zurückführen.
automata-star-loop = Von den alten Endzuständen, { $states }, führt ein ε-Übergang zurück nach { $start }. Nach jedem Wort der Sprache kann ein Lauf dort aufhören oder das nächste beginnen, also genügt { $start } als Endzustand.
automata-reversal-moves = Drehe jeden Übergang um. Jeder Weg liest sein Wort dann rückwärts.
automata-reversal-labels = Dazu werden auch die Wörter an den Übergängen gespiegelt.
automata-reversal-ends = Ein Lauf beginnt jetzt, wo früher einer endete. Start- und Endzustände tauschen also die Rollen: Startzustände sind { $starts }, Endzustände { $finals }.
automata-reversal-empty = Die alten Startzustände, { $finals }, werden Endzustände. Es gibt keinen Endzustand, in dem man starten könnte, also springt { $starts } ohne Übergänge ein: Die Sprache ist leer.
automata-stage-swap = Endzustände tauschen
automata-complement-partial = Endzustände und übrige Zustände zu tauschen ergibt nur dann das Komplement, wenn jedes Wort genau einen Lauf hat. Diesem DEA fehlen Übergänge, er muss also erst vollständig werden.
automata-complement-nfa = Endzustände und übrige Zustände zu tauschen ergibt nur dann das Komplement, wenn jedes Wort genau einen Lauf hat. Aus diesem NEA muss also erst ein vollständiger DEA werden.
automata-complement-both = Sonst würde { $word } vor und nach dem Tausch akzeptiert, von verschiedenen Läufen.
automata-complement-neither = Sonst würde { $word } vor und nach dem Tausch abgelehnt, weil kein Lauf es zu Ende liest.
automata-complement-swap = Jedes Wort hat genau einen Lauf, und der endet in einem Endzustand oder in einem anderen. Tausche beide Sorten, dann werden genau die bisher abgelehnten Wörter akzeptiert. Endzustände sind jetzt { $states }.
automata-difference = Ein Wort liegt in der Differenz, wenn der erste Automat es akzeptiert und der zweite nicht. Bilde also das Komplement des zweiten, über den Zeichen beider, und schneide es mit dem ersten.
automata-product-start = Das Produkt lässt beide Automaten zugleich laufen: Sein Zustand ist ein Paar ihrer Zustände. Es startet, wo beide starten, in { $pairs }.
automata-product-row = In { $pair } lesen { $first } und { $second } dasselbe Zeichen, und ihre Ziele bilden das nächste Paar: { $moves }.
automata-product-stuck = Es gibt kein Zeichen, das { $first } und { $second } beide lesen können, also hat { $pair } keinen Übergang.
automata-product-epsilon = Einen ε-Übergang nimmt ein Automat allein, während der andere wartet.
automata-product-new = { $count ->
    [one] { $pairs } ist neu.
   *[other] Neu sind: { $pairs }.
}
automata-product-finals = Kein neues Paar ist übrig. Ein Wort liegt im Schnitt, wenn beide Automaten es akzeptieren. Endzustand ist also jedes Paar aus zwei Endzuständen: { $pairs }.
automata-product-no-finals = Kein neues Paar ist übrig. Keines besteht aus zwei Endzuständen, also ist keines Endzustand: Die Sprachen haben kein Wort gemeinsam.

## From an expression

automata-induction-idea = Von innen nach außen bekommt jeder Teil des Ausdrucks einen Automaten mit einem Start- und einem Endzustand.
automata-induction-empty = { $part } enthält kein Wort, also führt kein Weg von { $start } nach { $end }.
automata-induction-epsilon = { $part } enthält nur das leere Wort: Ein ε-Übergang führt von { $start } nach { $end }.
automata-induction-symbol = Das Zeichen { $part } liest ein einziger Übergang von { $start } nach { $end }.
automata-induction-class = { $part } steht für ein beliebiges seiner Zeichen: Jedes bekommt einen Übergang von { $start } nach { $end }.
automata-induction-union = Für die Vereinigung { $part } hat der neue Startzustand { $start } einen ε-Übergang in jede Alternative; ein Lauf wählt eine aus. Vom Ende jeder Alternative führt ein ε-Übergang in den neuen Endzustand { $end }.
automata-induction-concatenation = Für die Verkettung { $part } führt ein ε-Übergang vom Ende jedes Faktors zum Start des nächsten. Ein Lauf durchquert alle der Reihe nach, von { $start } bis { $end }.
automata-induction-star = Für den Stern { $part } erlaubt ein ε-Übergang vom Ende des inneren Automaten zurück zu seinem Start Wiederholungen. Die neuen Zustände { $start } und { $end } umschließen die Schleife, und ein ε-Übergang zwischen ihnen überspringt sie für das leere Wort.
automata-induction-plus = Für { $part } erlaubt ein ε-Übergang vom Ende des inneren Automaten zurück zu seinem Start Wiederholungen. Die neuen Zustände { $start } und { $end } umschließen die Schleife, und nichts überspringt sie: Sie wird mindestens einmal durchlaufen.
automata-induction-option = Für { $part } umschließen die neuen Zustände { $start } und { $end } den inneren Automaten, und ein ε-Übergang zwischen ihnen überspringt ihn.
automata-induction-at-least = Ein Automat zählt nur mit seinen Zuständen. Für { $part } stehen deshalb { $copies } Kopien des inneren Automaten zwischen { $start } und { $end } hintereinander, und die letzte lässt sich wiederholen.
automata-induction-counter = Ein Automat zählt nur mit seinen Zuständen. Für { $part } stehen deshalb nach { $start } Kopien des inneren Automaten hintereinander, insgesamt { $copies }. Nach jeder erlaubten Anzahl führt ein ε-Übergang nach { $end }.
automata-induction-extended = Komplement und Schnitt lassen sich nicht mit ε-Übergängen verdrahten. { $part } braucht deshalb die Potenzmengen- oder Produktkonstruktion; sein minimaler DEA kommt zwischen { $start } und { $end }.

## Trimming

automata-stage-reachable = Erreichbare Zustände
automata-stage-coreachable = Co-erreichbare Zustände
automata-stage-useful = Nützliche Zustände behalten
automata-round = Runde
automata-round-new = Neu
automata-round-all = Bisher gefunden
automata-reachable-roots = Ein Zustand ist erreichbar, wenn ein Lauf in ihn führt. Das gilt für die Startzustände, { $states }.
automata-reachable-round = Ein Übergang führt von einem erreichbaren Zustand nach { $states }: { $moves }.
automata-reachable-done = Diese Runde bringt nichts Neues, also auch keine spätere. Erreichbar sind { $states }.
automata-coreachable-roots = Ein Zustand ist co-erreichbar, wenn von ihm ein Weg zu einem Endzustand führt. Das gilt für die Endzustände, { $states }.
automata-coreachable-round = Gehe gegen die Pfeile. Ein Übergang führt von { $states } in einen co-erreichbaren Zustand: { $moves }.
automata-coreachable-done = Diese Runde bringt nichts Neues, also auch keine spätere. Co-erreichbar sind { $states }.
automata-trim = Ein akzeptierender Lauf besucht nur Zustände, die erreichbar und co-erreichbar sind: { $useful }. Streicht man { $useless } samt allen Übergängen hinein und hinaus, geht also kein Wort verloren.
automata-trim-all = Jeder Zustand ist erreichbar und co-erreichbar, es gibt also nichts zu streichen.
automata-trim-empty = Kein Zustand ist zugleich erreichbar und co-erreichbar, die Sprache ist also leer. Ein Startzustand ohne Übergänge bleibt.

## Automata and grammars

automata-grammar-idea = Aus jedem Zustand wird eine Variable. Sie erzeugt die Wörter, die von diesem Zustand in einen Endzustand führen.
automata-grammar-start = Der Startzustand liefert also die Startvariable, { $start }.
automata-grammar-starts = Eine Grammatik hat nur eine Startvariable, deshalb wählt die neue Variable { $start } unter denen der Startzustände.
automata-grammar-moves = Aus jedem Übergang von { $state } wird eine Regel, die schreibt, was er liest, und mit der Variablen seines Ziels weitermacht: { $first } ergibt { $rule }.
automata-grammar-no-moves = { $state } hat keinen Übergang, aus dem eine Regel würde.
automata-grammar-final = Im Endzustand { $state } darf ein Lauf enden, also darf eine Ableitung mit { $variable } → ε enden.
automata-linear-useless = Streiche zuerst die Regeln, die in keiner Ableitung eines Wortes vorkommen: Sie brächten nur nutzlose Zustände.
automata-linear-idea = Aus jeder Variablen wird ein Zustand, von dem aus der Automat die Wörter liest, die sie erzeugt. Startzustand ist also { $start }. Der neue Endzustand „{ $end }“ steht dafür, dass keine Variable mehr übrig ist.
automata-linear-move = { $rule } schreibt Terminale und macht mit einer Variablen weiter. Der Automat liest sie und geht in den Zustand dieser Variablen: { $moves }.
automata-linear-unit = { $rule } wechselt die Variable und schreibt nichts, wird also ein ε-Übergang: { $moves }.
automata-linear-end = Nach { $rule } kann kein Zeichen mehr folgen, also führt der Übergang in den Endzustand: { $moves }.
automata-linear-final = Mit { $rule } kann eine Ableitung ohne weiteres Zeichen enden, also ist { $state } Endzustand.
automata-linear-path = { $rule } ist nicht rechtslinear: Auf eine Variable folgt noch etwas. Sie bekommt für diese Stelle einen eigenen Zustand, dessen Wörter zum Rest der Regel weiterführen: { $moves }.
automata-linear-inner = Der Zustand { $state } steht für eine Variable, nach deren Wort der Lauf in { $next } weitergeht. Aus { $rule } wird also ein Weg zwischen beiden: { $moves }.
automata-linear-left = Diese Regeln sind linksrekursiv, eine Ableitung schreibt das Wort also von hinten: { $rules }. Der Automat nimmt sie in umgekehrter Reihenfolge, mit einem Zustand für „ein Wort dieser Variablen ist gelesen“: { $moves }.
automata-linear-unused = Kein akzeptierender Lauf besucht { $states }, also fällt dieser Teil weg.
