//! Windows of any size, both languages, and no window at all.

use std::process::Command;

use crate::harness::{Desk, binary};
use crate::{EXERCISE, RIGHT_ANSWER, TITLE, learn};

#[test]
fn a_small_window_gets_a_message_and_the_work_comes_back() {
    let desk = Desk::new();
    let mut tutor = learn(&desk);
    tutor.ctrl('k').type_text("// still here").see("// still here");
    tutor.resize(40, 10).see("too small").see_no("// still here");
    tutor.resize(2, 2).resize(140, 40).see(TITLE).see("// still here");
    tutor.wait_for("the footer in the last row", |screen| {
        screen.rows(0, 140).nth(39).is_some_and(|row| row.contains("^Q"))
    });
    tutor.resize(79, 24).see("too small").quit();
}

#[test]
fn german_comes_from_the_locale_or_the_flag() {
    let desk = Desk::new();
    let mut tutor = desk.open_in_locale("de_DE.UTF-8", &["learn", EXERCISE]);
    tutor.see("Gib einen DEA").ctrl('k').paste(RIGHT_ANSWER).ctrl('g').see("Korrekt").quit();
    desk.open(&["--lang", "de", "learn", EXERCISE]).see("Gib einen DEA").quit();
    desk.open_in_locale("de_DE.UTF-8", &["--lang", "en", "learn", EXERCISE]).see("Give a DFA").quit();
}

#[test]
fn without_a_terminal_the_tutor_says_what_to_run() {
    let desk = Desk::new();
    for arguments in [&[][..], &["learn", EXERCISE], &["edit", "a.dfa"]] {
        let mut command = Command::new(binary());
        let output =
            command.args(arguments).current_dir(desk.path("")).env("NERODE_HOME", desk.path("home")).output().unwrap();
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
        assert!(message.contains("nerode grade") && !message.contains('\x1b'), "{message}");
    }
}
