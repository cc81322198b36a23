//! Satisfiability by unit propagation with two watched literals, and clause learning at the first
//! unique implication point.

use super::Found;
use crate::complexity::{Formula, Literal, Node};
use crate::words::{Budget, Exhausted};

/// Gives each node a variable of its own, after those of the formula (Tseitin).
pub fn satisfy_formula(formula: &Formula, budget: &Budget) -> Found<Vec<bool>> {
    let count = formula.variables.len();
    let yes = |node: usize| Literal::new(count + node, true);
    let no = |node: usize| yes(node).negated();
    let same = |x: Literal, y: Literal| vec![vec![x.negated(), y], vec![x, y.negated()]];
    let or =
        |x: Literal, a: Literal, b: Literal| vec![vec![x.negated(), a, b], vec![x, a.negated()], vec![x, b.negated()]];
    let definitions = formula.nodes.iter().enumerate().flat_map(|(x, node)| match *node {
        Node::Variable(variable) => same(yes(x), Literal::new(variable, true)),
        Node::Constant(value) => vec![vec![Literal::new(count + x, value)]],
        Node::Not(a) => same(yes(x), no(a)),
        Node::And(a, b) => or(no(x), no(a), no(b)),
        Node::Or(a, b) => or(yes(x), yes(a), yes(b)),
        Node::Implies(a, b) => or(yes(x), no(a), yes(b)),
        Node::Iff(a, b) => vec![
            vec![no(x), no(a), yes(b)],
            vec![no(x), yes(a), no(b)],
            vec![yes(x), yes(a), yes(b)],
            vec![yes(x), no(a), no(b)],
        ],
    });
    let clauses: Vec<_> = definitions.chain([vec![yes(formula.root())]]).collect();
    Ok(satisfy(count + formula.root() + 1, &clauses, budget)?.map(|values| values[..count].to_vec()))
}

pub fn satisfy(variables: usize, clauses: &[Vec<Literal>], budget: &Budget) -> Found<Vec<bool>> {
    budget.spend(variables + clauses.iter().map(Vec::len).sum::<usize>())?;
    let mut search = Search {
        clauses: Vec::new(),
        watchers: vec![Vec::new(); 2 * variables],
        variables: vec![Variable::default(); variables],
        trail: Vec::new(),
        decisions: Vec::new(),
        propagated: 0,
    };
    for clause in clauses {
        let mut clause = clause.clone();
        clause.sort_unstable();
        clause.dedup();
        match clause[..] {
            [] => return Ok(None),
            [unit] => match search.value(unit) {
                Some(false) => return Ok(None),
                Some(true) => {}
                None => search.assign(unit, None),
            },
            _ => drop(search.watch(clause)),
        }
    }
    search.run(budget)
}

#[derive(Clone, Default)]
struct Variable {
    value: Option<bool>,
    /// Its last value, which a decision tries again.
    phase: bool,
    level: usize,
    /// The clause that forced the value.
    reason: Option<usize>,
    /// How much it took part in recent conflicts.
    activity: u32,
}

struct Search {
    /// The first two literals of each are watched.
    clauses: Vec<Vec<Literal>>,
    watchers: Vec<Vec<usize>>,
    variables: Vec<Variable>,
    trail: Vec<Literal>,
    /// Where each level starts on the trail.
    decisions: Vec<usize>,
    propagated: usize,
}

fn slot(literal: Literal) -> usize {
    2 * literal.variable + usize::from(literal.positive)
}

impl Search {
    /// After this many conflicts the search starts over, with what it has learnt.
    const RESTART: usize = 128;

