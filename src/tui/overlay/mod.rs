//! The dialogues that open above a screen and take the keyboard.

mod completions;
mod cribs;
mod help;
mod palette;
mod themes;
pub mod view;

pub use completions::Completions;
pub use cribs::example;
use crossterm::event::KeyEvent;
pub use palette::Palette;
pub use themes::ThemePicker;

use super::app::App;
use super::command::{Motion, Place};
use super::widgets::{LineInput, Scroll};
use crate::explain::Construction;
use crate::model::Target;

pub enum Overlay {
    Palette(Palette),
    Themes(ThemePicker),
    Completions(Completions),
    /// A text to read.
    Page(Topic, Scroll),
    Prompt(Asked, LineInput),
    /// Asks whether to show the model answer of an unsolved exercise.
    Question,
    /// Asks whether to hand in the exam.
    HandIn,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Asked {
    Word,
    Step,
    /// What a construction needs besides the text in the editor.
    Operand(Construction),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Help,
    Task,
    Solution,
    Growth,
    /// All that a worksheet gives.
    Given,
    /// A worksheet's result or hints.
    Message,
    Conversion(Target),
}

impl Overlay {
    pub fn page(topic: Topic) -> Self {
        Self::Page(topic, Scroll::default())
    }

    pub fn place(&self) -> Place {
        match self {
            Self::Palette(_) | Self::Themes(_) => Place::Commands,
            Self::Completions(_) => Place::Completions,
            Self::Page(..) => Place::Page,
            Self::Prompt(..) => Place::Prompt,
            Self::Question => Place::Question,
            Self::HandIn => Place::HandIn,
        }
    }

    pub fn apply(&mut self, motion: Motion, app: &App) {
        match self {
            Self::Palette(palette) => palette.apply(motion, app),
            Self::Themes(picker) => picker.apply(motion),
            Self::Completions(list) => list.apply(motion),
            Self::Page(_, scroll) => scroll.apply(motion),
            Self::Prompt(..) | Self::Question | Self::HandIn => {}
        }
    }

    /// Returns whether the row of the dialogue's list was selected already.
    pub fn choose(&mut self, row: usize) -> bool {
        let selected = match self {
            Self::Palette(palette) => &mut palette.selected,
            Self::Themes(picker) => &mut picker.selected,
            Self::Completions(list) => &mut list.selected,
            Self::Page(..) | Self::Prompt(..) | Self::Question | Self::HandIn => return false,
        };
        std::mem::replace(selected, row) == row
    }

    pub fn key(&mut self, key: KeyEvent) {
        if let Some(input) = self.input() {
            input.key(key);
        }
    }

    pub fn paste(&mut self, text: &str) {
        if let Some(input) = self.input() {
            input.paste(text);
        }
    }

    fn input(&mut self) -> Option<&mut LineInput> {
        match self {
            Self::Palette(palette) => Some(palette.edit_filter()),
            Self::Prompt(_, input) => Some(input),
            Self::Completions(_) | Self::Page(..) | Self::Question | Self::HandIn | Self::Themes(_) => None,
        }
    }
}
