//! Groups a class's wrong answers by the language that they describe, and worksheets by their first wrong entry.

use std::cmp::Reverse;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::mem::{Discriminant, discriminant};

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashMap;

use super::Results;
use crate::compare::all_words;
use crate::exercise::{Exercise, Failure, Grade, Lapse, Verdict};
use crate::model::Model;
use crate::notation;
use crate::regular::{Dfa, Transducer, minimal_dfa};
use crate::run::{Machine, Outcome};
use crate::words::{Alphabet, Budget, SpelledWord};

/// Languages that are not evidently regular are told apart by this many words, the shortest first.
const COMPARED_WORDS: usize = 512;
/// Over one symbol, the words would otherwise grow too long to decide.
const LONGEST_COMPARED: usize = 24;
/// The work of running one answer on those words.
const UNITS: u64 = Budget::GRADE / 5;

/// The students who made the same mistake in one exercise. Both are indices into [`Results`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    pub exercise: usize,
    pub students: Vec<usize>,
}

type Names = Vec<String>;

/// Equal for answers that are wrong in the same way.
#[derive(PartialEq, Eq, Hash)]
enum Signature<'a> {
    /// For each state of the canonical DFA: whether it is final, and its moves.
    Regular(Vec<(bool, Vec<(String, usize)>)>),
    Bounded {
        members: Vec<bool>,
        witnesses: [Option<Names>; 2],
    },
    /// The first inputs on which a Turing machine fails and how, and a digest of its errors on all short ones.
    Failures(Vec<(Vec<Names>, Discriminant<Lapse>)>, u64),
    /// The first input that a Mealy or Moore machine gets wrong, and a digest of its outputs.
    Outputs(Names, u64),
    /// The name and the value of a worksheet's first wrong entry.
    Slip(String, Vec<String>),
    /// No word shows a difference.
    Unmet(&'a [&'static str]),
    /// The budget ran out, so only the same text is known to be the same.
    Text(&'a str),
}

impl Results {
    /// Every wrong answer is in one group. The largest come first, and equal ones in the order of the results.
    pub fn summary(&self) -> Vec<Group> {
        let mut groups = Vec::new();
        for (index, exercise) in self.exercises.iter().enumerate() {
            let mut by_signature: IndexMap<_, Vec<usize>> = IndexMap::new();
            let mut by_text = FxHashMap::default();
            for (student, entry) in self.students.iter().map(|student| student.entries.get(index)).enumerate() {
                let Some(entry) = entry.filter(|entry| entry.grade.verdict == Verdict::Wrong) else { continue };
                let text = entry.text.as_deref().unwrap_or_default();
                let exercise = entry.variant.as_ref().unwrap_or(exercise);
                let group = *by_text.entry((&exercise.id, text)).or_insert_with(|| {
                    let slot = by_signature.entry((&exercise.id, signature(exercise, text, &entry.grade)));
                    let group = slot.index();
                    slot.or_default();
                    group
                });
                by_signature[group].push(student);
            }
            groups.extend(by_signature.into_values().map(|students| Group { exercise: index, students }));
        }
        groups.sort_by_key(|group| Reverse(group.students.len()));
        groups
    }
}

fn signature<'a>(exercise: &Exercise, text: &'a str, grade: &'a Grade) -> Signature<'a> {
    if let (Some(task), Some(marked)) = (exercise.worksheet(), &grade.marked) {
        return task
            .first_slip(text, marked)
            .map_or(Signature::Text(text), |(name, value)| Signature::Slip(name, value));
    }
    let failures = grade.trial.as_ref().map_or(&[][..], |trial| &trial.failures);
    if failures.is_empty() && !grade.has_witness() && grade.wrongly_translated().is_none() {
        return Signature::Unmet(&grade.unmet);
    }
    let document = notation::read(text, &exercise.context());
    let found = document.draft().and_then(|model| match model {
        _ if !failures.is_empty() => Some(failed(exercise, model, failures)),
        Model::Transducer(machine) => outputs(exercise, machine, grade),
        _ if model.is_regular_kind() => regular(model).or_else(|| bounded(exercise, model, grade)),
        _ => bounded(exercise, model, grade),
    });
    found.unwrap_or(Signature::Text(text))
}

