//! The list of themes. The whole screen wears the one under the cursor.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;

use crate::locale::{self, tr};
use crate::report;
use crate::store::settings::Fault;
use crate::tui::command::Motion;
use crate::tui::mouse::{Hits, List};
use crate::tui::theme::{Role, Theme, Themes};
use crate::tui::widgets::{self, Lines, Look, Scroll, cells, flow};

const MOST_ROWS: usize = 8;
const NAME_WIDTH: usize = 19;
/// A blank row, and the sample or the mistake.
const NOTE_ROWS: usize = 5;

pub struct ThemePicker {
    themes: Vec<(String, Result<Theme, Fault>)>,
    pub(super) selected: usize,
    scroll: Scroll,
}

impl ThemePicker {
    pub fn new(themes: &Themes, current: Theme) -> Self {
        let themes: Vec<_> = themes.names().into_iter().map(|name| (name.clone(), themes.load(&name))).collect();
        let selected = themes.iter().position(|(name, _)| name == current.name()).unwrap_or(0);
        Self { themes, selected, scroll: Scroll::default() }
    }

    /// The theme under the cursor, unless its file has a mistake.
    pub fn theme(&self) -> Option<Theme> {
        self.themes.get(self.selected)?.1.as_ref().ok().copied()
    }

    pub(super) fn apply(&mut self, motion: Motion) {
        self.selected = motion.from(self.selected, self.themes.len());
    }

    pub(super) fn height(&self) -> usize {
        self.themes.len().min(MOST_ROWS) + NOTE_ROWS
    }

    pub(super) fn draw(&self, frame: &mut Frame, area: Rect, look: Look, hits: &Hits) {
        let (lang, width) = (look.lang, usize::from(area.width));
        let rows = [Constraint::Fill(1), Constraint::Length(cells(NOTE_ROWS - 1))];
        let [list, note] = Layout::vertical(rows).spacing(1).areas(area);
        let row = |(index, (name, theme)): (usize, &(String, Result<Theme, Fault>))| {
            let about = match theme {
                Ok(_) => locale::lookup(lang, &format!("settings-theme-{name}"), None, &locale::Arguments::new()),
                Err(_) => Some(tr!(lang, "settings-picker-faulty")),
            };
            let (sign, role) = if index == self.selected { ('▸', Role::Selected) } else { (' ', Role::Plain) };
            let text = format!("{sign} {} {}", look.pad(name, NAME_WIDTH - 3), about.unwrap_or_default());
            look.line(role, look.pad(&text, width))
        };
        self.scroll.reveal(self.selected, list.height);
        let first = self.scroll.draw(frame, list, self.themes.iter().enumerate().map(row).collect(), look);
        hits.add_rows(list, List::Dialogue, first..self.themes.len());
        let lines = match self.themes.get(self.selected) {
            Some((_, Err(fault))) => look.paragraph(Role::Bad, &report::settings_fault(lang, fault), width),
            _ => sample(width, look),
        };
        widgets::draw(frame, note, lines);
    }
}

fn sample(width: usize, look: Look) -> Lines {
    let lang = look.lang;
    let items = [
        (Role::Good, tr!(lang, "settings-sample-good")),
        (Role::Bad, tr!(lang, "settings-sample-bad")),
        (Role::Caution, tr!(lang, "settings-sample-caution")),
        (Role::ActiveState, tr!(lang, "settings-sample-active")),
    ];
    let mut lines = flow(items.map(|(role, text)| look.line(role, text)), 3, width).0;
    lines.push(Line::default());
    lines.extend(look.paragraph(Role::Faint, &tr!(lang, "settings-picker-note"), width));
    lines
}
