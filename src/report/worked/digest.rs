//! What a page shows of an explanation. A screen redraws the whole state at each step; a page tells what changes,
//! and shows the whole once a stage is done.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use crate::explain::{Body, Exhibit, Explanation, Outcome, Step};
use crate::locale::{Lang, Phrase, phrase, tr};
use crate::model::Model::{Expression, Set, Transducer};
use crate::notation::{self, Kind, show_rules};
use crate::report::marked_lines;
use crate::words::Id;

/// The parts of a document, in its order.
pub(super) enum Block<'a> {
    Title(String),
    Heading(String),
    /// Counted from 1.
    Step(usize, String),
    Remark(String),
    Exhibit(Exhibit),
    Result(&'a Outcome),
}

pub(super) fn blocks(lang: Lang, explanation: &Explanation) -> Vec<Block<'_>> {
    let mut page = Page { lang, blocks: Vec::new(), known: FxHashSet::default(), whole: FxHashSet::default() };
    page.blocks.push(Block::Title(explanation.title.say(lang)));
    page.blocks.extend(explanation.inputs.first().map(|_| Block::Heading(tr!(lang, "worked-given"))));
    explanation.inputs.iter().for_each(|input| page.show_whole(&Exhibit::object(input.clone())));
    if let Some(result) = &explanation.result {
        let text = page.text(&Exhibit::object(result.model.clone()));
        page.whole.insert(text);
    }
    for (index, step) in explanation.steps.iter().enumerate() {
        let stage = step.stage.as_ref().map(|stage| stage.say(lang));
        page.blocks.extend(stage.or_else(|| (index == 0).then(|| tr!(lang, "worked-steps"))).map(Block::Heading));
        page.blocks.push(Block::Step(index + 1, step.sentence.say(lang)));
        let previous = index.checked_sub(1).and_then(|index| explanation.steps.get(index));
        page.show_step(previous, step, explanation.steps.get(index + 1));
    }
    if let Some(result) = &explanation.result {
        page.blocks.push(Block::Heading(tr!(lang, "worked-result")));
        page.blocks.extend(result.differs.then(|| Block::Remark(tr!(lang, "worked-differs"))));
        page.blocks.push(Block::Result(result));
    }
    page.blocks
}

struct Page<'a> {
    lang: Lang,
    blocks: Vec<Block<'a>>,
    /// The texts that a reader can put together from the page so far.
    known: FxHashSet<String>,
    /// The texts that stand on it in one piece.
    whole: FxHashSet<String>,
}

impl Page<'_> {
    /// Tells exhibits apart, whatever their captions and marks and the order of their rules are.
    fn text(&self, exhibit: &Exhibit) -> String {
        if let Body::Object { model, .. } = &exhibit.body {
            let text = notation::print(model, Kind::of(model));
            return text.lines().collect::<BTreeSet<_>>().into_iter().flat_map(|line| [line, "\n"]).collect();
        }
        let lines = marked_lines(self.lang, &exhibit.body, str::to_owned);
        lines.iter().flat_map(|line| [line.text.trim_end(), "\n"]).collect()
    }

    /// Returns whether the exhibit holds anything that was not known. Formulas are known one by one.
    fn learn(&mut self, exhibit: &Exhibit) -> bool {
        match &exhibit.body {
            Body::Lines { lines, .. } => lines.iter().filter(|&line| self.known.insert(line.clone())).count() > 0,
            _ => self.known.insert(self.text(exhibit)),
        }
    }

    fn show_whole(&mut self, exhibit: &Exhibit) {
        let text = self.text(exhibit);
        self.learn(exhibit);
        if !text.is_empty() && self.whole.insert(text) {
            self.blocks.push(Block::Exhibit(exhibit.clone()));
        }
    }

    fn show_step(&mut self, previous: Option<&Step>, step: &Step, next: Option<&Step>) {
        let starts_stage = previous.is_none() || step.stage.is_some();
        for exhibit in &step.before {
            let is_new = self.learn(exhibit);
            if is_new && (starts_stage || !matches!(exhibit.body, Body::Object { .. })) {
                self.show_whole(exhibit);
            }
        }
        let ends_stage = next.is_none_or(|next| next.stage.is_some());
        let coming: Vec<String> = next.iter().flat_map(|next| &next.after).map(|it| self.text(it)).collect();
        let earlier: Vec<&Exhibit> = previous.filter(|_| !starts_stage).iter().flat_map(|it| &it.after).collect();
        for exhibit in &step.after {
            let text = self.text(exhibit);
            let is_last = ends_stage || next.is_some_and(|next| is_table_dropped(exhibit, next));
            let is_finished = is_last && !coming.contains(&text) && !self.whole.contains(&text);
            let is_new = self.learn(exhibit);
            let is_object = matches!(exhibit.body, Body::Object { .. } | Body::Instance { .. });
            match marked_part(&exhibit.body) {
                // The whole follows at once, and holds the change.
                Some(_) if is_finished && (!is_object || starts_stage && is_new) => {}
                Some(body) => self.blocks.push(Block::Exhibit(Exhibit { caption: exhibit.caption.clone(), body })),
                None if is_finished || !is_new || rules(exhibit).is_some_and(|rules| rules.is_empty()) => {}
                None => match earlier.iter().copied().chain(&step.before).find_map(|old| difference(old, exhibit)) {
                    Some(changes) => self.blocks.extend(changes.into_iter().map(Block::Exhibit)),
                    None => self.show_whole(exhibit),
                },
            }
            if is_finished {
                let is_plain = exhibit.caption.is_none() && is_object;
                self.show_whole(&if is_plain {
                    exhibit.clone().captioned(phrase!("worked-so-far"))
                } else {
                    exhibit.clone()
                });
            }
        }
    }
}

