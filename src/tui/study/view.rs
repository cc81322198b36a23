//! Draws the study screen: its tabs, their list, and beside it more on the selected row.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;

use super::{Row, Study, Tab, pages};
use crate::locale::tr;
use crate::report::study as words;
use crate::study::{Standing, Topic};
use crate::tui::app::App;
use crate::tui::command::{Command, Motion, Place};
use crate::tui::home;
use crate::tui::mouse::{List, Target};
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Lines, Look, padded};

/// A list of this width has room for a bar in each row.
const WIDE: usize = 56;
const BAR_CELLS: usize = 10;

pub fn draw(app: &App, study: &Study, frame: &mut Frame, area: Rect) {
    let (look, lang) = (app.look, app.look.lang);
    app.hits.add(area, Target::Pane(Place::Study));
    let [header, body] = Layout::vertical([Constraint::Length(1), Constraint::Fill(1)]).areas(area);
    let names = [
        tr!(lang, "study-topics"),
        tr!(lang, "study-review-tab", count = study.review.len()),
        tr!(lang, "study-exams"),
    ];
    let tab = |(tab, name): (Tab, &String)| match tab == study.tab {
        true => look.span(Role::Selected, format!("[{name}]")),
        false => look.span(Role::Plain, format!(" {name} ")),
    };
    let tabs: Line = Tab::ALL.into_iter().zip(&names).map(tab).collect();
    let shift = |to: isize| Target::Button(Command::Move(Motion::Sideways(to - study.tab as isize)));
    app.hits.add_across(padded(header), 0, tabs.spans.iter().zip(0..).map(|(span, to)| (span.width(), shift(to))));
    let progress = app.home.as_ref().map(|home| home::view::progress_bar(home, look));
    widgets::draw_header(frame, header, tabs, progress.unwrap_or_default());

    let [left, right] = halves(body);
    let legend = match study.tab {
        Tab::Topics => counts(|standing| pages::mark(standing).1.into(), look),
        _ => Line::default(),
    };
    let list = padded(look.pane(frame, left, &names[study.tab as usize], legend, app.overlay.is_none()));
    let (rows, width) = (study.rows(), usize::from(list.width));
    let (mut lines, mut places) = (Lines::new(), Vec::new());
    for (index, row) in rows.iter().enumerate() {
        if matches!(row, Row::Chapter(0, ..)) {
            lines.extend([Line::default(), look.line(Role::Heading, tr!(lang, "study-only-chapters"))]);
        }
        places.push(lines.len());
        let (title, aside) = parts(row, width, look);
        lines.push(entry(&title, aside, index == study.selected, width, look));
        if let Row::Item(item) = row {
            lines.push(look.line(Role::Faint, look.pad(&format!("    {}", words::reason(lang, item.help)), width)));
        }
    }
    if rows.is_empty() {
        let key = if study.tab == Tab::Review { "study-review-empty" } else { "exam-no-tasks" };
        lines = look.paragraph(Role::Plain, &tr!(lang, key), width);
    }
    if let Some(&line) = places.get(study.selected) {
        study.scroll.reveal(line + usize::from(study.tab == Tab::Review), list.height);
        study.scroll.reveal(line, list.height);
    }
    let first = study.scroll.draw(frame, list, lines, look);
    app.hits.add_rows(list, List::Study, (first..).map(|line| places.binary_search(&line).ok()));

    let inside = padded(look.pane(frame, right, "", Line::default(), false));
    let (mut page, action) = pages::page(study, rows.get(study.selected), inside.width.into(), look);
    if let Some(action) = action {
        page.truncate(usize::from(inside.height).saturating_sub(2));
        page.extend([Line::default(), look.offer(Command::Confirm, &action)]);
    }
    widgets::draw(frame, inside, page);
}

/// The list, and what stands beside it.
pub fn halves(area: Rect) -> [Rect; 2] {
    Layout::horizontal([Constraint::Length((area.width * 11 / 20).min(72)), Constraint::Fill(1)]).areas(area)
}

/// A row of a list, with `aside` at its right end.
pub fn entry(title: &str, aside: Line<'static>, is_selected: bool, width: usize, look: Look) -> Line<'static> {
    let (role, sign) = if is_selected { (Role::Selected, '▸') } else { (Role::Plain, ' ') };
    let title = look.span(role, look.pad(&format!("{sign} {title}"), width.saturating_sub(aside.width())));
    std::iter::once(title).chain(aside.spans).collect()
}

fn parts(row: &Row, width: usize, look: Look) -> (String, Line<'static>) {
    let lang = look.lang;
    match *row {
        Row::Topic(number, topic) => {
            let mut aside = if width >= WIDE { bar(topic, look) } else { Line::default() };
            let count = |standing| Some(topic.count(standing)).filter(|&count| count > 0);
            aside.extend(counts(|standing| count(standing).map_or("·".into(), |count| count.to_string()), look));
            (format!("{:>2} {}", number + 1, topic.chapter.title.get(lang)), aside)
        }
        Row::Item(item) => (item.exercise.title.get(lang).clone(), Line::default()),
        Row::Exam(paper, sitting) => {
            let (role, state) = match (sitting.score, &sitting.answers) {
                (Some([earned, all]), _) => {
                    (Role::Strong, format!("{}/{}", words::points(lang, earned), words::points(lang, all)))
                }
                (None, Some(_)) => (Role::Plain, tr!(lang, "exam-handed-in")),
                (None, None) => (Role::Caution, tr!(lang, "tui-status-begun")),
            };
            (words::exam_title(lang, paper), look.line(role, format!(" {state}")))
        }
        Row::NewExam => (tr!(lang, "study-new-exam"), Line::default()),
        Row::Chapter(_, topic, is_ticked) => {
            (format!("[{}] {}", if is_ticked { 'x' } else { ' ' }, topic.chapter.title.get(lang)), Line::default())
        }
    }
}

/// A column for each standing.
fn counts(text: impl Fn(Standing) -> String, look: Look) -> Line<'static> {
    let column = |standing| look.span(pages::mark(standing).0, format!("{:>3}", look.spell(&text(standing))));
    Standing::ALL.into_iter().map(column).collect()
}

fn bar(topic: &Topic, look: Look) -> Line<'static> {
    let (all, alone) = (topic.chapter.exercises.len().max(1), topic.count(Standing::Solved));
    let [good, solved] = [alone, alone + topic.count(Standing::Helped)].map(|count| count * BAR_CELLS / all);
    Line::from(vec![
        look.span(Role::Good, format!(" {}", "━".repeat(good))),
        look.span(Role::Caution, "─".repeat(solved - good)),
        look.span(Role::Faint, "┄".repeat(BAR_CELLS - solved)),
    ])
}
