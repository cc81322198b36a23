//! The work on a whole course at once. One listing of the folder spares the look-ups for untouched exercises.

use std::io::{self, ErrorKind};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Key, Record, Sitting, Store};
use crate::exercise::drill::Drill;
use crate::exercise::{Course, Exercise};

#[derive(Default)]
pub struct Survey {
    /// One for each key, in their order.
    pub records: Vec<Record>,
    /// The work on drills, the latest last.
    pub drills: Vec<(Drill, Record)>,
    /// The further rounds of work on exercises that were solved before.
    pub rounds: FxHashMap<Key, Record>,
    /// The mock exams, the latest last.
    pub exams: Vec<Sitting>,
    /// How many other exercises and files the store has work on.
    pub others: usize,
}

impl Store {
    pub fn survey(&self, keys: &[Key]) -> io::Result<Survey> {
        Ok(Survey::new(keys, self.keys()?, |key| self.load(key)))
    }

    /// Those that have a file.
    pub(super) fn keys(&self) -> io::Result<FxHashSet<Key>> {
        let mut keys = FxHashSet::default();
        match self.home.as_ref().map(|home| home.join("progress").read_dir()) {
            Some(Ok(entries)) => {
                for entry in entries {
                    let name = entry?.file_name();
                    let stem = name.to_str().and_then(|name| name.strip_suffix(".toml")?.split('~').next());
                    keys.extend(stem.map(Key::named));
                }
            }
            Some(Err(error)) if error.kind() != ErrorKind::NotFound => return Err(error),
            _ => {}
        }
        Ok(keys)
    }
}

impl Survey {
    /// `worked` has the keys of all work that there is.
    pub(super) fn new(keys: &[Key], mut worked: FxHashSet<Key>, load: impl Fn(&Key) -> Record) -> Self {
        let record = |key: &Key| if worked.remove(key) { load(key) } else { Record::default() };
        let mut survey = Self { records: keys.iter().map(record).collect(), ..Self::default() };
        for key in worked {
            match Drill::from_id(key.name()) {
                Some(drill) => survey.drills.push((drill, load(&key))),
                None if key.is_of_exam() => survey.exams.extend(load(&key).exam),
                None if key.is_of_round() => drop(survey.rounds.insert(key.clone(), load(&key))),
                None => survey.others += 1,
            }
        }
        survey.drills.sort_by_key(|(drill, record)| (record.worked_at(), drill.seed));
        survey.exams.sort_by_key(|sitting| sitting.begun_at);
        survey
    }

    /// The exercise that was worked on last, if the keys were those of this course.
    pub fn last(&self, course: &Course) -> Option<Arc<Exercise>> {
        let times = self.records.iter().map(Record::worked_at).zip(course.exercises());
        times.filter(|(time, _)| *time > 0).max_by_key(|(time, _)| *time).map(|(_, exercise)| Arc::clone(exercise))
    }
}
