//! Checks a lesson: its example does what it says, its translation is whole, and it is short.

use std::path::Path;

use super::{LESSON_FILE, Lesson, LessonFile, result_name};
use crate::exercise::folder::{BUILTIN_ROOT, Volume};
use crate::exercise::snippet::Snippet;
use crate::exercise::{Chapter, Defect, Fault, Flaw, Origin, Place};
use crate::locale::{Lang, Phrase, phrase};
use crate::notation::show_output;
use crate::report::{self, LessonRow};
use crate::run::{Machine, Outcome};
use crate::turing::Runner;
use crate::words::Budget;

/// What the tutor's frame leaves of a window of 80×24.
const COLUMNS: usize = 76;
const ROWS: usize = 21;
const SCREENS: usize = 2;

pub fn check_lesson(file: &LessonFile) -> Vec<Flaw> {
    let lesson = match file.read() {
        Ok(lesson) => lesson,
        Err(errors) => return errors.into_iter().map(Flaw::from).collect(),
    };
    let whole = untranslated(&lesson, file.volume).into_iter().chain(too_long(&lesson));
    let whole = whole.map(|defect| Flaw { place: Place::file(&file.path), defect });
    check_run(&lesson).err().into_iter().chain(whole).collect()
}

/// Only the built-in course has to have lessons.
pub fn missing_lesson(chapter: &Chapter) -> Option<Flaw> {
    let is_builtin = chapter.exercises.iter().any(|exercise| exercise.origin == Origin::Builtin);
    (is_builtin && chapter.lesson.is_none()).then(|| Flaw {
        place: Place::file(&Path::new(BUILTIN_ROOT).join(&chapter.id).join(LESSON_FILE)),
        defect: Defect::Lesson(phrase!("lesson-missing")),
    })
}

fn check_run(lesson: &Lesson) -> Result<(), Flaw> {
    let flaw = |at: &Snippet, why: Phrase| Flaw { place: at.start(), defect: Defect::Lesson(why) };
    let too_large = || Flaw::from(lesson.example.start().error(Fault::TooLarge("example")));
    let (budget, word) = (Budget::new(Budget::GRADE), lesson.word());
    let machine = Machine::new(&lesson.model, &budget).map_err(|_| too_large())?;
    let foreign = |position: usize| {
        let symbol = word.names().nth(position).unwrap_or_default();
        flaw(&lesson.word, phrase!("lesson-foreign-word", symbol = symbol))
    };
    let (outcome, output) = match &machine {
        Machine::Set(_) => return Err(flaw(&lesson.example, phrase!("lesson-no-steps"))),
        Machine::Turing(runner) => {
            let run = runner.run(&runner.tm().split_inputs(&word).map_err(foreign)?, Runner::STEPS, &budget);
            let output = show_output(runner.tm(), &run.last);
            (Outcome::from(run), Some(output))
        }
        _ => match word.first_foreign(machine.alphabet()) {
            Some(position) => return Err(foreign(position)),
            None => (machine.decide(&word, &budget), None),
        },
    };
    if outcome == Outcome::Unknown || (outcome == Outcome::Accepted) != lesson.is_accepted {
        let found = Phrase::worded(|lang| report::outcome(lang, &machine, &word, &outcome));
        let stated = result_name(lesson.is_accepted);
        return Err(flaw(&lesson.word, phrase!("lesson-other-result", stated = stated, found = found)));
    }
    match (&lesson.output, output) {
        (Some(stated), None) => Err(flaw(stated, phrase!("lesson-no-output"))),
        (Some(stated), Some(found)) if stated.text() != found => {
            Err(flaw(stated, phrase!("lesson-other-output", found = found)))
        }
        _ => Ok(()),
    }
}

/// A translation that is begun has to be finished. The built-in course has to have one.
fn untranslated(lesson: &Lesson, volume: Volume) -> Vec<Defect> {
    let texts =
        [("definition", Some(&lesson.definition)), ("comment", lesson.comment.as_ref()), ("trap", Some(&lesson.trap))];
    let texts = texts.into_iter().filter_map(|(key, text)| Some((key, text?.de.is_some())));
    let is_due = volume == Volume::Builtin || texts.clone().any(|(_, is_translated)| is_translated);
    texts.filter(|&(_, is_translated)| is_due && !is_translated).map(|(key, _)| Defect::Untranslated(key)).collect()
}

/// The example counts as it is written: the tutor draws a diagram only where that fits too.
fn too_long(lesson: &Lesson) -> Option<Defect> {
    let height = |row: &LessonRow| if *row == LessonRow::Example { lesson.example().lines().count() } else { 1 };
    let rows = |lang| report::lesson_rows(lang, lesson, COLUMNS, str::to_owned).iter().map(height).sum::<usize>();
    let (lang, rows) = Lang::ALL.map(|lang| (lang, rows(lang))).into_iter().rev().max_by_key(|&(_, rows)| rows)?;
    let most = SCREENS * ROWS;
    (rows > most).then(|| Defect::Lesson(phrase!("lesson-too-long", language = lang.code(), rows = rows, most = most)))
}
