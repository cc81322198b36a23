//! Languages: membership and comparison.

use std::fmt;
use std::str::FromStr;
use std::sync::OnceLock;

use super::Error;
use crate::compare::{self, Search};
use crate::locale::Lang;
use crate::model::Model;
use crate::notation::{self, Context, Kind, LineIndex, plain_word, read_word};
use crate::report;
use crate::run::{Machine, Outcome};
use crate::words::Budget;

/// A language, as an automaton, an expression or a grammar describes it. It displays in the notation.
///
/// ```
/// use nerode::{Comparison, Language};
///
/// let language: Language = "regex \n (ab)*".parse()?;
/// let reread = Language::parse(&language.to_string())?;
/// assert!(matches!(language.compare(&reread), Comparison::Equal { .. }));
/// # Ok::<(), nerode::Error>(())
/// ```
#[derive(Clone)]
pub struct Language {
    kind: Kind,
    model: Model,
    /// Built for the first word. `None` if the budget does not allow for it.
    machine: OnceLock<Option<Machine>>,
}

/// What comparing two languages showed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Comparison {
    /// They are proved to be equal.
    #[non_exhaustive]
    Equal {},
    /// A word is in one of them only.
    #[non_exhaustive]
    Different {
        /// A shortest such word.
        witness: String,
        /// The language that holds it.
        accepted_by: Side,
    },
    /// The budget ran out before a proof or a difference was found.
    #[non_exhaustive]
    NoDifferenceFound {
        /// They agree on all words up to this length. `None` if not even the empty word was compared.
        checked_up_to: Option<usize>,
    },
}

/// One of the two languages in [`Language::compare`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// `self`.
    First,
    /// `other`.
    Second,
}

impl Language {
    /// Reads a text in the notation. Its first line names the kind, such as `dfa`, `regex`, `grammar` or `pda`.
    ///
    /// # Errors
    /// If the text has errors; the first is given. Warnings are passed over.
    pub fn parse(text: &str) -> Result<Self, Error> {
        let document = notation::read(text, &Context::default());
        if let Some((kind, model)) = document.kind.zip(document.model().cloned()) {
            return Ok(Self { kind, model, machine: OnceLock::new() });
        }
        let first = document.errors().next();
        let position = LineIndex::new(text).position(first.map_or(0, |error| error.span.start));
        let remark = first.map(|error| report::remark(Lang::En, error, None)).unwrap_or_default();
        Err(Error {
            message: format!("{}:{}: {remark}", position.line + 1, position.column + 1),
            position: Some(position),
        })
    }

    /// Whether `word` is in the language, or `None` if the budget runs out first. A word with a
    /// symbol outside the alphabet is not.
    ///
    /// ```
    /// let language = nerode::Language::parse("regex \n (ab)*")?;
    /// assert_eq!(language.accepts(""), Some(true));
    /// assert_eq!(language.accepts("aba"), Some(false));
    ///
    /// let grammar = nerode::Language::parse("grammar \n S -> SS | aSb | ε")?;
    /// assert_eq!(grammar.accepts("aabbab"), Some(true));
    /// let pda = nerode::Language::parse("pda \n start: p \n p, ε, Z -> p, ZZ \n p, a, Z -> p, ε")?;
    /// assert_eq!(pda.accepts(""), Some(false));
    /// # Ok::<(), nerode::Error>(())
    /// ```
    pub fn accepts(&self, word: &str) -> Option<bool> {
        let machine = self.machine.get_or_init(|| Machine::new(&self.model, &Budget::new(Budget::COMMAND)).ok());
        match machine.as_ref()?.decide(&read_word(word, self.model.alphabet()), &Budget::new(Budget::COMMAND)) {
            Outcome::Accepted => Some(true),
            Outcome::Rejected(_) => Some(false),
            Outcome::Unknown => None,
        }
    }

    /// Compares two languages as sets of words, whatever their kinds and alphabets.
    ///
    /// ```
    /// use nerode::{Comparison, Language, Side};
    ///
    /// let (some, any) = (Language::parse("regex \n aa*")?, Language::parse("regex \n a*")?);
    /// let Comparison::Different { witness, accepted_by, .. } = some.compare(&any) else { panic!() };
    /// assert_eq!((witness.as_str(), accepted_by), ("", Side::Second));
    /// # Ok::<(), nerode::Error>(())
    /// ```
    pub fn compare(&self, other: &Self) -> Comparison {
        let budget = Budget::new(compare::default_units(&self.model, &other.model, Search::default()));
        match compare::compare(&self.model, &other.model, Search::default(), &budget) {
            compare::Comparison::Equal(_) => Comparison::Equal {},
            compare::Comparison::Different { only_first, only_second, .. } => Comparison::Different {
                accepted_by: if only_first.is_some() { Side::First } else { Side::Second },
                witness: only_first.or(only_second).as_ref().map(plain_word).unwrap_or_default(),
            },
            compare::Comparison::NoDifference { up_to, .. } => Comparison::NoDifferenceFound { checked_up_to: up_to },
        }
    }
}

impl FromStr for Language {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text)
    }
}

impl fmt::Display for Language {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&notation::print(&self.model, self.kind))
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_tuple("Language").field(&self.to_string()).finish()
    }
}
