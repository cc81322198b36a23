//! A machine with one faulty line: a word on which it errs, the line, and what should stand there.
//!
//! Several lines may each mend the machine, so none is stored as the right one.

use super::mend::{Listing, Mended};
use super::separate::{verdicts, witness};
use super::{Options, chosen, generate, language, machine, numbered, one_of, question, quoted, right_unless};
use crate::exercise::worksheet::answer::uncommented;
use crate::exercise::worksheet::value::Read;
use crate::exercise::worksheet::{Answer, Form, Given, Input, Judgement, Kind, Marking, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::{self, show_word};
use crate::words::{Budget, Exhausted};

pub const KIND: Kind = Kind { name: "bug", keys: &["machine", "language"], read, generate: Some(generate::bug) };

const WORD: &str = "word";
const LINE: &str = "faulty";
const MENDED: &str = "mended";
/// As the mended line, it takes the line out.
const NOTHING: &str = "-";
const MOST_LINES: usize = 40;

#[derive(Debug)]
struct Bug(Listing);

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let (machine, language) = (machine(given), language(given, "language"));
    let listing = Listing::new(machine?, language?);
    given.at_most("machine", listing.suspects().len(), MOST_LINES)?;
    Some(Box::new(Bug(listing)))
}

impl Bug {
    fn options(&self) -> Options {
        numbered(self.0.suspects().map(String::from))
    }

    fn judge_word(&self, answer: &Answer, budget: &Budget) -> Result<Judgement, Exhausted> {
        let Listing { machine, language, .. } = &self.0;
        Ok(match answer.word(WORD, &machine.alphabet().union(language.alphabet())) {
            Ok(word) => right_unless(match verdicts([machine, language], &word, budget)? {
                [true, true] => Some(phrase!("bug-rightly-accepted", word = quoted(&word))),
                [false, false] => Some(phrase!("bug-rightly-rejected", word = quoted(&word))),
                _ => None,
            }),
            Err(fault) => fault,
        })
    }

    /// The learner's machine, and whether it is written out whole.
    fn mended(&self, answer: &Answer, suspect: Option<usize>) -> Read<(Model, bool)> {
        let text = answer.block(MENDED).ok_or(Judgement::Missing)?;
        let lines: Vec<&str> = text.lines().map(uncommented).filter(|line| !line.is_empty()).collect();
        match (&lines[..], suspect) {
            ([_], None) => Err(Judgement::Missing),
            ([NOTHING | "–" | "—"], Some(suspect)) => Ok((self.0.with(suspect, "")?, false)),
            ([line], Some(suspect)) => Ok((self.0.with(suspect, line)?, false)),
            _ => Ok((self.0.read(text)?, true)),
        }
    }
}

impl Worksheet for Bug {
    fn directions(&self) -> Phrase {
        phrase!("bug-directions").and(phrase!("words-spelling"))
    }

    fn given(&self) -> Vec<Exhibit> {
        let machine = Exhibit::object(self.0.machine.clone()).captioned(phrase!("bug-machine"));
        vec![machine, Exhibit::object(self.0.language.clone()).captioned(phrase!("bug-language"))]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let block = Input::Block { kind: Some(notation::Kind::of(&self.0.machine)), starter: String::new() };
        let sections = vec![
            question(phrase!("bug-word"), WORD, Input::Line),
            question(phrase!("bug-line"), LINE, one_of(self.options())),
            question(phrase!("bug-mended"), MENDED, block),
        ];
        Ok(Form { sections })
    }

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        let mut marking = Marking::default();
        marking.add(WORD, self.judge_word(answer, budget)?);
        let suspect = chosen(answer, LINE, &self.options());
        let mended = self.mended(answer, suspect.as_ref().ok().copied());
        let outcome = match mended.as_ref().map(|(model, _)| self.0.judge(model, budget)) {
            Err(fault) => fault.clone(),
            Ok(outcome) => match outcome? {
                Mended::Accepts(word) => Judgement::Wrong(phrase!("bug-still-accepts", word = quoted(&word))),
                Mended::Rejects(word) => Judgement::Wrong(phrase!("bug-still-rejects", word = quoted(&word))),
                Mended::Right(checked_up_to) => {
                    marking.checked_up_to = checked_up_to;
                    Judgement::Right
                }
            },
        };
        let is_shown = |suspect| {
            outcome == Judgement::Right
                && mended.as_ref().is_ok_and(|(model, is_whole)| !is_whole || self.0.changes_only(suspect, model))
        };
        let blame = match suspect {
            Ok(suspect) if is_shown(suspect) || self.0.repair([suspect], budget)?.is_some() => Judgement::Right,
            Ok(_) => Judgement::Wrong(phrase!("bug-other-line")),
            Err(fault) => fault,
        };
        marking.add_weighted(LINE, 2, blame);
        marking.add_weighted(MENDED, 2, outcome);
        Ok(marking)
    }

    fn solve(&self, budget: &Budget) -> Result<Option<Answer>, Exhausted> {
        let found = budget.at_most(budget.left() / 4, |part| witness([&self.0.machine, &self.0.language], part))?;
        let Some((word, ..)) = found else { return Ok(None) };
        Ok(self.0.repair(0..self.0.suspects().len(), budget)?.map(|(suspect, line)| {
            let line = if line.is_empty() { NOTHING.to_owned() } else { line };
            Answer::from_iter([(WORD, show_word(&word)), (LINE, (suspect + 1).to_string()), (MENDED, line)])
        }))
    }

    fn holds_its_answers(&self) -> bool {
        notation::Kind::of(&self.0.machine) == notation::Kind::of(&self.0.language)
    }
}
