//! Standard output and standard error.
//!
//! Writing never stops a command: after a closed pipe the rest of the output is dropped, so the
//! exit code is still the answer's. Any other write error is reported at the end.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};

use anstream::AutoStream;
use anstyle::{AnsiColor, Style};
use serde::Serialize;
use textwrap::WordSeparator::AsciiSpace;
use textwrap::WordSplitter::NoHyphenation;

use super::status::{Status, Stop};
use crate::context_free::Acceptance;
use crate::diagram::Wish;
use crate::locale::{self, Lang, tr};
use crate::notation::is_invisible;
use crate::report::{self, sanitize};
use crate::store::Store;
use crate::store::settings::Fault;
use crate::tui::Flags;

/// Paragraphs wrap at the same column everywhere, so that the output does not depend on the terminal.
const WIDTH: usize = 80;

pub const PLAIN: Style = Style::new();
pub const BOLD: Style = Style::new().bold();
pub const GOOD: Style = AnsiColor::Green.on_default().bold();
pub const BAD: Style = AnsiColor::Red.on_default().bold();
pub const DOUBTFUL: Style = AnsiColor::Yellow.on_default().bold();

pub fn style_of(status: Status) -> Style {
    match status {
        Status::Yes => GOOD,
        Status::Undecided => DOUBTFUL,
        Status::No | Status::Failed => BAD,
    }
}

/// `text` in a style, with no control characters of its own.
pub fn paint(style: Style, text: &str) -> String {
    format!("{style}{}{style:#}", sanitize(text))
}

pub struct Console {
    pub lang: Lang,
    /// Standard output is for JSON only.
    pub json: bool,
    /// Text is respelled in ASCII; JSON and files are not.
    pub ascii: bool,
    /// For the tutor, which has settings of its own in a lab.
    pub flags: Flags,
    /// Mistakes in the settings file.
    faults: Vec<Fault>,
    /// How the JFLAP PDAs that are loaded accept.
    pub accept_by: Option<Acceptance>,
    out: BufWriter<AutoStream<io::Stdout>>,
    /// Takes the place of standard output for a while.
    captured: Option<Vec<u8>>,
    broken: Option<io::Error>,
}

impl Console {
    pub fn new(lang: Lang, json: bool) -> Self {
        Self {
            lang,
            json,
            ascii: false,
            flags: Flags::default(),
            faults: Vec::new(),
            accept_by: None,
            out: BufWriter::with_capacity(1 << 16, anstream::stdout()),
            captured: None,
            broken: None,
        }
    }

    /// Flags beat the settings, which beat the locale. A program that reads a pipe gets the same text in any locale.
    pub fn for_user(flags: Flags, json: bool, store: &Store) -> Self {
        let settings = store.settings();
        let lang = flags.lang.or(settings.language).unwrap_or_else(Lang::from_environment);
        let ascii =
            flags.ascii.or(settings.ascii).unwrap_or_else(|| locale::lacks_unicode() && io::stdout().is_terminal());
        Self { ascii, flags, faults: settings.faults, ..Self::new(lang, json) }
    }

    pub fn warn_of_settings(&mut self) {
        for fault in std::mem::take(&mut self.faults) {
            self.warning(&report::settings_fault(self.lang, &fault));
        }
    }

