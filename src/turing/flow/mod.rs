//! Flow diagrams: machines composed from moves, writes, tests and other machines.

mod compile;

pub use compile::{Failure, MAX_NESTING, MAX_STATES, compile};

use super::{Move, TapeSymbol};

/// A diagram can remember this many symbols, its parameter included.
pub const MAX_VARIABLES: usize = u8::BITS as usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    Symbol(TapeSymbol),
    Variable(usize),
}

#[derive(Clone, Debug)]
pub enum Test {
    OneOf(Vec<Operand>),
    NoneOf(Vec<Operand>),
    /// Fits where no other arrow of the node does.
    Else,
}

#[derive(Clone, Debug)]
pub enum Operation {
    Move(Move),
    Write(Operand),
    /// Runs another diagram, whose variable 0 starts as the argument.
    Call {
        diagram: usize,
        argument: Option<Operand>,
    },
    /// Follows each of these arrows that fits. If none does, the diagram halts.
    Branch(Vec<usize>),
    Arrow {
        test: Test,
        remembers: Option<usize>,
    },
    Jump(usize),
    /// Ends this diagram, so that its caller goes on.
    Halt,
    Reject,
}

#[derive(Clone, Debug)]
pub struct Step {
    pub operation: Operation,
    /// In the main diagram, what the states of this step are named after.
    pub name: std::rc::Rc<str>,
}

#[derive(Clone, Debug, Default)]
pub struct Diagram {
    /// Each is followed by the next unless it says otherwise. The last is a `Halt`.
    pub steps: Vec<Step>,
    pub has_parameter: bool,
    /// Its rules are attributed to the step that calls it.
    pub is_built_in: bool,
}

/// A step of one of the diagrams. Diagram 0 is the main one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    pub diagram: usize,
    pub step: usize,
}

impl Diagram {
    /// For each step, as bits, the variables whose value there may still be used. Forgetting the
    /// others keeps a remembered symbol from multiplying the states of the whole machine.
    fn live_variables(&self) -> Vec<u8> {
        let bits = |operands: &[Operand]| {
            operands.iter().fold(0, |bits, operand| match operand {
                Operand::Variable(variable) => bits | 1 << variable,
                Operand::Symbol(_) => bits,
            })
        };
        let mut predecessors = vec![Vec::new(); self.steps.len()];
        let mut pending: Vec<(usize, u8)> = Vec::new();
        for (at, step) in self.steps.iter().enumerate() {
            let next = [at + 1];
            let (used, successors) = match &step.operation {
                Operation::Move(_) | Operation::Arrow { test: Test::Else, .. } => (0, &next[..]),
                Operation::Write(operand) => (bits(&[*operand]), &next[..]),
                Operation::Call { argument, .. } => (bits(argument.as_slice()), &next[..]),
                Operation::Arrow { test: Test::OneOf(listed) | Test::NoneOf(listed), .. } => (bits(listed), &next[..]),
                Operation::Branch(arrows) => (0, &arrows[..]),
                Operation::Jump(target) => (0, std::slice::from_ref(target)),
                Operation::Halt | Operation::Reject => (0, &[][..]),
            };
            successors.iter().for_each(|&successor| predecessors[successor].push(at));
            pending.push((at, used));
        }
        let mut live = vec![0; self.steps.len()];
        while let Some((at, variables)) = pending.pop() {
            let new = variables & !live[at];
            if new != 0 {
                live[at] |= new;
                pending.extend(predecessors[at].iter().map(|&before| match self.steps[before].operation {
                    Operation::Arrow { remembers: Some(variable), .. } => (before, new & !(1 << variable)),
                    _ => (before, new),
                }));
            }
        }
        live
    }
}
