//! Worksheets and games, filled in as a learner does.

use crate::harness::{Desk, ENTER, ESCAPE, LEFT, Tutor, binary};

const UP: &str = "\x1b[A";
const DELETE: &str = "\x1b[3~";
const F5: &str = "\x1b[15~";
const F12: &str = "\x1b[24~";

const SUBSETS: &str = r#"
title = "Subsets"
task = "Make it deterministic."
kind = "subsets"
hints = ["Begin with the start state alone."]
given.automaton = "nfa\nstart: p\nfinal: q\np, a|b -> p\np, b -> q"
"#;
const SOLVED: &str = "start = p\nd({p}, a) = p\nd({p}, b) = q p\nd({q,p}, a) = p\nd({p,q}, b) = p q\nfinal = {p, q}";
const CNF: &str = r#"
title = "Stages"
task = "Convert it."
kind = "cnf"
given.grammar = "S -> aSb | T\nT -> c"
"#;
const PUMPING: &str = r#"
title = "Pumping"
task = "Beat the tutor."
kind = "pumping"
alphabet = ["a", "b"]
given.language = "{ a^m b^m | m >= 0 }"
"#;

fn desk_with(exercise: &str) -> Desk {
    let desk = Desk::new();
    desk.write("sheet.toml", exercise);
    desk
}

fn open(desk: &Desk) -> Tutor {
    let mut tutor = desk.open(&["learn", "sheet.toml"]);
    tutor.see("Your answer");
    tutor
}

fn click(tutor: &mut Tutor, text: &str) {
    let rows = tutor.see(text).screen().rows(0, 80).enumerate();
    let mut places = rows.filter_map(|(y, row)| Some((row[..row.find(text)?].chars().count() + 1, y + 1)));
    let (x, y) = places.next().unwrap();
    drop(places);
    tutor.send(&format!("\x1b[<0;{x};{y}M"));
}

#[test]
fn a_learner_fills_in_a_growing_table_is_led_to_the_slip_and_mends_it() {
    let desk = desk_with(SUBSETS);
    let mut tutor = open(&desk);
    tutor.see("Given").ctrl('g').see("Nothing is filled in yet").ctrl('t').see("Begin with the start state");
    // In one burst, so each row is typed into before it is on the screen.
    tutor.type_text("p\np\np q\np q\np q\n{p, q}\x07").see("δ({p, q}, a): Reading a leads").see("│✗p q");
    assert_eq!(tutor.screen().contents().matches('✗').count(), 2, "the verdict and one entry");
    tutor.send(DELETE).see_no("✗").see("Edited since").type_text("p").see("6/6").hang_up().ends();

    let mut tutor = open(&desk);
    tutor.see("6/6 filled in").ctrl('g').see("Correct: every entry is right").see("1 of 1").quit();
    open(&desk).see("Correct").quit();
}

#[test]
fn a_row_that_is_taken_back_keeps_its_entries() {
    let desk = desk_with(SUBSETS);
    let mut tutor = open(&desk);
    tutor.type_text("q\n{q,q}\n").see("{q} │ {q,q}").send(UP).send(DELETE).type_text("p\n");
    tutor.see("Left over").see("δ({q}, a) = {q,q}");
    tutor.send(UP).send(DELETE).type_text("q\n").see_no("Left over").see("{q} │ {q,q}").send(LEFT).quit();
}

#[test]
fn a_pasted_form_fills_the_sheet_and_emptying_it_can_be_undone() {
    let desk = desk_with(SUBSETS);
    let mut tutor = open(&desk);
    tutor.paste(SOLVED).see("6 entries were pasted").see("6/6").ctrl('k').see("0/2").ctrl('z').see("6/6");
    tutor.ctrl('y').see("0/2").ctrl('z').see("6/6");
    click(&mut tutor, "q p");
    tutor.see("δ({p}, b) ╮").ctrl('r').type_text("ab\n").see("(p, ab)").send(ESCAPE).see("δ({p}, b) ╮");
    tutor.send(F5).send(ENTER).see("final = {{p, q}}").send(ENTER).ctrl('g').see("Correct").quit();
}

#[test]
fn the_learners_own_editor_gets_the_plain_text() {
    let desk = desk_with(SUBSETS);
    desk.write("edit.sh", "cp \"$1\" got; cp solved \"$1\"");
    desk.write("solved", SOLVED);
    let variables = [("EDITOR", "/bin/sh edit.sh"), ("PATH", "/usr/bin:/bin")];
    let mut tutor = desk.start(binary(), &["learn", "sheet.toml"], &variables);
    tutor.see("0/2").type_text("q").send(F12).see("6/6").ctrl('g').see("Correct").quit();
    assert!(desk.read("got").starts_with("worksheet subsets\n") && desk.read("got").contains("\nstart = q\n"));
}

#[test]
fn a_teacher_opens_a_submission_at_its_first_wrong_entry() {
    let desk = desk_with(SUBSETS);
    let slip = SOLVED.replace("d({q,p}, a) = p", "d({q,p}, a) = p q");
    desk.write("class/Bo_2_assignsubmission_file/a.txt", &slip);
    let mut tutor = desk.open(&["grade", "sheet.toml", "class", "--browse"]);
    tutor.see("▸ ✗ Bo").send(ENTER).see("Bo › Subsets").see("│✗p q").see("δ({p, q}, a) ╮");
    tutor.send(DELETE).type_text("p\x07").see("Correct").send(ESCAPE).see("▸ ✗ Bo").ctrl('q').exit_status();
    assert_eq!(desk.read("class/Bo_2_assignsubmission_file/a.txt"), slip);
    assert!(!desk.path("home").exists());
}

#[test]
fn a_learner_loses_a_round_of_the_pumping_game_and_wins_the_next() {
    let desk = desk_with(PUMPING);
    let mut tutor = open(&desk);
    tutor.see("Which side").type_text("a\n").see("The tutor picks n = 5");
    tutor.type_text("a^n b\n").see("is not in L").type_text("^n\n").see("The tutor splits");
    tutor.type_text("1\n").see("which is in L").ctrl('g').see("Not yet").see("i =✗1");
    tutor.send(DELETE).type_text("2\n").see("You win").ctrl('g').see("Passed").see("1 of 1");
    tutor.ctrl('e').see("Suppose that L is regular").send(ENTER).quit();
}

#[test]
fn each_stage_of_a_normal_form_starts_from_the_one_before() {
    let desk = desk_with(CNF);
    let mut tutor = open(&desk);
    tutor.see("keep it with Tab").ctrl('a').type_text("S -> aSb\nS -> c").see("2 S -> c").send("\t");
    tutor.ctrl('g').see("Right so far").see("2 S -> c").quit();
}
