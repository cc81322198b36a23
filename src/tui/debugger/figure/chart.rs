//! The CYK chart: a triangle over the word, with a cursor that explains one cell.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::{Canvas, split_below};
use crate::context_free::{self, Cfg, CykChart, Grammar, Letter, Shape, Variable};
use crate::locale::tr;
use crate::notation::{self, Token};
use crate::tui::command::Motion;
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Lines, Look, Scroll, padded};
use crate::words::{Budget, Exhausted, SpelledWord, Symbol};

const LONGEST_WORD: usize = 100;
const WIDEST_CELL: usize = 14;
/// The columns for the lengths at the left.
const MARGIN: usize = 4;

pub struct Chart {
    /// In Chomsky normal form.
    cfg: Cfg,
    is_converted: bool,
    cells: CykChart,
    cell_width: usize,
}

#[derive(Default)]
pub(super) struct Cursor {
    start: usize,
    /// From the top: the cell's part of the word is this much shorter than the word.
    row: usize,
    rows: usize,
}

impl Cursor {
    pub fn top(rows: usize) -> Self {
        Self { start: 0, row: 0, rows }
    }

    pub fn apply(&mut self, motion: Motion) {
        self.row = motion.from(self.row, self.rows);
        let by = if let Motion::Sideways(by) = motion { by } else { 0 };
        self.start = Motion::By(by).from(self.start, self.row + 1);
    }
}

impl Chart {
    pub fn new(cfg: &Cfg, word: &[Symbol], budget: &Budget) -> Result<Self, Exhausted> {
        if word.len() > LONGEST_WORD {
            return Err(Exhausted);
        }
        let is_converted = Grammar::from(cfg).violation(Shape::Cnf).is_some();
        let cfg = if is_converted { context_free::chomsky(cfg, budget)? } else { cfg.clone() };
        let mut chart = Self { cells: context_free::cyk(&cfg, word, budget)?, cfg, is_converted, cell_width: 0 };
        let places = (0..word.len()).flat_map(|start| (1..=word.len() - start).map(move |length| (start, length)));
        let widths = places.map(|(start, length)| chart.names(start, length, ",").width());
        chart.cell_width = widths.max().unwrap_or(0).clamp(3, WIDEST_CELL);
        Ok(chart)
    }

    fn names(&self, start: usize, length: usize, separator: &str) -> String {
        let names = self.cells.cell(start, length).iter().map(|&variable| self.cfg.variables().name(variable));
        names.collect::<Vec<_>>().join(separator)
    }

    fn draw_cells(&self, word: &SpelledWord, canvas: &Canvas, frame: &mut Frame, area: Rect, look: Look) {
        let (size, cursor, step) = (word.len(), &canvas.cell, self.cell_width + 1);
        let [margin, area] =
            Layout::horizontal([Constraint::Length(widgets::cells(MARGIN)), Constraint::Fill(1)]).areas(area);
        let focus = (cursor.start * step..(cursor.start + 1) * step + 1, cursor.row..cursor.row + 2);
        let window = canvas.viewports[0].window(frame, area, (size * step + 1, size + 1), focus, look);
        let starts = window.columns.start.div_ceil(step)..size;
        let part = cursor.start..cursor.start + size - cursor.row;
        for (place, row) in window.rows.clone().enumerate() {
            for start in starts.clone().take_while(|&start| start <= row && start * step < window.columns.end) {
                let (wall, role, text) = match size - row {
                    0 => {
                        let role = if part.contains(&start) { Role::Read } else { Role::Syntax(Token::Symbol) };
                        (" ", role, word.alphabet.name(word.symbols[start]).to_owned())
                    }
                    length => match self.names(start, length, ",") {
                        names if (start, row) == (cursor.start, cursor.row) => ("│", Role::Current, or_dash(names)),
                        names => ("│", if names.is_empty() { Role::Faint } else { Role::Strong }, or_dash(names)),
                    },
                };
                let wall = look.span(Role::Faint, wall);
                let cell = wall.clone() + look.span(role, look.pad(&text, self.cell_width)) + wall;
                window.put(frame, start * step - window.columns.start, place, cell);
            }
            if row < size {
                let label = Rect { y: window.area.y + widgets::cells(place), height: 1, ..margin };
                frame.render_widget(look.span(Role::Faint, format!("{:>3}", size - row)), label);
            }
        }
    }

