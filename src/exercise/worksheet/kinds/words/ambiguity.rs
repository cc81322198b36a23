//! Shows a grammar to be ambiguous, by a word and two leftmost derivations of it.

use std::sync::Arc;

use super::chain::{self, Relation};
use super::derivation::{Derives, forms};
use super::{LONGEST_WORD, generate, question, quoted};
use crate::context_free::{Ambiguity, Cfg, Side, shortest_ambiguous};
use crate::exercise::worksheet::{Answer, Form, Given, Input, Judgement, Kind, Marking, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::show_word;
use crate::run::{Configuration, Machine};
use crate::words::{Budget, Exhausted, SpelledWord, Symbol};

pub const KIND: Kind = Kind { name: "ambiguity", keys: &["grammar"], read, generate: Some(generate::ambiguity) };

const WORD: &str = "word";
const DERIVATIONS: [&str; 2] = ["first", "second"];
/// Of the worked solution's word.
const LONGEST_SOUGHT: usize = 20;

#[derive(Debug)]
struct Ambiguous {
    cfg: Arc<Cfg>,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    Some(Box::new(Ambiguous { cfg: given.cfg("grammar")? }))
}

/// A second leftmost derivation has to leave the first one somewhere.
fn has_another(
    machine: &Machine,
    word: &[Symbol],
    forms: &[Configuration],
    budget: &Budget,
) -> Result<bool, Exhausted> {
    for (from, taken) in forms.iter().zip(forms.iter().skip(1)) {
        for other in machine.successors(word, from) {
            if other.to != *taken && machine.can_accept(word, &other.to, budget)? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

impl Ambiguous {
    fn derives<'a>(&self, word: &'a SpelledWord, budget: &Budget) -> Result<Derives<'a>, Exhausted> {
        Derives::new(&Model::Cfg(self.cfg.clone()), word, Some(Side::Leftmost), budget)
    }
}

impl Worksheet for Ambiguous {
    fn directions(&self) -> Phrase {
        phrase!("derivation-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::object(Model::Cfg(self.cfg.clone()))]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let sections = vec![
            question(phrase!("ambiguity-word"), WORD, Input::Line),
            question(phrase!("ambiguity-first"), DERIVATIONS[0], forms()),
            question(phrase!("ambiguity-second"), DERIVATIONS[1], forms()),
        ];
        Ok(Form { sections })
    }

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        let mut marking = Marking::default();
        let only = |judgement| {
            let mut marking = Marking::default();
            marking.add(WORD, judgement);
            Ok(marking)
        };
        let word = match answer.word(WORD, self.cfg.alphabet()) {
            Ok(word) if word.len() <= LONGEST_WORD => word,
            Ok(_) => return only(Judgement::Unreadable(phrase!("words-too-long", limit = LONGEST_WORD))),
            Err(fault) => return only(fault),
        };
        let derives = self.derives(&word, budget)?;
        let Some(worked) = derives.worked(budget)? else {
            return only(Judgement::Wrong(phrase!("ambiguity-underivable", word = quoted(&word))));
        };
        if !has_another(&derives.machine, &word.symbols, &worked, budget)? {
            return only(Judgement::Wrong(phrase!("ambiguity-one-tree", word = quoted(&word))));
        }
        let steps = worked.len() - 1;
        marking.add_weighted(WORD, chain::weight(steps), Judgement::Right);
        let first = chain::mark(&derives, answer, DERIVATIONS[0], steps, budget)?;
        let mut second = chain::mark(&derives, answer, DERIVATIONS[1], steps, budget)?;
        let [one, other] = DERIVATIONS.map(|key| -> Vec<_> {
            let links = chain::links::<Derives>(answer, key).into_iter().take(chain::MOST_LINKS);
            links.map(|link| derives.read(link)).collect()
        });
        let differences = one.iter().zip(&other).filter(|(one, other)| one != other).count();
        let are_sound = first.is_solved() && second.is_solved();
        if !one.is_empty() && one == other {
            second.marks.clear();
            second.add_weighted(DERIVATIONS[1], chain::weight(steps), Judgement::Wrong(phrase!("ambiguity-same")));
        } else if !are_sound && one.len() == other.len() && differences == 1 {
            // A copy with a slip in it is still a copy.
            second.marks.iter_mut().filter(|mark| mark.judgement.earns_credit()).for_each(|mark| mark.weight = 0);
        }
        marking.out_of = if are_sound { 0 } else { 3 * chain::weight(steps) };
        marking.marks.extend(first.marks.into_iter().chain(second.marks));
        Ok(marking)
    }

    fn solve(&self, budget: &Budget) -> Result<Option<Answer>, Exhausted> {
        let Ambiguity::Found(word, trees) = shortest_ambiguous(&self.cfg, LONGEST_SOUGHT, budget)? else {
            return Ok(None);
        };
        let word = SpelledWord::new(self.cfg.alphabet(), word);
        let derives = self.derives(&word, budget)?;
        let written =
            trees.map(|tree| derives.written(derives.machine.derivation(&tree).into_iter().map(|step| step.to)));
        Ok(Some([(WORD, show_word(&word))].into_iter().chain(DERIVATIONS.into_iter().zip(written)).collect()))
    }
}
