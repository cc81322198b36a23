//! A teacher's way through the results of a class.

use std::process::Command;

use crate::harness::{Desk, ENTER, ESCAPE, binary};
use crate::{EXERCISE, RIGHT_ANSWER};

#[test]
fn a_teacher_finds_the_commonest_mistake_steps_through_it_and_changes_nothing() {
    let desk = Desk::new();
    let slip = RIGHT_ANSWER.replace("q2, a -> q0", "q2, a -> q2");
    for (name, text) in [("Ada_1", RIGHT_ANSWER), ("Bo_2", &slip), ("Cy_3", &slip)] {
        desk.write(&format!("class/{name}_assignsubmission_file/a.txt"), text);
    }
    let mut tutor = desk.open(&["grade", EXERCISE, "class", "--browse"]);
    tutor.see("[all 3]").see("2 × Accepts baa").send("\t").see_no("Ada").see("▸ ✗ Bo").send(ENTER).see("Bo › ");
    tutor.ctrl('e').see("(q0, baa)").send(ESCAPE).see_no("(q0, baa)").type_text("// seen ").see("// seen");
    tutor.send(ESCAPE).see("▸ ✗ Bo").ctrl('q');
    assert_eq!(tutor.exit_status().exit_code(), 1);
    assert!(!tutor.screen().alternate_screen() && tutor.screen().contents().contains("3 submissions"));
    assert_eq!(desk.read("class/Bo_2_assignsubmission_file/a.txt"), slip);
    assert!(!desk.path("home").exists());
}

#[test]
fn without_a_terminal_it_says_what_to_run_instead() {
    let output = Command::new(binary()).args(["--lang", "en", "grade", EXERCISE, "-", "--browse"]).output().unwrap();
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
    assert!(String::from_utf8_lossy(&output.stderr).contains("nerode grade TASK PATH --json"));
}

#[test]
fn a_jflap_file_is_shown_in_the_notation() {
    let desk = Desk::new();
    desk.write(
        "a.jff",
        r#"<structure><type>fa</type><automaton><state id="0" name="p"><initial/></state>
        <state id="1" name="q"><final/></state>
        <transition><from>0</from><to>1</to><read>a</read></transition></automaton></structure>"#,
    );
    let mut tutor = desk.open(&["grade", EXERCISE, "a.jff", "--browse"]);
    tutor.see("[all 1]").resize(140, 40).see("A JFLAP file").see("p, a -> q").see_no("<state");
    tutor.send(ENTER).see("nothing is saved").see("p, a -> q").see("Accepts a");
}