/// Whether this is a table that the next step no longer fills in.
fn is_table_dropped(exhibit: &Exhibit, next: &Step) -> bool {
    let Body::Table { head, .. } = &exhibit.body else { return false };
    !next.after.iter().any(|it| matches!(&it.body, Body::Table { head: other, .. } if other.first() == head.first()))
}

/// The marked rules or lines, or the rows and columns that hold marked cells.
fn marked_part(body: &Body) -> Option<Body> {
    let chosen = |all: &[String], marked: BTreeSet<usize>| {
        let lines: Vec<String> = marked.iter().filter_map(|&index| all.get(index).cloned()).collect();
        (!lines.is_empty()).then_some(Body::Lines { lines, marked: Vec::new() })
    };
    match body {
        Body::Object { model, marked_rules, .. } => {
            chosen(&show_rules(model), marked_rules.iter().map(|rule| rule.index()).collect())
        }
        Body::Instance { instance, marks } => {
            let names: Vec<_> =
                marks.vertices.iter().filter_map(|&vertex| instance.names().get(vertex).cloned()).collect();
            let vertices = (!names.is_empty()).then(|| format!("vertices: {}", names.join(" ")));
            let lines: Vec<String> = vertices.into_iter().chain(notation::show_parts(instance, &marks.parts)).collect();
            chosen(&lines, (0..lines.len()).collect())
        }
        Body::Lines { lines, marked } => chosen(lines, marked.iter().copied().collect()),
        Body::Table { head, rows, marked } if !marked.is_empty() => {
            let (kept, mut columns): (BTreeSet<usize>, BTreeSet<usize>) = marked.iter().copied().unzip();
            columns.insert(0);
            let cut = |row: &Vec<Phrase>| columns.iter().filter_map(|&column| row.get(column).cloned()).collect();
            let rows = kept.iter().filter_map(|&row| rows.get(row)).map(cut).collect();
            Some(Body::Table { head: cut(head), rows, marked: Vec::new() })
        }
        Body::Table { .. } | Body::Prose(_) => None,
    }
}

/// `None` for what does not consist of rules.
fn rules(exhibit: &Exhibit) -> Option<Vec<String>> {
    match &exhibit.body {
        Body::Object { model, .. } if !matches!(model, Expression(_) | Set(_) | Transducer(_)) => {
            Some(show_rules(model))
        }
        _ => None,
    }
}

/// The rules that have gone and come. `None` if the two have too little in common for that to be shorter.
fn difference(old: &Exhibit, new: &Exhibit) -> Option<Vec<Exhibit>> {
    let (old, new) = (rules(old)?, rules(new)?);
    let without = |all: &[String], others: &[String]| -> Vec<String> {
        let others: FxHashSet<&String> = others.iter().collect();
        all.iter().filter(|rule| !others.contains(rule)).cloned().collect()
    };
    let (gone, come) = (without(&old, &new), without(&new, &old));
    let is_shorter = gone.len() + come.len() <= new.len() || come.is_empty() && !new.is_empty();
    let parts = [(gone, phrase!("worked-removed")), (come, phrase!("worked-added"))].into_iter();
    let parts = parts.filter(|(lines, _)| !lines.is_empty());
    is_shorter.then(|| parts.map(|(lines, caption)| Exhibit::lines(lines).captioned(caption)).collect())
}
