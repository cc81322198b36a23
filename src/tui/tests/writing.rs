//! Completion and the help for the cursor's line.

use KeyCode::{Down, Enter, Esc, F, Tab};

use super::*;

const HEAD: &str = "start: even\nfinal: end\n";

#[test]
fn the_only_candidate_is_taken_and_several_are_listed() {
    let mut tutor = Tutor::edit("a.dfa", "");
    tutor.write(HEAD).write("ev").see("Ctrl+Space even").ctrl(' ').write(", a -> e").ctrl(' ').see("▸ even");
    tutor.press(Down).see("▸ end").press(Tab).see("even, a -> end").ctrl('z').lacks("-> end");
    tutor.ctrl(' ').write("n").see("▸ end").lacks("▸ even").press(Enter).see("even, a -> end");
    tutor.write("\n").ctrl(' ').see("alphabet:").press(Esc).lacks("alphabet:").write("// e").ctrl(' ').see("No name");
}

#[test]
fn plain_typing_yields_what_was_typed() {
    let text = "dfa\nstart: q10\nfinal: q1\nq10, a -> q1\nq1, a -> q\nsta";
    let mut tutor = Tutor::edit("a.dfa", "");
    for key in text.chars() {
        tutor.write(&key.to_string()).buffer();
    }
    tutor.press(Tab).buffer();
    assert_eq!(&*tutor.runtime.app.bench().unwrap().draft().text, text);
}

#[test]
fn the_help_marks_what_concerns_the_line() {
    let mut tutor = Tutor::edit("a.tm", "");
    tutor.write("tm\nblank: 0").press(F(1)).see("▸ blank: #").see("your line 2").lacks("▸ p, a");
    tutor.press(Esc).write("\np, a -").press(F(1)).see("▸ p, a -> p, b, R").lacks("▸ start").lacks("▸ tm");
}

#[test]
fn a_lab_starts_no_editor() {
    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.runtime.app.is_lab = true;
    tutor.press(F(12)).see("No other program").ctrl('p').write("editor)\n").buffer();
    assert!(tutor.runtime.to_edit.is_none());
}
