//! The tutor at a distance: through an OpenSSH server that each test starts for itself, in tmux and screen, and as
//! the Linux console shows it. These need the programs installed: `cargo test --test ssh -- --ignored`.

#![cfg(target_os = "linux")]

#[path = "../tutor/harness.rs"]
#[doc(hidden)]
pub mod harness;
mod lab;
mod logins;
mod server;
mod terminals;

use harness::{Desk, Tutor};

const EXERCISE: &str = "dfa-ends-in-ba";
const RECORD: &str = "home/progress/dfa-ends-in-ba.toml";
const TITLE: &str = "Words ending in ba";
const RIGHT_ANSWER: &str =
    "dfa\nstart: q0\nfinal: q2\nq0, a -> q0\nq0, b -> q1\nq1, a -> q2\nq1, b -> q1\nq2, a -> q0\nq2, b -> q1";

/// Where the programs in between are found.
const PATH: (&str, &str) = ("PATH", "/usr/local/bin:/usr/bin:/bin");

fn binary() -> String {
    harness::binary().into_string().unwrap()
}

fn path(desk: &Desk, name: &str) -> String {
    desk.path(name).into_os_string().into_string().unwrap()
}

/// The answer in the exercise's record on disk.
fn answer(desk: &Desk) -> String {
    desk.read(RECORD).parse::<toml::Table>().unwrap()["answer"].as_str().unwrap().into()
}

/// Shrinks the window and enlarges it, and finds `text` again afterwards.
fn survives_resizing(tutor: &mut Tutor, text: &str) {
    tutor.resize(50, 12).see("too small").resize(140, 40).see_no("too small").see(text);
    // A status line may take the very last row.
    tutor.wait_for("the footer at the bottom", |screen| screen.rows(0, 140).skip(38).any(|row| row.contains("^Q")));
}
