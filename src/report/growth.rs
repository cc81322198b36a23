//! A machine's measured worst case per input length, as a bar chart in text.

use crate::exercise::{Grade, Growth};
use crate::locale::{Lang, tr};

const MAX_ROWS: usize = 10;

/// The input's length, what the worst run used, and what it may use.
type Row = (usize, u64, Option<u64>);

/// Lines of at most `width` columns, if the numbers fit: a chart for each bound, or else for steps.
pub fn growth_plot(lang: Lang, grade: &Grade, width: usize) -> Vec<String> {
    let growth = grade.trial.as_ref().map_or(&[][..], |trial| &trial.growth);
    let rows = |row: fn(&Growth) -> Row| growth.iter().map(row).collect::<Vec<_>>();
    let (steps, cells) =
        (rows(|row| (row.n, row.steps, row.step_bound)), rows(|row| (row.n, row.cells, row.cell_bound)));
    let is_bounded = |rows: &[Row]| rows.iter().any(|row| row.2.is_some());
    let mut lines = Vec::new();
    if growth.len() > 1 && (is_bounded(&steps) || !is_bounded(&cells)) {
        lines.extend(chart(lang, tr!(lang, "trial-plot-steps"), &steps, width));
    }
    if growth.len() > 1 && is_bounded(&cells) {
        lines.extend(chart(lang, tr!(lang, "trial-plot-cells"), &cells, width));
    }
    lines
}

/// Lengths at even distances, so that the bars show the curve's shape, and the first that breaks the
/// bound. Where the tests thin out, a length may have had only cheap inputs, so the worst is taken.
fn spread(rows: &[Row]) -> Vec<Row> {
    let stride = rows.last().map_or(0, |row| row.0) / MAX_ROWS + 1;
    let groups = rows.chunk_by(|one, other| one.0 / stride == other.0 / stride);
    let mut picked: Vec<Row> = groups.filter_map(|group| group.iter().copied().max_by_key(|row| row.1)).collect();
    picked.extend(rows.iter().find(|(_, used, bound)| bound.is_some_and(|bound| *used > bound)));
    picked.sort();
    picked.dedup();
    picked
}

fn chart(lang: Lang, title: String, rows: &[Row], width: usize) -> Vec<String> {
    let rows = spread(rows);
    let limit = if rows.iter().any(|row| row.2.is_some()) { tr!(lang, "trial-plot-limit") } else { String::new() };
    let mut table = vec![["n".to_owned(), title, limit]];
    let number = |value: Option<u64>| value.map(|value| value.to_string()).unwrap_or_default();
    table.extend(rows.iter().map(|&(n, used, bound)| [n.to_string(), used.to_string(), number(bound)]));
    let [a, b, c] = [0, 1, 2].map(|column| table.iter().map(|row| row[column].chars().count()).max().unwrap_or(0));
    let room = width.saturating_sub(a + b + c + 5) as u128;
    let most = rows.iter().map(|row| row.1).max().unwrap_or(0).max(1);
    let scaled = |value: u64| (u128::from(value) * room).div_ceil(most.into()) as usize;
    let bars = rows.iter().map(|&(_, used, bound)| match bound.filter(|&bound| used > bound) {
        // The part beyond the bound never rounds away.
        Some(bound) if room > 0 => {
            let within = scaled(bound).min(scaled(used) - 1);
            "█".repeat(within) + &"▒".repeat(scaled(used) - within)
        }
        _ => "█".repeat(scaled(used)),
    });
    let lines = table.iter().zip(std::iter::once(String::new()).chain(bars));
    lines
        .map(|([n, used, bound], bar)| format!("{n:>a$}  {used:>b$}  {bound:>c$} {bar}").trim_end().to_owned())
        .collect()
}
