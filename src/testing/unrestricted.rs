//! Random grammars of type 1 and 0, and their words straight from the definition.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use fastrand::Rng;

use crate::context_free::{Form, Grammar, Letter, Rewrite, Variable};
use crate::words::{Id, Names, Symbol, Word};

/// Over {a, b}. Most left sides are cut from a form that the earlier rules derive, so that they are used.
pub fn random_grammar(rng: &mut Rng, contracting: bool) -> Grammar {
    let (start, has_clause) = (Letter::Variable(Variable::new(0)), rng.usize(..4) == 0);
    let letter = |rng: &mut Rng| match rng.bool() {
        true => Letter::Terminal(Symbol::new(rng.usize(..2))),
        false => Letter::Variable(Variable::new(rng.usize(usize::from(has_clause)..4))),
    };
    let mut rules =
        Vec::from_iter(has_clause.then(|| Rewrite { left: Form::from_slice(&[start]), right: Form::new() }));
    let mut form = vec![start];
    for _ in 0..rng.usize(4..14) {
        if form.len() > 5 || form.iter().all(|letter| letter.terminal().is_some()) {
            form = vec![start];
        }
        let variables: Vec<usize> = (0..form.len()).filter(|&at| form[at].variable().is_some()).collect();
        let at = variables[rng.usize(..variables.len())];
        let cut = at.saturating_sub(rng.usize(..2))..form.len().min(at + rng.usize(1..3));
        let least = if contracting && rng.usize(..3) == 0 { 0 } else { cut.len() };
        let right: Form = (0..least + rng.usize(..2) + usize::from(form == [start])).map(|_| letter(rng)).collect();
        rules.push(Rewrite { left: form.splice(cut, right.clone()).collect(), right });
    }
    let alphabet = ["a", "b"].into_iter().collect();
    Grammar { alphabet, variables: Names::numbered("V", 4), start: Variable::new(0), rules }
}

/// The words derived through forms of at most `length` letters, each with the fewest steps of such a derivation.
pub fn grammar_words(grammar: &Grammar, length: usize) -> BTreeMap<Word, usize> {
    let start = vec![Letter::Variable(grammar.start)];
    let (mut seen, mut queue) = (BTreeSet::from([start.clone()]), VecDeque::from([(start, 0)]));
    let mut words = BTreeMap::new();
    while let Some((form, steps)) = queue.pop_front() {
        words.extend(form.iter().map(|letter| letter.terminal()).collect::<Option<Word>>().map(|word| (word, steps)));
        for (at, rule) in (0..form.len()).flat_map(|at| grammar.rules.iter().map(move |rule| (at, rule))) {
            if let Some(rest) = form[at..].strip_prefix(&rule.left[..]) {
                let next = [&form[..at], &rule.right, rest].concat();
                if next.len() <= length && seen.insert(next.clone()) {
                    queue.push_back((next, steps + 1));
                }
            }
        }
    }
    words
}
