## The keys in the edge of a run

tui-legend-accepting = { $of ->
    [grammar] Ableitung
    [rewriting] Ableitung
   *[machine] akzeptierende Berechnung
    }
tui-legend-furthest = weitester Versuch
tui-legend-two-trees = beide Bäume
tui-legend-tree = { $of ->
    [grammar] Baum groß
    [rewriting] alle Ableitungen
   *[machine] Berechnungsbaum
    }
tui-legend-pick = selbst wählen
tui-legend-watch = Rest zeigen
tui-legend-leftmost = von links
tui-legend-rightmost = von rechts
tui-legend-chart = CYK

## The stack

tui-pane-stack = Keller
tui-stack-height = { $count ->
    [0] leer
    [one] 1 Symbol
   *[other] { $count } Symbole
    }

## Parse trees

tui-pane-parse-tree = Ableitungsbaum
tui-pane-nth-tree = Ableitungsbaum { $number }
tui-two-trees = Das Wort { $word } hat zwei Ableitungsbäume, die Grammatik ist also mehrdeutig. Der erste Unterschied ist markiert.

## The tree of computations

tui-pane-computations = { $of ->
    [grammar] Ableitungen auf dem Weg zu { $word }
   *[machine] Berechnungen auf { $word }
    }
tui-outline-open = auf
tui-outline-close = zu
tui-outline-unfold = eine Ebene mehr
tui-outline-follow = diese verfolgen
tui-outline-accepts = akzeptiert
tui-outline-derived = das Wort
tui-outline-rejects = lehnt ab
tui-outline-stuck = kein Übergang
tui-outline-repeats = wie weiter oben

## The CYK chart

tui-pane-chart = CYK-Tabelle: { $word }
tui-pane-rules = Regeln
tui-pane-converted-rules = In Chomsky-Form
tui-chart-cell = { $count ->
    [0] Markiertes Feld: Keine Variable erzeugt „{ $part }“.
    [one] Markiertes Feld: { $variables } erzeugt „{ $part }“.
   *[other] Markiertes Feld: { $variables } erzeugen „{ $part }“.
    }
tui-chart-yes = Im obersten Feld steht { $start }, also gehört das Wort zur Sprache.
tui-chart-no = Im obersten Feld fehlt { $start }, also gehört das Wort nicht zur Sprache.
tui-chart-empty-word = Zum leeren Wort gibt es keine Tabelle. In Chomsky-Normalform entsteht es nur durch eine ε-Regel für die Startvariable.
tui-chart-too-large = Diese Tabelle ist zu groß. Versuche eine kleinere Grammatik oder ein Wort mit höchstens { $length } Symbolen.
