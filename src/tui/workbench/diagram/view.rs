//! Draws the diagram with what the debugger, the cursor and the learner's choice light in it.

use ratatui::Frame;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::Subject;
use crate::diagram::Part;
use crate::locale::tr;
use crate::tui::command::{Command, Explore, Motion, Place};
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Diagram, Look, padded};
use crate::tui::workbench::Workbench;
use crate::words::State;

/// The lit parts, and those to keep in sight with the most important first.
#[derive(Default)]
struct Lights {
    lit: Vec<(Part, Role)>,
    follow: Vec<Part>,
}

impl Lights {
    /// A label lights its edge too. What is lit later lies on top, and is followed instead.
    fn add(&mut self, parts: Vec<(Part, Role)>) {
        let edges = parts.iter().filter_map(|&(part, role)| match part {
            Part::Label { edge, .. } => Some((Part::Edge(edge), role)),
            _ => None,
        });
        let all: Vec<_> = parts.iter().copied().chain(edges).collect();
        if !all.is_empty() {
            self.follow = all.iter().map(|&(part, _)| part).collect();
            self.lit.extend(all);
        }
    }
}

/// `inside` lies within the frame that is already drawn around `area`.
pub fn draw(bench: &Workbench, frame: &mut Frame, area: Rect, inside: Rect, look: Look) {
    let diagram = &bench.diagram;
    let Some((subject, picture)) = diagram.shown() else {
        if diagram.subject.is_none() && (diagram.reading.is_none() || bench.analysis.kind.is_some()) {
            let inside = padded(inside);
            widgets::draw(
                frame,
                inside,
                look.paragraph(Role::Faint, &tr!(look.lang, "pane-empty"), inside.width.into()),
            );
        }
        return;
    };
    let Lights { lit, follow } = lights(bench, subject);
    let is_centred = diagram.enlarged_from.is_some();
    let window = &diagram.sheets[diagram.sheet()].window;
    Diagram { graph: &subject.graph, picture, lit: &lit, follow: &follow, is_centred }
        .draw(frame, inside, window, look);
    let is_cut = picture.width > inside.width.into() || picture.height > inside.height.into();
    match state_note(bench, subject, look) {
        Some(note) => frame.render_widget(note, padded(area).rows().next_back().unwrap_or_default()),
        None => look.legend(frame, area, keys(bench, is_cut, look)),
    }
}

fn lights(bench: &Workbench, subject: &Subject) -> Lights {
    let mut lights = Lights::default();
    let at_cursor = || {
        let labels = subject.labels_at(&bench.source.text, bench.editor.cursor_offset());
        labels.into_iter().map(|label| (label, Role::CursorRule)).collect()
    };
    lights.add(of_run(bench, subject).unwrap_or_default());
    match bench.focus {
        Place::Editor => {
            // The run's lights stay on top of the cursor's.
            let run = std::mem::take(&mut lights.lit);
            lights.add(at_cursor());
            lights.lit.extend(run);
        }
        Place::Diagram => lights.add(bench.chosen_part().map(|part| (part, Role::Chosen)).into_iter().collect()),
        _ => {}
    }
    lights
}

/// The state of the computation on screen, the way into it, and the states of all other computations.
fn of_run(bench: &Workbench, subject: &Subject) -> Option<Vec<(Part, Role)>> {
    let run = bench.run().filter(|_| subject.text == bench.source.text)?;
    let (step, state) = (run.walk.current(), run.state()?);
    let way = step.rule.map_or(Some(Part::Start(state)), |rule| subject.label_of(rule));
    let active = |state: State| (Part::State(state), Role::ActiveState);
    let others = run.sets.get(step.to.read()).into_iter().flat_map(|set| &set.states).map(|&state| active(state));
    Some([active(state)].into_iter().chain(way.map(|part| (part, Role::TakenEdge))).chain(others).collect())
}

/// Says so if the picture is not simply that of the text.
fn state_note(bench: &Workbench, subject: &Subject, look: Look) -> Option<Line<'static>> {
    let note = match (bench.diagram.is_kept, subject.is_sound) {
        (true, _) => tr!(look.lang, "pane-last-good"),
        (false, false) => tr!(look.lang, "pane-draft"),
        (false, true) => return None,
    };
    Some(look.line(Role::Caution, format!(" ! {note} ")))
}

fn keys(bench: &Workbench, is_cut: bool, look: Look) -> Vec<(String, String)> {
    let lang = look.lang;
    let key = |action| Command::Explore(action).key_name(lang);
    let line = bench.chosen_part().filter(|_| bench.focus == Place::Diagram).and_then(|part| bench.offset_of(part));
    let jump = line.map(|offset| (key(Explore::Jump), tr!(lang, "pane-to-line", line = bench.source.line_of(offset))));
    let size = match bench.diagram.enlarged_from {
        Some(_) => tr!(lang, "pane-smaller"),
        None => tr!(lang, "pane-whole-screen"),
    };
    let pans = [Motion::Sideways(-1), Motion::Sideways(1)].map(|motion| key(Explore::Pan(motion))).join(" ");
    let may_pan = is_cut && matches!(bench.focus, Place::Diagram | Place::Debugger);
    jump.into_iter()
        .chain([(key(Explore::Enlarge), size)])
        .chain(may_pan.then(|| (pans, tr!(lang, "pane-pan"))))
        .collect()
}
