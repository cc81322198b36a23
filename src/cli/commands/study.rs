//! `nerode list --topics` and `nerode review`: how far the learner is, and what is worth another look.

use std::path::Path;

use serde_json::json;

use super::tutor;
use crate::cli::console::{BOLD, Console, PLAIN};
use crate::cli::status::{Status, Stop};
use crate::cli::{exercises, table};
use crate::exercise::Course;
use crate::locale::{self, tr};
use crate::report::{self, study as words};
use crate::store::{Key, Store, Survey};
use crate::study::{self, Remedy, Standing, Topic};
use crate::tui::Start;

#[derive(clap::Args)]
pub struct Review {
    #[arg(long)]
    print: bool,
}

pub(super) fn survey(course: &Course, console: &mut Console) -> Result<Survey, Stop> {
    let lang = console.lang;
    let survey = Store::open().survey(&Key::of_course(course));
    let survey = survey.map_err(|cause| Stop::Error(tr!(lang, "study-unreadable", cause = cause.to_string())))?;
    let problems = survey.records.iter().filter_map(|record| record.problem.as_ref());
    problems.for_each(|problem| console.warning(&report::store_problem(lang, problem)));
    Ok(survey)
}

pub fn topics(folder: Option<&Path>, console: &mut Console) -> Result<Status, Stop> {
    let (course, lang) = (exercises::course(folder, console)?, console.lang);
    let survey = survey(&course, console)?;
    let topics = study::topics(&course, &survey);
    if console.json {
        for (number, topic) in (1..).zip(&topics) {
            let (id, title, count) = (&topic.chapter.id, topic.chapter.title.get(lang), topic.chapter.exercises.len());
            let mut record = json!({ "number": number, "id": id, "title": title, "exercises": count });
            for standing in Standing::ALL {
                record[standing.name()] = topic.with(standing).map(|exercise| exercise.id.as_str()).collect();
            }
            console.record(&record);
        }
        return Ok(Status::Yes);
    }
    let row = |style, number: String, title: String, [solved, helped, begun, new]: [String; 4]| {
        [number, title, solved, helped, begun, new].map(|text| (style, text))
    };
    let counts = |topics: &[Topic]| {
        let sums = Standing::ALL.map(|standing| topics.iter().map(|topic| topic.count(standing)).sum::<usize>());
        sums.map(|sum| if sum == 0 { "-".into() } else { sum.to_string() })
    };
    let heads = Standing::ALL.map(|standing| locale::text(lang, &format!("study-column-{}", standing.name())));
    let mut rows = vec![row(BOLD, String::new(), tr!(lang, "study-column-chapter"), heads)];
    rows.extend((1..).zip(&topics).map(|(number, topic)| {
        row(PLAIN, format!("{number:>2}"), topic.chapter.title.get(lang).clone(), counts(std::slice::from_ref(topic)))
    }));
    rows.push(row(BOLD, String::new(), tr!(lang, "study-total"), counts(&topics)));
    table::align(console, &rows).into_iter().for_each(|line| console.painted(line));
    console.text(&format!("\n{}", tr!(lang, "study-next", count = study::review(&course, &survey).len())));
    Ok(Status::Yes)
}

pub fn review(arguments: &Review, folder: Option<&Path>, console: &mut Console) -> Result<Status, Stop> {
    let (course, lang) = (exercises::course(folder, console)?, console.lang);
    if !arguments.print && !console.json && tutor::has_terminal() {
        return tutor::run(Start::Review(course), console).map(|()| Status::Yes);
    }
    let items = study::review(&course, &survey(&course, console)?);
    if items.is_empty() && !console.json {
        console.text(&tr!(lang, "study-review-empty"));
    }
    for item in items {
        let (id, title, reason) = (&item.exercise.id, item.exercise.title.get(lang), words::reason(lang, item.help));
        let drill = if let Remedy::Drill(drill) = item.remedy { Some(drill.id()) } else { None };
        if console.json {
            console.record(&json!({ "id": id, "title": title, "reason": reason, "drill": drill }));
        } else {
            console.text(&format!("{title}: {reason}"));
            console.detail(&drill.map_or_else(|| tr!(lang, "study-again-in-tutor"), |id| format!("nerode learn {id}")));
        }
    }
    Ok(Status::Yes)
}
