//! The one form in which grammars and PDAs are run: a graph whose moves each do one thing.

use rustc_hash::FxHashSet;

use crate::context_free::{Cfg, Letter, Pda, Production, Variable};
use crate::words::graph::Graph;
use crate::words::{Id, Rows, RuleId, Symbol, id_type};

id_type! {
    /// A state, a variable, or a point inside a rule.
    Node
}

id_type! {
    /// What a stack cell holds: a PDA's stack symbol, or the node at which a grammar's rule goes on.
    Tag
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) enum Action {
    #[default]
    Skip,
    Read(Symbol),
    Push(Tag),
    Pop(Tag),
    /// Pops any tag, and goes to the node of that number.
    Return,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Move {
    pub action: Action,
    pub to: Node,
    /// The author's rule, on the first of its moves. That is never a push, so pushing costs no step.
    pub rule: Option<RuleId>,
}

impl Move {
    /// Where this move leads if it can pop `top`.
    pub fn after_popping(self, top: Tag) -> Option<Node> {
        match self.action {
            Action::Pop(tag) if tag == top => Some(self.to),
            Action::Return => Some(Node::new(top.index())),
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Network {
    pub moves: Rows<Move>,
    /// A computation can stop in the nodes below this number. The others lie inside a PDA's rule.
    pub stops: usize,
}

/// A grammar's node at the end of every rule.
pub(super) fn return_node() -> Node {
    Node::new(0)
}

/// A grammar's node once the whole form is derived.
pub(super) fn done_node() -> Node {
    Node::new(1)
}

/// The node that derives one letter and returns.
pub(super) fn letter_node(cfg: &Cfg, letter: Letter) -> Node {
    Node::new(match letter {
        Letter::Variable(variable) => 2 + variable.index(),
        Letter::Terminal(symbol) => 2 + cfg.variables().len() + symbol.index(),
    })
}

/// The rules that occur in a derivation of some word from their head, without repeats.
pub(in crate::context_free) fn productive_rules(cfg: &Cfg) -> Vec<(RuleId, &Production)> {
    let (generating, mut seen) = (cfg.generating(), FxHashSet::default());
    let rules = RuleId::all(cfg.rules().len()).zip(cfg.rules());
    rules.filter(|&(_, rule)| rule.variables().all(|v| generating[v.index()].is_some()) && seen.insert(rule)).collect()
}

struct Builder {
    nodes: usize,
    moves: Vec<(usize, Move)>,
}

impl Builder {
    fn node(&mut self) -> Node {
        self.nodes += 1;
        Node::new(self.nodes - 1)
    }

    fn add(&mut self, mut from: Node, action: Action, to: Node, mut rule: Option<RuleId>) {
        if rule.is_some() && matches!(action, Action::Push(_)) {
            let between = self.node();
            self.add(from, Action::Skip, between, rule.take());
            from = between;
        }
        self.moves.push((from.index(), Move { action, to, rule }));
    }

    fn finish(self, stops: usize) -> Network {
        Network { moves: Rows::group(self.nodes, self.moves.iter().copied()), stops }
    }
}

impl Network {
    /// Paths correspond one to one to leftmost derivations, and every path can be finished.
    pub fn of_cfg(cfg: &Cfg) -> Self {
        let mut builder = Builder { nodes: 2 + cfg.variables().len() + cfg.alphabet().len(), moves: Vec::new() };
        builder.add(return_node(), Action::Return, return_node(), None);
        for symbol in cfg.alphabet().ids() {
            builder.add(letter_node(cfg, Letter::Terminal(symbol)), Action::Read(symbol), return_node(), None);
        }
        let rules = productive_rules(cfg);
        let is_jump = jumps(cfg, &rules);
        for &(id, rule) in &rules {
            let (mut at, mut id) = (letter_node(cfg, Letter::Variable(rule.head)), Some(id));
            if rule.body.is_empty() {
                builder.add(at, Action::Skip, return_node(), id);
            }
            for (index, &letter) in rule.body.iter().enumerate() {
                let is_last = index + 1 == rule.body.len();
                let next = if is_last { return_node() } else { builder.node() };
                let (action, to) = match letter {
                    Letter::Terminal(symbol) => (Action::Read(symbol), next),
                    Letter::Variable(last) if is_last && is_jump(rule.head, last) => {
                        (Action::Skip, letter_node(cfg, letter))
                    }
                    Letter::Variable(_) => (Action::Push(Tag::new(next.index())), letter_node(cfg, letter)),
                };
                builder.add(std::mem::replace(&mut at, next), action, to, id.take());
            }
        }
        builder.finish(usize::MAX)
    }

    /// The first nodes are the states.
    pub fn of_pda(pda: &Pda) -> Self {
        let mut builder = Builder { nodes: pda.states.len(), moves: Vec::new() };
        for (id, rule) in RuleId::all(pda.rules.len()).zip(&pda.rules) {
            let reads = rule.input.iter().map(|&symbol| Action::Read(symbol));
            let pops = rule.pop.iter().map(|top| Action::Pop(Tag::new(top.index())));
            let pushes = rule.push.iter().rev().map(|top| Action::Push(Tag::new(top.index())));
            let mut actions: Vec<Action> = reads.chain(pops).chain(pushes).collect();
            let last = actions.pop().unwrap_or_default();
            let (mut at, mut id) = (Node::new(rule.from.index()), Some(id));
            for action in actions {
                let next = builder.node();
                builder.add(std::mem::replace(&mut at, next), action, next, id.take());
            }
            builder.add(at, last, Node::new(rule.to.index()), id);
        }
        builder.finish(pda.states.len())
    }
}

/// Whether a rule jumps to its last variable instead of calling it, which keeps right recursion linear.
/// A variable that is left-recursive too is ambiguous, and then calls share more work.
fn jumps(cfg: &Cfg, rules: &[(RuleId, &Production)]) -> impl Fn(Variable, Variable) -> bool + use<> {
    let edges = |end: fn(&[Letter]) -> Option<&Letter>| -> Vec<_> {
        rules.iter().filter_map(|(_, rule)| Some((rule.head, end(&rule.body)?.variable()?))).collect()
    };
    let components = |edges: &[_]| Graph::<Variable>::new(cfg.variables().len(), edges.iter().copied()).components();
    let (left, right) = (components(&edges(<[_]>::first)), components(&edges(<[_]>::last)));
    let mut has_left_cycle = vec![false; left.len()];
    for (_, rule) in rules {
        if let [Letter::Variable(first), _, ..] = rule.body[..] {
            has_left_cycle[left[first.index()]] |= left[first.index()] == left[rule.head.index()];
        }
    }
    move |head, last| right[head.index()] == right[last.index()] && !has_left_cycle[left[last.index()]]
}
