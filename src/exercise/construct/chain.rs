//! A derivation or computation as evidence in a grade.

use crate::exercise::Chain;
use crate::notation::show_configuration;
use crate::run::{Machine, Step};
use crate::words::SpelledWord;

/// Of a longer chain, half as many steps are kept at each end.
const MAX_STEPS: usize = 16;

impl Chain {
    pub(super) fn new(machine: &Machine, word: &SpelledWord, steps: &[Step]) -> Self {
        let show = |steps: &[Step]| steps.iter().map(|step| show_configuration(machine, word, &step.to)).collect();
        let (start, end) = match steps.len() > MAX_STEPS {
            true => (&steps[..MAX_STEPS / 2], &steps[steps.len() - MAX_STEPS / 2..]),
            false => (steps, &[][..]),
        };
        Self { is_derivation: machine.states().is_none(), start: show(start), end: show(end) }
    }
}
