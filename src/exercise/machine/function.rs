//! The goal to compute a function, which a formula, a machine or a table defines.

use super::bench::{Case, Expected, Suite, length};
use super::inputs::{Numerals, long_tuples, short_tuples, short_words};
use super::recognize::Membership;
use super::subject::Subject;
use crate::compare::long_words;
use crate::exercise::language::Language;
use crate::exercise::{ExerciseError, Fault, Lapse, Place};
use crate::model::Model;
use crate::sets::{NoValue, Term};
use crate::turing::{Ending, Run, Runner};
use crate::words::{Alphabet, Budget, Exhausted, Id, SpelledWord, Symbol, Word};

/// The lengths at which the short and the long arguments end.
const SHORT: usize = 20;
const LONG: usize = 48;

#[derive(Debug)]
pub struct Function {
    pub arity: usize,
    pub numbers: Option<Numerals>,
    /// `None` where the reference machine supplies it.
    pub alphabet: Option<Alphabet>,
    pub definition: Definition,
    /// Every argument is in this language.
    pub domain: Option<Language>,
}

#[derive(Debug)]
pub enum Definition {
    /// One for each result, and where they stand.
    Formulas(Vec<Term>, Place),
    Machine(Language),
    /// Sorted by length.
    Table(Vec<Case>),
}

/// A function made ready to apply.
struct Prepared<'a> {
    function: &'a Function,
    alphabet: &'a Alphabet,
    runner: Option<Runner>,
    domain: Option<Membership>,
}

impl Function {
    pub fn alphabet(&self) -> Option<&Alphabet> {
        match &self.definition {
            Definition::Machine(machine) => self.alphabet.as_ref().or_else(|| machine.alphabet()),
            _ => self.alphabet.as_ref(),
        }
    }

    fn prepare(&self, budget: &Budget) -> Result<Prepared<'_>, Vec<ExerciseError>> {
        let runner = match &self.definition {
            Definition::Machine(machine) => match machine.model().map_err(<[_]>::to_vec)? {
                Model::Tm(tm) if tm.conflicts().is_empty() => Some(Runner::new(tm)),
                _ => return Err(machine.error(Fault::NotAMachine)),
            },
            _ => None,
        };
        let domain = self.domain.as_ref().map(|domain| {
            domain.model().map_err(<[_]>::to_vec)?;
            Membership::new(domain, budget).ok_or_else(|| domain.error(Fault::TooLarge))
        });
        let alphabet = self.alphabet().ok_or_else(|| self.nothing_to_test())?;
        Ok(Prepared { function: self, alphabet, runner, domain: domain.transpose()? })
    }

    fn nothing_to_test(&self) -> Vec<ExerciseError> {
        match &self.definition {
            Definition::Formulas(_, place) => vec![place.clone().error(Fault::NothingToTest("function"))],
            Definition::Machine(machine) => machine.error(Fault::NothingToTest),
            // A table has a row, and its own alphabet.
            Definition::Table(_) => Vec::new(),
        }
    }

    pub fn results(&self, inputs: &[Word], budget: &Budget) -> Option<Vec<SpelledWord>> {
        let prepared = self.prepare(budget).ok().filter(|_| inputs.len() == self.arity)?;
        let is_tested = |word: &Word| prepared.admits(word, budget) == Some(true);
        if !matches!(self.definition, Definition::Table(_)) && !inputs.iter().all(is_tested) {
            return None;
        }
        prepared.apply(inputs, budget).ok()?
    }

    pub fn suite(&self, budget: &Budget) -> Result<Suite, Vec<ExerciseError>> {
        if let Definition::Table(cases) = &self.definition {
            return Ok(Suite { short: cases.clone(), is_whole: true, ..Suite::default() });
        }
        let prepared = self.prepare(budget)?;
        let (short, long) = budget.at_most(budget.left() / 4, |part| prepared.arguments(part));
        let (tuples, longest) = short_tuples(&short, self.arity);
        let mut suite = Suite { complete_to: Some(longest), ..Suite::default() };
        let mut cases = |tuples: Vec<Vec<Word>>, budget: &Budget| {
            let case = |inputs: Vec<Word>| {
                let results = prepared.apply(&inputs, budget).map_err(|_| suite.omit(length(&inputs)));
                Some(Case { expected: Expected::Results(results.ok()??), inputs })
            };
            tuples.into_iter().filter_map(case).collect()
        };
        let short_cases = budget.at_most(budget.left() / 2, |part| cases(tuples, part));
        let long_cases = cases(long_tuples(&short, &long, self.arity, longest), budget);
        let suite = Suite { short: short_cases, long: long_cases, ..suite };
        if suite.cases().next().is_none() { Err(self.nothing_to_test()) } else { Ok(suite) }
    }
}

