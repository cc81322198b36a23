//! Draws the course by chapter, or the kinds of drill, beside the task of what is selected.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Margin, Rect};
use ratatui::text::Line;

use super::{Entry, Home, Progress, drills};
use crate::locale::{self, tr};
use crate::tui::attempt::task;
use crate::tui::command::{Command, Motion};
use crate::tui::lesson;
use crate::tui::mouse::{Hits, List, Target};
use crate::tui::study::Tab;
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Lines, Look, cells, padded};

const BAR_CELLS: usize = 12;

pub fn draw(home: &Home, frame: &mut Frame, area: Rect, focused: bool, look: Look, hits: &Hits) {
    let lang = look.lang;
    hits.add(area, Target::Pane(home.place()));
    let [header, body] = Layout::vertical([Constraint::Length(1), Constraint::Fill(1)]).areas(area);
    let name =
        look.span(Role::Heading, "Nerode") + look.span(Role::Plain, format!("  {}", tr!(lang, "tui-home-motto")));
    widgets::draw_header(frame, header, name, progress_bar(home, look));

    let list_width = (area.width * 11 / 20).min(64);
    let [left, right] = Layout::horizontal([Constraint::Length(list_width), Constraint::Fill(1)]).areas(body);
    let mut titles = [tr!(lang, "tui-home-exercises"), tr!(lang, "tui-drills")];
    titles.rotate_left(home.shows_drills.into());
    let other = look.offer(Command::OtherList, &titles[1]);
    let corner = cells(other.width() + 4).min(left.width);
    hits.add(Rect { x: left.right() - corner, width: corner, height: 1, ..left }, Target::Button(Command::OtherList));
    let inside = padded(look.pane(frame, left, &titles[0], other, focused));
    let study = Command::Study(Tab::Topics);
    look.legend(frame, left, [(study.key_name(lang), tr!(lang, "study-home"))]);
    hits.add(left.rows().next_back().unwrap_or_default(), Target::Button(study));
    let heights = [1, u16::from(home.shows_drills), 1].map(Constraint::Length);
    let [search, levels, _, list] = Layout::vertical(heights.into_iter().chain([Constraint::Fill(1)])).areas(inside);
    if home.shows_drills {
        let (line, own) = (home.drills.levels(look), home.drills.level as isize);
        let shift = |level: isize| Target::Button(Command::Move(Motion::Sideways(level - own)));
        hits.add_across(levels, 0, line.spans.iter().zip(0..).map(|(span, level)| (span.width(), shift(level))));
        frame.render_widget(line, levels);
    }
    let label = look.span(Role::Faint, format!("{} ", tr!(lang, "tui-home-search")));
    let [before, field] =
        Layout::horizontal([Constraint::Length(cells(label.width())), Constraint::Fill(1)]).areas(search);
    frame.render_widget(label, before);
    home.search.draw(frame, field, &tr!(lang, "tui-home-search-placeholder"), focused, look);

    let (entries, kinds) = (home.entries(), drills::matching(&home.search));
    let (lines, entry_rows) = match home.shows_drills {
        true => home.drills.rows(&kinds, home.selected, list.width.into(), look),
        false => rows(home, &entries, list.width.into(), look),
    };
    let entry_at = |row: usize| entry_rows.binary_search(&row).ok();
    let row = entry_rows.get(home.selected).copied().unwrap_or(0);
    // The chapter's heading comes into sight with its first exercise.
    if entry_at(row.saturating_sub(1)).is_none() {
        home.scroll.reveal(row.saturating_sub(1), list.height);
    }
    home.scroll.reveal(row, list.height);
    let first = home.scroll.draw(frame, list, lines, look);
    hits.add_rows(list, List::Course, (first..).map(entry_at));

    let inside = look.pane(frame, right, &tr!(lang, "tui-pane-task"), Line::default(), false).inner(Margin::new(1, 0));
    let lines = match home.shows_drills {
        true => {
            kinds.get(home.selected).map(|&kind| home.drills.preview(kind, &home.course, inside.width.into(), look))
        }
        false => entries.get(home.selected).map(|entry| preview(home, entry, inside.width.into(), look)),
    };
    widgets::draw(frame, inside, lines.unwrap_or_default());
}

