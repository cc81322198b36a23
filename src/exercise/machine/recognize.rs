//! The goals to accept and to decide a language.

use super::bench::{Case, Expected, Suite};
use super::inputs::short_words;
use super::subject::Subject;
use crate::compare::{long_words, shrink};
use crate::exercise::language::Language;
use crate::exercise::{ExerciseError, Failure, Fault, Lapse};
use crate::run::{Machine, Outcome};
use crate::turing::{Convention, Ending, Run};
use crate::words::{Budget, Id, SpelledWord, Symbol, Word};

/// The length at which the short test words end, if their number allows.
const SHORT: usize = 40;

/// How a decider answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signal {
    /// By a final state, or by any other stop.
    States,
    /// By the result Y or N.
    Tape,
}

impl Signal {
    pub(super) const ALL: [Self; 2] = [Self::States, Self::Tape];

    pub fn name(self) -> &'static str {
        match self {
            Self::States => "states",
            Self::Tape => "tape",
        }
    }

    pub(super) fn usual(convention: Convention) -> Self {
        if convention == Convention::ErkPriese { Self::Tape } else { Self::States }
    }
}

pub fn reply(member: bool) -> SpelledWord {
    SpelledWord::new(&[if member { "Y" } else { "N" }].into_iter().collect(), vec![Symbol::new(0)])
}

/// Tells the words of a language from the others.
pub struct Membership(pub Machine);

impl Membership {
    pub fn new(language: &Language, budget: &Budget) -> Option<Self> {
        Machine::new(language.model().ok()?, budget).ok().map(Self)
    }

    /// No single word gets the whole budget, since a reference may be a machine that runs on.
    pub fn contains(&self, word: &SpelledWord, budget: &Budget) -> Option<bool> {
        match budget.at_most(Budget::LIVE, |part| self.0.decide(&word.over(self.0.alphabet()), part)) {
            Outcome::Accepted => Some(true),
            Outcome::Rejected(_) => Some(false),
            Outcome::Unknown => None,
        }
    }
}

pub fn suite(language: &Language, budget: &Budget) -> Result<Suite, Vec<ExerciseError>> {
    let model = language.model().map_err(<[_]>::to_vec)?;
    let alphabet = language.alphabet().unwrap_or(model.alphabet());
    let membership = Membership::new(language, budget).ok_or_else(|| language.error(Fault::TooLarge))?;
    let case = |word: Word, budget: &Budget| {
        let word = SpelledWord::new(alphabet, word);
        let member = membership.contains(&word, budget)?;
        Some(Case { inputs: vec![word.symbols], expected: Expected::Member(member) })
    };
    let (words, longest) = short_words(alphabet.len(), SHORT);
    let mut suite = Suite { complete_to: Some(longest), is_whole: alphabet.is_empty(), ..Suite::default() };
    budget.at_most(budget.left() / 2, |part| {
        for word in words {
            let length = word.len();
            match case(word, part) {
                Some(case) => suite.short.push(case),
                None => suite.omit(length),
            }
        }
    });
    if suite.short.is_empty() {
        return Err(language.error(Fault::NothingToTest));
    }
    if !suite.is_whole {
        let members = suite.short.iter().filter(|case| case.expected == Expected::Member(true));
        let members: Vec<Word> = members.flat_map(|case| case.inputs.clone()).collect();
        let lengths = suite.short.last().map_or(0, |case| case.inputs[0].len()) + 1..=crate::compare::LONG_LENGTH;
        let words = budget.at_most(2 * Budget::LIVE, |part| long_words(&[model], alphabet, &members, lengths, part));
        suite.long = words.into_iter().filter_map(|word| case(word, budget)).collect();
    }
    Ok(suite)
}

/// What is wrong with a run that has ended or is proved endless.
pub fn lapse(subject: &Subject, member: bool, run: Option<&Run>) -> Option<Lapse> {
    let accepted = run.filter(|run| run.verdict() == Some(true));
    match (accepted, subject.signal) {
        (Some(run), Some(Signal::Tape)) => {
            let (actual, expected) = (subject.result(&run.last), subject.holding(&[reply(member)]));
            if actual == subject.holding(&[reply(!member)]) {
                return Some(if member { Lapse::Rejects } else { Lapse::Accepts });
            }
            (actual != expected).then_some(Lapse::WrongTape { expected, actual })
        }
        (Some(_), _) => (!member).then_some(Lapse::Accepts),
        (None, _) if member => Some(Lapse::Rejects),
        (None, Some(_)) if run.is_some_and(|run| matches!(run.ending, Ending::Endless(_))) => Some(Lapse::NeverHalts),
        (None, Some(Signal::Tape)) => Some(Lapse::NoResult),
        (None, _) => None,
    }
}

/// The same error on a word that is as short as dropping symbols makes it.
pub fn shorten(subject: &Subject, language: &Language, failure: &Failure, budget: &Budget) -> Option<Failure> {
    let membership = Membership::new(language, budget)?;
    let retry = |word: &[Symbol], budget: &Budget| {
        let member = membership.contains(&SpelledWord::new(subject.alphabet, word.to_vec()), budget)?;
        let case = Case { inputs: vec![word.to_vec()], expected: Expected::Member(member) };
        let test = budget.at_most(Budget::LIVE, |part| subject.test(&case, part));
        let lapse = test.lapse.filter(|lapse| *lapse == failure.lapse)?;
        Some(subject.failure(&case.inputs, test.run.as_ref(), lapse))
    };
    let word = failure.inputs.first()?.symbols.clone();
    let word = budget.at_most(budget.left() / 2, |part| shrink(word, part, |word| retry(word, part).is_some()));
    retry(&word, budget)
}
