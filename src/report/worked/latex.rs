//! The steps as a document for plain pdflatex, with automata in TikZ.

use super::digest::{Block, blocks};
use crate::diagram::latex::{self, math, prose};
use crate::diagram::{StateGraph, tikz};
use crate::explain::{Body, Exhibit, Explanation};
use crate::locale::{Lang, Phrase};
use crate::model::Model;
use crate::notation;
use crate::words::Budget;

/// `fitted` shrinks what would not fit the page, and `formulas` has a paragraph for each line.
const DEFINITIONS: &str = r"\setlength{\textwidth}{16cm}\setlength{\oddsidemargin}{0pt}
\setlength{\textheight}{23cm}\setlength{\topmargin}{-1cm}
\setlength{\parindent}{0pt}\setlength{\parskip}{5pt}\raggedright\raggedbottom
\newsavebox{\exhibit}
\newenvironment{fitted}{\par\begin{lrbox}{\exhibit}}{\end{lrbox}%
  \ifdim\wd\exhibit>15cm \sbox{\exhibit}{\resizebox{15cm}{!}{\usebox{\exhibit}}}\fi
  \ifdim\ht\exhibit>20cm \sbox{\exhibit}{\resizebox{!}{20cm}{\usebox{\exhibit}}}\fi
  \hspace*{2em}\usebox{\exhibit}\par}
\newenvironment{formulas}{\par\smallskip\parskip=0pt\leftskip=4em\parindent=-2em}{\par}
";
/// A larger diagram would be too small to read on a page.
const MOST_STATES: usize = 16;
const MOST_RULES: usize = 48;
/// In characters. A wider column of a table is broken into lines.
const WIDEST_COLUMN: usize = 36;
/// A table goes on under a new head after so many lines, as it cannot be broken across pages.
const LINES_A_TABLE: usize = 36;

pub fn latex(lang: Lang, explanation: &Explanation, budget: &Budget) -> String {
    let paragraph = |block: Block| match block {
        Block::Title(title) => format!("\\section*{{{}}}\n", prose(&title)),
        Block::Heading(heading) => format!("\\subsection*{{{}}}\n", prose(&heading)),
        Block::Step(number, sentence) => format!("\\textbf{{{number}.}} {}\n", prose(&sentence)),
        Block::Remark(remark) => prose(&remark) + "\\par\\nopagebreak\n",
        Block::Exhibit(shown) => exhibit(lang, &shown, budget),
        Block::Result(result) => picture(&result.model, budget).unwrap_or_default() + &written(&result.text()),
    };
    let body = blocks(lang, explanation).into_iter().map(paragraph).collect::<Vec<_>>().join("\n");
    latex::document(&format!("{}{DEFINITIONS}", tikz::PREAMBLE), &body)
}

fn exhibit(lang: Lang, exhibit: &Exhibit, budget: &Budget) -> String {
    let caption =
        exhibit.caption.as_ref().map(|it| format!("{{\\small {}\\par}}\\nopagebreak\n", prose(&it.say(lang))));
    caption.unwrap_or_default()
        + &match &exhibit.body {
            Body::Object { model, kind, .. } => {
                let text = notation::print(model, *kind);
                match (picture(model, budget), model) {
                    (Some(picture), Model::Automaton(_)) => picture,
                    // A diagram does not tell the first stack, or how the tape works.
                    (Some(picture), _) => {
                        let settings = text.split_inclusive('\n').filter(|line| !line.contains("->"));
                        picture + &written(&settings.collect::<String>())
                    }
                    (None, _) => written(&text),
                }
            }
            Body::Instance { instance, .. } => written(&notation::print_instance(instance)),
            Body::Table { head, rows, .. } => table(lang, head, rows),
            Body::Lines { lines, .. } => formulas(lines.iter().map(|line| format!("${}{{}}$", math(line)))),
            Body::Prose(text) => prose(&text.say(lang)) + "\n",
        }
}

fn picture(model: &Model, budget: &Budget) -> Option<String> {
    let rules = |graph: &StateGraph| graph.edges.iter().map(|edge| edge.labels.len()).sum::<usize>();
    let graph =
        StateGraph::of(model).filter(|it| (1..=MOST_STATES).contains(&it.nodes.len()) && rules(it) <= MOST_RULES)?;
    let drawing = tikz::diagram(&graph, budget).ok().filter(|drawing| !drawing.is_crowded)?;
    Some(fitted(&drawing.source))
}

/// An object in the notation: its kind and the names of settings are prose, and all else is a formula.
fn written(text: &str) -> String {
    formulas(text.lines().enumerate().map(|(index, line)| match line.split_once(':') {
        _ if index == 0 => prose(line),
        Some((name, value)) if name.chars().all(|c| c.is_ascii_lowercase() || c == '-') => {
            format!("{}: ${}{{}}$", prose(name), math(value.trim()))
        }
        _ => format!("${}{{}}$", math(&line.replace(" -> ", " → "))),
    }))
}

fn formulas(lines: impl Iterator<Item = String>) -> String {
    let lines: String = lines.map(|line| line + "\\par\n").collect();
    format!("\\begin{{formulas}}\n{lines}\\end{{formulas}}\n")
}

fn fitted(content: &str) -> String {
    format!("\\begin{{fitted}}\n{content}\\end{{fitted}}\n")
}

fn table(lang: Lang, head: &[Phrase], rows: &[Vec<Phrase>]) -> String {
    let length = |cell: &Phrase| cell.say(lang).chars().count();
    let columns = rows.iter().map(Vec::len).fold(head.len(), usize::max).max(1);
    let is_wide = |column: usize| rows.iter().filter_map(|row| row.get(column)).any(|it| length(it) > WIDEST_COLUMN);
    let layout: Vec<&str> = (0..columns).map(|column| if is_wide(column) { "p{6.5cm}" } else { "l" }).collect();
    let row = |cells: &[Phrase]| {
        let cell = |(column, cell): (usize, &Phrase)| {
            let ragged = if is_wide(column) { "\\raggedright " } else { "" };
            match cell {
                Phrase::Text(text) => format!("{ragged}${}{{}}$", math(text)),
                _ => format!("{ragged}{{{}}}", prose(&cell.say(lang))),
            }
        };
        cells.iter().enumerate().map(cell).collect::<Vec<_>>().join(" & ") + " \\tabularnewline\n"
    };
    let (mut parts, mut lines) = (vec![String::new()], 0);
    for cells in rows {
        let height = cells.iter().map(length).fold(1, usize::max).div_ceil(WIDEST_COLUMN);
        if lines > 0 && lines + height > LINES_A_TABLE {
            parts.push(String::new());
            lines = 0;
        }
        lines += height;
        parts.last_mut().into_iter().for_each(|part| part.push_str(&row(cells)));
    }
    let (layout, head) = (layout.join("|"), row(head));
    let part =
        |rows: &String| fitted(&format!("\\begin{{tabular}}[b]{{{layout}}}\n{head}\\hline\n{rows}\\end{{tabular}}\n"));
    parts.iter().map(part).collect()
}
