## Help pages

cli-heading-usage = Aufruf
cli-heading-commands = Befehle
cli-heading-arguments = Argumente
cli-heading-options = Optionen
cli-heading-examples = Beispiele
cli-exit-codes = Exit-Codes: 0 ja, 1 nein, 2 falsche Eingabe oder falscher Aufruf, 3 unentschieden.

cli-help-nerode = Automatentheorie üben und Abgaben bewerten. Ohne Befehl öffnet sich der Tutor.
cli-help-nerode-json = Pro Zeile ein JSON-Objekt ausgeben
cli-help-nerode-lang = Die Sprache aller Texte, statt der Systemsprache
cli-help-nerode-accept-by = Wie ein JFLAP-Kellerautomat akzeptiert
cli-help-nerode-budget = Der größte Rechenaufwand für eine Frage oder Abgabe
cli-help-nerode-course = Die Aufgaben dieses Ordners statt der eingebauten verwenden
cli-help-nerode-help = Die Hilfe zeigen
cli-help-nerode-version = Die Version zeigen
cli-help-help = Die Hilfe zu einem Befehl zeigen
cli-examples-nerode =
    nerode
    nerode learn dfa-ends-in-ba
    nerode run examples/ends-in-ba.dfa abba --trace
    nerode grade dfa-ends-in-ba examples/submissions

cli-help-learn = Eine Aufgabe oder die Lektion eines Kapitels im Tutor öffnen
cli-help-learn-id = Die ID einer Aufgabe (siehe nerode list), ihre TOML-Datei oder die ID eines Kapitels; ohne Terminal wird die Lektion ausgegeben
cli-examples-learn =
    nerode learn dfa-ends-in-ba
    nerode learn examples/course/even-length.toml

cli-help-edit = Eine neue oder vorhandene Datei in der Werkbank öffnen
cli-help-edit-file = Die Datei; ihre Endung (.dfa, .nfa, .regex) kann die erste Zeile ersetzen
cli-examples-edit =
    nerode edit examples/third-from-end.nfa
    nerode edit meiner.dfa

cli-help-run = Wörter mit einem Automaten, einem Ausdruck oder einer Grammatik testen
cli-help-run-file = Der Automat, der Ausdruck, die Grammatik, die Maschine oder die Menge; - liest die Standardeingabe
cli-help-run-word = Wörter; "" oder ε ist das leere Wort. Setze -- vor Wörter, die mit - beginnen
cli-help-run-words = Weitere Wörter aus einer Datei lesen, eines pro Zeile; - liest die Standardeingabe
cli-help-run-trace = Die Berechnung oder Linksableitung zeigen; eine kürzeste akzeptierende, falls es eine gibt
cli-help-run-steps = Höchstens N Schritte zeigen; eine Turingmaschine nach N Schritten anhalten (Vorgabe: 100 Millionen)
cli-help-run-rightmost = Wie --trace, aber bei einer Grammatik mit der Rechtsableitung
cli-help-run-chart = Die CYK-Tabelle zeigen, wenn nötig nach Umwandlung in Chomsky-Normalform
cli-examples-run =
    nerode run examples/ends-in-ba.dfa abba ab ""
    nerode run examples/third-from-end.nfa babb --trace
    nerode run examples/identifier.regex --json -- x1 -x
    nerode run examples/anbn.grammar aabb --trace --chart

cli-help-equiv = Zwei Sprachen vergleichen und ein kürzestes Wort zeigen, das sie unterscheidet
cli-help-equiv-first = Die erste Datei mit einem Automaten, einem Ausdruck oder einer Grammatik; - liest die Standardeingabe
cli-help-equiv-second = Die zweite
cli-help-equiv-max-length = Nur Wörter bis zur Länge N betrachten
cli-examples-equiv =
    nerode equiv examples/ends-in-ba.dfa examples/ends-in-ba.regex
    nerode equiv examples/ends-in-ba.dfa examples/third-from-end.nfa --json

