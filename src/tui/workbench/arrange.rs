//! Shares the workbench's room among the editor, the diagram and the other live panes.

use ratatui::layout::{Constraint, Layout, Rect, Size, Spacing};
use unicode_width::UnicodeWidthStr;

use super::Workbench;
use crate::notation::Kind;
use crate::tui::command::Place;
use crate::tui::debugger::figure;
use crate::tui::widgets::cells;

/// From this width on, the table has a column of its own.
const WIDE: u16 = 120;
/// An editor this wide, frame included, shows the comments of every starter.
const ROOMY_EDITOR: u16 = 42;
/// What the editor's frame and margin take, with the columns that it keeps ahead of the cursor.
const EDITOR_TRIM: usize = 9;
/// The width of a PDA's stack beside the diagram: two stacks at least.
const STACK_COLUMNS: (u16, u16) = (15, 40);
/// The rows that the other panes need below the diagram: the test words alone, or all of them.
const ROWS_BELOW: (u16, u16) = (5, 8);

/// An empty area is a pane that is not shown.
#[derive(Default)]
pub(super) struct Panes {
    pub editor: Rect,
    pub diagram: Rect,
    /// A run's stack or parse tree.
    pub figure: Rect,
    pub table: Rect,
    pub first_words: Rect,
    pub tests: Rect,
    /// For the note that the diagram is too large.
    pub note: Rect,
    /// The pane that is in front, if the diagram, the words and the table take turns.
    pub tab: Option<Place>,
}

/// `resting_rows` is the height that `area` has while no run and no long message is open. The picture is made for
/// that, so that it stays as it is when they come and go. An automaton is tall and narrow, an expression one long line.
pub(super) fn arrange(bench: &Workbench, area: Rect, resting_rows: u16) -> Panes {
    let is_wide = area.width >= WIDE;
    let lines = cells(bench.source.text.split('\n').count() + 2);
    let (editor, live) = match (bench.kind(), bench.has_states()) {
        (Kind::Regex, false) => {
            let [editor, live] = split_rows(area, lines.max(8).min(area.height * 3 / 5));
            let [first_words, tests] = Layout::horizontal([Constraint::Fill(1); 2]).areas(live);
            return Panes { editor, first_words, tests, ..Panes::default() };
        }
        (Kind::Regex, true) => {
            let rows = lines.min(resting_rows / 4).max(3);
            bench.diagram.offer(inside(area.width, resting_rows.saturating_sub(rows)));
            split_rows(area, rows).into()
        }
        (_, false) => split_columns(area, area.width / 2 - if is_wide { area.width / 12 } else { 0 }).into(),
        (_, true) => {
            let least = least_editor_columns(bench.kind(), area.width);
            bench.diagram.offer(inside(area.width - least, resting_rows));
            split_columns(area, editor_columns(bench, least, area.width)).into()
        }
    };
    let panes = match (bench.shows_diagram(), bench.has_states()) {
        (true, _) => with_diagram(bench, live, resting_rows, is_wide),
        (false, true) => {
            let [note, rest] = split_rows(live, 2);
            Panes { note, ..without_diagram(bench, rest, is_wide) }
        }
        (false, false) => without_diagram(bench, live, is_wide),
    };
    Panes { editor, ..panes }
}

/// The diagram alone, with a PDA's stack beside it.
pub(super) fn enlarged(bench: &Workbench, area: Rect) -> Panes {
    let stack = match has_figure(bench) {
        true => area.width.saturating_sub(cells(bench.diagram.size().0 + 2)).clamp(STACK_COLUMNS.0, STACK_COLUMNS.1),
        false => 0,
    };
    let [diagram, figure] = split_columns(area, area.width.saturating_sub(stack));
    Panes { diagram, figure, ..Panes::default() }
}

/// The size within a frame.
pub(super) fn inside(width: u16, height: u16) -> Size {
    Size::new(width.saturating_sub(2), height.saturating_sub(2))
}

fn least_editor_columns(kind: Kind, width: u16) -> u16 {
    let extra = width.saturating_sub(80);
    match kind {
        Kind::Pda | Kind::Tm => 32 + extra / 4,
        Kind::Flow => ROOMY_EDITOR + extra / 4,
        _ => 26 + extra / 6,
    }
    .min(2 * ROOMY_EDITOR)
}

/// Long lines get what a small picture leaves. The width changes in large steps, so that the panes seldom move.
fn editor_columns(bench: &Workbench, least: u16, width: u16) -> u16 {
    let text = &bench.source.text;
    let is_cramped = text.is_empty() || text.lines().any(|line| line.width() + EDITOR_TRIM > least.into());
    let stack = if has_figure(bench) { STACK_COLUMNS.0 } else { 0 };
    let has_room = |&columns: &u16| bench.diagram.size().0 + usize::from(2 + stack + columns) <= width.into();
    let roomier = [ROOMY_EDITOR, ROOMY_EDITOR - 8].into_iter().find(has_room);
    roomier.filter(|_| is_cramped || bench.diagram.is_too_large()).map_or(least, |columns| columns.max(least))
}

