//! The algorithms on flat tables, against brute force.

use std::collections::BTreeSet;

use super::simplify::Simplifier;
use super::state_set::{SetBuilder, SetTable};
use super::*;
use crate::model::Model;
use crate::testing::*;
use crate::words::{Alphabet, Budget, Id, Names, State, Symbol};

fn end_state(dfa: &Dfa, word: &[Symbol]) -> State {
    word.iter().fold(Dfa::START, |state, symbol| dfa.row(state)[symbol.index()])
}

/// The states that `word` leads to, by iterating over all edges until nothing changes.
fn reached(nfa: &Nfa, word: &[Symbol]) -> BTreeSet<State> {
    let step = |set: &BTreeSet<State>, label| -> BTreeSet<State> {
        nfa.edges().filter(|&(from, read, _)| read == label && set.contains(&from)).map(|(.., to)| to).collect()
    };
    let close = |mut set: BTreeSet<State>| loop {
        let more = step(&set, None);
        if more.is_subset(&set) {
            break set;
        }
        set.extend(more);
    };
    word.iter().fold(close(nfa.starts().iter().copied().collect()), |set, &symbol| close(step(&set, Some(symbol))))
}

#[test]
fn a_subset_state_holds_exactly_the_states_that_its_words_reach() {
    for_seeds(300, |rng| {
        let alphabet = random_alphabet(rng);
        let max_states = if rng.usize(..10) == 0 { 24 } else { 6 };
        let automaton = random_automaton(rng, &alphabet, max_states);
        let (nfa, model) = (automaton.to_nfa(), Model::from(automaton));
        let subsets = determinize(&nfa, &ample()).unwrap();
        for word in words_up_to(&alphabet, 4) {
            let state = end_state(&subsets.dfa, &word);
            assert_eq!(subsets.members(state).collect::<BTreeSet<_>>(), reached(&nfa, &word));
            assert_eq!(subsets.dfa.is_final(state), accepts(&model, &word));
        }
    });
}

#[test]
fn sparse_sets_behave_as_sets() {
    for_seeds(500, |rng| {
        let (mut builder, mut table) = (SetBuilder::new(200), SetTable::default());
        let large: BTreeSet<State> = (0..rng.usize(..12)).map(|_| State::new(rng.usize(..200))).collect();
        let mut small: BTreeSet<State> = large.iter().copied().filter(|_| rng.usize(..4) > 0).collect();
        small.extend(rng.bool().then(|| State::new(rng.usize(..200))));
        let [first, second] = [&small, &large].map(|set| {
            set.iter().rev().for_each(|&state| assert!(builder.insert(state) && !builder.insert(state)));
            table.intern(builder.take()).0
        });
        assert_eq!(first == second, small == large);
        let (first, second) = (table.get(first), table.get(second));
        assert!(first.iter().eq(small.iter().copied()));
        assert_eq!(first.is_subset(second), small.is_subset(&large));
        assert!(!small.is_subset(&large) || first.signature() & !second.signature() == 0);
    });
}

/// The marking table: whether some word tells two states apart.
fn distinguishable(dfa: &Dfa) -> Vec<Vec<bool>> {
    let states = || State::all(dfa.len());
    let mut marked: Vec<Vec<bool>> =
        states().map(|p| states().map(|q| dfa.is_final(p) != dfa.is_final(q)).collect()).collect();
    loop {
        let mark = |p: State, q: State| {
            marked[p.index()][q.index()] || dfa.row(p).iter().zip(dfa.row(q)).any(|(p, q)| marked[p.index()][q.index()])
        };
        let next: Vec<Vec<bool>> = states().map(|p| states().map(|q| mark(p, q)).collect()).collect();
        if next == marked {
            return marked;
        }
        marked = next;
    }
}

