//! A DFA's table that grows from its start state, as in the subset and the product construction.
//!
//! The rows are the learner's own: each state that an entry names gets one, and is marked by the construction's rule.

use std::collections::BTreeSet;
use std::fmt::Debug;
use std::hash::Hash;

use indexmap::{IndexMap, IndexSet};

use super::on_automata::capped;
use crate::exercise::worksheet::value::Read;
use crate::exercise::worksheet::{Answer, Field, Form, Judgement, Marking, Row, Section, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::words::{Alphabet, Budget, Exhausted, Symbol};

pub const MOST_ROWS: usize = 40;

const START: &str = "start";
const FINAL: &str = "final";
const START_WEIGHT: usize = 2;
/// A move into the dead state weighs 1, and the final states weigh 1 a row.
const MOVE_WEIGHT: usize = 4;
/// The price of looking an entry up.
const CELL_COST: usize = 200;

/// A construction whose states are made of other automata's states. A fault is `None` if the entry is right.
pub trait Construction: Debug + Send + Sync {
    type Node: Clone + Debug + Ord + Hash + Send + Sync;

    fn directions(&self) -> Phrase;
    fn given(&self) -> Vec<Exhibit>;
    fn alphabet(&self) -> &Alphabet;
    fn show(&self, node: &Self::Node) -> String;
    fn read(&self, text: &str) -> Read<Self::Node>;
    fn read_list(&self, text: &str) -> Read<BTreeSet<Self::Node>>;
    fn is_final(&self, node: &Self::Node) -> bool;
    fn is_dead(&self, node: &Self::Node) -> bool;
    fn start_fault(&self, written: &Self::Node) -> Option<Phrase>;
    fn move_fault(&self, from: &Self::Node, symbol: Symbol, written: &Self::Node) -> Option<Phrase>;
    fn not_final(&self, node: &Self::Node) -> Phrase;
    fn final_missing(&self) -> Phrase;
}

#[derive(Debug)]
pub struct Exploration<C: Construction> {
    pub construction: C,
    /// The algorithm's table, with the start state first and a target for each symbol.
    pub solution: IndexMap<C::Node, Vec<C::Node>>,
}

impl<C: Construction> Exploration<C> {
    fn key(&self, node: &C::Node, symbol: Symbol) -> String {
        format!("δ({}, {})", self.construction.show(node), self.construction.alphabet().name(symbol))
    }

    fn written(&self, answer: &Answer, key: &str) -> Read<C::Node> {
        self.construction.read(answer.filled(key)?)
    }

    fn is_begun(&self, answer: &Answer, node: &C::Node) -> bool {
        self.construction.alphabet().ids().any(|symbol| answer.entry(&self.key(node, symbol)).is_some())
    }

    /// What the entries lead to from the start, and then the solution's rows that lie behind a gap or a slip.
    fn rows(&self, answer: &Answer, budget: &Budget) -> Result<IndexSet<C::Node>, Exhausted> {
        let (mut rows, mut next) = (IndexSet::new(), 0);
        let begun = self.solution.keys().filter(|node| self.is_begun(answer, node)).cloned();
        for root in self.written(answer, START).into_iter().chain(begun) {
            rows.insert(root);
            while let Some(node) = rows.get_index(next).cloned() {
                let symbols = self.construction.alphabet().ids();
                budget.spend(CELL_COST * symbols.len())?;
                rows.extend(symbols.filter_map(|symbol| self.written(answer, &self.key(&node, symbol)).ok()));
                next += 1;
            }
        }
        Ok(rows)
    }

    fn finals<'a>(&self, nodes: impl IntoIterator<Item = &'a C::Node>) -> BTreeSet<C::Node>
    where
        C: 'a,
    {
        nodes.into_iter().filter(|node| self.construction.is_final(node)).cloned().collect()
    }

    fn weight(&self, target: &C::Node) -> usize {
        if self.construction.is_dead(target) { 1 } else { MOVE_WEIGHT }
    }

    fn judge_finals(&self, answer: &Answer, rows: &IndexSet<C::Node>) -> Read<Judgement> {
        let mut listed = self.construction.read_list(answer.filled(FINAL)?)?;
        if let Some(extra) = listed.iter().find(|node| !self.construction.is_final(node)) {
            return Ok(Judgement::Wrong(self.construction.not_final(extra)));
        }
        // Some write out the unreachable rows too.
        listed.retain(|node| rows.contains(node) || !self.is_begun(answer, node));
        Ok(if listed == self.finals(self.solution.keys()) {
            Judgement::Right
        } else if let Some(extra) = listed.iter().find(|&node| !rows.contains(node)) {
            Judgement::Wrong(phrase!("table-no-row", state = self.construction.show(extra)))
        } else if listed == self.finals(rows) {
            Judgement::Follows
        } else {
            Judgement::Wrong(self.construction.final_missing())
        })
    }
}

