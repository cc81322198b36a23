//! ε-closures, and the removal of word labels and ε-moves.

use std::collections::BTreeSet;

use super::figure::Figure;
use super::{Script, Worked, grown_table, listed, set, shown_move, word};
use crate::locale::{Phrase, phrase};
use crate::regular::{Automaton, ClosureSearch, Rule, remove_epsilon_everywhere};
use crate::words::{Budget, Exhausted, Id, State};

pub fn closures(automaton: &Automaton, budget: &Budget) -> Worked {
    let mut script = Script::new(budget);
    find_closures(automaton, &mut script)?;
    script.finish(automaton.clone())
}

pub fn removal(automaton: &Automaton, budget: &Budget) -> Worked {
    let mut script = Script::new(budget);
    let automaton = &split_labels(automaton, &mut script)?;
    let mut result = automaton.clone();
    if automaton.rules().iter().any(|rule| rule.label.is_empty()) {
        script.begin(phrase!("automata-stage-closures"));
        let closures = find_closures(automaton, &mut script)?;
        script.begin(phrase!("automata-stage-moves"));
        result = take_over_moves(automaton, &closures, &mut script)?;
    }
    let reachable = result.reachable();
    let lost: Vec<State> = result.states().ids().filter(|state| !reachable[state.index()]).collect();
    if !lost.is_empty() {
        let (sentence, before) = (phrase!("automata-unreachable", states = set(&result, lost.clone())), result);
        result = before.restricted(&reachable);
        script.step(sentence, [Figure::nfa(before).marked([], lost)], [Figure::nfa(result.clone()).plain()])?;
    }
    script.finish(result)
}

/// A stage that gives each word label a path of its own. It has no steps if there is no such label.
pub(super) fn split_labels(automaton: &Automaton, script: &mut Script) -> Result<Automaton, Exhausted> {
    let long: Vec<&Rule> = automaton.rules().iter().filter(|rule| rule.label.len() > 1).collect();
    if long.is_empty() {
        return Ok(automaton.clone());
    }
    script.has_room(long.len())?;
    script.begin(phrase!("automata-stage-labels"));
    let split = automaton.without_word_labels();
    let (mut shown, mut states) = (automaton.clone(), automaton.states().len());
    for rule in long {
        let inner = states..states + rule.label.len() - 1;
        states = inner.end;
        let is_on_path = |step: &&Rule| inner.contains(&step.from.index()) || inner.contains(&step.to.index());
        let mut rules = shown.rules().to_vec();
        let place = rules.iter().position(|own| own == rule).unwrap_or_default();
        rules.splice(place..=place, split.rules().iter().filter(is_on_path).cloned());
        let (names, starts) = (split.states().iter().take(states).collect(), split.starts().iter().copied());
        let next = Automaton::new(split.alphabet().clone(), names, starts, split.finals(), rules);
        let sentence = phrase!(
            "automata-label",
            rule = shown_move(automaton, rule),
            word = word(automaton, &rule.label),
            states = set(&split, inner.clone().map(State::new)),
        );
        let before = Figure::nfa(std::mem::replace(&mut shown, next)).marked([place], []);
        let after = Figure::nfa(shown.clone()).marked(place..place + rule.label.len(), inner.map(State::new));
        script.step(sentence, [before], [after])?;
    }
    Ok(split)
}

fn find_closures(automaton: &Automaton, script: &mut Script) -> Result<Vec<BTreeSet<State>>, Exhausted> {
    script.has_room(automaton.states().len())?;
    let (nfa, figure, name) = (automaton.to_nfa(), Figure::of(automaton), |state| automaton.states().name(state));
    let (mut search, mut closures, mut rows) = (ClosureSearch::new(&nfa), Vec::new(), Vec::new());
    for state in automaton.states().ids() {
        let found = search.around([state]);
        let moves: Vec<Rule> = found.iter().filter_map(|&(to, from)| Some(Rule::new(from?, &[], to))).collect();
        let closure: BTreeSet<State> = found.iter().map(|&(member, _)| member).collect();
        let members = set(automaton, closure.clone());
        let sentence = if moves.is_empty() {
            phrase!("automata-closure-alone", state = name(state))
        } else {
            let moves = listed(moves.iter().map(|rule| shown_move(automaton, rule)));
            phrase!("automata-closure", state = name(state), moves = moves, closure = &members)
        };
        rows.push(vec![Phrase::from(name(state)), members.into()]);
        let followed: BTreeSet<_> = moves.iter().map(|rule| (rule.from, rule.to)).collect();
        let before =
            figure.marked_if(|rule| rule.label.is_empty() && followed.contains(&(rule.from, rule.to)), closure.clone());
        script.step(sentence, [before], [grown_table(&["q".into(), "E(q)".into()], &rows)])?;
        closures.push(closure);
    }
    Ok(closures)
}

fn take_over_moves(
    automaton: &Automaton,
    closures: &[BTreeSet<State>],
    script: &mut Script,
) -> Result<Automaton, Exhausted> {
    let free = remove_epsilon_everywhere(&automaton.to_nfa(), script.budget)?;
    let result = Automaton::from_nfa(&free, automaton.alphabet(), automaton.states().clone());
    let (old, new, mut rules) = (Figure::of(automaton), Figure::nfa(result.clone()), 0);
    for (state, closure) in automaton.states().ids().zip(closures) {
        let added = rules..rules + result.rules_from(state).count();
        rules = added.end;
        let (name, members) = (automaton.states().name(state), set(automaton, closure.clone()));
        let moves = listed(result.rules_from(state).map(|(_, rule)| shown_move(&result, rule)));
        let sentence = match (closure.len(), added.is_empty()) {
            (_, true) => phrase!("automata-moves-none", state = name, closure = members),
            (1, _) => phrase!("automata-moves-own", state = name),
            _ => phrase!("automata-moves", state = name, closure = members, moves = moves),
        };
        let before = old.marked_if(|rule| !rule.label.is_empty() && closure.contains(&rule.from), closure.clone());
        script.step(sentence, [before], [new.begun(closures.len(), rules).marked(added, [state])])?;
    }
    let gained: Vec<State> = result.finals().filter(|&state| !automaton.is_final(state)).collect();
    let sentence = match gained.is_empty() {
        true => phrase!("automata-finals-same"),
        false => phrase!("automata-finals-gained", states = set(&result, gained)),
    };
    let (before, after) = (old.marked([], automaton.finals()), new.marked([], result.finals()));
    script.step(sentence, [before], [after])?;
    Ok(result)
}
