tidy-second-block = hier beginnt ein zweiter Codeblock; es ist unklar, welcher gemeint ist
    .help = Lass nur den Block mit der Antwort stehen.
tidy-lost-sign = dieses ? war vermutlich ein ε oder ein anderes Zeichen, das beim Speichern in einer Kodierung wie Windows-1252 verloren ging
    .help = Tippe es neu (ε als eps) und speichere die Datei als UTF-8. Das Symbol Fragezeichen schreibst du als '?'.
tidy-perhaps-lost-sign = dieses ? heißt „höchstens einmal“, kann aber ein ε sein, das beim Speichern in einer Kodierung wie Windows-1252 verloren ging
    .help = Schreibe in dem Fall eps, oder speichere die Datei als UTF-8.
tidy-row-width = diese Tabellenzeile passt nicht zur Kopfzeile (Einträge: { $cells }, Spalten mit Symbolen: { $symbols })
    .help = Gib zu jedem Symbol einen Eintrag an: einen Zustand, mehrere in Mengenklammern oder - für keinen.
tidy-outside-block = diese Zeile steht außerhalb des Codeblocks und wird nicht gelesen
    .help = Wenn sie zur Antwort gehört, setze sie zwischen die Zeilen mit ```.
tidy-title = diese Zeile gilt als Name oder Überschrift und wird übersprungen
    .help = Mit // davor wird sie zum Kommentar.
tidy-file-format = { $path }: Das ist keine Textdatei, sondern { $format ->
        [word] ein Dokument einer Textverarbeitung (Word oder OpenDocument)
        [sheet] eine Arbeitsmappe
        [pdf] eine PDF-Datei
        [rtf] ein RTF-Dokument
       *[image] ein Bild
    }. Speichere die Antwort als reinen Text.
tidy-right-in-textbook = Dein Ausdruck wäre richtig, wenn + „oder“ hieße; hier wird es aber als „mindestens einmal“ gelesen. Schreibe | für „oder“.
tidy-right-in-posix = Dein Ausdruck wäre richtig, wenn + „mindestens einmal“ hieße; hier wird es aber als „oder“ gelesen. Schreibe ^+ für „mindestens einmal“.
tidy-stray-byte = hier ging ein Zeichen verloren, weil es in einer anderen Kodierung gespeichert wurde als der Rest der Datei
    .help = Tippe es neu (ε als eps) und speichere die Datei als UTF-8.
tidy-code-page = { $path }:{ $line }: An dieser Zeile ist die Kodierung { $page } zu erkennen; die Datei wird so gelesen. Speichere sie sicherheitshalber als UTF-8.
tidy-code-page-unclear = { $path }:{ $line }: Die Datei ist nicht in UTF-8 gespeichert, und ihre Kodierung ist unklar: Diese Zeile liest sich in Windows-1252 anders als in { $page }. Speichere die Datei als UTF-8 oder schreibe sie in ASCII (eps für ε).
tidy-list-title = { $path }:{ $line }: Diese Zeile gilt als Überschrift und wird übersprungen. Wenn sie ein Wort ist, gib es auf der Kommandozeile an.
tidy-list-perhaps-title = { $path }:{ $line }: Diese Zeile wird als Wort geprüft, ist aber vielleicht eine Überschrift. Lösche sie in dem Fall.
