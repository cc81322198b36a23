cli-help-lab = Run the tutor and nothing else, with a store for each learner (for SSH logins)
cli-help-lab-folder = The folder that holds the learners' stores
cli-help-lab-learner = The learner's name; without this and --login, the tutor asks
cli-help-lab-login = Name the learner after the account that logged in
cli-examples-lab =
    nerode lab /srv/nerode/stores
    nerode lab /srv/nerode/stores --learner ada --course /srv/nerode/course
cli-help-progress = Show the progress of all learners in a folder of stores
cli-help-progress-folder = The folder that holds the learners' stores
cli-help-progress-csv = Print CSV for a spreadsheet
cli-examples-progress =
    nerode progress examples/stores
    nerode progress examples/stores --csv

lab-no-terminal = This login offers only the Nerode tutor, which needs a terminal. Log in with: ssh -t
lab-no-folder = { $path } is not a folder. Whoever runs this lab has to create it for the learners' work.
lab-link = Your work cannot be opened, because { $path } is a link. Ask whoever runs this lab to remove it.
lab-unusable = Your work cannot be kept in { $path }: { $cause }. Tell whoever runs this lab.
lab-welcome =
    Welcome to Nerode. Your work is saved under your name, so use the same each time.
    There is no password: whoever types your name can see and change your work.
lab-prompt = Your name:
lab-new-name =
    Nothing is saved under “{ $name }” yet.
    Press Enter to start with this name, or type another.
lab-bad-name =
    “{ $name }” cannot be a name.
    Use up to { $limit } letters, digits and . - _ @, and begin with a letter or digit.

lab-progress-two-formats = Choose one of --csv and --json.
lab-progress-unreadable = Cannot read { $path }: { $cause }
lab-progress-uncounted = { $path } cannot be read, so the work in it is not counted.
lab-progress-other-course = { $count ->
        [one] One store has
       *[other] { $count } stores have
    } work on exercises outside this course. Give the same --course as the lab has.
lab-progress-nobody = { $path } holds no learner's store.
lab-progress-learner = Learner
lab-progress-solved = Solved
lab-progress-begun = Begun
lab-progress-last = Last worked
lab-progress-days = { $days ->
        [0] within a day
        [one] 1 day ago
       *[other] { $days } days ago
    }
lab-progress-legend = The numbered columns count the solved exercises of each chapter:

tui-command-debugger-up = Scroll the run up
tui-command-debugger-down = Scroll the run down
tui-command-diagram-up = Pan the diagram up
tui-command-diagram-down = Pan the diagram down
