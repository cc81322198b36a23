## The window

tui-too-small = Das Fenster ist zu klein: Es misst { $size }, Nerode braucht { $needed }. Vergrößere es oder beende mit { $key }.
tui-crashed = eine Berechnung ist an einem Fehler in Nerode gescheitert
tui-alert-dismiss = (Esc blendet das aus.)
tui-more = { $key }: weiterlesen
tui-file-saved = wird laufend gespeichert
tui-kind-dfa = DEA
tui-kind-nfa = NEA
tui-kind-regex = regulärer Ausdruck
tui-status-new = noch offen
tui-status-begun = begonnen
tui-status-solved = gelöst

## Keys

tui-key-ctrl = Strg+{ $letter }
tui-key-space = Leertaste
tui-key-home = Pos1
tui-key-end = Ende
tui-key-delete = Entf
tui-key-back-tab = Umschalt+Tab

## The footer

tui-footer-step = Schritt
tui-footer-branch = Zweig
tui-footer-edit = Editor
tui-footer-play = abspielen
tui-footer-choose = wählen
tui-footer-scroll = blättern
tui-footer-open = öffnen
tui-footer-do = ausführen
tui-footer-run = Lauf
tui-footer-test = neu/Lauf
tui-footer-show = anzeigen
tui-footer-remove = löschen
tui-footer-close = schließen
tui-footer-grade = bewerten
tui-footer-hint = Tipp
tui-footer-pane = Bereich
tui-footer-back = zurück
tui-footer-next = nächste Aufgabe
tui-footer-undo = rückgängig
tui-footer-empty = leeren
tui-footer-palette = Befehle
tui-footer-help = Hilfe
tui-footer-quit = Ende

## Commands in the palette and the help

tui-command-grade = Antwort bewerten
tui-command-run = Ein Wort Schritt für Schritt verfolgen
tui-command-counterexample = Ein Gegenbeispiel verfolgen
tui-command-wrongly-accepted = Das fälschlich akzeptierte Wort verfolgen
tui-command-wrongly-rejected = Das fälschlich abgelehnte Wort verfolgen
tui-command-hint = Tipp anzeigen
tui-command-next-pane = Zum nächsten Bereich
tui-command-previous-pane = Zum vorigen Bereich
tui-command-back = Schließen oder zurück
tui-command-next-exercise = Nächste Aufgabe öffnen
tui-command-task = Ganze Aufgabe anzeigen
tui-command-solution = Musterlösung anzeigen
tui-command-next-problem = Zum nächsten Fehler oder zur nächsten Warnung
tui-command-undo = Rückgängig machen
tui-command-redo = Wiederherstellen
tui-command-empty = Editor leeren
tui-command-select-all = Alles markieren
tui-command-restart = Auf die Vorlage zurücksetzen
tui-command-home = Zur Übersicht der Aufgaben
tui-command-language = Sprache wechseln: English
tui-command-palette = Alle Befehle auflisten
tui-command-help = Hilfe zu Notation und Tasten
tui-command-quit = Beenden
tui-command-forward = Im Lauf: einen Schritt vor
tui-command-backward = Im Lauf: einen Schritt zurück
tui-command-next-branch = Im Lauf: nächsten Zweig nehmen
tui-command-previous-branch = Im Lauf: vorigen Zweig nehmen
tui-command-first = Im Lauf: zum Anfang
tui-command-last = Im Lauf: zum Ende
tui-command-play = Im Lauf: abspielen oder anhalten

## Why a key did nothing

tui-notice-quit = { $key } beendet Nerode.
tui-notice-not-editing = Mit Esc kommst du zurück in den Editor und kannst dort tippen.
tui-notice-last-exercise = Das war die letzte Aufgabe.
tui-notice-open-first = Öffne zuerst eine Aufgabe: Wähle eine aus und drücke Enter.
tui-notice-no-problem = Der Text hat weder Fehler noch Warnungen.
tui-notice-no-exercise = Zu dieser Datei gehört keine Aufgabe. Aufgaben öffnet „nerode learn“.
tui-notice-no-counterexample = Ein solches Gegenbeispiel liegt nicht vor. { $key } sucht danach.
tui-notice-no-hint = Zu dieser Aufgabe gibt es keine Tipps.
tui-notice-no-solution = Zu dieser Aufgabe gibt es keine Musterlösung.

## Home

tui-home-motto = ein Tutor für Automatentheorie
tui-home-exercises = Aufgaben
tui-home-search = Suche:
tui-home-search-placeholder = einfach tippen
tui-home-progress = { $solved } von { $all } gelöst
tui-home-no-match = Keine Aufgabe passt. Esc löscht die Suche.
tui-home-continue = Weitermachen: { $title }
tui-home-open = öffnet diese Aufgabe

## The workbench

tui-pane-task = Aufgabe
tui-pane-answer = Deine Antwort
tui-pane-file = Editor
tui-pane-table = Tabelle
tui-pane-its-automaton = Der Ausdruck als Automat
tui-pane-first-words = Kürzeste Wörter
tui-pane-tests = Testwörter
tui-pane-messages = Meldungen
tui-pane-result = Ergebnis
tui-pane-changed = Seit der Bewertung geändert
tui-pane-hints = Tipps
tui-editor-example = Zum Beispiel:
tui-count-errors = ✗ { $count } Fehler
tui-count-warnings = ! { $count } { $count ->
    [one] Warnung
   *[other] Warnungen
    }
