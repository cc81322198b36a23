//! A certificate on one side of a reduction, and its counterpart on the other.

use super::{generate, record};
use crate::complexity::reduce::Reduced;
use crate::complexity::{Certificate, Instance, verify};
use crate::exercise::worksheet::{Answer, Field, Form, Given, Judgement, Kind, Marking, Section, Worksheet};
use crate::explain::Exhibit;
use crate::explain::reduction::{Start, rule};
use crate::locale::{Phrase, phrase};
use crate::notation::{read_certificate, show_certificate};
use crate::report;
use crate::words::{Budget, Exhausted};

pub const KIND: Kind = Kind {
    name: "translate",
    keys: &["instance", "to", "direction", "certificate"],
    read,
    generate: Some(generate::translate),
};

const KEY: &str = "certificate";
/// Against 1 for being valid at all.
const COUNTERPART_WEIGHT: usize = 4;

#[derive(Debug)]
struct Translate {
    record: Reduced,
    is_forwards: bool,
    given: Certificate,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let record = record(given)?;
    let name = |is_forwards| if is_forwards { "forwards" } else { "back" };
    let is_forwards = given.table.get("direction").map_or(Some(true), |field| field.choice(&[true, false], name))?;
    let instance = if is_forwards { &record.source } else { &record.target };
    match valid(instance, &given.table.require(KEY)?.text()?) {
        Ok(certificate) => Some(Box::new(Translate { record, is_forwards, given: certificate })),
        Err((reason, _)) => given.refuse(KEY, reason),
    }
}

/// The error says what is wrong, and whether the text could be read.
fn valid(instance: &Instance, text: &str) -> Result<Certificate, (Phrase, bool)> {
    let certificate = read_certificate(instance, text).map_err(|error| (report::instance_error(&error), false))?;
    verify(instance, &certificate).map_err(|objection| (report::objection(instance, &objection), true))?;
    Ok(certificate)
}

impl Translate {
    /// The instance that has the given certificate, and the one that needs the learner's.
    fn sides(&self) -> (&Instance, &Instance) {
        let Reduced { source, target, .. } = &self.record;
        if self.is_forwards { (source, target) } else { (target, source) }
    }
}

impl Worksheet for Translate {
    fn directions(&self) -> Phrase {
        rule(self.record.reduction)
    }

    fn given(&self) -> Vec<Exhibit> {
        let text = show_certificate(self.sides().0, &self.given);
        let certificate = match self.is_forwards {
            true => phrase!("translate-given-source", certificate = text),
            false => phrase!("translate-given-target", certificate = text),
        };
        vec![
            Exhibit::prose(certificate),
            Exhibit::instance(&self.record.source).captioned(phrase!("translate-source")),
            Exhibit::instance(&self.record.target).captioned(phrase!("translate-target")),
        ]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let ask = if self.is_forwards { phrase!("translate-ask-target") } else { phrase!("translate-ask-source") };
        let prompt = ask.and(report::certificate_form(self.sides().1.problem()));
        Ok(Form { sections: vec![Section::Question { prompt, field: Field::line(KEY) }] })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let mut marking = Marking { out_of: COUNTERPART_WEIGHT + 1, ..Marking::default() };
        match answer.line(KEY).map(|text| valid(self.sides().1, text)) {
            None => marking.add(KEY, Judgement::Missing),
            Some(Err((reason, false))) => marking.add(KEY, Judgement::Unreadable(reason)),
            Some(Err((reason, true))) => marking.add(KEY, Judgement::Wrong(reason)),
            Some(Ok(own)) => {
                let (source, target) = if self.is_forwards { (&self.given, &own) } else { (&own, &self.given) };
                let name = self.record.disagreement(source, target).map(|name| &self.record.source.names()[name]);
                let fault = name.map(|name| Judgement::Wrong(phrase!("translate-unrelated", name = name)));
                marking.add(KEY, Judgement::Right);
                marking.add_weighted(KEY, COUNTERPART_WEIGHT, fault.unwrap_or(Judgement::Right));
            }
        }
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let carried = if self.is_forwards { self.record.forwards(&self.given) } else { self.record.back(&self.given) };
        Ok(carried.map(|it| Answer::from_iter([(KEY, show_certificate(self.sides().1, &it))])))
    }

    fn means_the_same(&self, first: &str, second: &str, _: &Budget) -> bool {
        let [first, second] = [first, second].map(|text| {
            let mut certificate = read_certificate(self.sides().1, text).ok();
            if let Some(Certificate::Vertices(set)) = &mut certificate {
                set.sort_unstable();
            }
            certificate
        });
        first.is_some() && first == second
    }

    fn reduction(&self) -> Option<(&Reduced, Start)> {
        let start = if self.is_forwards { Start::Source } else { Start::Target };
        Some((&self.record, start(self.given.clone())))
    }
}
