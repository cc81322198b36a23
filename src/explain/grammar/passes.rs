//! Words the passes in the record of a clean-up or a normal form.

use indexmap::IndexSet;

use super::{Script, lacking, marked, novelty, show_rule, show_rules, show_set};
use crate::context_free::{Cfg, Pass, Production, Record, Stage, Variable, trim, unit_closure};
use crate::locale::{Phrase, phrase};
use crate::words::{Exhausted, Id, RuleId};

/// The rules that were made from the old rule `origin`.
fn products(stage: &Stage, origin: RuleId) -> IndexSet<&Production> {
    stage.origins.iter().filter(|(old, _)| *old == origin).map(|&(_, new)| stage.after.rule(new)).collect()
}

/// Rules of a pass that is under way, over the variables that they use or that were there before.
fn midway(stage: &Stage, mut rules: IndexSet<&Production>) -> Cfg {
    // In the order of the result, so that no line jumps when the next pass begins.
    let place = |rule: &Production| stage.after.rules_of(rule.head).next().map_or(usize::MAX, |(id, _)| id.index());
    rules.sort_by(|first, second| place(first).cmp(&place(second)));
    let used = rules.iter().flat_map(|rule| rule.variables().chain([rule.head])).map(|variable| variable.index() + 1);
    let count = used.max().unwrap_or(0).max(stage.before.variables().len());
    let variables = stage.after.variables().iter().take(count).collect();
    Cfg::new(stage.after.alphabet().clone(), variables, stage.before.start(), rules.into_iter().cloned().collect())
}

/// Passes that are parts of one stage have the same title.
fn title(pass: Pass) -> Option<Phrase> {
    Some(match pass {
        Pass::Trim => return None,
        Pass::Cut | Pass::Epsilon => phrase!("cleanup-stage-epsilon"),
        Pass::Units => phrase!("cleanup-stage-units"),
        Pass::Wrap => phrase!("normal-stage-terminals"),
        Pass::Split => phrase!("normal-stage-split"),
        Pass::Forward { .. } | Pass::Recursion { .. } => phrase!("normal-stage-order"),
        Pass::Backward(_) => phrase!("normal-stage-back"),
        Pass::Climb | Pass::Lead | Pass::Merge => phrase!("normal-stage-corners"),
    })
}

fn is_idle(Stage { before, after, .. }: &Stage) -> bool {
    lacking(before, after).is_empty() && lacking(after, before).is_empty()
}

