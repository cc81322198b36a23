//! Writes a PDA so that it reads back with the same states, symbols and rules.

use super::acceptance_name;
use crate::context_free::{Acceptance, Pda, PdaRule, StackSymbol};
use crate::notation::states::write_states;
use crate::notation::symbols::{write_alphabet, write_label, write_symbol};
use crate::notation::tokens::write_state;
use crate::notation::word::or_epsilon;
use crate::words::{Alphabet, Id, Symbol};

pub fn print(pda: &Pda) -> String {
    let stack_alphabet: Alphabet = pda.stack_alphabet.iter().collect();
    let mut text = format!("pda\n{}stack-{}", write_alphabet(&pda.alphabet), write_alphabet(&stack_alphabet));
    let ends = pda.rules.iter().flat_map(|rule| [rule.from, rule.to]);
    let finals = (pda.acceptance != Acceptance::EmptyStack).then_some(&pda.finals[..]);
    text += &write_states(&pda.states, &pda.starts, finals, ends);
    let initial: Vec<_> =
        pda.initial_stack.iter().map(|&symbol| write_symbol(pda.stack_alphabet.name(symbol))).collect();
    text += &format!("stack: {}\naccept-by: {}\n", or_epsilon(initial.join(" ")), acceptance_name(pda.acceptance));
    for rule in &pda.rules {
        text.extend([&write_rule(pda, &stack_alphabet, rule, "->"), "\n"]);
    }
    text
}

fn write_rule(pda: &Pda, stack_alphabet: &Alphabet, rule: &PdaRule, arrow: &str) -> String {
    let stack = |word: &[StackSymbol]| {
        let word: Vec<Symbol> = word.iter().map(|symbol| Symbol::new(symbol.index())).collect();
        write_label(&word, stack_alphabet).into_owned()
    };
    let (from, to) = (write_state(pda.states.name(rule.from)), write_state(pda.states.name(rule.to)));
    let input = write_label(&rule.input, &pda.alphabet);
    format!("{from}, {input}, {} {arrow} {to}, {}", stack(&rule.pop), stack(&rule.push))
}

/// `p, a, Z → q, AZ`
pub fn show_pda_rule(pda: &Pda, rule: &PdaRule) -> String {
    write_rule(pda, &pda.stack_alphabet.iter().collect(), rule, "→")
}

/// `a,Z→AZ`, as on an edge of a diagram.
pub fn show_pda_label(pda: &Pda, rule: &PdaRule) -> String {
    let stack = |word: &[StackSymbol]| show_stack(pda, word.iter().copied());
    format!("{},{}→{}", write_label(&rule.input, &pda.alphabet), stack(&rule.pop), stack(&rule.push))
}

/// Top first, without spaces.
pub fn show_stack(pda: &Pda, stack: impl IntoIterator<Item = StackSymbol>) -> String {
    or_epsilon(stack.into_iter().map(|symbol| pda.stack_alphabet.name(symbol)).collect())
}
