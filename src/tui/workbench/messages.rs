//! The pane below the editor: the grade, the hints, or the problems in the text.

use super::analysis::Located;
use super::{Message, Workbench, source};
use crate::exercise::Grade;
use crate::locale::tr;
use crate::notation::{self, Severity};
use crate::report;
use crate::tui::attempt::messages::{self, Messages, verdict_sign};
use crate::tui::command::{Command, Mistake};
use crate::tui::job::Graded;
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look};

const WIDEST_WORD: usize = 16;

impl Workbench {
    /// An empty text is a beginning, not a mistake.
    pub(super) fn diagnostics(&self) -> &[Located] {
        if self.source.text.trim().is_empty() { &[] } else { &self.analysis.diagnostics }
    }

    pub(super) fn messages(&self, width: usize, look: Look) -> Messages {
        let lang = look.lang;
        let (title, lines, offers) = match (self.message, &self.attempt.latest) {
            (Some(Message::Hints), _) => return self.hints(width, look),
            (Some(Message::Grade | Message::Ladder), None) => return messages::waiting(width, look),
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
        Messages::new(title, lines, offers, width)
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
            Some(exercise) if exercise.is_sealed => {
                tr!(lang, "exam-advice-editing", next = key(Command::NextExercise), run = key(Command::Run))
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

    /// The first error stays in sight below them.
    fn hints(&self, width: usize, look: Look) -> Messages {
        let mut hints = self.exercise().map(|exercise| self.attempt.hints(exercise, width, look)).unwrap_or_default();
        let error = self.diagnostics().first().filter(|first| first.diagnostic.severity() == Severity::Error);
        hints.lines.extend(error.into_iter().flat_map(|error| self.problem(error, width, look)));
        hints
    }

    fn grade_offers(&self, graded: &Graded, look: Look) -> Lines {
        let lang = look.lang;
        let growth = self.has_growth().then(|| look.offer(Command::Growth, &tr!(lang, "tui-offer-growth")));
        if graded.grade.is_solved() {
            return self.attempt.solved_offers(&graded.exercise, look).into_iter().chain(growth).collect();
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
        offers.extend(self.attempt.hint_offer(&graded.exercise, look));
        offers
    }
}

fn sentence(mut text: String) -> String {
    if text.ends_with(char::is_alphanumeric) {
        text.push('.');
    }
    text
}

fn verdict(Graded { grade, .. }: &Graded, width: usize, look: Look) -> Lines {
    [messages::headline(grade, verdict_sign(grade.verdict), width, look), messages::feedback(grade, width, look)]
        .concat()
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
