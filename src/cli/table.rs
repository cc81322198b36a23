//! Columns of text, aligned by the width that they take on the screen.

use anstyle::Style;
use unicode_width::UnicodeWidthStr;

use super::console::{Console, paint};
use crate::report::sanitize;

/// One very long cell must not push all other rows aside.
const MAX_COLUMN: usize = 60;

pub type Cell = (Style, String);

/// The rows as painted lines.
pub fn align<const N: usize>(console: &Console, rows: &[[Cell; N]]) -> Vec<String> {
    let width = |(_, text): &Cell| console.spell(&sanitize(text)).width();
    let columns: [usize; N] = std::array::from_fn(|column| {
        rows.iter().map(|row| width(&row[column])).filter(|&width| width <= MAX_COLUMN).max().unwrap_or(0)
    });
    let line = |row: &[Cell; N]| {
        let padded = row
            .iter()
            .zip(columns)
            .map(|(cell, column)| paint(cell.0, &cell.1) + &" ".repeat(column.saturating_sub(width(cell)) + 2));
        padded.collect::<String>().trim_end().to_owned()
    };
    rows.iter().map(line).collect()
}
