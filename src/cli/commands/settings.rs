//! `nerode settings`: where the settings are, what is wrong with them, and a file to start from.

use std::path::Path;

use serde::Serialize;

use crate::cli::console::Console;
use crate::cli::status::{Status, Stop};
use crate::locale::tr;
use crate::store::{Store, write_atomically};
use crate::{report, tui};

#[derive(clap::Args)]
pub struct Arguments {
    #[arg(long, conflicts_with = "create")]
    template: bool,
    #[arg(long)]
    create: bool,
}

#[derive(Serialize)]
struct Record {
    file: String,
    exists: bool,
    themes: Vec<String>,
    errors: Vec<String>,
}

pub fn execute(arguments: &Arguments, console: &mut Console) -> Result<Status, Stop> {
    let (store, lang) = (Store::open(), console.lang);
    if arguments.template {
        let text = tui::settings_template(lang);
        match console.json {
            true => console.record(&serde_json::json!({ "text": text })),
            false => console.text(&text),
        }
        return Ok(Status::Yes);
    }
    let path = store.settings_path().ok_or_else(|| Stop::Error(tr!(lang, "settings-no-home")))?;
    if arguments.create {
        create(&path, console)?;
    }
    let (themes, faults) = tui::review_settings(&store, &console.flags);
    let errors = faults.iter().map(|fault| report::settings_fault(lang, fault)).collect();
    let record = Record { file: path.display().to_string(), exists: path.exists(), themes, errors };
    if console.json {
        console.record(&record);
    } else {
        let folder = store.themes_folder().unwrap_or_default().display().to_string();
        console.text(&match record.exists {
            true => tr!(lang, "settings-file", path = record.file.as_str()),
            false => tr!(lang, "settings-no-file", path = record.file.as_str()),
        });
        console.text(&tr!(lang, "settings-themes", themes = record.themes.join(", "), folder = folder));
        record.errors.iter().for_each(|error| console.error(error));
    }
    Ok(if faults.is_empty() { Status::Yes } else { Status::Failed })
}

fn create(path: &Path, console: &Console) -> Result<(), Stop> {
    let (lang, shown) = (console.lang, path.display().to_string());
    if path.symlink_metadata().is_ok() {
        return Err(Stop::Error(tr!(lang, "settings-exists", path = shown)));
    }
    write_atomically(path, tui::settings_template(lang).as_bytes())
        .map_err(|error| Stop::Error(tr!(lang, "settings-not-created", path = shown, cause = error.to_string())))
}
