//! The state diagram in the workbench and the debugger.

use KeyCode::{BackTab, Backspace, Down, End, Enter, Esc, Right, Tab, Up};
use ratatui::layout::{Position, Rect};
use ratatui::style::Modifier;

use super::*;
use crate::diagram::MOST_STATES;
use crate::tui::app::Screen;
use crate::tui::command::Place;
use crate::tui::mouse::Target;

const TWO_WAYS: &str = "dfa\nstart: p\nfinal: r\np, x -> q\nq, y -> r\nq, z -> p";
const FIVE: &str = "dfa\nstart: q0\nfinal: q4\nq0, a -> q1\nq0, b -> q0\nq1, a -> q1\nq1, b -> q2\nq2, a -> q1\n\
    q2, b -> q3\nq3, a -> q4\nq3, b -> q0\nq4, a|b -> q4";

/// States in a row, with names so long that the picture outgrows the pane.
fn chain(length: usize) -> String {
    let rules = (0..length).map(|at| format!("state_{at}_, a -> state_{}_\n", at + 1));
    format!("dfa\nstart: state_0_\nfinal: state_{length}_\n{}", rules.collect::<String>())
}

impl Tutor {
    /// The cells that the diagram's pane has, frame included.
    fn diagram_area(&mut self) -> Rect {
        let screen = self.buffer().area;
        let hits = &self.runtime.app.hits;
        let cells = screen.positions().filter(|&at| hits.at(at).contains(&Target::Pane(Place::Diagram)));
        cells.map(|at| Rect::new(at.x, at.y, 1, 1)).reduce(Rect::union).unwrap_or_default()
    }

    /// The rows inside the diagram's frame, of the cells that have `modifier`.
    fn diagram_with(&mut self, modifier: Modifier) -> String {
        let (area, buffer) = (self.diagram_area().inner(ratatui::layout::Margin::new(1, 1)), self.buffer());
        let shown = |at: Position| if buffer[at].modifier.contains(modifier) { buffer[at].symbol() } else { " " };
        let rows = area.rows().map(|row| row.positions().map(shown).collect::<String>().trim_end().to_owned() + "\n");
        rows.collect::<String>().trim_end().into()
    }

    fn diagram(&mut self) -> String {
        self.diagram_with(Modifier::empty())
    }

    #[track_caller]
    pub(super) fn see_drawn(&mut self, text: &str) -> &mut Self {
        self.until(text, |tutor| tutor.diagram().contains(text))
    }

    /// Waits until exactly these words of the diagram have `modifier`.
    #[track_caller]
    fn see_lit(&mut self, modifier: Modifier, words: &[&str]) -> &mut Self {
        self.until(&format!("{words:?}"), |tutor| {
            let lit = tutor.diagram_with(modifier);
            let mut lit: Vec<&str> = lit.split_whitespace().collect();
            lit.sort_unstable();
            lit == words
        })
    }

    fn is_cut(&mut self) -> bool {
        let (area, buffer) = (self.diagram_area(), self.buffer());
        let sides = area.positions().filter(|at| at.x == area.x || at.x + 1 == area.right());
        sides.into_iter().any(|at| "◀▶▲▼".contains(buffer[at].symbol()))
    }
}

#[test]
fn every_kind_of_machine_is_drawn() {
    let machines = [
        ("a.nfa", "start: one\none, eps -> two", "ε"),
        ("a.pda", "start: one\none, a, Z -> two, AZ", "AZ"),
        ("a.tm", "start: one\nfinal: two\none, a -> two, b, R", "R"),
        ("a.mealy", "start: one\none, a -> two, x", "a/x"),
        ("a.moore", "start: one\noutput: one/x, two/y\none, a -> two", "two/y"),
    ];
    for (name, text, label) in machines {
        Tutor::edit(name, text).see_drawn("one").see_drawn("two").see_drawn(label).lacks("pane-");
    }
    Tutor::edit("a.grammar", "S -> aS | b").see("Facts").lacks("Diagram").ctrl('d').see("Only machines");
    let mut tutor = Tutor::edit("a.regex", "x*y");
    tutor.see("y, xy").lacks("automaton").run("xy").see_drawn("y").press(Esc).lacks("automaton");
}

#[test]
fn a_usual_dfa_fits_the_usual_window() {
    let mut tutor = Tutor::learn(ENDS_IN_BA);
    tutor.answer(FIVE).see_drawn("q4").see_drawn("a,b");
    assert!(!tutor.is_cut(), "{}", tutor.screen());
}

