//! What a Turing machine's transition reads, writes and does on each tape.

use super::xml::Element;
use super::{Doubt, Problem, labels, refuse};
use crate::notation::reader::Reader;
use crate::turing::Move;

pub const BLANK: char = '□';

#[derive(Clone, PartialEq, Eq)]
pub enum Test {
    Any,
    Not(char),
    OneOf(Vec<char>),
}

impl Test {
    pub fn fits(&self, symbol: char) -> bool {
        match self {
            Self::Any => true,
            Self::Not(other) => symbol != *other,
            Self::OneOf(symbols) => symbols.binary_search(&symbol).is_ok(),
        }
    }

    /// Whether some symbol may fit both.
    pub fn meets(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::OneOf(symbols), test) | (test, Self::OneOf(symbols)) => symbols.iter().any(|&c| test.fits(c)),
            _ => true,
        }
    }

    pub fn named(&self) -> &[char] {
        match self {
            Self::Any => &[],
            Self::Not(symbol) => std::slice::from_ref(symbol),
            Self::OneOf(symbols) => symbols,
        }
    }
}

#[derive(Clone)]
pub struct Step {
    pub test: Test,
    /// The variable that remembers the symbol read.
    pub variable: Option<char>,
    /// A variable that has a value, or else a symbol. `None` keeps the cell.
    pub write: Option<char>,
    pub movement: Move,
}

/// One step for each tape.
pub fn steps(transition: Element, tapes: usize, reader: &mut Reader) -> Option<Vec<Step>> {
    let only_reads = transition.attribute("block") == Some("true");
    let (write, movement) = if only_reads { (None, Move::Stay) } else { (Some(BLANK), Move::Right) };
    let mut steps = vec![Step { test: Test::OneOf(vec![BLANK]), variable: None, write, movement }; tapes];
    let is_field =
        |field: &Element| field.name() == "read" || (!only_reads && matches!(field.name(), "write" | "move"));
    for field in transition.children().filter(is_field) {
        let (label, at, tape) = (field.text(), field.source(), field.attribute("tape").unwrap_or("1"));
        let step = tape.trim().parse::<usize>().ok().and_then(|number| steps.get_mut(number.checked_sub(1)?));
        let step = step.or_else(|| refuse(reader, at, Problem::UnknownTape { tape: tape.into(), tapes }))?;
        let unreadable = |reader: &mut Reader| reader.report(at, Problem::TapeLabel { label: label.clone() });
        match (field.name(), &*label) {
            ("move", "L") => step.movement = Move::Left,
            ("move", "R" | "") => step.movement = Move::Right,
            ("move", "S") => step.movement = Move::Stay,
            ("move", _) => return refuse(reader, at, Problem::Move { label }),
            ("write", "~") => step.write = None,
            ("write", _) => step.write = Some(symbol(&label).ok_or_else(|| unreadable(reader)).ok()?),
            _ => (step.test, step.variable) = read(&label).ok_or_else(|| unreadable(reader)).ok()?,
        }
        let is_blank = matches!(&*label, " " | "λ" | "ε" | "ϵ" | "_" | "␣" | "⊔");
        labels::warn(reader, &label, at, is_blank.then_some(Doubt::Blank));
    }
    Some(steps)
}

fn symbol(label: &str) -> Option<char> {
    let mut characters = label.chars();
    Some(characters.next().unwrap_or(BLANK)).filter(|_| characters.next().is_none())
}

fn read(label: &str) -> Option<(Test, Option<char>)> {
    match label.rsplit_once('}').filter(|(_, variable)| !variable.is_empty()) {
        Some((list, variable)) => {
            let listed = || {
                let mut symbols: Vec<char> = list.split(',').map(symbol).collect::<Option<_>>()?;
                symbols.sort_unstable();
                symbols.dedup();
                Some(Test::OneOf(symbols))
            };
            Some((test(list).or_else(listed)?, Some(symbol(variable)?)))
        }
        None => Some((test(label)?, None)),
    }
}

fn test(label: &str) -> Option<Test> {
    match label.strip_prefix('!') {
        Some(rest) => symbol(rest).map(Test::Not),
        None if label == "~" => Some(Test::Any),
        None => symbol(label).map(|symbol| Test::OneOf(vec![symbol])),
    }
}
