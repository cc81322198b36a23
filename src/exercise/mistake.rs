//! The typical wrong answers that an exercise has feedback for.

use super::fields::{Field, Table};
use super::file::{MISTAKE, MISTAKE_GERMAN, localized};
use super::snippet::Snippet;
use super::{Defect, Fault, Finding, Flaw, Grade, Verdict};
use crate::locale::Localized;

/// A mistake stands for what it does, however it is written.
#[derive(Debug)]
pub struct Mistake {
    pub answer: Snippet,
    pub feedback: Localized<String>,
}

pub fn read(top: Table) -> Vec<Mistake> {
    let tables = top.get("mistakes").map(|field| field.tables(&MISTAKE)).unwrap_or_default();
    let mistake = |table: Table| {
        let answer = table.require("answer").and_then(Field::snippet);
        let german = table.get("de").and_then(|field| field.table(&MISTAKE_GERMAN)?.get("feedback"));
        let feedback = localized(table.require("feedback"), german, Field::text);
        Some(Mistake { answer: answer?, feedback: feedback? })
    };
    tables.into_iter().filter_map(mistake).collect()
}

/// Graded as an answer, the mistake number `index` has to be wrong and to get its own feedback.
pub fn check(mistakes: &[Mistake], index: usize, grade: &Grade) -> Option<Flaw> {
    let place = mistakes[index].answer.start();
    let matched = grade.findings.iter().find_map(|finding| match finding {
        Finding::Mistake { index, .. } => Some(*index),
        _ => None,
    });
    let defect = match (grade.verdict, matched) {
        (Verdict::Wrong, Some(matched)) if matched == index => return None,
        (Verdict::Wrong, Some(matched)) => Defect::MistakeShadowed(mistakes[matched].answer.start()),
        (Verdict::Wrong, None) => Defect::Error(place.clone().error(Fault::TooLarge("mistakes"))),
        (verdict, _) => Defect::MistakeDoesNotFail(verdict),
    };
    Some(Flaw { place, defect })
}
