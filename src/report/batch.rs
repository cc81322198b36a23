//! The wording of what only happens in a batch: obstacles, surplus files and shared mistakes.

use std::path::Path;

use super::{clip, feedback, headline, load_error, sanitize};
use crate::batch::{Entry, Group, Notice, Results, Student};
use crate::exercise::worksheet::{Answer, Judgement, Mark, Marked};
use crate::exercise::{ArchiveFault, Finding, Obstacle};
use crate::locale::{Lang, tr};

/// A sentence names no more files or students than these.
const MAX_LISTED: usize = 5;
const LONGEST_PATH: usize = 200;
const LONGEST_VALUE: usize = 60;

pub(super) fn obstacle_headline(lang: Lang, obstacle: &Obstacle) -> String {
    match obstacle {
        Obstacle::Missing => tr!(lang, "batch-headline-missing"),
        Obstacle::BatchFull | Obstacle::Unlisted | Obstacle::Crash => tr!(lang, "batch-headline-ungraded"),
        _ => tr!(lang, "grade-invalid-unreadable"),
    }
}

pub(super) fn obstacle(lang: Lang, obstacle: &Obstacle) -> String {
    match obstacle {
        Obstacle::Missing => tr!(lang, "batch-missing"),
        Obstacle::Unreadable(error) => load_error(lang, Path::new(&tr!(lang, "grade-submission")), error),
        Obstacle::Link => tr!(lang, "batch-link"),
        Obstacle::Special => tr!(lang, "batch-special"),
        Obstacle::Encrypted => tr!(lang, "batch-encrypted"),
        Obstacle::DamagedEntry => tr!(lang, "batch-damaged-entry"),
        Obstacle::BatchFull => tr!(lang, "batch-full"),
        Obstacle::Unlisted => tr!(lang, "drill-variant-unlisted"),
        Obstacle::Crash => tr!(lang, "batch-crash"),
        Obstacle::Archive(fault) => match *fault {
            ArchiveFault::Damaged => tr!(lang, "batch-archive-damaged"),
            ArchiveFault::Empty => tr!(lang, "batch-archive-empty"),
            ArchiveFault::TooLarge(bytes) => tr!(lang, "batch-archive-large", limit = bytes >> 20),
            ArchiveFault::TooManyEntries(limit) => tr!(lang, "batch-archive-entries", limit = limit),
            ArchiveFault::TooDeep(limit) => tr!(lang, "batch-archive-deep", limit = limit),
            ArchiveFault::Inflates(bytes) => tr!(lang, "batch-archive-inflates", limit = bytes >> 20),
        },
    }
}

pub fn notice(lang: Lang, notice: &Notice) -> String {
    match notice {
        Notice::FolderLink(path) => tr!(lang, "cli-grade-link", path = sanitize(path)),
        Notice::RepeatedNames(path) => tr!(lang, "batch-repeated-names", path = sanitize(path)),
    }
}

/// Which files were not graded, and whether this one was late. The unmatched ones go with the student's last entry.
pub fn upload_notes(lang: Lang, student: &Student, entry: &Entry) -> Vec<String> {
    let late = entry.late.then(|| tr!(lang, "batch-late"));
    let superseded = entry.submission.as_ref().filter(|_| !entry.superseded.is_empty()).map(|graded| {
        tr!(lang, "batch-superseded", graded = listed([graded].into_iter()), others = listed(entry.superseded.iter()))
    });
    let is_last = student.entries.last().is_some_and(|last| std::ptr::eq(last, entry));
    let unmatched = (is_last && !student.unmatched.is_empty())
        .then(|| tr!(lang, "batch-unmatched", files = listed(student.unmatched.iter())));
    late.into_iter().chain(superseded).chain(unmatched).collect()
}

/// How many made the mistake, what shows it, and who they are.
pub fn shared_mistake(lang: Lang, results: &Results, group: &Group) -> String {
    let students = || group.students.iter().filter_map(|&student| results.students.get(student));
    let Some(Entry { grade, text, .. }) = students().find_map(|student| student.entries.get(group.exercise)) else {
        return String::new();
    };
    // The witnesses come first, and what follows them is about one student's own text.
    let witnesses = match grade.failing_input().is_some() || grade.wrongly_translated().is_some() {
        true => 1,
        false => grade.wrongly_accepted.iter().chain(&grade.wrongly_rejected).count(),
    };
    let mut evidence: Vec<String> = match (&grade.marked, witnesses) {
        (Some(marked), _) => Vec::from_iter(shared_entry(lang, marked, text.as_deref().unwrap_or_default())),
        (None, 0) => vec![headline(lang, grade), tr!(lang, "batch-unmet", keys = grade.unmet.join(", "))],
        _ => feedback(lang, grade).into_iter().take(witnesses).collect(),
    };
    evidence.extend(grade.findings.iter().find_map(|finding| match finding {
        Finding::Mistake { feedback, .. } => Some(feedback.get(lang).split_whitespace().collect::<Vec<_>>().join(" ")),
        _ => None,
    }));
    let names = listed(students().map(|student| &student.name));
    let (count, evidence) = (group.students.len(), evidence.join(" "));
    tr!(lang, "batch-shared-mistake", count = count, evidence = sanitize(&evidence), students = names)
}

/// A worksheet's first wrong entry, with its value and without its line.
fn shared_entry(lang: Lang, marked: &Marked, text: &str) -> Option<String> {
    let Mark { key, judgement, .. } = marked.marking.first_fault()?;
    let (Judgement::Wrong(reason) | Judgement::Unreadable(reason)) = judgement else {
        return Some(tr!(lang, "worksheet-missing", name = key.as_str()));
    };
    let value = Answer::read(text).block(key).map(|value| value.lines().collect::<Vec<_>>().join("; "));
    Some(match value {
        Some(value) => {
            let value = clip(&value, LONGEST_VALUE).to_string();
            tr!(lang, "drill-shared-entry", name = key.as_str(), value = value, reason = reason.say(lang))
        }
        None => format!("{key}: {}", reason.say(lang)),
    })
}

fn listed<'a>(mut names: impl Iterator<Item = &'a String>) -> String {
    let shown = names.by_ref().take(MAX_LISTED).map(|name| sanitize(&clip(name, LONGEST_PATH)).into_owned());
    let shown = shown.collect::<Vec<_>>().join(", ");
    if names.next().is_some() { shown + ", …" } else { shown }
}
