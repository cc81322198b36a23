//! The kind of a text without a kind line, where its file's extension is missing or wrong.

use super::{Parse, lines};
use crate::notation::{AutomatonProblem, Context, Document, Kind, Problem};

/// So many lines show what a text is.
const SAMPLE: usize = 50;

/// The commas between a rule's fields. Those in a state's name do not count.
fn commas(side: &str) -> usize {
    let mut depth = 0usize;
    let is_between = |rest: &&str| {
        depth += usize::from(rest.starts_with(['{', '[']));
        depth = depth.saturating_sub(usize::from(rest.starts_with(['}', ']'])));
        depth == 0 && rest.starts_with(',')
    };
    lines::unquoted(side).filter(is_between).count()
}

/// The kind that the lines look like; `Dfa` for either finite automaton.
pub fn shape(text: &str) -> Option<Kind> {
    let body: Vec<&str> = lines::code(text).take(SAMPLE).filter(|line| lines::setting(line).is_none()).collect();
    let last = body.last()?;
    if body.iter().any(|line| line.starts_with('{') && line.contains(['^', '|', '∈'])) && last.ends_with('}') {
        return Some(Kind::Set);
    }
    let shapes = body.iter().filter_map(|line| lines::sides(line)).filter_map(|(left, right)| {
        match (commas(left), commas(right)) {
            _ if left.split(' ').any(|word| word == "if" || word == "else") => Some(Kind::Flow),
            (0, _) => left.starts_with(|c: char| c.is_uppercase() || c == '<').then_some(Kind::Grammar),
            (1, 0) => Some(Kind::Dfa),
            (1, _) => Some(Kind::Tm),
            _ => Some(Kind::Pda),
        }
    });
    let shapes: Vec<Kind> = shapes.collect();
    let commonest = shapes.iter().copied().max_by_key(|kind| shapes.iter().filter(|&other| other == kind).count());
    let is_expression = last.contains(['*', '|', '+', '∪']) && !body.iter().any(|line| lines::is_rule(line));
    commonest.or(is_expression.then_some(Kind::Regex))
}

/// The `named` kind, unless the text is evidently of another: it has that shape, and reads as it without an error.
pub fn kind(text: &str, named: Option<Kind>, context: &Context, parse: Parse) -> Option<Kind> {
    let read = |kind| parse(text, &Context { kind: Some(kind), ..context.clone() });
    let is_sound = |document: &Document| document.model().is_some();
    let Some(shape) = shape(text) else { return named };
    let fits = |named: Kind| match named {
        _ if named == shape || (named, shape) == (Kind::Nfa, Kind::Dfa) => true,
        // A slip can make these look like another kind.
        Kind::Mealy | Kind::Moore if matches!(shape, Kind::Dfa | Kind::Tm) => true,
        Kind::Flow if shape == Kind::Grammar => true,
        // Nearly any text reads as an expression, and any with arrows as a grammar.
        Kind::Regex => {
            context.alphabet.as_ref().is_some_and(|alphabet| alphabet.contains(">"))
                || shape == Kind::Set && is_sound(&read(named))
        }
        Kind::Grammar if shape != Kind::Flow => false,
        _ => is_sound(&read(named)),
    };
    if named.is_some_and(fits) {
        return named;
    }
    let document = read(shape);
    let has_sets = document
        .diagnostics
        .iter()
        .any(|found| matches!(found.problem, Problem::Automaton(AutomatonProblem::SetAsName { .. })));
    match shape {
        _ if is_sound(&document) && !has_sets => Some(shape),
        Kind::Dfa if is_sound(&read(Kind::Nfa)) => Some(Kind::Nfa),
        _ if named.is_some() => named,
        Kind::Dfa | Kind::Tm => [Kind::Mealy, Kind::Moore].into_iter().find(|&kind| is_sound(&read(kind))),
        _ => None,
    }
}
