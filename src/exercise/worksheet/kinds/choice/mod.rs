//! Multiple choice, perhaps with a second choice among reasons. Each wrong option has its own explanation.

mod facts;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

use crate::exercise::Expected;
use crate::exercise::fields::{self, Schema, Table};
use crate::exercise::file::localized;
use crate::exercise::worksheet::value::{Read, members};
use crate::exercise::worksheet::{Answer, Field, Form, Given, Input, Judgement, Kind, Marking, Section, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Localized, Phrase, phrase};
use crate::words::{Budget, Exhausted};

pub const KIND: Kind = Kind { name: "choice", keys: &["questions"], read, generate: Some(facts::generate) };

const QUESTION: Schema =
    Schema { header: Some("[[given.questions]]"), keys: &[&["text", "options", "reasons", "several", "de"]] };
const QUESTION_GERMAN: Schema = Schema { header: Some("[given.questions.de]"), keys: &[&["text"]] };
const OPTION: Schema = Schema { header: Some("[[given.questions.options]]"), keys: &[&["text", "right", "why", "de"]] };
const OPTION_GERMAN: Schema = Schema { header: Some("[given.questions.options.de]"), keys: &[&["text", "why"]] };

const LETTERS: &str = "abcdefghijkl";
const MOST_QUESTIONS: usize = 100;
/// Of a question. Where it has reasons, all but one of these go to the reason, which is harder to guess.
const WEIGHT: usize = 5;

#[derive(Debug)]
struct Questions(Vec<Question>);

#[derive(Debug)]
struct Question {
    text: Localized<String>,
    options: Choice,
    reasons: Option<Choice>,
}

#[derive(Debug)]
struct Choice {
    options: Vec<Offer>,
    several: bool,
}

#[derive(Debug)]
struct Offer {
    text: Localized<String>,
    /// Why it is wrong. A right option has none.
    why: Option<Localized<String>>,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let items = given.table.require("questions")?.filled_items(Expected::Tables);
    given.at_most("questions", items.len(), MOST_QUESTIONS)?;
    let questions: Vec<_> =
        items.into_iter().map(|item| read_question(Given { table: item.table(&QUESTION)?, ..given })).collect();
    Some(Box::new(Questions(questions.into_iter().collect::<Option<_>>()?)))
}

fn prose(table: Table, german: Option<Table>, key: &'static str) -> Option<Localized<String>> {
    let de = german.and_then(|german| german.get(key)).and_then(fields::Field::text);
    Some(Localized { de, ..localized(table.require(key), None, fields::Field::text)? })
}

fn read_question(given: Given) -> Option<Question> {
    let table = given.table;
    let text = prose(table, table.get("de").and_then(|field| field.table(&QUESTION_GERMAN)), "text");
    let reasons = table.get("reasons").map_or(Some(None), |_| read_choice(given, "reasons").map(Some));
    let mut options = read_choice(given, "options")?;
    match table.get("several").map(fields::Field::flag) {
        Some(Some(false)) if options.several => return given.refuse("several", phrase!("choice-is-several")),
        several => options.several |= several.unwrap_or(Some(false))?,
    }
    Some(Question { text: text?, options, reasons: reasons? })
}

fn read_choice(given: Given, key: &'static str) -> Option<Choice> {
    let offer = |table: Table| {
        let german = table.get("de").and_then(|field| field.table(&OPTION_GERMAN));
        let why = match table.get("right").map_or(Some(false), fields::Field::flag)? {
            true if table.get("why").is_some() => {
                return Given { table, ..given }.refuse("why", phrase!("choice-right-why"));
            }
            true => None,
            false => Some(prose(table, german, "why")?),
        };
        Some(Offer { text: prose(table, german, "text")?, why })
    };
    let options: Vec<_> = given.table.require(key)?.tables(&OPTION).into_iter().map(offer).collect();
    let options: Vec<Offer> = options.into_iter().collect::<Option<_>>()?;
    given.at_most(key, options.len(), LETTERS.len())?;
    match options.iter().filter(|option| option.why.is_none()).count() {
        right if right == 0 || options.len() < 2 => given.refuse(key, phrase!("choice-needs-options")),
        right => Some(Choice { options, several: right > 1 }),
    }
}

impl Choice {
    fn lettered(&self) -> impl Iterator<Item = (char, &Offer)> {
        LETTERS.chars().zip(&self.options)
    }

    fn section(&self, prompt: Phrase, key: String) -> Section {
        let options = self.lettered().map(|(letter, option)| (letter.into(), option.text.clone().into())).collect();
        let prompt = if self.several { prompt.and(phrase!("choice-several")) } else { prompt };
        Section::Question { prompt, field: Field { key, input: Input::Choice { options, several: self.several } } }
    }