pub fn progress_bar(home: &Home, look: Look) -> Line<'static> {
    let (solved, all) = home.tally(home.course.exercises());
    let filled = (solved * BAR_CELLS).div_ceil(all.max(1)).min(BAR_CELLS - usize::from(solved < all));
    Line::from(vec![
        look.span(Role::Good, "━".repeat(filled)),
        look.span(Role::Faint, "┄".repeat(BAR_CELLS - filled)),
        look.span(Role::Plain, format!(" {}", tr!(look.lang, "tui-home-progress", solved = solved, all = all))),
    ])
}

/// The list, and the line of each entry.
fn rows(home: &Home, entries: &[Entry], width: usize, look: Look) -> (Lines, Vec<usize>) {
    let lang = look.lang;
    if entries.is_empty() {
        return (look.paragraph(Role::Plain, &tr!(lang, "tui-home-no-match"), width), Vec::new());
    }
    let (mut lines, mut entry_rows, mut previous) = (Lines::new(), Vec::new(), None);
    for (index, &Entry { chapter, exercise, is_lesson }) in entries.iter().enumerate() {
        if let Some(chapter) = chapter.filter(|chapter| previous.replace(&chapter.id) != Some(&chapter.id)) {
            let (solved, all) = home.tally(&chapter.exercises);
            let tally = look.span(if solved == all { Role::Good } else { Role::Faint }, format!(" {solved}/{all}"));
            lines.extend((index > 0).then(Line::default));
            lines.push(look.span(Role::Heading, look.pad(chapter.title.get(lang), width - tally.width())) + tally);
        }
        let title = exercise.title.get(lang);
        let title =
            if chapter.is_some() { title.clone() } else { tr!(lang, "tui-home-continue", title = title.as_str()) };
        let (title, (role, sign)) = if is_lesson {
            (tr!(lang, "lesson-row"), (Role::Key, "•"))
        } else {
            (title, mark(home.progress(exercise)))
        };
        entry_rows.push(lines.len());
        lines.push(if index == home.selected {
            look.line(Role::Selected, look.pad(&format!("▸ {sign} {title}"), width))
        } else {
            look.span(role, format!("  {sign} ")) + look.span(Role::Plain, look.pad(&title, width - 4))
        });
    }
    (lines, entry_rows)
}

fn mark(progress: Progress) -> (Role, &'static str) {
    match progress {
        Progress::New => (Role::Faint, "○"),
        Progress::Begun => (Role::Caution, "◐"),
        Progress::Solved => (Role::Good, "✓"),
    }
}

fn preview(home: &Home, entry: &Entry, width: usize, look: Look) -> Lines {
    if let Some(chapter) = entry.chapter.filter(|_| entry.is_lesson) {
        return lesson::view::preview(chapter, width, look);
    }
    let (lang, exercise) = (look.lang, entry.exercise);
    let progress = home.progress(exercise);
    let status = match progress {
        Progress::New => tr!(lang, "tui-status-new"),
        Progress::Begun => tr!(lang, "tui-status-begun"),
        Progress::Solved => tr!(lang, "tui-status-solved"),
    };
    let kind = match exercise.answer {
        Some(answer) => locale::text(lang, &format!("tui-kind-{}", answer.name())),
        None => locale::text(lang, &format!("kind-{}", exercise.kind())),
    };
    let kind = match exercise.level {
        Some(level) => format!("{kind} · {}", locale::text(lang, &format!("exercise-level-{}", level.name()))),
        None => kind,
    };
    let mut lines = look.paragraph(Role::Strong, exercise.title.get(lang), width);
    lines.extend(look.bullet(mark(progress), Role::Faint, &format!("{status} · {kind}"), width));
    lines.push(Line::default());
    lines.extend(task::lines(exercise, width, look));
    lines.extend([Line::default(), look.offer(Command::Confirm, &tr!(lang, "tui-home-open"))]);
    lines
}
