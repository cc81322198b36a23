//! Sorts the words of a flow diagram into parts, nodes and arrows, without asking what they name.

use super::Problem;
use crate::notation::Token;
use crate::notation::states::Fault;
use crate::notation::tokens::{arrow, first_char, quoted};

const NEGATIONS: [&str; 4] = ["not", "!=", "≠", "¬"];
const KEYWORDS: [&str; 8] = ["part", "end", "if", "else", "any", "as", "halt", "reject"];

#[derive(Debug, Default)]
pub struct DiagramSyntax<'a> {
    /// The main diagram has none.
    pub name: Option<&'a str>,
    pub parameter: Option<&'a str>,
    pub nodes: Vec<Node<'a>>,
}

#[derive(Debug, Default)]
pub struct Node<'a> {
    pub label: Option<&'a str>,
    pub steps: Vec<&'a str>,
    pub arrows: Vec<Arrow<'a>>,
}

#[derive(Debug)]
pub struct Arrow<'a> {
    /// From `if` or `else` to the arrow's sign.
    pub head: &'a str,
    /// Whether the test is negated, and what it lists. `None` for `else`.
    pub test: Option<(bool, Vec<&'a str>)>,
    pub remembers: Option<&'a str>,
    pub steps: Vec<&'a str>,
}

pub fn is_reserved(word: &str) -> bool {
    KEYWORDS.contains(&word) || NEGATIONS.contains(&word) || matches!(word, "L" | "R")
}

fn is_name(word: &str) -> bool {
    !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || c == '_')
}

fn is_arrow(word: &str) -> bool {
    arrow(word).is_ok()
}

/// A line's label, and its other words. An arrow's sign is a word even without spaces round it.
pub fn words(line: &str) -> (Option<&str>, Vec<&str>) {
    let labelled = line.split_once(':').filter(|(label, _)| is_name(label));
    let (mut words, mut rest) = (Vec::new(), labelled.map_or(line, |(_, rest)| rest));
    let is_gap = |c: char| c.is_whitespace() || c == ',';
    // After one unclosed quote none is looked for again, which keeps this linear.
    let mut quotes = true;
    loop {
        let word = rest.trim_start_matches(is_gap);
        rest = arrow(word).map_or(word, |(after, _)| after);
        while !is_arrow(word) && !rest.is_empty() && !rest.starts_with(is_gap) && !is_arrow(rest) {
            let opens = rest.starts_with(['\'', '"']) && (rest.len() == word.len() || is_opening(word, rest));
            let after_quote = if opens && quotes { quoted(rest).ok().map(|(after, _)| after) } else { None };
            quotes &= !opens || after_quote.is_some();
            rest = after_quote.unwrap_or(&rest[first_char(rest).len()..]);
        }
        if word.is_empty() {
            return (labelled.map(|(label, _)| label), words);
        }
        words.push(&word[..word.len() - rest.len()]);
    }
}

/// Whether an argument starts where `rest` of `word` does.
fn is_opening(word: &str, rest: &str) -> bool {
    word[..word.len() - rest.len()].ends_with(['_', '('])
}

/// `Name(x)` as its name and argument.
pub fn call(word: &str) -> Option<(&str, &str)> {
    word.strip_suffix(')')?.split_once('(').filter(|(name, argument)| is_name(name) && !argument.is_empty())
}

/// `step^3` as its step and count.
pub fn repetition(word: &str) -> Option<(&str, &str)> {
    let is_number = |count: &str| !count.is_empty() && count.bytes().all(|byte| byte.is_ascii_digit());
    word.rsplit_once('^').filter(|(step, count)| !step.is_empty() && is_number(count))
}

