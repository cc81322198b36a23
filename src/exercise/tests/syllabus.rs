//! The built-in course as a whole: its size, its order, its map in the docs, and its German.

use super::*;
use crate::exercise::{Course, Level, Origin, check, check_chapter};

const MAP: &str = include_str!("../../../docs/course.md");

#[test]
fn the_map_of_topics_names_only_exercises_that_exist() {
    let course = Course::builtin();
    assert!(course.exercises().count() >= 150);
    let rows = MAP.lines().filter(|line| line.starts_with('|'));
    let ids: Vec<_> = rows.flat_map(|row| row.split('`').skip(1).step_by(2)).collect();
    assert!(ids.len() >= 150);
    assert_eq!(ids.into_iter().filter(|id| course.find(id).is_none()).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn a_chapter_with_levels_leads_from_first_steps_to_exam_level() {
    let course = Course::builtin();
    let graded =
        course.chapters.iter().skip(1).filter_map(|chapter| {
            Some((&chapter.id, chapter.exercises.first()?.level?, chapter.exercises.last()?.level?))
        });
    let graded: Vec<_> = graded.collect();
    assert!(graded.len() >= 14);
    for (id, first, last) in graded {
        assert_eq!((first, last), (Level::FirstSteps, Level::Exam), "{id}");
    }
}

#[test]
fn an_unknown_level_is_an_error() {
    assert_holds(&worded(&parse(&format!("level = 'hard'\n{MINIMAL}")).unwrap_err()).concat(), "practice");
}

#[test]
fn each_kind_of_text_has_to_be_translated() {
    let construct = format!(
        "{MINIMAL}title = 't'\nhints = ['h']\nidea = 'i'\nstarter = '// s'\nsolution = '''\n{RIGHT}'''\n\
         de.title = 't'\nde.task = 't'\nde.hints = ['h']\nde.idea = 'i'\nde.starter = '// s'\n\
         [[mistakes]]\nanswer = \"regex\\na\"\nfeedback = 'f'\nde.feedback = 'f'\n"
    );
    let choice = include_str!("../../../exercises/02-words/words-powers.toml");
    for (whole, texts) in [(construct.as_str(), 6), (choice, 20)] {
        let flaws = |toml: &str| check(&Exercise { origin: Origin::Builtin, ..load(toml) }).len();
        assert_eq!(flaws(whole), 0);
        let lines: Vec<_> = whole.lines().collect();
        let german: Vec<_> = (0..lines.len()).filter(|&index| lines[index].starts_with("de.")).collect();
        assert!(german.len() >= texts);
        for index in german {
            let rest = [&lines[..index], &lines[index + 1..]].concat().join("\n");
            assert_eq!(flaws(&rest), 1, "{}", lines[index]);
        }
    }
}

#[test]
fn so_has_the_title_of_a_translated_chapter() {
    let mut chapter = Course::builtin().chapters.swap_remove(0);
    assert!(check_chapter(&chapter).is_none());
    chapter.title.de = None;
    let flaw = report::flaw(Lang::En, &check_chapter(&chapter).unwrap());
    assert_holds(&flaw, "_chapter.toml: The German translation lacks `title`");
    chapter.exercises.push(load(MINIMAL).into());
    assert!(check_chapter(&chapter).is_none());
}
