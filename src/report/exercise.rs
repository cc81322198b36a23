//! The wording of what an exercise requires, and of what is wrong with its file.

use super::grade::remark;
use super::{feedback, headline, load_error, sanitize};
use crate::exercise::drill::Drill;
use crate::exercise::{
    Defect, Exercise, ExerciseError, Expected, Fault, Flaw, Operator, Place, Requirement, VERSION, Verdict, form_name,
};
use crate::locale::{Lang, tr};
use crate::notation::{Kind, acceptance_name};

/// What the exercise requires and allows, one sentence each.
pub fn requirements(lang: Lang, exercise: &Exercise) -> Vec<String> {
    if let Some(task) = exercise.worksheet() {
        return vec![task.sheet.directions().say(lang)];
    }
    if let Some((aim, limits)) = exercise.machine() {
        return super::trial::demands(lang, aim, limits);
    }
    let required = exercise.requirements().iter().map(|requirement| match *requirement {
        Requirement::Deterministic => tr!(lang, "exercise-require-deterministic"),
        Requirement::Total => tr!(lang, "exercise-require-total"),
        Requirement::Minimal => tr!(lang, "exercise-require-minimal"),
        Requirement::MaxStates(limit) => tr!(lang, "exercise-require-states", limit = limit),
        Requirement::AcceptBy(mode) => tr!(lang, "exercise-require-acceptance", mode = acceptance_name(mode)),
        Requirement::Form(shape) => tr!(lang, "exercise-require-form", form = form_name(shape)),
        Requirement::Unambiguous => tr!(lang, "exercise-require-unambiguous"),
    });
    let allowed = exercise.allowed().iter().map(|operator| match operator {
        Operator::Complement => tr!(lang, "exercise-allow-complement"),
        Operator::Intersection => tr!(lang, "exercise-allow-intersection"),
    });
    required.chain(allowed).collect()
}

/// One line: `file:line:column: what is wrong, and what to write`.
pub fn exercise_error(lang: Lang, error: &ExerciseError) -> String {
    let message = fault(lang, &error.fault);
    // These messages name their subject themselves.
    let is_named = matches!(*error.fault, Fault::Unreadable { .. } | Fault::UnknownId { .. });
    if is_named && error.place.position.is_none() {
        sanitize(&message).into_owned()
    } else {
        at(&error.place, &message)
    }
}

/// One line, like [`exercise_error`].
pub fn flaw(lang: Lang, flaw: &Flaw) -> String {
    let message = match &flaw.defect {
        Defect::Error(error) => return exercise_error(lang, error),
        Defect::SolutionFails(grade) => {
            let evidence = [vec![headline(lang, grade)], feedback(lang, grade)].concat().join(" ");
            tr!(lang, "exercise-solution-fails", evidence = evidence)
        }
        Defect::StarterDoesNotFail(Verdict::Undecided) => tr!(lang, "exercise-too-large", key = "starter"),
        Defect::StarterDoesNotFail(_) => tr!(lang, "exercise-starter-solves"),
        Defect::MistakeDoesNotFail(Verdict::Undecided) => tr!(lang, "exercise-too-large", key = "mistakes"),
        Defect::MistakeDoesNotFail(_) => tr!(lang, "exercise-mistake-solves"),
        Defect::MistakeShadowed(earlier) => {
            tr!(lang, "exercise-mistake-shadowed", line = earlier.position.map_or(0, |position| position.line) + 1)
        }
        Defect::TooFewStates { limit, needed } => {
            tr!(lang, "exercise-too-few-states", limit = *limit, needed = *needed)
        }
        Defect::ForeignTestWord { word, symbol } => {
            tr!(lang, "exercise-foreign-test", word = word.as_str(), symbol = symbol.as_str())
        }
        Defect::Untranslated("feedback") => tr!(lang, "exercise-untranslated-mistake"),
        Defect::Untranslated(key) => tr!(lang, "exercise-untranslated", key = *key),
        Defect::UntranslatedProse { key, english } => {
            tr!(
                lang,
                "choice-untranslated",
                key = *key,
                english = super::clip(&super::sanitize(english), 60).into_owned()
            )
        }
        Defect::Lesson(why) => why.say(lang),
        Defect::CourseLacks(key) => tr!(lang, "exercise-course-lacks", key = *key),
        Defect::HintCount { english, german } => tr!(lang, "exercise-hint-count", english = *english, german = *german),
    };
    at(&flaw.place, &message)
}

fn at(place: &Place, message: &str) -> String {
    let position = place.position.map(|position| format!(":{}:{}", position.line + 1, position.column + 1));
    sanitize(&format!("{}{}: {message}", place.path.display(), position.unwrap_or_default())).into_owned()
}

