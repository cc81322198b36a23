//! What a kind of worksheet finds in an answer.

use crate::locale::Phrase;

#[derive(Clone, Debug, Default)]
pub struct Marking {
    /// In the order of work, so that the first fault is the one from which others follow. The steps of one entry may
    /// have a mark each.
    pub marks: Vec<Mark>,
    /// The weight of the worked solution. An answer that stops early, or strays into less work, is measured by it.
    pub out_of: usize,
    /// Set if right entries were only checked for lengths, or for an n, up to this. The answer then `passed`.
    pub checked_up_to: Option<usize>,
    /// What to add to the feedback, such as the proof outline after a won game.
    pub remarks: Vec<Phrase>,
}

#[derive(Clone, Debug)]
pub struct Mark {
    pub key: String,
    pub weight: usize,
    pub judgement: Judgement,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Judgement {
    Right,
    /// Not the solution's value, but right for the learner's own earlier entries. It keeps its credit.
    Follows,
    /// With the reason, which does not give the right value away.
    Wrong(Phrase),
    Unreadable(Phrase),
    Missing,
}

impl Judgement {
    pub fn earns_credit(&self) -> bool {
        matches!(self, Self::Right | Self::Follows)
    }
}

impl Marking {
    pub fn add(&mut self, key: impl Into<String>, judgement: Judgement) {
        self.add_weighted(key, 1, judgement);
    }

    pub fn add_weighted(&mut self, key: impl Into<String>, weight: usize, judgement: Judgement) {
        self.marks.push(Mark { key: key.into(), weight, judgement });
    }

    pub fn is_solved(&self) -> bool {
        !self.marks.is_empty() && self.marks.iter().all(|mark| mark.judgement == Judgement::Right)
    }

    /// The first entry that is filled in wrongly, or else the first that is missing.
    pub fn first_fault(&self) -> Option<&Mark> {
        let mut faults = self.marks.iter().filter(|mark| !mark.judgement.earns_credit());
        faults.clone().find(|mark| mark.judgement != Judgement::Missing).or_else(|| faults.next())
    }

    /// From 0 to 100, rounded down.
    pub fn percent(&self) -> usize {
        let weight = |counts: fn(&Judgement) -> bool| -> usize {
            self.marks.iter().filter(|mark| counts(&mark.judgement)).map(|mark| mark.weight).sum()
        };
        100 * weight(Judgement::earns_credit) / weight(|_| true).max(self.out_of).max(1)
    }
}
