//! The result of a reduction on one instance, in any order and with any names for what is new.

use super::{block, generate, posed, record, written};
use crate::complexity::reduce::{
    Difference, Gadget, Reduced, Reduction, alike, difference, models_differ, rejoins, size, threshold,
};
use crate::complexity::{Instance, Problem};
use crate::exercise::worksheet::{Answer, Field, Form, Given, Judgement, Kind, Marking, Section, Worksheet};
use crate::explain::Exhibit;
use crate::explain::reduction::{Start, origin, part, rule};
use crate::locale::{Phrase, phrase};
use crate::notation::{self, Posed, print_instance, show_certificate};
use crate::report::clip;
use crate::words::{Budget, Exhausted};

pub const KIND: Kind = Kind { name: "reduction", keys: &["instance", "to"], read, generate: Some(generate::apply) };

/// Of a formula all of whose assignments are tried.
const MOST_VARIABLES: usize = 10;
/// An answer with more names or parts than this many times the target's is not searched for its nearest renaming.
const MOST_EXCESS: usize = 4;

#[derive(Debug)]
struct Apply(Reduced);

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let sheet = Apply(record(given)?);
    if sheet.keeps_models() {
        given.at_most("instance", sheet.0.kept_names(), MOST_VARIABLES)?;
    }
    Some(Box::new(sheet))
}

impl Apply {
    fn key(&self) -> &'static str {
        match self.0.target.problem() {
            Problem::CnfSat | Problem::ThreeSat => "clauses",
            Problem::IntegerProgramming => "constraints",
            _ => "graph",
        }
    }

    /// The number that the learner has to work out. That there are three colours is part of the rule.
    fn threshold(&self) -> Option<(&'static str, u64)> {
        match self.0.target.problem() {
            Problem::Colouring => None,
            Problem::HamiltonWithCosts => Some(("bound", threshold(&self.0.target)?)),
            _ => Some(("k", threshold(&self.0.target)?)),
        }
    }

    /// A number has an entry of its own, so one within the graph does not count.
    fn posed(&self) -> Posed {
        let (problem, number) = (self.0.target.problem(), threshold(&self.0.target));
        match problem {
            Problem::HamiltonWithCosts => Posed { bound: number, ..posed(problem) },
            _ => Posed { k: number, ..posed(problem) },
        }
    }

    /// Whether the target is satisfied by the source's assignments, each with some values for the new variables.
    fn keeps_models(&self) -> bool {
        matches!(self.0.reduction, Reduction::SatToCnf | Reduction::CnfToThree)
    }

    /// A mark for each gadget, and one for what is too much.
    fn mark_instance(&self, own: &Instance, marking: &mut Marking, budget: &Budget) -> Result<(), Exhausted> {
        let (record, key) = (&self.0, self.key());
        let most = MOST_EXCESS * (record.target.names().len() + size(&record.target) + 1);
        if own.names().len() + size(own) > most {
            marking.add(key, Judgement::Wrong(phrase!("reduction-far-too-much")));
            return Ok(());
        }
        let found = difference(record, own, budget)?;
        let is_split = match (&record.source, own) {
            (Instance::CnfSat(source), Instance::ThreeSat(chains)) => {
                size(own) == size(&record.target) && rejoins(source, chains)
            }
            _ => false,
        };
        if found.size() == 0 || is_split {
            marking.add_weighted(key, size(&record.target).max(1), Judgement::Right);
            return Ok(());
        }
        if let (true, Instance::CnfSat(cnf) | Instance::ThreeSat(cnf)) = (self.keeps_models(), own) {
            marking.remarks.extend(models_differ(&record.source, cnf, budget)?.map(|(values, satisfies)| {
                let values = show_certificate(&record.source, &values);
                match satisfies {
                    true => phrase!("reduction-model-lost", values = values),
                    false => phrase!("reduction-model-gained", values = values),
                }
            }));
        }
        let mut faults = 0;
        for gadget in &record.gadgets {
            let fault = self.fault(gadget, own, &found);
            faults += usize::from(fault.is_some());
            marking.add_weighted(key, gadget.parts.len(), fault.map_or(Judgement::Right, Judgement::Wrong));
        }
        // A wrong part is both missing and extra, and costs once. Writing down every possible part does not pay.
        let excess = 4 * found.extra_parts.len().saturating_sub(found.missing_parts.len());
        let extra_name = found.extra_names.first().map(|&name| clip(&own.names()[name], 40).into_owned());
        let extra = extra_name.map(|name| phrase!("reduction-extra-name", name = name));
        let extra = extra.or_else(|| extra_part(own, &found, |_| true));
        let lost = found.missing_names.first().filter(|_| faults == 0);
        let lost = lost.map(|&name| phrase!("reduction-lost-name", name = &record.target.names()[name]));
        if let Some(fault) = lost.or(extra) {
            marking.add_weighted(key, excess.max(usize::from(faults == 0)), Judgement::Wrong(fault));
        }
        Ok(())
    }

    /// Names the gadget, and a part of the learner's that stands in the place of a missing one.
    fn fault(&self, gadget: &Gadget, own: &Instance, found: &Difference) -> Option<Phrase> {
        let origin = origin(&self.0.source, gadget.origin);
        let names = found.missing_names.iter().filter(|name| gadget.names.contains(name)).count();
        let parts: Vec<usize> = found.missing_parts.iter().copied().filter(|it| gadget.parts.contains(it)).collect();
        if names > 0 {
            let kind = if own.graph().is_some() { "graph" } else { "clauses" };
            return Some(phrase!("reduction-lacks-names", origin = origin, count = names, kind = kind));
        }
        let wanted: Vec<usize> =
            names_in(&self.0.target, *parts.first()?).into_iter().filter_map(|name| found.partners[name]).collect();
        let is_near = |place: usize| {
            let names = names_in(own, place);
            names.iter().filter(|name| wanted.contains(name)).count() + 1 >= wanted.len().max(names.len()).max(2)
                || names == wanted
        };
        let lacking = phrase!("reduction-lacks-parts", origin = origin, count = parts.len(), kind = self.key());
        Some(extra_part(own, found, is_near).into_iter().fold(lacking, Phrase::and))
    }
}

