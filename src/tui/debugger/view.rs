//! The debugger's pane: a stack of views, chosen by the kind of machine.

use ratatui::Frame;
use ratatui::layout::Rect;

use super::travel::Speed;
use super::{Debugger, Failure, Run, Word, branches, chain, input, outcome, rewriting, sets, tapes, written};
use crate::context_free::Side;
use crate::locale::{self, Lang, tr};
use crate::notation;
use crate::run::{Machine, Outcome};
use crate::tui::command::{Command, Figure, Step};
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look, draw, hanging, padded};

/// One way to look at a run.
pub(super) struct View {
    /// The catalogue key of its label.
    pub label: &'static str,
    pub applies: fn(&Run) -> bool,
    pub section: fn(&Run, Look, usize) -> Section,
}

#[derive(Default)]
pub(super) struct Section {
    pub lines: Lines,
    /// The line that stays in sight when not all fit.
    pub focus: usize,
}

fn views(machine: &Machine) -> &'static [View] {
    match machine {
        Machine::Finite { transducer: Some(_), .. } => &[input::VIEW, written::VIEW, chain::VIEW, outcome::VIEW],
        Machine::Finite { .. } => &[input::VIEW, chain::VIEW, branches::VIEW, sets::VIEW, outcome::VIEW],
        Machine::Pushdown(_) => &[input::VIEW, chain::VIEW, branches::VIEW, outcome::VIEW],
        Machine::Turing(_) => &[tapes::VIEW, tapes::STATE, chain::VIEW, branches::VIEW, outcome::VIEW],
        Machine::Unrestricted(_) => &[input::GOAL, rewriting::VIEW, chain::VIEW, branches::VIEW, outcome::VIEW],
        Machine::Grammar { .. } | Machine::Set(_) => &[input::GOAL, chain::VIEW, branches::VIEW, outcome::VIEW],
    }
}

/// The pane's content, in at most `height` lines.
pub fn lines(debugger: &Debugger, look: Look, width: usize, height: usize) -> Lines {
    let lang = look.lang;
    let failure = match &debugger.run {
        Some(Ok(run)) => return stack(run, look, width, height),
        None if debugger.word == Word::Ambiguous => {
            return vec![look.line(Role::Faint, tr!(lang, "tui-run-searching"))];
        }
        None => return vec![look.line(Role::Faint, tr!(lang, "tui-run-waiting"))],
        Some(Err(Failure::Unambiguous(length))) => {
            return look.paragraph(Role::Plain, &tr!(lang, "tui-run-unambiguous", length = *length), width);
        }
        Some(Err(Failure::Stepless { result, is_accepted, expected })) => {
            return outcome::against_task(result.get(lang), *is_accepted, *expected, look, width);
        }
        Some(Err(Failure::NotContextFree)) => tr!(lang, "tui-run-not-context-free"),
        Some(Err(Failure::Error(line))) => tr!(lang, "tui-run-error", line = *line),
        Some(Err(Failure::NothingToRun)) => tr!(lang, "tui-run-nothing"),
        Some(Err(Failure::TooLarge)) => tr!(lang, "tui-run-too-large"),
    };
    look.bullet((Role::Bad, "✗"), Role::Plain, &failure, width)
}

fn stack(run: &Run, look: Look, width: usize, height: usize) -> Lines {
    let views: Vec<&View> = views(&run.machine).iter().filter(|view| (view.applies)(run)).collect();
    let labels: Vec<String> = views.iter().map(|view| locale::text(look.lang, view.label)).collect();
    let indent = labels.iter().map(|label| look.width(label) + 2).max().unwrap_or(0);
    let sections: Vec<Section> =
        views.iter().map(|view| (view.section)(run, look, width.saturating_sub(indent))).collect();
    let mut heights: Vec<usize> = sections.iter().map(|section| section.lines.len()).collect();
    // Tapes say more than the chain, so beside them it is short and gives way first. Otherwise the tallest section does.
    let chain = views.iter().position(|view| view.label == chain::VIEW.label).filter(|_| run.reel.is_some());
    if let Some(chain) = chain {
        heights[chain] = heights[chain].min((height / 4).max(2));
    }
    for _ in height..heights.iter().sum() {
        let tallest = (0..heights.len()).rev().max_by_key(|&index| heights[index]).filter(|&index| heights[index] > 1);
        if let Some(index) = chain.filter(|&index| heights[index] > 1).or(tallest) {
            heights[index] -= 1;
        }
    }
    let labelled = sections.into_iter().zip(heights).zip(labels).flat_map(|((section, rows), label)| {
        let first = section.focus.saturating_sub(rows / 2).min(section.lines.len() - rows);
        let shown = section.lines.into_iter().skip(first).take(rows).collect();
        hanging(look.span(Role::Faint, look.pad(&label, indent)), shown)
    });
    labelled.collect()
}

