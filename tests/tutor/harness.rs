//! Runs the real binary in a pseudo-terminal and reads its screen.

use std::ffi::{OsStr, OsString};
use std::io::{Read, Write};
use std::num::NonZeroU16;
use std::path::PathBuf;
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use filedescriptor::FileDescriptor;
use portable_pty::{Child, CommandBuilder, ExitStatus, MasterPty, PtySize, native_pty_system};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, Signal, kill_process};
use tempfile::TempDir;

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(30);
const TICK: Duration = Duration::from_millis(10);

pub const ENTER: &str = "\r";
pub const ESCAPE: &str = "\x1b";
pub const RIGHT: &str = "\x1b[C";
pub const LEFT: &str = "\x1b[D";
pub const END: &str = "\x1b[F";

/// The binary under test: `$NERODE_BIN`, as for an installed copy, or else the one just built.
pub fn binary() -> OsString {
    env::var_os("NERODE_BIN").unwrap_or_else(|| env!("CARGO_BIN_EXE_nerode").into())
}

/// Waits for something that is not on a screen.
#[track_caller]
pub fn eventually(what: &str, mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < PATIENCE, "waited in vain for {what}");
        thread::sleep(TICK);
    }
}

/// The state and the wake-ups of each thread of a process on Linux. They stand still while it sleeps.
pub fn activity(process: u32) -> Vec<String> {
    let threads = fs::read_dir(format!("/proc/{process}/task")).unwrap();
    let status: String = threads.filter_map(|task| fs::read_to_string(task.ok()?.path().join("status")).ok()).collect();
    status.lines().filter(|line| line.starts_with("State") || line.contains("ctxt_switches")).map(Into::into).collect()
}

/// A learner's empty working folder, with a store of its own.
pub struct Desk(TempDir);

impl Default for Desk {
    fn default() -> Self {
        Self::new()
    }
}

