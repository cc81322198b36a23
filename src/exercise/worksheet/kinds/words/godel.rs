//! The Gödel word of a Turing machine, marked cell by cell.

use std::sync::Arc;

use super::{generate, machine, question, right_unless};
use crate::exercise::worksheet::answer::uncommented;
use crate::exercise::worksheet::{Answer, Form, Given, Input, Judgement, Kind, Marking, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::report;
use crate::turing::{Tm, godel};
use crate::words::{Budget, Exhausted};

pub const KIND: Kind = Kind { name: "godel", keys: &["machine"], read, generate: Some(generate::godel) };

const KEY: &str = "code";
const MOST_CELLS: usize = 100;
/// What a keyboard without Greek has to offer, the longer spellings first.
const SPELLINGS: [(&str, &str); 8] =
    [("\\", ""), ("lambda", "λ"), ("rho", "ρ"), ("l", "λ"), ("L", "λ"), ("r", "ρ"), ("R", "ρ"), ("ϱ", "ρ")];

#[derive(Debug)]
struct Godel {
    tm: Arc<Tm>,
    word: String,
    /// The names of the rows' states and of the columns' symbols.
    states: Vec<String>,
    symbols: Vec<String>,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let unsuitable = || given.refuse("machine", phrase!("godel-needs-standard"));
    let Model::Tm(tm) = machine(given)? else { return unsuitable() };
    given.at_most("machine", tm.states.len().saturating_mul(tm.tape_alphabet.len()), MOST_CELLS)?;
    let Ok(word) = godel::word(&tm) else { return unsuitable() };
    let states = godel::rows(&tm).into_iter().map(|state| tm.states.name(state).to_owned()).collect();
    let symbols = godel::symbols(&tm).into_iter().map(|symbol| tm.tape_alphabet.name(symbol).to_owned()).collect();
    Some(Box::new(Godel { tm, word, states, symbols }))
}

/// The cells of each row. Unlike `godel::table`, it reads on past a fault.
fn cells(word: &str) -> Vec<Vec<&str>> {
    let rows = word.strip_prefix('Z').unwrap_or(word).split('Z');
    rows.map(|row| row.strip_prefix('S').unwrap_or(row).split('S').collect()).collect()
}

/// The next state, and the action.
fn halves(cell: &str) -> (&str, &str) {
    cell.split_at(cell.find(|letter| !matches!(letter, '|' | '0'..='9')).unwrap_or(cell.len()))
}

fn cell_fault(written: &str, right: &str) -> Option<Phrase> {
    let ((next, action), (right_next, right_action)) = (halves(written), halves(right));
    if next != right_next {
        Some(phrase!("godel-next"))
    } else if action.starts_with('a') && right_action.starts_with('a') {
        (action != right_action).then(|| phrase!("godel-symbol"))
    } else {
        (action != right_action).then(|| phrase!("godel-action"))
    }
}

impl Godel {
    fn mark_cells(&self, written: &str) -> Marking {
        let (mut marking, mut rows) = (Marking::default(), cells(written));
        let (flat, width) = (rows.concat(), self.symbols.len());
        // A misplaced Z must not shift all cells after it.
        if flat.len() == self.states.len() * width {
            rows = flat.chunks(width).map(<[_]>::to_vec).collect();
        }
        for (row, (state, right_row)) in self.states.iter().zip(cells(&self.word)).enumerate() {
            for (column, (symbol, right)) in self.symbols.iter().zip(right_row).enumerate() {
                let fault = match rows.get(row).and_then(|row| row.get(column)).filter(|cell| !cell.is_empty()) {
                    None => Some(phrase!("godel-no-cell", state = state, symbol = symbol)),
                    Some(cell) => cell_fault(cell, right).map(|reason| {
                        let cell = report::clip(cell, 20).into_owned();
                        phrase!("godel-cell", state = state, symbol = symbol, cell = cell, reason = reason)
                    }),
                };
                marking.add(KEY, right_unless(fault));
            }
        }
        if marking.is_solved() && written != self.word {
            marking.add(KEY, Judgement::Wrong(phrase!("godel-frame", rows = self.states.len(), cells = width)));
        }
        marking
    }
}

impl Worksheet for Godel {
    fn directions(&self) -> Phrase {
        phrase!("godel-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        let counted = |names: &[String], first: usize| {
            names.iter().zip(first..).map(|(name, number)| format!("{name} ↦ {number}")).collect::<Vec<_>>().join(", ")
        };
        let numbering =
            phrase!("godel-numbering", states = counted(&self.states, 1), symbols = counted(&self.symbols, 0));
        vec![Exhibit::object(Model::Tm(self.tm.clone())), Exhibit::prose(numbering)]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let block = Input::Block { kind: None, starter: String::new() };
        Ok(Form { sections: vec![question(phrase!("godel-prompt"), KEY, block)] })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let Some(text) = answer.block(KEY) else {
            let mut marking = Marking::default();
            marking.add(KEY, Judgement::Missing);
            return Ok(marking);
        };
        let written: String = text.lines().flat_map(|line| uncommented(line).split_whitespace()).collect();
        Ok(self.mark_cells(&SPELLINGS.iter().fold(written, |word, (plain, greek)| word.replace(plain, greek))))
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        Ok(Some(Answer::from_iter([(KEY, self.word.replace('Z', "\nZ").trim_start())])))
    }
}
