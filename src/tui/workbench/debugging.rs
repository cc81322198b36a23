//! The workbench's part in a run: it opens the debugger, passes its keys on, and shows its rule in the editor.

use super::Workbench;
use crate::locale::{Lang, tr};
use crate::notation::Kind;
use crate::tui::command::{Command, Figure, Motion, Place, Step};
use crate::tui::debugger::{Answer, Debugger, Failure, Run, Stop, Word};
use crate::tui::event::Effects;
use crate::tui::job::{Graded, Ticket};

impl Workbench {
    /// What has the keyboard.
    pub fn place(&self) -> Place {
        let has_figure = self.debugger.as_ref().is_some_and(|debugger| debugger.figure().is_some());
        if self.focus == Place::Debugger && has_figure { Place::Picture } else { self.focus }
    }

    pub fn debug(&mut self, word: Word, figure: Option<Figure>, effects: &mut Effects) {
        self.debugger.insert(Debugger::new(word, figure, self.stops.clone())).start(self.source.clone(), effects);
        self.focus = Place::Debugger;
    }

    /// Takes the word of the grade if that is of this text, and else searches.
    pub(super) fn show_ambiguity(&mut self, effects: &mut Effects) {
        let graded = self.attempt.grade_of(&self.source.text);
        let found = graded.and_then(Graded::ambiguous_word).cloned();
        self.debug(found.map_or(Word::Ambiguous, Word::Spelled), Some(Figure::TwoTrees), effects);
    }

    pub(super) fn step(&mut self, step: Step, effects: &mut Effects) {
        self.focus = Place::Debugger;
        let pans = self.place() == Place::Debugger && self.shows_diagram();
        match step {
            Step::Pan(by) if pans => self.pan_diagram(Motion::Sideways(by)),
            Step::Move(motion) if pans => self.pan_diagram(motion),
            _ => self.drive(|debugger| debugger.step(step, effects)),
        }
    }

    pub fn ran(&mut self, ticket: Ticket, run: Result<Run, Failure>, effects: &mut Effects) {
        self.drive(|debugger| debugger.receive(ticket, run, effects));
    }

    pub fn answered(&mut self, ticket: Ticket, answer: Answer, effects: &mut Effects) {
        self.drive(|debugger| debugger.answered(ticket, answer, effects));
    }

    pub fn tick(&mut self, effects: &mut Effects) {
        self.drive(|debugger| debugger.tick(effects));
    }

    pub fn is_machine(&self) -> bool {
        matches!(self.kind(), Kind::Tm | Kind::Flow)
    }

    /// Changes the breakpoint of the cursor's line, or in a run that of the marked rule. Says what it is now.
    pub fn cycle_breakpoint(&mut self, lang: Lang) -> String {
        let marked = self.run().and_then(Run::cause).filter(|_| self.focus == Place::Debugger);
        let line = marked.map_or_else(|| self.source.line_of(self.editor.cursor_offset()), |cause| cause.line);
        self.stops.cycle(line - 1);
        self.debugger.iter_mut().for_each(|debugger| debugger.stops = self.stops.clone());
        let key = Command::Breakpoint.key_name(lang);
        match self.stops.at(line - 1) {
            Some(Stop::Rule) => tr!(lang, "tui-notice-break-rule", line = line, key = key),
            Some(Stop::State) => tr!(lang, "tui-notice-break-state", line = line, key = key),
            None => tr!(lang, "tui-notice-break-none", line = line),
        }
    }

    /// The debugger's run, if it is of the text in the editor.
    pub(super) fn run(&self) -> Option<&Run> {
        self.debugger.as_ref().filter(|debugger| !debugger.is_waiting())?.run()
    }

    /// Changes the debugger, and keeps its rule in sight.
    pub(super) fn drive(&mut self, change: impl FnOnce(&mut Debugger)) {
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
