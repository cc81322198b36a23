//! The main job, from the home screen to "Correct".

use rustix::process::Signal;

use crate::harness::{Desk, END, ENTER, ESCAPE, LEFT, RIGHT, shows};
use crate::{RIGHT_ANSWER, TITLE, learn, saved};

#[test]
fn a_learner_picks_types_steps_mends_and_is_told_correct() {
    let desk = Desk::new();
    let mut tutor = desk.open(&[]);
    tutor.see("0 of").type_text("ending in ba").see(TITLE).send(ENTER).see("Give a DFA for words ending in ba");

    // The last rule is wrong: it keeps the automaton in its final state after bab.
    let wrong = RIGHT_ANSWER.replace("q2, b -> q1", "q2, b -> q2");
    tutor.ctrl('k').type_text(&wrong).see("q2, b -> q2");
    tutor.ctrl('r').type_text("aba").send(ENTER).see("(q0, aba)");
    tutor.send(RIGHT).see("⊢ (q0, ba)").see("▶ 4 q0, a -> q0");
    tutor.send(END).see("⊢ (q2, ε)").see("▶ 6 q1, a -> q2");
    tutor.send(LEFT).see("▶ 5 q0, b -> q1").send(ESCAPE).see_no("▶ 5");

    tutor.ctrl('g').see("Accepts bab, but should reject it");
    assert!(!shows(tutor.screen(), "Correct"));
    tutor.ctrl('e').see("(q0, bab)").send(END).see("▶ 9 q2, b -> q2");

    // The connection drops in the middle of the repair.
    tutor.send(ESCAPE).see_no("▶ 9").send("\x7f").signal(Signal::HUP).ends();
    assert_eq!(saved(&desk, "solved"), Some(false.into()));

    let mut tutor = desk.open(&[]);
    tutor.see("Continue").send(ENTER).see("q2, a -> q0").send("\x1b[1;5F").type_text("1");
    tutor.ctrl('g').see("Correct").quit();
    assert_eq!(saved(&desk, "answer"), Some(RIGHT_ANSWER.into()));
    assert_eq!(saved(&desk, "attempts"), Some(2.into()));
    desk.open(&[]).see("1 of").quit();
}

#[test]
fn emptying_the_editor_can_be_undone() {
    let desk = Desk::new();
    let mut tutor = learn(&desk);
    tutor.ctrl('k').paste("// one\r\n// two").see("2 // two");
    tutor.ctrl('k').see_no("// two").ctrl('z').see("2 // two").quit();
    assert_eq!(saved(&desk, "answer"), Some("// one\n// two".into()));
}

#[test]
fn keys_sent_in_one_burst_grade_the_text_typed_before_them() {
    let desk = Desk::new();
    learn(&desk).type_text(&format!("\x0b{RIGHT_ANSWER}\x07")).see("Correct").quit();
    assert_eq!(saved(&desk, "solved"), Some(true.into()));
}

#[test]
fn a_learner_climbs_from_the_counterexample_to_the_edit() {
    let desk = Desk::new();
    let mut tutor = learn(&desk);
    tutor.ctrl('k').paste(&RIGHT_ANSWER.replace("q2, a -> q0", "q2, a -> q2")).ctrl('g').see("Accepts baa");
    tutor.ctrl('l').see("» 8 q2, a -> q2").see_no("q2, a -> q0").ctrl('l').see("q2, a -> q0").see("apply it");
    tutor.ctrl('f').ctrl('g').see("Correct").quit();
}
