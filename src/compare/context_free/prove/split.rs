//! Languages that are regular outside a₁*…aₖ*, such as the complement of aⁿbⁿ.
//!
//! Soundness: two languages are equal if they agree on the sorted words and on all others. Parikh
//! images decide the first, and the second is two inclusions in regular languages.

use super::parikh::{Bound, difference_within};
use super::regular::included;
use super::sketch::Sketch;
use crate::context_free::{Cfg, intersect, simplify};
use crate::words::{Budget, Exhausted, Id, State, Symbol};

/// Up to this many symbols, every order of them is tried.
const MAX_SYMBOLS: usize = 3;

pub fn equal(left: &Cfg, right: &Cfg, budget: &Budget) -> bool {
    let symbols = left.alphabet().len();
    if symbols > MAX_SYMBOLS {
        return false;
    }
    // The rotations and their reverses are all orders of so few.
    let rotation = |first: usize| (0..symbols).map(move |at| Symbol::new((first + at) % symbols));
    let mut orders: Vec<Vec<Symbol>> =
        (0..symbols).flat_map(|first| [rotation(first).collect(), rotation(first).rev().collect()]).collect();
    orders.sort_unstable();
    orders.dedup();
    orders.iter().any(|order| agree(left, right, order, budget) == Ok(true))
}

fn agree(left: &Cfg, right: &Cfg, order: &[Symbol], budget: &Budget) -> Result<bool, Exhausted> {
    let mut sketch = Sketch::new(order.len(), order.len() + 1);
    for (at, &symbol) in order.iter().enumerate() {
        sketch.add(State::new(at), Some(symbol), State::new(at));
        sketch.add(State::new(at), None, State::new(at + 1));
    }
    let sorted = sketch.language(State::FIRST, &[State::new(order.len())], budget)?;
    let others = sorted.clone().complement().to_nfa();
    let unsorted = |cfg| simplify(&intersect(cfg, &others, budget)?, budget);
    let (first, second) = (unsorted(left)?, unsorted(right)?);
    if included(&first, &second, budget).method().is_none() || included(&second, &first, budget).method().is_none() {
        return Ok(false);
    }
    let Some(bound) = Bound::new(&sorted, budget)? else { return Ok(false) };
    Ok(difference_within(left, right, &bound, budget)?.is_none())
}
