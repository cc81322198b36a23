//! Checks on an automaton as a whole.

use super::Problem;
use crate::notation::reader::{MAX_ALIKE, Reader};
use crate::notation::settings::Key;
use crate::notation::states::{Numbering, lint_reachability};
use crate::notation::symbols::write_symbol;
use crate::notation::tokens::write_state;
use crate::notation::{Kind, Span};
use crate::regular::{Automaton, Conflict};
use crate::words::{Id, State};

/// Reports what a `dfa` must not have.
pub fn determinism(reader: &mut Reader, automaton: &Automaton, spans: &[Span], starts: &[(State, &str)]) {
    for conflict in automaton.conflicts() {
        match conflict {
            Conflict::Starts(..) => {
                if let Some(&(first, first_at)) = starts.first()
                    && let Some(&(_, at)) = starts.iter().find(|&&(state, _)| state != first)
                {
                    reader.report_at(reader.span(at), Some(reader.span(first_at)), Problem::SeveralStarts);
                }
            }
            Conflict::Epsilon(rule) => reader.report_at(spans[rule.index()], None, Problem::EpsilonMove),
            Conflict::WordLabel(rule) => reader.report_at(spans[rule.index()], None, Problem::WordLabel),
            Conflict::Choice(first, second) => {
                let (rule, span) = (automaton.rule(second), spans[second.index()]);
                let state = write_state(automaton.states().name(rule.from)).into();
                let symbol = rule.label.iter().map(|&symbol| write_symbol(automaton.alphabet().name(symbol))).collect();
                let related = Some(spans[first.index()]).filter(|&first| first != span);
                reader.report_at(span, related, Problem::Choice { state, symbol });
            }
        }
    }
}

/// Warns of what is probably still to be written. States that are `mistyped` have their warning,
/// and only the first `symbols` symbols need moves.
pub fn completeness(
    reader: &mut Reader,
    automaton: &Automaton,
    numbering: &Numbering,
    mistyped: &[State],
    symbols: usize,
) {
    let name = |state| write_state(automaton.states().name(state)).into_owned();
    if automaton.finals().next().is_none() {
        reader.report(reader.line_of(Key::Final), Problem::NoFinal);
    }
    let edges = automaton.rules().iter().map(|rule| (rule.from, rule.to));
    let reachable = lint_reachability(reader, numbering, automaton.starts(), edges, mistyped);
    // Looking for missing moves costs as much as the full table would.
    let is_small = automaton.states().len().saturating_mul(symbols) <= 1 << 24;
    if reader.kind == Some(Kind::Dfa) && is_small && !reader.has_errors() {
        let mut incomplete = automaton.missing_moves().filter(|(state, missing)| {
            reachable[state.index()] && !mistyped.contains(state) && missing[0].index() < symbols
        });
        if let Some((state, missing)) = incomplete.next() {
            let missing = missing.iter().filter(|symbol| symbol.index() < symbols);
            let mut names: Vec<_> = missing.map(|&symbol| write_symbol(automaton.alphabet().name(symbol))).collect();
            if names.len() > MAX_ALIKE {
                names.splice(MAX_ALIKE.., ["…".into()]);
            }
            let problem =
                Problem::MissingMoves { state: name(state), symbols: names.join(", "), others: incomplete.count() };
            reader.report_at(numbering.spans[state.index()], None, problem);
        }
    }
}
