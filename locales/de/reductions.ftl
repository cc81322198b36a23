## Problems and rules

reduce-problem-sat = SAT
reduce-problem-cnf-sat = KNF-SAT
reduce-problem-3-sat = 3-SAT
reduce-problem-clique = Clique
reduce-problem-vertex-cover = Knotenüberdeckung
reduce-problem-colouring = Färbbarkeit
reduce-problem-directed-hamilton = gerichteter Hamiltonkreis
reduce-problem-hamilton = Hamiltonkreis
reduce-problem-hamilton-costs = Hamiltonkreis mit Kosten
reduce-problem-integer-programming = ganzzahlige Programmierung
reduce-title = Reduktion: { $from } → { $to }
reduce-rule-sat-to-cnf-sat = Jedes ∧, ∨, → und ↔ bekommt eine neue Variable (g1, g2, …) und Klauseln, die sie mit ihrer Teilformel gleichsetzen: drei, bei ↔ vier. Ein ¬ negiert nur ein Literal, und eine Reihe von ∧ oder ∨ wird von links geklammert. Eine weitere Klausel verlangt, dass die ganze Formel wahr ist.
reduce-rule-cnf-sat-to-3-sat = Eine Klausel mit bis zu drei Literalen bleibt. Eine längere, a ∨ b ∨ Rest, wird mit einer neuen Variablen h (h1, h2, …) zu a ∨ b ∨ h und ¬h ∨ Rest, bis keine lange Klausel mehr übrig ist.
reduce-rule-cnf-sat-to-clique = Jedes Literal jeder Klausel wird ein Knoten: x.1 für x in Klausel 1, x'.2 für ¬x in Klausel 2. Zwei Knoten sind verbunden, wenn sie aus verschiedenen Klauseln stammen und sich nicht widersprechen. Eine Clique muss aus jeder Klausel wählen.
reduce-rule-3-sat-to-vertex-cover = Die Variable x wird zur Kante x - x', wobei x' für ¬x steht. Klausel 1 wird zum Dreieck a1, b1, c1, der Reihe nach mit ihren drei Literalen verbunden, und so weiter; eine kurze Klausel wiederholt ihr letztes Literal. k reicht gerade für diese Kanten und Dreiecke.
reduce-rule-vertex-cover-to-clique = Die Knoten bleiben. Zwei verschiedene sind genau dann verbunden, wenn sie es vorher nicht waren. Das neue k ist die Zahl der Knoten, die eine Überdeckung der alten Größe übrig lässt.
reduce-rule-3-sat-to-colouring = Es gibt drei Farben und ein Dreieck T, F, B. Die Variable x liefert ein Dreieck x, x', B, wobei x' für ¬x steht. Klausel 1 liefert die Dreiecke a1, b1, c1 und d1, e1, T, die Kante c1 - d1 und Kanten von a1, b1 und e1 zu ihren drei Literalen, und so weiter; eine kurze Klausel wiederholt ihr letztes Literal.
reduce-rule-colouring-to-3-sat = Die Variable a.2 besagt, dass Knoten a die Farbe 2 haben darf. Je Knoten gibt eine Klausel ihm irgendeine Farbe; bei mehr als drei Farben wird sie zerlegt. Je Kante und Farbe verbietet eine Klausel diese Farbe an einem der Enden. Weitere Klauseln gibt es nicht.
reduce-rule-directed-hamilton-to-hamilton = Jeder Knoten v wird zum Pfad v.in - v - v.out. Jeder Pfeil u → v wird zur Kante u.out - v.in.
reduce-rule-hamilton-to-hamilton-costs = Die Knoten bleiben, und je zwei werden verbunden. Eine alte Kante kostet 1, eine neue 2. Die Schranke ist so hoch wie die Kosten eines Hamiltonkreises aus alten Kanten.
reduce-rule-cnf-sat-to-integer-programming = Jede Variable behält ihren Namen und wird zwischen 0 und 1 gehalten. Die Literale jeder Klausel müssen zusammen mindestens 1 ergeben, wobei ¬x als 1 - x zählt.
reduce-none-from = keine bekannte Reduktion beginnt bei { $from }. Sie beginnen bei sat, cnf-sat, 3-sat, vertex-cover, colouring, directed-hamilton und hamilton.
reduce-too-large = das Ergebnis hat weit mehr als { $limit } Teile. Nimm eine kleinere Instanz.

## Gadget by gadget

