//! The chart of Cocke, Younger and Kasami, for a grammar in Chomsky normal form.

use super::{Cfg, Letter, Variable};
use crate::words::{Budget, Exhausted, Id, Rows, RuleId, Symbol};

/// For each part of a word, the variables that derive it.
#[derive(Clone, Debug)]
pub struct CykChart {
    word_length: usize,
    /// The parts by length, and then by start.
    cells: Rows<Variable>,
}

impl CykChart {
    /// The variables for the `length` symbols from `start` on, which counts from 0. They are sorted.
    pub fn cell(&self, start: usize, length: usize) -> &[Variable] {
        if length == 0 || start + length > self.word_length {
            return &[];
        }
        let shorter = (length - 1) * (2 * self.word_length + 2 - length) / 2;
        self.cells.row(shorter + start)
    }
}

/// Only rules of the shapes `A → a` and `A → BC` count.
pub fn cyk(cfg: &Cfg, word: &[Symbol], budget: &Budget) -> Result<CykChart, Exhausted> {
    let (positions, variables) = (word.len() + 1, cfg.variables().len());
    let blocks = positions.div_ceil(64);
    let size = (4 * blocks).saturating_mul(positions).saturating_mul(variables);
    budget.spend(size.saturating_add(positions.saturating_mul(positions)))?;
    // For a variable and a position, the other ends of its parts that start there, and that end there.
    let row = |variable: Variable, position: usize| (variable.index() * positions + position) * blocks;
    let mut ends = vec![0u64; variables * positions * blocks];
    let mut starts = ends.clone();
    let (mut cells, mut cell) = (Rows::default(), Vec::new());
    for length in 1..positions {
        for (start, end) in (0..).zip(length..positions) {
            budget.spend(cfg.rules().len() * (1 + length / 256))?;
            let fitting = cfg.rules().iter().filter(|rule| match rule.body[..] {
                [Letter::Terminal(symbol)] => word[start..end] == [symbol],
                [Letter::Variable(left), Letter::Variable(right)] => (start / 64..=end / 64)
                    .any(|block| ends[row(left, start) + block] & starts[row(right, end) + block] != 0),
                _ => false,
            });
            cell.clear();
            cell.extend(fitting.map(|rule| rule.head));
            cell.sort_unstable();
            cell.dedup();
            budget.spend(16 * cell.len())?;
            for &variable in &cell {
                ends[row(variable, start) + end / 64] |= 1 << (end % 64);
                starts[row(variable, end) + start / 64] |= 1 << (start % 64);
            }
            cells.push(&cell);
        }
    }
    Ok(CykChart { word_length: word.len(), cells })
}

/// What fills a cell, given the shorter ones: each rule that fits, with the length of the first part of its split.
/// For a single symbol that length is 1.
pub fn splits<'a>(
    cfg: &Cfg,
    word: &[Symbol],
    (start, length): (usize, usize),
    cell: impl Fn(usize, usize) -> &'a [Variable],
) -> Vec<(usize, RuleId)> {
    let fits = |cut: usize, body: &[Letter]| match *body {
        [Letter::Terminal(symbol)] => length == 1 && word.get(start) == Some(&symbol),
        [Letter::Variable(left), Letter::Variable(right)] => {
            cut < length && cell(start, cut).contains(&left) && cell(start + cut, length - cut).contains(&right)
        }
        _ => false,
    };
    let tries = (1..length.max(2)).flat_map(|cut| cfg.numbered_rules().map(move |(id, rule)| (cut, id, rule)));
    tries.filter(|(cut, _, rule)| fits(*cut, &rule.body)).map(|(cut, id, _)| (cut, id)).collect()
}
