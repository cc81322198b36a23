//! Every construction keeps the language and has the promised form, against plain oracles.

mod grammars;
mod pdas;
mod properties;

use super::*;
use crate::words::{Alphabet, Names};

const LENGTH: usize = 5;

fn ab() -> Alphabet {
    Alphabet::from_iter(["a", "b"])
}

/// From rules such as `S aSb` and `CB BC`, separated by commas. Capitals are variables, and S is the start.
fn grammar(rules: &str) -> Grammar {
    let (mut alphabet, mut variables) = (Alphabet::default(), Names::default());
    let start = variables.intern("S");
    let mut form = |text: &str| -> Form {
        let letter = |c: char| match c.is_uppercase() {
            true => Letter::Variable(variables.intern(&c.to_string())),
            false => Letter::Terminal(alphabet.intern(&c.to_string())),
        };
        text.chars().map(letter).collect()
    };
    let sides = rules.split(", ").map(|rule| rule.split_once(' ').unwrap_or((rule, "")));
    let rules = sides.map(|(left, right)| Rewrite { left: form(left), right: form(right) }).collect();
    Grammar { alphabet, variables, start, rules }
}

fn cfg(rules: &str) -> Cfg {
    grammar(rules).to_cfg().unwrap()
}
