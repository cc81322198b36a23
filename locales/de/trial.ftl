## What a Turing machine has to do

trial-aim-accept = Akzeptiere die Sprache. Auf anderen Wörtern darf die Maschine endlos laufen.
trial-aim-decide = Entscheide die Sprache: Halte bei jeder Eingabe{ $signal ->
        [states] , und zwar genau bei ihren Wörtern in einem Endzustand
        [tape] { $layout ->
                [framed] , und zwar mit #Y# oder #N# und dem Kopf auf dem letzten #
               *[plain] , und zwar in einem Endzustand und mit nichts als Y oder N auf dem Band
            }
       *[other] {""}
    }.
trial-aim-compute = { $layout ->
        [framed] Halte mit #Ergebnis# und dem Kopf auf dem letzten #.
       *[plain] Halte in einem Endzustand; auf dem Band steht dann nur das Ergebnis.
    }
trial-aim-numbers = Zahlen sind { $numbers ->
        [unary] unär; 0 ist das leere Wort
       *[binary] binär, ohne führende Nullen
    }.
trial-aim-arguments = Je ein Blank trennt die { $count } Argumente.
trial-aim-enumerate = Beginne auf dem leeren Band. Ein Wort w zählst du auf, indem du in den Zustand { $state } gehst, { $layout ->
        [framed] während #w# am Bandanfang steht
       *[plain] während w das erste Wort auf dem Band ist
    }.
trial-aim-beaver = Beginne auf dem leeren Band und halte.
trial-aim-marks = Am Ende beschriebene Felder: mindestens { $least }.
trial-aim-steps = Schritte: mindestens { $least }.
trial-require-convention = Verwende convention: { $name }.
trial-require-tape = Verwende tape: { $kind }.
trial-require-tapes = Verwende { $limit ->
        [1] nur ein Band
       *[other] höchstens { $limit } Bänder
    }.
trial-require-deterministic = Die Maschine muss deterministisch sein.
trial-require-states = Verwende höchstens { $limit ->
        [1] einen Zustand
       *[other] { $limit } Zustände
    }; Haltezustände zählen nicht mit.
trial-require-symbols = Bandzeichen samt Blank: höchstens { $limit }.
trial-require-steps = Mache bei einer Eingabe der Länge n höchstens { $formula } Schritte.
trial-require-cells = Benutze bei einer Eingabe der Länge n höchstens { $formula } Felder.
trial-starter =
    Zustand, lies -> Ziel, schreib, geh
    Richtung: L R N    Blank: _
trial-starter-write-or-move =
    Zustand, lies -> Ziel, Aktion
    Aktion: L, R oder ein Zeichen
    Blank: #    Haltezustand: h
trial-starter-flow =
    Schritte: L R a L_# R_# halt
    schleife: R
      if a -> b schleife

## Headlines

trial-passed = Korrekt bei allen { $count } Testeingaben: bei jeder bis zur Länge { $length } und bei Stichproben bis zur Länge { $longest }.
trial-listed = Korrekt, so weit der Lauf reicht: Alle { $count } aufgezählten Wörter gehören zur Sprache, und bis zur Länge { $length } fehlt keins.
trial-passed-why = Tests sind kein Beweis, und kein Programm kann alle Turingmaschinen prüfen. Die Antwort gilt als gelöst.
trial-whole = Korrekt bei { $count ->
        [1] der einen Eingabe
       *[other] allen { $count } Eingaben
    }, die die Aufgabe nennt.
