//! The pumping games: their rules, the two sides, and the words that both sides use.

use std::sync::Mutex;

use super::formula::{self, Formula};
use super::refute::Played;
use super::{Arena, Round, families};
use crate::exercise::worksheet::{Answer, Form, Given, Kind, Marking, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::pumping::{Lemma, MarkedWord, Split, Why};
use crate::words::{Budget, Exhausted, Symbol};

const KEYS: &[&str] = &["form", "language", "hidden", "side", "n", "word", "general", "pumping_number"];

pub const PUMPING: Kind = Kind {
    name: "pumping",
    keys: KEYS,
    read: |given| read(given, choice(given, "form", &FORMS)?),
    generate: Some(families::pumping),
};
pub const PUMPING_CF: Kind = Kind {
    name: "pumping-cf",
    keys: KEYS.split_at(1).1,
    read: |given| read(given, Lemma::ContextFree),
    generate: Some(families::pumping_cf),
};
pub const OGDEN: Kind = Kind {
    name: "ogden",
    keys: KEYS.split_at(1).1,
    read: |given| read(given, Lemma::Ogden),
    generate: Some(families::ogden),
};

const FORMS: [(&str, Lemma); 3] = [("prefix", Lemma::Prefix), ("short", Lemma::Short), ("factor", Lemma::Factor)];
const SIDES: [(&str, Option<Side>); 3] = [("either", None), ("refute", Some(Side::Refute)), ("pump", Some(Side::Pump))];
/// Nobody spells out a word for a larger n.
pub const MOST_N: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Side {
    /// The learner picks the word and i.
    Refute,
    /// The learner picks n and the split.
    Pump,
}

#[derive(Debug)]
pub struct Game {
    pub arena: Arena,
    pub lemma: Lemma,
    /// `None` if the learner decides.
    side: Option<Side>,
    least_n: usize,
    /// The teacher's word in terms of n, which says that the lemma fails.
    pub word: Option<Formula>,
    /// Whether the learner's word has to be in terms of n, as in a proof.
    pub is_general: bool,
    /// The teacher's n, which says that it holds.
    pub pumping_number: Option<usize>,
    /// The form, the marking and each new i ask about the same word again.
    pub last_word: Mutex<Option<(String, Played)>>,
}

/// The first option is the default.
pub fn choice<T: Copy>(given: Given, key: &'static str, options: &[(&'static str, T)]) -> Option<T> {
    let chosen = given.table.get(key).map_or(options.first().copied(), |field| field.choice(options, |(name, _)| name));
    chosen.map(|(_, value)| value)
}

fn read(given: Given, lemma: Lemma) -> Option<Box<dyn Worksheet>> {
    let number = |key| match given.table.get(key) {
        Some(field) => field.count().filter(|&n| given.at_most(key, n, MOST_N).is_some()).map(Some),
        None => Some(None),
    };
    let (arena, side) = (Arena::read(given)?, choice(given, "side", &SIDES)?);
    let (word, pumping_number) = (arena.formula(given, "word", &["n"], lemma.has_marks())?, number("pumping_number")?);
    if word.is_some() && pumping_number.is_some() {
        return given.refuse("word", phrase!("pumping-word-and-number"));
    }
    // The more splits a lemma allows, the smaller the n that keeps the tutor quick.
    let usual_n = match lemma {
        Lemma::Ogden => 3,
        Lemma::ContextFree => 4,
        _ => 5,
    };
    let least_n = number("n")?.unwrap_or(usual_n).max(2);
    let is_general = given.table.get("general").map_or(Some(false), |field| field.flag())?;
    Some(Box::new(Game { arena, lemma, side, least_n, word, is_general, pumping_number, last_word: Mutex::default() }))
}

impl Game {
    /// The tutor's choice, which is a pumping number if it knows one.
    pub fn n(&self) -> Result<usize, Exhausted> {
        let known = self.pumping_number.or(self.arena.language()?.proved_number(self.lemma));
        Ok(self.least_n.max(known.unwrap_or(0)).min(MOST_N))
    }