    fn explanation(&self, word: &SpelledWord, cursor: &Cursor, look: Look) -> String {
        let length = word.len() - cursor.row;
        let part = word.symbols.iter().copied().skip(cursor.start).take(length).collect();
        let part = look.clip(&notation::show_word(&SpelledWord::new(&word.alphabet, part)), 24);
        let (count, names) = (self.cells.cell(cursor.start, length).len(), self.names(cursor.start, length, ", "));
        let cell = tr!(look.lang, "tui-chart-cell", part = part, count = count, variables = look.clip(&names, 40));
        let start = self.cfg.variables().name(self.cfg.start());
        let verdict = match self.cells.cell(0, word.len()).contains(&self.cfg.start()) {
            true => tr!(look.lang, "tui-chart-yes", start = start),
            false => tr!(look.lang, "tui-chart-no", start = start),
        };
        format!("{cell}\n{verdict}")
    }

    /// The rules of the selected cell's variables come first, and stand out.
    fn draw_rules(&self, marked: &[Variable], frame: &mut Frame, area: Rect, look: Look) {
        let cfg = &self.cfg;
        let form = |form: &[Letter]| notation::show_form(cfg.alphabet(), cfg.variables(), form);
        let mut lines = Lines::new();
        let others = cfg.variables().ids().filter(|variable| !marked.contains(variable));
        for variable in marked.iter().copied().chain(others).take(area.height.into()) {
            let bodies: Vec<String> = cfg.rules_of(variable).take(50).map(|(_, rule)| form(&rule.body)).collect();
            let role = if marked.contains(&variable) { Role::Caution } else { Role::Plain };
            let head = look.span(role, format!("{} → ", look.clip(cfg.variables().name(variable), 10)));
            let bar = |index: usize| if index == 0 { "" } else { "| " };
            let items = bodies.iter().enumerate().map(|(index, body)| look.line(role, format!("{}{body}", bar(index))));
            let width = usize::from(area.width).saturating_sub(head.width());
            lines.extend(widgets::hanging(head, widgets::flow(items, 1, width).0));
        }
        Scroll::default().draw(frame, area, lines, look);
    }
}

fn or_dash(names: String) -> String {
    if names.is_empty() { "–".into() } else { names }
}

pub(super) fn draw(
    chart: Option<&Chart>,
    word: &SpelledWord,
    canvas: &Canvas,
    frame: &mut Frame,
    area: Rect,
    look: Look,
) {
    let lang = look.lang;
    let title = tr!(lang, "tui-pane-chart", word = notation::show_word(word));
    let Some(chart) = chart.filter(|_| word.len() > 0) else {
        let text = match chart {
            Some(_) => tr!(lang, "tui-chart-empty-word"),
            None => tr!(lang, "tui-chart-too-large", length = LONGEST_WORD),
        };
        let inside = padded(look.pane(frame, area, &title, Line::default(), true));
        return widgets::draw(frame, inside, look.paragraph(Role::Plain, &text, inside.width.into()));
    };
    let cursor = &canvas.cell;
    let [above, note] = split_below(area, 2);
    let [cells, rules] = Layout::horizontal([Constraint::Fill(2), Constraint::Fill(1)]).areas(above);
    let inside = padded(look.pane(frame, cells, &title, Line::default(), true));
    chart.draw_cells(word, canvas, frame, inside, look);
    let title = if chart.is_converted { tr!(lang, "tui-pane-converted-rules") } else { tr!(lang, "tui-pane-rules") };
    let inside = padded(look.pane(frame, rules, &title, Line::default(), false));
    chart.draw_rules(chart.cells.cell(cursor.start, word.len() - cursor.row), frame, inside, look);
    let text = chart.explanation(word, cursor, look);
    widgets::draw(frame, padded(note), look.paragraph(Role::Plain, &text, usize::from(note.width) - 2));
}
