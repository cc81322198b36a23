lesson-row = Lektion
lesson-definition = Definition
lesson-example = Beispiel
lesson-trap = Die typische Falle
lesson-run-member = { $word } gehört zur Sprache.
lesson-run-no-member = { $word } gehört nicht zur Sprache.
lesson-run-output = Aus { $word } wird { $output }.
lesson-offer-run = zeigt es Schritt für Schritt: { $run }
lesson-offer-open = öffnet die Lektion
lesson-preview = Das Kapitel auf ein bis zwei Bildschirmseiten: die Definition, ein Beispiel zum Durchspielen und die typische Falle.
lesson-notice-copy = Ein Lauf auf einer Kopie des Beispiels. Esc führt zurück zur Lektion.
lesson-notice-none = Hier gibt es keine Lektion. Öffne eine Aufgabe aus einem Kapitel mit Lektion.
lesson-notice-not-open = Öffne zuerst eine Lektion: Sie steht in ihrem Kapitel ganz oben.
lesson-notice-reading = Dies ist eine Lektion. { $key } führt weiter zu den Aufgaben.

tui-command-lesson = Die Lektion dieses Kapitels lesen
tui-command-example = Lektion: das Beispiel durchspielen
tui-footer-example = Beispiel

lesson-no-exercises = Eine Lektion eröffnet ein Kapitel, aber dieser Ordner enthält keine Aufgabe. Lege eine daneben an.
lesson-missing = Dieses Kapitel hat keine Lektion. Lege diese Datei an.
lesson-foreign-word = `word` enthält das Zeichen { $symbol }, das im Alphabet des Beispiels fehlt.
lesson-no-steps = Eine Menge macht keine Schritte, die der Debugger zeigen könnte. Gib als `example` einen Automaten, einen Ausdruck, eine Grammatik oder eine Maschine an.
lesson-other-result = `result` ist "{ $stated }", aber der Lauf auf `word` ergibt: { $found }
lesson-no-output = Nur eine Turingmaschine hat hier ein `output`. Entferne den Schlüssel.
lesson-other-output = Die Ausgabe der Maschine ist "{ $found }". Korrigiere `output` oder das Beispiel.
lesson-too-long = Die Lektion braucht bei 80×24 { $rows } Zeilen (Sprache { $language }), auf zwei Bildschirmseiten passen { $most }. Kürze sie.
lesson-check-summary =
    { $count ->
        [one] 1 Lektion
       *[other] { $count } Lektionen
    } geprüft, { $flawed } fehlerhaft