trial-beaver = Korrekt: Die Maschine hält. Schritte: { $steps }. Beschriebene Felder: { $marks }.
trial-undecided = Unentschieden: Ein Lauf ist weder zu Ende noch nachweislich endlos. Ein Mensch muss sich das ansehen.
trial-undecided-list = Unentschieden: In der Aufzählung fehlt bisher ein Wort. Ein Mensch muss sich das ansehen.
trial-too-slow = Unentschieden: Mit dem erlaubten Aufwand ließen sich zu wenige Eingaben testen. Ein Mensch muss sich das ansehen.
trial-wrong-language = Falsch: Die Maschine gibt bei einem Wort die falsche Antwort.
trial-wrong-endless = Falsch: Die Maschine muss halten, läuft aber endlos.
trial-wrong-result = Falsch: Die Maschine liefert nicht das verlangte Ergebnis.
trial-wrong-list = Falsch: Die Maschine zählt nicht die Sprache auf.
trial-wrong-idle = Nicht fleißig genug: Die Maschine hält, bleibt aber unter dem Ziel.
trial-wrong-shape = Fast: Die Maschine besteht die Tests, aber { $count ->
        [1] eine Anforderung ist
       *[other] { $count } Anforderungen sind
    } nicht erfüllt.
trial-invalid-choice = Ungültig: Diese Aufgabe braucht eine deterministische Maschine, diese hat aber eine Wahl.

## Evidence

trial-on = { $count ->
        [0] Auf dem leeren Band
        [1] Bei der Eingabe { $input }
       *[other] Bei den Eingaben { $input }
    }
trial-never-halts = { $on } hält die Maschine nie: Spätestens ab Schritt { $steps } steckt sie in einer Schleife.
trial-no-result = { $on } bleibt die Maschine außerhalb eines Endzustands stehen, hat also kein Ergebnis.
trial-wrong-tape = { $on } hält die Maschine nach Schritt { $steps } mit dem falschen Band.
trial-wrong-place = { $on } hält die Maschine nach Schritt { $steps } mit den richtigen Zeichen, aber sie oder der Kopf stehen an der falschen Stelle.
trial-expected = Erwartet: { $tape }
trial-actual = Gefunden: { $tape }
trial-end = { $stop ->
        [final] Sie hält nach Schritt { $steps } in { $at }.
        [reject] Sie erreicht mit Schritt { $steps } einen verwerfenden Zustand: { $at }.
        [hung] Sie hängt nach Schritt { $steps } am linken Bandende: { $at }.
        [endless] Sie hält nie: Spätestens ab Schritt { $steps } steckt sie in einer Schleife, in { $at }.
       *[no-rule] Nach Schritt { $steps } passt keine Regel zu { $at }.
    }
trial-unsettled = { $on } läuft die Maschine nach Schritt { $steps } immer noch. Geh diesen Lauf schrittweise durch und prüfe, ob er je endet.
trial-lists = In Schritt { $step } zählt die Maschine { $word } auf, das nicht zur Sprache gehört.
trial-lists-no-word = In Schritt { $step } blinkt die Maschine, aber das Band { $tape } beginnt nicht mit einem Blank.
trial-omits = Die Maschine zählt { $word } nie auf, obwohl es zur Sprache gehört.
trial-not-yet-listed = Bis Schritt { $steps } hat die Maschine { $word } nicht aufgezählt, und sie scheint dem Wort nicht näher zu kommen.
trial-no-blink = Die Maschine hat keinen Zustand { $state }. Ein Wort zählst du auf, indem du in den Zustand dieses Namens gehst.
trial-exceeds = { $on } braucht die Maschine zu viele { $resource ->
        [steps] Schritte
       *[cells] Felder
    }: { $used }, doch { $formula } erlaubt für n = { $n } nur { $bound }.
trial-falls-short = { $resource ->
        [steps] Schritte
       *[cells] Beschriebene Felder
    }: { $reached }. Das Ziel ist mindestens { $least }.
trial-costliest = Der längste Lauf hatte eine Eingabe der Länge { $n }. Schritte: { $steps }. Felder: { $cells }.
trial-convention = Die Maschine folgt der Konvention { $found }, die Aufgabe verlangt aber die Zeile convention: { $asked }.
trial-tape-kind = Die Aufgabe verlangt tape: { $kind }.
trial-too-many-tapes = Zu viele Bänder: Die Maschine hat { $found }, erlaubt sind höchstens { $limit }.
trial-too-many-symbols = Zu viele Bandzeichen: Die Maschine hat samt Blank { $found }, erlaubt sind höchstens { $limit }.
trial-plot-steps = Schritte
trial-plot-cells = Felder
trial-plot-limit = Grenze
