//! What Kleene's method and state elimination share: each entry is an expression for a set of paths, and arises from
//! four earlier ones as A ∪ BC*D.

use std::sync::Arc;

use super::trust::{Trust, cap_if_uniform};
use crate::compare::{Comparison, Search, compare};
use crate::exercise::worksheet::value::{Read, read_object, show_names};
use crate::exercise::worksheet::{Answer, Judgement, Marking};
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::{Context, Kind, Syntax, show_alphabet, show_word};
use crate::regular::{Automaton, Rule, closure, thompson};
use crate::words::{Budget, Exhausted, Id, Names, SpelledWord, State};

/// An entry whose value is ∅ or ε weighs 1.
const WEIGHT: usize = 4;
/// The work of turning one entry into an automaton. It suffices for several thousand symbols.
const READING: u64 = 4_000_000;

#[derive(Debug)]
pub struct Cell {
    /// `None` if it is not asked for.
    pub key: Option<String>,
    /// The worked solution's.
    pub value: String,
    pub meaning: Meaning,
}

#[derive(Debug)]
pub enum Meaning {
    /// `parts` are the earlier cells A, B, C and D, unless this is read off the automaton.
    Paths { paths: Paths, parts: Option<[usize; 4]> },
    /// The automaton's language, which is the union of these earlier cells.
    Language(Vec<usize>),
}

#[derive(Clone, Debug)]
pub struct Paths {
    pub from: State,
    pub to: State,
    /// The states that may lie in between.
    pub via: Vec<State>,
    /// Whether the path without a move counts.
    pub may_stay: bool,
}

impl Paths {
    /// Copies of both ends keep a path from passing through them.
    fn automaton(&self, whole: &Automaton) -> Automaton {
        let mut states = whole.states().clone();
        let (start, end) = (states.fresh("start"), states.fresh("end"));
        let copies = |state: State, own: State, copy: State| {
            [(state == own).then_some(copy), self.via.contains(&state).then_some(state)].into_iter().flatten()
        };
        let mut rules = Vec::from_iter((self.may_stay && self.from == self.to).then(|| Rule::new(start, &[], end)));
        for rule in whole.rules() {
            for from in copies(rule.from, self.from, start) {
                rules.extend(copies(rule.to, self.to, end).map(|to| Rule::new(from, &rule.label, to)));
            }
        }
        Automaton::new(whole.alphabet().clone(), states, [start], [end], rules)
    }
}

#[derive(Debug)]
pub struct PathSheet {
    pub automaton: Automaton,
    /// What the exercise file says about `+`.
    pub syntax: Option<Syntax>,
    /// In the order of work.
    pub cells: Vec<Cell>,
}

/// A shortest word on which a written expression errs.
enum Witness {
    Extra(SpelledWord),
    Lacking(SpelledWord),
}

fn witness(written: &Arc<Automaton>, right: Automaton, budget: &Budget) -> Result<Option<Witness>, Exhausted> {
    match compare(&Model::Automaton(written.clone()), &right.into(), Search::default(), budget) {
        Comparison::Equal(_) => Ok(None),
        Comparison::Different { only_first, only_second, .. } => {
            only_first.map(Witness::Extra).or(only_second.map(Witness::Lacking)).map(Some).ok_or(Exhausted)
        }
        Comparison::NoDifference { .. } => Err(Exhausted),
    }
}

impl PathSheet {
    pub fn directions(&self) -> Phrase {
        if self.syntax == Some(Syntax::Posix) { phrase!("paths-posix") } else { phrase!("paths-textbook") }
    }

    pub fn solution(&self) -> Answer {
        self.cells.iter().filter_map(|cell| Some((cell.key.as_ref()?, &cell.value))).collect()
    }

