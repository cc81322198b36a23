//! Two tutors on one store, and stores that are damaged or cannot be written.

use std::fs;

use crate::harness::{Desk, eventually};
use crate::{RECORD, RIGHT_ANSWER, learn, saved};

#[test]
fn two_tutors_keep_both_drafts_and_the_progress() {
    let desk = Desk::new();
    let (mut first, mut second) = (learn(&desk), learn(&desk));
    first.ctrl('k').paste(RIGHT_ANSWER).ctrl('g').see("Correct").quit();
    second.ctrl('k').type_text("// second").see("Another open tutor");
    second.quit().see("drafts/dfa-ends-in-ba.1.txt");
    assert_eq!(saved(&desk, "answer"), Some("// second".into()));
    assert_eq!(saved(&desk, "solved"), Some(true.into()));
    assert_eq!(desk.read("home/drafts/dfa-ends-in-ba.1.txt"), RIGHT_ANSWER);
}

#[test]
fn a_tutor_that_only_looks_leaves_the_draft_alone() {
    let desk = Desk::new();
    let (mut writer, mut looker) = (learn(&desk), learn(&desk));
    writer.ctrl('k').type_text("// mine").quit();
    looker.ctrl('g').quit();
    assert_eq!(saved(&desk, "answer"), Some("// mine".into()));
    assert!(!desk.path("home/drafts").exists());
}

#[test]
fn work_is_saved_while_the_tutor_is_open() {
    let desk = Desk::new();
    let mut tutor = learn(&desk);
    tutor.ctrl('k').type_text("// autosaved");
    eventually("the draft", || saved(&desk, "answer") == Some("// autosaved".into()));
}

#[test]
fn an_unusable_record_is_reported_and_left_alone() {
    for (contents, message) in [("answer = \"cut off", "damaged"), ("version = 99\n", "newer Nerode")] {
        let desk = Desk::new();
        desk.write(RECORD, contents);
        learn(&desk).see(message).ctrl('k').type_text("// goes on").quit();
        learn(&desk).see("// goes on").quit();
        assert_eq!(desk.read(RECORD), contents);
    }
}

/// A file in place of the folder stops root too, which permissions would not.
#[test]
fn an_unwritable_store_is_reported_and_the_tutor_goes_on() {
    let desk = Desk::new();
    desk.write("home", "not a folder");
    let mut tutor = learn(&desk);
    tutor.ctrl('k').paste(RIGHT_ANSWER).see("not saved").ctrl('g').see("Correct");
    tutor.quit().see("not saved").see("A copy of your unsaved text");
    assert_eq!(desk.read("home"), "not a folder");
    let files = fs::read_dir(desk.path("")).unwrap().map(|entry| fs::read_to_string(entry.unwrap().path()).unwrap());
    assert_eq!(files.filter(|text| text == RIGHT_ANSWER).count(), 1);
}
