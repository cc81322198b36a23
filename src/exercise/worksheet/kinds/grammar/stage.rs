//! The stages on the way to a normal form, and the shape that each gives a grammar.

use super::show_rule;
use crate::context_free::{Cfg, Letter, Production};
use crate::locale::{Phrase, phrase};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Epsilon,
    Units,
    Terminals,
    Chomsky,
    Recursion,
    Leading,
    Greibach,
}

impl Stage {
    pub fn key(self) -> &'static str {
        match self {
            Self::Epsilon => "epsilon",
            Self::Units => "units",
            Self::Terminals => "terminals",
            Self::Chomsky => "cnf",
            Self::Recursion => "recursion",
            Self::Leading => "leading",
            Self::Greibach => "gnf",
        }
    }

    pub fn prompt(self) -> Phrase {
        match self {
            Self::Epsilon => phrase!("stage-epsilon"),
            Self::Units => phrase!("stage-units"),
            Self::Terminals => phrase!("stage-terminals"),
            Self::Chomsky => phrase!("stage-chomsky"),
            Self::Recursion => phrase!("stage-recursion"),
            Self::Leading => phrase!("stage-leading"),
            Self::Greibach => phrase!("stage-greibach"),
        }
    }

    /// Names a rule that is out of shape. A stage keeps what the earlier ones achieved, except that the usual ways
    /// to remove left recursion bring in unit rules or ε-rules.
    pub fn flaw(self, cfg: &Cfg) -> Option<Phrase> {
        let first = |is_bad: fn(&Production) -> bool| {
            cfg.rules().iter().find(|rule| is_bad(rule)).map(|rule| show_rule(cfg, rule))
        };
        match self {
            Self::Epsilon => epsilon_flaw(cfg),
            Self::Units => {
                epsilon_flaw(cfg).or_else(|| Some(phrase!("stage-unit-rule", rule = first(Production::is_unit)?)))
            }
            Self::Terminals => Self::Units.flaw(cfg).or_else(|| {
                let rule = first(|rule| rule.body.len() > 1 && has_terminal(&rule.body))?;
                Some(phrase!("stage-mixed-rule", rule = rule))
            }),
            Self::Chomsky => Self::Terminals
                .flaw(cfg)
                .or_else(|| Some(phrase!("stage-long-rule", rule = first(|rule| rule.body.len() > 2)?))),
            Self::Recursion => {
                Some(phrase!("stage-recursive-rule", rule = show_rule(cfg, cfg.rule(cfg.left_recursion()?))))
            }
            Self::Leading => epsilon_flaw(cfg).or_else(|| {
                let rule = first(|rule| matches!(rule.body[..], [Letter::Variable(_), ..]))?;
                Some(phrase!("stage-leading-variable", rule = rule))
            }),
            Self::Greibach => Self::Leading.flaw(cfg).or_else(|| {
                let rule = first(|rule| has_terminal(rule.body.get(1..).unwrap_or_default()))?;
                Some(phrase!("stage-late-terminal", rule = rule))
            }),
        }
    }
}

fn has_terminal(form: &[Letter]) -> bool {
    form.iter().any(|letter| letter.terminal().is_some())
}

fn epsilon_flaw(cfg: &Cfg) -> Option<Phrase> {
    let use_of_start = cfg.rules().iter().find(|rule| rule.body.contains(&Letter::Variable(cfg.start())));
    cfg.rules().iter().filter(|rule| rule.body.is_empty()).find_map(|rule| match rule.head == cfg.start() {
        true => Some(phrase!("stage-start-used", rule = show_rule(cfg, rule), other = show_rule(cfg, use_of_start?))),
        false => Some(phrase!("stage-epsilon-rule", rule = show_rule(cfg, rule))),
    })
}
