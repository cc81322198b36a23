//! A machine for any grammar: it guesses a derivation backwards, replacing right sides by left sides until only
//! the start is left. Freed cells become holes, so for a noncontracting grammar the tape never grows.

use super::draft::{Draft, Frame};
use crate::context_free::{Grammar, Letter};
use crate::turing::{Halt, Move, TapeSymbol, Tm};
use crate::words::{Budget, Exhausted, Id};

pub fn from_grammar(grammar: &Grammar, budget: &Budget) -> Result<Tm, Exhausted> {
    let mut draft = Draft::new(&grammar.alphabet, grammar.alphabet.iter().collect(), None, budget);
    let variables: Vec<TapeSymbol> = grammar.variables.iter().map(|name| draft.tm.tape_alphabet.fresh(name)).collect();
    let on_tape = |letter: &Letter| match *letter {
        Letter::Terminal(symbol) => TapeSymbol::new(symbol.index()),
        Letter::Variable(variable) => variables[variable.index()],
    };
    let hole = draft.tm.tape_alphabet.fresh(".");
    let mut frame = Frame::new(&mut draft);
    let first = frame.begin(&mut draft, &[])?;
    let [home, seek, check, checked] = ["home", "seek", "check", "checked"].map(|job| draft.helper(job, &[]));
    let accept = draft.halt(Halt::Accept);
    for next in [seek, check] {
        draft.rule(first, None, None, Move::Stay, next)?;
    }
    for (state, wanted, next) in [(check, variables[grammar.start.index()], checked), (checked, frame.right, accept)] {
        draft.rule(state, hole, None, Move::Right, state)?;
        draft.rule(state, wanted, None, Move::Right, next)?;
    }
    frame.inside.iter().try_for_each(|&symbol| draft.rule(seek, symbol, None, Move::Right, seek))?;

    for (index, rule) in grammar.rules.iter().enumerate() {
        let mut state = seek;
        for (place, symbol) in rule.right.iter().map(on_tape).enumerate() {
            let next = draft.numbered("match", &[index, place]);
            if place > 0 {
                draft.rule(state, hole, None, Move::Right, state)?;
            }
            draft.rule(std::mem::replace(&mut state, next), symbol, hole, Move::Right, next)?;
        }
        let mut puts: Vec<_> = (0..rule.left.len()).map(|place| draft.numbered("put", &[index, place])).collect();
        puts.insert(0, home);
        frame
            .any()
            .into_iter()
            .try_for_each(|symbol| draft.rule(state, symbol, None, Move::Left, puts[rule.left.len()]))?;
        for (place, symbol) in rule.left.iter().map(on_tape).enumerate() {
            let (put, next) = (puts[place + 1], puts[place]);
            draft.rule(put, hole, symbol, Move::Left, next)?;
            if rule.left.len() - place > rule.right.len() {
                let grow = draft.numbered("grow", &[index, place]);
                draft.rule(put, None, None, Move::Right, grow)?;
                frame.insert(&mut draft, (grow, &frame.any()), (symbol, Move::Left, next))?;
            }
        }
    }
    Ok(draft.finish())
}