/// The main diagram, followed by the parts.
pub fn diagrams<'a>(lines: &[&'a str], faults: &mut Vec<Fault<'a>>) -> Vec<DiagramSyntax<'a>> {
    let mut diagrams = vec![DiagramSyntax::default()];
    let mut open: Option<&str> = None;
    for &line in lines {
        match words(line) {
            (None, words) if words.first() == Some(&"part") => {
                faults.extend(open.replace(line).map(|head| Fault::new(head, Problem::MissingEnd)));
                let head = words.get(1).map(|word| word.trim_end_matches(':')).filter(|_| words.len() == 2);
                let head = head.map(|head| call(head).map_or((head, None), |(name, of)| (name, Some(of))));
                let head = head.filter(|&(name, parameter)| is_name(name) && parameter.is_none_or(is_name));
                faults.extend(head.is_none().then(|| Fault::new(line, Problem::PartHead)));
                let (name, parameter) = head.unzip();
                diagrams.push(DiagramSyntax { name, parameter: parameter.flatten(), nodes: Vec::new() });
            }
            (None, words) if words == ["end"] => {
                faults.extend(open.take().is_none().then(|| Fault::new(line, Problem::StrayEnd)));
            }
            (label, words) => {
                let current = if open.is_some() { diagrams.len() - 1 } else { 0 };
                let nodes = &mut diagrams[current].nodes;
                let mut node = nodes.pop_if(|_| label.is_none()).unwrap_or(Node { label, ..Node::default() });
                faults.extend(node.extend(line, &words).err());
                nodes.push(node);
            }
        }
    }
    faults.extend(open.map(|head| Fault::new(head, Problem::MissingEnd)));
    diagrams
}

impl<'a> Node<'a> {
    fn extend(&mut self, line: &'a str, words: &[&'a str]) -> Result<(), Fault<'a>> {
        let starts_arrow = |word: &str| matches!(word, "if" | "else");
        for run in words.chunk_by(|_, next| !starts_arrow(next)) {
            let sign = run.iter().position(|word| is_arrow(word));
            match (starts_arrow(run[0]), sign) {
                (true, Some(sign)) => self.arrows.push(Arrow::read(line, run, sign)?),
                (true, None) => return Err(Fault::new(covering(line, run), Problem::MissingArrow)),
                (false, Some(sign)) => return Err(Fault::new(covering(line, &run[..=sign]), Problem::MissingIf)),
                (false, None) if self.arrows.is_empty() => self.steps.extend(run),
                (false, None) => return Err(Fault::new(covering(line, run), Problem::StepsAfterArrows)),
            }
        }
        Ok(())
    }
}

impl<'a> Arrow<'a> {
    fn read(line: &'a str, words: &[&'a str], sign: usize) -> Result<Self, Fault<'a>> {
        let (head, steps) = (covering(line, &words[..=sign]), words[sign + 1..].to_vec());
        if let Some(second) = steps.iter().find(|word| is_arrow(word)) {
            return Err(Fault::new(second, Problem::MissingIf));
        }
        let (condition, remembers) = match words[..sign] {
            [ref condition @ .., "as", variable] if is_name(variable) => (condition, Some(variable)),
            ref condition => (condition, None),
        };
        let is_list = |listed: &[&str]| !listed.is_empty() && !listed.iter().any(|word| KEYWORDS.contains(word));
        let test = match condition {
            ["else"] => None,
            ["if", "any"] => Some((true, Vec::new())),
            ["if", not, listed @ ..] if NEGATIONS.contains(not) && is_list(listed) => Some((true, listed.to_vec())),
            ["if", listed @ ..] if is_list(listed) && !listed.iter().any(|word| NEGATIONS.contains(word)) => {
                Some((false, listed.to_vec()))
            }
            _ => return Err(Fault::new(head, Problem::Test)),
        };
        Ok(Self { head, test, remembers, steps })
    }
}

/// The part of `line` from the first of its `words` to the last.
fn covering<'a>(line: &'a str, words: &[&'a str]) -> &'a str {
    let spans = words.iter().map(|word| crate::notation::Span::within(line, word));
    spans.reduce(|first, last| first.to(last)).map_or(line, |span| &line[span.range()])
}

pub fn highlight(line: &str) -> Vec<(&str, Token)> {
    let (label, words) = words(line);
    let token = |word: &str| match repetition(word).map_or(word, |(step, _)| step) {
        "L" | "R" => Token::Operator,
        step if is_arrow(step) => Token::Operator,
        step if is_reserved(step) => Token::Keyword,
        step if step == first_char(step) || step.starts_with(['\'', '"']) => Token::Symbol,
        _ => Token::State,
    };
    label.map(|label| (label, Token::State)).into_iter().chain(words.iter().map(|&word| (word, token(word)))).collect()
}
