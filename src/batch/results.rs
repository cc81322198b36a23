//! The grades of a class. Names and paths are as they were handed in, so they need sanitising.

use std::sync::Arc;

use crate::exercise::{Exercise, Grade};

#[derive(Clone, Debug)]
pub struct Results {
    pub exercises: Vec<Arc<Exercise>>,
    pub students: Vec<Student>,
}

#[derive(Clone, Debug)]
pub struct Student {
    /// What the course system calls the student, or else a path. Two students may share it.
    pub name: String,
    /// The course system's.
    pub id: Option<String>,
    /// One for each exercise, in their order.
    pub entries: Vec<Entry>,
    /// The paths of the files that belong to no exercise.
    pub unmatched: Vec<String>,
}

/// What one student handed in for one exercise.
#[derive(Clone, Debug)]
pub struct Entry {
    /// The path of the graded file. `None` if the answer is missing.
    pub submission: Option<String>,
    pub text: Option<String>,
    /// The student's own form of a drill, against which the text is graded.
    pub variant: Option<Arc<Exercise>>,
    pub grade: Grade,
    /// The course system marked the file as late.
    pub late: bool,
    /// The paths of the student's other files for this exercise, which are not graded.
    pub superseded: Vec<String>,
}

impl Results {
    /// Student by student, and for each the exercises in order.
    pub fn rows(&self) -> impl Iterator<Item = (&Student, &Exercise, &Entry)> {
        self.students.iter().flat_map(|student| {
            self.exercises.iter().zip(&student.entries).map(move |(exercise, entry)| (student, &**exercise, entry))
        })
    }
}
