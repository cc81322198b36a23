//! The exercise's own objects (its language and its typical mistakes), made ready for comparison.

use super::Construct;
use super::admit::Answer;
use crate::compare::{Comparison, Search, compare};
use crate::exercise::fields::MAX_ERRORS;
use crate::exercise::snippet::Snippet;
use crate::exercise::{ExerciseError, Fault};
use crate::model::Model;
use crate::notation::{self, Context, Diagnostic, Document, Problem};
use crate::regular::{self, Automaton};
use crate::words::{Alphabet, Budget, Exhausted, Names};

/// A minimal DFA of up to this size stands in even for a smaller NFA.
const SMALL_DFA: usize = 64;

/// Tries the provers, and only the shortest words.
pub const PROOF_ONLY: Search = Search { max_length: Some(8), both_directions: false };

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
    pub(super) fn parsed(&self) -> Result<&Model, &[ExerciseError]> {
        self.parsed.get_or_init(|| self.parse_language()).as_ref().map_err(Vec::as_slice)
    }

    pub(super) fn reference(&self) -> Result<&Reference, &[ExerciseError]> {
        self.prepared.get_or_init(|| self.prepare()).as_ref().map_err(Vec::as_slice)
    }

    /// The model answer, if it is proved to have the reference's language. Learners' answers tend to
    /// resemble it, so some proofs are found only by way of it.
    pub(super) fn proved_solution(&self, reference: &Reference) -> Option<&Model> {
        let prove = || {
            let (solution, _) = read_model("solution", self.solution.as_ref()?, &self.context()).ok()?;
            let compared = compare(&reference.language, &solution, PROOF_ONLY, &Budget::new(Budget::GRADE));
            matches!(compared, Comparison::Equal(_)).then_some(solution)
        };
        self.proved_solution.get_or_init(prove).as_ref()
    }

    fn parse_language(&self) -> Result<Model, Vec<ExerciseError>> {
        let (alphabet, syntax) = (self.alphabet.clone(), self.syntax);
        let context = Context { kind: Some(self.language_kind), alphabet, syntax, judged: true };
        let (model, document) = read_model("language", &self.language, &context)?;
        // A mere warning elsewhere, but here it would make every verdict wrong.
        let is_foreign = |diagnostic: &&Diagnostic| matches!(diagnostic.problem, Problem::ForeignSymbol { .. });
        if let Some(diagnostic) = document.diagnostics.iter().find(is_foreign).cloned() {
            let place = self.language.place(diagnostic.span.start);
            return Err(vec![place.error(Fault::Notation { key: "language", diagnostic, assumed: None })]);
        }
        let foreign = self.alphabet.as_ref().and_then(|own| model.alphabet().iter().find(|name| !own.contains(name)));
        match foreign.map(|symbol| Fault::ForeignSymbol { key: "language", symbol: symbol.to_owned() }) {
            Some(fault) => Err(vec![self.language.start().error(fault)]),
            None => Ok(model),
        }
    }

    fn prepare(&self) -> Result<Reference, Vec<ExerciseError>> {
        let parsed = self.parsed().map_err(<[_]>::to_vec)?;
        let alphabet = self.alphabet.as_ref().unwrap_or(parsed.alphabet()).clone();
        let too_large = |_| vec![self.language.start().error(Fault::TooLarge("language"))];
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

/// Reads the notation under `key`, with its errors placed in the exercise's file.
pub fn read_model(
    key: &'static str,
    text: &Snippet,
    context: &Context,
) -> Result<(Model, Document), Vec<ExerciseError>> {
    let document = notation::read(text.text(), context);
    if let Some(model) = document.model() {
        return Ok((model.clone(), document));
    }
    let assumed = context.kind.filter(|_| notation::declared_kind(text.text()).is_none());
    let errors = document.errors().take(MAX_ERRORS).enumerate().map(|(index, diagnostic)| {
        let fault = Fault::Notation { key, diagnostic: diagnostic.clone(), assumed: assumed.filter(|_| index == 0) };
        text.place(diagnostic.span.start).error(fault)
    });
    Err(errors.collect())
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
