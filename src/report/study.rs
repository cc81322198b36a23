//! Words the review and the mock exam.

use crate::locale::{Lang, tr};
use crate::study::exam::Paper;
use crate::study::{Help, Remedy};

/// Why an exercise is in the review.
pub fn reason(lang: Lang, help: Help) -> String {
    let reasons = [
        help.solution_seen.then(|| tr!(lang, "study-reason-solution")),
        (help.hints > 0).then(|| tr!(lang, "study-reason-hints", count = help.hints)),
        help.tries.map(|tries| tr!(lang, "study-reason-tries", count = tries)),
    ];
    reasons.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

pub fn remedy(lang: Lang, remedy: &Remedy) -> String {
    match remedy {
        Remedy::Drill(drill) => {
            tr!(lang, "study-remedy-drill", kind = drill.kind.title().say(lang), level = drill.level.number())
        }
        Remedy::Again(_) => tr!(lang, "study-remedy-again"),
    }
}

pub fn exam_title(lang: Lang, paper: &Paper) -> String {
    tr!(lang, "exam-title", seed = paper.seed.to_string())
}

pub fn exam_size(lang: Lang, paper: &Paper, all: f64) -> String {
    tr!(lang, "exam-size", tasks = paper.tasks.len(), points = points(lang, all), minutes = paper.minutes())
}

/// With one decimal at most, and never rounded up to full marks.
pub fn points(lang: Lang, points: f64) -> String {
    let text = ((points * 10.0 + 1e-6).floor() / 10.0).to_string();
    if lang == Lang::De { text.replace('.', ",") } else { text }
}

pub fn score(lang: Lang, [earned, all]: [f64; 2]) -> String {
    tr!(lang, "exam-score", earned = points(lang, earned), points = points(lang, all))
}
