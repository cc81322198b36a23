sheet-many-symbols = Diese Art von Arbeitsblatt hat für jedes Zeichen eine Spalte und erlaubt höchstens { $limit }. Wähle ein kleineres Alphabet.
sheet-word-label = Ein Übergang liest mehrere Zeichen; das passt in keine Tabelle. Zerlege ihn in Übergänge mit je einem Zeichen.
sheet-awkward-names = Der Name eines Zustands oder Zeichens lässt sich nicht in einen Eintrag schreiben. Nimm Namen ohne Leerzeichen, Kommas, Pfeile, // und =.

## ε-closures

kind-closures = ε-Hüllen
    .task = Gib zu jedem Zustand q die ε-Hülle E(q) an: alle Zustände, die von q aus allein mit ε-Übergängen erreichbar sind.
    .hint = Beginne mit dem Zustand selbst. Nimm dann das Ziel jedes ε-Übergangs hinzu, der aus deiner Menge hinausführt, bis es keinen mehr gibt.
closures-directions = Schreibe jede Hülle als Menge von Zuständen, etwa {"{p, q}"}.
closures-extra = Kein Weg aus ε-Übergängen führt von { $state } nach { $extra }.
closures-itself = Ein Zustand liegt immer in seiner eigenen Hülle: Er erreicht sich ganz ohne Übergang.
closures-short = Ein Zustand fehlt. Verfolge die ε-Übergänge von jedem Zustand aus weiter, den du schon aufgeschrieben hast.

## Removing ε-moves

kind-epsilon-removal = ε-Übergänge entfernen
    .task = Gib einen NEA ohne ε-Übergänge mit denselben Zuständen an: erst die ε-Hüllen, dann die Übergänge, die Start- und die Endzustände.
    .hint = Ein Zustand kann alles, was ein Element seiner Hülle kann: ein Zeichen lesen oder akzeptieren.
removal-directions = Jeder Eintrag ist eine Menge von Zuständen, etwa {"{p, q}"} oder {"{}"}. Bilde die Hülle vor dem Zeichen, danach oder beides, wie in deiner Vorlesung, aber überall gleich.
removal-moves = Die Übergänge ohne ε
removal-starts = Die Startzustände
removal-finals = Die Endzustände
removal-way-before = Deine Einträge passen am besten dazu, die Hülle nur vor dem Zeichen zu bilden.
removal-way-after = Deine Einträge passen am besten dazu, die Hülle nur nach dem Zeichen zu bilden.
removal-way-both = Deine Einträge passen am besten dazu, die Hülle vor und nach dem Zeichen zu bilden.
removal-mixed = Dann gehört { $extra } nicht hierher. Bleib bei einer Variante.
removal-no-path = Kein Weg, der genau { $symbol } liest, führt von { $state } nach { $extra }, weder mit noch ohne ε-Übergänge.
removal-no-start = Bevor der Automat ein Zeichen liest, kann er nicht in { $extra } sein.
removal-no-final = Die Hülle von { $extra } enthält keinen Endzustand.
removal-move-short = Ein Zustand fehlt.
removal-start-short = Es fehlt ein Zustand, in dem ein Lauf sein erstes Zeichen lesen könnte.
removal-final-short = Ein Zustand fehlt. Wo konnte ein Lauf akzeptieren, ohne noch ein Zeichen zu lesen?

## Tables that grow from their start

table-start = Der Startzustand
table-moves = Die Übergänge: Jeder neue Zustand bekommt eine Zeile
table-finals = Die Endzustände unter den Zeilen
table-no-row = { $state } ist keine Zeile deiner Tabelle. Nenne nur Zustände, die erreicht werden.
table-many-rows = Die Tabelle hätte mehr als { $limit } Zeilen. Wähle ein kleineres Beispiel.

kind-subsets = Potenzmengenkonstruktion
    .task = Führe die Potenzmengenkonstruktion für die Mengen aus, die vom Start aus erreichbar sind. Die leere Menge zählt als Zustand, wenn sie vorkommt.
    .hint = Sammle für eine Menge und ein Zeichen die Ziele aller ihrer Elemente und nimm hinzu, wohin von dort ε-Übergänge führen.
