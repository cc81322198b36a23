//! From a table of sequences, languages or machines, an object that is in none of its rows.

use super::{LARGEST_NUMBER, generate, judged, list, natural, number};
use crate::exercise::worksheet::kinds::trust::cap_if_uniform;
use crate::exercise::worksheet::kinds::words::{flag, question, right_unless};
use crate::exercise::worksheet::value::Read;
use crate::exercise::worksheet::{
    Answer, Field, Form, Given, Input, Judgement, Kind, Marking, Row, Section, Worksheet,
};
use crate::explain::{Body, Exhibit};
use crate::locale::{Phrase, phrase};
use crate::notation::show_word;
use crate::words::{Alphabet, Budget, Exhausted, SpelledWord, counting};

pub const KIND: Kind =
    Kind { name: "diagonal", keys: &["of", "rows", "any", "beyond"], read, generate: Some(generate::diagonal) };

const MOST_COLUMNS: usize = 8;
/// Enough for the column of any row that can be asked for.
const LONGEST_WORD: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Objects {
    Sequences,
    /// Over {a, b}. The columns are the words, in the order of their listing.
    Languages,
    /// Column k is the code of machine k.
    Machines,
}

impl Objects {
    pub const ALL: [Self; 3] = [Self::Sequences, Self::Languages, Self::Machines];

    pub fn name(self) -> &'static str {
        match self {
            Self::Sequences => "sequences",
            Self::Languages => "languages",
            Self::Machines => "machines",
        }
    }
}

#[derive(Debug)]
struct Diagonal {
    objects: Objects,
    rows: Vec<Vec<bool>>,
    columns: usize,
    /// Any object outside the table will do, with a column for each row in which the two differ.
    any: bool,
    /// A row below the table, for which the column is asked.
    beyond: Option<usize>,
    alphabet: Alphabet,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let of = given.table.get("of");
    let objects = of.map_or(Some(Objects::Sequences), |field| field.choice(&Objects::ALL, Objects::name))?;
    let (any, expected) = (flag(given, "any")?, || phrase!("diagonal-needs-rows", limit = MOST_COLUMNS));
    let rows: Vec<Vec<bool>> = list(given, "rows", expected(), |field| {
        let digits = field.as_str()?.chars().filter(|letter| *letter != ' ');
        digits.map(|digit| digit.to_digit(2).map(|bit| bit == 1)).collect()
    })?;
    let columns = rows.first().map_or(0, Vec::len);
    if !(2..=MOST_COLUMNS).contains(&columns) || rows.iter().any(|row| row.len() != columns) {
        return given.refuse("rows", expected());
    }
    match any {
        true if rows.len() == 1 << columns => return given.refuse("rows", phrase!("diagonal-full")),
        false if rows.len() != columns => return given.refuse("rows", phrase!("diagonal-needs-square")),
        _ => {}
    }
    let beyond = match given.table.get("beyond").map(natural) {
        None => None,
        Some(Some(row)) if row >= rows.len() && !any => Some(row),
        Some(_) => return given.refuse("beyond", phrase!("diagonal-needs-beyond", largest = LARGEST_NUMBER)),
    };
    Some(Box::new(Diagonal { objects, rows, columns, any, beyond, alphabet: ["a", "b"].into_iter().collect() }))
}

fn cell_key(column: usize) -> String {
    format!("D({column})")
}

fn difference_key(row: usize) -> String {
    format!("differs({row})")
}

fn digit(bit: bool) -> String {
    u8::from(bit).to_string()
}

fn cell(answer: &Answer, column: usize) -> Read<bool> {
    match answer.filled(&cell_key(column))? {
        "0" => Ok(false),
        "1" => Ok(true),
        _ => Err(Judgement::Unreadable(phrase!("diagonal-no-bit"))),
    }
}

impl Diagonal {
    fn row_name(&self, row: usize) -> String {
        match self.objects {
            Objects::Sequences => format!("s{row}"),
            Objects::Languages => format!("L{row}"),
            Objects::Machines => format!("M{row}"),
        }
    }

    fn column_name(&self, column: usize) -> String {
        match counting::word_at(column, self.alphabet.len(), LONGEST_WORD) {
            Some(word) if self.objects == Objects::Languages => show_word(&SpelledWord::new(&self.alphabet, word)),
            _ => column.to_string(),
        }
    }

    fn head(&self) -> Vec<Phrase> {
        [String::new()].into_iter().chain((0..self.columns).map(|at| self.column_name(at))).map(Phrase::from).collect()
    }

    /// The column that the entry for `row` names.
    fn column(&self, answer: &Answer, row: usize) -> Read<usize> {
        let key = difference_key(row);
        if self.objects != Objects::Languages {
            return number(answer.filled(&key)?);
        }
        Ok(counting::position(&answer.word(&key, &self.alphabet)?.symbols, self.alphabet.len()).unwrap_or(usize::MAX))
    }

