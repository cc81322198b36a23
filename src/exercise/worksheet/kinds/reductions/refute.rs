//! An instance whose answer a faulty reduction changes. The solver judges both sides.

use super::{block, generate, posed, written};
use crate::complexity::reduce::{Faulty, Reduced, alike, size};
use crate::complexity::{Certificate, Instance, Problem, solve};
use crate::exercise::worksheet::{Answer, Form, Given, Judgement, Kind, Marking, Worksheet};
use crate::explain::Exhibit;
use crate::explain::reduction::Start;
use crate::locale::{self, Phrase, phrase};
use crate::notation::{self, print_instance, show_certificate};
use crate::report::clip;
use crate::words::{Budget, Exhausted};

pub const KIND: Kind = Kind { name: "refute", keys: &["reduction"], read, generate: Some(generate::refute) };

const KEY: &str = "instance";
/// Of the variables or vertices of a counterexample.
const MOST_NAMES: usize = 12;
/// Of its clauses or edges, or of the symbols of its formula.
const MOST_PARTS: usize = 80;
/// Whether fewer vertices can make a cycle is a matter of convention, and no flaw of a reduction.
const SHORTEST_CYCLE: usize = 3;

#[derive(Debug)]
struct Refute {
    faulty: &'static Faulty,
    /// The sound reduction on the known counterexample.
    sound: Option<Reduced>,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let all: Vec<&Faulty> = Faulty::ALL.iter().collect();
    let faulty = given.table.require("reduction")?.choice(&all, |faulty| faulty.name)?;
    let known = notation::read_instance(faulty.counterexample).ok();
    let sound = known.and_then(|source| faulty.sound.apply(&source, &Budget::new(Budget::LIVE)).ok()?);
    Some(Box::new(Refute { faulty, sound }))
}

fn verdict(instance: &Instance, found: &Option<Certificate>) -> Phrase {
    match found {
        Some(it) => phrase!("refute-yes", certificate = clip(&show_certificate(instance, it), 160).into_owned()),
        None => phrase!("refute-no"),
    }
}

impl Refute {
    fn is_about_cycles(&self) -> bool {
        matches!(self.faulty.sound.source(), Problem::DirectedHamilton | Problem::Hamilton)
    }

    fn judge(&self, source: &Instance, marking: &mut Marking, budget: &Budget) -> Result<Judgement, Exhausted> {
        if source.names().len() > MOST_NAMES || size(source) > MOST_PARTS {
            return Ok(Judgement::Unreadable(phrase!("refute-too-large", names = MOST_NAMES, parts = MOST_PARTS)));
        }
        if self.is_about_cycles() && source.names().len() < SHORTEST_CYCLE {
            return Ok(Judgement::Wrong(phrase!("refute-three-vertices")));
        }
        let target = self.faulty.apply(source, budget)?.ok_or(Exhausted)?;
        let (before, after) = (solve(source, budget)?, solve(&target, budget)?);
        let text = print_instance(&target).lines().filter(|line| !line.is_empty()).collect::<Vec<_>>().join("; ");
        marking.remarks.extend([
            phrase!("refute-source", answer = verdict(source, &before)),
            phrase!("refute-image", instance = clip(&text, 400).into_owned()),
            phrase!("refute-target", answer = verdict(&target, &after)),
        ]);
        Ok(match (before.is_some(), after.is_some()) {
            (true, true) => Judgement::Wrong(phrase!("refute-both-yes")),
            (false, false) => Judgement::Wrong(phrase!("refute-both-no")),
            _ => Judgement::Right,
        })
    }
}

impl Worksheet for Refute {
    fn directions(&self) -> Phrase {
        let directions = phrase!("refute-directions");
        if self.is_about_cycles() { directions.and(phrase!("refute-three-vertices")) } else { directions }
    }

    fn given(&self) -> Vec<Exhibit> {
        let claim = Phrase::worded(|lang| locale::text(lang, &format!("refute-claim-{}", self.faulty.name)));
        vec![Exhibit::prose(claim).captioned(phrase!("refute-caption"))]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let prompt = match self.faulty.sound.source() {
            Problem::Sat => phrase!("refute-ask-formula"),
            Problem::CnfSat | Problem::ThreeSat => phrase!("reduction-ask-clauses"),
            Problem::DirectedHamilton => phrase!("refute-ask-arrows"),
            Problem::Hamilton => phrase!("reduction-ask-graph"),
            _ => phrase!("reduction-ask-graph").and(phrase!("refute-ask-k")),
        };
        Ok(Form { sections: vec![block(prompt, KEY)] })
    }

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        let mut marking = Marking::default();
        let judgement = match written(answer, KEY, &posed(self.faulty.sound.source())) {
            Ok(source) => self.judge(&source, &mut marking, budget)?,
            Err(fault) => fault,
        };
        marking.add(KEY, judgement);
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        Ok(self.faulty.counterexample.split_once('\n').map(|(_, body)| Answer::from_iter([(KEY, body)])))
    }

    fn means_the_same(&self, first: &str, second: &str, budget: &Budget) -> bool {
        let posed = posed(self.faulty.sound.source());
        let [Ok(first), Ok(second)] = [first, second].map(|text| notation::read_posed(text, &posed)) else {
            return false;
        };
        budget.at_most(Budget::LIVE, |part| alike(&second, &first, &[], part)) == Ok(true)
    }

    fn reduction(&self) -> Option<(&Reduced, Start)> {
        Some((self.sound.as_ref()?, Start::Solver))
    }
}
