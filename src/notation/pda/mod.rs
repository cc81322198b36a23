//! `pda`.

mod parse;
mod print;
mod problem;
#[cfg(test)]
mod tests;

pub use parse::highlight;
pub use print::{print, show_pda_label, show_pda_rule, show_stack};
pub use problem::Problem;

use super::reader::Reader;
use super::settings::Key;
use super::states::{Role, StateTable, lint_reachability};
use super::symbols::{self, Symbols, longest_symbol, write_symbol};
use super::tokens::{first_char, is_epsilon};
use super::{AutomatonProblem, Lowered};
use crate::context_free::{Acceptance, Pda, PdaRule, StackSymbol, StackWord};
use crate::words::{Id, State};
use parse::RuleSyntax;

/// A line with choices in several fields stands for their product; all lines together for at most this.
const MAX_SYMBOLS: usize = 5_000_000;
/// Only so many items of `stack:` are looked for in the rules.
const MAX_LOOKED_UP: usize = 5;

/// The usual name of each mode comes first.
pub const ACCEPTANCE_NAMES: [(&str, Acceptance); 3] =
    [("final-state", Acceptance::FinalState), ("empty-stack", Acceptance::EmptyStack), ("both", Acceptance::Both)];

pub fn acceptance_name(acceptance: Acceptance) -> &'static str {
    ACCEPTANCE_NAMES.iter().find(|&&(_, mode)| mode == acceptance).map_or("", |&(name, _)| name)
}

pub fn read(reader: &mut Reader) -> Lowered {
    let mut table = StateTable::default();
    let mut syntax = Vec::new();
    for line in std::mem::take(&mut reader.body) {
        let (mut rule, result) = parse::rule(line);
        let from = rule.from.take().map(|name| table.mention(name, Role::Source));
        if let (Ok(()), Some(from)) = (result.map_err(|fault| fault.report(reader)), from) {
            syntax.push((line, from, rule));
        }
    }
    let mut input = Symbols::new(reader);
    let (mut stack, initial_stack) = read_stack(reader, &syntax);
    let (mut rules, mut rule_spans, mut pops, mut size) = (Vec::new(), Vec::new(), Vec::new(), 0usize);
    for (line, from, rule) in syntax {
        let inputs: Vec<_> = rule.inputs.iter().filter_map(|text| input.word(text, reader)).collect();
        let popped: Vec<_> = rule.pops.iter().map(|&text| (text, stack_word(&mut stack, text, reader))).collect();
        let mut read_move = |(to, push)| (table.mention(to, Role::Target), stack_word(&mut stack, push, reader));
        let moves: Vec<_> = rule.moves.into_iter().map(&mut read_move).collect();
        for (input, (_, pop)) in inputs.iter().flat_map(|input| popped.iter().map(move |pop| (input, pop))) {
            for (to, push) in &moves {
                size += 1 + input.len() + pop.len() + push.len();
                if size > MAX_SYMBOLS {
                    break;
                }
                rules.push(PdaRule { from, input: input.clone(), pop: pop.clone(), to: *to, push: push.clone() });
            }
            size += 1;
            if size > MAX_SYMBOLS {
                reader.report(line, super::Problem::TooManyRules { limit: MAX_SYMBOLS });
                break;
            }
        }
        rule_spans.resize(rules.len(), reader.span(line));
        pops.extend(popped);
    }

    table.setting(reader, Key::States, Role::Declared);
    let listed_starts = table.setting(reader, Key::Start, Role::Start);
    let listed_finals = table.setting(reader, Key::Final, Role::Final);
    let numbering = table.number(reader);
    let alphabet = input.ordered();
    let renamed = input.alphabet.embed_in(&mut alphabet.clone());
    for rule in &mut rules {
        (rule.from, rule.to) = (numbering.id(rule.from), numbering.id(rule.to));
        rule.input.iter_mut().for_each(|symbol| *symbol = renamed[symbol.index()]);
    }
    let starts = numbering.distinct(&listed_starts);
    let mut finals = vec![false; numbering.names.len()];
    listed_finals.iter().for_each(|&(state, _)| finals[numbering.id(state).index()] = true);
    let by_default =
        if reader.settings(Key::Final).is_empty() { Acceptance::EmptyStack } else { Acceptance::FinalState };
    let acceptance = reader.choice(Key::AcceptBy, &ACCEPTANCE_NAMES).unwrap_or(by_default);
    let (states, stack_alphabet) = (numbering.names.clone(), stack.alphabet.iter().collect());
    let pda = Pda { alphabet, stack_alphabet, states, starts, initial_stack, finals, acceptance, rules };

    if pda.starts.is_empty() && (!reader.has_errors() || reader.settings(Key::Start).is_empty()) {
        reader.report(reader.line_of(Key::Start), AutomatonProblem::MissingStart);
    }
    let mistyped: Vec<State> = table.lint(reader).into_iter().map(|state| numbering.id(state)).collect();
    if !reader.has_errors() {
        lint_finals(reader, &pda);
        lint_reachability(
            reader,
            &numbering,
            &pda.starts,
            pda.rules.iter().map(|rule| (rule.from, rule.to)),
            &mistyped,
        );
        lint_stack(reader, &pda, &pops);
    }
    Lowered { model: pda.into(), rule_spans, state_spans: numbering.spans }
}

