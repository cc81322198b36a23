//! The words of a set, by trying every assignment of small values.

use std::collections::BTreeSet;

use crate::sets::{Binary, Builder, Condition, Piece, Relation, Set, Term, Tree, Unary};
use crate::testing::{nfa_accepts, words_up_to};
use crate::words::{Symbol, Word};

/// The random sets use constants so small that no short word needs a larger number.
const LARGEST: i128 = 11;

pub fn words(set: &Set, length: usize) -> BTreeSet<Word> {
    of_tree(&set.tree, &words_up_to(set.alphabet(), length), length)
}

fn of_tree(tree: &Tree, all: &[Word], length: usize) -> BTreeSet<Word> {
    match tree {
        Tree::Union(parts) => parts.iter().flat_map(|part| of_tree(part, all, length)).collect(),
        Tree::Intersection(parts) => {
            parts.iter().map(|part| of_tree(part, all, length)).reduce(|a, b| &a & &b).unwrap()
        }
        Tree::Complement(of) => &all.iter().cloned().collect() - &of_tree(of, all, length),
        Tree::Builder(builder) => {
            let mut found = BTreeSet::new();
            Plain { numbers: Vec::new(), words: Vec::new(), all }.assign(builder, length, &mut found);
            found
        }
    }
}

struct Plain<'a> {
    numbers: Vec<i128>,
    words: Vec<&'a Word>,
    all: &'a [Word],
}

impl Plain<'_> {
    fn assign(&mut self, builder: &Builder, length: usize, found: &mut BTreeSet<Word>) {
        if self.numbers.len() < builder.numbers.len() {
            for value in 0..=LARGEST {
                self.numbers.push(value);
                self.assign(builder, length, found);
                self.numbers.pop();
            }
        } else if self.words.len() < builder.words.len() {
            for value in self.all {
                self.words.push(value);
                self.assign(builder, length, found);
                self.words.pop();
            }
        } else {
            let words = self.spell(&builder.pattern, length);
            if !words.is_empty() && self.holds(&builder.condition) {
                found.extend(words);
            }
        }
    }

    fn spell(&self, pattern: &[Piece], length: usize) -> Vec<Word> {
        let join = |left: Vec<Word>, right: &[Word]| {
            let pairs = left.iter().flat_map(|u| right.iter().map(move |v| (u, v)));
            let words = pairs.filter(|(u, v)| u.len() + v.len() <= length).map(|(u, v)| [&u[..], v].concat());
            Vec::from_iter(words.collect::<BTreeSet<Word>>())
        };
        pattern.iter().fold(vec![Word::new()], |words, piece| match piece {
            _ if words.is_empty() => words,
            Piece::Symbol(symbol) => join(words, &[vec![*symbol]]),
            Piece::Variable { index, reversed: false } => join(words, &[self.words[*index].clone()]),
            Piece::Variable { index, .. } => join(words, &[self.words[*index].iter().rev().copied().collect()]),
            Piece::Regular(language) => {
                let nfa = language.to_nfa();
                join(words, &Vec::from_iter(self.all.iter().filter(|word| nfa_accepts(&nfa, word)).cloned()))
            }
            Piece::Power(base, exponent) => match self.value(exponent) {
                Some(copies @ 0..) => {
                    let base = self.spell(base, length);
                    (0..copies.min(length as i128 + 1)).fold(words, |words, _| join(words, &base))
                }
                _ => Vec::new(),
            },
        })
    }

    fn word(&self, pattern: &[Piece]) -> Option<Vec<Symbol>> {
        self.spell(pattern, 100).pop()
    }

    fn value(&self, term: &Term) -> Option<i128> {
        Some(match term {
            Term::Number(value) => *value,
            Term::Variable(index) => self.numbers[*index],
            Term::Count(None, of) => self.word(of)?.len() as i128,
            Term::Count(Some(factor), of) => {
                let word = self.word(of)?;
                (0..word.len()).filter(|&at| word[at..].starts_with(factor)).count() as i128
            }
            Term::Unary(Unary::Absolute, of) => self.value(of)?.abs(),
            Term::Binary(operation, left, right) => match (operation, self.value(left)?, self.value(right)?) {
                (Binary::Add, a, b) => a + b,
                (Binary::Subtract, a, b) => a - b,
                (Binary::Multiply, a, b) => a * b,
                (Binary::Remainder, a, b) => a.checked_rem_euclid(b)?,
                (Binary::Power, a, b) => a.pow(b as u32),
                (Binary::Min, a, b) => a.min(b),
                (Binary::Max, a, b) => a.max(b),
                _ => panic!("the random sets have no {operation:?}"),
            },
            _ => panic!("the random sets have no {term:?}"),
        })
    }

    fn holds(&self, condition: &Condition) -> bool {
        match condition {
            Condition::All(parts) => parts.iter().all(|part| self.holds(part)),
            Condition::Any(parts) => parts.iter().any(|part| self.holds(part)),
            Condition::Not(of) => !self.holds(of),
            Condition::Compare(left, relation, right) => {
                self.value(left).zip(self.value(right)).is_some_and(|(a, b)| match relation {
                    Relation::Equal => a == b,
                    Relation::Unequal => a != b,
                    Relation::Less => a < b,
                    Relation::AtMost => a <= b,
                })
            }
            Condition::Prime(term) => self.value(term).is_some_and(|n| n > 1 && (2..n).all(|d| n % d != 0)),
            Condition::Matches(word, pattern) => {
                self.word(word).is_some_and(|word| self.spell(pattern, word.len()).contains(&word))
            }
        }
    }
}
