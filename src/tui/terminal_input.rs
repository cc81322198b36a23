//! Reading the terminal, and noticing its end without losing a key.
//!
//! One thread blocks in crossterm, which neither returns on a signal nor reliably on a closed terminal. A second
//! thread waits for those two, has the first deliver what is left, and then reports the hang-up.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::time::Duration;
use std::{io, thread};

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

/// After the end is announced, input is over once none has come for this long.
const QUIET: Duration = Duration::from_millis(30);

/// What comes from the terminal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Input {
    Terminal(Event),
    /// The terminal is gone or a signal asks the tutor to end. It follows every key that was typed before.
    Hangup,
}

/// Starts the threads that pass input to `send`. They sleep while nothing happens, and end with the process.
pub fn spawn_input(send: impl Fn(Input) + Send + Sync + 'static) -> io::Result<()> {
    // Crossterm listens for resizes from its first poll on, which has to come before the first frame is measured.
    event::poll(Duration::ZERO)?;
    let send = Arc::new(send);
    let ending = Arc::new(AtomicBool::new(false));
    let (reading, read_all) = mpsc::channel::<()>();
    #[cfg(unix)]
    {
        let (watch, send, ending) = (unix::Watch::new()?, Arc::clone(&send), Arc::clone(&ending));
        thread::Builder::new().name("hang-up".into()).spawn(move || {
            watch.wait();
            ending.store(true, Ordering::SeqCst);
            unix::await_reader(&read_all);
            send(Input::Hangup);
            unix::discard_stalled_output();
        })?;
    }
    #[cfg(not(unix))]
    drop(read_all);
    thread::Builder::new().name("input".into()).spawn(move || {
        // An error means that the terminal is gone, which ends the input just as well.
        let _ = read(&*send, &ending);
        if !ending.load(Ordering::SeqCst) {
            send(Input::Hangup);
        }
        drop(reading);
    })?;
    Ok(())
}

fn read(send: &impl Fn(Input), ending: &AtomicBool) -> io::Result<()> {
    let is_console = std::env::var_os("TERM").is_some_and(|term| term == "linux");
    while !ending.load(Ordering::SeqCst) || event::poll(QUIET)? {
        match event::read()? {
            Event::Key(key) if key.kind == KeyEventKind::Release => {}
            // The Linux console sends Esc and Tab for Shift+Tab.
            Event::Key(key) if is_console && key == KeyEvent::new(KeyCode::Tab, KeyModifiers::ALT) => {
                send(Input::Terminal(Event::Key(KeyEvent::new(KeyCode::BackTab, KeyModifiers::SHIFT))));
            }
            event => send(Input::Terminal(event)),
        }
    }
    Ok(())
}

#[cfg(unix)]
mod unix {
    use std::os::unix::net::UnixStream;
    use std::sync::mpsc::Receiver;
    use std::time::Duration;
    use std::{io, thread};

    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    use rustix::termios::{Action, QueueSelector, tcflow, tcflush};
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGWINCH};
    use signal_hook::low_level;

    /// How long the reader gets. It needs it only if it is stuck, as in the middle of an escape sequence.
    const PATIENCE: Duration = Duration::from_millis(500);

    /// How often an ending tutor checks whether its output is stuck.
    const STALL: Duration = Duration::from_millis(200);

    /// The read end of a pipe that the ending signals write to.
    pub struct Watch(UnixStream);

    impl Watch {
        pub fn new() -> io::Result<Self> {
            let (receiver, sender) = UnixStream::pair()?;
            for signal in [SIGHUP, SIGINT, SIGQUIT, SIGTERM] {
                low_level::pipe::register(signal, sender.try_clone()?)?;
            }
            Ok(Watch(receiver))
        }

        /// Sleeps until a signal arrives or the terminal is closed.
        pub fn wait(&self) {
            let stdin = io::stdin();
            // With no events asked for, only a hang-up is reported, not every key.
            let mut watched = vec![PollFd::new(&self.0, PollFlags::IN), PollFd::new(&stdin, PollFlags::empty())];
            loop {
                if poll(&mut watched, None).is_err() {
                    continue;
                }
                // macOS cannot poll some terminals; SIGHUP has to do there.
                watched.retain(|file| !file.revents().contains(PollFlags::NVAL));
                if watched.iter().any(|file| !file.revents().is_empty()) {
                    return;
                }
            }
        }
    }

    /// Wakes the reader with the one signal that crossterm listens to, and waits until it drops its end of the channel.
    pub fn await_reader(read_all: &Receiver<()>) {
        let _ = low_level::raise(SIGWINCH);
        let _ = read_all.recv_timeout(PATIENCE);
    }

    /// A terminal that has stopped reading blocks the tutor in the middle of a frame, before it gets to the last keys.
    /// Runs until the process ends.
    pub fn discard_stalled_output() {
        let stdout = io::stdout();
        loop {
            thread::sleep(STALL);
            if poll(&mut [PollFd::new(&stdout, PollFlags::OUT)], Some(&Timespec::default())) == Ok(0) {
                let _ = tcflush(&stdout, QueueSelector::OFlush);
                // Making room does not wake a blocked writer; restarting the output does.
                let _ = tcflow(&stdout, Action::OOff).and_then(|()| tcflow(&stdout, Action::OOn));
            }
        }
    }
}
