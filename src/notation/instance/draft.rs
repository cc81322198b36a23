//! An instance while it is read: its settings, its other statements, and the names so far.

use indexmap::IndexSet;

use super::lex::{Token, Tokens};
use super::{Asked, Expected, MOST_NAMES, Posed, Problem, Read, fail};
use crate::notation::Span;

/// Of a cost, a bound and the numbers of a subset sum.
pub const LARGEST_NUMBER: u64 = 1_000_000_000_000_000_000;

/// Each key with its other names. Those of `BODY` may stand before the statements, and mean nothing.
const KEYS: [(&str, &[&str]); 9] = [
    ("variables", &["variablen", "vars"]),
    ("vertices", &["nodes", "knoten", "v"]),
    ("k", &["size", "colours", "colors", "farben"]),
    ("bound", &["budget", "schranke"]),
    ("target", &["sum", "ziel", "summe"]),
    ("from", &["start", "source", "von"]),
    ("to", &["goal", "nach"]),
    ("directed", &["gerichtet"]),
    (BODY, &["edges", "kanten", "e", "clauses", "klauseln", "formula", "formel", "zahlen", "constraints"]),
];
const BODY: &str = "numbers";

fn keys(problem: Asked) -> &'static [&'static str] {
    match problem {
        Asked::Sat | Asked::CnfSat | Asked::ThreeSat | Asked::IntegerProgramming => &["variables"],
        Asked::Clique | Asked::VertexCover | Asked::Colouring => &["k", "vertices"],
        Asked::DirectedHamilton | Asked::Hamilton => &["vertices"],
        Asked::HamiltonWithCosts => &["bound", "vertices", "directed"],
        Asked::SubsetSum => &[BODY, "target"],
        Asked::Reachability => &["from", "to", "vertices", "directed"],
    }
}

/// Puts `x2` before `x10`.
pub fn natural_order(name: &str) -> (&str, usize, &str) {
    let (stem, digits) = name.split_at(name.trim_end_matches(|letter: char| letter.is_ascii_digit()).len());
    (stem, digits.len(), digits)
}

pub struct Draft<'a> {
    pub text: &'a str,
    /// The line that names the problem.
    pub head: Span,
    pub problem: Asked,
    pub posed: &'a Posed,
    pub body: Vec<Tokens<'a>>,
    settings: Vec<(&'static str, Tokens<'a>)>,
    names: IndexSet<String>,
    /// No further name may appear.
    is_closed: bool,
}

impl<'a> Draft<'a> {
    pub fn new(
        text: &'a str,
        head: Span,
        problem: Asked,
        posed: &'a Posed,
        lines: impl Iterator<Item = &'a str>,
    ) -> Read<Self> {
        let (body, settings, names) = (Vec::new(), Vec::new(), IndexSet::new());
        let mut draft = Self { text, head, problem, posed, body, settings, names, is_closed: false };
        for line in lines {
            draft.sort(Tokens::new(text, line))?;
        }
        Ok(draft)
    }

    fn sort(&mut self, statement: Tokens<'a>) -> Read<()> {
        let mut value = statement.clone();
        let written = value.pop();
        let signs: &[&str] = if self.problem == Asked::IntegerProgramming { &[":"] } else { &[":", "="] };
        if !written.is_name() || !value.eat(signs) {
            self.body.push(statement);
            return Ok(());
        }
        let (name, keys) = (written.text.to_lowercase(), keys(self.problem));
        match KEYS.iter().find(|(key, others)| *key == name || others.contains(&name.as_str())).map(|&(key, _)| key) {
            Some(BODY) => self.body.extend(Some(value).filter(|value| !value.peek().text.is_empty())),
            Some(key @ ("variables" | "vertices")) if keys.contains(&key) => self.declare(value)?,
            Some(key) if self.setting(key).is_some() => return fail(written.span, Problem::Twice { name }),
            Some(key) if keys.contains(&key) => self.settings.push((key, value)),
            // It belongs to the question that the text itself asks.
            Some(_) if self.posed.problem.is_some() => {}
            _ => return fail(written.span, Problem::UnknownKey { keys }),
        }
        Ok(())
    }

    fn declare(&mut self, mut list: Tokens) -> Read<()> {
        self.is_closed = false;
        while let Some(name) = list.item() {
            if self.names.contains(name.text) {
                return fail(name.span, Problem::Twice { name: name.text.into() });
            }
            if keys(self.problem) == ["variables"] {
                self.variable(name)?
            } else {
                self.place(name)?
            };
        }
        self.is_closed = true;
        Ok(())
    }

    /// Makes `count` names, which are `stem` and a number from 1, the only ones.
    pub fn number_names(&mut self, stem: &str, count: u64) {
        self.names = (1..=count).map(|number| format!("{stem}{number}")).collect();
        self.is_closed = true;
    }

    /// Sorts names that no setting has put in order. Tells whether any place has changed.
    pub fn sort_names(&mut self) -> bool {
        let is_due = !self.is_closed && !self.names.iter().is_sorted_by_key(|name| natural_order(name));
        if is_due {
            self.names.sort_by(|one, other| natural_order(one).cmp(&natural_order(other)));
        }
        is_due
    }

    pub fn names(&self) -> Vec<String> {
        self.names.iter().cloned().collect()
    }

    pub fn place(&mut self, name: Token) -> Read<usize> {
        match self.names.get_index_of(name.text) {
            Some(place) => Ok(place),
            None if !name.is_name() => name.unexpected(Expected::Name),
            None if self.is_closed => fail(name.span, Problem::Unknown { name: name.text.into() }),
            None if self.names.len() == MOST_NAMES => fail(name.span, Problem::TooManyNames),
            None => Ok(self.names.insert_full(name.text.into()).0),
        }
    }

    pub fn variable(&mut self, name: Token) -> Read<usize> {
        let is_name = name.text.starts_with(char::is_alphabetic) && super::formula::keyword(name.text).is_none();
        if is_name { self.place(name) } else { name.unexpected(Expected::Name) }
    }

    pub fn setting(&self, key: &str) -> Option<Tokens<'a>> {
        self.settings.iter().find(|(own, _)| *own == key).map(|(_, value)| value.clone())
    }

    pub fn required(&self, key: &'static str) -> Read<Token<'a>> {
        self.setting(key).map_or_else(|| fail(self.head, Problem::MissingKey(key)), Tokens::only)
    }

    pub fn number(&self, key: &'static str, posed: Option<u64>) -> Read<u64> {
        posed.map_or_else(|| self.required(key)?.number(LARGEST_NUMBER), Ok)
    }
}
