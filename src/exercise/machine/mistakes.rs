//! Matches a wrong machine with the exercise's typical mistakes, and checks those.

use super::bench::{Case, Expected, Suite};
use super::recognize::Membership;
use super::subject::Subject;
use super::{Job, MachineTask};
use crate::exercise::admit::Answer;
use crate::exercise::language::read_model;
use crate::exercise::snippet::Snippet;
use crate::exercise::{ExerciseError, Fault, Finding, Flaw, Grade, Lapse, Verdict, mistake};
use crate::model::Model;
use crate::run::Machine;
use crate::turing::Runner;
use crate::words::{Alphabet, Budget, SpelledWord};

/// For one run. A run that needs more agrees with anything.
const RUN_UNITS: u64 = 30_000;

/// Something that can be held against a test case.
enum Candidate<'a> {
    Machine(Subject<'a>),
    Language(Membership, &'a Alphabet),
}

impl Candidate<'_> {
    fn lapse(&self, case: &Case, budget: &Budget) -> Option<Lapse> {
        budget.at_most(RUN_UNITS, |part| match self {
            Self::Machine(subject) => subject.test(case, part).lapse,
            Self::Language(language, alphabet) => {
                match language.contains(&SpelledWord::new(alphabet, case.inputs.concat()), part) {
                    Some(member) if case.expected == Expected::Member(member) => None,
                    Some(member) => Some(if member { Lapse::Accepts } else { Lapse::Rejects }),
                    None => Some(Lapse::Unsettled),
                }
            }
        })
    }
}

impl MachineTask {
    pub(super) fn typical_mistake(
        &self,
        suite: &Suite,
        answer: &Model,
        grade: &Grade,
        budget: &Budget,
    ) -> Option<Finding> {
        self.mistakes.iter().enumerate().find_map(|(index, mistake)| {
            let known = self.read_mistake(&mistake.answer).ok()?;
            let is_alike = budget.at_most(2 * Budget::LIVE, |part| self.is_alike(suite, &known, answer, grade, part));
            is_alike.then(|| Finding::Mistake { index, feedback: mistake.feedback.clone() })
        })
    }

    fn read_mistake<'a>(&self, text: &'a Snippet) -> Result<Answer<'a>, Vec<ExerciseError>> {
        let (model, document) = read_model("mistakes", text, &self.context())?;
        if !matches!(model, Model::Tm(_)) && !matches!(self.job, Job::Accept(_) | Job::Decide(..)) {
            return Err(vec![text.start().error(Fault::NotAMachine("mistakes"))]);
        }
        Ok(Answer { text: text.text(), document, model })
    }

    fn is_alike(&self, suite: &Suite, known: &Answer, answer: &Model, grade: &Grade, budget: &Budget) -> bool {
        let has_inputs = !matches!(self.job, Job::Enumerate { .. } | Job::BusyBeaver(_));
        if has_inputs && (grade.has_witness() || errors(grade).next().is_some()) {
            let agree = |one: &Candidate| self.with(answer, budget, |other| fail_alike(suite, one, other, budget));
            return self.with(&known.model, budget, agree).flatten() == Some(true);
        }
        let own = self.judge(suite, known, budget);
        own.verdict == Verdict::Wrong && own.unmet == grade.unmet && errors(&own).eq(errors(grade))
    }

    fn with<T>(&self, model: &Model, budget: &Budget, work: impl FnOnce(&Candidate) -> T) -> Option<T> {
        let alphabet = self.alphabet()?;
        Some(match model {
            Model::Tm(tm) => work(&Candidate::Machine(self.subject(&Runner::new(tm), alphabet))),
            _ => work(&Candidate::Language(Membership(Machine::new(model, budget).ok()?), alphabet)),
        })
    }

    pub fn check(&self) -> Vec<Flaw> {
        let Ok(suite) = self.suite() else { return Vec::new() };
        let flaws =
            self.mistakes.iter().enumerate().flat_map(|(index, mistake)| match self.read_mistake(&mistake.answer) {
                Ok(answer) => {
                    Vec::from_iter(mistake::check(&self.mistakes, index, &self.grade_mistake(suite, &answer)))
                }
                Err(errors) => errors.into_iter().map(Flaw::from).collect(),
            });
        flaws.collect()
    }

    fn grade_mistake(&self, suite: &Suite, answer: &Answer) -> Grade {
        let budget = Budget::new(Budget::GRADE);
        if matches!(answer.model, Model::Tm(_)) {
            return self.grade(answer.text, &budget);
        }
        let differs = |own: &Candidate| {
            suite.cases().find(|case| own.lapse(case, &budget).is_some_and(|lapse| lapse.is_error())).cloned()
        };
        let (Some(Some(case)), Some(alphabet)) = (self.with(&answer.model, &budget, differs), self.alphabet()) else {
            return Grade::new(Verdict::Passed, None, Vec::new());
        };
        let mut grade = Grade::new(Verdict::Wrong, None, Vec::new());
        let is_member = case.expected == Expected::Member(true);
        let witness = if is_member { &mut grade.wrongly_rejected } else { &mut grade.wrongly_accepted };
        *witness = Some(SpelledWord::new(alphabet, case.inputs.concat()));
        grade.findings.extend(self.typical_mistake(suite, &answer.model, &grade, &budget));
        grade
    }
}

fn errors(grade: &Grade) -> impl Iterator<Item = &Lapse> {
    grade.trial.iter().flat_map(|trial| &trial.failures).map(|failure| &failure.lapse).filter(|lapse| lapse.is_error())
}

/// Whether both go wrong on the same inputs and in the same way, as far as the budget reaches. Where
/// there is a wrong language, only the language counts.
fn fail_alike(suite: &Suite, known: &Candidate, answer: &Candidate, budget: &Budget) -> bool {
    let is_verdict = |lapse: &Option<Lapse>| matches!(lapse, Some(Lapse::Accepts | Lapse::Rejects));
    let (mut shares_verdict, mut shares_other, mut differs) = (false, false, false);
    for case in suite.cases().take_while(|_| budget.spend(1).is_ok()) {
        let (one, other) = (known.lapse(case, budget), answer.lapse(case, budget));
        if [&one, &other].contains(&&Some(Lapse::Unsettled)) {
            continue;
        }
        match (one == other, is_verdict(&one) || is_verdict(&other)) {
            (false, true) => return false,
            (false, false) if matches!(case.expected, Expected::Results(_)) => return false,
            (false, false) => differs = true,
            (true, true) => shares_verdict = true,
            (true, false) => shares_other |= one.is_some(),
        }
    }
    shares_verdict || shares_other && !differs
}
