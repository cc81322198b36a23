## Help pages

cli-help-new = Eine Aufgabe oder einen Kurs anlegen oder einen Autograder für Gradescope erzeugen
cli-help-new-what = Was entstehen soll
cli-help-new-path = Die neue Datei oder der neue Ordner; bei gradescope die Aufgabe oder das Übungsblatt
cli-help-new-folder = Bei gradescope: der Ordner für den Autograder
cli-examples-new =
    nerode new exercise gerade-laenge.toml
    nerode new course theorie
    nerode new gradescope examples/course autograder

cli-help-handout = Einen Kurs für Studierende kopieren, ohne Musterlösungen
cli-help-handout-source = Ein Ordner mit Aufgaben oder die Datei einer Aufgabe
cli-help-handout-folder = Der Ordner für die Kopie
cli-examples-handout =
    nerode handout examples/course ausgabe
    nerode handout examples/course studierende --json

cli-help-grade-format = Die Form der Ergebnisse
cli-help-grade-output = Die Ergebnisse in diese Datei schreiben; .csv, .xml und .jsonl wählen das Format
cli-help-grade-worksheet = Diese Bewertungstabelle aus Moodle ausfüllen
cli-help-grade-columns = Die Spaltentitel der Tabelle, falls sie weder deutsch noch englisch sind: ID,BEWERTUNG,BESTWERTUNG[,FEEDBACK]
cli-help-grade-feedback = Zusätzlich pro Person eine Datei mit Rückmeldungen in diesen Ordner schreiben

## New files

teaching-exists = { $path } gibt es schon, deshalb wurde nichts geschrieben. Wähle einen anderen Namen oder verschiebe die Datei.
teaching-unwritable = { $path } lässt sich nicht schreiben: { $cause }
teaching-new-usage = Schreib nerode new exercise PFAD, nerode new course PFAD oder nerode new gradescope AUFGABE ORDNER.
teaching-new-next = Pass die Vorlage an und prüfe sie dann mit: nerode check { $path }
teaching-new-upload = Pack den Inhalt von { $path }, nicht den Ordner selbst, in ein Zip-Archiv und lade es als Autograder hoch.
teaching-no-binary = Das laufende Programm lässt sich nicht kopieren: { $cause }
teaching-foreign-binary = Gradescope läuft unter Linux auf x86-64. Ersetze { $path } durch ein dafür übersetztes Programm.
teaching-gradescope-failure = Deine Abgabe konnte nicht bewertet werden; die 0 ist also kein Urteil über sie. Prüfe, ob du deine Antwortdateien hochgeladen hast. Wenn ja, melde dich bei der Kursleitung.
teaching-handout-inside = { $path } liegt im Kurs, der dann jede Aufgabe doppelt enthielte. Wähle einen Ordner außerhalb.
teaching-handout-revealing = Bei diesen Aufgaben ist die Referenz selbst eine richtige Antwort, und Studierende können sie lesen: { $exercises }. Gib die Sprache in einem anderen Formalismus an, etwa als Menge.
teaching-handout-done = Musterlösungen und Kommentare sind weggelassen. Referenzsprachen, Hinweise und typische Fehler bleiben lesbar.

## Results

teaching-over-input = { $path } zu schreiben würde die Eingabe { $input } verändern. Wähle einen Ort außerhalb.
teaching-json-clash = Mit --json gehört die Standardausgabe den JSON-Zeilen. Lass es weg oder ergänze --output DATEI.
teaching-total = Gesamt: { $score } von { $points }
teaching-total-open = Wie viele der { $points } Punkte du bekommst, bleibt offen, bis die Kursleitung die unentschiedenen Antworten angesehen hat.
teaching-score = { $title }: { $score } von { $points }
teaching-score-open = { $title }: noch nicht bewertet
teaching-gradescope-undecided = UNENTSCHIEDEN: Diese Antwort wurde weder als richtig noch als falsch erkannt. Die 0 ist ein Platzhalter, bis die Kursleitung sie bewertet hat.

## Moodle's grading worksheet

teaching-worksheet-needed = Das Format moodle füllt die Bewertungstabelle aus, die du aus Moodle herunterlädst. Gib sie mit --worksheet DATEI an.
teaching-worksheet-unused = --worksheet gehört zum Format moodle.
teaching-worksheet-columns = --columns erwartet drei oder vier Spaltentitel: ID,BEWERTUNG,BESTWERTUNG[,FEEDBACK].
teaching-worksheet-no-column = { $path }:1: Es gibt keine Spalte „{ $column }“. Nimm die Bewertungstabelle einer Aufgabe, die mit Punkten bewertet wird. Sind ihre Spaltentitel weder deutsch noch englisch, nenne sie mit --columns ID,BEWERTUNG,BESTWERTUNG,FEEDBACK.
teaching-worksheet-quote = { $path }:{ $line }: Ein Anführungszeichen wird nicht geschlossen. Lade die Tabelle neu herunter.
teaching-worksheet-short = { $path }:{ $line }: Diese Zeile hat weniger Zellen als die Kopfzeile. Lade die Tabelle neu herunter.
teaching-worksheet-maximum = { $path }:{ $line }: Die Bestwertung „{ $cell }“ ist keine Zahl über 0.
teaching-worksheet-no-row = Bewertet, aber nicht in der Tabelle: { $students }
teaching-worksheet-no-submission = Ohne Abgabe in der Tabelle und dort unverändert: { $students }
teaching-worksheet-twice = Mehrere Abgaben haben dieselbe Teilnehmer-ID, deshalb wird keine Bewertung eingetragen: { $students }
teaching-worksheet-undecided = Unentschieden, also von dir zu bewerten: { $students }
teaching-worksheet-replaced = Eine frühere Bewertung wird ersetzt: { $students }
teaching-worksheet-no-feedback = Die Tabelle hat keine Spalte für Feedback und erhält deshalb nur die Bewertungen.