fn failed(exercise: &Exercise, model: &Model, failures: &[Failure]) -> Signature<'static> {
    let ways =
        failures.iter().map(|failure| (failure.inputs.iter().map(names).collect(), discriminant(&failure.lapse)));
    let mut digest = DefaultHasher::new();
    for lapse in exercise.lapses(model, &Budget::new(UNITS)) {
        lapse.is_some().hash(&mut digest);
        if let Some(Lapse::WrongTape { actual, .. }) = lapse {
            names(&actual.content).hash(&mut digest);
        }
    }
    Signature::Failures(ways.collect(), digest.finish())
}

fn outputs(exercise: &Exercise, machine: &Transducer, grade: &Grade) -> Option<Signature<'static>> {
    let (budget, mut digest) = (Budget::new(UNITS), DefaultHasher::new());
    let witness = grade.wrongly_translated()?;
    for input in compared_words(exercise, machine.automaton().alphabet()).chain([witness.clone()]) {
        names(&machine.output(&input, &budget).ok()?).hash(&mut digest);
    }
    Some(Signature::Outputs(names(witness), digest.finish()))
}

/// Over the exercise's alphabet, or else the answer's `own`.
fn compared_words(exercise: &Exercise, own: &Alphabet) -> impl Iterator<Item = SpelledWord> + use<> {
    let alphabet = exercise.context().alphabet.unwrap_or_else(|| own.clone());
    let words = all_words(alphabet.len()).take(COMPARED_WORDS).take_while(|word| word.len() <= LONGEST_COMPARED);
    words.map(move |word| SpelledWord::new(&alphabet, word))
}

/// The minimal DFA without its dead state, numbered breadth first by the symbols' names. So neither
/// the order of an alphabet nor its unused symbols matter.
fn regular(model: &Model) -> Option<Signature<'static>> {
    let (budget, alphabet) = (Budget::new(Budget::LIVE), model.alphabet());
    let dfa = minimal_dfa(&model.to_nfa(&budget).ok()?, &budget).ok()?;
    let is_dead = |state| !dfa.is_final(state) && dfa.row(state).iter().all(|&target| target == state);
    let mut states = IndexSet::from([Dfa::START]);
    let mut rows = Vec::new();
    while let Some(&state) = states.get_index(rows.len()) {
        let mut moves: Vec<_> = alphabet.iter().zip(dfa.row(state)).filter(|(_, to)| !is_dead(**to)).collect();
        moves.sort_by_key(|&(symbol, _)| symbol);
        let moves = moves.into_iter().map(|(symbol, &to)| (symbol.to_owned(), states.insert_full(to).0));
        rows.push((dfa.is_final(state), moves.collect()));
    }
    Some(Signature::Regular(rows))
}

fn bounded(exercise: &Exercise, model: &Model, grade: &Grade) -> Option<Signature<'static>> {
    let budget = Budget::new(UNITS);
    let machine = Machine::new(model, &budget).ok()?;
    let decide = |word: SpelledWord| match machine.decide(&word.over(machine.alphabet()), &budget) {
        Outcome::Accepted => Some(true),
        Outcome::Rejected(_) => Some(false),
        Outcome::Unknown => None,
    };
    let members = compared_words(exercise, model.alphabet()).map(decide);
    let witnesses = [&grade.wrongly_accepted, &grade.wrongly_rejected].map(|word| word.as_ref().map(names));
    Some(Signature::Bounded { members: members.collect::<Option<_>>()?, witnesses })
}

fn names(word: &SpelledWord) -> Names {
    word.names().map(str::to_owned).collect()
}
