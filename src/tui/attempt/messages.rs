//! The pane of messages, and what any exercise says in it: a verdict, or hints.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;

use super::Attempt;
use crate::exercise::{Exercise, Grade, Verdict};
use crate::locale::tr;
use crate::report;
use crate::tui::command::{Command, with_current_keys};
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Lines, Look, Scroll, cells, flow, padded};

#[derive(Default)]
pub struct Messages {
    pub title: String,
    pub lines: Lines,
    /// The keys that lead on from here. They stay in sight below the lines.
    offers: Lines,
}

impl Messages {
    pub fn new(title: String, lines: Lines, offers: Lines, width: usize) -> Self {
        Self { title, lines, offers: flow(offers, 3, width).0 }
    }

    pub fn rows(&self) -> usize {
        self.lines.len() + self.offers.len()
    }

    /// The frame names the command that leads to `more`, if not all fits and the pane lacks the keyboard.
    pub fn draw(self, frame: &mut Frame, pane: Rect, scroll: &Scroll, more: Command, focused: bool, look: Look) {
        let aside = match self.rows() + 2 > pane.height.into() && !focused {
            true => look.line(Role::Faint, tr!(look.lang, "tui-more", key = more.key_name(look.lang))),
            false => Line::default(),
        };
        let inside = padded(look.pane(frame, pane, &self.title, aside, focused));
        let [text, offers] =
            Layout::vertical([Constraint::Fill(1), Constraint::Length(cells(self.offers.len()))]).areas(inside);
        scroll.draw(frame, text, self.lines, look);
        widgets::draw(frame, offers, self.offers);
    }
}

impl Attempt {
    /// The newest first, so that it is never out of sight.
    pub fn hints(&self, exercise: &Exercise, width: usize, look: Look) -> Messages {
        let (lang, hints) = (look.lang, exercise.hints.get(look.lang));
        let lines = hints.iter().enumerate().take(self.record.hints_shown).rev().flat_map(|(index, hint)| {
            let hint = with_current_keys(hint, lang);
            look.bullet((Role::Heading, &format!("{}/{}", index + 1, hints.len())), Role::Plain, &hint, width)
        });
        let more = match self.record.hints_shown < hints.len() {
            true => Some(look.offer(Command::Hint, &tr!(lang, "tui-offer-next-hint"))),
            false => self.solution_offer(exercise, look),
        };
        let offers = more.into_iter().chain([look.offer(Command::Back, &tr!(lang, "tui-footer-close"))]);
        Messages::new(tr!(lang, "tui-pane-hints"), lines.collect(), offers.collect(), width)
    }

    fn solution_offer(&self, exercise: &Exercise, look: Look) -> Option<Line<'static>> {
        let offer = || look.offer(Command::Solution, &tr!(look.lang, "tui-offer-solution"));
        self.offers(Command::Solution, exercise).then(offer)
    }

    pub fn hint_offer(&self, exercise: &Exercise, look: Look) -> Option<Line<'static>> {
        self.offers(Command::Hint, exercise).then(|| look.offer(Command::Hint, &tr!(look.lang, "tui-footer-hint")))
    }

    /// The ways on from a solved exercise.
    pub fn solved_offers(&self, exercise: &Exercise, look: Look) -> Lines {
        let next = look.offer(Command::NextExercise, &tr!(look.lang, "tui-offer-next-exercise"));
        self.student.is_none().then_some(next).into_iter().chain(self.solution_offer(exercise, look)).collect()
    }
}

pub fn waiting(width: usize, look: Look) -> Messages {
    let lines = vec![look.line(Role::Faint, tr!(look.lang, "tui-grade-waiting"))];
    Messages::new(tr!(look.lang, "tui-pane-result"), lines, Vec::new(), width)
}

pub fn verdict_sign(verdict: Verdict) -> (Role, &'static str) {
    match verdict {
        Verdict::Correct | Verdict::Passed => (Role::Good, "✓"),
        Verdict::Wrong | Verdict::Invalid => (Role::Bad, "✗"),
        Verdict::Undecided => (Role::Caution, "?"),
    }
}

pub fn headline(grade: &Grade, (role, sign): (Role, &str), width: usize, look: Look) -> Lines {
    look.bullet((role, sign), role, &report::headline(look.lang, grade), width)
}

pub fn feedback(grade: &Grade, width: usize, look: Look) -> Lines {
    let bullet = |text: String| look.bullet((Role::Faint, "·"), Role::Plain, &text, width);
    report::feedback(look.lang, grade).into_iter().flat_map(bullet).collect()
}
