//! Words why a conversion or an operation has no result.

use crate::locale::{Lang, tr};
use crate::model::{Refusal, Unclosed};

pub fn refusal(lang: Lang, refusal: &Refusal) -> String {
    match refusal {
        Refusal::Exhausted => tr!(lang, "structure-refused-exhausted"),
        Refusal::NotContextFree => tr!(lang, "structure-refused-not-context-free"),
        Refusal::SelfEmbedding(variable) => tr!(lang, "structure-refused-self-embedding", variable = variable.as_str()),
        Refusal::UsesStack => tr!(lang, "structure-refused-stack"),
        Refusal::NotClosed(Unclosed::Complement) => tr!(lang, "structure-refused-complement"),
        Refusal::NotClosed(Unclosed::Intersection) => tr!(lang, "structure-refused-intersection"),
        Refusal::NotClosed(Unclosed::Difference) => tr!(lang, "structure-refused-difference"),
    }
}
