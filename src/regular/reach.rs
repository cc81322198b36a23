//! The reachable and the co-reachable states, found in rounds.

use super::{Automaton, Rule};
use crate::words::{Id, Rows, RuleId, State};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From the start states along the moves.
    Forward,
    /// From the final states against the moves.
    Backward,
}

impl Direction {
    /// What the rounds are called: R0, R1, … for the reachable states, and C0, C1, … for the co-reachable ones.
    pub fn letter(self) -> char {
        match self {
            Self::Forward => 'R',
            Self::Backward => 'C',
        }
    }

    /// The state at which the search meets a rule, and the one that the rule brings in.
    pub fn ends(self, rule: &Rule) -> (State, State) {
        match self {
            Self::Forward => (rule.from, rule.to),
            Self::Backward => (rule.to, rule.from),
        }
    }
}

pub struct Search {
    /// By state.
    pub found: Vec<bool>,
    /// The states that are new in each round, each with the rule that brought it in. Round 0 holds the roots, and the
    /// last round is the first that is empty.
    pub rounds: Vec<Vec<(State, Option<RuleId>)>>,
}

impl Automaton {
    pub fn search(&self, direction: Direction) -> Search {
        let met = self.rules().iter().enumerate().map(|(id, rule)| (direction.ends(rule).0.index(), RuleId::new(id)));
        let met = Rows::group(self.states().len(), met);
        let mut round: Vec<(State, Option<RuleId>)> = match direction {
            Direction::Forward => self.starts().iter().map(|&state| (state, None)).collect(),
            Direction::Backward => self.finals().map(|state| (state, None)).collect(),
        };
        let (mut found, mut rounds) = (vec![false; self.states().len()], Vec::new());
        loop {
            round.retain(|(state, _)| !std::mem::replace(&mut found[state.index()], true));
            let rules = round.iter().flat_map(|(state, _)| met.row(state.index()));
            let next = rules.map(|&id| (direction.ends(self.rule(id)).1, Some(id))).collect();
            let is_last = round.is_empty();
            rounds.push(std::mem::replace(&mut round, next));
            if is_last {
                return Search { found, rounds };
            }
        }
    }
}
