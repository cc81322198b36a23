//! The dialogues that open above a screen and take the keyboard.

mod help;
mod palette;
mod themes;
pub mod view;

use crossterm::event::KeyEvent;
pub use help::example;
pub use palette::Palette;
pub use themes::ThemePicker;

use super::app::App;
use super::command::{Motion, Place};
use super::widgets::{LineInput, Scroll};
use crate::model::Target;

pub enum Overlay {
    Palette(Palette),
    Themes(ThemePicker),
    /// A text to read.
    Page(Topic, Scroll),
    Prompt(Asked, LineInput),
    /// Asks whether to show the model answer of an unsolved exercise.
    Question,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Asked {
    Word,
    Step,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Help,
    Task,
    Solution,
    Growth,
    Conversion(Target),
}

impl Overlay {
    pub fn page(topic: Topic) -> Self {
        Self::Page(topic, Scroll::default())
    }

    pub fn place(&self) -> Place {
        match self {
            Self::Palette(_) | Self::Themes(_) => Place::Commands,
            Self::Page(..) => Place::Page,
            Self::Prompt(..) => Place::Prompt,
            Self::Question => Place::Question,
        }
    }

    pub fn apply(&mut self, motion: Motion, app: &App) {
        match self {
            Self::Palette(palette) => palette.apply(motion, app),
            Self::Themes(picker) => picker.apply(motion),
            Self::Page(_, scroll) => scroll.apply(motion),
            Self::Prompt(..) | Self::Question => {}
        }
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
            Self::Page(..) | Self::Question | Self::Themes(_) => None,
        }
    }
}