#[test]
fn minimising_merges_what_the_marking_table_leaves_unmarked() {
    for_seeds(1500, |rng| {
        let (states, symbols, rarity) = (rng.usize(1..30), rng.usize(0..=3), rng.usize(2..10));
        let table = (0..states * symbols).map(|_| State::new(rng.usize(..states))).collect();
        let dfa = Dfa::new(symbols, table, (0..states).map(|_| rng.usize(..rarity) == 0).collect());
        let (minimized, marked) = (minimize(&dfa, &ample()).unwrap(), distinguishable(&dfa));
        assert_eq!(minimized.class_of[0], Some(Dfa::START));
        for p in State::all(states) {
            let Some(class) = minimized.class_of[p.index()] else { continue };
            assert_eq!(minimized.dfa.is_final(class), dfa.is_final(p));
            for (old, &new) in dfa.row(p).iter().zip(minimized.dfa.row(class)) {
                assert_eq!(minimized.class_of[old.index()], Some(new));
            }
            for (&other, &is_marked) in minimized.class_of.iter().zip(&marked[p.index()]) {
                assert_eq!(other == Some(class), !is_marked);
            }
        }
        assert_eq!(minimized.class_of.iter().flatten().collect::<BTreeSet<_>>().len(), minimized.dfa.len());
        let twice_reversed = dfa.to_nfa().reverse().reverse();
        assert_eq!(minimal_dfa(&twice_reversed, &ample()).unwrap(), minimized.dfa, "the table is canonical");
    });
}

#[test]
fn minimising_a_chain_takes_far_less_than_quadratic_work() {
    let states = 20_000;
    let table = (1..=states).map(|next| State::new(next.min(states - 1))).collect();
    let chain = Dfa::new(1, table, (0..states).map(|state| state == states - 1).collect());
    assert_eq!(minimize(&chain, &Budget::new(30 * states as u64)).unwrap().dfa.len(), states);
}

#[test]
fn removing_epsilon_keeps_the_language_and_the_final_states() {
    for_seeds(400, |rng| {
        let alphabet = random_alphabet(rng);
        let automaton = random_automaton(rng, &alphabet, 6);
        let (nfa, model) = (automaton.to_nfa(), Model::from(automaton));
        let free = remove_epsilon(&nfa, &ample()).unwrap();
        assert!(!free.nfa.has_epsilon());
        assert!(
            State::all(free.nfa.len()).all(|new| free.nfa.is_final(new) || !nfa.is_final(free.origin[new.index()]))
        );
        for word in words_up_to(&alphabet, 4) {
            assert_eq!(nfa_accepts(&free.nfa, &word), accepts(&model, &word));
        }
    });
}

#[test]
fn thompson_and_positions_accept_what_the_expression_matches() {
    for_seeds(500, |rng| {
        let alphabet = random_alphabet(rng);
        let expression = random_expression(rng, &alphabet, 3).within(rng.usize(1..=4));
        let expected = language(&expression.clone().into(), 4);
        let nfa = thompson(&expression, &ample()).unwrap();
        assert_eq!(
            language(&Automaton::from_nfa(&nfa, &alphabet, Names::numbered("q", nfa.len())).into(), 4),
            expected
        );
        let (automaton, nodes) = positions(&expression, &ample()).unwrap();
        for (rule, &node) in automaton.rules().iter().zip(&nodes) {
            match (expression.node(node), &rule.label[..]) {
                (Node::Class(symbols), [symbol]) => assert!(symbols.contains(symbol)),
                (Node::Complement(_) | Node::Intersection(_), [_]) => {}
                other => panic!("a rule must read a symbol of its node: {other:?}"),
            }
        }
        assert_eq!(language(&automaton.into(), 4), expected);
    });
}

#[test]
fn the_deepest_expression_fits_on_the_stack() {
    let tower = |height: usize| {
        let mut nodes = vec![Node::Class(vec![Symbol::new(0)])];
        nodes.extend(NodeId::all(height - 1).map(|of| match of.index() % 3 {
            0 => Node::Intersection(vec![of]),
            _ => Node::Complement(of),
        }));
        Expression::new(Alphabet::from_iter(["a"]), nodes, NodeId::new(height - 1))
    };
    assert!(tower(MAX_DEPTH + 1).is_none());
    let deepest = tower(MAX_DEPTH).unwrap();
    // Unoptimised, nested complements need more stack than a test thread has.
    let worker =
        std::thread::Builder::new().stack_size(super::STACK_BYTES).spawn(move || thompson(&deepest, &ample()).unwrap());
    assert!(nfa_accepts(&worker.unwrap().join().unwrap(), &[Symbol::new(0)]));
}

