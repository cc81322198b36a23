//! Symbols, alphabets and words.

use smallvec::SmallVec;

use super::{Id, Names, id_type};

id_type! {
    /// A symbol's place in its alphabet.
    Symbol
}

/// The order of an alphabet is the order in which words of one length are listed.
pub type Alphabet = Names<Symbol>;

pub type Word = Vec<Symbol>;

/// The word on a rule, which is nearly always short.
pub type Label = SmallVec<[Symbol; 4]>;

/// A word with the alphabet that spells it, so that it can pass from one object to another.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SpelledWord {
    pub alphabet: Alphabet,
    pub symbols: Word,
}

impl SpelledWord {
    pub fn new(alphabet: &Alphabet, symbols: Word) -> Self {
        Self { alphabet: alphabet.clone(), symbols }
    }

    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.symbols.iter().map(|&symbol| self.alphabet.name(symbol))
    }

    /// The same word in the numbering of `alphabet`. Symbols that it lacks are numbered past its end.
    pub fn over(&self, alphabet: &Alphabet) -> Self {
        let mut alphabet = alphabet.clone();
        let symbols = self.names().map(|name| alphabet.intern(name)).collect();
        Self { alphabet, symbols }
    }

    /// The position of the first symbol past the end of `alphabet`, whose numbering the word has.
    pub fn first_foreign(&self, alphabet: &Alphabet) -> Option<usize> {
        self.symbols.iter().position(|symbol| symbol.index() >= alphabet.len())
    }
}
