//! Membership straight from the definitions.

use std::collections::BTreeSet;

use crate::model::Model;
use crate::regular::{Automaton, Expression, Nfa, Node, NodeId};
use crate::words::{Alphabet, Id, Names, Symbol, Word};

/// Words as lists of names, so that languages over different alphabets can be compared.
pub type Language = BTreeSet<Vec<String>>;

/// All words of at most `length` symbols, by length and then alphabetically.
pub fn words_up_to(alphabet: &Alphabet, length: usize) -> Vec<Word> {
    let mut words = vec![Word::new()];
    let mut next = 0;
    while let Some(word) = words.get(next).filter(|word| word.len() < length).cloned() {
        words.extend(alphabet.ids().map(|symbol| [&word[..], &[symbol]].concat()));
        next += 1;
    }
    words
}

pub fn spell(alphabet: &Alphabet, word: &[Symbol]) -> Vec<String> {
    word.iter().map(|&symbol| alphabet.name(symbol).to_owned()).collect()
}

/// The words of the model's language with at most `length` symbols.
pub fn language(model: &Model, length: usize) -> Language {
    let words = match model {
        Model::Cfg(cfg) => super::cfg_words(cfg, length),
        Model::Pda(pda) => super::pda_words(pda, length),
        _ => words_up_to(model.alphabet(), length).into_iter().filter(|word| accepts(model, word)).collect(),
    };
    words.iter().map(|word| spell(model.alphabet(), word)).collect()
}

pub fn accepts(model: &Model, word: &[Symbol]) -> bool {
    match model {
        Model::Automaton(automaton) => has_accepting_path(automaton, word),
        Model::Cfg(cfg) => super::cfg_words(cfg, word.len()).contains(word),
        Model::Pda(pda) => super::pda_words(pda, word.len()).contains(word),
        Model::Grammar(_) | Model::Tm(_) | Model::Set(_) | Model::Transducer(_) => {
            panic!("this kind has no general oracle")
        }
        Model::Expression(expression) => {
            assert!(word.len() < 63, "positions are the bits of one word");
            ends(expression, expression.root(), word, 1) >> word.len() == 1
        }
    }
}

pub fn nfa_accepts(nfa: &Nfa, word: &[Symbol]) -> bool {
    let (alphabet, states) = (Names::numbered("s", nfa.symbols()), Names::numbered("q", nfa.len()));
    has_accepting_path(&Automaton::from_nfa(nfa, &alphabet, states), word)
}

fn has_accepting_path(automaton: &Automaton, word: &[Symbol]) -> bool {
    let mut seen = vec![false; automaton.states().len() * (word.len() + 1)];
    let mut todo: Vec<_> = automaton.starts().iter().map(|&state| (state, 0)).collect();
    while let Some((state, read)) = todo.pop() {
        if read == word.len() && automaton.is_final(state) {
            return true;
        }
        if !std::mem::replace(&mut seen[state.index() * (word.len() + 1) + read], true) {
            let fitting =
                automaton.rules().iter().filter(|rule| rule.from == state && word[read..].starts_with(&rule.label));
            todo.extend(fitting.map(|rule| (rule.to, read + rule.label.len())));
        }
    }
    false
}

/// Where a match of `node` can end if it begins at one of `starts`. Bit i stands for position i.
fn ends(expression: &Expression, node: NodeId, word: &[Symbol], starts: u64) -> u64 {
    let after = |node, starts| if starts == 0 { 0 } else { ends(expression, node, word, starts) };
    let from_each = |ends_from: &dyn Fn(usize) -> u64| {
        (0..=word.len()).filter(|at| starts >> at & 1 == 1).fold(0, |all, at| all | ends_from(at))
    };
    match expression.node(node) {
        Node::Empty => 0,
        Node::Epsilon => starts,
        Node::Class(symbols) => {
            from_each(&|at| u64::from(word.get(at).is_some_and(|next| symbols.contains(next))) << (at + 1))
        }
        Node::Union(parts) => parts.iter().fold(0, |all, &part| all | after(part, starts)),
        Node::Concatenation(parts) => parts.iter().fold(starts, |at, &part| after(part, at)),
        Node::Intersection(parts) => from_each(&|at| parts.iter().fold(!0, |all, &part| all & after(part, 1 << at))),
        &Node::Complement(of) => from_each(&|at| {
            let inside = word[at..].iter().take_while(|symbol| symbol.index() < expression.universe()).count();
            (at..=at + inside).fold(0, |all, end| all | 1 << end) & !after(of, 1 << at)
        }),
        &Node::Repeat { of, min, max } => {
            let mut all = (0..min).fold(starts, |at, _| after(of, at));
            let mut new = all;
            for _ in min..max.unwrap_or(u32::MAX) {
                new = after(of, new) & !all;
                all |= new;
                if new == 0 {
                    break;
                }
            }
            all
        }
    }
}
