use std::collections::BTreeSet;

use super::*;
use crate::exercise::grade::judge;
use crate::exercise::{check, resolve};
use crate::locale::Lang;
use crate::notation::{self, Context};
use crate::words::Budget;

fn drills(kind: &str, level: Level, seeds: u64) -> impl Iterator<Item = Drill> {
    let kind = Kind::named(kind).unwrap();
    (1..=seeds).map(move |seed| Drill { kind, level, seed })
}

fn assert_sound(kinds: &[&str], seeds: u64) {
    for drill in kinds.iter().flat_map(|kind| Level::ALL.into_iter().flat_map(move |level| drills(kind, level, seeds)))
    {
        let exercise = drill.exercise().unwrap();
        assert!(exercise.has_solution() && exercise.hints.en.len() >= 2, "{}", drill.text());
        assert!(check(&exercise).is_empty(), "{}\n{:?}", drill.text(), check(&exercise));
        let example = exercise.read_inputs(&exercise.tests[1]).remove(0);
        assert_eq!(exercise.expects(&example, &Budget::new(Budget::GRADE)), Some(true), "{}", drill.text());
    }
}

#[test]
fn the_model_answers_for_regular_languages_are_right() {
    assert_sound(&["dfa", "nfa", "regex"], 12);
}

#[test]
fn the_model_answers_for_context_free_languages_are_right() {
    assert_sound(&["grammar"], 12);
    assert_sound(&["pda"], 2);
}

#[test]
fn every_kind_has_its_texts_and_an_id_that_leads_back() {
    for kind in Kind::all() {
        let drill = Drill { kind, level: Level::Practice, seed: 17 };
        assert_eq!(Kind::all().filter(|&other| other == kind).count(), 1);
        assert_ne!(kind.task(), kind.title(), "kind-{} has no .task", kind.name());
        let exercise = drill.exercise().unwrap();
        assert_eq!((Drill::from_id(&exercise.id), Kind::practising(&exercise)), (Some(drill), Some(kind)));
        assert_ne!(exercise.task.get(Lang::En), exercise.task.get(Lang::De));
        assert_eq!(drill.text(), drill.text());
    }
    for id in ["drill-dfa-4-1", "drill-dfa-0-1", "drill-dfa-1", "drill-none-1-1", "drill-dfa-1-x", "dfa-1-1"] {
        assert!(resolve(id).is_err(), "{id}");
    }
}

#[test]
fn the_levels_differ_in_the_size_of_the_minimal_dfa_and_seeds_in_the_language() {
    for (level, sizes) in Level::ALL.into_iter().zip([3..=4, 5..=6, 7..=9]) {
        let mut stamps = BTreeSet::new();
        for drill in drills("dfa", level, 12) {
            let solution = notation::read(&drill.exercise().unwrap().solution(Lang::En).unwrap(), &Context::default());
            assert!(sizes.contains(&solution.model().unwrap().as_automaton().unwrap().states().len()), "{drill:?}");
            stamps.insert(drill.stamp());
        }
        assert!(stamps.len() >= 10, "{level:?}");
    }
}

#[test]
fn the_next_drill_is_another_exercise() {
    for drill in drills("nfa", Level::First, 30) {
        let (own, next) = (drill.exercise().unwrap(), drill.next().exercise().unwrap());
        assert!(!judge(&next, &own.solution(Lang::En).unwrap(), &Budget::new(Budget::GRADE)).is_solved(), "{drill:?}");
    }
}

/// Forms that were handed out, and ids that were passed on, rely on these.
#[test]
fn an_id_names_the_same_exercise_for_ever() {
    let pinned = [
        ("drill-dfa-1-1", "\n(0+1)*0(0+1)\n"),
        ("drill-nfa-2-17", "\n(a+b)*aabb\n"),
        ("drill-grammar-3-5", "{ a^i b^j | 2i ≤ j ≤ 4i }"),
    ];
    for (id, part) in pinned {
        let text = Drill::from_id(id).unwrap().text();
        assert!(text.contains(part), "{text}");
    }
    assert_eq!(Drill::from_id("drill-dfa-2-17").unwrap().variant("123").seed, 16_418_034_064_903_027_576);
}
