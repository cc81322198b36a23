## For learners

exercise-require-deterministic = Der Automat muss deterministisch sein.
exercise-require-total = Der Automat muss vollständig sein: ein Übergang für jeden Zustand und jedes Zeichen.
exercise-require-minimal = Der Automat muss minimal sein.
exercise-require-states = Verwende höchstens { $limit ->
        [1] einen Zustand
       *[other] { $limit } Zustände
    }.
exercise-require-acceptance = Akzeptiere mit { $mode ->
        [final-state] Endzustand
        [empty-stack] leerem Keller
       *[both] Endzustand und leerem Keller zugleich
    }.
exercise-require-form = { $form ->
        [cnf] Verwende die Chomsky-Normalform.
        [gnf] Verwende die Greibach-Normalform.
        [right-linear] Die Grammatik muss rechtslinear sein.
        [context-free] Die Grammatik muss kontextfrei sein.
        [context-sensitive] Die Grammatik muss kontextsensitiv sein.
        [noncontracting] Die Grammatik muss monoton sein.
       *[any] Die Grammatik darf von jedem Typ sein.
    }
exercise-require-unambiguous = Die Grammatik muss eindeutig sein.
exercise-allow-complement = Du darfst das Komplement (~) verwenden.
exercise-allow-intersection = Du darfst den Schnitt (&) verwenden.
exercise-starter-dfa = Zustand, Zeichen -> Ziel
exercise-starter-nfa =
    Zustand, Zeichen -> Ziel
    Mehrere Ziele: q0 | q1
    Nichts lesen: eps
exercise-starter-regex =
    x{ $union }y x oder y   xy  x, dann y
    x*  x-Folge    eps leeres Wort
    Schreib den Ausdruck darunter.
exercise-starter-grammar =
    Variable -> rechts | oder so
    Großbuchstaben sind Variablen.
    Das leere Wort: eps
exercise-starter-pda =
    Zustand, lies, pop -> Ziel, push
    Keller anfangs Z, oben = links.
    Nichts: eps
    Ohne final: mit leerem Keller
exercise-starter-set =
    {"{"} a^n b^m | n < m {"}"}
    {"{"} w | #a(w) mod 2 = 0 {"}"}
    Schreib die Menge darunter.

## Courses

exercise-near = { $message } Meinst du `{ $near }`?
exercise-unreadable-folder = Der Ordner lässt sich nicht lesen: { $reason }.
exercise-too-deep = Die Ordner sind hier mehr als { $limit } Ebenen tief. Verschiebe die Aufgaben weiter nach oben.
exercise-none = Dieser Ordner enthält keine Aufgabe. Jede Aufgabe ist eine Datei mit der Endung .toml.
exercise-is-folder = Das ist ein Ordner. Gib eine Aufgabe an: ihre .toml-Datei oder eine eingebaute ID.
exercise-unknown-id = Es gibt keine Aufgabe `{ $id }`. Gib eine .toml-Datei an oder eine ID aus `nerode list`.
exercise-duplicate-id = Die ID `{ $id }` ist schon an { $first } vergeben. Benenne eine der beiden Dateien um.
exercise-no-file = In diesem Ordner gibt es keine Datei { $id }.toml.

## Keys and values

exercise-toml = Das ist kein gültiges TOML: { $reason }.
exercise-toml-backslash = Das ist kein gültiges TOML: { $reason }. Setze einen Text mit Backslashes zwischen ''' und ''', oder verdopple jeden Backslash.
exercise-newer-version = Diese Datei hat Version { $version }, dieses Nerode liest aber nur bis Version { $known }. Aktualisiere Nerode.
exercise-unknown-key = Unbekannter Schlüssel `{ $key }`.
exercise-unknown-key-among = Unbekannter Schlüssel `{ $key }`. Hier gibt es: { $known }.
exercise-key-of-top = Der Schlüssel `{ $key }` gehört nicht in diese Tabelle. Setze ihn vor die erste Zeile in [Klammern].
exercise-key-of-table = Der Schlüssel `{ $key }` gehört nicht hierher. Setze ihn unter eine Zeile { $table }.
exercise-missing-key = Der Schlüssel `{ $key }` fehlt. { $key ->
        [task] Ergänze den Aufgabentext: task = "Gib einen DEA an, der ..."
        [numbers] Zu `function` gehört numbers = "unary" oder numbers = "binary".
        [answer] Ergänze ihn, etwa so: answer = "dfa"
        [language] Ergänze die Referenz, etwa so: language = "regex\n(a|b)*ba", oder nenne ihre Datei in language_file.
       *[other] Ergänze ihn: { $key } = "..."
    }
