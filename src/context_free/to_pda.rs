//! PDAs for grammars and finite automata. Those for grammars have one state, accept by empty stack,
//! and keep on the stack what a leftmost derivation has still to produce.

use super::{Acceptance, Cfg, Letter, Pda, PdaRule, StackSymbol, StackWord, greibach};
use crate::regular::{Automaton, Rule};
use crate::words::{Budget, Exhausted, Id, Label, Names, State, Symbol};

/// Expands the variable on top by any of its rules, and matches a terminal on top with the input.
/// Rules and variables keep their ids; the matching rules and the terminals follow them.
pub fn top_down(cfg: &Cfg) -> Pda {
    let expansions = cfg.rules().iter().map(|rule| step(cfg, None, Letter::Variable(rule.head), &rule.body));
    let matches = cfg.alphabet().ids().map(|symbol| step(cfg, Some(symbol), Letter::Terminal(symbol), &[]));
    let mut pda = with_one_state(cfg, expansions.chain(matches).collect());
    for name in cfg.alphabet().iter() {
        pda.stack_alphabet.fresh(name);
    }
    pda
}

/// From the Greibach form, so every move reads a symbol, except the one that accepts ε.
pub fn real_time(cfg: &Cfg, budget: &Budget) -> Result<Pda, Exhausted> {
    Ok(from_greibach(&greibach(cfg, budget)?))
}

/// For a grammar in Greibach form. Rules and variables keep their ids.
pub fn from_greibach(cfg: &Cfg) -> Pda {
    let rules = cfg.rules().iter().map(|rule| {
        let read = rule.body.first().and_then(|letter| letter.terminal());
        step(cfg, read, Letter::Variable(rule.head), rule.body.get(1..).unwrap_or_default())
    });
    with_one_state(cfg, rules.collect())
}

/// The same moves, which leave the stack alone.
pub fn automaton_to_pda(automaton: &Automaton) -> Pda {
    let rule = |Rule { from, label, to }: &Rule| PdaRule {
        from: *from,
        input: label.clone(),
        pop: StackWord::new(),
        to: *to,
        push: StackWord::new(),
    };
    Pda {
        alphabet: automaton.alphabet().clone(),
        stack_alphabet: Names::from_iter(["Z"]),
        states: automaton.states().clone(),
        starts: automaton.starts().to_vec(),
        initial_stack: StackWord::from_slice(&[StackSymbol::new(0)]),
        finals: automaton.states().ids().map(|state| automaton.is_final(state)).collect(),
        acceptance: Acceptance::FinalState,
        rules: automaton.rules().iter().map(rule).collect(),
    }
}

fn with_one_state(cfg: &Cfg, rules: Vec<PdaRule>) -> Pda {
    Pda {
        alphabet: cfg.alphabet().clone(),
        stack_alphabet: cfg.variables().iter().collect(),
        states: Names::from_iter(["q"]),
        starts: vec![State::FIRST],
        initial_stack: stacked(cfg, &[Letter::Variable(cfg.start())]),
        finals: vec![false],
        acceptance: Acceptance::EmptyStack,
        rules,
    }
}

fn step(cfg: &Cfg, read: Option<Symbol>, top: Letter, push: &[Letter]) -> PdaRule {
    let (input, pop, push) = (Label::from_iter(read), stacked(cfg, &[top]), stacked(cfg, push));
    PdaRule { from: State::FIRST, input, pop, to: State::FIRST, push }
}

fn stacked(cfg: &Cfg, form: &[Letter]) -> StackWord {
    let index = |letter: &Letter| match letter {
        Letter::Variable(variable) => variable.index(),
        Letter::Terminal(symbol) => cfg.variables().len() + symbol.index(),
    };
    form.iter().map(index).map(StackSymbol::new).collect()
}
