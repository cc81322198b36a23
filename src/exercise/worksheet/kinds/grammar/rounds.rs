//! A set of variables that grows round by round, up to the first round that adds nothing.

use super::{Variables, is_blind, judge, show_rule};
use crate::context_free::{Cfg, Letter, Production, Variable};
use crate::exercise::worksheet::value::show_names;
use crate::exercise::worksheet::{Answer, Field, Marking, Row, Section};
use crate::locale::{Phrase, phrase};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    Nullable,
    Generating,
    Reachable,
}

#[derive(Debug)]
pub struct Rounds {
    property: Property,
    /// Before the first round.
    seed: Variables,
    /// After each round.
    sets: Vec<Variables>,
}

impl Rounds {
    pub fn new(cfg: &Cfg, property: Property) -> Self {
        let (seed, rounds) = match property {
            Property::Nullable => (Variables::new(), cfg.rounds(&cfg.nullable())),
            Property::Generating => (Variables::new(), cfg.rounds(&cfg.generating())),
            Property::Reachable => (Variables::from([cfg.start()]), cfg.reachable_rounds()),
        };
        let mut known = seed.clone();
        let sets = rounds.into_iter().chain([Vec::new()]).map(|round| {
            known.extend(round.into_iter().map(|(variable, _)| variable));
            known.clone()
        });
        Self { property, sets: sets.collect(), seed }
    }

    pub fn count(&self) -> usize {
        self.sets.len()
    }

    pub fn result(&self) -> &Variables {
        self.sets.last().unwrap_or(&self.seed)
    }

    fn key(&self, round: usize) -> String {
        format!("{}({})", ["N", "G", "R"][self.property as usize], round + 1)
    }

    pub fn section(&self, title: Phrase) -> Section {
        let row = |round: usize| Row { label: (round + 1).into(), cells: vec![Some(Field::set(self.key(round)))] };
        let head = vec![phrase!("grammars-round"), phrase!("grammars-variables")];
        Section::Grid { title, head, rows: (0..self.count()).map(row).collect() }
    }

    pub fn solve(&self, cfg: &Cfg, answer: &mut Answer) {
        for (round, set) in self.sets.iter().enumerate() {
            answer.set(&self.key(round), show_names(set.iter().copied(), cfg.variables()));
        }
    }

    /// `cfg` is the grammar that the learner's earlier entries leave. Returns the set that later entries build on.
    pub fn mark(&self, cfg: &Cfg, answer: &Answer, weight: usize, marking: &mut Marking) -> Variables {
        let written: Vec<_> = (0..self.count()).map(|round| answer.names(&self.key(round), cfg.variables())).collect();
        let (shows_work, mut known) = (self.count() <= 2 || !is_blind(&written), self.seed.clone());
        for (round, (written, truth)) in written.into_iter().zip(&self.sets).enumerate() {
            let own = self.next(cfg, &known);
            let judgement = judge(&written, truth, &own, |set| self.reason(cfg, &known, &own, set));
            marking.add_weighted(self.key(round), weight, judgement);
            known = written.ok().filter(|_| shows_work).unwrap_or(own);
        }
        known
    }

    fn next(&self, cfg: &Cfg, known: &Variables) -> Variables {
        let rules = cfg.rules().iter();
        let new: Vec<Variable> = match self.property {
            Property::Reachable => {
                rules.filter(|rule| known.contains(&rule.head)).flat_map(|rule| rule.variables()).collect()
            }
            _ => rules.filter(|rule| self.obstacle(rule, known).is_none()).map(|rule| rule.head).collect(),
        };
        known.iter().copied().chain(new).collect()
    }

    /// The first letter that keeps a rule from bringing in its head.
    fn obstacle(&self, rule: &Production, known: &Variables) -> Option<Letter> {
        rule.body.iter().copied().find(|letter| match letter {
            Letter::Terminal(_) => self.property == Property::Nullable,
            Letter::Variable(variable) => !known.contains(variable),
        })
    }

    fn reason(&self, cfg: &Cfg, known: &Variables, own: &Variables, written: &Variables) -> Phrase {
        let Some(&extra) = written.difference(own).next() else {
            return match self.property {
                _ if !known.is_subset(written) => {
                    phrase!("rounds-dropped", known = show_names(known.clone(), cfg.variables()))
                }
                Property::Nullable => phrase!("rounds-short-nullable"),
                Property::Generating => phrase!("rounds-short-generating"),
                Property::Reachable => phrase!("rounds-short-reachable"),
            };
        };
        let (name, before) = (cfg.variables().name(extra), show_names(known.clone(), cfg.variables()));
        let blocked = cfg.rules_of(extra).find_map(|(_, rule)| Some((rule, self.obstacle(rule, known)?)));
        match (self.property, blocked) {
            (Property::Reachable, _) => phrase!("rounds-extra-reachable", name = name, known = before),
            (_, None) => phrase!("rounds-extra-no-rule", name = name),
            (_, Some((rule, Letter::Terminal(_)))) => {
                phrase!("rounds-extra-terminal", name = name, rule = show_rule(cfg, rule))
            }
            (_, Some((rule, Letter::Variable(needed)))) => {
                let needed = cfg.variables().name(needed);
                phrase!("rounds-extra-variable", name = name, rule = show_rule(cfg, rule), needed = needed)
            }
        }
    }
}
