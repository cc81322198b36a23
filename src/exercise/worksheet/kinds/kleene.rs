//! Kleene's R(i,j,k): chosen entries, or all that the automaton's expression needs.

use std::collections::BTreeSet;

use super::paths::{Cell, Meaning, PathSheet, Paths};
use crate::exercise::drill::random;
use crate::exercise::worksheet::{Answer, Field, Form, Given, Kind, Level, Marking, Row, Section, Worksheet};
use crate::explain::{Exhibit, numbering};
use crate::locale::{Phrase, phrase};
use crate::notation::show_term;
use crate::regular::Automaton;
use crate::regular::kleene::{Index, unfold};
use crate::words::{Budget, Dice, Exhausted, Id, Names, State};

pub const KIND: Kind = Kind { name: "kleene", keys: &["automaton", "entries"], read, generate: Some(generate) };

const MOST_STATES: usize = 6;
/// The entry for the whole language, where that is a union of several others.
const LANGUAGE: &str = "L";

#[derive(Debug)]
struct Kleene {
    sheet: PathSheet,
    asked: BTreeSet<Index>,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let automaton = given.automaton("automaton")?.in_name_order();
    let states = automaton.states().len();
    given.at_most("automaton", states, MOST_STATES)?;
    let chosen = match given.table.get("entries") {
        Some(field) => match field.texts().iter().map(|text| read_index(text, states)).collect() {
            Some::<BTreeSet<Index>>(chosen) if !chosen.is_empty() => Some(chosen),
            _ => return given.refuse("entries", phrase!("kleene-bad-entries", states = states)),
        },
        None => None,
    };
    let goals: Vec<Index> =
        chosen.as_ref().map_or_else(|| Index::goals(&automaton).collect(), |it| it.iter().copied().collect());
    if goals.is_empty() {
        return given.refuse("automaton", phrase!("paths-needs-final"));
    }
    let Ok(unfolding) = unfold(&automaton, &goals, &Budget::new(Budget::GRADE)) else {
        return given.refuse("automaton", phrase!("paths-too-long"));
    };
    let order: Vec<Index> = unfolding.entries.keys().copied().collect();
    let place = |index: Index| order.partition_point(|&other| other < index);
    let is_whole = chosen.is_none();
    let asked = chosen.unwrap_or_else(|| order.iter().copied().collect());
    let cell = |&index: &Index| {
        let paths = Paths { from: index.from, to: index.to, via: State::all(index.k).collect(), may_stay: true };
        Cell {
            key: asked.contains(&index).then(|| index.to_string()),
            value: show_term(&unfolding.terms, unfolding.entries[&index].value),
            meaning: Meaning::Paths { paths, parts: index.parts().map(|parts| parts.map(place)) },
        }
    };
    let mut cells: Vec<Cell> = order.iter().map(cell).collect();
    if is_whole && goals.len() > 1 {
        let (value, parts) = (show_term(&unfolding.terms, unfolding.terms.root()), goals.into_iter().map(place));
        cells.push(Cell { key: Some(LANGUAGE.into()), value, meaning: Meaning::Language(parts.collect()) });
    }
    Some(Box::new(Kleene { sheet: PathSheet { automaton, syntax: given.context.syntax, cells }, asked }))
}

/// `R(1,2,1)`
fn read_index(text: &str, states: usize) -> Option<Index> {
    let inside = text.trim().strip_prefix("R(")?.strip_suffix(')')?;
    let numbers: Vec<usize> = inside.split(',').map(|number| number.trim().parse().ok()).collect::<Option<_>>()?;
    match numbers[..] {
        [i, j, k] if i.min(j) >= 1 && i.max(j).max(k) <= states => {
            Some(Index { k, from: State::new(i - 1), to: State::new(j - 1) })
        }
        _ => None,
    }
}

fn generate(dice: &mut Dice, level: Level) -> toml::Table {
    let (states, lengths) = level.of([(2, (8, 20)), (3, (10, 24)), (3, (22, 44))]);
    let suits = |nfa: &Automaton| {
        let goals: Vec<Index> = Index::goals(nfa).collect();
        let unfolding = unfold(nfa, &goals, &Budget::new(Budget::LIVE));
        goals.len() == level.of([1, 1, 2])
            && unfolding.is_ok_and(|unfolding| {
                let result = show_term(&unfolding.terms, unfolding.terms.root());
                (lengths.0..=lengths.1).contains(&result.chars().count()) && result.contains(")*")
            })
    };
    let nfa = random::until(dice, |dice| random::nfa(dice, states, 2), suits);
    let names: Names<State> = (1..=states).map(|number| number.to_string()).collect();
    let nfa = Automaton::new(nfa.alphabet().clone(), names, nfa.starts().to_vec(), nfa.finals(), nfa.rules().to_vec());
    random::given([("automaton", random::printed(nfa))])
}

impl Kleene {
    /// `None` if nothing is asked for this k.
    fn grid(&self, k: usize) -> Option<Section> {
        let level = || self.asked.iter().filter(|index| index.k == k);
        let (sources, targets): (BTreeSet<State>, BTreeSet<State>) =
            level().map(|index| (index.from, index.to)).unzip();
        let row = |&from: &State| {
            let field =
                |&to: &State| self.asked.get(&Index { k, from, to }).map(|index| Field::line(index.to_string()));
            Row { label: format!("i = {}", from.index() + 1).into(), cells: targets.iter().map(field).collect() }
        };
        let head = ["".into()].into_iter().chain(targets.iter().map(|to| format!("j = {}", to.index() + 1).into()));
        let (title, rows) = (format!("R(i,j,{k})").into(), sources.iter().map(row).collect());
        (!sources.is_empty()).then(|| Section::Grid { title, head: head.collect(), rows })
    }
}

impl Worksheet for Kleene {
    fn directions(&self) -> Phrase {
        phrase!("kleene-directions").and(self.sheet.directions())
    }

    fn given(&self) -> Vec<Exhibit> {
        [Exhibit::object(self.sheet.automaton.clone())].into_iter().chain(numbering(&self.sheet.automaton)).collect()
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let grids = (0..=self.sheet.automaton.states().len()).filter_map(|k| self.grid(k));
        let whole = self.sheet.cells.last().filter(|cell| matches!(cell.meaning, Meaning::Language(_)));
        let whole =
            whole.map(|_| Section::Question { prompt: phrase!("kleene-language"), field: Field::line(LANGUAGE) });
        Ok(Form { sections: grids.chain(whole).collect() })
    }

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        self.sheet.mark(answer, budget)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        Ok(Some(self.sheet.solution()))
    }

    fn means_the_same(&self, first: &str, second: &str, budget: &Budget) -> bool {
        self.sheet.means_the_same(first, second, budget)
    }
}
