//! Drills on closure and decidability, from the bank of facts in `facts.toml`.

use std::collections::BTreeMap;

use serde::Deserialize;
use toml::{Table, Value};

use crate::exercise::drill::random::given;
use crate::exercise::worksheet::Level;
use crate::locale::{Lang, tr};
use crate::words::Dice;

/// In English and in German.
type Text = [String; 2];

#[derive(Default, Deserialize)]
pub(super) struct Bank {
    pub arguments: BTreeMap<String, Argument>,
    pub facts: Vec<Fact>,
}

#[derive(Deserialize)]
pub(super) struct Argument {
    text: Text,
    /// What it does show, for those who choose it where it does not fit.
    scope: Text,
}

#[derive(Deserialize)]
pub(super) struct Fact {
    /// From 1 to 3.
    level: usize,
    claim: Text,
    holds: bool,
    /// For those who get the verdict wrong.
    nudge: Text,
    pub because: String,
    pub unfit: Vec<String>,
}

impl Bank {
    pub(super) fn load() -> Self {
        toml::from_str(include_str!("facts.toml")).unwrap_or_default()
    }

    fn question(&self, fact: &Fact, dice: &mut Dice) -> Value {
        let verdict = |text: Text, holds: bool| option(&text, (holds != fact.holds).then_some(&fact.nudge));
        let yes = verdict(Lang::ALL.map(|lang| tr!(lang, "choice-true")), true);
        let no = verdict(Lang::ALL.map(|lang| tr!(lang, "choice-false")), false);
        let reason = |name: &String| {
            let argument = self.arguments.get(name)?;
            Some(option(&argument.text, (*name != fact.because).then_some(&argument.scope)))
        };
        let mut reasons: Vec<Value> = fact.unfit.iter().chain([&fact.because]).filter_map(reason).collect();
        dice.shuffle(&mut reasons);
        let mut question = translated(&[("text", &fact.claim)]);
        question.extend(given([("options", vec![yes, no].into()), ("reasons", reasons.into())]));
        question.into()
    }
}

fn translated(texts: &[(&str, &Text)]) -> Table {
    let [mut english, german] =
        [0, 1].map(|lang| given(texts.iter().map(|(key, text)| (*key, text[lang].as_str().into()))));
    english.insert("de".into(), german.into());
    english
}

fn option(text: &Text, why: Option<&Text>) -> Value {
    let texts: Vec<_> = [("text", text)].into_iter().chain(why.map(|why| ("why", why))).collect();
    let mut option = translated(&texts);
    option.extend(why.is_none().then(|| ("right".to_owned(), Value::Boolean(true))));
    option.into()
}

pub fn generate(dice: &mut Dice, level: Level) -> Table {
    let bank = Bank::load();
    let (levels, count) = level.of([(1..=1, 3), (1..=2, 4), (2..=3, 5)].each_ref());
    let mut facts: Vec<&Fact> = bank.facts.iter().filter(|fact| levels.contains(&fact.level)).collect();
    // Both verdicts occur, and no argument is the right one twice.
    loop {
        dice.shuffle(&mut facts);
        let drawn = &facts[..facts.len().min(*count)];
        let is_fresh = |at: usize| drawn[..at].iter().all(|earlier| earlier.because != drawn[at].because);
        let is_mixed = drawn.first().is_none_or(|first| drawn.iter().any(|fact| fact.holds != first.holds));
        if is_mixed && (0..drawn.len()).all(is_fresh) {
            let questions: Vec<Value> = drawn.iter().map(|fact| bank.question(fact, dice)).collect();
            return given([("questions", questions.into())]);
        }
    }
}
