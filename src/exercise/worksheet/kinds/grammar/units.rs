//! The removal of unit rules: where they lead from each variable, and the right sides that it takes over.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::random::{self, Recipe};
use super::sides::{self, Sides};
use super::{Variables, is_blind, judge, read_grammar, show_rule};
use crate::context_free::{Cfg, Letter, Production, Variable, unit_closure};
use crate::exercise::worksheet::value::show_names;
use crate::exercise::worksheet::{Answer, Field, Form, Given, Kind, Level, Marking, Row, Section, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::words::{Budget, Dice, Exhausted};

pub const KIND: Kind = Kind { name: "units", keys: &["grammar"], read, generate: Some(generate) };

#[derive(Debug)]
struct Units {
    cfg: Arc<Cfg>,
    /// For each variable that has a unit rule. The others keep their rules.
    closures: Vec<(Variable, Variables)>,
}

fn closures(cfg: &Cfg) -> Vec<(Variable, Variables)> {
    let heads = cfg.variables().ids().filter(|&head| cfg.rules_of(head).any(|(_, rule)| rule.is_unit()));
    heads.map(|head| (head, unit_closure(cfg, head).into_iter().collect())).collect()
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let cfg = read_grammar(given)?;
    match closures(&cfg) {
        closures if closures.is_empty() => given.refuse("grammar", phrase!("units-none")),
        closures => Some(Box::new(Units { cfg, closures })),
    }
}

/// A chain of two unit rules, and from the second level on a cycle.
fn generate(dice: &mut Dice, level: Level) -> toml::Table {
    let recipe = Recipe { variables: level.of([4, 5, 6]), unit: 40, terminal: 65, ..Recipe::PLAIN };
    random::given(&recipe.find(dice, |cfg| {
        let closures = closures(cfg);
        let distinct: BTreeSet<_> = closures.iter().map(|(_, set)| set).collect();
        distinct.len() >= level.of([2, 2, 3])
            && (distinct.len() < closures.len()) == (level > Level::First)
            && distinct.iter().any(|set| set.len() > 2)
            && distinct.iter().all(|set| set.len() < recipe.variables)
            && random::is_trim(cfg)
    }))
}

impl Units {
    fn name(&self, variable: Variable) -> &str {
        self.cfg.variables().name(variable)
    }

    fn key(&self, head: Variable) -> String {
        format!("U({})", self.name(head))
    }

    fn inherited(&self, closure: &Variables) -> Sides {
        let rules = self.cfg.rules().iter().filter(|rule| closure.contains(&rule.head) && !rule.is_unit());
        rules.map(|rule| rule.body.clone()).collect()
    }

    fn closure_reason(&self, head: Variable, truth: &Variables, written: &Variables) -> Phrase {
        match written.difference(truth).next() {
            Some(&extra) => phrase!("units-extra", name = self.name(head), extra = self.name(extra)),
            None => phrase!("units-short"),
        }
    }

    fn sides_reason(&self, head: Variable, own: &Sides, written: &Sides) -> Phrase {
        let Some(side) = written.difference(own).next() else {
            return phrase!("units-sides-short", key = self.key(head));
        };
        match side[..] {
            [Letter::Variable(_)] => {
                phrase!("stage-unit-rule", rule = show_rule(&self.cfg, &Production::new(head, side.clone())))
            }
            _ => phrase!("units-sides-extra", side = sides::show_side(&self.cfg, side), key = self.key(head)),
        }
    }
}

impl Worksheet for Units {
    fn directions(&self) -> Phrase {
        phrase!("units-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::object(Model::Cfg(self.cfg.clone()))]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let row = |&(head, _): &(Variable, Variables)| Row {
            label: self.name(head).into(),
            cells: vec![Some(Field::set(self.key(head))), Some(Field::line(sides::key(&self.cfg, head)))],
        };
        let (head, rows) = (vec!["X".into(), "U(X)".into(), "P(X)".into()], self.closures.iter().map(row).collect());
        Ok(Form { sections: vec![Section::Grid { title: phrase!("kind-units"), head, rows }] })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let read = |&(head, _): &(Variable, Variables)| answer.names(&self.key(head), self.cfg.variables());
        let written: Vec<_> = self.closures.iter().map(read).collect();
        let (shows_work, mut marking) = (!is_blind(&written), Marking::default());
        for (&(head, ref truth), written) in self.closures.iter().zip(written) {
            // Books differ on whether a variable counts as reaching itself.
            let written = written.map(|set| set.into_iter().chain([head]).collect::<Variables>());
            marking.add(self.key(head), judge(&written, truth, truth, |set| self.closure_reason(head, truth, set)));
            let own = self.inherited(written.as_ref().ok().filter(|set| shows_work && set.len() > 1).unwrap_or(truth));
            let reason = |sides: &Sides| self.sides_reason(head, &own, sides);
            let judgement = judge(&sides::read(&self.cfg, head, answer), &self.inherited(truth), &own, reason);
            marking.add(sides::key(&self.cfg, head), judgement);
        }
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let mut answer = Answer::default();
        for &(head, ref closure) in &self.closures {
            answer.set(&self.key(head), show_names(closure.clone(), self.cfg.variables()));
            answer.set(&sides::key(&self.cfg, head), sides::show(&self.cfg, head, &self.inherited(closure)));
        }
        Ok(Some(answer))
    }
}
