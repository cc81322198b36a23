//! The editor's keys: those of a desktop text field, not the library's Emacs set.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

#[derive(Clone, Copy)]
pub(super) enum Action {
    Type(char),
    DeleteBack,
    DeleteForward,
    DeleteWordBack,
    DeleteWordForward,
    Copy,
    Cut,
    Paste,
    Move { motion: Motion, select: bool },
}

#[derive(Clone, Copy)]
pub(super) enum Motion {
    Left,
    Right,
    Up,
    Down,
    WordLeft,
    WordRight,
    LineStart,
    LineEnd,
    PageUp,
    PageDown,
    TextStart,
    TextEnd,
}

/// The character that a key types, if any. Windows reports AltGr, which German keyboards need for `{`, `|` and `~`,
/// as Ctrl and Alt together; with an ASCII letter or digit that is a shortcut all the same.
pub fn typed(key: KeyEvent) -> Option<char> {
    let KeyCode::Char(c) = key.code else { return None };
    let held = key.modifiers - KeyModifiers::SHIFT;
    let alt_gr = held == KeyModifiers::CONTROL | KeyModifiers::ALT && !c.is_ascii_alphanumeric();
    ((held.is_empty() || alt_gr) && !c.is_control()).then_some(c)
}

pub(super) fn action(key: KeyEvent) -> Option<Action> {
    if let Some(c) = typed(key) {
        return Some(Action::Type(c));
    }
    let ctrl = key.modifiers.contains(KeyModifiers::CONTROL);
    let alt = key.modifiers.contains(KeyModifiers::ALT);
    Some(match key.code {
        KeyCode::Enter => Action::Type('\n'),
        KeyCode::Backspace if ctrl || alt => Action::DeleteWordBack,
        KeyCode::Backspace => Action::DeleteBack,
        KeyCode::Delete if ctrl || alt => Action::DeleteWordForward,
        KeyCode::Delete => Action::DeleteForward,
        // A line feed arrives as Ctrl+J, and some terminals send Ctrl+H for Backspace.
        KeyCode::Char('j') if ctrl => Action::Type('\n'),
        KeyCode::Char('h') if ctrl => Action::DeleteBack,
        KeyCode::Char('w') if ctrl => Action::DeleteWordBack,
        KeyCode::Char('c') if ctrl => Action::Copy,
        KeyCode::Char('x') if ctrl => Action::Cut,
        KeyCode::Char('v') if ctrl => Action::Paste,
        code => Action::Move { motion: motion(code, ctrl, alt)?, select: key.modifiers.contains(KeyModifiers::SHIFT) },
    })
}

fn motion(code: KeyCode, ctrl: bool, alt: bool) -> Option<Motion> {
    Some(match code {
        KeyCode::Left if ctrl || alt => Motion::WordLeft,
        KeyCode::Right if ctrl || alt => Motion::WordRight,
        // macOS terminals send these for Option with an arrow.
        KeyCode::Char('b') if alt => Motion::WordLeft,
        KeyCode::Char('f') if alt => Motion::WordRight,
        KeyCode::Home if ctrl => Motion::TextStart,
        KeyCode::End if ctrl => Motion::TextEnd,
        KeyCode::Left => Motion::Left,
        KeyCode::Right => Motion::Right,
        KeyCode::Up => Motion::Up,
        KeyCode::Down => Motion::Down,
        KeyCode::Home => Motion::LineStart,
        KeyCode::End => Motion::LineEnd,
        KeyCode::PageUp => Motion::PageUp,
        KeyCode::PageDown => Motion::PageDown,
        _ => return None,
    })
}
