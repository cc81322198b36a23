//! From a finite automaton to a right-linear grammar: a variable for each state, a rule for each move.

use super::draft::Draft;
use super::{Cfg, Letter, Variable};
use crate::regular::Automaton;
use crate::words::{Budget, Exhausted, Id};

/// Each variable has the number of its state. A start variable of its own comes last, and its rules first.
pub fn automaton_to_cfg(automaton: &Automaton, budget: &Budget) -> Result<Cfg, Exhausted> {
    let mut draft = Draft::new(automaton.alphabet(), budget);
    let variables: Vec<Variable> =
        automaton.states().iter().map(|state| draft.fresh(&variable_name(state))).collect::<Result<_, _>>()?;
    let start = match automaton.starts() {
        [only] => variables[only.index()],
        starts => {
            let start = draft.fresh("S")?;
            starts.iter().try_for_each(|state| draft.add(start, [Letter::Variable(variables[state.index()])]))?;
            start
        }
    };
    for (state, &head) in automaton.states().ids().zip(&variables) {
        for (_, rule) in automaton.rules_from(state) {
            let word = rule.label.iter().map(|&symbol| Letter::Terminal(symbol));
            draft.add(head, word.chain([Letter::Variable(variables[rule.to.index()])]))?;
        }
        if automaton.is_final(state) {
            draft.add(head, [])?;
        }
    }
    Ok(draft.finish(start))
}

/// `q0` becomes `Q0`, and `even` becomes `[even]`.
fn variable_name(state: &str) -> String {
    match state.as_bytes() {
        [first, index @ ..] if first.is_ascii_alphabetic() && index.iter().all(u8::is_ascii_digit) => {
            state.to_ascii_uppercase()
        }
        [b'[', .., b']'] => state.to_owned(),
        _ => format!("[{state}]"),
    }
}
