//! The CYK chart that `nerode run --chart` prints.

use serde::Serialize;
use unicode_width::UnicodeWidthStr;

use super::console::Console;
use super::status::Stop;
use crate::context_free::{Cfg, Grammar, Shape, chomsky, cyk};
use crate::locale::{Lang, tr};
use crate::model::Model;
use crate::notation::{self, Kind};
use crate::report::sanitize;
use crate::words::{Budget, SpelledWord};

/// A chart grows with the square of the word.
const MAX_SYMBOLS: usize = 200;
/// One crowded cell must not widen its whole column without end.
const MAX_COLUMN: usize = 60;

/// A grammar in Chomsky normal form for the model's language.
pub struct Charter {
    cfg: Cfg,
    /// The grammar in the notation, unless it is the user's own.
    converted: Option<String>,
}

#[derive(Serialize)]
pub struct Chart<'a> {
    /// By length, and then by start.
    #[serde(rename = "chart")]
    rows: Vec<Vec<Vec<&'a str>>>,
    #[serde(rename = "chart_grammar", skip_serializing_if = "Option::is_none")]
    grammar: Option<&'a str>,
}

impl Charter {
    pub fn new(model: &Model, budget: &Budget, lang: Lang) -> Result<Self, Stop> {
        match model {
            Model::Grammar(_) => Err(Stop::Error(tr!(lang, "run-chart-not-context-free"))),
            Model::Cfg(cfg) if Grammar::from(&**cfg).violation(Shape::Cnf).is_none() => {
                Ok(Self { cfg: Cfg::clone(cfg), converted: None })
            }
            _ => {
                let cfg = chomsky(&*model.to_cfg(budget)?, budget)?;
                Ok(Self { converted: Some(notation::print(&cfg.clone().into(), Kind::Grammar)), cfg })
            }
        }
    }

    /// Shows the grammar whose variables fill the charts, if the user has not seen it.
    pub fn introduce(&self, console: &mut Console) {
        if let Some(grammar) = self.converted.as_ref().filter(|_| !console.json) {
            console.text(&format!(
                "{}\n{}\n",
                tr!(console.lang, "run-chart-converted"),
                textwrap::indent(grammar, "  ")
            ));
        }
    }

    pub fn chart(&self, word: &SpelledWord, budget: &Budget, lang: Lang) -> Result<Chart<'_>, Stop> {
        if word.len() > MAX_SYMBOLS {
            return Err(Stop::Error(tr!(lang, "run-chart-too-long", length = word.len(), limit = MAX_SYMBOLS)));
        }
        let chart = cyk(&self.cfg, &word.over(self.cfg.alphabet()).symbols, budget)?;
        let cell = |start, length| chart.cell(start, length).iter().map(|&id| self.cfg.variables().name(id)).collect();
        let row = |length| (0..=word.len() - length).map(|start| cell(start, length)).collect();
        Ok(Chart { rows: (1..=word.len()).map(row).collect(), grammar: self.converted.as_deref() })
    }
}

impl Chart<'_> {
    /// A triangle on top of the word, with the lengths down its left side.
    pub fn print(&self, word: &SpelledWord, console: &mut Console) {
        if self.rows.is_empty() {
            return console.detail(&tr!(console.lang, "run-chart-empty-word"));
        }
        let line = |label: String, cells: Vec<String>| [vec![label], cells].concat();
        let cell =
            |names: &Vec<&str>| if names.is_empty() { "∅".into() } else { sanitize(&names.join(",")).into_owned() };
        let rows = self.rows.iter().enumerate().rev();
        let mut lines: Vec<_> =
            rows.map(|(index, row)| line((index + 1).to_string(), row.iter().map(cell).collect())).collect();
        lines.push(line(String::new(), word.names().map(|name| sanitize(name).into_owned()).collect()));
        lines.iter_mut().flatten().for_each(|cell| *cell = console.spell(cell).into_owned());
        let width = |column| lines.iter().filter_map(|line| line.get(column)).map(|cell: &String| cell.width()).max();
        let widths: Vec<usize> = (0..=word.len()).map(|column| width(column).unwrap_or(0).min(MAX_COLUMN)).collect();
        console.detail(&tr!(console.lang, "run-chart-legend"));
        for line in &lines {
            let pad = |(cell, width): (&String, &usize)| {
                format!("  {cell}{}", " ".repeat(width.saturating_sub(cell.width())))
            };
            console.text(line.iter().zip(&widths).map(pad).collect::<String>().trim_end());
        }
    }
}
