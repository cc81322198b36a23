//! The parser: one frame for each open bracket, so no input can overflow the call stack.
//!
//! After an error it goes on as if the text were what was most likely meant, which gives both the
//! later errors and a draft.

use super::lex::{Count, Lexeme, Lexer, Token};
use super::tree::{Part, Tree};
use super::{MAX_SIZE, Problem, Reading};
use crate::notation::reader::Reader;
use crate::notation::symbols::Symbols;
use crate::notation::{self, Syntax};
use crate::regular::{MAX_DEPTH, Node, NodeId};

/// Brackets alone add no depth to the expression, so many more may be open than operators may nest.
const MAX_OPEN_BRACKETS: usize = 100_000;

/// The binary operators, from the tightest to the loosest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Concatenation,
    Intersection,
    Union,
}

/// What has been read since an opening bracket, or since the beginning.
#[derive(Default)]
struct Frame<'a> {
    opening: &'a str,
    alternatives: Vec<Part>,
    conjuncts: Vec<Part>,
    factors: Vec<Part>,
    /// The complement signs before the operand. They apply once its postfix operators are read.
    complements: Vec<&'a str>,
    operand: Option<Part>,
    /// The operator that still needs its right operand.
    waiting: Option<&'a str>,
}

struct Parser<'a, 'r, 't> {
    reader: &'r mut Reader<'t>,
    syntax: Syntax,
    tree: Tree,
    frame: Frame<'a>,
    outer: Vec<Frame<'a>>,
    /// Each is noted once.
    readings: Vec<Reading>,
}

/// The tree and its root. Fails only if a limit is passed; all else is reported to `reader`.
pub fn parse(tokens: Lexer, syntax: Syntax, symbols: Symbols, reader: &mut Reader) -> Result<(Tree, NodeId), Problem> {
    let (frame, outer, readings) = Default::default();
    let mut parser = Parser { reader, syntax, tree: Tree::new(symbols), frame, outer, readings };
    let mut last = None;
    for (count, token) in tokens.enumerate() {
        if count == MAX_SIZE {
            return Err(Problem::TooLarge { limit: MAX_SIZE });
        }
        if parser.outer.len() > MAX_OPEN_BRACKETS {
            return Err(Problem::TooDeep { limit: MAX_DEPTH });
        }
        last = Some(token.at);
        parser.token(token)?;
    }
    let last = last.ok_or(Problem::NoExpression)?;
    while !parser.outer.is_empty() {
        let closing = closing(parser.frame.opening);
        parser.reader.report(parser.frame.opening, notation::Problem::UnclosedBracket { closing });
        parser.close(last);
    }
    let root = parser.content().unwrap_or_else(|| parser.leaf(Node::Empty, last));
    Ok((parser.tree, root.id))
}

fn closing(opening: &str) -> char {
    if opening == "{" { '}' } else { ')' }
}

impl<'a> Parser<'a, '_, '_> {
    fn token(&mut self, Token { lexeme, at, starts_line, .. }: Token<'a>) -> Result<(), Problem> {
        if starts_line && self.frame.operand.is_some() && lexeme.starts_operand() {
            self.reader.report(at, Problem::LineBreak);
        }
        let is_posix = self.syntax == Syntax::Posix;
        match lexeme {
            Lexeme::Symbol(name) => {
                let node = self.symbol(&name, at);
                self.push_leaf(node, at);
            }
            Lexeme::Class(class) => {
                let part = self.tree.class(&class, at, self.reader)?;
                self.push(part);
            }
            Lexeme::Epsilon => self.push_leaf(Node::Epsilon, at),
            Lexeme::Empty => self.push_leaf(Node::Empty, at),
            Lexeme::Any => self.push_any(at),
            Lexeme::Dot if is_posix => self.push_any(at),
            Lexeme::Dot if self.frame.operand.is_none() => {
                if let Some(dot) = self.frame.waiting.filter(|&operator| operator == ".") {
                    self.lacks_operand(dot);
                }
                self.lacks_operand(at);
            }
            Lexeme::Dot | Lexeme::Concatenation => self.binary(Level::Concatenation, at),
            Lexeme::Intersection => self.binary(Level::Intersection, at),
            Lexeme::Plus if is_posix => self.repeat((1, None), at),
            Lexeme::Plus | Lexeme::Union => self.binary(Level::Union, at),
            Lexeme::Comma if self.frame.opening == "{" => self.binary(Level::Union, at),
            Lexeme::Comma => {
                self.reader.report(at, Problem::StrayComma);
                self.reduce(Level::Union);
            }
            Lexeme::Repeat(count) => self.repeat(count, at),
            Lexeme::Complement => {
                self.settle();
                self.frame.complements.push(at);
                self.frame.waiting = Some(at);
            }
            Lexeme::Open => {
                if is_posix && at == "{" {
                    self.reader.report(at, Problem::BracesAreCounter);
                }
                self.outer.push(std::mem::replace(&mut self.frame, Frame { opening: at, ..Frame::default() }));
            }
            Lexeme::Close if self.outer.is_empty() => self.reader.report(at, Problem::Unopened { bracket: at.into() }),
            Lexeme::Close => {
                let (opening, expected) = (self.reader.span(self.frame.opening), closing(self.frame.opening));
                if !at.starts_with(expected) {
                    self.reader.report_at(self.reader.span(at), Some(opening), Problem::Mismatched { expected });
                }
                if !self.close(at) {
                    self.reader.report_at(opening.to(self.reader.span(at)), None, Problem::EmptyBrackets);
                }
            }
            Lexeme::Invalid(problem) => self.skip(*problem, at),
        }
        Ok(())
    }

