//! A Turing machine with every building block written out where it is used.

use rustc_hash::FxHashMap;

use super::diagram::Diagram;
use super::tape::{self, Step};
use super::xml::Element;
use super::{Limit, Problem, refuse};
use crate::notation::Span;
use crate::notation::reader::Reader;
use crate::words::Id;

/// A state or block of the main machine, or of one use of a block.
pub struct Place {
    pub name: String,
    pub span: Span,
    /// The block that it lies in.
    pub parent: Option<usize>,
    /// The innermost start state, where control goes on entering it. For a plain state, itself.
    pub entry: usize,
    pub accepts: bool,
    pub edges: Vec<Edge>,
}

pub struct Edge {
    pub to: usize,
    pub steps: Vec<Step>,
    pub span: Span,
}

/// The main machine's places come first, under the ids of its states.
pub fn unfold(main: &Diagram, tapes: usize, reader: &mut Reader) -> Option<Vec<Place>> {
    let mut unfolding = Unfolding { places: Vec::new(), scopes: Vec::new(), tapes, size: 0, bytes: 0 };
    unfolding.add(main, None, reader)?;
    Some(unfolding.places)
}

struct Unfolding<'a> {
    places: Vec<Place>,
    /// The elements that a `tag` can name, in each machine from the main one inwards.
    scopes: Vec<FxHashMap<&'a str, Element<'a>>>,
    tapes: usize,
    size: usize,
    /// Of inner machines, which are read again for each use.
    bytes: usize,
}

impl<'a> Unfolding<'a> {
    /// Returns the number of the diagram's first place.
    fn add(&mut self, diagram: &Diagram<'a>, parent: Option<usize>, reader: &mut Reader) -> Option<usize> {
        self.size += diagram.states.len() + diagram.transitions.len();
        if self.size > Limit::Expansion.value() || self.bytes > Limit::Bytes.value() {
            return refuse(reader, diagram.container.source(), Limit::Expansion);
        } else if self.scopes.len() > Limit::Blocks.value() {
            return refuse(reader, diagram.container.source(), Limit::Blocks);
        }
        let first = self.places.len();
        for (index, (name, state)) in diagram.names.iter().zip(&diagram.states).enumerate() {
            let path = parent.map_or(String::new(), |block| format!("{}_", self.places[block].name));
            let name = path.chars().take(200).chain(name.chars()).collect();
            let (span, accepts) = (reader.span(state.source()), parent.is_none() && diagram.finals[index]);
            self.places.push(Place { name, span, parent, entry: first + index, accepts, edges: Vec::new() });
        }
        for transition in &diagram.transitions {
            if let Some(steps) = tape::steps(transition.element, self.tapes, reader) {
                let edge =
                    Edge { to: first + transition.to.index(), steps, span: reader.span(transition.element.source()) };
                self.places[first + transition.from.index()].edges.push(edge);
            }
        }
        let is_machine = |child: &Element| !matches!(child.name(), "state" | "block" | "transition");
        self.scopes.push(diagram.container.children().filter(is_machine).map(|child| (child.name(), child)).collect());
        for (place, &state) in (first..).zip(&diagram.states) {
            // The run ends on entering a final block, so what it holds never runs.
            if state.name() == "block" && !self.places[place].accepts {
                self.fill(place, state, reader)?;
            }
        }
        self.scopes.pop();
        Some(first)
    }

    fn fill(&mut self, place: usize, block: Element, reader: &mut Reader) -> Option<()> {
        let (tag, _) = block.field("tag");
        let Some(&element) = self.scopes.iter().rev().find_map(|scope| scope.get(tag.trim())) else { return Some(()) };
        self.bytes += element.whole().len();
        let inner = Diagram::read(element, reader);
        let first = self.add(&inner, Some(place), reader)?;
        match inner.start {
            Some(start) => self.places[place].entry = self.places[first + start.index()].entry,
            None if inner.states.is_empty() => {}
            None => {
                reader.report(block.source(), Problem::BlockWithoutStart { block: self.places[place].name.clone() })
            }
        }
        Some(())
    }
}
