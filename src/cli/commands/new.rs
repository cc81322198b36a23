//! `nerode new`: the first files of an exercise or a course, or an autograder for Gradescope.

use std::env::{self, consts};
use std::fs;
use std::path::{Path, PathBuf};

use crate::cli::console::Console;
use crate::cli::new_files::NewFiles;
use crate::cli::status::{Status, Stop};
use crate::cli::{exercises, input};
use crate::exercise::drill::{self, Level};
use crate::exercise::worksheet::kinds;
use crate::exercise::{CHAPTER_FILE, Manuscript, Origin};
use crate::locale::{Lang, Phrase, tr};
use crate::words::Dice;

macro_rules! template {
    ($lang:expr, $name:literal) => {
        match $lang {
            Lang::En => include_str!(concat!("../../../templates/en/", $name)),
            Lang::De => include_str!(concat!("../../../templates/de/", $name)),
        }
    };
}

const SETUP: &str = include_str!("../../../templates/gradescope/setup.sh");
const RUN_AUTOGRADER: &str = include_str!("../../../templates/gradescope/run_autograder");

#[derive(clap::Args)]
pub struct Arguments {
    what: What,
    path: PathBuf,
    folder: Option<PathBuf>,
    #[arg(long)]
    kind: Option<String>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum What {
    Exercise,
    Course,
    Gradescope,
}

pub fn execute(arguments: &Arguments, course: Option<&Path>, console: &mut Console) -> Result<Status, Stop> {
    let (lang, path) = (console.lang, &arguments.path);
    let mut files = NewFiles::default();
    let next = match (arguments.what, &arguments.folder) {
        (What::Course | What::Gradescope, _) if arguments.kind.is_some() => return Err(no_such_worksheet(lang)),
        (What::Exercise, None) => {
            let path = with_toml(path);
            match &arguments.kind {
                Some(kind) => files.add(path.clone(), worksheet(kind, lang).ok_or_else(|| no_such_worksheet(lang))?),
                None => files.add(path.clone(), template!(lang, "exercise.toml")),
            }
            tr!(lang, "teaching-new-next", path = input::name(&path))
        }
        (What::Course, None) => {
            let sheet = path.join("sheet1");
            files.add(sheet.join(CHAPTER_FILE), template!(lang, "chapter.toml"));
            files.add(sheet.join("even-length.toml"), template!(lang, "exercise.toml"));
            files.add(sheet.join("anbn.toml"), template!(lang, "grammar.toml"));
            tr!(lang, "teaching-new-next", path = input::name(path))
        }
        (What::Gradescope, Some(folder)) => {
            files = autograder(path, course, folder, console)?;
            tr!(lang, "teaching-new-upload", path = input::name(folder))
        }
        _ => return Err(Stop::Error(tr!(lang, "teaching-new-usage"))),
    };
    files.create(console)?;
    if !console.json {
        console.text(&format!("\n{next}"));
    }
    Ok(Status::Yes)
}

/// The kind's generator gives the example.
fn worksheet(name: &str, lang: Lang) -> Option<String> {
    let (kind, drill) = (kinds::named(name)?, drill::Kind::named(name)?);
    let given = toml::Table::from_iter([("given".to_owned(), kind.generate?(&mut Dice::new(1), Level::First).into())]);
    let quoted = |text: Phrase| toml::Value::from(text.say(lang)).to_string();
    let mut given = given.to_string();
    // A translation that the example begins has to be whole.
    if given.contains(".de]") {
        let german = [("title", drill.title()), ("task", drill.task())];
        let german = german.map(|(key, text)| (key.to_owned(), toml::Value::from(text.say(Lang::De))));
        given = format!("{given}\n[de]\n{}", toml::Table::from_iter(german));
    }
    let parts = [
        ("@TITLE@", quoted(drill.title())),
        ("@TASK@", quoted(drill.task())),
        ("@KIND@", name.to_owned()),
        ("@KEYS@", kind.keys.join(", ")),
        ("@GIVEN@", given),
    ];
    Some(parts.iter().fold(template!(lang, "worksheet.toml").to_owned(), |text, (gap, part)| text.replace(gap, part)))
}

fn no_such_worksheet(lang: Lang) -> Stop {
    let kinds: Vec<_> = drill::Kind::all().filter(|kind| kind.is_worksheet()).map(drill::Kind::name).collect();
    Stop::Error(tr!(lang, "drill-new-kind", kinds = kinds.join(", ")))
}

/// Appends rather than replaces, because the name `sheet1.2` has no extension to lose.
fn with_toml(path: &Path) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml")) {
        name.push(".toml");
    }
    name.into()
}

/// The exercises stay whole, model answers included, because those serve in proofs.
fn autograder(task: &Path, course: Option<&Path>, folder: &Path, console: &mut Console) -> Result<NewFiles, Stop> {
    let lang = console.lang;
    let sheet = exercises::sheet(task, course, console)?;
    let (mut files, mut names) = (NewFiles::default(), Vec::new());
    for (number, exercise) in (1..).zip(&sheet) {
        let Some(manuscript) = Manuscript::of(exercise) else {
            names.push(exercise.id.clone());
            continue;
        };
        // A folder for each keeps their order, and their `language_file`s apart.
        let inner = format!("exercises/{number}");
        let manuscript = manuscript.map_err(|error| exercises::refuse(&[error], console))?;
        names.push(format!("source/{inner}/{}", manuscript.path().file_name().unwrap_or_default().display()));
        let copy = manuscript.into_files(&folder.join(inner)).map_err(|error| exercises::refuse(&[error], console))?;
        copy.into_iter().for_each(|(path, bytes)| files.add(path, bytes));
    }
    // A list cannot name a file with a comma, and the folder cannot hold a built-in exercise.
    let has_builtin = sheet.iter().any(|exercise| !matches!(exercise.origin, Origin::File(_)));
    let task = if has_builtin { names.join(",") } else { "source/exercises".to_owned() };
    let failure = serde_json::json!({
        "score": 0,
        "output": tr!(lang, "teaching-gradescope-failure"),
        "output_format": "text",
    });
    let script = RUN_AUTOGRADER.replace("@LANG@", lang.code()).replace("@FAILURE@", &failure.to_string());
    files.add_program(folder.join("run_autograder"), script.replace("@TASK@", &shell_word(&task)));
    files.add_program(folder.join("setup.sh"), SETUP);
    let binary = env::current_exe().and_then(fs::read);
    let binary = binary.map_err(|cause| Stop::Error(tr!(lang, "teaching-no-binary", cause = cause.to_string())))?;
    files.add_program(folder.join("nerode"), binary);
    if (consts::OS, consts::ARCH) != ("linux", "x86_64") {
        console.warning(&tr!(lang, "teaching-foreign-binary", path = input::name(&folder.join("nerode"))));
    }
    Ok(files)
}

fn shell_word(text: &str) -> String {
    format!("'{}'", text.replace('\'', r"'\''"))
}
