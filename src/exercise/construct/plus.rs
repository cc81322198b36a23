//! Notices an expression that is right only under the other reading of `+`.

use super::Construct;
use crate::compare::{Comparison, Search, compare};
use crate::exercise::Finding;
use crate::exercise::admit::{Answer, admit};
use crate::model::Model;
use crate::notation::{Context, Syntax};
use crate::words::Budget;

impl Construct {
    /// For an answer whose language is wrong as it was read.
    pub(super) fn other_reading(&self, language: &Model, answer: &Answer, budget: &Budget) -> Option<Finding> {
        if !matches!(answer.model, Model::Expression(_)) || !answer.text.replace("^+", "").contains(['+', '＋']) {
            return None;
        }
        // The text's own setting would overrule the one to be tried.
        let is_setting = |line: &&str| line.trim_start().to_lowercase().starts_with("syntax");
        let text: String = answer.text.split_inclusive('\n').filter(|line| !is_setting(line)).collect();
        let is_right = |&syntax: &Syntax| {
            let context = Context { syntax: Some(syntax), ..self.context() };
            admit(&text, self.answer, &context, &self.allowed).is_ok_and(|other| {
                let compared =
                    budget.at_most(Budget::LIVE, |part| compare(language, &other.model, Search::default(), part));
                matches!(compared, Comparison::Equal(_))
            })
        };
        [Syntax::Textbook, Syntax::Posix].into_iter().find(is_right).map(Finding::RightIn)
    }
}
