//! An entry whose value is picked from options.

use crossterm::event::{KeyCode, KeyEvent};
use indexmap::IndexSet;

use super::{Sheet, Then};
use crate::exercise::worksheet::{Input, members};
use crate::locale::{Lang, Phrase, tr};
use crate::tui::editor::{self, Edit};
use crate::tui::event::Effects;

pub type Options = [(String, Phrase)];

/// What is typed to pick each option: its value if that is a letter or a number, the initial of a word such as “yes”,
/// and else a letter by its place.
pub fn shortcuts(options: &Options, lang: Lang) -> Vec<String> {
    let is_short = |value: &str| value.parse::<char>().is_ok() || value.parse::<u16>().is_ok();
    if options.iter().all(|(value, _)| is_short(value)) {
        return options.iter().map(|(value, _)| value.clone()).collect();
    }
    let words = options.iter().map(|(_, label)| label.say(lang).to_lowercase()).filter(|label| !label.contains(' '));
    let initials = words.filter_map(|word| word.chars().next().filter(char::is_ascii_lowercase));
    let initials: IndexSet<String> = initials.map(String::from).collect();
    let by_place = ('a'..='z').map(String::from).chain(std::iter::repeat(String::new())).take(options.len());
    if initials.len() == options.len() { initials.into_iter().collect() } else { by_place.collect() }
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
                let shortcuts = shortcuts(self.options(), self.lang);
                let find = |text: String| shortcuts.iter().position(|shortcut| shortcut.eq_ignore_ascii_case(&text));
                // A second digit goes on from the first.
                let goes_on = self.is_editing && self.choice().is_some_and(|(_, several)| !several);
                let longer =
                    shortcuts.get(self.option).filter(|_| goes_on).and_then(|so_far| find(format!("{so_far}{typed}")));
                let Some(option) = longer.or_else(|| find(typed.into())) else {
                    return Some(tr!(self.lang, "sheet-notice-choice"));
                };
                (self.option, self.is_editing) = (option, true);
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

#[cfg(test)]
mod tests {
    use super::*;

    fn keys(options: &[(&str, &str)]) -> Vec<String> {
        shortcuts(&options.iter().map(|&(value, label)| (value.into(), label.into())).collect::<Vec<_>>(), Lang::De)
    }

    #[test]
    fn an_option_is_picked_by_what_feedback_calls_it_or_else_by_a_letter() {
        assert_eq!(keys(&[("9", "S -> a"), ("10", "S -> b")]), ["9", "10"]);
        assert_eq!(keys(&[("yes", "Ja"), ("no", "Nein")]), ["j", "n"]);
        assert_eq!(keys(&[("refute", "L is not"), ("pump", "M is")]), ["a", "b"]);
        assert_eq!(keys(&[("yes", "ja"), ("ever", "jemals")]), ["a", "b"]);
    }
}
