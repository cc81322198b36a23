//! Grading a class: from folders and archives to each student's grades.

mod results;
mod summary;

pub use results::{Entry, Results, Student};
pub use summary::Group;
