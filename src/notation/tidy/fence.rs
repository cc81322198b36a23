//! A Markdown block of code, with prose around it.

use super::rewrite::Edit;
use super::{Problem, lines};
use crate::notation::{Kind, Span, declared_kind};

struct Block<'a> {
    fence: &'a str,
    content: &'a str,
}

impl Block<'_> {
    /// The kind that the opening fence names.
    fn kind(&self) -> Option<Kind> {
        Kind::from_name(self.fence.trim_start_matches(['`', '~']))
    }
}

/// The blocks that hold something. One that is not closed runs to the end.
fn blocks(text: &str) -> Vec<Block<'_>> {
    if !text.contains("```") && !text.contains("~~~") {
        return Vec::new();
    }
    let lines = text.split('\n').map(|line| line.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}'));
    // `~~~a` is an expression too, so tildes count only if they are closed.
    let has_tildes = lines.clone().any(|line| line == "~~~");
    let is_ticks = |line: &str| line.starts_with("```") && !line.trim_start_matches('`').contains('`');
    let mut fences = lines.filter(|line| is_ticks(line) || (has_tildes && line.starts_with("~~~")));
    let mut blocks = Vec::new();
    while let Some(fence) = fences.next() {
        let Span { start, end } = Span::within(text, fence);
        let closing = fences.next().map(|closing| Span::within(text, closing).start);
        let content = &text[end..closing.unwrap_or(text.len())];
        // A lone fence at the end has lost its partner at the top.
        let is_last = closing.is_none() && blocks.is_empty() && content.trim().is_empty();
        let content = if is_last { &text[..start] } else { content };
        blocks.extend((!content.trim().is_empty()).then_some(Block { fence, content }));
    }
    blocks
}

/// The lines of the only block of code in `text`, or else all of it.
pub fn unfenced(text: &str) -> &str {
    match blocks(text)[..] {
        [Block { content, .. }] => content.strip_prefix('\n').unwrap_or(content).trim_end_matches([' ', '\t']),
        _ => text,
    }
}

/// Drops all but the block with the answer, and returns the kind that is named outside it.
pub fn unwrap(edit: &mut Edit) -> Option<Kind> {
    let text = edit.text;
    let mut blocks = blocks(text);
    let is_headed = |block: &Block| block.kind().is_some() || declared_kind(block.content).is_some();
    if blocks.iter().any(is_headed) {
        blocks.retain(is_headed);
    }
    let block = blocks.first()?;
    if let Some(second) = blocks.get(1) {
        edit.report(second.fence, Problem::SecondBlock);
    }
    let Span { start, end } = Span::within(text, block.content);
    let prose = [&text[..start], &text[end..]];
    let is_short_rule = |line: &str| lines::is_rule(line) && line.split_whitespace().count() <= 8;
    let mut outside = prose.into_iter().flat_map(lines::code);
    if let Some(line) = outside.find(|line| lines::setting(line).is_some() || is_short_rule(line)) {
        edit.report(line, Problem::OutsideBlock);
    }
    prose.into_iter().for_each(|part| edit.replace(part, ""));
    block.kind().or_else(|| lines::code(prose[0]).find_map(|line| Kind::from_name(line.trim_end_matches(':'))))
}
