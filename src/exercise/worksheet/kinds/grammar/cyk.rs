//! The CYK chart of a word, cell by cell, and the verdict that it gives.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::random::{self, Recipe};
use super::{Variables, is_blind, judge, read_grammar, read_yes, show_rule, show_yes, yes_or_no};
use crate::context_free::{Cfg, CykChart, Grammar, Shape, Variable, cyk, splits};
use crate::exercise::worksheet::value::{Read, show_names};
use crate::exercise::worksheet::{Answer, Field, Form, Given, Kind, Level, Marking, Row, Section, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::show_word;
use crate::words::{Budget, Dice, Exhausted, Id, SpelledWord, Symbol};

pub const KIND: Kind = Kind { name: "cyk", keys: &["grammar", "word"], read, generate: Some(generate) };

const MOST_SYMBOLS: usize = 12;
const MEMBER: &str = "member";
/// The cells that hold a variable weigh, together, at least this many times as much as the empty ones.
const FILLED_SHARE: usize = 7;

/// A part of the word: its start, counted from 0, and its length.
type Part = (usize, usize);
type Cells = BTreeMap<Part, Vec<Variable>>;

#[derive(Debug)]
struct Cyk {
    cfg: Arc<Cfg>,
    word: SpelledWord,
    chart: CykChart,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let cfg = read_grammar(given)?;
    if let Some(rule) = Grammar::from(&*cfg).violation(Shape::Cnf) {
        return given.refuse("grammar", phrase!("cyk-needs-cnf", rule = show_rule(&cfg, cfg.rule(rule))));
    }
    let word = given.word("word", cfg.alphabet())?;
    given.at_most("word", word.len(), MOST_SYMBOLS)?;
    match cyk(&cfg, &word.symbols, &Budget::new(Budget::GRADE)) {
        Ok(chart) if word.len() > 0 => Some(Box::new(Cyk { cfg, word, chart })),
        _ => given.refuse("word", phrase!("cyk-needs-word")),
    }
}

/// The chart is neither nearly empty nor nearly full, and its top cell has to be worked out for either verdict.
fn generate(dice: &mut Dice, level: Level) -> toml::Table {
    let (length, is_member) = (level.of([4, 5, 6]), dice.chance(60));
    let recipe = Recipe { variables: level.of([3, 4, 4]), is_binary: true, ..Recipe::PLAIN };
    loop {
        let cfg = recipe.find(dice, random::is_trim);
        let word = SpelledWord::new(cfg.alphabet(), (0..length).map(|_| Symbol::new(dice.below(2))).collect());
        let Ok(chart) = cyk(&cfg, &word.symbols, &Budget::new(Budget::LIVE)) else { continue };
        let cells: Vec<&[Variable]> = parts(length).map(|(start, length)| chart.cell(start, length)).collect();
        let empty = cells.iter().filter(|cell| cell.is_empty()).count();
        let is_mixed = word.symbols.iter().any(|symbol| *symbol != word.symbols[0]);
        let is_varied = cells.iter().all(|cell| 3 * cells.iter().filter(|&other| other == cell).count() <= cells.len());
        let top = chart.cell(0, length);
        if is_mixed && is_varied && empty > 0 && !top.is_empty() && top.contains(&cfg.start()) == is_member {
            let mut given = random::given(&cfg);
            given.insert("word".into(), show_word(&word).into());
            return given;
        }
    }
}

/// In the order of work.
fn parts(symbols: usize) -> impl Iterator<Item = Part> {
    (1..=symbols).flat_map(move |length| (0..=symbols - length).map(move |start| (start, length)))
}

fn key((start, length): Part) -> String {
    format!("V({},{})", start + 1, start + length)
}

impl Cyk {
    fn truth(&self, (start, length): Part) -> Variables {
        self.chart.cell(start, length).iter().copied().collect()
    }

    fn is_member(&self) -> bool {
        self.chart.cell(0, self.word.len()).contains(&self.cfg.start())
    }

    /// The variables that the shorter `cells` give, each with a split that does it.
    fn filling(&self, part: Part, cells: &Cells) -> Vec<(Variable, usize)> {
        let cell = |start, length| cells.get(&(start, length)).map_or(&[][..], Vec::as_slice);
        let found = splits(&self.cfg, &self.word.symbols, part, cell);
        found.into_iter().map(|(cut, rule)| (self.cfg.rule(rule).head, cut)).collect()
    }

    fn reason(&self, (start, length): Part, filling: &[(Variable, usize)], written: &Variables) -> Phrase {
        let extra = written.iter().find(|&variable| filling.iter().all(|(head, _)| head != variable));
        let symbol = self.word.names().nth(start).unwrap_or_default();
        match (extra.map(|&extra| self.cfg.variables().name(extra)), length) {
            (Some(name), 1) => phrase!("cyk-extra-symbol", name = name, symbol = symbol),
            (Some(name), _) => phrase!("cyk-extra", name = name),
            (None, 1) => phrase!("cyk-short-symbol", symbol = symbol),
            (None, _) => {
                let cut = filling.iter().find(|(head, _)| !written.contains(head)).map_or(1, |&(_, cut)| cut);
                phrase!("cyk-short", left = key((start, cut)), right = key((start + cut, length - cut)))
            }
        }
    }
}

impl Worksheet for Cyk {
    fn directions(&self) -> Phrase {
        phrase!("cyk-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        let word = Exhibit::lines(vec![format!("w = {}", show_word(&self.word))]);
        vec![Exhibit::object(Model::Cfg(self.cfg.clone())), word]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let symbols = self.word.len();
        let cell = |start, length| (start + length <= symbols).then(|| Field::set(key((start, length))));
        let row = |length: usize| Row {
            label: length.into(),
            cells: (0..symbols).map(|start| cell(start, length)).collect(),
        };
        let columns = self.word.names().zip(1..).map(|(name, position)| format!("{position}:{name}").into());
        let (head, rows) =
            ([phrase!("cyk-length")].into_iter().chain(columns).collect(), (1..=symbols).map(row).collect());
        let verdict = yes_or_no(MEMBER, phrase!("cyk-question", word = show_word(&self.word)));
        Ok(Form { sections: vec![Section::Grid { title: phrase!("kind-cyk"), head, rows }, verdict] })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let parts: Vec<Part> = parts(self.word.len()).collect();
        let written: Vec<Read<Variables>> =
            parts.iter().map(|&part| answer.names(&key(part), self.cfg.variables())).collect();
        // Empty cells follow from empty cells, so a chart that is empty above its first row would earn nearly all.
        let shows_work = !is_blind(&written) && !is_blind(&written[self.word.len()..]);
        let empty = parts.iter().filter(|&&part| self.truth(part).is_empty()).count();
        let weight = (FILLED_SHARE * empty).div_ceil((parts.len() - empty).max(1)).max(1);
        let (mut cells, mut marking) = (Cells::new(), Marking::default());
        for (&part, written) in parts.iter().zip(written) {
            let (truth, filling) = (self.truth(part), self.filling(part, &cells));
            let own: Variables = filling.iter().map(|&(head, _)| head).collect();
            let judgement = judge(&written, &truth, &own, |set| self.reason(part, &filling, set));
            marking.add_weighted(key(part), if truth.is_empty() { 1 } else { weight }, judgement);
            cells.insert(part, written.ok().filter(|_| shows_work).unwrap_or(own).into_iter().collect());
        }
        let (top, start) = ((0, self.word.len()), self.cfg.start());
        let own = cells.get(&top).is_some_and(|cell| cell.contains(&start));
        let reason = |_: &bool| phrase!("cyk-verdict", start = self.cfg.variables().name(start), cell = key(top));
        marking.add_weighted(MEMBER, weight, judge(&read_yes(answer, MEMBER), &self.is_member(), &own, reason));
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let cell = |part| (key(part), show_names(self.truth(part), self.cfg.variables()));
        let mut answer: Answer = parts(self.word.len()).map(cell).collect();
        answer.set(MEMBER, show_yes(self.is_member()));
        Ok(Some(answer))
    }
}
