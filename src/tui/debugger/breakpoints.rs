//! Breakpoints belong to lines of the text, so that they outlive the machines that the text describes in turn.

use std::collections::BTreeMap;

use crate::model::Model;
use crate::notation::{Document, LineIndex, Span};
use crate::turing::Breakpoints;
use crate::words::{Id, RuleId, State};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// After a step by one of the line's rules.
    Rule,
    /// On entering a state that the line's rules leave.
    State,
}

/// By line, counted from 0.
#[derive(Clone, Debug, Default)]
pub struct Stops(BTreeMap<usize, Stop>);

impl Stops {
    pub fn at(&self, line: usize) -> Option<Stop> {
        self.0.get(&line).copied()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// From none to the rule, to its state, and to none again.
    pub fn cycle(&mut self, line: usize) {
        match self.at(line) {
            None => self.0.insert(line, Stop::Rule),
            Some(Stop::Rule) => self.0.insert(line, Stop::State),
            Some(Stop::State) => self.0.remove(&line),
        };
    }

    /// Keeps each breakpoint with its line through an edit.
    pub fn follow(&mut self, old: &str, new: &str) {
        if self.is_empty() {
            return;
        }
        let [old, new] = [old, new].map(|text| text.split('\n').collect::<Vec<_>>());
        let before = old.iter().zip(&new).take_while(|(one, other)| one == other).count();
        let ends = old[before..].iter().rev().zip(new[before..].iter().rev());
        let after = ends.take_while(|(one, other)| one == other).count();
        let moved = |line: usize| match line + after >= old.len() {
            true => Some(line + new.len() - old.len()),
            false => new.get(line).filter(|text| line + after < new.len() && !text.is_empty()).map(|_| line),
        };
        self.0 = self.0.iter().filter_map(|(&line, &stop)| Some((moved(line)?, stop))).collect();
    }

    /// A line without rules, such as `final:`, stands for the states that have no rules and are first named there.
    pub(super) fn resolve(&self, text: &str, document: &Document) -> Breakpoints {
        let mut found = Breakpoints { states: Vec::new(), rules: Vec::new() };
        let Some(model) = document.model().filter(|_| !self.is_empty()) else { return found };
        let lines = LineIndex::new(text);
        let stop = |span: Span| self.at(lines.position(span.start).line);
        let mut leaving = Vec::new();
        for (rule, span) in (0..).map(RuleId::new).map_while(|rule| Some((rule, document.rule_span(rule)?))) {
            let from = source_state(model, rule);
            leaving.extend(from);
            match (stop(span), from) {
                (Some(Stop::State), Some(state)) => found.states.push(state),
                (Some(_), _) => found.rules.push(rule),
                (None, _) => {}
            }
        }
        leaving.sort_unstable();
        if !leaving.is_empty() {
            let states = (0..).map(State::new).map_while(|state| Some((state, document.state_span(state)?)));
            let named = states.filter(|&(state, span)| leaving.binary_search(&state).is_err() && stop(span).is_some());
            found.states.extend(named.map(|(state, _)| state));
        }
        found
    }
}

fn source_state(model: &Model, rule: RuleId) -> Option<State> {
    match model {
        Model::Automaton(automaton) => Some(automaton.rules().get(rule.index())?.from),
        Model::Transducer(machine) => Some(machine.automaton().rules().get(rule.index())?.from),
        Model::Pda(pda) => Some(pda.rules.get(rule.index())?.from),
        Model::Tm(tm) => Some(tm.rules.get(rule.index())?.from),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_breakpoint_stays_with_its_line() {
        let edits = [("x\na\nb\nc", Some(2)), ("b\nc", Some(0)), ("a\nbb\nc", Some(1)), ("a\nb\n\nc", Some(1))];
        for (new, line) in edits.into_iter().chain([("a\nc", None), ("", None)]) {
            let mut stops = Stops::default();
            stops.cycle(1);
            stops.follow("a\nb\nc", new);
            assert_eq!(stops.0.keys().copied().next(), line, "{new:?}");
        }
    }
}
