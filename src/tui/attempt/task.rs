//! An exercise's task with its requirements, wherever it is shown.

use crate::exercise::Exercise;
use crate::report;
use crate::tui::command::with_current_keys;
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look};

pub fn lines(exercise: &Exercise, width: usize, look: Look) -> Lines {
    let mut lines = statement(exercise, width, look);
    let requirements = report::requirements(look.lang, exercise).join(" ");
    if !requirements.is_empty() {
        lines.extend(look.bullet((Role::Heading, "▪"), Role::Plain, &requirements, width));
    }
    lines
}

/// The task alone.
pub fn statement(exercise: &Exercise, width: usize, look: Look) -> Lines {
    look.paragraph(Role::Plain, &with_current_keys(&reflow(exercise.task.get(look.lang)), look.lang), width)
}

/// Joins the lines of a paragraph, as the file's width is not the screen's. Blank lines, indented
/// ones and list items keep their breaks.
fn reflow(text: &str) -> String {
    let stands_alone = |line: &str| line.is_empty() || line.starts_with([' ', '\t']);
    let mut result = String::new();
    let mut previous = None;
    for line in text.trim_end().lines() {
        let is_item = line.starts_with("- ") || line.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with(". ");
        if let Some(previous) = previous.replace(line) {
            result.push(if stands_alone(previous) || stands_alone(line) || is_item { '\n' } else { ' ' });
        }
        result.push_str(line);
    }
    result
}

#[cfg(test)]
mod tests {
    #[test]
    fn paragraphs_are_joined_and_displays_are_kept() {
        assert_eq!(super::reflow("a\nb\n  p, a -> q\nc\n\nd\n- e\n2. f\n"), "a b\n  p, a -> q\nc\n\nd\n- e\n2. f");
    }
}
