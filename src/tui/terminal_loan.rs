//! Lending the keyboard to another program: the input thread stops reading, and Ctrl+C is that program's alone.

use std::process::{Child, ExitStatus};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

/// How long the reader gets to stop, a program to end after a hang-up, and the Ctrl+C that ended one to arrive here.
const GRACE: Duration = Duration::from_millis(500);

/// What the input threads and the lender share.
#[derive(Default)]
pub struct Keyboard {
    state: Mutex<State>,
    changed: Condvar,
}

#[derive(Default)]
struct State {
    is_lent: bool,
    is_reader_parked: bool,
    is_ending: bool,
    returned_at: Option<Instant>,
    /// Set once the borrower has ended.
    exit: Option<Option<ExitStatus>>,
}

/// The keyboard comes back when this is dropped.
pub struct Loan(Arc<Keyboard>);

impl Keyboard {
    /// Returns once the tutor reads no more keys.
    pub fn lend(self: &Arc<Self>) -> Loan {
        self.change(|state| (state.is_lent, state.exit) = (true, None));
        super::input::wake_reader();
        drop(self.changed.wait_timeout_while(self.state(), GRACE, |state| !state.is_reader_parked));
        Loan(Arc::clone(self))
    }

    /// For the reader, between two events.
    pub(super) fn park_while_lent(&self) {
        if self.state().is_lent {
            self.change(|state| state.is_reader_parked = true);
            let state = self.changed.wait_while(self.state(), |state| state.is_lent);
            state.unwrap_or_else(PoisonError::into_inner).is_reader_parked = false;
        }
    }

    /// Whether an interrupt that arrives now was typed into the borrower.
    #[cfg(unix)]
    pub(super) fn is_borrower_s_interrupt(&self) -> bool {
        let state = self.state();
        state.is_lent || state.returned_at.is_some_and(|time| time.elapsed() < GRACE)
    }

    #[cfg(unix)]
    pub(super) fn announce_end(&self) {
        self.change(|state| state.is_ending = true);
    }

    pub(super) fn is_ending(&self) -> bool {
        self.state().is_ending
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn change(&self, change: impl FnOnce(&mut State)) {
        change(&mut self.state());
        self.changed.notify_all();
    }
}

impl Loan {
    /// Sleeps until the borrower ends. `None` if the tutor has to end, whatever becomes of the borrower.
    pub fn wait(&self, mut borrower: Child) -> Option<ExitStatus> {
        let (keyboard, shared) = (&self.0, Arc::clone(&self.0));
        thread::spawn(move || {
            let status = borrower.wait().ok();
            shared.change(|state| state.exit = Some(status));
        });
        drop(keyboard.changed.wait_while(keyboard.state(), |state| state.exit.is_none() && !state.is_ending));
        drop(keyboard.changed.wait_timeout_while(keyboard.state(), GRACE, |state| state.exit.is_none()));
        let state = keyboard.state();
        state.exit.flatten().filter(|_| !state.is_ending)
    }
}

impl Drop for Loan {
    fn drop(&mut self) {
        self.0.change(|state| (state.is_lent, state.returned_at) = (false, Some(Instant::now())));
    }
}
