run-accepted = Akzeptiert: Das ganze Wort ist gelesen und führt in einen Endzustand.
run-matches = Akzeptiert: Der Ausdruck passt auf das ganze Wort.
run-unknown = Unbekannt: Das Arbeitsbudget war vor dem Ende des Laufs verbraucht.
run-foreign = Abgelehnt: { $symbol } gehört nicht zum Alphabet { $alphabet }.
run-no-start = Abgelehnt: Es gibt keinen Startzustand.
run-not-final = Abgelehnt: { $count ->
        [one] Das Wort endet in { $states }, und das ist kein Endzustand.
       *[other] Das Wort kann in { $states } enden, und keiner davon ist ein Endzustand.
    }
run-stuck = Abgelehnt: { $read ->
        [0] Am Anfang
       *[other] Nach { $prefix }
    } hat { $count ->
        [one] { $states } keinen
       *[other] keiner der Zustände { $states } einen
    } passenden Übergang für das nächste Symbol, { $symbol }.
run-no-match = Abgelehnt: Kein Wort des Ausdrucks beginnt mit { $prefix }.
run-incomplete-match = Abgelehnt: Das Wort endet, bevor der Ausdruck vollständig ist.
run-accepted-empty-stack = Akzeptiert: Das ganze Wort ist gelesen, und der Keller ist leer.
run-accepted-both = Akzeptiert: Das ganze Wort ist gelesen und führt mit leerem Keller in einen Endzustand.
run-stack-stuck = Abgelehnt: { $read ->
        [0] Keine Berechnung liest das erste Symbol.
       *[other] Keine Berechnung kommt über { $prefix } hinaus.
    } Dort hat { $count ->
        [one] { $states } keinen
       *[other] keiner der Zustände { $states } einen
    } Übergang, der zu { $symbol } und zum Keller passt.
run-stack-left = Abgelehnt: Das Wort { $count ->
        [one] endet in { $states }
       *[other] kann in { $states } enden
    }, aber der Keller ist nicht leer.
run-stack-left-not-final = Abgelehnt: { $count ->
        [one] Das Wort endet in { $states }, das ist kein Endzustand,
       *[other] Das Wort kann in { $states } enden, keiner davon ist ein Endzustand,
    } und der Keller ist nicht leer.
run-never-both = Abgelehnt: Das Wort kann in { $states } enden, aber nie zugleich in einem Endzustand und mit leerem Keller.
run-endless = Abgelehnt: { $read ->
        [0] Am Anfang
       *[other] Nach { $prefix }
    } gerät der Automat in eine endlose Schleife aus ε-Übergängen durch { $state }.
run-derived = Akzeptiert: Die Grammatik erzeugt das Wort.
run-no-word-starts = Abgelehnt: { $read ->
        [0] Kein Wort der Grammatik beginnt mit { $symbol }.
       *[other] Die Grammatik hat ein Wort, das mit { $prefix } beginnt, aber keines, das dann mit { $symbol } weitergeht.
    }
run-only-a-prefix = Abgelehnt: Das Wort endet zu früh. Es ist nur der Anfang eines Wortes der Grammatik.
run-no-empty-word = Abgelehnt: Die Grammatik erzeugt das leere Wort nicht.
run-empty-language = Abgelehnt: Die Grammatik erzeugt gar kein Wort, denn keine Ableitung wird alle Variablen los.
run-no-derivation = Abgelehnt: Die Grammatik erzeugt das Wort nicht. Jede Satzform, die noch zu ihm führen könnte, ist eine Sackgasse.
run-search-unfinished = Unbekannt: Das Arbeitsbudget war verbraucht, bevor eine Ableitung gefunden oder ausgeschlossen war.
run-trace-too-long = Die Schritte fehlen: Das Arbeitsbudget war verbraucht, bevor sie vollständig waren.
run-chart-converted = Die Tabelle verwendet diese Grammatik in Chomsky-Normalform:
run-chart-legend = Zeile n nennt die Variablen, aus denen sich die n Symbole ab dieser Spalte ableiten lassen.
run-chart-empty-word = Das leere Wort hat keine Tabelle: Es braucht eine ε-Regel der Startvariablen.
run-chart-too-long = Ein Wort hat { $length } Symbole, eine Tabelle zeigt aber höchstens { $limit }. Lass --chart weg, um es zu testen.
run-chart-not-context-free = Die CYK-Tabelle braucht eine kontextfreie Grammatik, mit je einer Variablen auf der linken Seite. Lass --chart weg.
