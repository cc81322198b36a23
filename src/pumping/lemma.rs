//! The lemmas: which words and which splits each of them allows.

use std::ops::Range;

use crate::words::{Symbol, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lemma {
    /// z = uvw with |v| ≥ 1 and |uv| ≤ n.
    Prefix,
    /// z = uvw with 1 ≤ |v| < n.
    Short,
    /// z = uvw with |v| ≥ 1, and v inside a marked factor of at least n symbols.
    Factor,
    /// z = uvwxy with |vx| ≥ 1 and |vwx| ≤ n.
    ContextFree,
    /// z = uvwxy with a marked position in vx, and at most n in vwx.
    Ogden,
}

/// The stretches of a word that are marked play a part only in [`Lemma::Factor`] and [`Lemma::Ogden`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct MarkedWord {
    pub symbols: Word,
    /// In order, and apart.
    pub marks: Vec<Range<usize>>,
}

/// Where v starts and ends, and then x. A split into three parts has an empty x right after v.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Split(pub [usize; 4]);

/// Why a word is no move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Illegal {
    Short,
    FewMarks(usize),
    NotOneFactor,
}

impl Lemma {
    pub fn has_two_parts(self) -> bool {
        matches!(self, Self::ContextFree | Self::Ogden)
    }

    pub fn has_marks(self) -> bool {
        matches!(self, Self::Factor | Self::Ogden)
    }

    pub fn objection(self, n: usize, word: &MarkedWord) -> Option<Illegal> {
        let marked = word.marked(0, word.symbols.len());
        match () {
            () if word.symbols.len() < n => Some(Illegal::Short),
            () if self == Self::Factor && word.marks.len() != 1 => Some(Illegal::NotOneFactor),
            () if self.has_marks() && marked < n => Some(Illegal::FewMarks(marked)),
            () => None,
        }
    }

    pub fn allows(self, n: usize, word: &MarkedWord, split: Split) -> bool {
        let Split([a, b, c, d]) = split;
        let pumps = if self == Self::Ogden { word.marked(a, b) + word.marked(c, d) } else { b - a + d - c };
        pumps > 0 && (self.has_two_parts() || b == d) && self.spans(n, word, a, d)
    }

    /// Whether v, or vwx, may reach from `from` to `to`. If not, it may not reach further either.
    fn spans(self, n: usize, word: &MarkedWord, from: usize, to: usize) -> bool {
        match self {
            Self::Prefix => to <= n,
            Self::Short => to - from < n,
            Self::Factor => word.marked(from, to) == to - from,
            Self::ContextFree => to - from <= n,
            Self::Ogden => word.marked(from, to) <= n,
        }
    }

    /// Every legal split, with `None` for each candidate that is not, so that the caller can count the work.
    pub(super) fn splits(self, n: usize, word: &MarkedWord) -> impl Iterator<Item = Option<Split>> {
        let length = word.symbols.len();
        let reach = move |a: usize| (a + 1..=length).take_while(move |&d| self.spans(n, word, a, d));
        let outer = (0..length).flat_map(move |a| reach(a).map(move |d| (a, d)));
        outer.flat_map(move |(a, d)| {
            let is_open = self.has_two_parts() && (self != Self::Ogden || word.marked(a, d) > 0);
            let inner =
                (if is_open { a } else { d }..=d).rev().flat_map(move |b| (b..=d).map(move |c| Split([a, b, c, d])));
            inner.map(move |split| self.allows(n, word, split).then_some(split))
        })
    }
}

impl MarkedWord {
    fn marked(&self, from: usize, to: usize) -> usize {
        self.marks.iter().map(|mark| mark.end.min(to).saturating_sub(mark.start.max(from))).sum()
    }
}

impl Split {
    pub fn single(from: usize, to: usize) -> Self {
        Self([from, to, to, to])
    }

    /// u, v, w, x and y. For a split into three parts the last is called w, and the two before it are empty.
    pub fn parts(self, word: &[Symbol]) -> [&[Symbol]; 5] {
        let Self([a, b, c, d]) = self;
        [&word[..a], &word[a..b], &word[b..c], &word[c..d], &word[d..]]
    }

    /// |vx|
    pub fn size(self) -> usize {
        let Self([a, b, c, d]) = self;
        b - a + d - c
    }

    pub fn pump(self, word: &[Symbol], i: usize) -> Word {
        let [u, v, w, x, y] = self.parts(word);
        [u, &v.repeat(i), w, &x.repeat(i), y].concat()
    }

    /// The same split without an empty v or x, if it has one.
    pub(super) fn tidied(self) -> Self {
        match self.0 {
            [a, b, c, d] if c == d => Self::single(a, b),
            [a, b, c, d] if a == b => Self::single(c, d),
            _ => self,
        }
    }

    /// A split that pumps to the same words for every i, and that many share. As a(va)ⁱ = (av)ⁱa, a part can slide
    /// along the word while the symbol that it gains is the one that it loses.
    pub(super) fn normal(self, word: &[Symbol]) -> Self {
        let Self([mut a, mut b, mut c, mut d]) = self.tidied();
        while a > 0 && word[a - 1] == word[b - 1] {
            (a, b) = (a - 1, b - 1);
        }
        if c == d {
            return Self::single(a, b);
        }
        while d < word.len() && word[c] == word[d] {
            (c, d) = (c + 1, d + 1);
        }
        Self([a, b, c, d])
    }
}
