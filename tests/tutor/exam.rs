//! A mock exam from its first task to its marks.

use crate::harness::{Desk, END, ENTER};

#[test]
fn an_exam_survives_a_dropped_connection_and_is_marked_on_handing_in() {
    let desk = Desk::new();
    desk.write("course/one.toml", "task = 'Any.'\nanswer = 'dfa'\nalphabet = ['a']\nlanguage = 'a*'");
    let mut tutor = desk.open(&["exam", "--seed", "7", "--course", "course"]);
    tutor.see("1 task, 10 points").send(ENTER).see("Task 1 of 1").ctrl('k').type_text("dfa\nstart: mine");
    tutor.ctrl('g').see("Not in an exam").hang_up().exit_status();

    let mut tutor = desk.open(&["exam", "--course", "course"]);
    tutor.see("Mock exam no. 7").send(ENTER).see("start: mine").ctrl('n').see("Handing in ends");
    tutor.send(END).send(ENTER).see("Hand in now?").send(ENTER).see("of 10 points").see("✗");
    tutor.send("\x1b[15~").see("Model answer").quit();
}
