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
