//! The steps as comments above the result, so that the whole text reads back as the result.

use textwrap::WordSeparator::AsciiSpace;
use textwrap::WordSplitter::NoHyphenation;
use unicode_width::UnicodeWidthStr;

use super::digest::{Block, blocks};
use crate::explain::{Body, Explanation};
use crate::locale::Lang;
use crate::report::{marked_lines, sanitize};

/// Of prose, without the comment sign.
const WIDTH: usize = 77;
const INDENT: &str = "    ";

/// The steps, and the result in the notation. Only the steps pass through `spell`.
pub fn text(lang: Lang, explanation: &Explanation, spell: impl Fn(&str) -> String) -> (String, String) {
    let spell = |text: &str| spell(&sanitize(text));
    let prose = |text: &str, first: &str, others: &str| -> Vec<String> {
        let layout = textwrap::Options::new(WIDTH).initial_indent(first).subsequent_indent(others).break_words(false);
        let layout = layout.word_separator(AsciiSpace).word_splitter(NoHyphenation);
        let text = text.lines().map(spell).collect::<Vec<_>>().join("\n");
        textwrap::wrap(&text, layout).into_iter().map(String::from).collect()
    };
    let underlined = |text: &str, line: &str| [spell(text), line.repeat(spell(text).width())];
    let (mut lines, mut result) = (Vec::new(), String::new());
    let mut follows_exhibit = false;
    for block in blocks(lang, explanation) {
        let is_exhibit = matches!(block, Block::Exhibit(_));
        if std::mem::replace(&mut follows_exhibit, is_exhibit) && !matches!(block, Block::Heading(_)) {
            lines.push(String::new());
        }
        match block {
            Block::Title(title) => lines.extend(underlined(&title, "=")),
            Block::Heading(heading) => lines.extend([String::new()].into_iter().chain(underlined(&heading, "-"))),
            Block::Step(number, sentence) => {
                lines.extend(prose(&sentence, &format!("{:<3} ", format!("{number}.")), INDENT))
            }
            Block::Remark(remark) => lines.extend(prose(&remark, "", "")),
            Block::Exhibit(exhibit) => {
                lines.extend(exhibit.caption.iter().flat_map(|caption| prose(&caption.say(lang), INDENT, INDENT)));
                match &exhibit.body {
                    Body::Prose(text) => lines.extend(prose(&text.say(lang), INDENT, INDENT)),
                    body => {
                        let shown = marked_lines(lang, body, spell);
                        lines.extend(shown.iter().map(|line| format!("{INDENT}  {}", spell(&line.text))));
                    }
                }
            }
            Block::Result(outcome) => result = outcome.text(),
        }
    }
    let sign = if explanation.result.is_some() { "// " } else { "" };
    (lines.iter().map(|line| format!("{sign}{line}").trim_end().to_owned() + "\n").collect(), result)
}
