//! Grades an answer: its language against the reference, then its shape.
//!
//! An answer stands for the set of words that it accepts under its own `alphabet:` line, just as in
//! a run. So no such line can hide a word of the exercise, or a word with foreign symbols.

use super::reference::Reference;
use super::{Construct, Requirement};
use crate::compare::{Comparison, Search, compare, diagnose};
use crate::exercise::admit::{Answer, admit};
use crate::exercise::score::Standing;
use crate::exercise::{Chain, Finding, Grade, Verdict};
use crate::model::Model;
use crate::notation::{AutomatonProblem, Diagnostic, Problem};
use crate::run::Machine;
use crate::words::{Alphabet, Budget, SpelledWord};

impl Construct {
    pub fn grade(&self, text: &str, budget: &Budget) -> Grade {
        let reference = match self.reference() {
            Ok(reference) => reference,
            Err(errors) => return Grade::of_faulty_exercise(errors),
        };
        match admit(text, self.answer, &self.context(), &self.allowed) {
            Ok(answer) => self.judge(reference, &answer, budget),
            Err(findings) => Grade::new(Verdict::Invalid, Some(0.0), findings),
        }
    }

    pub(super) fn judge(&self, reference: &Reference, answer: &Answer, budget: &Budget) -> Grade {
        let Reference { alphabet, language, .. } = reference;
        let inspection = budget.at_most(budget.left() / 2, |part| self.inspect(answer, alphabet, part));
        let mut grade = Grade { unmet: inspection.unmet, ..Grade::new(Verdict::Undecided, None, Vec::new()) };
        // A search without an end takes all that it is given, and the evidence needs some too.
        let search = Search { max_length: None, both_directions: true };
        let mut comparison =
            budget.at_most(budget.left() / 4 * 3, |part| compare(language, &answer.model, search, part));
        if let Comparison::NoDifference { up_to: Some(_), .. } = comparison
            && let Some(solution) = self.proved_solution(reference)
            && let proof @ Comparison::Equal(_) = compare(solution, &answer.model, Search::PROOF, budget)
        {
            comparison = proof;
        }
        let mut open_word = None;
        let by_language = match comparison {
            Comparison::Equal(method) => {
                grade.method = Some(method);
                Verdict::Correct
            }
            Comparison::Different { only_first: Some(input), .. } if self.asks_for_outputs() => {
                open_word = self.wrong_output(&answer.model, input, budget);
                Verdict::Wrong
            }
            Comparison::Different { only_first, only_second, .. } => {
                grade.wrongly_rejected = only_first.map(|word| word.over(alphabet));
                grade.wrongly_accepted = only_second.map(|word| word.over(alphabet));
                Verdict::Wrong
            }
            Comparison::NoDifference { up_to, is_evidence, unsettled } => {
                open_word = unsettled.map(|open| Finding::Unsettled { word: open.word, by_reference: open.side == 0 });
                grade.checked_up_to = up_to;
                if is_evidence { Verdict::Passed } else { Verdict::Undecided }
            }
        };
        let (verdict, standing) = match by_language {
            Verdict::Wrong => (Verdict::Wrong, Standing::WrongLanguage),
            Verdict::Correct | Verdict::Passed if !grade.unmet.is_empty() => {
                (Verdict::Wrong, Standing::RequirementUnmet)
            }
            Verdict::Correct | Verdict::Passed if !inspection.is_open => (by_language, Standing::Solved),
            Verdict::Undecided if !grade.unmet.is_empty() => (Verdict::Wrong, Standing::WrongLanguage),
            _ => (Verdict::Undecided, Standing::Undecided),
        };
        let mut findings = alphabet_findings(&grade, answer.model.alphabet(), alphabet);
        if verdict == Verdict::Wrong && by_language == Verdict::Undecided {
            findings.push(Finding::LanguageUnchecked);
        } else if verdict == Verdict::Wrong {
            findings
                .extend(grade.wrongly_accepted.iter().filter_map(|word| accepting_chain(&answer.model, word, budget)));
            findings.extend(grade.has_witness().then(|| self.other_reading(language, answer, budget)).flatten());
            findings.extend(self.typical_mistake(reference, &answer.model, &grade, budget));
            findings.extend(diagnoses(reference, &answer.model, &grade, budget));
        }
        findings.extend(open_word);
        findings.extend(inspection.findings);
        if standing == Standing::WrongLanguage {
            findings.extend(remarks(answer, &grade));
        }
        Grade { verdict, standing, findings, ..grade }
    }

    fn typical_mistake(
        &self,
        reference: &Reference,
        answer: &Model,
        grade: &Grade,
        budget: &Budget,
    ) -> Option<Finding> {
        self.mistakes.iter().zip(&reference.mistakes).enumerate().find_map(|(index, (mistake, known))| {
            let known = known.as_ref().ok().filter(|known| grade.has_witness() || known.unmet == grade.unmet)?;
            let compared =
                budget.at_most(Budget::LIVE, |part| compare(&known.language, answer, Search::default(), part));
            matches!(compared, Comparison::Equal(_) | Comparison::NoDifference { is_evidence: true, .. })
                .then(|| Finding::Mistake { index, feedback: mistake.feedback.clone() })
        })
    }
}

fn diagnoses(reference: &Reference, answer: &Model, grade: &Grade, budget: &Budget) -> Vec<Finding> {
    if !grade.has_witness() {
        return Vec::new();
    }
    let witnesses = [grade.wrongly_rejected.as_ref(), grade.wrongly_accepted.as_ref()];
    let found = budget
        .at_most(Budget::LIVE, |part| diagnose(&reference.language, answer, &reference.alphabet, witnesses, part));
    found.into_iter().map(Finding::Diagnosis).collect()
}

/// How a grammar or a PDA arrives at a word. A finite automaton's run needs no such help.
fn accepting_chain(model: &Model, word: &SpelledWord, budget: &Budget) -> Option<Finding> {
    if matches!(model, Model::Automaton(_) | Model::Expression(_) | Model::Set(_)) {
        return None;
    }
    budget.at_most(Budget::LIVE, |part| {
        let (machine, word) = (Machine::new(model, part).ok()?, word.over(model.alphabet()));
        let steps = machine.computation(&word.symbols, part).ok()?;
        let accepts = machine.is_accepting(&word.symbols, &steps.last()?.to);
        accepts.then(|| Finding::Accepts(Chain::new(&machine, &word, &steps)))
    })
}

/// Says so if a witness comes from a difference between the answer's alphabet and the exercise's.
fn alphabet_findings(grade: &Grade, own: &Alphabet, alphabet: &Alphabet) -> Vec<Finding> {
    let outside = |word: &Option<SpelledWord>, alphabet: &Alphabet| {
        word.as_ref()?.names().find(|name| !alphabet.contains(name)).map(str::to_owned)
    };
    let foreign = outside(&grade.wrongly_accepted, alphabet);
    let foreign = foreign.map(|symbol| Finding::ForeignSymbol { symbol, alphabet: alphabet.clone() });
    let missing = outside(&grade.wrongly_rejected, own);
    let missing = missing.map(|symbol| Finding::MissingSymbol { symbol, alphabet: alphabet.clone() });
    foreign.into_iter().chain(missing).collect()
}

/// Those that the grade does not repeat.
fn remarks(answer: &Answer, grade: &Grade) -> Vec<Finding> {
    let is_repeated = |diagnostic: &Diagnostic| {
        matches!(diagnostic.problem, Problem::Automaton(AutomatonProblem::MissingMoves { .. }))
            && grade.unmet.contains(&Requirement::Total.key())
    };
    answer.remarks(|remark| !is_repeated(remark))
}