/// The stack symbols known before any rule is read, and the initial stack.
fn read_stack(reader: &mut Reader, rules: &[(&str, State, RuleSyntax)]) -> (Symbols, StackWord) {
    let listed = symbols::declared(reader, Key::StackAlphabet).unwrap_or_default();
    let items =
        reader.single(Key::Stack).map_or(vec![("Z", "Z".into())], |setting| symbols::items(setting.value, reader));
    let is_popped = |field: &str| rules.iter().any(|(.., rule)| rule.pops.contains(&field));
    let mut known = listed.clone();
    for (index, (written, name)) in items.iter().enumerate().take(symbols::MAX_SYMBOLS) {
        // `AZ` is two symbols where the list or the rules know `A`, and not `AZ`.
        let mut rests = std::iter::successors(Some(*written), |rest| rest.strip_prefix(longest_symbol(rest, &listed)?));
        let is_used_apart =
            || !written.contains(char::is_numeric) && !is_popped(written) && is_popped(first_char(written));
        if !(is_epsilon(written) || rests.any(str::is_empty) || (index < MAX_LOOKED_UP && is_used_apart())) {
            known.intern(name);
        }
    }
    let mut stack = Symbols::open(known);
    let initial = items.iter().flat_map(|(written, name)| match stack.alphabet.get(name) {
        Some(symbol) if !is_epsilon(written) => StackWord::from_slice(&[StackSymbol::new(symbol.index())]),
        _ => stack_word(&mut stack, written, reader),
    });
    let initial = initial.collect();
    (stack, initial)
}

fn stack_word(stack: &mut Symbols, text: &str, reader: &mut Reader) -> StackWord {
    stack.word(text, reader).into_iter().flatten().map(|symbol| StackSymbol::new(symbol.index())).collect()
}

fn lint_finals(reader: &mut Reader, pda: &Pda) {
    match (pda.acceptance, pda.finals.contains(&true)) {
        (Acceptance::EmptyStack, true) => reader.report(reader.line_of(Key::Final), Problem::IgnoredFinals),
        (Acceptance::FinalState | Acceptance::Both, false) => {
            reader.report(reader.line_of(Key::Final), AutomatonProblem::NoFinal);
        }
        _ => {}
    }
}

fn lint_stack(reader: &mut Reader, pda: &Pda, pops: &[(&str, StackWord)]) {
    let mut occurs = vec![false; pda.stack_alphabet.len()];
    // A rule that only puts back what it popped brings nothing new onto the stack.
    let pushed = pda
        .rules
        .iter()
        .flat_map(|rule| rule.push.iter().filter(|symbol| !rule.pop.iter().take(8).any(|popped| popped == *symbol)));
    pushed.chain(&pda.initial_stack).for_each(|symbol| occurs[symbol.index()] = true);
    for (at, pop) in pops {
        if let Some(&symbol) = pop.iter().find(|symbol| !occurs[symbol.index()]) {
            occurs[symbol.index()] = true;
            let symbol = write_symbol(pda.stack_alphabet.name(symbol)).into();
            reader.report(at, Problem::NeverPushed { symbol, word: (*at).into() });
        }
    }
    let can_empty = |bottom: &StackSymbol| {
        pda.rules.iter().any(|rule| rule.pop.last() == Some(bottom) && rule.push.last() != Some(bottom))
    };
    if pda.acceptance != Acceptance::FinalState
        && !pda.rules.is_empty()
        && !pda.initial_stack.last().is_none_or(can_empty)
    {
        reader.report(reader.line_of(Key::AcceptBy), Problem::NeverEmpty);
    }
}
