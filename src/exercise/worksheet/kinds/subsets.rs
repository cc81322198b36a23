//! The subset construction: its reachable part, with ∅ as the dead state.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::exploration::{Construction, Exploration, MOST_ROWS};
use super::on_automata::{States, most_frequent, tabular, writable};
use crate::exercise::drill::random;
use crate::exercise::worksheet::value::{Read, members, read_names, show_names, split_list};
use crate::exercise::worksheet::{Given, Kind, Level, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::regular::{Automaton, Nfa, determinize, epsilon_closure};
use crate::words::{Alphabet, Budget, Dice, Id, State, Symbol};

pub const KIND: Kind = Kind { name: "subsets", keys: &["automaton"], read, generate: Some(generate) };

const MOST_STATES: usize = 20;
/// Far more than a table of [`MOST_ROWS`] rows takes.
const MOST_WORK: u64 = 500_000;

#[derive(Debug)]
struct Subsets {
    automaton: Arc<Automaton>,
    nfa: Nfa,
}

/// `None` if the table has too many rows.
fn explored(automaton: Arc<Automaton>) -> Option<Exploration<Subsets>> {
    let nfa = automaton.to_nfa();
    let subsets = determinize(&nfa, &Budget::new(MOST_WORK)).ok().filter(|subsets| subsets.dfa.len() <= MOST_ROWS)?;
    let set = |&state: &State| subsets.members(state).collect::<States>();
    let row = |state| (set(&state), subsets.dfa.row(state).iter().map(set).collect());
    let solution = State::all(subsets.dfa.len()).map(row).collect();
    Some(Exploration { construction: Subsets { automaton, nfa }, solution })
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    match explored(tabular(given, "automaton", MOST_STATES)?) {
        Some(sheet) => writable(given, "automaton", sheet),
        None => given.refuse("automaton", phrase!("table-many-rows", limit = MOST_ROWS)),
    }
}

/// The last level has ε-moves.
fn generate(dice: &mut Dice, level: Level) -> toml::Table {
    let (states, moves, rows) = level.of([(3, 0, 4), (4, 0, 6), (5, 2, 7)]);
    let draw = |dice: &mut Dice| Arc::new(random::epsilon_nfa(dice, states, 2, moves));
    let automaton = random::until(dice, draw, |automaton| {
        explored(automaton.clone()).is_some_and(|Exploration { solution, .. }| {
            let targets: Vec<&States> = solution.values().flatten().filter(|set| !set.is_empty()).collect();
            (rows..=rows + 1).contains(&solution.len())
                && solution.keys().filter(|set| set.len() > 1).count() >= 2
                && 3 * most_frequent(&targets) <= targets.len() + 1
        })
    });
    random::given([("automaton", random::printed(Model::Automaton(automaton)))])
}

impl Subsets {
    fn name(&self, state: State) -> &str {
        self.automaton.states().name(state)
    }

    /// Compares an entry with the closure of `core`.
    fn fault(&self, written: &States, core: States, extra: impl Fn(&str) -> Phrase, short: Phrase) -> Option<Phrase> {
        let right = epsilon_closure(&self.nfa, core.iter().copied());
        match written.difference(&right).next() {
            Some(&state) => Some(extra(self.name(state))),
            None if !written.is_superset(&core) => Some(short),
            None => (*written != right).then(|| phrase!("subsets-unclosed")),
        }
    }
}

impl Construction for Subsets {
    type Node = States;

    fn directions(&self) -> Phrase {
        phrase!("subsets-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::object(Model::Automaton(self.automaton.clone()))]
    }

    fn alphabet(&self) -> &Alphabet {
        self.automaton.alphabet()
    }

    fn show(&self, set: &States) -> String {
        show_names(set.iter().copied(), self.automaton.states())
    }

    fn read(&self, text: &str) -> Read<States> {
        read_names(text, self.automaton.states())
    }

    /// `{p, q}` is one set, as in `{p, q} {r}`, and no list of two.
    fn read_list(&self, text: &str) -> Read<BTreeSet<States>> {
        let inner = members(text);
        let is_wrapped = inner.is_empty() || inner.iter().any(|item| item.starts_with('{'));
        let items = if is_wrapped { inner } else { split_list(text) };
        items.into_iter().map(|item| self.read(item)).collect()
    }

    fn is_final(&self, set: &States) -> bool {
        set.iter().any(|&state| self.nfa.is_final(state))
    }

    fn is_dead(&self, set: &States) -> bool {
        set.is_empty()
    }

    fn start_fault(&self, written: &States) -> Option<Phrase> {
        let starts = self.nfa.starts().iter().copied().collect();
        self.fault(
            written,
            starts,
            |extra| phrase!("subsets-start-extra", extra = extra),
            phrase!("subsets-start-short"),
        )
    }

    fn move_fault(&self, from: &States, symbol: Symbol, written: &States) -> Option<Phrase> {
        let lost = from.iter().find(|&&state| !self.nfa.targets([state], symbol).is_subset(written));
        let (targets, symbol) = (self.nfa.targets(from.iter().copied(), symbol), self.alphabet().name(symbol));
        let short = phrase!("subsets-move-short", state = lost.map_or("", |&state| self.name(state)), symbol = symbol);
        let extra = |extra: &str| match from.is_empty() {
            true => phrase!("subsets-dead"),
            false => phrase!("subsets-move-extra", set = self.show(from), symbol = symbol, extra = extra),
        };
        self.fault(written, targets, extra, short)
    }

    fn not_final(&self, set: &States) -> Phrase {
        phrase!("subsets-not-final", set = self.show(set))
    }

    fn final_missing(&self) -> Phrase {
        phrase!("subsets-final-short")
    }
}
