//! Drills from the home screen.

use KeyCode::{Down, Enter, Esc, Right, Tab};

use super::*;
use crate::exercise::drill::Drill;

fn solution(id: &str) -> String {
    Drill::from_id(id).unwrap().exercise().unwrap().solution(Lang::En).unwrap()
}

#[test]
fn a_solved_drill_counts_for_its_kind_and_not_for_the_course() {
    let mut tutor = Tutor::home();
    tutor.see("Tab Drills").press(Tab).see("[1 first steps]").press(Down).press(Right).see("[2 practice]");
    tutor.press(Enter).see("Build an NFA · level 2, no. 1").answer(&solution("drill-nfa-2-1"));
    tutor.ctrl('g').see("Correct").ctrl('n').see("level 2, no. 2").press(Esc).see("Solved at this level: 1");
    let mut tutor = tutor.restart(Start::Home(Course::builtin()));
    tutor.see(" 0 of ").lacks("Continue").press(Tab).press(Down).see("✓ 1").press(Enter).see("level 2, no. 2");
}

#[test]
fn a_begun_drill_stays_as_it_was_when_its_generator_changes() {
    let mut tutor = Tutor::learn("drill-dfa-1-5");
    tutor.see("no. 5").ctrl('k');
    let tutor = tutor.restart(Start::Home(Course::builtin()));
    let path = tutor.folder.path().join("store/progress/drill-dfa-1-5.toml");
    std::fs::write(&path, std::fs::read_to_string(&path).unwrap().replace("Give a DFA", "Once it said")).unwrap();
    let mut tutor = tutor.restart(Start::Home(Course::builtin()));
    tutor.press(Tab).see("goes on with no. 5").press(Enter).see("Once it said");
}
