//! Exports of random objects read back with the same meaning.

use super::export;
use crate::model::Model;
use crate::notation::{self, Context, Kind};
use crate::testing::*;
use crate::turing::Runner;
use crate::words::{Alphabet, Budget, SpelledWord};

fn read(text: &str) -> Model {
    let document = notation::read(text, &Context::default());
    document.model().cloned().unwrap_or_else(|| panic!("{text}\n{:?}", document.diagnostics))
}

fn round_trip(model: &Model) -> Model {
    let xml = export(model, &ample()).unwrap().xml;
    let positions: Vec<&str> = xml.split("<x>").skip(1).filter_map(|rest| rest.split("</y>").next()).collect();
    assert_eq!(positions.iter().collect::<std::collections::BTreeSet<_>>().len(), positions.len(), "{xml}");
    read(&xml)
}

#[test]
fn automata_expressions_grammars_and_pdas_keep_their_language() {
    for_seeds(400, |rng| {
        let alphabet: Alphabet = [["a", "b"], ["<", "&"], ["[", "-"], ["+", "0"]][rng.usize(..4)].iter().collect();
        let model = match rng.usize(..4) {
            0 => random_cfg(rng, &alphabet).into(),
            1 => random_pda(rng, &alphabet).into(),
            _ => random_model(rng, &alphabet),
        };
        assert_eq!(language(&round_trip(&model), 3), language(&model, 3));
    });
}

#[test]
fn unrestricted_grammars_keep_their_words() {
    for_seeds(40, |rng| {
        let grammar = random_grammar(rng, false);
        let words = |model: &Model| match model {
            Model::Grammar(it) => grammar_words(it, 4).keys().map(|word| spell(&it.alphabet, word)).collect(),
            _ => language(model, 4),
        };
        let model = Model::from(grammar);
        assert_eq!(words(&round_trip(&model)), words(&model));
    });
}

#[test]
fn transducers_keep_their_outputs_also_in_the_notation() {
    for_seeds(200, |rng| {
        let machine = random_transducer(rng);
        let model = Model::from(machine.clone());
        for copy in [round_trip(&model), read(&notation::print(&model, Kind::of(&model)))] {
            let Model::Transducer(copy) = copy else { panic!("another kind") };
            assert_eq!((copy.is_moore(), copy.difference(&machine, &ample())), (machine.is_moore(), Ok(None)));
        }
    });
}

#[test]
fn turing_machines_keep_their_verdicts_and_outputs() {
    let (alphabet, mut accepted) = (Alphabet::from_iter(["a", "b"]), 0);
    for_seeds(150, |rng| {
        let (tapes, is_deterministic) = (rng.usize(1..=2), rng.usize(..4) > 0);
        let tm = random_tm(rng, &alphabet, tapes, is_deterministic);
        let Model::Tm(copy) = round_trip(&tm.clone().into()) else { panic!("another kind") };
        let runners = [Runner::new(&tm), Runner::new(&copy)];
        for word in words_up_to(&alphabet, 2) {
            let spelled = SpelledWord::new(&alphabet, word.clone()).over(&copy.alphabet);
            let Some(accepts) = tm_accepts(&tm, &word, 6).filter(|_| spelled.first_foreign(&copy.alphabet).is_none())
            else {
                continue;
            };
            let runs = [(0, word), (1, spelled.symbols)]
                .map(|(side, word)| runners[side].run(&[word], 200, &Budget::new(Budget::LIVE)));
            assert_eq!(runs[1].verdict(), Some(accepts));
            if accepts && is_deterministic {
                let output = |side: usize| {
                    let tm = runners[side].tm();
                    let cells = runs[side].last.output().iter();
                    cells.map(|&cell| (cell != tm.blank).then(|| tm.tape_alphabet.name(cell))).collect::<Vec<_>>()
                };
                assert_eq!(output(0), output(1));
                accepted += 1;
            }
        }
    });
    assert!(accepted > 50);
}