    fn symbol(&mut self, name: &str, at: &str) -> Node {
        let is_constant = self.syntax == Syntax::Textbook
            && self.tree.symbols.declared.as_ref().is_some_and(|declared| !declared.contains(name));
        let (node, reading) = match at {
            "0" if is_constant => (Node::Empty, Reading::ZeroAsEmpty),
            "1" if is_constant => (Node::Epsilon, Reading::OneAsEpsilon),
            _ => return Node::Class(self.tree.symbols.resolve(name, at, self.reader).into_iter().collect()),
        };
        if !self.readings.contains(&reading) {
            self.readings.push(reading);
            self.reader.report(at, Problem::ReadAs(reading));
        }
        node
    }

    fn leaf(&mut self, node: Node, at: &str) -> Part {
        self.tree.add(node, self.reader.span(at))
    }

    fn push_leaf(&mut self, node: Node, at: &str) {
        let part = self.leaf(node, at);
        self.push(part);
    }

    fn push_any(&mut self, at: &str) {
        let part = self.tree.all_but(Vec::new(), self.reader.span(at));
        self.push(part);
    }

    fn push(&mut self, operand: Part) {
        self.settle();
        (self.frame.operand, self.frame.waiting) = (Some(operand), None);
    }

    /// Reports a token that cannot be read. Where an operand is due, ε stands in for it.
    fn skip(&mut self, problem: impl Into<notation::Problem>, at: &str) {
        self.reader.report(at, problem);
        if self.frame.operand.is_none() {
            self.push_leaf(Node::Epsilon, at);
        }
    }

    /// Makes the operand a factor, since no postfix operator follows.
    fn settle(&mut self) {
        if let Some(mut part) = self.frame.operand.take() {
            while let Some(sign) = self.frame.complements.pop() {
                part = self.tree.add(Node::Complement(part.id), part.span.to(self.reader.span(sign)));
            }
            self.frame.factors.push(part);
        }
    }

    fn repeat(&mut self, (min, max): Count, at: &'a str) {
        if let Some(operator) = self.frame.waiting.take_if(|&mut operator| operator == "." || operator == "+") {
            self.lacks_operand(operator);
            if operator == "+" {
                return;
            }
        }
        let Some(of) = self.frame.operand else {
            let is_set = at.starts_with('{');
            return self.skip(
                if is_set { Problem::BracesAreCounter } else { Problem::NothingToRepeat { operator: at.into() } },
                at,
            );
        };
        let last_digit = at.rmatches(|c: char| c.is_ascii_digit()).next().filter(|&digit| at.ends_with(digit));
        if min >= 10 && last_digit.is_some_and(|digit| self.tree.symbols.alphabet.contains(digit)) {
            self.reader.report(at, Problem::LongExponent { count: min });
        }
        self.frame.operand =
            Some(self.tree.add(Node::Repeat { of: of.id, min, max }, of.span.to(self.reader.span(at))));
    }

    fn binary(&mut self, level: Level, at: &'a str) {
        if self.frame.operand.is_none() && self.frame.waiting.is_none() {
            return self.reader.report(at, Problem::NothingBefore { operator: at.into() });
        }
        self.reduce(level);
        self.frame.waiting = Some(at);
    }

    fn lacks_operand(&mut self, operator: &str) {
        let problem = match operator {
            "." => {
                self.push_any(operator);
                Problem::DotIsConcatenation
            }
            "+" => Problem::PlusIsUnion,
            _ => Problem::NothingAfter { operator: operator.into() },
        };
        self.reader.report(operator, problem);
    }

    /// Completes all that binds more tightly than `level`.
    fn reduce(&mut self, level: Level) {
        if let Some(operator) = self.frame.waiting.take() {
            self.lacks_operand(operator);
        }
        self.settle();
        let frame = &mut self.frame;
        frame.complements.clear();
        if level > Level::Concatenation {
            frame.conjuncts.extend(self.tree.join(&mut frame.factors, Node::Concatenation));
        }
        if level > Level::Intersection {
            frame.alternatives.extend(self.tree.join(&mut frame.conjuncts, Node::Intersection));
        }
    }

    fn content(&mut self) -> Option<Part> {
        self.reduce(Level::Union);
        self.tree.join(&mut self.frame.alternatives, Node::Union)
    }

    /// Ends the innermost bracket at `at`. Returns whether anything stood in it.
    fn close(&mut self, at: &str) -> bool {
        let span = self.reader.span(self.frame.opening).to(self.reader.span(at));
        let content = self.content();
        let id = content.unwrap_or_else(|| self.tree.add(Node::Epsilon, span)).id;
        self.frame = self.outer.pop().unwrap_or_default();
        self.push(Part { id, span });
        content.is_some()
    }
}
