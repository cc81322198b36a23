//! The form in which `nerode grade` hands over its results, and where they go.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::console::Console;
use super::input;
use super::new_files::{destination, unwritable};
use super::status::Stop;
use crate::batch::Results;
use crate::exercise::{Exercise, Manuscript};
use crate::locale::{Lang, tr};
use crate::notation::source::LoadError;
use crate::report::results::{self, Headers, Worksheet};
use crate::store;

const MAX_WORKSHEET_BYTES: u64 = 64 << 20;

#[derive(clap::Args)]
#[group(skip)]
pub struct Arguments {
    #[arg(long)]
    format: Option<Format>,
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[arg(long, value_name = "FILE")]
    worksheet: Option<PathBuf>,
    #[arg(long, value_name = "HEADERS", value_delimiter = ',', requires = "worksheet")]
    columns: Vec<String>,
    #[arg(long, value_name = "FOLDER")]
    feedback: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Table,
    Json,
    Csv,
    Junit,
    Gradescope,
    Moodle,
}

/// Arguments that are checked, so that a slip in them shows before a class is graded.
pub struct Delivery<'a> {
    arguments: &'a Arguments,
    format: Format,
    worksheet: Option<Worksheet>,
    /// Where each input really is, and what messages call it.
    inputs: Vec<(PathBuf, String)>,
}

impl Arguments {
    pub fn prepare(&self, paths: &[PathBuf], sheet: &[Arc<Exercise>], console: &Console) -> Result<Delivery<'_>, Stop> {
        let (lang, format) = (console.lang, self.format(console.json));
        if console.json && format != Format::Json && self.output.is_none() {
            return Err(Stop::Error(tr!(lang, "teaching-json-clash")));
        }
        let worksheet = match (format, &self.worksheet) {
            (Format::Moodle, Some(path)) => Some(self.read_worksheet(path, lang)?),
            (Format::Moodle, None) => return Err(Stop::Error(tr!(lang, "teaching-worksheet-needed"))),
            (_, Some(_)) => return Err(Stop::Error(tr!(lang, "teaching-worksheet-unused"))),
            (_, None) => None,
        };
        let manuscripts = sheet.iter().filter_map(|exercise| Manuscript::of(exercise)?.ok());
        let own = manuscripts.flat_map(|file| [Some(file.path().to_owned()), file.reference_path()]).flatten();
        let inputs = paths.iter().chain(&self.worksheet).cloned().chain(own);
        let inputs = inputs.map(|path| (destination(&path), input::name(&path))).collect();
        let delivery = Delivery { arguments: self, format, worksheet, inputs };
        self.output.iter().chain(&self.feedback).try_for_each(|path| delivery.spare_inputs(path, lang))?;
        Ok(delivery)
    }

    fn format(&self, json: bool) -> Format {
        let extension = self.output.as_deref().and_then(Path::extension).and_then(|extension| extension.to_str());
        self.format.unwrap_or(match extension.map(str::to_lowercase).as_deref() {
            _ if self.worksheet.is_some() => Format::Moodle,
            Some("csv") => Format::Csv,
            Some("xml") => Format::Junit,
            Some("json" | "jsonl") => Format::Json,
            _ if json => Format::Json,
            _ => Format::Table,
        })
    }

    fn read_worksheet(&self, path: &Path, lang: Lang) -> Result<Worksheet, Stop> {
        let headers = match self.columns.as_slice() {
            [] => None,
            [id, grade, maximum] => Some(Headers { id, grade, maximum, feedback: None }),
            [id, grade, maximum, feedback] => Some(Headers { id, grade, maximum, feedback: Some(feedback.as_str()) }),
            _ => return Err(Stop::Error(tr!(lang, "teaching-worksheet-columns"))),
        };
        let mut bytes = Vec::new();
        let read = File::open(path).and_then(|file| file.take(MAX_WORKSHEET_BYTES + 1).read_to_end(&mut bytes));
        if read.map_err(|cause| input::unreadable(path, &cause.into(), lang))? as u64 > MAX_WORKSHEET_BYTES {
            return Err(input::unreadable(path, &LoadError::TooLarge { limit: MAX_WORKSHEET_BYTES }, lang));
        }
        Worksheet::read(bytes, headers, &input::name(path), lang).map_err(Stop::Error)
    }
}

impl Delivery<'_> {
    /// `print` shows the table, or JSON lines if the console asks for those.
    pub fn deliver(
        &self,
        results: &Results,
        print: impl Fn(&Results, &mut Console),
        console: &mut Console,
    ) -> Result<(), Stop> {
        let (lang, output) = (console.lang, self.arguments.output.as_deref());
        let mut warnings = Vec::new();
        let bytes = match (self.format, &self.worksheet) {
            (_, Some(worksheet)) => {
                let bytes;
                (bytes, warnings) = results::moodle(results, worksheet, lang);
                Some(bytes)
            }
            (Format::Csv, _) => Some(
                results::spreadsheet(results, lang)
                    .map_err(|cause| Stop::Error(tr!(lang, "cli-write-failed", cause = cause.to_string())))?,
            ),
            (Format::Junit, _) => Some(results::junit(results, lang).into()),
            (Format::Gradescope, _) => Some(results::gradescope(results, lang).into()),
            _ => None,
        };
        match (output, bytes) {
            (Some(path), Some(bytes)) => {
                self.write(path, &bytes, lang)?;
                print(results, console);
            }
            (Some(path), None) => {
                let text = console.capture(self.format == Format::Json, |console| print(results, console));
                self.write(path, &text, lang)?;
            }
            (None, Some(bytes)) => console.file(&bytes),
            (None, None) => {
                console.json = self.format == Format::Json;
                print(results, console);
            }
        }
        warnings.iter().for_each(|warning| console.warning(warning));
        let Some(folder) = &self.arguments.feedback else { return Ok(()) };
        let files = results::feedback_files(results, lang);
        files.iter().try_for_each(|(name, text)| self.write(&folder.join(name), text.as_bytes(), lang))
    }

    fn write(&self, path: &Path, bytes: &[u8], lang: Lang) -> Result<(), Stop> {
        self.spare_inputs(path, lang)?;
        store::write_atomically(path, bytes).map_err(|cause| unwritable(path, &cause, lang))
    }

    /// A new file in a folder of submissions counts too: the next run would grade it.
    fn spare_inputs(&self, path: &Path, lang: Lang) -> Result<(), Stop> {
        let target = destination(path);
        match self.inputs.iter().find(|(input, _)| target.starts_with(input)) {
            Some((_, name)) => {
                Err(Stop::Error(tr!(lang, "teaching-over-input", path = input::name(path), input = name.as_str())))
            }
            None => Ok(()),
        }
    }
}
