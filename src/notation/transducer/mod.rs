//! `mealy` and `moore`.

mod parse;
mod print;
mod problem;

pub use parse::highlight;
pub use print::{print, write_word};
pub use problem::Problem;

use super::reader::{MAX_ALIKE, Reader};
use super::settings::Key;
use super::states::{Numbering, Role, StateTable, lint_reachability};
use super::symbols::{self, Symbols, write_label};
use super::tokens::write_state;
use super::{AutomatonProblem, Kind, Lowered, Span};
use crate::regular::{Automaton, Rule, Transducer};
use crate::words::{Id, Label, State};

/// A line with many inputs repeats its output for each; all lines together hold at most so many symbols.
const MAX_SYMBOLS: usize = 5_000_000;

/// What the lines say, under the states' provisional ids.
#[derive(Default)]
struct Body<'a> {
    rules: Vec<Rule>,
    rule_spans: Vec<Span>,
    by_rule: Vec<Label>,
    by_state: Vec<(State, &'a str, Label)>,
}

pub fn read(reader: &mut Reader) -> Lowered {
    let is_moore = reader.kind == Some(Kind::Moore);
    let mut table = StateTable::default();
    let mut input = Symbols::new(reader);
    let mut output = Symbols::open(symbols::declared(reader, Key::OutputAlphabet).unwrap_or_default());
    let Body { mut rules, rule_spans, by_rule, by_state } = read_body(reader, &mut table, &mut input, &mut output);
    table.setting(reader, Key::States, Role::Declared);
    let starts = table.setting(reader, Key::Start, Role::Start);

    let numbering = table.number(reader);
    for rule in &mut rules {
        (rule.from, rule.to) = (numbering.id(rule.from), numbering.id(rule.to));
    }
    let start = starts.first().map(|&(state, _)| numbering.id(state));
    let automaton = Automaton::new(input.alphabet.clone(), numbering.names.clone(), start, [], rules);
    let automaton = automaton.over(&input.ordered());
    let machine = if is_moore {
        Transducer::moore(automaton, output.alphabet, state_outputs(reader, &numbering, by_state))
    } else {
        Transducer::mealy(automaton, output.alphabet, by_rule)
    };

    if start.is_none() && (!reader.has_errors() || reader.settings(Key::Start).is_empty()) {
        reader.report(reader.line_of(Key::Start), AutomatonProblem::MissingStart);
    }
    if let Some(&(_, at)) = starts.iter().find(|&&(state, _)| Some(numbering.id(state)) != start) {
        reader.report(at, Problem::SeveralStarts);
    }
    lint_choice(reader, &machine, &rule_spans);
    let mistyped: Vec<State> = table.lint(reader).into_iter().map(|state| numbering.id(state)).collect();
    if !reader.has_errors() {
        let edges = machine.automaton().rules().iter().map(|rule| (rule.from, rule.to));
        lint_reachability(reader, &numbering, start.as_slice(), edges, &mistyped);
    }
    Lowered { model: machine.into(), rule_spans, state_spans: numbering.spans }
}

fn read_body<'a>(
    reader: &mut Reader<'a>,
    table: &mut StateTable<'a>,
    input: &mut Symbols,
    output: &mut Symbols,
) -> Body<'a> {
    let is_moore = reader.kind == Some(Kind::Moore);
    let (mut lists, lines): (Vec<_>, Vec<_>) =
        std::mem::take(&mut reader.body).into_iter().partition(|line| is_moore && parse::is_outputs(line));
    lists.extend(reader.settings(Key::Output).iter().map(|setting| setting.value));
    let (mut body, mut size) = (Body::default(), 0usize);
    for line in lines {
        let Ok(rule) = parse::rule(line, is_moore).map_err(|fault| fault.report(reader)) else { continue };
        let (from, to) = (table.mention(rule.from, Role::Source), table.mention(rule.to, Role::Target));
        for (read, written) in rule.labels {
            size += read.len() + written.len();
            if size > MAX_SYMBOLS {
                reader.report(line, super::Problem::TooManyRules { limit: MAX_SYMBOLS });
                return Body::default();
            }
            if let (Some(label), Some(written)) = (input.word(read, reader), output.word(written, reader)) {
                body.rules.push(Rule { from, label, to });
                body.by_rule.push(written);
                body.rule_spans.push(reader.span(line));
            }
        }
    }
    for list in lists {
        for (state, written) in parse::outputs(list).map_err(|fault| fault.report(reader)).unwrap_or_default() {
            let (at, word) = (state.written, output.word(written, reader).unwrap_or_default());
            // As in a list of final states, the mention says nothing of how the state is used.
            body.by_state.push((table.mention(state, Role::Final), at, word));
        }
    }
    body
}

/// The states and their outputs in the text of a Moore machine, as they are written.
pub fn written_outputs<'a>(reader: &Reader<'a>) -> Vec<(&'a str, &'a str)> {
    let lines = reader.body.iter().copied().filter(|line| parse::is_outputs(line));
    let lists = lines.chain(reader.settings(Key::Output).into_iter().map(|setting| setting.value));
    lists.flat_map(|list| parse::outputs(list).unwrap_or_default()).map(|(state, word)| (state.written, word)).collect()
}

fn state_outputs(reader: &mut Reader, numbering: &Numbering, listed: Vec<(State, &str, Label)>) -> Vec<Label> {
    let name = |state| write_state(numbering.names.name(state)).into_owned();
    let mut outputs: Vec<Option<Label>> = vec![None; numbering.names.len()];
    for (state, at, word) in listed {
        let state = numbering.id(state);
        if *outputs[state.index()].get_or_insert_with(|| word.clone()) != word {
            reader.report(at, Problem::TwoOutputs { state: name(state) });
        }
    }
    if !reader.has_errors() {
        for state in numbering.names.ids().filter(|state| outputs[state.index()].is_none()).take(MAX_ALIKE) {
            reader.report_at(numbering.spans[state.index()], None, Problem::NoOutput { state: name(state) });
        }
    }
    outputs.into_iter().map(Option::unwrap_or_default).collect()
}

fn lint_choice(reader: &mut Reader, machine: &Transducer, spans: &[Span]) {
    let Some((first, second)) = machine.choice() else { return };
    let (automaton, span) = (machine.automaton(), spans[second.index()]);
    if first == second {
        return reader.report_at(span, None, Problem::EpsilonMove);
    }
    let longer = std::cmp::max_by_key(automaton.rule(first), automaton.rule(second), |rule| rule.label.len());
    let state = write_state(automaton.states().name(longer.from)).into();
    let input = write_label(&longer.label, automaton.alphabet()).into();
    let related = Some(spans[first.index()]).filter(|&first| first != span);
    reader.report_at(span, related, Problem::Choice { state, input });
}
