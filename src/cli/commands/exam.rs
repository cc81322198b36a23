//! `nerode exam`: a mock exam in the tutor, or on paper.

use std::path::Path;

use serde_json::json;

use super::{study, tutor};
use crate::cli::console::Console;
use crate::cli::exercises;
use crate::cli::status::{Status, Stop};
use crate::exercise::{Chapter, Course};
use crate::locale::{Lang, tr};
use crate::report::{self, study as words};
use crate::study::exam::{Paper, fresh_seed};
use crate::tui::Start;

#[derive(clap::Args)]
pub struct Arguments {
    #[arg(long, value_name = "NUMBER")]
    seed: Option<u64>,
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    chapters: Vec<String>,
    #[arg(long)]
    print: bool,
    #[arg(long)]
    solutions: bool,
}

pub fn execute(arguments: &Arguments, folder: Option<&Path>, console: &mut Console) -> Result<Status, Stop> {
    let (course, lang) = (exercises::course(folder, console)?, console.lang);
    if arguments.solutions && arguments.seed.is_none() {
        return Err(Stop::Error(tr!(lang, "exam-needs-seed")));
    }
    let drawn = Paper::draw(arguments.seed.unwrap_or_else(fresh_seed), chapters(&arguments.chapters, &course, lang)?);
    let paper = drawn.ok_or_else(|| Stop::Error(tr!(lang, "exam-no-tasks")))?;
    if arguments.print || arguments.solutions || console.json || !tutor::has_terminal() {
        return print(&paper, arguments.solutions, console);
    }
    let is_plain = arguments.seed.is_none() && arguments.chapters.is_empty();
    let unfinished = is_plain.then(|| Paper::unfinished(&study::survey(&course, console).ok()?)).flatten();
    tutor::run(Start::Exam(course, unfinished.unwrap_or(paper)), console).map(|()| Status::Yes)
}

/// Each of `names` is a chapter's id, its number, or a range of numbers. None means all.
fn chapters<'a>(names: &[String], course: &'a Course, lang: Lang) -> Result<Vec<&'a Chapter>, Stop> {
    let count = course.chapters.len();
    let range = |name: &String| {
        let name = name.trim();
        let number = |text: &str| text.parse().ok().filter(|number| (1..=count).contains(number));
        let (first, last) = name.split_once('-').unwrap_or((name, name));
        let named = course.chapters.iter().position(|chapter| chapter.id == name).map(|index| (index + 1, index + 1));
        let ends = named.or(number(first).zip(number(last))).filter(|(first, last)| first <= last);
        ends.map(|(first, last)| first..=last)
            .ok_or_else(|| Stop::Error(tr!(lang, "exam-unknown-chapter", name = name.to_owned(), count = count)))
    };
    let ranges = names.iter().map(range).collect::<Result<Vec<_>, _>>()?;
    let is_wanted = |number: &usize| ranges.is_empty() || ranges.iter().any(|range| range.contains(number));
    Ok((1..).zip(&course.chapters).filter(|(number, _)| is_wanted(number)).map(|(_, chapter)| chapter).collect())
}

fn print(paper: &Paper, with_solutions: bool, console: &mut Console) -> Result<Status, Stop> {
    let lang = console.lang;
    let tasks = paper.exercises().ok_or_else(|| Stop::Error(tr!(lang, "exam-no-tasks")))?;
    if !console.json {
        let size = words::exam_size(lang, paper, tasks.iter().map(|task| task.points).sum());
        console.text(&format!("{}\n{size}", words::exam_title(lang, paper)));
    }
    for (number, task) in (1..).zip(&tasks) {
        let body = task.solution(lang).filter(|_| with_solutions).unwrap_or_else(|| task.starter(lang));
        let form = report::form(lang, task, "", &body);
        if console.json {
            let (id, title, seed) = (&task.id, task.title.get(lang), paper.seed.to_string());
            console.record(&json!({
                "seed": seed, "number": number, "id": id, "title": title, "points": task.points, "form": form
            }));
        } else {
            let place = tr!(lang, "exam-task", number = number, count = tasks.len());
            console.text(&format!(
                "\n\n== {place} ({}) ==\n",
                tr!(lang, "exam-points", points = words::points(lang, task.points))
            ));
            console.notation(&form);
        }
    }
    Ok(Status::Yes)
}
