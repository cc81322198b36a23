//! Repairs are right, as small as can be, and keep the answer's text.

use super::*;
use crate::compare::{Comparison, Search, compare};
use crate::exercise::Repair;
use crate::model::Model;
use crate::notation::{self, Kind};
use crate::regular::{Automaton, Demands, Rule, Transducer, dfa_within, minimal_dfa};
use crate::testing::{for_seeds, random_automaton, random_dfa, random_transducer};
use crate::words::{Alphabet, Id, Label, Names, RuleId, State};

pub fn of_language(answer: &str, language: &str) -> Exercise {
    load(&format!("task = 't'\nanswer = '{answer}'\nalphabet = ['a', 'b']\nlanguage = '''\n{language}\n'''"))
}

#[track_caller]
fn repaired(exercise: &Exercise, answer: &str) -> Repair {
    let repair = graded(exercise, answer).repair.unwrap_or_else(|| panic!("no repair for {answer}"));
    assert!(repair.is_solved && graded(exercise, &repair.text).is_solved(), "{}", repair.text);
    repair
}

/// All automata that are one edit of a DFA away.
fn edited(dfa: &Automaton) -> Vec<Automaton> {
    let with = |start: &[State], finals: Vec<State>, rules: Vec<Rule>| {
        Automaton::new(dfa.alphabet().clone(), dfa.states().clone(), start.to_vec(), finals, rules)
    };
    let mut all = Vec::new();
    for state in dfa.states().ids() {
        all.push(with(&[state], dfa.finals().collect(), dfa.rules().to_vec()));
        let finals = dfa.states().ids().filter(|&other| dfa.is_final(other) != (other == state));
        all.push(with(dfa.starts(), finals.collect(), dfa.rules().to_vec()));
        for symbol in dfa.alphabet().ids() {
            for to in dfa.states().ids().map(Some).chain([None]) {
                let others = dfa.rules().iter().filter(|rule| (rule.from, rule.label[0]) != (state, symbol)).cloned();
                let rules = others.chain(to.map(|to| Rule::new(state, &[symbol], to)));
                all.push(with(dfa.starts(), dfa.finals().collect(), rules.collect()));
            }
        }
    }
    all
}

#[test]
fn a_dfa_gets_as_few_edits_as_by_trying_all() {
    let (alphabet, mut distances) = (Alphabet::from_iter(["a", "b"]), [0; 4]);
    for_seeds(40, |rng| {
        let [answer, language] = [3, 3].map(|states| random_dfa(rng, &alphabet, states));
        let minimal = |automaton: &Automaton| minimal_dfa(&automaton.to_nfa(), &ample()).unwrap();
        let (target, language) = (minimal(&language), Model::from(language));
        let is_right = |automaton: &Automaton| {
            matches!(compare(&language, &automaton.clone().into(), Search::default(), &ample()), Comparison::Equal(_))
        };
        let spare = Names::numbered("q", answer.states().len() + 1);
        let mut level =
            vec![Automaton::new(alphabet.clone(), spare, [State::FIRST], answer.finals(), answer.rules().to_vec())];
        let mut distance = 0;
        while distance < 3 && !level.iter().any(is_right) {
            distance += 1;
            level = if distance < 3 { level.iter().flat_map(edited).collect() } else { Vec::new() };
        }
        distances[distance] += 1;
        for edits in 0..3 {
            let found = dfa_within(&answer, &target, Demands::default(), edits, &ample()).unwrap();
            assert_eq!(found.is_some(), distance <= edits);
            assert!(found.iter().all(is_right));
        }
    });
    assert!(!distances.contains(&0), "{distances:?}");
}

