//! A grammar of type 0 for a machine's language. It guesses a word in two copies, runs the machine on the second,
//! and if that accepts, keeps the first. The variable `[a,x]` is a cell that began as a and now holds x.

use super::single_tape;
use crate::context_free::{Grammar, Letter, Rewrite, Variable};
use crate::turing::{Convention, Halt, Move, TapeKind, TapeSymbol, Tm};
use crate::words::{Budget, Exhausted, Id, Names};

const RULE_COST: usize = 64;

/// What a rule of the grammar is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Guess,
    Step,
    /// Finishes a step to the left.
    Left,
    Grow,
    Accept,
    Erase,
}

pub fn to_grammar(tm: &Tm, budget: &Budget) -> Result<Grammar, Exhausted> {
    grammar_with_purposes(tm, budget).map(|(grammar, _)| grammar)
}

/// The purposes are by rule.
pub fn grammar_with_purposes(tm: &Tm, budget: &Budget) -> Result<(Grammar, Vec<Purpose>), Exhausted> {
    if tm.tapes > 1 {
        return grammar_with_purposes(&single_tape(tm, budget)?, budget);
    }
    budget.spend((tm.alphabet.len() + 1).saturating_mul(tm.tape_alphabet.len()).saturating_mul(RULE_COST))?;
    let mut variables = Names::<Variable>::default();
    let mut variable = |name: &str| Letter::Variable(variables.fresh(name));
    let [start, guess, erase, left_end, right_end] =
        ["S", "<guess>", "<erase>", "<left>", "<right>"].map(&mut variable);
    // The last row is for the cells outside the input.
    let began: Vec<&str> = tm.alphabet.iter().chain(["ε"]).collect();
    let mut row = |began| tm.tape_alphabet.iter().map(|now| variable(&format!("[{began},{now}]"))).collect();
    let cells: Vec<Vec<Letter>> = began.iter().map(&mut row).collect();
    let blank = cells[tm.alphabet.len()][tm.blank.index()];
    // A state stands before the cell that it scans, or after that cell just when it has moved left.
    let before: Vec<Letter> = tm.states.iter().map(|name| variable(&format!("[{name}]"))).collect();
    let mut after = vec![None; before.len()];

    let (mut rules, mut purposes) = (Vec::new(), Vec::new());
    let mut add = |purpose: Purpose, left: &[Letter], right: &[Letter]| {
        purposes.push(purpose);
        rules.push(Rewrite { left: left.into(), right: right.into() });
        budget.spend(RULE_COST)
    };
    let is_erk_priese = tm.convention == Convention::ErkPriese;
    if is_erk_priese {
        add(Purpose::Guess, &[start], &[left_end, blank, guess])?;
        tm.starts
            .iter()
            .try_for_each(|state| add(Purpose::Guess, &[guess], &[before[state.index()], blank, right_end]))?;
    } else {
        tm.starts
            .iter()
            .try_for_each(|state| add(Purpose::Guess, &[start], &[left_end, before[state.index()], guess]))?;
        add(Purpose::Guess, &[guess], &[right_end])?;
    }
    (0..tm.alphabet.len()).try_for_each(|symbol| add(Purpose::Guess, &[guess], &[cells[symbol][symbol], guess]))?;

    let outgoing = tm.outgoing();
    for state in tm.states.ids() {
        let here = before[state.index()];
        match tm.halts[state.index()] {
            None => add(Purpose::Grow, &[here, right_end], &[here, blank, right_end])?,
            Some(Halt::Accept) => {
                cells.iter().flatten().try_for_each(|&cell| add(Purpose::Accept, &[cell, here], &[here, cell]))?;
                add(Purpose::Accept, &[left_end, here], &[erase])?;
            }
            Some(Halt::Reject) => {}
        }
        for read in TapeSymbol::all(tm.tape_alphabet.len()) {
            budget.spend(1 + outgoing.row(state.index()).len())?;
            for rule in tm.applicable(outgoing.row(state.index()), &[read]).iter().map(|id| &tm.rules[id.index()]) {
                let (action, to) = (rule.actions[0], rule.to.index());
                for row in &cells {
                    let written = row[action.write.unwrap_or(read).index()];
                    let mut moved_left = || variable(&format!("[{},L]", tm.states.name(rule.to)));
                    let right = match action.movement {
                        Move::Left => [*after[to].get_or_insert_with(&mut moved_left), written],
                        Move::Stay => [before[to], written],
                        Move::Right => [written, before[to]],
                    };
                    add(Purpose::Step, &[here, row[read.index()]], &right)?;
                }
            }
        }
    }
    for (&before, after) in before.iter().zip(after) {
        let Some(after) = after else { continue };
        cells.iter().flatten().try_for_each(|&cell| add(Purpose::Left, &[cell, after], &[before, cell]))?;
        match tm.tape_kind {
            TapeKind::TwoWay => add(Purpose::Left, &[left_end, after], &[left_end, before, blank])?,
            TapeKind::OneWay if is_erk_priese => {}
            TapeKind::OneWay => add(Purpose::Left, &[left_end, after], &[left_end, before])?,
        }
    }
    for (row, symbol) in cells.iter().zip(tm.alphabet.ids().map(Some).chain([None])) {
        let kept: Vec<Letter> = symbol.map(Letter::Terminal).into_iter().chain([erase]).collect();
        row.iter().try_for_each(|&cell| add(Purpose::Erase, &[erase, cell], &kept))?;
    }
    add(Purpose::Erase, &[erase, right_end], &[])?;
    Ok((Grammar { alphabet: tm.alphabet.clone(), variables, start: Variable::new(0), rules }, purposes))
}
