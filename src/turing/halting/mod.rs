//! The reductions of the halting problem, as transformations that turn a machine M and a word w into a machine M_w.
//!
//! M_w has M's convention, tapes and symbols. A machine with choices halts if one of its computations does.

mod parts;
#[cfg(test)]
mod tests;

use super::simulate::Draft;
use super::{Convention, Ending, Halt, Tm};
use crate::words::{Budget, Exhausted, Id, RuleId, State, Symbol};
use parts::Builder;

/// What is asked about M_w.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    /// M_w halts on ε exactly if M halts on w.
    EmptyInput,
    /// M_w halts on every input if M halts on w, and else on none.
    Totality,
    /// M_w accepts just w if M halts on w, and else nothing.
    Emptiness,
    /// M_w accepts every input, as [`accepting_all`] does, if M halts on w, and else none.
    Equality,
}

impl Problem {
    pub const ALL: [Self; 4] = [Self::EmptyInput, Self::Totality, Self::Emptiness, Self::Equality];

    pub fn name(self) -> &'static str {
        match self {
            Self::EmptyInput => "empty-input",
            Self::Totality => "totality",
            Self::Emptiness => "emptiness",
            Self::Equality => "equality",
        }
    }

    /// In the order in which they run.
    fn parts(self) -> &'static [Part] {
        match self {
            Self::EmptyInput => &[Part::Write, Part::Run],
            Self::Totality => &[Part::Erase, Part::Write, Part::Run],
            Self::Emptiness => &[Part::Compare, Part::Run, Part::Accept],
            Self::Equality => &[Part::Erase, Part::Write, Part::Run, Part::Accept],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Erase,
    /// Turns the empty tape into the one that M starts with on w.
    Write,
    /// Lets no input but w through.
    Compare,
    /// M's own rules.
    Run,
    /// Accepts wherever M halts.
    Accept,
}

pub struct Reduced {
    pub tm: Tm,
    /// In the order in which they run, each with its rules. A part with nothing to do has none.
    pub parts: Vec<(Part, Vec<RuleId>)>,
}

/// How a run ends, as far as the halting problem cares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Accepts,
    Rejects,
    Loops,
}

impl Fate {
    /// Of a run without choices, if it is known. For Erk and Priese to halt is to accept: a machine that is stuck
    /// anywhere else never halts, as in its Gödel word.
    pub fn of(tm: &Tm, ending: Ending) -> Option<Self> {
        match ending {
            Ending::Accepted => Some(Self::Accepts),
            Ending::OutOfSteps | Ending::Exhausted => None,
            Ending::Rejected | Ending::NoRule if tm.convention != Convention::ErkPriese => Some(Self::Rejects),
            Ending::Rejected | Ending::NoRule | Ending::Hung | Ending::Endless(_) => Some(Self::Loops),
        }
    }

    pub fn halts(self) -> bool {
        self != Self::Loops
    }
}

/// `word` is over the input alphabet of `tm`. The machine is never run.
pub fn reduce(tm: &Tm, word: &[Symbol], problem: Problem, budget: &Budget) -> Result<Reduced, Exhausted> {
    let mut builder = Builder::new(tm, word, budget);
    // Built from the last part to the first, so that each knows where to go on.
    let (mut entry, mut built) = (tm.starts.clone(), Vec::new());
    for &part in problem.parts().iter().rev() {
        entry = builder.build(part, entry)?;
        built.push((part, std::mem::take(&mut builder.draft.tm.rules)));
    }
    let mut reduced = Reduced { tm: Tm { starts: entry, ..builder.draft.tm }, parts: Vec::new() };
    for (part, rules) in built.into_iter().rev() {
        let first = reduced.tm.rules.len();
        reduced.tm.rules.extend(rules);
        reduced.parts.push((part, (first..reduced.tm.rules.len()).map(RuleId::new).collect()));
    }
    Ok(reduced)
}

/// The second machine of the equality problem: it starts in its final state.
pub fn accepting_all(like: &Tm) -> Tm {
    let (states, halts) = (["accept"].into_iter().collect(), vec![Some(Halt::Accept)]);
    Tm { states, halts, starts: vec![State::FIRST], rules: Vec::new(), ..like.clone() }
}

/// Over the tapes, symbols and states of `tm`, without its rules.
fn draft<'a>(tm: &Tm, budget: &'a Budget) -> Draft<'a> {
    let mut draft = Draft::like(tm, budget);
    draft.tm = Tm { rules: Vec::new(), ..tm.clone() };
    draft
}
