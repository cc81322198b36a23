//! A PDA's stack, drawn beside those of the steps before it.

use ratatui::Frame;
use ratatui::layout::Rect;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use crate::context_free::Pda;
use crate::locale::tr;
use crate::run::{Configuration, Step};
use crate::tui::debugger::Run;
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Lines, Look, cells, clip, padded};
use crate::words::Id;

const WIDEST_NAME: usize = 8;
/// The rows below the symbols: the floor and the state.
const FOOT: usize = 2;

pub(super) fn draw(run: &Run, pda: &Pda, frame: &mut Frame, area: Rect, look: Look) {
    let height = match &run.walk.current().to {
        Configuration::Pushdown { stack, .. } => stack.len(),
        _ => 0,
    };
    let (title, aside) = (tr!(look.lang, "tui-pane-stack"), tr!(look.lang, "tui-stack-height", count = height));
    let is_roomy = look.width(&title) + look.width(&aside) + 7 <= area.width.into();
    let above = if is_roomy { look.line(Role::Plain, &aside) } else { Line::default() };
    let inside = padded(look.pane(frame, area, &title, above, false));
    if !is_roomy {
        look.legend(frame, area, [("", aside)]);
    }
    let widest =
        pda.stack_alphabet.iter().map(|name| name.width() + 2).chain(pda.states.iter().map(|name| name.width()));
    let width = widest.max().unwrap_or(0).clamp(3, WIDEST_NAME + 2);
    let width = width + 2 * usize::from(width == 3);
    let position = run.walk.position();
    let first = (position + 1).saturating_sub((usize::from(inside.width) + 1) / (width + 1));
    for (place, index) in (first..=position).enumerate() {
        let lines = column(pda, &run.walk.steps()[index], index == position, width, inside.height.into(), look);
        let rows = cells(lines.len()).min(inside.height);
        let area = Rect::new(inside.x + cells(place * (width + 1)), inside.bottom() - rows, cells(width), rows);
        widgets::draw(frame, area, lines);
    }
}

/// One stack from its top down. If it is too tall, a count stands for its lower part.
fn column(pda: &Pda, step: &Step, is_current: bool, width: usize, height: usize, look: Look) -> Lines {
    let Configuration::Pushdown { state, stack, .. } = &step.to else { return Vec::new() };
    let or_faint = |role| if is_current { role } else { Role::Faint };
    let room = height.saturating_sub(FOOT).max(2);
    let shown = if stack.len() > room { room - 1 } else { stack.len() };
    let pushed = step.rule.map_or(0, |rule| pda.rules[rule.index()].push.len());
    let wall = look.span(or_faint(Role::Plain), "│");
    let cell =
        |role, text: &str| Line::from(vec![wall.clone(), look.span(role, centred(text, width - 2)), wall.clone()]);
    let symbols = stack.iter().take(shown).enumerate().map(|(depth, symbol)| {
        cell(or_faint(if depth < pushed { Role::Caution } else { Role::Strong }), pda.stack_alphabet.name(symbol))
    });
    let mut lines: Lines = symbols.collect();
    if shown < stack.len() {
        let count = format!("+{}", stack.len() - shown);
        lines.push(cell(Role::Faint, if count.len() > width - 2 { "⋮" } else { &count }));
    } else if stack.is_empty() {
        lines.push(cell(Role::Plain, ""));
    }
    lines.push(look.line(or_faint(Role::Plain), format!("╰{}╯", "─".repeat(width - 2))));
    lines.push(look.line(or_faint(Role::Current), centred(pda.states.name(*state), width)));
    lines
}

fn centred(text: &str, width: usize) -> String {
    let text = clip(text, width);
    widgets::pad(&format!("{}{text}", " ".repeat(width.saturating_sub(text.width()) / 2)), width)
}
