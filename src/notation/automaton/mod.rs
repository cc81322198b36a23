//! `dfa` and `nfa`.

mod lint;
mod parse;
mod print;
mod problem;
#[cfg(test)]
mod tests;

pub use parse::highlight;
pub use print::print;
pub use problem::Problem;

use smallvec::SmallVec;

use super::reader::Reader;
use super::settings::Key;
use super::states::{Role, StateTable};
use super::symbols::Symbols;
use super::{Kind, Lowered, Span};
use crate::regular::{Automaton, Rule};
use crate::words::{Label, State};

/// A line with many labels and many targets stands for their product; all lines together for at most this.
const MAX_RULES: usize = 20_000_000;

pub fn read(reader: &mut Reader) -> Lowered {
    let mut symbols = Symbols::new(reader);
    let mut table = StateTable::default();
    let (mut rules, rule_spans) = read_rules(reader, &mut symbols, &mut table);
    table.setting(reader, Key::States, Role::Declared);
    let starts = table.setting(reader, Key::Start, Role::Start);
    let finals = table.setting(reader, Key::Final, Role::Final);

    let numbering = table.number(reader);
    for rule in &mut rules {
        (rule.from, rule.to) = (numbering.id(rule.from), numbering.id(rule.to));
    }
    let renumber = |listed: &[(State, &str)]| listed.iter().map(|&(state, _)| numbering.id(state)).collect::<Vec<_>>();
    let mut automaton =
        Automaton::new(symbols.alphabet.clone(), numbering.names.clone(), renumber(&starts), renumber(&finals), rules);
    let ordered = symbols.ordered();
    if ordered != symbols.alphabet {
        automaton = automaton.over(&ordered);
    }

    // A line that could not be read would make the automaton look less complete than it is meant.
    let is_whole = !reader.has_errors();
    if starts.is_empty() && (is_whole || reader.settings(Key::Start).is_empty()) {
        reader.report(reader.line_of(Key::Start), Problem::MissingStart);
    }
    if reader.kind == Some(Kind::Dfa) && reader.context.kind != Some(Kind::Nfa) {
        lint::determinism(reader, &automaton, &rule_spans, &starts);
    }
    let mistyped: Vec<State> = table.lint(reader).into_iter().map(|state| numbering.id(state)).collect();
    if is_whole && !starts.is_empty() {
        let symbol_count = symbols.declared.as_ref().unwrap_or(&ordered).len();
        lint::completeness(reader, &automaton, &numbering, &mistyped, symbol_count);
    }
    Lowered { model: automaton.into(), rule_spans, state_spans: numbering.spans }
}

fn read_rules<'a>(
    reader: &mut Reader<'a>,
    symbols: &mut Symbols,
    table: &mut StateTable<'a>,
) -> (Vec<Rule>, Vec<Span>) {
    let lines = std::mem::take(&mut reader.body);
    let (mut rules, mut spans) = (Vec::with_capacity(lines.len()), Vec::with_capacity(lines.len()));
    let mut size = 0usize;
    for line in lines {
        let (syntax, result) = parse::rule(line, reader.kind == Some(Kind::Nfa));
        let from = syntax.from.map(|name| table.mention(name, Role::Source));
        let (Some(from), true) = (from, result.map_err(|fault| fault.report(reader)).is_ok()) else { continue };
        let targets: SmallVec<[State; 2]> =
            syntax.targets.into_iter().map(|name| table.mention(name, Role::Target)).collect();
        for label in syntax.labels {
            let Some(label): Option<Label> = symbols.word(label, reader) else { continue };
            size = size.saturating_add(label.len().max(1).saturating_mul(targets.len()));
            if size > MAX_RULES {
                reader.report(line, super::Problem::TooManyRules { limit: MAX_RULES });
                return (Vec::new(), Vec::new());
            }
            rules.extend(targets.iter().map(|&to| Rule { from, label: label.clone(), to }));
            spans.resize(rules.len(), reader.span(line));
        }
    }
    (rules, spans)
}
