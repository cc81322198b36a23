//! The closure constructions. Results keep the names of the states that they came from.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::determinize::Determinized;
use super::{Automaton, Nfa, NfaBuilder, Rule, determinize};
use crate::words::{Budget, Exhausted, Id, Label, Names, State};

/// The price of a state's name, beside its length.
const NAME_COST: usize = 24;

/// A state of one automaton and a state of another.
pub type Pair = (State, State);

/// Two automata side by side, over the union of their alphabets. The first one's states and rules come first, then
/// the second one's, and then whatever a construction adds.
struct Sum {
    first: Automaton,
    states: Names<State>,
    rules: Vec<Rule>,
    second_starts: Vec<State>,
    second_finals: Vec<State>,
}

impl Sum {
    fn new(first: &Automaton, second: &Automaton) -> Self {
        let second = second.over(first.alphabet());
        let mut states = first.states().clone();
        let renamed: Vec<State> = second.states().iter().map(|name| states.fresh(name)).collect();
        let rename = |state: State| renamed[state.index()];
        let moved = second.rules().iter().map(|rule| Rule::new(rename(rule.from), &rule.label, rename(rule.to)));
        Self {
            first: first.over(second.alphabet()),
            states,
            rules: first.rules().iter().cloned().chain(moved).collect(),
            second_starts: second.starts().iter().copied().map(rename).collect(),
            second_finals: second.finals().map(rename).collect(),
        }
    }
}

pub fn union(first: &Automaton, second: &Automaton) -> Automaton {
    let Sum { first, states, rules, second_starts, second_finals } = Sum::new(first, second);
    let starts = first.starts().iter().copied().chain(second_starts);
    Automaton::new(first.alphabet().clone(), states, starts, first.finals().chain(second_finals), rules)
}

pub fn concatenation(first: &Automaton, second: &Automaton) -> Automaton {
    let Sum { first, mut states, mut rules, second_starts, second_finals } = Sum::new(first, second);
    // A state in between keeps the number of ε-moves linear.
    let joint = if let [start] = second_starts[..] { start } else { states.fresh("joint") };
    rules.extend(first.finals().map(|state| Rule::new(state, &[], joint)));
    rules.extend(second_starts.iter().filter(|&&start| start != joint).map(|&start| Rule::new(joint, &[], start)));
    Automaton::new(first.alphabet().clone(), states, first.starts().iter().copied(), second_finals, rules)
}

pub fn star(automaton: &Automaton) -> Automaton {
    let mut states = automaton.states().clone();
    let start = states.fresh("s");
    let mut rules = automaton.rules().to_vec();
    rules.extend(automaton.starts().iter().map(|&state| Rule::new(start, &[], state)));
    rules.extend(automaton.finals().map(|state| Rule::new(state, &[], start)));
    Automaton::new(automaton.alphabet().clone(), states, [start], [start], rules)
}

pub fn reversal(automaton: &Automaton) -> Automaton {
    let reverse =
        |rule: &Rule| Rule { from: rule.to, label: Label::from_iter(rule.label.iter().rev().copied()), to: rule.from };
    let mut states = automaton.states().clone();
    let mut starts: Vec<State> = automaton.finals().collect();
    if starts.is_empty() {
        starts.push(states.fresh("s"));
    }
    let rules = automaton.rules().iter().map(reverse).collect();
    Automaton::new(automaton.alphabet().clone(), states, starts, automaton.starts().iter().copied(), rules)
}

/// The total DFA of the subset construction. A DFA keeps its names; otherwise they are sets.
pub fn subset_automaton(automaton: &Automaton, budget: &Budget) -> Result<Automaton, Exhausted> {
    let (subsets, names) = named_subsets(automaton, budget)?;
    Ok(Automaton::from_dfa(&subsets.dfa, automaton.alphabet(), names))
}

pub fn complement(automaton: &Automaton, budget: &Budget) -> Result<Automaton, Exhausted> {
    let (subsets, names) = named_subsets(automaton, budget)?;
    Ok(Automaton::from_dfa(&subsets.dfa.complement(), automaton.alphabet(), names))
}

pub fn named_subsets(automaton: &Automaton, budget: &Budget) -> Result<(Determinized, Names<State>), Exhausted> {
    let subsets = determinize(&automaton.to_nfa(), budget)?;
    let (old, keep_names) = (automaton.nfa_names(), automaton.is_deterministic());
    let mut names = Names::default();
    for state in State::all(subsets.dfa.len()) {
        let members: Vec<&str> = subsets.members(state).map(|member| old.name(member)).collect();
        let name = match members[..] {
            [only] if keep_names => only.to_owned(),
            _ => format!("{{{}}}", members.join(",")),
        };
        budget.spend(NAME_COST + name.len() + 10 * subsets.dfa.symbols())?;
        names.fresh(&name);
    }
    Ok((subsets, names))
}

pub fn intersection(first: &Automaton, second: &Automaton, budget: &Budget) -> Result<Automaton, Exhausted> {
    Ok(named_product(first, second, budget)?.0)
}

/// The intersection's automaton, and the pair behind each of its states.
pub fn named_product(
    first: &Automaton,
    second: &Automaton,
    budget: &Budget,
) -> Result<(Automaton, Vec<Pair>), Exhausted> {
    let second = second.over(first.alphabet());
    let first = first.over(second.alphabet());
    let (nfa, pairs) = product(&first.to_nfa(), &second.to_nfa(), budget)?;
    let (left, right) = (first.nfa_names(), second.nfa_names());
    let mut names = Names::default();
    for &(p, q) in &pairs {
        let name = format!("({},{})", left.name(p), right.name(q));
        budget.spend(NAME_COST + name.len())?;
        names.fresh(&name);
    }
    Ok((Automaton::from_nfa(&nfa, first.alphabet(), names), pairs))
}

/// The reachable part of the product, and the pair behind each of its states.
pub fn product(first: &Nfa, second: &Nfa, budget: &Budget) -> Result<(Nfa, Vec<Pair>), Exhausted> {
    let mut pairs: IndexSet<Pair, FxBuildHasher> = IndexSet::default();
    budget.spend(first.starts().len().saturating_mul(8 * second.starts().len()))?;
    pairs.extend(first.starts().iter().flat_map(|&p| second.starts().iter().map(move |&q| (p, q))));
    let starts = State::all(pairs.len()).collect();
    let mut builder = NfaBuilder::default();
    let mut next = 0;
    while let Some(&(p, q)) = pairs.get_index(next) {
        let from = builder.add_state();
        budget.spend(8 + first.moves(p).len())?;
        let left = first.epsilon_moves(p).iter().map(|&to| (None, (to, q)));
        let right = second.epsilon_moves(q).iter().map(|&to| (None, (p, to)));
        let both = first.moves(p).iter().flat_map(|&(symbol, to)| {
            second.moves_on(q, symbol).iter().map(move |&(_, other)| (Some(symbol), (to, other)))
        });
        for (symbol, pair) in left.chain(right).chain(both) {
            budget.spend(16)?;
            builder.add(from, symbol, State::new(pairs.insert_full(pair).0));
        }
        next += 1;
    }
    let finals = pairs.iter().enumerate().filter(|&(_, &(p, q))| first.is_final(p) && second.is_final(q));
    let nfa = builder.build(first.symbols(), starts, finals.map(|(index, _)| State::new(index)));
    Ok((nfa, pairs.into_iter().collect()))
}
