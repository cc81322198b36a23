## The screen of a worksheet

sheet-pane-given = Given
sheet-filled = filled in
sheet-starter = change it, or keep it with Tab
sheet-offer-all = all
sheet-strays = Left over: the worksheet does not ask for these, so they do not count.
sheet-nothing-to-grade = Nothing is filled in yet. Type into the marked entry; Tab goes to the next.

tui-footer-next-entry = next
tui-footer-tick = tick
tui-footer-clear = clear
tui-command-next-entry = Worksheet: next entry
tui-command-previous-entry = Worksheet: previous entry
tui-command-clear-entry = Worksheet: clear the entry
tui-command-given = Worksheet: show all that is given
tui-command-whole-message = Worksheet: read the whole result

sheet-notice-copy = A run on a copy of what is given. Esc returns to the worksheet.
sheet-notice-sheets-only = This works only in a worksheet.
sheet-notice-not-here = This does not work in a worksheet.
sheet-notice-no-run = This worksheet has no single object to run a word on.
sheet-notice-at-fault = The cursor is on the first wrong entry.
sheet-notice-no-fault = No entry is marked as wrong. { $key } looks for one.
sheet-notice-no-message = There is no result to read. { $key } grades the worksheet.
sheet-notice-choice = Pick an option by its letter, or with ↑, ↓ and Space.
sheet-notice-pasted = { $count ->
        [one] One entry was
       *[other] { $count } entries were
    } pasted. { $undo } takes that back.

## Its help

sheet-help-title = Filling in this worksheet
sheet-help-intro = Grading marks the first wrong entry and says why. You can grade at any time, also half-way. Your work is saved as you type.
sheet-help-move-keys = Enter, Tab, arrows
sheet-help-move-text = Finish an entry and go to another. New rows and the tutor's replies appear then.
sheet-help-type-keys = typing
sheet-help-type-text = Adds to the marked entry. Del clears it.
sheet-help-within-keys = Home, ←, →
sheet-help-within-text = After Home, or once you have typed, ← and → move within a cell.
sheet-help-signs-keys = eps  {"{}"}
sheet-help-signs-text = The empty word ε and the empty set ∅.
sheet-help-choice-keys = Space, a letter
sheet-help-choice-text = Ticks an option. Of ( ) you pick one, of [ ] any number.
sheet-help-block-keys = in several lines
sheet-help-block-text = Enter starts a new line. Tab takes the text as it stands and goes on.
sheet-help-scroll-keys = Page Up, Page Down
sheet-help-scroll-text = Scroll the form.
sheet-help-paste-keys = pasting
sheet-help-paste-text = Lines “name = value” fill the entries of those names.
