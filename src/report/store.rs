//! Wording for what goes wrong when work is saved.

use std::io::ErrorKind;
use std::path::Path;

use super::sanitize;
use crate::locale::{Lang, tr};
use crate::store::{Damage, Problem, Reason};

/// What happened, and where the learner's work is now.
pub fn store_problem(lang: Lang, problem: &Problem) -> String {
    match problem {
        Problem::Damaged { path, damage, instead } => {
            // The two files share a folder, and the message has to fit a small screen.
            let (path, instead) = (shown(path), shown(instead.file_name().map_or(instead, Path::new)));
            match damage {
                Damage::Malformed => tr!(lang, "store-damaged", path = path, instead = instead),
                Damage::Newer { version } => {
                    tr!(lang, "store-newer", path = path, instead = instead, version = version.to_string())
                }
                Damage::Unreadable(cause) => {
                    tr!(lang, "store-unreadable", path = path, instead = instead, reason = reason(lang, cause))
                }
            }
        }
        Problem::Unwritable { path, reason: cause } => {
            tr!(lang, "store-unwritable", path = shown(path), reason = reason(lang, cause))
        }
        Problem::NoHome => tr!(lang, "store-no-home"),
        Problem::OtherDraft { copy } => tr!(lang, "store-other-draft", copy = shown(copy)),
        Problem::ChangedOutside { path, copy } => {
            tr!(lang, "store-changed-outside", path = shown(path), copy = shown(copy))
        }
        Problem::Rescued { copy } => tr!(lang, "store-rescued", copy = shown(copy)),
    }
}

/// The same for a teacher, who only reads the store.
pub fn uncounted_work(lang: Lang, problem: &Problem) -> String {
    match problem {
        Problem::Damaged { path, .. } | Problem::Unwritable { path, .. } => {
            tr!(lang, "lab-progress-uncounted", path = shown(path))
        }
        other => store_problem(lang, other),
    }
}

pub(super) fn reason(lang: Lang, reason: &Reason) -> String {
    match reason.kind {
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => tr!(lang, "store-reason-denied"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => tr!(lang, "store-reason-full"),
        ErrorKind::NotADirectory | ErrorKind::AlreadyExists => tr!(lang, "store-reason-in-the-way"),
        ErrorKind::ResourceBusy => tr!(lang, "store-reason-busy"),
        ErrorKind::FileTooLarge => tr!(lang, "store-reason-too-large"),
        _ => sanitize(&reason.detail).into_owned(),
    }
}

fn shown(path: &Path) -> String {
    sanitize(&path.to_string_lossy()).into_owned()
}
