//! The checks that only this kind of exercise needs: of its mistakes and its limit on states.

use super::reference::Reference;
use super::{Construct, Requirement};
use crate::exercise::admit::Answer;
use crate::exercise::language::read_model;
use crate::exercise::{Defect, Flaw, Place, mistake};
use crate::model::{Model, Target};
use crate::notation::Kind;
use crate::words::Budget;

impl Construct {
    /// `file` is the exercise's.
    pub fn check(&self, file: &Place) -> Vec<Flaw> {
        let Ok(reference) = self.reference() else { return Vec::new() };
        let mistakes = (0..self.mistakes.len()).flat_map(|index| self.check_mistake(reference, index));
        let limit = self.check_limit(reference).map(|defect| Flaw { place: file.clone(), defect });
        limit.into_iter().chain(mistakes).collect()
    }

    fn check_mistake(&self, reference: &Reference, index: usize) -> Vec<Flaw> {
        let text = &self.mistakes[index].answer;
        let prepared = reference.mistakes[index].as_ref().map_err(Vec::clone);
        let answer = match prepared.and_then(|_| read_model("mistakes", text, &self.context())) {
            Ok((model, document)) => Answer { text: text.text(), document, model },
            Err(errors) => return errors.into_iter().map(Flaw::from).collect(),
        };
        let grade = self.judge(reference, &answer, &Budget::new(Budget::GRADE));
        mistake::check(&self.mistakes, index, &grade).into_iter().collect()
    }

    /// Whether a deterministic answer can keep to `max_states`, which needs no model answer.
    fn check_limit(&self, reference: &Reference) -> Option<Defect> {
        let limit = self.requirements.iter().find_map(|requirement| match requirement {
            Requirement::MaxStates(limit) => Some(*limit),
            _ => None,
        })?;
        let is_dfa = self.answer == Kind::Dfa
            || (self.answer == Kind::Nfa && self.requirements.contains(&Requirement::Deterministic));
        if !is_dfa {
            return None;
        }
        let language = Model::from(reference.language.as_automaton()?.over(&reference.alphabet));
        let minimal = language.convert(Target::MinimalDfa, &Budget::new(Budget::GRADE)).ok()?;
        let minimal = minimal.as_automaton()?;
        let is_total = self.requirements.contains(&Requirement::Total);
        let needed = if is_total { minimal.states().len() } else { minimal.trim().states().len() };
        (needed > limit).then_some(Defect::TooFewStates { limit, needed })
    }
}
