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
