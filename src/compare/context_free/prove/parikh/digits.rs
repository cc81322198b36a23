//! Semilinear sets as automata that read a vector in binary, lowest digits first, one digit of each
//! axis to a symbol.
//!
//! The automaton of a linear set guesses the next digit of each period's factor and keeps the carry,
//! which starts as the base. It accepts with no carry left. No factor is larger than the vector's
//! largest number, so it accepts every way to write a vector of the set, leading zeros or not.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::super::sketch::{Sketch, intersection};
use super::semilinear::{AXES, Linear, Semilinear, Vector, ZERO, plus};
use crate::regular::Dfa;
use crate::words::{Budget, Exhausted, Id, Rows, State, Symbol};

/// A vector with the least sum that is in `first` and not in `second`. `None` proves `first ⊆ second`.
pub fn least_difference(first: &Semilinear, second: &Semilinear, budget: &Budget) -> Result<Option<Vector>, Exhausted> {
    let mut open = Vec::new();
    for part in first.parts() {
        if !second.covers(part, budget)? {
            open.push(part);
        }
    }
    if open.is_empty() {
        return Ok(None);
    }
    let is_used = |axis: usize| open.iter().any(|part| part.base[axis] > 0 || part.periods.iter().any(|p| p[axis] > 0));
    let axes: Vec<usize> = (0..AXES).filter(|&axis| is_used(axis)).collect();
    // Only the vectors of `second` that are zero on the other axes matter.
    let fits = |vector: &Vector| (0..AXES).all(|axis| vector[axis] == 0 || axes.contains(&axis));
    let restricted = second.parts().iter().filter(|part| fits(&part.base));
    let restricted: Vec<Linear> = restricted
        .map(|part| Linear { base: part.base, periods: part.periods.iter().copied().filter(fits).collect() })
        .collect();
    let outside = automaton(restricted.iter(), &axes, budget)?.complement();
    least(&intersection(&automaton(open.iter().copied(), &axes, budget)?, &outside, budget)?, &axes, budget)
}

/// Bit `i` of a symbol is the digit of `axes[i]`.
fn automaton<'a>(parts: impl Iterator<Item = &'a Linear>, axes: &[usize], budget: &Budget) -> Result<Dfa, Exhausted> {
    let mut sketch = Sketch::new(1 << axes.len(), 1);
    // Parts with the same periods share their states.
    let mut choices: IndexSet<Vec<Vector>, FxBuildHasher> = IndexSet::default();
    let mut carries: IndexSet<(usize, Vector), FxBuildHasher> = IndexSet::default();
    let state = |index: usize| State::new(index + 1);
    for part in parts {
        let choice = choices.insert_full(subset_sums(&part.periods, budget)?).0;
        sketch.add(State::FIRST, None, state(carries.insert_full((choice, part.base)).0));
    }
    let (mut finals, mut done) = (Vec::new(), 0);
    while let Some(&(choice, carry)) = carries.get_index(done) {
        let from = sketch.add_state();
        finals.extend((carry == ZERO).then_some(from));
        budget.spend(16 * choices[choice].len())?;
        for added in &choices[choice] {
            let sum = plus(&carry, added)?;
            let digits = axes.iter().enumerate().map(|(bit, &axis)| (sum[axis] as usize % 2) << bit).sum();
            let to = state(carries.insert_full((choice, sum.map(|count| count / 2))).0);
            sketch.add(from, Some(Symbol::new(digits)), to);
        }
        done += 1;
    }
    sketch.language(State::FIRST, &finals, budget)
}

fn subset_sums(periods: &[Vector], budget: &Budget) -> Result<Vec<Vector>, Exhausted> {
    let mut sums = vec![ZERO];
    for period in periods {
        budget.spend(16 * sums.len())?;
        for at in 0..sums.len() {
            sums.push(plus(&sums[at], period)?);
        }
        sums.sort_unstable();
        sums.dedup();
    }
    Ok(sums)
}

/// The accepted vector with the least sum, by Dijkstra's algorithm from the final states backwards.
fn least(dfa: &Dfa, axes: &[usize], budget: &Budget) -> Result<Option<Vector>, Exhausted> {
    budget.spend(16 * dfa.len() * dfa.symbols())?;
    let sources = Rows::group(dfa.len(), dfa.edges().map(|(from, digits, to)| (to.index(), (from, digits))));
    let mut queue: BinaryHeap<_> = dfa.finals().map(|state| Reverse((0, ZERO, state))).collect();
    let mut is_done = vec![false; dfa.len()];
    while let Some(Reverse((_, higher, state))) = queue.pop() {
        if state == Dfa::START {
            return Ok(Some(higher));
        }
        if std::mem::replace(&mut is_done[state.index()], true) {
            continue;
        }
        for &(from, digits) in sources.row(state.index()).iter().filter(|(from, _)| !is_done[from.index()]) {
            let mut vector = plus(&higher, &higher)?;
            axes.iter().enumerate().for_each(|(bit, &axis)| vector[axis] |= (digits.index() >> bit) as u32 & 1);
            queue.push(Reverse((vector.iter().copied().map(u64::from).sum::<u64>(), vector, from)));
        }
    }
    Ok(None)
}
