//! What the diagram shows of one text, and where in that text each of its parts is written.

use std::sync::Arc;

use crate::diagram::{Part, StateGraph};
use crate::model::Model;
use crate::notation::{Document, Span};
use crate::run::Machine;
use crate::tui::job::Source;
use crate::words::{Budget, Id, RuleId, State};

/// What a worker finds in a text.
pub struct Reading {
    pub(super) subject: Option<Subject>,
    pub(super) has_errors: bool,
}

impl Reading {
    pub fn new(source: &Source, budget: &Budget) -> Self {
        let document = source.read();
        let has_errors = document.errors().next().is_some();
        Self { subject: Subject::of(&source.text, &document, budget), has_errors }
    }
}

pub(super) struct Subject {
    pub graph: Arc<StateGraph>,
    pub text: Arc<str>,
    /// Whether the text is free of errors.
    pub is_sound: bool,
    /// By rule: its label, and where it is written.
    rules: Vec<Option<(Part, Option<Span>)>>,
    /// By state: its first rule, or else its first mention.
    states: Vec<Option<Span>>,
}

impl Subject {
    /// An expression is drawn as the automaton that it runs as.
    fn of(text: &Arc<str>, document: &Document, budget: &Budget) -> Option<Self> {
        let model = document.draft()?;
        let is_expression = matches!(model, Model::Expression(_));
        let machine = is_expression.then(|| Machine::new(model, budget).ok()).flatten();
        let graph = match &machine {
            Some(Machine::Finite { automaton, .. }) => StateGraph::of_automaton(automaton),
            _ => StateGraph::of(model)?,
        };
        let (mut rules, mut states) = (Vec::new(), vec![None; graph.nodes.len()]);
        for (index, edge) in graph.edges.iter().enumerate() {
            for (label, &rule) in
                edge.labels.iter().enumerate().flat_map(|(at, it)| it.rules.iter().map(move |rule| (at, rule)))
            {
                let span = document.rule_span(machine.as_ref().map_or(rule, |machine| machine.origin(rule)));
                rules.resize(rules.len().max(rule.index() + 1), None);
                rules[rule.index()] = Some((Part::Label { edge: index, label }, span));
                // An expression's states stand for the symbols that lead to them.
                let first = &mut states[if is_expression { edge.to } else { edge.from }.index()];
                *first = first.or(span);
            }
        }
        for (state, span) in states.iter_mut().enumerate() {
            *span = span.or_else(|| document.state_span(State::new(state)));
        }
        let (is_sound, text) = (document.model().is_some(), text.clone());
        (!states.is_empty()).then(|| Self { graph: Arc::new(graph), text, is_sound, rules, states })
    }

    pub fn label_of(&self, rule: RuleId) -> Option<Part> {
        Some((*self.rules.get(rule.index())?)?.0)
    }

    /// The labels of the rules under the cursor in `text`, or else of all in its line.
    pub fn labels_at(&self, text: &str, cursor: usize) -> Vec<Part> {
        let (at, bytes) = (moved(cursor, text, &self.text), self.text.as_bytes());
        let start = bytes.iter().take(at).rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1);
        let end = at + bytes.iter().skip(at).take_while(|&&byte| byte != b'\n').count();
        let touching = |from: usize, to: usize| -> Vec<Part> {
            let rules = self.rules.iter().flatten();
            let touches = |span: Span| span.start <= to && from <= span.end;
            rules.filter(|(_, span)| span.is_some_and(touches)).map(|&(part, _)| part).collect()
        };
        Some(touching(at, at)).filter(|labels| !labels.is_empty()).unwrap_or_else(|| touching(start, end))
    }

    /// Where a part is written in `text`, which may have been edited since.
    pub fn offset_of(&self, part: Part, text: &str) -> Option<usize> {
        let label = match part {
            Part::State(state) | Part::Start(state) => {
                return Some(moved((*self.states.get(state.index())?)?.start, &self.text, text));
            }
            Part::Edge(edge) => Part::Label { edge, label: 0 },
            Part::Label { .. } => part,
        };
        let span = self.rules.iter().flatten().find(|&&(part, _)| part == label)?.1?;
        Some(moved(span.start, &self.text, text))
    }

    /// The state that a part is, or that it leaves.
    pub fn state_of(&self, part: Part) -> Option<State> {
        match part {
            Part::State(state) | Part::Start(state) => Some(state),
            Part::Edge(edge) | Part::Label { edge, .. } => Some(self.graph.edges.get(edge)?.from),
        }
    }

    /// A state, and then the labels of the edges that leave it.
    pub fn parts_of(&self, state: State) -> Vec<Part> {
        let edges = self.graph.edges.iter().enumerate().filter(|(_, edge)| edge.from == state);
        let labels = edges.flat_map(|(edge, it)| (0..it.labels.len()).map(move |label| Part::Label { edge, label }));
        [Part::State(state)].into_iter().chain(labels).collect()
    }
}

/// Where an offset in one text is in another, if they differ in one stretch. That stretch counts as its start.
fn moved(offset: usize, from: &str, to: &str) -> usize {
    let before = from.bytes().zip(to.bytes()).take_while(|(one, other)| one == other).count();
    let after = from.bytes().rev().zip(to.bytes().rev()).take_while(|(one, other)| one == other).count();
    let after = after.min(from.len().min(to.len()) - before);
    let offset = if offset + after >= from.len() { offset + to.len() - from.len() } else { offset.min(before) };
    (0..=offset.min(to.len())).rfind(|&at| to.is_char_boundary(at)).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    #[test]
    fn an_offset_moves_with_its_text() {
        let cases = [(1, "ab\ncd", 1), (3, "x\nab\ncd", 5), (3, "cd", 0), (1, "cd", 0), (4, "ab\nü", 3), (5, "", 0)];
        for (offset, to, expected) in cases {
            assert_eq!(super::moved(offset, "ab\ncd", to), expected, "{offset} in {to:?}");
        }
    }
}
