//! Finite and pushdown automata as Turing machines.

use super::draft::Draft;
use crate::context_free::{Pda, StackSymbol};
use crate::regular::Nfa;
use crate::turing::{Action, Convention, Halt, Move, TapeKind, TapeSymbol, Tm};
use crate::words::{Alphabet, Budget, Exhausted, Id, Names, State, Symbol};

const IDLE: Action = Action { read: None, write: None, movement: Move::Stay };

fn draft<'a>(alphabet: &Alphabet, states: &Names<State>, budget: &'a Budget) -> Draft<'a> {
    let mut draft = Draft::new(alphabet, alphabet.iter().collect(), None, budget);
    (draft.tm.convention, draft.tm.tape_kind) = (Convention::Standard, TapeKind::TwoWay);
    draft.keep_states(states);
    draft
}

/// `symbol`, or else all that the input's tape can hold. A wildcard would give way to the other rules.
fn inputs(draft: &Draft, symbol: Option<Symbol>) -> Vec<TapeSymbol> {
    let all = || TapeSymbol::all(draft.tm.alphabet.len()).chain([draft.tm.blank]).collect();
    symbol.map_or_else(all, |symbol| vec![TapeSymbol::new(symbol.index())])
}

/// The head moves right over the word, and a final state accepts on the blank after it.
pub fn from_nfa(nfa: &Nfa, alphabet: &Alphabet, states: &Names<State>, budget: &Budget) -> Result<Tm, Exhausted> {
    let mut draft = draft(alphabet, states, budget);
    draft.tm.starts = nfa.starts().to_vec();
    for (from, symbol, to) in nfa.edges() {
        for read in inputs(&draft, symbol) {
            draft.rule(from, read, None, if symbol.is_some() { Move::Right } else { Move::Stay }, to)?;
        }
    }
    let accept = draft.halt(Halt::Accept);
    nfa.finals().try_for_each(|state| draft.rule(state, draft.tm.blank, None, Move::Stay, accept))?;
    Ok(draft.finish())
}

/// The second tape is the stack, with the head on its top.
pub fn from_pda(pda: &Pda, budget: &Budget) -> Result<Tm, Exhausted> {
    let mut draft = draft(&pda.alphabet, &pda.states, budget);
    draft.tm.tapes = 2;
    let (blank, symbols) = (draft.tm.blank, &mut draft.tm.tape_alphabet);
    let mut on_tape = |name| if symbols.get(name) == Some(blank) { symbols.fresh(name) } else { symbols.intern(name) };
    let stack: Vec<TapeSymbol> = pda.stack_alphabet.iter().map(&mut on_tape).collect();
    let tops: Vec<TapeSymbol> = stack.iter().copied().chain([blank]).collect();
    let read = |symbol: &Symbol| Action { read: Some(TapeSymbol::new(symbol.index())), movement: Move::Right, ..IDLE };
    let pop =
        |symbol: &StackSymbol| Action { read: Some(stack[symbol.index()]), write: Some(blank), movement: Move::Left };
    let push = |word: &[StackSymbol]| -> Vec<[Action; 2]> {
        let write = |symbol: &StackSymbol| Action { write: Some(stack[symbol.index()]), ..IDLE };
        word.iter()
            .rev()
            .flat_map(|symbol| [[IDLE, Action { movement: Move::Right, ..IDLE }], [IDLE, write(symbol)]])
            .collect()
    };

    let (begin, accept) = (draft.helper("begin", &[]), draft.halt(Halt::Accept));
    draft.tm.starts = vec![begin];
    for (index, &start) in pda.starts.iter().enumerate() {
        let first = chain(&mut draft, ("fill", index), &push(&pda.initial_stack), start)?;
        draft.add(begin, &[IDLE, IDLE], first)?;
    }
    for (index, rule) in pda.rules.iter().enumerate() {
        let mut rest: Vec<[Action; 2]> = rule.input.iter().skip(1).map(|symbol| [read(symbol), IDLE]).collect();
        rest.extend(rule.pop.iter().skip(1).map(|symbol| [IDLE, pop(symbol)]).chain(push(&rule.push)));
        let next = chain(&mut draft, ("rule", index), &rest, rule.to)?;
        let stays = |&symbol: &TapeSymbol| Action { read: Some(symbol), ..IDLE };
        let reads = rule
            .input
            .first()
            .map_or_else(|| inputs(&draft, None).iter().map(stays).collect(), |first| vec![read(first)]);
        let pops = rule.pop.first().map_or_else(|| tops.iter().map(stays).collect(), |first| vec![pop(first)]);
        for (&read, &pop) in reads.iter().flat_map(|read| pops.iter().map(move |pop| (read, pop))) {
            draft.add(rule.from, &[read, pop], next)?;
        }
    }
    for state in pda.states.ids() {
        for &top in tops.iter().filter(|&&top| pda.accepts_in(state, top == blank)) {
            draft.add(state, &[blank, top].map(|symbol| Action { read: Some(symbol), ..IDLE }), accept)?;
        }
    }
    Ok(draft.finish())
}

/// The state from which `steps` lead to `end`.
fn chain(
    draft: &mut Draft,
    (job, number): (&'static str, usize),
    steps: &[[Action; 2]],
    end: State,
) -> Result<State, Exhausted> {
    let states: Vec<State> = (0..steps.len()).map(|step| draft.numbered(job, &[number, step])).chain([end]).collect();
    steps.iter().zip(states.windows(2)).try_for_each(|(actions, pair)| draft.add(pair[0], actions, pair[1]))?;
    Ok(states[0])
}
