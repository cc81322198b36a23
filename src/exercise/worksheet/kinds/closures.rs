//! The ε-closure of each state of an NFA.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::exercise::worksheet::value::show_names;
use crate::exercise::worksheet::{Answer, Field, Form, Given, Judgement, Kind, Marking, Row, Section, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::regular::Automaton;
use crate::words::graph::Graph;
use crate::words::{Budget, Exhausted, Id, State};

pub const KIND: Kind = Kind { name: "closures", keys: &["automaton"], read, generate: None };

const MOST_STATES: usize = 30;

#[derive(Debug)]
struct Closures {
    automaton: Arc<Automaton>,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let automaton = given.automaton("automaton")?;
    given.at_most("automaton", automaton.states().len(), MOST_STATES)?;
    Some(Box::new(Closures { automaton }))
}

impl Closures {
    fn name(&self, state: State) -> &str {
        self.automaton.states().name(state)
    }

    fn key(&self, state: State) -> String {
        format!("E({})", self.name(state))
    }

    fn closure(&self, state: State) -> BTreeSet<State> {
        let moves = self.automaton.rules().iter().filter(|rule| rule.label.is_empty()).map(|rule| (rule.from, rule.to));
        let reached = Graph::new(self.automaton.states().len(), moves).reachable([state]);
        self.automaton.states().ids().filter(|other| reached[other.index()]).collect()
    }

    fn judge(&self, state: State, written: &BTreeSet<State>) -> Judgement {
        let closure = self.closure(state);
        Judgement::Wrong(match written.difference(&closure).next() {
            Some(&extra) => phrase!("closures-extra", state = self.name(state), extra = self.name(extra)),
            None if !written.contains(&state) => phrase!("closures-itself"),
            None if *written != closure => phrase!("closures-short"),
            None => return Judgement::Right,
        })
    }
}

impl Worksheet for Closures {
    fn directions(&self) -> Phrase {
        phrase!("closures-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::object(Model::Automaton(self.automaton.clone()))]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let row = |state| Row { label: self.name(state).into(), cells: vec![Some(Field::set(self.key(state)))] };
        let (head, rows) = (vec!["q".into(), "E(q)".into()], self.automaton.states().ids().map(row).collect());
        Ok(Form { sections: vec![Section::Grid { title: phrase!("kind-closures"), head, rows }] })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let mut marking = Marking::default();
        for state in self.automaton.states().ids() {
            let written = answer.names(&self.key(state), self.automaton.states());
            marking.add(self.key(state), written.map_or_else(|fault| fault, |set| self.judge(state, &set)));
        }
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let states = self.automaton.states();
        Ok(Some(states.ids().map(|state| (self.key(state), show_names(self.closure(state), states))).collect()))
    }
}
