//! Draws the first words of the language, and the test words with their results.

use std::ops::Range;

use ratatui::Frame;
use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::Clear;

use super::Workbench;
use super::analysis::{TestResult, WordList};
use crate::locale::{Lang, tr};
use crate::run::Outcome;
use crate::tui::command::Command;
use crate::tui::debugger::Output;
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Lines, Look, cells, clip, flow, hanging};
use crate::turing::Ending;

const WIDEST_OUTPUT: usize = 24;

/// Each of the two lists gets half of the rows.
pub(super) fn draw_first_words(bench: &Workbench, frame: &mut Frame, area: Rect, look: Look) {
    if let Some(list) = &bench.analysis.first_outputs {
        return widgets::draw(frame, area, word_list(list, area.width.into(), usize::from(area.height).max(1), look));
    }
    let Some(lists) = &bench.analysis.first_words else { return };
    let labels = [tr!(look.lang, "tui-words-accepts"), tr!(look.lang, "tui-words-rejects")];
    let indent = labels.iter().map(|label| look.width(label) + 1).max().unwrap_or(0);
    let (width, rows) = (usize::from(area.width).saturating_sub(indent), usize::from(area.height / 2).max(1));
    let lines = labels.iter().zip(lists).flat_map(|(label, list)| {
        hanging(look.span(Role::Faint, look.pad(label, indent)), word_list(list, width, rows, look))
    });
    widgets::draw(frame, area, lines.collect());
}

fn word_list(list: &WordList, width: usize, rows: usize, look: Look) -> Lines {
    if list.words.is_empty() && list.is_whole {
        return vec![look.line(Role::Faint, tr!(look.lang, "tui-words-none"))];
    }
    let room = width.saturating_sub(look.width(" …"));
    let comma = |index: usize| if index + 1 == list.words.len() && list.is_whole { "" } else { "," };
    let items = list.words.iter().enumerate().map(|(index, word)| {
        look.span(Role::Plain, look.clip(word, room.saturating_sub(1))) + look.span(Role::Faint, comma(index))
    });
    let (mut lines, _) = flow(items, 1, room);
    let goes_on = lines.len() > rows || !list.is_whole;
    lines.resize(lines.len().clamp(1, rows), Line::default());
    if let Some(last) = lines.last_mut().filter(|_| goes_on) {
        last.push_span(look.span(Role::Faint, " …"));
    }
    lines
}

impl TestResult {
    /// Whether the answer does what the exercise wants.
    fn passes(&self) -> Option<bool> {
        if let Some(output) = &self.output {
            return output.passes;
        }
        let outcome = self.outcome.as_ref().filter(|outcome| **outcome != Outcome::Unknown)?;
        Some(self.expected? == (*outcome == Outcome::Accepted))
    }
}

/// How many tests pass, for the pane's title.
pub(super) fn tally(bench: &Workbench, look: Look) -> Line<'static> {
    let passes: Vec<bool> = bench.analysis.tests.iter().filter_map(TestResult::passes).collect();
    match passes.iter().filter(|&&passes| passes).count() {
        _ if passes.is_empty() => Line::default(),
        all if all == passes.len() => look.line(Role::Good, format!("✓ {all}/{all}")),
        passed => look.line(Role::Plain, format!("✓ {passed}/{}", passes.len())),
    }
}

