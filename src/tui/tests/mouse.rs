//! The mouse, aimed at what the screen shows.

use ratatui::layout::Position;

use super::*;
use crate::tui::command::{Motion, Place};
use crate::tui::mouse::Gesture;

impl Tutor {
    /// The first cell of the first place that shows `text`.
    #[track_caller]
    fn find(&mut self, text: &str) -> Position {
        let screen = self.see(text).screen();
        let found = screen.lines().enumerate().find_map(|(y, row)| Some((row[..row.find(text)?].chars().count(), y)));
        found.map(|(x, y)| Position::new(x as u16, y as u16)).unwrap()
    }

    #[track_caller]
    fn point(&mut self, gesture: Gesture, text: &str) -> &mut Self {
        let position = self.find(text);
        self.send(Event::Mouse(gesture, position))
    }

    #[track_caller]
    fn click(&mut self, text: &str) -> &mut Self {
        self.point(Gesture::Click, text)
    }

    fn place(&mut self) -> Place {
        self.buffer();
        self.runtime.app.place()
    }
}

const DOWN: Gesture = Gesture::Wheel(Motion::By(1));

#[test]
fn a_click_chooses_a_row_and_the_second_opens_it() {
    let mut tutor = Tutor::home();
    tutor.write("ending in").press(KeyCode::End).click("Words ending in ba").see("▸ ○ Words ending in ba");
    if tutor.place() == Place::Course {
        tutor.click("▸ ○ Words ending in ba");
    }
    tutor.see("Your answer").answer("// mine").click("^P").see("Grade the answer");
    tutor.write("empt").see("Empty the").click("Empty the").lacks("// mine");
    tutor.click("F1 help").see("Notation: DFA").click("Esc close").lacks("Notation");
    tutor.ctrl('r').see("Esc close").send(Event::Mouse(Gesture::Click, Position::new(0, 0))).lacks("Esc close");
}

#[test]
fn the_results_are_narrowed_and_opened() {
    let mut tutor = browser::class(Lang::En);
    tutor.click("wrong 3").see("[wrong 3]").lacks("✓ Ada").click("✗ Cy").see("▸ ✗ Cy");
    tutor.point(DOWN, "✗ Cy").see("▸ ✗ Di").click("✗ Di").see("Di › Words ending in ba");
}

#[test]
fn a_click_places_the_cursor_and_a_drag_selects() {
    let mut tutor = Tutor::edit("a.dfa", "// one\ttwo three\n// four five");
    tutor.click("two").write("2").see("2two");
    tutor.click("three").point(Gesture::Drag, "five").write("-").see("2two -five");
    // A drag that starts in another pane selects nothing.
    tutor.click("F1 help").press(KeyCode::Esc).point(Gesture::Drag, "one").write("+").see("2two -+five");
}

#[test]
fn the_wheel_scrolls_and_the_next_key_returns_to_the_cursor() {
    let text: String = (1..=60).map(|number| format!("// line {number}.\n")).collect();
    let mut tutor = Tutor::edit("a.dfa", &text);
    tutor.point(DOWN, "line 5.").lacks("line 3.").see("line 4.").write("//x").see("//x// line 1.");
    tutor.point(DOWN, "line 5.").click("line 4.").write("!").see("// !line 4.");
}

#[test]
fn panes_test_words_and_the_diagram_take_clicks() {
    let mut tutor = Tutor::edit("a.dfa", "start: p\nfinal: far\np, a -> far\nfar, b -> p");
    tutor.resize(140, 40).click("Test words").write("aba\nab\n").see("rejected");
    assert_eq!(tutor.place(), Place::Tests);
    tutor.click("start:");
    assert_eq!(tutor.place(), Place::Editor);
    tutor.click("· aba ").click("· aba ").see_marked("(p, aba)").point(DOWN, "(p, aba)").see_marked("(far, ba)");
    tutor.press(KeyCode::Esc).click("start:").click("far ║").write("?").see("?far, b -> p");
}

#[test]
fn random_gestures_never_panic() {
    let gestures = [Gesture::Click, Gesture::Click, Gesture::Drag, DOWN, Gesture::Wheel(Motion::Sideways(-1))];
    let mut random = fastrand::Rng::with_seed(6);
    for mut tutor in [Tutor::learn(ENDS_IN_BA), browser::class(Lang::En)] {
        for _ in 0..150 {
            // The last row could quit.
            let position = Position::new(random.u16(..90), random.u16(..23));
            tutor.send(Event::Mouse(gestures[random.usize(..gestures.len())], position));
            match random.u8(..12) {
                0 => tutor.run("ab"),
                1 => tutor.ctrl([' ', 'p', 'd'][random.usize(..3)]),
                _ => &mut tutor,
            };
            assert!(tutor.screen().contains('│'));
        }
    }
}
