//! Keeps what is too slow to lay out for every frame, such as a diagram.

use std::cell::RefCell;

use crate::locale::Lang;
use crate::tui::widgets::Look;

/// The room, and all of the look that can change.
type Conditions = ([usize; 2], Lang, &'static str);

pub struct Memo<T>(RefCell<Option<(Conditions, T)>>);

impl<T> Default for Memo<T> {
    fn default() -> Self {
        Self(RefCell::new(None))
    }
}

impl<T: Clone> Memo<T> {
    pub fn get(&self, room: [usize; 2], look: Look, make: impl FnOnce() -> T) -> T {
        let (conditions, mut kept) = ((room, look.lang, look.theme.name()), self.0.borrow_mut());
        kept.take_if(|(old, _)| *old != conditions);
        kept.get_or_insert_with(|| (conditions, make())).1.clone()
    }
}