    pub fn is_known_to_hold(&self) -> Result<bool, Exhausted> {
        Ok(self.pumping_number.is_some() || self.arena.language()?.obeys(self.lemma))
    }

    /// For the catalogue's selectors.
    pub fn class(&self) -> &'static str {
        if self.lemma.has_two_parts() { "cf" } else { "regular" }
    }

    pub fn rule(&self) -> Phrase {
        match self.lemma {
            Lemma::Prefix => phrase!("pumping-rule-prefix"),
            Lemma::Short => phrase!("pumping-rule-short"),
            Lemma::Factor => phrase!("pumping-rule-factor"),
            Lemma::ContextFree => phrase!("pumping-rule-cf"),
            Lemma::Ogden => phrase!("pumping-rule-ogden"),
        }
    }

    pub fn pumped(&self) -> &'static str {
        if self.lemma.has_two_parts() { "u v^i w x^i y" } else { "u v^i w" }
    }

    pub fn show_word(&self, word: &MarkedWord) -> String {
        match self.lemma.has_marks() {
            true => formula::show_marked(&word.symbols, &word.marks, self.arena.alphabet()),
            false => self.arena.show(&word.symbols),
        }
    }

    /// `u = ε, v = a, w = bb`
    pub fn show_parts(&self, word: &[Symbol], split: Split) -> String {
        let [u, v, w, x, y] = split.parts(word).map(|part| self.arena.show(part));
        match self.lemma.has_two_parts() {
            true => format!("u = {u}, v = {v}, w = {w}, x = {x}, y = {y}"),
            false => format!("u = {u}, v = {v}, w = {y}"),
        }
    }

    pub fn why(&self, why: &Why) -> Phrase {
        match why {
            Why::Loop => phrase!("pumping-why-loop", class = self.class()),
            Why::States(states) => phrase!("pumping-why-states", states = *states),
            Why::Variable(name) => phrase!("pumping-why-variable", variable = name, class = self.class()),
            Why::Tried(most) => phrase!("pumping-why-tried", most = *most),
        }
    }

    /// What to add after a lost round.
    pub fn second_thoughts(&self, reason: Phrase) -> Phrase {
        if self.side.is_none() { reason.and(phrase!("game-other-side")) } else { reason }
    }

    fn play(&self, round: &mut Round, answer: &Answer, budget: &Budget) -> Result<(), Exhausted> {
        let sides = [("refute", phrase!("pumping-side-refute"), "word"), ("pump", phrase!("pumping-side-pump"), "n")];
        match self.side.or_else(|| round.choose_side(answer, sides).map(|at| [Side::Refute, Side::Pump][at])) {
            Some(Side::Refute) => self.refute(round, answer, budget),
            Some(Side::Pump) => self.pump(round, answer, budget),
            None => Ok(()),
        }
    }
}

impl Worksheet for Game {
    fn directions(&self) -> Phrase {
        phrase!("pumping-directions", class = self.class(), rule = self.rule(), pumped = self.pumped())
    }

    fn given(&self) -> Vec<Exhibit> {
        self.arena.exhibits()
    }

    fn form(&self, answer: &Answer, budget: &Budget) -> Result<Form, Exhausted> {
        let mut round = Round::default();
        let played = self.play(&mut round, answer, budget);
        Ok(round.into_form(played))
    }

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        let mut round = Round::default();
        self.play(&mut round, answer, budget).map(|()| round.marking)
    }

    fn solve(&self, budget: &Budget) -> Result<Option<Answer>, Exhausted> {
        let may_refute = self.side != Some(Side::Pump) && !self.is_known_to_hold()?;
        let refuted = if may_refute { self.solve_refute(budget)?.map(|answer| ("refute", answer)) } else { None };
        let solved = match refuted {
            None if self.side != Some(Side::Refute) && self.word.is_none() => {
                self.solve_pump(budget)?.map(|answer| ("pump", answer))
            }
            refuted => refuted,
        };
        Ok(solved.map(|(side, mut answer)| {
            if self.side.is_none() {
                answer.set("side", side);
            }
            answer
        }))
    }
}