subsets-directions = Ein Zustand ist eine Menge, etwa {"{p, q}"} oder {"{}"}. Jede Menge, die vorkommt, bekommt eine Zeile; als Text ist das je Zeichen ein Eintrag wie {"δ({p, q}, a) = {q}"}. Schreibe die Endzustände wie {"{p, q} {q}"}.
subsets-start-extra = Bevor der NEA ein Zeichen liest, kann er nicht in { $extra } sein.
subsets-start-short = Ein Startzustand fehlt. Der DEA verfolgt die Läufe aus allen zugleich.
subsets-unclosed = Ein ε-Übergang führt aus dieser Menge hinaus. Bilde ihre ε-Hülle.
subsets-move-extra = Mit { $symbol } kommt man von keinem Zustand aus { $set } nach { $extra }.
subsets-move-short = Ein Zustand fehlt. Sieh dir alle Übergänge von { $state } mit { $symbol } an.
subsets-dead = ∅ hat kein Element, das einen Übergang nehmen könnte.
subsets-not-final = { $set } enthält keinen Endzustand des NEA.
subsets-final-short = Eine Zeile fehlt. Ein akzeptierender Lauf genügt, egal wo die anderen enden.

kind-product = Produktkonstruktion
    .task = Bilde das Produkt der beiden DEAs, und zwar für die Paare, die vom Start aus erreichbar sind.
    .hint = Lass beide Automaten das Zeichen lesen, jeden für sich. Nur die Endzustände hängen von der Operation ab.
product-intersection = Das Produkt soll die Wörter akzeptieren, die beide Automaten akzeptieren.
product-union = Das Produkt soll die Wörter akzeptieren, die mindestens einer der Automaten akzeptiert.
product-difference = Das Produkt soll die Wörter akzeptieren, die der erste Automat akzeptiert und der zweite nicht.
product-symmetric-difference = Das Produkt soll die Wörter akzeptieren, die genau einer der Automaten akzeptiert.
product-directions = Ein Zustand ist ein Paar, etwa (p, q). Jedes Paar, das vorkommt, bekommt eine Zeile; als Text ist das je Zeichen ein Eintrag wie δ((p, q), a) = (r, s).
product-first = Der erste Automat
product-second = Der zweite Automat
product-no-pair = „{ $text }“ ist kein Paar. Schreibe einen Zustand aus { $first } und dann einen aus { $second }, etwa so: (p, q).
product-start = { $side } startet nicht in { $state }.
product-move = { $side } geht mit { $symbol } nicht von { $from } nach { $to }.
product-not-final = In { $pair } { $accepting ->
    [both] akzeptieren beide Automaten
    [first] akzeptiert nur der erste Automat
    [second] akzeptiert nur der zweite Automat
   *[neither] akzeptiert keiner der Automaten
}. So ein Wort liegt nicht in der gesuchten Sprache.
product-final-short = Eine Zeile fehlt. Frage dich bei jedem Paar, welche der beiden Automaten dort akzeptieren.
product-needs-total = Das Produkt braucht zwei DEAs mit einem Übergang für jeden Zustand und jedes Zeichen beider. Gib beiden dasselbe Alphabet; `nerode convert --to dfa` vervollständigt sie dann.

## Trimming

kind-trim = Nutzlose Zustände
    .task = Bestimme Runde für Runde die erreichbaren und die co-erreichbaren Zustände und dann die nützlichen, die beides sind.
    .hint = Suche vorwärts von den Startzuständen aus und rückwärts, gegen die Pfeile, von den Endzuständen aus.
trim-directions = Jede Runde ist eine Menge von Zuständen: die Runde davor und alles, was einen Übergang weiter liegt. Mach weiter, bis eine Runde nichts Neues bringt, und schreibe auch diese auf. Ergänze als Text Zeilen R1 = …, R2 = … und C1 = …, C2 = ….
trim-reachable = Erreichbar: R0 enthält die Startzustände
trim-coreachable = Co-erreichbar: C0 enthält die Endzustände
trim-useful = Die nützlichen Zustände
trim-root-extra = { $extra } ist kein { $side ->
    [forward] Startzustand
   *[backward] Endzustand
}.
trim-root-short = Ein { $side ->
    [forward] Startzustand
   *[backward] Endzustand
} fehlt.
trim-round-extra = { $side ->
    [forward] Kein einzelner Übergang führt von einem bis { $earlier } gefundenen Zustand nach { $extra }.
   *[backward] Kein einzelner Übergang führt von { $extra } in einen bis { $earlier } gefundenen Zustand.
}
trim-round-short = Ein Zustand fehlt. Sieh dir jeden Übergang an, der in einem Zustand aus { $earlier } { $side ->
    [forward] beginnt
   *[backward] endet
}.
trim-round-lost = Ein Zustand, der bis { $earlier } gefunden war, ist verloren gegangen. Was gefunden ist, bleibt gefunden.
trim-useless = { $extra } gehört nicht zu den { $side ->
    [forward] erreichbaren
   *[backward] co-erreichbaren
} Zuständen, also besucht ihn kein akzeptierender Lauf.
trim-useful-short = Es fehlt ein Zustand, den beide Suchen gefunden haben.
