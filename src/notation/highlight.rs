//! Sorts the parts of one line into classes, for an editor to colour.

use super::reader::{is_steps, kind_line};
use super::settings::{self, Key};
use super::tokens::split_comment;
use super::{Kind, Span, automaton, flow, grammar, pda, regex, set, tm, transducer};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Comment,
    Keyword,
    /// Or a variable.
    State,
    Symbol,
    Epsilon,
    Operator,
}

/// Spans within the line, in order and disjoint. What cannot be read gets none.
pub fn highlight(line: &str, kind: Option<Kind>) -> Vec<(Span, Token)> {
    let (code, comment) = split_comment(line, kind != Some(Kind::Regex));
    let (code, kind) = (code.trim(), kind.unwrap_or(Kind::Nfa));
    let setting = settings::key(code).ok().and_then(|(value, (name, _))| Some((Key::from_name(name, kind)?, value)));
    let head = |rest: &str| code[..Span::within(code, rest).start].trim_end();
    let mut parts = if let Some((_, rest)) = kind_line(code).filter(|_| !is_steps(code, Some(kind))) {
        vec![(head(rest), Token::Keyword)]
    } else if let Some((key, value)) = setting {
        let token = match key {
            Key::Alphabet
            | Key::Stack
            | Key::StackAlphabet
            | Key::TapeAlphabet
            | Key::Blank
            | Key::Code
            | Key::Output
            | Key::OutputAlphabet => Token::Symbol,
            Key::States | Key::Start | Key::Final | Key::Reject | Key::Variables => Token::State,
            Key::Syntax | Key::AcceptBy | Key::Convention | Key::Tape | Key::Tapes | Key::Rules => Token::Keyword,
        };
        vec![(head(value), Token::Keyword), (value, token)]
    } else {
        match kind {
            Kind::Dfa | Kind::Nfa => automaton::highlight(code),
            Kind::Regex => regex::highlight(code),
            Kind::Grammar => grammar::highlight(code),
            Kind::Flow => flow::highlight(code),
            Kind::Pda => pda::highlight(code),
            Kind::Tm => tm::highlight(code),
            Kind::Set => set::highlight(code),
            Kind::Mealy | Kind::Moore => transducer::highlight(code, kind == Kind::Moore),
        }
    };
    parts.push((comment, Token::Comment));
    parts
        .into_iter()
        .filter(|(part, _)| !part.is_empty())
        .map(|(part, token)| (Span::within(line, part), token))
        .collect()
}
