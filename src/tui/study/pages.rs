//! What stands beside the study screen's list.

use ratatui::text::Line;

use super::{Row, Study, Tab};
use crate::locale::{self, tr};
use crate::report::study as words;
use crate::study::exam::MOST_TASKS;
use crate::study::{Remedy, Standing, Topic};
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look};

pub fn mark(standing: Standing) -> (Role, &'static str) {
    match standing {
        Standing::Solved => (Role::Good, "✓"),
        Standing::Helped => (Role::Caution, "~"),
        Standing::Begun => (Role::Caution, "◐"),
        Standing::New => (Role::Faint, "○"),
    }
}

/// The page on a row, and what opening the row does.
pub(super) fn page(study: &Study, row: Option<&Row>, width: usize, look: Look) -> (Lines, Option<String>) {
    let lang = look.lang;
    let prose = |title: &str, parts: &[String]| {
        let parts = parts.iter().map(|part| look.paragraph(Role::Plain, part, width));
        let all: Vec<Lines> = std::iter::once(look.paragraph(Role::Strong, title, width)).chain(parts).collect();
        all.join(&Line::default())
    };
    let (lines, action) = match row {
        None if study.tab == Tab::Review => {
            return (look.paragraph(Role::Faint, &tr!(lang, "study-review-about"), width), None);
        }
        None => return (Lines::new(), None),
        Some(Row::Topic(_, topic)) => (standings(topic, width, look), "study-open-chapter"),
        Some(Row::Item(item)) => {
            let why = tr!(lang, "study-review-why", reason = words::reason(lang, item.help));
            let action = if matches!(item.remedy, Remedy::Drill(_)) { "study-open-drill" } else { "study-open-again" };
            (prose(item.exercise.title.get(lang), &[why, words::remedy(lang, &item.remedy)]), action)
        }
        Some(Row::Exam(paper, sitting)) => {
            let mut lines = prose(
                &words::exam_title(lang, paper),
                &Vec::from_iter(sitting.score.map(|score| words::score(lang, score))),
            );
            lines.push(Line::default());
            for (number, task) in (1..).zip(&paper.tasks) {
                lines.push(
                    look.line(Role::Plain, look.clip(&format!("{number} {}", task.kind.title().say(lang)), width)),
                );
            }
            (lines, if sitting.answers.is_some() { "study-open-marks" } else { "study-open-begun" })
        }
        Some(Row::NewExam) => {
            let scope = match study.is_narrowed() {
                true => tr!(lang, "study-exam-some", count = study.examined().count()),
                false => tr!(lang, "study-exam-all"),
            };
            (
                prose(&tr!(lang, "study-new-exam"), &[tr!(lang, "study-exam-about", tasks = MOST_TASKS), scope]),
                "study-open-exam",
            )
        }
        Some(&Row::Chapter(_, topic, is_ticked)) => (
            prose(topic.chapter.title.get(lang), &[tr!(lang, "study-chapter-about")]),
            if is_ticked { "study-untick" } else { "study-tick" },
        ),
    };
    (lines, Some(locale::text(lang, action)))
}

/// The counts, and then by name what is left to do.
fn standings(topic: &Topic, width: usize, look: Look) -> Lines {
    let lang = look.lang;
    let mut lines = look.paragraph(Role::Strong, topic.chapter.title.get(lang), width);
    lines.push(Line::default());
    for standing in Standing::ALL {
        let text = format!("{} {}", topic.count(standing), locale::text(lang, &format!("study-{}", standing.name())));
        lines.extend(look.bullet(mark(standing), Role::Plain, &text, width));
    }
    lines.push(Line::default());
    for standing in [Standing::Helped, Standing::Begun, Standing::New] {
        let titles = topic.with(standing).map(|exercise| exercise.title.get(lang));
        lines.extend(titles.flat_map(|title| look.bullet(mark(standing), Role::Faint, title, width)));
    }
    lines
}
