//! Themes and ASCII on whole screens.

use ratatui::style::Color;

use super::*;
use crate::tui::command::{self, Command};

fn choose_theme(tutor: &mut Tutor) -> &mut Tutor {
    tutor.ctrl('p').write("theme\n").see("▸ default")
}

fn is_painted(tutor: &mut Tutor) -> bool {
    tutor.buffer().content.iter().all(|cell| cell.bg != Color::Reset && cell.fg != Color::Reset)
}

#[test]
fn the_picker_previews_restores_and_saves() {
    let mut tutor = Tutor::learn(ENDS_IN_BA);
    let store = Store::at(tutor.folder.path().join("store"));
    assert!(is_painted(choose_theme(&mut tutor).press(KeyCode::Down).press(KeyCode::Down).see("▸ dark")));
    assert!(tutor.press(KeyCode::Esc).buffer().content.iter().all(|cell| cell.bg == Color::Reset));
    assert_eq!(store.settings().theme, None);
    assert!(is_painted(choose_theme(&mut tutor).press(KeyCode::Down).press(KeyCode::Down).write("\n").lacks("▸ dark")));
    tutor.ctrl('p').write("deutsch\n").see("Deine Antwort");
    assert_eq!((store.settings().theme.unwrap().0.as_str(), store.settings().language), ("dark", Some(Lang::De)));
}

#[test]
fn the_picker_explains_a_faulty_theme_and_does_not_take_it() {
    let mut tutor = Tutor::home();
    let folder = tutor.folder.path().join("store/themes");
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("zebra.toml"), "[roles]\nkey = 'gren'").unwrap();
    choose_theme(&mut tutor).press(KeyCode::End).write("\n").see("▸ zebra").see("“green”");
}

#[test]
fn every_screen_of_every_kind_is_pure_ascii_in_both_languages() {
    let answers = [
        ("a.nfa", "nfa\nstart: ä\nfinal: 漢\nä, ε → 漢\nä, a -> ä"),
        ("a.regex", "regex\n(a|ε)*"),
        ("a.grammar", "grammar\nS -> aS | Sa | ε"),
        ("a.pda", "pda\nstart: p\nfinal: p\nstack: Z\np, a, Z -> p, AZ\np, a, A -> p, ε"),
        ("a.tm", "tm\nstart: p\nfinal: q\np, a -> p, b, R\np, _ -> q, _, N"),
    ];
    for lang in Lang::ALL {
        let look = Look { lang, ascii: true, ..LOOK };
        let check = |tutor: &mut Tutor| {
            let screen = tutor.screen();
            assert!(screen.is_ascii(), "{screen}");
        };
        let mut tutor = Tutor::open(TempDir::new().unwrap(), Start::Home(Course::builtin()), look);
        check(tutor.see("Up/Down"));
        check(tutor.write("\n").ctrl('g').ctrl('t'));
        for (binding, title) in command::listed(lang, false) {
            if !matches!(binding.command, Command::Quit | Command::Language | Command::Home | Command::Convert(_))
                && binding.works_in(command::Place::Editor)
            {
                check(tutor.ctrl('p').write(&title).write("\n"));
            }
        }
        check(tutor.resize(40, 10));
        for (name, text) in answers {
            let folder = TempDir::new().unwrap();
            let path = folder.path().join(name);
            std::fs::write(&path, text).unwrap();
            let mut tutor = Tutor::open(folder, Start::File(path.clone()), look);
            tutor.run("aa").until("a run", |tutor| {
                tutor.screen().is_ascii() && ["step 0", "Schritt 0"].iter().any(|step| tutor.screen().contains(step))
            });
            check(tutor.press(KeyCode::End));
            for figure in ["t", "c", "s"] {
                check(tutor.write(figure));
            }
            check(tutor.press(KeyCode::F(1)));
            assert_eq!(std::fs::read_to_string(path).unwrap(), text);
        }
    }
}
