//! From the counterexample to the line at fault, and on to the edit.

use KeyCode::Esc;

use super::*;
use crate::exercise::{Edit, Repair};
use crate::store::Key;
use crate::tui::event::Effect;
use crate::tui::job::Done;
use crate::words::Cancel;

fn slipped() -> String {
    RIGHT.replace("q2, a -> q0", "q2, a -> q2")
}

/// Grades `text` with a repair of our choosing, as a search may find any of several.
fn graded_with(lang: Lang, text: &str, edit: Edit) -> Tutor {
    let start = Start::Exercise(Course::builtin(), ENDS_IN_BA.into());
    let mut tutor = Tutor::open(TempDir::new().unwrap(), start, Look { lang, ..LOOK });
    tutor.ctrl('k').send(Event::Paste(text.into())).see("q1, b -> q1");
    for effect in tutor.runtime.app.update(Event::Key(KeyEvent::new(KeyCode::Char('g'), KeyModifiers::CONTROL))) {
        if let Effect::Work(job) = effect
            && let Done::Graded(mut graded) = job.perform(&Cancel::default())
        {
            graded.grade.repair = Some(Repair { text: RIGHT.into(), edits: vec![edit.clone()], is_solved: true });
            tutor.send(Event::Done(Done::Graded(graded)));
        }
    }
    tutor
}

fn redirection() -> Edit {
    Edit { line: Some(7), old: Some("q2, a -> q2".into()), new: Some("q2, a -> q0".into()) }
}

#[test]
fn each_rung_gives_away_one_thing_more_and_the_edit_can_be_undone() {
    let mut tutor = graded_with(Lang::En, &slipped(), redirection());
    tutor.see("Accepts baa").see("Ctrl+L mark the line at fault").lacks("»").lacks("q2, a -> q0");
    tutor.ctrl('f').see("Look at the edit first").lacks("q2, a -> q0");
    tutor.ctrl('l').see("» 8 q2, a -> q2").see("line 8").lacks("q2, a -> q0").lacks("^F");
    tutor.press(Esc).see("Accepts baa").ctrl('l').see("Ctrl+L show the edit").lacks("q2, a -> q0");
    tutor.ctrl('l').see("“q2, a -> q0”").see("Ctrl+F apply it").see("^F apply");
    tutor.ctrl('f').see(" 8 q2, a -> q0").lacks("»").lacks("Correct").see("Ctrl+Z takes it back");
    tutor.ctrl('z').see("» 8 q2, a -> q2").ctrl('y').ctrl('g').see("Correct").ctrl('l').see("No small edit");
}

#[test]
fn a_repair_goes_with_the_text_that_it_is_of() {
    let mut tutor = graded_with(Lang::En, &slipped(), redirection());
    tutor.ctrl('l').ctrl('l').see("Ctrl+F").write("// mine\n").lacks("»").lacks("Ctrl+F");
    tutor.ctrl('f').see("needs a grade").see("// mine");
}

#[test]
fn a_gap_is_marked_in_german_too() {
    let edit = Edit { line: Some(7), old: None, new: Some("q2, b -> q1".into()) };
    let mut tutor = graded_with(Lang::De, &RIGHT.replace("\nq2, b -> q1", ""), edit);
    tutor.see("Fehlerzeile markieren").ctrl('l').see("+ 8 q2, a -> q0").see("Wo der Fehler liegt").lacks("q2, b -> q1");
    tutor.ctrl('l').see("q2, b -> q1").see("übernehmen").lacks("tui-").ctrl('f').ctrl('g').see("✓ gelöst");
}

#[test]
fn the_ladder_counts_as_a_hint_but_gives_no_written_one_away() {
    let mut tutor = graded_with(Lang::En, &slipped(), redirection());
    tutor.ctrl('l').ctrl('l').see("Ctrl+F");
    let mut tutor = tutor.restart(Start::Exercise(Course::builtin(), ENDS_IN_BA.into()));
    let key = Key::of(Course::builtin().find(ENDS_IN_BA).unwrap());
    assert_eq!(Store::at(tutor.folder.path().join("store")).load(&key).hints_shown, 1);
    tutor.ctrl('t').see("1/3").lacks("2/3");
}
