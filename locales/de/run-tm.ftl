# Steht immer hinter „nach“.
run-tm-steps = { $count ->
        [one] 1 Schritt
       *[other] { $count } Schritten
    }
run-tm-halts = Akzeptiert: Die Maschine hält in einem akzeptierenden Zustand.
run-tm-accepted = Akzeptiert: Die Maschine hält nach { $steps } in { $state }.
run-tm-branch-accepted = Akzeptiert: Eine der Berechnungen hält nach { $steps } in { $state }.
run-tm-rejected = Abgelehnt: Die Maschine hält nach { $steps } im ablehnenden Zustand { $state }.
run-tm-no-rule = Abgelehnt: Nach { $steps } ist die Maschine in { $state } und hat keinen Übergang für { $scanned }.
run-tm-hung = Abgelehnt: Die Maschine hängt nach { $steps }. In { $state } würde sie über das linke Bandende hinauslaufen.
run-tm-repeats = Abgelehnt: Die Maschine hält nie. Nach Schritt { $again } ist sie in derselben Konfiguration wie { $from ->
        [0] am Anfang
       *[other] nach Schritt { $from }
    }.
run-tm-shifts = Abgelehnt: Die Maschine hält nie. { $from ->
        [0] Von Anfang an
       *[other] Nach Schritt { $from }
    } wiederholt sie { $period ->
        [one] denselben Schritt
       *[other] dieselben { $period } Schritte
    }, jedes Mal{ $tape ->
        [0] {""}
       *[other] {" "}auf Band { $tape }
    } { $cells ->
        [one] ein Feld
       *[other] { $cells } Felder
    } weiter { $side ->
        [left] links
       *[right] rechts
    }, wo nur noch leere Felder kommen.
run-tm-branches-end = Abgelehnt: Jede Berechnung endet, und keine davon akzeptiert.
run-tm-branches-endless = Abgelehnt: Keine Berechnung akzeptiert, und mindestens eine hält nie.
run-tm-out-of-steps = Unbekannt: Die Maschine läuft nach { $steps } noch. Vielleicht hält sie später.
run-tm-branches-out-of-steps = Unbekannt: Nach { $steps } hat keine Berechnung akzeptiert, und mindestens eine läuft noch.
run-tm-exhausted = Unbekannt: Nach { $steps } war das Arbeitsbudget oder der Speicher für das Band verbraucht, bei { $cells ->
        [one] einem benutzten Feld
       *[other] { $cells } benutzten Feldern
    }.
run-tm-branches-exhausted = Unbekannt: Das Arbeitsbudget war verbraucht, bevor eine Berechnung akzeptiert hat. Die Suche endete nach { $steps }.
run-tm-output = Ausgabe: { $output }
run-tm-more-steps = Mit --steps N erlaubst du mehr Schritte.
run-tm-trace-cut = Gezeigt sind die Schritte bis { $shown } von { $steps }. Im Tutor (nerode edit) kommst du zu jedem Schritt.
