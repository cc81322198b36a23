diagnosis-only-witness = Nur bei diesem Wort stimmt das Ergebnis nicht.
diagnosis-finitely-many = Nur bei endlich vielen Wörtern stimmt das Ergebnis nicht: { $words }
diagnosis-complement = Das ist das Komplement der Sprache: Jedes Wort bekommt das gegenteilige Ergebnis.
diagnosis-reversal = Das ist die Spiegelung der Sprache: die richtigen Wörter, nur rückwärts gelesen.
diagnosis-too-much = Es wird zu viel akzeptiert: jedes Wort der Sprache, aber auch andere.
diagnosis-too-little = Es wird zu wenig akzeptiert: nur Wörter der Sprache, aber nicht alle.
diagnosis-merged = { $first } und { $second } führen beide nach { $state }, brauchen aber verschiedene Zustände: { $inside } gehört zur Sprache, { $outside } nicht.
