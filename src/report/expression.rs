//! Words what is wrong with an expression, or how it was read.

use super::diagnostics::worded;
use super::{Worded, clip};
use crate::locale::Lang;
use crate::notation::{Reading, RegexProblem};

pub(super) fn problem(lang: Lang, problem: &RegexProblem) -> Worded {
    use RegexProblem as P;
    match problem {
        P::NoExpression => worded!(lang, "regex-no-expression"),
        P::NothingBefore { operator } => worded!(lang, "regex-nothing-before", operator = operator),
        P::NothingAfter { operator } => worded!(lang, "regex-nothing-after", operator = operator),
        P::NothingToRepeat { operator } => worded!(lang, "regex-nothing-to-repeat", operator = clip(operator, 20)),
        P::PlusIsUnion => worded!(lang, "regex-plus-is-union"),
        P::DotIsConcatenation => worded!(lang, "regex-dot-is-concatenation"),
        P::BracesAreCounter => worded!(lang, "regex-braces-are-counter"),
        P::EmptyBrackets => worded!(lang, "regex-empty-brackets"),
        P::Unopened { bracket } => worded!(lang, "regex-unopened", bracket = bracket),
        P::Mismatched { expected } => worded!(lang, "regex-mismatched", expected = expected.to_string()),
        P::StrayComma => worded!(lang, "regex-stray-comma"),
        P::BadExponent => worded!(lang, "regex-bad-exponent"),
        P::ReversedCounter { min, max } => worded!(lang, "regex-reversed-counter", min = *min, max = *max),
        P::BadRange => worded!(lang, "regex-bad-range"),
        P::EpsilonInClass => worded!(lang, "regex-epsilon-in-class"),
        P::UnknownEscape { name } => worded!(lang, "regex-unknown-escape", name = name),
        P::Invisible { code } => worded!(lang, "regex-invisible", code = format!("U+{code:04X}")),
        P::CountTooLarge { limit } => worded!(lang, "regex-count-too-large", limit = *limit),
        P::TooDeep { limit } => worded!(lang, "regex-too-deep", limit = *limit),
        P::TooLarge { limit } => worded!(lang, "regex-too-large", limit = *limit),
        P::LineBreak => worded!(lang, "regex-line-break"),
        P::SeparatorInClass { separator } => worded!(lang, "regex-separator-in-class", separator = separator),
        P::EmptyRange { alphabet } => worded!(lang, "regex-empty-range", alphabet = alphabet),
        P::LongExponent { count } => {
            worded!(lang, "regex-long-exponent", count = *count, split = format!("^{{{}}}{}", count / 10, count % 10))
        }
        P::GatheredAlphabet { alphabet } => worded!(lang, "regex-gathered-alphabet", alphabet = alphabet),
        P::ReadAs(Reading::PlusAsUnion) => worded!(lang, "regex-plus-as-union"),
        P::ReadAs(Reading::PlusAsRepetition) => worded!(lang, "regex-plus-as-repetition"),
        P::ReadAs(Reading::DotAsConcatenation) => worded!(lang, "regex-dot-as-concatenation"),
        P::ReadAs(Reading::DotAsAny) => worded!(lang, "regex-dot-as-any"),
        P::ReadAs(Reading::BracesAsSet) => worded!(lang, "regex-braces-as-set"),
        P::ReadAs(Reading::BracesAsCounter) => worded!(lang, "regex-braces-as-counter"),
        P::ReadAs(Reading::ZeroAsEmpty) => worded!(lang, "regex-zero-as-empty"),
        P::ReadAs(Reading::OneAsEpsilon) => worded!(lang, "regex-one-as-epsilon"),
    }
}
