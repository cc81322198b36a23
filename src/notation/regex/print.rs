//! Writes an expression so that it reads back as the same language in either syntax: with `|` and
//! `^+`, and never with a bare `+`, a dot or a set in braces.

use super::lex::{is_letter, is_plain};
use crate::notation::Kind;
use crate::notation::reader::key_without_colon;
use crate::notation::symbols::{MAX_SYMBOL_LENGTH, write_alphabet};
use crate::notation::tokens::{first_char, is_epsilon, quote};
use crate::regular::{Expression, Node, NodeId};
use crate::words::{Id, Symbol};

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Whole,
    Union,
    Intersection,
    Concatenation,
    Complement,
    Postfix,
    Atom,
}

pub fn print(expression: &Expression) -> String {
    let alphabet = expression.alphabet();
    let printer = Printer::run(expression, expression.root(), false);
    let is_keyword =
        Kind::from_name(&printer.text).is_some() || key_without_colon(&printer.text, Kind::Regex).is_some();
    let line = if is_keyword { format!("({})", printer.text) } else { printer.text };
    format!("{}\n{}{line}\n", Kind::Regex.name(), write_alphabet(alphabet))
}

/// A part of an expression as a formula in a textbook's signs, such as `ε ∪ a⁺b`. It reads back too.
pub fn show_term(expression: &Expression, node: NodeId) -> String {
    Printer::run(expression, node, true).text
}

struct Printer<'a> {
    expression: &'a Expression,
    text: String,
    /// Where the run of letters at the end of the text begins.
    letters: usize,
    /// What keeps two symbols from being read as a longer one.
    gap: &'static str,
    has_digits: bool,
    is_formula: bool,
}

impl<'a> Printer<'a> {
    fn run(expression: &'a Expression, node: NodeId, is_formula: bool) -> Self {
        let alphabet = expression.alphabet();
        let mut printer = Self {
            expression,
            text: String::new(),
            letters: 0,
            gap: if alphabet.longest() > 1 { " " } else { "" },
            has_digits: alphabet.iter().any(|name| name.starts_with(|c: char| c.is_ascii_digit())),
            is_formula,
        };
        printer.node(node, Binding::Whole);
        printer.write("");
        printer
    }

    /// Writes anything but a letter, which ends a run of letters. That must not spell `eps`.
    fn write(&mut self, text: &str) {
        let run = &self.text[self.letters..];
        if is_epsilon(run) {
            let first = first_char(run);
            self.text.replace_range(self.letters..self.letters + first.len(), &quote(first, '\''));
        }
        self.text.push_str(text);
        self.letters = self.text.len();
    }

    fn symbol(&mut self, symbol: Symbol, in_class: bool) {
        let name = self.expression.alphabet().name(symbol);
        // `:` and `=` could make the line a setting, `/` and a leading `#` a comment.
        let is_safe = |c: char| is_plain(c) && !":=/".contains(c) && !(in_class && c == '-');
        let is_comment = self.text.is_empty() && name.starts_with('#');
        let has_epsilon = name.split(|c| !is_letter(c)).next().is_some_and(is_epsilon);
        if !name.chars().all(is_safe) || is_comment || has_epsilon || name.len() > MAX_SYMBOL_LENGTH {
            self.write(&quote(name, '\''));
        } else if name.chars().all(is_letter) {
            self.text.push_str(name);
        } else {
            self.write(name);
        }
    }

    fn separate(&mut self, separator: &str) {
        if !separator.is_empty() {
            self.write(separator);
        }
    }

    fn class(&mut self, symbols: &[Symbol]) {
        match symbols {
            [] => self.write("∅"),
            &[symbol] => self.symbol(symbol, false),
            _ if symbols.iter().copied().eq(self.expression.alphabet().ids()) => self.write("Σ"),
            _ => {
                for (index, &symbol) in symbols.iter().enumerate() {
                    self.separate(if index == 0 { "[" } else { self.gap });
                    self.symbol(symbol, true);
                }
                self.write("]");
            }
        }
    }

    fn counter(&self, min: u32, max: Option<u32>) -> String {
        match (min, max) {
            (0, None) => "*".into(),
            (1, None) if self.is_formula => "⁺".into(),
            (1, None) => "^+".into(),
            (0, Some(1)) => "?".into(),
            (_, None) => format!("^{{{min},}}"),
            (_, Some(max)) if max != min => format!("^{{{min},{max}}}"),
            _ if self.has_digits => format!("^{{{min}}}"),
            _ => format!("^{min}"),
        }
    }

    /// Writes a node, in brackets if it binds less tightly than its place needs.
    fn node(&mut self, id: NodeId, needed: Binding) {
        let expression = self.expression;
        let is_narrow = expression.universe() < expression.alphabet().len();
        let node = expression.node(id);
        let binding = match node {
            Node::Union(_) => Binding::Union,
            Node::Repeat { min: 0, max: Some(1), .. } if self.is_formula => Binding::Union,
            Node::Intersection(_) => Binding::Intersection,
            Node::Complement(_) if is_narrow => Binding::Intersection,
            Node::Concatenation(_) => Binding::Concatenation,
            Node::Complement(_) => Binding::Complement,
            Node::Repeat { .. } => Binding::Postfix,
            Node::Empty | Node::Epsilon | Node::Class(_) => Binding::Atom,
        };
        self.separate(if binding < needed { "(" } else { "" });
        match node {
            Node::Empty => self.write("∅"),
            Node::Epsilon => self.write("ε"),
            Node::Class(symbols) => self.class(symbols),
            Node::Union(parts) if self.is_formula => self.list(parts, " ∪ ", "∅", binding),
            Node::Union(parts) => self.list(parts, if needed == Binding::Whole { " | " } else { "|" }, "∅", binding),
            Node::Intersection(parts) => self.list(parts, " & ", "∅", binding),
            Node::Concatenation(parts) => self.list(parts, self.gap, "ε", binding),
            &Node::Complement(of) => {
                self.write("~");
                self.node(of, Binding::Complement);
                if is_narrow {
                    self.write(" & ");
                    self.class(&Symbol::all(expression.universe()).collect::<Vec<_>>());
                    self.write("*");
                }
            }
            &Node::Repeat { of, .. } if binding == Binding::Union => {
                self.write("ε ∪ ");
                self.node(of, binding);
            }
            &Node::Repeat { of, min, max } => {
                self.node(of, Binding::Atom);
                self.write(&self.counter(min, max));
            }
        }
        self.separate(if binding < needed { ")" } else { "" });
    }

    fn list(&mut self, parts: &[NodeId], separator: &str, if_none: &str, binding: Binding) {
        self.separate(if parts.is_empty() { if_none } else { "" });
        for (index, &part) in parts.iter().enumerate() {
            self.separate(if index == 0 { "" } else { separator });
            self.node(part, binding);
        }
    }
}
