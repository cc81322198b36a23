//! A JFLAP file in the workbench. It is shown in the notation and saved under a new name beside the original.

use std::io;
use std::path::{Path, PathBuf};

use crate::locale::{Lang, tr};
use crate::notation::{self, Context, Diagnostic, JflapProblem, LineIndex, source};
use crate::report::{self, sanitize};

/// What the editor shows of a comment in a terminal of 80 columns.
const COMMENT_WIDTH: usize = 29;

pub struct Imported {
    /// No file has this path yet.
    pub path: PathBuf,
    pub text: String,
}

/// `None` if there is no JFLAP file at `original`.
pub fn import(original: &Path, lang: Lang) -> io::Result<Option<Imported>> {
    let Some(xml) = source::load(original).ok().filter(|text| notation::is_jflap(text)) else { return Ok(None) };
    let document = notation::read(&xml, &Context::default());
    let worded = |diagnostic: &Diagnostic| report::diagnostic(lang, diagnostic).message;
    // With these errors nothing is left out, so they can be mended in the workbench.
    let is_mendable = |error: &&Diagnostic| {
        matches!(error.problem, notation::Problem::Jflap(JflapProblem::MissingStart | JflapProblem::Choice { .. }))
    };
    if let Some(error) = document.errors().find(|error| !is_mendable(error)) {
        let line = LineIndex::new(&xml).position(error.span.start).line + 1;
        return Err(io::Error::other(format!("{}:{line}: {}", original.display(), worded(error))));
    }
    let (kind, model) = document.kind.zip(document.draft()).ok_or(io::ErrorKind::InvalidData)?;
    let numbered = (2..).map(|number| format!("{number}.{}", kind.name()));
    let mut paths = [kind.name().to_owned()].into_iter().chain(numbered).map(|end| original.with_extension(end));
    let path = paths.find(|path| path.symlink_metadata().is_err()).ok_or(io::ErrorKind::AlreadyExists)?;

    let name = |path: &Path| path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    let origin = tr!(lang, "jflap-edit-copy", original = name(original), copy = name(&path));
    let remarks: Vec<String> = [origin].into_iter().chain(document.diagnostics.iter().map(worded)).collect();
    let lines = remarks.iter().flat_map(|remark| textwrap::wrap(remark, COMMENT_WIDTH));
    let comments: String = lines.map(|line| format!("// {}\n", sanitize(&line))).collect();
    Ok(Some(Imported { path, text: comments + &notation::print(model, kind) }))
}
