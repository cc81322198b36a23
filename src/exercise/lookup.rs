//! Finds an exercise that is ready for grading by its id.

use std::path::Path;
use std::sync::Arc;

use super::{Course, Exercise, ExerciseError, Fault, Place};
use crate::notation::nearest;

impl Course {
    /// The exercise `id`, if answers to it can be graded.
    pub fn ready(&self, id: &str) -> Result<Arc<Exercise>, ExerciseError> {
        let Some(exercise) = self.find(id) else {
            let near = nearest(id, self.exercises().map(|exercise| exercise.id.as_str())).map(String::from);
            return Err(Place::file(Path::new(id)).error(Fault::UnknownId { id: id.to_owned(), near }));
        };
        exercise.errors().first().cloned().map_or_else(|| Ok(exercise.clone()), Err)
    }
}
