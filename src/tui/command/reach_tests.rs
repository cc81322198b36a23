//! No action needs a key that a common terminal keeps for itself.

use crossterm::event::KeyCode::{BackTab, End, F, Home, PageDown, PageUp};

use super::Key::{self, Ctrl, Plain};
use super::Place::{self, *};
use super::{BINDINGS, Command, Motion, binding};

const PLACES: [Place; 23] = [
    Course,
    Drills,
    Results,
    Editor,
    Diagram,
    Table,
    Tests,
    Messages,
    Debugger,
    Picture,
    Entry,
    Block,
    Choice,
    Steps,
    Lesson,
    Commands,
    Completions,
    Page,
    Prompt,
    Question,
    Study,
    Exam,
    HandIn,
];

fn is_swallowed(key: Key) -> bool {
    match key {
        // Menus, full screen, VS Code's debugger, and the media keys of laptops.
        Plain(F(_)) => true,
        // The Linux console has no code of its own for the first; macOS Terminal scrolls with the others.
        Plain(BackTab | Home | End | PageUp | PageDown) => true,
        // In turn: screen, tmux, flow control, VS Code, terminals in a browser, and Windows Terminal.
        Ctrl('a' | 'b' | 's' | 'q' | 'p' | 'e' | 'f' | 'g' | 'j' | 'k' | 'n' | 't' | 'w' | 'v') => true,
        _ => false,
    }
}

fn has_safe_key(command: Command, place: Place) -> bool {
    let keys = BINDINGS.iter().flat_map(|row| row.keys).filter(|&&key| !is_swallowed(key));
    keys.filter_map(|&key| binding(key, place)).any(|row| row.command == command)
}

/// Moving by a page or to an end only saves pressing an arrow key many times.
fn in_small_steps(command: Command) -> Command {
    match command {
        Command::Move(Motion::By(rows)) => Command::Move(Motion::By(rows.signum())),
        other => other,
    }
}

#[test]
fn the_palette_opens_everywhere() {
    for place in PLACES {
        assert!(has_safe_key(Command::Palette, place), "{place:?}");
    }
}

#[test]
fn every_action_is_in_the_palette_or_has_a_key_that_arrives() {
    let listed = super::listed(crate::locale::Lang::En, true);
    for (row, place) in BINDINGS.iter().flat_map(|row| PLACES.map(|place| (row, place))) {
        let command = in_small_steps(row.command);
        // The palette leaves out Back, which would only close it.
        let is_listed = command != Command::Back && listed.iter().any(|(other, _)| other.command == command);
        assert!(!row.works_in(place) || is_listed || has_safe_key(command, place), "{command:?} in {place:?}");
    }
}
