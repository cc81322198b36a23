//! The pane below the editor: the grade, the hints, or the problems in the text.

use ratatui::text::Line;

use super::analysis::Located;
use super::{Message, Workbench, source};
use crate::exercise::{Grade, Verdict};
use crate::locale::tr;
use crate::notation::{self, Severity};
use crate::report;
use crate::tui::command::{Command, Mistake, with_current_keys};
use crate::tui::job::Graded;
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look, flow};

const WIDEST_WORD: usize = 16;

pub(super) struct Messages {
    pub title: String,
    pub lines: Lines,
    /// The keys that lead on from here. They stay in sight below the lines.
    pub offers: Lines,
}

impl Workbench {
    /// An empty text is a beginning, not a mistake.
    pub(super) fn diagnostics(&self) -> &[Located] {
        if self.source.text.trim().is_empty() { &[] } else { &self.analysis.diagnostics }
    }

    pub(super) fn messages(&self, width: usize, look: Look) -> Messages {
        let lang = look.lang;
        let (title, lines, offers) = match (self.message, &self.grading.latest) {
            (Some(Message::Hints), _) => (tr!(lang, "tui-pane-hints"), self.hints(width, look), self.hint_offers(look)),
            (Some(Message::Grade | Message::Ladder), None) => {
                (tr!(lang, "tui-pane-result"), vec![look.line(Role::Faint, tr!(lang, "tui-grade-waiting"))], Vec::new())
            }
            (Some(Message::Ladder), Some(graded @ Graded { grade: Grade { repair: Some(repair), .. }, .. }))
                if graded.text == self.source.text =>
            {
                let (title, lines) = self.rung(repair, width, look);
                let offers = self.ladder_offer(look).into_iter().chain(counterexample_offers(graded, look));
                (title, lines, offers.chain([look.offer(Command::Back, &tr!(lang, "tui-offer-result"))]).collect())
            }
            (Some(Message::Grade), Some(graded)) if graded.text == self.source.text => {
                (tr!(lang, "tui-pane-result"), verdict(graded, width, look), self.grade_offers(graded, look))
            }
            // The old counterexamples still help while the answer is being mended; the old verdict does not.
            (Some(Message::Grade | Message::Ladder), Some(graded)) => {
                let mut offers = vec![look.offer(Command::Grade, &tr!(lang, "tui-offer-grade-again"))];
                offers.extend(counterexample_offers(graded, look));
                (tr!(lang, "tui-pane-changed"), self.problems(width, look), offers)
            }
            (None, _) => (tr!(lang, "tui-pane-messages"), self.problems(width, look), Vec::new()),
        };
        let error = self.diagnostics().first().filter(|first| first.diagnostic.severity() == Severity::Error);
        let error =
            error.filter(|_| self.message == Some(Message::Hints)).map(|error| self.problem(error, width, look));
        Messages {
            title,
            lines: lines.into_iter().chain(error.into_iter().flatten()).collect(),
            offers: flow(offers, 3, width).0,
        }
    }

    /// The worst first, and among equals those in the cursor's line.
    fn problems(&self, width: usize, look: Look) -> Lines {
        let lang = look.lang;
        let cursor_line = self.source.line_of(self.editor.cursor_offset());
        let mut diagnostics: Vec<&Located> = self.diagnostics().iter().collect();
        diagnostics
            .sort_by_key(|located| (located.diagnostic.severity() != Severity::Error, located.line != cursor_line));
        if !diagnostics.is_empty() {
            return diagnostics.into_iter().flat_map(|diagnostic| self.problem(diagnostic, width, look)).collect();
        }
        let key = |command: Command| command.key_name(lang);
        let advice = match self.exercise() {
            _ if self.source.text.trim().is_empty() => {
                tr!(lang, "tui-advice-empty", help = key(Command::Help), undo = key(Command::Undo))
            }
            Some(_) => tr!(lang, "tui-advice-exercise", grade = key(Command::Grade), run = key(Command::Run)),
            None => tr!(lang, "tui-advice-file", run = key(Command::Run)),
        };
        look.paragraph(Role::Plain, &advice, width)
    }

    fn problem(&self, located: &Located, width: usize, look: Look) -> Lines {
        let diagnostic = &located.diagnostic;
        let worded = report::diagnostic(look.lang, diagnostic);
        let at = |line: usize, text: String| tr!(look.lang, "tui-problem", line = line, message = text);
        let related = located.related_line.zip(worded.related).map(|(line, text)| at(line, text));
        let parts = [Some(at(located.line, worded.message)), worded.help, related];
        let text = parts.into_iter().flatten().map(sentence).collect::<Vec<_>>().join(" ");
        let severity = diagnostic.severity();
        look.bullet((severity.into(), &source::sign(severity).to_string()), Role::Plain, &text, width)
    }