    fn mark_diagonal(&self, answer: &Answer, marking: &mut Marking) {
        for (at, row) in self.rows.iter().enumerate() {
            let agrees = || phrase!("diagonal-agrees", row = self.row_name(at), column = self.column_name(at));
            marking.add(cell_key(at), judged(cell(answer, at), |bit| right_unless((bit == row[at]).then(agrees))));
        }
        if let Some(row) = self.beyond {
            let unsure = || phrase!("diagonal-unsure", row = self.row_name(row));
            let judgement = judged(self.column(answer, row), |column| right_unless((column != row).then(unsure)));
            marking.add(difference_key(row), judgement);
        }
        cap_if_uniform(marking, answer, (0..self.columns).map(cell_key));
    }

    /// The object earns its credit through the differences.
    fn mark_any(&self, answer: &Answer, marking: &mut Marking) {
        for column in 0..self.columns {
            marking.add_weighted(cell_key(column), 0, judged(cell(answer, column), |_| Judgement::Right));
        }
        let Ok(own) = (0..self.columns).map(|column| cell(answer, column)).collect::<Read<Vec<bool>>>() else { return };
        for (at, row) in self.rows.iter().enumerate() {
            let name = self.row_name(at);
            let judgement = match self.column(answer, at) {
                _ if own == *row => Judgement::Wrong(phrase!("diagonal-is-row", row = name)),
                Err(fault) => fault,
                Ok(column) if column >= self.columns => Judgement::Wrong(phrase!("diagonal-no-column")),
                Ok(column) => right_unless(
                    (own[column] == row[column])
                        .then(|| phrase!("diagonal-agrees", row = name, column = self.column_name(column))),
                ),
            };
            marking.add(difference_key(at), judgement);
        }
        if self.rows.contains(&own) {
            // Being in the table is no slip: it misses the point.
            marking.out_of = 2 * self.rows.len();
        }
        cap_if_uniform(marking, answer, (0..self.rows.len()).map(difference_key));
    }
}

impl Worksheet for Diagonal {
    fn directions(&self) -> Phrase {
        let what = if self.any { phrase!("diagonal-directions-any") } else { phrase!("diagonal-directions") };
        what.and(match self.objects {
            Objects::Languages => phrase!("diagonal-columns-words"),
            _ => phrase!("diagonal-columns-numbers"),
        })
    }

    fn given(&self) -> Vec<Exhibit> {
        let row = |(at, row): (usize, &Vec<bool>)| -> Vec<Phrase> {
            [self.row_name(at)].into_iter().chain(row.iter().copied().map(digit)).map(Phrase::from).collect()
        };
        let rows = self.rows.iter().enumerate().map(row).collect();
        let meaning = match self.objects {
            Objects::Sequences => phrase!("diagonal-sequences"),
            Objects::Languages => phrase!("diagonal-languages"),
            Objects::Machines => phrase!("diagonal-machines"),
        };
        vec![Body::Table { head: self.head(), rows, marked: Vec::new() }.into(), Exhibit::prose(meaning)]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let cells = (0..self.columns).map(|column| Some(Field::line(cell_key(column)))).collect();
        let rows = vec![Row { label: "D".into(), cells }];
        let mut sections = vec![Section::Grid { title: phrase!("diagonal-object"), head: self.head(), rows }];
        if self.any {
            let row = |at| Row { label: self.row_name(at).into(), cells: vec![Some(Field::line(difference_key(at)))] };
            let (head, rows) = (vec![phrase!("diagonal-row"), phrase!("diagonal-column")], 0..self.rows.len());
            sections.push(Section::Grid { title: phrase!("diagonal-where"), head, rows: rows.map(row).collect() });
        }
        let prompt = |row| phrase!("diagonal-beyond", row = self.row_name(row));
        sections.extend(self.beyond.map(|row| question(prompt(row), &difference_key(row), Input::Line)));
        Ok(Form { sections })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let mut marking = Marking::default();
        match self.any {
            true => self.mark_any(answer, &mut marking),
            false => self.mark_diagonal(answer, &mut marking),
        }
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let flipped = (0..self.columns).map(|at| self.rows.get(at).is_some_and(|row| !row[at])).collect();
        let all = (0..1usize << self.columns).map(|bits| (0..self.columns).map(|at| bits >> at & 1 == 1).collect());
        let Some(own) = [flipped].into_iter().chain(all).find(|own: &Vec<bool>| !self.rows.contains(own)) else {
            return Ok(None);
        };
        let differs = |(at, row): (usize, &Vec<bool>)| {
            let mut columns = (0..self.columns).map(|ahead| (at + ahead) % self.columns);
            Some((at, columns.find(|&column| own[column] != row[column])?))
        };
        let differences = self.rows.iter().enumerate().filter(|_| self.any).filter_map(differs);
        let differences = differences.chain(self.beyond.map(|row| (row, row)));
        let cells = own.iter().enumerate().map(|(column, &bit)| (cell_key(column), digit(bit)));
        Ok(Some(cells.chain(differences.map(|(row, at)| (difference_key(row), self.column_name(at)))).collect()))
    }
}
