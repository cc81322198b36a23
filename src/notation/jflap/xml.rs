//! The XML of a JFLAP file, within limits and without document types or entities.

use roxmltree::{Document, Error, Node, ParsingOptions};

use super::{Limit, Problem, refuse};
use crate::notation::reader::Reader;
use crate::notation::tidy::can_be_titles;
use crate::notation::tokens::first_char;

/// The XML, without a name or the opening of a fence above it, and without what follows the fence's end.
fn markup(text: &str) -> &str {
    /// Titles take up no more bytes.
    const MAX_PREAMBLE: usize = 2000;
    let text = text.trim_start_matches(|c: char| c == '\u{feff}' || c.is_whitespace());
    let opens = |xml: &str| {
        xml.starts_with("<?xml ")
            || (xml.starts_with("<structure>") && xml.contains("</type>"))
            || xml.starts_with("<!--Created")
    };
    let first = text.bytes().take(MAX_PREAMBLE).position(|byte| byte == b'<').map(|at| text.split_at(at));
    let Some((_, xml)) = first.filter(|(above, xml)| opens(xml) && is_preamble(above)) else { return text };
    match xml.rsplit_once("</structure>") {
        Some((_, below)) if below.trim_start().starts_with(['`', '~']) => &xml[..xml.len() - below.len()],
        _ => xml,
    }
}

fn is_preamble(above: &str) -> bool {
    above.is_empty() || (above.trim_end_matches([' ', '\t']).ends_with('\n') && can_be_titles(above))
}

/// Whether a text is XML, and so is to be read as a JFLAP file. A grammar can start with `<structure>` too.
pub fn is_jflap(text: &str) -> bool {
    let text = markup(text);
    ["<?xml", "<!--", "<!DOCTYPE", "<structure type"].iter().any(|start| text.starts_with(start))
        || (text.starts_with("<structure") && text.contains("</"))
}

pub fn parse<'a>(text: &'a str, reader: &mut Reader) -> Option<Document<'a>> {
    let text = markup(text);
    if let Some(limit) = exceeded(text) {
        return refuse(reader, first_char(text), limit);
    }
    let options = ParsingOptions { allow_dtd: false, nodes_limit: Limit::Nodes.value() as u32, ..Default::default() };
    let error = match Document::parse_with_options(text, options) {
        Ok(tree) => return Some(tree),
        Err(error) => error,
    };
    let from = |offset: Option<usize>| first_char(&text[offset.unwrap_or(0)..]);
    match error {
        Error::NodesLimitReached => refuse(reader, from(None), Limit::Nodes),
        Error::DtdDetected => refuse(reader, from(text.find("<!DOCTYPE")), Problem::Doctype),
        Error::UnclosedRootNode | Error::UnexpectedEndOfStream => {
            refuse(reader, from(text.rfind('<')), Problem::Malformed)
        }
        error => {
            let (row, column) = (error.pos().row as usize, error.pos().col as usize);
            let line = text.split('\n').nth(row.saturating_sub(1)).unwrap_or(text);
            let at = line.char_indices().take(column).last().map_or(line, |(at, _)| first_char(&line[at..]));
            refuse(reader, at, Problem::Malformed)
        }
    }
}

/// The parser's time grows with the square of an element's attributes and namespaces, so they are counted first.
fn exceeded(text: &str) -> Option<Limit> {
    if text.len() > Limit::Bytes.value() {
        return Some(Limit::Bytes);
    }
    if text.matches("xmlns").count() > Limit::Attributes.value() {
        return Some(Limit::Attributes);
    }
    let (mut rest, mut depth) = (text, 0usize);
    while let Some((_, tag)) = rest.split_once('<') {
        let closers = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>"), ("!", ">"), ("/", ">")];
        if let Some((opener, closer)) = closers.into_iter().find(|(opener, _)| tag.starts_with(opener)) {
            depth = depth.saturating_sub(usize::from(opener == "/"));
            rest = tag[opener.len()..].split_once(closer)?.1;
            continue;
        }
        rest = tag;
        for attributes in 0.. {
            let (before, after) = rest.split_at(rest.find(['"', '\'', '>'])?);
            let (mark, after) = after.split_at(1);
            if mark == ">" {
                depth += usize::from(!before.ends_with('/'));
                rest = after;
                break;
            } else if attributes == Limit::Attributes.value() {
                return Some(Limit::Attributes);
            }
            rest = after.split_once(mark)?.1;
        }
        if depth > Limit::Nesting.value() {
            return Some(Limit::Nesting);
        }
    }
    None
}

#[derive(Clone, Copy)]
pub struct Element<'a>(Node<'a, 'a>);

impl<'a> Element<'a> {
    pub fn root(tree: &'a Document<'a>) -> Self {
        Self(tree.root_element())
    }

    pub fn name(self) -> &'a str {
        self.0.tag_name().name()
    }

    pub fn attribute(self, name: &str) -> Option<&'a str> {
        self.0.attribute(name)
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        self.0.children().filter(Node::is_element).map(Self)
    }

    pub fn child(self, name: &str) -> Option<Self> {
        self.children().find(|child| child.name() == name)
    }

    /// The element's text, untrimmed.
    pub fn text(self) -> String {
        self.0.children().filter(Node::is_text).filter_map(|node| node.text()).collect()
    }

    /// The text of a child, and where it stands. A missing child is an empty one.
    pub fn field(self, name: &str) -> (String, &'a str) {
        self.child(name).map_or_else(|| (String::new(), self.source()), |child| (child.text(), child.source()))
    }

    /// The element's first line in the file.
    pub fn source(self) -> &'a str {
        let source = self.whole();
        source.lines().next().map_or(source, |line| line.trim_end().trim_end_matches("&#13;"))
    }

    /// The element in the file, with all that it holds.
    pub fn whole(self) -> &'a str {
        self.0.document().input_text().get(self.0.range()).unwrap_or_default()
    }
}
