## Verdicts and headlines

grade-verdict-solved = korrekt
grade-verdict-passed = bestanden
grade-verdict-wrong = falsch
grade-verdict-invalid = ungültig
grade-verdict-undecided = unentschieden
grade-proved = Korrekt: Die Äquivalenz ist bewiesen.
grade-passed = Korrekt: Alle Wörter bis zur Länge { $length } stimmen; längere wurden nicht getestet.
grade-wrong-language = Falsch: Die Antwort beschreibt eine andere Sprache.
grade-passed-why = Kein Programm kann alle solchen Sprachen vergleichen, und für diese Antwort fand sich kein Beweis. Sie gilt als gelöst.
grade-wrong-unchecked = Falsch: Eine Anforderung ist nicht erfüllt.
grade-language-unchecked = Ob die Sprache stimmt, ließ sich nicht prüfen.
grade-wrong-shape = Fast: Die Sprache stimmt, aber { $count ->
        [1] eine Anforderung ist
       *[other] { $count } Anforderungen sind
    } nicht erfüllt.
grade-invalid-empty = Noch nichts zu bewerten: Die Antwort ist leer.
grade-invalid-kind = Ungültig: Die Aufgabe verlangt eine andere Art von Antwort.
grade-invalid-nondeterministic = Ungültig: Verlangt ist ein DEA, aber dieser Automat ist nicht deterministisch.
grade-invalid-operator = Ungültig: Der Ausdruck verwendet einen Operator, der hier nicht erlaubt ist.
grade-invalid-unreadable = Ungültig: Die Antwort lässt sich nicht lesen.
grade-undecided = Unentschieden: Die Antwort ist zu groß für die automatische Prüfung. Ein Mensch muss sie ansehen.
grade-undecided-word = Unentschieden: Ein Wort ließ sich nicht prüfen. Das muss sich ein Mensch ansehen.
grade-unsettled = Ob deine Antwort { $word } akzeptiert, bleibt offen: Die Suche kam im Rahmen des Budgets zu keinem Ende.
grade-unsettled-reference = Ob { $word } zur Sprache der Aufgabe gehört, bleibt offen: Die Suche kam im Rahmen des Budgets zu keinem Ende.
grade-undecided-exercise = Unentschieden: Die Aufgabe selbst enthält einen Fehler, deshalb lässt sich nichts bewerten.

## Words

grade-accepts = { $word } wird akzeptiert, gehört aber nicht zur Sprache.
grade-rejects = { $word } wird abgelehnt, gehört aber zur Sprache.
grade-accepts-empty = Das leere Wort ε wird akzeptiert, gehört aber nicht zur Sprache.
grade-rejects-empty = Das leere Wort ε wird abgelehnt, gehört aber zur Sprache.
grade-derivation = Die Ableitung, die es nicht geben dürfte: { $chain }
grade-computation = Die Rechnung, die nicht akzeptieren dürfte: { $chain }
grade-long-word = { $start }…{ $end } ({ $length } Zeichen)
grade-searched = Kein Wort bis zur Länge { $length } zeigt einen Unterschied.
grade-foreign-symbol = Das Zeichen { $symbol } gehört nicht zum Alphabet { $alphabet } der Aufgabe.
grade-missing-symbol = In deiner Zeile alphabet: fehlt { $symbol }. Das Alphabet der Aufgabe ist { $alphabet }.

## Invalid answers

grade-empty = Schreib deine Antwort und lass sie noch einmal bewerten. Ein erster Versuch genügt: Du bekommst ein Wort, das zeigt, was noch fehlt.
grade-submission = Abgabe
grade-at = Zeile { $line }, Spalte { $column }: { $message }
grade-related = Zeile { $line }: { $label }
grade-more = … und { $count } weitere.
grade-wrong-kind = Das ist { $found ->
        [regex] ein regulärer Ausdruck
        [grammar] eine Grammatik
        [pda] ein Kellerautomat
        [tm] eine Turingmaschine
        [flow] ein Flussdiagramm
        [set] eine Menge
        [mealy] ein Mealy-Automat
        [moore] ein Moore-Automat
       *[other] ein endlicher Automat
    }, verlangt ist aber { $asked ->
        [dfa] ein DEA
        [nfa] ein NEA
        [grammar] eine Grammatik
        [pda] ein Kellerautomat
        [tm] eine Turingmaschine
        [flow] ein Flussdiagramm
        [set] eine Menge
        [mealy] ein Mealy-Automat
        [moore] ein Moore-Automat
       *[regex] ein regulärer Ausdruck
    }.
