//! State diagrams and parse trees.

use super::{Arguments, Format, refusal};
use crate::cli::console::Console;
use crate::cli::input::Object;
use crate::cli::instance;
use crate::cli::status::Stop;
use crate::complexity::Instance;
use crate::context_free::{Cfg, Grammar, Shape, Tree};
use crate::diagram::{
    self, Drawing, Figure, LabelledTree, Marks, NoFigure, NoPicture, StateGraph, dot, latex, svg, tikz,
};
use crate::locale::tr;
use crate::model::{Model, Refusal, Target};
use crate::notation::print_instance;
use crate::report;
use crate::words::Budget;

#[derive(Clone, Copy)]
pub enum Medium {
    Text,
    Dot,
    Svg,
    Tikz,
}

pub fn states(
    source: &Object,
    medium: Medium,
    arguments: &Arguments,
    budget: &Budget,
    console: &mut Console,
) -> Result<String, Stop> {
    let graph = graph(source, budget, console)?.respelled(|text| respell(text, medium, console));
    let (lang, states, edges) = (console.lang, graph.nodes.len(), graph.edges.len());
    let too_large = || refusal(source, tr!(lang, "export-too-large"));
    let too_many = |most_states: usize, most_edges: usize| {
        let reason = tr!(
            lang,
            "export-too-many",
            states = states,
            edges = edges,
            moststates = most_states,
            mostedges = most_edges
        );
        if states > most_states || edges > most_edges { refusal(source, reason) } else { too_large() }
    };
    let drawing = match medium {
        Medium::Text => {
            let wish = console.wish(arguments.width);
            return diagram::draw(&graph, wish, budget).map(|picture| picture.text()).map_err(|why| match why {
                NoPicture::TooLarge => too_many(diagram::MOST_STATES, diagram::MOST_EDGES),
                NoPicture::Exhausted => Stop::Exhausted,
            });
        }
        Medium::Dot => return Ok(dot::diagram(&graph)),
        Medium::Svg => svg::diagram(&graph, budget),
        Medium::Tikz => tikz::diagram(&graph, budget),
    };
    let Drawing { source, is_crowded } = drawing.map_err(|why| match why {
        NoFigure::TooLarge => too_many(Figure::MOST_STATES, Figure::MOST_EDGES),
        NoFigure::Exhausted => Stop::Exhausted,
    })?;
    if is_crowded {
        console.warning(&tr!(lang, "export-crowded"));
    }
    Ok(if matches!(medium, Medium::Tikz) { framed(&source, arguments) } else { source })
}

/// `None` if it is too large.
pub fn tree(cfg: &Cfg, tree: &Tree, medium: Medium, arguments: &Arguments, console: &Console) -> Option<String> {
    let tree = LabelledTree::new(cfg, tree, |text| respell(text, medium, console))?;
    match medium {
        // The labels are ASCII already, so this changes only the strokes.
        Medium::Text => Some(tree.text()?.lines().map(|line| respell(line, medium, console) + "\n").collect()),
        Medium::Dot => Some(dot::tree(&tree)),
        Medium::Svg => svg::tree(&tree),
        Medium::Tikz => Some(framed(&tikz::tree(&tree)?, arguments)),
    }
}

/// An expression, a right-linear grammar and an evidently regular set are drawn as their automata.
fn graph(source: &Object, budget: &Budget, console: &Console) -> Result<StateGraph, Stop> {
    let lang = console.lang;
    if let Some(graph) = StateGraph::of(&source.model) {
        return Ok(graph);
    }
    let graph = match &source.model {
        Model::Grammar(_) => return Err(refusal(source, tr!(lang, "export-no-tree"))),
        Model::Cfg(cfg) if Grammar::from(&**cfg).violation(Shape::RightLinear).is_some() => {
            return Err(refusal(source, tr!(lang, "export-grammar-needs-word")));
        }
        model => match model.convert(Target::Nfa, budget) {
            Err(Refusal::Exhausted) => return Err(Stop::Exhausted),
            converted => converted.ok().as_ref().and_then(StateGraph::of),
        },
    };
    graph.ok_or_else(|| refusal(source, tr!(lang, "export-no-automaton")))
}

fn respell(text: &str, medium: Medium, console: &Console) -> String {
    match medium {
        Medium::Text if console.ascii => report::ascii(&report::sanitize(text)).into_owned(),
        // LaTeX names a control character by its code.
        Medium::Tikz => text.to_owned(),
        Medium::Text | Medium::Dot | Medium::Svg => report::sanitize(text).into_owned(),
    }
}

fn framed(picture: &str, arguments: &Arguments) -> String {
    if arguments.standalone { tikz::document(picture) } else { latex::fragment(tikz::PREAMBLE, picture) }
}

/// As text, what has no picture is written in the notation.
pub fn instance(instance: &Instance, arguments: &Arguments, console: &mut Console) -> Result<String, Stop> {
    let (lang, marks) = (console.lang, Marks::default());
    match (arguments.format, StateGraph::of_instance(instance, &marks)) {
        _ if arguments.word.is_some() => Err(Stop::Error(tr!(lang, "solve-export-word"))),
        (Format::Dot, Some(graph)) => Ok(dot::diagram(&graph)),
        (Format::Text, graph) => {
            Ok(instance::picture(instance, &marks, arguments.width, console).unwrap_or_else(|| {
                if graph.is_some_and(|graph| !graph.nodes.is_empty()) {
                    console.warning(&tr!(lang, "solve-too-large"));
                }
                print_instance(instance).lines().map(|line| respell(line, Medium::Text, console) + "\n").collect()
            }))
        }
        _ => Err(Stop::Error(tr!(lang, "solve-export-formats"))),
    }
}
