## The marking table, worked

marking-rename = Die Zustände bekommen kurze Namen, damit die Tabelle ihrer Paare schmal bleibt.
marking-unreachable =
    { $count ->
        [1] Kein Wort erreicht den Zustand { $states }, also entfällt er.
       *[other] Kein Wort erreicht die Zustände { $states }, also entfallen sie.
    }
marking-dead = Die Tabelle braucht einen vollständigen DEA, also führen die fehlenden Übergänge in einen neuen Fangzustand { $state }.
marking-table = Runde und trennendes Wort jedes Paars
marking-first = Runde 0 markiert jedes Paar aus einem End- und einem Nichtendzustand. Das leere Wort trennt sie: Der eine akzeptiert es, der andere nicht.
marking-all-alike = Runde 0 markiert nichts, denn entweder ist jeder Zustand ein Endzustand oder keiner. Also trennt kein Wort zwei Zustände.
marking-round =
    Runde { $round } markiert { $count ->
        [1] das eine Paar, das
       *[other] die { $count } Paare, die
    } ein Zeichen in ein Paar aus einer früheren Runde überführt. Dieses Zeichen, gefolgt vom Wort des früheren Paars, trennt die beiden Zustände.
marking-last = Runde { $round } markiert nichts Neues, also täte es auch keine spätere. Ein Paar, das jetzt noch unmarkiert ist, trennt kein Wort.
marking-pair = Paar
marking-symbol = Zeichen
marking-next = führt zu
marking-word = Wort
marking-merge = Verschmilz die Zustände jedes unmarkierten Paars. Ihre Übergänge führen in dieselben Klassen, also entsteht wieder ein DEA: der minimale, dessen Zustandszahl { $after } statt { $before } ist.
marking-minimal = Keine zwei Zustände lassen sich verschmelzen, also ist dieser DEA minimal.

## The Nerode classes, worked

classes-start = Zwei Wörter liegen in derselben Klasse, wenn genau dieselben Suffixe sie zu Wörtern der Sprache ergänzen. Beginne mit der Klasse von ε, dem Startzustand, und hänge an das erste Wort jeder Klasse jedes Zeichen an.
classes-against = { $word } im Vergleich mit den bisherigen Klassen
classes-class = Klasse
classes-suffix = Suffix
classes-new = Von { $from } aus ergibt das Zeichen { $symbol } das Wort { $word }. Von jeder bisherigen Klasse trennt es ein Suffix, also eröffnet es die neue Klasse { $class }.
classes-known = Von { $from } aus ergibt das Zeichen { $symbol } das Wort { $word }. Kein Suffix trennt es von den Wörtern in { $class }, also führt der Übergang dorthin.
classes-suffixes = Ein trennendes Suffix für je zwei Klassen
classes-only-one = Kein Suffix trennt zwei Wörter.
classes-result = Kein Zeichen führt zu einer weiteren Klasse, also ist der Index { $count }. Endzustände sind die Klassen, die in der Sprache liegen. Wörter aus verschiedenen Klassen brauchen verschiedene Zustände, also ist dieser Äquivalenzklassenautomat minimal.

## Worksheets

kind-marking = Die Markierungstabelle
    .task = Minimiere den DEA, indem du die Tabelle seiner Zustandspaare Runde für Runde markierst.
    .hint = Sieh für jedes unmarkierte Paar nach, zu welchem Paar jedes Zeichen führt. Markierungen der laufenden Runde zählen noch nicht.
marking-directions = Trage für jedes Paar die Runde ein, die es markiert, sonst -. Runde 0 markiert die Paare aus End- und Nichtendzustand. Jede spätere Runde benutzt nur die Markierungen früherer Runden.
marking-rounds = Die Runde, in der das Paar markiert wird
marking-words = Ein Wort, das genau einer der beiden Zustände akzeptiert, sonst -
marking-classes = Die Zustände, die verschmelzen, etwa {"{p, q} {r, s, t}"}, oder - für keine. Zustände, die allein bleiben, darfst du weglassen.
marking-needs-dfa = Diese Art von Arbeitsblatt braucht einen DEA, der sowohl einen End- als auch einen Nichtendzustand erreicht.
marking-no-round = Schreib die Nummer einer Runde oder - für ein Paar, das nie markiert wird.
marking-both-final = Beide sind Endzustände, also trennt das leere Wort sie nicht.
marking-neither-final = Keiner der beiden ist ein Endzustand, also trennt das leere Wort sie nicht.
marking-look-at-states = Bevor du einem Zeichen folgst, vergleiche die beiden Zustände selbst: Sind sie sich beim leeren Wort einig?
marking-too-late = Dieses Paar bleibt nicht bis Runde { $round } offen. Sieh nach, wann { $next } markiert wird, wohin das Zeichen { $symbol } führt.
marking-overlooked = Dieses Paar bleibt nicht unmarkiert. Sieh nach, was aus { $next } wird, wohin das Zeichen { $symbol } führt.
marking-too-early = Kein Zeichen führt zu einem Paar, das vor Runde { $round } markiert wird ({ $moves }).
marking-has-word = Es gibt ein Wort, das diese beiden Zustände trennt.
marking-both-accept = Das Wort { $word } führt nach { $first } und nach { $second }, also akzeptieren es beide Zustände.
marking-both-reject = Das Wort { $word } führt nach { $first } und nach { $second }, also akzeptiert es keiner der beiden Zustände.
marking-twice = Der Zustand { $state } steht in zwei Klassen. Klassen mit einem gemeinsamen Zustand sind eine einzige Klasse.
marking-not-equivalent = { $first } und { $second } lassen sich nicht verschmelzen: Das Wort { $word } trennt sie.
marking-equivalent = Du hältst { $first } und { $second } getrennt, aber kein Wort trennt sie.
kind-classes = Nerode-Klassen
    .task = Finde die Nerode-Klassen dieser Sprache und zeige, dass keine zwei davon gleich sind.
    .hint = Beginne mit ε und hänge an jedes behaltene Wort jedes Zeichen an. Behalte ein neues Wort nur, wenn es sich von jedem früheren durch ein Suffix trennen lässt.
classes-directions = Nenne aus jeder Klasse ein Wort über { $alphabet }. Gib dann für je zwei davon, u und v, ein Suffix w an, sodass genau eines von uw und vw in der Sprache liegt: suffix{"{u,v}"} = w. Schreib eps für ε.
classes-list = Ein Wort aus jeder Klasse
classes-needs-regular = Diese Art von Arbeitsblatt braucht eine kleine, offensichtlich reguläre Sprache. Gib einen Automaten oder einen Ausdruck für sie an.
classes-bad-symbol = Das Zeichen „{ $symbol }“ kann nicht in einer Liste von Wörtern stehen. Nimm dafür einen Buchstaben oder eine Ziffer.
classes-too-many = Nenne höchstens { $limit } Wörter, eines aus jeder Klasse.
classes-too-long = Eines dieser Wörter ist zu lang. Jede Klasse hat ein viel kürzeres.
classes-same = { $first } und { $second } liegen in derselben Klasse: Kein Suffix trennt sie.
classes-no-start = Das leere Wort liegt in keiner deiner Klassen.
classes-lacking = Eine Klasse fehlt. Hänge an { $word } jedes Zeichen an: Eines dieser Wörter liegt in keiner deiner Klassen.
classes-both-in = Dieses Suffix trennt sie nicht: { $first } und { $second } liegen beide in der Sprache.
classes-both-out = Dieses Suffix trennt sie nicht: Weder { $first } noch { $second } liegt in der Sprache.
