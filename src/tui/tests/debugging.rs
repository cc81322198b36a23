//! Stepping through words.

use KeyCode::{BackTab, Down, End, Esc, Home, Left, Right, Tab};

use super::*;

const GUESS: &str = "nfa\nstart: p\nfinal: r\np, a|b -> p\np, a -> q\nq, b -> r";

#[test]
fn the_whole_chain_shows_with_its_configuration_rule_and_state_marked() {
    let mut tutor = Tutor::edit("a.dfa", RIGHT);
    tutor.run("aba").press(Right).press(Right).see("(q0, aba) ⊢ (q0, ba) ⊢ (q1, a) ⊢ (q2, ε)");
    tutor.see("step 2 of 3").see("a b ▸ a").see("▶ 5 q0, b -> q1").see_marked("(q1, a)");
    tutor.press(End).see_marked("(q2, ε)").press(Left).press(Home).see_marked("(q0, aba)").lacks("│▶ 4").lacks("│▶ 5");
}

#[test]
fn a_rejection_is_explained() {
    let mut tutor = Tutor::edit("a.dfa", "start: p\nfinal: q\np, a -> q");
    tutor.run("").see("ends in p, which is not final").run("aa").see("q has no move");
    tutor.run("ax").press(End).see("x is not in the alphabet");
}

#[test]
fn playing_goes_to_the_end_and_stops() {
    let mut tutor = Tutor::edit("a.dfa", RIGHT);
    tutor.run("ba").see("step 0 of 2").write(" ").see("▶ 2/s · step 0");
    tutor.send(Event::Tick).send(Event::Tick).see("step 2 of 2");
    assert!(tutor.runtime.app.pause().is_none());
    // Once the workers' last results are in, only the timer can end a turn.
    tutor.write(" ").see("▶ 2/s");
    for _ in 0..10 {
        if tutor.screen().contains("step 0 of 2") {
            tutor.runtime.turn().unwrap();
        }
    }
    tutor.lacks("step 0 of 2");
}

#[test]
fn an_nfa_shows_its_sets_and_lets_the_learner_pick_a_branch() {
    let mut tutor = Tutor::edit("a.nfa", GUESS);
    tutor.run("ab").see("(p, ab) ⊢ (q, b) ⊢ (r, ε)").see("{p} ─a→ {p, q} ─b→ {p, r}").see("2 branches");
    tutor.press(Right).see_marked("{p, q}").see("○ (p, b)  ● (q, b)");
    tutor.press(Down).see("(p, ab) ⊢ (p, b) ⊢ (p, ε)").see("This branch fails");
    tutor.press(Down).see("⊢ (r, ε)").see("Accepted");
}

#[test]
fn an_expression_marks_the_part_that_matched() {
    let mut tutor = Tutor::edit("a.regex", "(a|b)*c");
    tutor.run("bc").press(Right).see("matched by: b").press(Right).see("matched by: c").see("Accepted");
}

#[test]
fn an_open_run_follows_the_edits() {
    let mut tutor = Tutor::edit("a.dfa", "\nstart: p\np, a -> q");
    tutor.run("a").see("Rejected").press(Tab).write("final").see("error in line 1");
    tutor.write(": q").see("Accepted").press(BackTab).write("x").see("Press Esc").press(Esc).lacks("Run: a");
}

#[test]
fn a_long_run_keeps_its_position_in_sight() {
    let mut tutor = Tutor::edit("a.nfa", GUESS);
    tutor.ctrl('r').send(Event::Paste("ab".repeat(2500))).write("\n").press(End);
    tutor.see("step 5000 of 5000").see_marked("(r, ε)").see_marked("{p, r}").see("Accepted");
}

#[test]
fn escape_and_a_key_that_arrive_together_are_both_obeyed() {
    let mut tutor = Tutor::edit("a.dfa", RIGHT);
    tutor.run("a").send(Event::Key(KeyEvent::new(KeyCode::Char('/'), KeyModifiers::ALT))).write("/ ");
    tutor.see("1 // dfa").lacks("Run: a");
}
