//! The CYK chart, cell by cell, with the splits and rules that fill each.

use super::{Script, Worked, listed, show_rules, show_set};
use crate::context_free::{Cfg, CykChart, cyk, splits};
use crate::explain::{Body, Exhibit, MOST_STEPS};
use crate::locale::{Phrase, phrase};
use crate::notation::show_word;
use crate::words::{Budget, Exhausted, RuleId, SpelledWord};

/// A part of the word: its start, counted from 0, and its length.
type Part = (usize, usize);

struct Chart<'a> {
    cfg: &'a Cfg,
    word: SpelledWord,
    cells: CykChart,
}

/// `cfg` is in Chomsky normal form.
pub fn chart(cfg: &Cfg, word: &SpelledWord, budget: &Budget) -> Worked {
    let (mut script, symbols, start) = (Script::new(budget), word.len(), cfg.variables().name(cfg.start()));
    if symbols.saturating_mul(symbols + 1) / 2 >= MOST_STEPS {
        return Err(Exhausted);
    }
    let grammar = |rules| vec![Exhibit::marked_object(cfg.clone(), rules, Vec::new())];
    if symbols == 0 {
        let rules: Vec<_> =
            cfg.rules_of(cfg.start()).filter(|(_, rule)| rule.body.is_empty()).map(|(id, _)| id).collect();
        let sentence = if rules.is_empty() {
            phrase!("chart-epsilon-out", start = start)
        } else {
            phrase!("chart-epsilon-in", start = start)
        };
        script.step(sentence, grammar(Vec::new()), grammar(rules))?;
        return script.finish(cfg.clone());
    }
    let word = word.over(cfg.alphabet());
    let chart = Chart { cfg, cells: cyk(cfg, &word.symbols, budget)?, word };
    for length in 1..=symbols {
        script.begin(phrase!("chart-stage", length = length));
        for part in (0..=symbols - length).map(|start| (start, length)) {
            budget.spend(length * cfg.size())?;
            let found = splits(cfg, &chart.word.symbols, part, |start, length| chart.cells.cell(start, length));
            let rules = found.iter().map(|&(_, id)| id).collect();
            script.step(chart.sentence(part, &found), grammar(rules), vec![chart.table(part, true)])?;
        }
    }
    let (cell, word) = (name((0, symbols)), show_word(&chart.word));
    let verdict = match chart.cells.cell(0, symbols).contains(&cfg.start()) {
        true => phrase!("chart-member", start = start, cell = cell, word = word),
        false => phrase!("chart-no-member", start = start, cell = cell, word = word),
    };
    script.begin(phrase!("chart-stage-verdict"));
    script.step(verdict, grammar(Vec::new()), vec![chart.table((0, symbols), false)])?;
    script.finish(cfg.clone())
}

fn name((start, length): Part) -> String {
    format!("V({},{})", start + 1, start + length)
}

impl Chart<'_> {
    fn set(&self, (start, length): Part) -> String {
        show_set(self.cfg, self.cells.cell(start, length).iter().copied())
    }

    fn sentence(&self, part @ (start, length): Part, found: &[(usize, RuleId)]) -> Phrase {
        let piece =
            show_word(&SpelledWord::new(&self.word.alphabet, self.word.symbols[start..start + length].to_vec()));
        let rules = |found: &[(usize, RuleId)]| show_rules(self.cfg, found.iter().map(|&(_, id)| self.cfg.rule(id)));
        let (cell, set) = (name(part), self.set(part));
        match (length, found) {
            (1, []) => phrase!("chart-symbol-none", cell = cell, piece = piece),
            (1, _) => phrase!("chart-symbol", cell = cell, set = set, piece = piece, rules = rules(found)),
            (_, []) => {
                let pair = |cut| format!("{}·{}", self.set((start, cut)), self.set((start + cut, length - cut)));
                phrase!("chart-cell-none", cell = cell, piece = piece, pairs = listed((1..length).map(pair), ", "))
            }
            _ => found.chunk_by(|first, second| first.0 == second.0).fold(
                phrase!("chart-cell", cell = cell, set = set, piece = piece),
                |sentence, same| {
                    let halves = [(start, same[0].0), (start + same[0].0, length - same[0].0)];
                    let [left, right] = halves.map(|half| format!("{} = {}", name(half), self.set(half)));
                    sentence.and(phrase!("chart-split", left = left, right = right, rules = rules(same)))
                },
            ),
        }
    }

    /// A row for each length and a column for each start, filled up to `last`.
    fn table(&self, last: Part, is_marked: bool) -> Exhibit {
        let columns = self.word.names().zip(1..).map(|(name, position)| format!("{position}:{name}").into());
        let cell = |start: usize, length: usize| {
            let is_filled = (length, start) <= (last.1, last.0) && start + length <= self.word.len();
            Phrase::from(if is_filled { self.set((start, length)) } else { String::new() })
        };
        let row = |length: usize| {
            [length.into()].into_iter().chain((0..self.word.len()).map(|start| cell(start, length))).collect()
        };
        let head = [phrase!("cyk-length")].into_iter().chain(columns).collect();
        let marked = is_marked.then_some((last.1 - 1, last.0 + 1)).into_iter().collect();
        Body::Table { head, rows: (1..=last.1).map(row).collect(), marked }.into()
    }
}
