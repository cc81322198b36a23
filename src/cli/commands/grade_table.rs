//! The results of `nerode grade` for a person: a table, the counts and the commonest mistakes.

use super::grade::status_of;
use crate::batch::{Entry, Results, Student};
use crate::cli::console::{BOLD, Console, PLAIN, paint, style_of};
use crate::cli::table::{self, Cell};
use crate::exercise::{Exercise, Verdict};
use crate::locale::{Lang, tr};
use crate::report::{self, GradeRecord};

const MISTAKES_SHOWN: usize = 3;

/// A row of the table, and the sentences below it.
type Row<const N: usize> = ([Cell; N], Vec<String>);

pub fn print(results: &Results, console: &mut Console) {
    let lang = console.lang;
    let [verdict, score] = [tr!(lang, "cli-grade-verdict"), tr!(lang, "cli-grade-score")];
    let is_sheet = results.exercises.len() > 1;
    let rows = results.students.iter().flat_map(|student| rows(results, student, lang));
    if is_sheet {
        let header = [tr!(lang, "batch-student"), tr!(lang, "batch-exercise"), tr!(lang, "batch-file"), verdict, score];
        print_rows(header, rows, console);
    } else if results.students.iter().any(|student| student.id.is_some()) {
        let rows = rows.map(|([student, _, file, verdict, score], below)| ([student, file, verdict, score], below));
        print_rows([tr!(lang, "batch-student"), tr!(lang, "batch-file"), verdict, score], rows, console);
    } else {
        let rows = rows.map(|([path, _, _, verdict, score], below)| ([path, verdict, score], below));
        print_rows([tr!(lang, "cli-grade-submission"), verdict, score], rows, console);
    }
    print_counts(results, console);
    print_mistakes(results, console);
}

fn print_rows<const N: usize>(header: [String; N], rows: impl Iterator<Item = Row<N>>, console: &mut Console) {
    let header = (header.map(|title| (BOLD, title)), Vec::new());
    let (cells, below): (Vec<_>, Vec<_>) = std::iter::once(header).chain(rows).unzip();
    for (line, sentences) in table::align(console, &cells).into_iter().zip(below) {
        console.painted(line);
        sentences.iter().for_each(|sentence| console.detail(sentence));
    }
}

/// One for each exercise, and on a sheet one for the total.
fn rows(results: &Results, student: &Student, lang: Lang) -> Vec<Row<5>> {
    let name = student.id.as_ref().map_or_else(|| student.name.clone(), |id| format!("{} ({id})", student.name));
    let is_alone = results.students.len() == 1 && results.exercises.len() == 1;
    let row = |exercise: &Exercise, entry: &Entry| {
        let Entry { grade, submission, .. } = entry;
        let file = submission.as_ref().and_then(|path| path.rsplit(std::path::is_separator).next()).unwrap_or("");
        let verdict = match submission {
            Some(_) => report::verdict(lang, grade.verdict),
            None => tr!(lang, "batch-verdict-missing"),
        };
        // In a batch, the right and the missing answers need no more than their row.
        let below = match is_alone || grade.verdict != Verdict::Correct && submission.is_some() {
            true => GradeRecord::of_entry(student, exercise, entry, lang).feedback,
            false => report::upload_notes(lang, student, entry),
        };
        let [name, id, file] = [name.as_str(), &exercise.id, file].map(|text| (PLAIN, text.to_owned()));
        let score = (PLAIN, fraction(grade.score, exercise.points));
        ([name, id, file, (style_of(status_of(grade.verdict)), verdict), score], below)
    };
    let mut rows: Vec<_> =
        results.exercises.iter().zip(&student.entries).map(|(task, entry)| row(task, entry)).collect();
    if rows.len() > 1 {
        let score = student.entries.iter().map(|entry| entry.grade.score).sum();
        let total = fraction(score, results.exercises.iter().map(|exercise| exercise.points).sum());
        let cells = [name, tr!(lang, "batch-total"), String::new(), String::new(), total];
        rows.push((cells.map(|text| (BOLD, text)), Vec::new()));
    }
    rows
}

/// Rounded just enough to hide the error of a sum.
pub(super) fn fraction(score: Option<f64>, points: f64) -> String {
    let show = |value: f64| ((value * 1e9).round() / 1e9).to_string();
    format!("{}/{}", score.map_or_else(|| "?".to_owned(), show), show(points))
}

fn print_counts(results: &Results, console: &mut Console) {
    let lang = console.lang;
    let (present, missing): (Vec<&Entry>, Vec<&Entry>) =
        results.rows().map(|(_, _, entry)| entry).partition(|entry| entry.submission.is_some());
    let order = [Verdict::Correct, Verdict::Passed, Verdict::Wrong, Verdict::Invalid, Verdict::Undecided];
    let counts = order.map(|verdict| (verdict, present.iter().filter(|entry| entry.grade.verdict == verdict).count()));
    let parts: Vec<String> = counts
        .into_iter()
        .filter(|&(_, count)| count > 0)
        .map(|(verdict, count)| format!("{count} {}", report::verdict(lang, verdict).to_lowercase()))
        .collect();
    console.painted("");
    if !present.is_empty() {
        console.text(&tr!(lang, "cli-grade-summary", count = present.len(), verdicts = parts.join(", ")));
    }
    if !missing.is_empty() {
        console.text(&tr!(lang, "batch-count-missing", count = missing.len()));
    }
    let unmatched = results.students.iter().map(|student| student.unmatched.len());
    let ungraded: usize = unmatched.chain(present.iter().map(|entry| entry.superseded.len())).sum();
    if ungraded > 0 {
        console.text(&tr!(lang, "batch-count-ungraded", count = ungraded));
    }
}

/// For each exercise that is the same for all and has several wrong answers.
fn print_mistakes(results: &Results, console: &mut Console) {
    if results.students.len() == 1 {
        return;
    }
    let groups = results.summary();
    for (place, exercise) in results.exercises.iter().enumerate() {
        let own = groups.iter().filter(|group| group.exercise == place);
        let has_variants = results.students.iter().any(|student| student.entries[place].variant.is_some());
        if !has_variants && own.clone().map(|group| group.students.len()).sum::<usize>() > 1 {
            console.painted("");
            console.painted(paint(BOLD, &tr!(console.lang, "batch-mistakes", exercise = exercise.id.as_str())));
            for group in own.take(MISTAKES_SHOWN) {
                console.detail(&report::shared_mistake(console.lang, results, group));
            }
        }
    }
}
