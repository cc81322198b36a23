//! A worksheet as the goal of an exercise: from a text to a grade.

use std::sync::OnceLock;

use super::key::canonical;
use super::value::members;
use super::{Answer, Form, Given, Input, Judgement, Kind, Marking, Worksheet, kinds};
use crate::exercise::fields::{Schema, Table};
use crate::exercise::mistake::{self, Mistake};
use crate::exercise::{Finding, Flaw, Grade, Verdict};
use crate::locale::{Phrase, phrase};
use crate::notation::{Context, nearest};
use crate::report;
use crate::words::{Budget, Exhausted};

/// Far above any worksheet. A longer answer is refused unread.
const MOST_BYTES: usize = 1 << 20;
/// Feedback lists no more lines that were passed over.
const MOST_REMARKS: usize = 3;

#[derive(Debug)]
pub struct WorksheetTask {
    pub kind: &'static str,
    pub sheet: Box<dyn Worksheet>,
    pub(in crate::exercise) mistakes: Vec<Mistake>,
    solved: OnceLock<Option<Answer>>,
}

/// A marking, with what ties it to the text.
#[derive(Clone, Debug)]
pub struct Marked {
    pub marking: Marking,
    /// That of the first fault, counted from 0.
    pub line: Option<usize>,
}

impl WorksheetTask {
    pub(in crate::exercise) fn read(top: Table, kind: &'static Kind, context: &Context) -> Option<Self> {
        let mistakes = mistake::read(top);
        let table =
            top.require("given")?.table(&Schema { header: Some("[given]"), keys: std::slice::from_ref(&kind.keys) })?;
        Some(Self { kind: kind.name, sheet: (kind.read)(Given { table, context })?, mistakes, solved: OnceLock::new() })
    }

    pub fn solution(&self) -> Option<&Answer> {
        self.solved.get_or_init(|| self.sheet.solve(&Budget::new(Budget::GRADE)).ok().flatten()).as_ref()
    }

    /// If the budget does not suffice for a form, the answer's entries are all that there is to show.
    pub fn form(&self, answer: &Answer, budget: &Budget) -> Form {
        self.sheet.form(answer, budget).unwrap_or_default()
    }

    pub(in crate::exercise) fn grade(&self, text: &str, budget: &Budget) -> Grade {
        let invalid = |reason| Grade::new(Verdict::Invalid, None, vec![Finding::Remark(reason)]);
        if text.len() > MOST_BYTES {
            return invalid(phrase!("worksheet-too-long", limit = MOST_BYTES >> 20));
        }
        let answer = Answer::read(text);
        if let Some(other) = answer.kind.as_deref().filter(|&name| name != self.kind && kinds::named(name).is_some()) {
            return invalid(phrase!("worksheet-other-kind", found = other, asked = self.kind));
        }
        if answer.entries().next().is_none() {
            return invalid(phrase!("worksheet-empty"));
        }
        self.judge(&answer, budget).unwrap_or_else(|Exhausted| Grade::new(Verdict::Undecided, None, Vec::new()))
    }

    fn judge(&self, answer: &Answer, budget: &Budget) -> Result<Grade, Exhausted> {
        let (form, mut marking) = (self.sheet.form(answer, budget)?, self.sheet.mark(answer, budget)?);
        // Of two values for one entry, none may be picked as the right one.
        for rival in answer.rivals.iter().take(marking.marks.len()) {
            let name = canonical(&rival.key);
            for mark in marking.marks.iter_mut().filter(|mark| canonical(&mark.key) == name) {
                mark.judgement = Judgement::Unreadable(phrase!("worksheet-twice", line = rival.line + 1));
            }
        }
        let is_read = |judgement: &Judgement| !matches!(judgement, Judgement::Missing | Judgement::Unreadable(_));
        let verdict = match (marking.is_solved(), marking.checked_up_to) {
            (true, None) => Verdict::Correct,
            (true, Some(_)) => Verdict::Passed,
            _ if marking.marks.iter().any(|mark| is_read(&mark.judgement)) => Verdict::Wrong,
            _ => Verdict::Invalid,
        };
        let typical = self.typical_mistake(answer, &form, &marking, budget);
        let remarks = passed_over(answer, &form).into_iter().take(MOST_REMARKS).map(Finding::Remark);
        let mut grade = Grade::new(verdict, None, typical.into_iter().chain(remarks).collect());
        grade.checked_up_to = marking.checked_up_to.filter(|_| verdict == Verdict::Passed);
        let line = marking.first_fault().and_then(|mark| answer.entry(&mark.key)).map(|entry| entry.line);
        grade.marked = Some(Box::new(Marked { marking, line }));
        Ok(grade)
    }

