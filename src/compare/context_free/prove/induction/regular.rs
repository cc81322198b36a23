//! Regular lemmas about the right grammar: that `T → XTX | X | ε` derives all words, or that the
//! palindromes contain `a*`.
//!
//! **Soundness.** Automata are guessed from short words. Only if [`Claims`] proves that a variable derives
//! all words of one does the variable get right-linear rules for them, beside its own or in their place.
//! The language of the grammar can shrink by that, but never grow.

use indexmap::IndexMap;

use super::claims::{Claims, Description};
use super::heights::Heights;
use super::rules::{Body, Rules};
use crate::words::{Budget, Exhausted};

/// The most words of one length that a guess looks at.
const SAMPLE: usize = 1024;
const LONGEST: usize = 10;
/// The most regular parts of the left grammar that are looked for on the right.
const PARTS: usize = 8;

/// For each length, whether each word is in the language. A word is a number, and letters are its digits.
type Sample = Vec<Vec<bool>>;

/// A grammar for a subset of `right` that spells out its regular variables, and the regular parts of
/// `left` that its other variables contain. `None` if there is nothing to spell out.
pub fn with_lemmas(left: &Rules, right: &Rules, budget: &Budget) -> Result<Option<Rules>, Exhausted> {
    let weights = vec![0; right.letters];
    let proved = |descriptions| {
        let mut claims = Claims { rules: right, weights: &weights, descriptions };
        while !claims.sift(budget)? {}
        Ok(claims.descriptions)
    };
    let samples = infinite_samples(right, budget)?;
    let own = proved(samples.iter().map(|sample| guess(sample.as_ref()?, right.letters)).collect())?;
    let mut result = right.clone();
    result.bodies.extend((0..right.letters).map(|letter| vec![Body::new(Some(letter), [])]));
    for (variable, automaton) in own.iter().enumerate() {
        if let Some(automaton) = automaton {
            result.bodies[variable] = add_states(&mut result, automaton, right.len());
        }
    }
    for (part, automaton) in regular_parts(left, budget)? {
        budget.spend(right.len() * SAMPLE / 8)?;
        let contains =
            |sample: &Sample| sample.iter().flatten().zip(part.iter().flatten()).all(|(has, word)| has >= word);
        let claimed = own.iter().zip(&samples).map(|(own, sample)| {
            own.clone().or_else(|| sample.as_ref().is_some_and(contains).then(|| automaton.clone()))
        });
        for (variable, claim) in proved(claimed.collect())?.iter().enumerate() {
            if claim.is_some() && own[variable].is_none() {
                let bodies = add_states(&mut result, &automaton, right.len());
                result.bodies[variable].extend(bodies);
            }
        }
    }
    (result.len() > right.len() + right.letters).then(|| result.merged(budget)).transpose()
}

/// The languages of variables that look regular.
fn regular_parts(rules: &Rules, budget: &Budget) -> Result<Vec<(Sample, Description)>, Exhausted> {
    let mut parts: Vec<(Sample, Description)> = Vec::new();
    for sample in infinite_samples(rules, budget)?.into_iter().flatten() {
        if parts.len() < PARTS && parts.iter().all(|(known, _)| *known != sample) {
            parts.extend(guess(&sample, rules.letters).map(|automaton| (sample, automaton)));
        }
    }
    Ok(parts)
}

/// Adds a variable for each state, and gives the bodies of the first. Variable `wrappers + a` derives `a`.
fn add_states(rules: &mut Rules, automaton: &Description, wrappers: usize) -> Vec<Body> {
    let first_state = rules.len();
    for row in &automaton.steps {
        let mut bodies = Vec::new();
        for (letter, &(_, next)) in row.iter().enumerate().filter(|(_, step)| step.0 == Heights::ZERO) {
            bodies.push(Body::new(None, [wrappers + letter, first_state + next]));
            bodies.extend((automaton.ends[next] == Heights::ZERO).then(|| Body::new(Some(letter), [])));
        }
        rules.bodies.push(bodies);
    }
    rules.bodies[first_state].clone()
}

/// Nothing needs to be claimed of a variable with finitely many derivations, so it gets no sample.
fn infinite_samples(rules: &Rules, budget: &Budget) -> Result<Vec<Option<Sample>>, Exhausted> {
    let samples = samples(rules, budget)?.into_iter().zip(rules.unbounded(budget)?);
    Ok(samples.map(|(sample, unbounded)| unbounded.then_some(sample)).collect())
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
