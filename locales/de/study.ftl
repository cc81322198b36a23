## Progress by topic

study-topics = Lernstand
study-solved = selbstständig gelöst
study-helped = nur mit Hilfe gelöst
study-begun = begonnen
study-new = noch offen
study-open-chapter = führt zu diesem Kapitel
study-home = Lernstand, Probeklausur
study-column-chapter = Kapitel
study-column-solved = Gelöst
study-column-helped = Mit Hilfe
study-column-begun = Begonnen
study-column-new = Offen
study-total = Insgesamt
study-next = { $count ->
    [0] Zu wiederholen ist nichts.
    [one] Eine Aufgabe kannst du mit `nerode review` wiederholen.
   *[other] { $count } Aufgaben kannst du mit `nerode review` wiederholen.
    } `nerode exam` stellt eine Probeklausur.
study-unreadable = Deine Arbeit lässt sich nicht lesen: { $cause }.

## The review

study-review-tab = Wiederholen ({ $count })
study-review-empty = Zu wiederholen ist nichts.
study-review-about = Hierher kommt eine Aufgabe, wenn du sie nur mit Tipps, nach einem Blick in die Musterlösung oder nach vielen Versuchen gelöst hast.
study-review-why = Zum Lösen hast du gebraucht: { $reason }.
study-reason-solution = Musterlösung
study-reason-hints = { $count ->
    [one] 1 Tipp
   *[other] { $count } Tipps
    }
study-reason-tries = { $count } Versuche
study-remedy-drill = Sie ist erledigt, sobald du eine neue Aufgabe ohne Hilfe und in höchstens drei Versuchen löst: „{ $kind }“, Stufe { $level }.
study-remedy-again = Sie ist erledigt, sobald du sie noch einmal von vorn löst, ohne Hilfe und in höchstens drei Versuchen. Deine alte Antwort bleibt erhalten.
study-again-in-tutor = Löse sie in `nerode review` noch einmal.
study-open-drill = öffnet das Training
study-open-again = beginnt sie von vorn

## Mock exams

study-exams = Probeklausur
study-new-exam = Neue Probeklausur
study-exam-about = Bis zu { $tasks } neue Aufgaben auf Klausurniveau, für jede sind 15 Minuten vorgesehen. Bis zur Abgabe gibt es weder Tipps noch Bewertungen. Du kannst jederzeit unterbrechen.
study-exam-all = Sie deckt den ganzen Kurs ab. Kreuze Kapitel an, um sie einzugrenzen.
study-exam-some = Sie deckt { $count ->
    [one] das angekreuzte Kapitel
   *[other] die { $count } angekreuzten Kapitel
    } ab.
study-only-chapters = Nur zu diesen Kapiteln
study-chapter-about = Wenn du Kapitel ankreuzt, fragt eine neue Probeklausur nur diese ab.
study-tick = kreuzt es an
study-untick = entfernt das Kreuz
study-open-exam = beginnt
study-open-begun = setzt sie fort
study-open-marks = zeigt die Korrektur
exam-title = Probeklausur Nr. { $seed }
exam-size = { $tasks ->
    [one] 1 Aufgabe
   *[other] { $tasks } Aufgaben
    }, { $points } Punkte, etwa { $minutes } Minuten
exam-advice = Die Reihenfolge ist frei: Aus einer Aufgabe führt Esc hierher und { $next } zur nächsten. Alles wird laufend gespeichert.
exam-tasks = Aufgaben
exam-task = Aufgabe { $number } von { $count }
exam-points = { $points } Punkte
exam-clock = { $spent } von { $minutes } Min.
exam-hand-in = Abgeben
exam-hand-in-about = Mit der Abgabe endet die Klausur. Danach siehst du deine Punkte, die Rückmeldung zu jeder Aufgabe und die Musterlösungen.
exam-offer-hand-in = fragt noch einmal nach
exam-handed-in = abgegeben
exam-question = { $open ->
    [0] Du hast alle Aufgaben bearbeitet.
    [one] Eine Aufgabe ist noch unbearbeitet.
   *[other] { $open } Aufgaben sind noch unbearbeitet.
    } Jetzt abgeben? Danach kannst du nichts mehr ändern.
exam-score = { $earned } von { $points } Punkten
exam-total = Ergebnis: { $score }
exam-undecided = Eine Antwort mit ? ließ sich nicht entscheiden und bringt keine Punkte.
exam-unanswered = Du hast keine Antwort gegeben.
exam-offer-answer = zeigt deine Antwort
exam-withheld = Bewertung und Hilfe gibt es erst nach der Abgabe (Esc, letzte Zeile).
exam-not-running = Es läuft keine Probeklausur.
exam-advice-editing = Keine Fehler in der Notation. { $run } lässt ein Wort laufen, { $next } öffnet die nächste Aufgabe, Esc zeigt alle.
exam-no-tasks = Zu diesen Kapiteln gibt es kein Training, aus dem sich eine Klausur stellen ließe.
exam-unknown-chapter = Es gibt kein Kapitel „{ $name }“. Gib Nummern von 1 bis { $count } wie in `nerode list --topics` an, etwa 3,5-7.
exam-needs-seed = Die Lösungen welcher Klausur? Gib mit --seed die Nummer aus ihrem Titel an.

## Keys

tui-command-topics = Lernstand, Wiederholung und Probeklausuren zeigen
tui-command-review = Wiederholen, was nur mit Hilfe gelang
tui-command-exam = Eine Probeklausur schreiben
tui-command-hand-in = Probeklausur abgeben
tui-footer-chapter = Kapitel
tui-footer-tab = wechseln
tui-footer-hand-in = abgeben

## The command line

cli-help-list-topics = Je Kapitel zählen, was gelöst, nur mit Hilfe gelöst und begonnen ist
cli-help-review = Noch einmal üben, was Tipps, die Musterlösung oder viele Versuche gebraucht hat
cli-help-review-print = Die Liste ausgeben, statt den Tutor zu öffnen
cli-examples-review =
    nerode review
    nerode review --print
cli-help-exam = Eine Probeklausur schreiben oder die begonnene fortsetzen
cli-help-exam-seed = Dieselbe Zahl ergibt auf jedem Rechner dieselbe Klausur
cli-help-exam-chapters = Nur zu diesen Kapiteln, nummeriert wie in `nerode list --topics`
cli-help-exam-print = Die Klausur ausgeben, statt den Tutor zu öffnen
cli-help-exam-solutions = Die Musterlösungen ausgeben
cli-examples-exam =
    nerode exam
    nerode exam --seed 7 --chapters 3-5 --print
    nerode exam --seed 7 --chapters 3-5 --solutions