reduce-origin-gate = die Teilformel { $formula }
reduce-origin-root = die ganze Formel
reduce-origin-variable = die Variable { $name }
reduce-origin-clause = Klausel { $number } ({ $clause })
reduce-origin-palette = die Palette
reduce-origin-vertex = den Knoten { $name }
reduce-origin-edge = die Kante { $edge }
reduce-step = Für { $origin }: { $what }
reduce-step-constant = Eine Klausel gibt der neuen Variablen { $name } diesen Wert.
reduce-step-gate = Die neuen Klauseln gelten genau dann, wenn { $name } den Wert der Teilformel hat.
reduce-step-root = Eine Klausel aus einem Literal verlangt, dass sie wahr ist.
reduce-step-palette = Ein Dreieck braucht alle drei Farben. Die von T und F heißen ab jetzt wahr und falsch.
reduce-step-short = Sie ist kurz genug und bleibt.
reduce-step-split = Eine Kette kurzer Klauseln, verbunden durch { $names }, ersetzt die lange. Die Bindeglieder können alle bis auf eine erfüllen.
reduce-step-literals = Jedes Literal ist ein Knoten ({ $names }), verbunden mit denen früherer Klauseln, denen es nicht widerspricht.
reduce-step-bounds = Zwei Ungleichungen lassen ihr nur die Werte 0 und 1.
reduce-step-sum = Ihre Literale ergeben zusammen mindestens 1. Die 1 aus jedem 1 - x wandert auf die rechte Seite.
reduce-step-pair = Eine Kante zwingt die Überdeckung, { $yes } oder { $no } zu nehmen, nämlich das wahre Literal.
reduce-step-empty = Sie ist leer und bekommt vier paarweise benachbarte Knoten, die sich mit zweien nicht überdecken lassen.
reduce-step-triangle = Das Dreieck { $names } braucht zwei Knoten der Überdeckung. Die Kante an der dritten Ecke muss ihr Literal überdecken.
reduce-step-opposites = { $yes } und { $no } bilden mit B ein Dreieck, also ist einer wahr und der andere falsch.
reduce-step-or = Sind die ersten beiden Literale falsch, dann auch { $middle }. Ist auch das dritte falsch, lässt sich das Dreieck mit T nicht färben.
reduce-step-some-colour = Eine Klausel besagt, dass er irgendeine Farbe hat.
reduce-step-apart = Je Farbe besagt eine Klausel, dass nicht beide Enden sie haben.
reduce-step-complement = Er wird mit den späteren Knoten verbunden, die nicht seine Nachbarn waren.
reduce-step-arrow = Eine Kante verbindet den Ausgang ihres Anfangs mit dem Eingang ihres Endes.
reduce-step-path = { $middle } hat nur zwei Nachbarn, also muss ein Kreis { $entry }, { $middle } und { $exit } am Stück durchlaufen.
reduce-step-costs = Er wird mit jedem späteren Knoten verbunden: zu Kosten 1, wenn sie Nachbarn waren, sonst zu Kosten 2.
reduce-finished = Die neue Instanz ist fertig.

## Certificates on their way

