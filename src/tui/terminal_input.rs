//! Reading the terminal, and noticing its end without losing a key.
//!
//! One thread blocks in crossterm, which neither returns on a signal nor reliably on a closed terminal. A second
//! thread waits for those two, has the first deliver what is left, and then reports the hang-up.

use std::sync::{Arc, mpsc};
use std::time::Duration;
use std::{io, thread};

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::loan::Keyboard;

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
pub fn spawn_input(send: impl Fn(Input) + Send + Sync + 'static) -> io::Result<Arc<Keyboard>> {
    // Crossterm listens for resizes from its first poll on, which has to come before the first frame is measured.
    event::poll(Duration::ZERO)?;
    let send = Arc::new(send);
    let keyboard = Arc::new(Keyboard::default());
    let (reading, read_all) = mpsc::channel::<()>();
    #[cfg(unix)]
    {
        let (watch, send, keyboard) = (unix::Watch::new()?, Arc::clone(&send), Arc::clone(&keyboard));
        thread::Builder::new().name("hang-up".into()).spawn(move || {
            watch.wait(|| keyboard.is_borrower_s_interrupt());
            keyboard.announce_end();
            unix::await_reader(&read_all);
            send(Input::Hangup);
            unix::discard_stalled_output();
        })?;
    }
    #[cfg(not(unix))]
    drop(read_all);
    let shared = Arc::clone(&keyboard);
    thread::Builder::new().name("input".into()).spawn(move || {
        // An error means that the terminal is gone, which ends the input just as well.
        let _ = read(&*send, &shared);
        if !shared.is_ending() {
            send(Input::Hangup);
        }
        drop(reading);
    })?;
    Ok(keyboard)
}

/// Makes the reader look up, with the one signal that crossterm listens to.
pub(super) fn wake_reader() {
    #[cfg(unix)]
    let _ = signal_hook::low_level::raise(signal_hook::consts::SIGWINCH);
}

fn read(send: &impl Fn(Input), keyboard: &Keyboard) -> io::Result<()> {
    let is_console = std::env::var_os("TERM").is_some_and(|term| term == "linux");
    while !keyboard.is_ending() || event::poll(QUIET)? {
        // Where no signal can wake the reader, it has to look up by itself.
        if cfg!(unix) || event::poll(QUIET)? {
            match event::read()? {
                Event::Key(key) if key.kind == KeyEventKind::Release => {}
                // The Linux console sends Esc and Tab for Shift+Tab.
                Event::Key(key) if is_console && key == KeyEvent::new(KeyCode::Tab, KeyModifiers::ALT) => {
                    send(Input::Terminal(Event::Key(KeyEvent::new(KeyCode::BackTab, KeyModifiers::SHIFT))));
                }
                event => send(Input::Terminal(event)),
            }
        }
        keyboard.park_while_lent();
    }
    Ok(())
}

#[cfg(unix)]
mod unix {
    use std::io::Read;
    use std::os::unix::net::UnixStream;
    use std::sync::mpsc::Receiver;
    use std::time::Duration;
    use std::{io, thread};

    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    use rustix::termios::{Action, QueueSelector, tcflow, tcflush};
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    use signal_hook::low_level;

    /// How long the reader gets. It needs it only if it is stuck, as in the middle of an escape sequence.
    const PATIENCE: Duration = Duration::from_millis(500);

    /// How often an ending tutor checks whether its output is stuck.
    const STALL: Duration = Duration::from_millis(200);

    /// The read ends of the pipes that the ending signals write to.
    pub struct Watch {
        /// For the signals that a key can send.
        interrupts: UnixStream,
        others: UnixStream,
    }

    impl Watch {
        pub fn new() -> io::Result<Self> {
            let pipe = |signals: [i32; 2]| {
                let (receiver, sender) = UnixStream::pair()?;
                for signal in signals {
                    low_level::pipe::register(signal, sender.try_clone()?)?;
                }
                io::Result::Ok(receiver)
            };
            Ok(Watch { interrupts: pipe([SIGINT, SIGQUIT])?, others: pipe([SIGHUP, SIGTERM])? })
        }

        /// Sleeps until a signal arrives or the terminal is closed.
        pub fn wait(&self, ignores_interrupt: impl Fn() -> bool) {
            let stdin = io::stdin();
            let mut watched = [&self.interrupts, &self.others].map(|pipe| PollFd::new(pipe, PollFlags::IN)).to_vec();
            // With no events asked for, only a hang-up is reported, not every key.
            watched.push(PollFd::new(&stdin, PollFlags::empty()));
            loop {
                if poll(&mut watched, None).is_err() {
                    continue;
                }
                if !watched[0].revents().is_empty() && ignores_interrupt() {
                    let _ = (&self.interrupts).read(&mut [0; 64]);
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

    /// Wakes the reader, and waits until it drops its end of the channel.
    pub fn await_reader(read_all: &Receiver<()>) {
        super::wake_reader();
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
