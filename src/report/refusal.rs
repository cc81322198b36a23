//! Words why a conversion or an operation has no result.

use crate::locale::{Lang, tr};
use crate::model::{Refusal, Unclosed};
use crate::turing::godel::NoCode;

pub fn refusal(lang: Lang, refusal: &Refusal) -> String {
    match refusal {
        Refusal::Exhausted => tr!(lang, "structure-refused-exhausted"),
        Refusal::NotContextFree => tr!(lang, "structure-refused-not-context-free"),
        Refusal::SelfEmbedding(variable) => tr!(lang, "structure-refused-self-embedding", variable = variable.as_str()),
        Refusal::Machine => tr!(lang, "structure-refused-machine"),
        Refusal::NoMachine => tr!(lang, "halting-refused-no-machine"),
        Refusal::ForeignSymbol(symbol) => tr!(lang, "halting-refused-symbol", symbol = symbol.as_str()),
        Refusal::LongWord(limit) => tr!(lang, "halting-refused-long", limit = *limit),
        Refusal::Set => tr!(lang, "structure-refused-set"),
        Refusal::Transducer => tr!(lang, "transducer-refused"),
        Refusal::UsesStack => tr!(lang, "structure-refused-stack"),
        Refusal::NotClosed(Unclosed::Complement) => tr!(lang, "structure-refused-complement"),
        Refusal::NotClosed(Unclosed::Intersection) => tr!(lang, "structure-refused-intersection"),
        Refusal::NotClosed(Unclosed::Difference) => tr!(lang, "structure-refused-difference"),
    }
}

pub fn no_code(lang: Lang, why: NoCode) -> String {
    match why {
        NoCode::NotStandard => tr!(lang, "structure-code-not-standard"),
        NoCode::Nondeterministic => tr!(lang, "structure-code-nondeterministic"),
        NoCode::TooLong { limit } => tr!(lang, "structure-code-too-long", limit = limit),
    }
}
