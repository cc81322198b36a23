//! The name under which work on an exercise is stored.

use std::path::{self, Path};

use crate::exercise::{Course, Exercise, Origin};

/// Leaves room for the hash and the suffixes within the 255 bytes of a file name.
const LONGEST_STEM: usize = 100;
const EXAM: &str = "exam.no-";
const AGAIN: &str = ".again-";

/// Identifies an exercise across runs, and is safe as a file name.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Key(String);

impl Key {
    /// The key of an exercise.
    pub fn of(exercise: &Exercise) -> Self {
        match &exercise.origin {
            Origin::Builtin | Origin::Drill(_) => Key::builtin(&exercise.id),
            Origin::File(path) => Key::external(&exercise.id, path),
        }
    }

    pub fn of_course(course: &Course) -> Vec<Self> {
        course.exercises().map(|exercise| Key::of(exercise)).collect()
    }

    /// The key of a mock exam. One seed gives other tasks on other chapters, so their ids count.
    pub fn of_exam(seed: u64, tasks: &[String]) -> Self {
        Key(format!("{EXAM}{seed}.{:016x}", fnv1a(tasks.join(" ").as_bytes())))
    }

    /// The key of one of this exam's tasks.
    pub fn part(&self, number: usize) -> Self {
        Key(format!("{}.task-{number}", self.0))
    }

    /// The key of a further round of work on this exercise.
    pub fn again(&self, round: usize) -> Self {
        Key(format!("{}{AGAIN}{round}", self.0))
    }

    /// The key that a file of the store is named by.
    pub(super) fn named(name: &str) -> Self {
        Key(name.to_owned())
    }

    pub(super) fn is_of_exam(&self) -> bool {
        self.0.starts_with(EXAM)
    }

    pub(super) fn is_of_round(&self) -> bool {
        self.0.contains(AGAIN)
    }

    /// The key of a file in the workbench, whose text lives in the file and whose test words live in the store.
    pub fn of_file(path: &Path) -> Self {
        Key::external(&path.file_name().unwrap_or_default().to_string_lossy(), path)
    }

    pub(super) fn builtin(id: &str) -> Self {
        let safe = |c: char| if c.is_ascii_alphanumeric() || c == '-' { c } else { '_' };
        Key(id.chars().take(LONGEST_STEM).map(safe).collect())
    }

    /// Two sheets may both have a `task1`, so the folder counts, however the path to it is spelled.
    pub(super) fn external(id: &str, file: &Path) -> Self {
        let file = path::absolute(file).unwrap_or_else(|_| file.to_owned());
        let folder = file.parent().unwrap_or(&file);
        let folder = folder.canonicalize().unwrap_or_else(|_| folder.to_owned());
        let hash = fnv1a(folder.join(id).as_os_str().as_encoded_bytes());
        Key(format!("{}.{hash:016x}", Key::builtin(id).0))
    }

    pub(super) fn name(&self) -> &str {
        &self.0
    }
}

/// FNV-1a. The hash is part of a file name, so unlike a library's hasher it must never change.
pub(super) fn fnv1a(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0xcbf2_9ce4_8422_2325, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3))
}
