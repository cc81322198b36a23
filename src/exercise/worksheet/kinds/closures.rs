//! The ε-closure of each state of an NFA.

use std::sync::Arc;

use super::on_automata::{States, capped, most_frequent, writable};
use crate::exercise::drill::random;
use crate::exercise::worksheet::value::show_names;
use crate::exercise::worksheet::{
    Answer, Field, Form, Given, Judgement, Kind, Level, Marking, Row, Section, Worksheet,
};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::regular::{Automaton, Nfa, epsilon_closure};
use crate::words::{Budget, Dice, Exhausted, Id, State};

pub const KIND: Kind = Kind { name: "closures", keys: &["automaton"], read, generate: Some(generate) };

const MOST_STATES: usize = 30;

#[derive(Debug)]
pub struct Closures {
    pub automaton: Arc<Automaton>,
    pub nfa: Nfa,
    /// By state.
    pub sets: Vec<States>,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let automaton = given.automaton("automaton")?;
    given.at_most("automaton", automaton.states().len(), MOST_STATES)?;
    writable(given, "automaton", Closures::new(automaton))
}

/// The last level has a cycle of ε-moves.
fn generate(dice: &mut Dice, level: Level) -> toml::Table {
    let (states, moves) = level.of([(4, 3), (5, 5), (7, 8)]);
    let draw = |dice: &mut Dice| Closures::new(Arc::new(random::epsilon_nfa(dice, states, 2, moves)));
    let sheet = random::until(dice, draw, |sheet| {
        let alone = sheet.sets.iter().filter(|set| set.len() == 1).count();
        sheet.has_chain() && alone <= 1 && most_frequent(&sheet.sets) == level.of([1, 1, 2])
    });
    random::given([("automaton", random::printed(Model::Automaton(sheet.automaton)))])
}

impl Closures {
    pub fn new(automaton: Arc<Automaton>) -> Self {
        let nfa = automaton.to_nfa();
        Self { sets: automaton.states().ids().map(|state| epsilon_closure(&nfa, [state])).collect(), automaton, nfa }
    }

    /// Whether some closure takes two ε-moves in a row.
    pub fn has_chain(&self) -> bool {
        self.automaton.states().ids().any(|state| self.of(state).len() > 1 + self.nfa.epsilon_moves(state).len())
    }

    pub fn of(&self, state: State) -> &States {
        &self.sets[state.index()]
    }

    pub fn name(&self, state: State) -> &str {
        self.automaton.states().name(state)
    }

    fn key(&self, state: State) -> String {
        format!("E({})", self.name(state))
    }

    /// The closures that later entries are measured by: the learner's, unless they ignore the automaton.
    pub fn believed(&self, answer: &Answer) -> Vec<States> {
        let states = self.automaton.states();
        let written = |state| answer.names(&self.key(state), states).unwrap_or_else(|_| self.of(state).clone());
        let written: Vec<States> = states.ids().map(written).collect();
        let slips = written.iter().zip(&self.sets).filter(|(written, right)| written != right).count();
        let is_blind = written.iter().all(|set| set.len() <= 1) || most_frequent(&written) == written.len();
        if is_blind && slips > 1 { self.sets.clone() } else { written }
    }

    /// The closure as it is put together from those further on. States on one cycle cannot vouch for each other.
    fn assembled(&self, state: State, believed: &[States]) -> States {
        let cycle: States = self.of(state).iter().copied().filter(|&other| self.of(other).contains(&state)).collect();
        let next = cycle.iter().flat_map(|&member| self.nfa.epsilon_moves(member)).filter(|to| !cycle.contains(to));
        next.flat_map(|to| &believed[to.index()]).chain(&cycle).copied().collect()
    }

    fn judge(&self, state: State, written: &States, believed: &[States]) -> Judgement {
        Judgement::Wrong(match written.difference(self.of(state)).next() {
            _ if written == self.of(state) => return Judgement::Right,
            _ if *written == self.assembled(state, believed) => return Judgement::Follows,
            Some(&extra) => phrase!("closures-extra", state = self.name(state), extra = self.name(extra)),
            None if !written.contains(&state) => phrase!("closures-itself"),
            None => phrase!("closures-short"),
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
        let (mut marking, believed) = (Marking::default(), self.believed(answer));
        for state in self.automaton.states().ids() {
            let written = answer.names(&self.key(state), self.automaton.states());
            marking.add(self.key(state), written.map_or_else(|fault| fault, |set| self.judge(state, &set, &believed)));
        }
        Ok(capped(marking, answer))
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let states = self.automaton.states();
        Ok(Some(states.ids().map(|state| (self.key(state), show_names(self.of(state).clone(), states))).collect()))
    }
}
