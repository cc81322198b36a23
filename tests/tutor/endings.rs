//! However the tutor ends, the keys are saved and the terminal is given back.

use rustix::process::Signal;

use crate::harness::Desk;
use crate::{RIGHT_ANSWER, learn, saved};

#[test]
fn a_signal_right_after_typing_loses_no_key() {
    for signal in [Signal::HUP, Signal::TERM, Signal::INT, Signal::QUIT] {
        let desk = Desk::new();
        learn(&desk).ctrl('k').type_text(RIGHT_ANSWER).signal(signal).ends();
        assert_eq!(saved(&desk, "answer"), Some(RIGHT_ANSWER.into()), "{signal:?}");
    }
}

#[test]
fn keys_still_unread_when_the_signal_comes_are_saved() {
    let desk = Desk::new();
    let mut tutor = learn(&desk);
    tutor.signal(Signal::STOP).ctrl('k').type_text(RIGHT_ANSWER).signal(Signal::HUP).signal(Signal::CONT).ends();
    assert_eq!(saved(&desk, "answer"), Some(RIGHT_ANSWER.into()));
}

#[cfg(target_os = "linux")]
#[test]
fn a_terminal_that_stopped_reading_does_not_keep_the_keys_unsaved() {
    let desk = Desk::new();
    let mut tutor = learn(&desk);
    // A frame of this size is more than the terminal's buffer holds, and nothing reads it from here on.
    tutor.resize(3000, 40).wait_for("the frame to begin", |screen| !crate::harness::shows(screen, "^Q"));
    tutor.ctrl('k').type_text(RIGHT_ANSWER).signal(Signal::HUP);
    crate::harness::eventually("the draft", || saved(&desk, "answer") == Some(RIGHT_ANSWER.into()));
}

#[test]
fn a_closed_terminal_loses_no_key() {
    let desk = Desk::new();
    // The kernel discards what nobody has read when the line closes, so the last key has to have arrived.
    learn(&desk).ctrl('k').type_text("dfa // last words").see("// last words").hang_up().ends();
    assert_eq!(saved(&desk, "answer"), Some("dfa // last words".into()));
    learn(&desk).see("// last words").quit();
}

#[test]
fn a_burst_longer_than_any_buffer_arrives_whole() {
    let desk = Desk::new();
    let text: String = (0..400).map(|line| format!("// line {line} ε\n")).collect();
    learn(&desk).ctrl('k').type_text(&text).signal(Signal::HUP).ends();
    assert_eq!(saved(&desk, "answer"), Some(text.into()));
}

#[test]
fn an_unfinished_escape_sequence_does_not_keep_the_tutor_alive() {
    for close in [false, true] {
        let desk = Desk::new();
        let mut tutor = learn(&desk);
        tutor.ctrl('k').type_text("// kept").see("// kept").send("\x1b[200~half a paste");
        if close { tutor.hang_up() } else { tutor.signal(Signal::TERM) }.ends();
        assert_eq!(saved(&desk, "answer"), Some("// kept".into()));
    }
}

#[test]
fn quitting_right_after_typing_loses_no_key() {
    let desk = Desk::new();
    learn(&desk).ctrl('k').type_text(RIGHT_ANSWER).quit();
    assert_eq!(saved(&desk, "answer"), Some(RIGHT_ANSWER.into()));
}

/// Each wake-up of a thread is a context switch, and a spinning thread never sleeps.
#[cfg(target_os = "linux")]
#[test]
fn an_idle_tutor_sleeps() {
    use std::{thread, time::Duration};

    let desk = Desk::new();
    let mut tutor = learn(&desk);
    let activity = || crate::harness::activity(tutor.id());
    crate::harness::eventually("all threads to sleep", || {
        let before = activity();
        thread::sleep(Duration::from_millis(500));
        before == activity() && !before.iter().any(|line| line.contains("running"))
    });
    tutor.quit();
}
