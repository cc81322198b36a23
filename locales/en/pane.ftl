# The state diagram in the workbench.

pane-diagram = Diagram
pane-empty = Your states and rules appear here as you type.
pane-last-good = last form without errors
pane-draft = without the faulty lines
pane-too-large = Too large to draw (at most { $states } states and { $edges } edges).
pane-no-diagram = Only machines have a diagram, and an expression while it runs.
pane-to-line = line { $line }
pane-whole-screen = whole screen
pane-smaller = smaller
pane-pan = pan
tui-footer-state = state
tui-footer-rule = rule
tui-command-enlarge = Diagram on the whole screen, and back
