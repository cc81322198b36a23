//! Tells Myhill–Nerode classes apart by suffixes, and tests the claim that some words represent them all.
//!
//! The representatives and their successors make an observation table, as in Angluin's learning algorithm. If it is
//! closed it is a DFA, and a word on which that DFA errs has a suffix that opens the table again.

use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use super::Language;
use super::language::after;
use crate::regular::Dfa;
use crate::words::{Budget, Exhausted, Id, State, Symbol, Word};

const SHORT_SUFFIXES: usize = 130;
const TESTED_WORDS: usize = 1100;

/// The suffixes by which words are told apart.
pub struct Suffixes<'a> {
    language: &'a Language,
    words: IndexSet<Word>,
    /// They are all words up to this length, or else enough to separate any two classes.
    pub up_to: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Classes {
    /// A word, and for each representative a suffix that separates the two.
    Missing(Word, Vec<Word>),
    /// Nothing was found to separate the representatives at these places. That is a proof if the language has a DFA.
    Same(usize, usize),
    /// Proved, or tested on all words up to a length.
    All { up_to: Option<usize> },
}

impl<'a> Suffixes<'a> {
    pub fn new(language: &'a Language, budget: &Budget) -> Result<Self, Exhausted> {
        let (words, up_to) = match language.dfa() {
            Some(dfa) => (separating(dfa, budget)?, None),
            None => {
                let (words, up_to) = language.short_words(SHORT_SUFFIXES);
                (words, Some(up_to))
            }
        };
        Ok(Self { language, words: words.into_iter().collect(), up_to })
    }

    /// For each suffix, whether it completes the word to a member.
    pub fn row(&self, word: &[Symbol], budget: &Budget) -> Result<Vec<bool>, Exhausted> {
        self.words.iter().map(|suffix| self.language.contains(&[word, suffix].concat(), budget)).collect()
    }

    fn between(&self, one: &[bool], other: &[bool]) -> Word {
        let differing = self.words.iter().zip(one.iter().zip(other)).filter(|(_, (one, other))| one != other);
        differing.map(|(suffix, _)| suffix).min_by_key(|suffix| suffix.len()).cloned().unwrap_or_default()
    }
}

/// Suffixes that separate all states of a minimal DFA, ε first. Each is kept because it splits a block.
fn separating(dfa: &Dfa, budget: &Budget) -> Result<Vec<Word>, Exhausted> {
    let accepts = |state, suffix: &[Symbol]| dfa.is_final(after(dfa, state, suffix));
    let mut rows: Vec<Vec<bool>> = State::all(dfa.len()).map(|state| vec![dfa.is_final(state)]).collect();
    let blocks = |rows: &[Vec<bool>]| rows.iter().collect::<FxHashSet<_>>().len();
    let (mut suffixes, mut next) = (vec![Word::new()], 0);
    while let Some(shorter) = suffixes.get(next).cloned() {
        for symbol in Symbol::all(dfa.symbols()) {
            budget.spend(dfa.len() * (4 + shorter.len() + suffixes.len()))?;
            let (suffix, before) = ([&[symbol][..], &shorter].concat(), blocks(&rows));
            rows.iter_mut().zip(State::all(dfa.len())).for_each(|(row, state)| row.push(accepts(state, &suffix)));
            if blocks(&rows) > before {
                suffixes.push(suffix);
            } else {
                rows.iter_mut().for_each(|row| row.truncate(suffixes.len()));
            }
        }
        next += 1;
    }
    Ok(suffixes)
}

/// `telling` are further words to test, should the short ones show no fault.
pub fn judge_classes(
    language: &Language,
    listed: &[Word],
    telling: &[Word],
    budget: &Budget,
) -> Result<Classes, Exhausted> {
    let mut suffixes = Suffixes::new(language, budget)?;
    let (mut tests, mut up_to) = (Vec::new(), None);
    if suffixes.up_to.is_some() {
        let (short, length) = language.short_words(TESTED_WORDS);
        let long = language.long_words(length + 1, 2 * length + 4 * listed.len(), budget)?;
        (tests, up_to) = ([&short[..], telling, &long].concat(), Some(length));
    }
    'table: loop {
        let rows = listed.iter().map(|word| suffixes.row(word, budget)).collect::<Result<Vec<_>, _>>()?;
        let symbols = Symbol::all(language.alphabet().len());
        let successors =
            listed.iter().flat_map(|word| symbols.clone().map(move |symbol| [&word[..], &[symbol]].concat()));
        // The class of ε, and then those of the successors.
        let mut classes = Vec::new();
        for word in std::iter::once(Word::new()).chain(successors) {
            let row = suffixes.row(&word, budget)?;
            match rows.iter().position(|known| *known == row) {
                Some(class) => classes.push(class),
                None => {
                    return Ok(Classes::Missing(
                        word,
                        rows.iter().map(|known| suffixes.between(known, &row)).collect(),
                    ));
                }
            }
        }
        for word in &tests {
            let class =
                word.iter().fold(classes[0], |class, symbol| classes[1 + class * symbols.len() + symbol.index()]);
            if rows[class][0] != language.contains(word, budget)? {
                suffixes.words.extend((0..word.len()).map(|start| word[start..].to_vec()));
                continue 'table;
            }
        }
        let same = (0..rows.len()).find_map(|j| Some((rows[..j].iter().position(|row| *row == rows[j])?, j)));
        return Ok(same.map_or(Classes::All { up_to }, |(i, j)| Classes::Same(i, j)));
    }
}

impl Language {
    /// The first word of each class, if the language has a DFA.
    pub fn representatives(&self) -> Option<Vec<Word>> {
        let dfa = self.dfa()?;
        let (mut found, mut seen, mut next) = (vec![(Dfa::START, Word::new())], FxHashSet::from_iter([Dfa::START]), 0);
        while let Some((state, word)) = found.get(next).cloned() {
            let moves = Symbol::all(dfa.symbols()).zip(dfa.row(state)).filter(|(_, to)| seen.insert(**to));
            found.extend(moves.map(|(symbol, &to)| (to, [&word[..], &[symbol]].concat())));
            next += 1;
        }
        Some(found.into_iter().map(|(_, word)| word).collect())
    }
}