pub fn draw_pane(debugger: &Debugger, frame: &mut Frame, area: Rect, lines: Lines, focused: bool, look: Look) {
    debugger.window.set(frame.area());
    let position =
        debugger.run().map(|run| look.line(Role::Plain, position(debugger, run, look.lang))).unwrap_or_default();
    let inside = look.pane(frame, area, &title(debugger, look.lang), position, focused);
    draw(frame, padded(inside), lines);
    if let Some(run) = debugger.run().filter(|_| focused) {
        look.legend(frame, area, offers(debugger, run, look.lang));
    }
}

fn position(debugger: &Debugger, run: &Run, lang: Lang) -> String {
    let mut parts = vec![match (run.pick, run.step_number()) {
        (Some(_), step) => tr!(lang, "tui-run-own-step", step = step),
        (None, step) => tr!(lang, "tui-run-step", step = step, steps = run.last_step()),
    }];
    let cells = run.reel.as_ref().and_then(|reel| reel.cells.get(run.walk.position()));
    parts.extend(cells.map(|&count| tr!(lang, "tui-run-cells", count = count)));
    let speed = tr!(lang, "tui-run-speed", steps = debugger.speed.steps_a_second());
    match debugger.playing {
        Some(_) => parts.insert(0, format!("▶ {speed}")),
        None if debugger.is_waiting() || debugger.winding.is_some() => parts.insert(0, "…".into()),
        None if debugger.speed != Speed::USUAL => parts.insert(0, speed),
        None => {}
    }
    parts.join(" · ")
}

fn title(debugger: &Debugger, lang: Lang) -> String {
    let word = match (debugger.run(), &debugger.word) {
        (Some(Run { word, .. }), _) | (None, Word::Spelled(word)) => notation::show_word(word),
        (None, Word::Typed(text)) => text.clone(),
        (None, Word::Inputs(inputs)) => inputs.iter().map(notation::show_word).collect::<Vec<_>>().join(", "),
        (None, Word::Ambiguous) => return tr!(lang, "tui-run-ambiguity"),
    };
    match debugger.run().and_then(|run| run.derivation.as_ref()).map(|derivation| derivation.side) {
        Some(Side::Leftmost) => tr!(lang, "tui-run-leftmost", word = word),
        Some(Side::Rightmost) => tr!(lang, "tui-run-rightmost", word = word),
        None => tr!(lang, "tui-run-title", word = word),
    }
}

/// The keys for which the footer has no room, the most urgent first.
fn offers(debugger: &Debugger, run: &Run, lang: Lang) -> Vec<(String, String)> {
    let best = if run.outcome == Outcome::Accepted { "accepting" } else { "furthest" };
    let is_tm = run.reel.is_some();
    let offers = [
        (Command::Step(Step::Over), "over", run.part().is_some()),
        (Command::Step(Step::Break(1)), "next-break", !debugger.stops.is_empty()),
        (Command::Step(Step::Best), best, run.pick.is_none() && !run.is_on_best()),
        (Command::Step(Step::Open(Figure::TwoTrees)), "two-trees", true),
        (Command::Step(Step::Open(Figure::Tree)), "tree", run.branches),
        (Command::Step(Step::Pick), if run.pick.is_some() { "watch" } else { "pick" }, true),
        (Command::Step(Step::Side), if debugger.side == Side::Leftmost { "rightmost" } else { "leftmost" }, true),
        (Command::Step(Step::Open(Figure::Chart)), "chart", true),
        (Command::Step(Step::Open(Figure::Deepening)), "deepening", run.branches),
        (Command::GoTo, "go-to", is_tm),
        (Command::Step(Step::Speed(1)), "faster", is_tm),
        (Command::Step(Step::Open(Figure::SpaceTime)), "space-time", true),
        (Command::Breakpoint, "breakpoint", is_tm),
    ];
    let is_offered = |command| if let Command::Step(step) = command { run.offers(step) } else { true };
    let offered = offers.into_iter().filter(|&(command, _, is_useful)| is_useful && is_offered(command));
    let of = if run.derivation.is_none() && run.is_grammar() { "rewriting" } else { outcome::subject(run) };
    let label = |name| tr!(lang, &format!("tui-legend-{name}"), of = of);
    offered.map(|(command, name, _)| (command.key_name(lang), label(name))).collect()
}

/// The page of a long list that holds `current`, so that a frame never formats the whole list.
pub(super) fn page(current: usize, count: usize) -> std::ops::Range<usize> {
    const PAGE: usize = 120;
    let first = current / PAGE * PAGE;
    first..count.min(first + PAGE)
}