cli-help-convert = Dieselbe Sprache in anderer Form ausgeben
cli-help-convert-file = Der Automat, der Ausdruck oder die Grammatik; - liest die Standardeingabe
cli-help-convert-to = Die Form
cli-examples-convert =
    nerode convert examples/third-from-end.nfa --to min-dfa
    nerode convert examples/ends-in-ba.dfa --to regex
    nerode convert examples/anbn.grammar --to cnf
    nerode convert examples/third-from-end.nfa --to dfa --explain

cli-help-combine = Vereinigung, Komplement oder eine andere Operation auf Sprachen ausgeben
cli-help-combine-operation = Die Operation
cli-help-combine-first = Die erste Sprache: Automat, Ausdruck oder Grammatik; - liest die Standardeingabe
cli-help-combine-second = Die zweite, falls die Operation zwei braucht
cli-examples-combine =
    nerode combine complement examples/ends-in-ba.dfa
    nerode combine union examples/ends-in-ba.dfa examples/third-from-end.nfa
    nerode combine intersection examples/palindromes.pda examples/ends-in-ba.dfa

cli-help-info = Die Eigenschaften eines Objekts und seiner Sprache zeigen
cli-help-info-file = Der Automat, der Ausdruck oder die Grammatik; - liest die Standardeingabe
cli-help-info-max-length = Ein mehrdeutiges Wort bis zur Länge N suchen, statt bis 12
cli-examples-info =
    nerode info examples/third-from-end.nfa
    nerode info examples/brackets.grammar
    nerode info examples/ends-in-ba.regex --json

cli-help-grade = Antworten zu einer Aufgabe bewerten
cli-help-grade-task = ID (siehe nerode list) oder TOML-Datei einer Aufgabe, mehrere mit Kommas oder ein Ordner mit Aufgaben
cli-help-grade-path = Antworten oder Ordner und Zip-Archive mit Antworten; - liest die Standardeingabe
cli-help-grade-one-student = Alle Dateien als Abgabe einer Person behandeln
cli-examples-grade =
    nerode grade dfa-ends-in-ba examples/ends-in-ba.dfa
    nerode grade dfa-ends-in-ba examples/submissions --json
    nerode grade dfa-ends-in-ba examples/submissions --output marks.csv --feedback feedback

cli-help-list = Die Aufgaben und deinen Fortschritt auflisten
cli-examples-list =
    nerode list
    nerode list --topics
    nerode list --course examples/course

cli-help-check = Aufgaben prüfen: Musterlösungen müssen stimmen, Vorlagen und typische Fehler nicht
cli-help-check-path = Ein Ordner mit Aufgaben oder eine TOML-Datei; sonst der eingebaute Kurs
cli-examples-check =
    nerode check exercises/01-start
    nerode check examples/course

## Mistakes in the arguments

cli-unknown-command = Den Befehl „{ $command }“ gibt es nicht.
cli-unknown-argument = Das Argument „{ $argument }“ passt hier nicht.
cli-missing-argument = Es fehlt: { $argument }
cli-missing-value = { $argument } braucht einen Wert.
cli-not-a-number = { $argument } braucht eine ganze Zahl ab 0; „{ $value }“ geht nicht.
cli-not-unicode = Ein Argument ist kein gültiges UTF-8.
cli-invalid-value = { $argument } kann nicht „{ $value }“ sein.
cli-misused-argument = { $argument } lässt sich so nicht verwenden.
cli-did-you-mean = Meintest du { $suggestion }?
cli-double-dash = Falls es ein Wort oder eine Datei ist, schreibe: -- { $argument }
cli-possible-values = Zur Wahl stehen: { $values }
cli-try-help = Mit --help erfährst du mehr und siehst Beispiele.
cli-standard-input-twice = Die Standardeingabe (-) lässt sich nur einmal lesen. Gib für das andere Argument eine Datei an.

