kind-certificate = Zertifikate
    .task = Gib ein Zertifikat für diese Instanz an, oder antworte keins, wenn es keines gibt.
    .hint = Beginne dort, wo es am wenigsten Auswahl gibt, und verfolge, was daraus folgt.
certificate-or-none = Gibt es kein Zertifikat, schreibe keins.
certificate-exists = Diese Instanz hat ein Zertifikat. Ein Nein braucht einen Grund, der jeden Kandidaten ausschließt.

kind-bound = Zeit- und Platzschranken
    .task = Bestimme den schlechtesten Fall der Maschine bei Eingaben der Länge n und beschränke ihn durch eine Formel in n.
    .hint = Welche Eingabe beschäftigt die Maschine am meisten? Zähle jede Phase dieses Laufs für sich.
bound-counts-time = Jede angewandte Regel ist ein Schritt.
bound-counts-space = Es zählt jedes Feld, das Eingabe enthielt oder auf dem ein Kopf stand.
bound-counts-work-space = Es zählt jedes Feld, auf dem ein Kopf stand, außer auf Band 1.
bound-directions = Schreibe die Schranke wie 3n^2 + log(n) + 1; / und log (Basis 2) runden ab.
bound-table = Das Maximum über alle Eingaben der Länge n
bound-steps = Schritte
bound-cells = Felder
bound-prompt = Eine Schranke für alle n ≥ 1, ab n = 8 höchstens das Doppelte des Maximums
bound-not-a-number = Schreibe eine natürliche Zahl.
bound-value-low = Bei der Eingabe { $word } braucht die Maschine mehr als { $given }.
bound-value-high = Bei keiner Eingabe der Länge { $n } braucht die Maschine so viel wie { $given }.
bound-no-landau = Schreibe die Formel mit ihren Konstanten und ohne O(…).
bound-undefined = Für n = { $n } hat die Formel keinen Wert oder einen viel zu großen.
bound-broken = Für n = { $n } ergibt die Formel { $bound }, aber bei der Eingabe { $word } braucht die Maschine { $used }.
bound-loose = Die Formel ist nicht scharf: Für n = { $n } ergibt sie mehr als das Doppelte des schlechtesten Falls.
bound-too-slow = Die Formel gilt für kurze Eingaben, wächst aber zu langsam, um für lange zu gelten.
bound-tried = Außer auf allen Eingaben bis zur Länge { $complete } lief die Maschine auf ausgewählten bis zur Länge { $longest }.
bound-needs-machine = Gib eine deterministische Turingmaschine an.
bound-needs-work-tape = Für work-space braucht die Maschine ein zweites Band und darf das erste nicht ändern.
bound-long-length = Über diesem Alphabet lassen sich alle Eingaben nur bis zur Länge { $limit } durchspielen. Frage nach kürzeren.
