//! Splits a side of a rule into variables and terminals.

use super::Problem;
use super::parse::{MAX_NAME_LENGTH, arrow, enclosed, indexed};
use crate::context_free::{Form, Letter, Variable};
use crate::notation::reader::Reader;
use crate::notation::states::Fault;
use crate::notation::symbols::Symbols;
use crate::notation::tokens::{first_char, is_epsilon, quoted, tidy};
use crate::notation::{self, nearest};
use crate::words::{Id, Names};

pub struct Letters<'a> {
    pub symbols: Symbols,
    pub variables: Names<Variable>,
    /// The variables from the left sides and the settings come first; only they are matched as names.
    known: Names<Variable>,
    /// The opening brackets that those names have.
    brackets: Vec<char>,
    /// By variable: its first left side, or else its first use.
    pub places: Vec<Option<&'a str>>,
}

/// One alternative, and the text after its `|` if there is one.
pub struct Alternative<'a> {
    /// `None` if it has a symbol that stays outside the alphabet, or is `∅`.
    pub form: Option<Form>,
    pub written: &'a str,
    pub next: Option<&'a str>,
}

impl<'a> Letters<'a> {
    pub fn new(symbols: Symbols, known: Names<Variable>) -> Self {
        let brackets = ['<', '['].into_iter().filter(|&c| known.iter().any(|name| name.starts_with(c))).collect();
        Self { symbols, variables: known.clone(), places: vec![None; known.len()], known, brackets }
    }

    pub fn alternative(&mut self, text: &'a str, reader: &mut Reader) -> Result<Alternative<'a>, Fault<'a>> {
        let text = text.trim_start();
        let (mut form, mut is_whole, mut rest, mut starts_word) = (Form::new(), true, text, true);
        while !rest.is_empty() && !rest.starts_with('|') {
            if let Ok((_, arrow)) = arrow(rest) {
                return Err(Fault::new(arrow, Problem::SecondArrow));
            }
            let (after, letter) = self.letter(rest, starts_word, reader)?;
            match letter {
                Read::Letter(letter) => form.push(letter),
                Read::Epsilon => {}
                Read::Nothing => is_whole = false,
            }
            rest = after.trim_start();
            starts_word = rest.len() < after.len();
        }
        let written = text[..text.len() - rest.len()].trim_end();
        if written.is_empty() {
            return Err(Fault::new(first_char(rest), Problem::EmptyAlternative));
        }
        Ok(Alternative { form: is_whole.then_some(form), written, next: rest.strip_prefix('|') })
    }

    fn letter(&mut self, text: &'a str, starts_word: bool, reader: &mut Reader) -> Result<(&'a str, Read), Fault<'a>> {
        let is_end = |c: char| c.is_whitespace() || c == '|';
        let word = text.char_indices().take(16).find(|&(_, c)| is_end(c)).map_or(text, |(at, _)| &text[..at]);
        let (variable, terminal) = (self.known_variable(text), self.symbols.next(text));
        let is_declared = self.symbols.declared.as_ref().is_some_and(|declared| declared.contains(terminal));
        let longest = variable.map_or(0, str::len).max(if is_declared { terminal.len() } else { 0 });
        if let Some(name) =
            [word, first_char(text)].into_iter().skip(usize::from(!starts_word)).find(|name| is_epsilon(name))
            && variable.is_none_or(|variable| variable.len() < name.len())
        {
            return Ok((&text[name.len()..], Read::Epsilon));
        }
        if text.starts_with(['\'', '"']) {
            let (after, name) =
                quoted(text).map_err(|_| Fault::new(first_char(text), notation::Problem::UnclosedQuote))?;
            return Ok((after, self.terminal(&name, &text[..text.len() - after.len()], reader)));
        }
        let variable = match variable {
            Some(name) if name.len() == longest => {
                if !starts_word || name.len() < word.len() {
                    self.warn_if_glued(name, reader);
                }
                Some(name)
            }
            _ if is_declared => None,
            _ => self.new_variable(text),
        };
        if let Some(written) = variable {
            let id = self.variables.intern(&tidy(written));
            self.places.resize(self.variables.len(), None);
            self.places[id.index()].get_or_insert(written);
            return Ok((&text[written.len()..], Read::Letter(Letter::Variable(id))));
        }
        let read =
            if terminal == "∅" && !is_declared { Read::Nothing } else { self.terminal(terminal, terminal, reader) };
        Ok((&text[terminal.len()..], read))
    }

    fn terminal(&mut self, name: &str, at: &str, reader: &mut Reader) -> Read {
        self.symbols.resolve(name, at, reader).map_or(Read::Nothing, |symbol| Read::Letter(Letter::Terminal(symbol)))
    }

    /// The longest known name that `text` starts with.
    fn known_variable(&self, text: &'a str) -> Option<&'a str> {
        let start = enclosed(text).map_or(0, |(_, name)| name.len());
        let tail = text[start..].char_indices().take(self.known.longest().min(MAX_NAME_LENGTH));
        let ends = tail.take_while(|(_, c)| !c.is_whitespace()).map(|(at, c)| start + at + c.len_utf8());
        let name = std::iter::once(start)
            .chain(ends)
            .map(|end| &text[..end])
            .filter(|name| self.known.contains(&tidy(name)))
            .last()?;
        // `A'` is a variable of its own, even where only `A` has rules.
        (!starts_with_prime(&text[name.len()..])).then_some(name)
    }

    /// A capital letter, or a name in the brackets that other variables have.
    fn new_variable(&self, text: &'a str) -> Option<&'a str> {
        let base = match enclosed(text) {
            Ok((_, name)) if name.starts_with(&self.brackets[..]) => name,
            _ => match indexed(text).ok()?.1.trim_end_matches(['\'', '′']) {
                name if name.contains('_') => name,
                _ => first_char(text),
            },
        };
        let rest = &text[base.len()..];
        let after = if starts_with_prime(rest) { rest.trim_start_matches(['\'', '′']) } else { rest };
        Some(&text[..text.len() - after.len()])
    }

    fn warn_if_glued(&self, name: &str, reader: &mut Reader) {
        let (head, tail) = name.split_at(first_char(name).len());
        if self.known.contains(head) && self.symbols.alphabet.contains(tail) {
            reader.report(name, Problem::Glued { variable: name.into(), apart: format!("{head} {tail}") });
        }
    }

    /// The known variable that the word at `place` is most likely a slip for.
    pub fn suggestion(&self, place: &str, reader: &Reader) -> Option<String> {
        let (_, word) = super::parse::name(reader.text_from(place)).ok()?;
        nearest(word, self.known.iter().take(1000)).map(str::to_owned)
    }
}

enum Read {
    Letter(Letter),
    Epsilon,
    Nothing,
}

/// In `A'B'` the apostrophes are primes, and in `A'+'B` quotes.
fn starts_with_prime(text: &str) -> bool {
    let near = &text[..text.char_indices().nth(32).map_or(text.len(), |(at, _)| at)];
    let is_symbol =
        |name: &str| name.chars().count() == 1 || name.chars().all(|c| !c.is_whitespace() && !c.is_uppercase());
    let is_quote = quoted(near).is_ok_and(|(_, name)| is_symbol(&name) && !name.starts_with(char::is_uppercase));
    text.starts_with(['\'', '′']) && !is_quote
}
