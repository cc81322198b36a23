//! Sets in braces, and the operations that join them.

use std::sync::Arc;

use super::cursor::{Parsed, Parser, Scope};
use super::{Expected, Problem};
use crate::sets::{Builder, Condition, Pattern, Piece, Tree};

const COMPLEMENT_AFTER: [&str; 6] = ["^c", "^C", "^(c)", "^{c}", "^{C}", "^∁"];

impl Parser<'_> {
    pub fn whole_set(&mut self) -> Parsed<Tree> {
        // A sheet gives its language a name: `L_1 = { … }`.
        let is_name = |name: &str| name.chars().all(|c| c.is_alphanumeric() || "_': ".contains(c));
        let name = self.rest().split_once('=').map(|(name, _)| name);
        if let Some(name) = name
            .filter(|name| name.starts_with(char::is_alphabetic) && is_name(&name.replace("_{", "").replace('}', "")))
        {
            self.advance(name.len() + 1);
        }
        let tree = self.union()?;
        if self.rest().is_empty() { Ok(tree) } else { self.fail(Expected::SetOperator) }
    }

    /// Union and difference bind alike, from the left.
    fn union(&mut self) -> Parsed<Tree> {
        self.nested(|parser| {
            let mut parts = vec![parser.intersection()?];
            loop {
                if parser.eat(&["∪", "union"]) {
                    parts.push(parser.intersection()?);
                } else if parser.eat(&["∖", "\\", "-", "minus"]) {
                    parser.deepen()?;
                    let taken = Tree::Complement(Box::new(parser.intersection()?));
                    parts = vec![Tree::Intersection(vec![Tree::Union(parts), taken])];
                } else {
                    return Ok(Tree::Union(parts));
                }
            }
        })
    }

    fn intersection(&mut self) -> Parsed<Tree> {
        let mut parts = vec![self.complement()?];
        while self.eat(&["∩", "&", "intersect"]) {
            parts.push(self.complement()?);
        }
        Ok(Tree::Intersection(parts))
    }

    fn complement(&mut self) -> Parsed<Tree> {
        let start = self.start();
        let is_prefix = self.eat(&["complement of", "complement", "not", "~", "¬", "∁"]);
        let of = if is_prefix { self.nested(Self::complement)? } else { self.operand()? };
        if !is_prefix && !self.eat(&COMPLEMENT_AFTER) {
            return Ok(of);
        }
        self.needs_alphabet.get_or_insert(self.since(start));
        Ok(Tree::Complement(Box::new(of)))
    }

    /// A set in brackets or braces, or a regular one such as `Σ*` or `{a,b}* c`.
    fn operand(&mut self) -> Parsed<Tree> {
        let start = self.start();
        let bracketed = self.attempt(|parser| {
            let tree = match () {
                () if parser.eat(&["{"]) => parser.builder(start)?,
                () if parser.eat(&["("]) => {
                    let tree = parser.union()?;
                    parser.close(start, ')', Expected::SetOperator).map(|()| tree)?
                }
                () => return parser.fail(Expected::Set),
            };
            let goes_on = parser.sees(&["*", "^", "+", "·", "{", "(", "Σ"])
                || (parser.declared_symbol().is_some() && !parser.at_keyword() && !parser.sees(&["-", ")"]));
            match goes_on && !parser.sees(&COMPLEMENT_AFTER) {
                true => parser.refuse(start, Problem::VariableInChoice),
                false => Ok(tree),
            }
        });
        bracketed.or_else(|failure| {
            self.scope = Scope::default();
            let pattern = self.attempt(|parser| {
                let pattern = parser.pattern()?;
                // Without braces, `a^n` is no set, and a stray word is more likely a slip.
                if Piece::is_one_word(&pattern) && !parser.is_gathering {
                    parser.fail(Expected::Set)
                } else {
                    Ok(pattern)
                }
            });
            Ok(self.builders(vec![pattern.map_err(|_| failure)?], Condition::TRUE))
        })
    }

    /// What follows the opening brace.
    fn builder(&mut self, opening: usize) -> Parsed<Tree> {
        self.scope = Scope { in_pattern: true, ..Scope::default() };
        let (mut patterns, mut conditions) = (Vec::new(), Vec::new());
        while !(patterns.is_empty() && self.sees(&["}"])) {
            let start = self.start();
            let pattern = self.pattern()?;
            if self.eat(&["in", "∈"]) {
                let word = self.one_word(start, pattern.clone())?;
                conditions.push(self.domain()?.holds(&word));
                patterns.push(pattern);
                break;
            }
            patterns.push(pattern);
            if !self.eat(&[","]) {
                break;
            }
        }
        self.scope.in_pattern = false;
        self.subject = patterns.first().filter(|first| patterns.len() == 1 && Piece::is_one_word(first)).cloned();
        if self.eat(&["|", ":", ";"]) || (!conditions.is_empty() && self.eat(&[","])) {
            conditions.push(self.conditions()?);
        }
        self.close(opening, '}', Expected::Connective)?;
        Ok(self.builders(patterns, Condition::All(conditions)))
    }

    fn builders(&self, patterns: Vec<Pattern>, condition: Condition) -> Tree {
        let (numbers, words): (Arc<[_]>, Arc<[_]>) = (self.scope.numbers[..].into(), self.scope.words[..].into());
        let condition = Arc::new(condition);
        let builder =
            |pattern| Builder { numbers: numbers.clone(), words: words.clone(), pattern, condition: condition.clone() };
        Tree::Union(patterns.into_iter().map(builder).map(Tree::Builder).collect())
    }
}
