//! What the live panes show of one text. A worker makes it after every edit.

use super::facts::Facts;
use super::table::Table;
use crate::model::Model;
use crate::notation::{self, Diagnostic, Kind, LineIndex, Severity, Span};
use crate::run::{Machine, Outcome};
use crate::tui::debugger::{Output, read_inputs};
use crate::tui::job::Source;
use crate::turing::Runner;
use crate::words::{Budget, Cancel, SpelledWord, Word};

/// Enough to fill a wide pane.
const FIRST_WORDS: usize = 24;
/// More would not be read, and would slow every frame.
const MOST_DIAGNOSTICS: usize = 200;

#[derive(Default)]
pub struct Analysis {
    pub(super) kind: Option<Kind>,
    /// Errors first.
    pub(super) diagnostics: Vec<Located>,
    pub(super) errors: usize,
    pub(super) warnings: usize,

    pub(super) table: Option<Table>,
    pub(super) facts: Option<Facts>,
    /// The first accepted words, and the first rejected ones.
    pub(super) first_words: Option<[WordList; 2]>,
    /// In their place for a transducer: the first inputs with their outputs.
    pub(super) first_outputs: Option<WordList>,
    pub(super) tests: Vec<TestResult>,
}

/// A diagnostic with its lines, counted from 1.
pub(super) struct Located {
    pub diagnostic: Diagnostic,
    pub line: usize,
    pub related_line: Option<usize>,
}

pub(super) struct WordList {
    pub words: Vec<String>,
    /// There are no others.
    pub is_whole: bool,
}

pub(super) struct TestResult {
    pub word: String,
    pub outcome: Option<Outcome>,
    pub expected: Option<bool>,
    /// For a Turing machine or a transducer, in the outcome's place.
    pub output: Option<Output>,
}

impl Analysis {
    /// Works on the draft, so that a half-typed line does not blank the panes.
    pub fn new(source: &Source, tests: &[String], cancel: &Cancel) -> Self {
        let budget = || Budget::cancellable(Budget::LIVE, cancel);
        let document = source.read();
        let draft = document.draft();
        let machine = draft.and_then(|model| Machine::new(model, &budget()).ok());
        let is_transducer = |model: &&Model| matches!(model, Model::Transducer(_));
        let first_outputs = draft.filter(is_transducer).map(|model| {
            let pairs = model.first_outputs(FIRST_WORDS, &budget());
            let words = pairs.iter().map(|pair| pair.each_ref().map(notation::show_word).join("→")).collect();
            WordList { words, is_whole: false }
        });
        let first_words = draft.filter(|model| !is_transducer(model)).map(|model| {
            let first = model.first_words(FIRST_WORDS, &budget());
            let show = |word: Word| notation::show_word(&SpelledWord::new(model.alphabet(), word));
            [first.accepted, first.rejected].map(|words| WordList {
                is_whole: first.complete && words.len() < FIRST_WORDS,
                words: words.into_iter().map(show).collect(),
            })
        });
        let task_alphabet = source.exercise.as_ref().and_then(|exercise| exercise.context().alphabet);
        let alphabet = machine.as_ref().map(Machine::alphabet).or(task_alphabet.as_ref()).cloned().unwrap_or_default();
        let test = |text: &String| {
            let word = notation::read_word(text, &alphabet);
            let output = match &machine {
                Some(Machine::Turing(runner)) => output(source, runner, text, cancel),
                Some(Machine::Finite { transducer: Some(machine), .. }) => {
                    Output::of_transducer(source, machine, &word, &budget())
                }
                _ => None,
            };
            TestResult {
                word: text.clone(),
                outcome: machine.as_ref().filter(|_| output.is_none()).map(|machine| machine.decide(&word, &budget())),
                output,
                expected: source.exercise.as_ref().and_then(|exercise| exercise.expects(&word, &budget())),
            }
        };
        let (tests, table) = (tests.iter().map(test).collect(), machine.as_ref().and_then(Table::of));
        let lines = LineIndex::new(&source.text);
        let line_of = |span: Span| lines.position(span.start).line + 1;
        let facts = draft.and_then(|model| Facts::of(model, &|rule| document.rule_span(rule).map(line_of), &budget()));
        let mut diagnostics = document.diagnostics;
        let count = |severity| diagnostics.iter().filter(|diagnostic| diagnostic.severity() == severity).count();
        let (errors, warnings) = (count(Severity::Error), count(Severity::Warning));
        diagnostics.sort_by_key(|diagnostic| {
            (
                diagnostic.severity() != Severity::Error,
                diagnostic.severity() != Severity::Warning,
                diagnostic.span.start,
            )
        });
        let locate = |diagnostic: Diagnostic| Located {
            line: line_of(diagnostic.span),
            related_line: diagnostic.related.map(line_of),
            diagnostic,
        };
        let diagnostics = diagnostics.into_iter().take(MOST_DIAGNOSTICS).map(locate).collect();
        Self { kind: document.kind, diagnostics, errors, warnings, table, facts, first_words, first_outputs, tests }
    }
}

/// `None` if the word has a foreign symbol.
fn output(source: &Source, runner: &Runner, text: &str, cancel: &Cancel) -> Option<Output> {
    let budget = || Budget::cancellable(Budget::LIVE, cancel);
    let inputs = runner.tm().split_inputs(&read_inputs(text, runner.tm())).ok()?;
    Some(Output::new(source, runner, &inputs, &runner.run(&inputs, Runner::STEPS, &budget()), &budget()))
}
