//! An ordinary account: the learner logs in and starts the tutor.

use std::fs;
use std::time::Duration;

use rustix::process::Signal;

use crate::harness::{Tutor, activity, eventually};
use crate::server::Server;
use crate::{EXERCISE, RECORD, RIGHT_ANSWER, TITLE, answer, binary, path, survives_resizing};

/// The client's terminal, and the id of the tutor's process on the server.
fn learn(server: &Server) -> (Tutor, u32) {
    let (file, binary) = (path(&server.desk, "pid"), binary());
    let mut tutor = server.login(&format!("echo $$ > '{file}'; exec '{binary}' learn {EXERCISE}"));
    tutor.see(TITLE);
    (tutor, server.desk.read("pid").trim().parse().unwrap())
}

#[test]
#[ignore = "needs OpenSSH"]
fn an_answer_is_pasted_resized_and_graded() {
    let server = Server::plain();
    let (mut tutor, _) = learn(&server);
    let text = format!("{RIGHT_ANSWER}\n{}// the end", "// ε and → take several bytes\n".repeat(300));
    tutor.ctrl('k').paste(&text.replace('\n', "\r")).see("// the end");
    survives_resizing(&mut tutor, "// the end");
    tutor.ctrl('g').see("Correct").quit();
    assert_eq!(answer(&server.desk), text);
}

#[test]
#[ignore = "needs OpenSSH"]
fn a_dropped_connection_saves_the_answer_and_ends_the_tutor() {
    let server = Server::plain();
    let (mut tutor, process) = learn(&server);
    tutor.ctrl('k').type_text("dfa // last words").see("// last words").signal(Signal::KILL);
    // In a container, nothing may collect an orphan that has ended.
    let has_ended = || fs::read_to_string(format!("/proc/{process}/stat")).map_or(true, |stat| stat.contains(") Z "));
    eventually("the tutor to end", has_ended);
    assert_eq!(answer(&server.desk), "dfa // last words");
    learn(&server).0.see("// last words").quit();
}

#[test]
#[ignore = "needs OpenSSH"]
fn two_logins_keep_both_drafts() {
    let server = Server::plain();
    let (mut first, mut second) = (learn(&server).0, learn(&server).0);
    first.ctrl('k').paste(RIGHT_ANSWER).ctrl('g').see("Correct").quit();
    second.ctrl('k').type_text("// second").see("Another open tutor").quit();
    assert_eq!(answer(&server.desk), "// second");
    assert!(server.desk.read(RECORD).contains("solved = true"));
    assert_eq!(server.desk.read("home/drafts/dfa-ends-in-ba.1.txt"), RIGHT_ANSWER);
}

#[test]
#[ignore = "needs OpenSSH"]
fn an_idle_tutor_sends_nothing_and_never_wakes() {
    let server = Server::plain();
    let (mut tutor, process) = learn(&server);
    tutor.ctrl('k').paste(RIGHT_ANSWER).ctrl('g').see("Correct");
    let is_asleep = |threads: &[String]| threads.iter().all(|line| !line.starts_with("State") || line.contains("S ("));
    let mut settled = Vec::new();
    eventually("the work to end", || {
        settled = activity(process);
        tutor.drain(Duration::from_millis(300)) == 0 && is_asleep(&settled) && settled == activity(process)
    });
    assert_eq!(tutor.drain(Duration::from_secs(2)), 0);
    assert_eq!(activity(process), settled);
    tutor.quit();
}

#[test]
#[ignore = "needs OpenSSH"]
fn a_keystroke_typically_sends_under_a_kilobyte() {
    let server = Server::plain();
    let (mut tutor, _) = learn(&server);
    let bytes = tutor.ctrl('k').traffic(RIGHT_ANSWER);
    assert!(bytes[bytes.len() / 2] < 1000, "{bytes:?}");
    tutor.ctrl('g').see("Correct").quit();
}
