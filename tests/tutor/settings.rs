//! The settings file and the locale, on a real terminal.

use crate::harness::Desk;

const LEARN: [&str; 2] = ["learn", "first-steps"];

fn desk_with(settings: &str) -> Desk {
    let desk = Desk::new();
    std::fs::create_dir_all(desk.path("home/themes")).unwrap();
    desk.write("home/settings.toml", settings);
    desk
}

#[test]
fn a_rebound_key_works_and_is_named_everywhere() {
    let desk = desk_with("[keys]\ngrade = 'ctrl+t'\nhint = 'ctrl+g'\nrun = 'f11'");
    let mut tutor = desk.open(&LEARN);
    tutor.see("^T grade").see("Press Ctrl+T").ctrl('g').see("Press F11").ctrl('t').see("^G hint");
    tutor.ctrl('p').type_text("f11").see("Run a word").quit();
}

#[test]
fn a_broken_theme_is_reported_and_the_tutor_starts() {
    let desk = desk_with("theme = 'mine'");
    desk.write("home/themes/mine.toml", "inherits = 'mine'");
    desk.open(&LEARN).see("mine.toml:1:").see("^G grade").quit();
    let is_painted = |screen: &vt100::Screen| screen.cell(23, 79).unwrap().bgcolor() == vt100::Color::Idx(234);
    desk.open(&["--theme", "dark"]).wait_for("a dark corner", is_painted).quit();
}

#[test]
fn a_locale_without_utf8_gets_ascii_and_the_text_is_saved_as_typed() {
    let desk = desk_with("language = 'de'");
    let mut tutor = desk.open_in_locale("C", &["edit", "a.nfa"]);
    tutor
        .paste("start: p\np, ε → q")
        .see("p, eps -> q")
        .wait_for("ASCII", |screen| screen.contents().is_ascii())
        .quit();
    assert!(desk.read("a.nfa").contains("p, ε → q"));
    desk.open_in_locale("", &LEARN).see("╭").quit();
    desk.open_in_locale("POSIX", &["--no-ascii"]).see("╭").quit();
}
