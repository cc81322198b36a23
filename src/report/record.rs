//! One graded submission, in the form that `grade --json` prints.

use serde::{Serialize, Serializer};

use super::{feedback, growth_plot, headline, repair, upload_notes};
use crate::batch::{Entry, Student};
use crate::compare::Method;
use crate::exercise::{Exercise, Grade, Lapse};
use crate::locale::Lang;
use crate::notation::plain_word;

const PLOT_WIDTH: usize = 60;

#[derive(Clone, Debug, Serialize)]
pub struct GradeRecord {
    /// Empty if the answer is missing.
    #[serde(serialize_with = "null_if_empty")]
    pub submission: String,
    pub student: Option<String>,
    pub student_id: Option<String>,
    pub exercise: String,
    /// The id of the student's own variant of a drill.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub variant: Option<String>,
    pub verdict: &'static str,
    #[serde(serialize_with = "optional_number")]
    pub score: Option<f64>,
    #[serde(serialize_with = "number")]
    pub points: f64,
    pub wrongly_accepted: Option<String>,
    pub wrongly_rejected: Option<String>,
    pub checked_up_to: Option<usize>,
    /// Of the proof, if the language is proved right.
    pub method: Option<&'static str>,
    pub unmet: Vec<&'static str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub late: bool,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub superseded: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub unmatched: Vec<String>,
    /// The arguments on which a Turing machine fails or stays open.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub input: Option<Vec<String>>,
    /// The name of a worksheet's first entry that is wrong or missing.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub entry: Option<String>,
    /// The headline, then the evidence.
    pub feedback: Vec<String>,
    /// A nearest right answer.
    pub repaired: Option<String>,
}

impl GradeRecord {
    /// `entry` is one of the student's own.
    pub fn of_entry(student: &Student, exercise: &Exercise, entry: &Entry, lang: Lang) -> Self {
        let mut record = Self::new(entry.submission.clone().unwrap_or_default(), exercise, &entry.grade, lang);
        record.feedback.extend(upload_notes(lang, student, entry));
        Self {
            student: Some(student.name.clone()),
            student_id: student.id.clone(),
            variant: entry.variant.as_ref().map(|variant| variant.id.clone()),
            late: entry.late,
            superseded: entry.superseded.clone(),
            unmatched: student.unmatched.clone(),
            ..record
        }
    }

    pub fn new(submission: impl Into<String>, exercise: &Exercise, grade: &Grade, lang: Lang) -> Self {
        let mut failures = grade.trial.iter().flat_map(|trial| &trial.failures);
        let breaks_bound = failures.any(|failure| matches!(failure.lapse, Lapse::Exceeds { .. }));
        let plot = if breaks_bound { growth_plot(lang, grade, PLOT_WIDTH) } else { Vec::new() };
        let mended = grade.repair.iter();
        let edits = mended.flat_map(|found| [vec![repair::distance(lang, found)], repair::repair_edits(lang, found)]);
        let more = plot.into_iter().chain(edits.flatten());
        Self {
            submission: submission.into(),
            student: None,
            student_id: None,
            variant: None,
            late: false,
            superseded: Vec::new(),
            unmatched: Vec::new(),
            exercise: exercise.id.clone(),
            verdict: grade.verdict.name(),
            score: grade.score,
            points: exercise.points,
            wrongly_accepted: grade.wrongly_accepted.as_ref().map(plain_word),
            wrongly_rejected: grade.wrongly_rejected.as_ref().map(plain_word),
            checked_up_to: grade.checked_up_to,
            method: grade.method.map(Method::key),
            unmet: grade.unmet.clone(),
            feedback: std::iter::once(headline(lang, grade)).chain(feedback(lang, grade)).chain(more).collect(),
            entry: grade.marked.as_ref().and_then(|marked| marked.marking.first_fault()).map(|mark| mark.key.clone()),
            input: grade.failing_input().map(|failure| failure.inputs.iter().map(plain_word).collect()),
            repaired: grade.repair.as_ref().filter(|repair| repair.is_solved).map(|repair| repair.text.clone()),
        }
    }
}

fn null_if_empty<S: Serializer>(text: &str, serializer: S) -> Result<S::Ok, S::Error> {
    Some(text).filter(|text| !text.is_empty()).serialize(serializer)
}

/// Writes `4` rather than `4.0`.
fn number<S: Serializer>(value: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    let whole = *value as u32;
    if f64::from(whole) == *value { serializer.serialize_u32(whole) } else { serializer.serialize_f64(*value) }
}

fn optional_number<S: Serializer>(value: &Option<f64>, serializer: S) -> Result<S::Ok, S::Error> {
    match value {
        Some(value) => number(value, serializer),
        None => serializer.serialize_none(),
    }
}
