//! The nullable variables round by round, and the rules that replace the ε-rules.

use std::sync::Arc;

use super::random::{self, Recipe};
use super::rounds::{Property, Rounds};
use super::sides::{self, Sides};
use super::{Variables, judge, read_grammar, read_yes, show_rule, show_yes, yes_or_no};
use crate::context_free::{Cfg, Letter, Production, Variable, variants};
use crate::exercise::worksheet::{Answer, Field, Form, Given, Kind, Level, Marking, Row, Section, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::words::{Budget, Dice, Exhausted};

pub const KIND: Kind = Kind { name: "nullable", keys: &["grammar"], read, generate: Some(generate) };

const EPSILON: &str = "epsilon";
/// That of an entry which takes work. One that can be copied or guessed weighs 1.
const WEIGHT: usize = 4;

#[derive(Debug)]
struct Nullable {
    cfg: Arc<Cfg>,
    rounds: Rounds,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let cfg = read_grammar(given)?;
    Some(Box::new(Nullable { rounds: Rounds::new(&cfg, Property::Nullable), cfg }))
}

fn generate(dice: &mut Dice, level: Level) -> toml::Table {
    let recipe = Recipe { variables: level.of([3, 4, 5]), epsilon: 20, unit: 10, terminal: 35, ..Recipe::PLAIN };
    random::given(&recipe.find(dice, |cfg| {
        let rounds = Rounds::new(cfg, Property::Nullable);
        let is_short = |head| new_sides(cfg, head, rounds.result()).len() <= level.of([5, 6, 8]);
        rounds.count() > level.of([2, 2, 3])
            && rounds.result().len() < recipe.variables
            && random::is_trim(cfg)
            && cfg.variables().ids().all(is_short)
    }))
}

fn rule_variants(rule: &Production, nullable: &Variables) -> Sides {
    let all = variants(&rule.body, |letter| letter.variable().is_some_and(|variable| nullable.contains(&variable)));
    all.into_iter().filter(|side| !side.is_empty() && side[..] != [Letter::Variable(rule.head)]).collect()
}

fn new_sides(cfg: &Cfg, head: Variable, nullable: &Variables) -> Sides {
    cfg.rules_of(head).flat_map(|(_, rule)| rule_variants(rule, nullable)).collect()
}

impl Nullable {
    fn reason(&self, head: Variable, nullable: &Variables, own: &Sides, written: &Sides) -> Phrase {
        let mut rules = self.cfg.rules_of(head).map(|(_, rule)| rule);
        match written.difference(own).next() {
            Some(side) if side.is_empty() => phrase!("nullable-epsilon-left"),
            Some(side) => {
                phrase!(
                    "nullable-extra",
                    side = sides::show_side(&self.cfg, side),
                    name = self.cfg.variables().name(head)
                )
            }
            None => {
                let short = rules.find(|rule| !rule_variants(rule, nullable).is_subset(written));
                phrase!("nullable-short", rule = short.map(|rule| show_rule(&self.cfg, rule)).unwrap_or_default())
            }
        }
    }
}

impl Worksheet for Nullable {
    fn directions(&self) -> Phrase {
        phrase!("nullable-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::object(Model::Cfg(self.cfg.clone()))]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let names = self.cfg.variables();
        let row =
            |head| Row { label: names.name(head).into(), cells: vec![Some(Field::line(sides::key(&self.cfg, head)))] };
        let head = vec![phrase!("grammars-variable"), phrase!("grammars-sides")];
        let sections = vec![
            self.rounds.section(phrase!("nullable-rounds")),
            Section::Grid { title: phrase!("nullable-sides"), head, rows: names.ids().map(row).collect() },
            yes_or_no(EPSILON, phrase!("nullable-question")),
        ];
        Ok(Form { sections })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let (cfg, mut marking) = (&*self.cfg, Marking::default());
        let nullable = self.rounds.mark(cfg, answer, WEIGHT, &mut marking);
        for head in cfg.variables().ids() {
            // A → A does no harm, and some books keep it.
            let mut written = sides::read(cfg, head, answer);
            written.iter_mut().for_each(|sides| sides.retain(|side| side[..] != [Letter::Variable(head)]));
            let (truth, own) = (new_sides(cfg, head, self.rounds.result()), new_sides(cfg, head, &nullable));
            let is_copied = truth == new_sides(cfg, head, &Variables::new());
            let judgement = judge(&written, &truth, &own, |sides| self.reason(head, &nullable, &own, sides));
            marking.add_weighted(sides::key(cfg, head), if is_copied { 1 } else { WEIGHT }, judgement);
        }
        let [truth, own] = [self.rounds.result(), &nullable].map(|set| set.contains(&cfg.start()));
        marking.add(EPSILON, judge(&read_yes(answer, EPSILON), &truth, &own, |_| phrase!("nullable-verdict")));
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let (cfg, nullable, mut answer) = (&*self.cfg, self.rounds.result(), Answer::default());
        self.rounds.solve(cfg, &mut answer);
        for head in cfg.variables().ids() {
            answer.set(&sides::key(cfg, head), sides::show(cfg, head, &new_sides(cfg, head, nullable)));
        }
        answer.set(EPSILON, show_yes(nullable.contains(&cfg.start())));
        Ok(Some(answer))
    }
}