grade-no-complement = Das Komplement (~) ist hier nicht erlaubt. Beschreibe die Wörter, die zur Sprache gehören.
grade-no-intersection = Der Schnitt (&) ist hier nicht erlaubt. Erfülle beide Bedingungen in einem Ausdruck.
grade-two-starts = { $first } und { $second } sind beide Startzustände. Ein deterministischer Automat hat nur einen.
grade-epsilon-move = Zeile { $line }: { $state } hat einen ε-Übergang. Ein DEA liest in jedem Schritt genau ein Zeichen.
grade-word-label = Zeile { $line }: Die Regel liest das Wort { $word }. Ein DEA liest in jedem Schritt genau ein Zeichen.
grade-two-targets = Zeile { $line }: { $state } hat zwei Übergänge mit { $symbol }. Ein DEA hat höchstens einen.
grade-two-moves = Zeilen { $first } und { $second }: { $state } hat zwei Übergänge mit { $symbol }. Ein DEA hat höchstens einen.

## Requirements

grade-not-total = Nicht vollständig: { $state } hat keinen Übergang mit { $symbols }. { $others ->
        [0] Jeder Zustand braucht für jedes Zeichen einen
        [1] Auch einem weiteren Zustand fehlt einer. Jeder Zustand braucht für jedes Zeichen einen
       *[other] Auch { $others } weiteren Zuständen fehlt einer. Jeder Zustand braucht für jedes Zeichen einen
    }; was zu keinem akzeptierten Wort mehr führt, kann in einen Fangzustand gehen.
grade-unreachable = Nicht minimal: Kein Wort führt nach { $state }, der Zustand kann also wegfallen.
grade-equivalent = Nicht minimal: { $first } und { $second } sind äquivalent. Von beiden aus werden dieselben Wörter akzeptiert, du kannst sie also zusammenlegen.
grade-too-many-states = Zu viele Zustände: Die Antwort hat { $found }, die Grenze liegt bei { $limit }.
grade-not-deterministic = Nicht deterministisch. { $reason }
grade-unchecked = Die Antwort ist zu groß, um die Anforderung `{ $key }` zu prüfen.
grade-overlap = Die Regeln { $first } (Zeile { $one }) und { $second } (Zeile { $other }) können in derselben Konfiguration greifen.
grade-accept-by = Der Kellerautomat akzeptiert mit { $found }, verlangt ist aber accept-by: { $asked }.
grade-form = Zeile { $line }: { $rule } ist nicht { $form ->
        [cnf] in Chomsky-Normalform, deren Regeln A → BC und A → a lauten. S → ε ist erlaubt, wenn die Startvariable S auf keiner rechten Seite steht.
        [gnf] in Greibach-Normalform, in der rechts ein Terminal und danach nur Variablen stehen. S → ε ist erlaubt, wenn die Startvariable S auf keiner rechten Seite steht.
        [right-linear] rechtslinear: Rechts steht höchstens eine Variable, und zwar am Ende.
        [context-sensitive] kontextsensitiv: Eine Regel uAv → uαv ersetzt eine Variable durch mindestens ein Zeichen. S → ε ist erlaubt, wenn die Startvariable S auf keiner rechten Seite steht.
        [noncontracting] monoton: Keine rechte Seite ist kürzer als ihre linke. S → ε ist erlaubt, wenn die Startvariable S auf keiner rechten Seite steht.
       *[context-free] kontextfrei: Links steht genau eine Variable.
    }
grade-ambiguous = Mehrdeutig: { $word } hat zwei Linksableitungen, { $first } und { $second }.
grade-unambiguous = Kein Wort bis zur Länge { $length } hat zwei Ableitungsbäume; längere wurden nicht durchsucht.
