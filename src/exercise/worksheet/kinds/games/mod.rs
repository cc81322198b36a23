//! Proof games. The form of each answers the learner's entries with the tutor's moves.

mod families;
mod formula;
mod nerode;
mod outline;
mod pump;
mod pumping;
mod refute;
#[cfg(test)]
mod tests;

use std::sync::OnceLock;

pub use nerode::NERODE;
pub use pumping::{OGDEN, PUMPING, PUMPING_CF};

use crate::exercise::worksheet::value::Read;
use crate::exercise::worksheet::{Answer, Field, Form, Given, Input, Judgement, Marking, Section};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::{self, show_alphabet};
use crate::pumping::Language;
use crate::words::{Alphabet, Exhausted, Symbol};
use formula::Formula;

/// The language that a game is about.
#[derive(Debug)]
struct Arena {
    model: Model,
    /// The task describes it in words, as its automaton would give the game away.
    is_hidden: bool,
    /// Not before the first move: the whole course is read at every start.
    language: OnceLock<Result<Language, Exhausted>>,
}

impl Arena {
    fn read(given: Given) -> Option<Self> {
        let is_hidden = given.table.get("hidden").map_or(Some(false), |field| field.flag())?;
        match given.model("language", Some(notation::Kind::Set))? {
            Model::Transducer(_) => given.refuse("language", phrase!("game-needs-language")),
            model => Some(Self { model, is_hidden, language: OnceLock::new() }),
        }
    }

    fn language(&self) -> Result<&Language, Exhausted> {
        self.language.get_or_init(|| Language::new(&self.model)).as_ref().map_err(|&exhausted| exhausted)
    }

    fn alphabet(&self) -> &Alphabet {
        self.model.alphabet()
    }

    fn show(&self, word: &[Symbol]) -> String {
        formula::show(word, self.alphabet())
    }

    fn exhibits(&self) -> Vec<Exhibit> {
        match &self.model {
            _ if self.is_hidden => Vec::new(),
            Model::Set(set) => {
                let name = if set.written().starts_with('L') { "" } else { "L = " };
                let lines = [format!("{name}{}", set.written()), format!("Σ = {}", show_alphabet(self.alphabet()))];
                vec![Exhibit::lines(lines.into())]
            }
            model => vec![Exhibit::object(model.clone()).captioned(phrase!("game-language"))],
        }
    }

    /// The teacher's formula under `key`, which is `Some(None)` if there is none.
    fn formula(&self, given: Given, key: &'static str, variables: &[&str], brackets: bool) -> Option<Option<Formula>> {
        let Some(field) = given.table.get(key) else { return Some(None) };
        match Formula::read(&field.text()?, self.alphabet(), variables, brackets) {
            Ok(formula) => Some(Some(formula)),
            Err(reason) => given.refuse(key, reason),
        }
    }
}

/// A game as far as an answer plays it. The form and the marking are two views of it, so they cannot disagree.
#[derive(Default)]
struct Round {
    form: Form,
    marking: Marking,
}

impl Round {
    fn ask(&mut self, prompt: Phrase, field: Field) {
        self.form.sections.push(Section::Question { prompt, field });
    }

    fn show(&mut self, exhibit: Exhibit) {
        self.form.sections.push(Section::Shown(exhibit));
    }

    fn say(&mut self, sentence: Phrase) {
        self.show(Exhibit::prose(sentence));
    }

    /// For what somebody who only sees the grade has to read too.
    fn announce(&mut self, sentence: Phrase) {
        self.say(sentence.clone());
        self.marking.remarks.push(sentence);
    }

    /// Marks a move that ends the round.
    fn reject(&mut self, key: &str, judgement: Judgement) {
        if let Judgement::Wrong(reason) | Judgement::Unreadable(reason) = &judgement {
            self.say(reason.clone());
        }
        self.marking.add(key, judgement);
    }

    /// Offers two sides, each with its value, its label and its first entry, and returns the place of the one that is
    /// taken. The choice itself earns nothing, and need not be written where the entries show it.
    fn choose_side(&mut self, answer: &Answer, sides: [(&str, Phrase, &str); 2]) -> Option<usize> {
        let options = sides.iter().map(|(value, label, _)| (value.to_string(), label.clone())).collect();
        self.ask(phrase!("game-side"), Field { key: "side".into(), input: Input::Choice { options, several: false } });
        let taken: Read<usize> = match answer.line("side") {
            Some(written) => {
                sides.iter().position(|(value, ..)| value.eq_ignore_ascii_case(written)).ok_or_else(|| {
                    Judgement::Unreadable(phrase!("game-side-unknown", first = sides[0].0, second = sides[1].0))
                })
            }
            None => sides.iter().position(|(.., key)| answer.line(key).is_some()).ok_or(Judgement::Missing),
        };
        taken.map_err(|fault| self.reject("side", fault)).ok()
    }

    /// A move that is too much work must stay on the form, so that it can be changed.
    fn into_form(mut self, played: Result<(), Exhausted>) -> Form {
        if played.is_err() {
            self.say(phrase!("game-too-much-work"));
        }
        self.form
    }
}