reduce-stage-answer = Die Antwort
reduce-stage-forwards = Ein Zertifikat hin: Ja bleibt Ja
reduce-stage-back = Ein Zertifikat zurück: Nein bleibt Nein
reduce-no-certificate = Die gegebene Instanz hat kein Zertifikat. Also hat auch die neue keines, denn es ließe sich zurückübertragen.
reduce-unknown-certificate = Dem Löser ist das Budget ausgegangen, daher gibt es kein Zertifikat zum Übertragen.
reduce-certificate = Zertifikat ({ $problem }): { $certificate }
reduce-forwards-sat-to-cnf-sat = Die alten Variablen behalten ihre Werte, und jede neue bekommt den Wert ihrer Teilformel.
reduce-back-sat-to-cnf-sat = Vergiss die neuen Variablen. Die Klauseln erzwingen, dass jede den Wert ihrer Teilformel hat und die ganze Formel wahr ist.
reduce-forwards-cnf-sat-to-3-sat = Die alten Variablen behalten ihre Werte. In jeder Kette sind die Bindeglieder vor dem ersten wahren Literal wahr und die danach falsch.
reduce-back-cnf-sat-to-3-sat = Vergiss die Bindeglieder. Eine Kette hat eine Klausel mehr als Bindeglieder, also ist eines ihrer alten Literale wahr.
reduce-forwards-cnf-sat-to-clique = Nimm aus jeder Klausel ein wahres Literal. Wahre Literale widersprechen sich nicht, also sind ihre Knoten benachbart.
reduce-back-cnf-sat-to-clique = Die Clique enthält aus jeder Klausel einen Knoten und keinen Widerspruch. Mache diese Literale wahr. Die übrigen Variablen sind frei und bekommen 0.
reduce-forwards-3-sat-to-vertex-cover = Nimm die wahren Literale. Lass in jedem Dreieck eine Ecke mit wahrem Literal aus und nimm die beiden anderen.
reduce-back-3-sat-to-vertex-cover = k lässt nur Platz für einen von x und x' und für zwei Ecken je Dreieck. Mache die gewählten Literale wahr: Jede ausgelassene Ecke ist mit einem verbunden.
reduce-forwards-vertex-cover-to-clique = Nimm die Knoten außerhalb der Überdeckung. Keine alte Kante verbindet zwei von ihnen, also tut es eine neue.
reduce-back-vertex-cover-to-clique = Nimm die Knoten außerhalb der Clique. Keine alte Kante liegt in der Clique, also hat jede ein Ende unter ihnen.
reduce-forwards-3-sat-to-colouring = Wahre Literale bekommen die Farbe von T, falsche die von F. Jede Klausel hat ein wahres Literal. Dessen Nachbar darf falsch sein, und der Rest ergibt sich.
reduce-back-3-sat-to-colouring = Eine Variable ist wahr, wenn ihr Knoten die Farbe von T hat. Bei drei falschen Literalen hätte sich der Baustein einer Klausel nicht färben lassen.
reduce-forwards-colouring-to-3-sat = Für jeden Knoten ist die Variable seiner Farbe wahr, die anderen sind falsch. Etwaige Bindeglieder sind wahr, bis diese Variable gekommen ist.
reduce-back-colouring-to-3-sat = Jeder Knoten nimmt die erste Farbe, deren Variable wahr ist. Kein Nachbar darf diese Farbe haben.
reduce-forwards-directed-hamilton-to-hamilton = Ersetze jeden Knoten des Kreises durch seinen Eingang, seine Mitte und seinen Ausgang.
reduce-back-directed-hamilton-to-hamilton = Durchlaufe den Kreis in der Richtung, die von einem Eingang zu dessen Mitte führt, und notiere die Mitten. Jede übrige Kante führt dann wie ein Pfeil von einem Ausgang zu einem Eingang.
reduce-forwards-hamilton-to-hamilton-costs = Derselbe Kreis benutzt nur alte Kanten, kostet also 1 je Knoten.
reduce-back-hamilton-to-hamilton-costs = Schon eine neue Kante würde die Schranke sprengen, also liegt derselbe Kreis im alten Graphen.
reduce-forwards-cnf-sat-to-integer-programming = Aus wahr wird 1, aus falsch 0. Ein wahres Literal trägt 1 zur Summe seiner Klausel bei, und keines zieht etwas ab.
reduce-back-cnf-sat-to-integer-programming = Aus 1 wird wahr, aus 0 falsch. Eine Summe von mindestens 1 braucht ein wahres Literal.

## Applying a reduction

kind-reduction = Eine Reduktion anwenden
    .task = Schreibe die Instanz auf, die die Reduktion aus der gegebenen macht.
    .hint = Baue einen Baustein nach dem anderen und zähle am Ende nach, ob alles zur Regel passt.
reduction-ask-clauses = Die Klauseln, eine je Zeile, etwa: x | ~y
reduction-ask-constraints = Die Ungleichungen, eine je Zeile und mit der Zahl rechts, etwa: x - y >= 0
reduction-ask-graph = Die Kanten, in Zeilen wie „a - b“ oder „a - b, c“. Ein Knoten ohne Kanten: „vertices: d“.
reduction-ask-costs = Die Kanten mit ihren Kosten, eine je Zeile, etwa: a - b: 2
reduction-any-names = Neue Namen wählst du frei.
reduction-ask-number = { $problem ->
    [clique] Wie viele Knoten muss die Clique haben?
    [vertex-cover] Wie viele Knoten darf die Überdeckung haben?
   *[other] Wie viel darf der Kreis kosten?
  }
reduction-far-too-much = Das ist ein Vielfaches dessen, was die Reduktion baut.
reduction-lacks-names = Im Baustein für { $origin } fehlen { $kind ->
    [graph] Knoten
   *[other] neue Variablen
  }: { $count } zu wenig.
reduction-lacks-parts = Der Baustein für { $origin } stimmt nicht: { $count } seiner { $kind ->
    [graph] Kanten
    [clauses] Klauseln
   *[other] Ungleichungen
  } { $count ->
    [one] fehlt oder ist
   *[other] fehlen oder sind
  } falsch.
