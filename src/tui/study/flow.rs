//! The ways into the study screen, out of it, and back from what it opens.

use super::{Row, Study, Tab};
use crate::exercise::Exercise;
use crate::store::Key;
use crate::study::Remedy;
use crate::study::exam::{Paper, fresh_seed};
use crate::tui::app::{App, Screen};
use crate::tui::command::Command;
use crate::tui::event::{Effect, Effects};

impl App {
    pub(in crate::tui) fn studied(&mut self, mut study: Study) {
        if let Some(before) = self.study.take().filter(|before| before.tab == Tab::Review && study.tab == Tab::Review) {
            study.selected = before.selected.min(study.review.len().saturating_sub(1));
        }
        (self.study, self.exam, self.behind, self.screen) = (Some(study), None, None, Screen::Study);
    }

    /// Where the work on an exercise is stored.
    pub(in crate::tui) fn key_of(&self, exercise: &Exercise) -> Key {
        let again = self.study.as_ref().and_then(|study| study.again.as_ref());
        again.filter(|(own, _)| own.id == exercise.id).map_or_else(|| Key::of(exercise), |(_, key)| key.clone())
    }

    /// `None` leaves the answer to others.
    pub(in crate::tui) fn study_offer(&self, command: Command) -> Option<bool> {
        match (command, &self.screen) {
            (Command::Study(_), _) => Some(self.home.is_some()),
            (Command::Move(_) | Command::Back | Command::Home, Screen::Study) => Some(true),
            (Command::Confirm, Screen::Study) if self.overlay.is_none() => {
                Some(self.study.as_ref().is_some_and(|study| !study.rows().is_empty()))
            }
            _ => None,
        }
    }

    /// Whether Back finds nothing to close on the screen of an exercise.
    pub(in crate::tui) fn is_leaving(&self, command: Command) -> bool {
        let has_nothing_open = match &self.screen {
            Screen::Workbench(bench) => !bench.offers(command),
            Screen::Sheet(sheet) => !sheet.offers(command),
            _ => false,
        };
        command == Command::Back && has_nothing_open && self.overlay.is_none() && self.alert.is_none()
    }

    /// Returns whether that was all there is to do.
    pub(in crate::tui) fn study_execute(&mut self, command: Command, effects: &mut Effects) -> bool {
        let is_in_front = matches!(self.screen, Screen::Study) && self.overlay.is_none();
        match command {
            Command::Study(tab) => effects.push(Effect::Study(tab)),
            _ if self.study.is_none() => return false,
            Command::NextExercise if self.exercise().is_some() => effects.push(Effect::Study(Tab::Review)),
            _ if self.is_leaving(command) => effects.push(Effect::Study(Tab::Review)),
            Command::Move(motion) if is_in_front => self.study.iter_mut().for_each(|study| study.apply(motion)),
            Command::Confirm if is_in_front => self.open_row(effects),
            _ => return false,
        }
        self.overlay = None;
        true
    }

    fn open_row(&mut self, effects: &mut Effects) {
        let Some(study) = &mut self.study else { return };
        match study.rows().into_iter().nth(study.selected) {
            Some(Row::Topic(_, topic)) => {
                let chapter = topic.chapter.id.clone();
                self.go_home();
                self.home.iter_mut().for_each(|home| home.go_on_in(&chapter));
            }
            Some(Row::Item(item)) => match item.remedy.clone() {
                Remedy::Drill(drill) => effects.extend(drill.exercise().ok().map(Effect::Load)),
                Remedy::Again(key) => {
                    let exercise = item.exercise.clone();
                    study.again = Some((exercise.clone(), key));
                    effects.push(Effect::Load(exercise));
                }
            },
            Some(Row::Exam(paper, _)) => effects.push(Effect::Sit(paper.clone())),
            Some(Row::NewExam) => {
                effects.extend(Paper::draw(fresh_seed(), study.examined().map(|topic| &topic.chapter)).map(Effect::Sit))
            }
            Some(Row::Chapter(place, ..)) => {
                study.chapters.get_mut(place).into_iter().for_each(|(_, is_ticked)| *is_ticked = !*is_ticked)
            }
            None => {}
        }
    }
}
