//! Draws the panes beside the editor, and the tabs of those that take turns.

use ratatui::Frame;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use super::arrange::Panes;
use super::{Workbench, diagram, words};
use crate::locale::{Lang, tr};
use crate::notation::Kind;
use crate::tui::app::App;
use crate::tui::command::Place;
use crate::tui::debugger::{Run, figure};
use crate::tui::mouse::{List, Target};
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Look, cells, padded};

/// In the order in which Tab leads from one to the next.
const TABS: [Place; 3] = [Place::Diagram, Place::Tests, Place::Table];

impl Workbench {
    pub(super) fn has_facts(&self) -> bool {
        matches!(self.kind(), Kind::Grammar | Kind::Pda | Kind::Set)
    }
}

pub(super) fn draw(bench: &Workbench, frame: &mut Frame, panes: &Panes, app: &App) {
    let (look, lang, focus) = (app.look, app.look.lang, app.place());
    let framed = |frame: &mut Frame, area: Rect, place: Place, aside: Line<'static>| {
        app.hits.add(area, Target::Pane(place));
        match panes.tab == Some(place) {
            true => draw_tabbed(bench, frame, area, place, aside, focus == place, app),
            false => {
                let title = title(bench, place, lang);
                let fits = look.width(&title) + aside.width() + 7 <= area.width.into();
                look.pane(frame, area, &title, if fits { aside } else { Line::default() }, focus == place)
            }
        }
    };
    if !panes.diagram.is_empty() {
        let inside = framed(frame, panes.diagram, Place::Diagram, Line::default());
        diagram::view::draw(bench, frame, panes.diagram, inside, look);
    }
    if let Some(open) = bench.debugger.as_ref().filter(|_| !panes.figure.is_empty()) {
        app.hits.add(panes.figure, Target::Pane(Place::Picture));
        figure::draw_beside(open, frame, panes.figure, look);
    }
    if !panes.note.is_empty() {
        let (note, area) = (bench.diagram_refusal(lang), padded(panes.note));
        widgets::draw(frame, area, look.paragraph(Role::Caution, &note, area.width.into()));
    }
    if !panes.table.is_empty() {
        let inside = padded(framed(frame, panes.table, Place::Table, table_legend(bench, look)));
        draw_table(bench, frame, inside, focus == Place::Table, look);
    }
    // Of two panes that share an edge, the lower one writes its title there.
    let first_words = |frame: &mut Frame| {
        let title = tr!(lang, "tui-pane-first-words");
        let inside = padded(look.pane(frame, panes.first_words, &title, Line::default(), false));
        words::draw_first_words(bench, frame, inside, look);
    };
    if !panes.first_words.is_empty() && panes.first_words.y <= panes.tests.y {
        first_words(frame);
    }
    if !panes.tests.is_empty() {
        let tally = if panes.tab == Some(Place::Tests) { Line::default() } else { words::tally(bench, look) };
        let inside = padded(framed(frame, panes.tests, Place::Tests, tally));
        let rows = words::draw_tests(bench, frame, inside, focus == Place::Tests, look);
        app.hits.add_rows(inside, List::Tests, rows);
    }
    if !panes.first_words.is_empty() && panes.first_words.y > panes.tests.y {
        first_words(frame);
    }
}

fn title(bench: &Workbench, place: Place, lang: Lang) -> String {
    match place {
        Place::Diagram if bench.kind() == Kind::Regex => tr!(lang, "tui-pane-its-automaton"),
        Place::Diagram => tr!(lang, "pane-diagram"),
        Place::Tests => tr!(lang, "tui-pane-tests"),
        _ if bench.has_facts() => tr!(lang, "tui-pane-facts"),
        _ => tr!(lang, "tui-pane-table"),
    }
}

/// A frame with the tabs in its upper edge, and `aside` in its lower one. Returns the area inside it.
fn draw_tabbed(
    bench: &Workbench,
    frame: &mut Frame,
    area: Rect,
    front: Place,
    aside: Line<'static>,
    focused: bool,
    app: &App,
) -> Rect {
    let look = app.look;
    let inside = look.pane(frame, area, "", Line::default(), focused);
    let tab = |place: Place, with_tally: bool| {
        let name = title(bench, place, look.lang);
        let mut line = match (place == front, focused) {
            (true, true) => look.line(Role::FocusedTitle, format!(" {name} ")),
            (true, false) => look.line(Role::Strong, format!("[{name}]")),
            (false, _) => look.line(Role::Faint, format!(" {name} ")),
        };
        let tally = words::tally(bench, look);
        if with_tally && place == Place::Tests && tally.width() > 0 {
            line.extend(tally.spans.into_iter().chain([look.span(Role::Plain, " ")]));
        }
        (place, line.style(Style::reset()))
    };
    let rows = [true, false].map(|with_tally| TABS.map(|place| tab(place, with_tally)).to_vec());
    let fits =
        |row: &Vec<(Place, Line)>| row.iter().map(|(_, line)| line.width()).sum::<usize>() <= inside.width.into();
    let mut edge = Rect { y: area.y, height: 1, ..inside };
    for (place, line) in rows.into_iter().find(fits).unwrap_or_else(|| vec![tab(front, true)]) {
        let width = cells(line.width()).min(edge.width);
        app.hits.add(Rect { width, ..edge }, Target::Pane(place));
        frame.render_widget(line, Rect { width, ..edge });
        (edge.x, edge.width) = (edge.x + width, edge.width - width);
    }
    if aside.width() > 0 {
        let blank = || look.span(Role::Plain, " ");
        let aside = Line::from_iter([blank()].into_iter().chain(aside.spans).chain([blank()]));
        let edge = Rect::new(inside.x, inside.bottom(), cells(aside.width()).min(inside.width), 1);
        frame.render_widget(aside.style(Style::reset()), edge);
    }
    inside
}

fn table_legend(bench: &Workbench, look: Look) -> Line<'static> {
    let legend = match bench.kind() {
        Kind::Regex | Kind::Grammar | Kind::Pda | Kind::Set => return Line::default(),
        Kind::Mealy | Kind::Moore => tr!(look.lang, "transducer-table-legend"),
        _ if bench.is_machine() => tr!(look.lang, "tui-table-tm-legend"),
        _ => tr!(look.lang, "tui-table-legend"),
    };
    look.line(Role::Faint, legend)
}

fn draw_table(bench: &Workbench, frame: &mut Frame, area: Rect, focused: bool, look: Look) {
    let facts = bench.analysis.facts.as_ref();
    if bench.has_facts() {
        let lines = facts.map(|facts| facts.lines(area.width.into(), area.height.into(), focused, look));
        bench.table_scroll.rows.draw(frame, area, lines.unwrap_or_default(), look);
    } else if let Some(table) = &bench.analysis.table {
        let facts = facts.map(|facts| facts.lines(area.width.into(), 0, true, look));
        let current = bench.run().and_then(Run::state).map(|state| (state, !focused));
        table.draw(frame, area, &bench.table_scroll, current, facts.unwrap_or_default(), look);
    }
}
