//! Asks one model about many words, and gives each only a share of the budget.

use super::USEFUL_LENGTH;
use crate::context_free::Shape;
use crate::model::Model;
use crate::run::{Machine, Outcome};
use crate::unrestricted::Generator;
use crate::words::{Alphabet, Budget, Exhausted, Id, SpelledWord, Symbol, Word};

/// What a question costs beside the run itself.
const WORD_COST: usize = 48;
/// A run seems endless if it takes this many times the work of any that ended.
const PATIENCE: u64 = 64;

/// Why there is no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Silence {
    /// The run is far longer than all others, and the model is one that can run for ever.
    Endless,
    /// The words have become too much work.
    Costly,
}

pub struct Membership {
    machine: Machine,
    /// The model's own number of each symbol, and back.
    own: Vec<Option<Symbol>>,
    common: Vec<Symbol>,
    /// Of a grammar of type 1 or 0, until it fails to finish a length.
    generator: Option<Generator>,
    /// All words of the length that it finished last.
    listed: Option<(usize, Vec<Word>)>,
    can_run_for_ever: bool,
    /// The budget at the start.
    total: u64,
    /// The most work that an answer took.
    dearest: u64,
    endless_runs: u32,
}

impl Membership {
    /// The words are over `alphabet`, which has the model's symbols.
    pub fn new(model: &Model, alphabet: &Alphabet, budget: &Budget) -> Result<Self, Exhausted> {
        let machine = Machine::new(model, budget)?;
        Ok(Self {
            own: alphabet.iter().map(|name| model.alphabet().get(name)).collect(),
            common: model.alphabet().embed_in(&mut alphabet.clone()),
            generator: if let Machine::Unrestricted(deriver) = &machine { Some(Generator::new(deriver)) } else { None },
            listed: None,
            can_run_for_ever: matches!(model, Model::Tm(_)),
            machine,
            total: budget.left(),
            dearest: 0,
            endless_runs: 0,
        })
    }

    /// All words of this length, sorted, if the model can generate them. That also answers for them from now on.
    pub fn list(&mut self, length: usize, budget: &Budget) -> Option<&[Word]> {
        if self.listed.as_ref().is_none_or(|(listed, _)| *listed != length) {
            let generator = self.generator.as_mut()?;
            let translate = |word: &Word| word.iter().map(|symbol| self.common[symbol.index()]).collect();
            let generated = budget.at_most(self.total / 16, |part| {
                part.spend(WORD_COST)?;
                Ok::<Vec<Word>, Exhausted>(generator.of_length(length, part)?.iter().map(translate).collect())
            });
            let Ok(mut words) = generated else {
                let is_contracting = matches!(&self.machine, Machine::Unrestricted(deriver)
                    if deriver.grammar().violation(Shape::Noncontracting).is_some());
                (self.generator, self.can_run_for_ever) = (None, is_contracting && length <= USEFUL_LENGTH);
                return None;
            };
            words.sort_unstable();
            self.listed = Some((length, words));
        }
        self.listed.as_ref().map(|(_, words)| &words[..])
    }

    /// Whether it is known by now that no word is longer than `length`.
    pub fn ends_by(&self, length: usize) -> bool {
        self.generator.as_ref().is_some_and(|generator| generator.ends_by(length))
    }

    pub fn accepts(&mut self, word: &[Symbol], budget: &Budget) -> Result<bool, Silence> {
        budget.spend(WORD_COST + word.len()).map_err(|_| Silence::Costly)?;
        if let Some((_, words)) = self.listed.as_ref().filter(|(length, _)| *length == word.len()) {
            return Ok(words.binary_search_by(|listed| listed[..].cmp(word)).is_ok());
        }
        let Some(symbols) = word.iter().map(|symbol| self.own[symbol.index()]).collect() else { return Ok(false) };
        let word = SpelledWord::new(self.machine.alphabet(), symbols);
        // Each endless run halves what the next one gets, so that together they cost little more than the first.
        let patience = (self.total >> (4 + self.endless_runs.min(11))).max(self.dearest.saturating_mul(PATIENCE));
        let most = self.total / 8;
        let (allowance, before) = (if self.can_run_for_ever { patience.min(most) } else { most }, budget.left());
        let is_member = match budget.at_most(allowance, |part| self.machine.decide(&word, part)) {
            Outcome::Accepted => true,
            Outcome::Rejected(_) => false,
            Outcome::Unknown if self.can_run_for_ever && patience <= most.min(before) => {
                self.endless_runs += 1;
                return Err(Silence::Endless);
            }
            Outcome::Unknown => return Err(Silence::Costly),
        };
        self.dearest = self.dearest.max(before - budget.left());
        Ok(is_member)
    }
}
