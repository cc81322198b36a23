//! A Turing machine's run as a picture: the tape across, and time downwards.

use std::ops::RangeInclusive;

use ratatui::Frame;
use ratatui::layout::Rect;
use ratatui::text::Line;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::Sketch;
use crate::locale::tr;
use crate::tui::command::Motion;
use crate::tui::debugger::reel::Reel;
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Look, padded};
use crate::turing::{Picture, PictureRow, TapeSymbol, Tm};
use crate::words::Id;

const ZOOM: u64 = 8;
const WIDEST_STATE: usize = 10;
/// What the header, the frame and the footer take of the window's rows, and the frame of its columns.
const AROUND: usize = 4;
/// These stand for the symbols whose names do not fit one cell.
const SHADES: [char; 8] = ['█', '░', '▓', '▒', '▀', '▄', '▌', '▐'];

pub(in crate::tui::debugger) struct SpaceTime {
    tape: usize,
    steps: RangeInclusive<u64>,
    /// The row nearest to this step is selected.
    cursor: u64,
    pub picture: Option<Picture>,
}

impl SpaceTime {
    pub fn new(reel: &Reel, cursor: u64) -> Self {
        Self { tape: 0, steps: 0..=reel.run().steps, cursor, picture: None }
    }

    pub fn sketch(&self, reel: &Reel, window: Rect) -> Sketch {
        let labels = reel.run().steps.to_string().len() + state_width(reel.tm()) + 2;
        Sketch::SpaceTime {
            timeline: reel.timeline.clone(),
            tape: self.tape,
            steps: self.steps.clone(),
            rows: usize::from(window.height).saturating_sub(AROUND).max(2),
            columns: usize::from(window.width).saturating_sub(AROUND + labels).max(1),
        }
    }

    fn rows(&self) -> &[PictureRow] {
        self.picture.as_ref().map_or(&[], |picture| &picture.rows)
    }

    fn selected(&self) -> usize {
        (0..self.rows().len()).min_by_key(|&row| self.rows()[row].step.abs_diff(self.cursor)).unwrap_or(0)
    }

    pub fn step(&self) -> u64 {
        self.rows().get(self.selected()).map_or(self.cursor, |row| row.step)
    }

    /// Up and down select a row, and scroll at the edge. Sideways zooms. Returns whether a new picture is needed.
    pub fn apply(&mut self, motion: Motion, last: u64) -> bool {
        let (before, rows) = (self.steps.clone(), self.rows().len());
        let mut span = before.end() - before.start();
        let gaps = rows.saturating_sub(1).max(1) as u64;
        self.cursor = match motion {
            Motion::By(by) => match self.selected().checked_add_signed(by).and_then(|row| self.rows().get(row)) {
                Some(row) => row.step,
                None => self.step().saturating_add_signed((by as i64).saturating_mul(span.div_ceil(gaps) as i64)),
            },
            Motion::Sideways(by) => {
                span = if by > 0 { (span / ZOOM).max(gaps) } else { span * ZOOM }.min(last);
                self.step()
            }
        }
        .min(last);
        if span != before.end() - before.start() || !before.contains(&self.cursor) {
            let first = self.cursor.saturating_sub(span / 2).min(last - span);
            self.steps = first..=first + span;
        }
        self.steps != before
    }

    pub fn switch_tape(&mut self, by: isize, tapes: usize) {
        self.tape = Motion::By(by).from(self.tape, tapes);
    }

    pub fn draw(&self, reel: &Reel, frame: &mut Frame, area: Rect, look: Look) {
        let (lang, tm) = (look.lang, reel.tm());
        let title = tr!(lang, "tui-pane-space-time", tapes = tm.tapes, tape = self.tape + 1);
        let scale = self.picture.as_ref().map_or_else(String::new, |picture| {
            let steps = (self.steps.end() - self.steps.start()).div_ceil(picture.rows.len().max(2) as u64 - 1);
            tr!(lang, "tui-space-time-scale", steps = steps.max(1), cells = picture.cells_per_column)
        });
        let inside = padded(look.pane(frame, area, &title, look.line(Role::Plain, scale), true));
        let keys = [
            ("→", tr!(lang, "tui-space-time-closer")),
            ("←", tr!(lang, "tui-space-time-further")),
            ("Enter", tr!(lang, "tui-space-time-go")),
        ];
        look.legend(frame, area, keys.into_iter().chain((tm.tapes > 1).then(|| ("< >", tr!(lang, "tui-run-tape")))));
        let (digits, selected) = (reel.run().steps.to_string().len(), self.selected());
        let rows = self.rows().iter().enumerate().map(|(index, row)| {
            let label = format!("{:>digits$} {}", row.step, look.pad(tm.states.name(row.state), state_width(tm)));
            let label = look.span(if index == selected { Role::Selected } else { Role::Faint }, label);
            let cells = row.symbols.iter().enumerate().map(|(column, &symbol)| {
                let role = if symbol == tm.blank { Role::Faint } else { Role::Plain };
                look.span(if column == row.head { Role::Current } else { role }, glyph(tm, symbol).to_string())
            });
            Line::from_iter([label, " ".into()].into_iter().chain(cells))
        });
        let waiting = self.picture.is_none().then(|| look.line(Role::Faint, tr!(lang, "tui-run-waiting")));
        let hidden = (selected + 1).saturating_sub(inside.height.into());
        widgets::draw(frame, inside, rows.skip(hidden).chain(waiting).collect());
    }
}

fn state_width(tm: &Tm) -> usize {
    tm.states.iter().map(UnicodeWidthStr::width).max().unwrap_or(0).min(WIDEST_STATE)
}

fn glyph(tm: &Tm, symbol: TapeSymbol) -> char {
    let mut name = tm.tape_alphabet.name(symbol).chars();
    match (name.next(), name.next()) {
        _ if symbol == tm.blank => '·',
        (Some(only), None) if only.width() == Some(1) => only,
        _ => SHADES[symbol.index() % SHADES.len()],
    }
}
