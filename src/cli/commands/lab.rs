//! `nerode lab`: the tutor for a learner who is to get nothing else on the machine.

use std::io::{self, BufRead, Read, Write};
use std::path::{Path, PathBuf};

use super::tutor;
use crate::cli::console::Console;
use crate::cli::status::{Status, Stop};
use crate::cli::{exercises, input};
use crate::locale::{Lang, tr};
use crate::report;
use crate::store::{LONGEST_NAME, Learner, Refusal, Stores};
use crate::tui::Start;

/// A terminal's line holds no more.
const LONGEST_LINE: u64 = 4096;

#[derive(clap::Args)]
pub struct Arguments {
    folder: PathBuf,
    #[arg(long, value_name = "NAME")]
    learner: Option<String>,
    #[arg(long, conflicts_with = "learner")]
    login: bool,
}

pub fn execute(arguments: &Arguments, course: Option<&Path>, console: &mut Console) -> Result<Status, Stop> {
    let lang = console.lang;
    if console.json {
        return Err(Stop::Error(tr!(lang, "cli-tutor-json")));
    }
    if !tutor::has_terminal() {
        return Err(Stop::Error(tr!(lang, "lab-no-terminal")));
    }
    let failed = |error: io::Error| Stop::Error(tr!(lang, "cli-tutor-failed", cause = error.to_string()));
    #[cfg(unix)]
    shed_environment().map_err(failed)?;
    if !arguments.folder.is_dir() {
        return Err(Stop::Error(tr!(lang, "lab-no-folder", path = input::name(&arguments.folder))));
    }
    let (course, stores) = (exercises::course(course, console)?, Stores(&arguments.folder));
    let login = || arguments.login.then(|| std::env::var("LOGNAME").unwrap_or_default());
    let learner = match arguments.learner.clone().or_else(login) {
        Some(name) => Learner::named(&name).ok_or_else(|| Stop::Error(bad_name(&name, lang)))?,
        None => match ask(&stores, console).map_err(failed)? {
            Some(learner) => learner,
            None => return Ok(Status::Yes),
        },
    };
    let store = stores.admit(&learner).map_err(|refusal| {
        Stop::Error(match refusal {
            Refusal::Link(path) => tr!(lang, "lab-link", path = input::name(&path)),
            Refusal::Unusable(path, cause) => {
                tr!(lang, "lab-unusable", path = input::name(&path), cause = cause.to_string())
            }
        })
    })?;
    tutor::run_in_lab(Start::Home(course), store, console).map(|()| Status::Yes)
}

/// Starts over with only the variables that describe the terminal, so that nothing here or in a library can obey
/// another. The search path leads nowhere, as crossterm runs `tput` once a terminal is gone.
#[cfg(unix)]
fn shed_environment() -> io::Result<()> {
    use std::env;
    use std::os::unix::process::CommandExt;

    const KEPT: [&str; 8] = ["TERM", "COLORTERM", "NO_COLOR", "LANG", "LC_ALL", "LC_CTYPE", "LC_MESSAGES", "LOGNAME"];
    const NOWHERE: &str = "/dev/null";
    // macOS adds a variable of its own to every process.
    let is_harmless = |name: &str| KEPT.contains(&name) || name == "PATH" || name.starts_with("__CF");
    if env::var_os("PATH").is_some_and(|path| path == NOWHERE)
        && env::vars_os().all(|(name, _)| name.to_str().is_some_and(is_harmless))
    {
        return Ok(());
    }
    let kept = KEPT.into_iter().filter_map(|name| Some((name, env::var_os(name)?)));
    let mut command = std::process::Command::new(env::current_exe()?);
    Err(command.args(env::args_os().skip(1)).env_clear().envs(kept).env("PATH", NOWHERE).exec())
}

/// `None` if the learner leaves. A new name has to be confirmed, since a slip would show an empty course.
fn ask(stores: &Stores, console: &mut Console) -> io::Result<Option<Learner>> {
    let lang = console.lang;
    // Left alone, Ctrl+\ would write a core file. The tutor sets up its own handling.
    #[cfg(unix)]
    signal_hook::flag::register(signal_hook::consts::SIGQUIT, std::sync::Arc::default())?;
    console.text(&tr!(lang, "lab-welcome"));
    let mut new = None;
    loop {
        console.flush();
        write!(io::stdout(), "{} ", console.spell(&tr!(lang, "lab-prompt")))?;
        io::stdout().flush()?;
        let mut line = Vec::new();
        if io::stdin().lock().take(LONGEST_LINE).read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let line = String::from_utf8_lossy(&line);
        match Learner::named(&line) {
            Some(learner) if stores.has(&learner) || new.as_ref() == Some(&learner) => return Ok(Some(learner)),
            Some(learner) => {
                console.text(&tr!(lang, "lab-new-name", name = learner.name()));
                new = Some(learner);
            }
            None if !line.trim().is_empty() => {
                console.text(&bad_name(line.trim(), lang));
                new = None;
            }
            None if new.is_some() => return Ok(new),
            None => {}
        }
    }
}

fn bad_name(name: &str, lang: Lang) -> String {
    tr!(lang, "lab-bad-name", name = report::sanitize(name).into_owned(), limit = LONGEST_NAME)
}
