//! The worksheets on countability, diagonalisation and the reductions of the halting problem.

pub mod counting;
pub mod diagonal;
mod generate;
#[cfg(test)]
mod tests;
pub mod transformation;

use crate::exercise::error::Expected;
use crate::exercise::fields::Field;
use crate::exercise::worksheet::value::Read;
use crate::exercise::worksheet::{Given, Judgement};
use crate::locale::{Phrase, phrase};
use crate::notation::{self, plain_word};
use crate::words::{Alphabet, SpelledWord};

/// Of one list in `[given]`.
const MOST_ITEMS: usize = 20;
/// Of a word or a number that is worked on by hand.
const LONGEST_WORD: usize = 12;
const LARGEST_NUMBER: usize = 1_000_000;

/// The items of a list that may be left out. `expected` says what they have to be.
fn list<T: PartialEq>(
    given: Given,
    key: &'static str,
    expected: Phrase,
    item: impl Fn(Field) -> Option<T>,
) -> Option<Vec<T>> {
    let Some(field) = given.table.get(key) else { return Some(Vec::new()) };
    let items = field.is_list().then(|| field.items(Expected::Texts).into_iter().map(item).collect::<Option<Vec<T>>>());
    let Some(items) = items.flatten() else { return given.refuse(key, expected) };
    given.at_most(key, items.len(), MOST_ITEMS)?;
    if (0..items.len()).any(|index| items[..index].contains(&items[index])) {
        return given.refuse(key, phrase!("counting-twice"));
    }
    Some(items)
}

fn natural(field: Field) -> Option<usize> {
    usize::try_from(field.integer()?).ok().filter(|&number| number <= LARGEST_NUMBER)
}

fn words(given: Given, key: &'static str, alphabet: &Alphabet) -> Option<Vec<SpelledWord>> {
    let expected = phrase!("counting-needs-words", alphabet = notation::show_alphabet(alphabet), limit = LONGEST_WORD);
    list(given, key, expected, |field| {
        let word = notation::read_word(field.as_str()?, alphabet);
        (word.first_foreign(alphabet).is_none() && word.len() <= LONGEST_WORD).then_some(word)
    })
}

/// Whether words over it can stand in the names of entries.
fn is_plain(alphabet: &Alphabet) -> bool {
    let is_plain = |letter: char| letter.is_ascii_alphanumeric() || letter == '|';
    !alphabet.is_empty() && alphabet.longest() == 1 && alphabet.iter().flat_map(str::chars).all(is_plain)
}

/// A word in the name of an entry, which every keyboard can type.
fn in_key(word: &SpelledWord) -> String {
    if word.symbols.is_empty() { "eps".into() } else { plain_word(word) }
}

fn number(text: &str) -> Read<usize> {
    text.parse().map_err(|_| Judgement::Unreadable(phrase!("counting-no-number")))
}

fn judged<T>(value: Read<T>, judge: impl FnOnce(T) -> Judgement) -> Judgement {
    value.map_or_else(|fault| fault, judge)
}
