//! The steps as JSON. Each has its whole state before and after.

use serde::Serialize;

use crate::explain::{Body, Exhibit, Explanation, Step};
use crate::locale::{Lang, Phrase};
use crate::notation;
use crate::words::Id;

#[derive(Serialize)]
pub struct Record {
    title: String,
    steps: Vec<StepRecord>,
    #[serde(flatten)]
    result: Option<ResultRecord>,
}

/// The fields that the plain conversion has.
#[derive(Serialize)]
struct ResultRecord {
    kind: &'static str,
    text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    code: Option<String>,
}

#[derive(Serialize)]
struct StepRecord {
    stage: Option<String>,
    sentence: String,
    before: Vec<ExhibitRecord>,
    after: Vec<ExhibitRecord>,
}

#[derive(Serialize)]
struct ExhibitRecord {
    caption: Option<String>,
    #[serde(flatten)]
    body: BodyRecord,
}

#[derive(Serialize)]
#[serde(tag = "type", rename_all = "lowercase")]
enum BodyRecord {
    Object { kind: &'static str, text: String, marked: Vec<String> },
    Instance { problem: &'static str, text: String, marked: Vec<String> },
    Table { head: Vec<String>, rows: Vec<Vec<String>>, marked: Vec<(usize, usize)> },
    Lines { lines: Vec<String>, marked: Vec<usize> },
    Prose { text: String },
}

impl Record {
    pub fn new(lang: Lang, explanation: &Explanation) -> Self {
        let exhibits = |all: &[Exhibit]| all.iter().map(|exhibit| ExhibitRecord::new(lang, exhibit)).collect();
        let step = |step: &Step| StepRecord {
            stage: step.stage.as_ref().map(|stage| stage.say(lang)),
            sentence: step.sentence.say(lang),
            before: exhibits(&step.before),
            after: exhibits(&step.after),
        };
        let result = explanation.result.as_ref();
        Self {
            title: explanation.title.say(lang),
            steps: explanation.steps.iter().map(step).collect(),
            result: result.map(|it| ResultRecord { kind: it.kind.name(), text: it.text(), code: it.code.clone() }),
        }
    }
}

impl ExhibitRecord {
    fn new(lang: Lang, exhibit: &Exhibit) -> Self {
        let said = |cells: &Vec<Phrase>| cells.iter().map(|cell| cell.say(lang)).collect();
        let body = match &exhibit.body {
            Body::Object { model, kind, marked_rules, .. } => {
                let rules = notation::show_rules(model);
                let marked = marked_rules.iter().filter_map(|rule| rules.get(rule.index()).cloned()).collect();
                BodyRecord::Object { kind: kind.name(), text: notation::print(model, *kind), marked }
            }
            Body::Instance { instance, marks } => {
                let vertices = marks.vertices.iter().filter_map(|&vertex| instance.names().get(vertex).cloned());
                let marked = vertices.chain(notation::show_parts(instance, &marks.parts)).collect();
                BodyRecord::Instance {
                    problem: instance.problem().name(),
                    text: notation::print_instance(instance),
                    marked,
                }
            }
            Body::Table { head, rows, marked } => {
                BodyRecord::Table { head: said(head), rows: rows.iter().map(said).collect(), marked: marked.clone() }
            }
            Body::Lines { lines, marked } => BodyRecord::Lines { lines: lines.clone(), marked: marked.clone() },
            Body::Prose(text) => BodyRecord::Prose { text: text.say(lang) },
        };
        Self { caption: exhibit.caption.as_ref().map(|caption| caption.say(lang)), body }
    }
}
