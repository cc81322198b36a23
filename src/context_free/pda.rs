//! Pushdown automata as they are written. Every stack word has its top first.

use smallvec::SmallVec;

use crate::words::{Alphabet, Id, Label, Names, Rows, RuleId, State, id_type};

id_type! {
    /// A stack symbol's place in its stack alphabet.
    StackSymbol
}

pub type StackWord = SmallVec<[StackSymbol; 4]>;

/// What must hold once the whole input is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Acceptance {
    FinalState,
    EmptyStack,
    /// A final state and an empty stack at the same time.
    Both,
}

/// `input`, `pop` and `push` may each be empty or long. A rule that pops nothing applies on an empty stack too.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PdaRule {
    pub from: State,
    pub input: Label,
    pub pop: StackWord,
    pub to: State,
    pub push: StackWord,
}

#[derive(Clone, Debug)]
pub struct Pda {
    pub alphabet: Alphabet,
    pub stack_alphabet: Names<StackSymbol>,
    pub states: Names<State>,
    pub starts: Vec<State>,
    pub initial_stack: StackWord,
    /// By state.
    pub finals: Vec<bool>,
    pub acceptance: Acceptance,
    pub rules: Vec<PdaRule>,
}

impl Pda {
    /// Whether a configuration accepts, given that the whole input is read.
    pub fn accepts_in(&self, state: State, stack_is_empty: bool) -> bool {
        match self.acceptance {
            Acceptance::FinalState => self.finals[state.index()],
            Acceptance::EmptyStack => stack_is_empty,
            Acceptance::Both => self.finals[state.index()] && stack_is_empty,
        }
    }

    /// The rules that leave each state, in source order.
    pub fn outgoing(&self) -> Rows<RuleId> {
        Rows::group(
            self.states.len(),
            self.rules.iter().enumerate().map(|(id, rule)| (rule.from.index(), RuleId::new(id))),
        )
    }
}
