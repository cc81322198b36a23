//! Exhibits as plain text.

use unicode_width::UnicodeWidthStr;

use crate::explain::{Body, Exhibit};
use crate::locale::{Lang, Phrase};
use crate::notation;

/// Only prose is wrapped to `width`.
pub fn exhibit_lines(lang: Lang, exhibit: &Exhibit, width: usize) -> Vec<String> {
    let prose =
        |text: &Phrase| textwrap::wrap(&text.say(lang), width).into_iter().map(String::from).collect::<Vec<_>>();
    let body = match &exhibit.body {
        Body::Object { model, kind, .. } => notation::print(model, *kind).lines().map(String::from).collect(),
        Body::Table { head, rows, .. } => {
            let said = |row: &Vec<Phrase>| row.iter().map(|cell| cell.say(lang)).collect();
            table(&std::iter::once(head).chain(rows).map(said).collect::<Vec<_>>())
        }
        Body::Lines { lines, .. } => lines.clone(),
        Body::Prose(text) => return exhibit.caption.iter().chain([text]).flat_map(prose).collect(),
    };
    exhibit.caption.iter().flat_map(prose).chain(body.iter().map(|line| format!("  {line}"))).collect()
}

fn table(rows: &[Vec<String>]) -> Vec<String> {
    let width =
        |column: usize| rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.width()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows.iter().map(Vec::len).max().unwrap_or(0)).map(width).collect();
    let padded = |(cell, width): (&String, &usize)| format!("{cell}{}", " ".repeat(width + 2 - cell.width()));
    rows.iter().map(|row| row.iter().zip(&widths).map(padded).collect::<String>().trim_end().to_owned()).collect()
}
