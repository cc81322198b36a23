## The ladder

tui-command-locate = Fehlerzeile markieren; nochmal: Änderung zeigen
tui-command-mend = Die gezeigte Änderung übernehmen
tui-footer-locate = Fehlerstelle
tui-footer-mend = übernehmen
tui-pane-fault = Wo der Fehler liegt
tui-pane-edit = Was ihn behebt
tui-offer-fault = Fehlerzeile markieren
tui-offer-edit = Änderung zeigen
tui-offer-mend = übernehmen
tui-offer-result = zurück zum Ergebnis
tui-notice-mended = Übernommen. { $undo } macht es rückgängig, { $grade } bewertet neu.
tui-notice-grade-first = Dafür muss der jetzige Text bewertet sein. { $key } bewertet ihn.
tui-notice-no-repair = Es ist keine kleine Änderung bekannt, die dieser Antwort hilft.
tui-notice-locate-first = Sieh dir erst die Änderung an: { $key } zeigt die Zeile, dann die Änderung.

## The results of a class

tui-command-next-verdict = Ergebnisse: nächstes Urteil zeigen
tui-command-previous-verdict = Ergebnisse: voriges Urteil zeigen
tui-command-next-mistake = Ergebnisse: nächsten Fehler zeigen
tui-command-previous-mistake = Ergebnisse: vorigen Fehler zeigen
tui-command-detail-down = Ergebnisse: Abgabe nach unten blättern
tui-command-detail-up = Ergebnisse: Abgabe nach oben blättern
tui-footer-verdict = Urteil
tui-footer-mistake = Fehler
tui-results-all = alle
tui-results-missing = fehlt
tui-results-mistake = Fehler { $number }
tui-results-mistakes = Häufigste Fehler
tui-results-no-match = Keine Abgabe passt. Esc löscht die Suche und danach den Filter.
tui-results-translated = Eine JFLAP-Datei, in der Notation gezeigt.
tui-results-rest = öffnet den ganzen Text …
tui-results-copy = nichts wird gespeichert · Esc: Liste
tui-pane-submission = Abgabe
tui-notice-open-submission = Öffne zuerst eine Abgabe: Wähle eine und drücke Enter.
tui-notice-no-text = Es gibt keinen Text zum Öffnen: Die Datei fehlt oder ist unlesbar.
tui-notice-no-mistakes = Es gibt keine falschen Antworten zum Gruppieren.
tui-notice-results-only = Das geht in der Liste der Ergebnisse. Esc führt dorthin zurück.
tui-help-results = Tippe, um nach Name, ID, Aufgabe oder Datei zu suchen. Enter öffnet eine Kopie der gewählten Abgabe, die du ausführen und ändern kannst, und Esc führt zur Liste zurück. Nichts wird gespeichert, und keine Punktzahl ändert sich.
cli-help-grade-browse = Die Ergebnisse im Terminal durchsehen und Abgaben im Debugger öffnen
cli-browse-no-terminal =
    --browse braucht ein Terminal. Starte es in einem (über SSH mit ssh -t) oder nimm einen dieser Befehle:
    nerode grade TASK PATH           die Ergebnisse als Tabelle
    nerode grade TASK PATH --json    die Ergebnisse als JSON-Zeilen