    fn run(&mut self, budget: &Budget) -> Found<Vec<bool>> {
        let mut conflicts = 0;
        loop {
            budget.spend(self.variables.len() + 1)?;
            if let Some(conflict) = self.propagate(budget)? {
                if self.decisions.is_empty() {
                    return Ok(None);
                }
                self.learn(conflict, budget)?;
                conflicts += 1;
            } else if conflicts >= Self::RESTART {
                conflicts = 0;
                self.undo_to(0);
                self.variables.iter_mut().for_each(|variable| variable.activity /= 2);
            } else {
                let free = self.variables.iter().enumerate().rev().filter(|(_, variable)| variable.value.is_none());
                let Some((next, variable)) = free.max_by_key(|(_, variable)| variable.activity) else {
                    return Ok(self.variables.iter().map(|variable| variable.value).collect());
                };
                let literal = Literal::new(next, variable.phase);
                self.decisions.push(self.trail.len());
                self.assign(literal, None);
            }
        }
    }

    fn value(&self, literal: Literal) -> Option<bool> {
        self.variables[literal.variable].value.map(|value| value == literal.positive)
    }

    fn assign(&mut self, literal: Literal, reason: Option<usize>) {
        let variable = &mut self.variables[literal.variable];
        let (phase, level) = (literal.positive, self.decisions.len());
        *variable = Variable { value: Some(phase), phase, level, reason, ..*variable };
        self.trail.push(literal);
    }

    fn watch(&mut self, clause: Vec<Literal>) -> usize {
        let place = self.clauses.len();
        clause.iter().take(2).for_each(|&literal| self.watchers[slot(literal)].push(place));
        self.clauses.push(clause);
        place
    }

    /// Assigns all that is forced, up to a clause that has become false.
    fn propagate(&mut self, budget: &Budget) -> Result<Option<usize>, Exhausted> {
        while let Some(lost) = self.trail.get(self.propagated).map(|literal| literal.negated()) {
            self.propagated += 1;
            let mut next = 0;
            while let Some(&place) = self.watchers[slot(lost)].get(next) {
                if self.clauses[place][0] == lost {
                    self.clauses[place].swap(0, 1);
                }
                let (clause, other) = (&self.clauses[place], self.clauses[place][0]);
                let open = self.value(other) != Some(true);
                budget.spend(if open { clause.len() } else { 2 })?;
                if open {
                    if let Some(spare) = (2..clause.len()).find(|&i| self.value(clause[i]) != Some(false)) {
                        self.watchers[slot(clause[spare])].push(place);
                        self.watchers[slot(lost)].swap_remove(next);
                        self.clauses[place].swap(1, spare);
                        continue;
                    }
                    if self.value(other).is_some() {
                        return Ok(Some(place));
                    }
                    self.assign(other, Some(place));
                }
                next += 1;
            }
        }
        Ok(None)
    }

    /// Resolves the conflict until one literal of this level is left, and jumps back to where that is forced.
    fn learn(&mut self, conflict: usize, budget: &Budget) -> Result<(), Exhausted> {
        let mut seen = vec![false; self.variables.len()];
        let (mut learnt, mut open) = (Vec::new(), 0);
        let (mut reason, mut at) = (conflict, self.trail.len());
        let forced = loop {
            budget.spend(4 * self.clauses[reason].len())?;
            for &literal in &self.clauses[reason] {
                let variable = &mut self.variables[literal.variable];
                if variable.level > 0 && !std::mem::replace(&mut seen[literal.variable], true) {
                    variable.activity += 16;
                    if variable.level == self.decisions.len() { open += 1 } else { learnt.push(literal) }
                }
            }
            at -= 1;
            while !seen[self.trail[at].variable] {
                at -= 1;
            }
            open -= 1;
            match self.variables[self.trail[at].variable].reason {
                Some(earlier) if open > 0 => reason = earlier,
                _ => break self.trail[at].negated(),
            }
        };
        learnt.sort_by_key(|literal| std::cmp::Reverse(self.variables[literal.variable].level));
        self.undo_to(learnt.first().map_or(0, |literal| self.variables[literal.variable].level));
        learnt.insert(0, forced);
        let reason = (learnt.len() > 1).then(|| self.watch(learnt));
        self.assign(forced, reason);
        Ok(())
    }

    fn undo_to(&mut self, level: usize) {
        let Some(&start) = self.decisions.get(level) else { return };
        self.trail.drain(start..).for_each(|literal| self.variables[literal.variable].value = None);
        self.decisions.truncate(level);
        self.propagated = start;
    }
}
