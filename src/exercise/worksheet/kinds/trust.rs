//! Keeps a blind answer from earning much: ∅ everywhere follows rightly from ∅ everywhere, and one value may well
//! fill half of a table.

use crate::exercise::worksheet::{Answer, Judgement, Marking};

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

/// Leaves at most a fifth to a wrong answer that has the same value under all these keys.
pub fn cap_if_uniform<K: AsRef<str>>(marking: &mut Marking, answer: &Answer, keys: impl Iterator<Item = K>) {
    let values: Vec<Option<&str>> = keys.map(|key| answer.line(key.as_ref())).collect();
    let is_uniform = values.len() > 2 && values.iter().all(|value| value.is_some() && *value == values[0]);
    if is_uniform && !marking.is_solved() {
        let credited = marking.marks.iter().filter(|mark| mark.judgement.earns_credit());
        marking.out_of = 5 * credited.map(|mark| mark.weight).sum::<usize>();
    }
}
