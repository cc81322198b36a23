//! A certificate for an instance, or the answer that there is none. Whatever the verifier accepts counts.

use crate::complexity::{self, Certificate, Instance, Problem, random_instance, verify};
use crate::exercise::drill::random::{given, until};
use crate::exercise::worksheet::{Answer, Field, Form, Given, Judgement, Kind, Level, Marking, Section, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::notation::{print_instance, read_certificate, show_certificate};
use crate::report;
use crate::words::{Budget, Dice, Exhausted};

pub const KIND: Kind = Kind { name: "certificate", keys: &["instance"], read, generate: Some(generate) };

const KEY: &str = "certificate";
const NONE: [&str; 7] = ["none", "no", "keins", "keines", "keine", "kein", "nein"];
/// Of variables or vertices.
const MOST_NAMES: usize = 60;
/// The share of drills without a certificate, which is what a blind `none` earns.
const PERCENT_NONE: usize = 20;

#[derive(Debug)]
struct Find(Instance);

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let instance = given.instance("instance")?;
    given.at_most("instance", instance.names().len(), MOST_NAMES)?;
    Some(Box::new(Find(instance)))
}

impl Find {
    /// `None` for the answer that there is none.
    fn claim(&self, text: &str) -> Result<Option<Certificate>, Judgement> {
        let says_none = NONE.contains(&text.trim_end_matches('.').to_lowercase().as_str());
        match read_certificate(&self.0, text) {
            Ok(certificate) if !says_none || verify(&self.0, &certificate).is_ok() => Ok(Some(certificate)),
            Err(error) if !says_none => Err(Judgement::Unreadable(report::instance_error(&error))),
            _ => Ok(None),
        }
    }

    fn judge(&self, text: &str, budget: &Budget) -> Result<Judgement, Exhausted> {
        let fault = match self.claim(text) {
            Err(unreadable) => return Ok(unreadable),
            Ok(Some(certificate)) => verify(&self.0, &certificate).err().map(|it| report::objection(&self.0, &it)),
            Ok(None) => complexity::solve(&self.0, budget)?.map(|_| phrase!("certificate-exists")),
        };
        Ok(fault.map_or(Judgement::Right, Judgement::Wrong))
    }
}

/// One for all the ways to write it: a set in order, a cycle from its least vertex, colours by their first use.
fn normal_form(mut certificate: Certificate, is_directed: bool) -> Certificate {
    match &mut certificate {
        Certificate::Vertices(vertices) => vertices.sort_unstable(),
        Certificate::Numbers(numbers) => numbers.sort_unstable(),
        Certificate::Colours(colours) => {
            *colours = colours.iter().filter_map(|colour| colours.iter().position(|other| other == colour)).collect();
        }
        Certificate::Cycle(cycle) if !cycle.is_empty() => {
            let least = (0..cycle.len()).min_by_key(|&place| cycle[place]).unwrap_or(0);
            cycle.rotate_left(least);
            if !is_directed && cycle.get(1) > cycle.last() {
                cycle[1..].reverse();
            }
        }
        _ => {}
    }
    certificate
}

impl Worksheet for Find {
    fn directions(&self) -> Phrase {
        report::certificate_form(self.0.problem()).and(phrase!("certificate-or-none"))
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::instance(&self.0)]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        Ok(Form { sections: vec![Section::Question { prompt: report::question(&self.0), field: Field::line(KEY) }] })
    }

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        let mut marking = Marking::default();
        marking.add(KEY, answer.line(KEY).map_or(Ok(Judgement::Missing), |text| self.judge(text, budget))?);
        Ok(marking)
    }

    fn solve(&self, budget: &Budget) -> Result<Option<Answer>, Exhausted> {
        let found = complexity::solve(&self.0, budget)?.map(|certificate| show_certificate(&self.0, &certificate));
        Ok(Some(Answer::from_iter([(KEY, found.unwrap_or_else(|| NONE[0].into()))])))
    }

    fn means_the_same(&self, first: &str, second: &str, _: &Budget) -> bool {
        let is_directed = self.0.graph().is_some_and(|graph| graph.directed);
        let meaning = |text| self.claim(text).map(|claim| claim.map(|it| normal_form(it, is_directed))).ok();
        meaning(first).is_some_and(|first| Some(first) == meaning(second))
    }
}

fn solution(instance: &Instance) -> Option<Certificate> {
    complexity::solve(instance, &Budget::new(Budget::LIVE)).ok().flatten()
}

/// The same question with its number one harder to meet, if it has such a number.
fn stricter(instance: &Instance) -> Option<Instance> {
    let mut next = instance.clone();
    match &mut next {
        Instance::Clique { k, .. } => *k += 1,
        Instance::VertexCover { k, .. } | Instance::Colouring { k, .. } => *k = k.checked_sub(1)?,
        Instance::HamiltonWithCosts { bound, .. } => *bound = bound.checked_sub(1)?,
        _ => return None,
    }
    Some(next)
}

/// Whether the first thing that anybody would write down is a certificate.
fn is_obvious(instance: &Instance) -> bool {
    let count = instance.names().len();
    let guesses = [true, false].map(|value| Certificate::Assignment(vec![value; count]));
    let is_short = match solution(instance) {
        Some(Certificate::Path(path)) => path.len() < 4,
        Some(Certificate::Numbers(numbers)) => numbers.len() < 3,
        _ => false,
    };
    is_short
        || guesses.into_iter().chain([Certificate::Cycle((0..count).collect())]).any(|it| verify(instance, &it).is_ok())
}

fn generate(dice: &mut Dice, level: Level) -> toml::Table {
    let (problem, wants_none) = (*dice.pick(&Problem::ALL), dice.chance(PERCENT_NONE));
    // Where a number decides, it is the best that can be met, or just beyond.
    let draw = |dice: &mut Dice| {
        let mut instance = random_instance(problem, level.of([0, 1, 2]), dice);
        while let Some(next) = stricter(&instance).filter(|_| solution(&instance).is_some()) {
            if !wants_none && solution(&next).is_none() {
                break;
            }
            instance = next;
        }
        instance
    };
    let instance = until(dice, draw, |instance| solution(instance).is_none() == wants_none && !is_obvious(instance));
    given([("instance", print_instance(&instance).into())])
}
