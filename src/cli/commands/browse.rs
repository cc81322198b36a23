//! `nerode grade --browse`: after the usual output, the results open in the terminal.

use super::tutor;
use crate::batch::Results;
use crate::cli::console::Console;
use crate::cli::status::Stop;
use crate::locale::{Lang, tr};
use crate::tui::Start;

#[derive(clap::Args)]
#[group(skip)]
pub struct Arguments {
    #[arg(long)]
    browse: bool,
}

impl Arguments {
    /// Comes before the grading, so that nobody waits for results that cannot be shown.
    pub fn check(&self, lang: Lang) -> Result<(), Stop> {
        if self.browse && !tutor::has_terminal() {
            return Err(Stop::Error(tr!(lang, "cli-browse-no-terminal")));
        }
        Ok(())
    }

    pub fn show(&self, results: Results, console: &mut Console) -> Result<(), Stop> {
        if !self.browse {
            return Ok(());
        }
        console.flush();
        tutor::run(Start::Results(results), console)
    }
}
