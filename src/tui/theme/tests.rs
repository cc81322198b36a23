use std::fs;

use ratatui::style::Modifier;
use tempfile::TempDir;

use super::*;
use crate::locale::Lang;
use crate::report::settings_fault;
use crate::store::Store;
use crate::store::settings::Source;

const PAINTED: [(&str, f64); 4] = [("dark", 4.5), ("light", 4.5), ("colour-blind", 4.5), ("high-contrast", 7.0)];

fn linear(colour: Color) -> [f64; 3] {
    let channels = colour::channels(colour).unwrap().map(|channel| f64::from(channel) / 255.0);
    channels.map(|c| if c <= 0.04045 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) })
}

/// As WCAG 2 defines it.
fn contrast(one: Color, other: Color) -> f64 {
    let [one, other] = [one, other].map(linear).map(|[r, g, b]| 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05);
    one.max(other) / one.min(other)
}

fn with_files(files: &[(&str, &str)]) -> (TempDir, Themes) {
    let folder = TempDir::new().unwrap();
    fs::create_dir(folder.path().join("themes")).unwrap();
    for (name, text) in files {
        fs::write(folder.path().join(format!("themes/{name}.toml")), text).unwrap();
    }
    let themes = Themes::of(&Store::at(folder.path()), Depth::True);
    (folder, themes)
}

#[test]
fn every_role_stands_out_from_its_background_also_in_256_colours() {
    assert!((contrast(Color::Rgb(0, 0, 0), Color::Indexed(231)) - 21.0).abs() < 1e-6);
    for ((name, least), depth) in PAINTED.into_iter().flat_map(|theme| [(theme, Depth::True), (theme, Depth::Indexed)])
    {
        let styles = Themes::builtin(depth).styles(name).unwrap();
        for ((role, _), style) in ROLES.iter().zip(styles.roles) {
            let shown = styles.canvas.patch(style);
            let ratio = contrast(shown.fg.unwrap(), shown.bg.unwrap());
            let least = if *role == "border" && least < 7.0 { 3.0 } else { least };
            assert!(ratio >= least && !style.add_modifier.contains(Modifier::DIM), "{name} {role} {depth:?}: {ratio}");
        }
    }
}

#[test]
fn sixteen_colours_keep_text_apart_from_the_background_and_right_from_wrong() {
    for (name, _) in PAINTED {
        let theme = Themes::builtin(Depth::Sixteen).load(name).unwrap();
        for (role, style) in ROLES.map(|(name, role)| (name, theme.styles().canvas.patch(theme.style(role)))) {
            assert!(style.fg != style.bg && colour::channels(style.fg.unwrap()).is_none(), "{name} {role}");
        }
        assert_ne!(theme.style(Role::Good).fg, theme.style(Role::Bad).fg, "{name}");
    }
}

#[test]
fn the_colour_blind_theme_sets_right_and_wrong_apart_by_blue_and_yellow() {
    let theme = Themes::builtin(Depth::True).load("colour-blind").unwrap();
    let blueness = [Role::Good, Role::Bad].map(|role| linear(theme.style(role).fg.unwrap()));
    let [good, bad] = blueness.map(|[red, green, blue]| blue - (red + green) / 2.0);
    assert!(good > 0.4 && bad < -0.4, "{good} {bad}");
}

#[test]
fn roles_that_meet_differ_without_colour() {
    use Role::*;
    let theme = Themes::builtin(Depth::True).load(MONOCHROME).unwrap();
    let groups: [&[Role]; 7] = [
        &[Plain, Faint, Good, Bad, Caution, Selected],
        &[Plain, Strong, Read, Current, Selected],
        &[Plain, Underlined(Severity::Error), Underlined(Severity::Warning), Current],
        &[Border, FocusedBorder],
        &[Strong, FocusedTitle],
        &[State, ActiveState, Chosen, CursorRule],
        &[Edge, TakenEdge, CursorRule, Chosen],
    ];
    for group in groups {
        let looks: std::collections::HashSet<_> = group.iter().map(|&role| theme.style(role).add_modifier).collect();
        assert_eq!(looks.len(), group.len(), "{group:?}");
    }
}

#[test]
fn the_default_and_the_manual_name_every_role() {
    let source = Source::parse("default".as_ref(), include_str!("../../../themes/default.toml")).unwrap();
    let roles = source.entries().into_iter().find(|entry| entry.name == "roles").unwrap().table().unwrap();
    assert_eq!(roles.iter().map(|entry| entry.name).collect::<Vec<_>>(), ROLES.map(|role| role.0));
    let manual = include_str!("../../../docs/settings.md");
    assert!(ROLES.iter().all(|(name, _)| manual.contains(&format!("`{name}`"))));
    assert_eq!(Theme::DEFAULT.style(Role::Bad).fg, Some(Color::Red));
}

#[test]
fn an_heir_recolours_what_it_inherits() {
    let (_folder, themes) = with_files(&[
        ("dark", "inherits = 'dark'\n[colors]\naccent = '#010203'"),
        ("mine", "inherits = 'dark'\n[roles]\ngood = 'italic 200 on accent'"),
        ("default", "[roles]\nkey = 'blue'"),
    ]);
    let (mine, accent) = (themes.load("mine").unwrap(), Color::Rgb(1, 2, 3));
    assert_eq!(mine.style(Role::Heading), Style::new().fg(accent).bold());
    assert_eq!(mine.style(Role::Good), Style::new().fg(Color::Indexed(200)).bg(accent).italic());
    assert_eq!(themes.load(DEFAULT).unwrap().style(Role::Key), Style::new().fg(Color::Blue));
}

#[test]
fn mistakes_name_their_file_and_line() {
    let (_folder, themes) = with_files(&[
        ("a", "inherits = 'b'"),
        ("b", "\ninherits = 'a'"),
        ("self", "inherits = 'self'"),
        ("role", "[roles]\nheadng = 'red'"),
        ("colour", "[roles]\n\nkey = 'bold gren'"),
        ("hex", "[colours]\nbad = '#12'"),
        ("two", "[roles]\nkey = 'red blue'"),
        ("path", "inherits = '../themes/a'"),
        ("new", "version = 2"),
        ("torn", "[roles"),
    ]);
    let cases = [
        ("a", "b.toml:2: ", "a → b → a"),
        ("self", "self.toml:1: ", "self → self"),
        ("role", "role.toml:2: ", "“heading”"),
        ("colour", "colour.toml:3: ", "“green”"),
        ("hex", "hex.toml:2: ", "#rrggbb"),
        ("two", "two.toml:2: ", "on black"),
        ("path", "path.toml:1: ", "no theme"),
        ("new", "new.toml:1: ", "newer"),
        ("torn", "torn.toml:1: ", "TOML"),
        ("drak", "", "“dark”"),
    ];
    for (name, place, words) in cases {
        let fault = themes.load(name).unwrap_err();
        let [english, german] = Lang::ALL.map(|lang| settings_fault(lang, &fault));
        assert!(english.contains(place) && english.contains(words) && german != english, "{english}");
    }
}

#[test]
fn the_terminal_tells_its_colours() {
    let terminals = [("linux", "truecolor"), ("xterm-256color", ""), ("screen-256color", "24bit"), ("foot", "24bit")];
    let depths = terminals.map(|(term, colorterm)| Depth::of(term, colorterm));
    assert_eq!(depths, [Depth::Sixteen, Depth::Indexed, Depth::Indexed, Depth::True]);
}
