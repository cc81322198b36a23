//! Keys as the command table knows them, and their names.

use crossterm::event::KeyCode::{BackTab, Char, Delete, Down, End, Enter, Left, Right, Up};
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::locale::{Lang, tr};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Ctrl(char),
    Plain(KeyCode),
}

impl Key {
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
