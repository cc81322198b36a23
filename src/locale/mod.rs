//! The languages that Nerode speaks, and the catalogues in `locales/` that hold its sentences.

mod charset;
mod phrase;
#[cfg(test)]
mod tests;

use std::sync::OnceLock;

pub use charset::lacks_unicode;
pub use fluent_bundle::FluentArgs as Arguments;
use fluent_bundle::FluentResource;
use fluent_bundle::concurrent::FluentBundle;
use include_dir::{Dir, include_dir};
pub use phrase::Phrase;
pub(crate) use phrase::phrase;

static CATALOGUES: Dir = include_dir!("$CARGO_MANIFEST_DIR/locales");

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lang {
    #[default]
    En,
    De,
}

impl Lang {
    pub const ALL: [Self; 2] = [Self::En, Self::De];

    pub fn code(self) -> &'static str {
        match self {
            Self::En => "en",
            Self::De => "de",
        }
    }

    /// Reads a code or a locale name: `de`, `de-AT`, `de_DE.UTF-8`.
    pub fn from_code(code: &str) -> Option<Self> {
        let language = code.split(['_', '-', '.', '@']).next()?;
        Self::ALL.into_iter().find(|lang| language.eq_ignore_ascii_case(lang.code()))
    }

    /// The first locale variable that is set decides, as in POSIX.
    pub fn from_environment() -> Self {
        let values = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().filter_map(|name| std::env::var(name).ok());
        values.into_iter().find(|value| !value.is_empty()).and_then(|value| Self::from_code(&value)).unwrap_or_default()
    }

    fn sources(self) -> impl Iterator<Item = &'static str> {
        CATALOGUES.get_dir(self.code()).into_iter().flat_map(Dir::files).filter_map(|file| file.contents_utf8())
    }

    fn bundle(self) -> &'static FluentBundle<FluentResource> {
        static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; 2] = [const { OnceLock::new() }; 2];
        BUNDLES[self as usize].get_or_init(|| {
            let mut bundle = FluentBundle::new_concurrent(self.code().parse().into_iter().collect());
            // Isolation marks would show up as boxes in many terminals.
            bundle.set_use_isolating(false);
            for source in self.sources() {
                bundle.add_resource_overriding(FluentResource::try_new(source.into()).unwrap_or_else(|(rest, _)| rest));
            }
            bundle
        })
    }
}

/// Something that an author wrote, perhaps with its translation.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Localized<T> {
    pub en: T,
    pub de: Option<T>,
}

impl<T> Localized<T> {
    pub fn get(&self, lang: Lang) -> &T {
        match (lang, &self.de) {
            (Lang::De, Some(de)) => de,
            _ => &self.en,
        }
    }
}

/// A message, or one of its attributes, if the catalogue has it.
pub fn lookup(lang: Lang, key: &str, attribute: Option<&str>, arguments: &Arguments) -> Option<String> {
    let bundle = lang.bundle();
    let message = bundle.get_message(key)?;
    let pattern = match attribute {
        Some(attribute) => message.get_attribute(attribute)?.value(),
        None => message.value()?,
    };
    let mut errors = Vec::new();
    let text = bundle.format_pattern(pattern, Some(arguments), &mut errors).into_owned();
    debug_assert!(errors.is_empty(), "{key}: {errors:?}");
    Some(text)
}

pub fn format(lang: Lang, key: &str, arguments: &Arguments) -> String {
    let text = lookup(lang, key, None, arguments);
    debug_assert!(text.is_some(), "the catalogue lacks {key}");
    text.unwrap_or_else(|| key.to_owned())
}

/// A message without arguments, under a key that is computed.
pub fn text(lang: Lang, key: &str) -> String {
    format(lang, key, &Arguments::new())
}

/// `arguments!(name = value, …)`
macro_rules! arguments {
    ($($name:ident = $value:expr),* $(,)?) => {{
        let pairs: Vec<(&str, fluent_bundle::FluentValue)> = vec![$((stringify!($name), $value.into())),*];
        $crate::locale::Arguments::from_iter(pairs)
    }};
}

/// `tr!(lang, "key", name = value, …)` words a message.
macro_rules! tr {
    ($lang:expr, $key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::locale::format($lang, $key, &$crate::locale::arguments!($($name = $value),*))
    };
}
pub(crate) use {arguments, tr};