    pub fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        let (mut marking, mut trust) = (Marking::default(), Trust::default());
        // By cell: the learner's value, where a slip has made it another than the right one.
        let mut own: Vec<Option<Arc<Automaton>>> = Vec::new();
        for cell in &self.cells {
            let implied = budget.at_most(budget.left() / 8, |part| self.implied(cell, &own, part)).ok().flatten();
            let Some(key) = &cell.key else {
                own.push(implied.map(Arc::new));
                continue;
            };
            let written = match answer.filled(key) {
                Ok(text) => self.read(text, self.syntax, budget)?.map(|language| (text, language)),
                Err(missing) => Err(missing),
            };
            let (judgement, value) = match written {
                Err(fault) => (fault, implied.map(Arc::new)),
                Ok((text, written)) => match witness(&written, self.language(cell), budget)? {
                    None => (Judgement::Right, None),
                    Some(_) if trust.holds() && implied.is_some_and(|it| is_same(&written, it, budget)) => {
                        (Judgement::Follows, Some(written))
                    }
                    Some(witness) => (Judgement::Wrong(self.reason(cell, text, witness, budget)?), Some(written)),
                },
            };
            let is_substantial = !matches!(cell.value.as_str(), "∅" | "ε");
            trust.note(&judgement, is_substantial);
            marking.add_weighted(key, if is_substantial { WEIGHT } else { 1 }, judgement);
            own.push(value);
        }
        cap_if_uniform(&mut marking, answer, self.cells.iter().filter_map(|cell| cell.key.as_ref()));
        Ok(marking)
    }

    pub fn means_the_same(&self, first: &str, second: &str, budget: &Budget) -> bool {
        match [first, second].map(|text| self.read(text, self.syntax, budget)) {
            [Ok(Ok(first)), Ok(Ok(second))] => is_same(&first, Arc::unwrap_or_clone(second), budget),
            _ => false,
        }
    }

    fn read(&self, text: &str, syntax: Option<Syntax>, budget: &Budget) -> Result<Read<Arc<Automaton>>, Exhausted> {
        let alphabet = self.automaton.alphabet();
        let text = if matches!(text, "-" | "–" | "—") && !alphabet.contains(text) { "∅" } else { text };
        let context = Context {
            kind: Some(Kind::Regex),
            alphabet: Some(alphabet.clone()),
            syntax,
            judged: true,
            ..Context::default()
        };
        let expression = match read_object(text, &context) {
            Ok(Model::Expression(expression)) => expression,
            Ok(_) => return Ok(Err(Judgement::Unreadable(phrase!("paths-no-expression")))),
            Err(fault) => return Ok(Err(fault)),
        };
        if let Some(symbol) = expression.alphabet().iter().find(|name| !alphabet.contains(name)) {
            let reason = phrase!("worksheet-foreign-symbol", symbol = symbol, alphabet = show_alphabet(alphabet));
            return Ok(Err(Judgement::Unreadable(reason)));
        }
        let nfa = budget.at_most(READING, |part| {
            let nfa = thompson(&expression, part)?;
            part.spend(256 * nfa.len()).map(|()| nfa)
        });
        let Ok(nfa) = nfa else {
            // Only an entry that has had its whole share is to blame.
            budget.spend(1)?;
            return Ok(Err(Judgement::Unreadable(phrase!("paths-too-large"))));
        };
        Ok(Ok(Arc::new(Automaton::from_nfa(&nfa, expression.alphabet(), Names::numbered("q", nfa.len())))))
    }

    fn language(&self, cell: &Cell) -> Automaton {
        match &cell.meaning {
            Meaning::Paths { paths, .. } => paths.automaton(&self.automaton),
            Meaning::Language(_) => self.automaton.clone(),
        }
    }

    /// What the learner's own earlier values make of `cell`. `None` if these are all right.
    fn implied(
        &self,
        cell: &Cell,
        own: &[Option<Arc<Automaton>>],
        budget: &Budget,
    ) -> Result<Option<Automaton>, Exhausted> {
        let parts: &[usize] = match &cell.meaning {
            Meaning::Paths { parts, .. } => parts.as_ref().map_or(&[][..], |parts| &parts[..]),
            Meaning::Language(parts) => parts,
        };
        if parts.iter().all(|&part| own[part].is_none()) {
            return Ok(None);
        }
        let value = |&part: &usize| own[part].clone().unwrap_or_else(|| Arc::new(self.language(&self.cells[part])));
        let values: Vec<Arc<Automaton>> = parts.iter().map(value).collect();
        budget.spend(values.iter().map(|value| 256 * (value.states().len() + value.rules().len())).sum())?;
        Ok(match (&cell.meaning, &values[..]) {
            (Meaning::Paths { .. }, [direct, entry, cycle, exit]) => {
                let visiting = closure::concatenation(&closure::concatenation(entry, &closure::star(cycle)), exit);
                Some(closure::union(direct, &visiting))
            }
            _ => values.into_iter().map(Arc::unwrap_or_clone).reduce(|union, next| closure::union(&union, &next)),
        })
    }

    fn reason(&self, cell: &Cell, text: &str, found: Witness, budget: &Budget) -> Result<Phrase, Exhausted> {
        let reason = match (&cell.meaning, found) {
            (Meaning::Language(_), Witness::Extra(word)) => phrase!("paths-rejected", word = show_word(&word)),
            (Meaning::Language(_), Witness::Lacking(word)) => phrase!("paths-accepted", word = show_word(&word)),
            (Meaning::Paths { paths, .. }, found) => self.path_reason(paths, found, budget)?,
        };
        let was_plus_misread = |syntax| {
            let other = budget.at_most(Budget::LIVE, |part| self.read(text, Some(syntax), part));
            matches!(other, Ok(Ok(other)) if is_same(&other, self.language(cell), budget))
        };
        let is_misread = text.contains('+') && [Syntax::Textbook, Syntax::Posix].into_iter().any(was_plus_misread);
        Ok(if is_misread { reason.and(phrase!("paths-plus")) } else { reason })
    }

    fn path_reason(&self, paths: &Paths, found: Witness, budget: &Budget) -> Result<Phrase, Exhausted> {
        let states = self.automaton.states();
        let (from, to) = (states.name(paths.from), states.name(paths.to));
        let way = match paths.via[..] {
            [] => phrase!("paths-directly"),
            _ => phrase!("paths-via", states = show_names(paths.via.iter().copied(), states)),
        };
        Ok(match found {
            Witness::Lacking(word) if word.symbols.is_empty() && paths.may_stay && from == to => {
                phrase!("paths-staying", state = from)
            }
            Witness::Lacking(word) => {
                phrase!("paths-lacking", word = show_word(&word), from = from, to = to, way = way)
            }
            Witness::Extra(word) => {
                let anyhow = Paths { via: states.ids().collect(), ..paths.clone() }.automaton(&self.automaton);
                let (alone, shown) = (Rule::new(State::FIRST, &word.symbols, State::new(1)), show_word(&word));
                let alone =
                    Automaton::new(word.alphabet, Names::numbered("q", 2), [alone.from], [alone.to], vec![alone]);
                match closure::intersection(&alone, &anyhow, budget)?.to_nfa().is_empty() {
                    true => phrase!("paths-extra", word = shown, from = from, to = to),
                    false if paths.via.is_empty() => phrase!("paths-indirect", word = shown, from = from, to = to),
                    false => phrase!("paths-too-far", word = shown, from = from, to = to, way = way),
                }
            }
        })
    }
}

/// Only a proof within a share of the budget counts.
fn is_same(written: &Arc<Automaton>, other: Automaton, budget: &Budget) -> bool {
    matches!(budget.at_most(budget.left() / 8, |part| witness(written, other, part)), Ok(None))
}