exercise-expected-text = `{ $key }` braucht einen nicht leeren Text in Anführungszeichen: "..."
exercise-expected-texts = `{ $key }` braucht eine Liste von Texten in Anführungszeichen: { $key } = ["...", "..."]
exercise-expected-flag = `{ $key }` braucht true oder false, ohne Anführungszeichen.
exercise-expected-count = `{ $key }` braucht eine ganze Zahl ab 1, ohne Anführungszeichen.
exercise-expected-share = `{ $key }` braucht einen Anteil der Punkte von 0 bis 0.99, ohne Anführungszeichen, etwa 0.5.
exercise-expected-points = `{ $key }` braucht eine endliche Zahl über 0, ohne Anführungszeichen, etwa 4 oder 2.5.
exercise-expected-table = `{ $key }` ist eine Tabelle. Schreib eine Zeile [{ $key }] und darunter ihre Schlüssel.
exercise-expected-tables = `{ $key }` ist eine Liste von Tabellen. Beginne jede mit einer Zeile [[{ $key }]].
exercise-expected-symbols = `{ $key }` braucht eine Liste von Zeichen in Anführungszeichen, ohne Leerzeichen und ohne ε: { $key } = ["a", "b"]
exercise-expected-choice = `{ $key }` braucht einen dieser Werte: { $choices }.
exercise-expected-digits = Bei diesem Wert von `numbers` braucht `{ $key }` { $count ->
        [1] genau ein Zeichen, den Strich
       *[other] genau zwei Zeichen, für 0 und für 1
    }.
exercise-expected-names = `{ $key }` braucht eine Liste von bis zu { $limit } Namen in Anführungszeichen: { $key } = ["m", "n"]
exercise-expected-rows = `{ $key }` braucht eine Liste von Zeilen, jede mit den Argumenten und dann den Ergebnissen: [["ab", "ba"], ["a", "a"]]. Mit `numbers` darf ein Eintrag eine ganze Zahl ab 0 sein, unär höchstens 1000.
exercise-repeated = In `{ $key }` steht `{ $value }` doppelt. Streiche einen Eintrag.
exercise-two-languages = `language` und `language_file` sind beide angegeben. Streiche eins davon.
exercise-no-original = `{ $key }` gibt es nur unter [de]. Ergänze den Schlüssel auch vor der ersten Zeile in [Klammern].
exercise-inapplicable = `{ $key }` passt nicht zu answer = "{ $answer }". Streiche die Zeile.
exercise-not-for-goal = `{ $key }` passt nicht zu goal = "{ $goal }". Streiche die Zeile oder ändere das Ziel.
exercise-no-single-function = Dieses Ziel braucht genau einen der Schlüssel `function`, `machine` und `table`.
exercise-no-record = Ein fleißiger Biber braucht eine Tabelle [require] mit max_states und mit min_marks oder min_steps.
exercise-not-a-machine = Bei diesem Ziel braucht `{ $key }` eine deterministische Turingmaschine.
exercise-nothing-to-test = `{ $key }` liefert für keine Testeingabe ein Ergebnis, also lässt sich keine Antwort bewerten. Prüfe, wo es definiert ist und ob es hält.
exercise-minimal-nfa = `minimal` gilt nur für deterministische Automaten. Die Größe eines NEA begrenzt du mit max_states.
exercise-notation = In `{ $key }`: { $message }
exercise-assumed-kind = Der Text wurde als `{ $kind }` gelesen; ist er von anderer Art, nenne sie in seiner ersten Zeile.
exercise-foreign-symbol = `{ $key }` enthält das Zeichen { $symbol }, das in `alphabet` fehlt. Ergänze es dort oder streiche es hier.
exercise-too-large = Das Objekt in `{ $key }` ist zu groß für die Prüfung. Schreib ein kleineres.

## Checks

exercise-solution-fails = Die Musterlösung in `solution` löst die Aufgabe nicht. { $evidence }
exercise-starter-solves = Die Vorlage in `starter` löst die Aufgabe schon. Lass den Lernenden etwas zu tun.
exercise-mistake-solves = Dieser Eintrag in `mistakes` ist kein Fehler: Seine Sprache stimmt, und er verletzt keine Anforderung.
exercise-mistake-shadowed = Dieser Eintrag in `mistakes` hat dieselbe Sprache wie der in Zeile { $line }, seine Rückmeldung erscheint also nie. Fasse beide zusammen.
exercise-too-few-states = Keine Antwort kann max_states = { $limit } einhalten: Der kleinste DEA hat { $needed } Zustände.
exercise-foreign-test = Das Wort { $word } in `tests` enthält das Zeichen { $symbol }, das nicht zum Alphabet gehört.
exercise-course-lacks = Eine Aufgabe des eingebauten Kurses braucht `{ $key }`. Ergänze den Schlüssel.
exercise-level-first-steps = Einstieg
exercise-level-practice = Übung
exercise-level-exam = Klausurniveau
exercise-untranslated = In der deutschen Übersetzung fehlt `{ $key }`. Ergänze den Schlüssel unter [de].
exercise-untranslated-mistake = Diesem Eintrag in `mistakes` fehlt die deutsche Rückmeldung. Ergänze de.feedback = "..."
exercise-hint-count = Die Zahl der `hints` ist verschieden: { $english } auf Englisch, { $german } auf Deutsch.
