//! The tutor in the terminal.

mod editor;
mod terminal;
