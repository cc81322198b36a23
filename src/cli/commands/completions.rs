//! `nerode completions`: a script that completes commands, options and the ids of exercises in a shell.

use std::path::Path;

use clap::{Arg, Command};
use clap_complete::Shell;

use crate::cli::console::Console;
use crate::cli::status::{Status, Stop};
use crate::cli::{exercises, help};

/// The commands whose first argument is an exercise's id or a file. Clap can offer only one of the two.
const TAKING_TASKS: [&str; 3] = ["learn", "watch", "grade"];
/// Marks that argument in the script for zsh.
const MARK: &str = "NERODE_TASK";

#[derive(clap::Args)]
pub struct Arguments {
    shell: Shell,
}

pub fn execute(arguments: &Arguments, folder: Option<&Path>, console: &mut Console) -> Result<Status, Stop> {
    let course = exercises::course(folder, console)?;
    // An id is a file's name, and the shell is going to read it as code.
    let is_plain = |id: &&str| id.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c));
    let ids: Vec<&str> = course.exercises().map(|exercise| exercise.id.as_str()).filter(is_plain).collect();
    let script = script(arguments.shell, help::described(console.lang), &ids.join(" "));
    match console.json {
        true => console.record(&serde_json::json!({ "shell": arguments.shell.to_string(), "script": script })),
        false => console.file(script.as_bytes()),
    }
    Ok(Status::Yes)
}

fn script(shell: Shell, mut root: Command, ids: &str) -> String {
    if shell == Shell::Zsh {
        root = root.mut_subcommands(mark_task);
    }
    let mut bytes = Vec::new();
    clap_complete::generate(shell, &mut root, "nerode", &mut bytes);
    let script = String::from_utf8_lossy(&bytes);
    match shell {
        Shell::Bash => format!(
            r#"{script}
_nerode_with_tasks() {{
    _nerode "$@"
    [[ $2 == -* || $3 == -* ]] && return
    case $3 in
        {commands})
            compopt -o filenames
            mapfile -t COMPREPLY < <(compgen -W "{ids}" -- "$2"; compgen -f -- "$2") ;;
        *) # Where only options are left to offer, bash falls back on files.
            local word words=()
            for word in "${{COMPREPLY[@]}}"; do [[ $word == [-\<[]* ]] || words+=("$word"); done
            COMPREPLY=("${{words[@]}}") ;;
    esac
}}
complete -F _nerode_with_tasks -o bashdefault -o default nerode
"#,
            commands = TAKING_TASKS.join("|")
        ),
        Shell::Zsh => {
            let tasks = format!("\n\n_nerode_tasks() {{\n    _alternative 'ids:id:({ids})' 'files:file:_files'\n}}\n");
            script.replace(&format!("({MARK})"), "_nerode_tasks").replacen('\n', &tasks, 1)
        }
        Shell::Fish => {
            let after =
                |commands: &str| format!("complete -c nerode -n 'contains -- (commandline -opc)[-1] {commands}'");
            let shells: Vec<_> = <Shell as clap::ValueEnum>::value_variants().iter().map(Shell::to_string).collect();
            let (tasks, shells) =
                (after(&TAKING_TASKS.join(" ")), format!("{} -f -a '{}'", after("completions"), shells.join(" ")));
            format!("{script}{tasks} -a '{ids}'\n{shells}\n")
        }
        _ => script.into_owned(),
    }
}

fn mark_task(command: Command) -> Command {
    let takes_task = TAKING_TASKS.contains(&command.get_name());
    let first = command.get_positionals().next().map(Arg::get_id).filter(|_| takes_task).cloned();
    command.mut_args(|argument| match first.as_ref() == Some(argument.get_id()) {
        true => argument.value_parser([MARK]),
        false => argument,
    })
}
