//! Grammars. In JFLAP the variables are the capitals, and the first rule names the start.

use super::spelling::{self, element};
use super::{BYTE_COST, Obstacle, Writer};
use crate::context_free::{Grammar, Letter};
use crate::words::Id;

impl Writer<'_> {
    pub(super) fn grammar(&mut self, grammar: &Grammar) -> Result<String, Obstacle> {
        spelling::check(&grammar.alphabet, char::is_uppercase)?;
        let variables = self.characters(grammar.variables.iter(), |c| c.is_ascii_uppercase(), 'A'..='Z')?;
        let spell = |letter: &Letter| match *letter {
            Letter::Terminal(symbol) => grammar.alphabet.name(symbol).to_owned(),
            Letter::Variable(variable) => variables[variable.index()].to_string(),
        };
        let start = [Letter::Variable(grammar.start)];
        let mut rules: Vec<[&[Letter]; 2]> =
            grammar.rules.iter().map(|rule| [&rule.left[..], &rule.right[..]]).collect();
        if !rules.iter().any(|[left, _]| *left == start) {
            rules.push([&start, &start]);
        }
        rules.sort_by_key(|[left, _]| *left != start);
        let mut xml = String::from("  <type>grammar</type>\n");
        for rule in rules {
            let [left, right] = rule.map(|form| form.iter().map(spell).collect::<String>());
            self.budget.spend(BYTE_COST * (64 + left.len() + right.len()))?;
            xml += &format!("  <production>{}{}</production>\n", element("left", &left), element("right", &right));
        }
        Ok(xml)
    }
}
