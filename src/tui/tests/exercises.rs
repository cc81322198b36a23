//! Grading, hints, test words and progress.

use KeyCode::{Backspace, Delete, Enter, Esc, F, Tab, Up};

use super::*;
use crate::tui::event::Effect;
use crate::words::Cancel;

#[test]
fn a_verdict_is_of_the_text_before_the_key_and_goes_with_the_next_edit() {
    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.lacks("Correct").answer(RIGHT).ctrl('g').see("Correct").see("1 of");
    tutor.press(Backspace).lacks("Correct").see("Edited since the last grade");
    tutor.write("2").ctrl('g').see("Accepts bab").lacks("Correct");
}

#[test]
fn a_grade_that_an_edit_overtakes_is_recorded_but_not_shown() {
    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.answer(RIGHT).ctrl('g').write("x").see("✓ solved").lacks("Correct");
}

#[test]
fn solving_counts_even_if_the_learner_moves_on_or_quits_at_once() {
    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.answer(RIGHT).ctrl('g').ctrl('n').see("1 of").lacks("Correct").lacks("Words ending in ba");
    tutor.restart(Start::Home(Course::builtin())).write("ending in ba").see("✓ Words ending in ba");

    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.answer(RIGHT).ctrl('g');
    tutor.restart(Start::Exercise(Course::builtin(), ENDS_IN_BA.into())).see("Correct");
}

#[test]
fn a_late_analysis_of_an_older_text_is_dropped() {
    let mut tutor = Tutor::edit("a.dfa", "");
    let [old, new] = ["start: first", "second"].map(|text| {
        let effects = tutor.runtime.app.update(Event::Paste(text.into()));
        let mut jobs = effects.into_iter().filter_map(|effect| match effect {
            Effect::Work(job) => Some(job.perform(&Cancel::default())),
            _ => None,
        });
        Event::Done(jobs.next().unwrap())
    });
    tutor.resize(140, 40).send(new).send(old).see("→  firstsecond │");
}

#[test]
fn each_counterexample_opens_in_the_debugger() {
    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.answer("start: p\nfinal: q\np, a -> q").ctrl('g').ctrl('e').see("(p, a) ⊢ (q, ε)").see("wants it rejected");
    tutor.ctrl('e').see("Run: ba").press(F(2)).see("Run: a ").press(F(3)).see("Run: ba");
    tutor.press(Esc).see("F2 step through a").see("F3 step through ba");
}

#[test]
fn hints_come_one_at_a_time_and_stay_known() {
    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.lacks("1/3").ctrl('t').see("1/3").lacks("2/3").ctrl('t').see("2/3").lacks("3/3");
    let mut tutor = tutor.restart(Start::Exercise(Course::builtin(), ENDS_IN_BA.into()));
    tutor.ctrl('t').see("2/3").lacks("3/3").ctrl('t').see("3/3").see("F5 model answer");
}

#[test]
fn the_model_answer_needs_success_or_a_confirmation() {
    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.press(F(5)).see("not solved").lacks("q2, a -> q0").press(Esc).lacks("q2, a -> q0");
    tutor.press(F(5)).press(Enter).see("q2, a -> q0").lacks("Correct");

    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.answer(&RIGHT.replace('q', "s")).ctrl('g').see("Correct").press(F(5)).see("q2, a -> q0");
}

#[test]
fn test_words_are_edited_judged_and_saved() {
    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.resize(140, 40).answer(RIGHT).press(Tab).write("bbbax").press(Backspace).write("\n\naaab\n");
    tutor.see("✓ bbba   accepted").see("✓ ε      rejected").see("✓ aaab   rejected");
    tutor.press(Up).press(Delete).lacks("✓ aaab").press(Up).press(Up).press(Enter).see("(q0, bbba)");
    let mut tutor = tutor.restart(Start::Exercise(Course::builtin(), ENDS_IN_BA.into()));
    tutor.resize(140, 40).answer("start: p").see("✗ bbba   wrongly rejected");
}

#[test]
fn a_failing_test_word_comes_into_sight() {
    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.answer(&RIGHT.replace("q0, a -> q0\n", "")).press(Tab).send(Event::Paste("bb\n".repeat(20)));
    tutor.see("✓ 23/24").lacks("✗ abba").press(Esc).see("✗ abba");
}

#[test]
fn a_file_keeps_its_test_words_and_has_no_grade() {
    let mut tutor = Tutor::edit("a.dfa", RIGHT);
    tutor.ctrl('g').see("without a task").press(Tab).write("abbba");
    let path = tutor.folder.path().join("a.dfa");
    tutor.restart(Start::File(path)).see("· abbba  accepted").lacks("^G");
}

#[test]
fn the_home_screen_searches_and_continues() {
    let mut tutor = Tutor::home();
    tutor.lacks("Continue").write("zzz").see("No exercise matches").press(Esc).write("/ending in ba\n");
    tutor.see("Your answer").write("// begun").press(Esc).see("▸ ◐ Words ending in ba");
    tutor.restart(Start::Home(Course::builtin())).see("Continue: Words ending in ba").press(Enter).see("// begun");
}
