//! Variables whose language is regular although their rules do not show it, as in `T → XTX | X | ε`.
//!
//! **Soundness.** An automaton is guessed from the short words of a variable, and is used only as far as
//! it is proved right: [`Claims`] shows that a right variable derives all its words, and [`effects`]
//! that it accepts all words of the left grammar.

use indexmap::IndexMap;

use super::claims::{Claims, Description};
use super::effects::{self, Precision};
use super::heights::Heights;
use super::rules::{Body, Rules, START};
use crate::words::{Budget, Exhausted};

/// The most words of one length that a guess looks at.
const SAMPLE: usize = 1024;
const LONGEST: usize = 10;

/// For each length, whether each word is in the language. A word is a number, and letters are its digits.
type Sample = Vec<Vec<bool>>;

/// Looks for a regular language between the two.
pub fn included(left: &Rules, right: &Rules, budget: &Budget) -> Result<bool, Exhausted> {
    let wanted = samples(left, budget)?.swap_remove(START);
    let Some(goal) = guess(&wanted, left.letters) else { return Ok(false) };
    let only_start = Rules { letters: left.letters, bodies: vec![Vec::new()] };
    let automaton = replaced(&only_start, &[Some(goal.clone())], budget)?;
    if !effects::included(left, &automaton, Precision { depth: 1, detail: 2 }, budget)? {
        return Ok(false);
    }
    let has_all_wanted = |sample: &Sample| sample.iter().flatten().zip(wanted.iter().flatten()).all(|(has, wanted)| has >= wanted);
    let descriptions = claimed(right, |sample| has_all_wanted(sample).then(|| goal.clone()), budget)?;
    Claims { rules: right, weights: &vec![0; right.letters], descriptions }.prove(&goal, budget)
}

/// A grammar for a subset of the language, with right-linear rules for the variables that turn out to be
/// regular. `None` if there are none.
pub fn straightened(rules: &Rules, budget: &Budget) -> Result<Option<Rules>, Exhausted> {
    let descriptions = claimed(rules, |_| None, budget)?;
    let mut claims = Claims { rules, weights: &vec![0; rules.letters], descriptions };
    while !claims.sift(budget)? {}
    let any = claims.descriptions.iter().any(Option::is_some);
    any.then(|| replaced(rules, &claims.descriptions, budget)).transpose()
}

/// For each variable with infinitely many derivations, its guessed automaton or else the `fallback`.
fn claimed(
    rules: &Rules,
    fallback: impl Fn(&Sample) -> Option<Description>,
    budget: &Budget,
) -> Result<Vec<Option<Description>>, Exhausted> {
    let samples = samples(rules, budget)?.into_iter().zip(rules.unbounded(budget)?);
    let claim = |sample: Sample| guess(&sample, rules.letters).or_else(|| fallback(&sample));
    Ok(samples.map(|(sample, unbounded)| unbounded.then_some(sample).and_then(claim)).collect())
}

/// The grammar in which each variable that has an automaton derives just the nonempty words of that.
fn replaced(rules: &Rules, automata: &[Option<Description>], budget: &Budget) -> Result<Rules, Exhausted> {
    let mut bodies = rules.bodies.clone();
    bodies.extend((0..rules.letters).map(|letter| vec![Body::new(Some(letter), [])]));
    for (variable, automaton) in automata.iter().enumerate() {
        let Some(Description { steps, ends }) = automaton else { continue };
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
    Rules { letters: rules.letters, bodies }.merged(budget)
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
