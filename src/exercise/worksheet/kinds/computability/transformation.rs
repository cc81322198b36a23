//! A reduction of the halting problem, applied to a machine M and some words w: what each M_w does, and what follows.
//! The right entries come from building the machines and running them.

use std::sync::Arc;

use super::{generate, in_key, is_plain, judged, words};
use crate::exercise::worksheet::kinds::trust::cap_if_uniform;
use crate::exercise::worksheet::kinds::words::{Options, chosen, one_of, question};
use crate::exercise::worksheet::value::{Read, members, read_word};
use crate::exercise::worksheet::{Answer, Field, Form, Given, Judgement, Kind, Marking, Row, Section, Worksheet};
use crate::explain::{Exhibit, problem_question, reduction_plan};
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::{self, show_word};
use crate::turing::halting::{self, Fate, Problem};
use crate::turing::{Ending, Runner, Tm};
use crate::words::{Budget, Exhausted, Id, SpelledWord, Symbol};

pub const KIND: Kind = Kind {
    name: "transformation",
    keys: &["machine", "to", "words", "inputs"],
    read,
    generate: Some(generate::transformation),
};

const MOST_RULES: usize = 100;
const MOST_WORDS: usize = 6;
const MOST_INPUTS: usize = 3;
const MOST_STEPS: u64 = 10_000;
const DIRECTION: &str = "direction";
const CONCLUSION: &str = "conclusion";

#[derive(Debug)]
struct Transformation {
    tm: Arc<Tm>,
    problem: Problem,
    columns: Vec<Column>,
    /// Each word with the right value of each column.
    rows: Vec<(SpelledWord, Vec<Value>)>,
}

#[derive(Debug)]
enum Column {
    /// M on w.
    Source,
    /// M_w on this input.
    Run(SpelledWord),
    Language,
    /// What the problem's question gets for M_w.
    Reply,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Value {
    Fate(Fate),
    Everything,
    Words(Vec<String>),
    Reply(bool),
}

pub(super) fn fate(tm: &Tm, word: &[Symbol], steps: u64) -> Option<Fate> {
    Fate::of(tm, Runner::new(tm).run(&[word.to_vec()], steps, &Budget::new(Budget::GRADE)).ending)
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let problem = given.table.require("to").and_then(|field| field.choice(&Problem::ALL, Problem::name));
    let tm = match given.model("machine", Some(notation::Kind::Tm))? {
        Model::Tm(tm) if is_plain(&tm.alphabet) && tm.conflicts().is_empty() => tm,
        _ => return given.refuse("machine", phrase!("transformation-needs-machine")),
    };
    given.at_most("machine", tm.rules.len(), MOST_RULES)?;
    let (problem, sources) = (problem?, words(given, "words", &tm.alphabet)?);
    let mut inputs = words(given, "inputs", &tm.alphabet)?;
    given.at_most("words", sources.len(), MOST_WORDS)?;
    given.at_most("inputs", inputs.len(), MOST_INPUTS)?;
    if sources.is_empty() {
        return given.refuse("words", phrase!("transformation-needs-words"));
    }
    if problem == Problem::EmptyInput && inputs.iter().any(|input| !input.symbols.is_empty()) {
        return given.refuse("inputs", phrase!("transformation-only-empty"));
    }
    if inputs.is_empty() {
        inputs.push(SpelledWord::new(&tm.alphabet, Vec::new()));
    }
    let mut columns: Vec<_> = [Column::Source].into_iter().chain(inputs.into_iter().map(Column::Run)).collect();
    columns.extend((problem != Problem::EmptyInput).then_some(Column::Language));
    columns.push(Column::Reply);
    let mut sheet = Transformation { tm, problem, columns, rows: Vec::new() };
    for word in sources {
        let Some(values) = sheet.observed(&word) else {
            return given.refuse("words", phrase!("transformation-open", word = show_word(&word)));
        };
        sheet.rows.push((word, values));
    }
    Some(Box::new(sheet))
}

impl Column {
    fn key(&self, word: &SpelledWord) -> String {
        let word = in_key(word);
        match self {
            Self::Source => format!("M({word})"),
            Self::Run(input) => format!("run({word}, {})", in_key(input)),
            Self::Language => format!("L({word})"),
            Self::Reply => format!("answer({word})"),
        }
    }