#[test]
fn three_slips_in_a_dfa_of_twelve_states_take_at_most_three_edits() {
    let alphabet = Alphabet::from_iter(["a", "b"]);
    for_seeds(100, |rng| {
        let right = random_dfa(rng, &alphabet, 12);
        let answer = (0..3).fold(right.clone(), |dfa, _| rng.choice(edited(&dfa)).unwrap());
        let [right, answer] = [right, answer].map(|dfa| notation::print(&dfa.into(), Kind::Dfa));
        let (exercise, answer) = (of_language("dfa", &right), format!("// mine\n{answer}"));
        if !graded(&exercise, &answer).is_solved() {
            let repair = repaired(&exercise, &answer);
            assert!(repair.edits.len() <= 3 && repair.text.starts_with("// mine\n"), "{answer}{repair:?}");
        }
    });
}

#[test]
fn two_slips_in_an_nfa_take_at_most_two_edits() {
    let alphabet = Alphabet::from_iter(["a", "b"]);
    for_seeds(100, |rng| {
        let right = random_automaton(rng, &alphabet, 4);
        let (mut rules, states) = (right.rules().to_vec(), right.states().len());
        if let Some(rule) = rules.first_mut() {
            rule.to = State::new(rng.usize(..states));
        }
        rules.push(Rule::new(State::new(rng.usize(..states)), &[], State::new(rng.usize(..states))));
        let answer =
            Automaton::new(alphabet.clone(), right.states().clone(), right.starts().to_vec(), right.finals(), rules);
        let [right, answer] = [right, answer].map(|nfa| notation::print(&nfa.into(), Kind::Nfa));
        let exercise = of_language("nfa", &right);
        if !graded(&exercise, &answer).is_solved() {
            assert!(repaired(&exercise, &answer).edits.len() <= 2);
        }
    });
}

#[test]
fn two_slips_in_a_transducer_take_at_most_two_edits() {
    let mut wrong = 0;
    for_seeds(150, |rng| {
        let right = random_transducer(rng);
        let (automaton, outputs) = (right.automaton(), right.outputs().clone());
        let (states, mut rules) = (automaton.states(), automaton.rules().to_vec());
        let mut written: Vec<Label> = match right.is_moore() {
            true => states.ids().map(|state| right.of_state(state).into()).collect(),
            false => RuleId::all(rules.len()).map(|rule| right.of_rule(rule).into()).collect(),
        };
        rng.choice(&mut rules).into_iter().for_each(|rule| rule.to = State::new(rng.usize(..states.len())));
        rng.choice(&mut written).into_iter().for_each(|word| word.extend(outputs.ids().take(1)));
        let moves =
            Automaton::new(automaton.alphabet().clone(), states.clone(), automaton.starts().to_vec(), [], rules);
        let (kind, answer) = match right.is_moore() {
            true => (Kind::Moore, Transducer::moore(moves, outputs, written)),
            false => (Kind::Mealy, Transducer::mealy(moves, outputs, written)),
        };
        let [right, answer] = [right, answer].map(|machine| notation::print(&machine.into(), kind));
        let (exercise, answer) = (of_language(kind.name(), &right), format!("// mine\n{answer}"));
        if !graded(&exercise, &answer).is_solved() {
            wrong += 1;
            let repair = repaired(&exercise, &answer);
            assert!(repair.edits.len() <= 2 && repair.text.starts_with("// mine\n"), "{answer}{repair:?}");
        }
    });
    assert!(wrong > 50, "{wrong}");
}

#[test]
fn a_transducer_may_get_a_new_state() {
    let repair = repaired(&of_language("mealy", MEALY), "start: p\np, a|b -> p, 0\n");
    assert_eq!(repair.text, "start: p\np, a -> p, 0\np, b -> q1, 0\nq1, a -> p, 1\nq1, b -> q1, 0\n");
}

