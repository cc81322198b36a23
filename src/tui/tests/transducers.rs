//! Mealy and Moore machines.

use KeyCode::{End, Right, Tab};

use super::*;

#[test]
fn the_panes_and_the_debugger_show_outputs() {
    let mut tutor = Tutor::edit("a.mealy", "start: p\np, a -> p, x\np, b -> q, yz");
    tutor.press(Tab).see("b→yz").write("aab\n").see("→ xxyz").press(Tab).see("q/yz");
    tutor.run("abb").press(Right).lacks("x y z").press(End).see("x y z").see("no rule of q fits b");
    Tutor::edit("a.moore", "start: p\noutput: p/x\np, a -> p").see("p/x").run("aa").press(End).see("x x x");
}
