phrase-two-sentences = { $first } { $second }

## Marking

worksheet-solved = Richtig: Jeder Eintrag stimmt.
worksheet-passed = Bestanden: Das gilt in allen Fällen bis { $limit }. Das ist eine Probe, kein Beweis für alle Fälle.
worksheet-unfinished = Bis hierher richtig, aber noch nicht fertig.
worksheet-unbegun = Noch gibt es nichts zu bewerten.
worksheet-wrong = Noch nicht: Ein Eintrag ist falsch.
worksheet-fault-at = { $name }, Zeile { $line }: { $reason }
worksheet-missing = { $name } ist noch leer.
worksheet-follows = Folgefehler kosten keine Punkte, aber diese Einträge ändern sich mit dem ersten Fehler.
worksheet-empty = Kein Eintrag ist ausgefüllt. Ein Eintrag ist eine Zeile „Name = Wert“.
worksheet-too-long = Die Antwort ist länger als { $limit } MiB; so viel braucht kein Arbeitsblatt.
worksheet-other-kind = Das ist ein Arbeitsblatt der Art „{ $found }“, gefragt ist aber „{ $asked }“.
worksheet-twice = Zeile { $line } gibt diesem Eintrag einen zweiten Wert. Behalte einen davon.
worksheet-stray = Zeile { $line } wird übergangen: Das Arbeitsblatt fragt nicht nach „{ $name }“.
worksheet-stray-near = Zeile { $line } wird übergangen: Das Arbeitsblatt fragt nicht nach „{ $name }“. Meinst du „{ $near }“?
worksheet-loose-line = Zeile { $line } wird übergangen. Schreibe sie als „Name = Wert“.
worksheet-unknown-name = „{ $name }“ gibt es hier nicht. Wähle aus { $known } oder schreibe {"{}"} für die leere Menge.
worksheet-foreign-symbol = Das Zeichen „{ $symbol }“ gehört nicht zum Alphabet { $alphabet }.

## Exercise files

worksheet-unsuitable = `{ $key }`: { $reason }
worksheet-needs-automaton = Diese Art von Arbeitsblatt braucht einen endlichen Automaten. Beginne den Text mit `dfa` oder `nfa`.
worksheet-needs-cfg = Diese Art von Arbeitsblatt braucht eine kontextfreie Grammatik.
worksheet-too-large = Die Größe ist { $size }, diese Art von Arbeitsblatt erlaubt höchstens { $limit }. Wähle ein kleineres Beispiel.
worksheet-not-for-kind = Ein Arbeitsblatt braucht diesen Schlüssel nicht. Womit es arbeitet, gehört in die Tabelle [given].
worksheet-needs-kind = Diese Tabelle gehört zu einem Arbeitsblatt. Nenne dessen `kind` oder entferne die Tabelle.
worksheet-no-solution = Für dieses Arbeitsblatt wurde keine Lösung gefunden. Gib eine als `solution` an, damit es sich prüfen lässt.
