method-automata = An ihren Automaten bewiesen: Jeder akzeptiert alle Wörter des anderen.
method-finite = Wort für Wort bewiesen: Beide Sprachen sind endlich.
method-renaming = An ihren Grammatiken bewiesen: Vereinfacht unterscheiden sie sich nur in den Namen der Variablen.
method-parikh = Durch Abzählen bewiesen: Alle Wörter folgen einem Muster aus Blöcken, und beide erlauben dieselben Blocklängen (Parikh-Bild).
method-cases = Durch Fallunterscheidung bewiesen: für Wörter mit sortierten Zeichen durch Abzählen, für alle anderen mit Automaten.
method-bisimulation = Durch Bisimulation bewiesen: Zeichen für Zeichen kann jede Seite jeden Schritt der anderen nachmachen.
method-induction = Durch Induktion über die Regeln bewiesen: Was eine Regel der einen Seite ableitet, leitet auch die andere ab.
method-identical = Am Text bewiesen: Bis auf Namen und die Reihenfolge der Regeln sind beide gleich.
