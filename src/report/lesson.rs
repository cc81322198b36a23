//! A lesson as rows of text: the same for the tutor, the command line and the check of its length.

use super::sanitize;
use crate::exercise::Lesson;
use crate::locale::{Lang, tr};
use crate::notation::show_word;

/// What comes before a colon any later is a sentence, and not a term that the item defines.
const LONGEST_TERM: usize = 36;
/// A row does not end beside one of these, so that a short formula stays whole.
const SIGNS: [&str; 13] = ["=", "≠", "<", "≤", "≥", "∈", "∉", "⊆", "≡", "⊢", "→", "⇒", "−"];
const NO_BREAK: &str = "\u{a0}";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LessonRow {
    Heading(String),
    /// `term` opens an item of a list, and may be empty.
    Prose {
        term: String,
        rest: String,
    },
    /// The place of the example, which each front end shows its own way.
    Example,
    /// The word and its result. It is not wrapped.
    Run(String),
}

/// The text passes through `spell` before it is measured.
pub fn lesson_rows(lang: Lang, lesson: &Lesson, width: usize, spell: impl Fn(&str) -> String) -> Vec<LessonRow> {
    let prose = |text: &String| text.lines().flat_map(|line| paragraph(line, width, &spell)).collect::<Vec<_>>();
    let blank = LessonRow::Prose { term: String::new(), rest: String::new() };
    let mut rows = vec![LessonRow::Heading(tr!(lang, "lesson-definition"))];
    rows.extend(prose(lesson.definition.get(lang)));
    rows.extend([blank.clone(), LessonRow::Heading(tr!(lang, "lesson-example"))]);
    rows.extend(lesson.comment.iter().flat_map(|comment| prose(comment.get(lang))));
    rows.extend([LessonRow::Example, LessonRow::Run(run(lang, lesson))]);
    rows.extend([blank, LessonRow::Heading(tr!(lang, "lesson-trap"))]);
    rows.extend(prose(lesson.trap.get(lang)));
    rows
}

fn run(lang: Lang, lesson: &Lesson) -> String {
    let word = show_word(&lesson.word());
    match lesson.output() {
        Some(output) => {
            tr!(lang, "lesson-run-output", word = word, output = if output.is_empty() { "ε" } else { output })
        }
        None if lesson.is_accepted => tr!(lang, "lesson-run-member", word = word),
        None => tr!(lang, "lesson-run-no-member", word = word),
    }
}

/// A line that starts with `- ` is an item of a list. Any other keeps its indentation.
fn paragraph(line: &str, width: usize, spell: impl Fn(&str) -> String) -> Vec<LessonRow> {
    let (is_item, line) = line.strip_prefix("- ").map_or((false, line), |item| (true, item));
    let join = |line: String, sign: &&str| line.replace(&format!(" {sign} "), &[NO_BREAK, *sign, NO_BREAK].concat());
    let line = spell(&SIGNS.iter().fold(sanitize(line).into_owned(), join));
    let text = line.trim_start_matches(' ');
    let indent = " ".repeat(if is_item { 2 } else { (line.len() - text.len()).min(width / 2) });
    let sign = if is_item { spell("• ") } else { indent.clone() };
    let options = textwrap::Options::new(width)
        .initial_indent(&sign)
        .subsequent_indent(&indent)
        .word_separator(textwrap::WordSeparator::AsciiSpace)
        .word_splitter(textwrap::WordSplitter::NoHyphenation)
        .wrap_algorithm(textwrap::WrapAlgorithm::FirstFit);
    let row = |(index, row): (usize, std::borrow::Cow<str>)| {
        let row = row.replace(NO_BREAK, " ");
        let is_term = |term: &str| is_item && index == 0 && term.chars().count() <= LONGEST_TERM;
        match row.split_once(": ").filter(|(term, _)| is_term(term)) {
            Some((term, rest)) => LessonRow::Prose { term: format!("{term}: "), rest: rest.into() },
            None => LessonRow::Prose { term: String::new(), rest: row.clone() },
        }
    };
    textwrap::wrap(text, options).into_iter().enumerate().map(row).collect()
}
