use tempfile::TempDir;

use super::exam::{MOST_TASKS, Paper};
use super::*;
use crate::exercise::Course;
use crate::exercise::drill::{Drill, Level};
use crate::exercise::worksheet::{Answer, Section};
use crate::store::{Key, Saver, Store};
use crate::words::Budget;

const DFA: &str = "dfa-ends-in-ba";

struct Learner {
    course: Course,
    saver: Saver,
    _folder: TempDir,
}

impl Learner {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        Self { course: Course::builtin(), saver: Saver::new(Store::at(folder.path()), drop), _folder: folder }
    }

    fn key(&self, id: &str) -> Key {
        Key::of(&self.course.ready(id).unwrap())
    }

    fn solve(&self, key: &Key, attempts: u32, hints: usize) {
        let mut record = self.saver.load(key);
        (record.attempts, record.hints_shown) = (attempts, hints);
        record.solve();
        self.saver.save(key, &record);
    }

    fn review(&self) -> Vec<Item> {
        review(&self.course, &self.saver.survey(&self.course))
    }
}

#[test]
fn only_the_help_before_the_first_success_counts() {
    let learner = Learner::new();
    learner.solve(&learner.key(DFA), 3, 0);
    learner.solve(&learner.key(DFA), 9, 2);
    assert!(learner.review().is_empty());
    let all = topics(&learner.course, &learner.saver.survey(&learner.course));
    let count = |standing| all.iter().map(|topic| topic.count(standing)).sum::<usize>();
    assert_eq!((count(Standing::Solved), count(Standing::Helped)), (1, 0));
}

#[test]
fn a_later_drill_of_the_kind_without_help_ends_the_review() {
    let learner = Learner::new();
    learner.solve(&learner.key("drill-dfa-3-7"), 1, 0);
    std::thread::sleep(std::time::Duration::from_millis(1));
    learner.solve(&learner.key(DFA), 4, 0);
    assert_eq!(learner.review()[0].help, Help { tries: Some(4), ..Help::default() });
    let due = || match learner.review()[0].remedy {
        Remedy::Drill(drill) => drill.id(),
        Remedy::Again(_) => panic!("a DFA has drills"),
    };
    let first = due();
    learner.solve(&learner.key("drill-nfa-3-1"), 1, 0);
    learner.solve(&learner.key(&first), 1, 1);
    assert_ne!(due(), first);
    learner.solve(&learner.key(&due()), 2, 0);
    assert!(learner.review().is_empty());
}

#[test]
fn without_a_drill_the_exercise_is_solved_again() {
    let learner = Learner::new();
    let key = Key::of(learner.course.exercises().find(|exercise| exercise.machine().is_some()).unwrap());
    learner.solve(&key, 1, 1);
    for (round, hints) in [(1, 2), (2, 0)] {
        assert_eq!(learner.review()[0].remedy, Remedy::Again(key.again(round)));
        learner.solve(&key.again(round), 1, hints);
    }
    assert!(learner.review().is_empty());
}

#[test]
fn an_exam_follows_from_its_seed_and_repeats_no_kind() {
    let course = Course::builtin();
    let draw = |seed| Paper::draw(seed, &course.chapters).unwrap();
    assert!(draw(1) == draw(1) && draw(1).tasks != draw(2).tasks);
    for paper in (0..10).map(draw) {
        let kinds: std::collections::BTreeSet<_> = paper.tasks.iter().map(|task| task.kind.name()).collect();
        assert!(kinds.len() == paper.tasks.len() && kinds.len() >= MOST_TASKS - 1, "{paper:?}");
        assert_eq!(Paper::of(&paper.sitting()), Some(paper));
    }
    assert_eq!(Paper::draw(1, []), None);
}

#[test]
fn no_form_in_an_exam_replies_to_an_entry() {
    let taught: Vec<Kind> = Course::builtin().chapters.iter().flat_map(exam::examinable).collect();
    for kind in Kind::all().filter(|kind| taught.contains(kind)) {
        let exercise = Drill { kind, level: Level::First, seed: 1 }.exercise().unwrap();
        let Some(task) = exercise.worksheet() else { continue };
        let shown = |answer: &Answer| {
            let sections = task.form(answer, &Budget::new(Budget::GRADE)).sections;
            sections.iter().filter(|section| matches!(section, Section::Shown(_))).count()
        };
        let solved = Answer::read(&exercise.solution(crate::locale::Lang::En).unwrap());
        assert_eq!(shown(&solved), shown(&Answer::default()), "{kind:?}");
    }
}
