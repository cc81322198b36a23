//! Words what an export to JFLAP changes, and what stops it.

use super::clip;
use crate::jflap::{Change, Obstacle};
use crate::locale::{Lang, tr};
use crate::notation::write_symbol;

pub fn export_change(lang: Lang, change: &Change) -> String {
    match change {
        Change::Start => tr!(lang, "export-start"),
        Change::Bracket => tr!(lang, "export-bracket"),
        Change::ByEmptyStack => tr!(lang, "export-by-empty-stack"),
        Change::ByFinalState => tr!(lang, "export-by-final-state"),
        Change::Tape => tr!(lang, "export-tape"),
        Change::Wildcards => tr!(lang, "export-wildcards"),
        Change::Operators => tr!(lang, "export-operators"),
        Change::AsAutomaton => tr!(lang, "export-as-automaton"),
        Change::Set => tr!(lang, "export-set"),
        Change::Renamed(names) => {
            let names: Vec<String> = names.iter().map(|(old, new)| format!("{old} → {new}")).collect();
            tr!(lang, "export-renamed", names = clip(&names.join(", "), 600).into_owned())
        }
    }
}

pub fn export_obstacle(lang: Lang, obstacle: &Obstacle) -> String {
    let symbol = |name: &str| clip(&write_symbol(name), 40).into_owned();
    match obstacle {
        Obstacle::Exhausted => tr!(lang, "structure-refused-exhausted"),
        Obstacle::LongSymbol(name) => tr!(lang, "export-long-symbol", symbol = symbol(name)),
        Obstacle::Reserved(name) => tr!(lang, "export-reserved", symbol = symbol(name)),
        Obstacle::TooManyNames { limit } => tr!(lang, "export-too-many-names", limit = *limit),
        Obstacle::TooManyTapes { limit } => tr!(lang, "export-too-many-tapes", limit = *limit),
        Obstacle::Set => tr!(lang, "structure-refused-set"),
    }
}
