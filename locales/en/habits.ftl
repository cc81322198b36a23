## Completion, the learner's own editor and the mouse

tui-command-complete = Complete the name or setting at the cursor
tui-command-edit-outside = Open the text in your own editor ($EDITOR)
tui-footer-take = take
habits-nothing-to-complete = No name or setting fits at the cursor.
habits-editor-taken = The text from your editor is here. { $undo } takes it back.
habits-editor-kept = Your text is unchanged.
habits-editor-lab = No other program can be started on this account.
habits-editor-no-file = No temporary file could be written for the editor: { $cause }.
habits-editor-not-started = The editor could not be started ({ $program }). Name yours in VISUAL or EDITOR.
habits-editor-failed = The editor ({ $program }) ended with an error.
habits-editor-hasty = The editor ({ $program }) returned at once. If it opens a window, make it wait, as in EDITOR="code --wait".
habits-help-mouse = With a mouse, a click chooses, a second click opens, and the wheel scrolls. Hold Shift to select and copy with your terminal.
habits-help-line = concerns your line { $line }

tui-notation-delta = a rule as the textbook writes it
tui-notation-names = a state's name may also stand in brackets
tui-notation-states = optional: a state exists once it is named anywhere
tui-notation-declared-variables = optional: declares variables, where a name could be read as several symbols
tui-notation-blank = optional: another sign for the blank
tui-notation-tape-alphabet = optional: declares tape symbols of several characters
tui-notation-code = the machine as its binary code, instead of rules
tui-notation-any = any one symbol of the alphabet

## nerode watch

cli-help-watch = Grade a file each time you save it in your own editor
cli-help-watch-task = An exercise's id (see nerode list) or its TOML file
cli-help-watch-file = Your answer; if it is missing, it is created from the starter text
cli-examples-watch =
    nerode watch dfa-ends-in-ba mine.dfa
    nerode watch examples/course/even-length.toml even.dfa --json
habits-watch-no-file = { $path } is not a plain file. Name the file that you write your answer in.
habits-watch-created = Created { $path }. Open it in your editor.
habits-watch-waiting = Grade { $round }. Save { $path } to grade it again; Ctrl+C ends.

## nerode completions and nerode man

cli-help-completions = Print a script that completes commands in a shell
cli-help-completions-shell = The shell
cli-examples-completions =
    nerode completions bash > ~/.local/share/bash-completion/completions/nerode
    nerode completions zsh > ~/.zfunc/_nerode
    nerode completions fish > ~/.config/fish/completions/nerode.fish
cli-help-man = Print the manual page
cli-examples-man =
    nerode man | man -l -
    nerode man > ~/.local/share/man/man1/nerode.1

man-name = NAME
man-summary = a tutor and grader for automata theory
man-synopsis = SYNOPSIS
man-usage = { " " }[OPTIONS] [COMMAND [ARGUMENTS]]
man-description = DESCRIPTION
man-about =
    Without a command, Nerode opens the tutor: a course of exercises on automata, regular expressions, grammars and
    Turing machines, with an editor, a debugger and a grader. The commands run, compare, convert and grade the same
    objects. A FILE is in Nerode's notation, which F1 explains in the tutor, or a JFLAP file; - stands for standard input.
man-options = OPTIONS
man-commands = COMMANDS
man-keys = KEYS IN THE TUTOR
man-keys-rows =
    Ctrl+G: Grades the answer.
    Ctrl+R: Steps through a word.
    Ctrl+P: Lists all commands.
    F1: Shows the notation and every key.
    Ctrl+Q: Quits. All work is saved as it is typed.
man-exit-status = EXIT STATUS
man-exit-status-rows =
    0: Yes: accepted, equal, correct, passed, or simply done.
    1: No: rejected, different, wrong, an invalid submission, a faulty exercise.
    2: Bad input or usage, or the output could not be written.
    3: Undecided: the work budget or the length limit ran out.
man-environment = ENVIRONMENT
man-environment-rows =
    NERODE_HOME: The folder for answers, progress and settings. By default ~/.local/share/nerode on Linux (under XDG_DATA_HOME, if set), and the platform's data folder elsewhere.
    VISUAL, EDITOR: The editor that F12 starts, with its arguments. VISUAL comes first. Without either, nano, editor and vi are tried.
    LC_ALL, LC_MESSAGES, LANG: The language, English or German.
    NO_COLOR, CLICOLOR_FORCE: Turn colour off; turn it on where the output is no terminal.
    RAYON_NUM_THREADS: The most cores that grade and check use.
man-files = FILES
man-files-rows =
    $NERODE_HOME/progress/: The answer, the test words and the progress, one TOML file for each exercise.
    $NERODE_HOME/drafts/: Drafts that were set aside when two tutors worked on one exercise.
    $NERODE_HOME/settings.toml: The theme, the language, the mouse and the keys.
    $NERODE_HOME/themes/: Themes of your own.
