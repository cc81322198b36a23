//! Kleene's method: the recurrence is unfolded from the goals downwards, and then evaluated upwards.

use super::{Body, Exhibit, MOST_STEPS, Step};
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::show_term;
use crate::regular::kleene::{Index, Unfolding, needed, unfold};
use crate::regular::{Automaton, Law};
use crate::words::{Budget, Exhausted, Id, State};

pub fn kleene(given: &Automaton, budget: &Budget) -> Result<(Vec<Step>, Model), Exhausted> {
    let automaton = given.in_name_order();
    needed(Index::goals(&automaton), MOST_STEPS).ok_or(Exhausted)?;
    let goals: Vec<Index> = Index::goals(&automaton).collect();
    let unfolding = unfold(&automaton, &goals, budget)?;
    let (model, result) = (Model::from(automaton.clone()), Model::from(unfolding.terms.clone()));
    let work = Work { automaton: &automaton, model, unfolding: &unfolding };

    let names: Vec<String> = goals.iter().map(Index::to_string).collect();
    let language = format!("L = {}", if goals.is_empty() { "∅".into() } else { names.join(" ∪ ") });
    let mut steps = vec![Step {
        stage: Some(phrase!("kleene-stage-unfold")),
        sentence: if goals.is_empty() { phrase!("kleene-no-goal") } else { phrase!("kleene-goals") },
        before: [Exhibit::object(work.model.clone())].into_iter().chain(numbering(&automaton)).collect(),
        after: vec![Exhibit::lines(vec![language.clone()])],
    }];
    if !goals.is_empty() {
        steps.extend((1..=automaton.states().len()).rev().map(|k| work.unfolded(k)));
        steps.push(work.base());
        steps.extend(unfolding.entries.keys().filter_map(|&index| work.evaluated(index)));
        let lines = vec![language, format!("  = {}", show_term(&unfolding.terms, unfolding.terms.root()))];
        steps.push(Step {
            stage: None,
            sentence: phrase!("kleene-result", count = goals.len()),
            before: vec![Exhibit::lines(goals.iter().map(|&goal| work.equation(goal)).collect())],
            after: vec![Exhibit::lines(lines)],
        });
    }
    Ok((steps, result))
}

/// Which state has which number, unless their names say so.
pub fn numbering(automaton: &Automaton) -> Option<Exhibit> {
    let numbered = || (1usize..).zip(automaton.states().iter());
    let list: Vec<String> = numbered().map(|(number, name)| format!("{number} = {name}")).collect();
    let differs = numbered().any(|(number, name)| number.to_string() != name);
    differs.then(|| Exhibit::prose(phrase!("kleene-numbering", list = list.join(", "))))
}

/// The laws stand in the sentence, because a printed document leaves out an exhibit that it has shown before.
pub(super) fn with_laws(sentence: Phrase, laws: &[Law]) -> Phrase {
    let formulas: Vec<&str> = laws.iter().map(|law| law.formula()).collect();
    if laws.is_empty() { sentence } else { sentence.and(phrase!("kleene-laws", laws = formulas.join("; "))) }
}

fn recurrence(index: Index) -> Option<String> {
    index.parts().map(|[direct, entry, cycle, exit]| format!("{index} = {direct} ∪ {entry} {cycle}* {exit}"))
}

struct Work<'a> {
    automaton: &'a Automaton,
    model: Model,
    unfolding: &'a Unfolding,
}

impl Work<'_> {
    fn level(&self, k: usize) -> impl Iterator<Item = Index> {
        self.unfolding.entries.keys().copied().filter(move |index| index.k == k)
    }

    fn equation(&self, index: Index) -> String {
        format!("{index} = {}", show_term(&self.unfolding.terms, self.unfolding.entries[&index].value))
    }

    fn name(&self, state: State) -> Phrase {
        self.automaton.states().name(state).into()
    }

    fn unfolded(&self, k: usize) -> Step {
        let (via, count, all) = (State::new(k - 1), self.level(k - 1).count(), self.automaton.states().len().pow(2));
        Step {
            stage: None,
            sentence: phrase!("kleene-unfold", k = k, state = self.name(via), below = k - 1, count = count, all = all),
            before: vec![Exhibit::marked_object(self.model.clone(), Vec::new(), vec![via])],
            after: vec![Exhibit::lines(self.level(k).filter_map(recurrence).collect())],
        }
    }

    fn base(&self) -> Step {
        Step {
            stage: Some(phrase!("kleene-stage-evaluate")),
            sentence: phrase!("kleene-base"),
            before: vec![Exhibit::object(self.model.clone())],
            after: vec![Exhibit::lines(self.level(0).map(|index| self.equation(index)).collect())],
        }
    }

    /// `None` for k = 0.
    fn evaluated(&self, index: Index) -> Option<Step> {
        let (parts, entry) = (index.parts()?, &self.unfolding.entries[&index]);
        let known: Vec<Index> = self.level(index.k - 1).collect();
        let used = (0..known.len()).filter(|&line| parts.contains(&known[line])).collect();
        let known = Body::Lines { lines: known.into_iter().map(|part| self.equation(part)).collect(), marked: used };

        let indent = " ".repeat(index.to_string().len());
        let mut terms = [entry.substituted, entry.value].map(|term| show_term(&self.unfolding.terms, term)).to_vec();
        terms.dedup();
        let lines: Vec<String> =
            recurrence(index).into_iter().chain(terms.iter().map(|term| format!("{indent} = {term}"))).collect();
        let (from, to, via) = (self.name(index.from), self.name(index.to), self.name(parts[2].from));
        let sentence = phrase!("kleene-entry", entry = index.to_string(), from = from, to = to, via = via);
        let (before, after) = (vec![known.into()], vec![Exhibit::lines(lines)]);
        Some(Step { stage: None, sentence: with_laws(sentence, &entry.laws), before, after })
    }
}
