//! Sets a table. Its columns fit their values, and those that find no room scroll past the labels.

use std::ops::Range;

use ratatui::text::{Line, Span};

use super::layout::Layout;
use super::paper::Entry;
use crate::exercise::worksheet::Row;
use crate::locale::Phrase;
use crate::tui::theme::Role;

/// The rule and the sign before each value.
const LEAD: usize = 2;
/// An empty column is within these bounds, as the room allows, so that typing seldom moves the others.
const NARROWEST: usize = 3;
const ROOMIEST: usize = 14;
/// Where room is short, a column gets no more than this unless it has the cursor.
const CRAMPED: usize = 20;

impl<'a> Layout<'a> {
    pub(super) fn grid(&mut self, head: &[Phrase], rows: &[Row], entries: &[(usize, &'a Entry)]) {
        let (look, lang) = (self.look, self.look.lang);
        let heading = |column: usize| head.get(column).map(|text| text.say(lang)).unwrap_or_default();
        let labels: Vec<String> = rows.iter().map(|row| row.label.say(lang)).collect();
        let label_width = labels.iter().chain([&heading(0)]).map(|label| look.width(label)).max().unwrap_or(0);
        let label_width = label_width.min(self.width / 2);
        // One cell on each side is for the arrows that tell of further columns.
        let room = self.width.saturating_sub(label_width + 2);
        let count = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let selected = entries.iter().find(|&&(number, _)| self.is_selected(number)).map(|(_, entry)| entry);
        let mut needs: Vec<usize> = (1..=count).map(|column| look.width(&heading(column)) + 1).collect();
        for &(number, entry) in entries {
            needs[entry.column] = needs[entry.column].max(look.width(self.text(number, entry)) + 1);
        }
        let widths = widths(&needs, room, selected.map(|entry| entry.column));
        let shown = match selected {
            Some(entry) => window(&widths, room, self.first_column, entry.column),
            None => window(&widths, room, 0, 0),
        };
        self.first_column = selected.map_or(self.first_column, |_| shown.start);
        self.is_cut |= shown.len() < count;

        let arrow = |is_more: bool, sign| if is_more { look.span(Role::Key, sign) } else { Span::raw(" ") };
        let role = |is_current: bool| if is_current { Role::Heading } else { Role::Strong };
        let start = self.lines.len();
        let mut line = look.span(Role::Strong, look.pad(&heading(0), label_width)) + arrow(shown.start > 0, "◀");
        for column in shown.clone() {
            let is_current = selected.is_some_and(|entry| entry.column == column);
            let text = look.pad(&heading(column + 1), widths[column]);
            line.spans.extend([look.span(Role::Border, "│ "), look.span(role(is_current), text)]);
        }
        self.lines.push(line + arrow(shown.end < count, "▶"));
        for (row, label) in labels.iter().enumerate() {
            let is_current = selected.is_some_and(|entry| entry.row == row);
            let mut line: Line = look.span(role(is_current), look.pad(label, label_width)) + Span::raw(" ");
            let find = |column| {
                let found = entries.binary_search_by_key(&(row, column), |(_, entry)| (entry.row, entry.column));
                found.ok().map(|at| entries[at])
            };
            for column in shown.clone() {
                let Some((number, entry)) = find(column) else {
                    // A triangle keeps its shape: only an edge of a cell or of the labels gets a rule.
                    let is_edge = column == shown.start || find(column - 1).is_some();
                    let rule = if is_edge { "│" } else { "" };
                    line.push_span(look.span(Role::Border, look.pad(rule, LEAD + widths[column])));
                    continue;
                };
                line.push_span(look.span(Role::Border, "│"));
                self.field(&mut line, number, entry, widths[column]);
            }
            self.lines.push(line);
        }
        self.tables.push(start..self.lines.len());
    }
}

/// Each column gets what it `needs`, and of what `room` is left as much as makes it roomy.
fn widths(needs: &[usize], room: usize, selected: Option<usize>) -> Vec<usize> {
    let total = |least: usize| needs.iter().map(|&need| need.max(least) + LEAD).sum::<usize>();
    let fitting = (NARROWEST..=ROOMIEST).rev().find(|&least| total(least) <= room);
    let width = |(column, &need): (usize, &usize)| match fitting {
        Some(least) => need.max(least),
        None if selected == Some(column) => need.max(NARROWEST).min(room.saturating_sub(LEAD)),
        None => need.clamp(NARROWEST, CRAMPED).min(room.saturating_sub(LEAD)),
    };
    needs.iter().enumerate().map(width).collect()
}

/// The columns in sight: as near to starting at `first` as holds `selected`.
fn window(widths: &[usize], room: usize, first: usize, selected: usize) -> Range<usize> {
    let fits = |columns: Range<usize>| widths[columns].iter().map(|width| width + LEAD).sum::<usize>() <= room;
    let count = widths.len();
    let latest = (0..count).find(|&start| fits(start..count)).unwrap_or(selected);
    let start = (first.min(latest)..selected).find(|&start| fits(start..selected + 1)).unwrap_or(selected);
    start
        ..(start..count)
            .take_while(|&last| last == start || fits(start..last + 1))
            .last()
            .map_or(start, |last| last + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_window_holds_the_cursor_and_moves_as_little_as_it_can() {
        let widths = [8; 6];
        assert_eq!(window(&widths, 30, 0, 2), 0..3);
        assert_eq!(window(&widths, 30, 0, 3), 1..4);
        assert_eq!(window(&widths, 30, 3, 4), 3..6);
        assert_eq!(window(&widths, 30, 3, 1), 1..4);
        assert_eq!(window(&widths, 60, 3, 5), 0..6);
        assert_eq!(window(&[], 30, 0, 0), 0..0);
    }

    #[test]
    fn columns_share_the_room_and_the_cursor_s_comes_first() {
        assert_eq!(widths(&[2, 12], 24, None), [8, 12]);
        assert_eq!(widths(&[50, 50, 1], 40, Some(1)), [20, 38, 3]);
    }
}
