//! Prints a lesson, for where the tutor cannot show it.

use super::console::{BOLD, Console, paint};
use super::exercises;
use super::status::{Status, Stop};
use crate::exercise::{Chapter, LessonFile};
use crate::report::{self, LessonRow};

const WIDTH: usize = 78;

pub fn print(chapter: &Chapter, file: &LessonFile, console: &mut Console) -> Result<Status, Stop> {
    let (lang, lesson) = (console.lang, file.read().map_err(|errors| exercises::refuse(&errors, console))?);
    console.painted(paint(BOLD, chapter.title.get(lang)));
    console.painted("");
    for row in report::lesson_rows(lang, &lesson, WIDTH, |text| console.spell(text).into_owned()) {
        match row {
            LessonRow::Heading(text) => console.painted(paint(BOLD, &text)),
            LessonRow::Prose { term, rest } if term.is_empty() => console.painted(rest),
            LessonRow::Prose { term, rest } => console.painted(paint(BOLD, &term) + &rest),
            LessonRow::Example => {
                console.notation(&lesson.example().lines().map(|line| ["  ", line, "\n"].concat()).collect::<String>())
            }
            LessonRow::Run(text) => console.text(&text),
        }
    }
    Ok(Status::Yes)
}
