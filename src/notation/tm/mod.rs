//! `tm`.

mod code;
mod layout;
mod parse;
mod print;
mod problem;
#[cfg(test)]
mod tests;

pub use code::print_code;
pub use layout::{CONVENTIONS, MAX_TAPES, TAPE_KINDS, default_blank, default_tape_kind, tape_kind_name};
pub use parse::highlight;
pub use print::{convention_name, print, show_tm_effect, show_tm_label, show_tm_rule};
pub use problem::Problem;

use super::reader::{MAX_ALIKE, Reader};
use super::settings::Key;
use super::states::{Fault, Numbering, Role, StateTable, lint_reachability};
use super::symbols::write_symbol;
use super::tokens::first_char;
use super::{AutomatonProblem, Lowered, Span};
use crate::turing::{Action, Convention, Halt, Move, TapeSymbol, Tm, TmRule};
use crate::words::{Alphabet, Id, Names, State, Symbol};
use layout::{Entry, Layout};

/// The halt state of Erk and Priese's machines.
const HALT: &str = "h";

pub fn read(reader: &mut Reader) -> Option<Lowered> {
    match reader.single(Key::Code) {
        Some(code) => code::read(reader, code),
        None => Some(read_table(reader)),
    }
}

fn read_table(reader: &mut Reader) -> Lowered {
    let (mut layout, mut table) = (Layout::read(reader, Convention::Standard), StateTable::default());
    let (mut rules, mut rule_spans) = (Vec::new(), Vec::new());
    for line in std::mem::take(&mut reader.body) {
        if let Err(fault) = read_rule(line, reader, &mut layout, &mut table, &mut rules) {
            fault.report(reader);
        }
        rule_spans.resize(rules.len(), reader.span(line));
    }
    table.setting(reader, Key::States, Role::Declared);
    let starts = table.setting(reader, Key::Start, Role::Start);
    let listed = [(Key::Final, Halt::Accept), (Key::Reject, Halt::Reject)];
    let listed = listed.map(|(key, halt)| (table.setting(reader, key, Role::Final), halt));
    let numbering = table.number(reader);

    let alphabet = layout.input.clone().unwrap_or_else(|| symbols_read(&layout, &rules));
    let mut tape_alphabet: Names<TapeSymbol> = alphabet.iter().collect();
    let blank = tape_alphabet.intern(&layout.blank);
    let renamed: Vec<TapeSymbol> = layout.symbols.alphabet.iter().map(|name| tape_alphabet.intern(name)).collect();
    for rule in &mut rules {
        (rule.from, rule.to) = (numbering.id(rule.from), numbering.id(rule.to));
        for symbol in rule.actions.iter_mut().flat_map(|action| action.read.iter_mut().chain(&mut action.write)) {
            *symbol = renamed[symbol.index()];
        }
    }
    let Layout { convention, tape_kind, tapes, .. } = layout;
    let mut halts = halting_states(reader, &numbering, &listed);
    if let Some(halt) = numbering.names.get(HALT).filter(|_| convention == Convention::ErkPriese) {
        halts[halt.index()].get_or_insert(Halt::Accept);
    }
    let (starts, states) = (numbering.distinct(&starts), numbering.names.clone());
    let tm = Tm { convention, tape_kind, tapes, alphabet, tape_alphabet, blank, states, starts, halts, rules };

    if tm.starts.is_empty() && (!reader.has_errors() || reader.settings(Key::Start).is_empty()) {
        reader.report(reader.line_of(Key::Start), AutomatonProblem::MissingStart);
    }
    let mistyped: Vec<State> = table.lint(reader).into_iter().map(|state| numbering.id(state)).collect();
    if !reader.has_errors() {
        lint_reachability(reader, &numbering, &tm.starts, tm.rules.iter().map(|rule| (rule.from, rule.to)), &mistyped);
        lint(reader, &tm, &rule_spans);
    }
    Lowered { model: tm.into(), rule_spans, state_spans: numbering.spans }
}

