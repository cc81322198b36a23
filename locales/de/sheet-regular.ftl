## ε-closures

kind-closures = ε-Hüllen
    .task = Gib zu jedem Zustand q die ε-Hülle E(q) an: alle Zustände, die von q aus allein mit ε-Übergängen erreichbar sind.
closures-directions = Schreibe jede Hülle als Menge von Zuständen, etwa {"{p, q}"}.
closures-extra = Kein Weg aus ε-Übergängen führt von { $state } nach { $extra }.
closures-itself = Ein Zustand liegt immer in seiner eigenen Hülle: Er erreicht sich ganz ohne Übergang.
closures-short = Ein Zustand fehlt. Verfolge die ε-Übergänge von jedem Zustand aus weiter, den du schon aufgeschrieben hast.
