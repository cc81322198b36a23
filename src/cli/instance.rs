//! Instances of the decision problems on the command line: reading, drawing, and `info`.

use std::path::Path;

use serde::Serialize;

use super::console::{BOLD, Console, PLAIN};
use super::status::{Status, Stop};
use super::{input, snippet, table};
use crate::complexity::{Certificate, Instance, Problem, solve};
use crate::diagram::{self, DRAWING_WORK, Marks, StateGraph};
use crate::locale::tr;
use crate::notation::{self, Diagnostic, Posed, Printed};
use crate::report;
use crate::words::Budget;

// What a file leaves open, or is asked instead. A doc comment would become the command's help.
#[derive(clap::Args)]
pub struct Question {
    #[arg(long, value_name = "NAME", value_parser = problem)]
    problem: Option<Problem>,
    #[arg(long, short, value_name = "N")]
    k: Option<u64>,
    #[arg(long, value_name = "N")]
    bound: Option<u64>,
    #[arg(long, value_name = "VERTEX")]
    from: Option<String>,
    #[arg(long, value_name = "VERTEX")]
    to: Option<String>,
}

fn problem(name: &str) -> Result<Problem, String> {
    notation::problem_named(name).ok_or_else(|| Problem::ALL.map(Problem::name).join(" | "))
}

impl Question {
    /// An option that the problem would ignore is refused.
    pub fn load(&self, path: &Path, console: &mut Console) -> Result<Instance, Stop> {
        let Self { problem, k, bound, from, to } = self;
        let instance = load(
            path,
            &Posed { problem: *problem, k: *k, bound: *bound, from: from.clone(), to: to.clone() },
            console,
        )?;
        let problem = instance.problem();
        let options = [
            ("--k", k.is_some() && !matches!(problem, Problem::Clique | Problem::VertexCover | Problem::Colouring)),
            ("--bound", bound.is_some() && problem != Problem::HamiltonWithCosts),
            ("--from", from.is_some() && problem != Problem::Reachability),
            ("--to", to.is_some() && problem != Problem::Reachability),
        ];
        match options.into_iter().find(|&(_, is_idle)| is_idle) {
            Some((option, _)) => {
                Err(Stop::Error(tr!(console.lang, "solve-idle-option", option = option, problem = problem.name())))
            }
            None => Ok(instance),
        }
    }
}

fn reported<T>(read: Result<T, Diagnostic>, name: &str, text: &str, console: &mut Console) -> Result<T, Stop> {
    read.map_err(|error| {
        snippet::show(console, name, text, &[error]);
        Stop::Reported
    })
}

pub fn load(path: &Path, posed: &Posed, console: &mut Console) -> Result<Instance, Stop> {
    let text = input::text(path, console)?;
    read(path, &text, posed, console)
}

pub fn read(path: &Path, text: &str, posed: &Posed, console: &mut Console) -> Result<Instance, Stop> {
    reported(notation::read_posed(text, posed), &input::name(path), text, console)
}

/// The argument is the certificate itself or, if it is not one, the name of a file that holds it.
pub fn certificate(instance: &Instance, argument: &str, console: &mut Console) -> Result<Certificate, Stop> {
    let (path, literal) = (Path::new(argument), notation::read_certificate(instance, argument));
    if input::is_standard_input(path) || literal.is_err() && (path.exists() || argument.contains('/')) {
        let text = input::text(path, console)?;
        return reported(notation::read_certificate(instance, &text), &input::name(path), &text, console);
    }
    reported(literal, "<certificate>", argument, console)
}

/// `None` without a graph, or where its picture would be too large.
pub fn picture(instance: &Instance, marks: &Marks, width: Option<u16>, console: &Console) -> Option<String> {
    let graph =
        StateGraph::of_instance(instance, marks)?.respelled(|text| console.spell(&report::sanitize(text)).into_owned());
    let wish = console.wish(width);
    let picture = diagram::draw(&graph, wish, &Budget::new(DRAWING_WORK))
        .ok()
        .filter(|it| (1..=wish.width).contains(&it.width))?;
    Some(picture.with_heavy(&marks.parts).text())
}

#[derive(Serialize)]
struct Record {
    kind: &'static str,
    #[serde(flatten)]
    sizes: std::collections::BTreeMap<&'static str, usize>,
    directed: Option<bool>,
    /// `None` if the budget ran out.
    answer: Option<bool>,
}

pub fn info(instance: &Instance, budget: &Budget, console: &mut Console) -> Status {
    let (lang, names, parts) = (console.lang, instance.names().len(), Printed::of(instance).parts.len());
    let sizes = match instance {
        Instance::Sat(_) => vec![("variables", names)],
        Instance::CnfSat(_) | Instance::ThreeSat(_) => vec![("variables", names), ("clauses", parts)],
        Instance::IntegerProgramming(_) => vec![("variables", names), ("constraints", parts)],
        Instance::SubsetSum { .. } => vec![("numbers", parts)],
        _ => vec![("vertices", names), ("edges", parts)],
    };
    let (kind, answer) = (instance.problem().name(), solve(instance, budget).ok().map(|found| found.is_some()));
    if console.json {
        let directed = instance.graph().map(|graph| graph.directed);
        console.record(&Record { kind, sizes: sizes.into_iter().collect(), directed, answer });
    } else {
        let label = |name: &str| crate::locale::text(lang, &format!("solve-{name}"));
        let said = label(answer.map_or("undecided", |is_yes| if is_yes { "yes" } else { "no" }));
        let rows = [("problem", kind.to_owned()), ("question", report::question(instance).say(lang)), ("answer", said)];
        let rows = rows.into_iter().chain(sizes.into_iter().map(|(name, size)| (name, size.to_string())));
        let rows: Vec<_> = rows.map(|(name, value)| [(BOLD, label(name)), (PLAIN, value)]).collect();
        table::align(console, &rows).iter().for_each(|line| console.painted(line));
    }
    if answer.is_some() { Status::Yes } else { Status::Undecided }
}