impl Prepared<'_> {
    /// Whether the word is an argument, if that is known.
    fn admits(&self, word: &[Symbol], budget: &Budget) -> Option<bool> {
        if self.function.numbers.is_some_and(|numbers| numbers.value(word).is_none()) {
            return Some(false);
        }
        let spelled = || SpelledWord::new(self.alphabet, word.to_vec());
        self.domain.as_ref().map_or(Some(true), |domain| domain.contains(&spelled(), budget))
    }

    /// All short arguments by length, and some long ones, shortest first.
    fn arguments(&self, budget: &Budget) -> (Vec<Vec<Word>>, Vec<Word>) {
        let (words, longest) = short_words(self.alphabet.len(), SHORT);
        let mut short = vec![Vec::new(); longest + 1];
        for word in words {
            match budget.at_most(budget.left() / 2, |part| self.admits(&word, part)) {
                Some(true) => short[word.len()].push(word),
                Some(false) => {}
                None => {
                    short.truncate(word.len());
                    break;
                }
            }
        }
        let domain: Vec<&Model> = self.function.domain.iter().filter_map(|domain| domain.model().ok()).collect();
        let lengths = short.len()..=LONG;
        let mut long =
            budget.at_most(budget.left() / 2, |part| long_words(&domain, self.alphabet, &[], lengths.clone(), part));
        // Runs of one symbol, alone and after another, are where carries and shifts go wrong.
        let ends = || self.alphabet.ids().take(1).chain(self.alphabet.ids().next_back());
        for (first, rest) in ends().flat_map(|first| ends().map(move |rest| (first, rest))) {
            let run = |length| std::iter::once(first).chain(std::iter::repeat(rest)).take(length).collect();
            long.extend(lengths.clone().map(run));
        }
        long.sort_by(|one, other| (one.len(), one).cmp(&(other.len(), other)));
        long.dedup();
        long.retain(|word| self.admits(word, budget) == Some(true));
        (short, long)
    }

    /// `None` where the function is undefined, and an error where its value is out of reach.
    fn apply(&self, inputs: &[Word], budget: &Budget) -> Result<Option<Vec<SpelledWord>>, Exhausted> {
        match (&self.function.definition, &self.runner, self.function.numbers) {
            (Definition::Formulas(terms, _), _, Some(numbers)) => {
                let values: Vec<_> =
                    inputs.iter().map(|word| numbers.value(word)).collect::<Option<_>>().ok_or(Exhausted)?;
                let result = |term: &Term| match term.value(&values, budget).map(u128::try_from) {
                    Ok(Ok(value)) => {
                        Ok(Some(SpelledWord::new(self.alphabet, numbers.numeral(value).ok_or(Exhausted)?)))
                    }
                    Ok(Err(_)) | Err(NoValue::Undefined) => Ok(None),
                    Err(_) => Err(Exhausted),
                };
                terms.iter().map(result).collect()
            }
            (Definition::Table(cases), ..) => Ok(cases.iter().find_map(|case| match &case.expected {
                Expected::Results(results) if case.inputs == inputs => Some(results.clone()),
                _ => None,
            })),
            (_, Some(runner), _) => {
                let reference = Subject::new(runner, self.alphabet, None);
                let Some(run) = budget.at_most(Budget::LIVE, |part| reference.run(inputs, part)) else {
                    return Ok(None);
                };
                Ok(run.verdict().ok_or(Exhausted)?.then(|| words_left(&reference, &run)))
            }
            _ => Ok(None),
        }
    }
}

/// The results of a reference machine. Only the head's place can show empty ones at either end.
fn words_left(reference: &Subject, run: &Run) -> Vec<SpelledWord> {
    let (tape, blank) = (&run.last.tapes[0], reference.tm().blank);
    let written = tape.start()..tape.start() + tape.content().len() as isize;
    let is_framed =
        reference.is_anchored() && tape.get(0) == blank && (written.is_empty() || tape.head() >= written.end);
    let cells = reference.cells(tape, if is_framed { 1..tape.head() } else { written });
    let words = cells.symbols.split(|symbol| symbol.index() == blank.index());
    words.map(|word| SpelledWord::new(&cells.alphabet, word.to_vec())).collect()
}

/// What is wrong with a run that has ended or is proved endless.
pub fn lapse(subject: &Subject, results: &[SpelledWord], run: Option<&Run>) -> Option<Lapse> {
    match run.map(|run| (&run.ending, run)) {
        Some((Ending::Accepted, run)) => {
            let (actual, expected) = (subject.result(&run.last), subject.holding(results));
            (actual != expected).then_some(Lapse::WrongTape { expected, actual })
        }
        Some((Ending::Endless(_), _)) => Some(Lapse::NeverHalts),
        _ => Some(Lapse::NoResult),
    }
}
