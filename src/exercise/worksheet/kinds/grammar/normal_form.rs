//! Chomsky and Greibach normal form, with one grammar for each stage. Any grammar is right that has the stage's
//! shape and the language.

use std::sync::Arc;

use super::random::{self, Recipe};
use super::read_grammar;
use super::stage::Stage;
use crate::compare::{Comparison, Search, compare};
use crate::context_free::{Cfg, Pass, Record, is_finite};
use crate::exercise::worksheet::value::{Read, read_object};
use crate::exercise::worksheet::{
    Answer, Field, Form, Given, Input, Judgement, Kind, Level, Marking, Section, Worksheet,
};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::{self, Context, show_word};
use crate::words::{Budget, Dice, Exhausted, Id};

pub const CNF: Kind =
    Kind { name: "cnf", keys: &["grammar"], read: |given| read(given, CHOMSKY), generate: Some(generate_chomsky) };
pub const GNF: Kind =
    Kind { name: "gnf", keys: &["grammar"], read: |given| read(given, GREIBACH), generate: Some(generate_greibach) };

const CHOMSKY: &[Stage] = &[Stage::Epsilon, Stage::Units, Stage::Terminals, Stage::Chomsky];
const GREIBACH: &[Stage] = &[Stage::Epsilon, Stage::Units, Stage::Recursion, Stage::Leading, Stage::Greibach];

/// Of a grammar in the worked solution.
const MOST_RULES: usize = 150;
/// For one comparison. Up to three are made for each of five stages.
const COMPARISON_UNITS: u64 = Budget::GRADE / 16;

#[derive(Debug)]
struct NormalForm {
    cfg: Arc<Cfg>,
    /// The stages that have work to do, each with its worked grammar.
    stages: Vec<(Stage, Arc<Cfg>)>,
}

/// `None` if a grammar gets more than `most_rules`.
fn worked(cfg: &Cfg, route: &[Stage], most_rules: usize) -> Option<Vec<(Stage, Arc<Cfg>)>> {
    let (mut record, budget) = (Record::kept(), Budget::new(Budget::LIVE));
    let result = match route == CHOMSKY {
        true => record.chomsky(cfg, &budget).ok()?,
        false => record.greibach_by_substitution(cfg, most_rules, &budget).ok()??,
    };
    let (mut passes, mut current, mut stages) = (record.stages().iter().peekable(), cfg, Vec::new());
    for &stage in route {
        if stage.flaw(current).is_some() {
            current = &passes.find(|pass| stage.flaw(&pass.after).is_none())?.after;
            current = passes.next_if(|next| next.pass == Pass::Trim).map_or(current, |trimmed| &trimmed.after);
            stages.push((stage, Arc::new(current.clone())));
        } else if route.last() == Some(&stage) && !stages.is_empty() {
            // The earlier stages allow grammars that are not in the normal form, even if the worked one is.
            stages.push((stage, Arc::new(current.clone())));
        }
    }
    (result.rules().len() <= most_rules).then_some(stages)
}

fn read(given: Given, route: &[Stage]) -> Option<Box<dyn Worksheet>> {
    let cfg = read_grammar(given)?;
    if cfg.generating()[cfg.start().index()].is_none() {
        return given.refuse("grammar", phrase!("grammars-empty-language"));
    }
    match worked(&cfg, route, MOST_RULES) {
        None => given.refuse("grammar", phrase!("stage-too-many-rules", limit = MOST_RULES)),
        Some(stages) if stages.is_empty() => given.refuse("grammar", phrase!("stage-nothing-to-do")),
        Some(stages) => Some(Box::new(NormalForm { cfg, stages })),
    }
}

fn generate_chomsky(dice: &mut Dice, level: Level) -> toml::Table {
    let recipe = Recipe { variables: level.of([2, 2, 3]), epsilon: level.of([0, 20, 20]), unit: 20, ..Recipe::PLAIN };
    generate(dice, recipe, CHOMSKY, level.of([3, 4, 4]), level.of([10, 16, 22]))
}

fn generate_greibach(dice: &mut Dice, level: Level) -> toml::Table {
    let recipe = Recipe { variables: level.of([2, 2, 3]), ..Recipe::PLAIN };
    generate(dice, recipe, GREIBACH, level.of([2, 3, 3]), level.of([8, 14, 22]))
}

fn generate(dice: &mut Dice, recipe: Recipe, route: &[Stage], least_stages: usize, most_rules: usize) -> toml::Table {
    random::given(&recipe.find(dice, |cfg| {
        random::is_trim(cfg)
            && !is_finite(cfg)
            && worked(cfg, route, most_rules).is_some_and(|stages| stages.len() >= least_stages)
    }))
}

