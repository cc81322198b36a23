//! A worked construction as a document: text that reads back, Markdown, LaTeX or JSON.

mod digest;
mod latex;
mod markdown;
mod record;
mod text;

pub use latex::latex;
pub use markdown::markdown;
pub use record::Record;
pub use text::text;
