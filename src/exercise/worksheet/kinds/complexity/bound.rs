//! A given machine's time or space: its worst case for some small n, and a formula that bounds it closely.
//!
//! Runs can refute a formula only for the lengths that are tried, and over so few a constant can pass for a
//! logarithm. So the file gives a bound too, and the two formulas are compared for n far beyond any run.

use std::sync::OnceLock;

use super::machines;
use super::worst_case::{Resource, Worst, complete_to, measure};
use crate::exercise::Expected;
use crate::exercise::worksheet::{Answer, Field, Form, Given, Judgement, Kind, Marking, Row, Section, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::{self, read_formula, read_word_formula, show_word};
use crate::report;
use crate::sets::{Pattern, Term};
use crate::turing::{Runner, Tm};
use crate::words::{Budget, Exhausted, SpelledWord, Word};

pub const KIND: Kind = Kind {
    name: "bound",
    keys: &["machine", "resource", "bound", "lengths", "inputs"],
    read,
    generate: Some(machines::generate),
};

const BOUND: &str = "bound";
const MOST_LENGTHS: usize = 8;
/// From this n on, a tight bound is at most `SLACK` times the worst case. The directions say both.
const TIGHT_FROM: usize = 8;
const SLACK: i128 = 2;
/// The formulas are compared at the powers of two with these exponents.
const FAR: [u32; 8] = [7, 8, 10, 14, 20, 30, 60, 120];
/// Ample for any formula that a person writes.
const FORMULA_WORK: u64 = 100_000;

#[derive(Debug)]
struct Bound {
    runner: Runner,
    resource: Resource,
    reference: (String, Term),
    lengths: Vec<usize>,
    families: Vec<Pattern>,
    /// Measured once for all answers.
    worst: OnceLock<Result<Worst, Exhausted>>,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let tm = match given.model("machine", Some(notation::Kind::Tm))? {
        Model::Tm(tm) if tm.conflicts().is_empty() => tm,
        _ => return given.refuse("machine", phrase!("bound-needs-machine")),
    };
    let resource =
        given.table.get("resource").map_or(Some(Resource::Time), |it| it.choice(&Resource::ALL, Resource::name))?;
    if resource == Resource::WorkSpace && !has_work_tapes(&tm) {
        return given.refuse("machine", phrase!("bound-needs-work-tape"));
    }
    let text = given.table.require(BOUND)?.text()?;
    let term = read_formula(&text, &["n"]).map_or_else(|it| given.refuse(BOUND, report::instance_error(&it)), Some)?;
    let complete = complete_to(tm.alphabet.len());
    let mut lengths: Vec<usize> = match given.table.get("lengths") {
        Some(field) => field.items(Expected::Count).into_iter().map(|item| item.count()).collect::<Option<_>>()?,
        None => (1..=complete.min(3)).collect(),
    };
    lengths.sort_unstable();
    lengths.dedup();
    given.at_most("lengths", lengths.len(), MOST_LENGTHS)?;
    if lengths.last() > Some(&complete) {
        return given.refuse("lengths", phrase!("bound-long-length", limit = complete));
    }
    let family = |text: String| {
        read_word_formula(&text, &tm.alphabet, &["k"])
            .map_or_else(|it| given.refuse("inputs", report::instance_error(&it)), Some)
    };
    let families =
        given.table.get("inputs").into_iter().flat_map(|it| it.texts()).map(family).collect::<Option<_>>()?;
    let (runner, worst) = (Runner::new(&tm), OnceLock::new());
    Some(Box::new(Bound { runner, resource, reference: (text, term), lengths, families, worst }))
}

fn has_work_tapes(tm: &Tm) -> bool {
    let mut on_input = tm.rules.iter().filter_map(|rule| rule.actions.first());
    tm.tapes > 1 && on_input.all(|action| action.write.is_none() || action.write == action.read)
}

fn value(term: &Term, n: i128) -> Option<i128> {
    term.value(&[n], &Budget::new(FORMULA_WORK)).ok()
}

impl Bound {
    fn worst(&self) -> Result<&Worst, Exhausted> {
        let measured = || measure(&self.runner, self.resource, &self.families, &Budget::new(Budget::GRADE));
        self.worst.get_or_init(measured).as_ref().or(Err(Exhausted))
    }

    fn key(&self, n: usize) -> String {
        format!("{}({n})", if self.resource == Resource::Time { 't' } else { 's' })
    }

    fn shown(&self, word: &Word) -> String {
        report::clip(&show_word(&SpelledWord::new(&self.runner.tm().alphabet, word.clone())), 40).into_owned()
    }

    fn judge_value(&self, text: &str, n: usize, (most, word): &(u64, Word)) -> Judgement {
        match text.parse::<u64>() {
            Err(_) => Judgement::Unreadable(phrase!("bound-not-a-number")),
            Ok(given) if given == *most => Judgement::Right,
            Ok(given) if given < *most => {
                Judgement::Wrong(phrase!("bound-value-low", word = self.shown(word), given = given.to_string()))
            }
            Ok(given) => Judgement::Wrong(phrase!("bound-value-high", n = n, given = given.to_string())),
        }
    }

    fn judge_formula(&self, text: &str, worst: &Worst) -> Judgement {
        // As in `t(n) = 2n` and `t(n) <= 2n`.
        let formula = text.rsplit(['=', '≤']).next().unwrap_or(text).trim();
        if formula.starts_with(['O', 'Θ', '𝒪']) {
            return Judgement::Unreadable(phrase!("bound-no-landau"));
        }
        match read_formula(formula, &["n"]) {
            Ok(term) => self
                .refuted(&term, worst)
                .or_else(|| self.misshapen(&term, worst))
                .map_or(Judgement::Right, Judgement::Wrong),
            Err(error) => Judgement::Unreadable(report::instance_error(&error)),
        }
    }

    /// The shortest input on which the machine takes more.
    fn refuted(&self, term: &Term, worst: &Worst) -> Option<Phrase> {
        worst.range(1..).find_map(|(&n, (used, word))| match value(term, n as i128) {
            None => Some(phrase!("bound-undefined", n = n)),
            Some(bound) if bound < i128::from(*used) => Some(phrase!(
                "bound-broken",
                n = n,
                bound = bound.to_string(),
                word = self.shown(word),
                used = used.to_string()
            )),
            Some(_) => None,
        })
    }

    /// The worst case lies between half the file's bound and all of it, so what is beyond twice or below half is wrong.
    fn misshapen(&self, term: &Term, worst: &Worst) -> Option<Phrase> {
        let loose = |n: i128| phrase!("bound-loose", n = n.to_string());
        if *term == self.reference.1 {
            // That has to be true of the file's own, as `nerode check` finds out here.
            let (&n, (used, _)) = worst.range(TIGHT_FROM..).rev().max_by_key(|(_, (used, _))| used)?;
            return (value(term, n as i128)? > SLACK * i128::from(*used)).then(|| loose(n as i128));
        }
        let lengths = (TIGHT_FROM as i128..1 << FAR[0]).chain(FAR.map(|exponent| 1 << exponent));
        lengths.into_iter().find_map(|n| {
            let reference = value(&self.reference.1, n)?;
            match value(term, n) {
                Some(own) if own > reference.saturating_mul(SLACK) => Some(loose(n)),
                Some(own) if own.saturating_mul(SLACK) < reference => Some(phrase!("bound-too-slow")),
                // For a huge n, a part of a right formula may overflow.
                None if n <= 1 << 14 && reference < 1 << 64 => Some(phrase!("bound-undefined", n = n.to_string())),
                _ => None,
            }
        })
    }
}

impl Worksheet for Bound {
    fn directions(&self) -> Phrase {
        let counted = match self.resource {
            Resource::Time => phrase!("bound-counts-time"),
            Resource::Space => phrase!("bound-counts-space"),
            Resource::WorkSpace => phrase!("bound-counts-work-space"),
        };
        counted.and(phrase!("bound-directions"))
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::object(Model::Tm(self.runner.tm().clone().into()))]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let row = |&n: &usize| Row { label: n.into(), cells: vec![Some(Field::line(self.key(n)))] };
        let unit = if self.resource == Resource::Time { phrase!("bound-steps") } else { phrase!("bound-cells") };
        let grid = Section::Grid {
            title: phrase!("bound-table"),
            head: vec!["n".into(), unit],
            rows: self.lengths.iter().map(row).collect(),
        };
        let question = Section::Question { prompt: phrase!("bound-prompt"), field: Field::line(BOUND) };
        Ok(Form { sections: (!self.lengths.is_empty()).then_some(grid).into_iter().chain([question]).collect() })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let (worst, mut marking) = (self.worst()?, Marking::default());
        for (&n, most) in worst.iter().filter(|(n, _)| self.lengths.contains(n)) {
            let key = self.key(n);
            marking.add(&key, answer.line(&key).map_or(Judgement::Missing, |text| self.judge_value(text, n, most)));
        }
        let judgement = answer.line(BOUND).map_or(Judgement::Missing, |text| self.judge_formula(text, worst));
        marking.add_weighted(BOUND, self.lengths.len().max(1), judgement);
        let (complete, longest) =
            (complete_to(self.runner.tm().alphabet.len()), worst.keys().last().copied().unwrap_or(0));
        marking.checked_up_to = Some(complete);
        if marking.is_solved() {
            marking.remarks.push(phrase!("bound-tried", complete = complete, longest = longest));
        }
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let asked = self.worst()?.iter().filter(|(n, _)| self.lengths.contains(n));
        let values = asked.map(|(&n, (most, _))| (self.key(n), most.to_string()));
        Ok(Some(values.chain([(BOUND.into(), self.reference.0.clone())]).collect()))
    }

    fn means_the_same(&self, first: &str, second: &str, _: &Budget) -> bool {
        let values =
            |text| read_formula(text, &["n"]).ok().map(|term| (1..=16).map(|n| value(&term, n)).collect::<Vec<_>>());
        values(first).is_some_and(|first| Some(first) == values(second))
    }

    fn holds_its_answers(&self) -> bool {
        true
    }
}
