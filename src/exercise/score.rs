//! The points that an answer earns. Only exactly rounded arithmetic is used, so they are the same on
//! every machine.

use super::Expected;
use super::fields::{Field, Schema, Table};

pub const CREDIT: Schema = Schema { header: Some("[credit]"), keys: &[&["partial", "most", "slip", "unmet"]] };

/// What grading found, as far as the score depends on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Solved,
    RequirementUnmet,
    WrongLanguage,
    Invalid,
    Undecided,
}

/// How near a wrong language is to the right one. The default is a blind guess.
#[derive(Clone, Copy, Debug, Default)]
pub struct Closeness {
    /// The fewest edits, and the number of parts of the repaired answer.
    pub edits: Option<(usize, usize)>,
    /// From 0 to 1, by the words that are judged rightly.
    pub agreement: f64,
    /// The edits that mend the language leave a requirement unmet.
    pub has_other_fault: bool,
}

/// Shares of the points, in percent and below 100.
#[derive(Clone, Copy, Debug)]
pub struct Credit {
    /// The most for a wrong language.
    most: f64,
    /// The least for an answer that one edit makes right.
    slip: f64,
    /// For a right language with an unmet requirement.
    unmet: f64,
}

impl Credit {
    pub fn read(table: Option<Table>) -> Self {
        let percent = |field: Field| {
            let share = field.number().filter(|share| (0.0..=0.99).contains(share));
            field.expect(share.map(|share| (share * 100.0).round()), Expected::Share)
        };
        let share = |key| table?.get(key).and_then(percent);
        let (most, slip, unmet) = (share("most"), share("slip"), share("unmet").unwrap_or(50.0));
        if table.and_then(|table| table.get("partial")?.flag()) == Some(false) {
            return Self { most: 0.0, slip: 0.0, unmet: 0.0 };
        }
        let most = most.unwrap_or(80.0);
        Self { most, slip: slip.unwrap_or(most.min(50.0)), unmet }
    }

    /// `None` where a person has to look.
    pub fn score(&self, standing: Standing, closeness: Closeness, points: f64) -> Option<f64> {
        let percent = match standing {
            Standing::Solved => return Some(points),
            Standing::Undecided => return None,
            Standing::Invalid => 0.0,
            Standing::RequirementUnmet => self.unmet,
            Standing::WrongLanguage => self.percent(closeness),
        };
        Some(below_full(percent, points))
    }

    /// For a worksheet that is not solved, of which `percent` earn credit.
    pub fn share(&self, percent: usize, points: f64) -> f64 {
        if self.most == 0.0 { 0.0 } else { below_full(percent.min(99) as f64, points) }
    }

    fn percent(&self, Closeness { edits, agreement, has_other_fault }: Closeness) -> f64 {
        let by_edits = edits.map_or(0.0, |(edits, parts)| 1.0 - 2.0 * edits as f64 / parts.max(1) as f64);
        // Squared, since an unrelated language agrees on a third of the words by chance.
        let percent = self.most * by_edits.max(agreement * agreement);
        let percent = if matches!(edits, Some((1, _))) { percent.max(self.slip) } else { percent };
        (if has_other_fault { percent * self.unmet / 100.0 } else { percent }).round()
    }
}

fn below_full(percent: f64, points: f64) -> f64 {
    let score = Some(points * percent / 100.0).filter(|score| score.is_finite());
    score.unwrap_or(points / 100.0 * percent).min(points.next_down())
}
