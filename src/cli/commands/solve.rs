//! `nerode solve` looks for a certificate, and `nerode verify` checks one.

use std::path::PathBuf;

use serde::Serialize;

use crate::cli::console::{Console, paint, style_of};
use crate::cli::input;
use crate::cli::instance::{self, Question};
use crate::cli::status::{Status, Stop};
use crate::complexity::{self, Certificate, Instance, Objection};
use crate::diagram::Marks;
use crate::locale::tr;
use crate::notation::{show_certificate, show_parts};
use crate::report;
use crate::words::Budget;

#[derive(clap::Args)]
pub struct Solve {
    file: PathBuf,
    #[command(flatten)]
    question: Question,
}

#[derive(clap::Args)]
pub struct Verify {
    file: PathBuf,
    #[arg(required = true, allow_negative_numbers = true)]
    certificate: Vec<String>,
    #[command(flatten)]
    question: Question,
}

#[derive(Serialize)]
struct Solved {
    problem: &'static str,
    answer: &'static str,
    certificate: Option<String>,
}

#[derive(Serialize)]
struct Verified {
    problem: &'static str,
    valid: bool,
    certificate: String,
    reason: Option<String>,
}

pub fn solve(arguments: &Solve, units: u64, console: &mut Console) -> Result<Status, Stop> {
    let (instance, lang) = (arguments.question.load(&arguments.file, console)?, console.lang);
    let found = complexity::solve(&instance, &Budget::new(units));
    let (status, answer, word) = match found {
        Ok(Some(_)) => (Status::Yes, "yes", tr!(lang, "solve-yes")),
        Ok(None) => (Status::No, "no", tr!(lang, "solve-no")),
        Err(_) => (Status::Undecided, "unknown", tr!(lang, "solve-undecided")),
    };
    let found = found.ok().flatten();
    let certificate = found.as_ref().map(|certificate| show_certificate(&instance, certificate));
    if console.json {
        console.record(&Solved { problem: instance.problem().name(), answer, certificate });
        return Ok(status);
    }
    console.text(&report::question(&instance).say(lang));
    let reason = certificate.unwrap_or_else(|| match (status, &instance) {
        (Status::No, _) => tr!(lang, "solve-no-certificate"),
        (_, Instance::IntegerProgramming(_)) => tr!(lang, "solve-open-program"),
        _ => tr!(lang, "cli-exhausted"),
    });
    console.painted(format_args!("{}: {}", paint(style_of(status), &word), report::sanitize(&reason)));
    if let Some(certificate) = found {
        draw(&instance, &Marks::of(&instance, &certificate), console);
    }
    Ok(status)
}

pub fn verify(arguments: &Verify, console: &mut Console) -> Result<Status, Stop> {
    let (written, lang) = (arguments.certificate.join(" "), console.lang);
    input::one_standard_input([&arguments.file, &PathBuf::from(&written)], lang)?;
    let instance = arguments.question.load(&arguments.file, console)?;
    let certificate = instance::certificate(&instance, &written, console)?;
    let objection = complexity::verify(&instance, &certificate).err();
    let reason = objection.as_ref().map(|objection| report::objection(&instance, objection).say(lang));
    let (valid, shown) = (objection.is_none(), show_certificate(&instance, &certificate));
    let status = if valid { Status::Yes } else { Status::No };
    if console.json {
        console.record(&Verified { problem: instance.problem().name(), valid, certificate: shown, reason });
        return Ok(status);
    }
    let word = if valid { tr!(lang, "solve-valid") } else { tr!(lang, "solve-invalid") };
    console.painted(format_args!("{}: {}", paint(style_of(status), &word), report::sanitize(&shown)));
    reason.iter().for_each(|reason| console.detail(reason));
    draw(&instance, &marks(&instance, &certificate, objection), console);
    Ok(status)
}

/// An edge that refutes the certificate is the only one marked.
fn marks(instance: &Instance, certificate: &Certificate, objection: Option<Objection>) -> Marks {
    let marks = Marks::of(instance, certificate);
    match objection {
        Some(Objection::Uncovered(edge) | Objection::SameColour(edge)) => Marks { parts: vec![edge], ..marks },
        _ => marks,
    }
}

/// The graph with its marks or, if it is too large, the marked edges.
fn draw(instance: &Instance, marks: &Marks, console: &mut Console) {
    match instance::picture(instance, marks, None, console) {
        Some(picture) => console.verbatim(&format!("\n{picture}")),
        None if marks.parts.is_empty() => {}
        None => {
            console.detail(&tr!(console.lang, "solve-edge-list", edges = show_parts(instance, &marks.parts).join("; ")))
        }
    }
}
