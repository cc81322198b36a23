//! A word that is in exactly one of two languages, and which one that is.

use super::{Options, accepts, chosen, flag, generate, language, one_of, question, quoted, right_unless};
use crate::compare::{Comparison, Search, compare};
use crate::exercise::worksheet::{Answer, Form, Given, Input, Kind, Marking, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::show_word;
use crate::run::Machine;
use crate::words::{Budget, Exhausted, SpelledWord};

pub const KIND: Kind =
    Kind { name: "separate", keys: &["first", "second", "shortest"], read, generate: Some(generate::separate) };

const WORD: &str = "word";
const SIDE: &str = "in";
const WORD_WEIGHT: usize = 3;

#[derive(Debug)]
struct Separate {
    models: [Model; 2],
    shortest: bool,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let (first, second) = (language(given, "first"), language(given, "second"));
    Some(Box::new(Separate { models: [first?, second?], shortest: flag(given, "shortest")? }))
}

fn sides() -> Options {
    vec![("1".into(), phrase!("separate-first")), ("2".into(), phrase!("separate-second"))]
}

/// A word that tells the languages apart, the place of the one that has it, and whether it is known to be shortest.
pub fn witness([first, second]: [&Model; 2], budget: &Budget) -> Result<Option<(SpelledWord, usize, bool)>, Exhausted> {
    match compare(first, second, Search::default(), budget) {
        Comparison::Different { only_first, only_second, is_shortest } => {
            let found = [only_first, only_second]
                .into_iter()
                .zip(0..)
                .filter_map(|(word, side)| Some((word?, side, is_shortest)));
            Ok(found.min_by_key(|(word, ..)| word.len()))
        }
        Comparison::Equal(_) => Ok(None),
        Comparison::NoDifference { .. } => Err(Exhausted),
    }
}

/// Whether each of the two has the word.
pub fn verdicts(models: [&Model; 2], word: &SpelledWord, budget: &Budget) -> Result<[bool; 2], Exhausted> {
    let [first, second] = models.map(|model| accepts(&Machine::new(model, budget)?, word, budget));
    Ok([first?, second?])
}

impl Separate {
    fn is_needlessly_long(&self, word: &SpelledWord, budget: &Budget) -> Result<bool, Exhausted> {
        match witness(self.models.each_ref(), budget)? {
            Some((shorter, ..)) if shorter.len() < word.len() => Ok(true),
            Some((.., true)) => Ok(false),
            _ => Err(Exhausted),
        }
    }
}

impl Worksheet for Separate {
    fn directions(&self) -> Phrase {
        phrase!("words-spelling")
    }

    fn given(&self) -> Vec<Exhibit> {
        let captioned = |(model, (_, name)): (&Model, (String, Phrase))| Exhibit::object(model.clone()).captioned(name);
        self.models.iter().zip(sides()).map(captioned).collect()
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let prompt = if self.shortest { phrase!("separate-shortest-word") } else { phrase!("separate-word") };
        Ok(Form {
            sections: vec![
                question(prompt, WORD, Input::Line),
                question(phrase!("separate-side"), SIDE, one_of(sides())),
            ],
        })
    }

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        let mut marking = Marking { out_of: WORD_WEIGHT + 1, ..Marking::default() };
        let word = match answer.word(WORD, &self.models[0].alphabet().union(self.models[1].alphabet())) {
            Ok(word) => word,
            Err(fault) => {
                marking.add(WORD, fault);
                return Ok(marking);
            }
        };
        let has = verdicts(self.models.each_ref(), &word, budget)?;
        let fault = match has {
            [true, true] => Some(phrase!("separate-both", word = quoted(&word))),
            [false, false] => Some(phrase!("separate-neither", word = quoted(&word))),
            _ if self.shortest && self.is_needlessly_long(&word, budget)? => {
                Some(phrase!("separate-long", word = quoted(&word)))
            }
            _ => None,
        };
        marking.add_weighted(WORD, WORD_WEIGHT, right_unless(fault));
        if has[0] != has[1] {
            let judge =
                |side: usize| right_unless((!has[side]).then(|| phrase!("separate-other-side", word = quoted(&word))));
            marking.add(SIDE, chosen(answer, SIDE, &sides()).map_or_else(|fault| fault, judge));
        }
        Ok(marking)
    }

    fn solve(&self, budget: &Budget) -> Result<Option<Answer>, Exhausted> {
        let found = witness(self.models.each_ref(), budget)?;
        Ok(found.map(|(word, side, _)| Answer::from_iter([(WORD, show_word(&word)), (SIDE, (side + 1).to_string())])))
    }
}