tui-problem = Zeile { $line }: { $message }
tui-advice-empty = Noch steht hier nichts. { $help } zeigt die Notation, { $undo } holt Gelöschtes zurück.
tui-advice-exercise = Keine Fehler in der Notation. { $grade } bewertet deine Antwort, { $run } lässt ein Wort laufen.
tui-advice-file = Keine Fehler in der Notation. { $run } verfolgt ein Wort Schritt für Schritt.
tui-grade-waiting = Wird bewertet …
tui-offer-grade-again = neu bewerten
tui-offer-counterexample = Lauf für { $word }
tui-offer-problem = zum Fehler
tui-offer-next-hint = nächster Tipp
tui-offer-solution = Musterlösung
tui-offer-next-exercise = nächste Aufgabe
tui-offer-task = zeigt den Rest der Aufgabe …
tui-table-legend = → Start  * Ende
tui-table-cut = … zu groß, um alles zu zeigen
tui-words-accepts = akzeptiert
tui-words-rejects = lehnt ab
tui-words-none = kein Wort
tui-tests-add = { $key } für eigene Wörter
tui-tests-type = Wort tippen (nur Enter: ε)
tui-tests-accepted = akzeptiert
tui-tests-rejected = abgelehnt
tui-tests-unknown = hier nicht entschieden
tui-tests-wrongly-accepted = fälschlich akzeptiert
tui-tests-wrongly-rejected = fälschlich abgelehnt
tui-tests-to-accept = zu akzeptieren
tui-tests-to-reject = abzulehnen

## The debugger

tui-run-title = Lauf: { $word }
tui-run-step = Schritt { $step } von { $steps }
tui-run-waiting = Läuft …
tui-run-error = Das Wort kann erst laufen, wenn der Fehler in Zeile { $line } behoben ist. Esc führt zurück in den Editor.
tui-run-nothing = Noch gibt es nichts, worauf das Wort laufen könnte. Esc führt zurück in den Editor.
tui-run-too-large = Dieser Lauf ist zu groß für Einzelschritte. Versuche ein kürzeres Wort.
tui-run-input = Eingabe
tui-run-chain = Schritte
tui-run-branches = Wahl
tui-run-sets = Aktiv
tui-run-outcome = Ergebnis
tui-run-start = Mit → machst du einen Schritt.
tui-run-rule = nach Zeile { $line }:
tui-run-part = passt zu:
tui-run-choice-ahead = Der nächste Schritt hat { $count } Zweige: erst →, dann mit ↑↓ wählen.
tui-run-no-choice = keine in diesem Schritt
tui-run-other-branch = Dieser Zweig scheitert, aber ein anderer akzeptiert. Also wird das Wort akzeptiert.
tui-run-as-expected = So will es die Aufgabe.
tui-run-should-accept = Laut Aufgabe gehört das Wort zur Sprache.
tui-run-should-reject = Laut Aufgabe gehört das Wort nicht zur Sprache.

## Dialogues

tui-palette-title = Befehle
tui-palette-placeholder = zum Filtern tippen
tui-palette-no-match = Kein Befehl passt.
tui-prompt-title = Ein Wort laufen lassen
tui-prompt-placeholder = Wort tippen
tui-prompt-note = Enter startet. Ohne Eingabe läuft das leere Wort ε.
tui-solution-title = Musterlösung
tui-solution-question = Du hast diese Aufgabe noch nicht gelöst, und am meisten lernst du, wenn du selbst auf eine Antwort kommst. Musterlösung trotzdem anzeigen?

    Enter zeigt sie. Esc führt zurück.

## Help

tui-help-title = Hilfe
tui-help-intro = Schreibe eine Antwort, probiere Wörter aus und lass sie bewerten. Ist sie falsch, siehst du ein Wort, an dem sie scheitert. Deine Arbeit wird laufend gespeichert.
tui-help-notation = Notation: { $kind }
tui-help-keys = Tasten
tui-help-editor = Im Editor markierst du mit Umschalt und den Pfeiltasten; Einfügen geht wie sonst in deinem Terminal. In der Fußzeile steht ^G für Strg+G.
tui-notation-kind = die erste Zeile nennt die Art
tui-notation-start = der Startzustand
tui-notation-starts = ein oder mehrere Startzustände
tui-notation-final = die Endzustände, durch Leerzeichen getrennt
tui-notation-rule = in q0 a lesen, nach q1 gehen; ohne Regel: ablehnen
tui-notation-labels = eine Regel für mehrere Zeichen
tui-notation-targets = in q0 a lesen und nach q0 oder q1 gehen
tui-notation-epsilon-move = ein ε-Übergang, der nichts liest
tui-notation-word-label = ein ganzes Wort in einem Schritt lesen
tui-notation-alphabet = optional; eine Aufgabe bringt ihres mit
tui-notation-comment = ein Kommentar bis zum Zeilenende
tui-notation-expression = ein beliebiges Wort aus a und b, danach ab
tui-notation-union = a oder b; bleib bei einer der Schreibweisen
tui-notation-repeat = beliebig oft, mindestens einmal, höchstens einmal
tui-notation-power = genau dreimal
tui-notation-empty = das leere Wort ε, die leere Sprache ∅
tui-notation-class = eines dieser Zeichen
tui-notation-boolean = Komplement, Schnitt (wenn die Aufgabe es erlaubt)
tui-notation-posix = a+ heißt dann „mindestens einmal“, . jedes Zeichen
