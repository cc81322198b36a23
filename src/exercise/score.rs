//! The points that an answer earns.

/// The share of the points for a right language with an unmet requirement.
const UNMET_SHARE: f64 = 0.5;

/// What grading found, as far as the score depends on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Solved,
    RequirementUnmet,
    WrongLanguage,
    Invalid,
    Undecided,
}

/// `None` where a person has to look.
pub fn score(standing: Standing, points: f64) -> Option<f64> {
    match standing {
        Standing::Solved => Some(points),
        Standing::RequirementUnmet => Some(points * UNMET_SHARE),
        Standing::WrongLanguage | Standing::Invalid => Some(0.0),
        Standing::Undecided => None,
    }
}
