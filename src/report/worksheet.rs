//! A worksheet as plain text, and the wording of its marking.

use super::{exhibit_lines, sanitize};
use crate::exercise::worksheet::{Answer, Form, HEAD, Input, Judgement, Marked, Section, WorksheetTask};
use crate::exercise::{Grade, Verdict};
use crate::locale::{Lang, Phrase, tr};

const COMMENT_WIDTH: usize = 76;

/// The form with its questions as comments, and the answer's values in it. It reads back as the same answer.
pub fn worksheet_text(lang: Lang, task: &WorksheetTask, form: &Form, answer: &Answer) -> String {
    let comment = |lines: Vec<String>| -> String {
        lines.iter().map(|line| format!("// {}", sanitize(line)).trim_end().to_owned() + "\n").collect()
    };
    let prose = |phrase: &Phrase| {
        comment(textwrap::wrap(&phrase.say(lang), COMMENT_WIDTH).into_iter().map(String::from).collect())
    };
    let mut text = format!("{HEAD} {}\n", task.kind);
    text.extend(task.sheet.given().iter().map(|exhibit| comment(exhibit_lines(lang, exhibit, COMMENT_WIDTH))));
    text += &prose(&task.sheet.directions());
    for section in &form.sections {
        text.push('\n');
        text += &match section {
            Section::Shown(exhibit) => comment(exhibit_lines(lang, exhibit, COMMENT_WIDTH)),
            Section::Question { prompt: title, .. } | Section::Grid { title, .. } => prose(title),
        };
        for field in section.fields() {
            if let Input::Choice { options, .. } = &field.input {
                text.extend(
                    options.iter().map(|(value, label)| prose(&format!("  {value}: {}", label.say(lang)).into())),
                );
            }
            let value = answer.block(&field.key).unwrap_or_default();
            text += &entry(&field.key, value, matches!(field.input, Input::Block { .. }));
        }
    }
    let others: Vec<_> = form.strays(answer).into_iter().chain(&answer.rivals).collect();
    if !others.is_empty() {
        text.push('\n');
        text.extend(others.iter().map(|other| entry(&other.key, other.value.trim_start(), other.value.contains('\n'))));
    }
    text
}

fn entry(key: &str, value: &str, is_block: bool) -> String {
    match is_block {
        true => format!("{key} =\n{}", value.lines().map(|line| format!("    {line}\n")).collect::<String>()),
        false => format!("{key} = {value}\n"),
    }
}

pub(super) fn headline(lang: Lang, grade: &Grade, marked: &Marked) -> String {
    let is_unfinished = marked.marking.first_fault().is_some_and(|fault| fault.judgement == Judgement::Missing);
    match grade.verdict {
        Verdict::Correct => tr!(lang, "worksheet-solved"),
        Verdict::Passed => tr!(lang, "worksheet-passed", limit = grade.checked_up_to.unwrap_or(0)),
        Verdict::Invalid if is_unfinished => tr!(lang, "worksheet-unbegun"),
        Verdict::Invalid => tr!(lang, "grade-invalid-unreadable"),
        _ if is_unfinished => tr!(lang, "worksheet-unfinished"),
        _ => tr!(lang, "worksheet-wrong"),
    }
}

/// The first fault alone: a list of all would give the other entries away.
pub(super) fn evidence(lang: Lang, Marked { marking, line }: &Marked) -> Vec<String> {
    let fault = marking.first_fault().map(|fault| match (&fault.judgement, line) {
        (Judgement::Wrong(reason) | Judgement::Unreadable(reason), Some(line)) => {
            tr!(lang, "worksheet-fault-at", name = fault.key.as_str(), line = line + 1, reason = reason.say(lang))
        }
        (Judgement::Wrong(reason) | Judgement::Unreadable(reason), None) => {
            format!("{}: {}", fault.key, reason.say(lang))
        }
        _ => tr!(lang, "worksheet-missing", name = fault.key.as_str()),
    });
    let follows = marking.marks.iter().any(|mark| mark.judgement == Judgement::Follows);
    let follows = follows.then(|| tr!(lang, "worksheet-follows"));
    fault.into_iter().chain(follows).chain(marking.remarks.iter().map(|remark| remark.say(lang))).collect()
}
