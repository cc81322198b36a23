//! The removal of ε-moves: closures, then moves, start states and final states.
//!
//! Textbooks take the closure before a symbol, after it, or both. An answer is marked by the variant that it is
//! nearest to, so it has to keep to one.

use std::sync::Arc;

use super::closures::Closures;
use super::on_automata::{States, capped, most_frequent, tabular, writable};
use crate::exercise::drill::random;
use crate::exercise::worksheet::value::show_names;
use crate::exercise::worksheet::{
    Answer, Field, Form, Given, Judgement, Kind, Level, Marking, Row, Section, Worksheet,
};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::regular::remove_epsilon_everywhere;
use crate::words::{Budget, Dice, Exhausted, Id, State, Symbol};

pub const KIND: Kind = Kind { name: "epsilon-removal", keys: &["automaton"], read, generate: Some(generate) };

const MOST_STATES: usize = 16;
/// The weights of an entry that ε-moves change, and of one that can be copied from the automaton. Entries with the
/// same value share theirs: closures make many alike, and one set written everywhere must not earn much.
const CHANGED: usize = 360;
const COPIED: usize = 90;

#[derive(Clone, Copy, PartialEq)]
enum Closing {
    Before,
    After,
    Both,
}

/// Which states become final if their closure holds a final state.
#[derive(Clone, Copy)]
enum Promoted {
    All,
    Starts,
    None,
}

#[derive(Clone, Copy)]
struct Variant {
    closing: Closing,
    closes_starts: bool,
    promoted: Promoted,
}

const fn variant(closing: Closing, closes_starts: bool, promoted: Promoted) -> Variant {
    Variant { closing, closes_starts, promoted }
}

/// The combinations that keep the language of every automaton. The first is that of the worked solution.
const VARIANTS: [Variant; 10] = [
    variant(Closing::Before, false, Promoted::All),
    variant(Closing::Before, true, Promoted::All),
    variant(Closing::Both, false, Promoted::All),
    variant(Closing::Both, false, Promoted::Starts),
    variant(Closing::Both, true, Promoted::All),
    variant(Closing::Both, true, Promoted::Starts),
    variant(Closing::Both, true, Promoted::None),
    variant(Closing::After, true, Promoted::All),
    variant(Closing::After, true, Promoted::Starts),
    variant(Closing::After, true, Promoted::None),
];

#[derive(Clone, Copy)]
enum Entry {
    Move(State, Symbol),
    Starts,
    Finals,
}

#[derive(Debug)]
struct Removal {
    closures: Closures,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    writable(given, "automaton", Removal { closures: Closures::new(tabular(given, "automaton", MOST_STATES)?) })
}

fn generate(dice: &mut Dice, level: Level) -> toml::Table {
    let (states, moves) = level.of([(3, 2), (4, 3), (5, 4)]);
    let draw =
        |dice: &mut Dice| Removal { closures: Closures::new(Arc::new(random::epsilon_nfa(dice, states, 2, moves))) };
    let sheet = random::until(dice, draw, |sheet| {
        let value = |entry| sheet.value(entry, VARIANTS[0], &sheet.closures.sets);
        let changed = sheet.entries().filter(|&entry| value(entry) != sheet.copied(entry)).count();
        sheet.closures.has_chain()
            && changed > states
            && value(Entry::Finals) != sheet.copied(Entry::Finals)
            && [VARIANTS[0], VARIANTS[2]].into_iter().all(|variant| most_frequent(&sheet.values(variant)) <= states + 1)
    });
    random::given([("automaton", random::printed(Model::Automaton(sheet.closures.automaton)))])
}

impl Removal {
    fn entries(&self) -> impl Iterator<Item = Entry> {
        let automaton = &self.closures.automaton;
        let row = |state| automaton.alphabet().ids().map(move |symbol| Entry::Move(state, symbol));
        automaton.states().ids().flat_map(row).chain([Entry::Starts, Entry::Finals])
    }

    fn key(&self, entry: Entry) -> String {
        match entry {
            Entry::Move(state, symbol) => {
                format!("δ({}, {})", self.closures.name(state), self.closures.automaton.alphabet().name(symbol))
            }
            Entry::Starts => "start".into(),
            Entry::Finals => "final".into(),
        }
    }

    /// What the entry is in the given automaton.
    fn copied(&self, entry: Entry) -> States {
        let nfa = &self.closures.nfa;
        match entry {
            Entry::Move(state, symbol) => nfa.targets([state], symbol),
            Entry::Starts => nfa.starts().iter().copied().collect(),
            Entry::Finals => nfa.finals().collect(),
        }
    }

    /// What the entry is if `closures` are the states' closures.
    fn value(&self, entry: Entry, variant: Variant, closures: &[States]) -> States {
        let nfa = &self.closures.nfa;
        let closed = |states: States, closes: bool| match closes {
            true => states.iter().flat_map(|state| &closures[state.index()]).copied().collect(),
            false => states,
        };
        match entry {
            Entry::Move(state, symbol) => {
                let sources = closed(States::from([state]), variant.closing != Closing::After);
                closed(nfa.targets(sources, symbol), variant.closing != Closing::Before)
            }
            Entry::Starts => closed(self.copied(entry), variant.closes_starts),
            Entry::Finals => {
                let is_final = |&state: &State| {
                    let closes = match variant.promoted {
                        Promoted::All => true,
                        Promoted::Starts => nfa.starts().contains(&state),
                        Promoted::None => false,
                    };
                    closed(States::from([state]), closes).into_iter().any(|member| nfa.is_final(member))
                };
                State::all(nfa.len()).filter(is_final).collect()
            }
        }
    }

