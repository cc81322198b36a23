//! Random objects for the generators of drills, over the symbols a, b, c, …
//!
//! A change to what any of these draws changes the drills that people have answered.

use crate::context_free::{self, Cfg, Form, Letter, Production, Variable};
use crate::model::Model;
use crate::notation::{self, Kind};
use crate::regular::{self, Automaton, Dfa, Expression, Node, NodeId, Rule};
use crate::words::{Alphabet, Budget, Dice, Id, Names, State, Symbol, Word};

const MOST_DRAWS: usize = 2000;

/// A `[given]` table: `given([("automaton", printed(nfa)), ("word", "ab".into())])`.
pub fn given<'a>(pairs: impl IntoIterator<Item = (&'a str, toml::Value)>) -> toml::Table {
    pairs.into_iter().map(|(key, value)| (key.to_owned(), value)).collect()
}

/// An object in the notation. An automaton is headed `dfa` if it is one.
pub fn printed(object: impl Into<Model>) -> toml::Value {
    notation::print(&object.into(), Kind::Dfa).into()
}

/// Draws until a result suits. It gives up with the last one, so a condition should hold in one draw of a hundred.
pub fn until<T>(dice: &mut Dice, mut draw: impl FnMut(&mut Dice) -> T, mut suits: impl FnMut(&T) -> bool) -> T {
    (1..MOST_DRAWS).find_map(|_| Some(draw(dice)).filter(&mut suits)).unwrap_or_else(|| draw(dice))
}

pub fn alphabet(symbols: usize) -> Alphabet {
    named("abcdefgh", symbols)
}

fn named<I: Id + Default>(letters: &str, count: usize) -> Names<I> {
    let mut names = Names::default();
    for letter in letters.chars().take(count) {
        names.intern(&letter.to_string());
    }
    names
}

fn any<I: Id>(dice: &mut Dice, count: usize) -> I {
    I::new(dice.below(count))
}

pub fn word(dice: &mut Dice, length: usize, symbols: usize) -> Word {
    (0..length).map(|_| any(dice, symbols)).collect()
}

/// At least one, and not all unless there is only one.
fn some_finals(dice: &mut Dice, states: usize) -> Vec<bool> {
    let count = dice.between(1, states.div_ceil(2));
    let mut finals: Vec<bool> = (0..states).map(|state| state < count).collect();
    dice.shuffle(&mut finals);
    finals
}

/// Each state is reached from an earlier one.
fn table(dice: &mut Dice, states: usize, symbols: usize) -> Dfa {
    let mut targets = vec![None; states * symbols];
    for state in 1..states {
        let free: Vec<usize> = (0..state * symbols).filter(|&cell| targets[cell].is_none()).collect();
        targets[*dice.pick(&free)] = Some(State::new(state));
    }
    let targets = targets.into_iter().map(|target| target.unwrap_or_else(|| any(dice, states))).collect();
    Dfa::new(symbols, targets, some_finals(dice, states))
}

fn minimal_table(dice: &mut Dice, states: usize, symbols: usize) -> Dfa {
    let is_minimal =
        |dfa: &Dfa| regular::minimize(dfa, &Budget::new(Budget::LIVE)).is_ok_and(|m| m.dfa.len() == states);
    until(dice, |dice| table(dice, states, symbols), is_minimal)
}

fn spelled(dfa: &Dfa) -> Automaton {
    Automaton::from_dfa(dfa, &alphabet(dfa.symbols()), Names::numbered("q", dfa.len()))
}

/// A minimal complete DFA on q0, q1, …
pub fn minimal_dfa(dice: &mut Dice, states: usize, symbols: usize) -> Automaton {
    spelled(&minimal_table(dice, states, symbols))
}

/// A complete DFA whose states are all reachable. Its minimal DFA has `classes` states, which is at most `states`.
pub fn redundant_dfa(dice: &mut Dice, states: usize, classes: usize, symbols: usize) -> Automaton {
    let draw = |dice: &mut Dice| {
        let minimal = minimal_table(dice, classes, symbols);
        let mut class: Vec<State> = State::all(classes).chain((classes..states).map(|_| any(dice, classes))).collect();
        dice.shuffle(&mut class[1..]);
        let copies = |of: State| State::all(states).filter(|state| class[state.index()] == of).collect::<Vec<_>>();
        let targets = class.iter().flat_map(|&own| minimal.row(own)).map(|&to| *dice.pick(&copies(to))).collect();
        spelled(&Dfa::new(symbols, targets, class.iter().map(|&own| minimal.is_final(own)).collect()))
    };
    until(dice, draw, |dfa| !dfa.reachable().contains(&false))
}

/// An NFA on q0, q1, … with one start state and a real choice. Every symbol is used, and every state is useful.
pub fn nfa(dice: &mut Dice, states: usize, symbols: usize) -> Automaton {
    epsilon_nfa(dice, states, symbols, 0)
}

