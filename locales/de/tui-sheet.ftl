## The screen of a worksheet

sheet-pane-given = Gegeben
sheet-filled = ausgefüllt
sheet-starter = ändern oder mit Tab übernehmen
sheet-offer-all = alles
sheet-strays = Übrig: Danach fragt das Arbeitsblatt nicht, also zählt es nicht.
sheet-nothing-to-grade = Noch ist nichts ausgefüllt. Schreib in das markierte Feld; Tab führt zum nächsten.

tui-footer-next-entry = weiter
tui-footer-tick = ankreuzen
tui-footer-clear = löschen
tui-command-next-entry = Arbeitsblatt: nächstes Feld
tui-command-previous-entry = Arbeitsblatt: voriges Feld
tui-command-clear-entry = Arbeitsblatt: Feld leeren
tui-command-given = Arbeitsblatt: alles Gegebene zeigen
tui-command-whole-message = Arbeitsblatt: das ganze Ergebnis lesen

sheet-notice-copy = Ein Lauf auf einer Kopie des Gegebenen. Esc führt zurück zum Arbeitsblatt.
sheet-notice-sheets-only = Das geht nur in einem Arbeitsblatt.
sheet-notice-not-here = Das geht in einem Arbeitsblatt nicht.
sheet-notice-no-run = Hier gibt es kein einzelnes Objekt, auf dem ein Wort laufen könnte.
sheet-notice-at-fault = Der Cursor steht auf dem ersten falschen Eintrag.
sheet-notice-no-fault = Kein Eintrag ist als falsch markiert. { $key } sucht nach einem.
sheet-notice-no-message = Es gibt noch kein Ergebnis. { $key } bewertet das Arbeitsblatt.
sheet-notice-choice = Wähle mit dem Buchstaben einer Antwort oder mit ↑, ↓ und der Leertaste.
sheet-notice-pasted = { $count ->
        [one] Ein Eintrag wurde
       *[other] { $count } Einträge wurden
    } eingefügt. { $undo } nimmt das zurück.

## Its help

sheet-help-title = So füllst du dieses Arbeitsblatt aus
sheet-help-intro = Die Bewertung markiert den ersten falschen Eintrag und nennt den Grund. Du kannst jederzeit bewerten lassen, auch mittendrin. Deine Arbeit wird beim Tippen gespeichert.
sheet-help-move-keys = Enter, Tab, Pfeile
sheet-help-move-text = Schließen ein Feld ab und führen zu einem anderen. Dann erscheinen neue Zeilen und die Züge des Tutors.
sheet-help-type-keys = Tippen
sheet-help-type-text = Ergänzt das markierte Feld. Entf leert es.
sheet-help-within-keys = Pos1, ←, →
sheet-help-within-text = Nach Pos1 oder sobald du getippt hast, bewegen ← und → den Cursor innerhalb einer Zelle.
sheet-help-signs-keys = eps  {"{}"}
sheet-help-signs-text = Das leere Wort ε und die leere Menge ∅.
sheet-help-choice-keys = Leertaste, Buchstabe
sheet-help-choice-text = Kreuzt eine Antwort an. Bei ( ) wählst du eine, bei [ ] beliebig viele.
sheet-help-block-keys = in mehreren Zeilen
sheet-help-block-text = Enter beginnt eine neue Zeile. Tab übernimmt den Text, wie er dasteht, und geht weiter.
sheet-help-scroll-keys = Bild auf, Bild ab
sheet-help-scroll-text = Blättern im Arbeitsblatt.
sheet-help-paste-keys = Einfügen
sheet-help-paste-text = Zeilen der Form „Name = Wert“ füllen die Felder mit diesen Namen.
