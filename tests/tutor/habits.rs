//! The mouse, the learner's own editor, and `nerode watch`.

use std::fs;

use vt100::{MouseProtocolEncoding, MouseProtocolMode};

use crate::harness::{Desk, Tutor, binary, eventually};
use crate::{EXERCISE, RIGHT_ANSWER, TITLE, learn, saved};

const F12: &str = "\x1b[24~";

/// A tutor whose editor is this script, already started on the text `// mine`.
fn editing(desk: &Desk, script: &str) -> Tutor {
    desk.write("my editor.sh", script);
    let variables = [("VISUAL", "/bin/sh 'my editor.sh'"), ("EDITOR", "false"), ("PATH", "/usr/bin:/bin")];
    let mut tutor = desk.start(binary(), &["learn", EXERCISE], &variables);
    tutor.see(TITLE).ctrl('k').type_text("// mine").send(F12);
    tutor
}

#[test]
fn the_terminal_reports_buttons_and_drags_until_the_end() {
    let desk = Desk::new();
    let mut tutor = learn(&desk);
    assert_eq!(tutor.screen().mouse_protocol_mode(), MouseProtocolMode::ButtonMotion);
    assert_eq!(tutor.screen().mouse_protocol_encoding(), MouseProtocolEncoding::Sgr);
    let footer = tutor.see("^Q").screen().rows(0, 80).last().unwrap();
    let column = footer[..footer.find("^Q").unwrap()].chars().count() + 1;
    tutor.send(&format!("\x1b[<0;{column};24M")).ends();
    assert_eq!(tutor.screen().mouse_protocol_mode(), MouseProtocolMode::None);
    desk.write("home/settings.toml", "mouse = false");
    assert_eq!(learn(&desk).screen().mouse_protocol_mode(), MouseProtocolMode::None);
}

#[test]
fn the_editor_gets_every_key_and_its_text_is_one_edit() {
    let desk = Desk::new();
    let script = "trap 'echo interrupted' INT; echo \"has $(cat \"$1\")\"; until read -r line; do :; done\n\
        printf '%s\\n// second\\n' \"$line\" > \"$1.new\"; mv \"$1.new\" \"$1\"";
    let mut tutor = editing(&desk, script);
    let screen = tutor.see("has // mine").screen();
    assert!(!screen.alternate_screen() && screen.mouse_protocol_mode() == MouseProtocolMode::None);
    tutor.ctrl('c').see("interrupted").type_text("// typed outside\n").see(TITLE).see("1 // typed outside");
    tutor.see("// second").ctrl('z').see("// mine").see_no("// second").ctrl('y').see("// second").quit();
    assert_eq!(saved(&desk, "answer").unwrap().as_str(), Some("// typed outside\n// second\n"));
}

#[test]
fn a_failing_editor_loses_nothing() {
    let scripts = [
        ("stty raw -echo; : > \"$1\"; exit 1", "ended with an error", "// mine"),
        ("echo // saved > \"$1\"; kill -INT 0", "ended with an error", "// saved\n"),
        ("rm \"$1\"", "is unchanged", "// mine"),
    ];
    for (script, message, answer) in scripts {
        let desk = Desk::new();
        editing(&desk, script).see(message).ctrl('p').see("Grade the answer").quit();
        assert_eq!(saved(&desk, "answer").unwrap().as_str(), Some(answer), "{script}");
    }
    let desk = Desk::new();
    let mut tutor = desk.start(binary(), &["learn", EXERCISE], &[("EDITOR", "no-such-editor -w")]);
    tutor.see(TITLE).send(F12).see("could not be started (no-such-editor -w)").quit();
}

#[test]
fn a_hang_up_keeps_what_the_editor_saved() {
    let desk = Desk::new();
    editing(&desk, "echo // saved > \"$1\"; echo written; exec sleep 20").see("written").hang_up().ends();
    assert_eq!(saved(&desk, "answer").unwrap().as_str(), Some("// saved\n"));
}

#[test]
fn watch_grades_each_save_and_records_the_solution() {
    let desk = Desk::new();
    let mut watch = desk.open(&["watch", EXERCISE, "mine.dfa"]);
    watch.see(TITLE).see("Created mine.dfa").see("Grade 1.");
    assert!(desk.read("mine.dfa").contains("start: q0"));
    desk.write("mine.dfa", "start: p\nfinal: q\np, a -> q");
    watch.see("Accepts a").see_no("Created");
    assert_eq!(saved(&desk, "solved"), None);
    fs::rename(desk.path("mine.dfa"), desk.path("mine.dfa~")).unwrap();
    desk.write("new", RIGHT_ANSWER);
    fs::rename(desk.path("new"), desk.path("mine.dfa")).unwrap();
    watch.see("Correct").see_no("Accepts a").ctrl('c').ends();
    assert_eq!(saved(&desk, "solved"), Some(true.into()));
    assert_eq!(saved(&desk, "answer").unwrap().as_str(), Some(RIGHT_ANSWER));
}

#[test]
fn watch_prints_the_records_of_grade_and_ends_with_its_reader() {
    let desk = Desk::new();
    desk.write("mine.dfa", "start: p\nfinal: q\np, a -> q");
    let line = format!(
        "\"$0\" grade {EXERCISE} mine.dfa --json > graded; \"$0\" watch {EXERCISE} mine.dfa --json | head -1 > watched; echo over"
    );
    let mut shell = desk.start("/bin/sh", &["-c", &line, binary().to_str().unwrap()], &[("PATH", "/usr/bin:/bin")]);
    eventually("the first record", || desk.read("watched").ends_with('\n'));
    assert_eq!(desk.read("watched"), desk.read("graded"));
    desk.write("mine.dfa", RIGHT_ANSWER);
    shell.see("over").ends();
}
