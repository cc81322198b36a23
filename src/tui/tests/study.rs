//! The progress by topic, the review and mock exams.

use KeyCode::{Down, End, Enter, Esc, F, Left, Right};

use super::*;
use crate::exercise::drill::Drill;
use crate::study::exam::Paper;

fn solution(drill: Drill) -> String {
    drill.exercise().unwrap().solution(Lang::En).unwrap()
}

fn exam() -> Start {
    let tasks = ["drill-dfa-1-5", "drill-closures-1-1", "drill-regex-1-1"].map(|id| Drill::from_id(id).unwrap());
    Start::Exam(Course::builtin(), Paper { seed: 7, tasks: tasks.into() })
}

#[test]
fn the_arrows_lead_from_chapter_to_chapter() {
    let course = Course::builtin();
    let (mut tutor, fifth) = (Tutor::home(), &course.chapters[4].exercises[1].title.en);
    tutor.see("Ctrl+D progress, review, mock exam").lacks(fifth);
    tutor.press(Right).press(Right).press(Right).press(Right).see(fifth).press(Left).press(Left).lacks(fifth);
    tutor.ctrl('d').press(Down).press(Down).press(Down).press(Down).press(Enter).see("Search").see(fifth);
}

#[test]
fn what_took_a_hint_is_reviewed_until_a_drill_is_solved() {
    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.ctrl('t').answer(RIGHT).ctrl('g').see("Correct").ctrl('t').ctrl('t').ctrl('o').ctrl('d').see("Review (1)");
    let mut tutor = tutor.restart(Start::Review(Course::builtin()));
    tutor.see("Words ending in ba").see("1 hint").press(Enter).see("Build a DFA");
    let drill = tutor.runtime.app.exercise().unwrap().drill().unwrap();
    tutor.press(Esc).see("Review (1)").press(Enter).answer(&solution(drill)).ctrl('g').see("Correct");
    tutor.ctrl('n').see("Nothing is due").press(Esc).see("1 of ");
}

#[test]
fn solving_again_keeps_the_old_answer() {
    let course = Course::builtin();
    let exercise = course.exercises().find(|exercise| exercise.machine().is_some()).unwrap();
    let right = exercise.solution(Lang::En).unwrap();
    let mut tutor = Tutor::learn(&exercise.id);
    tutor.ctrl('t').ctrl('k').send(Event::Paste(format!("{right}\n// mine"))).ctrl('g').see("✓ solved");
    tutor.ctrl('o').ctrl('d').press(Right).see("starts it afresh").press(Enter).lacks("// mine").lacks("✓ solved");
    tutor.see(" 1 of ").ctrl('k').send(Event::Paste(right)).ctrl('g').see("✓ solved").ctrl('n').see("Nothing is due");
    tutor.restart(Start::Exercise(course.clone(), exercise.id.clone())).see("// mine");
}

#[test]
fn an_exam_tells_nothing_until_it_is_handed_in() {
    let mut tutor = Tutor::open(TempDir::new().unwrap(), exam(), LOOK);
    tutor.resize(140, 40).see("3 tasks, 30 points, about 45 minutes").press(Enter).see("Task 1 of 3");
    tutor.answer(&solution(Drill::from_id("drill-dfa-1-5").unwrap())).see("accepted").lacks("✓").lacks("✗").lacks("^G");
    tutor.ctrl('g').see("Not in an exam").ctrl('t').see("Not in an exam").press(F(5)).see("Not in an exam");
    tutor.run("a").see("step 0").press(End).lacks("should").lacks("right");
    tutor.ctrl('n').see("Task 2 of 3").ctrl('r').see("Not in an exam").lacks("^G").write("q").press(Enter);
    let mut tutor = tutor.restart(exam());
    tutor.press(End).press(Enter).see("One task has no answer").press(Esc).lacks("Total").write("\n\n").see("Total: 1");
    tutor.see("✓  10/10").press(End).see("You gave no answer").press(F(5)).see("Model answer").press(Esc).press(Esc);
    tutor.see("Total").press(Esc).see("Mock exam no. 7").see("/30").press(Esc).see(" 0 of ");
    tutor.restart(exam()).see("Total: 1").lacks("Hand in");
}

#[test]
fn a_new_exam_keeps_to_the_ticked_chapters() {
    let mut tutor = Tutor::home();
    tutor.ctrl('d').press(Left).see("whole course").press(Down).press(Enter).see("[x]").press(KeyCode::Up);
    tutor.see("covers the chapter").press(Enter).see("Hand in").lacks("8 tasks").press(Esc).see("goes on with it");
}
