cli-help-lab = Nur den Tutor anbieten, mit einem Speicherordner pro Person (für SSH-Zugänge)
cli-help-lab-folder = Der Ordner mit den Speicherordnern der Lernenden
cli-help-lab-learner = Der Name der Person; ohne ihn und ohne --login fragt der Tutor danach
cli-help-lab-login = Den Namen des angemeldeten Kontos verwenden
cli-examples-lab =
    nerode lab /srv/nerode/stores
    nerode lab /srv/nerode/stores --learner ada --course /srv/nerode/course
cli-help-progress = Den Fortschritt aller Lernenden in einem Ordner zeigen
cli-help-progress-folder = Der Ordner mit den Speicherordnern der Lernenden
cli-help-progress-csv = CSV für eine Tabellenkalkulation ausgeben
cli-examples-progress =
    nerode progress examples/stores
    nerode progress examples/stores --csv

lab-no-terminal = Dieser Zugang bietet nur den Nerode-Tutor, und der braucht ein Terminal. Melde dich so an: ssh -t
lab-no-folder = { $path } ist kein Ordner. Wer diesen Zugang betreut, muss ihn für die Arbeit der Lernenden anlegen.
lab-link = Deine Arbeit lässt sich nicht öffnen, weil { $path } ein Link ist. Bitte die Betreuung, ihn zu entfernen.
lab-unusable = Deine Arbeit lässt sich nicht in { $path } speichern: { $cause }. Sag der Betreuung Bescheid.
lab-welcome =
    Willkommen bei Nerode. Deine Arbeit wird unter deinem Namen gespeichert,
    nimm also immer denselben. Es gibt kein Passwort: Wer deinen Namen eingibt,
    kann deine Arbeit sehen und ändern.
lab-prompt = Dein Name:
lab-new-name =
    Unter „{ $name }“ ist noch nichts gespeichert.
    Drücke Enter, um mit diesem Namen anzufangen, oder gib einen anderen ein.
lab-bad-name =
    „{ $name }“ geht nicht als Name.
    Erlaubt sind bis zu { $limit } Buchstaben, Ziffern und . - _ @, am Anfang ein Buchstabe oder eine Ziffer.

lab-progress-two-formats = Wähle entweder --csv oder --json.
lab-progress-unreadable = { $path } lässt sich nicht lesen: { $cause }
lab-progress-uncounted = { $path } lässt sich nicht lesen; die Arbeit darin wird nicht gezählt.
lab-progress-other-course = { $count ->
        [one] Ein Speicherordner enthält
       *[other] { $count } Speicherordner enthalten
    } Arbeit an Aufgaben außerhalb dieses Kurses. Gib dasselbe --course an wie bei nerode lab.
lab-progress-nobody = { $path } enthält keine Speicherordner.
lab-progress-learner = Name
lab-progress-solved = Gelöst
lab-progress-begun = Begonnen
lab-progress-last = Zuletzt
lab-progress-days = { $days ->
        [0] vor unter 24 Std.
        [one] vor 1 Tag
       *[other] vor { $days } Tagen
    }
lab-progress-legend = Die nummerierten Spalten zählen die gelösten Aufgaben jedes Kapitels:

tui-command-debugger-up = Im Lauf nach oben blättern
tui-command-debugger-down = Im Lauf nach unten blättern
tui-command-diagram-up = Im Diagramm nach oben blättern
tui-command-diagram-down = Im Diagramm nach unten blättern