impl Script<'_> {
    /// A pass that changes nothing gets no step.
    pub(super) fn passes(&mut self, record: &Record) -> Result<(), Exhausted> {
        let (mut current, mut is_ordered) = (None, false);
        for (index, stage) in record.stages().iter().enumerate() {
            let Stage { pass, before, after, .. } = stage;
            self.budget.spend(super::LETTER_COST * (before.size() + after.size()))?;
            if is_idle(stage) {
                continue;
            }
            if let Some(title) = title(*pass).filter(|title| current.as_ref() != Some(title)) {
                current = Some(title.clone());
                self.begin(title);
            }
            if matches!(pass, Pass::Forward { .. } | Pass::Recursion { .. } | Pass::Backward(_)) && !is_ordered {
                is_ordered = true;
                let order = super::listed(before.variables().iter().map(String::from), " < ");
                self.change(phrase!("normal-order", order = order), before, before)?;
            }
            match pass {
                Pass::Trim if index == 0 => self.useless(before, after)?,
                _ => self.pass(stage)?,
            }
        }
        Ok(())
    }

    fn pass(&mut self, stage: &Stage) -> Result<(), Exhausted> {
        let Stage { pass, before, after, .. } = stage;
        let name = |variable: Variable| after.variables().name(variable);
        let (old, new) = (show_rules(before, lacking(before, after)), show_rules(after, lacking(after, before)));
        let sentence = match *pass {
            Pass::Epsilon => return self.epsilon(stage),
            Pass::Units => return self.units(stage),
            Pass::Cut | Pass::Wrap | Pass::Split => {
                let sentence = |rule: &Production, new| match (pass, show_rule(before, rule)) {
                    (Pass::Cut, rule) => phrase!("cleanup-cut", rule = rule, new = new),
                    (Pass::Wrap, rule) => phrase!("normal-wrap", rule = rule, new = new),
                    (_, rule) => phrase!("normal-split", rule = rule, new = new),
                };
                return self.rule_by_rule(stage, sentence).map(drop);
            }
            Pass::Trim => {
                let gone =
                    before.variables().ids().filter(|&id| !after.variables().contains(before.variables().name(id)));
                phrase!("cleanup-now-useless", set = show_set(before, gone), old = old)
            }
            Pass::Forward { head, first } => {
                phrase!("normal-forward", head = name(head), first = name(first), old = old)
            }
            Pass::Recursion { head, rest } => {
                phrase!("normal-recursion", head = name(head), rest = name(rest), old = old)
            }
            Pass::Backward(head) => phrase!("normal-backward", head = name(head), old = old),
            Pass::Climb => phrase!("normal-climb"),
            Pass::Lead => phrase!("normal-lead"),
            Pass::Merge => phrase!("normal-merge"),
        };
        let is_listed = matches!(pass, Pass::Forward { .. } | Pass::Recursion { .. } | Pass::Backward(_));
        let sentence =
            if is_listed && !new.is_empty() { sentence.and(phrase!("normal-gives", new = new)) } else { sentence };
        self.change(sentence, before, after)
    }

    /// A step for each rule that does not stay as it is. `sentence` gets it and what it becomes. Returns the last grammar.
    fn rule_by_rule(
        &mut self,
        stage: &Stage,
        sentence: impl Fn(&Production, String) -> Phrase,
    ) -> Result<Cfg, Exhausted> {
        let (mut done, mut current) = (IndexSet::new(), stage.before.clone());
        for (id, rule) in stage.before.numbered_rules() {
            self.budget.spend(stage.origins.len())?;
            let made = products(stage, id);
            done.extend(made.iter().copied());
            if made.len() != 1 || !made.contains(rule) {
                let next = midway(stage, done.iter().copied().chain(&stage.before.rules()[id.index() + 1..]).collect());
                let sentence = sentence(rule, show_rules(&stage.after, made.iter().copied()));
                self.step(
                    sentence,
                    vec![marked(&current, |own| own == rule)],
                    vec![marked(&next, |own| made.contains(own))],
                )?;
                current = next;
            }
        }
        Ok(current)
    }

    fn epsilon(&mut self, stage: &Stage) -> Result<(), Exhausted> {
        let Stage { before, after, .. } = stage;
        self.nullable(before)?;
        let last = self.rule_by_rule(stage, |rule, new| match (rule.body.is_empty(), new.is_empty()) {
            (true, _) => phrase!("cleanup-epsilon-goes", rule = show_rule(before, rule)),
            (_, true) => phrase!("cleanup-loop-goes", rule = show_rule(before, rule)),
            _ => phrase!("cleanup-variants", rule = show_rule(before, rule), new = new),
        })?;
        let (old, new) = (before.variables().name(before.start()), after.variables().name(after.start()));
        if old != new {
            self.change(phrase!("cleanup-fresh-start", old = old, new = new), &last, after)
        } else if after.rules().iter().any(|rule| rule.body.is_empty()) {
            self.change(phrase!("cleanup-keep-epsilon", start = old), &last, after)
        } else {
            Ok(())
        }
    }

    fn units(&mut self, stage: &Stage) -> Result<(), Exhausted> {
        let Stage { before, after, .. } = stage;
        let (mut current, stays) = (before.clone(), after.reachable());
        for head in before.variables().ids().filter(|head| stays[head.index()]) {
            if !before.rules_of(head).any(|(_, rule)| rule.is_unit()) {
                continue;
            }
            let own = || after.rules_of(head).map(|(_, rule)| rule);
            let replaced = |other| if other == head { after.rules_of(other) } else { current.rules_of(other) };
            let next = before.with_rules(before.variables().ids().flat_map(replaced).map(|(_, rule)| rule.clone()));
            let closure = unit_closure(before, head);
            let (name, set) = (before.variables().name(head), show_set(before, closure.iter().copied()));
            let sentence = match show_rules(after, own()) {
                new if new.is_empty() => phrase!("cleanup-units-nothing", head = name, set = set),
                new => phrase!("cleanup-units", head = name, set = set, new = new),
            };
            let sources = marked(&current, |rule| closure.contains(&rule.head));
            self.step(sentence, vec![sources], vec![marked(&next, |rule| rule.head == head)])?;
            current = next;
        }
        let gone = lacking(&current, after).into_iter().map(|rule| rule.head).collect::<IndexSet<_>>();
        if gone.is_empty() {
            return Ok(());
        }
        let sentence = phrase!("cleanup-units-unreachable", set = show_set(before, gone));
        self.step(sentence, vec![novelty(&current, after)], vec![marked(&trim(after), |_| false)])
    }
}
