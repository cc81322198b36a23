//! Words findings for both front ends, in each language.

mod batch;
mod diagnostics;
mod ending;
mod exercise;
mod export;
mod expression;
mod grade;
mod growth;
mod jflap;
mod method;
mod outcome;
mod record;
mod refusal;
mod repair;
mod set;
mod store;
mod structure;
mod text;
mod transducer;
mod trial;

pub use batch::{notice, shared_mistake, upload_notes};
pub use diagnostics::{Worded, diagnostic, load_error};
pub use ending::ending;
pub use exercise::{exercise_error, flaw, requirements};
pub use export::{export_change, export_obstacle};
pub use grade::{feedback, headline, remark, verdict};
pub use growth::growth_plot;
pub use method::method;
pub use outcome::outcome;
pub use record::GradeRecord;
pub use refusal::{no_code, refusal};
pub use repair::{repair_edits, repair_places};
pub use store::store_problem;
pub use structure::{LineOf, structure};
pub use text::{clip, sanitize};
pub use transducer::stop;
