//! The worksheets on reductions: apply one, carry a certificate across one, and break a faulty one.

pub mod apply;
mod generate;
pub mod refute;
#[cfg(test)]
mod tests;
pub mod translate;

use crate::complexity::reduce::{Reduced, Reduction, size};
use crate::complexity::{Instance, Problem};
use crate::exercise::worksheet::value::Read;
use crate::exercise::worksheet::{Answer, Field, Given, Input, Judgement, Section};
use crate::locale::{Phrase, phrase};
use crate::notation::{self, Posed};
use crate::report;
use crate::words::Budget;

/// Of the variables or vertices of a target that is worked on by hand.
const MOST_NAMES: usize = 40;
/// Of its clauses, edges or constraints.
const MOST_PARTS: usize = 120;

/// The reduction from `instance` to the problem `to`.
fn record(given: Given) -> Option<Reduced> {
    let source = given.instance("instance")?;
    let reductions: Vec<Reduction> = Reduction::leaving(source.problem()).collect();
    if reductions.is_empty() {
        return given.refuse("instance", phrase!("reduce-none-from", from = source.problem().name()));
    }
    let reduction = given.table.require("to")?.choice(&reductions, |it| it.target().name())?;
    let Ok(Some(record)) = reduction.apply(&source, &Budget::new(Budget::LIVE)) else {
        return given.refuse("instance", phrase!("reduce-too-large", limit = MOST_PARTS));
    };
    given.at_most("instance", record.target.names().len(), MOST_NAMES)?;
    given.at_most("instance", size(&record.target), MOST_PARTS)?;
    Some(record)
}

fn block(prompt: Phrase, key: &str) -> Section {
    let input = Input::Block { kind: None, starter: String::new() };
    Section::Question { prompt, field: Field { key: key.into(), input } }
}

/// An instance whose first line may be left out.
fn written(answer: &Answer, key: &str, posed: &Posed) -> Read<Instance> {
    let text = answer.block(key).ok_or(Judgement::Missing)?;
    notation::read_posed(text, posed).map_err(|error| Judgement::Unreadable(report::instance_error(&error)))
}

fn posed(problem: Problem) -> Posed {
    Posed { problem: Some(problem), ..Posed::default() }
}
