//! An exercise as one text file: the task as comments, and below it the text to edit.

use super::{requirements, sanitize};
use crate::exercise::Exercise;
use crate::locale::Lang;

const COMMENT_WIDTH: usize = 76;

/// `note` ends the comments, and `body` is the starter or an answer.
pub fn form(lang: Lang, exercise: &Exercise, note: &str, body: &str) -> String {
    // A worksheet's body holds its directions already.
    let needs = if exercise.worksheet().is_some() { String::new() } else { requirements(lang, exercise).join(" ") };
    let parts = [exercise.title.get(lang), exercise.task.get(lang).trim_end(), &needs, note];
    let parts: Vec<&str> = parts.into_iter().filter(|part| !part.is_empty()).collect();
    let text = parts.join("\n\n");
    // A task that its author has broken into lines keeps them.
    let lines = text.lines().flat_map(|line| match line.chars().count() <= COMMENT_WIDTH + 4 {
        true => vec![line.into()],
        false => textwrap::wrap(line, COMMENT_WIDTH),
    });
    let comments: String = lines.map(|line| format!("// {}", sanitize(&line)).trim_end().to_owned() + "\n").collect();
    format!("{comments}\n{body}")
}