    fn head(&self) -> Phrase {
        match self {
            Self::Source => phrase!("halting-head-source"),
            Self::Run(input) => phrase!("transformation-head-run", input = show_word(input)),
            Self::Language => "L(M_w)".into(),
            Self::Reply => phrase!("halting-head-answer"),
        }
    }
}

impl Value {
    fn text(&self) -> String {
        match self {
            Self::Fate(Fate::Accepts) => "accept".into(),
            Self::Fate(Fate::Rejects) => "reject".into(),
            Self::Fate(Fate::Loops) => "loop".into(),
            Self::Everything => "Σ*".into(),
            Self::Words(words) => format!("{{{}}}", words.join(", ")),
            Self::Reply(reply) => if *reply { "yes" } else { "no" }.into(),
        }
    }
}

fn read_fate(text: &str) -> Read<Fate> {
    match text.to_lowercase().as_str() {
        "accept" | "accepts" | "akzeptiert" => Ok(Fate::Accepts),
        "reject" | "rejects" | "verwirft" | "lehnt ab" => Ok(Fate::Rejects),
        "loop" | "loops" | "endlos" | "∞" => Ok(Fate::Loops),
        _ => Err(Judgement::Unreadable(phrase!("transformation-no-fate"))),
    }
}

fn read_reply(text: &str) -> Read<bool> {
    match text.to_lowercase().as_str() {
        "yes" | "y" | "ja" | "j" => Ok(true),
        "no" | "n" | "nein" => Ok(false),
        _ => Err(Judgement::Unreadable(phrase!("transformation-no-reply"))),
    }
}

fn directions() -> Options {
    let labels = [
        phrase!("transformation-p-to-h"),
        phrase!("transformation-h-to-p"),
        phrase!("transformation-complement-to-h"),
        phrase!("transformation-h-to-complement"),
    ];
    ["a", "b", "c", "d"].map(String::from).into_iter().zip(labels).collect()
}

fn conclusions() -> Options {
    let labels = [
        phrase!("transformation-decidable"),
        phrase!("transformation-backwards"),
        phrase!("transformation-undecidable"),
        phrase!("transformation-never-known"),
    ];
    ["a", "b", "c", "d"].map(String::from).into_iter().zip(labels).collect()
}

impl Transformation {
    /// The row of `word`, if M ends on it or is proved not to.
    fn observed(&self, word: &SpelledWord) -> Option<Vec<Value>> {
        let own = fate(&self.tm, &word.symbols, MOST_STEPS)?;
        let built = halting::reduce(&self.tm, &word.symbols, self.problem, &Budget::new(Budget::GRADE)).ok()?.tm;
        // The prover may need more rounds for the same loop when it starts later.
        self.row(word, own, |input| fate(&built, input, 10 * MOST_STEPS))
    }

    /// The row that would be right if M had this fate on `word`.
    fn supposed(&self, word: &SpelledWord, own: Fate) -> Option<Vec<Value>> {
        self.row(word, own, |input| match self.problem {
            Problem::EmptyInput | Problem::Totality => Some(own),
            Problem::Emptiness if input != word.symbols => Fate::of(&self.tm, Ending::Rejected),
            Problem::Emptiness | Problem::Equality => Some(if own.halts() { Fate::Accepts } else { Fate::Loops }),
        })
    }

    /// Where its language is asked for, M_w treats all inputs but w alike. So w and one other stand for all.
    fn row(&self, word: &SpelledWord, own: Fate, run: impl Fn(&[Symbol]) -> Option<Fate>) -> Option<Vec<Value>> {
        let stranger = [&word.symbols[..], &[Symbol::new(0)]].concat();
        let language = || {
            Some(match (run(&word.symbols)?, run(&stranger)?) {
                (_, Fate::Accepts) => Value::Everything,
                (Fate::Accepts, _) => Value::Words(vec![show_word(word)]),
                _ => Value::Words(Vec::new()),
            })
        };
        let value = |column: &Column| match column {
            Column::Source => Some(Value::Fate(own)),
            Column::Run(input) => run(&input.symbols).map(Value::Fate),
            Column::Language => language(),
            Column::Reply => Some(Value::Reply(match self.problem {
                Problem::EmptyInput | Problem::Totality => run(&[])?.halts(),
                Problem::Emptiness => language()? == Value::Words(Vec::new()),
                Problem::Equality => language()? == Value::Everything,
            })),
        };
        self.columns.iter().map(value).collect()
    }

    fn read_language(&self, text: &str) -> Read<Value> {
        let squeezed = text.to_lowercase().replace([' ', '^'], "");
        let listed = notation::show_alphabet(&self.tm.alphabet).to_lowercase().replace(' ', "") + "*";
        if ["σ*", "sigma*", "all", "alle", &listed].contains(&squeezed.as_str()) {
            return Ok(Value::Everything);
        }
        let word = |text: &str| read_word(text, &self.tm.alphabet).map(|word| show_word(&word));
        let words: Read<Vec<String>> = members(text).into_iter().map(word).collect();
        words.map(Value::Words).map_err(|_| Judgement::Unreadable(phrase!("transformation-no-language")))
    }

    fn read_value(&self, column: &Column, text: &str) -> Read<Value> {
        match column {
            Column::Source | Column::Run(_) => read_fate(text).map(Value::Fate),
            Column::Language => self.read_language(text),
            Column::Reply => read_reply(text).map(Value::Reply),
        }
    }

