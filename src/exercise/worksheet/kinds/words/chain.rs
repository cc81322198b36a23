//! Marks a chain of configurations or sentential forms, step by step.
//!
//! A slip costs once, whether the learner goes on from it or only miscopied one link. A step that is allowed but leads
//! away from the goal is no slip: choosing is the task, so what comes after it earns nothing.

use super::right_unless;
use crate::exercise::worksheet::answer::uncommented;
use crate::exercise::worksheet::{Answer, Judgement, Marking};
use crate::locale::{Phrase, phrase};
use crate::report;
use crate::words::{Budget, Exhausted};

pub const MOST_LINKS: usize = 500;
/// In bytes.
const LONGEST_LINK: usize = 2000;
/// The weight of a step. The start and the end weigh 1, because they can be copied from the task.
const STEP: usize = 3;

pub trait Relation {
    type Link: PartialEq;
    /// What may stand between two links, beside a line break.
    const SIGNS: &'static [&'static str];

    fn read(&self, text: &str) -> Result<Self::Link, Phrase>;
    fn successors(&self, from: &Self::Link, budget: &Budget) -> Result<Vec<Self::Link>, Exhausted>;
    fn starts(&self) -> Vec<Self::Link>;
    fn start_fault(&self, first: &Self::Link) -> Phrase;
    /// Why `to` is none of the `successors` of `from`.
    fn step_fault(&self, from: &Self::Link, to: &Self::Link, successors: &[Self::Link]) -> Phrase;
    fn is_goal(&self, last: &Self::Link) -> bool;
    /// Whether a chain that has slipped can be said to end here.
    fn is_end(&self, last: &Self::Link) -> bool;
    /// The fewest steps to the goal from a link that the start leads to. `None` if there is no way.
    fn distance(&self, from: &Self::Link, budget: &Budget) -> Result<Option<usize>, Exhausted>;
    fn dead_end(&self) -> Phrase;
    fn unfinished(&self) -> Phrase;
}

/// The weight of a whole chain of so many steps.
pub fn weight(steps: usize) -> usize {
    2 + STEP * steps
}

/// The entry's links as they are written.
pub fn links<'a, R: Relation>(answer: &'a Answer, key: &str) -> Vec<&'a str> {
    split::<R>(answer.block(key).unwrap_or_default())
}

/// Whether two texts are the same chain, however its links are spelled and separated.
pub fn are_alike<R: Relation>(relation: &R, texts: [&str; 2]) -> bool {
    let [first, second] = texts.map(split::<R>);
    let is_alike = |(one, other): (&&str, &&str)| {
        one.len().max(other.len()) <= LONGEST_LINK
            && relation.read(one).is_ok_and(|one| relation.read(other) == Ok(one))
    };
    first.len() == second.len() && first.iter().zip(&second).all(is_alike)
}

fn split<'a, R: Relation>(text: &'a str) -> Vec<&'a str> {
    let lines: Vec<&str> = text.lines().map(uncommented).collect();
    let split = |parts: Vec<&'a str>, sign: &&str| parts.into_iter().flat_map(|part| part.split(*sign)).collect();
    let parts: Vec<&str> = R::SIGNS.iter().fold(lines, split);
    parts.into_iter().map(str::trim).filter(|link| !link.is_empty()).collect()
}

/// One link a line.
pub fn written(links: impl IntoIterator<Item = String>, sign: &str) -> String {
    links.into_iter().collect::<Vec<_>>().join(&format!("\n{sign} "))
}

