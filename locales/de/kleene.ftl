## Kleene's method, worked

kleene-stage-unfold = Welche Einträge nötig sind
kleene-stage-evaluate = Ihre Werte
kleene-goals = R(i,j,k) enthält die Wörter, die von Zustand i nach Zustand j führen, ohne dass ein Zustand größer als k dazwischenliegt. Die Sprache ist die Vereinigung dieser Mengen von einem Start- zu einem Endzustand, wobei alle Zustände erlaubt sind.
kleene-no-goal = Es gibt keinen Pfad von einem Start- zu einem Endzustand zu beschreiben, also ist die Sprache leer.
kleene-numbering = Die Zustände sind so nummeriert: { $list }.
kleene-unfold = Bei k = { $k } meidet ein Pfad den Zustand { $state }, oder er läuft dorthin, kehrt beliebig oft zurück und läuft weiter. Dafür braucht man { $count } der { $all } Einträge für k = { $below }.
kleene-base = Bei k = 0 liegt kein Zustand dazwischen. R(i,j,0) enthält die Beschriftungen der Übergänge von i nach j, für i = j außerdem ε.
kleene-entry = In { $entry } kommen die Pfade von { $from } nach { $to } hinzu, die durch { $via } führen. Setze die bekannten Werte in die Rekursion ein und vereinfache.
kleene-laws = Benutzte Gesetze: { $laws }.
kleene-result =
    { $count ->
        [1] Bei einem Start- und einem Endzustand ist dieser Eintrag schon der Ausdruck für die Sprache.
       *[other] Die Vereinigung dieser { $count } Einträge ist der Ausdruck für die Sprache.
    }

## State elimination, worked

elimination-frame = Füge einen neuen Startzustand { $start } und einen neuen Endzustand { $end } hinzu und verbinde sie durch ε-Übergänge mit den alten. Kein Übergang führt nach { $start } oder aus { $end } heraus, also lässt sich jeder alte Zustand entfernen.
elimination-labels = Ab jetzt trägt jede Kante einen Ausdruck. Übergänge mit gleichem Anfang und Ziel werden zu einer Kante mit ihrer Vereinigung. Die Reihenfolge ist beliebig; hier geht jeweils der Zustand, der die Ausdrücke am wenigsten verlängert.
elimination-edges = Kanten
elimination-no-edges = Es bleibt keine Kante.
elimination-idle = Entferne { $state }. Kein Pfad führt hindurch, also entfallen seine Kanten einfach.
elimination-loop = Entferne { $state } mit der Schleife y = { $cycle }. Jede Kante x hinein und jede Kante z hinaus ergeben die Kante xy*z, vereinigt mit einer schon vorhandenen.
elimination-no-loop = Entferne { $state }; eine Schleife gibt es dort nicht. Jede Kante x hinein und jede Kante z hinaus ergeben die Kante xz, vereinigt mit einer schon vorhandenen.
elimination-simplified = Vereinfacht
elimination-result = Übrig ist nur die Kante von { $start } nach { $end }. Ihre Beschriftung ist der Ausdruck für die Sprache.
elimination-nothing-left = Keine Kante führt von { $start } nach { $end }, also ist die Sprache leer.

## Worksheets

kind-kleene = R(i,j,k) nach Kleene
    .task = Wandle den Automaten mit dem Verfahren von Kleene in einen regulären Ausdruck um. Die Tabellen fragen nur nach den nötigen Einträgen.
    .hint = R(i,j,k) = R(i,j,k-1) ∪ R(i,k,k-1) R(k,k,k-1)* R(k,j,k-1). R(i,j,0) enthält die Beschriftungen der direkten Übergänge, für i = j außerdem ε.
kleene-directions = R(i,j,k) enthält die Wörter, die von Zustand i nach Zustand j führen, ohne Zwischenzustände größer als k.
kleene-language = Ein Ausdruck für die Sprache des Automaten
kleene-bad-entries = Schreib eine Liste wie ["R(1,2,1)", "R(2,2,0)"], mit i und j von 1 bis { $states } und k von 0 bis { $states }.
kind-elimination = Zustandselimination
    .task = Wandle den Automaten in einen regulären Ausdruck um, indem du seine Zustände in der angegebenen Reihenfolge entfernst.
    .hint = Entfernst du einen Zustand mit der Schleife y, so ergeben jede Kante x hinein und jede Kante z hinaus die Kante xy*z. Vereinige sie mit der schon vorhandenen Kante.
elimination-directions = Der neue Startzustand { $start } und der neue Endzustand { $end } sind schon da. Gib nach jedem Schritt alle Kanten vom Zustand der Zeile zum Zustand der Spalte an.
elimination-after = E{ $number }: die Kanten nach dem Entfernen von { $state }
elimination-corner = von \ nach
elimination-bad-order = Nenne jeden der Zustände { $states } genau einmal.
paths-textbook = Jeder äquivalente Ausdruck zählt. Schreib + oder | für die Vereinigung, ^+ für „mindestens einmal“, eps für ε und - für ∅.
paths-posix = Jeder äquivalente Ausdruck zählt. Schreib | für die Vereinigung, + für „mindestens einmal“, eps für ε und - für ∅.
paths-needs-final = Ohne Endzustand gibt es nichts zu berechnen. Gib mit `final:` einen an.
paths-too-long = Die Ausdrücke für diesen Automaten werden zu lang, um sie von Hand zu schreiben. Wähle ein kleineres Beispiel.
paths-no-expression = Schreib hier einen regulären Ausdruck.
paths-directly = ohne Zwischenzustand
paths-via = allein über Zustände aus { $states }
paths-staying = Deinem Ausdruck fehlt ε. Auch der Pfad ganz ohne Übergang führt von { $state } nach { $state }.
paths-lacking = Deinem Ausdruck fehlt das Wort { $word }, das { $way } von { $from } nach { $to } führt.
paths-extra = Dein Ausdruck enthält das Wort { $word }, aber kein Übergang und keine Folge von Übergängen von { $from } nach { $to } liest es.
paths-too-far = Dein Ausdruck enthält das Wort { $word }. Es führt zwar von { $from } nach { $to }, aber nicht { $way }.
paths-indirect = Dein Ausdruck enthält das Wort { $word }. Es führt zwar von { $from } nach { $to }, aber nur über einen Zwischenzustand.
paths-too-large = Dieser Ausdruck ist zu groß, um ihn zu prüfen. Vereinfache ihn.
paths-rejected = Dein Ausdruck enthält das Wort { $word }, das der Automat verwirft.
paths-accepted = Deinem Ausdruck fehlt das Wort { $word }, das der Automat akzeptiert.
paths-plus = Vielleicht wurde dein + anders gelesen als gemeint: | ist immer die Vereinigung, ^+ immer „mindestens einmal“.
