## Completion, the learner's own editor and the mouse

tui-command-complete = Namen oder Einstellung ergänzen
tui-command-edit-outside = Text im eigenen Editor öffnen ($EDITOR)
tui-footer-take = übernehmen
habits-nothing-to-complete = Am Cursor passt kein Name und keine Einstellung.
habits-editor-taken = Der Text aus deinem Editor ist übernommen. { $undo } macht das rückgängig.
habits-editor-kept = Dein Text ist unverändert.
habits-editor-lab = Mit diesem Zugang lassen sich keine anderen Programme starten.
habits-editor-no-file = Für den Editor ließ sich keine temporäre Datei anlegen: { $cause }.
habits-editor-not-started = Der Editor ließ sich nicht starten ({ $program }). Trage deinen in VISUAL oder EDITOR ein.
habits-editor-failed = Der Editor ({ $program }) hat sich mit einem Fehler beendet.
habits-editor-hasty = Der Editor ({ $program }) war sofort wieder zu. Falls er ein Fenster öffnet, lass ihn warten, etwa mit EDITOR="code --wait".
habits-help-mouse = Mit der Maus wählt ein Klick aus, ein zweiter öffnet, und das Rad blättert. Halte Umschalt gedrückt, um mit deinem Terminal zu markieren und zu kopieren.
habits-help-line = betrifft deine Zeile { $line }

tui-notation-delta = eine Regel wie im Lehrbuch
tui-notation-names = ein Zustandsname darf auch in Klammern stehen
tui-notation-states = optional: Ein Zustand existiert, sobald er irgendwo genannt wird
tui-notation-declared-variables = optional: legt Variablen fest, wo ein Name auch mehrere Symbole sein könnte
tui-notation-blank = optional: ein anderes Zeichen für das leere Feld
tui-notation-tape-alphabet = optional: legt Bandsymbole aus mehreren Zeichen fest
tui-notation-code = die Maschine als Binärcode, anstelle von Regeln
tui-notation-any = ein beliebiges Symbol des Alphabets

## nerode watch

cli-help-watch = Eine Datei bewerten, sooft du sie im eigenen Editor speicherst
cli-help-watch-task = Die Kennung einer Aufgabe (siehe nerode list) oder ihre TOML-Datei
cli-help-watch-file = Deine Antwort; fehlt die Datei, wird sie mit der Vorlage angelegt
cli-examples-watch =
    nerode watch dfa-ends-in-ba meine.dfa
    nerode watch examples/course/even-length.toml gerade.dfa --json
habits-watch-no-file = { $path } ist keine gewöhnliche Datei. Nenne die Datei, in die du deine Antwort schreibst.
habits-watch-created = { $path } ist angelegt. Öffne die Datei in deinem Editor.
habits-watch-waiting = Bewertung { $round }. Speichere { $path } für die nächste; Strg+C beendet.

## nerode completions and nerode man

cli-help-completions = Ein Skript ausgeben, das Befehle in einer Shell ergänzt
cli-help-completions-shell = Die Shell
cli-examples-completions =
    nerode completions bash > ~/.local/share/bash-completion/completions/nerode
    nerode completions zsh > ~/.zfunc/_nerode
    nerode completions fish > ~/.config/fish/completions/nerode.fish
cli-help-man = Die Handbuchseite ausgeben
cli-examples-man =
    nerode man | man -l -
    nerode man > ~/.local/share/man/man1/nerode.1

man-name = BEZEICHNUNG
man-summary = ein Tutor und Bewerter für Automatentheorie
man-synopsis = ÜBERSICHT
man-usage = { " " }[OPTIONEN] [BEFEHL [ARGUMENTE]]
man-description = BESCHREIBUNG
man-about =
    Ohne Befehl öffnet Nerode den Tutor: einen Kurs mit Aufgaben zu Automaten, regulären Ausdrücken, Grammatiken und
    Turingmaschinen, samt Editor, Debugger und Bewertung. Die Befehle führen dieselben Objekte aus, vergleichen sie,
    wandeln sie um und bewerten sie. Eine Datei (FILE) ist in Nerodes Notation geschrieben, die F1 im Tutor erklärt, oder
    stammt aus JFLAP; - steht für die Standardeingabe.
man-options = OPTIONEN
man-commands = BEFEHLE
man-keys = TASTEN IM TUTOR
man-keys-rows =
    Strg+G: Bewertet die Antwort.
    Strg+R: Geht ein Wort Schritt für Schritt durch.
    Strg+P: Listet alle Befehle auf.
    F1: Zeigt die Notation und alle Tasten.
    Strg+Q: Beendet den Tutor. Alles wird schon beim Tippen gespeichert.
man-exit-status = EXIT-STATUS
man-exit-status-rows =
    0: Ja: akzeptiert, gleich, richtig, bestanden oder einfach erledigt.
    1: Nein: verworfen, verschieden, falsch, eine ungültige Abgabe, eine fehlerhafte Aufgabe.
    2: Fehlerhafte Eingabe, falscher Aufruf, oder die Ausgabe ließ sich nicht schreiben.
    3: Unentschieden: Das Arbeitsbudget oder die Längengrenze ist erreicht.
man-environment = UMGEBUNGSVARIABLEN
man-environment-rows =
    NERODE_HOME: Der Ordner für Antworten, Fortschritt und Einstellungen. Vorgabe ist unter Linux ~/.local/share/nerode (unter XDG_DATA_HOME, falls gesetzt), sonst der Datenordner des Systems.
    VISUAL, EDITOR: Der Editor, den F12 startet, mit seinen Argumenten. VISUAL hat Vorrang. Fehlen beide, werden nano, editor und vi versucht.
    LC_ALL, LC_MESSAGES, LANG: Die Sprache, Englisch oder Deutsch.
    NO_COLOR, CLICOLOR_FORCE: Schaltet Farben ab; schaltet sie ein, wo die Ausgabe kein Terminal ist.
    RAYON_NUM_THREADS: Wie viele Kerne grade und check höchstens nutzen.
man-files = DATEIEN
man-files-rows =
    $NERODE_HOME/progress/: Antwort, Testwörter und Fortschritt, eine TOML-Datei je Aufgabe.
    $NERODE_HOME/drafts/: Entwürfe, die beiseitegelegt wurden, als zwei Tutoren an einer Aufgabe arbeiteten.
    $NERODE_HOME/settings.toml: Farbschema, Sprache, Maus und Tasten.
    $NERODE_HOME/themes/: Eigene Farbschemata.
