//! A sentence that has not been given a language yet.

use super::{Arguments, Lang, Localized};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Phrase {
    /// A key of the catalogue with its arguments; see [`phrase`].
    Message(&'static str, Vec<(&'static str, Phrase)>),
    /// The same in every language: a name, a word, a formula.
    Text(String),
    Number(usize),
    Written(Localized<String>),
}

impl Phrase {
    /// For what another part of the program words.
    pub fn worded(word: impl Fn(Lang) -> String) -> Self {
        Self::Written(Localized { en: word(Lang::En), de: Some(word(Lang::De)) })
    }

    /// This sentence, and then another.
    pub fn and(self, next: Self) -> Self {
        phrase!("phrase-two-sentences", first = self, second = next)
    }

    pub fn say(&self, lang: Lang) -> String {
        match self {
            Self::Message(key, phrases) => {
                let mut arguments = Arguments::new();
                for (name, phrase) in phrases {
                    match phrase {
                        Self::Number(number) => arguments.set(*name, *number),
                        _ => arguments.set(*name, phrase.say(lang)),
                    }
                }
                super::format(lang, key, &arguments)
            }
            Self::Text(text) => text.clone(),
            Self::Number(number) => number.to_string(),
            Self::Written(text) => text.get(lang).clone(),
        }
    }
}

impl From<String> for Phrase {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&String> for Phrase {
    fn from(text: &String) -> Self {
        Self::Text(text.clone())
    }
}

impl From<&str> for Phrase {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<usize> for Phrase {
    fn from(number: usize) -> Self {
        Self::Number(number)
    }
}

impl From<Localized<String>> for Phrase {
    fn from(text: Localized<String>) -> Self {
        Self::Written(text)
    }
}

/// `phrase!("key", name = value, …)`
macro_rules! phrase {
    ($key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::locale::Phrase::Message($key, vec![$((stringify!($name), $crate::locale::Phrase::from($value))),*])
    };
}
pub(crate) use phrase;
