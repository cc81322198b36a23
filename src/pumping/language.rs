//! A language as the games see it: a membership test, and what is evident about it.

use super::Lemma;
use crate::compare::{all_words, long_words};
use crate::context_free::Parser;
use crate::model::Model;
use crate::regular::{Dfa, minimal_dfa};
use crate::run::{Machine, Outcome};
use crate::words::{Alphabet, Budget, Exhausted, Id, SpelledWord, State, Symbol, Word};

/// For each attempt to find an automaton or a grammar. It is fixed, so that the tutor's moves never depend on the caller.
const INSIGHT: u64 = 2_000_000;
/// For drawing long words, fixed for the same reason.
const DRAWING: u64 = 600_000;

#[derive(Debug)]
pub struct Language {
    model: Model,
    machine: Machine,
    dfa: Option<Dfa>,
    parser: Option<Parser>,
}

impl Language {
    pub fn new(model: &Model) -> Result<Self, Exhausted> {
        let evident = Some(model.translated(&Budget::new(INSIGHT))).filter(|it| it.alphabet() == model.alphabet());
        let evident = evident.filter(|it| it.is_regular_kind() || matches!(it, Model::Cfg(_) | Model::Pda(_)));
        let budget = Budget::new(INSIGHT);
        let dfa = evident.as_ref().and_then(|it| minimal_dfa(&it.to_nfa(&budget).ok()?, &budget).ok());
        let cfg = evident.filter(|_| dfa.is_none()).and_then(|it| it.to_cfg(&Budget::new(INSIGHT)).ok());
        let machine = Machine::new(model, &Budget::new(INSIGHT))?;
        Ok(Self { model: model.clone(), machine, dfa, parser: cfg.map(|cfg| Parser::new(&cfg)) })
    }

    pub fn alphabet(&self) -> &Alphabet {
        self.model.alphabet()
    }

    /// The minimal one.
    pub fn dfa(&self) -> Option<&Dfa> {
        self.dfa.as_ref()
    }

    pub(super) fn parser(&self) -> Option<&Parser> {
        self.parser.as_ref()
    }

    pub fn is_evidently_regular(&self) -> bool {
        self.dfa.is_some() || self.model.is_regular_kind()
    }

    /// Whether the language evidently belongs to the class for which the lemma holds.
    pub fn obeys(&self, lemma: Lemma) -> bool {
        let is_context_free = self.parser.is_some() || matches!(self.model, Model::Pda(_));
        self.is_evidently_regular() || (lemma.has_two_parts() && is_context_free)
    }

    /// An n from which on a run has to repeat a state within every legal stretch.
    pub fn proved_number(&self, lemma: Lemma) -> Option<usize> {
        self.dfa.as_ref().map(|dfa| dfa.len() + usize::from(lemma == Lemma::Short))
    }

    pub fn contains(&self, word: &[Symbol], budget: &Budget) -> Result<bool, Exhausted> {
        budget.spend(1 + word.len())?;
        if let Some(dfa) = &self.dfa {
            return Ok(dfa.is_final(after(dfa, Dfa::START, word)));
        }
        match self.machine.decide(&SpelledWord::new(self.alphabet(), word.to_vec()), budget) {
            Outcome::Accepted => Ok(true),
            Outcome::Rejected(_) => Ok(false),
            Outcome::Unknown => Err(Exhausted),
        }
    }

    /// All words up to the length that is returned, which is the greatest that keeps them to `count`.
    pub(super) fn short_words(&self, count: usize) -> (Vec<Word>, usize) {
        const LONGEST: usize = 60;
        let words = all_words(self.alphabet().len()).take_while(|word| word.len() <= LONGEST);
        let mut words: Vec<Word> = words.take(count + 1).collect();
        let up_to = words.get(count).map_or(LONGEST, |beyond| beyond.len().saturating_sub(1));
        words.retain(|word| word.len() <= up_to);
        (words, up_to)
    }

    /// Members and near misses, shortest first.
    pub(super) fn long_words(&self, least: usize, most: usize, budget: &Budget) -> Result<Vec<Word>, Exhausted> {
        let own = Budget::new(DRAWING);
        let words = long_words(&[&self.model], self.alphabet(), &[], least..=most, &own);
        budget.spend((DRAWING - own.left()) as usize).map(|()| words)
    }
}

pub(super) fn after(dfa: &Dfa, from: State, word: &[Symbol]) -> State {
    word.iter().fold(from, |state, symbol| dfa.row(state)[symbol.index()])
}
