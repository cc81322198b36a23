//! The steps in Markdown, with GitHub's tables.

use super::digest::{Block, blocks};
use crate::explain::{Body, Exhibit, Explanation};
use crate::locale::{Lang, Phrase};
use crate::report::{marked_lines, sanitize};

pub fn markdown(lang: Lang, explanation: &Explanation) -> String {
    let paragraph = |block: Block| match block {
        Block::Title(title) => format!("# {}\n", escaped(&title)),
        Block::Heading(heading) => format!("## {}\n", escaped(&heading)),
        Block::Step(number, sentence) => format!("**{number}.** {}\n", escaped(&sentence)),
        Block::Remark(remark) => escaped(&remark) + "\n",
        Block::Exhibit(shown) => exhibit(lang, &shown),
        Block::Result(result) => fenced(result.text().lines()),
    };
    blocks(lang, explanation).into_iter().map(paragraph).collect::<Vec<_>>().join("\n")
}

fn exhibit(lang: Lang, exhibit: &Exhibit) -> String {
    let caption = exhibit.caption.as_ref().map(|caption| escaped(&caption.say(lang)) + "\n\n").unwrap_or_default();
    caption
        + &match &exhibit.body {
            Body::Prose(text) => escaped(&text.say(lang)) + "\n",
            Body::Table { head, rows, .. } => {
                let columns = rows.iter().map(Vec::len).fold(head.len(), usize::max);
                let row = |cells: &Vec<Phrase>| {
                    let cell = |at: usize| cells.get(at).map(|cell| escaped(&cell.say(lang))).unwrap_or_default();
                    format!("| {} |\n", (0..columns).map(cell).collect::<Vec<_>>().join(" | "))
                };
                row(head) + &"|---".repeat(columns) + "|\n" + &rows.iter().map(row).collect::<String>()
            }
            body => fenced(marked_lines(lang, body, str::to_owned).iter().map(|line| line.text.as_str())),
        }
}

/// The fence is longer than any run of backticks inside it.
fn fenced<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    let text: String = lines.map(|line| sanitize(line).into_owned() + "\n").collect();
    let fence = "`".repeat(text.split(|c| c != '`').map(str::len).fold(2, usize::max) + 1);
    format!("{fence}\n{text}{fence}\n")
}

/// One line of text that forms no emphasis, link, tag, formula, table cell or list item.
fn escaped(text: &str) -> String {
    let (mut markdown, mut is_at_start) = (String::new(), true);
    for c in sanitize(text.replace('\n', " ").trim()).chars() {
        if "\\`*_[]<>#|~^$&@".contains(c) || is_at_start && "+-.):=".contains(c) {
            markdown.push('\\');
        }
        markdown.push(c);
        is_at_start &= c.is_ascii_digit();
    }
    markdown
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        assert_eq!(escaped("1. a*b* | <b>[x](y)\n$z$"), r"1\. a\*b\* \| \<b\>\[x\](y) \$z\$");
        assert_eq!(fenced(["````"].into_iter()), "`````\n````\n`````\n");
    }
}
