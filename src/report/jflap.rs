//! Words what is wrong or doubtful in a JFLAP file.

use super::diagnostics::{Worded, worded};
use crate::locale::Lang;
use crate::notation::{JflapDoubt as Doubt, JflapLimit as Limit, JflapProblem as P};

pub fn problem(lang: Lang, problem: &P) -> Worded {
    match problem {
        P::Malformed => worded!(lang, "jflap-malformed"),
        P::Doctype => worded!(lang, "jflap-doctype"),
        P::OtherXml { root } => worded!(lang, "jflap-other-xml", root = root.as_str()),
        P::Version8 => worded!(lang, "jflap-version-8"),
        P::LSystem => worded!(lang, "jflap-l-system"),
        P::UnknownType { name } => worded!(lang, "jflap-unknown-type", name = name.as_str()),
        P::Beyond(limit) => beyond(lang, *limit),
        P::MissingStart => worded!(lang, "jflap-missing-start"),
        P::BlockWithoutStart { block } => worded!(lang, "jflap-block-without-start", block = block.as_str()),
        P::RepeatedId { id } => worded!(lang, "jflap-repeated-id", id = id.as_str()),
        P::UnknownId { id } => worded!(lang, "jflap-unknown-id", id = id.as_str()),
        P::Tapes { limit } => worded!(lang, "jflap-tapes", limit = *limit),
        P::UnknownTape { tape, tapes } => worded!(lang, "jflap-unknown-tape", tape = tape.as_str(), tapes = *tapes),
        P::TapeLabel { label } => worded!(lang, "jflap-tape-label", label = label.as_str()),
        P::Move { label } => worded!(lang, "jflap-move", label = label.as_str()),
        P::Choice { state } => worded!(lang, "jflap-choice", state = state.as_str()),
        P::StartSide { left } => worded!(lang, "jflap-start-side", left = left.as_str()),
        P::EmptyLeft => worded!(lang, "jflap-empty-left"),
        P::MissingOperand { operator, expression } => {
            worded!(lang, "jflap-missing-operand", operator = operator.to_string(), expression = expression.as_str())
        }
        P::Parentheses { expression } => worded!(lang, "jflap-parentheses", expression = expression.as_str()),
        P::NoFinal => worded!(lang, "jflap-no-final"),
        P::BottomStays => worded!(lang, "jflap-bottom-stays"),
        P::Doubtful { label, doubt } => doubtful(lang, label, *doubt),
    }
}

fn beyond(lang: Lang, limit: Limit) -> Worded {
    let value = limit.value();
    match limit {
        Limit::Bytes => worded!(lang, "jflap-limit-bytes", limit = value >> 20),
        Limit::Nodes => worded!(lang, "jflap-limit-nodes", limit = value),
        Limit::Attributes => worded!(lang, "jflap-limit-attributes", limit = value),
        Limit::Nesting => worded!(lang, "jflap-limit-nesting", limit = value),
        Limit::Blocks => worded!(lang, "jflap-limit-blocks", limit = value),
        Limit::Expansion => worded!(lang, "jflap-limit-expansion", limit = value),
    }
}

fn doubtful(lang: Lang, label: &str, doubt: Doubt) -> Worded {
    match doubt {
        Doubt::SeveralMoves(sign) => worded!(lang, "jflap-several-moves", label = label, sign = sign.to_string()),
        Doubt::SeveralRules => worded!(lang, "jflap-several-rules", label = label),
        Doubt::Union => worded!(lang, "jflap-union", label = label),
        Doubt::Operator(sign) => worded!(lang, "jflap-operator", label = label, sign = sign.to_string()),
        Doubt::Expression => worded!(lang, "jflap-expression", label = label),
        Doubt::EmptyWord => worded!(lang, "jflap-empty-word", label = label),
        Doubt::Blank => worded!(lang, "jflap-blank", label = label),
        Doubt::NoSpace => worded!(lang, "jflap-space", label = label),
        Doubt::Range => worded!(lang, "jflap-range", label = label),
        Doubt::Bottom => worded!(lang, "jflap-bottom", label = label),
    }
}
