//! How the tutor looks and which keys it takes: flags beat the settings, which beat the environment.

use std::env;

use super::command::{BINDINGS, Keymap};
use super::theme::{self, Depth, Theme, Themes};
use super::widgets::Look;
use crate::locale::{self, Lang, tr};
use crate::report;
use crate::store::Store;
use crate::store::settings::{Fault, Settings};

/// What the command line asks for.
#[derive(Clone, Debug, Default)]
pub struct Flags {
    pub lang: Option<Lang>,
    pub ascii: Option<bool>,
    pub theme: Option<String>,
}

pub(super) struct Preferences {
    pub look: Look,
    pub mouse: bool,
    pub keymap: Keymap,
    /// What had to be left out.
    faults: Vec<Fault>,
}

impl Preferences {
    /// `lang` holds if neither a flag nor the settings name a language.
    pub fn load(store: &Store, flags: &Flags, lang: Lang) -> Self {
        let settings = store.settings();
        let (keymap, key_faults) = Keymap::read(&settings);
        let mut faults = [settings.faults.clone(), key_faults].concat();
        faults.sort_by_key(|fault| fault.line);
        let look = Look {
            lang: flags.lang.or(settings.language).unwrap_or(lang),
            theme: chosen_theme(store, flags, &settings, &mut faults),
            ascii: flags.ascii.or(settings.ascii).unwrap_or_else(locale::lacks_unicode),
            is_console: env::var("TERM").is_ok_and(|term| term.starts_with("linux") || term.ends_with(".linux")),
        };
        // While it passes the mouse on, GNU screen holds a lone Esc back. Old versions of tmux use its name too.
        let is_screen = env::var("TERM").is_ok_and(|term| term.starts_with("screen")) && env::var_os("TMUX").is_none();
        Self { look, mouse: settings.mouse.unwrap_or(!is_screen), keymap, faults }
    }

    pub fn alert(&self) -> Option<String> {
        let (first, others) = self.faults.split_first()?;
        let fault = report::settings_fault(self.look.lang, first);
        Some(tr!(self.look.lang, "settings-alert", fault = fault, more = others.len()))
    }
}

/// The first of the wishes that can be met.
fn chosen_theme(store: &Store, flags: &Flags, settings: &Settings, faults: &mut Vec<Fault>) -> Theme {
    let themes = Themes::of(store, Depth::from_environment());
    let no_colour = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let wishes = [
        flags.theme.as_deref().map(|name| (name, None)),
        settings.theme.as_ref().map(|(name, line)| (name.as_str(), Some(*line))),
        Some((if no_colour { theme::MONOCHROME } else { theme::DEFAULT }, None)),
    ];
    for (name, line) in wishes.into_iter().flatten() {
        match (themes.load(name), line) {
            (Ok(theme), _) => return theme,
            (Err(Fault { path: None, flaw, .. }), Some(line)) => faults.push(settings.fault(line, flaw)),
            (Err(fault), _) => faults.push(fault),
        }
    }
    Theme::DEFAULT
}

/// The names of all themes, and every mistake in them and in the settings.
pub fn review_settings(store: &Store, flags: &Flags) -> (Vec<String>, Vec<Fault>) {
    let mut faults = Preferences::load(store, flags, Lang::default()).faults;
    let themes = Themes::of(store, Depth::True);
    let names = themes.names();
    for fault in names.iter().filter_map(|name| themes.load(name).err()) {
        if !faults.contains(&fault) {
            faults.push(fault);
        }
    }
    (names, faults)
}

/// A settings file that explains itself and changes nothing.
pub fn settings_template(lang: Lang) -> String {
    let comment = |name: &str| {
        let text = locale::text(lang, &format!("settings-template-{name}"));
        textwrap::indent(&textwrap::fill(&text, 90), "# ")
    };
    let values =
        [("version", "1"), ("theme", "\"auto\""), ("language", "\"auto\""), ("ascii", "\"auto\""), ("mouse", "true")];
    let mut lines: Vec<String> = values.map(|(name, value)| format!("{}\n{name} = {value}\n", comment(name))).into();
    lines.push(format!("{}\n[keys]", comment("keys")));
    lines.extend(BINDINGS.iter().filter_map(|binding| {
        let keys: Vec<String> = binding.keys.iter().map(|key| format!("{:?}", key.spelling())).collect();
        let value = if let [key] = keys.as_slice() { key.clone() } else { format!("[{}]", keys.join(", ")) };
        Some(format!("# {:<34} # {}", format!("{} = {value}", binding.name()?), binding.title(lang)?))
    }));
    lines.join("\n") + "\n"
}