## All commands

cli-error = Fehler
cli-warning = Warnung
cli-note = Hinweis
cli-hint = Hilfe
cli-yes = ja
cli-no = nein
cli-none = keine
cli-unknown = unbekannt
cli-more-diagnostics = { $count } weitere nicht angezeigt.
cli-exhausted = Das Rechenbudget ist aufgebraucht. Mit --budget kannst du es erhöhen.
cli-write-failed = Die Ausgabe ließ sich nicht schreiben: { $cause }

## Single commands

cli-run-empty-list = { $path }: Die Wortliste ist leer.
cli-run-empty-line = { $path }:{ $line }: Die letzte Zeile ist leer und wird als Wort getestet. Lösche sie oder schreibe ε für das leere Wort.

cli-equiv-equal = Die Sprachen sind gleich.
cli-equiv-different = Die Sprachen sind verschieden.
cli-equiv-witness = { $word } wird von { $accepts } akzeptiert, aber nicht von { $rejects }.
cli-equiv-maybe-shorter = Nicht alle kürzeren Wörter ließen sich vergleichen; auch eines von ihnen kann einen Unterschied zeigen.
cli-equiv-unsettled = { $path } hat { $word } im Rahmen des Budgets weder akzeptiert noch abgelehnt. --budget erlaubt mehr Arbeit.
cli-equiv-open = Weder ein Unterschied noch ein Beweis wurde gefunden.
cli-equiv-longer = Bei längeren Wörtern können sie sich noch unterscheiden. Mit --max-length und --budget geht die Suche weiter.
cli-equiv-up-to = Die Sprachen stimmen auf allen Wörtern bis zur Länge { $length } überein.

cli-combine-one = { $name } braucht genau eine Sprache: nerode combine { $name } A
cli-combine-two = { $name } braucht zwei Sprachen: nerode combine { $name } A B

cli-info-kind = Art
cli-info-alphabet = Alphabet
cli-info-states = Zustände
cli-info-rules = Regeln
cli-info-deterministic = Deterministisch
cli-info-total = Vollständig
cli-info-minimal = Minimal
cli-info-empty = Leere Sprache
cli-info-never-accepts = ja, keine Rechnung endet in einer akzeptierenden Konfiguration
cli-info-finite = Endliche Sprache
cli-info-minimal-states = Zustände des minimalen DEA
cli-info-accepted = Erste akzeptierte Wörter
cli-info-rejected = Erste abgelehnte Wörter

cli-grade-submission = Abgabe
cli-grade-verdict = Ergebnis
cli-grade-score = Punkte
cli-grade-summary =
    { $count ->
        [one] 1 Abgabe
       *[other] { $count } Abgaben
    }: { $verdicts }
cli-grade-nothing = In { $path } liegt keine Abgabe. Versteckte Dateien werden übersprungen.
cli-grade-link = { $path } ist ein Link auf einen Ordner und wird übersprungen. Gib ihn als PATH an, um ihn zu bewerten.

cli-list-progress = { $solved } von { $count } gelöst
cli-list-next = Weiter mit: { $command }

cli-check-sound = ok
cli-check-flawed = fehlerhaft
cli-check-summary =
    { $count ->
        [one] 1 Aufgabe
       *[other] { $count } Aufgaben
    } geprüft, { $flawed } fehlerhaft

cli-no-terminal =
    Der Tutor braucht ein Terminal. Starte ihn in einem (über SSH mit ssh -t) oder nimm einen dieser Befehle:
    nerode list               die Aufgaben
    nerode grade ID FILE      eine Antwort bewerten
    nerode run FILE WORD      ein Wort testen
    nerode --help             alle Befehle
cli-tutor-json = Der Tutor hat keine JSON-Ausgabe. Lass --json weg oder nimm: nerode list --json
cli-tutor-failed = Der Tutor kann nicht laufen: { $cause }
