//! The workbench's part in a run: it opens the debugger, passes its keys on, and shows its rule in the editor.

use super::Workbench;
use crate::tui::command::{Figure, Place, Step};
use crate::tui::debugger::{Debugger, Failure, Probed, Run, Word};
use crate::tui::event::Effects;
use crate::tui::job::{Graded, Ticket};

impl Workbench {
    /// What has the keyboard.
    pub fn place(&self) -> Place {
        let has_figure = self.debugger.as_ref().is_some_and(|debugger| debugger.figure().is_some());
        if self.focus == Place::Debugger && has_figure { Place::Picture } else { self.focus }
    }

    pub fn debug(&mut self, word: Word, figure: Option<Figure>, effects: &mut Effects) {
        self.debugger.insert(Debugger::new(word, figure)).start(self.source.clone(), effects);
        self.focus = Place::Debugger;
    }

    /// Takes the word of the grade if that is of this text, and else searches.
    pub(super) fn show_ambiguity(&mut self, effects: &mut Effects) {
        let graded = self.grading.latest.as_ref().filter(|graded| graded.text == self.source.text);
        let found = graded.and_then(Graded::ambiguous_word).cloned();
        self.debug(found.map_or(Word::Ambiguous, Word::Spelled), Some(Figure::TwoTrees), effects);
    }

    pub(super) fn step(&mut self, step: Step, effects: &mut Effects) {
        self.focus = Place::Debugger;
        self.drive(|debugger| debugger.step(step, effects));
    }

    pub fn ran(&mut self, ticket: Ticket, run: Result<Run, Failure>, effects: &mut Effects) {
        self.drive(|debugger| debugger.receive(ticket, run, effects));
    }

    pub fn probed(&mut self, ticket: Ticket, probed: Probed, effects: &mut Effects) {
        self.drive(|debugger| debugger.probed(ticket, probed, effects));
    }

    pub fn tick(&mut self) {
        self.drive(Debugger::tick);
    }

    /// The debugger's run, if it is of the text in the editor.
    pub(super) fn run(&self) -> Option<&Run> {
        self.debugger.as_ref().filter(|debugger| !debugger.is_waiting())?.run()
    }

    /// Changes the debugger, and keeps its rule in sight.
    fn drive(&mut self, change: impl FnOnce(&mut Debugger)) {
        if let Some(debugger) = &mut self.debugger {
            change(debugger);
        }
        let start = self.run().and_then(Run::cause).map(|cause| cause.span.start);
        if let Some(start) = start.filter(|_| self.focus == Place::Debugger) {
            self.editor.reveal(start);
        }
    }

    pub(super) fn close_debugger(&mut self) {
        if self.debugger.take().is_some() {
            self.editor.reveal(self.editor.cursor_offset());
        }
        if self.focus == Place::Debugger {
            self.focus = Place::Editor;
        }
    }
}
