//! From acceptance by final state to acceptance by empty stack, and back.

use super::{Script, Worked, marked_pda, show_moves};
use crate::context_free::{Acceptance, Pda};
use crate::explain::Exhibit;
use crate::locale::phrase;
use crate::notation::show_stack;
use crate::words::Budget;

/// The construction adds a bottom symbol, a state and rules, each after the old ones.
pub fn accepting_by(given: &Pda, acceptance: Acceptance, budget: &Budget) -> Worked {
    let (mut script, result) = (Script::new(budget), given.accepting_by(acceptance, budget)?);
    let (Some(end), Some(&bottom)) = (result.states.ids().nth(given.states.len()), result.initial_stack.last()) else {
        return script.finish(result);
    };
    let (bottom, end_name) = (show_stack(&result, [bottom]), result.states.name(end));
    let mut current = Pda {
        stack_alphabet: result.stack_alphabet.clone(),
        initial_stack: result.initial_stack.clone(),
        ..given.clone()
    };
    let sentence = match given.acceptance {
        Acceptance::FinalState => phrase!("accepting-bottom-guards", bottom = &bottom),
        _ => phrase!("accepting-bottom-shows", bottom = &bottom),
    };
    script.step(sentence, vec![Exhibit::object(given.clone())], vec![Exhibit::object(current.clone())])?;

    for rules in result.rules[given.rules.len()..].chunk_by(|first, second| first.from == second.from) {
        let (before, old) = (Exhibit::object(current.clone()), current.rules.len());
        current.states = result.states.clone();
        current.finals.resize(result.states.len(), false);
        current.rules.extend_from_slice(rules);
        let (state, moves) = (result.states.name(rules[0].from), show_moves(&result, rules));
        let sentence = match given.acceptance {
            _ if rules[0].from == end => phrase!("accepting-drain", end = end_name, moves = moves),
            Acceptance::FinalState => phrase!("accepting-from-final", state = state, end = end_name, moves = moves),
            _ => phrase!("accepting-from-empty", state = state, end = end_name, bottom = &bottom, moves = moves),
        };
        script.step(sentence, vec![before], vec![marked_pda(&current, |id, _| id >= old)])?;
    }
    let sentence = match acceptance {
        Acceptance::EmptyStack => phrase!("accepting-now-empty", end = end_name),
        Acceptance::FinalState => phrase!("accepting-now-final", end = end_name),
        Acceptance::Both => phrase!("accepting-now-both", end = end_name),
    };
    script.step(sentence, vec![Exhibit::object(current)], vec![Exhibit::object(result.clone())])?;
    script.finish(result)
}
