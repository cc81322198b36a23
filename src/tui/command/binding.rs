//! A row of the command table, and the look-ups in it.

use super::Key::{self, Ctrl};
use super::Place::{self, Debugger, Results};
use super::table::DIALOGUES;
use super::{BINDINGS, Command};
use crate::locale::{self, Lang};

pub struct Binding {
    pub command: Command,
    pub keys: &'static [Key],
    /// Where the keys work; everywhere if this is empty.
    places: &'static [Place],
    /// The palette and the help show `tui-command-NAME`.
    listed: Option<&'static str>,
    /// The footer shows `tui-footer-NAME`, after the first key or else after this caption.
    footer: Option<(&'static str, Option<&'static str>)>,
}

pub(super) const fn bind(command: Command, keys: &'static [Key], places: &'static [Place]) -> Binding {
    Binding { command, keys, places, listed: None, footer: None }
}

impl Binding {
    pub(super) const fn listed(self, name: &'static str) -> Self {
        Self { listed: Some(name), ..self }
    }

    pub(super) const fn footer(self, name: &'static str) -> Self {
        Self { footer: Some((name, None)), ..self }
    }

    pub(super) const fn footer_as(self, caption: &'static str, name: &'static str) -> Self {
        Self { footer: Some((name, Some(caption))), ..self }
    }

    pub fn works_in(&self, place: Place) -> bool {
        self.places.is_empty() || self.places.contains(&place)
    }

    pub fn title(&self, lang: Lang) -> Option<String> {
        self.listed.map(|name| locale::text(lang, &format!("tui-command-{name}")))
    }

    pub fn key_names(&self, lang: Lang) -> String {
        self.keys.iter().map(|key| key.name(lang)).collect::<Vec<_>>().join(", ")
    }

    /// The key and what it does, in short. Dialogues show only their own keys.
    pub fn footer_entry(&self, place: Place, lang: Lang) -> Option<(String, String)> {
        let (name, caption) = self.footer.filter(|_| self.works_in(place))?;
        if DIALOGUES.contains(&place) && self.places.is_empty() {
            return None;
        }
        let key = match (caption, self.keys.first()?) {
            (Some(caption), _) => caption.into(),
            (None, Ctrl(letter)) => format!("^{}", letter.to_ascii_uppercase()),
            (None, key) => key.name(lang),
        };
        Some((key, locale::text(lang, &format!("tui-footer-{name}"))))
    }
}

/// The binding that a key has in a place.
pub fn binding(key: Key, place: Place) -> Option<&'static Binding> {
    BINDINGS.iter().find(|binding| binding.works_in(place) && binding.keys.contains(&key))
}

/// The commands for the palette and the help, with their titles; those of one pane come last.
pub fn listed(lang: Lang, has_results: bool) -> Vec<(&'static Binding, String)> {
    let mut listed: Vec<_> = BINDINGS.iter().filter_map(|binding| Some((binding, binding.title(lang)?))).collect();
    listed.retain(|(binding, _)| has_results || binding.places != [Results]);
    listed.sort_by_key(|(binding, _)| (binding.places != [Results], binding.places.first() == Some(&Debugger)));
    listed
}

impl Command {
    /// What the palette calls this command.
    pub fn title(self, lang: Lang) -> String {
        BINDINGS
            .iter()
            .filter(|binding| binding.command == self)
            .find_map(|binding| binding.title(lang))
            .unwrap_or_default()
    }

    /// The name of this command's first key, for a sentence that mentions it.
    pub fn key_name(self, lang: Lang) -> String {
        let keys = BINDINGS.iter().filter(|binding| binding.command == self).flat_map(|binding| binding.keys);
        keys.map(|key| key.name(lang)).next().unwrap_or_default()
    }
}