#[test]
fn an_error_keeps_the_last_good_form_and_says_so() {
    let mut tutor = Tutor::edit("a.dfa", TWO_WAYS);
    let before = tutor.see_drawn("z").diagram();
    (0..5).fold(&mut tutor, |tutor, _| tutor.press(Down)).press(End).press(Backspace).see("last form without errors");
    tutor.press(Up).press(Up).press(Up).press(Up).press(Up);
    assert_eq!(tutor.diagram(), before);
    tutor.ctrl('z').until("no note", |tutor| !tutor.screen().contains("last form"));
    tutor.ctrl('k').see("Your states and rules");
    Tutor::edit("a.dfa", "start: p\np, x -> q\nq, y ->").see_drawn("x").see("without the faulty lines");
}

#[test]
fn a_run_lights_its_states_and_the_label_just_taken() {
    let mut tutor = Tutor::edit("a.dfa", TWO_WAYS);
    tutor.run("xz").see_lit(Modifier::REVERSED, &["p"]).press(Right).see_lit(Modifier::REVERSED, &["q", "x"]);
    tutor.press(Right).see_lit(Modifier::REVERSED, &["p", "z"]).see_drawn("━");
    let mut tutor = Tutor::edit("a.nfa", "start: p\nfinal: r\np, x|y -> p\np, x -> q\nq, y -> r");
    tutor.run("yxy").press(Right).see_lit(Modifier::REVERSED, &["p", "y"]);
    tutor.press(Right).see_lit(Modifier::REVERSED, &["p", "q", "x"]);
}

#[test]
fn the_picture_stays_when_a_run_takes_rows() {
    let mut tutor = Tutor::edit("a.nfa", &FIVE.replacen("dfa", "nfa\nq0, a -> q0", 1));
    let before = tutor.see_drawn("q4").diagram();
    tutor.run("abba").see("step 0").press(Esc).see("Messages");
    assert_eq!(tutor.diagram(), before);
}

#[test]
fn the_rule_under_the_cursor_is_lit() {
    let mut tutor = Tutor::edit("a.dfa", TWO_WAYS);
    tutor.see_drawn("z").see_lit(Modifier::UNDERLINED, &[]).press(Down).press(Down).press(Down);
    tutor.see_lit(Modifier::UNDERLINED, &["x"]).press(Down).press(End).see_lit(Modifier::UNDERLINED, &["y"]);
}

#[test]
fn keys_choose_a_state_or_a_rule_and_enter_goes_to_its_line() {
    let mut tutor = Tutor::edit("a.dfa", TWO_WAYS);
    tutor.see_drawn("z").press(BackTab).press(BackTab).see_lit(Modifier::REVERSED, &["p"]).see("Enter line 4");
    tutor.press(Right).see_lit(Modifier::REVERSED, &["q"]).press(Up).see_lit(Modifier::REVERSED, &["z"]);
    tutor.see("Enter line 6").press(Enter).write("// ").see("6 // q, z -> p");
}

#[test]
fn a_click_goes_to_the_line_of_what_it_hits() {
    let mut tutor = Tutor::edit("a.dfa", TWO_WAYS);
    let (area, buffer) = (tutor.see_drawn("z").diagram_area(), tutor.buffer());
    let label = area.positions().find(|&at| buffer[at].symbol() == "y").unwrap();
    let Screen::Workbench(bench) = &mut tutor.runtime.app.screen else { panic!("no workbench") };
    bench.click_diagram(label);
    tutor.write("// ").see("5 // q, y -> r");
}

#[test]
fn a_large_picture_follows_the_run_and_fills_the_screen() {
    let mut tutor = Tutor::edit("a.dfa", &chain(24));
    assert!(tutor.see_drawn("state_").is_cut());
    tutor.run(&"a".repeat(24)).see_drawn("state_0_").press(End).see_drawn("state_24_");
    tutor.ctrl('d').see("smaller").lacks("start:").see_drawn("state_24_").press(KeyCode::Home).press(Right);
    tutor.see_lit(Modifier::REVERSED, &["a", "state_1_"]).press(Esc).see("Editor").see("step 1 of 24");
}

#[test]
fn the_table_takes_over_from_a_machine_that_is_too_large() {
    let mut tutor = Tutor::edit("a.dfa", &chain(MOST_STATES));
    tutor.see("Too large to draw").see("state_0_  │ state_1_").lacks("Diagram");
    tutor.answer(TWO_WAYS).see_drawn("z").lacks("Too large");
}

#[test]
fn tab_reaches_the_words_and_the_table_and_a_large_window_shows_them_at_once() {
    let mut tutor = Tutor::edit("a.dfa", RIGHT);
    tutor.see_drawn("q2").lacks("q0 │ q0").press(Tab).write("ba\n").see("accepted").see("ba, aba");
    tutor.press(Tab).see("q0 │ q0").press(Tab).see("←→ state").press(Esc).resize(140, 40);
    tutor.see_drawn("q2").see("q0 │ q0").see("ba, aba").see("accepted");
}