/// The marks of the entry `key`, whose worked solution has `steps` steps.
pub fn mark<R: Relation>(
    relation: &R,
    answer: &Answer,
    key: &str,
    steps: usize,
    budget: &Budget,
) -> Result<Marking, Exhausted> {
    let texts = links::<R>(answer, key);
    let mut marking = Marking { out_of: weight(steps), ..Marking::default() };
    if texts.is_empty() {
        marking.add(key, Judgement::Missing);
        return Ok(marking);
    }
    if texts.len() > MOST_LINKS || texts.iter().any(|text| text.len() > LONGEST_LINK) {
        marking.add(key, Judgement::Unreadable(phrase!("chain-too-long", links = MOST_LINKS, bytes = LONGEST_LINK)));
        return Ok(marking);
    }
    let links: Vec<_> = texts.iter().map(|text| relation.read(text)).collect();
    let placed = |at: usize, reason: Phrase| {
        phrase!("chain-at", step = at, link = report::clip(texts[at], 60).into_owned(), reason = reason)
    };
    let (starts, mut faults) = (relation.starts(), Vec::<Judgement>::new());
    for (at, link) in links.iter().enumerate() {
        let after_fault = faults.last().is_some_and(|last| *last != Judgement::Right);
        faults.push(match link {
            Err(reason) => Judgement::Unreadable(placed(at, reason.clone())),
            Ok(link) if at == 0 => {
                right_unless((!starts.contains(link)).then(|| placed(at, relation.start_fault(link))))
            }
            Ok(link) => right_unless(
                step_fault(relation, &links[..at], link, after_fault, budget)?.map(|reason| placed(at, reason)),
            ),
        });
    }
    let sound = faults.iter().take_while(|judgement| **judgement == Judgement::Right).count();
    let last = links.last().and_then(|last| last.as_ref().ok());
    let (is_sound, is_goal) = (sound == links.len(), last.is_some_and(|last| relation.is_goal(last)));
    let mut left = None;
    if is_sound && is_goal {
        marking.out_of = 0;
    } else {
        for (at, link) in links.iter().flatten().enumerate().take(sound) {
            // Where the search gives up, the step keeps the benefit of the doubt.
            match budget.at_most(budget.left() / 16, |part| relation.distance(link, part)) {
                Ok(None) => {
                    (0..at).for_each(|at| marking.add_weighted(key, link_weight(at, steps), Judgement::Right));
                    let lost = weight(steps).saturating_sub(STEP * at).max(STEP);
                    marking.add_weighted(key, lost, Judgement::Wrong(placed(at, relation.dead_end())));
                    return Ok(marking);
                }
                distance => left = distance.ok().flatten().filter(|_| is_sound),
            }
        }
    }
    for (at, judgement) in faults.into_iter().enumerate() {
        match judgement {
            Judgement::Right if at > sound => marking.add_weighted(key, link_weight(at, steps), Judgement::Follows),
            Judgement::Right => marking.add_weighted(key, link_weight(at, steps), Judgement::Right),
            fault => marking.add_weighted(key, STEP, fault),
        }
    }
    if is_goal {
        marking.add(key, Judgement::Right);
    } else if !is_sound && last.is_none_or(|last| relation.is_end(last)) {
        marking.add(key, if last.is_some() { Judgement::Follows } else { Judgement::Missing });
    } else {
        let left = left.unwrap_or(steps.saturating_sub(links.len() - 1)).max(1);
        marking.add_weighted(key, 1 + STEP * left, Judgement::Wrong(relation.unfinished()));
    }
    Ok(marking)
}

/// Detours are allowed, but earn nothing.
fn link_weight(at: usize, steps: usize) -> usize {
    match at {
        0 => 1,
        _ if at <= steps => STEP,
        _ => 0,
    }
}

/// After a faulty link, `to` may also go on from what should have stood there.
fn step_fault<R: Relation>(
    relation: &R,
    before: &[Result<R::Link, Phrase>],
    to: &R::Link,
    after_fault: bool,
    budget: &Budget,
) -> Result<Option<Phrase>, Exhausted> {
    let is_two_steps_from = |from: &R::Link| {
        for between in relation.successors(from, budget)? {
            if relation.successors(&between, budget)?.contains(to) {
                return Ok(true);
            }
        }
        Ok::<bool, Exhausted>(false)
    };
    let goes_on = match before {
        [.., Ok(earlier), _] if after_fault => is_two_steps_from(earlier)?,
        [_] if after_fault => {
            let next: Result<Vec<_>, _> =
                relation.starts().iter().map(|start| relation.successors(start, budget)).collect();
            next?.iter().any(|next| next.contains(to))
        }
        _ => false,
    };
    Ok(match before.last() {
        _ if goes_on => None,
        Some(Ok(from)) => match relation.successors(from, budget)? {
            successors if successors.contains(to) => None,
            _ if from == to => Some(phrase!("chain-repeated")),
            _ if is_two_steps_from(from)? => Some(phrase!("chain-two-steps")),
            successors => Some(relation.step_fault(from, to, &successors)),
        },
        _ => Some(phrase!("chain-unfounded")),
    })
}
