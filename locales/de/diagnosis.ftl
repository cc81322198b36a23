diagnosis-only-epsilon = Nur das leere Wort ist falsch.
diagnosis-finitely-many = { $count ->
        [one] Nur ein Wort ist falsch: { $words }
       *[other] Nur endlich viele Wörter sind falsch: { $words }
    }
diagnosis-complement = Das ist das Komplement der Sprache: Jedes Wort bekommt das gegenteilige Ergebnis.
diagnosis-reversal = Das ist die Spiegelung der Sprache: die richtigen Wörter, nur rückwärts gelesen.
diagnosis-too-much = Es wird zu viel akzeptiert: jedes Wort der Sprache, aber auch andere.
diagnosis-too-little = Es wird zu wenig akzeptiert: nur Wörter der Sprache, aber nicht alle.
diagnosis-merged = { $first } und { $second } führen beide nach { $state }, brauchen aber verschiedene Zustände: { $inside } gehört zur Sprache, { $outside } nicht.
