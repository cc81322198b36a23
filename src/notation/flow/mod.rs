//! `flow`: a flow diagram, which is compiled to a Turing machine.

mod parse;
mod problem;
mod resolve;
#[cfg(test)]
mod tests;

pub use parse::highlight;
pub use problem::Problem;

use rustc_hash::FxHashSet;

use super::reader::{MAX_ALIKE, Reader};
use super::settings::Key;
use super::states::Fault;
use super::symbols::{self, MAX_SYMBOLS, Symbols, write_symbol};
use super::tokens::{first_char, has_arrow};
use super::{Kind, Lowered, Span, TmProblem};
use crate::turing::flow::{self, Failure, Place};
use crate::words::{Alphabet, Budget, Id};
use parse::DiagramSyntax;
use resolve::{Resolved, Scope};

const BLANK: &str = "#";
const LIBRARY: &str = include_str!("library.flow");
/// The editor compiles at every key press.
const WORK: u64 = 1_000_000;

fn too_large() -> Problem {
    Problem::TooLarge { states: flow::MAX_STATES, nesting: flow::MAX_NESTING }
}

/// Fills `part_spans` with the call of the main diagram that each state lies in.
pub fn read(reader: &mut Reader, part_spans: &mut Vec<Option<Span>>) -> Option<Lowered> {
    let input = Symbols::new(reader).declared;
    if input.as_ref().is_some_and(|input| input.contains(BLANK)) {
        reader.report(reader.line_of(Key::Alphabet), TmProblem::BlankInAlphabet { blank: BLANK.into() });
    }
    let marks = symbols::declared(reader, Key::TapeAlphabet).unwrap_or_default();
    let mut faults = Vec::new();
    let written = parse::diagrams(&std::mem::take(&mut reader.body), &mut faults);
    let is_empty = written[0].nodes.is_empty() && faults.is_empty();
    faults.extend(is_empty.then(|| Fault::new(reader.head, Problem::NoSteps)));
    faults.extend(mistyped_settings(&written[0]));
    // The words of a line that could not be read would be missed, and reported as unknown.
    if !faults.is_empty() {
        faults.into_iter().for_each(|fault| fault.report(reader));
        return None;
    }

    let alphabet = input.unwrap_or_else(|| symbols_named(&written, &marks, reader.head));
    let (mut scope, resolved) = resolve_all(&written, &alphabet, &marks, reader.head);
    lint(reader, &mut scope, &written, &alphabet);
    let (diagrams, sources): (Vec<_>, Vec<_>) = resolved.into_iter().unzip();
    if scope.symbols.len() > MAX_SYMBOLS {
        reader.report(reader.head, super::Problem::TooManySymbols { limit: MAX_SYMBOLS });
    }
    if reader.has_errors() {
        return None;
    }

    let span = |place: Place| {
        let [first, last] = sources[place.diagram][place.step];
        reader.span(first).to(reader.span(last))
    };
    let (blank, head) = (scope.symbols.intern(BLANK), reader.span(reader.head));
    let (at, problem) = match flow::compile(&diagrams, alphabet, scope.symbols, blank, &Budget::new(WORK)) {
        Ok(compiled) => {
            part_spans.extend(compiled.parts.iter().map(|part| part.map(span)));
            return Some(Lowered {
                model: compiled.tm.into(),
                rule_spans: compiled.rule_places.into_iter().map(span).collect(),
                state_spans: compiled.state_places.iter().map(|place| place.map_or(head, span)).collect(),
            });
        }
        Err(Failure::Recursion(place)) => (span(place), Problem::Recursion),
        Err(Failure::Unset(place)) => (span(place), Problem::Unset),
        Err(Failure::TooLarge) => (head, too_large()),
    };
    reader.report_at(at, None, problem);
    None
}