/// As [`nfa`], with this many ε-moves, none of which is a loop. They count as a choice.
pub fn epsilon_nfa(dice: &mut Dice, states: usize, symbols: usize, epsilon_moves: usize) -> Automaton {
    let draw = |dice: &mut Dice| {
        let mut edges: Vec<(State, State)> = (1..states).map(|to| (any(dice, to), State::new(to))).collect();
        let count = dice.between(states + symbols, states + symbols + states / 2) + epsilon_moves / 2;
        edges.extend((states - 1..count).map(|_| (any::<State>(dice, states), any::<State>(dice, states))));
        dice.shuffle(&mut edges);
        edges.sort_by_key(|(from, to)| from == to);
        let rule = |(number, (from, to)): (usize, (State, State))| {
            let label = (number >= epsilon_moves || from == to).then(|| any::<Symbol>(dice, symbols));
            Rule::new(from, label.as_slice(), to)
        };
        let mut rules: Vec<Rule> = edges.into_iter().enumerate().map(rule).collect();
        rules.sort_by_key(|rule| (rule.from, rule.label.clone(), rule.to));
        rules.dedup();
        let finals = some_finals(dice, states);
        let finals = State::all(states).filter(|state| finals[state.index()]);
        Automaton::new(alphabet(symbols), Names::numbered("q", states), [State::FIRST], finals, rules)
    };
    until(dice, draw, |nfa| {
        nfa.rules().iter().filter(|rule| rule.label.is_empty()).count() == epsilon_moves
            && Symbol::all(symbols).all(|symbol| nfa.rules().iter().any(|rule| rule.label.contains(&symbol)))
            && !nfa.is_deterministic()
            && !nfa.coreachable().contains(&false)
    })
}

/// An expression of unions, concatenations and stars with this many letters. It has a star and, given enough
/// letters, every symbol.
pub fn expression(dice: &mut Dice, letters: usize, symbols: usize) -> Expression {
    loop {
        let mut nodes = Vec::new();
        let root = subexpression(dice, letters, symbols, &mut nodes);
        let has_star = nodes.iter().any(|node| matches!(node, Node::Repeat { .. }));
        let has_symbols = Symbol::all(symbols.min(letters)).all(|symbol| nodes.contains(&Node::Class(vec![symbol])));
        if let Some(found) = Expression::new(alphabet(symbols), nodes, root).filter(|_| has_star && has_symbols) {
            return found;
        }
    }
}

fn subexpression(dice: &mut Dice, letters: usize, symbols: usize, nodes: &mut Vec<Node>) -> NodeId {
    let node = if letters <= 1 {
        Node::Class(vec![any(dice, symbols)])
    } else {
        let left = dice.between(1, letters - 1);
        let parts = [left, letters - left].map(|share| subexpression(dice, share, symbols, nodes));
        let are_equal = nodes[parts[0].index()] == nodes[parts[1].index()];
        if dice.chance(35) && !are_equal { Node::Union(parts.into()) } else { Node::Concatenation(parts.into()) }
    };
    nodes.push(node);
    if dice.chance(if letters <= 1 { 15 } else { 30 }) {
        nodes.push(Node::Repeat { of: NodeId::new(nodes.len() - 1), min: 0, max: None });
    }
    NodeId::new(nodes.len() - 1)
}

/// The size of a random grammar on S, A, B, … and a, b.
#[derive(Clone, Copy, Debug)]
pub struct Build {
    pub variables: usize,
    /// Those that are neither ε-rules nor unit rules. At least one for each variable.
    pub rules: usize,
    /// The length of the longest right side.
    pub longest: usize,
    pub epsilon_rules: usize,
    pub unit_rules: usize,
}

fn grammar(variables: usize, mut rules: Vec<Production>) -> Cfg {
    rules.sort_by_key(|rule| (rule.head, std::cmp::Reverse(rule.body.len()), rule.body.clone()));
    rules.dedup();
    Cfg::new(alphabet(2), named("SABCDEFGH", variables), Variable::new(0), rules)
}

/// Every variable has a rule, but it may be useless.
fn any_cfg(dice: &mut Dice, build: Build) -> Cfg {
    let Build { variables, rules: proper, longest, epsilon_rules, unit_rules } = build;
    let draw = |dice: &mut Dice| {
        let mut rules = Vec::new();
        for number in 0..proper {
            let head = if number < variables { Variable::new(number) } else { any(dice, variables) };
            let length = dice.between(1, longest).max(dice.between(1, 2));
            let letter = |_| match length > 1 && dice.chance(55) {
                true => Letter::Variable(any(dice, variables)),
                false => Letter::Terminal(any(dice, 2)),
            };
            rules.push(Production::new(head, (0..length).map(letter)));
        }
        rules.extend((0..epsilon_rules).map(|_| Production::new(any(dice, variables), Form::new())));
        for _ in 0..unit_rules {
            let head = dice.below(variables);
            let other = (head + dice.between(1, variables.max(2) - 1)) % variables;
            rules.push(Production::new(Variable::new(head), [Letter::Variable(Variable::new(other))]));
        }
        grammar(variables, rules)
    };
    until(dice, draw, |cfg| cfg.rules().len() == proper + epsilon_rules + unit_rules && has_every_symbol(cfg))
}

fn has_every_symbol(cfg: &Cfg) -> bool {
    cfg.alphabet().ids().all(|symbol| cfg.rules().iter().any(|rule| rule.body.contains(&Letter::Terminal(symbol))))
}

fn is_lively(cfg: &Cfg) -> bool {
    !context_free::useful(cfg).contains(&false) && !context_free::is_finite(cfg)
}

/// Every variable is useful, and the language is infinite.
pub fn cfg(dice: &mut Dice, build: Build) -> Cfg {
    until(dice, |dice| any_cfg(dice, build), is_lively)
}
