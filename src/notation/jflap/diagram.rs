//! What all of JFLAP's machines share: states, and transitions between their ids.

use rustc_hash::FxHashMap;

use super::xml::Element;
use super::{Problem, refuse};
use crate::model::Model;
use crate::notation::reader::Reader;
use crate::notation::{self, Lowered, Span};
use crate::words::{Id, Names, State};

/// A longer name is cut, as the names of blocks and variables are joined into new ones.
const MAX_NAME: usize = 200;

pub struct Transition<'a> {
    pub from: State,
    pub to: State,
    pub element: Element<'a>,
}

pub struct Diagram<'a> {
    /// The element that holds the states and transitions.
    pub container: Element<'a>,
    pub names: Names<State>,
    pub states: Vec<Element<'a>>,
    pub start: Option<State>,
    pub finals: Vec<bool>,
    pub transitions: Vec<Transition<'a>>,
}

impl<'a> Diagram<'a> {
    /// The file's main machine, which needs a start state.
    pub fn main(root: Element<'a>, reader: &mut Reader) -> Option<Self> {
        let diagram = Self::read(root, reader);
        let Some(first) = diagram.states.first() else {
            return refuse(reader, root.field("type").1, notation::Problem::Blank);
        };
        if diagram.start.is_none() {
            reader.report(first.source(), Problem::MissingStart);
        }
        Some(diagram)
    }

    pub fn read(parent: Element<'a>, reader: &mut Reader) -> Self {
        let container = parent.child("automaton").unwrap_or(parent);
        let states: Vec<_> = container.children().filter(|child| matches!(child.name(), "state" | "block")).collect();
        let (mut names, mut ids) = (Names::default(), FxHashMap::default());
        for element in &states {
            let id = element.attribute("id").unwrap_or_default().trim();
            let name = element.attribute("name").filter(|name| !name.trim().is_empty());
            let name = name.map_or_else(|| format!("q{id}"), str::to_owned);
            let name: String = name.chars().take(MAX_NAME).map(|c| if c.is_control() { ' ' } else { c }).collect();
            if ids.insert(id, names.fresh(&name)).is_some() {
                reader.report(element.source(), Problem::RepeatedId { id: id.into() });
            }
        }
        let transition = |element: Element<'a>| {
            let [from, to] = ["from", "to"].map(|end| {
                let (id, at) = element.field(end);
                let state = ids.get(id.trim()).copied();
                state.or_else(|| refuse(reader, at, Problem::UnknownId { id: id.trim().into() }))
            });
            Some(Transition { from: from?, to: to?, element })
        };
        let transitions =
            container.children().filter(|child| child.name() == "transition").filter_map(transition).collect();
        // JFLAP has one start state, so a later mark replaces an earlier one.
        let start = states.iter().rposition(|state| state.child("initial").is_some()).map(State::new);
        let finals = states.iter().map(|state| state.child("final").is_some()).collect();
        Self { container, names, states, start, finals, transitions }
    }

    pub fn has_final(&self) -> bool {
        self.finals.contains(&true)
    }

    /// Reports a problem of the whole machine, at its start state.
    pub fn report(&self, reader: &mut Reader, problem: Problem) {
        let state = self.start.and_then(|start| self.states.get(start.index()));
        reader.report(state.unwrap_or(&self.container).source(), problem);
    }

    pub fn lowered(&self, model: impl Into<Model>, rule_spans: Vec<Span>, reader: &Reader) -> Lowered {
        let state_spans = self.states.iter().map(|state| reader.span(state.source())).collect();
        Lowered { model: model.into(), rule_spans, state_spans }
    }
}
