repair-solves = { $count ->
    [one] Deine Antwort ist nur eine Änderung von einer Lösung entfernt.
   *[other] Deine Antwort ist { $count } Änderungen von einer Lösung entfernt.
}
repair-distance = { $count ->
    [one] Mit einer Änderung beschreibt deine Antwort die gesuchte Sprache.
   *[other] Mit { $count } Änderungen beschreibt deine Antwort die gesuchte Sprache.
}
repair-at-line = Sieh dir Zeile { $line } an: { $old }
repair-at = Sieh dir diese Stelle an: { $old }
repair-missing-near = In der Nähe von Zeile { $line } fehlt etwas.
repair-missing = Es fehlt etwas.
repair-in-line = Zeile { $line }: { $edit }
repair-replace = Ändere „{ $old }“ in „{ $new }“.
repair-drop = Entferne „{ $old }“.
repair-add = Ergänze „{ $new }“.
