//! The first words inside and outside the language of any model.

use super::membership::{Membership, Silence};
use super::{DEEP_LENGTH, all_words};
use crate::model::Model;
use crate::regular::{self, FirstWords};
use crate::words::{Budget, Exhausted, SpelledWord};

impl Model {
    /// The first `count` words inside the language and outside it. A word on which the model seems to run
    /// for ever is in neither list.
    pub fn first_words(&self, count: usize, budget: &Budget) -> FirstWords {
        let model = budget.at_most(budget.left() / 2, |part| self.translated(part));
        let words = match model {
            Self::Automaton(_) | Self::Expression(_) => {
                model.to_nfa(budget).map(|nfa| regular::first_words(&nfa, count, budget))
            }
            Self::Cfg(_) | Self::Pda(_) => {
                model.to_cfg(budget).map(|cfg| crate::context_free::first_words(&cfg, count, budget))
            }
            Self::Grammar(_) | Self::Tm(_) | Self::Set(_) => by_testing(&model, count, budget),
            Self::Transducer(_) => Ok(FirstWords::default()),
        };
        words.unwrap_or_default()
    }

    /// The first `count` inputs of a Mealy or Moore machine, each with its output.
    pub fn first_outputs(&self, count: usize, budget: &Budget) -> Vec<[SpelledWord; 2]> {
        let Self::Transducer(machine) = self else { return Vec::new() };
        let with_output = |input| {
            let input = SpelledWord::new(self.alphabet(), input);
            machine.output(&input, budget).ok().map(|output| [input, output])
        };
        all_words(self.alphabet().len()).take(count).map_while(with_output).collect()
    }
}

fn by_testing(model: &Model, count: usize, budget: &Budget) -> Result<FirstWords, Exhausted> {
    let mut membership = Membership::new(model, model.alphabet(), budget)?;
    let mut first = FirstWords { complete: true, ..FirstWords::default() };
    // Members may be rare, so a grammar lists them. The words before this length are then done for that list.
    let mut unlisted = 0;
    while first.accepted.len() < count
        && unlisted <= DEEP_LENGTH
        && let Some(words) = membership.list(unlisted, budget)
    {
        first.accepted.extend(words.iter().take(count - first.accepted.len()).cloned());
        unlisted = if membership.ends_by(unlisted) { usize::MAX } else { unlisted + 1 };
    }
    for word in all_words(model.alphabet().len()) {
        let has_accepted = first.accepted.len() == count || unlisted == usize::MAX;
        if has_accepted && first.rejected.len() == count {
            break;
        }
        let answer = if word.len() > DEEP_LENGTH { Err(Silence::Costly) } else { membership.accepts(&word, budget) };
        first.complete &= answer.is_ok();
        match answer {
            Ok(true) if !has_accepted && word.len() >= unlisted => first.accepted.push(word),
            Ok(false) if first.rejected.len() < count => first.rejected.push(word),
            Err(Silence::Costly) => break,
            _ => {}
        }
    }
    Ok(first)
}
