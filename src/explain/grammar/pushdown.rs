//! From a grammar to a PDA, in two ways, and back by triples.

use super::{Script, Worked, greibach, marked, marked_pda, show_moves, show_rule, show_rules};
use crate::context_free::{self, Cfg, Pda, Variable};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::show_stack;
use crate::words::{Budget, Exhausted, Id};

impl Script<'_> {
    /// The PDA's moves one by one. Those with the ids of the grammar's rules belong to them.
    fn moves(
        &mut self,
        cfg: &Cfg,
        pda: &Pda,
        idea: Phrase,
        sentence: impl Fn(usize, String) -> Phrase,
    ) -> Result<(), Exhausted> {
        let first = |count: usize| Pda { rules: pda.rules[..count].to_vec(), ..pda.clone() };
        self.step(idea, vec![marked(cfg, |_| false)], vec![Exhibit::object(first(0))])?;
        for (id, rule) in pda.rules.iter().enumerate() {
            let before = marked(cfg, |own| cfg.rules().get(id) == Some(own));
            let after = marked_pda(&first(id + 1), |own, _| own == id);
            self.step(sentence(id, show_moves(pda, [rule])), vec![before], vec![after])?;
        }
        Ok(())
    }

    /// The rules of `cfg` variable by variable. `describe` gets one with its rules, and gives a sentence and its sources.
    pub(super) fn variables(
        &mut self,
        cfg: &Cfg,
        describe: impl Fn(Variable, String) -> (Phrase, Vec<Exhibit>),
    ) -> Result<(), Exhausted> {
        for head in cfg.variables().ids() {
            let (sentence, before) = describe(head, show_rules(cfg, cfg.rules_of(head).map(|(_, rule)| rule)));
            let so_far = cfg.with_rules(cfg.rules().iter().filter(|rule| rule.head <= head).cloned());
            self.step(sentence, before, vec![marked(&so_far, |rule| rule.head == head)])?;
        }
        Ok(())
    }
}

pub fn top_down(cfg: &Cfg, budget: &Budget) -> Worked {
    let (mut script, pda) = (Script::new(budget), context_free::top_down(cfg));
    let idea = phrase!("pushdown-top-down", start = cfg.variables().name(cfg.start()));
    script.moves(cfg, &pda, idea, |id, moves| match cfg.rules().get(id) {
        Some(rule) => phrase!("pushdown-expand", rule = show_rule(cfg, rule), moves = moves),
        None => phrase!("pushdown-match", symbol = show_stack(&pda, pda.rules[id].pop.iter().copied()), moves = moves),
    })?;
    script.finish(pda)
}

pub fn from_greibach(cfg: &Cfg, budget: &Budget) -> Worked {
    let (steps, normal) = greibach(cfg, budget)?;
    let (mut script, cfg) = (Script { steps, stage: None, budget }, Model::to_cfg(&normal, budget)?);
    let pda = context_free::from_greibach(&cfg);
    script.begin(phrase!("pushdown-stage-moves"));
    let idea = phrase!("pushdown-greibach", start = cfg.variables().name(cfg.start()));
    script.moves(&cfg, &pda, idea, |id, moves| match &cfg.rules()[id] {
        rule if rule.body.is_empty() => phrase!("pushdown-epsilon", rule = show_rule(&cfg, rule), moves = moves),
        rule => phrase!("pushdown-read", rule = show_rule(&cfg, rule), moves = moves),
    })?;
    script.finish(pda)
}

pub fn triples(given: &Pda, budget: &Budget) -> Worked {
    let (mut script, (pda, cfg, record)) = (Script::new(budget), context_free::pda_to_cfg_recorded(given, budget)?);
    if pda.rules != given.rules {
        script.begin(phrase!("pushdown-stage-prepare"));
        budget.spend(pda.rules.len().saturating_mul(given.rules.len()))?;
        let reasons = [
            (given.acceptance == context_free::Acceptance::FinalState).then(|| phrase!("pushdown-prepare-drain")),
            given.rules.iter().any(|rule| rule.pop.is_empty()).then(|| phrase!("pushdown-prepare-none")),
            given.rules.iter().any(|rule| rule.pop.len() > 1).then(|| phrase!("pushdown-prepare-several")),
        ];
        let sentence = reasons.into_iter().flatten().fold(phrase!("pushdown-prepare"), Phrase::and);
        let before = marked_pda(given, |_, rule| !pda.rules.contains(rule));
        script.step(sentence, vec![before], vec![marked_pda(&pda, |_, rule| !given.rules.contains(rule))])?;
        script.begin(phrase!("pushdown-stage-triples"));
    }
    script.variables(&cfg, |head, rules| {
        let (name, own) = (cfg.variables().name(head), record.iter().filter(|entry| entry.head == head));
        let sentence = match own.clone().next() {
            _ if rules.is_empty() => phrase!("pushdown-triples").and(phrase!("pushdown-triples-empty")),
            _ if head.index() == 0 => phrase!("pushdown-triples").and(phrase!("pushdown-triples-start", rules = rules)),
            None => phrase!("pushdown-triple-long", name = name, rules = rules),
            Some(entry) => phrase!(
                "pushdown-triple",
                name = name,
                from = pda.states.name(entry.rule.from),
                top = show_stack(&pda, entry.rule.pop.iter().copied()),
                to = pda.states.name(entry.end),
                moves = show_moves(&pda, own.clone().map(|entry| &entry.rule)),
                rules = rules,
            ),
        };
        (sentence, vec![marked_pda(&pda, |_, rule| own.clone().any(|entry| entry.rule == *rule))])
    })?;
    script.finish(cfg)
}
