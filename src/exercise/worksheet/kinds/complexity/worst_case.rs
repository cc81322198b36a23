//! The most time or space that a deterministic machine takes, by the length of its input.

use std::collections::BTreeMap;

use crate::compare::all_words;
use crate::sets::{Pattern, Piece};
use crate::turing::{Ending, Run, Runner};
use crate::words::{Budget, Exhausted, Id, Symbol, Word};

/// All inputs are run, length by length, for as long as they are no more than these.
const MOST_WORDS: usize = 3300;
/// Even of a single symbol.
const LONGEST_COMPLETE: usize = 12;
/// The exponents of the longer inputs, beside those up to `LONGEST_COMPLETE`.
const LONG: [usize; 7] = [16, 24, 31, 32, 48, 63, 64];
/// For the longer inputs, of which a slow machine gets fewer.
const LONG_WORK: u64 = 1_500_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resource {
    Time,
    Space,
    /// Without the first tape, which is only read.
    WorkSpace,
}

impl Resource {
    pub const ALL: [Self; 3] = [Self::Time, Self::Space, Self::WorkSpace];

    pub fn name(self) -> &'static str {
        match self {
            Self::Time => "time",
            Self::Space => "space",
            Self::WorkSpace => "work-space",
        }
    }

    fn used(self, run: &Run) -> u64 {
        match self {
            Self::Time => run.steps,
            Self::Space => run.cells as u64,
            Self::WorkSpace => run.work_cells as u64,
        }
    }
}

/// Up to this length every input is run.
pub fn complete_to(symbols: usize) -> usize {
    let counts = (0..=LONGEST_COMPLETE as u32).scan(0usize, |total, length| {
        *total = total.saturating_add(symbols.saturating_pow(length));
        Some(*total)
    });
    if symbols == 0 { 0 } else { counts.take_while(|&total| total <= MOST_WORDS).count() - 1 }
}

/// For each length that was tried, the most that was used and the first input that used it.
pub type Worst = BTreeMap<usize, (u64, Word)>;

/// The longer inputs are the powers of each symbol, and the words of the `families` with their one variable.
/// A machine that does not halt on a short input has no worst case, and is `Exhausted`.
pub fn measure(runner: &Runner, resource: Resource, families: &[Pattern], budget: &Budget) -> Result<Worst, Exhausted> {
    let symbols = runner.tm().alphabet.len();
    let (mut worst, complete) = (Worst::new(), complete_to(symbols));
    let mut run = |word: Word, budget: &Budget| {
        let run = runner.run(std::slice::from_ref(&word), Runner::STEPS, budget);
        if matches!(run.ending, Ending::Endless(_) | Ending::OutOfSteps | Ending::Exhausted) {
            return Err(run.ending);
        }
        let used = resource.used(&run);
        if worst.get(&word.len()).is_none_or(|&(most, _)| used > most) {
            worst.insert(word.len(), (used, word));
        }
        Ok(())
    };
    all_words(symbols)
        .take_while(|word| word.len() <= complete)
        .try_for_each(|word| run(word, budget))
        .or(Err(Exhausted))?;
    let stop = budget.at_most(LONG_WORK, |part| {
        (1..=LONGEST_COMPLETE).chain(LONG).try_for_each(|k| {
            let powers = (0..symbols).map(|symbol| vec![Symbol::new(symbol); k]);
            let members = families.iter().filter_map(|family| Piece::spell(family, &[k as i128], part).ok());
            powers.chain(members).filter(|word| word.len() > complete).try_for_each(|word| run(word, part))
        })
    });
    if matches!(stop, Err(Ending::Endless(_))) { Err(Exhausted) } else { Ok(worst) }
}
