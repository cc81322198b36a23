//! A teacher among the results of a class.

use KeyCode::{BackTab, Down, End, Enter, Esc, F, Left, Right, Tab, Up};

use super::*;
use crate::batch::{Entry, Results, Student};
use crate::exercise::grade;
use crate::tui::command::{BINDINGS, Command, Key};
use crate::words::Budget;

const ONLY_A: &str = "start: p\nfinal: q\np, a -> q";

fn browse(answers: &[(&str, Option<&str>)], lang: Lang) -> Tutor {
    let exercise = Course::builtin().find(ENDS_IN_BA).unwrap().clone();
    let student = |&(name, text): &(&str, Option<&str>)| {
        let entry = Entry {
            submission: text.map(|_| format!("{name}/answer.txt")),
            text: text.map(String::from),
            grade: grade(&exercise, text.unwrap_or_default(), &Budget::new(Budget::GRADE)),
            variant: None,
            late: false,
            superseded: Vec::new(),
        };
        Student { name: name.into(), id: None, entries: vec![entry], unmatched: Vec::new() }
    };
    let results = Results { students: answers.iter().map(student).collect(), exercises: vec![exercise] };
    Tutor::open(TempDir::new().unwrap(), Start::Results(results), Look { lang, ..LOOK })
}

pub(super) fn class(lang: Lang) -> Tutor {
    let slip = RIGHT.replace("q2, a -> q0", "q2, a -> q2");
    let renamed = slip.replace('q', "s");
    let answers = [
        ("Ada", Some(RIGHT)),
        ("Bo", Some(ONLY_A)),
        ("Cy", Some(&slip)),
        ("Di", Some(&renamed)),
        ("Ed", None),
        ("Flo\x1b[2J\n\u{202e}", Some("\x1b]0;title\x07\nstart: \u{9b}")),
    ];
    browse(&answers, lang)
}

#[test]
fn the_selected_submission_stands_beside_the_list() {
    let mut tutor = class(Lang::En);
    tutor.see("[all 6]").see("wrong 3").see("missing 1").see("▸ ✓ Ada").see("Correct").see("  2 start: q0");
    tutor.press(Down).see("▸ ✗ Bo").see("Accepts a").lacks("Correct").ctrl('d').ctrl('d').see("3 p, a -> q");
    tutor.press(End).see("Flo␛[2J␊").press(Up).see("▸ – Ed").press(Enter).see("no text to open");
}

#[test]
fn verdicts_mistakes_and_a_search_narrow_the_list() {
    let mut tutor = class(Lang::En);
    tutor.press(Right).see("[wrong 3]").see("✗ Bo").see("✗ Di").lacks("✓ Ada").lacks("– Ed");
    tutor.press(Left).press(Left).see("[correct 1]").lacks("✗ Bo");
    tutor.press(Tab).see("mistake 1").see("✗ Cy").see("✗ Di").lacks("✗ Bo");
    tutor.press(Tab).see("▸ ✗ Bo").lacks("✗ Cy").press(BackTab).write("di").see("▸ ✗ Di").lacks("✗ Cy");
    tutor.write("zz").see("No submission matches").press(Esc).see("✗ Cy").lacks("✓ Ada").press(Esc).see("✓ Ada");
}

#[test]
fn a_submission_opens_with_its_grade_and_esc_returns_to_its_row() {
    let mut tutor = class(Lang::En);
    tutor.press(Tab).press(Down).press(Enter).see("Di › Words ending in ba").see("Accepts baa");
    tutor.ctrl('e').see("(s0, baa)").press(Esc).see("Accepts baa").press(Esc).see("mistake 1").see("▸ ✗ Di");
}

#[test]
fn nothing_that_a_teacher_does_is_kept() {
    let mut tutor = class(Lang::En);
    tutor.press(Down).press(Enter).answer(RIGHT).ctrl('g').see("Correct").lacks("next exercise").ctrl('t').see("1/3");
    tutor.press(Tab).write("abab\n").press(F(5)).lacks("not solved").press(Esc);
    tutor.ctrl('g').ctrl('o').see("▸ ✗ Bo").press(Enter).see("p, a -> q").see("Accepts a").lacks("Correct");
    tutor.answer(RIGHT).ctrl('g').ctrl('o').ctrl('q').runtime.run(|_| {}).unwrap();
    assert_eq!(tutor.runtime.finish(), Vec::<String>::new());
    assert_eq!(std::fs::read_dir(tutor.folder.path()).unwrap().count(), 0);
}

#[test]
fn the_results_speak_german_and_a_learner_never_hears_of_them() {
    let mut tutor = class(Lang::De);
    tutor.see("[alle 6]").see("Häufigste Fehler").see("Tab Fehler").press(F(1)).see("Ergebnisse: nächstes Urteil");
    tutor.lacks("tui-").press(Esc).press(Enter).see("nichts wird gespeichert");
    Tutor::home().ctrl('p').write("Results").see("No command matches");
}

#[test]
fn random_keys_never_panic_or_emit_control_characters() {
    let keys = BINDINGS.iter().filter(|binding| binding.command != Command::Quit).flat_map(|binding| binding.keys);
    let keys: Vec<Key> = keys.copied().collect();
    for (seed, mut tutor) in [(1, class(Lang::En)), (2, browse(&[], Lang::De))] {
        let mut random = fastrand::Rng::with_seed(seed);
        tutor.press(End).press(Enter);
        for _ in 0..200 {
            match (random.u8(..8), keys[random.usize(..keys.len())]) {
                (0, _) => tutor.resize(random.u16(78..150), random.u16(21..45)),
                (1, _) => tutor.press(Esc),
                (_, Key::Ctrl(letter)) => tutor.ctrl(letter),
                (_, Key::Plain(code)) => tutor.press(code),
            };
            assert!(!tutor.screen().contains(|c: char| (c.is_control() && c != '\n') || c == '\u{202e}'));
        }
    }
}