impl<C: Construction> Worksheet for Exploration<C> {
    fn directions(&self) -> Phrase {
        self.construction.directions()
    }

    fn given(&self) -> Vec<Exhibit> {
        self.construction.given()
    }

    fn form(&self, answer: &Answer, budget: &Budget) -> Result<Form, Exhausted> {
        let alphabet = self.construction.alphabet();
        let row = |node: &C::Node| Row {
            label: self.construction.show(node).into(),
            cells: alphabet.ids().map(|symbol| Some(Field::set(self.key(node, symbol)))).collect(),
        };
        let head = ["δ"].into_iter().chain(alphabet.iter()).map(Phrase::from).collect();
        let rows = self.rows(answer, budget)?.iter().map(row).collect();
        let sections = vec![
            Section::Question { prompt: phrase!("table-start"), field: Field::set(START) },
            Section::Grid { title: phrase!("table-moves"), head, rows },
            Section::Question { prompt: phrase!("table-finals"), field: Field::set(FINAL) },
        ];
        Ok(Form { sections })
    }

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        let moves: usize = self.solution.values().flatten().map(|to| self.weight(to)).sum();
        let mut marking = Marking { out_of: START_WEIGHT + moves + self.solution.len(), ..Marking::default() };
        let start = self.written(answer, START).map(|node| self.construction.start_fault(&node));
        marking.add_weighted(
            START,
            START_WEIGHT,
            start.map_or_else(|fault| fault, |fault| fault.map_or(Judgement::Right, Judgement::Wrong)),
        );
        let rows = self.rows(answer, budget)?;
        for (node, symbol) in
            rows.iter().flat_map(|node| self.construction.alphabet().ids().map(move |symbol| (node, symbol)))
        {
            let key = self.key(node, symbol);
            let (weight, judgement) = match self.written(answer, &key) {
                Err(fault) => (1, fault),
                Ok(to) => match self.construction.move_fault(node, symbol, &to) {
                    Some(reason) => (MOVE_WEIGHT, Judgement::Wrong(reason)),
                    None if self.solution.contains_key(node) => (self.weight(&to), Judgement::Right),
                    None => (self.weight(&to), Judgement::Follows),
                },
            };
            marking.add_weighted(key, weight, judgement);
        }
        let finals = self.judge_finals(answer, &rows).unwrap_or_else(|fault| fault);
        marking.add_weighted(FINAL, rows.len().clamp(1, self.solution.len().max(1)), finals);
        Ok(capped(marking, answer))
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let show = |node| self.construction.show(node);
        let mut answer: Answer = self.solution.keys().take(1).map(|start| (START, show(start))).collect();
        for (node, row) in &self.solution {
            self.construction
                .alphabet()
                .ids()
                .zip(row)
                .for_each(|(symbol, to)| answer.set(&self.key(node, symbol), show(to)));
        }
        let finals: Vec<String> =
            self.solution.keys().filter(|node| self.construction.is_final(node)).map(show).collect();
        answer.set(FINAL, if finals.is_empty() { "∅".into() } else { format!("{{{}}}", finals.join(", ")) });
        Ok(Some(answer))
    }
}
