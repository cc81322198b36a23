//! The two rungs of help after the counterexample: where the fault lies, and what mends it.

use super::{clip, sanitize};
use crate::exercise::{Edit, Repair};
use crate::locale::{Lang, tr};

const LONGEST_RULE: usize = 200;

fn shown(rule: &str) -> String {
    clip(&sanitize(rule), LONGEST_RULE).into_owned()
}

/// How many edits it takes and where, without giving them away.
pub fn repair_places(lang: Lang, repair: &Repair) -> Vec<String> {
    let place = |edit: &Edit| match (edit.line, &edit.old) {
        (Some(line), Some(old)) => tr!(lang, "repair-at-line", line = line + 1, old = shown(old)),
        (Some(line), None) => tr!(lang, "repair-missing-near", line = line + 1),
        (None, Some(old)) => tr!(lang, "repair-at", old = shown(old)),
        (None, None) => tr!(lang, "repair-missing"),
    };
    let mut lines = vec![distance(lang, repair)];
    lines.extend(repair.edits.iter().map(place));
    lines.dedup();
    lines
}

pub(super) fn distance(lang: Lang, repair: &Repair) -> String {
    let count = repair.edits.len();
    if repair.is_solved {
        tr!(lang, "repair-solves", count = count)
    } else {
        tr!(lang, "repair-distance", count = count)
    }
}

/// One sentence an edit.
pub fn repair_edits(lang: Lang, repair: &Repair) -> Vec<String> {
    let worded = |edit: &Edit| {
        let what = match (edit.old.as_deref().map(shown), edit.new.as_deref().map(shown)) {
            (Some(old), Some(new)) => tr!(lang, "repair-replace", old = old, new = new),
            (Some(old), None) => tr!(lang, "repair-drop", old = old),
            (None, new) => return tr!(lang, "repair-add", new = new.unwrap_or_default()),
        };
        match edit.line {
            Some(line) => tr!(lang, "repair-in-line", line = line + 1, edit = what),
            None => what,
        }
    };
    repair.edits.iter().map(worded).collect()
}