reduction-extra-part = { $part } baut die Reduktion nicht.
reduction-extra-name = In der Reduktion entspricht nichts dem Namen { $name }. Ist er vertippt?
reduction-lost-name = { $name } fehlt.
reduction-model-lost = { $values } erfüllt die gegebene Formel, aber nicht deine Klauseln, wie auch immer die neuen Variablen belegt sind.
reduction-model-gained = { $values } erfüllt die gegebene Formel nicht, lässt sich aber so ergänzen, dass deine Klauseln erfüllt sind.
reduction-too-low = { $number } ist zu niedrig.
reduction-too-high = { $number } ist zu hoch.
reduction-count-again = Denke an { $problem ->
    [vertex-cover] eine Überdeckung
    [hamilton] einen Hamiltonkreis
   *[other] eine erfüllende Belegung
  } der gegebenen Instanz und zähle, was daraus wird.
reduction-no-number = Schreibe eine einzelne ganze Zahl.

## Translating a certificate

kind-translate = Ein Zertifikat übersetzen
    .task = Übertrage das gegebene Zertifikat über die Reduktion.
    .hint = Frage bei jedem Teil der neuen Instanz, wofür er in der alten steht.
translate-source = Die alte Instanz
translate-target = Die neue Instanz
translate-given-source = Zertifikat der alten Instanz: { $certificate }
translate-given-target = Zertifikat der neuen Instanz: { $certificate }
translate-ask-source = Ein Zertifikat der alten Instanz, das dem gegebenen entspricht.
translate-ask-target = Ein Zertifikat der neuen Instanz, das dem gegebenen entspricht.
translate-unrelated = Das ist ein gültiges Zertifikat, aber keine Übersetzung des gegebenen: Die beiden widersprechen sich bei { $name }.

## Breaking a faulty reduction

kind-refute = Eine Reduktion widerlegen
    .task = Die Konstruktion ist keine Reduktion. Finde eine Instanz, deren Antwort sie ändert.
    .hint = Versuche, ein Zertifikat hin und dann zurück zu übertragen. Baue deine Instanz um den Schritt herum, der scheitert.
