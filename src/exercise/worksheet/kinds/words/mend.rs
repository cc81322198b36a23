//! A faulty machine as lines of text, and what replacing one of them does to its language.

use std::mem::discriminant;

use super::accepts;
use crate::compare::{Comparison, Search, all_words, compare};
use crate::exercise::worksheet::Judgement;
use crate::exercise::worksheet::value::{Read, read_object};
use crate::locale::phrase;
use crate::model::Model;
use crate::notation::{self, Context, Kind};
use crate::run::Machine;
use crate::words::{Budget, Exhausted, SpelledWord};

/// The settings that can be at fault, beside the rules.
const SETTINGS: [&str; 4] = ["start:", "final:", "reject:", "stack:"];
/// So many short words sift the candidates before any is compared in full.
const SIEVE: usize = 64;
const SIEVE_UNITS: u64 = 50_000;
/// Where equality is not decidable, words up to this length are compared.
const CHECKED_LENGTH: usize = 12;

#[derive(Debug)]
pub struct Listing {
    pub machine: Model,
    pub language: Model,
    lines: Vec<String>,
    /// The lines that may be blamed.
    suspects: Vec<usize>,
}

pub enum Mended {
    /// Proved, or else checked up to a length.
    Right(Option<usize>),
    Accepts(SpelledWord),
    Rejects(SpelledWord),
}

impl Listing {
    pub fn new(machine: Model, language: Model) -> Self {
        let lines: Vec<String> = notation::print(&machine, Kind::of(&machine)).lines().map(String::from).collect();
        let is_suspect = |line: &str| line.contains(" -> ") || SETTINGS.iter().any(|key| line.starts_with(key));
        let suspects = (0..lines.len()).filter(|&at| is_suspect(&lines[at])).collect();
        Self { machine, language, lines, suspects }
    }

    pub fn suspects(&self) -> impl ExactSizeIterator<Item = &str> {
        self.suspects.iter().map(|&at| self.lines[at].as_str())
    }

    /// A whole machine, which has to be of the faulty one's kind.
    pub fn read(&self, text: &str) -> Read<Model> {
        let (kind, alphabet) = (Kind::of(&self.machine), self.machine.alphabet().union(self.language.alphabet()));
        let context = Context { kind: Some(kind), alphabet: Some(alphabet), judged: true, ..Context::default() };
        let model = read_object(text, &context)?;
        let fits =
            discriminant(&model) == discriminant(&self.machine) && (kind != Kind::Dfa || Kind::of(&model) == kind);
        if fits { Ok(model) } else { Err(Judgement::Wrong(phrase!("bug-other-kind", kind = kind.name()))) }
    }

    /// The machine with `line` in place of a suspect.
    pub fn with(&self, suspect: usize, line: &str) -> Read<Model> {
        let at = self.suspects.get(suspect).copied();
        let lines = self.lines.iter().enumerate().map(|(own, old)| if Some(own) == at { line } else { old.as_str() });
        self.read(&lines.collect::<Vec<_>>().join("\n"))
    }

    /// Whether `other` lacks this suspect and no other.
    pub fn changes_only(&self, suspect: usize, other: &Model) -> bool {
        let text = notation::print(other, Kind::of(other));
        self.suspects().enumerate().all(|(own, line)| text.lines().any(|kept| kept == line) != (own == suspect))
    }

    pub fn judge(&self, model: &Model, budget: &Budget) -> Result<Mended, Exhausted> {
        let is_decidable = model.is_regular_kind() && self.language.is_regular_kind();
        let search = Search { max_length: (!is_decidable).then_some(CHECKED_LENGTH), both_directions: false };
        match budget.at_most(budget.left() / 3, |part| compare(model, &self.language, search, part)) {
            Comparison::Equal(_) => Ok(Mended::Right(None)),
            Comparison::NoDifference { up_to: up_to @ Some(_), is_evidence: true, .. } => Ok(Mended::Right(up_to)),
            Comparison::Different { only_first: Some(word), .. } => Ok(Mended::Accepts(word)),
            Comparison::Different { only_second: Some(word), .. } => Ok(Mended::Rejects(word)),
            _ => Err(Exhausted),
        }
    }

    /// The first of `suspects` that a small change mends, with its new text. That is empty if the line has to go.
    pub fn repair(
        &self,
        suspects: impl IntoIterator<Item = usize>,
        budget: &Budget,
    ) -> Result<Option<(usize, String)>, Exhausted> {
        let (reference, alphabet) = (Machine::new(&self.language, budget)?, self.language.alphabet());
        let mut sieve = Vec::new();
        for word in all_words(alphabet.len()).take(SIEVE).map(|word| SpelledWord::new(alphabet, word)) {
            sieve.push((accepts(&reference, &word, budget)?, word));
        }
        for suspect in suspects {
            for line in self.variants(suspect) {
                budget.spend(500 * self.lines.len())?;
                let Ok(model) = self.with(suspect, &line) else { continue };
                let machine = Machine::new(&model, budget)?;
                let fails = |(is_in, word): &(bool, SpelledWord)| {
                    budget.at_most(SIEVE_UNITS, |part| accepts(&machine, word, part)) != Ok(*is_in)
                };
                if let Some(at) = sieve.iter().position(fails) {
                    // The word that caught one candidate is likely to catch the next.
                    sieve[..=at].rotate_right(1);
                    continue;
                }
                match self.judge(&model, budget)? {
                    Mended::Right(_) => return Ok(Some((suspect, line))),
                    Mended::Accepts(word) => sieve.insert(0, (false, word)),
                    Mended::Rejects(word) => sieve.insert(0, (true, word)),
                }
            }
        }
        Ok(None)
    }

    /// The line with one of its items replaced, a list with a state more or less, and no line at all.
    fn variants(&self, suspect: usize) -> Vec<String> {
        let Some(line) = self.suspects().nth(suspect) else { return Vec::new() };
        let items: Vec<&str> = line.split(' ').collect();
        let (states, symbols): (_, Vec<&str>) = match &self.machine {
            Model::Automaton(automaton) => (automaton.states(), vec!["ε"]),
            Model::Pda(pda) => (&pda.states, pda.stack_alphabet.iter().chain(["ε"]).collect()),
            Model::Tm(tm) => (&tm.states, tm.tape_alphabet.iter().chain(["L", "R", "N"]).collect()),
            _ => return Vec::new(),
        };
        let is_rule = items.contains(&"->");
        let mut variants = Vec::new();
        for (at, item) in items.iter().enumerate().skip(usize::from(!is_rule)).filter(|(_, item)| **item != "->") {
            let (bare, comma) = item.strip_suffix(',').map_or((*item, ""), |bare| (bare, ","));
            let mut others: Vec<String> = match states.contains(bare) {
                true => states.iter().map(String::from).collect(),
                false => self.machine.alphabet().iter().chain(symbols.iter().copied()).map(String::from).collect(),
            };
            if matches!(self.machine, Model::Pda(_)) && at + 1 == items.len() && !states.contains(bare) {
                others.extend(symbols.iter().flat_map(|top| symbols.iter().map(move |below| format!("{top}{below}"))));
                others.extend(symbols.iter().map(|top| format!("{top}{bare}")));
            }
            others.extend((!is_rule).then(String::new));
            for other in others.into_iter().filter(|other| other != bare) {
                let new = other + comma;
                variants.push([&items[..at], &[new.as_str()], &items[at + 1..]].concat().join(" "));
            }
        }
        match is_rule {
            true => variants.push(String::new()),
            false => variants.extend(states.iter().map(|state| format!("{line} {state}"))),
        }
        variants
    }
}
