//! What the clean-ups and normal forms did to a grammar, pass by pass.

use super::draft::Draft;
use super::{Cfg, Variable, trim};
use crate::words::RuleId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pass {
    Trim,
    /// Rules with many nullable variables are cut.
    Cut,
    Epsilon,
    Units,
    /// Terminals get variables.
    Wrap,
    /// Long rules are split.
    Split,
    /// In the rules of `head`, a leading `first` that is earlier in the order gives way to its right sides.
    Forward {
        head: Variable,
        first: Variable,
    },
    /// The direct left recursion of `head` becomes the right recursion of `rest`.
    Recursion {
        head: Variable,
        rest: Variable,
    },
    /// The leading variables in the rules of this one give way to their right sides, which start with terminals.
    Backward(Variable),
    /// The left corners get their variables.
    Climb,
    /// All leading variables give way to their right sides.
    Lead,
    Merge,
}

#[derive(Clone, Debug)]
pub struct Stage {
    pub pass: Pass,
    pub before: Cfg,
    pub after: Cfg,
    /// Pairs of an old rule and a new one that was made from it, where a pass works rule by rule. Such a pass keeps
    /// the variables' ids.
    pub origins: Vec<(RuleId, RuleId)>,
}

/// The constructions are its methods. The default record keeps nothing.
#[derive(Debug, Default)]
pub struct Record {
    stages: Option<Vec<Stage>>,
}

impl Record {
    pub fn kept() -> Self {
        Self { stages: Some(Vec::new()) }
    }

    pub fn stages(&self) -> &[Stage] {
        self.stages.as_deref().unwrap_or_default()
    }

    pub(super) fn trim(&mut self, cfg: &Cfg) -> Cfg {
        self.note(Pass::Trim, cfg, trim(cfg), Vec::new())
    }

    pub(super) fn finish(&mut self, pass: Pass, before: &Cfg, mut draft: Draft, start: Variable) -> Cfg {
        let origins = std::mem::take(&mut draft.origins);
        self.note(pass, before, draft.finish(start), origins)
    }

    pub(super) fn note(&mut self, pass: Pass, before: &Cfg, after: Cfg, origins: Vec<(RuleId, RuleId)>) -> Cfg {
        if let Some(stages) = &mut self.stages {
            stages.push(Stage { pass, before: before.clone(), after: after.clone(), origins });
        }
        after
    }
}