/// Returns the rows that can be chosen, from the first in sight.
pub(super) fn draw_tests(bench: &Workbench, frame: &mut Frame, area: Rect, focused: bool, look: Look) -> Range<usize> {
    let (tests, lang) = (&bench.tests, look.lang);
    let longest = tests.words().iter().map(|word| look.width(word).max(look.width("ε")) + 1).max().unwrap_or(0);
    let column = longest.max(6).min(usize::from(area.width).saturating_sub(26).max(8));
    let rows = tests.words().iter().enumerate().map(|(index, word)| {
        let result = bench.analysis.tests.get(index).filter(|result| result.word == *word);
        let (sign, remark) = describe(result, bench.analysis.first_outputs.is_some(), look);
        let role =
            if focused && index == tests.selected && tests.input.is_none() { Role::Selected } else { Role::Strong };
        let word = look.span(role, look.pad(if word.is_empty() { "ε" } else { word }, column));
        Line::from(vec![look.span(sign.0, sign.1), word, look.span(remark.0, format!(" {}", remark.1))])
    });
    let invitation = match focused {
        true => tr!(lang, "tui-tests-type"),
        false => tr!(lang, "tui-tests-add", key = Command::NextPane.key_name(lang)),
    };
    let lines = rows.chain([look.line(Role::Faint, format!("+ {invitation}"))]).collect();
    if focused {
        tests.scroll.reveal(tests.selected, area.height);
    } else if let Some(failing) = bench.analysis.tests.iter().position(|result| result.passes() == Some(false))
        && !tests.is_scrolled
    {
        tests.scroll.reveal(failing, area.height);
    }
    let first = tests.scroll.draw(frame, area, lines, look);
    if focused && !area.is_empty() {
        let field = Rect::new(area.x + 2, area.y + cells(tests.selected.saturating_sub(first)), cells(column), 1);
        match &tests.input {
            Some(input) => {
                frame.render_widget(Clear, field);
                input.draw(frame, field, "ε", true, look);
            }
            None => frame.set_cursor_position(field.as_position()),
        }
    }
    first..tests.words().len() + 1
}

fn describe(result: Option<&TestResult>, is_transducer: bool, look: Look) -> ((Role, &'static str), (Role, String)) {
    let lang = look.lang;
    let Some(result) = result else { return ((Role::Faint, "· "), (Role::Faint, String::new())) };
    if let Some(output) = &result.output {
        let sign = match output.passes {
            Some(true) => (Role::Good, "✓ "),
            Some(false) => (Role::Bad, "✗ "),
            None => (Role::Faint, "· "),
        };
        return (sign, (Role::Plain, describe_output(output, is_transducer, lang)));
    }
    let outcome = match &result.outcome {
        Some(Outcome::Accepted) => tr!(lang, "tui-tests-accepted"),
        Some(Outcome::Rejected(_)) => tr!(lang, "tui-tests-rejected"),
        Some(Outcome::Unknown) => tr!(lang, "tui-tests-unknown"),
        None => String::new(),
    };
    match (result.passes(), result.expected) {
        (Some(true), _) => ((Role::Good, "✓ "), (Role::Plain, outcome)),
        (Some(false), Some(true)) => ((Role::Bad, "✗ "), (Role::Plain, tr!(lang, "tui-tests-wrongly-rejected"))),
        (Some(false), _) => ((Role::Bad, "✗ "), (Role::Plain, tr!(lang, "tui-tests-wrongly-accepted"))),
        (None, Some(true)) if outcome.is_empty() => {
            ((Role::Faint, "· "), (Role::Faint, tr!(lang, "tui-tests-to-accept")))
        }
        (None, Some(false)) if outcome.is_empty() => {
            ((Role::Faint, "· "), (Role::Faint, tr!(lang, "tui-tests-to-reject")))
        }
        (None, _) => ((Role::Faint, "· "), (Role::Plain, outcome)),
    }
}

fn describe_output(output: &Output, is_transducer: bool, lang: Lang) -> String {
    let tape = clip(output.tape.as_deref().unwrap_or_default(), WIDEST_OUTPUT);
    let ending = match output.ending {
        Ending::Accepted if is_transducer || output.wanted.is_some() => format!("→ {tape}"),
        Ending::Accepted => format!("{} → {tape}", tr!(lang, "tui-tests-accepted")),
        Ending::Rejected => tr!(lang, "tui-tests-rejected"),
        Ending::NoRule if is_transducer => format!("{} → {tape}", tr!(lang, "tui-tests-no-rule")),
        Ending::NoRule => tr!(lang, "tui-tests-no-rule"),
        Ending::Hung => tr!(lang, "tui-tests-hangs"),
        Ending::Endless(_) => tr!(lang, "tui-tests-endless"),
        Ending::OutOfSteps | Ending::Exhausted => tr!(lang, "tui-tests-running"),
    };
    match output.wanted.as_ref().filter(|&wanted| output.passes == Some(false) && output.tape.as_ref() != Some(wanted))
    {
        Some(wanted) => format!("{ending}, {}", tr!(lang, "tui-tests-wanted", output = clip(wanted, WIDEST_OUTPUT))),
        None => ending,
    }
}
