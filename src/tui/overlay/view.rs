//! Draws a dialogue in the middle of the screen, which fades behind it.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Margin, Rect};
use ratatui::style::Style;
use ratatui::text::Line;
use ratatui::widgets::Clear;

use super::{Asked, Overlay, Topic, help};
use crate::exercise::Exercise;
use crate::explain::Construction;
use crate::locale::tr;
use crate::tui::app::App;
use crate::tui::attempt::task;
use crate::tui::command::Command;
use crate::tui::exam;
use crate::tui::mouse::Target;
use crate::tui::sheet::Sheet;
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Lines, Look, cells, padded};
use crate::tui::workbench::{Workbench, source};

/// Inside the frame and its padding.
const PAGE_WIDTH: u16 = 76;
const DIALOGUE_WIDTH: u16 = 58;
const PALETTE_ROWS: usize = 28;

pub fn draw(app: &App, overlay: &Overlay, frame: &mut Frame, area: Rect) {
    let (look, lang) = (app.look, app.look.lang);
    app.hits.add(area, Target::Button(Command::Back));
    let open = |frame: &mut Frame, title: String, width: u16, rows: usize| {
        // Behind the list of themes, the screen is the preview.
        if !matches!(overlay, Overlay::Themes(_)) {
            frame.buffer_mut().set_style(area, Style::reset().patch(look.theme.style(Role::Faint)));
        }
        let area = area.centered(Constraint::Length(width + 4), Constraint::Length(cells(rows + 2)));
        app.hits.add(area, Target::Pane(overlay.place()));
        frame.render_widget(Clear, area.outer(Margin::new(1, 0)).intersection(frame.area()));
        padded(look.pane(frame, area, &title, Line::default(), true))
    };
    match overlay {
        Overlay::Palette(palette) => {
            let rows = PALETTE_ROWS.min(usize::from(area.height) - 4);
            let inside = open(frame, tr!(lang, "tui-palette-title"), DIALOGUE_WIDTH, rows);
            palette.draw(app, frame, inside);
        }
        Overlay::Themes(picker) => {
            let inside = open(frame, tr!(lang, "settings-picker-title"), DIALOGUE_WIDTH, picker.height());
            picker.draw(frame, inside, look, &app.hits);
        }
        Overlay::Completions(list) => list.draw(app, frame, area),
        Overlay::Page(topic, scroll) => {
            let (title, lines) = page(app, *topic, PAGE_WIDTH.into());
            let inside = open(frame, title, PAGE_WIDTH, lines.len());
            scroll.draw(frame, inside, lines, look);
        }
        Overlay::Prompt(asked, input) => {
            let (title, placeholder, mut note) = match asked {
                Asked::Word => {
                    (tr!(lang, "tui-prompt-title"), tr!(lang, "tui-prompt-placeholder"), tr!(lang, "tui-prompt-note"))
                }
                Asked::Operand(Construction::Cyk) => (
                    tr!(lang, "worked-title-cyk"),
                    tr!(lang, "tui-prompt-placeholder"),
                    tr!(lang, "tui-walk-word-note"),
                ),
                Asked::Operand(Construction::Reduce(_)) => {
                    (tr!(lang, "halting-prompt"), tr!(lang, "tui-prompt-placeholder"), tr!(lang, "tui-walk-word-note"))
                }
                Asked::Operand(_) => {
                    (tr!(lang, "tui-walk-second"), tr!(lang, "tui-walk-placeholder"), tr!(lang, "tui-walk-second-note"))
                }
                Asked::Step => {
                    (tr!(lang, "tui-go-to-title"), tr!(lang, "tui-go-to-placeholder"), tr!(lang, "tui-go-to-note"))
                }
            };
            if *asked == Asked::Word && app.bench().is_some_and(Workbench::is_machine) {
                note = format!("{note}\n{}", tr!(lang, "tui-prompt-several"));
            }
            let note = look.paragraph(Role::Faint, &note, DIALOGUE_WIDTH.into());
            let inside = open(frame, title, DIALOGUE_WIDTH, 2 + note.len());
            let [field, below] = Layout::vertical([Constraint::Length(2), Constraint::Fill(1)]).areas(inside);
            input.draw(frame, field, &placeholder, true, look);
            widgets::draw(frame, below, note);
        }
        Overlay::Question | Overlay::HandIn => {
            let (title, question) = match (overlay, &app.exam) {
                (Overlay::HandIn, Some(sat)) => (tr!(lang, "exam-hand-in"), exam::view::question(sat, lang)),
                _ => (tr!(lang, "tui-solution-title"), tr!(lang, "tui-solution-question")),
            };
            let lines = look.paragraph(Role::Plain, &question, DIALOGUE_WIDTH.into());
            let inside = open(frame, title, DIALOGUE_WIDTH, lines.len());
            widgets::draw(frame, inside, lines);
        }
    }
}

fn page(app: &App, topic: Topic, width: usize) -> (String, Lines) {
    let (look, lang) = (app.look, app.look.lang);
    match (topic, app.exercise()) {
        (Topic::Task, Some(exercise)) => (exercise.title.get(lang).clone(), task::lines(exercise, width, look)),
        (Topic::Solution, Some(exercise)) => {
            (tr!(lang, "tui-solution-title"), solution(exercise, app.sheet(), width, look))
        }
        (Topic::Given, _) => {
            (tr!(lang, "sheet-pane-given"), app.sheet().map(|sheet| sheet.given_page(width, look)).unwrap_or_default())
        }
        (Topic::Message, _) => {
            let messages = app.sheet().and_then(|sheet| sheet.messages(width, look)).unwrap_or_default();
            (messages.title, messages.lines)
        }
        (Topic::Growth, _) => {
            (tr!(lang, "tui-growth-title"), app.bench().map(|bench| bench.growth(width, look)).unwrap_or_default())
        }
        (Topic::Conversion(target), _) => {
            let lines = app.bench().map(|bench| bench.conversion_lines(width, look));
            (Command::Convert(target).title(lang), lines.unwrap_or_default())
        }
        _ => (tr!(lang, "tui-help-title"), help::lines(app, width)),
    }
}

fn solution(exercise: &Exercise, sheet: Option<&Sheet>, width: usize, look: Look) -> Lines {
    let mut lines = Lines::new();
    if let Some(idea) = &exercise.idea {
        lines.extend(look.paragraph(Role::Plain, idea.get(look.lang), width));
        lines.push(Line::default());
    }
    if let Some(sheet) = sheet {
        return [lines, sheet.solution_page(width, look)].concat();
    }
    let text = look.wrap(&exercise.solution(look.lang).unwrap_or_default(), width);
    lines.extend(text.iter().map(|line| source::highlighted(line, exercise.answer, look)));
    lines
}