/// Without the lines that the worksheet implies.
fn rules_text(cfg: &Arc<Cfg>) -> String {
    let text = notation::print(&Model::Cfg(cfg.clone()), notation::Kind::Grammar);
    text.lines().skip(1).filter(|line| !line.starts_with("terminals:")).collect::<Vec<_>>().join("\n")
}

enum Likeness {
    /// With the length up to which it was tested, if it is not proved.
    Same(Option<usize>),
    Different(Phrase),
}

fn compared(first: &Arc<Cfg>, second: &Arc<Cfg>, search: Search, budget: &Budget) -> Comparison {
    let [first, second] = [first, second].map(|cfg| Model::Cfg(cfg.clone()));
    budget.at_most(COMPARISON_UNITS, |part| compare(&first, &second, search, part))
}

fn likeness(before: &Arc<Cfg>, written: &Arc<Cfg>, budget: &Budget) -> Result<Likeness, Exhausted> {
    Ok(match compared(before, written, Search::default(), budget) {
        Comparison::Equal(_) => Likeness::Same(None),
        Comparison::NoDifference { up_to: Some(length), is_evidence: true, .. } => Likeness::Same(Some(length)),
        Comparison::Different { only_first: Some(word), .. } => {
            Likeness::Different(phrase!("stage-word-lost", word = show_word(&word)))
        }
        Comparison::Different { only_second: Some(word), .. } => {
            Likeness::Different(phrase!("stage-word-gained", word = show_word(&word)))
        }
        _ => return Err(Exhausted),
    })
}

impl NormalForm {
    fn written(&self, stage: Stage, answer: &Answer) -> Read<Arc<Cfg>> {
        let (kind, alphabet) = (Some(notation::Kind::Grammar), Some(self.cfg.alphabet().clone()));
        let context = Context { kind, alphabet, judged: true, ..Context::default() };
        match read_object(answer.block(stage.key()).ok_or(Judgement::Missing)?, &context)? {
            Model::Cfg(cfg) => Ok(cfg),
            _ => Err(Judgement::Unreadable(phrase!("stage-needs-cfg"))),
        }
    }
}

impl Worksheet for NormalForm {
    fn directions(&self) -> Phrase {
        phrase!("stage-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::object(Model::Cfg(self.cfg.clone()))]
    }

    fn form(&self, answer: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let (mut previous, mut sections) = (rules_text(&self.cfg), Vec::new());
        for (stage, _) in &self.stages {
            let input = Input::Block { kind: Some(notation::Kind::Grammar), starter: previous.clone() };
            sections
                .push(Section::Question { prompt: stage.prompt(), field: Field { key: stage.key().into(), input } });
            previous = answer.block(stage.key()).map_or(previous, str::to_owned);
        }
        Ok(Form { sections })
    }

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        // The learner's last grammar, and whether it has the given language.
        let (mut previous, mut is_faithful, mut marking) = (self.cfg.clone(), true, Marking::default());
        for (stage, worked) in &self.stages {
            let written = match self.written(*stage, answer) {
                Ok(written) => written,
                Err(fault) => {
                    marking.add(stage.key(), fault);
                    continue;
                }
            };
            let to_given = match compared(worked, &written, Search::PROOF, budget) {
                Comparison::Equal(_) => Likeness::Same(None),
                _ => likeness(if is_faithful { &previous } else { &self.cfg }, &written, budget)?,
            };
            // A wrong grammar that leaves a stage nothing to do earns nothing by being copied.
            let can_follow = !is_faithful && stage.flaw(&previous).is_some();
            is_faithful = matches!(to_given, Likeness::Same(_));
            let judgement = match (stage.flaw(&written), to_given) {
                (Some(flaw), _) => Judgement::Wrong(flaw),
                (None, Likeness::Same(tested)) => {
                    marking.checked_up_to = marking.checked_up_to.into_iter().chain(tested).min();
                    Judgement::Right
                }
                (None, Likeness::Different(_)) if can_follow => match likeness(&previous, &written, budget)? {
                    Likeness::Same(_) => Judgement::Follows,
                    Likeness::Different(reason) => Judgement::Wrong(reason),
                },
                (None, Likeness::Different(reason)) => Judgement::Wrong(reason),
            };
            marking.add(stage.key(), judgement);
            previous = written;
        }
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        Ok(Some(self.stages.iter().map(|(stage, cfg)| (stage.key(), rules_text(cfg))).collect()))
    }
}
