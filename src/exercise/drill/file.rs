//! Writes what a generator has made as an exercise file.

use toml::{Table, Value};

use crate::exercise::VERSION;
use crate::locale::{Lang, Phrase};

const POINTS: i64 = 10;

/// Keys of the exercise file with their values.
pub type Pairs = Vec<(&'static str, Value)>;

pub struct Content {
    pub task: Phrase,
    pub hints: Vec<Phrase>,
    pub idea: Option<Phrase>,
    /// What decides which answers are right.
    pub matter: Pairs,
    /// The test words and the model answer.
    pub extras: Pairs,
}

impl Content {
    pub fn text(self, title: &Phrase) -> String {
        let mut pairs = vec![("version", VERSION.into())];
        pairs.extend(self.prose(title, Lang::En));
        pairs.push(("points", POINTS.into()));
        let german = self.prose(title, Lang::De);
        pairs.extend(self.matter.into_iter().chain(self.extras));
        // Whatever follows a table's header belongs to that table.
        pairs.sort_by_key(|(_, value)| value.is_table());
        format!("{}\n[de]\n{}", written(&pairs), written(&german))
    }

    /// The same for two drills that are the same exercise.
    pub fn substance(&self) -> String {
        written(&self.matter).split_whitespace().collect()
    }

    fn prose(&self, title: &Phrase, lang: Lang) -> Pairs {
        let hints: Vec<String> = self.hints.iter().map(|hint| hint.say(lang)).collect();
        let mut pairs = vec![("title", title.say(lang).into()), ("task", self.task.say(lang).into())];
        pairs.extend((!hints.is_empty()).then(|| ("hints", hints.into())));
        pairs.extend(self.idea.as_ref().map(|idea| ("idea", idea.say(lang).into())));
        pairs
    }
}

/// In the order given, which one table of them all would not keep.
fn written(pairs: &Pairs) -> String {
    let pair = |(key, value): &(&str, Value)| {
        let gap = if value.is_table() { "\n" } else { "" };
        format!("{gap}{}", Table::from_iter([((*key).to_owned(), value.clone())]))
    };
    pairs.iter().map(pair).collect()
}
