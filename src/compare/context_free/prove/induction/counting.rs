//! Languages that count: as many a as b, more a than b, no prefix with too many b.
//!
//! For given weights, the *profile* of a variable says at which heights each letter can follow each
//! other one in its words, and how they can begin and end.
//!
//! **Soundness.** A profile is a fixed point over the rules, so it describes at least the words of its
//! variable. The left language lies within its profile, and [`Claims`] proves that the right grammar
//! derives all of that profile. The weights, and the profiles that right variables claim, are guesses.

use super::claims::{Claims, Description};
use super::heights::Heights;
use super::rules::{Rules, START};
use crate::words::{Budget, Exhausted};

/// How many weightings get a full attempt.
const ATTEMPTS: usize = 30;
/// How many profiles of left variables the right start tries to claim.
const PARTS: usize = 6;

pub fn included(left: &Rules, right: &Rules, budget: &Budget) -> Result<bool, Exhausted> {
    let unbounded = right.unbounded(budget)?;
    let attempt = |weights: &[i32], budget: &Budget| {
        let (goals, own) = (profiles(left, weights, budget)?, profiles(right, weights, budget)?);
        // A right language that is not all of its profile may still contain the profile of a part of the left.
        for of_start in [&own[START]].into_iter().chain(goals.iter().take(PARTS)) {
            let claimed = own.iter().map(|profile| if *profile == own[START] { of_start } else { profile });
            let descriptions = claimed.zip(&unbounded).map(|(words, unbounded)| unbounded.then(|| words.clone()));
            budget.spend(right.len() * right.letters * right.letters)?;
            if (Claims { rules: right, weights, descriptions: descriptions.collect() }).prove(&goals[START], budget)? {
                return Ok(true);
            }
        }
        Ok::<_, Exhausted>(false)
    };
    let weightings = promising_weights(left, budget)?;
    Ok(weightings
        .iter()
        .any(|weights| budget.at_most(budget.left() / 3 * 2, |part| attempt(weights, part)) == Ok(true)))
}

/// The weightings that rule out some totals for the words of the grammar; first those that leave only one.
fn promising_weights(rules: &Rules, budget: &Budget) -> Result<Vec<Vec<i32>>, Exhausted> {
    let mut ranked = Vec::new();
    for weights in small_weights(rules.letters) {
        let Ok(totals) = budget.at_most(budget.left() / 4, |part| totals(rules, &weights, part)) else { break };
        if totals != Heights::ALL {
            ranked.push((totals.count(), weights));
        }
    }
    budget.spend(ranked.len())?;
    ranked.sort_by_key(|&(count, _)| count > 1);
    Ok(ranked.into_iter().take(ATTEMPTS).map(|(_, weights)| weights).collect())
}

/// One letter against another in a small ratio, then two letters against a third.
fn small_weights(letters: usize) -> impl Iterator<Item = Vec<i32>> {
    let pairs = move || (0..letters).flat_map(|second| (0..second).map(move |first| (first, second)));
    let weighting = move |chosen: &[(usize, i32)]| {
        let mut weights = vec![0; letters];
        chosen.iter().for_each(|&(letter, weight)| weights[letter] = weight);
        weights
    };
    let ratios = [(1, 1), (1, 2), (2, 1), (1, 3), (3, 1), (2, 3), (3, 2)].into_iter();
    let two = ratios.flat_map(move |(up, down)| pairs().map(move |(a, b)| weighting(&[(a, up), (b, -down)])));
    let three = pairs().flat_map(move |(a, b)| {
        (0..letters).filter(move |&c| c != a && c != b).map(move |c| weighting(&[(a, 1), (b, 1), (c, -1)]))
    });
    two.chain(three)
}

fn totals(rules: &Rules, weights: &[i32], budget: &Budget) -> Result<Heights, Exhausted> {
    let mut totals = vec![Heights::NONE; rules.len()];
    budget.spend(weights.len())?;
    loop {
        let before = totals.clone();
        for (head, body) in rules.all() {
            let mut total = body.letter.map_or(Heights::ZERO, |letter| Heights::of(weights[letter]));
            for &part in &body.variables {
                total = add(total, totals[part], budget)?;
            }
            totals[head] = totals[head].union(total);
        }
        if totals == before {
            return Ok(totals[START]);
        }
    }
}

fn add(heights: Heights, others: Heights, budget: &Budget) -> Result<Heights, Exhausted> {
    budget.spend(1 + (heights.count() * others.count() / 4) as usize)?;
    Ok(heights.plus(others))
}

/// The state of a profile is 0 at first, and `1 + a` after the letter `a`.
fn profiles(rules: &Rules, weights: &[i32], budget: &Budget) -> Result<Vec<Description>, Exhausted> {
    let states = 1 + rules.letters;
    budget.spend(rules.len() * states * states)?;
    let row: Vec<_> = (1..states).map(|state| (Heights::NONE, state)).collect();
    let nothing = Description { steps: vec![row; states], ends: vec![Heights::NONE; states] };
    let mut profiles = vec![nothing; rules.len()];
    loop {
        let mut changed = false;
        for (head, body) in rules.all() {
            budget.spend(2 * states * states)?;
            let mut profile = profiles[head].clone();
            if let Some(letter) = body.letter {
                profile.steps[0][letter].0 = Heights::ZERO;
                profile.ends[1 + letter] = profile.ends[1 + letter].union(Heights::of(weights[letter]));
            }
            if let Some([first, second]) = body.pair() {
                add_product(&mut profile, &profiles[first], &profiles[second], budget)?;
            }
            changed |= profile != profiles[head];
            profiles[head] = profile;
        }
        if !changed {
            return Ok(profiles);
        }
    }
}

/// Widens `profile` by the words that consist of one from `first` and one from `second`.
fn add_product(
    profile: &mut Description,
    first: &Description,
    second: &Description,
    budget: &Budget,
) -> Result<(), Exhausted> {
    let totals = first.ends.iter().fold(Heights::NONE, |all, &ends| all.union(ends));
    for (state, steps) in profile.steps.iter_mut().enumerate() {
        for (letter, (allowed, _)) in steps.iter_mut().enumerate() {
            *allowed = allowed.union(first.steps[state][letter].0);
            if state > 0 {
                let at_the_seam = first.ends[state].plus(second.steps[0][letter].0);
                *allowed = allowed.union(at_the_seam).union(add(second.steps[state][letter].0, totals, budget)?);
            }
        }
        profile.ends[state] = profile.ends[state].union(add(second.ends[state], totals, budget)?);
    }
    Ok(())
}