fn read_rule<'a>(
    line: &'a str,
    reader: &mut Reader,
    layout: &mut Layout,
    table: &mut StateTable<'a>,
    rules: &mut Vec<TmRule>,
) -> Result<(), Fault<'a>> {
    let writes_or_moves = layout.convention == Convention::ErkPriese;
    let misshapen = || Fault::new(line, Problem::Fields { writes_or_moves });
    let (syntax, result) = parse::rule(line);
    let from = syntax.from.map(|name| table.mention(name, Role::Source));
    let (true, Some(from), Some(read)) = (result?, from, syntax.read) else { return Err(misshapen()) };
    let reads: Vec<_> = layout.entries(read)?.iter().map(|entry| layout.resolve(entry, reader)).collect();
    for (to, fields) in syntax.choices {
        let effects: Vec<(Entry, Move)> = match fields[..] {
            [effects] if writes_or_moves => layout.entries(effects)?.into_iter().map(write_or_move).collect(),
            [written, moves] if !writes_or_moves => {
                layout.entries(written)?.into_iter().zip(layout.one_for_each_tape(moves, movements(moves)?)?).collect()
            }
            _ => return Err(misshapen()),
        };
        let action = |(&read, (entry, movement))| Action { read, write: layout.resolve(&entry, reader), movement };
        let actions = reads.iter().zip(effects).map(action).collect();
        rules.push(TmRule { from, to: table.mention(to, Role::Target), actions });
    }
    Ok(())
}

fn write_or_move(entry: Entry) -> (Entry, Move) {
    match entry.0 {
        "L" => ((entry.0, None), Move::Left),
        "R" => ((entry.0, None), Move::Right),
        _ => (entry, Move::Stay),
    }
}

/// `L R`, `left` or `LR`.
fn movements(field: &str) -> Result<Vec<Move>, Fault<'_>> {
    let mut movements = Vec::new();
    for word in field.split_whitespace() {
        let letters = word.char_indices().map(|(at, _)| parse::movement(first_char(&word[at..])));
        let read = parse::movement(word).map(|movement| vec![movement]).or_else(|| letters.collect());
        movements.extend(read.ok_or_else(|| Fault::new(word, Problem::Move))?);
    }
    Ok(movements)
}

/// The input alphabet where none is given: what the rules read on the first tape, except the blank.
fn symbols_read(layout: &Layout, rules: &[TmRule]) -> Alphabet {
    let read = rules.iter().filter_map(|rule| rule.actions.first()?.read);
    let names = read.map(|symbol| layout.symbols.alphabet.name(Symbol::new(symbol.index())));
    names.filter(|&name| name != layout.blank).collect::<std::collections::BTreeSet<_>>().into_iter().collect()
}

fn halting_states(
    reader: &mut Reader,
    numbering: &Numbering,
    listed: &[(Vec<(State, &str)>, Halt)],
) -> Vec<Option<Halt>> {
    let mut halts = vec![None; numbering.names.len()];
    for (states, halt) in listed {
        for &(state, at) in states {
            if *halts[numbering.id(state).index()].get_or_insert(*halt) != *halt {
                reader.report(at, Problem::FinalAndReject { state: at.into() });
            }
        }
    }
    halts
}

fn lint(reader: &mut Reader, tm: &Tm, spans: &[Span]) {
    if !tm.halts.contains(&Some(Halt::Accept)) {
        let problem = match tm.convention {
            Convention::ErkPriese => super::Problem::from(Problem::NoHalt),
            _ => AutomatonProblem::NoFinal.into(),
        };
        reader.report(reader.line_of(Key::Final), problem);
    }
    let rules = || tm.rules.iter().zip(spans.iter().copied());
    for (rule, span) in rules().filter(|(rule, _)| tm.halts[rule.from.index()].is_some()).take(MAX_ALIKE) {
        reader.report_at(span, None, Problem::LeavesHalt { state: tm.states.name(rule.from).into() });
    }
    let mut occurs: Vec<bool> =
        tm.tape_alphabet.ids().map(|id| id.index() < tm.alphabet.len() || id == tm.blank).collect();
    let changes = tm.rules.iter().flat_map(|rule| &rule.actions).filter(|action| action.write != action.read);
    changes.filter_map(|action| action.write).for_each(|symbol| occurs[symbol.index()] = true);
    let name = |symbol| write_symbol(tm.tape_alphabet.name(symbol)).into_owned();
    for (rule, span) in rules() {
        for symbol in rule.actions.iter().filter_map(|action| action.read) {
            if !std::mem::replace(&mut occurs[symbol.index()], true) {
                reader.report_at(span, None, Problem::NeverOnTape { symbol: name(symbol), blank: name(tm.blank) });
            }
        }
    }
}