    /// The newest first, so that it is never out of sight.
    fn hints(&self, width: usize, look: Look) -> Lines {
        let hints = self.exercise().map_or(&[][..], |exercise| exercise.hints.get(look.lang));
        let shown = hints.iter().enumerate().take(self.record.hints_shown).rev();
        shown
            .flat_map(|(index, hint)| {
                let hint = with_current_keys(hint, look.lang);
                look.bullet((Role::Heading, &format!("{}/{}", index + 1, hints.len())), Role::Plain, &hint, width)
            })
            .collect()
    }

    fn hint_offers(&self, look: Look) -> Lines {
        let lang = look.lang;
        let count = self.exercise().map_or(0, |exercise| exercise.hints.get(lang).len());
        let more = match self.record.hints_shown < count {
            true => Some(look.offer(Command::Hint, &tr!(lang, "tui-offer-next-hint"))),
            false => self.solution_offer(look),
        };
        more.into_iter().chain([look.offer(Command::Back, &tr!(lang, "tui-footer-close"))]).collect()
    }

    fn solution_offer(&self, look: Look) -> Option<Line<'static>> {
        self.offers(Command::Solution).then(|| look.offer(Command::Solution, &tr!(look.lang, "tui-offer-solution")))
    }

    fn grade_offers(&self, graded: &Graded, look: Look) -> Lines {
        let lang = look.lang;
        let growth = self.has_growth().then(|| look.offer(Command::Growth, &tr!(lang, "tui-offer-growth")));
        if graded.grade.is_solved() {
            let next = look.offer(Command::NextExercise, &tr!(lang, "tui-offer-next-exercise"));
            return self
                .student
                .is_none()
                .then_some(next)
                .into_iter()
                .chain(self.solution_offer(look))
                .chain(growth)
                .collect();
        }
        let mut offers = counterexample_offers(graded, look);
        offers.extend(self.ladder_offer(look));
        offers.extend(growth);
        if graded.ambiguous_word().is_some() {
            offers.push(look.offer(Command::Ambiguity, &tr!(lang, "tui-offer-two-trees")));
        }
        if self.analysis.errors > 0 {
            offers.push(look.offer(Command::NextProblem, &tr!(lang, "tui-offer-problem")));
        }
        offers.extend(self.offers(Command::Hint).then(|| look.offer(Command::Hint, &tr!(lang, "tui-footer-hint"))));
        offers
    }
}

fn sentence(mut text: String) -> String {
    if text.ends_with(char::is_alphanumeric) {
        text.push('.');
    }
    text
}

pub fn verdict_sign(verdict: Verdict) -> (Role, &'static str) {
    match verdict {
        Verdict::Correct | Verdict::Passed => (Role::Good, "✓"),
        Verdict::Wrong | Verdict::Invalid => (Role::Bad, "✗"),
        Verdict::Undecided => (Role::Caution, "?"),
    }
}

fn verdict(graded: &Graded, width: usize, look: Look) -> Lines {
    let (role, sign) = verdict_sign(graded.grade.verdict);
    let mut lines = look.bullet((role, sign), role, &report::headline(look.lang, &graded.grade), width);
    for feedback in report::feedback(look.lang, &graded.grade) {
        lines.extend(look.bullet((Role::Faint, "·"), Role::Plain, &feedback, width));
    }
    lines
}

/// One key if there is one counterexample, else a key for each.
fn counterexample_offers(graded: &Graded, look: Look) -> Lines {
    let found: Vec<_> =
        Mistake::BOTH.into_iter().filter_map(|mistake| Some((mistake, mistake.word(&graded.grade)?))).collect();
    if let Some(failure) = graded.grade.failing_input().filter(|_| found.len() < 2) {
        let inputs = failure.inputs.iter().map(notation::show_word).collect::<Vec<_>>().join(", ");
        let word = look.clip(if inputs.is_empty() { "ε" } else { &inputs }, WIDEST_WORD);
        return vec![
            look.offer(Command::Counterexample(None), &tr!(look.lang, "tui-offer-counterexample", word = word)),
        ];
    }
    let offer = |&(mistake, word)| {
        let text =
            tr!(look.lang, "tui-offer-counterexample", word = look.clip(&notation::show_word(word), WIDEST_WORD));
        look.offer(Command::Counterexample((found.len() > 1).then_some(mistake)), &text)
    };
    found.iter().map(offer).collect()
}
