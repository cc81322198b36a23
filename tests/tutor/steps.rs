//! A learner steps through a construction on their own automaton.

use crate::harness::{Desk, END, ENTER, ESCAPE, LEFT, RIGHT};

const NFA: &str = "nfa\nstart: p\nfinal: q\np, a -> p\np, b -> p\np, a -> q\n";

#[test]
fn a_conversion_is_stepped_through_and_its_result_is_tried() {
    let desk = Desk::new();
    desk.write("a.nfa", NFA);
    let mut tutor = desk.open(&["edit", "a.nfa"]);
    tutor.see("p, a -> q").ctrl('p').type_text("convert subset").send(ENTER).see("shows how, step by step");
    tutor.send(RIGHT).see("The subset construction").see("Step 1 of").see("Before").see("After");
    tutor.send(RIGHT).see("Step 2 of").send(LEFT).see("Step 1 of").send(END).see("{p,q}");
    tutor.send(ENTER).type_text("ba").send(ENTER).see("Converted copy").send(END).see("Accepted");
    tutor.send(ESCAPE).see_no("Accepted").send(ESCAPE).see_no("Converted copy").quit();
    assert_eq!(desk.read("a.nfa"), NFA);
}

#[test]
fn a_reduction_asks_for_its_word_and_opens_the_built_machine_as_a_copy() {
    let (desk, machine) = (Desk::new(), "tm\nalphabet: a b\nstart: p\nfinal: f\np, a -> p, a, R\np, b -> f, b, N\n");
    desk.write("a.tm", machine);
    let mut tutor = desk.open(&["edit", "a.tm"]);
    tutor.see("p, b -> f").ctrl('p').type_text("halting totality").send(ENTER).see("The word w");
    tutor.type_text("ab").send(ENTER).see("Step 1 of 6").send(END).see("undecidable");
    tutor.send(ENTER).type_text("aaa").send(ENTER).see("Converted copy").send(END).see("Accepted");
    tutor.send(ESCAPE).see_no("Accepted").send(ESCAPE).see_no("Converted copy").quit();
    assert_eq!(desk.read("a.tm"), machine);
}
