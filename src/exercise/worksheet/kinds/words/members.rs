//! So many different words inside a language and outside it, perhaps of a least length, or the shortest ones.

use super::{LONGEST_WORD, accepts, flag, generate, language, quoted, right_unless};
use crate::compare::all_words;
use crate::exercise::worksheet::{Answer, Field, Form, Given, Kind, Marking, Row, Section, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::{show_alphabet, show_word};
use crate::run::Machine;
use crate::words::{Budget, Exhausted, Id, SpelledWord, Symbol, Word};

pub const KIND: Kind = Kind {
    name: "members",
    keys: &["language", "inside", "outside", "min_length", "shortest"],
    read,
    generate: Some(generate::members),
};

const MOST_WORDS: usize = 20;
/// So many words are tried in order, before the model is asked to list its own.
const MOST_TRIED: usize = 256;

#[derive(Debug)]
struct Members {
    model: Model,
    columns: Vec<Column>,
    min_length: usize,
    shortest: bool,
}

#[derive(Clone, Copy, Debug)]
struct Column {
    is_inside: bool,
    count: usize,
}

impl Column {
    fn key(self, row: usize) -> String {
        format!("{}{}", if self.is_inside { "in" } else { "out" }, row + 1)
    }
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let model = language(given, "language")?;
    let number = |key: &'static str, limit: usize| {
        let number =
            given.table.get(key).filter(|field| field.integer() != Some(0)).map_or(Some(0), |field| field.count())?;
        given.at_most(key, number, limit).map(|()| number)
    };
    let counts = [(true, number("inside", MOST_WORDS)?), (false, number("outside", MOST_WORDS)?)];
    let columns: Vec<_> = counts
        .into_iter()
        .filter(|&(_, count)| count > 0)
        .map(|(is_inside, count)| Column { is_inside, count })
        .collect();
    if columns.is_empty() {
        return given.refuse("inside", phrase!("members-needs-count"));
    }
    let (min_length, shortest) = (number("min_length", LONGEST_WORD)?, flag(given, "shortest")?);
    Some(Box::new(Members { model, columns, min_length, shortest }))
}

impl Members {
    /// The first words that the column admits, by length. `None` if there are too few.
    fn first(&self, column: Column, machine: &Machine, budget: &Budget) -> Result<Option<Vec<Word>>, Exhausted> {
        let (alphabet, mut found) = (self.model.alphabet(), Vec::new());
        // A long least length is reached by a fixed beginning, which keeps the order within that length.
        let padding =
            if alphabet.len() > 1 { self.min_length.saturating_sub(8 / alphabet.len().ilog2() as usize) } else { 0 };
        let padded = all_words(alphabet.len()).map(|word| [vec![Symbol::new(0); padding], word].concat());
        let in_order = |word: &Word| padding == 0 || word.len() == self.min_length;
        for word in padded.skip_while(|word| word.len() < self.min_length).take_while(in_order).take(MOST_TRIED) {
            if accepts(machine, &SpelledWord::new(alphabet, word.clone()), budget)? == column.is_inside {
                found.push(word);
            }
            if found.len() == column.count {
                return Ok(Some(found));
            }
        }
        for asked in (0..12).map(|doublings| column.count << doublings) {
            let first = self.model.first_words(asked, budget);
            let mut words = if column.is_inside { first.accepted } else { first.rejected };
            let is_all = words.len() < asked;
            words.retain(|word| word.len() >= self.min_length);
            words.truncate(column.count);
            match (words.len() == column.count, first.complete) {
                (true, complete) if complete || !self.shortest => return Ok(Some(words)),
                (_, false) => break,
                _ if is_all => return Ok(None),
                _ => {}
            }
        }
        Err(Exhausted)
    }

    fn mark_column(
        &self,
        column: Column,
        answer: &Answer,
        marking: &mut Marking,
        budget: &Budget,
    ) -> Result<(), Exhausted> {
        let machine = Machine::new(&self.model, budget)?;
        let written =
            |column: Column| (0..column.count).map(move |row| answer.word(&column.key(row), self.model.alphabet()));
        let others = self.columns.iter().filter(|other| other.is_inside != column.is_inside);
        let opposite: Vec<SpelledWord> = others.flat_map(|&other| written(other)).flatten().collect();
        // Where several words are equally short, any will do: only their lengths are fixed.
        let mut lengths: Vec<usize> = match self.shortest {
            true => self.first(column, &machine, budget)?.ok_or(Exhausted)?.iter().map(Vec::len).collect(),
            false => Vec::new(),
        };
        let mut seen = Vec::new();
        for (row, word) in written(column).enumerate() {
            let word = match word {
                Ok(word) => word,
                Err(fault) => {
                    marking.add(column.key(row), fault);
                    continue;
                }
            };
            let shown = quoted(&word);
            let fault = if seen.contains(&word) {
                Some(phrase!("members-twice", word = shown))
            } else if opposite.contains(&word) {
                Some(phrase!("members-both", word = shown))
            } else if word.len() < self.min_length {
                Some(phrase!("members-short", word = shown, length = word.len(), least = self.min_length))
            } else if accepts(&machine, &word, budget)? != column.is_inside {
                Some(if column.is_inside {
                    phrase!("members-outside", word = shown)
                } else {
                    phrase!("members-inside", word = shown)
                })
            } else if let Some(at) = lengths.iter().position(|&length| length == word.len()) {
                lengths.swap_remove(at);
                None
            } else {
                self.shortest.then(|| phrase!("members-long", word = shown))
            };
            marking.add(column.key(row), right_unless(fault));
            seen.push(word);
        }
        Ok(())
    }
}

impl Worksheet for Members {
    fn directions(&self) -> Phrase {
        let least = (self.min_length > 0).then(|| phrase!("members-least", least = self.min_length));
        let shortest = self.shortest.then(|| phrase!("members-shortest"));
        let directions = phrase!("members-directions", alphabet = show_alphabet(self.model.alphabet()));
        least.into_iter().chain(shortest).fold(directions, Phrase::and)
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::object(self.model.clone())]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let heading = |column: &Column| if column.is_inside { phrase!("members-in") } else { phrase!("members-out") };
        let head = [Phrase::from("")].into_iter().chain(self.columns.iter().map(heading)).collect();
        let cells = |row| {
            self.columns.iter().map(|column| (row < column.count).then(|| Field::line(column.key(row)))).collect()
        };
        let count = self.columns.iter().map(|column| column.count).max().unwrap_or(0);
        let rows = (0..count).map(|row: usize| Row { label: (row + 1).into(), cells: cells(row) }).collect();
        Ok(Form { sections: vec![Section::Grid { title: phrase!("members-title"), head, rows }] })
    }

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        let mut marking = Marking::default();
        self.columns.iter().try_for_each(|&column| self.mark_column(column, answer, &mut marking, budget))?;
        Ok(marking)
    }

    fn solve(&self, budget: &Budget) -> Result<Option<Answer>, Exhausted> {
        let (machine, mut answer) = (Machine::new(&self.model, budget)?, Answer::default());
        for &column in &self.columns {
            let Some(words) = self.first(column, &machine, budget)? else { return Ok(None) };
            for (row, word) in words.into_iter().enumerate() {
                answer.set(&column.key(row), show_word(&SpelledWord::new(self.model.alphabet(), word)));
            }
        }
        Ok(Some(answer))
    }
}
