//! The goal to enumerate a language: from the empty tape on, the machine shows a word whenever it
//! is in its blink state.
//!
//! Words may come in any order and more than once, so a missing one is an error only if the list is
//! proved to be over. Otherwise the list has to keep advancing through the test words.

use rustc_hash::{FxHashMap, FxHashSet};

use super::bench::{Case, Expected, Findings, Suite};
use super::recognize::Membership;
use super::subject::Subject;
use crate::exercise::agreement::{Agreement, Tally};
use crate::exercise::language::Language;
use crate::exercise::{Failure, Lapse, Scope, Trial};
use crate::turing::Snapshot;
use crate::words::{Budget, Id, SpelledWord, Word};

const UNITS: u64 = 30_000_000;
/// The work for the list on which a wrong enumerator is measured.
const MEASURED_UNITS: u64 = 5_000_000;
/// What it costs to keep a word, beyond its symbols.
const ENTRY: usize = 50;
/// An enumerator that passes has listed at least this many of the first members.
const FIRST_MEMBERS: usize = 7;

/// What has been listed.
#[derive(Default)]
struct List {
    /// With the step of each word's first visit.
    words: FxHashMap<Word, u64>,
    steps: u64,
    error: Option<Failure>,
}

pub fn try_out(subject: &Subject, language: &Language, blink: &str, suite: &Suite, budget: &Budget) -> Findings {
    let mut found = Findings { trial: Trial { scope: Scope::Listing, ..Trial::default() }, ..Findings::default() };
    let Some(state) = subject.tm().states.get(blink) else {
        found.trial.failures.push(subject.failure(&[], None, Lapse::NoBlinkState(blink.to_owned())));
        return found;
    };
    let Some(membership) = Membership::new(language, budget) else { return found };
    let mut list = List::default();
    let run = budget.at_most(UNITS, |part| {
        let visit = |step, at: &Snapshot| list.visit(subject, &membership, step, at, part);
        subject.runner.watch(&[Word::new()], state, UNITS, part, visit)
    });
    list.steps = run.as_ref().map_or(list.steps, |run| run.steps);
    found.trial.tested = list.words.len();
    found.trial.longest = list.words.keys().map(Vec::len).max().unwrap_or(0);
    if let Some(error) = list.error.take() {
        found.trial.failures.push(error);
        return found;
    }
    let members = suite.cases().filter(|case| case.expected == Expected::Member(true)).flat_map(|case| &case.inputs);
    let listed_at: Vec<u64> = members.clone().map_while(|word| list.words.get(word).copied()).collect();
    (found.checked_up_to, found.is_enough) = (suite.complete_to, suite.complete_to.is_some());
    let Some(missing) = members.clone().nth(listed_at.len()) else { return found };
    found.checked_up_to = suite.complete_to.min(missing.len().checked_sub(1));
    let word = SpelledWord::new(subject.alphabet, missing.clone());
    if run.as_ref().is_some_and(|run| run.verdict().is_some()) {
        found.trial.failures.push(subject.failure(&[], run.as_ref(), Lapse::Omits(word)));
    } else if !list.is_on_its_way(missing, &listed_at, suite, found.trial.longest) {
        found
            .trial
            .failures
            .push(Failure { step: list.steps, ..subject.failure(&[], None, Lapse::NotYetListed(word)) });
    }
    found
}

/// How far the list agrees with the language on `cases`, where a listed word counts as accepted. `None` for a guess.
pub fn agreement(subject: &Subject, blink: &str, cases: &[Case], budget: &Budget) -> Option<f64> {
    let state = subject.tm().states.get(blink)?;
    // What is no word at all is `None`.
    let mut listed = FxHashSet::default();
    budget.at_most(MEASURED_UNITS, |part| {
        subject.runner.watch(&[Word::new()], state, MEASURED_UNITS, part, |_, at| {
            let word = shown_word(subject, at).map(|word| word.symbols);
            let size = word.as_ref().map_or(0, Vec::len);
            listed.insert(word);
            part.spend(ENTRY + size).is_ok()
        })
    });
    let longest = cases.last()?.inputs.first()?.len();
    let judged = cases.iter().filter_map(|case| {
        let word = case.inputs.first()?;
        Some((word.len(), case.expected == Expected::Member(true), listed.contains(&Some(word.clone()))))
    });
    let foreign = listed.iter().filter_map(|word| match word {
        Some(word) => word.iter().any(|symbol| symbol.index() >= subject.alphabet.len()).then_some(word.len()),
        None => Some(0),
    });
    let foreign = foreign.filter(|&length| length <= longest).map(|length| (length, false, true));
    let (mut agreement, mut tally) = (Agreement::default(), Tally::default());
    for (length, is_member, is_listed) in judged.chain(foreign) {
        agreement.add(length, is_member, is_listed, 1.0);
        tally.add(length, is_member == is_listed, 1.0);
    }
    // To list all words takes work, unlike accepting them, and then there is nothing to leave out.
    if cases.iter().all(|case| case.expected == Expected::Member(true)) { tally.share() } else { agreement.share() }
}

impl List {
    /// Whether to go on.
    fn visit(&mut self, subject: &Subject, language: &Membership, step: u64, at: &Snapshot, budget: &Budget) -> bool {
        self.steps = step;
        let lapse = match shown_word(subject, at) {
            Some(word) if budget.spend(ENTRY + word.len()).is_err() => return false,
            Some(word) if self.words.contains_key(&word.symbols) => return true,
            Some(word) if word.first_foreign(subject.alphabet).is_some() => Lapse::Lists(word),
            Some(word) if language.contains(&word, budget) == Some(false) => Lapse::Lists(word),
            Some(word) => {
                self.words.insert(word.symbols, step);
                return true;
            }
            None => Lapse::ListsNoWord(subject.shown(at)),
        };
        self.error = Some(Failure { step, ..subject.failure(&[], None, lapse) });
        false
    }

    /// Whether it is only for lack of time that `missing` is not listed. The members before it came
    /// at the steps `listed_at`.
    fn is_on_its_way(&self, missing: &Word, listed_at: &[u64], suite: &Suite, longest: usize) -> bool {
        let is_recent = |step: Option<&u64>, share: u64| step.is_some_and(|&step| step >= self.steps / share);
        let is_advancing = is_recent(listed_at.iter().max(), 64);
        // Long test words are far apart, so there the list may be busy with the words between them.
        let is_ahead = Some(missing.len()) > suite.complete_to && longest <= 2 * missing.len();
        listed_at.len() >= FIRST_MEMBERS && is_recent(self.words.values().max(), 16) && (is_advancing || is_ahead)
    }
}

/// The first word on tape 1, numbered as the exercise's alphabet. `None` if it has to follow a blank
/// at the left end and does not.
fn shown_word(subject: &Subject, at: &Snapshot) -> Option<SpelledWord> {
    let (tape, blank) = (&at.tapes[0], subject.tm().blank);
    let start = if subject.is_anchored() { (tape.get(0) == blank).then_some(1)? } else { tape.start() };
    Some(subject.cells(tape, (start..).take_while(|&cell| tape.get(cell) != blank)).over(subject.alphabet))
}
