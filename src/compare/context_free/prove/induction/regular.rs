//! Variables whose language is regular although their rules do not show it, as in `T → XTX | X | ε`.
//!
//! **Soundness.** An automaton is guessed from the short words of a variable. Only if [`Claims`] proves
//! that the variable derives all its words do right-linear rules for it replace those of the variable.
//! The language of the grammar can shrink by that, but never grow.

use indexmap::IndexMap;

use super::claims::{Claims, Description};
use super::heights::Heights;
use super::rules::{Body, Rules};
use crate::words::{Budget, Exhausted};

/// The most words of one length that a guess looks at.
const SAMPLE: usize = 1024;
const LONGEST: usize = 10;

/// For each length, whether each word is in the language. A word is a number, and letters are its digits.
type Sample = Vec<Vec<bool>>;

/// A grammar for a subset of the language, if some variables turn out to be regular.
pub fn straightened(rules: &Rules, budget: &Budget) -> Result<Option<Rules>, Exhausted> {
    let guesses = samples(rules, budget)?.into_iter().zip(rules.unbounded(budget)?);
    let descriptions = guesses.map(|(sample, unbounded)| guess(&sample, rules.letters).filter(|_| unbounded));
    let mut claims = Claims { rules, weights: &vec![0; rules.letters], descriptions: descriptions.collect() };
    while !claims.sift(budget)? {}
    if claims.descriptions.iter().all(Option::is_none) {
        return Ok(None);
    }
    let mut bodies = rules.bodies.clone();
    bodies.extend((0..rules.letters).map(|letter| vec![Body::new(Some(letter), [])]));
    for (variable, description) in claims.descriptions.iter().enumerate() {
        let Some(Description { steps, ends }) = description else { continue };
        let first_state = bodies.len();
        for row in steps {
            let mut own = Vec::new();
            for (letter, &(_, next)) in row.iter().enumerate().filter(|(_, step)| step.0 == Heights::ZERO) {
                own.push(Body::new(None, [rules.len() + letter, first_state + next]));
                own.extend((ends[next] == Heights::ZERO).then(|| Body::new(Some(letter), [])));
            }
            bodies.push(own);
        }
        bodies[variable] = bodies[first_state].clone();
    }
    Rules { letters: rules.letters, bodies }.merged(budget).map(Some)
}

fn samples(rules: &Rules, budget: &Budget) -> Result<Vec<Sample>, Exhausted> {
    let mut samples = vec![vec![vec![false]]; rules.len()];
    let counts = std::iter::successors(Some(rules.letters), |count| count.checked_mul(rules.letters));
    for (length, count) in (1..=LONGEST).zip(counts.take_while(|&count| count <= SAMPLE)) {
        for (head, bodies) in rules.bodies.iter().enumerate() {
            budget.spend((1 + bodies.len() * length) * (1 + count / 8))?;
            let mut words = vec![false; count];
            bodies.iter().filter_map(|body| body.letter).filter(|_| length == 1).for_each(|word| words[word] = true);
            for [first, second] in bodies.iter().filter_map(Body::pair) {
                for cut in 1..length {
                    let (starts, ends) = (&samples[first][cut], &samples[second][length - cut]);
                    for start in (0..starts.len()).filter(|&start| starts[start]) {
                        words[start * ends.len()..].iter_mut().zip(ends).for_each(|(word, &end)| *word |= end);
                    }
                }
            }
            samples[head].push(words);
        }
    }
    Ok(samples)
}

/// An automaton that agrees with the sample. Its states are the sets of short suffixes that complete a prefix.
fn guess(sample: &Sample, letters: usize) -> Option<Description> {
    let lookahead = (sample.len() - 1) / 2;
    let completions = |(length, word): (usize, usize)| {
        let suffixes = (0..=lookahead).map(|more| {
            let count = sample[more].len();
            sample.get(length + more)?.get(word * count..(word + 1) * count)
        });
        Some(suffixes.collect::<Option<Vec<_>>>()?.concat())
    };
    let mut states = IndexMap::from([(completions((0, 0))?, (0, 0))]);
    let mut steps: Vec<Vec<_>> = Vec::new();
    while let Some((_, &(length, word))) = states.get_index(steps.len()) {
        let step = |letter| {
            let prefix = (length + 1, word * letters + letter);
            let completions = completions(prefix)?;
            if !completions.contains(&true) {
                return Some((Heights::NONE, 0));
            }
            let entry = states.entry(completions);
            let state = entry.index();
            entry.or_insert(prefix);
            Some((Heights::ZERO, state))
        };
        steps.push((0..letters).map(step).collect::<Option<_>>()?);
    }
    let accepting: Vec<bool> = states.keys().map(|completions| completions[0]).collect();
    let mut reached = vec![Some(0)];
    for words in &sample[1..] {
        let after = |state: Option<usize>, letter: usize| {
            state.map(|state| steps[state][letter]).filter(|step| step.0 == Heights::ZERO).map(|step| step.1)
        };
        reached = reached.iter().flat_map(|&state| (0..letters).map(move |letter| after(state, letter))).collect();
        if !reached.iter().map(|state| state.is_some_and(|state| accepting[state])).eq(words.iter().copied()) {
            return None;
        }
    }
    let ends = accepting.iter().map(|&accepts| if accepts { Heights::ZERO } else { Heights::NONE }).collect();
    Some(Description { steps, ends })
}
