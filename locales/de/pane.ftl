# The state diagram in the workbench.

pane-diagram = Diagramm
pane-empty = Hier erscheinen deine Zustände und Regeln, während du tippst.
pane-last-good = letzter fehlerfreier Stand
pane-draft = ohne die fehlerhaften Zeilen
pane-too-large = Zu groß zum Zeichnen (höchstens { $states } Zustände und { $edges } Kanten).
pane-no-diagram = Ein Diagramm haben nur Maschinen und Ausdrücke während eines Laufs.
pane-to-line = Zeile { $line }
pane-whole-screen = Vollbild
pane-smaller = kleiner
pane-pan = schieben
tui-footer-state = Zustand
tui-footer-rule = Regel
tui-command-enlarge = Diagramm als Vollbild, und zurück
