//! What the worksheets on the states of a finite automaton share.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::trust::cap_if_uniform;
use crate::exercise::worksheet::{Answer, Given, Marking, Worksheet};
use crate::locale::phrase;
use crate::regular::Automaton;
use crate::words::{Budget, State};

pub type States = BTreeSet<State>;

/// Each symbol is a column.
const MOST_SYMBOLS: usize = 8;

/// An automaton whose moves fit into a table.
pub fn tabular(given: Given, key: &'static str, most_states: usize) -> Option<Arc<Automaton>> {
    let automaton = given.automaton(key)?;
    given.at_most(key, automaton.states().len(), most_states)?;
    if automaton.alphabet().len() > MOST_SYMBOLS {
        return given.refuse(key, phrase!("sheet-many-symbols", limit = MOST_SYMBOLS));
    }
    match automaton.rules().iter().any(|rule| rule.label.len() > 1) {
        true => given.refuse(key, phrase!("sheet-word-label")),
        false => Some(automaton),
    }
}

/// Refuses a sheet whose own solution does not read back, as when a state's name holds a comma or `=`.
pub fn writable(given: Given, key: &'static str, sheet: impl Worksheet + 'static) -> Option<Box<dyn Worksheet>> {
    let budget = Budget::new(Budget::LIVE);
    let reads_back = sheet.solve(&budget).ok().flatten().is_some_and(|solution| {
        let text: String = solution.entries().map(|entry| format!("{} = {}\n", entry.key, entry.value)).collect();
        sheet.mark(&Answer::read(&text), &budget).is_ok_and(|marking| marking.is_solved())
    });
    if reads_back { Some(Box::new(sheet)) } else { given.refuse(key, phrase!("sheet-awkward-names")) }
}

/// Caps the score of an answer that has one value in all its entries.
pub fn capped(mut marking: Marking, answer: &Answer) -> Marking {
    let keys: Vec<String> = marking.marks.iter().map(|mark| mark.key.clone()).collect();
    let whole = marking.out_of;
    cap_if_uniform(&mut marking, answer, keys.iter());
    Marking { out_of: whole.max(marking.out_of), ..marking }
}

/// How often the most frequent value occurs: what writing one value everywhere would get right.
pub fn most_frequent<T: PartialEq>(values: &[T]) -> usize {
    values.iter().map(|value| values.iter().filter(|&other| other == value).count()).max().unwrap_or(0)
}
