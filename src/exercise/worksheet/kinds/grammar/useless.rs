//! The useless variables: first the rounds of those that derive a word, then of those that the start still reaches.

use std::sync::Arc;

use super::random::{self, Recipe};
use super::rounds::{Property, Rounds};
use super::{Variables, judge, read_grammar};
use crate::context_free::Cfg;
use crate::exercise::worksheet::value::show_names;
use crate::exercise::worksheet::{Answer, Field, Form, Given, Kind, Level, Marking, Section, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::words::{Budget, Dice, Exhausted, Id};

pub const KIND: Kind = Kind { name: "useless", keys: &["grammar"], read, generate: Some(generate) };

const USELESS: &str = "useless";

#[derive(Debug)]
struct Useless {
    cfg: Arc<Cfg>,
    generating: Rounds,
    reachable: Rounds,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let sheet = Useless::new(read_grammar(given)?);
    if !sheet.generating.result().contains(&sheet.cfg.start()) {
        return given.refuse("grammar", phrase!("grammars-empty-language"));
    }
    Some(Box::new(sheet))
}

/// The order of the two parts matters: a variable gets unreachable only when those without a word have gone.
fn generate(dice: &mut Dice, level: Level) -> toml::Table {
    let recipe = Recipe { variables: level.of([4, 5, 6]), least_rules: 1, ..Recipe::PLAIN };
    random::given(&recipe.find(dice, |cfg| {
        let (Useless { generating, reachable, .. }, before) = (Useless::new(Arc::new(cfg.clone())), cfg.reachable());
        generating.result().contains(&cfg.start())
            && generating.count() > level.of([2, 2, 3])
            && reachable.count() > level.of([1, 1, 2])
            && generating.result().difference(reachable.result()).any(|variable| before[variable.index()])
    }))
}

impl Useless {
    fn new(cfg: Arc<Cfg>) -> Self {
        let generating = Rounds::new(&cfg, Property::Generating);
        let rest = cfg.restricted(|variable| generating.result().contains(&variable));
        Self { reachable: Rounds::new(&rest, Property::Reachable), generating, cfg }
    }

    fn useless(&self, generating: &Variables, reachable: &Variables) -> Variables {
        self.cfg.variables().ids().filter(|id| !generating.contains(id) || !reachable.contains(id)).collect()
    }

    fn truth(&self) -> Variables {
        self.useless(self.generating.result(), self.reachable.result())
    }
}

impl Worksheet for Useless {
    fn directions(&self) -> Phrase {
        phrase!("useless-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::object(Model::Cfg(self.cfg.clone()))]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let start = self.cfg.variables().name(self.cfg.start());
        let sections = vec![
            self.generating.section(phrase!("useless-generating")),
            self.reachable.section(phrase!("useless-reachable", start = start)),
            Section::Question { prompt: phrase!("useless-question"), field: Field::set(USELESS) },
        ];
        Ok(Form { sections })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let (names, mut marking) = (self.cfg.variables(), Marking::default());
        let generating = self.generating.mark(&self.cfg, answer, 1, &mut marking);
        let rest = self.cfg.restricted(|variable| generating.contains(&variable));
        let own = self.useless(&generating, &self.reachable.mark(&rest, answer, 1, &mut marking));
        let reason = |written: &Variables| match written.difference(&own).next() {
            Some(&extra) => phrase!("useless-extra", name = names.name(extra)),
            None => phrase!("useless-short"),
        };
        marking.add(USELESS, judge(&answer.names(USELESS, names), &self.truth(), &own, reason));
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let mut answer = Answer::default();
        self.generating.solve(&self.cfg, &mut answer);
        self.reachable.solve(&self.cfg, &mut answer);
        answer.set(USELESS, show_names(self.truth(), self.cfg.variables()));
        Ok(Some(answer))
    }
}