fn extra_part(own: &Instance, found: &Difference, fits: impl Fn(usize) -> bool) -> Option<Phrase> {
    let place = found.extra_parts.iter().copied().find(|&place| fits(place))?;
    Some(phrase!("reduction-extra-part", part = clip(&part(own, place), 80).into_owned()))
}

fn names_in(instance: &Instance, part: usize) -> Vec<usize> {
    match instance {
        Instance::CnfSat(cnf) | Instance::ThreeSat(cnf) => cnf.clauses[part].iter().map(|it| it.variable).collect(),
        Instance::IntegerProgramming(program) => program.constraints[part].terms.iter().map(|it| it.1).collect(),
        _ => instance.graph().map_or(Vec::new(), |graph| vec![graph.edges[part].0, graph.edges[part].1]),
    }
}

impl Worksheet for Apply {
    fn directions(&self) -> Phrase {
        rule(self.0.reduction)
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::instance(&self.0.source)]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let prompt = match self.0.target.problem() {
            Problem::CnfSat | Problem::ThreeSat => phrase!("reduction-ask-clauses"),
            Problem::IntegerProgramming => phrase!("reduction-ask-constraints"),
            Problem::HamiltonWithCosts => phrase!("reduction-ask-costs"),
            _ => phrase!("reduction-ask-graph"),
        };
        let is_free = self.0.kept_names() < self.0.target.names().len();
        let prompt = if is_free { prompt.and(phrase!("reduction-any-names")) } else { prompt };
        let number = self.threshold().map(|(key, _)| Section::Question {
            prompt: phrase!("reduction-ask-number", problem = self.0.target.problem().name()),
            field: Field::line(key),
        });
        Ok(Form { sections: [block(prompt, self.key())].into_iter().chain(number).collect() })
    }

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        let (size, number_weight) = (size(&self.0.target).max(1), (size(&self.0.target) / 4).max(1));
        let mut marking =
            Marking { out_of: size + self.threshold().map_or(0, |_| number_weight), ..Marking::default() };
        match written(answer, self.key(), &self.posed()) {
            Ok(own) => self.mark_instance(&own, &mut marking, budget)?,
            Err(fault) => marking.add(self.key(), fault),
        }
        if let Some((key, right)) = self.threshold() {
            let problem = self.0.reduction.source().name();
            let judgement = match answer.filled(key).map(str::parse::<u64>) {
                Ok(Ok(number)) if number == right => Judgement::Right,
                Ok(Ok(number)) => {
                    let wrong = match number < right {
                        true => phrase!("reduction-too-low", number = number.to_string()),
                        false => phrase!("reduction-too-high", number = number.to_string()),
                    };
                    Judgement::Wrong(wrong.and(phrase!("reduction-count-again", problem = problem)))
                }
                Ok(Err(_)) => Judgement::Unreadable(phrase!("reduction-no-number")),
                Err(fault) => fault,
            };
            marking.add_weighted(key, number_weight, judgement);
        }
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let text = print_instance(&self.0.target);
        let body = text.lines().skip(1).filter(|line| !line.starts_with("k:") && !line.starts_with("bound:"));
        let body: Vec<&str> = body.filter(|line| !line.is_empty()).collect();
        let number = self.threshold().map(|(key, number)| (key, number.to_string()));
        Ok(Some([(self.key(), body.join("\n"))].into_iter().chain(number).collect()))
    }

    fn means_the_same(&self, first: &str, second: &str, budget: &Budget) -> bool {
        let [Ok(first), Ok(second)] = [first, second].map(|text| notation::read_posed(text, &self.posed())) else {
            return false;
        };
        let kept = &self.0.source.names()[..self.0.kept_names()];
        budget.at_most(Budget::LIVE, |part| alike(&second, &first, kept, part)) == Ok(true)
    }

    fn reduction(&self) -> Option<(&Reduced, Start)> {
        Some((&self.0, Start::Solver))
    }
}
