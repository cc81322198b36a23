//! The exercise's own objects (its language and its typical mistakes), made ready for comparison.

use super::Construct;
use crate::compare::{Comparison, Search, compare};
use crate::exercise::admit::Answer;
use crate::exercise::language::read_model;
use crate::exercise::snippet::Snippet;
use crate::exercise::{ExerciseError, Fault};
use crate::model::Model;
use crate::regular::{self, Automaton};
use crate::words::{Alphabet, Budget, Exhausted, Names};

/// A minimal DFA of up to this size stands in even for a smaller NFA.
const SMALL_DFA: usize = 64;

#[derive(Debug)]
pub struct Reference {
    pub alphabet: Alphabet,
    pub language: Model,
    /// By the mistake's index. A faulty one is for `check` to report; grading does without it.
    pub mistakes: Vec<Result<KnownMistake, Vec<ExerciseError>>>,
}

#[derive(Debug)]
pub struct KnownMistake {
    pub language: Model,
    /// Tells apart the mistakes that have the right language.
    pub unmet: Vec<&'static str>,
}

impl Construct {
    pub(super) fn reference(&self) -> Result<&Reference, &[ExerciseError]> {
        self.prepared.get_or_init(|| self.prepare()).as_ref().map_err(Vec::as_slice)
    }

    /// The model answer, if it is proved to have the reference's language. Learners' answers tend to
    /// resemble it, so some proofs are found only by way of it.
    pub(super) fn proved_solution(&self, reference: &Reference) -> Option<&Model> {
        let prove = || {
            let (solution, _) = read_model("solution", self.solution.as_ref()?, &self.context()).ok()?;
            let compared = compare(&reference.language, &solution, Search::PROOF, &Budget::new(Budget::GRADE));
            matches!(compared, Comparison::Equal(_)).then_some(solution)
        };
        self.proved_solution.get_or_init(prove).as_ref()
    }

    fn prepare(&self) -> Result<Reference, Vec<ExerciseError>> {
        let parsed = self.language.model().map_err(<[_]>::to_vec)?;
        if self.asks_for_outputs() != matches!(parsed, Model::Transducer(_)) {
            return Err(self.language.error(|_| Fault::FunctionAndLanguage));
        }
        let alphabet = self.language.alphabet().unwrap_or(parsed.alphabet()).clone();
        let too_large = |_| self.language.error(Fault::TooLarge);
        let language = compact(parsed, &Budget::new(Budget::GRADE)).map_err(too_large)?;
        let budget = Budget::new(Budget::GRADE);
        let mistakes = self.mistakes.iter().map(|mistake| self.prepare_mistake(&mistake.answer, &alphabet, &budget));
        Ok(Reference { mistakes: mistakes.collect(), alphabet, language })
    }

    fn prepare_mistake(
        &self,
        text: &Snippet,
        alphabet: &Alphabet,
        budget: &Budget,
    ) -> Result<KnownMistake, Vec<ExerciseError>> {
        let (model, document) = read_model("mistakes", text, &self.context())?;
        let language = compact(&model, budget).map_err(|_| vec![text.start().error(Fault::TooLarge("mistakes"))])?;
        let answer = Answer { text: text.text(), document, model };
        Ok(KnownMistake { language, unmet: self.inspect(&answer, alphabet, budget).unmet })
    }
}

/// The same language in the form that is cheapest to compare with many answers.
fn compact(model: &Model, budget: &Budget) -> Result<Model, Exhausted> {
    let model = &budget.at_most(budget.left() / 4, |part| model.translated(part));
    if !matches!(model, Model::Automaton(_) | Model::Expression(_)) {
        return Ok(model.clone());
    }
    let (alphabet, nfa) = (model.alphabet(), model.to_nfa(budget)?);
    Ok(Model::from(match budget.at_most(Budget::LIVE, |part| regular::minimal_dfa(&nfa, part)) {
        Ok(dfa) if dfa.len() <= nfa.len().max(SMALL_DFA) => {
            Automaton::from_dfa(&dfa, alphabet, Names::numbered("q", dfa.len()))
        }
        _ => Automaton::from_nfa(&nfa, alphabet, Names::numbered("q", nfa.len())),
    }))
}
