//! JFLAP's files. They keep the meaning that they have in JFLAP, and their spans point into the XML.

mod automaton;
mod blocks;
mod diagram;
mod expression;
mod grammar;
mod labels;
mod pda;
mod problem;
mod tape;
mod tm;
mod transducer;
mod xml;

pub use problem::{Doubt, Limit, Problem};
pub use xml::is_jflap;

use super::reader::Reader;
use super::{Context, Document, Kind, Lowered};
use xml::Element;

pub fn read(text: &str, context: &Context) -> Document {
    let mut reader = Reader::unsorted(text, context);
    let lowered = xml::parse(text, &mut reader).and_then(|tree| lower(Element::root(&tree), &mut reader));
    let kind = lowered.as_ref().map(|lowered| Kind::of(&lowered.model)).or(reader.kind);
    Document { kind, lowered, diagnostics: reader.finish(), ..Document::default() }
}

fn lower(root: Element, reader: &mut Reader) -> Option<Lowered> {
    if root.name() != "structure" {
        return refuse(reader, root.source(), Problem::OtherXml { root: root.name().into() });
    }
    if root.attribute("type").is_some() && root.child("type").is_none() {
        return refuse(reader, root.source(), Problem::Version8);
    }
    let (name, at) = root.field("type");
    type Read = fn(Element, &mut Reader) -> Option<Lowered>;
    let (kind, read): (Kind, Read) = match name.trim() {
        "fa" => (Kind::Nfa, automaton::read),
        "pda" => (Kind::Pda, pda::read),
        "turing" | "turingbb" => (Kind::Tm, tm::read),
        "mealy" => (Kind::Mealy, transducer::mealy),
        "moore" => (Kind::Moore, transducer::moore),
        "grammar" => (Kind::Grammar, grammar::read),
        "re" => (Kind::Regex, expression::read),
        "lsystem" => return refuse(reader, at, Problem::LSystem),
        name => return refuse(reader, at, Problem::UnknownType { name: name.into() }),
    };
    reader.kind = Some(kind);
    read(root, reader)
}

/// Reports an error after which reading cannot go on.
fn refuse<T>(reader: &mut Reader, at: &str, problem: impl Into<super::Problem>) -> Option<T> {
    reader.report(at, problem);
    None
}
