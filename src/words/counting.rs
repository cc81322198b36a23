//! Why Σ* and ℕ × ℕ are countable: the listing of words by length, and Cantor's pairing. All counts start at 0.

use super::{Id, Symbol, Word};

/// The number of words before `word`, when shorter ones come first and the others are in the order of their symbols.
/// That is its value as a numeral with the digits 1 to `symbols`.
pub fn position(word: &[Symbol], symbols: usize) -> Option<usize> {
    word.iter().try_fold(0usize, |value, symbol| value.checked_mul(symbols)?.checked_add(symbol.index() + 1))
}

/// `None` if the word has more than `longest` symbols.
pub fn word_at(mut position: usize, symbols: usize, longest: usize) -> Option<Word> {
    let mut word = Word::new();
    while position > 0 {
        if word.len() == longest {
            return None;
        }
        word.push(Symbol::new((position - 1).checked_rem(symbols)?));
        position = (position - 1) / symbols;
    }
    word.reverse();
    Some(word)
}

/// (x + y)(x + y + 1)/2 + y
pub fn pair(x: usize, y: usize) -> Option<usize> {
    let sum = x.checked_add(y)?;
    (sum.checked_mul(sum.checked_add(1)?)? / 2).checked_add(y)
}

pub fn unpair(code: usize) -> (usize, usize) {
    let code = code as u128;
    let sum = ((8 * code + 1).isqrt() - 1) / 2;
    let y = code - sum * (sum + 1) / 2;
    ((sum - y) as usize, y as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_count_the_words_by_length() {
        for symbols in 1..=3 {
            let mut listing = vec![Word::new()];
            for at in 0..60 {
                let word = listing[at].clone();
                listing.extend(Symbol::all(symbols).map(|symbol| [&word[..], &[symbol]].concat()));
                assert_eq!((position(&word, symbols), word_at(at, symbols, 60)), (Some(at), Some(word)));
            }
        }
        assert_eq!((word_at(usize::MAX, 1, 40), position(&[Symbol::new(1); 70], 2)), (None, None));
    }

    #[test]
    fn pairs_are_counted_along_the_diagonals() {
        let pairs = (0..30).flat_map(|sum| (0..=sum).map(move |y| (sum - y, y)));
        pairs.enumerate().for_each(|(code, (x, y))| assert_eq!((pair(x, y), unpair(code)), (Some(code), (x, y))));
        assert_eq!(pair(usize::MAX, 1), None);
    }
}
