//! The parts of a record that are written once: the first success, and an exam with its handing in.

use serde::{Deserialize, Serialize};

use super::now;

const MICROSECONDS_A_MINUTE: i64 = 60_000_000;

/// What it took to solve an exercise for the first time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Success {
    /// In microseconds since 1970.
    pub at: i64,
    pub tries: u32,
    pub hints: usize,
    pub solution_seen: bool,
}

/// A mock exam that was begun. Each of its tasks has a record of its own.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Sitting {
    /// As text, since TOML's numbers have only 63 bits.
    pub seed: String,
    /// The ids of its drills.
    pub tasks: Vec<String>,
    pub begun_at: i64,
    pub handed_in_at: Option<i64>,
    /// As they were handed in, whatever another tutor saves later.
    pub answers: Option<Vec<String>>,
    /// The points earned and the points to be had, once they are known.
    pub score: Option<[f64; 2]>,
}

impl Sitting {
    pub fn begin(seed: u64, tasks: Vec<String>) -> Self {
        Self { seed: seed.to_string(), tasks, begun_at: now(), ..Self::default() }
    }

    pub fn hand_in(&mut self, answers: Vec<String>) {
        (self.handed_in_at, self.answers) = (Some(now()), Some(answers));
    }

    /// From its beginning until it was handed in, or until now.
    pub fn minutes(&self) -> i64 {
        (self.handed_in_at.unwrap_or_else(now).saturating_sub(self.begun_at) / MICROSECONDS_A_MINUTE).max(0)
    }

    /// What was handed in first stands, and a score belongs to the answers that earned it.
    pub(super) fn merge(own: &mut Option<Self>, other: &Option<Self>) {
        let Some(other) = other else { return };
        let own = own.get_or_insert_with(|| other.clone());
        if own.answers.is_none() {
            (own.handed_in_at, own.answers) = (other.handed_in_at, other.answers.clone());
        }
        if own.answers == other.answers {
            own.score = other.score.or(own.score);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Key, Record, Store};
    use super::*;

    #[test]
    fn the_first_handing_in_stands() {
        let folder = tempfile::tempdir().unwrap();
        let (store, key) = (Store::at(folder.path()), Key::of_exam(u64::MAX, &[]));
        for (mut record, answer, score) in [(store.load(&key), "first", 1.0), (store.load(&key), "second", 2.0)] {
            let sitting = record.exam.insert(Sitting::begin(u64::MAX, Vec::new()));
            sitting.hand_in(vec![answer.into()]);
            sitting.score = Some([score, 10.0]);
            store.save(&key, &record).unwrap();
        }
        let sitting = store.load(&key).exam.unwrap();
        assert_eq!((sitting.answers, sitting.score), (Some(vec!["first".into()]), Some([1.0, 10.0])));
    }

    #[test]
    fn a_success_counts_the_hints_of_another_tutor_and_none_that_come_later() {
        let folder = tempfile::tempdir().unwrap();
        let (store, key) = (Store::at(folder.path()), Key::builtin("a"));
        let [mut hinted, mut solving]: [Record; 2] = [store.load(&key), store.load(&key)];
        hinted.hints_shown = 1;
        store.save(&key, &hinted).unwrap();
        solving.attempts = 2;
        solving.solve();
        (solving.attempts, solving.hints_shown) = (5, 3);
        store.save(&key, &solving).unwrap();
        let success = store.load(&key).success().unwrap();
        assert_eq!((success.tries, success.hints), (2, 1));
    }
}
