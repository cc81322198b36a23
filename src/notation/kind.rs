//! The kinds of object, and their names.

use std::path::Path;

use crate::model::{Model, Target};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Dfa,
    Nfa,
    Regex,
    Grammar,
    Pda,
    Tm,
    /// Read as a Turing machine, so no model is of this kind.
    Flow,
    Set,
    Mealy,
    Moore,
}

impl Kind {
    pub const ALL: [Self; 10] = [
        Self::Dfa,
        Self::Nfa,
        Self::Regex,
        Self::Grammar,
        Self::Pda,
        Self::Tm,
        Self::Flow,
        Self::Set,
        Self::Mealy,
        Self::Moore,
    ];

    /// The usual name first; the others as [`fold`] leaves them.
    fn names(self) -> &'static [&'static str] {
        match self {
            Self::Dfa => &["dfa", "dea", "dfsa", "deterministicfiniteautomaton", "deterministischerendlicherautomat"],
            Self::Nfa => &[
                "nfa",
                "nea",
                "ndfa",
                "ndea",
                "enfa",
                "εnfa",
                "εnea",
                "λnfa",
                "epsnfa",
                "epsilonnfa",
                "epsilonnea",
                "nfaε",
                "nondeterministicfiniteautomaton",
                "nichtdeterministischerendlicherautomat",
            ],
            Self::Regex => &["regex", "regexp", "regularexpression", "regulärerausdruck", "re", "ra"],
            Self::Grammar => {
                &["grammar", "grammatik", "cfg", "kfg", "contextfreegrammar", "kontextfreiegrammatik", "bnf"]
            }
            Self::Pda => &["pda", "npda", "dpda", "pushdownautomaton", "kellerautomat", "ka", "nka", "dka"],
            Self::Tm => &["tm", "dtm", "ntm", "turing", "turingmachine", "turingmaschine"],
            Self::Flow => &["flow", "flowdiagram", "flowchart", "flussdiagramm"],
            Self::Set => &["set", "menge"],
            Self::Mealy => &["mealy", "mealymachine", "mealyautomaton", "mealyautomat"],
            Self::Moore => &["moore", "mooremachine", "mooreautomaton", "mooreautomat"],
        }
    }

    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    pub fn from_name(name: &str) -> Option<Self> {
        let name = fold(name)?;
        Self::ALL.into_iter().find(|kind| kind.names().contains(&name.as_str()))
    }

    /// The strictest kind that `model` has.
    pub fn of(model: &Model) -> Self {
        match model {
            Model::Automaton(automaton) if automaton.is_deterministic() => Self::Dfa,
            Model::Automaton(_) => Self::Nfa,
            Model::Expression(_) => Self::Regex,
            Model::Cfg(_) | Model::Grammar(_) => Self::Grammar,
            Model::Pda(_) => Self::Pda,
            Model::Tm(_) => Self::Tm,
            Model::Set(_) => Self::Set,
            Model::Transducer(transducer) if transducer.is_moore() => Self::Moore,
            Model::Transducer(_) => Self::Mealy,
        }
    }

    /// The kind under which the result of converting a `source` is printed. An NFA that was asked for stays one.
    pub fn of_conversion(target: Target, source: Self, result: &Model) -> Self {
        match (Self::of(result), target) {
            (Self::Dfa, Target::Nfa | Target::EpsilonFree) => Self::Nfa,
            (Self::Dfa, Target::Trim) if source != Self::Dfa => Self::Nfa,
            (kind, _) => kind,
        }
    }

    pub fn from_path(path: &Path) -> Option<Self> {
        Self::from_name(path.extension()?.to_str()?)
    }
}

/// The two readings of `+`, `.` and braces in an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Textbook,
    Posix,
}

impl Syntax {
    pub fn name(self) -> &'static str {
        match self {
            Self::Textbook => "textbook",
            Self::Posix => "posix",
        }
    }
}

/// A keyword in lower case, without spaces, hyphens and underscores. `None` if it is too long for one.
pub(super) fn fold(name: &str) -> Option<String> {
    let letters = name.chars().filter(|&c| !c.is_whitespace() && c != '-' && c != '_');
    (name.len() <= 64).then(|| letters.flat_map(char::to_lowercase).collect())
}

/// The candidate that `typed` is most likely a slip for.
pub fn nearest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed = fold(typed)?;
    let distances = candidates.into_iter().filter_map(|name| Some((strsim::osa_distance(&typed, &fold(name)?), name)));
    let near = distances.filter(|&(distance, name)| 3 * distance <= name.chars().count());
    near.min_by_key(|&(distance, _)| distance).map(|(_, name)| name)
}
