//! A learner's way through a Turing machine exercise.

use crate::harness::{Desk, END, ENTER, ESCAPE, LEFT, RIGHT, shows};

/// All but the rule for the empty word.
const ALMOST: &str = "tm\nstart: s\nfinal: yes\ns, a -> right, _, R\nright, other -> right, same, R\n\
    right, _ -> last, _, L\nlast, b -> left, _, L\nleft, other -> left, same, L\nleft, _ -> s, _, R";

#[test]
fn a_learner_steps_a_machine_forward_and_back_mends_it_and_is_told_correct() {
    let desk = Desk::new();
    let mut tutor = desk.open(&["learn", "tm-anbn"]);
    tutor.see("Your answer").ctrl('k').paste(ALMOST).ctrl('r').type_text("aabb").send(ENTER).see("[a]a│b│b");
    tutor.send(RIGHT).see("_[a]b│b").see("▶ 4 s, a -> right").send(RIGHT).see("a[b]b").see("step 2 of");
    tutor.send(LEFT).see("_[a]b│b").see("step 1 of").send(END).see("step 14 of 14");
    tutor.ctrl('g').see("step through");
    assert!(!shows(tutor.screen(), "Correct"));
    tutor.ctrl('e').see("The task wants it accepted").send(ESCAPE).see_no("Tape");
    tutor.type_text("\ns, _ -> yes, _, N").ctrl('g').see("Correct").quit();
    assert_eq!(desk.read("home/progress/tm-anbn.toml").parse::<toml::Table>().unwrap()["solved"], true.into());
}