impl Desk {
    pub fn new() -> Self {
        Desk(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// The text of a file; empty if there is none.
    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_default()
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// Starts the tutor in an English 80x24 terminal.
    pub fn open(&self, arguments: &[&str]) -> Tutor {
        self.open_in_locale("en_US.UTF-8", arguments)
    }

    pub fn open_in_locale(&self, locale: &str, arguments: &[&str]) -> Tutor {
        self.start(binary(), arguments, &[("LANG", locale)])
    }

    /// Starts any program in an 80x24 terminal, with these variables in place of the usual ones.
    pub fn start(&self, program: impl AsRef<OsStr>, arguments: &[&str], variables: &[(&str, &str)]) -> Tutor {
        let mut command = CommandBuilder::new(program);
        command.args(arguments);
        command.cwd(self.0.path());
        command.env_clear();
        command.env("TERM", "xterm-256color");
        command.env("LANG", "C.UTF-8");
        command.env("NERODE_HOME", self.path("home"));
        command.env("TMPDIR", self.0.path());
        variables.iter().for_each(|(name, value)| command.env(name, value));
        let pty = native_pty_system().openpty(size(80, 24)).unwrap();
        let modes = modes(&*pty.master);
        Tutor {
            child: pty.slave.spawn_command(command).unwrap(),
            line: Some(Line {
                // The library's own writer types a newline when it is dropped, which a hang-up does not.
                wire: FileDescriptor::dup(&pty.master.as_raw_fd().unwrap()).unwrap(),
                master: pty.master,
            }),
            parser: vt100::Parser::new(cells(24), cells(80), 0),
            modes,
            received: 0,
        }
    }
}

/// Every handle on the master side, so that dropping this is a real hang-up.
struct Line {
    master: Box<dyn MasterPty + Send>,
    wire: FileDescriptor,
}

/// A running tutor and the terminal that shows it.
pub struct Tutor {
    child: Box<dyn Child + Send + Sync>,
    line: Option<Line>,
    parser: vt100::Parser,
    /// The terminal's modes before the tutor started.
    modes: String,
    /// How many bytes have come from the tutor.
    received: usize,
}

impl Tutor {
    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.line().wire.write_all(keys.as_bytes()).unwrap();
        self
    }

    pub fn ctrl(&mut self, letter: char) -> &mut Self {
        self.send(&char::from(letter as u8 & 0x1f).to_string())
    }

    /// Types text key by key, as fast as a terminal can.
    pub fn type_text(&mut self, text: &str) -> &mut Self {
        self.send(&text.replace('\n', ENTER))
    }

    pub fn paste(&mut self, text: &str) -> &mut Self {
        self.send(&format!("\x1b[200~{text}\x1b[201~"))
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.parser.screen_mut().set_size(cells(rows), cells(columns));
        self.line().master.resize(size(columns, rows)).unwrap();
        self
    }

    pub fn signal(&mut self, signal: Signal) -> &mut Self {
        kill_process(Pid::from_raw(self.id().cast_signed()).unwrap(), signal).unwrap();
        self
    }

    /// Closes the terminal, as a dropped connection does.
    pub fn hang_up(&mut self) -> &mut Self {
        self.line = None;
        self
    }

    pub fn id(&self) -> u32 {
        self.child.process_id().unwrap()
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.parser.screen()
    }

    /// Waits until the text is on the screen. It may be wrapped, so white space does not count.
    #[track_caller]
    pub fn see(&mut self, text: &str) -> &mut Self {
        self.wait_for(&format!("{text:?}"), |screen| shows(screen, text))
    }

    #[track_caller]
    pub fn see_no(&mut self, text: &str) -> &mut Self {
        self.wait_for(&format!("{text:?} to go"), |screen| !shows(screen, text))
    }

    #[track_caller]
    pub fn wait_for(&mut self, what: &str, holds: impl Fn(&vt100::Screen) -> bool) -> &mut Self {
        let start = Instant::now();
        while !holds(self.screen()) {
            let alive = self.receive() && start.elapsed() < PATIENCE;
            assert!(alive, "waited in vain for {what} on this screen:\n{}", self.screen().contents());
        }
        self
    }

    /// Waits for the process to end, and checks that it did so in good order and gave back the terminal.
    #[track_caller]
    pub fn ends(&mut self) -> &mut Self {
        let status = self.exit_status();
        assert!(status.success(), "{status}:\n{}", self.screen().contents());
        if let Some(line) = &self.line {
            assert_eq!(modes(&*line.master), self.modes);
            let screen = self.screen();
            assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
        }
        self
    }

    #[track_caller]
    pub fn quit(&mut self) -> &mut Self {
        self.ctrl('q').ends()
    }

    #[track_caller]
    pub fn exit_status(&mut self) -> ExitStatus {
        eventually("the tutor to end", || {
            (self.line.is_none() || !self.receive()) && self.child.try_wait().unwrap().is_some()
        });
        self.child.wait().unwrap()
    }

    /// Reads until nothing has come for `quiet`, and counts the bytes.
    #[track_caller]
    pub fn drain(&mut self, quiet: Duration) -> usize {
        let (before, start) = (self.received, Instant::now());
        let mut last = start;
        while last.elapsed() < quiet {
            let known = self.received;
            assert!(self.receive() && start.elapsed() < PATIENCE, "no rest:\n{}", self.screen().contents());
            if self.received > known {
                last = Instant::now();
            }
        }
        self.received - before
    }

    /// Types slowly, and gives the bytes that each key brought to the screen, from the fewest to the most.
    #[track_caller]
    pub fn traffic(&mut self, text: &str) -> Vec<usize> {
        const PAUSE: Duration = Duration::from_millis(50);
        self.drain(PAUSE);
        let mut press = |key: char| {
            let before = self.received;
            self.type_text(&key.to_string());
            eventually("the key's echo", || self.receive() && self.received > before);
            self.drain(PAUSE);
            self.received - before
        };
        let mut counts: Vec<usize> = text.chars().map(&mut press).collect();
        counts.sort_unstable();
        counts
    }

    fn line(&mut self) -> &mut Line {
        self.line.as_mut().expect("the terminal is closed")
    }

    /// Takes in what the tutor writes within a tick. False once it has ended and all is read.
    fn receive(&mut self) -> bool {
        let wire = &mut self.line().wire;
        let tick = Timespec::try_from(TICK).unwrap();
        if poll(&mut [PollFd::new(wire, PollFlags::IN)], Some(&tick)) != Ok(1) {
            return true;
        }
        let mut bytes = vec![0; 1 << 16];
        let count = wire.read(&mut bytes).unwrap_or(0);
        self.parser.process(&bytes[..count]);
        self.received += count;
        count > 0
    }
}

impl Drop for Tutor {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            self.signal(Signal::KILL);
            let _ = self.child.wait();
        }
    }
}

/// Whether the text is on the screen, white space and the sides of frames aside.
pub fn shows(screen: &vt100::Screen, text: &str) -> bool {
    let squeezed = |text: &str| text.replace(|c: char| c.is_whitespace() || "│┃".contains(c), "");
    squeezed(&screen.contents()).contains(&squeezed(text))
}

fn size(cols: u16, rows: u16) -> PtySize {
    PtySize { rows, cols, ..PtySize::default() }
}

fn cells(count: u16) -> NonZeroU16 {
    NonZeroU16::new(count).unwrap()
}

fn modes(master: &dyn MasterPty) -> String {
    let termios = master.get_termios().unwrap();
    format!("{:?} {:?} {:?}", termios.input_flags, termios.output_flags, termios.local_flags)
}
