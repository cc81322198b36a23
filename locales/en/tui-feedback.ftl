## The ladder

tui-command-locate = Mark the line at fault; again to show the edit
tui-command-mend = Apply the edit that is shown
tui-footer-locate = locate
tui-footer-mend = apply
tui-pane-fault = Where the fault lies
tui-pane-edit = What mends it
tui-offer-fault = mark the line at fault
tui-offer-edit = show the edit
tui-offer-mend = apply it
tui-offer-result = back to the result
tui-notice-mended = The edit is applied. { $undo } takes it back, and { $grade } grades again.
tui-notice-grade-first = This needs a grade of the text as it stands. { $key } grades it.
tui-notice-no-repair = No small edit is known that would help this answer.
tui-notice-locate-first = Look at the edit first: { $key } marks the line, and then shows the edit.

## The results of a class

tui-command-next-verdict = Results: show the next verdict
tui-command-previous-verdict = Results: show the previous verdict
tui-command-next-mistake = Results: show the next common mistake
tui-command-previous-mistake = Results: show the previous common mistake
tui-command-detail-down = Results: scroll the submission down
tui-command-detail-up = Results: scroll the submission up
tui-footer-verdict = verdict
tui-footer-mistake = mistake
tui-results-all = all
tui-results-missing = missing
tui-results-mistake = mistake { $number }
tui-results-mistakes = Commonest mistakes
tui-results-no-match = No submission matches. Esc clears the search, and then the filter.
tui-results-translated = A JFLAP file, shown in the notation.
tui-results-rest = opens the whole text …
tui-results-copy = nothing is saved · Esc: list
tui-pane-submission = Submission
tui-notice-open-submission = Open a submission first: choose one and press Enter.
tui-notice-no-text = There is no text to open: the file is missing or unreadable.
tui-notice-no-mistakes = There are no wrong answers to group.
tui-notice-results-only = This works in the list of results. Esc returns to it.
tui-help-results = Type to search for a name, an id, an exercise or a file. Enter opens a copy of the selected submission, where you can run and change it, and Esc returns to the list. Nothing is saved, and no mark changes.
cli-help-grade-browse = Browse the results in the terminal, and open submissions in the debugger
cli-browse-no-terminal =
    --browse needs a terminal. Start it in one (over SSH, with ssh -t), or run one of these:
    nerode grade TASK PATH           the results as a table
    nerode grade TASK PATH --json    the results as JSON lines
