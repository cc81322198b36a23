//! The provers against the words that a plain fixed point lists.

mod examples;
mod random;
mod soundness;

use super::Outcome;
use crate::context_free::Cfg;
use crate::notation::{self, Context};
use crate::testing::ample;

/// Two texts as grammars over one alphabet. A text without a kind is a grammar, with `;` between lines.
fn pair(first: &str, second: &str) -> (Cfg, Cfg) {
    let read = |text: &str| {
        let kind = if notation::declared_kind(&text.replace(';', "\n")).is_some() { "" } else { "grammar\n" };
        let document = notation::read(&format!("{kind}{}", text.replace(';', "\n")), &Context::default());
        let model = document.model().unwrap_or_else(|| panic!("{text}: {:?}", document.diagnostics));
        model.to_cfg(&ample()).unwrap()
    };
    let (first, second) = (read(first), read(second));
    let alphabet = first.alphabet().union(second.alphabet());
    (first.over(&alphabet), second.over(&alphabet))
}

fn witness(outcome: &Outcome, cfg: &Cfg) -> String {
    let Outcome::Different(word) = outcome else { panic!("no witness: {outcome:?}") };
    word.iter().map(|&symbol| cfg.alphabet().name(symbol)).collect()
}
