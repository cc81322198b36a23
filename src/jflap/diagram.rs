//! The states and transitions of any machine, with a place for each state.

use std::collections::VecDeque;

use super::spelling::escape;
use super::{BYTE_COST, Obstacle, Writer};
use crate::words::{Budget, Exhausted, Id, Names, Rows, State};

/// In pixels; JFLAP draws a state 40 wide.
const MARGIN: usize = 90;
const COLUMN: usize = 180;
const ROW: usize = 130;
/// Every other state is shifted by this, so that a long edge does not run through the states between its ends.
const STAGGER: usize = 50;

pub struct Diagram {
    states: Names<State>,
    pub start: State,
    /// By state: its elements beside the position and the start mark.
    marks: Vec<String>,
    /// With the elements of the label.
    transitions: Vec<(State, State, String)>,
}

impl Diagram {
    pub const FINAL: &str = "<final/>";

    pub fn new(states: &Names<State>, starts: &[State], marks: impl Fn(State) -> String) -> Self {
        let start = starts.first().copied().unwrap_or_default();
        Self { states: states.clone(), start, marks: states.ids().map(marks).collect(), transitions: Vec::new() }
    }

    pub fn final_if(is_final: bool) -> String {
        if is_final { Self::FINAL.into() } else { String::new() }
    }

    pub fn add_state(&mut self, wish: &str, marks: &str) -> State {
        self.marks.push(marks.into());
        self.states.fresh(wish)
    }

    pub fn connect(&mut self, from: State, to: State, label: String, budget: &Budget) -> Result<(), Exhausted> {
        budget.spend(BYTE_COST * (64 + label.len()))?;
        self.transitions.push((from, to, label));
        Ok(())
    }

    /// A column for each distance from the start state. What that does not reach is laid out likewise, further down.
    fn positions(&self) -> Vec<(usize, usize)> {
        let targets = Rows::group(self.states.len(), self.transitions.iter().map(|(from, to, _)| (from.index(), *to)));
        let mut positions = vec![None; self.states.len()];
        let mut heights: Vec<usize> = Vec::new();
        for root in [self.start].into_iter().chain(self.states.ids()) {
            let mut queue = VecDeque::from([(root, 0)]);
            while let Some((state, column)) = queue.pop_front() {
                let Some(position @ None) = positions.get_mut(state.index()) else { continue };
                heights.resize(heights.len().max(column + 1), 0);
                let row = heights[column];
                heights[column] += 1;
                let (x, y) = (COLUMN * column + STAGGER * (row % 2), ROW * row + STAGGER * (column % 2));
                *position = Some((MARGIN + x, MARGIN + y));
                queue.extend(targets.row(state.index()).iter().map(|&to| (to, column + 1)));
            }
        }
        positions.into_iter().flatten().collect()
    }
}

impl Writer<'_> {
    /// `head` holds the elements that stand before the automaton.
    pub(super) fn diagram(&self, head: &str, diagram: &Diagram) -> Result<String, Obstacle> {
        let mut xml = format!("  {head}\n  <automaton>\n");
        for (state, (x, y)) in diagram.states.ids().zip(diagram.positions()) {
            let (id, name, marks) = (state.index(), escape(diagram.states.name(state)), &diagram.marks[state.index()]);
            let initial = if state == diagram.start { "<initial/>" } else { "" };
            self.budget.spend(BYTE_COST * (64 + name.len() + marks.len()))?;
            xml +=
                &format!("    <state id=\"{id}\" name=\"{name}\"><x>{x}.0</x><y>{y}.0</y>{initial}{marks}</state>\n");
        }
        for (from, to, label) in &diagram.transitions {
            xml +=
                &format!("    <transition><from>{}</from><to>{}</to>{label}</transition>\n", from.index(), to.index());
        }
        Ok(xml + "  </automaton>\n")
    }
}