#[test]
fn state_elimination_keeps_the_language() {
    for_seeds(600, |rng| {
        let alphabet = random_alphabet(rng);
        let model = random_model(rng, &alphabet);
        let nfa = model.to_nfa(&ample()).unwrap();
        let expression = to_expression(&nfa, &alphabet, &ample()).unwrap();
        let back = thompson(&expression, &ample()).unwrap();
        assert_eq!(minimal_dfa(&back, &ample()), minimal_dfa(&nfa, &ample()));
        assert_eq!(language(&expression.into(), 4), language(&model, 4));
    });
}

#[test]
fn every_simplification_keeps_the_language() {
    let alphabet = Alphabet::from_iter(["a", "b"]);
    for_seeds(1200, |rng| {
        // Parts are drawn from a small pool, since the laws apply only where terms repeat.
        let budget = ample();
        let mut terms = Simplifier::new(&budget);
        let mut plain = vec![Node::Empty, Node::Epsilon];
        let mut simple = vec![terms.empty().unwrap(), terms.letter(None).unwrap()];
        for symbol in alphabet.ids() {
            plain.push(Node::Class(vec![symbol]));
            simple.push(terms.letter(Some(symbol)).unwrap());
        }
        for _ in 0..rng.usize(3..10) {
            let (p, q) = (plain.len() - rng.usize(1..=2), rng.usize(..plain.len()));
            let (p, q) = if rng.bool() { (p, q) } else { (q, p) };
            let pair = vec![NodeId::new(p), NodeId::new(q)];
            let (node, term) = match rng.usize(..5) {
                0 => (Node::Repeat { of: pair[0], min: 0, max: None }, terms.star(simple[p])),
                1 | 2 => (Node::Union(pair), terms.union(simple[p], simple[q])),
                _ => (Node::Concatenation(pair), terms.concatenation(&[simple[p], simple[q]])),
            };
            plain.push(node);
            simple.push(term.unwrap());
        }
        let last = plain.len() - 1;
        let plain = Expression::new(alphabet.clone(), plain, NodeId::new(last)).unwrap();
        let simple = terms.finish(&alphabet, simple[last]).unwrap();
        assert_eq!(language(&simple.into(), 5), language(&plain.into(), 5));
    });
}

#[test]
fn first_words_are_the_first_of_an_enumeration() {
    for_seeds(400, |rng| {
        let (alphabet, count) = (random_alphabet(rng), rng.usize(..8));
        let model = random_model(rng, &alphabet);
        let found = model.first_words(count, &ample());
        assert!(found.complete);
        for (list, wanted) in [(found.accepted, true), (found.rejected, false)] {
            assert!(list.len() <= count && list.iter().all(|word| accepts(&model, word) == wanted));
            let all = words_up_to(&alphabet, 5).into_iter().filter(|word| accepts(&model, word) == wanted);
            let short: Vec<_> = list.into_iter().filter(|word| word.len() <= 5).collect();
            assert_eq!(short, all.take(count).collect::<Vec<_>>());
        }
    });
}

#[test]
fn conflicts_and_missing_moves_follow_their_definitions() {
    for_seeds(1000, |rng| {
        let alphabet = random_alphabet(rng);
        let automaton = if rng.bool() { random_dfa(rng, &alphabet, 3) } else { random_automaton(rng, &alphabet, 3) };
        let rules = automaton.rules();
        let agree = |a: &Rule| rules.iter().all(|b| (a.from, &a.label) != (b.from, &b.label) || a.to == b.to);
        let deterministic =
            automaton.starts().len() <= 1 && rules.iter().all(|rule| rule.label.len() == 1 && agree(rule));
        assert_eq!(automaton.is_deterministic(), deterministic);
        let pairs = automaton.states().ids().flat_map(|state| alphabet.ids().map(move |symbol| (state, symbol)));
        let missing =
            pairs.filter(|&(state, symbol)| !rules.iter().any(|r| r.from == state && r.label[..] == [symbol]));
        let found = automaton.missing_moves().flat_map(|(state, all)| all.into_iter().map(move |one| (state, one)));
        assert!(found.eq(missing));
    });
}
