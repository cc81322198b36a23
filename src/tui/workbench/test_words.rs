//! The learner's own test words, edited in place. The row after the last one starts a new word.

use crossterm::event::KeyEvent;

use crate::tui::command::Motion;
use crate::tui::widgets::{LineInput, Scroll};

pub(super) struct TestWords {
    words: Vec<String>,
    pub selected: usize,
    /// The selected word while it is being typed. `words` follows it, so that no key is lost.
    pub input: Option<LineInput>,
    pub scroll: Scroll,
    /// The wheel has moved the list, which then no longer turns to a failing word.
    pub is_scrolled: bool,
}

impl TestWords {
    pub fn new(words: Vec<String>) -> Self {
        Self { selected: words.len(), words, input: None, scroll: Scroll::default(), is_scrolled: false }
    }

    pub fn words(&self) -> &[String] {
        &self.words
    }

    pub fn selected_word(&self) -> Option<&String> {
        self.words.get(self.selected)
    }

    /// The selected word, unless Enter would rather finish typing it.
    pub fn word_to_run(&self) -> Option<String> {
        self.selected_word().filter(|_| self.input.is_none()).cloned()
    }

    pub fn apply(&mut self, motion: Motion) {
        (self.selected, self.input) = (motion.from(self.selected, self.words.len() + 1), None);
    }

    /// Returns whether the row is a word that was selected already.
    pub fn choose(&mut self, row: usize) -> bool {
        let was_selected = self.selected == row && self.word_to_run().is_some();
        (self.selected, self.input, self.is_scrolled) = (row.min(self.words.len()), None, false);
        was_selected
    }

    pub fn scroll_by(&mut self, motion: Motion) {
        self.scroll.apply(motion);
        self.is_scrolled = true;
    }

    // Each of the following returns whether the words changed.

    pub fn key(&mut self, key: KeyEvent) -> bool {
        let mut input =
            self.input.take().unwrap_or_else(|| LineInput::new(self.selected_word().map_or("", String::as_str)));
        let changed = input.key(key);
        match self.words.get_mut(self.selected) {
            Some(word) => *word = input.text(),
            None if changed => self.words.push(input.text()),
            None => return false,
        }
        self.input = Some(input);
        changed
    }

    /// Adds a word for each line.
    pub fn paste(&mut self, text: &str) -> bool {
        let before = self.words.len();
        self.words.extend(text.split(['\r', '\n']).map(str::trim).filter(|line| !line.is_empty()).map(String::from));
        self.apply(Motion::By(isize::MAX));
        self.words.len() > before
    }

    /// Moves on to a new word. If nothing was typed, that stands for the empty word.
    pub fn finish(&mut self) -> bool {
        let adds_empty = self.input.is_none() && !self.words.iter().any(String::is_empty);
        self.words.extend(adds_empty.then(String::new));
        self.apply(Motion::By(isize::MAX));
        adds_empty
    }

    pub fn remove(&mut self) -> bool {
        self.input = None;
        (self.selected < self.words.len()).then(|| self.words.remove(self.selected)).is_some()
    }
}
