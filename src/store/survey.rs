//! The work on a whole course at once. One listing of the folder spares the look-ups for untouched exercises.

use std::io::{self, ErrorKind};
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::{Key, Record, Store};
use crate::exercise::drill::Drill;
use crate::exercise::{Course, Exercise};

#[derive(Default)]
pub struct Survey {
    /// One for each key, in their order.
    pub records: Vec<Record>,
    /// The work on drills, the latest last.
    pub drills: Vec<(Drill, Record)>,
    /// How many other exercises and files the store has work on.
    pub others: usize,
}

impl Store {
    pub fn survey(&self, keys: &[Key]) -> io::Result<Survey> {
        let mut names = FxHashSet::default();
        match self.home.as_ref().map(|home| home.join("progress").read_dir()) {
            Some(Ok(entries)) => {
                for entry in entries {
                    let name = entry?.file_name();
                    let stem = name.to_str().and_then(|name| name.strip_suffix(".toml")?.split('~').next());
                    names.extend(stem.map(str::to_owned));
                }
            }
            Some(Err(error)) if error.kind() != ErrorKind::NotFound => return Err(error),
            _ => {}
        }
        let record = |key: &Key| if names.remove(key.name()) { self.load(key) } else { Record::default() };
        let records = keys.iter().map(record).collect();
        let drill = |name: &String| Some((Drill::from_id(name)?, self.load(&Key::builtin(name))));
        let mut drills: Vec<_> = names.iter().filter_map(drill).collect();
        drills.sort_by_key(|(drill, record)| (record.worked_at(), drill.seed));
        Ok(Survey { records, others: names.len() - drills.len(), drills })
    }
}

impl Survey {
    /// The exercise that was worked on last, if the keys were those of this course.
    pub fn last(&self, course: &Course) -> Option<Arc<Exercise>> {
        let times = self.records.iter().map(Record::worked_at).zip(course.exercises());
        times.filter(|(time, _)| *time > 0).max_by_key(|(time, _)| *time).map(|(_, exercise)| Arc::clone(exercise))
    }
}