fn has_figure(bench: &Workbench) -> bool {
    bench.debugger.as_ref().is_some_and(figure::has_picture)
}

/// The other panes get the rows that the picture leaves, and are tabs behind it unless they all fit there.
fn with_diagram(bench: &Workbench, area: Rect, resting_rows: u16, is_wide: bool) -> Panes {
    let needed = if is_wide { ROWS_BELOW.1 } else { ROWS_BELOW.0 };
    // A stack needs some height, however flat the picture is.
    let picture = bench.diagram.size().1.max(if has_figure(bench) { 10 } else { 3 });
    let spare = area.height.saturating_sub(cells(picture + 2)).min((resting_rows / 2).max(ROWS_BELOW.1));
    let [above, below] = split_rows(area, area.height - if spare >= needed { spare } else { 0 });
    match bench.focus {
        _ if is_wide && !below.is_empty() => {
            let Panes { diagram, figure, .. } = enlarged(bench, above);
            Panes { diagram, figure, ..side_by_side(bench, below) }
        }
        Place::Table => Panes { table: area, tab: Some(Place::Table), ..Panes::default() },
        Place::Tests => {
            let rows = area.height - first_word_rows(area).saturating_sub(1);
            let [tests, first_words] = if rows < area.height { stack(area, rows) } else { [area, Rect::ZERO] };
            Panes { tests, first_words, tab: Some(Place::Tests), ..Panes::default() }
        }
        _ => {
            // The test words come first.
            let rows = first_word_rows(below);
            let fit = bench.tests.words().len() + 2 + usize::from(rows) <= below.height.into();
            let [first_words, tests] = stack(below, if fit { rows } else { 0 });
            Panes { first_words, tests, tab: Some(Place::Diagram), ..enlarged(bench, above) }
        }
    }
}

/// A run's figure takes the table's place, but makes way for a live pane that has the focus.
fn without_diagram(bench: &Workbench, area: Rect, is_wide: bool) -> Panes {
    let is_pictured = has_figure(bench) && !matches!(bench.focus, Place::Table | Place::Tests);
    let panes = if is_wide {
        side_by_side(bench, area)
    } else if is_pictured || ((bench.has_facts() || bench.is_machine()) && bench.focus == Place::Table) {
        Panes { table: area, ..Panes::default() }
    } else {
        let wanted = match &bench.analysis.table {
            Some(table) if bench.is_machine() => table.height() + usize::from(area.height) / 4,
            Some(table) => table.height(),
            None if bench.has_facts() => usize::MAX,
            None => 0,
        };
        let spare = if area.height >= 12 { 7 } else { 3 };
        let [table, rest] = stack(area, cells(wanted.max(3).saturating_add(2)).min(area.height.saturating_sub(spare)));
        Panes { table, ..words(rest) }
    };
    if is_pictured { Panes { figure: panes.table, table: Rect::ZERO, ..panes } } else { panes }
}

fn side_by_side(bench: &Workbench, area: Rect) -> Panes {
    let wanted = match &bench.analysis.table {
        Some(table) => table.width(),
        None if bench.has_facts() => usize::MAX,
        None => 0,
    };
    let columns = cells(wanted.saturating_add(4)).max(area.width * 2 / 5).min(area.width.saturating_sub(36));
    let [table, rest] = split_columns(area, columns);
    Panes { table, ..words(rest) }
}

fn words(area: Rect) -> Panes {
    let [first_words, tests] = stack(area, first_word_rows(area));
    Panes { first_words, tests, ..Panes::default() }
}

fn first_word_rows(area: Rect) -> u16 {
    match area.height {
        0..7 => 0,
        7..14 => 4,
        14..20 => 6,
        _ => 8,
    }
}

/// Two panes that share an edge, or only the second if the first has no rows.
fn stack(area: Rect, rows: u16) -> [Rect; 2] {
    if rows == 0 {
        return [Rect::ZERO, area];
    }
    Layout::vertical([Constraint::Length(rows), Constraint::Fill(1)]).spacing(Spacing::Overlap(1)).areas(area)
}

fn split_rows(area: Rect, rows: u16) -> [Rect; 2] {
    Layout::vertical([Constraint::Length(rows), Constraint::Fill(1)]).areas(area)
}

fn split_columns(area: Rect, columns: u16) -> [Rect; 2] {
    Layout::horizontal([Constraint::Length(columns), Constraint::Fill(1)]).areas(area)
}
