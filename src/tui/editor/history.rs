//! Undo and redo, a word at a time.

use std::collections::VecDeque;

/// The oldest steps are forgotten beyond either limit, but never the last one.
const MOST_STEPS: usize = 2000;
const MOST_BYTES: usize = 64 << 20;

/// A state to return to.
pub struct Snapshot {
    pub text: String,
    pub cursor: usize,
}

/// What an edit was, as far as grouping cares.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Edit {
    Letter,
    /// White space, which belongs to the word before it.
    Space,
    Deletion,
    /// A step of its own, such as a paste.
    Block,
}

impl Edit {
    pub fn typing(c: char) -> Self {
        if c.is_whitespace() { Edit::Space } else { Edit::Letter }
    }

    fn continues(self, last: Edit) -> bool {
        use Edit::{Deletion, Letter, Space};
        matches!((last, self), (Letter, Letter | Space) | (Space, Space) | (Deletion, Deletion))
    }
}

#[derive(Default)]
pub struct History {
    past: VecDeque<Snapshot>,
    future: Vec<Snapshot>,
    /// The last edit, while the next may still join its group.
    open: Option<Edit>,
}

impl History {
    pub fn record(&mut self, edit: Edit, before: Snapshot) {
        self.future.clear();
        if self.open.replace(edit).is_some_and(|last| edit.continues(last)) {
            return;
        }
        let mut bytes = before.text.len() + self.past.iter().map(|step| step.text.len()).sum::<usize>();
        while self.past.len() >= MOST_STEPS || bytes > MOST_BYTES {
            let Some(oldest) = self.past.pop_front() else { break };
            bytes -= oldest.text.len();
        }
        self.past.push_back(before);
    }

    pub fn close_group(&mut self) {
        self.open = None;
    }

    pub fn undo(&mut self, present: Snapshot) -> Option<Snapshot> {
        self.close_group();
        self.past.pop_back().inspect(|_| self.future.push(present))
    }

    pub fn redo(&mut self, present: Snapshot) -> Option<Snapshot> {
        self.close_group();
        self.future.pop().inspect(|_| self.past.push_back(present))
    }
}
