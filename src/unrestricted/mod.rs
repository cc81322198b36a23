//! Derivations in grammars of type 1 and 0.
//!
//! Two breadth-first searches take turns: one rewrites towards the word, the other reduces the word by the
//! reversed rules. Either finds a shortest derivation, and either may run out of forms, which excludes the
//! word. For a noncontracting grammar both are finite.

mod bounds;
mod forms;
mod generate;
mod neighbours;
mod search;
mod system;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use bounds::Bounds;
pub use generate::Generator;
use neighbours::Neighbours;
use search::{Progress, Search};
use system::{Rule, System};

use crate::context_free::{Grammar, Letter, Rewrite};
use crate::words::{Budget, Exhausted, Id, RuleId, Symbol};

/// A letter as the searches store it: the terminals, then the variables, then the edge of a form.
type Code = u16;

/// The tables hold a bit for each pair of letters.
const MAX_LETTERS: usize = 10_000;

/// A rule, and where its left side begins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Application {
    pub rule: RuleId,
    pub at: usize,
}

#[derive(Clone, Debug)]
pub struct Derivation {
    pub steps: Vec<Application>,
    /// The steps end in the word. If not, no steps do, and these get as much of its beginning right as any tried.
    pub is_complete: bool,
}

/// A grammar made ready for searching.
#[derive(Debug)]
pub struct Deriver {
    grammar: Arc<Grammar>,
    forward: System,
    backward: System,
    bounds: Bounds,
}

impl Deriver {
    pub fn new(grammar: &Arc<Grammar>, budget: &Budget) -> Result<Self, Exhausted> {
        let terminals = grammar.alphabet.len();
        let letters = terminals + grammar.variables.len();
        if letters > MAX_LETTERS {
            return Err(Exhausted);
        }
        let size: usize = grammar.rules.iter().map(|rule| 8 + rule.left.len() + rule.right.len()).sum();
        budget.spend(4 * size + letters * letters / 4)?;
        let code = |(id, rule): (usize, &Rewrite)| Rule {
            id: RuleId::new(id),
            left: encode(grammar, &rule.left),
            right: encode(grammar, &rule.right),
        };
        let rules: Vec<Rule> = grammar.rules.iter().enumerate().map(code).collect();
        let (start, edge) = (encode(grammar, &[Letter::Variable(grammar.start)]), letters as Code);
        // The clause S → ε gives only ε, and backwards it would put an S anywhere.
        let recurs = rules.iter().any(|rule| rule.right.contains(&start[0]));
        let is_clause = |rule: &Rule| !recurs && rule.left == start && rule.right.is_empty();
        let reversed: Vec<Rule> = rules.iter().filter(|rule| !is_clause(rule)).map(Rule::reversed).collect();

        let in_words = || (0..terminals as Code).chain([edge]);
        let of_words = in_words().flat_map(|first| in_words().map(move |second| (first, second)));
        let productive = Neighbours::reached(edge, of_words, &reversed, budget);
        let reachable = Neighbours::reached(edge, [(edge, start[0]), (start[0], edge)], &rules, budget);
        let usable = |rules: Vec<Rule>, from: &Neighbours, to: &Neighbours| -> Vec<Rule> {
            rules.into_iter().filter(|rule| from.allows_all(&rule.left) && to.allows_all(&rule.right)).collect()
        };
        let (rules, reversed) = (usable(rules, &reachable, &productive), usable(reversed, &productive, &reachable));
        let bounds = Bounds::new(&rules, terminals, letters, budget);
        let (forward, backward) = (System::new(rules, productive, budget), System::new(reversed, reachable, budget));
        Ok(Self { grammar: grammar.clone(), forward, backward, bounds })
    }

    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    pub fn derives(&self, word: &[Symbol], budget: &Budget) -> Result<bool, Exhausted> {
        self.derives_from(&[Letter::Variable(self.grammar.start)], word, budget)
    }

    /// `form` is a sentential form: the start variable derives it.
    pub fn derives_from(&self, form: &[Letter], word: &[Symbol], budget: &Budget) -> Result<bool, Exhausted> {
        Ok(self.search(form, word, budget)?.is_complete)
    }

    /// A shortest derivation from a sentential form. Of two independent steps, the left one comes first.
    pub fn derivation(&self, form: &[Letter], word: &[Symbol], budget: &Budget) -> Result<Derivation, Exhausted> {
        let mut derivation = self.search(form, word, budget)?;
        let steps = &mut derivation.steps;
        for last in 1..steps.len() {
            for later in (1..=last).rev() {
                let Rewrite { left, right } = &self.grammar.rules[steps[later].rule.index()];
                if steps[later].at + left.len() > steps[later - 1].at || budget.spend(1).is_err() {
                    break;
                }
                steps[later - 1].at = steps[later - 1].at + right.len() - left.len();
                steps.swap(later - 1, later);
            }
        }
        Ok(derivation)
    }

    fn search(&self, form: &[Letter], word: &[Symbol], budget: &Budget) -> Result<Derivation, Exhausted> {
        budget.spend(100 + 4 * (form.len() + word.len()) + self.grammar.variables.len() / 8)?;
        if word.iter().any(|symbol| symbol.index() >= self.grammar.alphabet.len()) {
            return Ok(Derivation { steps: Vec::new(), is_complete: false });
        }
        let form = encode(&self.grammar, form);
        let word: Vec<Code> = word.iter().map(|symbol| symbol.index() as Code).collect();
        let limits = self.bounds.of(&word);
        let mut forward = Search::new(&self.forward, &form, &word, Some(&limits));
        let mut backward = Search::new(&self.backward, &word, &form, None);
        // How much more the forward search has spent. It goes first, and so finds the clause S → ε.
        let mut lead = 0i64;
        loop {
            let (is_forward, before) = (lead <= 0, budget.left());
            let progress = if is_forward { forward.advance(budget)? } else { backward.advance(budget)? };
            lead += (before - budget.left()) as i64 * if is_forward { 1 } else { -1 };
            match progress {
                Progress::Open => {}
                Progress::Closed => return Ok(Derivation { steps: forward.best_attempt(), is_complete: false }),
                Progress::Found(mut steps) => {
                    if !is_forward {
                        steps.reverse();
                    }
                    return Ok(Derivation { steps, is_complete: true });
                }
            }
        }
    }
}

fn encode(grammar: &Grammar, form: &[Letter]) -> Vec<Code> {
    let code = |letter: &Letter| match letter {
        Letter::Terminal(symbol) => symbol.index() as Code,
        Letter::Variable(variable) => (grammar.alphabet.len() + variable.index()) as Code,
    };
    form.iter().map(code).collect()
}