    fn right(&self) -> BTreeSet<char> {
        self.lettered().filter(|(_, option)| option.why.is_none()).map(|(letter, _)| letter).collect()
    }

    /// Options are named by their letters, or one by its text.
    fn ticked(&self, written: &str) -> Read<BTreeSet<char>> {
        let written = written.to_lowercase();
        let is_letter = |letter: &char| self.lettered().any(|(own, _)| own == *letter);
        let is_worded = |text: &Localized<String>| {
            [&text.en].into_iter().chain(&text.de).any(|text| text.to_lowercase() == written)
        };
        let bare = written.replace(['(', ')', '.'], " ");
        let letters: BTreeSet<char> = members(&bare).into_iter().flat_map(str::chars).collect();
        match self.lettered().find(|(_, option)| is_worded(&option.text)) {
            _ if written.len() == 1 && letters.iter().any(is_letter) => Ok(letters),
            Some((letter, _)) => Ok(BTreeSet::from([letter])),
            None if letters.iter().all(is_letter) => Ok(letters),
            None => {
                let options: Vec<String> = self.lettered().map(|(letter, _)| letter.into()).collect();
                Err(Judgement::Unreadable(phrase!("choice-no-option", options = options.join(", "))))
            }
        }
    }

    fn judge(&self, answer: &Answer, key: &str) -> Judgement {
        let ticked = match answer.filled(key).and_then(|written| self.ticked(written)) {
            Ok(ticked) => ticked,
            Err(fault) => return fault,
        };
        let mut wrong = self.lettered().filter(|(letter, _)| ticked.contains(letter));
        Judgement::Wrong(match wrong.find_map(|(letter, option)| Some((letter, option.why.clone()?))) {
            _ if !self.several && ticked.len() != 1 => phrase!("choice-only-one"),
            Some((letter, why)) => phrase!("choice-wrong", option = letter.to_string(), why = why),
            None if ticked != self.right() => phrase!("choice-more"),
            None => return Judgement::Right,
        })
    }
}

fn keys(index: usize) -> [String; 2] {
    [format!("answer{}", index + 1), format!("reason{}", index + 1)]
}

impl Worksheet for Questions {
    fn directions(&self) -> Phrase {
        let has_reasons = self.0.iter().any(|question| question.reasons.is_some());
        has_reasons.then(|| phrase!("choice-with-reasons")).into_iter().fold(phrase!("choice-directions"), Phrase::and)
    }

    fn given(&self) -> Vec<Exhibit> {
        Vec::new()
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let mut sections = Vec::new();
        for (index, Question { text, options, reasons }) in self.0.iter().enumerate() {
            let [key, reason_key] = keys(index);
            sections.push(options.section(phrase!("choice-question", number = index + 1, text = text.clone()), key));
            sections.extend(reasons.as_ref().map(|reasons| reasons.section(phrase!("choice-reason"), reason_key)));
        }
        Ok(Form { sections })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let mut marking = Marking { out_of: WEIGHT * self.0.len(), ..Marking::default() };
        for (index, Question { options, reasons, .. }) in self.0.iter().enumerate() {
            let [key, reason_key] = keys(index);
            let judgement = options.judge(answer, &key);
            let is_right = judgement == Judgement::Right;
            marking.add_weighted(key, if reasons.is_some() { 1 } else { WEIGHT }, judgement);
            // There is no right reason for a wrong answer.
            if let Some(reasons) = reasons.as_ref().filter(|_| is_right) {
                marking.add_weighted(&reason_key, WEIGHT - 1, reasons.judge(answer, &reason_key));
            }
        }
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let listed = |choice: &Choice| choice.right().into_iter().map(String::from).collect::<Vec<_>>().join(", ");
        let entries = self.0.iter().enumerate().flat_map(|(index, question)| {
            keys(index).into_iter().zip([&question.options].into_iter().chain(&question.reasons).map(listed))
        });
        Ok(Some(entries.collect()))
    }

    fn prose(&self) -> Vec<(&'static str, &Localized<String>)> {
        let mut prose = Vec::new();
        for question in &self.0 {
            prose.push(("questions.text", &question.text));
            let reasons = question.reasons.iter().map(|reasons| (["reasons.text", "reasons.why"], reasons));
            for ([text, why], choice) in
                [(["options.text", "options.why"], &question.options)].into_iter().chain(reasons)
            {
                prose.extend(choice.options.iter().map(|option| (text, &option.text)));
                prose.extend(choice.options.iter().filter_map(|option| Some((why, option.why.as_ref()?))));
            }
        }
        prose
    }

    fn holds_its_answers(&self) -> bool {
        true
    }
}
