//! Lessons: the ways to them and from them, and that each fits and runs.

use KeyCode::{End, Enter, Esc, Up};

use super::*;
use crate::exercise::{Chapter, missing_lesson};

fn read(course: &Course, chapter: &Chapter, lang: Lang) -> Tutor {
    Tutor::open(TempDir::new().unwrap(), Start::Lesson(course.clone(), chapter.clone()), Look { lang, ..LOOK })
}

#[test]
fn the_lesson_is_the_first_row_but_a_fresh_start_opens_the_first_exercise() {
    Tutor::home().press(Enter).see("^G grade");
    let mut tutor = Tutor::home();
    tutor.press(Up).see("▸ • Lesson").press(Enter).see("Definition").press(Esc).see("▸ • Lesson");
    tutor.write("lektion kellerautomaten\n").see("pushdown automaton (PDA)").ctrl('o').see("▸ • Lesson");
}

#[test]
fn the_next_chapter_is_entered_through_its_lesson() {
    let course = Course::builtin();
    let (last, next) = (course.chapters[0].exercises.last().unwrap(), &course.chapters[1]);
    let mut tutor = Tutor::learn(&last.id);
    tutor.ctrl('n').see("Definition").see(&next.title.en).ctrl('n').see(&next.exercises[0].title.en).see("^G");
}

#[test]
fn an_answer_waits_while_its_lesson_is_read_and_tried() {
    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.answer("// mine").ctrl('p').write("chapter's lesson\n").see("Total or partial");
    tutor.ctrl('g').see("This is a lesson").run("ab").see("step 0").press(End).see("Rejected");
    tutor.press(Esc).see("Total or partial").press(Esc).see("// mine");
}

#[test]
fn every_lesson_is_read_on_two_screens_and_runs_as_it_says() {
    let course = Course::builtin();
    for (chapter, lang) in course.chapters.iter().flat_map(|chapter| Lang::ALL.map(|lang| (chapter, lang))) {
        let mut tutor = read(&course, chapter, lang);
        tutor.see("Definition");
        (0..21).fold(&mut tutor, |tutor, _| tutor.press(KeyCode::Down));
        let screen = tutor.screen();
        assert!(!screen.lines().any(|row| row.ends_with("▼│")), "{screen}");
        if lang == Lang::En {
            tutor.write("r").see("step 0").press(Esc).see("The usual trap");
        }
    }
}

#[test]
fn a_built_in_chapter_needs_a_lesson() {
    let chapter = Course::builtin().chapters.remove(0);
    assert!(missing_lesson(&chapter).is_none());
    assert!(missing_lesson(&Chapter { lesson: None, ..chapter }).is_some());
}

#[test]
fn a_broken_lesson_is_reported_and_leaves_its_chapter_open() {
    let folder = TempDir::new().unwrap();
    let task = "task = 'Only a.'\nanswer = 'regex'\nlanguage = 'a'";
    for (name, text) in [("_lesson.toml", "definition = "), ("one.toml", task)] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let course = Course::load(folder.path()).0;
    let mut tutor = Tutor::open(folder, Start::Home(course), LOOK);
    tutor.press(Up).press(Enter).see("_lesson.toml:1:").press(KeyCode::Down).press(Enter).see("^G");
}
