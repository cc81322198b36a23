//! `key: value` lines.

use nom::Parser;
use nom::bytes::complete::take_while1;
use nom::character::complete::one_of;
use nom::combinator::not;

use super::Kind;
use super::kind::fold;
use super::tokens::Parsed;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Alphabet,
    States,
    Start,
    Final,
    Syntax,
    Variables,
    Stack,
    StackAlphabet,
    AcceptBy,
    Convention,
    Tape,
    Tapes,
    Blank,
    TapeAlphabet,
    Reject,
    Code,
    Output,
    OutputAlphabet,
    /// A heading over the rules, which says nothing.
    Rules,
}

impl Key {
    pub fn of(kind: Kind) -> &'static [Self] {
        match kind {
            Kind::Dfa | Kind::Nfa => &[Self::Alphabet, Self::States, Self::Start, Self::Final, Self::Rules],
            Kind::Regex => &[Self::Alphabet, Self::Syntax],
            Kind::Tm => &[
                Self::Convention,
                Self::Tape,
                Self::Tapes,
                Self::Blank,
                Self::Alphabet,
                Self::TapeAlphabet,
                Self::States,
                Self::Start,
                Self::Final,
                Self::Reject,
                Self::Code,
                Self::Rules,
            ],
            Kind::Mealy => &[Self::Alphabet, Self::OutputAlphabet, Self::States, Self::Start, Self::Rules],
            Kind::Moore => {
                &[Self::Alphabet, Self::OutputAlphabet, Self::States, Self::Start, Self::Output, Self::Rules]
            }
            Kind::Set => &[Self::Alphabet],
            Kind::Flow => &[Self::Alphabet, Self::TapeAlphabet],
            Kind::Grammar => &[Self::Alphabet, Self::Variables, Self::Start, Self::Rules],
            Kind::Pda => &[
                Self::Alphabet,
                Self::StackAlphabet,
                Self::States,
                Self::Start,
                Self::Final,
                Self::Stack,
                Self::AcceptBy,
                Self::Rules,
            ],
        }
    }

    /// The usual name first, then the others as [`fold`] leaves them, separated by spaces.
    fn names(self) -> std::str::Split<'static, char> {
        let names = match self {
            Self::Alphabet => {
                "alphabet σ sigma input inputs inputalphabet symbols eingabealphabet terminals terminal terminale"
            }
            Self::States => "states state q zustände zustaende",
            Self::Start => {
                "start starts startstate startstates initial initials initialstate initialstates init \
                 startzustand startzustände startzustaende anfang anfangszustand anfangszustände startvariable startsymbol axiom"
            }
            Self::Final => {
                "final finals finalstate finalstates accept accepts accepting acceptstate acceptstates \
                 acceptingstate acceptingstates end endstate endstates f ende endzustand endzustände endzustaende \
                 finalzustände akzeptierend halt haltstate haltezustand"
            }
            Self::Syntax => "syntax",
            Self::Output => "output outputs ausgabe ausgaben",
            Self::OutputAlphabet => "output-alphabet outputalphabet outputsymbols ausgabealphabet",
            Self::Rules => "rules transitions moves delta δ regeln übergänge productions produktionen",
            Self::Variables => "variables variable nonterminals variablen nichtterminale",
            Self::Stack => "stack initialstack startstack stackstart bottom keller startkeller",
            Self::StackAlphabet => "stack-alphabet stackalphabet stacksymbols γ gamma kelleralphabet",
            Self::AcceptBy => "accept-by acceptby acceptance acceptedby acceptmode akzeptanz",
            Self::Code => "code gödel godel goedel",
            Self::Convention => "convention konvention",
            Self::Tape => "tape band",
            Self::Tapes => "tapes bänder baender",
            Self::Blank => "blank blanksymbol leerzeichen",
            Self::TapeAlphabet => "tape-alphabet tapealphabet tapesymbols γ gamma bandalphabet",
            Self::Reject => "reject rejects rejecting rejectstate rejectstates ablehnend verwerfend",
        };
        names.split(' ')
    }

    pub fn name(self) -> &'static str {
        self.names().next().unwrap_or_default()
    }

    pub fn from_name(name: &str, kind: Kind) -> Option<Self> {
        let name = fold(name)?;
        Self::of(kind).iter().copied().find(|key| key.names().any(|known| known == name))
    }

    /// The key of `kind` that `name` is most likely a slip for.
    pub fn nearest(name: &str, kind: Kind) -> Option<Self> {
        Self::from_name(super::nearest(name, Self::of(kind).iter().flat_map(|key| key.names()))?, kind)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Setting<'a> {
    pub key: Key,
    pub line: &'a str,
    pub value: &'a str,
}

/// The words before a `:` or `=`, and that sign. A grammar's `::=` is neither.
pub fn key(line: &str) -> Parsed<'_, (&str, char)> {
    let words = take_while1(|c: char| c.is_alphabetic() || matches!(c, ' ' | '\t' | '-' | '_'));
    let (rest, (name, sign, ())) = (words, one_of(":="), not(one_of(":=>"))).parse(line)?;
    Ok((rest.trim(), (name.trim_end(), sign)))
}

/// What is inside braces that stand around all of `list`.
pub fn inside_braces(list: &str) -> Option<&str> {
    list.strip_prefix('{')?.strip_suffix('}')
}

pub fn skip_separators(list: &str) -> &str {
    list.trim_start_matches(|c: char| c.is_whitespace() || c == ',')
}

/// The keys that a text of this kind can set.
pub fn setting_names(kind: Kind) -> impl Iterator<Item = &'static str> {
    Key::of(kind).iter().filter(|&&key| key != Key::Rules).map(|key| key.name())
}
