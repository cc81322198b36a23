//! What a worksheet says beside its form: the result, the hints, the directions and the model answer.

use ratatui::text::Line;

use super::layout::Layout;
use super::paper::Paper;
use super::{Message, Sheet};
use crate::exercise::worksheet::{Answer, Judgement};
use crate::exercise::{Finding, Grade};
use crate::locale::{Phrase, tr};
use crate::tui::attempt::messages::{self, Messages, verdict_sign};
use crate::tui::command::Command;
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look};
use crate::words::Budget;

impl Sheet {
    pub fn messages(&self, width: usize, look: Look) -> Option<Messages> {
        let lang = look.lang;
        let graded = match (self.message?, &self.attempt.latest) {
            (Message::Hints, _) => return Some(self.attempt.hints(&self.exercise, width, look)),
            (Message::Grade, None) => return Some(messages::waiting(width, look)),
            (Message::Grade, Some(graded)) => graded,
        };
        let grade = without_lines(&graded.grade);
        let feedback = messages::feedback(&grade, width, look);
        if graded.text != self.text {
            // The reason still helps while the entry is being mended; the old verdict does not.
            let again = vec![look.offer(Command::Grade, &tr!(lang, "tui-offer-grade-again"))];
            return self.fault.as_ref().map(|_| Messages::new(tr!(lang, "tui-pane-changed"), feedback, again, width));
        }
        let fault = grade.marked.as_ref().and_then(|marked| marked.marking.first_fault());
        let sign = match fault.is_some_and(|fault| fault.judgement == Judgement::Missing) {
            true => (Role::Caution, "◐"),
            false => verdict_sign(grade.verdict),
        };
        let lines = match self.attempt.student.is_none() && self.paper.answer.entries().next().is_none() {
            true => look.paragraph(Role::Plain, &tr!(lang, "sheet-nothing-to-grade"), width),
            false => [messages::headline(&grade, sign, width, look), feedback].concat(),
        };
        let offers = match grade.is_solved() {
            true => self.attempt.solved_offers(&self.exercise, look),
            false => self.attempt.hint_offer(&self.exercise, look).into_iter().collect(),
        };
        Some(Messages::new(tr!(lang, "tui-pane-result"), lines, offers, width))
    }

    pub fn directions(&self, role: Role, width: usize, look: Look) -> Lines {
        let said = self.exercise.worksheet().map(|task| task.sheet.directions().say(look.lang));
        said.filter(|text| !text.is_empty()).map(|text| look.paragraph(role, &text, width)).unwrap_or_default()
    }

    pub fn given_page(&self, width: usize, look: Look) -> Lines {
        let parts = [self.given.page(width, look), self.directions(Role::Plain, width, look)];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(&Line::default())
    }

    /// The filled form; or its entries as a list, if a table is too wide for the page.
    pub fn solution_page(&self, width: usize, look: Look) -> Lines {
        let paper = self.solution.get_or_init(|| {
            let answer = Answer::read(&self.exercise.solution(look.lang).unwrap_or_default());
            let form = self.exercise.worksheet().map(|task| task.form(&answer, &Budget::new(Budget::GRADE)));
            Paper::new(form.unwrap_or_default(), answer)
        });
        let layout = Layout::new(paper, [width, width / 2], look).set();
        if !layout.is_cut {
            return layout.lines;
        }
        let entries = paper.answer.entries().map(|entry| (format!("{} =", entry.key), entry.value.trim()));
        entries.flat_map(|(name, value)| look.bullet((Role::Heading, &name), Role::Plain, value, width)).collect()
    }
}

/// The lines of the plain text mean nothing here: the cursor shows the fault, and the form what is left over.
fn without_lines(grade: &Grade) -> Grade {
    let mut grade = grade.clone();
    grade.marked.iter_mut().for_each(|marked| marked.line = None);
    let is_stray = |finding: &Finding| {
        matches!(finding, Finding::Remark(Phrase::Message("worksheet-stray" | "worksheet-stray-near", _)))
    };
    grade.findings.retain(|finding| !is_stray(finding));
    grade
}
