//! Every command by name, narrowed down by typing.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};

use crate::locale::tr;
use crate::tui::app::App;
use crate::tui::command::{self, Binding, Command, Motion};
use crate::tui::mouse::List;
use crate::tui::theme::Role;
use crate::tui::widgets::{LineInput, Lines, Scroll};

#[derive(Default)]
pub struct Palette {
    filter: LineInput,
    pub(super) selected: usize,
    scroll: Scroll,
}

impl Palette {
    pub(super) fn edit_filter(&mut self) -> &mut LineInput {
        self.selected = 0;
        &mut self.filter
    }

    /// The commands that match; those that can be used now come first.
    fn entries(&self, app: &App) -> Vec<(&'static Binding, String)> {
        let lang = app.look.lang;
        let mut entries = command::listed(lang, app.browser.is_some());
        entries.retain(|(binding, title)| self.filter.matches(&format!("{title} {}", binding.key_names(lang))));
        entries.retain(|(binding, _)| !matches!(binding.command, Command::Palette | Command::Back));
        entries.sort_by_key(|(binding, _)| !app.offers(binding.command));
        entries
    }

    pub(super) fn apply(&mut self, motion: Motion, app: &App) {
        self.selected = motion.from(self.selected, self.entries(app).len());
    }

    pub fn chosen(&self, app: &App) -> Option<Command> {
        self.entries(app).get(self.selected).map(|(binding, _)| binding.command)
    }

    pub(super) fn draw(&self, app: &App, frame: &mut Frame, area: Rect) {
        let (look, width) = (app.look, usize::from(area.width));
        let [field, list] = Layout::vertical([Constraint::Length(2), Constraint::Fill(1)]).areas(area);
        self.filter.draw(frame, field, &tr!(look.lang, "tui-palette-placeholder"), true, look);
        let rows = self.entries(app).into_iter().enumerate().map(|(index, (binding, title))| {
            let (sign, text, key) = match app.offers(binding.command) {
                _ if index == self.selected => ('▸', Role::Selected, Role::Selected),
                true => (' ', Role::Plain, Role::Key),
                false => ('·', Role::Faint, Role::Faint),
            };
            let keys = look.span(key, format!("{} ", binding.key_names(look.lang)));
            look.span(text, look.pad(&format!("{sign} {title}"), width.saturating_sub(keys.width()))) + keys
        });
        let mut lines: Lines = rows.collect();
        let count = lines.len();
        if lines.is_empty() {
            lines.push(look.line(Role::Plain, tr!(look.lang, "tui-palette-no-match")));
        }
        self.scroll.reveal(self.selected, list.height);
        let first = self.scroll.draw(frame, list, lines, look);
        app.hits.add_rows(list, List::Dialogue, first..count);
    }
}
