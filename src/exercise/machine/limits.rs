//! What an exercise may ask of a machine's shape, and of its use of time and space.

use crate::exercise::admit::Answer;
use crate::exercise::{Growth, Lapse, Nondeterminism, Resource, Unmet};
use crate::notation::show_tm_rule;
use crate::sets::Term;
use crate::turing::{Convention, Run, TapeKind, Tm, TmConflict};
use crate::words::{Budget, Id};

/// Ample for any formula that a person writes.
const FORMULA_UNITS: u64 = 100_000;

#[derive(Debug, Default)]
pub struct Limits {
    pub convention: Option<Convention>,
    pub tape_kind: Option<TapeKind>,
    pub tapes: Option<usize>,
    pub deterministic: bool,
    /// Halting states do not count.
    pub states: Option<usize>,
    /// The blank counts.
    pub symbols: Option<usize>,
    pub steps: Option<Bound>,
    pub cells: Option<Bound>,
}

/// A function of the input's length n.
#[derive(Debug)]
pub struct Bound {
    pub text: String,
    pub(super) term: Term,
}

impl Bound {
    /// `None` where it is undefined or beyond any run.
    pub(super) fn at(&self, n: usize) -> Option<u64> {
        self.term.value(&[n as i128], &Budget::new(FORMULA_UNITS)).ok()?.max(0).try_into().ok()
    }
}

impl Limits {
    /// The requirements on the machine as it is written that it does not meet, by key.
    pub(super) fn inspect(&self, answer: &Answer, tm: &Tm) -> Vec<(&'static str, Unmet)> {
        let over = |limit: Option<usize>, found| Some((limit.filter(|&limit| found > limit)?, found));
        let states = over(self.states, tm.halts.iter().filter(|halt| halt.is_none()).count());
        let convention = self.convention.filter(|&asked| asked != tm.convention);
        let tape_kind = self.tape_kind.filter(|&asked| asked != tm.tape_kind && convention.is_none());
        let evidence = [
            ("convention", convention.map(|asked| Unmet::Convention { asked, found: tm.convention })),
            ("tape", tape_kind.map(Unmet::TapeKind)),
            ("tapes", over(self.tapes, tm.tapes).map(|(limit, found)| Unmet::Tapes { limit, found })),
            ("deterministic", self.deterministic.then(|| choice(answer, tm)).flatten().map(Unmet::Deterministic)),
            ("max_states", states.map(|(limit, found)| Unmet::MaxStates { limit, found })),
            (
                "max_symbols",
                over(self.symbols, tm.tape_alphabet.len()).map(|(limit, found)| Unmet::MaxSymbols { limit, found }),
            ),
        ];
        evidence.into_iter().filter_map(|(key, unmet)| Some((key, unmet?))).collect()
    }

    /// The bounds that a run on an input of length `n` breaks.
    pub(super) fn excesses(&self, n: usize, run: &Run) -> impl Iterator<Item = Lapse> {
        let uses = [(Resource::Steps, &self.steps, run.steps), (Resource::Cells, &self.cells, run.cells as u64)];
        uses.into_iter().filter_map(move |(resource, formula, used)| {
            let formula = formula.as_ref()?;
            let bound = formula.at(n).filter(|&bound| used > bound)?;
            Some(Lapse::Exceeds { resource, n, used, bound, formula: formula.text.clone() })
        })
    }

    /// The row for length `n`, before any run.
    pub(super) fn growth(&self, n: usize) -> Growth {
        let [step_bound, cell_bound] = [&self.steps, &self.cells].map(|bound| bound.as_ref()?.at(n));
        Growth { n, steps: 0, cells: 0, step_bound, cell_bound }
    }
}

/// The first place where the machine has a choice.
pub fn choice(answer: &Answer, tm: &Tm) -> Option<Nondeterminism> {
    let name = |state| tm.states.name(state).to_owned();
    Some(match *tm.conflicts().first()? {
        TmConflict::Starts(first, second) => Nondeterminism::Starts { first: name(first), second: name(second) },
        TmConflict::Choice(first, second) => Nondeterminism::Overlap {
            rules: [first, second].map(|rule| (answer.line(rule), show_tm_rule(tm, &tm.rules[rule.index()]))),
        },
    })
}
