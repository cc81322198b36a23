//! The whole tutor on a test backend: some keys, and the screen that they lead to.

mod appearance;
mod browser;
mod context_free;
mod debugging;
mod diagram;
mod drills;
mod exercises;
mod ladder;
mod lessons;
mod machines;
mod mouse;
mod screens;
mod steps;
mod study;
mod transducers;
mod writing;

use std::time::{Duration, Instant};

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::Buffer;
use tempfile::TempDir;

use super::event::Event;
use super::runtime::Runtime;
use super::theme::{Role, Theme};
use super::widgets::Look;
use super::{Start, view};
use crate::exercise::Course;
use crate::locale::Lang;
use crate::store::Store;

const ENDS_IN_BA: &str = "dfa-ends-in-ba";
const RIGHT: &str =
    "dfa\nstart: q0\nfinal: q2\nq0, a -> q0\nq0, b -> q1\nq1, a -> q2\nq1, b -> q1\nq2, a -> q0\nq2, b -> q1";
const LOOK: Look = Look { lang: Lang::En, theme: Theme::DEFAULT, ascii: false, is_console: false };

/// Keys queue up until the next look at the screen, so they arrive as one burst.
struct Tutor {
    runtime: Runtime,
    terminal: Terminal<TestBackend>,
    folder: TempDir,
}

impl Tutor {
    fn open(folder: TempDir, start: Start, look: Look) -> Self {
        let runtime = Runtime::new(start, Store::at(folder.path().join("store")), look).unwrap();
        Self { runtime, terminal: Terminal::new(TestBackend::new(80, 24)).unwrap(), folder }
    }

    fn home() -> Self {
        Self::open(TempDir::new().unwrap(), Start::Home(Course::builtin()), LOOK)
    }

    fn learn(id: &str) -> Self {
        Self::open(TempDir::new().unwrap(), Start::Exercise(Course::builtin(), id.into()), LOOK)
    }

    fn edit(name: &str, text: &str) -> Self {
        let folder = TempDir::new().unwrap();
        let path = folder.path().join(name);
        std::fs::write(&path, text).unwrap();
        Self::open(folder, Start::File(path), LOOK)
    }

    /// Quits after the queued keys, and starts again on the same store.
    fn restart(mut self, start: Start) -> Self {
        self.ctrl('q').runtime.run(|_| {}).unwrap();
        assert_eq!(self.runtime.finish(), Vec::<String>::new());
        Self::open(self.folder, start, LOOK)
    }

    fn send(&mut self, event: Event) -> &mut Self {
        self.runtime.sender().send(event).unwrap();
        self
    }

    fn press(&mut self, code: KeyCode) -> &mut Self {
        self.send(Event::Key(code.into()))
    }

    fn ctrl(&mut self, letter: char) -> &mut Self {
        self.send(Event::Key(KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL)))
    }

    fn write(&mut self, text: &str) -> &mut Self {
        text.chars().fold(self, |tutor, c| tutor.press(if c == '\n' { KeyCode::Enter } else { KeyCode::Char(c) }))
    }

    fn answer(&mut self, text: &str) -> &mut Self {
        self.ctrl('k').write(text)
    }

    fn run(&mut self, word: &str) -> &mut Self {
        self.ctrl('r').write(word).press(KeyCode::Enter)
    }

    fn resize(&mut self, width: u16, height: u16) -> &mut Self {
        self.terminal.backend_mut().resize(width, height);
        self
    }

    fn buffer(&mut self) -> &Buffer {
        assert!(self.send(Event::Resized).runtime.turn().unwrap());
        self.runtime.start_jobs().unwrap();
        self.terminal.draw(|frame| view::draw(&self.runtime.app, frame)).unwrap();
        self.runtime.drawn().unwrap();
        self.terminal.backend().buffer()
    }

    fn screen(&mut self) -> String {
        let buffer = self.buffer();
        let rows = buffer.content.chunks(buffer.area.width.max(1).into());
        rows.map(|row| row.iter().map(|cell| cell.symbol()).chain(["\n"]).collect::<String>()).collect()
    }

    /// The text in the style of the debugger's position, row by row.
    fn marked(&mut self) -> Vec<String> {
        let (buffer, style) = (self.buffer(), LOOK.theme.style(Role::Current));
        let is_marked =
            |cell: &&ratatui::buffer::Cell| Some(cell.fg) == style.fg && cell.modifier.contains(style.add_modifier);
        let rows = buffer.content.chunks(buffer.area.width.into());
        let rows = rows.map(|row| row.iter().filter(is_marked).map(|cell| cell.symbol()).collect::<String>());
        rows.filter(|text| !text.is_empty()).collect()
    }

    #[track_caller]
    fn until(&mut self, what: &str, holds: impl Fn(&mut Self) -> bool) -> &mut Self {
        let deadline = Instant::now() + Duration::from_secs(20);
        while !holds(self) {
            assert!(Instant::now() < deadline, "expected {what}:\n{}", self.screen());
            std::thread::sleep(Duration::from_millis(2));
        }
        self
    }

    #[track_caller]
    fn see(&mut self, text: &str) -> &mut Self {
        self.until(text, |tutor| tutor.screen().contains(text))
    }

    #[track_caller]
    fn see_marked(&mut self, text: &str) -> &mut Self {
        self.until(text, |tutor| tutor.marked().iter().any(|row| row.contains(text)))
    }

    /// Looks once, without waiting.
    #[track_caller]
    fn lacks(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(!screen.contains(text), "unexpected {text}:\n{screen}");
        self
    }
}
