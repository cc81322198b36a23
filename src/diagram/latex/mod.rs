//! LaTeX that plain pdflatex compiles: users' text, computations, and the frame around them.

mod computation;
mod escape;

pub use computation::{chain, configuration};
pub use escape::{advance, math, name, prose};

/// What a document needs for [`math`].
pub const PREAMBLE: &str = "\\usepackage{amssymb}\n";

/// For `\input`, after a comment that names what the preamble needs.
pub fn fragment(preamble: &str, body: &str) -> String {
    preamble.lines().map(|line| format!("% {line}\n")).collect::<String>() + body
}

pub fn document(preamble: &str, body: &str) -> String {
    format!(
        "\\documentclass{{article}}\n{preamble}\\pagestyle{{empty}}\n\\begin{{document}}\n{body}\\end{{document}}\n"
    )
}
