//! State elimination: all edges that are left after each removed state.

use std::collections::BTreeMap;

use super::paths::{Cell, Meaning, PathSheet, Paths};
use crate::exercise::drill::random;
use crate::exercise::worksheet::value::show_names;
use crate::exercise::worksheet::{Answer, Field, Form, Given, Kind, Level, Marking, Row, Section, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::notation::show_term;
use crate::regular::{Automaton, Elimination};
use crate::words::{Budget, Dice, Exhausted, State};

pub const KIND: Kind = Kind { name: "elimination", keys: &["automaton", "order"], read, generate: Some(generate) };

const MOST_STATES: usize = 6;

#[derive(Debug)]
struct Edges {
    /// Its automaton has the new start state and the new final state.
    sheet: PathSheet,
    order: Vec<State>,
    ends: (State, State),
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let automaton = given.automaton("automaton")?.in_name_order();
    let states = automaton.states();
    given.at_most("automaton", states.len(), MOST_STATES)?;
    if automaton.finals().next().is_none() {
        return given.refuse("automaton", phrase!("paths-needs-final"));
    }
    let order = given.table.get("order").map(|field| field.texts());
    let known: Option<Vec<State>> =
        order.as_ref().map(|names| names.iter().filter_map(|name| states.get(name)).collect());
    if let (Some(order), Some(known)) = (&order, &known)
        && (order.len() != states.len() || states.ids().any(|state| !known.contains(&state)))
    {
        return given.refuse("order", phrase!("elimination-bad-order", states = show_names(states.ids(), states)));
    }
    match Elimination::new(&automaton, known.as_deref(), &Budget::new(Budget::GRADE)) {
        Ok(record) => Some(Box::new(Edges::new(&record, given))),
        Err(Exhausted) => given.refuse("automaton", phrase!("paths-too-long")),
    }
}

fn generate(dice: &mut Dice, level: Level) -> toml::Table {
    let (states, lengths) = level.of([(2, (8, 20)), (3, (12, 28)), (4, (18, 40))]);
    let suits = |nfa: &Automaton| {
        Elimination::new(nfa, None, &Budget::new(Budget::LIVE)).is_ok_and(|record| {
            let result = show_term(&record.terms, record.terms.root());
            (lengths.0..=lengths.1).contains(&result.chars().count()) && result.contains(")*")
        })
    };
    random::given([("automaton", random::printed(random::until(dice, |dice| random::nfa(dice, states, 2), suits)))])
}

impl Edges {
    fn new(record: &Elimination, given: Given) -> Self {
        let sheet = PathSheet { automaton: record.framed.clone(), syntax: given.context.syntax, cells: Vec::new() };
        let order = record.removals.iter().map(|removal| removal.state).collect();
        let mut this = Self { sheet, order, ends: record.ends() };
        let stages = [&record.first].into_iter().chain(record.removals.iter().map(|removal| &removal.edges));
        let mut earlier = BTreeMap::<(State, State), usize>::new();
        for (gone, edges) in stages.enumerate() {
            let ((sources, targets), via) = (this.left(gone), this.order[..gone].to_vec());
            let mut places = BTreeMap::new();
            for (from, to) in sources.iter().flat_map(|&from| targets.iter().map(move |&to| (from, to))) {
                let parts = via.last().map(|&q| [(from, to), (from, q), (q, q), (q, to)].map(|edge| earlier[&edge]));
                let cell = Cell {
                    key: (gone > 0).then(|| this.key(gone, from, to)),
                    value: edges.get(&(from, to)).map_or_else(|| "∅".into(), |&label| show_term(&record.terms, label)),
                    meaning: Meaning::Paths { paths: Paths { from, to, via: via.clone(), may_stay: false }, parts },
                };
                places.insert((from, to), this.sheet.cells.len());
                this.sheet.cells.push(cell);
            }
            earlier = places;
        }
        this
    }

    fn name(&self, state: State) -> &str {
        self.sheet.automaton.states().name(state)
    }

    fn key(&self, gone: usize, from: State, to: State) -> String {
        format!("E{gone}({},{})", self.name(from), self.name(to))
    }

    /// Where edges can start and end after `gone` removals.
    fn left(&self, gone: usize) -> (Vec<State>, Vec<State>) {
        let mut inner = self.order[gone..].to_vec();
        inner.sort();
        ([&[self.ends.0][..], &inner].concat(), [&inner[..], &[self.ends.1]].concat())
    }
}

impl Worksheet for Edges {
    fn directions(&self) -> Phrase {
        let (start, end) = (self.name(self.ends.0), self.name(self.ends.1));
        phrase!("elimination-directions", start = start, end = end).and(self.sheet.directions())
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::object(self.sheet.automaton.clone())]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let grid = |(gone, &state): (usize, &State)| {
            let (sources, targets) = self.left(gone);
            let row = |&from: &State| Row {
                label: self.name(from).into(),
                cells: targets.iter().map(|&to| Some(Field::line(self.key(gone, from, to)))).collect(),
            };
            let head =
                [phrase!("elimination-corner")].into_iter().chain(targets.iter().map(|&to| self.name(to).into()));
            let title = phrase!("elimination-after", number = gone, state = self.name(state));
            Section::Grid { title, head: head.collect(), rows: sources.iter().map(row).collect() }
        };
        Ok(Form { sections: (1..).zip(&self.order).map(grid).collect() })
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
