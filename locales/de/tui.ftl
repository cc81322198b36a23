## The window

tui-too-small = Das Fenster ist zu klein: Es misst { $size }, Nerode braucht { $needed }. Vergrößere es oder beende mit { $key }.
tui-crashed = eine Berechnung ist an einem Fehler in Nerode gescheitert
tui-alert-dismiss = (Esc blendet das aus.)
tui-more = { $key }: weiterlesen
tui-file-saved = wird laufend gespeichert
tui-kind-dfa = DEA
tui-kind-nfa = NEA
tui-kind-regex = regulärer Ausdruck
tui-kind-grammar = Grammatik
tui-kind-pda = Kellerautomat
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
tui-footer-move = bewegen
tui-footer-steps = zu den Schritten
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
tui-command-ambiguity = Ein mehrdeutiges Wort suchen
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
tui-command-to-min-dfa = Umwandeln: minimaler DEA
tui-command-to-dfa = Umwandeln: DEA per Potenzmengenkonstruktion
tui-command-to-nfa = Umwandeln: NEA
tui-command-to-regex = Umwandeln: regulärer Ausdruck
tui-command-to-grammar = Umwandeln: Grammatik
tui-command-to-right-linear = Umwandeln: rechtslineare Grammatik
tui-command-to-cnf = Umwandeln: Chomsky-Normalform (CNF)
tui-command-to-gnf = Umwandeln: Greibach-Normalform (GNF)
tui-command-to-trim = Umwandeln: ohne nutzlose Zustände oder Variablen
tui-command-to-epsilon-free = Umwandeln: ohne ε-Übergänge oder ε-Regeln
tui-command-to-unit-free = Umwandeln: ohne Kettenregeln
tui-command-to-pda = Umwandeln: Kellerautomat (PDA)
tui-command-to-final-state = Umwandeln: Kellerautomat mit Endzuständen
tui-command-to-empty-stack = Umwandeln: Kellerautomat mit leerem Keller
tui-command-palette = Alle Befehle auflisten
tui-command-help = Hilfe zu Notation und Tasten
tui-command-quit = Beenden
tui-command-forward = Im Lauf: einen Schritt vor
tui-command-backward = Im Lauf: einen Schritt zurück
tui-command-next-branch = Im Lauf: nächsten Zweig nehmen
tui-command-previous-branch = Im Lauf: vorigen Zweig nehmen
tui-command-first = Im Lauf: zum Anfang
tui-command-last = Im Lauf: zum Ende
tui-command-best = Im Lauf: akzeptierende Berechnung zeigen
tui-command-pick = Im Lauf: Regeln selbst wählen
tui-command-side = Im Lauf: Links- oder Rechtsableitung
tui-command-tree = Im Lauf: Ableitungsbaum oder Berechnungsbaum
tui-command-two-trees = Im Lauf: zwei Ableitungsbäume nebeneinander
tui-command-chart = Im Lauf: CYK-Tabelle
tui-command-pan-left = Im Lauf: Bild nach links blättern
tui-command-pan-right = Im Lauf: Bild nach rechts blättern
tui-command-play = Im Lauf: abspielen oder anhalten

## Why a key did nothing

tui-notice-quit = { $key } beendet Nerode. { $palette } zeigt alle Befehle.
tui-notice-not-editing = Mit Esc kommst du zurück in den Editor und kannst dort tippen.
tui-notice-last-exercise = Das war die letzte Aufgabe.
tui-notice-open-first = Öffne zuerst eine Aufgabe: Wähle eine aus und drücke Enter.
tui-notice-no-problem = Der Text hat weder Fehler noch Warnungen.
tui-notice-no-exercise = Zu dieser Datei gehört keine Aufgabe. Aufgaben öffnet „nerode learn“.
tui-notice-no-counterexample = Ein solches Gegenbeispiel liegt nicht vor. { $key } sucht danach.
tui-notice-run-first = Das geht nur in einem Lauf. { $key } startet einen.
tui-notice-grammars-only = Das geht nur bei einer kontextfreien Grammatik.
tui-notice-one-tree = Kein zweiter Baum für dieses Wort gefunden. { $key } sucht ein Wort mit zweien.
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
tui-pane-facts = Eigenschaften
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
tui-offer-two-trees = beide Ableitungsbäume zeigen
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
tui-run-other-branch = { $of ->
    [grammar] Diese Regel führt nicht zum Wort, eine andere Wahl aber schon.
   *[machine] Dieser Zweig scheitert, aber ein anderer akzeptiert. Also wird das Wort akzeptiert.
    }
