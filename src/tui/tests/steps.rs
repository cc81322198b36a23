//! Worked constructions on the screen.

use crossterm::event::KeyCode::{End, Esc, Home, Right, Tab};
use ratatui::layout::Position;

use super::Tutor;
use crate::tui::command::Motion;
use crate::tui::event::Event;
use crate::tui::mouse::Gesture;

const FLIP: &str = "tm\nstart: p\nfinal: h\np, a -> p, b, R\np, _ -> h, _, L";

#[test]
fn keys_and_the_wheel_move_by_steps_and_stages_and_leave_the_text_alone() {
    let mut tutor = Tutor::edit("a.tm", FLIP);
    tutor.ctrl('p').write("one-way\n").press(Right).press(Right).see("Step 2 of 5").see("The given rules");
    tutor.see_marked("p, a -> p, b, R").write("n").see("Stage 3 of 5").write("NN").see("Step 1 of 5");
    tutor.send(Event::Mouse(Gesture::Wheel(Motion::By(1)), Position::new(9, 3))).see("Step 2 of 5");
    tutor.press(End).see("Tidying up").press(Home).press(Tab).see("After").lacks("Before");
    tutor.write("xyz").send(Event::Paste("xyz".into())).press(Esc).see("p, _ -> h").lacks("xyz").lacks("Step ");
}

#[test]
fn the_second_language_is_asked_for_until_it_can_be_read() {
    let mut tutor = Tutor::edit("a.grammar", "S -> aSb | eps");
    tutor.ctrl('p').write("step intersection\n(aa\n").see("The second language").lacks("Step 1");
    tutor.write(")*b*\n").see("The intersection").press(End).see("After").see("-> ");
}

#[test]
fn a_text_with_an_error_has_no_steps() {
    let mut tutor = Tutor::edit("a.grammar", "S -> a\n->");
    tutor.ctrl('p').write("step chomsky\n").see("Mend the error in line 2").press(Esc).see("S -> a");
}
