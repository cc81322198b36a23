cli-help-nerode-ascii = Show only ASCII: |- for ⊢, eps for ε
cli-help-nerode-no-ascii = Show Unicode, whatever the settings and the locale say
cli-help-nerode-theme = The tutor's theme; nerode settings lists them
cli-help-settings = Check the settings and themes, or create a settings file
cli-help-settings-template = Print a commented settings file with every command and its keys
cli-help-settings-create = Create that file in the store, unless there is one
cli-examples-settings =
    nerode settings
    nerode settings --create

settings-file = Settings: { $path }
settings-no-file = No settings yet. nerode settings --create writes { $path }
settings-themes =
    Themes: { $themes }
    Your own themes go in { $folder }
settings-exists = { $path } exists already and stays as it is. nerode settings --template prints a fresh one.
settings-not-created = cannot write { $path }: { $cause }
settings-no-home = There is no home folder. Set NERODE_HOME to a folder for your settings.
settings-not-saved = Your choice holds until you quit, but is not saved. { $cause }
settings-alert = { $fault }{ $more ->
    [0] {""}
   *[other] {" "}“nerode settings” lists { $more } more.
}

settings-unreadable = The file cannot be read ({ $reason }). It has to be UTF-8 text of at most 256 KiB.
settings-not-toml = This is not TOML ({ $detail }), so the file is not used. Write name = "value".
settings-newer = The file has version { $version } and is not used. It needs a newer Nerode.
settings-unknown = There is no { $what ->
    [entry] entry
    [theme] theme
    [role] role
    [colour] colour
    [command] command
   *[setting] setting
} “{ $name }”. { $advice }
settings-similar = Did you mean “{ $name }”?
settings-known-setting = There are theme, language, ascii, mouse and [keys].
settings-known-entry = A theme has version, inherits, [colours] and [roles].
settings-known-theme = “nerode settings” lists the themes.
settings-known-role = docs/settings.md lists the roles.
settings-known-colour = Write a name such as red or bright-blue, #rrggbb, or a number up to 255.
settings-known-command = “nerode settings --template” lists the commands. Other settings go above [keys].
settings-value = “{ $name }” has to be { $expected }.
settings-expected-version = 1
settings-expected-text = text in quotes
settings-expected-table = a heading in square brackets, with its entries below
settings-expected-language = "en", "de" or "auto"
settings-expected-switch = true or false, without quotes
settings-expected-switch-or-auto = true, false or "auto"
settings-expected-keys = a key such as "ctrl+g", or a list such as ["f2", "ctrl+g"]
settings-expected-above-keys = above the line [keys]
settings-expected-style = a style with one colour and one background at most, such as "bold red on black"
settings-cycle = These themes inherit in a circle: { $themes }. Let one of them inherit from "default".
settings-no-key = “{ $key }” is no key. Write ctrl+ and a letter, f1 to f12, space or a single character.
settings-reserved-key = The terminal or the editor needs { $key }. Choose another key.
settings-typed-key = “{ $key }” could no longer be typed. Choose a Ctrl key or a function key.
settings-taken-key = { $key } is the key of “{ $command }”. Choose another, or give “{ $command }” a new one too.
settings-needs-key = “{ $command }” needs at least one key.
settings-in-palette = { $key } “{ $title }”

settings-template-version = Nerode's settings. Flags on the command line beat them, and "auto" leaves a choice to the environment. “nerode settings” checks this file.
settings-template-theme = default, dark, light, high-contrast, colour-blind, monochrome, or NAME for your own themes/NAME.toml beside this file. "auto" is default, or monochrome under NO_COLOR.
settings-template-language = "en" or "de", for the tutor and the command line.
settings-template-ascii = true draws everything in ASCII. "auto" does so if the locale is not UTF-8.
settings-template-mouse = false leaves the mouse to the terminal.
settings-template-keys = To change a command's keys, remove the # before it. Write "ctrl+g", "f2", "space", a character, a list of keys, or [] for none. Arrows, Enter, Esc and Tab always keep their commands.

tui-command-theme = Choose a theme (colours)
settings-picker-title = Theme
settings-picker-note = Enter keeps this theme, also for next time. Esc returns to the one you had.
settings-picker-faulty = has a mistake
settings-theme-default = your terminal's own colours
settings-theme-dark = soft colours on dark grey
settings-theme-light = deep colours on white
settings-theme-high-contrast = bright colours on black
settings-theme-colour-blind = blue and orange, no red or green
settings-theme-monochrome = no colour
settings-sample-good = ✓ accepted
settings-sample-bad = ✗ rejected
settings-sample-caution = ! warning
settings-sample-active = active state
