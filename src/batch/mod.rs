//! Grading a class: from folders and archives to each student's grades.
//!
//! A [`Collector`] reads the uploads, `layout` and `roster` tell whose they are, `matching` which
//! exercise each answers, and [`grade`] makes the [`Results`].

mod archive;
mod class_list;
mod collect;
mod grading;
mod layout;
mod limits;
mod matching;
mod naming;
mod online_text;
mod results;
mod roster;
mod summary;
mod variants;

pub use class_list::{ClassList, LONGEST_NAME, ListFault, MOST_PARTICIPANTS};
pub use collect::{Collector, Notice};
pub use grading::grade;
pub use results::{Entry, Results, Student};
pub use summary::Group;
pub use variants::STAMP_LINE;
