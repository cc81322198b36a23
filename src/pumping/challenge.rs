//! With the roles swapped: the hardest word for a given n.

use rustc_hash::FxHashSet;

use super::{Depth, Language, Lemma, MarkedWord, Survey, survey};
use crate::words::{Budget, Exhausted, Word};

/// So many words are listed, and so many members among them and among the long words are tried.
const LISTED: usize = 1100;
const SHORT_MEMBERS: usize = 120;
const LONG_MEMBERS: usize = 40;
/// The work after which no further short word is tried, and again no further long one.
const SHARE: u64 = 3_000_000;
/// If every word can be pumped, so many are compared, each by so many of its splits.
const COMPARED: usize = 30;
const SAMPLED: usize = 16;

#[derive(Clone, Debug)]
pub struct Challenge {
    /// `None` if no member of at least n symbols was found.
    pub word: Option<MarkedWord>,
    /// Every split of the word can be pumped out.
    pub wins: bool,
    /// Otherwise, every member up to this length has a split that stays.
    pub up_to: usize,
}

pub fn challenge(language: &Language, lemma: Lemma, n: usize, budget: &Budget) -> Result<Challenge, Exhausted> {
    let (members, mut up_to) = members(language, n, budget)?;
    let is_proved = language.proved_number(lemma).is_some_and(|number| n >= number);
    let moves: Vec<MarkedWord> = members.iter().flat_map(|word| markings(lemma, n, word)).collect();
    let (short, long) = moves.split_at(moves.partition_point(|word| word.symbols.len() <= up_to));
    // Each group has its own share, so that the many short words cannot crowd out the long ones.
    for group in [short, long].into_iter().filter(|_| !is_proved) {
        let before = budget.left();
        for word in group {
            if before - budget.left() > SHARE {
                up_to = up_to.min(word.symbols.len().saturating_sub(1));
                break;
            }
            if let Survey::Breaks(_) = survey(language, lemma, n, word, Depth::Verdict, budget)? {
                return Ok(Challenge { word: Some(word.clone()), wins: true, up_to });
            }
        }
    }
    let mut hardest = None;
    for word in moves.iter().step_by(1 + moves.len() / (4 * COMPARED)).take(COMPARED) {
        let traps = traps(language, lemma, n, word, budget)?;
        if hardest.is_none_or(|(most, _)| traps > most) {
            hardest = Some((traps, word));
        }
    }
    Ok(Challenge { word: hardest.map(|(_, word)| word.clone()), wins: false, up_to })
}

/// Members of at least n symbols, and the length up to which these are all.
fn members(language: &Language, n: usize, budget: &Budget) -> Result<(Vec<Word>, usize), Exhausted> {
    let ((short, mut up_to), mut members) = (language.short_words(LISTED), Vec::new());
    for word in short.into_iter().filter(|word| word.len() >= n) {
        if members.len() == SHORT_MEMBERS {
            up_to = word.len().saturating_sub(1);
            break;
        }
        if language.contains(&word, budget)? {
            members.push(word);
        }
    }
    let longest = (3 * n + 6).max(language.dfa().map_or(0, |dfa| n + dfa.len().min(200)));
    let mut long = Vec::new();
    for word in language.long_words(n.max(up_to + 1), longest, budget)? {
        if word.len() >= n && language.contains(&word, budget)? {
            long.push(word);
        }
    }
    let step = 1 + long.len() / LONG_MEMBERS;
    members.extend(long.into_iter().step_by(step));
    Ok((members, up_to))
}

/// Where the lemma has marks, each factor of n symbols in turn.
fn markings(lemma: Lemma, n: usize, word: &Word) -> impl Iterator<Item = MarkedWord> {
    let last = if lemma.has_marks() { word.len() - n } else { 0 };
    (0..=last).map(move |start| MarkedWord {
        symbols: word.clone(),
        marks: lemma.has_marks().then_some(start..start + n).into_iter().collect(),
    })
}

/// How many of the first splits leave the language at once.
fn traps(language: &Language, lemma: Lemma, n: usize, word: &MarkedWord, budget: &Budget) -> Result<usize, Exhausted> {
    let (mut seen, mut traps) = (FxHashSet::default(), 0);
    let splits = lemma.splits(n, word).take(64 * SAMPLED).flatten();
    for split in splits.filter(|split| seen.insert(split.normal(&word.symbols))).take(SAMPLED) {
        let stays = |i| language.contains(&split.pump(&word.symbols, i), budget);
        traps += usize::from(!(stays(0)? && stays(2)?));
    }
    Ok(traps)
}
