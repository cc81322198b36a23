//! The complement, the product for an intersection, and the difference, which takes both.

use super::closure::both;
use super::epsilon::split_labels;
use super::figure::Figure;
use super::subsets::total_dfa;
use super::{Script, Worked, listed, set, word};
use crate::locale::{Phrase, phrase};
use crate::regular::{Automaton, Nfa, closure, first_words};
use crate::words::{Budget, Exhausted, Id, State};

pub fn complement(automaton: &Automaton, budget: &Budget) -> Worked {
    let mut script = Script::new(budget);
    let result = complemented(automaton, &mut script)?;
    script.finish(result)
}

pub fn intersection(first: &Automaton, second: &Automaton, budget: &Budget) -> Worked {
    let mut script = Script::new(budget);
    let result = multiply(first, second, &mut script)?;
    script.finish(result)
}

pub fn difference(first: &Automaton, second: &Automaton, budget: &Budget) -> Worked {
    let (mut script, second) = (Script::new(budget), second.over(first.alphabet()));
    script.begin(phrase!("worked-title-complement"));
    let (left, right) = (Figure::of(first), Figure::of(&second));
    script.step(phrase!("automata-difference"), both(left.plain(), right.plain()), [right.plain()])?;
    let outside = complemented(&second, &mut script)?;
    script.begin(phrase!("worked-title-intersection"));
    let result = multiply(first, &outside, &mut script)?;
    script.finish(result)
}

fn complemented(automaton: &Automaton, script: &mut Script) -> Result<Automaton, Exhausted> {
    let is_deterministic = automaton.is_deterministic();
    if !is_deterministic || automaton.missing_moves().next().is_some() {
        let need =
            if is_deterministic { phrase!("automata-complement-partial") } else { phrase!("automata-complement-nfa") };
        let sentence = failure_of_swapping(automaton, script.budget).into_iter().fold(need, Phrase::and);
        let figure = Figure::of(automaton);
        script.step(sentence, [figure.plain()], [figure.plain()])?;
    }
    script.stage = (!is_deterministic).then(|| phrase!("worked-title-subsets"));
    let total = total_dfa(automaton, script)?;
    script.stage = (!is_deterministic).then(|| phrase!("automata-stage-swap"));
    let result = closure::complement(automaton, script.budget)?;
    let sentence = phrase!("automata-complement-swap", states = set(&result, result.finals()));
    script.step(
        sentence,
        [Figure::of(&total).marked([], total.finals())],
        [Figure::of(&result).marked([], result.finals())],
    )?;
    Ok(result)
}

/// A word that shows what goes wrong if the final states are swapped in the automaton as it stands.
fn failure_of_swapping(automaton: &Automaton, budget: &Budget) -> Option<Phrase> {
    let others = automaton.states().ids().filter(|&state| !automaton.is_final(state));
    let (alphabet, states, starts) =
        (automaton.alphabet().clone(), automaton.states().clone(), automaton.starts().to_vec());
    let swapped = Automaton::new(alphabet, states, starts, others, automaton.rules().to_vec());
    budget.at_most(Budget::LIVE.min(budget.left() / 2), |budget| {
        let words = |nfa: &Nfa| first_words(nfa, 1, budget);
        let (common, _) = closure::product(&automaton.to_nfa(), &swapped.to_nfa(), budget).ok()?;
        if let Some(twice) = words(&common).accepted.first() {
            return Some(phrase!("automata-complement-both", word = word(automaton, twice)));
        }
        let lost = words(&closure::union(automaton, &swapped).to_nfa()).rejected.into_iter().next()?;
        Some(phrase!("automata-complement-neither", word = word(automaton, &lost)))
    })
}

fn multiply(first: &Automaton, second: &Automaton, script: &mut Script) -> Result<Automaton, Exhausted> {
    let (result, pairs) = closure::named_product(first, second, script.budget)?;
    script.has_room(pairs.len())?;
    let earlier = script.steps.len();
    let (first, second) = (&split_labels(first, script)?, &split_labels(second, script)?);
    if script.steps.len() > earlier {
        script.begin(phrase!("worked-title-intersection"));
    }
    let (left, right, new) = (Figure::of(first), Figure::of(second), Figure::of(&result));
    let name = |state| result.states().name(state).to_owned();
    let (mut known, mut rules) = (result.starts().len(), 0);
    script.step(
        phrase!("automata-product-start", pairs = listed(result.starts().iter().copied().map(name))),
        both(left.marked([], first.starts().to_vec()), right.marked([], second.starts().to_vec())),
        [new.begun(known, 0).marked([], result.starts().to_vec())],
    )?;
    for (state, &(p, q)) in result.states().ids().zip(&pairs) {
        let moves = || result.rules_from(state).map(|(_, rule)| rule);
        let fresh = known..moves().map(|rule| rule.to.index() + 1).fold(known, usize::max);
        let added = rules..rules + moves().count();
        (known, rules) = (fresh.end, added.end);
        let (p_name, q_name) = (first.states().name(p), second.states().name(q));
        let mut sentence = if added.is_empty() {
            phrase!("automata-product-stuck", first = p_name, second = q_name, pair = name(state))
        } else {
            let moves = listed(moves().map(|rule| format!("{} → {}", word(&result, &rule.label), name(rule.to))));
            phrase!("automata-product-row", first = p_name, second = q_name, pair = name(state), moves = moves)
        };
        if moves().any(|rule| rule.label.is_empty()) {
            sentence = sentence.and(phrase!("automata-product-epsilon"));
        }
        if !fresh.is_empty() {
            let pairs = listed(fresh.clone().map(State::new).map(name));
            sentence = sentence.and(phrase!("automata-product-new", count = fresh.len(), pairs = pairs));
        }
        let before = both(left.marked_if(|rule| rule.from == p, [p]), right.marked_if(|rule| rule.from == q, [q]));
        script.step(sentence, before, [new.begun(known, rules).marked(added, fresh.map(State::new))])?;
    }
    let sentence = match result.finals().next() {
        Some(_) => phrase!("automata-product-finals", pairs = listed(result.finals().map(name))),
        None => phrase!("automata-product-no-finals"),
    };
    let before = both(left.marked([], first.finals()), right.marked([], second.finals()));
    script.step(sentence, before, [new.marked([], result.finals())])?;
    Ok(result)
}