#[test]
fn only_the_faulty_part_of_the_text_changes() {
    let (ends_in_ba, anbn) = ("regex\n(a|b)*ba", "grammar\nS -> aSb | ε");
    let dfa = "initial: 0\r\naccept: {2} // done\r\nδ(0,a) = 0\r\nδ(0,b) = 1 // b\r\n1, a -> 2\r\n1, b -> 1\r\n2, a -> 0\r\n2, b -> 1\r\n";
    let pda = "start: p\nfinal: f\np, a, ε -> p, A\np, ε, ε -> q, ε\nq, b, A -> q, ε // pop\nq, ε, Z -> f, Z\n";
    let (mealy, moore) = (format!("mealy\n{MEALY}"), format!("moore\n{MOORE}"));
    for (kind, language, right, part, slip, line) in [
        ("mealy", &mealy[..], MEALY, "p, 1 //", "p, 0 //", 3),
        ("mealy", &mealy, MEALY, "p, 1 //", "q, 0 //", 3),
        ("mealy", &mealy, MEALY, "q, b -> q, 0\n", "", 3),
        ("mealy", &mealy, MEALY, "b/0 -> q", "b/1 -> p", 2),
        ("regex", ends_in_ba, "(a|b)*ba", "*ba", "*ba|bb", 0),
        ("mealy", &mealy, MEALY, "start: p", "start: q", 0),
        ("moore", &moore, MOORE, "q/0", "q/1", 1),
        ("moore", &moore, MOORE, "r, a -> p", "r, a -> r", 6),
        ("dfa", ends_in_ba, dfa, "= 1 //", "= 2 //", 3),
        ("dfa", ends_in_ba, dfa, "{2}", "{1, 2}", 1),
        ("dfa", ends_in_ba, dfa, "2, b -> 1\r\n", "", 6),
        ("dfa", ends_in_ba, dfa, "1, a -> 2\r\n1, b -> 1", "1, a|b -> 2", 4),
        (
            "nfa",
            ends_in_ba,
            "start: 0\nfinal: 2\n0, a|b -> 0\n0, b -> 1\n1, a -> 2\n",
            "-> 2\n",
            "-> 2\n2, a -> 2\n",
            5,
        ),
        ("regex", ends_in_ba, "// any\n(a + b)* ba // end", ")*", ")", 1),
        ("regex", ends_in_ba, "(a|b)*ba", "ba", "bb", 0),
        ("regex", "regex\n(ab)*", "(ab)*", "(ab)", "ab", 0),
        ("grammar", anbn, "// pairs\nS → aSb | ε // base\n", " | ε", "", 1),
        ("grammar", anbn, "S -> aSb | ε\n", "aSb", "aSbb", 0),
        ("grammar", anbn, "S -> aSb | ε\n", "| ε", "| SS | ε", 0),
        ("pda", anbn, pda, "q, ε //", "q, A //", 4),
    ] {
        let repair = repaired(&of_language(kind, language), &right.replace(part, slip));
        assert_eq!((&repair.text[..], repair.edits.len(), repair.edits[0].line), (right, 1, Some(line)));
    }
}

#[test]
fn a_repair_meets_the_requirements_and_may_add_a_state() {
    let total = exercise("dfa", "a*", "[require]\ntotal = true");
    assert_eq!(repaired(&total, "start: s\nfinal: s\ns, a|b -> s").edits.len(), 3);
    assert_eq!(repaired(&total, "start: s\nfinal: s\ns, a -> s").edits.len(), 3);
    let minimal = exercise("dfa", "(a|b)*ba", "[require]\nminimal = true");
    let doubled = RIGHT.replace("2, a -> 0", "2, a -> 3\n3, a -> 0\n3, b -> 1");
    assert_eq!(repaired(&minimal, &doubled).text, RIGHT);
}

#[test]
fn the_first_rung_does_not_give_the_edit_away() {
    let repair = repaired(&load(MINIMAL), &RIGHT.replace("2, a -> 0", "2, a -> 2"));
    assert_eq!(report::repair_places(Lang::En, &repair)[1], "Look at line 7: 2, a -> 2");
    assert_eq!(report::repair_edits(Lang::En, &repair), ["Line 7: Change “2, a -> 2” to “2, a -> 0”."]);
}
