//! The fixed points, round by round: the variables that derive a word, are reachable, or derive ε.

use super::{Script, marked, show_rules, show_set};
use crate::context_free::{Cfg, Round, Variable};
use crate::explain::{Body, Exhibit};
use crate::locale::{Phrase, phrase};
use crate::words::{Exhausted, Id};

impl Script<'_> {
    /// `sentence` gets a round's number, its new variables and their rules. Returns the variables and their table.
    fn rounds(
        &mut self,
        cfg: &Cfg,
        (letter, mut known): (char, Vec<Variable>),
        rounds: &[Round],
        sentence: impl Fn(usize, String, String) -> Phrase,
    ) -> Result<(Vec<Variable>, Exhibit), Exhausted> {
        let head = vec![phrase!("grammars-round"), phrase!("grammars-variables")];
        let table = |rows: &[Vec<Phrase>]| {
            Exhibit::from(Body::Table { head: head.clone(), rows: rows.to_vec(), marked: vec![(rows.len() - 1, 1)] })
        };
        let mut rows = Vec::new();
        for (round, number) in rounds.iter().zip(1..) {
            let new = round.iter().map(|&(variable, _)| variable);
            known.extend(new.clone());
            rows.push(vec![format!("{letter}({number})").into(), show_set(cfg, known.clone()).into()]);
            let mut ids: Vec<_> = round.iter().map(|&(_, id)| id).collect();
            ids.dedup();
            let sentence = sentence(number, show_set(cfg, new), show_rules(cfg, ids.iter().map(|&id| cfg.rule(id))));
            self.step(sentence, vec![Exhibit::marked_object(cfg.clone(), ids, Vec::new())], vec![table(&rows)])?;
        }
        rows.push(vec![format!("{letter}({})", rows.len() + 1).into(), show_set(cfg, known.clone()).into()]);
        Ok((known, table(&rows)))
    }

    /// Sorting into rounds takes a look at each variable in each.
    fn pay_for_rounds(&self, cfg: &Cfg) -> Result<(), Exhausted> {
        self.budget.spend(cfg.variables().len().saturating_mul(cfg.size()))
    }

    pub(super) fn nullable(&mut self, cfg: &Cfg) -> Result<(), Exhausted> {
        self.pay_for_rounds(cfg)?;
        let sentence = |round, new, rules| match round {
            1 => phrase!("cleanup-nullable-first", new = new, rules = rules),
            _ => phrase!("cleanup-nullable-round", round = round, new = new, rules = rules),
        };
        let (known, table) = self.rounds(cfg, ('N', Vec::new()), &cfg.rounds(&cfg.nullable()), sentence)?;
        self.step(
            phrase!("cleanup-nullable-done", set = show_set(cfg, known)),
            vec![marked(cfg, |_| false)],
            vec![table],
        )
    }

    /// `trimmed` is `cfg` without its useless variables.
    pub(super) fn useless(&mut self, cfg: &Cfg, trimmed: &Cfg) -> Result<(), Exhausted> {
        self.pay_for_rounds(cfg)?;
        self.begin(phrase!("cleanup-stage-generating"));
        let witnesses = cfg.generating();
        let generates = |variable: Variable| witnesses[variable.index()].is_some();
        let sentence = |round, new, rules| match round {
            1 => phrase!("cleanup-generating-first", new = new, rules = rules),
            _ => phrase!("cleanup-generating-round", round = round, new = new, rules = rules),
        };
        let (_, table) = self.rounds(cfg, ('G', Vec::new()), &cfg.rounds(&witnesses), sentence)?;
        let (rest, start) = (cfg.restricted(generates), cfg.variables().name(cfg.start()));
        if !generates(cfg.start()) {
            return self.change(phrase!("cleanup-empty-language", start = start), cfg, trimmed);
        }
        self.removal(
            cfg,
            &rest,
            cfg.variables().ids().filter(|&id| !generates(id)).collect(),
            table,
            |gone| match gone {
                Some(set) => phrase!("cleanup-generating-done", set = set),
                None => phrase!("cleanup-generating-all"),
            },
        )?;

        self.begin(phrase!("cleanup-stage-reachable"));
        let sentence = |round, new, rules| match round {
            1 => phrase!("cleanup-reachable-first", start = start, new = new, rules = rules),
            _ => phrase!("cleanup-reachable-round", round = round, new = new, rules = rules),
        };
        let (known, table) = self.rounds(&rest, ('R', vec![cfg.start()]), &rest.reachable_rounds(), sentence)?;
        let gone = cfg.variables().ids().filter(|&id| generates(id) && !known.contains(&id)).collect();
        self.removal(&rest, trimmed, gone, table, |gone| match gone {
            Some(set) => phrase!("cleanup-reachable-done", set = set, start = start),
            None => phrase!("cleanup-reachable-all", start = start),
        })
    }

    /// The round that adds nothing, and what then goes.
    fn removal(
        &mut self,
        before: &Cfg,
        after: &Cfg,
        gone: Vec<Variable>,
        table: Exhibit,
        sentence: impl FnOnce(Option<String>) -> Phrase,
    ) -> Result<(), Exhausted> {
        let sentence = sentence((!gone.is_empty()).then(|| show_set(before, gone)));
        self.step(sentence, vec![super::novelty(before, after)], vec![table, Exhibit::object(after.clone())])
    }
}