refute-caption = Die vorgeschlagene Reduktion
refute-directions = Gib eine Instanz des ersten Problems an, bei der die Konstruktion aus Ja ein Nein macht oder aus Nein ein Ja.
refute-three-vertices = Verwende mindestens drei Knoten.
refute-ask-formula = Eine Formel mit ~, &, |, -> und <->, etwa: (x | y) & ~z
refute-ask-arrows = Die Pfeile, in Zeilen wie „a -> b“ oder „a -> b, c“.
refute-ask-k = Ergänze eine Zeile wie „k: 2“.
refute-too-large = Verwende höchstens { $names } Variablen oder Knoten und { $parts } Klauseln, Kanten oder Zeichen. Es gibt ein viel kleineres Gegenbeispiel.
refute-both-yes = Beide Antworten sind Ja, diese Instanz behandelt die Konstruktion also richtig.
refute-both-no = Beide Antworten sind Nein, diese Instanz behandelt die Konstruktion also richtig.
refute-source = Deine Instanz: { $answer }
refute-image = Daraus wird { $instance }
refute-target = Die neue Instanz: { $answer }
refute-yes = Ja, mit { $certificate }
refute-no = Nein, es gibt kein Zertifikat.
refute-claim-clique-joins-opposites = Von KNF-SAT auf Clique: Jedes Literal jeder Klausel wird ein Knoten. Zwei Knoten sind verbunden, wenn sie aus verschiedenen Klauseln stammen. k ist die Zahl der Klauseln.
refute-claim-tseitin-without-root = Von SAT auf KNF-SAT: Jedes ∧, ∨, → und ↔ bekommt eine neue Variable und Klauseln, die sie mit ihrer Teilformel gleichsetzen. Das Ergebnis besteht aus all diesen Klauseln.
refute-claim-complement-keeps-k = Von Knotenüberdeckung auf Clique: Verbinde genau die Knoten, die nicht verbunden waren, und behalte k.
refute-claim-colours-optional = Von Färbbarkeit auf 3-SAT: Die Variable a.2 besagt, dass Knoten a die Farbe 2 hat. Die Klauseln sind ¬a.c ∨ ¬b.c für jede Kante a - b und jede der k Farben c.
refute-claim-arrows-forgotten = Vom gerichteten auf den ungerichteten Hamiltonkreis: Behalte die Knoten und mache aus jedem Pfeil zwischen zweien eine Kante.
refute-claim-costs-one-spare = Vom Hamiltonkreis auf den Hamiltonkreis mit Kosten: Verbinde je zwei der n Knoten. Eine alte Kante kostet 1, eine neue 2. Der Kreis darf bis zu n + 1 kosten.
refute-claim-program-equations = Von KNF-SAT auf ganzzahlige Programmierung: Jede Variable wird zwischen 0 und 1 gehalten. Die Literale jeder Klausel müssen zusammen genau 1 ergeben, wobei ¬x als 1 - x zählt.
refute-claim-clique-joins-clause = Von KNF-SAT auf Clique: Jedes Literal jeder Klausel wird ein Knoten. Je zwei Knoten sind verbunden, außer sie widersprechen sich. k ist die Zahl der Klauseln.
refute-claim-split-without-negation = Von KNF-SAT auf 3-SAT: Eine Klausel a ∨ b ∨ Rest mit mehr als drei Literalen wird mit einer neuen Variablen h zu a ∨ b ∨ h und h ∨ Rest, bis keine lange Klausel mehr übrig ist.
refute-claim-colouring-without-base = Von 3-SAT auf 3-Färbbarkeit: Es gibt ein Dreieck T, F, B und je Variable eine Kante x - x'. Jede Klausel liefert die Dreiecke a, b, c und d, e, T, die Kante c - d und Kanten von a, b und e zu ihren Literalen. Eine kurze Klausel wiederholt ihr letztes Literal.
refute-claim-cover-without-pairs = Von 3-SAT auf Knotenüberdeckung: Jede der n Variablen liefert zwei unverbundene Knoten x und x'. Jede der m Klauseln liefert ein Dreieck, dessen Ecken mit ihren Literalen verbunden sind. Eine kurze Klausel wiederholt ihr letztes Literal. k ist n + 2m.
refute-claim-tseitin-one-way = Von SAT auf KNF-SAT: Jedes ∧, ∨, → und ↔ bekommt eine neue Variable g und Klauseln, die besagen: Ist g wahr, dann auch die Teilformel. Ein ¬ negiert nur ein Literal. Eine weitere Klausel verlangt das Literal der ganzen Formel.
refute-claim-split-reuses-links = Von KNF-SAT auf 3-SAT: Eine Klausel a ∨ b ∨ Rest mit mehr als drei Literalen wird zu a ∨ b ∨ h1 und ¬h1 ∨ Rest, was mit h2 zerlegt wird, und so weiter. Um Variablen zu sparen, beginnt jede Klausel wieder mit demselben h1.
refute-claim-no-middle-vertex = Vom gerichteten auf den ungerichteten Hamiltonkreis: Jeder Knoten v wird zur Kante v.in - v.out. Jeder Pfeil u → v wird zur Kante u.out - v.in.

## The command line

cli-help-reduce = Eine Instanz auf ein anderes Problem reduzieren
cli-help-reduce-file = Die Instanz; - liest die Standardeingabe
cli-help-reduce-to = Das Problem: cnf-sat, 3-sat, clique, vertex-cover, colouring, hamilton, hamilton-costs oder integer-programming
cli-help-reduce-certificate = Dieses Zertifikat hinübertragen, oder sonst eines, das der Löser findet
cli-help-reduce-back = Dieses Zertifikat des Ergebnisses zurückübertragen
cli-help-reduce-explain = Jeden Baustein zeigen, und den Weg eines Zertifikats hin und zurück
cli-help-reduce-format = Das Format der Schritte
cli-examples-reduce =
    nerode reduce examples/three.cnf --to clique
    nerode reduce examples/three.cnf --to colouring --certificate
    nerode reduce examples/three.cnf --to vertex-cover --explain
cli-reduce-no-chain = keine bekannte Reduktion führt von { $from } zu { $to }. Schreibe nach --to eines davon: { $known }
cli-reduce-bad-certificate = { $option } braucht ein gültiges Zertifikat: { $reason }
cli-reduce-source = Zertifikat der gegebenen Instanz: { $certificate }
cli-reduce-target = Zertifikat dieser Instanz: { $certificate }
cli-reduce-no-instance = Weder die gegebene Instanz noch diese hat ein Zertifikat.
cli-reduce-too-long = das ist zu groß, um es Schritt für Schritt zu zeigen; die Grenzen liegen bei { $steps } Schritten und { $parts } Klauseln oder Kanten je Ergebnis. Nimm eine kleinere Instanz, oder reduziere ohne die Schritte.
