//! Union, concatenation, star and reversal, which rewire automata as they are.

use super::figure::Figure;
use super::{Script, Worked, set};
use crate::explain::Exhibit;
use crate::locale::phrase;
use crate::regular::{Automaton, closure};
use crate::words::{Budget, Exhausted, Id, State};

pub(super) fn both(first: Exhibit, second: Exhibit) -> [Exhibit; 2] {
    [first.captioned(phrase!("automata-first")), second.captioned(phrase!("automata-second"))]
}

/// Where a state of the second automaton stands beside the first.
fn shifted(first: &Automaton, state: State) -> State {
    State::new(first.states().len() + state.index())
}

/// Shows the operands as one automaton, which still does what the first does.
fn side_by_side(
    first: &Automaton,
    second: &Automaton,
    result: &Automaton,
    script: &mut Script,
) -> Result<Figure, Exhausted> {
    let (states, rules) = (first.states().len() + second.states().len(), first.rules().len() + second.rules().len());
    let figure = Figure::nfa(result.clone()).piece(0..states, 0..rules, first.starts().to_vec(), first.finals());
    let is_renamed = |state: &State| result.states().name(shifted(first, *state)) != second.states().name(*state);
    let renamed: Vec<State> = second.states().ids().filter(is_renamed).collect();
    let mut sentence = phrase!("automata-side-by-side");
    if !renamed.is_empty() {
        let new = set(result, renamed.iter().map(|&state| shifted(first, state)));
        sentence = sentence.and(phrase!("automata-renamed", old = set(second, renamed), new = new));
    }
    script.step(sentence, both(Figure::of(first).plain(), Figure::of(second).plain()), [figure.plain()])?;
    Ok(figure)
}

pub fn union(first: &Automaton, second: &Automaton, budget: &Budget) -> Worked {
    let (mut script, result) = (Script::new(budget), closure::union(first, second));
    side_by_side(first, second, &result, &mut script)?;
    let (left, right, new) = (Figure::of(first), Figure::of(second), Figure::nfa(result.clone()));
    script.step(
        phrase!("automata-union-starts", states = set(&result, result.starts().to_vec())),
        both(left.marked([], first.starts().to_vec()), right.marked([], second.starts().to_vec())),
        [new.begun(result.states().len(), result.rules().len()).marked([], result.starts().to_vec())],
    )?;
    script.step(
        phrase!("automata-union-finals", states = set(&result, result.finals())),
        both(left.marked([], first.finals()), right.marked([], second.finals())),
        [new.marked([], result.finals())],
    )?;
    script.finish(result)
}

pub fn concatenation(first: &Automaton, second: &Automaton, budget: &Budget) -> Worked {
    let (mut script, result) = (Script::new(budget), closure::concatenation(first, second));
    let apart = side_by_side(first, second, &result, &mut script)?;
    let entries: Vec<State> = second.starts().iter().map(|&state| shifted(first, state)).collect();
    let mut sentence = phrase!(
        "automata-concatenation-link",
        finals = set(first, first.finals()),
        starts = set(&result, entries.clone())
    );
    let joint = result.states().ids().nth(first.states().len() + second.states().len());
    if let Some(joint) = joint {
        sentence = sentence.and(phrase!("automata-concatenation-joint", joint = result.states().name(joint)));
    }
    let (new, links) = (Figure::nfa(result.clone()), first.rules().len() + second.rules().len()..result.rules().len());
    let linked = new.piece(0..result.states().len(), 0..links.end, first.starts().to_vec(), first.finals());
    script.step(sentence, [apart.marked([], first.finals().chain(entries))], [linked.marked(links, joint)])?;
    let sentence = phrase!("automata-concatenation-finals", states = set(&result, result.finals()));
    script.step(sentence, [linked.marked([], first.finals())], [new.marked([], result.finals())])?;
    script.finish(result)
}

pub fn star(automaton: &Automaton, budget: &Budget) -> Worked {
    let (mut script, result) = (Script::new(budget), closure::star(automaton));
    let (old, new) = (Figure::of(automaton), Figure::nfa(result.clone()));
    let start = State::new(automaton.states().len());
    let (name, states) = (result.states().name(start), 0..result.states().len());
    let entering = automaton.rules().len()..automaton.rules().len() + automaton.starts().len();
    let returning = entering.end..result.rules().len();
    let entered = new.piece(states, 0..entering.end, [start], automaton.finals().chain([start]));
    script.step(
        phrase!("automata-star-start", start = name, states = set(automaton, automaton.starts().to_vec())),
        [old.marked([], automaton.starts().to_vec())],
        [entered.marked(entering, [start])],
    )?;
    script.step(
        phrase!("automata-star-loop", start = name, states = set(automaton, automaton.finals())),
        [entered.marked([], automaton.finals())],
        [new.marked(returning, [start])],
    )?;
    script.finish(result)
}

pub fn reversal(automaton: &Automaton, budget: &Budget) -> Worked {
    let (mut script, result) = (Script::new(budget), closure::reversal(automaton));
    let (new, rules) = (Figure::nfa(result.clone()), 0..result.rules().len());
    let turned = new.piece(0..automaton.states().len(), rules.clone(), automaton.starts().to_vec(), automaton.finals());
    let mut sentence = phrase!("automata-reversal-moves");
    if automaton.rules().iter().any(|rule| rule.label.len() > 1) {
        sentence = sentence.and(phrase!("automata-reversal-labels"));
    }
    script.step(sentence, [Figure::of(automaton).plain()], [turned.marked(rules, [])])?;
    let (starts, finals) = (set(&result, result.starts().to_vec()), set(&result, result.finals()));
    let sentence = match automaton.finals().next() {
        Some(_) => phrase!("automata-reversal-ends", starts = starts, finals = finals),
        None => phrase!("automata-reversal-empty", starts = starts, finals = finals),
    };
    let ends =
        result.states().ids().filter(|&state| result.is_final(state) || result.starts().binary_search(&state).is_ok());
    script.step(sentence, [turned.plain()], [new.marked([], ends)])?;
    script.finish(result)
}
