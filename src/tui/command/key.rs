//! Keys as the command table knows them, and their names.

use crossterm::event::KeyCode::{BackTab, Char, Delete, Down, End, Enter, F, Left, Right, Up};
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::locale::{Lang, tr};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Ctrl(char),
    Plain(KeyCode),
}

/// The keys with a name in the settings, other than function keys.
const NAMED: [(&str, KeyCode); 14] = [
    ("space", Char(' ')),
    ("left", Left),
    ("right", Right),
    ("up", Up),
    ("down", Down),
    ("enter", Enter),
    ("esc", KeyCode::Esc),
    ("tab", KeyCode::Tab),
    ("shift+tab", BackTab),
    ("home", KeyCode::Home),
    ("end", End),
    ("delete", Delete),
    ("pageup", KeyCode::PageUp),
    ("pagedown", KeyCode::PageDown),
];

impl Key {
    /// Reads a key as the settings write it: `ctrl+g`, `f2`, `space`, `N`.
    pub(super) fn parse(text: &str) -> Option<Self> {
        if let Ok(c) = text.parse::<char>() {
            return (!c.is_control()).then_some(Self::Plain(Char(c)));
        }
        let text = text.to_lowercase();
        if let Some(rest) = ["ctrl+", "ctrl-", "strg+", "^"].into_iter().find_map(|prefix| text.strip_prefix(prefix)) {
            let key = Self::Ctrl(if rest == "space" { ' ' } else { rest.parse().ok()? });
            // Few signs reach a program with Ctrl; those of the table do.
            let is_bound = super::BINDINGS.iter().any(|binding| binding.keys.contains(&key));
            return (is_bound || matches!(key, Self::Ctrl('a'..='z' | ' '))).then_some(key);
        }
        match text.strip_prefix('f').map(str::parse) {
            Some(Ok(number @ 1..=12)) => Some(Self::Plain(F(number))),
            _ => NAMED.iter().find(|named| named.0 == text).map(|named| Self::Plain(named.1)),
        }
    }

    /// The reverse of [`Self::parse`].
    pub fn spelling(self) -> String {
        match self {
            Self::Ctrl(letter) => format!("ctrl+{}", Self::Plain(Char(letter)).spelling()),
            Self::Plain(Char(c)) if c != ' ' => c.into(),
            Self::Plain(code) => match NAMED.iter().find(|named| named.1 == code) {
                Some(named) => named.0.into(),
                None => code.to_string().to_lowercase(),
            },
        }
    }

    /// Arrows, Enter, Esc and the like.
    pub(super) fn navigates(self) -> bool {
        !matches!(self, Self::Ctrl(_) | Self::Plain(Char(_) | F(_)))
    }

    /// Ctrl with H, I, J and M are Backspace, Tab and Enter to a terminal; the others copy, cut and paste.
    pub(super) fn is_reserved(self) -> bool {
        self.navigates() || matches!(self, Self::Ctrl('h' | 'i' | 'j' | 'm' | 'c' | 'x' | 'v'))
    }

    /// The name in the footer.
    pub(super) fn short_name(self, lang: Lang) -> String {
        match self {
            Self::Ctrl(letter) if letter.is_ascii_alphabetic() => format!("^{}", letter.to_ascii_uppercase()),
            key => key.name(lang),
        }
    }

    pub fn of(event: KeyEvent) -> Self {
        match event.code {
            // This is how a line feed arrives.
            KeyCode::Char('j') if event.modifiers == KeyModifiers::CONTROL => Self::Plain(Enter),
            KeyCode::Char(letter) if event.modifiers.contains(KeyModifiers::CONTROL) => {
                Self::Ctrl(letter.to_ascii_lowercase())
            }
            code => Self::Plain(code),
        }
    }

    pub fn name(self, lang: Lang) -> String {
        match self {
            Self::Ctrl(' ') => tr!(lang, "tui-key-ctrl", letter = tr!(lang, "tui-key-space")),
            Self::Ctrl(letter) => tr!(lang, "tui-key-ctrl", letter = letter.to_ascii_uppercase().to_string()),
            Self::Plain(Char(' ')) => tr!(lang, "tui-key-space"),
            Self::Plain(KeyCode::Home) => tr!(lang, "tui-key-home"),
            Self::Plain(End) => tr!(lang, "tui-key-end"),
            Self::Plain(Delete) => tr!(lang, "tui-key-delete"),
            Self::Plain(BackTab) => tr!(lang, "tui-key-back-tab"),
            Self::Plain(Enter) => "Enter".into(),
            Self::Plain(Left) => "←".into(),
            Self::Plain(Right) => "→".into(),
            Self::Plain(Up) => "↑".into(),
            Self::Plain(Down) => "↓".into(),
            Self::Plain(code) => code.to_string(),
        }
    }
}
