//! A learner's way through a grammar exercise and a PDA exercise.

use crate::harness::{Desk, END, ENTER, ESCAPE, LEFT, RIGHT, shows};

const PDA: &str =
    "pda\nstart: p\nfinal: r\np, a, eps -> p, A\np, eps, eps -> q, eps\nq, b, A -> q, eps\nq, eps, Z -> r, Z";

fn is_solved(desk: &Desk, id: &str) -> bool {
    desk.read(&format!("home/progress/{id}.toml")).parse::<toml::Table>().unwrap()["solved"] == true.into()
}

#[test]
fn a_learner_steps_a_pda_and_is_told_correct() {
    let desk = Desk::new();
    let mut tutor = desk.open(&["learn", "pda-anbn"]);
    tutor.see("Your answer").ctrl('k').type_text(PDA).ctrl('r').type_text("aabb").send(ENTER).see("(p, aabb, Z)");
    tutor.send(RIGHT).see("⊢ (p, abb, AZ)").see("│ A │").see("▶ 4 p, a, eps -> p, A");
    tutor.send(RIGHT).see("3 symbols").send(LEFT).see("2 symbols");
    tutor.send(END).see("⊢ (r, ε, Z)").see("Accepted");
    tutor.send("t").see("(r, ε, Z)  ✓ accepts").send(ESCAPE).see("Your answer");
    tutor.ctrl('g').see("Correct").quit();
    assert!(is_solved(&desk, "pda-anbn"));
}

#[test]
fn a_learner_derives_a_counterexample_mends_the_grammar_and_is_told_correct() {
    let desk = Desk::new();
    let mut tutor = desk.open(&["learn", "grammar-anbn"]);
    tutor.see("Your answer").ctrl('k').type_text("S -> eps | aSb | SS").ctrl('g').see("abab");
    assert!(!shows(tutor.screen(), "Correct"));
    tutor.ctrl('e').see("Leftmost derivation: abab").send(END).see("⇒ abab").see("a S b a S b");
    tutor.send(ESCAPE).see_no("Leftmost").send(&"\x7f".repeat(5)).ctrl('g').see("Correct").quit();
    assert!(is_solved(&desk, "grammar-anbn"));
}
