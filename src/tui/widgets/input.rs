//! One line of typed text: a word, or something to search for.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ratatui::Frame;
use ratatui::layout::Rect;

use super::wrap::fitting;
use super::{Look, cells};
use crate::tui::editor;
use crate::tui::theme::Role;

#[derive(Clone, Debug, Default)]
pub struct LineInput {
    before: String,
    after: String,
}

impl LineInput {
    pub fn new(text: &str) -> Self {
        Self { before: text.into(), after: String::new() }
    }

    pub fn text(&self) -> String {
        format!("{}{}", self.before, self.after)
    }

    pub fn is_empty(&self) -> bool {
        self.before.is_empty() && self.after.is_empty()
    }

    /// Whether every typed word occurs in `text`, in any letter case.
    pub fn matches(&self, text: &str) -> bool {
        let text = text.to_lowercase();
        self.text().to_lowercase().split_whitespace().all(|word| text.contains(word))
    }

    /// Returns whether the text changed.
    pub fn key(&mut self, key: KeyEvent) -> bool {
        let length = self.before.len() + self.after.len();
        let control = key.modifiers == KeyModifiers::CONTROL;
        match key.code {
            KeyCode::Char('u') if control => self.before.clear(),
            KeyCode::Char('h') if control => drop(self.before.pop()),
            KeyCode::Char(_) => self.before.extend(editor::typed(key)),
            KeyCode::Backspace => drop(self.before.pop()),
            KeyCode::Delete if !self.after.is_empty() => drop(self.after.remove(0)),
            KeyCode::Left => self.before.pop().into_iter().for_each(|c| self.after.insert(0, c)),
            KeyCode::Right if !self.after.is_empty() => self.before.push(self.after.remove(0)),
            KeyCode::Home => self.after.insert_str(0, &std::mem::take(&mut self.before)),
            KeyCode::End => self.before.push_str(&std::mem::take(&mut self.after)),
            _ => {}
        }
        length != self.before.len() + self.after.len()
    }

    pub fn paste(&mut self, text: &str) {
        self.before.extend(text.trim_matches(['\r', '\n']).chars().map(|c| if c.is_control() { ' ' } else { c }));
    }

    /// Draws the text, or `placeholder` if there is none.
    pub fn draw(&self, frame: &mut Frame, area: Rect, placeholder: &str, focused: bool, look: Look) {
        let shown: Vec<char> =
            fitting(look.spell(&self.before).chars().rev(), usize::from(area.width).saturating_sub(1)).collect();
        let before = look.span(Role::Strong, shown.into_iter().rev().collect::<String>());
        if focused {
            frame.set_cursor_position((area.x + cells(before.width()), area.y));
        }
        let after =
            if self.is_empty() { look.span(Role::Faint, placeholder) } else { look.span(Role::Strong, &self.after) };
        frame.render_widget(before + after, area);
    }
}