    /// Whether a text fills in any of this worksheet's entries.
    pub fn is_begun(&self, text: &str) -> bool {
        let answer = Answer::read(text);
        self.form(&answer, &Budget::new(Budget::LIVE)).fields().any(|field| answer.entry(&field.key).is_some())
    }

    /// The name and the value of the first wrong entry, the same however they are written.
    pub fn first_slip(&self, text: &str, marked: &Marked) -> Option<(String, Vec<String>)> {
        let (answer, key) = (Answer::read(text), &marked.marking.first_fault()?.key);
        let form = self.form(&answer, &Budget::new(Budget::LIVE));
        let input = form.field(key).map(|field| &field.input);
        Some((canonical(key), gist(answer.block(key).unwrap_or_default(), input)))
    }

    /// A typical mistake lists some entries. It is made if the answer has them all, and the first fault is among them.
    fn typical_mistake(&self, answer: &Answer, form: &Form, marking: &Marking, budget: &Budget) -> Option<Finding> {
        let fault = marking.first_fault()?;
        let is_made = |mistake: &Mistake| {
            let listed = Answer::read(mistake.answer.text());
            listed.entry(&fault.key).is_some()
                && listed.entries().all(|entry| {
                    let input = form.field(&entry.key).map(|field| &field.input);
                    answer.block(&entry.key).is_some_and(|own| gist(own, input) == gist(&entry.value, input))
                        || match input {
                            Some(Input::Block { .. }) => answer.block(&entry.key).zip(Some(entry.value.as_str())),
                            _ => answer.line(&entry.key).zip(Some(entry.first_line())),
                        }
                        .is_some_and(|(own, listed)| self.sheet.means_the_same(own, listed, budget))
                })
        };
        let index = self.mistakes.iter().position(is_made)?;
        Some(Finding::Mistake { index, feedback: self.mistakes[index].feedback.clone() })
    }

    /// Each typical mistake, planted in the solution, has to get its own feedback.
    pub(in crate::exercise) fn check(&self, solution: &Answer) -> Vec<Flaw> {
        let flaw = |(index, listed): (usize, &Mistake)| {
            let mut answer = solution.clone();
            Answer::read(listed.answer.text()).entries().for_each(|entry| answer.set(&entry.key, &entry.value));
            let grade = self.judge(&answer, &Budget::new(Budget::GRADE));
            mistake::check(
                &self.mistakes,
                index,
                &grade.unwrap_or_else(|_| Grade::new(Verdict::Undecided, None, Vec::new())),
            )
        };
        self.mistakes.iter().enumerate().filter_map(flaw).collect()
    }
}

/// A value without what makes no difference to it.
fn gist(value: &str, input: Option<&Input>) -> Vec<String> {
    let lines = value.lines().map(super::answer::uncommented).filter(|line| !line.is_empty());
    let mut parts: Vec<String> = match input {
        Some(Input::Set | Input::Choice { .. }) => lines.flat_map(members).map(canonical_member).collect(),
        Some(Input::Block { kind: Some(_), .. }) => lines.map(squeezed).collect(),
        _ => vec![lines.map(squeezed).collect()],
    };
    parts.sort();
    parts
}

fn canonical_member(member: &str) -> String {
    canonical(&format!("{{{member}}}"))
}

fn squeezed(line: &str) -> String {
    report::ascii(line).split_whitespace().collect()
}

/// The lines that play no part in the marking, of which their writer has to be told.
fn passed_over(answer: &Answer, form: &Form) -> Vec<Phrase> {
    let strays = form.strays(answer).into_iter().take(MOST_REMARKS).map(|entry| {
        let (line, name) = (entry.line + 1, report::clip(&entry.key, 40).to_string());
        let open = form.fields().map(|field| field.key.as_str()).filter(|key| answer.entry(key).is_none());
        match nearest(&entry.key, open) {
            Some(near) => phrase!("worksheet-stray-near", line = line, name = name, near = near),
            None => phrase!("worksheet-stray", line = line, name = name),
        }
    });
    let short = form.fields().filter(|field| !matches!(field.input, Input::Block { .. }));
    let loose = short.filter_map(|field| answer.entry(&field.key)?.further_lines().next());
    strays.chain(loose.map(|line| phrase!("worksheet-loose-line", line = line + 1))).collect()
}
