//! Formulas, by operator precedence and without recursion. The lines are joined by ∧.

use super::draft::Draft;
use super::lex::Token;
use super::{Asked, Expected, Problem, Read, fail};
use crate::complexity::{Cnf, Formula, Literal, Node};
use crate::notation::{self, Diagnostic, Span};

/// Stands for the end of a line.
const BREAK: &str = ";";

/// The sign that a word stands for.
pub fn keyword(word: &str) -> Option<&'static str> {
    let words = [("not", "¬"), ("and", "∧"), ("or", "∨"), ("true", "⊤"), ("false", "⊥")];
    words.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|(_, sign)| sign)
}

/// How tightly a binary connective binds.
fn strength(sign: &str) -> Option<usize> {
    [BREAK, "↔", "→", "∨", "∧"].iter().position(|&own| own == sign)
}

/// In one spelling. Clauses may be sets of literals, and a line goes on where a connective is at its edge.
fn tokens<'a>(draft: &Draft<'a>) -> Vec<Token<'a>> {
    let has_sets = draft.problem != Asked::Sat;
    let mut all: Vec<Token> = Vec::new();
    for line in &draft.body {
        for (place, token) in line.clone().enumerate() {
            let last = all.last().copied();
            let before = last.map_or("(", |last| last.text);
            let text = match keyword(token.text).unwrap_or(token.text) {
                "-" => "¬",
                "1" => "⊤",
                "0" | "∅" => "⊥",
                "[" => "(",
                "]" => ")",
                "{" if has_sets => "(",
                "}" if has_sets => ")",
                "," if has_sets => {
                    if before == ")" {
                        "∧"
                    } else {
                        "∨"
                    }
                }
                text => text,
            };
            if has_sets && last.is_some() && (before, text) == ("(", ")") {
                all.push(Token { text: "⊥", ..token });
            }
            let goes_on = matches!(before, "(" | "¬") || text == ")" || strength(before).or(strength(text)).is_some();
            all.extend(last.filter(|_| place == 0 && !goes_on).map(|last| Token { text: BREAK, ..last }));
            all.push(Token { text, ..token });
        }
    }
    all
}

#[derive(Default)]
struct Parser<'a> {
    formula: Formula,
    /// By node: its connective or its name.
    spans: Vec<Span>,
    operands: Vec<usize>,
    waiting: Vec<Token<'a>>,
}

impl Parser<'_> {
    fn add(&mut self, node: Node, span: Span) {
        self.spans.push(span);
        self.operands.push(self.formula.add(node));
    }

    /// Applies the waiting connectives that bind at least this tightly, back to the last open bracket.
    fn reduce(&mut self, least: usize) {
        let is_due = |sign: &mut Token| sign.text != "(" && strength(sign.text).is_none_or(|own| own >= least);
        while let Some(sign) = self.waiting.pop_if(is_due) {
            let mut operand = || self.operands.pop().unwrap_or_default();
            let last = operand();
            let node = match sign.text {
                "¬" => Node::Not(last),
                "∨" => Node::Or(operand(), last),
                "→" => Node::Implies(operand(), last),
                "↔" => Node::Iff(operand(), last),
                _ => Node::And(operand(), last),
            };
            self.add(node, sign.span);
        }
    }

    fn end_line(&mut self) -> Read<()> {
        self.reduce(0);
        let problem = notation::Problem::UnclosedBracket { closing: ')' };
        self.waiting.last().map_or(Ok(()), |open| Err(Diagnostic { span: open.span, related: None, problem }))
    }
}

fn parse(draft: &mut Draft) -> Read<(Formula, Vec<Span>)> {
    let (mut parser, mut wants_operand, mut last) = (Parser::default(), true, draft.head);
    for token in tokens(draft) {
        match (wants_operand, token.text, strength(token.text)) {
            (true, "(" | "¬", _) => parser.waiting.push(token),
            (true, "⊤" | "⊥", _) => parser.add(Node::Constant(token.text == "⊤"), token.span),
            (true, ..) if token.is_name() => parser.add(Node::Variable(draft.variable(token)?), token.span),
            (true, ..) => return token.unexpected(Expected::Operand),
            (false, ")", _) => {
                parser.reduce(0);
                if parser.waiting.pop().is_none() {
                    return token.unexpected(Expected::Connective);
                }
            }
            (false, sign, Some(strength)) => {
                if sign == BREAK {
                    parser.end_line()?
                } else {
                    parser.reduce(strength + usize::from(sign == "→"))
                }
                parser.waiting.push(token);
            }
            (false, ..) => return token.unexpected(Expected::Connective),
        }
        (wants_operand, last) = (matches!(token.text, "(" | "¬") || strength(token.text).is_some(), token.span);
    }
    if wants_operand {
        return fail(Span { start: last.end, ..last }, Problem::Expected(Expected::Operand));
    }
    parser.end_line()?;
    Ok((Formula { variables: draft.names(), ..parser.formula }, parser.spans))
}

pub fn read(draft: &mut Draft) -> Read<Formula> {
    Ok(parse(draft)?.0)
}

/// The operands, from left to right, of a nest of the connective that `split` takes apart.
fn flattened(formula: &Formula, root: usize, split: impl Fn(Node) -> Option<[usize; 2]>) -> Vec<usize> {
    let (mut parts, mut pending) = (Vec::new(), vec![root]);
    while let Some(node) = pending.pop() {
        match split(formula.nodes[node]) {
            Some([left, right]) => pending.extend([right, left]),
            None => parts.push(node),
        }
    }
    parts
}

pub fn read_cnf(draft: &mut Draft) -> Read<Cnf> {
    if draft.body.is_empty() {
        return Ok(Cnf { variables: draft.names(), clauses: Vec::new() });
    }
    let (formula, spans) = parse(draft)?;
    let clause = |root: usize| {
        let parts = flattened(&formula, root, |node| if let Node::Or(a, b) = node { Some([a, b]) } else { None });
        let literal = |&part: &usize| match formula.nodes[part] {
            Node::Constant(false) => None,
            Node::Variable(variable) => Some(Ok(Literal::new(variable, true))),
            Node::Not(inner) => Some(match formula.nodes[inner] {
                Node::Variable(variable) => Ok(Literal::new(variable, false)),
                _ => fail(spans[part], Problem::NotCnf),
            }),
            _ => Some(fail(spans[part], Problem::NotCnf)),
        };
        let span = parts.iter().map(|&part| spans[part]).fold(spans[root], Span::to);
        narrow_enough(draft.problem, parts.iter().filter_map(literal).collect::<Read<_>>()?, span)
    };
    let roots =
        flattened(&formula, formula.root(), |node| if let Node::And(a, b) = node { Some([a, b]) } else { None });
    Ok(Cnf { variables: draft.names(), clauses: roots.into_iter().map(clause).collect::<Read<_>>()? })
}

pub fn narrow_enough(problem: Asked, clause: Vec<Literal>, span: Span) -> Read<Vec<Literal>> {
    match clause.len() {
        literals @ 4.. if problem == Asked::ThreeSat => fail(span, Problem::WideClause { literals }),
        _ => Ok(clause),
    }
}
