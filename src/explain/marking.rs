//! Minimisation by the table of pairs, one round a step.

use super::{Body, Exhibit, Step};
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::show_word;
use crate::regular::Automaton;
use crate::regular::marking::{Minimization, Pair, pairs};
use crate::words::{Budget, Exhausted, Id, Names, SpelledWord, State, Symbol, Word};

/// The table grows with the square of this.
const MOST_STATES: usize = 64;
/// Longer names, such as those of subsets, make the table too wide.
const LONGEST_NAME: usize = 8;

/// `given` is deterministic.
pub fn marking(given: &Automaton, budget: &Budget) -> Result<(Vec<Step>, Model), Exhausted> {
    if given.reachable().iter().filter(|&&reached| reached).count() > MOST_STATES {
        return Err(Exhausted);
    }
    let mut steps = Vec::new();
    let is_wordy = given.states().iter().any(|name| name.chars().count() > LONGEST_NAME);
    let given = if is_wordy { renamed(given, &mut steps) } else { given.clone() };
    let record = Minimization::new(&given, budget)?;
    if let Some(sentence) = preparation(&given, &record) {
        let added = record.automaton.rules().iter().enumerate().filter(|(_, rule)| Some(rule.to) == record.dead);
        let added = added.map(|(id, _)| Id::new(id)).collect();
        let after = vec![Exhibit::marked_object(record.automaton.clone(), added, Vec::from_iter(record.dead))];
        let before = vec![Exhibit::marked_object(given, Vec::new(), record.unreachable.clone())];
        steps.push(Step { stage: None, sentence, before, after });
    }
    let (merged, rounds) = (record.merged(), record.table.rounds);
    if record.moves.len() > 1 {
        steps.extend((0..=rounds).map(|number| round(&record, number)));
    }
    let classes = record.table.classes();
    let joined = State::all(classes.len()).filter(|class| classes[class.index()].len() > 1).collect();
    let sentence = match (record.moves.len(), classes.len()) {
        (before, after) if before == after => phrase!("marking-minimal"),
        (before, after) => phrase!("marking-merge", before = before, after = after),
    };
    let before = if record.moves.len() > 1 { table(&record, rounds, None) } else { Exhibit::object(merged.clone()) };
    let after = vec![Exhibit::marked_object(merged.clone(), Vec::new(), joined)];
    steps.push(Step { stage: None, sentence, before: vec![before], after });
    Ok((steps, merged.into()))
}

fn renamed(given: &Automaton, steps: &mut Vec<Step>) -> Automaton {
    let names = Names::<State>::numbered("z", given.states().len());
    let legend = names.iter().zip(given.states().iter()).map(|(new, old)| format!("{new} = {old}")).collect();
    let starts = given.starts().iter().copied();
    let result = Automaton::new(given.alphabet().clone(), names, starts, given.finals(), given.rules().to_vec());
    let (before, after) = (vec![Exhibit::lines(legend)], vec![Exhibit::object(result.clone())]);
    steps.push(Step { stage: None, sentence: phrase!("marking-rename"), before, after });
    result
}

/// What has to happen to `given` before the table is drawn, if anything.
pub fn preparation(given: &Automaton, record: &Minimization) -> Option<Phrase> {
    let names: Vec<&str> = record.unreachable.iter().map(|&state| given.states().name(state)).collect();
    let dropped =
        (!names.is_empty()).then(|| phrase!("marking-unreachable", count = names.len(), states = names.join(", ")));
    let added = record.dead.map(|dead| phrase!("marking-dead", state = record.automaton.states().name(dead)));
    dropped.into_iter().chain(added).reduce(Phrase::and)
}

/// `{p, q}`
pub fn show_pair(automaton: &Automaton, (first, second): Pair) -> String {
    format!("{{{}, {}}}", automaton.states().name(first), automaton.states().name(second))
}

fn spelled(record: &Minimization, word: Word) -> String {
    show_word(&SpelledWord::new(record.automaton.alphabet(), word))
}

/// The table after round `last`, in which the pairs of round `marked` stand out.
fn table(record: &Minimization, last: usize, marked: Option<usize>) -> Exhibit {
    let name = |state| Phrase::from(record.automaton.states().name(state));
    let cell = |pair| match (record.table.round(pair), record.table.word(pair)) {
        (Some(round), Some(word)) if round <= last => format!("{round}: {}", spelled(record, word)),
        _ if last == record.table.rounds => "–".into(),
        _ => "·".into(),
    };
    let states = record.moves.len();
    let row = |second: State| {
        let column = |first| Phrase::from(if first < second { cell((first, second)) } else { String::new() });
        [name(second)].into_iter().chain(State::all(states - 1).map(column)).collect()
    };
    let head = ["".into()].into_iter().chain(State::all(states - 1).map(name)).collect();
    let marked = pairs(states).filter(|&pair| record.table.round(pair) == marked);
    let marked = marked.map(|(first, second)| (second.index() - 1, first.index() + 1)).collect();
    Exhibit::from(Body::Table { head, rows: State::all(states).skip(1).map(row).collect(), marked })
        .captioned(phrase!("marking-table"))
}

fn round(record: &Minimization, number: usize) -> Step {
    let automaton = &record.automaton;
    let new: Vec<Pair> = pairs(record.moves.len()).filter(|&pair| record.table.round(pair) == Some(number)).collect();
    let sentence = match (number, new.len()) {
        (0, 0) => phrase!("marking-all-alike"),
        (0, _) => phrase!("marking-first"),
        (_, 0) => phrase!("marking-last", round = number),
        (_, count) => phrase!("marking-round", round = number, count = count),
    };
    let reason = |&pair: &Pair| {
        let (symbol, next): (Symbol, Pair) = record.table.separation(pair)?.cause?;
        let (symbol, word) = (spelled(record, vec![symbol]), spelled(record, record.table.word(pair)?));
        Some([show_pair(automaton, pair), symbol, show_pair(automaton, next), word].map(Phrase::from).to_vec())
    };
    let rows: Vec<_> = new.iter().filter_map(reason).collect();
    let head =
        vec![phrase!("marking-pair"), phrase!("marking-symbol"), phrase!("marking-next"), phrase!("marking-word")];
    let reasons = (!rows.is_empty()).then(|| Exhibit::from(Body::Table { head, rows, marked: Vec::new() }));
    let looked_at = if number == 0 { automaton.finals().collect() } else { Vec::new() };
    Step {
        stage: None,
        sentence,
        before: vec![Exhibit::marked_object(automaton.clone(), Vec::new(), looked_at)],
        after: [table(record, number, Some(number))].into_iter().chain(reasons).collect(),
    }
}
