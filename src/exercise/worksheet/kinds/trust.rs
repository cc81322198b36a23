//! Keeps follow-through from rewarding a blind answer, as ∅ everywhere follows rightly from ∅ everywhere.

use crate::exercise::worksheet::Judgement;

/// Holds while the slips so far outnumber the real successes by at most one.
#[derive(Default)]
pub struct Trust {
    slips: usize,
    /// Right entries that no blind guess would give.
    earned: usize,
}

impl Trust {
    pub fn note(&mut self, judgement: &Judgement, is_substantial: bool) {
        self.slips += usize::from(matches!(judgement, Judgement::Wrong(_)));
        self.earned += usize::from(is_substantial && *judgement == Judgement::Right);
    }

    pub fn holds(&self) -> bool {
        self.slips <= 1 + self.earned
    }
}
