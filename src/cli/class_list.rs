//! The list of students behind `--variants`, and the sheet that goes with it.

use std::path::Path;
use std::sync::Arc;

use super::console::Console;
use super::status::Stop;
use super::{exercises, input};
use crate::batch::{ClassList, LONGEST_NAME, ListFault, MOST_PARTICIPANTS};
use crate::exercise::Exercise;
use crate::locale::tr;
use crate::report::results::Worksheet;

/// Moodle's grading worksheet, or else one student a line.
pub fn read(path: &Path, console: &mut Console) -> Result<ClassList, Stop> {
    let (lang, text, path) = (console.lang, input::text(path, console)?, input::name(path));
    let list = match Worksheet::read(text.clone().into_bytes(), None, &path, lang) {
        Ok(worksheet) => ClassList::from_moodle(worksheet.participants()),
        Err(message) if Worksheet::is_evident(&text) => return Err(Stop::Error(message)),
        Err(_) => ClassList::from_lines(&text),
    };
    list.map_err(|fault| {
        Stop::Error(match fault {
            ListFault::Nobody => tr!(lang, "drill-variants-nobody", path = path),
            ListFault::TooMany => tr!(lang, "drill-variants-too-many", path = path, limit = MOST_PARTICIPANTS),
            ListFault::Twice(name) => tr!(lang, "drill-variants-twice", path = path, name = name),
            ListFault::NoName(line) => {
                tr!(lang, "drill-variants-no-name", path = path, line = line + 1, limit = LONGEST_NAME)
            }
        })
    })
}

/// The sheet that `task` names. Its titles reach the students, so they do not tell the teacher's seeds.
pub fn sheet(task: &Path, folder: Option<&Path>, console: &mut Console) -> Result<Vec<Arc<Exercise>>, Stop> {
    let sheet = exercises::sheet(task, folder, console)?;
    if sheet.iter().all(|exercise| exercise.drill().is_none()) {
        return Err(Stop::Error(tr!(console.lang, "drill-variants-no-drill")));
    }
    let unnumbered = |exercise: Arc<Exercise>| exercise.drill().map_or(Ok(exercise), |drill| drill.unnumbered());
    sheet.into_iter().map(unnumbered).collect::<Result<_, _>>().map_err(|error| exercises::refuse(&[error], console))
}
