//! Random grammars and PDAs, and their short words by plain fixed points.

use std::collections::BTreeSet;

use fastrand::Rng;

use crate::context_free::{Acceptance, Cfg, Letter, Pda, PdaRule, Production, StackSymbol, StackWord, Variable};
use crate::words::{Alphabet, Id, Names, State, Symbol, Word};

/// Up to four variables, with ε-rules, unit cycles and useless variables among them.
pub fn random_cfg(rng: &mut Rng, alphabet: &Alphabet) -> Cfg {
    let variables: Names<Variable> = ["S", "A", "B", "C"][..rng.usize(1..=4)].iter().collect();
    let mut rules = Vec::new();
    for head in variables.ids() {
        for _ in 0..rng.usize(1..=3) {
            let body = (0..rng.usize(..=3)).map(|_| match rng.usize(..5) < 3 {
                true => Letter::Terminal(Symbol::new(rng.usize(..alphabet.len()))),
                false => Letter::Variable(Variable::new(rng.usize(..variables.len()))),
            });
            rules.push(Production::new(head, body));
        }
    }
    Cfg::new(alphabet.clone(), variables, Variable::new(0), rules)
}

/// Up to three states, any acceptance, and rules that read, pop and push up to two symbols.
pub fn random_pda(rng: &mut Rng, alphabet: &Alphabet) -> Pda {
    let states = Names::numbered("q", rng.usize(1..=3));
    let length = |rng: &mut Rng| [0, 0, 1, 1, 1, 2][rng.usize(..6)];
    let stack = |rng: &mut Rng| (0..length(rng)).map(|_| StackSymbol::new(rng.usize(..2))).collect::<StackWord>();
    let rules = (0..rng.usize(2..=8)).map(|_| PdaRule {
        from: State::new(rng.usize(..states.len())),
        input: (0..length(rng)).map(|_| Symbol::new(rng.usize(..alphabet.len()))).collect(),
        pop: stack(rng),
        to: State::new(rng.usize(..states.len())),
        push: stack(rng),
    });
    Pda {
        rules: rules.collect(),
        alphabet: alphabet.clone(),
        stack_alphabet: ["Z", "A"].into_iter().collect(),
        starts: states.ids().filter(|&state| state == State::FIRST || rng.usize(..8) == 0).collect(),
        initial_stack: stack(rng),
        finals: states.ids().map(|_| rng.bool()).collect(),
        acceptance: [Acceptance::FinalState, Acceptance::EmptyStack, Acceptance::Both][rng.usize(..3)],
        states,
    }
}

/// The words of up to `length` symbols that each variable derives.
pub fn variable_words(cfg: &Cfg, length: usize) -> Vec<BTreeSet<Word>> {
    let mut words = vec![BTreeSet::new(); cfg.variables().len()];
    loop {
        let before: usize = words.iter().map(BTreeSet::len).sum();
        for rule in cfg.rules() {
            let mut made = BTreeSet::from([Word::new()]);
            for &letter in &rule.body {
                let parts = match letter {
                    Letter::Terminal(symbol) => &BTreeSet::from([vec![symbol]]),
                    Letter::Variable(variable) => &words[variable.index()],
                };
                let pairs = made.iter().flat_map(|start| parts.iter().map(move |end| [&start[..], &end[..]]));
                made =
                    pairs.filter(|[start, end]| start.len() + end.len() <= length).map(|pair| pair.concat()).collect();
            }
            words[rule.head.index()].extend(made);
        }
        if words.iter().map(BTreeSet::len).sum::<usize>() == before {
            return words;
        }
    }
}

pub fn cfg_words(cfg: &Cfg, length: usize) -> BTreeSet<Word> {
    variable_words(cfg, length).swap_remove(cfg.start().index())
}

/// The accepted words of up to `length` symbols. The stacks that can be reached with a state and an
/// input form a regular language; this saturates an automaton for them (Büchi), so ε-loops that push
/// for ever are no obstacle.
pub fn pda_words(pda: &Pda, length: usize) -> BTreeSet<Word> {
    #[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
    enum Node {
        Control(State, Word),
        /// Inside what a rule pushed, or the initial stack if there is no rule.
        Inner(Option<usize>, Word, usize),
    }
    type Edges = std::collections::BTreeMap<Node, BTreeSet<(Option<StackSymbol>, Node)>>;
    fn read(edges: &Edges, from: Node, stack: &[StackSymbol]) -> BTreeSet<Node> {
        let (mut seen, mut todo) = (BTreeSet::new(), vec![(from, 0)]);
        while let Some((node, at)) = todo.pop() {
            let fitting = edges
                .get(&node)
                .into_iter()
                .flatten()
                .filter(|(top, _)| top.is_none() || top.as_ref() == stack.get(at));
            if seen.insert((node, at)) {
                todo.extend(fitting.map(|(top, to)| (to.clone(), at + usize::from(top.is_some()))));
            }
        }
        seen.into_iter().filter(|&(_, at)| at == stack.len()).map(|(node, _)| node).collect()
    }
    let push = |edges: &mut Edges, mut from: Node, stack: &[StackSymbol], rule: Option<usize>, word: &Word| {
        for (at, &top) in stack.iter().enumerate() {
            let to = Node::Inner(rule, word.clone(), at + 1);
            edges.entry(std::mem::replace(&mut from, to.clone())).or_default().insert((Some(top), to));
        }
        from
    };
    let (mut edges, bottom) = (Edges::new(), Node::Inner(None, Word::new(), usize::MAX));
    for &start in &pda.starts {
        let end = push(&mut edges, Node::Control(start, Word::new()), &pda.initial_stack, None, &Word::new());
        edges.entry(end).or_default().insert((None, bottom.clone()));
    }
    loop {
        let before = edges.clone();
        for node in before.keys() {
            let Node::Control(state, word) = node else { continue };
            for (id, rule) in pda.rules.iter().enumerate().filter(|(_, rule)| rule.from == *state) {
                let word = [&word[..], &rule.input[..]].concat();
                for below in read(&before, node.clone(), &rule.pop).into_iter().filter(|_| word.len() <= length) {
                    let end = push(&mut edges, Node::Control(rule.to, word.clone()), &rule.push, Some(id), &word);
                    edges.entry(end).or_default().insert((None, below));
                }
            }
        }
        if edges == before {
            break;
        }
    }
    let accepted = edges.keys().filter_map(|node| match node {
        Node::Control(state, word) if pda.accepts_in(*state, read(&edges, node.clone(), &[]).contains(&bottom)) => {
            Some(word)
        }
        _ => None,
    });
    accepted.cloned().collect()
}
