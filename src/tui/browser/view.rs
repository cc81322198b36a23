//! Draws the results: the verdicts and the commonest mistakes, above the list and the selected submission.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;

use super::{Browser, Filter, Row, detail};
use crate::locale::{Lang, tr};
use crate::report;
use crate::tui::attempt::messages::verdict_sign;
use crate::tui::command::Place;
use crate::tui::mouse::{Hits, List, Target, Wheel};
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Lines, Look, cells, flow, padded};

const WIDEST_LIST: u16 = 64;

pub fn draw(browser: &Browser, frame: &mut Frame, area: Rect, focused: bool, look: Look, hits: &Hits) {
    let tabs = verdicts(browser, look);
    let (verdicts, rows) = flow(tabs.clone(), 1, usize::from(area.width) - 2);
    let mistakes = match browser.groups.len().min(usize::from(area.height / 7)) {
        0 => 0,
        rows => rows + 2,
    };
    let heights = [Constraint::Length(cells(verdicts.len())), Constraint::Length(cells(mistakes)), Constraint::Fill(1)];
    let [header, above, body] = Layout::vertical(heights).areas(area);
    widgets::draw(frame, padded(header), verdicts);
    for (row, line) in padded(header).rows().enumerate() {
        let own = tabs.iter().enumerate().filter(|&(index, _)| rows.get(index) == Some(&row));
        hits.add_across(line, 1, own.map(|(index, tab)| (tab.width(), Target::Row(List::Verdicts, index))));
    }
    if mistakes > 0 {
        draw_mistakes(browser, frame, above, look, hits);
    }
    let list_width = (area.width * 9 / 20).min(WIDEST_LIST);
    let [left, right] = Layout::horizontal([Constraint::Length(list_width), Constraint::Fill(1)]).areas(body);
    draw_list(browser, frame, left, focused, look, hits);
    hits.add(right, Target::Wheel(Wheel::Submission));
    detail::draw(browser, frame, right, look);
}

impl Filter {
    pub(super) fn sign(self) -> (Role, &'static str) {
        match self {
            Self::Verdict(verdict) => verdict_sign(verdict),
            _ => (Role::Faint, "–"),
        }
    }

    pub(super) fn name(self, lang: Lang) -> String {
        match self {
            Self::All => tr!(lang, "tui-results-all"),
            Self::Verdict(verdict) => report::verdict(lang, verdict),
            Self::Missing => tr!(lang, "tui-results-missing"),
            Self::Mistake(index) => tr!(lang, "tui-results-mistake", number = index + 1),
        }
    }
}

impl Row<'_> {
    pub(super) fn score(self) -> String {
        let score = self.entry.grade.score.map_or_else(|| "?".to_owned(), |score| score.to_string());
        format!("{score}/{}", self.exercise.points)
    }
}

fn verdicts(browser: &Browser, look: Look) -> Lines {
    let tabs = browser.verdicts().into_iter().map(|(filter, count)| {
        let text = format!("{} {count}", filter.name(look.lang));
        match filter == browser.filter {
            true => look.line(Role::Selected, format!("[{text}]")),
            false => look.line(Role::Plain, format!(" {text} ")),
        }
    });
    tabs.collect()
}

fn draw_mistakes(browser: &Browser, frame: &mut Frame, area: Rect, look: Look, hits: &Hits) {
    let chosen = if let Filter::Mistake(index) = browser.filter { Some(index) } else { None };
    let place = chosen.map(|index| look.line(Role::Faint, format!("{}/{}", index + 1, browser.groups.len())));
    let title = tr!(look.lang, "tui-results-mistakes");
    let inside = padded(look.pane(frame, area, &title, place.unwrap_or_default(), false));
    browser.group_scroll.reveal(chosen.unwrap_or(0), inside.height);
    let first = browser.group_scroll.draw_rows(frame, inside, browser.groups.len(), look, |index| {
        let (group, exercises) = (&browser.groups[index], &browser.results.exercises);
        let exercise = exercises.get(group.exercise).filter(|_| exercises.len() > 1);
        let exercise = exercise.map(|exercise| format!("{}: ", exercise.id)).unwrap_or_default();
        let text = report::shared_mistake(look.lang, &browser.results, group);
        let (role, sign) = if chosen == Some(index) { (Role::Selected, '▸') } else { (Role::Plain, ' ') };
        let (text, width) = (format!("{sign} {exercise}{text}"), usize::from(inside.width));
        look.line(role, look.pad(&report::clip(&report::sanitize(&text), width), width))
    });
    hits.add(area, Target::Wheel(Wheel::Mistakes));
    hits.add_rows(inside, List::Mistakes, first..browser.groups.len());
}

fn draw_list(browser: &Browser, frame: &mut Frame, area: Rect, focused: bool, look: Look, hits: &Hits) {
    let lang = look.lang;
    let count = browser.listed.len();
    let place = look.line(Role::Faint, format!("{}/{count}", count.min(browser.selected + 1)));
    let inside = padded(look.pane(frame, area, &browser.filter.name(lang), place, focused));
    let [search, list] = Layout::vertical([Constraint::Length(2), Constraint::Fill(1)]).areas(inside);
    let label = look.span(Role::Faint, format!("{} ", tr!(lang, "tui-home-search")));
    let [before, field] =
        Layout::horizontal([Constraint::Length(cells(label.width())), Constraint::Fill(1)]).areas(search);
    frame.render_widget(label, before);
    browser.search.draw(frame, field, &tr!(lang, "tui-home-search-placeholder"), focused, look);
    if count == 0 {
        let lines = look.paragraph(Role::Plain, &tr!(lang, "tui-results-no-match"), list.width.into());
        return widgets::draw(frame, list, lines);
    }
    browser.list_scroll.reveal(browser.selected, list.height);
    let first = browser.list_scroll.draw_rows(frame, list, count, look, |index| {
        let row = browser.row(browser.listed[index]);
        row.map(|row| line(browser, row, index == browser.selected, list.width.into(), look)).unwrap_or_default()
    });
    hits.add(area, Target::Pane(Place::Results));
    hits.add_rows(list, List::Results, first..count);
}

fn line(browser: &Browser, row: Row, is_selected: bool, width: usize, look: Look) -> Line<'static> {
    let column = |text: &str, width: usize| look.pad(&report::sanitize(text), width);
    let score = format!(" {:>6}", row.score());
    let room = width.saturating_sub(4 + score.len());
    let text = match browser.results.exercises.len() {
        1 => column(&row.student.name, room),
        _ => {
            let ids = browser.results.exercises.iter().map(|exercise| exercise.id.len());
            let id = ids.max().unwrap_or(0).min(room * 2 / 5);
            format!("{} {}", column(&row.student.name, room.saturating_sub(id + 1)), column(&row.exercise.id, id))
        }
    };
    let (role, sign) = Filter::of(row.entry).sign();
    match is_selected {
        true => look.line(Role::Selected, format!("▸ {sign} {text}{score}")),
        false => look.span(role, format!("  {sign} ")) + look.span(Role::Plain, text + &score),
    }
}