tui-run-leftmost = Linksableitung: { $word }
tui-run-rightmost = Rechtsableitung: { $word }
tui-run-goal = Wort
tui-run-own-step = du wählst: Schritt { $step }
tui-run-pick-keys = ↑↓, dann →
tui-run-nothing-to-pick = keine mehr; ← nimmt einen Schritt zurück
tui-run-reached = { $of ->
    [grammar] Geschafft: Du hast das Wort abgeleitet.
   *[machine] Geschafft: Deine Berechnung akzeptiert das Wort.
    }
tui-run-in-reach = { $of ->
    [grammar] Das Wort ist noch erreichbar.
   *[machine] Diese Berechnung kann noch akzeptieren.
    }
tui-run-lost = { $of ->
    [grammar] Seit Schritt { $step } ist das Wort unerreichbar. ← geht zurück.
   *[machine] Seit Schritt { $step } akzeptiert keine Fortsetzung. ← geht zurück.
    }
tui-run-reach-unknown = Wohin diese Wahl führt, lässt sich hier nicht schnell genug klären.
tui-run-ambiguous = Es hat zwei Ableitungsbäume.
tui-run-ambiguity = Mehrdeutigkeit
tui-run-searching = Suche ein Wort mit zwei Ableitungsbäumen …
tui-run-unambiguous = Kein Wort bis zur Länge { $length } hat zwei Ableitungsbäume. Für längere ist das offen: Kein Verfahren entscheidet es für jede Grammatik.
tui-run-not-context-free = Dafür muss die Grammatik kontextfrei sein, also links in jeder Regel nur eine Variable haben. Esc führt zurück in den Editor.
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
tui-convert-waiting = Wird umgewandelt …
tui-convert-error = Behebe zuerst den Fehler in Zeile { $line }.
tui-convert-nothing = Noch gibt es nichts umzuwandeln.
tui-convert-too-large = Das Ergebnis ist hier zu groß. „nerode convert“ rechnet länger.
tui-convert-cut = … „nerode convert“ gibt alles aus.
tui-solution-title = Musterlösung
tui-solution-question = Du hast diese Aufgabe noch nicht gelöst, und am meisten lernst du, wenn du selbst auf eine Antwort kommst. Musterlösung trotzdem anzeigen?

    Enter zeigt sie. Esc führt zurück.

## Help

tui-help-title = Hilfe
tui-help-intro = Schreibe eine Antwort, probiere Wörter aus und lass sie bewerten. Ist sie falsch, siehst du ein Wort, an dem sie scheitert. Deine Arbeit wird laufend gespeichert.
tui-help-notation = Notation: { $kind }
tui-help-keys = Tasten
tui-help-editor = Im Editor markierst du mit Umschalt und den Pfeiltasten; Einfügen geht wie sonst in deinem Terminal. In der Fußzeile steht ^ für Strg.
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
tui-notation-production = ersetze S durch aSb oder durch T; die erste linke Seite ist die Startvariable
tui-notation-epsilon-rule = eps oder ε ist das leere Wort
tui-notation-variables = Variablen sind die linken Seiten; andere Großbuchstaben sind Variablen ohne Regeln
tui-notation-start-variable = optional: eine andere Startvariable
tui-notation-terminals = optional: legt Terminale aus mehreren Zeichen fest
tui-notation-quoted = in Anführungszeichen ist jedes Zeichen ein Terminal
tui-notation-context = eine längere linke Seite ergibt Typ 1 oder Typ 0
tui-notation-stack = der Keller am Anfang, von oben nach unten; ohne diese Zeile Z
tui-notation-push = in p: lies a, entferne Z, gehe nach p und lege AZ ab, A zuoberst
tui-notation-pop = lies b, entferne A und lege nichts ab
tui-notation-silent = ein ε-Übergang; auch das Entfernte darf eps sein
tui-notation-acceptance = final-state, empty-stack oder both; ohne diese Zeile final-state, falls es Endzustände gibt
tui-notation-stack-alphabet = optional: legt Kellersymbole aus mehreren Zeichen fest
tui-notation-expression = ein beliebiges Wort aus a und b, danach ab
tui-notation-union = a oder b; bleib bei einer der Schreibweisen
tui-notation-repeat = beliebig oft, mindestens einmal, höchstens einmal
tui-notation-power = genau dreimal
tui-notation-empty = das leere Wort ε, die leere Sprache ∅
tui-notation-class = eines dieser Zeichen
tui-notation-boolean = Komplement, Schnitt (wenn die Aufgabe es erlaubt)
tui-notation-posix = a+ heißt dann „mindestens einmal“, . jedes Zeichen
