//! Work budgets. They count steps, never seconds, so a result is the same on every machine.
//!
//! One unit is about one table look-up, or a few bytes that stay allocated.

use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// The budget ran out, or the work was cancelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exhausted;

/// A handle by which another thread stops the work.
#[derive(Clone, Debug, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

#[derive(Debug)]
pub struct Budget {
    left: Cell<u64>,
    cancel: Option<Cancel>,
}

impl Budget {
    /// For the views that follow each keystroke.
    pub const LIVE: u64 = 3_000_000;
    /// For grading one answer.
    pub const GRADE: u64 = 100_000_000;
    /// For one command on the command line.
    pub const COMMAND: u64 = 400_000_000;

    pub fn new(units: u64) -> Self {
        Self { left: Cell::new(units), cancel: None }
    }

    pub fn cancellable(units: u64, cancel: &Cancel) -> Self {
        Self { left: Cell::new(units), cancel: Some(cancel.clone()) }
    }

    pub fn left(&self) -> u64 {
        self.left.get()
    }

    #[inline]
    pub fn spend(&self, units: usize) -> Result<(), Exhausted> {
        match self.left.get().checked_sub(units as u64) {
            Some(left) if !self.cancel.as_ref().is_some_and(Cancel::is_cancelled) => {
                self.left.set(left);
                Ok(())
            }
            _ => {
                self.left.set(0);
                Err(Exhausted)
            }
        }
    }

    /// Runs `work` on at most `units`, so that an attempt that fails leaves the rest for others.
    pub fn at_most<T>(&self, units: u64, work: impl FnOnce(&Budget) -> T) -> T {
        let granted = units.min(self.left());
        let part = Budget { left: Cell::new(granted), cancel: self.cancel.clone() };
        let result = work(&part);
        self.left.set(self.left().saturating_sub(granted - part.left()));
        result
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_part_costs_only_its_share() {
        let budget = Budget::new(100);
        assert_eq!(budget.at_most(30, |part| part.spend(31)), Err(Exhausted));
        assert_eq!(budget.left(), 70);
    }

    #[test]
    fn cancelling_exhausts_parts_too() {
        let cancel = Cancel::default();
        let budget = Budget::cancellable(100, &cancel);
        cancel.cancel();
        assert_eq!(budget.at_most(30, |part| part.spend(1)), Err(Exhausted));
    }
}
