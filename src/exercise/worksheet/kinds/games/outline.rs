//! A won round, written out as the outline of a proof.

use super::Round;
use super::formula::{Formula, show_split};
use super::pumping::Game;
use super::refute::Win;
use crate::explain::{Body, Exhibit};
use crate::locale::{Phrase, phrase};
use crate::pumping::{Case, cases};
use crate::words::{Budget, Exhausted};

impl Game {
    pub(super) fn outline(
        &self,
        round: &mut Round,
        formula: &Formula,
        win: &Win,
        up_to: usize,
        i: usize,
        budget: &Budget,
    ) -> Result<(), Exhausted> {
        let (word, alphabet) = (&win.word.symbols, self.arena.alphabet());
        let pumped_part = if self.lemma.has_two_parts() { "vx" } else { "v" };
        let kind = |case: &Case| {
            let symbols: Vec<&str> = case.symbols.iter().map(|&symbol| alphabet.name(symbol)).collect();
            let sizes = case.sizes.as_ref().map(|sizes| sizes.iter().map(usize::to_string).collect::<Vec<_>>());
            let sizes = sizes.map(|sizes| format!("; |{pumped_part}| = {}", sizes.join(", ")));
            symbols.join(", ") + &sizes.unwrap_or_default()
        };
        let mut rows: Vec<Vec<Phrase>> = Vec::new();
        let mut sentences = Vec::new();
        for case in cases(self.arena.language()?, word, &win.splits, i, budget)? {
            let (split, pumped) = (show_split(word, case.example, alphabet), case.example.pump(word, case.i));
            let (kind, pumped) = (kind(&case), self.arena.show(&pumped));
            sentences.push(phrase!(
                "pumping-case",
                part = pumped_part,
                kind = &kind,
                i = case.i,
                split = &split,
                word = &pumped
            ));
            rows.push(vec![kind.into(), case.count.into(), split.into(), case.i.into(), pumped.into()]);
        }
        let head = vec![
            phrase!("pumping-head-kind", part = pumped_part),
            phrase!("pumping-head-count"),
            phrase!("pumping-head-example"),
            "i".into(),
            phrase!("pumping-head-pumped"),
        ];
        let count: usize = win.splits.iter().map(|broken| broken.count).sum();
        round.announce(phrase!("pumping-outline-suppose", class = self.class()));
        round.announce(phrase!("pumping-outline-word", word = &formula.text));
        round.announce(phrase!("pumping-outline-split", rule = self.rule(), n = win.n, count = count));
        round.show(Exhibit::from(Body::Table { head, rows, marked: Vec::new() }));
        round.marking.remarks.extend(sentences);
        round.announce(phrase!("pumping-outline-end", class = self.class(), pumped = self.pumped()));
        round.announce(match formula.is_constant() {
            true => phrase!("pumping-left-constant", n = up_to),
            false => phrase!("pumping-left-formula", n = up_to),
        });
        Ok(())
    }
}
