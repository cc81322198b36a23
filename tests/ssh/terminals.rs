//! Terminals with key codes of their own: tmux, screen and the Linux console.

use std::fs::DirBuilder;
use std::os::unix::fs::DirBuilderExt;
use std::process::Command;

use rustix::process::Signal;

use crate::harness::{Desk, ESCAPE, Tutor};
use crate::{EXERCISE, PATH, RIGHT_ANSWER, TITLE, answer, binary, path, survives_resizing};

/// What a keyboard sends.
struct Keys {
    home: &'static str,
    end: &'static str,
    f1: &'static str,
    back_tab: &'static str,
}

const XTERM: Keys = Keys { home: "\x1bOH", end: "\x1bOF", f1: "\x1bOP", back_tab: "\x1b[Z" };
const CONSOLE: Keys = Keys { home: "\x1b[1~", end: "\x1b[4~", f1: "\x1b[[A", back_tab: "\x1b\t" };
const LAST_LINE: &str = "// from A to Z!";

/// Pastes, edits with the special keys, resizes, and grades through the palette's second key.
fn work(tutor: &mut Tutor, keys: &Keys) {
    tutor.see(TITLE).see("^Q").ctrl('k');
    let text = format!("{RIGHT_ANSWER}\n// A to").replace('\n', "\r");
    // A terminal marks a paste only if it was asked to.
    if tutor.screen().bracketed_paste() { tutor.paste(&text) } else { tutor.send(&text) }.see("// A to");
    tutor.send(keys.home).send("\x1b[3~\x1b[3~").type_text("// from").send(keys.end).type_text(" Z");
    tutor.see("// from A to Z").send("\t").send(keys.back_tab).type_text("!").see(LAST_LINE);
    tutor.send(keys.f1).see("Esc close").send(ESCAPE).see_no("Esc close");
    survives_resizing(tutor, LAST_LINE);
    tutor.ctrl('u').see("Esc close").type_text("grade the\n").see("Correct");
}

/// Leaves without Ctrl+Q, and checks what was saved.
fn leave(tutor: &mut Tutor, desk: &Desk) {
    assert!(tutor.ctrl('c').see("Ctrl+U lists all commands").ctrl('u').type_text("quit\n").exit_status().success());
    assert_eq!(answer(desk), format!("{RIGHT_ANSWER}\n{LAST_LINE}"));
}

/// Ends a test's own session, if a failure leaves it behind.
struct Session(Command);

impl Drop for Session {
    fn drop(&mut self) {
        let _ = self.0.output();
    }
}

#[test]
#[ignore = "needs tmux"]
fn tmux_keeps_the_tutor_through_a_dropped_connection() {
    let (desk, binary) = (Desk::new(), binary());
    let socket = path(&desk, "socket");
    let mut session = Session(Command::new("tmux"));
    session.0.args(["-S", &socket, "kill-server"]);
    let tmux = |words: &[&str]| desk.start("tmux", &[&["-S", &socket, "-f", "/dev/null"], words].concat(), &[PATH]);
    let mut tutor = tmux(&["new-session", &binary, "learn", EXERCISE]);
    work(&mut tutor, &XTERM);
    tutor.hang_up().exit_status();
    leave(tmux(&["attach"]).see(TITLE).see("^Q"), &desk);
}

#[test]
#[ignore = "needs screen"]
fn screen_keeps_the_tutor_through_a_dropped_connection() {
    let (desk, binary) = (Desk::new(), binary());
    let sockets = path(&desk, "sockets");
    DirBuilder::new().mode(0o700).create(&sockets).unwrap();
    let mut session = Session(Command::new("screen"));
    session.0.env("SCREENDIR", &sockets).args(["-S", "tutor", "-X", "quit"]);
    let variables = [PATH, ("SCREENDIR", &sockets)];
    let screen = |words: &[&str]| desk.start("screen", &[&["-U", "-c", "/dev/null"], words].concat(), &variables);
    let mut tutor = screen(&["-S", "tutor", &binary, "learn", EXERCISE]);
    work(&mut tutor, &XTERM);
    tutor.signal(Signal::HUP).exit_status();
    leave(screen(&["-d", "-r", "tutor"]).see(TITLE).see("^Q"), &desk);
}

#[test]
#[ignore = "runs with the other terminals"]
fn the_linux_console_s_keys_are_understood() {
    let desk = Desk::new();
    let mut tutor = desk.start(binary(), &["learn", EXERCISE], &[("TERM", "linux")]);
    work(&mut tutor, &CONSOLE);
    leave(&mut tutor, &desk);
}
