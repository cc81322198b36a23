//! The subset construction, row by row.

use std::collections::BTreeSet;

use super::epsilon::split_labels;
use super::figure::Figure;
use super::{Script, Worked, grown_table, listed, set, word};
use crate::locale::{Phrase, phrase};
use crate::regular::{Automaton, Dfa, closure};
use crate::words::{Budget, Exhausted, Id, State};

/// Over a larger alphabet, a row's sentence does not go through the symbols.
const SYMBOLS_SPELLED_OUT: usize = 3;

pub fn steps(automaton: &Automaton, budget: &Budget) -> Worked {
    let mut script = Script::new(budget);
    let dfa = total_dfa(automaton, &mut script)?;
    script.finish(dfa)
}

/// What `closure::subset_automaton` gives. A DFA needs no table for that.
pub(super) fn total_dfa(automaton: &Automaton, script: &mut Script) -> Result<Automaton, Exhausted> {
    if automaton.is_deterministic() {
        return complete(automaton, script);
    }
    let (earlier, stage) = (script.steps.len(), script.stage.clone());
    let split = split_labels(automaton, script)?;
    if script.steps.len() > earlier {
        script.stage = stage.or(Some(phrase!("worked-title-subsets")));
    }
    let (subsets, names) = closure::named_subsets(automaton, script.budget)?;
    script.has_room(names.len())?;
    let sets: Vec<BTreeSet<State>> = names.ids().map(|state| subsets.members(state).collect()).collect();
    let result = Automaton::from_dfa(&subsets.dfa, automaton.alphabet(), names);
    tabulate(&split, &subsets.dfa, &sets, &result, script)?;
    Ok(result)
}

fn complete(dfa: &Automaton, script: &mut Script) -> Result<Automaton, Exhausted> {
    let (subsets, names) = closure::named_subsets(dfa, script.budget)?;
    let dead = names.ids().find(|&state| subsets.members(state).next().is_none());
    let result = Automaton::from_dfa(&subsets.dfa, dfa.alphabet(), names);
    let (old, new, reachable) = (Figure::of(dfa), Figure::of(&result), dfa.reachable());
    let lost: Vec<State> = dfa.states().ids().filter(|state| !reachable[state.index()]).collect();
    if !lost.is_empty() {
        let sentence = phrase!("automata-unreachable", states = set(dfa, lost.clone()));
        script.step(sentence, [old.marked([], lost)], [Figure::of(&dfa.restricted(&reachable)).plain()])?;
    }
    if let Some(dead) = dead {
        let partial: Vec<State> =
            dfa.missing_moves().map(|(state, _)| state).filter(|state| reachable[state.index()]).collect();
        let sentence =
            phrase!("automata-dead-state", states = set(dfa, partial.clone()), dead = result.states().name(dead));
        script.step(sentence, [old.marked([], partial)], [new.marked_if(|rule| rule.to == dead, [dead])])?;
    }
    Ok(result)
}

fn tabulate(
    automaton: &Automaton,
    dfa: &Dfa,
    sets: &[BTreeSet<State>],
    result: &Automaton,
    script: &mut Script,
) -> Result<(), Exhausted> {
    let (nfa, old, new) = (automaton.to_nfa(), Figure::of(automaton), Figure::of(result));
    let shown = |state: State| set(automaton, sets[state.index()].iter().copied());
    let (starts, first) = (automaton.starts(), &sets[Dfa::START.index()]);
    let sentence = match first.len() == starts.len() {
        true => phrase!("automata-subsets-start", set = shown(Dfa::START)),
        false => {
            phrase!("automata-subsets-start-closed", starts = set(automaton, starts.to_vec()), set = shown(Dfa::START))
        }
    };
    let before = old.marked_if(|rule| rule.label.is_empty() && first.contains(&rule.from), first.clone());
    script.step(
        phrase!("automata-subsets-idea").and(sentence),
        [before],
        [new.begun(1, 0).marked([], [Dfa::START])],
    )?;

    let head: Vec<Phrase> = ["δ"].into_iter().chain(automaton.alphabet().iter()).map(Phrase::from).collect();
    let (mut rows, mut known, symbols) = (Vec::new(), 1, dfa.symbols());
    for (state, members) in State::all(dfa.len()).zip(sets) {
        let row = dfa.row(state);
        let fresh = known..row.iter().map(|to| to.index() + 1).fold(known, usize::max);
        known = fresh.end;
        let mut sentence = match members.is_empty() {
            true => phrase!("automata-subsets-dead"),
            false => phrase!("automata-subsets-row", set = shown(state)),
        };
        for (symbol, &to) in
            automaton.alphabet().ids().zip(row).filter(|_| !members.is_empty() && symbols <= SYMBOLS_SPELLED_OUT)
        {
            let (targets, symbol) = (nfa.targets(members.iter().copied(), symbol), word(automaton, &[symbol]));
            sentence = sentence.and(if targets.is_empty() {
                phrase!("automata-subsets-no-move", symbol = symbol)
            } else if targets == sets[to.index()] {
                phrase!("automata-subsets-move", symbol = symbol, set = shown(to))
            } else {
                phrase!(
                    "automata-subsets-move-closed",
                    symbol = symbol,
                    targets = set(automaton, targets),
                    set = shown(to)
                )
            });
        }
        if !fresh.is_empty() {
            let sets = listed(fresh.clone().map(State::new).map(shown));
            sentence = sentence.and(phrase!("automata-new-rows", count = fresh.len(), rows = sets));
        }
        rows.push([state].iter().chain(row).map(|&state| shown(state).into()).collect());
        let rules = state.index() * symbols..(state.index() + 1) * symbols;
        let before = old.marked_if(|rule| !rule.label.is_empty() && members.contains(&rule.from), members.clone());
        let grown = new.begun(known, rules.end).marked(rules, fresh.map(State::new));
        script.step(sentence, [before], [grown_table(&head, &rows), grown])?;
    }

    let sentence = match dfa.finals().next() {
        Some(_) => phrase!(
            "automata-subsets-finals",
            finals = set(automaton, automaton.finals()),
            sets = listed(dfa.finals().map(shown))
        ),
        None => phrase!("automata-subsets-no-finals"),
    };
    script.step(sentence, [old.marked([], automaton.finals())], [new.marked([], dfa.finals())])
}
