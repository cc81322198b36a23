//! From uploads to results. Equal answers to one exercise are graded once.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::collect::Upload;
use super::matching::{Matched, assign};
use super::naming::Names;
use super::roster::{File, Portfolio, portfolios};
use super::{ClassList, Entry, Results, Student, variants};
use crate::exercise::{self, Exercise, Grade, Obstacle};
use crate::words::Budget;

/// One answer to grade.
pub struct Job<'a> {
    exercise: &'a Exercise,
    text: &'a str,
}

impl Job<'_> {
    /// Even a bug that this answer runs into costs the others nothing.
    pub fn grade(&self, units: u64) -> Grade {
        let grade = AssertUnwindSafe(|| exercise::grade(self.exercise, self.text, &Budget::new(units)));
        catch_unwind(grade).unwrap_or_else(|_| Obstacle::Crash.into())
    }
}

/// Given an `owner`, all uploads are that student's. Given a `class`, each student has their own variant of each drill.
/// `run` gives the grade of each job, in their order, on as many threads as it likes.
pub fn grade(
    exercises: Vec<Arc<Exercise>>,
    uploads: Vec<Upload>,
    owner: Option<String>,
    class: Option<&ClassList>,
    run: impl FnOnce(&[Job]) -> Vec<Grade>,
) -> Results {
    let names = Names::new(&exercises);
    let portfolios = match owner {
        Some(name) => vec![Portfolio::of(name, uploads)],
        None => portfolios(uploads, &names, exercises.len()),
    };
    let teams: Vec<_> = portfolios.iter().map(|portfolio| portfolio.team.clone()).collect();
    let mut students: Vec<_> = portfolios.into_iter().map(|portfolio| student(portfolio, &exercises, &names)).collect();
    class.into_iter().for_each(|class| variants::assign(&mut students, &exercises, class));
    let mut distinct = IndexMap::new();
    let entries = students.iter().flat_map(|student| student.entries.iter().zip(&exercises));
    let job_of = entries.map(|(entry, shared)| {
        let (exercise, text) = (entry.variant.as_ref().unwrap_or(shared), entry.text.as_deref()?);
        Some(distinct.insert_full((Arc::as_ptr(exercise), text), Job { exercise, text }).0)
    });
    let job_of: Vec<Option<usize>> = job_of.collect();
    let jobs: Vec<_> = distinct.into_values().collect();
    let grades = run(&jobs);
    for (entry, job) in students.iter_mut().flat_map(|student| &mut student.entries).zip(job_of) {
        if let Some(grade) = job.and_then(|job| grades.get(job)) {
            entry.grade = grade.clone();
        }
    }
    variants::point_out_strangers(&mut students);
    share_within_teams(&mut students, &teams);
    Results { exercises, students }
}

/// A team's files lie with whoever uploaded them, so a member without an answer has a teammate's.
fn share_within_teams(students: &mut [Student], teams: &[Option<String>]) {
    let mut answers = FxHashMap::default();
    for (student, team) in students.iter().zip(teams).filter(|(_, team)| team.is_some()) {
        for (place, entry) in student.entries.iter().enumerate().filter(|(_, entry)| entry.submission.is_some()) {
            answers.insert((team, place), Entry { superseded: Vec::new(), ..entry.clone() });
        }
    }
    for (student, team) in students.iter_mut().zip(teams) {
        for (place, entry) in student.entries.iter_mut().enumerate().filter(|(_, entry)| entry.submission.is_none()) {
            if let Some(answer) = answers.get(&(team, place)) {
                entry.clone_from(answer);
            }
        }
    }
}

/// An entry with a text is yet to be graded.
fn student(Portfolio { name, id, files, .. }: Portfolio, exercises: &[Arc<Exercise>], names: &Names) -> Student {
    let Matched { answers, unmatched } = assign(files, exercises, names);
    // What seems to be missing may lie in an archive that could not be read.
    let sealed = unmatched.iter().find_map(|file| match &file.upload.content {
        Err(obstacle @ (Obstacle::Archive(_) | Obstacle::BatchFull)) => Some((&file.upload.path, obstacle)),
        _ => None,
    });
    let entries = answers.into_iter().map(|mut files| {
        let (submission, content, late) = match (files.pop(), sealed) {
            (Some(File { upload, late, .. }), _) => (Some(upload.path), upload.content, late),
            (None, Some((path, obstacle))) => (Some(path.clone()), Err(obstacle.clone()), false),
            (None, None) => (None, Err(Obstacle::Missing), false),
        };
        let grade = content.as_ref().err().cloned().unwrap_or(Obstacle::Crash).into();
        Entry { submission, text: content.ok(), variant: None, grade, late, superseded: paths(files) }
    });
    let entries = entries.collect();
    Student { name, id, entries, unmatched: paths(unmatched) }
}

fn paths(files: Vec<File>) -> Vec<String> {
    files.into_iter().map(|file| file.upload.path).collect()
}
