//! State elimination, one state a step.

use super::kleene::with_laws;
use super::{Body, Exhibit, Step};
use crate::locale::phrase;
use crate::model::Model;
use crate::notation::show_term;
use crate::regular::{Automaton, Edges, Elimination, Removal};
use crate::words::{Budget, Exhausted, Id, RuleId, State};

/// Each step lists all edges twice.
const MOST_STATES: usize = 150;

pub fn elimination(given: &Automaton, budget: &Budget) -> Result<(Vec<Step>, Model), Exhausted> {
    if given.states().len() > MOST_STATES {
        return Err(Exhausted);
    }
    let record = Elimination::new(&given.in_name_order(), None, budget)?;
    let (framed, (source, sink)) = (&record.framed, record.ends());
    let (start, end) = (framed.states().name(source), framed.states().name(sink));
    let new_rules = (given.rules().len()..framed.rules().len()).map(RuleId::new).collect();
    let mut steps = vec![
        Step {
            stage: None,
            sentence: phrase!("elimination-frame", start = start, end = end),
            before: vec![Exhibit::object(given.clone())],
            after: vec![Exhibit::marked_object(framed.clone(), new_rules, vec![source, sink])],
        },
        Step {
            stage: None,
            sentence: phrase!("elimination-labels"),
            before: vec![Exhibit::object(framed.clone())],
            after: vec![listed(&record, &record.first, |_| false)],
        },
    ];
    let mut edges = &record.first;
    for removal in &record.removals {
        steps.push(removed(&record, edges, removal));
        edges = &removal.edges;
    }
    let lines = vec![format!("L = {}", show_term(&record.terms, record.terms.root()))];
    steps.push(Step {
        stage: None,
        sentence: match edges.is_empty() {
            true => phrase!("elimination-nothing-left", start = start, end = end),
            false => phrase!("elimination-result", start = start, end = end),
        },
        before: vec![listed(&record, edges, |_| true)],
        after: vec![Exhibit::lines(lines)],
    });
    Ok((steps, record.terms.into()))
}

fn arrow(record: &Elimination, (from, to): (State, State)) -> String {
    format!("{} → {}", record.framed.states().name(from), record.framed.states().name(to))
}

fn listed(record: &Elimination, edges: &Edges, is_marked: impl Fn((State, State)) -> bool) -> Exhibit {
    if edges.is_empty() {
        return Exhibit::prose(phrase!("elimination-no-edges"));
    }
    let mut edges: Vec<_> = edges.iter().map(|(&edge, &label)| (edge, label)).collect();
    edges.sort_by_key(|&((from, _), _)| from != record.ends().0);
    let lines =
        edges.iter().map(|&(edge, label)| format!("{}: {}", arrow(record, edge), show_term(&record.terms, label)));
    let marked = (0..edges.len()).filter(|&line| is_marked(edges[line].0)).collect();
    Exhibit::from(Body::Lines { lines: lines.collect(), marked }).captioned(phrase!("elimination-edges"))
}

fn removed(record: &Elimination, before: &Edges, Removal { state, detours, laws, edges }: &Removal) -> Step {
    let name = record.framed.states().name(*state);
    let mut sentence = match before.get(&(*state, *state)) {
        _ if detours.is_empty() => phrase!("elimination-idle", state = name),
        Some(&cycle) => phrase!("elimination-loop", state = name, cycle = show_term(&record.terms, cycle)),
        None => phrase!("elimination-no-loop", state = name),
    };
    let simplified = detours.iter().filter_map(|(&edge, &written)| {
        let [written, label] = [written, *edges.get(&edge)?].map(|term| show_term(&record.terms, term));
        (written != label).then(|| format!("{}: {written} = {label}", arrow(record, edge)))
    });
    let simplified: Vec<String> = simplified.collect();
    let mut after = vec![listed(record, edges, |edge| detours.contains_key(&edge))];
    if !simplified.is_empty() {
        after.push(Exhibit::lines(simplified).captioned(phrase!("elimination-simplified")));
        sentence = with_laws(sentence, laws);
    }
    Step { stage: None, sentence, before: vec![listed(record, before, |(from, to)| [from, to].contains(state))], after }
}
