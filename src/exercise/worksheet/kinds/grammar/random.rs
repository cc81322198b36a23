//! Random grammars over a and b, with the mix of rules that a kind of worksheet needs.

use crate::context_free::{Cfg, Form, Letter, Production, Variable, useful};
use crate::exercise::drill::random;
use crate::words::{Dice, Id, Symbol};

const NAMES: [&str; 6] = ["S", "A", "B", "C", "D", "E"];

#[derive(Clone, Copy)]
pub struct Recipe {
    /// From 2 to 6.
    pub variables: usize,
    /// For each variable, which has at most two, or three in Chomsky normal form.
    pub least_rules: usize,
    /// The chances, in percent, of an ε-rule, of a unit rule, and of a terminal in a longer right side.
    pub epsilon: usize,
    pub unit: usize,
    pub terminal: usize,
    /// In Chomsky normal form.
    pub is_binary: bool,
}

impl Recipe {
    pub const PLAIN: Self = Self { variables: 3, least_rules: 2, epsilon: 0, unit: 0, terminal: 50, is_binary: false };

    /// Draws until a grammar uses both terminals and `suits`.
    pub fn find(&self, dice: &mut Dice, suits: impl Fn(&Cfg) -> bool) -> Cfg {
        let symbols = Cfg::new(random::alphabet(2), NAMES[..self.variables].iter().collect(), Variable::new(0), vec![]);
        loop {
            let mut rules = Vec::new();
            for head in symbols.variables().ids() {
                let count = rules.len() + dice.between(self.least_rules, 2 + usize::from(self.is_binary));
                while rules.len() < count {
                    let rule = Production { head, body: self.body(dice) };
                    if rule.body[..] != [Letter::Variable(head)] && !rules.contains(&rule) {
                        rules.push(rule);
                    }
                }
            }
            let cfg = symbols.with_rules(rules);
            let is_used = |symbol| cfg.rules().iter().any(|rule| rule.body.contains(&Letter::Terminal(symbol)));
            if cfg.alphabet().ids().all(is_used) && suits(&cfg) {
                return cfg;
            }
        }
    }

    fn body(&self, dice: &mut Dice) -> Form {
        let (length, terminal) = match dice.below(100) {
            roll if self.is_binary && roll < 65 => (2, 0),
            roll if roll < self.epsilon => (0, 0),
            roll if roll < self.epsilon + self.unit => (1, 0),
            roll if self.is_binary || roll >= 80 => (1, 100),
            _ => (dice.between(2, 3), self.terminal),
        };
        let letter = |_| match dice.chance(terminal) {
            true => Letter::Terminal(Symbol::new(dice.below(2))),
            false => Letter::Variable(Variable::new(dice.below(self.variables))),
        };
        (0..length).map(letter).collect()
    }
}

pub fn is_trim(cfg: &Cfg) -> bool {
    !useful(cfg).contains(&false)
}

pub fn given(cfg: &Cfg) -> toml::Table {
    random::given([("grammar", random::printed(cfg.clone()))])
}
