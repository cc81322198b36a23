//! Words findings for both front ends, in each language.

mod diagnostics;
mod outcome;
mod text;

pub use diagnostics::{Worded, diagnostic, load_error};
pub use outcome::outcome;
pub use text::{clip, sanitize};