    /// `text` as it will be printed. That may widen it, so measure afterwards.
    pub fn spell<'a>(&self, text: &'a str) -> Cow<'a, str> {
        if !self.ascii || text.is_ascii() {
            return text.into();
        }
        // The `m` that ends a style is no neighbour of the text after it.
        let pieces = text.split_inclusive('\x1b').enumerate().flat_map(|(index, piece)| {
            let (style, text) = piece.split_at(piece.find('m').filter(|_| index > 0).map_or(0, |end| end + 1));
            [report::ascii(style), report::ascii(text)]
        });
        pieces.collect::<String>().into()
    }

    /// The room for a text picture: the `width` that is asked for, or the terminal's, or 80 columns. Output scrolls,
    /// so it may be taller than a screen.
    pub fn wish(&self, width: Option<u16>) -> Wish<'static> {
        let terminal = || std::io::stdout().is_terminal().then(crossterm::terminal::size)?.ok().map(|size| size.0);
        let width = width.or_else(terminal).filter(|&columns| columns > 0).unwrap_or(80).into();
        Wish { width, height: 60, ascii: self.ascii, previous: None }
    }

    /// Prints a line whose parts went through [`paint`].
    pub fn painted(&mut self, line: impl Display) {
        match self.ascii {
            true => self.verbatim_line(self.spell(&line.to_string())),
            false => self.verbatim_line(line),
        }
    }

    fn verbatim_line(&mut self, line: impl Display) {
        self.write(|out| writeln!(out, "{line}"));
    }

    /// Prints text for other programs, which is never respelled.
    pub fn verbatim(&mut self, text: &str) {
        text.lines().for_each(|line| self.verbatim_line(sanitize(line)));
    }

    /// Prints an object so that it reads back.
    pub fn notation(&mut self, text: &str) {
        if self.ascii { self.verbatim(&report::ascii_notation(text)) } else { self.verbatim(text) }
    }

    /// Prints any text, line by line.
    pub fn text(&mut self, text: &str) {
        text.lines().for_each(|line| self.painted(sanitize(line)));
    }

    /// Prints a paragraph that belongs to the line above it.
    pub fn detail(&mut self, text: &str) {
        let layout = textwrap::Options::new(WIDTH).initial_indent("  ").subsequent_indent("    ").break_words(false);
        self.painted(textwrap::fill(
            &self.spell(&sanitize(text)),
            layout.word_separator(AsciiSpace).word_splitter(NoHyphenation),
        ));
    }

    /// Prints one line of JSON.
    pub fn record(&mut self, record: &impl Serialize) {
        self.write(|out| writeln!(out, "{}", escape_controls(serde_json::to_string(record)?)));
    }

    /// Prints a file's contents: byte for byte, unless a terminal would obey them.
    pub fn file(&mut self, bytes: &[u8]) {
        if io::stdout().is_terminal() {
            return self.verbatim(&String::from_utf8_lossy(bytes));
        }
        self.write(|out| out.flush().and_then(|()| io::stdout().write_all(bytes)));
    }

    /// What `print` prints, without its styles.
    pub fn capture(&self, json: bool, print: impl FnOnce(&mut Self)) -> Vec<u8> {
        let mut inner = Self { captured: Some(Vec::new()), ..Self::new(self.lang, json) };
        print(&mut inner);
        anstream::adapter::strip_bytes(&inner.captured.unwrap_or_default()).into_vec()
    }

    pub fn flush(&mut self) {
        self.write(|out| out.flush());
    }

    /// Whether nobody reads the output any more.
    pub fn is_closed(&self) -> bool {
        self.broken.is_some()
    }

    fn write(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) {
        if self.broken.is_none() {
            self.broken = match &mut self.captured {
                Some(bytes) => write(bytes).err(),
                None => write(&mut self.out).err(),
            };
        }
    }

    /// Prints painted text to standard error, after the output so far.
    pub fn aside(&mut self, text: impl Display) {
        self.flush();
        // If standard error is gone too, there is nobody left to tell.
        let _ = anstream::stderr().write_all(self.spell(&format!("{text}\n")).as_bytes());
    }

    pub fn error(&mut self, message: &str) {
        self.labelled(BAD, &tr!(self.lang, "cli-error"), message);
    }

    pub fn warning(&mut self, message: &str) {
        self.labelled(DOUBTFUL, &tr!(self.lang, "cli-warning"), message);
    }

    fn labelled(&mut self, style: Style, label: &str, message: &str) {
        let lines: Vec<_> = message.lines().map(sanitize).collect();
        self.aside(format_args!("{}: {}", paint(style, label), lines.join("\n  ")));
    }

    /// Says why a command stopped.
    pub fn report(&mut self, stop: Stop) -> Status {
        match stop {
            Stop::Error(message) => {
                self.error(&message);
                Status::Failed
            }
            Stop::Reported => Status::Failed,
            Stop::Exhausted => {
                self.error(&tr!(self.lang, "cli-exhausted"));
                Status::Undecided
            }
        }
    }

    /// Completes the output, and gives the final status.
    pub fn finish(mut self, result: Result<Status, Stop>) -> Status {
        let status = result.unwrap_or_else(|stop| self.report(stop));
        self.flush();
        match self.broken.as_ref().filter(|error| error.kind() != ErrorKind::BrokenPipe).map(ToString::to_string) {
            Some(cause) => {
                self.error(&tr!(self.lang, "cli-write-failed", cause = cause));
                Status::Failed
            }
            None => status,
        }
    }
}

/// JSON may hold DEL, the C1 controls and direction marks as they are, but a terminal obeys them.
fn escape_controls(json: String) -> String {
    if !json.contains(is_invisible) {
        return json;
    }
    let mut escaped = String::new();
    for character in json.chars() {
        if is_invisible(character) {
            escaped.extend(character.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04x}")));
        } else {
            escaped.push(character);
        }
    }
    escaped
}
