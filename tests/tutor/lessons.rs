//! A learner reads a lesson, runs its example, and goes on to the exercises.

use crate::harness::{Desk, END, ENTER, ESCAPE};

#[test]
fn the_example_runs_at_a_key_press_and_the_exercises_follow() {
    let desk = Desk::new();
    let mut tutor = desk.open(&["learn", "03-dfa"]);
    tutor.see("Definition").see("Total or partial").send(END).see("The usual trap");
    tutor.type_text("r").see("copy of the example").see("step 0").send(END).see("Accepted");
    tutor.send(ESCAPE).see("The usual trap").send(ENTER).see("^G grade");
    tutor.ctrl('p').type_text("chapter's lesson").send(ENTER).see("Total or partial");
    tutor.send(ESCAPE).see("^G grade").quit();
}
