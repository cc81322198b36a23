//! Trimming: the reachable states, the co-reachable states, and what remains.

use super::figure::Figure;
use super::{Script, Worked, grown_table, listed, set, shown_move};
use crate::locale::{Phrase, phrase};
use crate::regular::{Automaton, Direction};
use crate::words::{Budget, Exhausted, Id, State};

pub fn steps(automaton: &Automaton, budget: &Budget) -> Worked {
    let mut script = Script::new(budget);
    script.begin(phrase!("automata-stage-reachable"));
    let reachable = search(automaton, Direction::Forward, &mut script)?;
    script.begin(phrase!("automata-stage-coreachable"));
    let coreachable = search(automaton, Direction::Backward, &mut script)?;

    let is_useful = |state: &State| reachable[state.index()] && coreachable[state.index()];
    let (useful, useless): (Vec<State>, Vec<State>) = automaton.states().ids().partition(is_useful);
    let sentence = match (useful.is_empty(), useless.is_empty()) {
        (true, _) => phrase!("automata-trim-empty"),
        (_, true) => phrase!("automata-trim-all"),
        _ => phrase!("automata-trim", useful = set(automaton, useful), useless = set(automaton, useless.clone())),
    };
    let before = Figure::of(automaton).marked_if(|rule| !is_useful(&rule.from) || !is_useful(&rule.to), useless);
    let result = automaton.trim();
    script.begin(phrase!("automata-stage-useful"));
    script.step(sentence, [before], [Figure::of(&result).plain()])?;
    script.finish(result)
}

fn search(automaton: &Automaton, direction: Direction, script: &mut Script) -> Result<Vec<bool>, Exhausted> {
    let (search, figure) = (automaton.search(direction), Figure::of(automaton));
    script.has_room(search.rounds.len())?;
    let is_forward = direction == Direction::Forward;
    let head = [phrase!("automata-round"), phrase!("automata-round-new"), phrase!("automata-round-all")];
    let (mut found, mut rows) = (Vec::new(), Vec::new());
    for (number, round) in search.rounds.iter().enumerate() {
        found.extend(round.iter().map(|&(state, _)| state));
        let (new, all) = (set(automaton, round.iter().map(|&(state, _)| state)), set(automaton, found.clone()));
        let rules = || round.iter().filter_map(|&(_, rule)| rule);
        let moves = listed(rules().map(|rule| shown_move(automaton, automaton.rule(rule))));
        let sentence = match (number, round.is_empty(), is_forward) {
            (0, _, true) => phrase!("automata-reachable-roots", states = &new),
            (0, _, false) => phrase!("automata-coreachable-roots", states = &new),
            (_, false, true) => phrase!("automata-reachable-round", states = &new, moves = moves),
            (_, false, false) => phrase!("automata-coreachable-round", states = &new, moves = moves),
            (_, true, true) => phrase!("automata-reachable-done", states = &all),
            (_, true, false) => phrase!("automata-coreachable-done", states = &all),
        };
        rows.push(vec![Phrase::from(format!("{}{number}", direction.letter())), new.into(), all.into()]);
        script.step(sentence, [figure.marked(rules().map(Id::index), found.clone())], [grown_table(&head, &rows)])?;
    }
    Ok(search.found)
}
