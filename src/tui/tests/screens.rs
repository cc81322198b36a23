//! The command table, the dialogues, and what holds on every screen.

use ratatui::style::Color;

use super::*;
use crate::notation::{self, Context, Kind};
use crate::tui::command::{self, BINDINGS, Command, Key, Place};
use crate::tui::overlay;
use crate::tui::theme::{Depth, Themes};

const PLACES: [Place; 14] = {
    use Place::*;
    [
        Course, Drills, Results, Editor, Diagram, Table, Tests, Messages, Debugger, Lesson, Commands, Page, Prompt,
        Question,
    ]
};

#[test]
fn no_key_has_two_meanings_in_one_place_and_every_command_is_worded() {
    for (binding, place) in BINDINGS.iter().flat_map(|binding| PLACES.map(|place| (binding, place))) {
        for &key in binding.keys.iter().filter(|_| binding.works_in(place)) {
            // The results scroll with the palette's second key, and have a third for it.
            let is_lent = (key, place) == (Key::Ctrl('u'), Place::Results);
            assert!(
                is_lent || command::binding(key, place).unwrap().command == binding.command,
                "{key:?} in {place:?}"
            );
            assert!(![Key::Ctrl('b'), Key::Ctrl('s')].contains(&key));
        }
        for lang in Lang::ALL {
            let texts = [binding.title(lang), binding.footer_entry(place, lang).map(|(_, label)| label)];
            assert!(texts.iter().flatten().all(|text| !text.contains("tui-")), "{texts:?}");
        }
    }
}

#[test]
fn only_a_grade_can_say_correct() {
    assert!(!include_str!("../../../locales/en/tui.ftl").to_lowercase().contains("correct"));
}

#[test]
fn the_manual_lists_every_key() {
    let manual = include_str!("../../../docs/tutor.md");
    for (binding, title) in command::listed(Lang::En, true) {
        assert!(binding.keys.iter().all(|key| manual.contains(&key.name(Lang::En))), "{title}");
    }
}

#[test]
fn the_examples_in_the_help_are_valid() {
    for kind in Kind::ALL {
        let document = notation::read(&overlay::example(kind).collect::<Vec<_>>().join("\n"), &Context::default());
        assert!(document.kind == Some(kind) && document.model().is_some(), "{:?}", document.diagnostics);
    }
}

#[test]
fn the_help_shows_the_current_kind() {
    Tutor::edit("a.dfa", "").press(KeyCode::F(1)).see("Notation: DFA").lacks("tui-").press(KeyCode::F(1)).lacks("Keys");
    Tutor::edit("a.txt", "nfa").press(KeyCode::F(1)).see("q1, eps -> q2").lacks("tui-");
    Tutor::edit("a.regex", "").press(KeyCode::F(1)).see("(a|b)*ab").lacks("tui-");
}

#[test]
fn the_palette_filters_and_executes() {
    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.answer("// mine").ctrl('p').see("Grade the answer").write("starter").lacks("Grade the answer");
    tutor.write("\n").see("start: q0").ctrl('z').see("// mine");
    tutor.ctrl('p').write("deutsch\n").see("Deine Antwort");
}

#[test]
fn the_footer_shows_only_keys_that_apply() {
    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.see("^G grade").lacks("←→ step").run("a").see("step 0").see("←→ step").lacks("↑↓ branch").see("^Q quit");
    tutor.ctrl('o').see("Enter open").lacks("^G");
}

#[test]
fn an_error_is_marked_and_the_table_stays() {
    let mut tutor = Tutor::edit("a.dfa", "start: p\np, a -> q\nq, b ->");
    tutor
        .resize(140, 40)
        .see("✗ 3 q, b ->")
        .see("Line 3:")
        .see("→  p │ q")
        .press(KeyCode::F(8))
        .press(KeyCode::End)
        .write(" p");
    tutor.see("q │ –  p").lacks("✗");
}

#[test]
fn without_colour_nothing_is_coloured() {
    let look = Look { theme: Themes::builtin(Depth::True).load("monochrome").unwrap(), ..LOOK };
    let mut tutor = Tutor::open(TempDir::new().unwrap(), Start::Exercise(Course::builtin(), ENDS_IN_BA.into()), look);
    tutor.ctrl('g').ctrl('e').see("step 0").press(KeyCode::Right).see("step 1");
    assert!(tutor.buffer().content.iter().all(|cell| cell.fg == Color::Reset && cell.bg == Color::Reset));
}

#[test]
fn every_task_fits_the_usual_window_in_both_languages() {
    for lang in Lang::ALL {
        let mut tutor = Tutor::open(TempDir::new().unwrap(), Start::Home(Course::builtin()), Look { lang, ..LOOK });
        tutor.press(KeyCode::Enter);
        for (number, chapter) in Course::builtin().chapters.iter().enumerate() {
            if number > 0 {
                tutor.see("Definition").ctrl('n');
            }
            for exercise in &chapter.exercises {
                tutor.see(exercise.title.get(lang)).lacks("F4 ").see("^G").ctrl('n');
            }
        }
    }
}

#[test]
fn random_keys_at_random_sizes_never_panic_or_emit_control_characters() {
    let keys = BINDINGS.iter().filter(|binding| binding.command != Command::Quit).flat_map(|binding| binding.keys);
    let keys: Vec<Key> = keys.copied().chain([Key::Plain(KeyCode::Backspace)]).collect();
    let long = "漢".repeat(150);
    let texts = [RIGHT, "nfa\nstart: p q\np, eps -> q|p\n", "regex\n(a|b)*", "\x1b[2J", "\n", "ab", &long];
    for seed in 0..4 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut tutor = if seed % 2 == 0 { Tutor::learn(ENDS_IN_BA) } else { Tutor::edit("a\x07.nfa", texts[1]) };
        for _ in 0..400 {
            match (random.u8(..10), keys[random.usize(..keys.len())]) {
                (0, _) => tutor.resize(random.u16(76..150), random.u16(20..45)),
                (1, _) => tutor.send(Event::Paste(texts[random.usize(..texts.len())].into())),
                (2, _) => tutor.write(["a", "b", "\n"][random.usize(..3)]),
                (_, Key::Ctrl(letter)) => tutor.ctrl(letter),
                (_, Key::Plain(code)) => tutor.press(code),
            };
            assert!(!tutor.screen().contains(|c: char| c.is_control() && c != '\n'), "seed {seed}");
        }
        tutor.resize(0, 0).screen();
        tutor.resize(40, 10).see("80×22");
    }
}
