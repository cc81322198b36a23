//! A stack that shares its lower cells with the stack it came from, so a long trace stays small.

use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;

use rustc_hash::FxBuildHasher;

pub struct Stack<T>(Option<Arc<Cell<T>>>);

struct Cell<T> {
    top: T,
    below: Stack<T>,
    len: usize,
    /// Of the whole stack, so that unequal stacks are told apart at once.
    hash: u64,
}

impl<T: Copy + Hash> Stack<T> {
    pub fn len(&self) -> usize {
        self.0.as_ref().map_or(0, |cell| cell.len)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// Top first.
    pub fn iter(&self) -> impl Iterator<Item = T> + Clone {
        std::iter::successors(self.0.as_deref(), |cell| cell.below.0.as_deref()).map(|cell| cell.top)
    }

    /// The top, and what lies below it.
    pub(super) fn split(&self) -> Option<(T, &Self)> {
        self.0.as_deref().map(|cell| (cell.top, &cell.below))
    }

    pub(super) fn with(self, top: T) -> Self {
        let (len, hash) = (self.len() + 1, FxBuildHasher.hash_one((&self, top)));
        Self(Some(Arc::new(Cell { top, below: self, len, hash })))
    }

    /// Pushes a word that has its top first.
    pub fn with_word(self, word: &[T]) -> Self {
        word.iter().rev().copied().fold(self, Self::with)
    }
}

impl<T> Default for Stack<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T> Clone for Stack<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

/// The derived drop would recurse once for each cell.
impl<T> Drop for Stack<T> {
    fn drop(&mut self) {
        while let Some(mut cell) = self.0.take().and_then(Arc::into_inner) {
            self.0 = cell.below.0.take();
        }
    }
}

impl<T: PartialEq> PartialEq for Stack<T> {
    fn eq(&self, other: &Self) -> bool {
        let mut pair = (&self.0, &other.0);
        loop {
            pair = match pair {
                (Some(one), Some(other)) if Arc::ptr_eq(one, other) => return true,
                (Some(one), Some(other)) if one.hash == other.hash && one.top == other.top => {
                    (&one.below.0, &other.below.0)
                }
                (one, other) => return one.is_none() && other.is_none(),
            };
        }
    }
}

impl<T: Eq> Eq for Stack<T> {}

impl<T> Hash for Stack<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.as_ref().map(|cell| (cell.len, cell.hash)).hash(state);
    }
}

impl<T: Copy + Hash + fmt::Debug> fmt::Debug for Stack<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_list().entries(self.iter()).finish()
    }
}
