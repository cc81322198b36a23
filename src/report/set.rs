//! Words what is wrong with a set, and why a word is or is not in one.

use super::diagnostics::worded;
use super::{Worded, clip};
use crate::locale::{Lang, tr};
use crate::notation::{SetExpected, SetProblem, show_word};
use crate::sets::{Assignment, Membership, Set, Value};
use crate::words::{Alphabet, Budget, SpelledWord};

pub(super) fn problem(lang: Lang, problem: &SetProblem) -> Worded {
    use {SetExpected as E, SetProblem as P};
    match problem {
        P::Expected(E::Set) => worded!(lang, "set-expected-set"),
        P::Expected(E::SetOperator) => worded!(lang, "set-expected-set-operator"),
        P::Expected(E::Word) => worded!(lang, "set-expected-word"),
        P::Expected(E::Symbol) => worded!(lang, "set-expected-symbol"),
        P::Expected(E::Number) => worded!(lang, "set-expected-number"),
        P::Expected(E::Operator) => worded!(lang, "set-expected-operator"),
        P::Expected(E::Exponent) => worded!(lang, "set-expected-exponent"),
        P::Expected(E::Relation) => worded!(lang, "set-expected-relation"),
        P::Expected(E::WordRelation) => worded!(lang, "set-expected-word-relation"),
        P::Expected(E::Connective) => worded!(lang, "set-expected-connective"),
        P::NotInPattern { name } => worded!(lang, "set-not-in-pattern", name = clip(name, 20)),
        P::UnknownVariable { name, known } => {
            worded!(lang, "set-unknown-variable", name = clip(name, 20), known = known)
        }
        P::UnknownName { name } => worded!(lang, "set-unknown-name", name = clip(name, 20)),
        P::WordAsNumber { name } => worded!(lang, "set-word-as-number", name = clip(name, 20)),
        P::NumberAsWord { name } => worded!(lang, "set-number-as-word", name = clip(name, 20)),
        P::SymbolAsNumber { name } => worded!(lang, "set-symbol-as-number", name = clip(name, 20)),
        P::Foreign { symbol, alphabet } => worded!(lang, "set-foreign", symbol = clip(symbol, 20), alphabet = alphabet),
        P::MissingAlphabet => worded!(lang, "set-missing-alphabet"),
        P::GatheredAlphabet { alphabet } => worded!(lang, "set-gathered-alphabet", alphabet = alphabet),
        P::NotOneWord => worded!(lang, "set-not-one-word"),
        P::VariableInChoice => worded!(lang, "set-variable-in-choice"),
        P::NoDigits => worded!(lang, "set-no-digits"),
        P::AmbiguousComma => worded!(lang, "set-ambiguous-comma"),
        P::LongExponent => worded!(lang, "set-long-exponent"),
        P::LooseRemainder => worded!(lang, "set-loose-remainder"),
        P::UnusualWordVariable { name } => worded!(lang, "set-unusual-word-variable", name = clip(name, 20)),
        P::Invisible { code } => worded!(lang, "set-invisible", code = format!("U+{code:04X}")),
        P::TooLong { limit } => worded!(lang, "set-too-long", limit = *limit),
        P::TooComplex => worded!(lang, "set-too-complex"),
    }
}

/// For a word that is known to be a member. Values that take long to find again are left out.
pub(super) fn member(lang: Lang, set: &Set, word: &SpelledWord) -> String {
    let found = set.membership(&word.symbols, &Budget::new(Budget::LIVE));
    membership(lang, set.alphabet(), &found.unwrap_or(Membership::Member(Vec::new())))
}

pub(super) fn membership(lang: Lang, alphabet: &Alphabet, membership: &Membership) -> String {
    match membership {
        Membership::Member(values) if values.is_empty() => tr!(lang, "set-member"),
        Membership::Member(values) => tr!(lang, "set-member-with", values = assignment(values, alphabet)),
        Membership::ConditionFails(values) if values.is_empty() => tr!(lang, "set-condition-fails"),
        Membership::ConditionFails(values) => {
            tr!(lang, "set-condition-fails-with", values = assignment(values, alphabet))
        }
        Membership::NoMatch => tr!(lang, "set-no-match"),
        Membership::Excluded => tr!(lang, "set-excluded"),
    }
}

fn assignment(values: &Assignment, alphabet: &Alphabet) -> String {
    let show = |(name, value): &(String, Value)| match value {
        Value::Number(number) => format!("{name} = {number}"),
        Value::Word(word) => format!("{name} = {}", clip(&show_word(&SpelledWord::new(alphabet, word.clone())), 40)),
    };
    values.iter().map(show).collect::<Vec<_>>().join(", ")
}
