//! The learner's own editor. It gets a copy of the text in a private folder, so nothing it does can harm the original.

use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus};
use std::sync::Arc;
use std::time::{Duration, Instant};
use std::{env, fs, io};

use tempfile::TempDir;

use crate::notation::source::{self, LoadError};

/// Tried in turn if no variable names an editor. Nano comes first, because it shows how to leave it.
const FALLBACKS: &[&str] = if cfg!(windows) { &["notepad"] } else { &["nano", "editor", "vi"] };
/// An editor that is back this soon has most likely opened a window and not waited for it.
const HASTE: Duration = Duration::from_millis(500);

pub struct Draft {
    pub text: Arc<str>,
    /// With the extension, it names the file.
    pub name: String,
    pub extension: &'static str,
}

pub struct Returned {
    /// `None` if the text is to stay as it was.
    pub text: Option<String>,
    pub mishap: Option<Mishap>,
}

pub enum Mishap {
    /// Why the copy could not be written.
    NoFile(String),
    NotStarted(String),
    Failed(String),
    Hasty(String),
    Unreadable(PathBuf, LoadError),
}

/// Runs the editor on a terminal that is free. `wait` gives its status, or `None` if the tutor has to end.
/// What the editor saved is taken even if it fails afterwards.
pub fn edit(draft: &Draft, wait: impl FnOnce(Child) -> Option<ExitStatus>) -> Returned {
    let unchanged = |mishap| Returned { text: None, mishap: Some(mishap) };
    // Editors add a last line end, which should not count as a change.
    let given = format!("{}\n", draft.text.strip_suffix('\n').unwrap_or(&draft.text));
    let (folder, path) = match write_copy(draft, &given) {
        Ok(copy) => copy,
        Err(error) => return unchanged(Mishap::NoFile(error.to_string())),
    };
    let editors = editors();
    let Some((child, program)) = editors.iter().find_map(|editor| Some((start(editor, &path)?, editor.clone()))) else {
        return unchanged(Mishap::NotStarted(editors.join(", ")));
    };
    let began = Instant::now();
    let status = wait(child);
    let (succeeded, read) = (status.is_some_and(|status| status.success()), source::load(&path));
    if status.is_none() || read.as_ref().is_err_and(|error| *error != LoadError::NotFound) {
        // It may hold work: the editor's recovery file, or a text in an unknown encoding.
        let _ = folder.keep();
    }
    let text = match read {
        // An editor that dies while saving leaves an empty file.
        Ok(text) => Some(text).filter(|text| *text != given && (succeeded || !text.is_empty())),
        Err(error) => return unchanged(Mishap::Unreadable(path, error)),
    };
    let mishap = match succeeded {
        true => (text.is_none() && began.elapsed() < HASTE).then_some(Mishap::Hasty(program)),
        false => Some(Mishap::Failed(program)),
    };
    Returned { text, mishap }
}

fn write_copy(draft: &Draft, text: &str) -> io::Result<(TempDir, PathBuf)> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    let folder = builder.prefix("nerode-").tempdir()?;
    let name: String = draft.name.chars().filter(|&c| c.is_alphanumeric() || c == '-').take(40).collect();
    let path = folder.path().join(format!("{name}.{}", draft.extension));
    fs::write(&path, text)?;
    Ok((folder, path))
}

fn editors() -> Vec<String> {
    let named = ["VISUAL", "EDITOR"].into_iter().filter_map(|name| env::var(name).ok());
    match named.into_iter().find(|editor| !editor.trim().is_empty()) {
        Some(editor) => vec![editor],
        None => FALLBACKS.iter().map(|&editor| editor.into()).collect(),
    }
}

/// `editor` is a program's path, or a command line with a shell's quoting.
fn start(editor: &str, path: &Path) -> Option<Child> {
    let is_path = Path::new(editor).is_file();
    let words = if is_path { vec![editor.to_owned()] } else { shell_words::split(editor).ok()? };
    let (program, arguments) = words.split_first()?;
    Command::new(program).args(arguments).arg(path).spawn().ok()
}