    fn reason(&self, column: &Column, word: &SpelledWord) -> Phrase {
        let shown = show_word(word);
        match column {
            Column::Source => phrase!("transformation-wrong-source", word = shown),
            Column::Run(input) if self.problem == Problem::Emptiness && input != word => {
                phrase!("transformation-wrong-stranger", input = show_word(input), word = shown)
            }
            Column::Run(_) => phrase!("transformation-wrong-run", word = shown),
            Column::Language => phrase!("transformation-wrong-language"),
            Column::Reply => phrase!("transformation-wrong-reply", question = problem_question(self.problem)),
        }
    }

    fn right_direction(&self) -> usize {
        if self.problem == Problem::Emptiness { 3 } else { 1 }
    }
}

impl Worksheet for Transformation {
    fn directions(&self) -> Phrase {
        let has_language = self.problem != Problem::EmptyInput;
        let runs = phrase!("transformation-directions");
        if has_language { runs.and(phrase!("transformation-directions-language")) } else { runs }
    }

    fn given(&self) -> Vec<Exhibit> {
        let problem = phrase!("transformation-problem", question = problem_question(self.problem));
        vec![
            Exhibit::object(Model::Tm(self.tm.clone())).captioned("M".into()),
            Exhibit::prose(reduction_plan(self.problem, &self.tm).and(problem)),
        ]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let row = |(word, _): &(SpelledWord, _)| Row {
            label: show_word(word).into(),
            cells: self.columns.iter().map(|column| Some(Field::line(column.key(word)))).collect(),
        };
        let head = ["w".into()].into_iter().chain(self.columns.iter().map(Column::head)).collect();
        let title = problem_question(self.problem);
        let sections = vec![
            Section::Grid { title, head, rows: self.rows.iter().map(row).collect() },
            question(phrase!("transformation-direction"), DIRECTION, one_of(directions())),
            question(phrase!("transformation-conclusion"), CONCLUSION, one_of(conclusions())),
        ];
        Ok(Form { sections })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let (mut marking, mut has_slipped) = (Marking::default(), false);
        for (word, right) in &self.rows {
            // Only one wrong run of M is followed, or guessing at all of them would earn the rest.
            let guess = answer.filled(&Column::Source.key(word)).and_then(read_fate).ok();
            let slip = guess.filter(|&guess| !has_slipped && right.first() != Some(&Value::Fate(guess)));
            let following = slip.and_then(|guess| self.supposed(word, guess)).unwrap_or_default();
            has_slipped |= slip.is_some();
            for (at, (column, right)) in self.columns.iter().zip(right).enumerate() {
                let key = column.key(word);
                let judgement = match answer.filled(&key).and_then(|text| self.read_value(column, text)) {
                    Ok(value) if value == *right => Judgement::Right,
                    Ok(value) if at > 0 && following.get(at) == Some(&value) => Judgement::Follows,
                    Ok(_) => Judgement::Wrong(self.reason(column, word)),
                    Err(fault) => fault,
                };
                marking.add(key, judgement);
            }
        }
        let direction = judged(chosen(answer, DIRECTION, &directions()), |picked| match picked {
            _ if picked == self.right_direction() => Judgement::Right,
            0 | 2 => Judgement::Wrong(phrase!("transformation-wrong-way")),
            _ => Judgement::Wrong(phrase!("transformation-wrong-side")),
        });
        let conclusion = judged(chosen(answer, CONCLUSION, &conclusions()), |picked| match picked {
            0 => Judgement::Wrong(phrase!("transformation-why-not-decidable")),
            1 => Judgement::Wrong(phrase!("transformation-why-not-backwards")),
            2 => Judgement::Right,
            _ => Judgement::Wrong(phrase!("transformation-why-not-never")),
        });
        marking.add_weighted(DIRECTION, 2, direction);
        marking.add_weighted(CONCLUSION, 2, conclusion);
        let runs = self.columns.iter().filter(|column| matches!(column, Column::Source | Column::Run(_)));
        cap_if_uniform(&mut marking, answer, runs.flat_map(|run| self.rows.iter().map(|(word, _)| run.key(word))));
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let mut answer = Answer::default();
        for (word, values) in &self.rows {
            self.columns.iter().zip(values).for_each(|(column, value)| answer.set(&column.key(word), value.text()));
        }
        answer.set(DIRECTION, directions().swap_remove(self.right_direction()).0);
        answer.set(CONCLUSION, "c");
        Ok(Some(answer))
    }

    fn means_the_same(&self, first: &str, second: &str, _: &Budget) -> bool {
        let is_same = |column: &Column| {
            self.read_value(column, first).is_ok_and(|value| self.read_value(column, second) == Ok(value))
        };
        self.columns.iter().any(is_same)
    }
}
