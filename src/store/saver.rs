//! Saving in the background, so that no key waits for a disk.

use std::cell::RefCell;
use std::collections::HashMap;
use std::io::Write;
use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::{Key, OpenFile, Problem, Record, Store, Survey};
use crate::exercise::Course;

/// The rest after a write, in which further keystrokes collect into one write.
const PAUSE: Duration = Duration::from_millis(100);

enum Job {
    Record(Key, Box<Record>),
    File(OpenFile, String),
}

impl Job {
    fn replaces(&self, other: &Job) -> bool {
        match (self, other) {
            (Job::Record(key, _), Job::Record(other, _)) => key == other,
            (Job::File(file, _), Job::File(other, _)) => file.path() == other.path(),
            _ => false,
        }
    }

    fn run(&self, store: &Store) -> Result<Vec<Problem>, Problem> {
        match self {
            Job::Record(key, record) => store.save(key, record),
            Job::File(file, text) => file.save(text),
        }
    }

    /// The last resort for text that cannot be saved in its place.
    fn rescue(&self, store: &Store) -> Option<PathBuf> {
        let (name, text) = match self {
            Job::Record(key, record) => (key.name(), record.answer.as_ref().filter(|_| record.has_unsaved_draft())?),
            Job::File(_, text) => ("file", text),
        };
        let mut file = tempfile::Builder::new()
            .prefix(&format!("nerode-{name}-"))
            .suffix(".txt")
            .tempfile_in(store.refuge()?)
            .ok()?;
        file.write_all(text.as_bytes()).ok()?;
        Some(file.keep().ok()?.1)
    }
}

/// A thread that saves. Dropping the saver waits until everything is written.
pub struct Saver {
    store: Store,
    /// The newest record handed in for each exercise, which may not be on disk yet.
    latest: RefCell<HashMap<Key, Record>>,
    worker: Option<(Sender<Job>, JoinHandle<Vec<Problem>>)>,
}

impl Saver {
    /// Starts the thread. It calls `report` once for each problem, not once for each save that meets it.
    pub fn new(store: Store, report: impl Fn(Problem) + Send + 'static) -> Self {
        let (jobs, inbox) = mpsc::channel();
        let worker = Worker { store: store.clone(), pending: Vec::new(), failures: Vec::new(), notes: Vec::new() };
        let thread = thread::spawn(move || worker.run(&inbox, report));
        Saver { store, latest: RefCell::default(), worker: Some((jobs, thread)) }
    }

    /// Like [`Store::load`], but it sees work that is still being saved or could not be.
    pub fn load(&self, key: &Key) -> Record {
        let unsaved = self.latest.borrow().get(key).filter(|record| !record.is_saved()).cloned();
        unsaved.unwrap_or_else(|| self.store.load(key))
    }

    /// Like [`Store::survey`], and it sees such work too. What is wrong with the store is told on opening an exercise.
    pub fn survey(&self, course: &Course) -> Survey {
        let mut worked = self.store.keys().unwrap_or_default();
        worked.extend(self.latest.borrow().keys().cloned());
        Survey::new(&Key::of_course(course), worked, |key| self.load(key))
    }

    /// Saves the work on an exercise soon.
    pub fn save(&self, key: &Key, record: &Record) {
        self.latest.borrow_mut().insert(key.clone(), record.clone());
        self.send(Job::Record(key.clone(), Box::new(record.clone())));
    }

    /// Saves the text of a file soon, if it differs from what was read.
    pub fn save_file(&self, file: &OpenFile, text: String) {
        self.send(Job::File(file.clone(), text));
    }

    /// Writes what is left. Returns what to tell the learner on leaving: what is still unsaved, and where copies are.
    pub fn finish(mut self) -> Vec<Problem> {
        self.stop()
    }

    fn send(&self, job: Job) {
        if let Some((jobs, _)) = &self.worker {
            // The thread outlives this sender.
            let _ = jobs.send(job);
        }
    }

    fn stop(&mut self) -> Vec<Problem> {
        let Some((jobs, thread)) = self.worker.take() else { return Vec::new() };
        drop(jobs);
        thread.join().unwrap_or_default()
    }
}

impl Drop for Saver {
    fn drop(&mut self) {
        self.stop();
    }
}

struct Worker {
    store: Store,
    /// At most one job for each file, oldest first. A job that fails stays, and is tried again with the next.
    pending: Vec<Job>,
    /// Why the last round left jobs pending.
    failures: Vec<Problem>,
    /// What the successful saves had to say.
    notes: Vec<Problem>,
}

impl Worker {
    fn run(mut self, inbox: &Receiver<Job>, report: impl Fn(Problem)) -> Vec<Problem> {
        let mut rested = Instant::now();
        while let Ok(job) = inbox.recv() {
            self.add(job);
            if !self.collect(inbox, rested) {
                break;
            }
            self.write(&report);
            rested = Instant::now() + PAUSE;
        }
        self.write(&report);
        let rescued =
            self.pending.iter().filter_map(|job| job.rescue(&self.store)).map(|copy| Problem::Rescued { copy });
        self.notes.into_iter().chain(self.failures).chain(rescued).collect()
    }

    /// Takes the jobs that arrive until the deadline. False if the saver is finishing.
    fn collect(&mut self, inbox: &Receiver<Job>, deadline: Instant) -> bool {
        loop {
            match inbox.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
                Ok(job) => self.add(job),
                Err(error) => return error == RecvTimeoutError::Timeout,
            }
        }
    }

    fn add(&mut self, job: Job) {
        self.pending.retain(|old| !job.replaces(old));
        self.pending.push(job);
    }

    fn write(&mut self, report: &impl Fn(Problem)) {
        let known_failures = std::mem::take(&mut self.failures);
        for job in std::mem::take(&mut self.pending) {
            match job.run(&self.store) {
                Ok(notes) => {
                    for note in notes {
                        if !self.notes.contains(&note) {
                            self.notes.push(note.clone());
                            report(note);
                        }
                    }
                }
                Err(failure) => {
                    self.pending.push(job);
                    if !self.failures.contains(&failure) {
                        self.failures.push(failure.clone());
                        if !known_failures.contains(&failure) {
                            report(failure);
                        }
                    }
                }
            }
        }
    }
}
