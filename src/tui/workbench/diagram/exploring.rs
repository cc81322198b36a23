//! Choosing a state or an edge with keys or the mouse, panning, and the whole screen.

use ratatui::layout::Position;

use crate::diagram::Part;
use crate::tui::command::{Explore, Motion, Place};
use crate::tui::debugger::Debugger;
use crate::tui::workbench::Workbench;
use crate::words::{Id, State};

impl Workbench {
    pub(in crate::tui::workbench) fn explore(&mut self, action: Explore) {
        match action {
            Explore::Enlarge => self.enlarge_diagram(),
            Explore::Pan(motion) => self.pan_diagram(motion),
            Explore::State(by) => self.choose(self.state_beside(by)),
            Explore::Rule(by) => self.choose(self.rule_beside(by)),
            Explore::Jump => self.jump_to_part(self.chosen_part()),
        }
    }

    pub fn pan_diagram(&mut self, motion: Motion) {
        let sheet = self.diagram.sheet();
        self.diagram.sheets[sheet].window.pan(motion);
    }

    /// Jumps to the line of the state or edge at this position. Beside them, the diagram gets the focus.
    pub fn click_diagram(&mut self, position: Position) {
        let window = &self.diagram.sheets[self.diagram.sheet()].window;
        let part = self.diagram.shown().and_then(|(_, picture)| window.part_at(picture, position));
        self.focus = Place::Diagram;
        self.jump_to_part(part);
    }

    fn enlarge_diagram(&mut self) {
        self.debugger.iter_mut().for_each(Debugger::close_figure);
        match self.diagram.enlarged_from.take() {
            Some(_) if self.focus == Place::Debugger => {}
            Some(before) => self.focus = before,
            None => {
                self.diagram.enlarged_from = Some(self.focus);
                let is_stepping = self.debugger.is_some() && self.focus != Place::Diagram;
                self.focus = if is_stepping { Place::Debugger } else { Place::Diagram };
            }
        }
    }

    /// Until a key chooses, it is the cursor's rule or else a start state.
    pub(super) fn chosen_part(&self) -> Option<Part> {
        let (subject, _) = self.diagram.shown()?;
        let at_cursor = || subject.labels_at(&self.source.text, self.editor.cursor_offset()).first().copied();
        let start = subject.graph.nodes.iter().position(|node| node.is_start).unwrap_or(0);
        self.diagram.chosen.or_else(at_cursor).or(Some(Part::State(State::new(start))))
    }

    fn choose(&mut self, part: Option<Part>) {
        (self.focus, self.diagram.chosen) = (Place::Diagram, part);
    }

    /// The states come from left to right, and within a column from the top.
    fn state_beside(&self, by: isize) -> Option<Part> {
        let (subject, picture) = self.diagram.shown()?;
        let mut states: Vec<Part> =
            (0..subject.graph.nodes.len()).map(|state| Part::State(State::new(state))).collect();
        states.sort_by_cached_key(|&state| picture.bounds(state).map(|area| (area.x + area.width / 2, area.y)));
        beside(&states, Part::State(subject.state_of(self.chosen_part()?)?), by)
    }

    fn rule_beside(&self, by: isize) -> Option<Part> {
        let ((subject, _), chosen) = (self.diagram.shown()?, self.chosen_part()?);
        beside(&subject.parts_of(subject.state_of(chosen)?), chosen, by)
    }

    pub(super) fn offset_of(&self, part: Part) -> Option<usize> {
        self.diagram.shown()?.0.offset_of(part, &self.source.text)
    }

    fn jump_to_part(&mut self, part: Option<Part>) {
        if let Some(offset) = part.and_then(|part| self.offset_of(part)) {
            self.focus = Place::Editor;
            self.editor.jump_to(offset);
        }
    }
}

/// The first part follows the last.
fn beside(parts: &[Part], from: Part, by: isize) -> Option<Part> {
    let index = parts.iter().position(|&part| part == from)?;
    parts.get((index + parts.len()).saturating_add_signed(by) % parts.len()).copied()
}