/// The written diagrams followed by the library's, whose names a written part hides.
fn resolve_all<'a>(
    written: &[DiagramSyntax<'a>],
    alphabet: &Alphabet,
    marks: &Alphabet,
    head: &'a str,
) -> (Scope<'a>, Vec<Resolved<'a>>) {
    let mut scope = Scope { symbols: alphabet.iter().chain([BLANK]).chain(marks.iter()).collect(), ..Scope::default() };
    let lines: Vec<&str> = LIBRARY.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    let library = &parse::diagrams(&lines, &mut scope.faults)[1..];
    let entry = |(index, part): (usize, &DiagramSyntax<'a>)| Some((part.name?, (index, part.parameter.is_some())));
    scope.parts = (written.len()..).zip(library).filter_map(entry).collect();
    let mut built_in: Vec<Resolved> = library.iter().map(|part| scope.resolve(part, head)).collect();
    built_in.iter_mut().for_each(|(diagram, _)| diagram.is_built_in = true);
    scope.named.clear();

    scope.declared = scope.symbols.len();
    for (name, part) in written.iter().enumerate().filter_map(entry) {
        let is_taken = scope.parts.insert(name, part).is_some_and(|(hidden, _)| hidden < written.len());
        scope.claim(name, is_taken);
    }
    let mut resolved: Vec<Resolved> =
        written.iter().map(|part| scope.resolve(part, part.name.unwrap_or(head))).collect();
    resolved.extend(built_in);
    (scope, resolved)
}

/// The input alphabet where none is given: every symbol that the text names, except the blank and the marks.
fn symbols_named(written: &[DiagramSyntax], marks: &Alphabet, head: &str) -> Alphabet {
    let (scope, _) = resolve_all(written, &Alphabet::default(), marks, head);
    scope.symbols.iter().skip(scope.declared).collect::<std::collections::BTreeSet<_>>().into_iter().collect()
}

/// `alphabt: a b` has the shape of a node, and would write a and b.
fn mistyped_settings<'a>(main: &DiagramSyntax<'a>) -> Option<Fault<'a>> {
    let label = main.nodes.iter().filter_map(|node| node.label).take(MAX_ALIKE).find(|label| {
        super::nearest(label, ["alphabet", "convention"]).is_some() || matches!(*label, "tapes" | "tape")
    })?;
    let suggestion = Key::nearest(label, Kind::Flow).map(Key::name);
    Some(Fault::new(label, super::Problem::UnknownKey { key: label.into(), suggestion, kind: Kind::Flow }))
}

fn lint(reader: &mut Reader, scope: &mut Scope, written: &[DiagramSyntax], alphabet: &Alphabet) {
    scope.faults.drain(..).for_each(|fault| fault.report(reader));
    let labels: FxHashSet<&str> = written.iter().flat_map(|part| &part.nodes).filter_map(|node| node.label).collect();
    let is_step = |word: &&str| *word == first_char(word) || word.starts_with("L_") || word.starts_with("R_");
    for line in reader.text_from(reader.head).lines().map(|line| line.split("//").next().unwrap_or(line).trim()) {
        if line.starts_with(BLANK) && !has_arrow(line) {
            let (_, words) = parse::words(line);
            let is_name = |word: &&str| scope.parts.contains_key(word) || labels.contains(word);
            if words[0] == BLANK && words.len() > 1 && words.iter().all(|word| is_step(word) || is_name(word)) {
                reader.report(line, Problem::HashComment);
            }
        }
    }
    if reader.has_errors() {
        return;
    }
    if alphabet.is_empty() && reader.settings(Key::Alphabet).is_empty() {
        reader.report(reader.head, Problem::NoAlphabet);
    }
    let uncalled = written.iter().enumerate().filter(|(index, _)| !scope.called.contains(index));
    for name in uncalled.filter_map(|(_, part)| part.name).take(MAX_ALIKE) {
        reader.report(name, Problem::Unreached { name: name.into() });
    }
    for &(symbol, at) in &scope.named {
        if symbol.index() > alphabet.len() && scope.written.insert(symbol) {
            let symbol = write_symbol(scope.symbols.name(symbol)).into();
            reader.report(at, TmProblem::NeverOnTape { symbol, blank: BLANK.into() });
        }
    }
}
