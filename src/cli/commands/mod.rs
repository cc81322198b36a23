//! The commands. Each has a file with its arguments, its work and its two forms of output.

mod browse;
mod check;
mod combine;
mod completions;
mod convert;
mod drill;
mod equiv;
mod exam;
mod explain;
mod export;
mod grade;
mod grade_table;
mod handout;
mod info;
mod lab;
mod list;
mod man;
mod new;
mod progress;
mod reduce;
mod run;
mod run_turing;
mod settings;
mod solve;
mod study;
mod transducer;
mod transform;
mod tutor;
mod watch;

use super::Options;
use super::console::Console;
use super::status::{Status, Stop};
use crate::locale::tr;
use crate::words::Budget;

#[derive(clap::Subcommand)]
pub enum Command {
    Learn(tutor::Learn),
    Drill(drill::Arguments),
    Review(study::Review),
    Exam(exam::Arguments),
    Edit(tutor::Edit),
    Watch(watch::Arguments),
    List {
        #[arg(long)]
        topics: bool,
    },
    Run(run::Arguments),
    Equiv(equiv::Arguments),
    Convert(convert::Arguments),
    Combine(combine::Arguments),
    Explain(explain::Arguments),
    Transform(transform::Arguments),
    Solve(solve::Solve),
    Verify(solve::Verify),
    Reduce(reduce::Arguments),
    Info(info::Arguments),
    Export(export::Arguments),
    Grade(grade::Arguments),
    Check(check::Arguments),
    New(new::Arguments),
    Handout(handout::Arguments),
    Lab(lab::Arguments),
    Progress(progress::Arguments),
    Settings(settings::Arguments),
    Completions(completions::Arguments),
    Man,
}

pub(super) fn execute(command: Option<Command>, options: &Options, console: &mut Console) -> Result<Status, Stop> {
    let (course, units) = (options.course.as_deref(), options.budget.unwrap_or(Budget::COMMAND));
    let opens_tutor = matches!(
        command,
        None | Some(
            Command::Learn(_)
                | Command::Drill(_)
                | Command::Review(_)
                | Command::Exam(_)
                | Command::Edit(_)
                | Command::Lab(_)
        )
    );
    let is_taught = opens_tutor || matches!(command, Some(Command::Watch(_) | Command::Grade(_)));
    if is_taught && options.accept_by.is_some() {
        return Err(Stop::Error(tr!(console.lang, "jflap-accept-by-in-exercise")));
    }
    // The tutor and `settings` have their own ways to say this.
    if !opens_tutor && !matches!(command, Some(Command::Settings(_))) {
        console.warn_of_settings();
    }
    match &command {
        None => tutor::home(course, console),
        Some(Command::Learn(arguments)) => tutor::learn(arguments, course, console),
        Some(Command::Drill(arguments)) => drill::execute(arguments, course, console),
        Some(Command::Edit(arguments)) => tutor::edit(arguments, console),
        Some(Command::Watch(arguments)) => {
            watch::execute(arguments, course, options.budget.unwrap_or(Budget::GRADE), console)
        }
        Some(Command::Completions(arguments)) => completions::execute(arguments, course, console),
        Some(Command::Man) => man::execute(console),
        Some(Command::List { topics: false }) => list::execute(course, console),
        Some(Command::List { topics: true }) => study::topics(course, console),
        Some(Command::Review(arguments)) => study::review(arguments, course, console),
        Some(Command::Exam(arguments)) => exam::execute(arguments, course, console),
        Some(Command::Run(arguments)) => run::execute(arguments, options.budget, console),
        Some(Command::Equiv(arguments)) => equiv::execute(arguments, options.budget, console),
        Some(Command::Convert(arguments)) => convert::execute(arguments, units, console),
        Some(Command::Combine(arguments)) => combine::execute(arguments, units, console),
        Some(Command::Explain(arguments)) => explain::execute(arguments, units, console),
        Some(Command::Transform(arguments)) => transform::execute(arguments, units, console),
        Some(Command::Solve(arguments)) => solve::solve(arguments, units, console),
        Some(Command::Verify(arguments)) => solve::verify(arguments, console),
        Some(Command::Reduce(arguments)) => reduce::execute(arguments, units, console),
        Some(Command::Export(arguments)) => export::execute(arguments, units, console),
        Some(Command::Info(arguments)) => info::execute(arguments, units, console),
        Some(Command::Grade(arguments)) => {
            grade::execute(arguments, course, options.budget.unwrap_or(Budget::GRADE), console)
        }
        Some(Command::Check(arguments)) => check::execute(arguments, course, console),
        Some(Command::New(arguments)) => new::execute(arguments, course, console),
        Some(Command::Settings(arguments)) => settings::execute(arguments, console),
        Some(Command::Handout(arguments)) => handout::execute(arguments, course, console),
        Some(Command::Lab(arguments)) => lab::execute(arguments, course, console),
        Some(Command::Progress(arguments)) => progress::execute(arguments, course, console),
    }
}
