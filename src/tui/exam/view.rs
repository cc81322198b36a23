//! Draws an exam's list of tasks, beside the selected one's text or its feedback.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;

use super::{Exam, Task};
use crate::exercise::Exercise;
use crate::locale::{Lang, tr};
use crate::report::study as words;
use crate::tui::app::App;
use crate::tui::attempt::{messages, task};
use crate::tui::command::{Command, Place};
use crate::tui::mouse::{List, Target};
use crate::tui::study::view::{entry, halves};
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Lines, Look, cells, padded};

pub fn draw(app: &App, exam: &Exam, frame: &mut Frame, area: Rect) {
    let (look, lang) = (app.look, app.look.lang);
    app.hits.add(area, Target::Pane(Place::Exam));
    let [header, body] = Layout::vertical([Constraint::Length(1), Constraint::Fill(1)]).areas(area);
    widgets::draw_header(
        frame,
        header,
        look.line(Role::Heading, words::exam_title(lang, &exam.paper)),
        clock(exam, look),
    );

    let [left, right] = halves(body);
    let list = padded(look.pane(frame, left, &tr!(lang, "exam-tasks"), Line::default(), app.overlay.is_none()));
    let width = usize::from(list.width);
    let row = |(index, task): (usize, &Task)| {
        let title = format!("{} {}", index + 1, task.exercise.title.get(lang));
        entry(&title, standing(task, look), index == exam.selected, width, look)
    };
    let mut lines: Lines = exam.tasks.iter().enumerate().map(row).collect();
    let count = lines.len();
    lines.push(Line::default());
    if exam.is_running() {
        lines.extend([
            entry(&tr!(lang, "exam-hand-in"), Line::default(), exam.selected == count, width, look),
            Line::default(),
        ]);
        lines.extend(look.paragraph(Role::Plain, &words::exam_size(lang, &exam.paper, exam.points()), width));
        let advice = tr!(lang, "exam-advice", next = Command::NextExercise.key_name(lang));
        lines.extend(look.paragraph(Role::Faint, &advice, width));
    } else {
        lines.extend(total(exam, width, look));
    }
    widgets::draw(frame, list, lines);
    app.hits.add_rows(list, List::Study, (0..count).map(Some).chain([None, exam.is_running().then_some(count)]));

    let title = if exam.is_running() { tr!(lang, "tui-pane-task") } else { tr!(lang, "tui-pane-result") };
    let inside = padded(look.pane(frame, right, &title, Line::default(), false));
    let (page, offers) = page(exam, inside.width.into(), look);
    let room = inside.height.saturating_sub(cells(offers.len() + 1));
    let heights = [cells(page.len()).min(room), 1, cells(offers.len())].map(Constraint::Length);
    let [text, _, below] = Layout::vertical(heights).areas(inside);
    if page.len() > room.into() {
        look.legend(frame, right, [("←→", tr!(lang, "tui-footer-scroll"))]);
    }
    exam.scroll.draw(frame, text, page, look);
    widgets::draw(frame, below, offers);
}

/// The first row of a task's screen while the exam runs.
pub fn draw_header(exam: &Exam, exercise: &Exercise, frame: &mut Frame, area: Rect, look: Look) {
    let place = tr!(look.lang, "exam-task", number = exam.selected + 1, count = exam.tasks.len());
    let left = look.span(Role::Faint, format!("{place} › ")) + look.span(Role::Heading, exercise.title.get(look.lang));
    widgets::draw_header(frame, area, left, clock(exam, look));
}

/// What is asked before handing in.
pub fn question(exam: &Exam, lang: Lang) -> String {
    tr!(lang, "exam-question", open = exam.tasks.iter().filter(|task| !task.is_answered()).count())
}

fn clock(exam: &Exam, look: Look) -> Line<'static> {
    let (spent, minutes) = (exam.sitting().map_or(0, |sitting| sitting.minutes()), exam.paper.minutes());
    let role = if usize::try_from(spent).is_ok_and(|spent| spent <= minutes) { Role::Plain } else { Role::Caution };
    look.line(role, tr!(look.lang, "exam-clock", spent = spent, minutes = minutes))
}

fn standing(task: &Task, look: Look) -> Line<'static> {
    let all = words::points(look.lang, task.exercise.points);
    let ((role, sign), points) = match &task.grade {
        Some(grade) => {
            let earned = grade.score.map_or("?".into(), |score| words::points(look.lang, score));
            (messages::verdict_sign(grade.verdict), format!("{earned:>3}/{all}"))
        }
        None if task.is_answered() => ((Role::Plain, "◐"), all),
        None => ((Role::Faint, "○"), all),
    };
    look.span(role, format!(" {sign} ")) + look.span(Role::Plain, points)
}

fn total(exam: &Exam, width: usize, look: Look) -> Lines {
    let lang = look.lang;
    let Some(score) = exam.score() else { return vec![look.line(Role::Faint, tr!(lang, "tui-grade-waiting"))] };
    let mut lines = look.paragraph(Role::Heading, &tr!(lang, "exam-total", score = words::score(lang, score)), width);
    if exam.tasks.iter().any(|task| task.grade.as_ref().is_some_and(|grade| grade.score.is_none())) {
        lines.extend(look.paragraph(Role::Caution, &tr!(lang, "exam-undecided"), width));
    }
    lines
}

/// The page on the selected row, and the keys that lead on from it.
fn page(exam: &Exam, width: usize, look: Look) -> (Lines, Lines) {
    let lang = look.lang;
    let Some(task) = exam.tasks.get(exam.selected) else {
        let offer = look.offer(Command::Confirm, &tr!(lang, "exam-offer-hand-in"));
        return (look.paragraph(Role::Plain, &tr!(lang, "exam-hand-in-about"), width), vec![offer]);
    };
    let mut lines = look.paragraph(Role::Strong, task.exercise.title.get(lang), width);
    lines.push(Line::default());
    let Some(grade) = &task.grade else {
        lines.extend(task::lines(&task.exercise, width, look));
        return (lines, vec![look.offer(Command::Confirm, &tr!(lang, "tui-home-open"))]);
    };
    if exam.answer(exam.selected).trim().is_empty() {
        lines.extend(look.paragraph(Role::Plain, &tr!(lang, "exam-unanswered"), width));
    } else {
        lines.extend(messages::headline(grade, messages::verdict_sign(grade.verdict), width, look));
        lines.extend(messages::feedback(grade, width, look));
    }
    let answer = look.offer(Command::Confirm, &tr!(lang, "exam-offer-answer"));
    (lines, vec![answer, look.offer(Command::Solution, &tr!(lang, "tui-offer-solution"))])
}
