//! `nerode edit`: the workbench on a file of one's own.

use rustix::process::Signal;

use crate::RIGHT_ANSWER;
use crate::harness::{Desk, ENTER};

#[test]
fn a_new_file_is_written_run_and_survives_a_hang_up() {
    let desk = Desk::new();
    let mut tutor = desk.open(&["edit", "new.dfa"]);
    tutor.see("new.dfa").ctrl('k').type_text(RIGHT_ANSWER).signal(Signal::HUP).ends();
    assert_eq!(desk.read("new.dfa"), RIGHT_ANSWER);
    desk.open(&["edit", "new.dfa"]).see("q2, b -> q1").ctrl('r').type_text("aba").send(ENTER).see("(q0, aba)").quit();
}

#[test]
fn looking_writes_nothing() {
    let desk = Desk::new();
    desk.write("old.dfa", "\u{feff}dfa\r\nstart: old\r\n");
    desk.open(&["edit", "old.dfa"]).see("start: old").quit();
    desk.open(&["edit", "new.dfa"]).see("new.dfa").quit();
    assert_eq!(desk.read("old.dfa"), "\u{feff}dfa\r\nstart: old\r\n");
    assert!(!desk.path("new.dfa").exists());
}

#[test]
fn a_change_by_another_program_is_kept() {
    let desk = Desk::new();
    desk.write("a.dfa", "start: old");
    let mut tutor = desk.open(&["edit", "a.dfa"]);
    tutor.see("start: old");
    desk.write("a.dfa", "start: theirs");
    tutor.ctrl('k').type_text("start: mine").see("a.conflict-1.dfa").quit();
    assert_eq!((desk.read("a.dfa"), desk.read("a.conflict-1.dfa")), ("start: mine".into(), "start: theirs".into()));
}

#[test]
fn escape_sequences_in_a_file_do_not_reach_the_terminal() {
    let desk = Desk::new();
    desk.write("a.dfa", "start: p\x1b[?1049l\np, a -> last");
    let mut tutor = desk.open(&["edit", "a.dfa"]);
    tutor.see("[?1049l").see("p, a -> last").see("quit");
    assert!(tutor.screen().alternate_screen());
    tutor.quit();
}
