//! One thread for each lane of jobs. It sleeps until there is work, and skips what was replaced.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{self, Sender};
use std::{io, thread};

use super::event::Event;
use super::job::{Job, Lane};
use crate::regular::STACK_BYTES;
use crate::words::Cancel;

pub struct Workers {
    lanes: HashMap<Lane, Worker>,
    events: Sender<Event>,
}

struct Worker {
    jobs: Sender<(Job, Cancel)>,
    latest: Cancel,
}

impl Workers {
    pub fn new(events: Sender<Event>) -> Self {
        Self { lanes: HashMap::new(), events }
    }

    pub fn start(&mut self, job: Job) -> io::Result<()> {
        let worker = match self.lanes.entry(job.lane()) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => entry.insert(Worker::spawn(self.events.clone())?),
        };
        std::mem::take(&mut worker.latest).cancel();
        worker.jobs.send((job, worker.latest.clone())).map_err(|_| io::Error::other("a worker has stopped"))
    }
}

impl Worker {
    fn spawn(events: Sender<Event>) -> io::Result<Self> {
        let (jobs, queue) = mpsc::channel::<(Job, Cancel)>();
        thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
            for (job, cancel) in queue.iter().filter(|(_, cancel)| !cancel.is_cancelled()) {
                let event = match catch_unwind(AssertUnwindSafe(|| job.perform(&cancel))) {
                    // What a cancelled job returns looks like an exhausted budget, which it is not.
                    Ok(_) if cancel.is_cancelled() => continue,
                    Ok(done) => Event::Done(done),
                    Err(_) => Event::Crashed,
                };
                if events.send(event).is_err() {
                    break;
                }
            }
        })?;
        Ok(Self { jobs, latest: Cancel::default() })
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.latest.cancel();
    }
}
