//! Grades a machine: its shape, then its runs.

use super::bench::{Findings, Suite};
use super::limits::choice;
use super::subject::Subject;
use super::{Job, MachineTask, Signal, bench, enumerate, recognize};
use crate::exercise::admit::{Answer, admit};
use crate::exercise::score::Standing;
use crate::exercise::{Failure, Finding, Grade, Lapse, Resource, Scope, Verdict};
use crate::model::Model;
use crate::notation::{AutomatonProblem, Kind, Problem, TmProblem};
use crate::turing::Runner;
use crate::words::{Budget, SpelledWord};

impl MachineTask {
    pub fn grade(&self, text: &str, budget: &Budget) -> Grade {
        let suite = match self.suite() {
            Ok(suite) => suite,
            Err(errors) => return Grade::of_faulty_exercise(errors),
        };
        let answer = match admit(text, self.declared.kind.unwrap_or(Kind::Tm), &self.context(), &[]) {
            Ok(answer) => answer,
            Err(findings) => return Grade::new(Verdict::Invalid, Some(0.0), findings),
        };
        let mut grade = budget.at_most(budget.left() / 10 * 9, |part| self.judge(suite, &answer, part));
        if grade.verdict == Verdict::Wrong {
            grade.findings.extend(self.typical_mistake(suite, &answer.model, &grade, budget));
        }
        if grade.failing_input().is_some_and(|failure| failure.lapse.is_error()) {
            // Neither an enumerator nor a beaver needs a final state.
            let needs_final = !matches!(self.job, Job::Enumerate { .. } | Job::BusyBeaver(_));
            let lacks_final = [Problem::from(TmProblem::NoHalt), AutomatonProblem::NoFinal.into()];
            grade.findings.extend(answer.remarks(|remark| needs_final || !lacks_final.contains(&remark.problem)));
        }
        grade
    }

    pub(super) fn judge(&self, suite: &Suite, answer: &Answer, budget: &Budget) -> Grade {
        let invalid = |finding| Grade::new(Verdict::Invalid, Some(0.0), vec![finding]);
        let Model::Tm(tm) = &answer.model else {
            return invalid(Finding::WrongKind { found: answer.document.kind.unwrap_or(Kind::Tm), asked: Kind::Tm });
        };
        let (runner, alphabet) = (Runner::new(tm), self.alphabet().cloned().unwrap_or_default());
        let subject = self.subject(&runner, &alphabet);
        let may_guess = matches!(self.job, Job::Accept(_)) || subject.signal == Some(Signal::States);
        if let Some(conflict) = (!may_guess).then(|| choice(answer, tm)).flatten() {
            return invalid(Finding::NoSingleRun(conflict));
        }
        let Findings { mut trial, checked_up_to, is_enough } = self.try_out(&subject, suite, budget);
        let is_wrong = trial.failures.iter().any(|failure| failure.lapse.is_error());
        let is_open = !is_enough || trial.failures.iter().any(|failure| failure.lapse.is_open());
        trial.failures.retain(|failure| !(is_wrong && failure.lapse.is_open()));
        trial.failures.sort_by_key(|failure| (!failure.lapse.is_error(), failure.lapse.is_open()));

        let (mut unmet, evidence): (Vec<_>, Vec<_>) = self.limits.inspect(answer, tm).into_iter().unzip();
        unmet.extend(trial.failures.iter().filter_map(|failure| key(&failure.lapse)));
        let (verdict, standing) = match (unmet.is_empty(), is_open) {
            _ if is_wrong => (Verdict::Wrong, Standing::WrongLanguage),
            (false, true) => (Verdict::Wrong, Standing::WrongLanguage),
            // With more states or symbols any record is easy.
            (false, false) if matches!(self.job, Job::BusyBeaver(_)) => (Verdict::Wrong, Standing::WrongLanguage),
            (false, false) => (Verdict::Wrong, Standing::RequirementUnmet),
            (true, true) => (Verdict::Undecided, Standing::Undecided),
            (true, false) if matches!(trial.scope, Scope::Sample | Scope::Listing) => {
                (Verdict::Passed, Standing::Solved)
            }
            (true, false) => (Verdict::Correct, Standing::Solved),
        };
        let unchecked = (verdict == Verdict::Wrong && !is_wrong && is_open).then_some(Finding::LanguageUnchecked);
        let spelled = trial.failures.iter().flat_map(|failure| &failure.inputs);
        let missing = spelled.flat_map(SpelledWord::names).find(|name| !tm.alphabet.contains(name));
        let missing =
            missing.map(|name| Finding::MissingSymbol { symbol: name.to_owned(), alphabet: alphabet.clone() });
        let findings = unchecked.into_iter().chain(missing).chain(evidence.into_iter().map(Finding::Unmet)).collect();
        Grade {
            wrongly_accepted: trial.failures.iter().find_map(wrongly_accepted).cloned(),
            wrongly_rejected: trial.failures.iter().find_map(wrongly_rejected).cloned(),
            checked_up_to: checked_up_to.filter(|_| !is_wrong && verdict != Verdict::Correct),
            unmet,
            trial: Some(Box::new(trial)),
            standing,
            ..Grade::new(verdict, None, findings)
        }
    }

    fn try_out(&self, subject: &Subject, suite: &Suite, budget: &Budget) -> Findings {
        match &self.job {
            Job::Accept(language) | Job::Decide(language, _) => {
                let mut found = bench::try_out(subject, suite, &self.limits, budget);
                let is_long =
                    |failure: &Failure| failure.inputs.iter().any(|word| Some(word.len()) > suite.complete_to);
                for failure in
                    found.trial.failures.iter_mut().filter(|failure| failure.lapse.is_error() && is_long(failure))
                {
                    let shorter =
                        budget.at_most(4 * Budget::LIVE, |part| recognize::shorten(subject, language, failure, part));
                    if let Some(shorter) = shorter {
                        *failure = shorter;
                    }
                }
                found
            }
            Job::Compute(_) => bench::try_out(subject, suite, &self.limits, budget),
            Job::Enumerate { language, blink } => enumerate::try_out(subject, language, blink, suite, budget),
            Job::BusyBeaver(beaver) => beaver.try_out(subject, budget),
        }
    }
}

/// The requirement that a lapse goes against.
fn key(lapse: &Lapse) -> Option<&'static str> {
    match lapse {
        Lapse::Exceeds { resource: Resource::Steps, .. } => Some("max_steps"),
        Lapse::Exceeds { resource: Resource::Cells, .. } => Some("max_cells"),
        Lapse::FallsShort { resource: Resource::Steps, .. } => Some("min_steps"),
        Lapse::FallsShort { resource: Resource::Cells, .. } => Some("min_marks"),
        _ => None,
    }
}

fn wrongly_accepted(failure: &Failure) -> Option<&SpelledWord> {
    match &failure.lapse {
        Lapse::Accepts => failure.inputs.first(),
        Lapse::Lists(word) => Some(word),
        _ => None,
    }
}

fn wrongly_rejected(failure: &Failure) -> Option<&SpelledWord> {
    match &failure.lapse {
        Lapse::Rejects => failure.inputs.first(),
        Lapse::Omits(word) => Some(word),
        _ => None,
    }
}
