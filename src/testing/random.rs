//! Small random objects, with every feature that their kind allows.

use fastrand::Rng;

use crate::model::Model;
use crate::regular::{Automaton, Expression, Node, NodeId, Rule};
use crate::words::{Alphabet, Id, Names, State, Word};

/// One to three of a, b and c, in any order.
pub fn random_alphabet(rng: &mut Rng) -> Alphabet {
    let mut names = ["a", "b", "c"];
    rng.shuffle(&mut names);
    names[..[1, 2, 2, 2, 3][rng.usize(..5)]].iter().collect()
}

/// An NFA with ε-moves, word labels and any number of start states.
pub fn random_automaton(rng: &mut Rng, alphabet: &Alphabet, max_states: usize) -> Automaton {
    let states = rng.usize(1..=max_states);
    let state = |rng: &mut Rng| State::new(rng.usize(..states));
    let rules = (0..rng.usize(states - 1..=states * (alphabet.len() + 2)))
        .map(|_| {
            let length = [0, 1, 1, 1, 1, 1, 1, 1, 2, 3][rng.usize(..10)];
            let label: Word = (0..length).filter_map(|_| rng.choice(alphabet.ids())).collect();
            Rule::new(state(rng), &label, state(rng))
        })
        .collect();
    let starts: Vec<State> = (0..[0, 1, 1, 1, 1, 1, 1, 2, 2, 3][rng.usize(..10)]).map(|_| state(rng)).collect();
    let finals: Vec<State> = State::all(states).filter(|_| rng.usize(..5) < 2).collect();
    Automaton::new(alphabet.clone(), Names::numbered("q", states), starts, finals, rules)
}

/// A DFA, which is partial in about half of the cases.
pub fn random_dfa(rng: &mut Rng, alphabet: &Alphabet, max_states: usize) -> Automaton {
    let (states, total) = (rng.usize(1..=max_states), rng.bool());
    let mut rules = Vec::new();
    for from in State::all(states) {
        for symbol in alphabet.ids() {
            if total || rng.usize(..4) > 0 {
                rules.push(Rule::new(from, &[symbol], State::new(rng.usize(..states))));
            }
        }
    }
    let finals = State::all(states).filter(|_| rng.bool());
    Automaton::new(alphabet.clone(), Names::numbered("q", states), [State::FIRST], finals, rules)
}

/// An expression with classes, counters, complements and intersections.
pub fn random_expression(rng: &mut Rng, alphabet: &Alphabet, depth: usize) -> Expression {
    let mut nodes = Vec::new();
    let root = grow(rng, alphabet, depth, &mut nodes);
    Expression::new(alphabet.clone(), nodes, root).expect("a shallow expression")
}

fn grow(rng: &mut Rng, alphabet: &Alphabet, depth: usize, nodes: &mut Vec<Node>) -> NodeId {
    let mut parts =
        |rng: &mut Rng, count| (0..count).map(|_| grow(rng, alphabet, depth - 1, nodes)).collect::<Vec<_>>();
    let count = rng.usize(2..=3);
    let node = match if depth == 0 { 0 } else { rng.usize(..16) } {
        0..=2 => match rng.usize(..16) {
            0 => Node::Empty,
            1 | 2 => Node::Epsilon,
            3..=5 => Node::Class(alphabet.ids().filter(|_| rng.usize(..3) > 0).collect()),
            _ => Node::Class(rng.choice(alphabet.ids()).into_iter().collect()),
        },
        3..=5 => Node::Union(parts(rng, count)),
        6..=9 => Node::Concatenation(parts(rng, count)),
        10 => Node::Intersection(parts(rng, count)),
        11 => Node::Complement(parts(rng, 1)[0]),
        12 | 13 => Node::Repeat { of: parts(rng, 1)[0], min: 0, max: None },
        _ => {
            let min = rng.u32(0..=2);
            Node::Repeat { of: parts(rng, 1)[0], min, max: rng.bool().then(|| min + rng.u32(0..=2)) }
        }
    };
    nodes.push(node);
    NodeId::new(nodes.len() - 1)
}

/// A DFA, an NFA or an expression.
pub fn random_model(rng: &mut Rng, alphabet: &Alphabet) -> Model {
    match rng.usize(..3) {
        0 => random_dfa(rng, alphabet, 5).into(),
        1 => random_automaton(rng, alphabet, 5).into(),
        _ => random_expression(rng, alphabet, 3).into(),
    }
}