fn fault(lang: Lang, fault: &Fault) -> String {
    match fault {
        Fault::Unreadable { path, error } => load_error(lang, path, error),
        Fault::UnreadableFolder(reason) => tr!(lang, "exercise-unreadable-folder", reason = reason.as_str()),
        Fault::FoldersTooDeep { limit } => tr!(lang, "exercise-too-deep", limit = *limit),
        Fault::NoExercises => tr!(lang, "exercise-none"),
        Fault::IsFolder => tr!(lang, "exercise-is-folder"),
        Fault::UnknownId { id, near: None } if Drill::resembles(id) => tr!(lang, "drill-unknown-id", id = id.as_str()),
        Fault::UnknownId { id, near } => suggest(lang, tr!(lang, "exercise-unknown-id", id = id.as_str()), near),
        Fault::DuplicateId { id, first } => {
            tr!(lang, "exercise-duplicate-id", id = id.as_str(), first = first.display().to_string())
        }
        Fault::NoFileFor { id, near } => suggest(lang, tr!(lang, "exercise-no-file", id = id.as_str()), near),
        Fault::Toml { message, at_backslash: true } => tr!(lang, "exercise-toml-backslash", reason = message.as_str()),
        Fault::Toml { message, .. } => tr!(lang, "exercise-toml", reason = message.as_str()),
        Fault::NewerVersion(version) => {
            tr!(lang, "exercise-newer-version", version = version.to_string(), known = VERSION.to_string())
        }
        Fault::UnknownKey { key, near: None, known } => {
            tr!(lang, "exercise-unknown-key-among", key = key.as_str(), known = known.join(", "))
        }
        Fault::UnknownKey { key, near, .. } => {
            suggest(lang, tr!(lang, "exercise-unknown-key", key = key.as_str()), near)
        }
        Fault::MisplacedKey { key, table: None } => tr!(lang, "exercise-key-of-top", key = key.as_str()),
        Fault::MisplacedKey { key, table: Some(table) } => {
            tr!(lang, "exercise-key-of-table", key = key.as_str(), table = *table)
        }
        Fault::MissingKey(key) => tr!(lang, "exercise-missing-key", key = *key),
        Fault::BadValue { key, expected } => bad_value(lang, key, expected),
        Fault::Repeated { key, value } => tr!(lang, "exercise-repeated", key = *key, value = value.as_str()),
        Fault::TwoLanguages => tr!(lang, "exercise-two-languages"),
        Fault::NoOriginal(key) => tr!(lang, "exercise-no-original", key = *key),
        Fault::Inapplicable { key: "minimal", answer: Kind::Nfa } => tr!(lang, "exercise-minimal-nfa"),
        Fault::Inapplicable { key, answer } => tr!(lang, "exercise-inapplicable", key = *key, answer = answer.name()),
        Fault::NotForGoal { key, goal } => tr!(lang, "exercise-not-for-goal", key = *key, goal = *goal),
        Fault::Unsuitable { key, reason } => tr!(lang, "worksheet-unsuitable", key = *key, reason = reason.say(lang)),
        Fault::NoSingleFunction => tr!(lang, "exercise-no-single-function"),
        Fault::NoRecord => tr!(lang, "exercise-no-record"),
        Fault::NotAMachine(key) => tr!(lang, "exercise-not-a-machine", key = *key),
        Fault::NothingToTest(key) => tr!(lang, "exercise-nothing-to-test", key = *key),
        Fault::Notation { key, diagnostic, assumed } => {
            let message = tr!(lang, "exercise-notation", key = *key, message = remark(lang, diagnostic, None));
            let assumed = assumed.map(|kind| tr!(lang, "exercise-assumed-kind", kind = kind.name()));
            [Some(message), assumed].into_iter().flatten().collect::<Vec<_>>().join(" ")
        }
        Fault::ForeignSymbol { key, symbol } => {
            tr!(lang, "exercise-foreign-symbol", key = *key, symbol = symbol.as_str())
        }
        Fault::FunctionAndLanguage => tr!(lang, "transducer-reference-kind"),
        Fault::TooLarge(key) => tr!(lang, "exercise-too-large", key = *key),
    }
}

fn bad_value(lang: Lang, key: &str, expected: &Expected) -> String {
    match expected {
        Expected::Text => tr!(lang, "exercise-expected-text", key = key),
        Expected::Texts => tr!(lang, "exercise-expected-texts", key = key),
        Expected::Flag => tr!(lang, "exercise-expected-flag", key = key),
        Expected::Count => tr!(lang, "exercise-expected-count", key = key),
        Expected::Points => tr!(lang, "exercise-expected-points", key = key),
        Expected::Share => tr!(lang, "exercise-expected-share", key = key),
        Expected::Table => tr!(lang, "exercise-expected-table", key = key),
        Expected::Tables => tr!(lang, "exercise-expected-tables", key = key),
        Expected::Symbols => tr!(lang, "exercise-expected-symbols", key = key),
        Expected::Digits(count) => tr!(lang, "exercise-expected-digits", key = key, count = *count),
        Expected::Names(limit) => tr!(lang, "exercise-expected-names", key = key, limit = *limit),
        Expected::Rows => tr!(lang, "exercise-expected-rows", key = key),
        Expected::OneOf { choices, near } => {
            let choices: Vec<_> = choices.iter().map(|choice| format!("\"{choice}\"")).collect();
            suggest(lang, tr!(lang, "exercise-expected-choice", key = key, choices = choices.join(", ")), near)
        }
    }
}

fn suggest(lang: Lang, message: String, near: &Option<String>) -> String {
    match near {
        Some(near) => tr!(lang, "exercise-near", message = message, near = near.as_str()),
        None => message,
    }
}
