//! A row of the command table, and the look-ups in it.

use super::Place::{self, Debugger, Results, Steps};
use super::table::DIALOGUES;
use super::{BINDINGS, Command, Key, Keymap};
use crate::locale::{self, Lang, tr};

pub struct Binding {
    pub command: Command,
    /// Unless the settings say otherwise: see [`Self::current_keys`].
    pub keys: &'static [Key],
    /// Where the keys work; everywhere if this is empty.
    places: &'static [Place],
    /// The palette and the help show `tui-command-NAME`. It is also the name in the settings, so it never changes.
    listed: Option<&'static str>,
    /// The footer shows `tui-footer-NAME` after the caption.
    footer: Option<(&'static str, Caption)>,
}

#[derive(Clone, Copy)]
enum Caption {
    FirstKey,
    /// The first key, and that of the opposite command.
    Pair(Command),
    /// For keys that no setting takes away.
    Fixed(&'static str),
}

pub(super) const fn bind(command: Command, keys: &'static [Key], places: &'static [Place]) -> Binding {
    Binding { command, keys, places, listed: None, footer: None }
}

impl Binding {
    pub(super) const fn listed(self, name: &'static str) -> Self {
        Self { listed: Some(name), ..self }
    }

    pub(super) const fn footer(self, name: &'static str) -> Self {
        Self { footer: Some((name, Caption::FirstKey)), ..self }
    }

    pub(super) const fn footer_as(self, caption: &'static str, name: &'static str) -> Self {
        Self { footer: Some((name, Caption::Fixed(caption))), ..self }
    }

    pub(super) const fn footer_with(self, opposite: Command, name: &'static str) -> Self {
        Self { footer: Some((name, Caption::Pair(opposite))), ..self }
    }

    pub fn name(&self) -> Option<&'static str> {
        self.listed
    }

    pub fn current_keys(&self) -> Vec<Key> {
        Keymap::installed().keys(self)
    }

    /// Whether there is a place where both work.
    pub(super) fn meets(&self, other: &Self) -> bool {
        self.places.is_empty() || self.places.iter().any(|&place| other.works_in(place))
    }

    pub fn works_in(&self, place: Place) -> bool {
        self.places.is_empty() || self.places.contains(&place)
    }

    pub fn title(&self, lang: Lang) -> Option<String> {
        self.listed.map(|name| locale::text(lang, &format!("tui-command-{name}")))
    }

    pub fn key_names(&self, lang: Lang) -> String {
        self.current_keys().iter().map(|key| key.name(lang)).collect::<Vec<_>>().join(", ")
    }

    /// The key and what it does, in short. Dialogues show only their own keys.
    pub fn footer_entry(&self, place: Place, lang: Lang) -> Option<(String, String)> {
        let (name, caption) = self.footer.filter(|_| self.works_in(place))?;
        if DIALOGUES.contains(&place) && self.places.is_empty() {
            return None;
        }
        let first = self.current_keys().first()?.short_name(lang);
        let key = match caption {
            Caption::FirstKey => first,
            Caption::Pair(opposite) => {
                first + &opposite.first_key().map(|key| key.short_name(lang)).unwrap_or_default()
            }
            Caption::Fixed(caption) => caption.into(),
        };
        Some((key, locale::text(lang, &format!("tui-footer-{name}"))))
    }
}

/// The binding that a key has in a place.
pub fn binding(key: Key, place: Place) -> Option<&'static Binding> {
    BINDINGS.iter().find(|binding| binding.works_in(place) && binding.current_keys().contains(&key))
}

/// The way out, for a terminal that keeps the keys in the footer for itself: it names the palette's last key.
pub fn way_out(place: Place, lang: Lang) -> String {
    let keys = BINDINGS.iter().filter(|row| row.command == Command::Palette && row.works_in(place));
    let last = keys.flat_map(Binding::current_keys).next_back();
    let palette = last.map_or_else(|| Command::Palette.key_name(lang), |key| key.name(lang));
    tr!(lang, "tui-notice-quit", key = Command::Quit.key_name(lang), palette = palette)
}

/// The commands for the palette and the help, with their titles; those of one pane come last.
pub fn listed(lang: Lang, has_results: bool) -> Vec<(&'static Binding, String)> {
    let mut listed: Vec<_> = BINDINGS.iter().filter_map(|binding| Some((binding, binding.title(lang)?))).collect();
    listed.retain(|(binding, _)| has_results || binding.places != [Results]);
    listed.sort_by_key(|(binding, _)| {
        let is_general = binding.places.is_empty() || binding.places.contains(&Place::Editor);
        (
            binding.places != [Results],
            !is_general,
            matches!(binding.places.first(), Some(Debugger | Steps | Place::Lesson)),
        )
    });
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

    fn first_key(self) -> Option<Key> {
        BINDINGS.iter().filter(|binding| binding.command == self).flat_map(Binding::current_keys).next()
    }

    /// The name of this command's first key, for a sentence that mentions it.
    pub fn key_name(self, lang: Lang) -> String {
        self.first_key().map_or_else(|| self.in_palette(lang), |key| key.name(lang))
    }

    /// The way to a command that has no key.
    pub(super) fn in_palette(self, lang: Lang) -> String {
        let key = Self::Palette.first_key().map(|key| key.name(lang)).unwrap_or_default();
        tr!(lang, "settings-in-palette", key = key, title = self.title(lang))
    }
}
