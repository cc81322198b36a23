//! An entry whose value is picked from options.

use crossterm::event::{KeyCode, KeyEvent};

use super::{Sheet, Then};
use crate::exercise::worksheet::{Input, members};
use crate::locale::{Phrase, tr};
use crate::tui::editor::{self, Edit};
use crate::tui::event::Effects;

pub type Options = [(String, Phrase)];

/// The key that picks each option: its value if all are single characters, and else a letter by its place.
pub fn letters(options: &Options) -> Vec<Option<char>> {
    let own: Vec<Option<char>> = options.iter().map(|(value, _)| value.parse().ok()).collect();
    let by_place = ('a'..='z').map(Some).chain(std::iter::repeat(None)).take(options.len());
    if own.contains(&None) { by_place.collect() } else { own }
}

/// Whether `value` names each option.
pub fn ticks(options: &Options, value: &str) -> Vec<bool> {
    let value = value.split("//").next().unwrap_or_default().trim();
    let named = members(value);
    let is_named = |option: &str| named.iter().chain([&value]).any(|name| name.eq_ignore_ascii_case(option));
    options.iter().map(|(option, _)| is_named(option)).collect()
}

impl Sheet {
    /// Those of the selected entry, and whether several may be ticked.
    fn choice(&self) -> Option<(&Options, bool)> {
        match &self.entry()?.field.input {
            Input::Choice { options, several } => Some((options, *several)),
            _ => None,
        }
    }

    pub(super) fn options(&self) -> &Options {
        self.choice().map_or(&[], |(options, _)| options)
    }

    pub(super) fn ticked(&self) -> Vec<bool> {
        ticks(self.options(), self.entry().map_or("", |entry| self.paper.draft(&entry.field)))
    }

    pub(super) fn key_in_choice(&mut self, key: KeyEvent, by: isize, effects: &mut Effects) -> Option<String> {
        match key.code {
            KeyCode::Up | KeyCode::Down => self.option = self.option.saturating_add_signed(by),
            KeyCode::Backspace => self.clear(effects),
            _ => {
                let typed = editor::typed(key)?;
                let is_typed = |letter: &Option<char>| letter.is_some_and(|letter| letter.eq_ignore_ascii_case(&typed));
                let Some(option) = letters(self.options()).iter().position(is_typed) else {
                    return Some(tr!(self.lang, "sheet-notice-choice"));
                };
                self.option = option;
                self.tick(Then::Stay, effects);
            }
        }
        None
    }

    /// Picks the option under the cursor. Where several may be picked, it switches that one.
    pub(super) fn tick(&mut self, then: Then, effects: &mut Effects) {
        let Some((options, several)) = self.choice() else { return };
        let stays = |(number, was): (usize, bool)| (several && was) != (number == self.option);
        let ticked = options.iter().zip(self.ticked().into_iter().enumerate().map(stays));
        let values: Vec<&str> = ticked.filter(|&(_, is_ticked)| is_ticked).map(|((value, _), _)| &**value).collect();
        let value = values.join(", ");
        self.set(Edit::Block, value, effects);
        self.leave(then, effects);
    }

    /// Takes the option under the cursor, unless several are asked for and some are ticked already.
    pub(super) fn settle(&mut self, effects: &mut Effects) {
        match self.choice() {
            Some((_, true)) if self.ticked().contains(&true) => self.leave(Then::Next, effects),
            Some((_, true)) => self.tick(Then::Stay, effects),
            _ => self.tick(Then::Next, effects),
        }
    }
}
