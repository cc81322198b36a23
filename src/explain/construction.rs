//! The constructions that can be worked through, and their titles.

use crate::context_free::Acceptance;
use crate::locale::{Phrase, phrase};
use crate::model::{Binary, Model, Target, Unary};
use crate::turing::halting::Problem;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Construction {
    /// A conversion by its usual method: state elimination for an expression, marking for the minimal DFA.
    To(Target),
    /// An expression by Kleene's R(i,j,k).
    Kleene,
    /// The minimal DFA by the Nerode classes.
    Classes,
    /// The ε-closure of each state.
    Closures,
    /// The CYK chart of a word.
    Cyk,
    Apply(Unary),
    Combine(Binary),
    /// The machine that reduces the halting problem, for a machine and a word, to another.
    Reduce(Problem),
}

impl Construction {
    /// The conversion whose result this builds.
    pub fn target(self) -> Option<Target> {
        match self {
            Self::To(target) => Some(target),
            Self::Kleene => Some(Target::Regex),
            Self::Classes => Some(Target::MinimalDfa),
            Self::Closures | Self::Cyk | Self::Apply(_) | Self::Combine(_) | Self::Reduce(_) => None,
        }
    }

    /// The number of objects that it takes.
    pub fn arity(self) -> usize {
        if matches!(self, Self::Combine(_)) { 2 } else { 1 }
    }

    pub fn takes_word(self) -> bool {
        matches!(self, Self::Cyk | Self::Reduce(_))
    }

    /// What a textbook calls the construction when it starts from `input`.
    pub fn title(self, input: &Model) -> Phrase {
        let is_regular = input.is_regular_kind();
        match self {
            Self::To(Target::Dfa) => phrase!("worked-title-subsets"),
            Self::To(Target::MinimalDfa) => phrase!("worked-title-marking"),
            Self::To(Target::Nfa) => match input {
                Model::Expression(_) => phrase!("worked-title-thompson"),
                _ => phrase!("worked-title-automaton"),
            },
            Self::To(Target::EpsilonFree) if is_regular => phrase!("worked-title-epsilon-moves"),
            Self::To(Target::EpsilonFree) => phrase!("worked-title-epsilon-rules"),
            Self::To(Target::Trim) if is_regular => phrase!("worked-title-useless-states"),
            Self::To(Target::Trim) => phrase!("worked-title-useless-variables"),
            Self::To(Target::Regex) => phrase!("worked-title-elimination"),
            Self::To(Target::Grammar) => phrase!("worked-title-grammar"),
            Self::To(Target::RightLinear) => phrase!("worked-title-right-linear"),
            Self::To(Target::UnitFree) => phrase!("worked-title-units"),
            Self::To(Target::Simplified) => phrase!("worked-title-simplified"),
            Self::To(Target::Cnf) => phrase!("worked-title-cnf"),
            Self::To(Target::Gnf) => phrase!("worked-title-gnf"),
            Self::To(Target::Pda) => phrase!("worked-title-pda"),
            Self::To(Target::GreibachPda) => phrase!("worked-title-gnf-pda"),
            Self::To(Target::AcceptingBy(Acceptance::EmptyStack)) => phrase!("worked-title-empty-stack"),
            Self::To(Target::AcceptingBy(_)) => phrase!("worked-title-final-state"),
            Self::To(Target::Tm) => phrase!("worked-title-tm"),
            Self::To(Target::OneWay) => phrase!("worked-title-one-way"),
            Self::To(Target::SingleTape) => phrase!("worked-title-single-tape"),
            Self::To(Target::ErkPriese) => phrase!("worked-title-erk-priese"),
            Self::Reduce(problem) => super::halting::title(problem),
            Self::Kleene => phrase!("worked-title-kleene"),
            Self::Classes => phrase!("worked-title-classes"),
            Self::Closures => phrase!("worked-title-closures"),
            Self::Cyk => phrase!("worked-title-cyk"),
            Self::Apply(Unary::Complement) => phrase!("worked-title-complement"),
            Self::Apply(Unary::Star) => phrase!("worked-title-star"),
            Self::Apply(Unary::Reversal) => phrase!("worked-title-reversal"),
            Self::Combine(Binary::Union) => phrase!("worked-title-union"),
            Self::Combine(Binary::Intersection) => phrase!("worked-title-intersection"),
            Self::Combine(Binary::Difference) => phrase!("worked-title-difference"),
            Self::Combine(Binary::Concatenation) => phrase!("worked-title-concatenation"),
        }
    }
}
