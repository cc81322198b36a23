//! Taking over the terminal and giving it back, on every way out.

#[path = "terminal_input.rs"]
mod input;
#[path = "terminal_loan.rs"]
mod loan;
#[cfg(all(test, unix))]
#[path = "terminal_tests.rs"]
mod tests;

use std::io::{self, BufWriter, Write};
use std::panic;
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::thread::{self, ThreadId};

use crossterm::event::{DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture};
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, style};
use ratatui::backend::CrosstermBackend;
use ratatui::{Frame, Terminal};

pub use input::{Input, spawn_input};

/// Holds a full frame, so that it reaches the terminal in one piece.
const FRAME_BYTES: usize = 1 << 16;

/// Set while the terminal is taken over. It is global because the panic hook needs it.
static TAKEOVER: Mutex<Option<Takeover>> = Mutex::new(None);

struct Takeover {
    owner: ThreadId,
    /// Panics of other threads. Printed at once, they would garble the screen and vanish with it.
    panics: Vec<String>,
    has_mouse: bool,
}

/// The terminal in raw mode, on the alternate screen and with bracketed paste, until this is dropped.
pub struct Screen {
    terminal: Terminal<CrosstermBackend<BufWriter<Unfailing>>>,
    has_mouse: bool,
}

impl Screen {
    /// Takes over the terminal.
    pub fn enter(has_mouse: bool) -> io::Result<Self> {
        install_panic_hook();
        Ok(Screen { terminal: take_over(has_mouse)?, has_mouse })
    }

    /// Gives the terminal back while `borrower` runs, and also says whether it could be taken over again.
    pub fn lend<T>(&mut self, borrower: impl FnOnce() -> T) -> (T, io::Result<()>) {
        restore();
        #[cfg(unix)]
        let modes = rustix::termios::tcgetattr(io::stdin());
        let outcome = borrower();
        // A borrower that crashes leaves its own modes behind, and the shell would inherit them.
        #[cfg(unix)]
        let _ = modes
            .and_then(|modes| rustix::termios::tcsetattr(io::stdin(), rustix::termios::OptionalActions::Now, &modes));
        (outcome, take_over(self.has_mouse).map(|terminal| self.terminal = terminal))
    }

    /// Draws a frame. A dead terminal is no error: the keys still queued have to be saved, and a
    /// [`Input::Hangup`] follows them.
    pub fn draw(&mut self, view: impl FnOnce(&mut Frame)) {
        let _ = self.terminal.draw(view);
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        restore();
    }
}

fn take_over(has_mouse: bool) -> io::Result<Terminal<CrosstermBackend<BufWriter<Unfailing>>>> {
    let output = BufWriter::with_capacity(FRAME_BYTES, Unfailing::stdout());
    let terminal = Terminal::new(CrosstermBackend::new(output))?;
    terminal::enable_raw_mode()?;
    *takeover() = Some(Takeover { owner: thread::current().id(), panics: Vec::new(), has_mouse });
    let _ = execute!(Unfailing::stdout(), EnterAlternateScreen, Clear(ClearType::All));
    // An old Windows console has no bracketed paste; pasted text then arrives as keys.
    let _ = execute!(Unfailing::stdout(), EnableBracketedPaste);
    if has_mouse {
        let _ = report_mouse(true);
    }
    Ok(terminal)
}

/// Buttons and drags only. Crossterm's command asks for every motion too, which would keep a connection busy.
fn report_mouse(on: bool) -> io::Result<()> {
    let mut output = Unfailing::stdout();
    match (cfg!(windows), on) {
        (false, true) => output.write_all(b"\x1b[?1000h\x1b[?1002h\x1b[?1006h"),
        (false, false) => output.write_all(b"\x1b[?1006l\x1b[?1002l\x1b[?1000l"),
        (true, true) => execute!(output, EnableMouseCapture),
        (true, false) => execute!(output, DisableMouseCapture),
    }
}

fn takeover() -> MutexGuard<'static, Option<Takeover>> {
    TAKEOVER.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Gives the terminal back, once. Each step is tried whatever became of the one before.
fn restore() {
    let Some(Takeover { panics, has_mouse, .. }) = takeover().take() else { return };
    if has_mouse {
        let _ = report_mouse(false);
    }
    let _ = execute!(Unfailing::stdout(), DisableBracketedPaste);
    // The Linux console and screen may have no second screen, and the prompt would appear amid the last frame.
    let _ = execute!(Unfailing::stdout(), style::ResetColor, Clear(ClearType::All), cursor::MoveTo(0, 0));
    let _ = execute!(Unfailing::stdout(), LeaveAlternateScreen, cursor::Show);
    let _ = terminal::disable_raw_mode();
    for message in panics {
        let _ = writeln!(io::stderr(), "{message}");
    }
}

fn install_panic_hook() {
    static INSTALLED: Once = Once::new();
    INSTALLED.call_once(|| {
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if let Some(takeover) = takeover().as_mut().filter(|takeover| takeover.owner != thread::current().id()) {
                takeover.panics.push(info.to_string());
                return;
            }
            restore();
            print(info);
        }));
    });
}

/// Standard output that drops what it cannot write. Ratatui would report the failure with `eprintln!`, which panics
/// when the terminal is gone.
struct Unfailing(Box<dyn Write>);

impl Unfailing {
    fn stdout() -> Self {
        // The buffer of `io::Stdout` would keep what a dead terminal refuses, and fail whoever flushes it next.
        #[cfg(unix)]
        if let Ok(unbuffered) = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
            return Unfailing(Box::new(std::fs::File::from(unbuffered)));
        }
        Unfailing(Box::new(io::stdout()))
    }
}

impl Write for Unfailing {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let _ = self.0.write_all(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        let _ = self.0.flush();
        Ok(())
    }
}
