cli-help-nerode-ascii = Nur ASCII anzeigen: |- für ⊢, eps für ε
cli-help-nerode-no-ascii = Unicode anzeigen, auch gegen Einstellungen und Locale
cli-help-nerode-theme = Das Farbschema des Tutors; nerode settings zählt alle auf
cli-help-settings = Einstellungen und Farbschemata prüfen oder eine Einstellungsdatei anlegen
cli-help-settings-template = Eine kommentierte Einstellungsdatei mit allen Befehlen und Tasten ausgeben
cli-help-settings-create = Diese Datei anlegen, falls es noch keine gibt
cli-examples-settings =
    nerode settings
    nerode settings --create

settings-file = Einstellungen: { $path }
settings-no-file = Noch keine Einstellungen. nerode settings --create schreibt { $path }
settings-themes =
    Farbschemata: { $themes }
    Eigene Farbschemata gehören nach { $folder }
settings-exists = { $path } gibt es schon und bleibt unverändert. nerode settings --template gibt eine neue Datei aus.
settings-not-created = { $path } lässt sich nicht schreiben: { $cause }
settings-no-home = Es gibt keinen persönlichen Ordner. Setze NERODE_HOME auf einen Ordner für deine Einstellungen.
settings-not-saved = Deine Wahl gilt bis zum Beenden, ist aber nicht gespeichert. { $cause }
settings-alert = { $fault }{ $more ->
    [0] {""}
   *[other] {" "}„nerode settings“ nennt noch { $more } Fehler.
}

settings-unreadable = Die Datei lässt sich nicht lesen ({ $reason }). Sie muss UTF-8-Text von höchstens 256 KiB sein.
settings-not-toml = Das ist kein TOML ({ $detail }), daher gilt die Datei nicht. Schreibe name = "wert".
settings-newer = Die Datei hat Version { $version } und gilt nicht. Sie braucht ein neueres Nerode.
settings-unknown = Es gibt { $what ->
    [entry] keinen Eintrag
    [theme] kein Farbschema
    [role] keine Rolle
    [colour] keine Farbe
    [command] keinen Befehl
   *[setting] keine Einstellung
} „{ $name }“. { $advice }
settings-similar = Meinst du „{ $name }“?
settings-known-setting = Es gibt theme, language, ascii, mouse und [keys].
settings-known-entry = Ein Farbschema hat version, inherits, [colours] und [roles].
settings-known-theme = „nerode settings“ zählt die Farbschemata auf.
settings-known-role = Die Rollen stehen in docs/settings.md.
settings-known-colour = Schreibe einen Namen wie red oder bright-blue, #rrggbb oder eine Zahl bis 255.
settings-known-command = „nerode settings --template“ zählt die Befehle auf. Andere Einstellungen stehen über [keys].
settings-value = „{ $name }“ muss { $expected }.
settings-expected-version = 1 sein
settings-expected-text = ein Text in Anführungszeichen sein
settings-expected-table = eine Überschrift in eckigen Klammern sein, mit den Einträgen darunter
settings-expected-language = "en", "de" oder "auto" sein
settings-expected-switch = true oder false sein, ohne Anführungszeichen
settings-expected-switch-or-auto = true, false oder "auto" sein
settings-expected-keys = eine Taste wie "ctrl+g" oder eine Liste wie ["f2", "ctrl+g"] sein
settings-expected-above-keys = über der Zeile [keys] stehen
settings-expected-style = ein Stil mit höchstens einer Farbe und einem Hintergrund sein, etwa "bold red on black"
settings-cycle = Diese Farbschemata erben im Kreis: { $themes }. Lass eines von "default" erben.
settings-no-key = „{ $key }“ ist keine Taste. Schreibe ctrl+ und einen Buchstaben, f1 bis f12, space oder ein einzelnes Zeichen.
settings-reserved-key = Das Terminal oder der Editor braucht { $key }. Wähle eine andere Taste.
settings-typed-key = „{ $key }“ ließe sich nicht mehr tippen. Wähle eine Strg- oder Funktionstaste.
settings-taken-key = { $key } ist die Taste von „{ $command }“. Wähle eine andere oder gib auch „{ $command }“ eine neue.
settings-needs-key = „{ $command }“ braucht mindestens eine Taste.
settings-in-palette = { $key } „{ $title }“

settings-template-version = Die Einstellungen von Nerode. Optionen auf der Kommandozeile gehen vor, und bei "auto" entscheidet die Umgebung. „nerode settings“ prüft diese Datei.
settings-template-theme = default, dark, light, high-contrast, colour-blind, monochrome oder NAME für dein eigenes themes/NAME.toml neben dieser Datei. "auto" ist default, mit NO_COLOR monochrome.
settings-template-language = "en" oder "de", für den Tutor und die Kommandozeile.
settings-template-ascii = true zeichnet alles in ASCII. "auto" tut das, wenn die Locale nicht UTF-8 ist.
settings-template-mouse = false überlässt die Maus dem Terminal.
settings-template-keys = Um die Tasten eines Befehls zu ändern, entferne das # davor. Schreibe "ctrl+g", "f2", "space", ein Zeichen, eine Liste von Tasten oder [] für keine. Pfeiltasten, Enter, Esc und Tab behalten immer ihre Befehle.

tui-command-theme = Farbschema wählen (Theme)
settings-picker-title = Farbschema
settings-picker-note = Enter übernimmt das Farbschema, auch fürs nächste Mal. Esc kehrt zum bisherigen zurück.
settings-picker-faulty = enthält einen Fehler
settings-theme-default = die Farben deines Terminals
settings-theme-dark = sanfte Farben auf Dunkelgrau
settings-theme-light = kräftige Farben auf Weiß
settings-theme-high-contrast = leuchtende Farben auf Schwarz
settings-theme-colour-blind = Blau und Orange statt Grün und Rot
settings-theme-monochrome = ohne Farbe
settings-sample-good = ✓ akzeptiert
settings-sample-bad = ✗ verworfen
settings-sample-caution = ! Warnung
settings-sample-active = aktiver Zustand