    /// The right values of the closures and then of the other entries.
    fn values(&self, variant: Variant) -> Vec<States> {
        let closures = &self.closures.sets;
        closures.iter().cloned().chain(self.entries().map(|entry| self.value(entry, variant, closures))).collect()
    }

    fn weigh(&self, marking: &mut Marking, variant: Variant) {
        let alone = self.closures.automaton.states().ids().map(|state| States::from([state]));
        let (values, copies) = (self.values(variant), alone.chain(self.entries().map(|entry| self.copied(entry))));
        for ((mark, value), copy) in marking.marks.iter_mut().zip(&values).zip(copies) {
            let alike = values.iter().filter(|&other| other == value).count();
            mark.weight = if *value == copy { COPIED } else { CHANGED }.div_ceil(alike);
        }
    }

    fn reason(&self, entry: Entry, variant: Variant, written: &States, right: &States) -> Phrase {
        let widest = self.value(entry, self::variant(Closing::Both, true, Promoted::All), &self.closures.sets);
        let name = |state| self.closures.name(state);
        let way = match variant.closing {
            Closing::Before => phrase!("removal-way-before"),
            Closing::After => phrase!("removal-way-after"),
            Closing::Both => phrase!("removal-way-both"),
        };
        match (entry, written.difference(&widest).next(), written.difference(right).next()) {
            (Entry::Move(state, symbol), Some(&extra), _) => {
                let symbol = self.closures.automaton.alphabet().name(symbol);
                phrase!("removal-no-path", state = name(state), symbol = symbol, extra = name(extra))
            }
            (Entry::Starts, Some(&extra), _) => phrase!("removal-no-start", extra = name(extra)),
            (Entry::Finals, Some(&extra), _) => phrase!("removal-no-final", extra = name(extra)),
            (_, None, Some(&extra)) => way.and(phrase!("removal-mixed", extra = name(extra))),
            (Entry::Move(..), None, None) => phrase!("removal-move-short").and(way),
            (Entry::Starts, None, None) => phrase!("removal-start-short").and(way),
            (Entry::Finals, None, None) => phrase!("removal-final-short"),
        }
    }
}

impl Worksheet for Removal {
    fn directions(&self) -> Phrase {
        phrase!("removal-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        self.closures.given()
    }

    fn form(&self, answer: &Answer, budget: &Budget) -> Result<Form, Exhausted> {
        let (mut form, automaton) = (self.closures.form(answer, budget)?, &self.closures.automaton);
        let field = |entry| Field::set(self.key(entry));
        let row = |state| Row {
            label: self.closures.name(state).into(),
            cells: automaton.alphabet().ids().map(|symbol| Some(field(Entry::Move(state, symbol)))).collect(),
        };
        let head = ["δ"].into_iter().chain(automaton.alphabet().iter()).map(Phrase::from).collect();
        form.sections.extend([
            Section::Grid { title: phrase!("removal-moves"), head, rows: automaton.states().ids().map(row).collect() },
            Section::Question { prompt: phrase!("removal-starts"), field: field(Entry::Starts) },
            Section::Question { prompt: phrase!("removal-finals"), field: field(Entry::Finals) },
        ]);
        Ok(form)
    }

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        let (marks, believed) = (self.closures.mark(answer, budget)?.marks, self.closures.believed(answer));
        let read = |entry| (entry, answer.names(&self.key(entry), self.closures.automaton.states()));
        let entries: Vec<_> = self.entries().map(read).collect();
        let mark_as = |variant| {
            let mut marking = Marking { marks: marks.clone(), ..Marking::default() };
            for (entry, written) in entries.iter().cloned() {
                let right = self.value(entry, variant, &self.closures.sets);
                let judgement = match written {
                    Err(fault) => fault,
                    Ok(written) if written == right => Judgement::Right,
                    Ok(written) if written == self.value(entry, variant, &believed) => Judgement::Follows,
                    Ok(written) => Judgement::Wrong(self.reason(entry, variant, &written, &right)),
                };
                marking.add(self.key(entry), judgement);
            }
            self.weigh(&mut marking, variant);
            marking
        };
        let faults = |marking: &Marking| marking.marks.iter().filter(|mark| !mark.judgement.earns_credit()).count();
        Ok(capped(VARIANTS.into_iter().map(mark_as).min_by_key(faults).unwrap_or_default(), answer))
    }

    fn solve(&self, budget: &Budget) -> Result<Option<Answer>, Exhausted> {
        let mut answer = self.closures.solve(budget)?.unwrap_or_default();
        let free = remove_epsilon_everywhere(&self.closures.nfa, budget)?;
        for entry in self.entries() {
            let states: States = match entry {
                Entry::Move(state, symbol) => free.targets([state], symbol),
                Entry::Starts => free.starts().iter().copied().collect(),
                Entry::Finals => free.finals().collect(),
            };
            answer.set(&self.key(entry), show_names(states, self.closures.automaton.states()));
        }
        Ok(Some(answer))
    }
}
