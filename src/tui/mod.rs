//! The tutor in the terminal, as state, update and view.
//!
//! [`app::App`] is the state. `App::update` takes one [`event::Event`] and returns effects, which
//! [`runtime`] carries out; [`view`] only reads. Each screen has a folder with the same three parts.

mod app;
mod attempt;
mod browser;
mod choices;
mod command;
mod commands;
mod debugger;
mod editor;
mod event;
mod exam;
mod explain;
mod home;
mod imported;
mod job;
mod lesson;
mod mouse;
mod outside;
mod overlay;
mod preferences;
mod refusal;
mod runtime;
mod sheet;
mod study;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod view;
mod widgets;
mod workbench;
mod workers;
mod writing;

use std::io::{self, Write};
use std::path::PathBuf;

use crossterm::event::Event as Terminal;

use self::event::Event;
use self::mouse::Gesture;
use self::preferences::Preferences;
pub use self::preferences::{Flags, review_settings, settings_template};
use self::runtime::Runtime;
use self::terminal::{Input, Screen};
use crate::batch::Results;
use crate::exercise::{Chapter, Course};
use crate::locale::Lang;
use crate::store::Store;
use crate::study::exam::Paper;

/// What the tutor shows first.
pub enum Start {
    Home(Course),
    /// The exercise of the course that has this id.
    Exercise(Course, String),
    /// The lesson of this chapter of the course.
    Lesson(Course, Chapter),
    Review(Course),
    /// A mock exam, which goes on where it was left.
    Exam(Course, Paper),
    File(PathBuf),
    /// The grades of a class. No progress is read or written.
    Results(Results),
}

/// Whom the tutor works for.
pub struct Setup {
    /// Holds unless a flag or the settings in `store` name a language.
    pub lang: Lang,
    pub flags: Flags,
    pub store: Store,
    /// The learner may start no program, and reach no file outside the store.
    pub is_lab: bool,
}

/// Runs the tutor on the terminal until the learner quits or the terminal is gone.
pub fn run(start: Start, Setup { lang, flags, store, is_lab }: Setup) -> io::Result<()> {
    let preferences = Preferences::load(&store, &flags, lang);
    let alert = preferences.alert();
    preferences.keymap.install();
    // A theme that is asked for beats NO_COLOR, which the library would obey by itself.
    crossterm::style::force_color_output(true);
    let mut runtime = Runtime::new(start, store, preferences.look)?;
    runtime.app.alert = runtime.app.alert.take().or(alert);
    runtime.app.is_lab = is_lab;
    let mut screen = Screen::enter(preferences.mouse)?;
    let events = runtime.sender();
    let keyboard = terminal::spawn_input(move |input| {
        let event = match input {
            Input::Terminal(Terminal::Key(key)) => Event::Key(key),
            Input::Terminal(Terminal::Paste(text)) => Event::Paste(text),
            Input::Terminal(Terminal::Resize(..)) => Event::Resized,
            Input::Terminal(Terminal::Mouse(report)) => match Gesture::of(report) {
                Some((gesture, position)) => Event::Mouse(gesture, position),
                None => return,
            },
            Input::Terminal(_) => return,
            Input::Hangup => Event::Hangup,
        };
        // Nobody listens once the tutor is closing.
        let _ = events.send(event);
    })?;
    let result = loop {
        let result = runtime.run(|app| screen.draw(|frame| view::draw(app, frame)));
        let Some(draft) = runtime.to_edit.take() else { break result };
        let loan = keyboard.lend();
        let (returned, retaken) = screen.lend(|| outside::edit(&draft, |editor| loan.wait(editor)));
        runtime.handle(Event::Returned(returned));
        // A terminal that cannot be taken back is gone.
        if retaken.is_err() {
            break Ok(());
        }
    };
    let problems = runtime.finish();
    drop(screen);
    for problem in problems {
        // After a hang-up there is nobody to tell.
        let _ = writeln!(io::stderr(), "{problem}");
    }
    result
}
