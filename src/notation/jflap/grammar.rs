//! Grammars, in which each capital is a variable and everything else a terminal.

use std::collections::BTreeMap;

use super::xml::Element;
use super::{Doubt, Problem, labels, refuse};
use crate::context_free::{Form, Grammar, Letter, Rewrite, Variable};
use crate::notation::reader::Reader;
use crate::notation::symbols::Symbols;
use crate::notation::tokens::first_char;
use crate::notation::{self, Lowered, Span};
use crate::words::{Id, Names};

struct Letters {
    symbols: Symbols,
    variables: Names<Variable>,
    /// Each variable's first mention.
    places: Vec<Span>,
}

impl Letters {
    /// `None` if a terminal stays outside the alphabet.
    fn form(&mut self, side: &str, at: &str, reader: &mut Reader) -> Option<Form> {
        let has_bar = side.contains('|') && side != "|";
        labels::warn(reader, side, at, has_bar.then_some(Doubt::SeveralRules).or(labels::doubt_of_word(side)));
        let (mut form, mut rest) = (Form::new(), side);
        while !rest.is_empty() {
            let is_variable = rest.starts_with(char::is_uppercase);
            let name = if is_variable { first_char(rest) } else { self.symbols.next(rest) };
            form.push(match is_variable {
                true => Letter::Variable(self.variables.intern(name)),
                false => Letter::Terminal(self.symbols.resolve(name, at, reader)?),
            });
            self.places.resize(self.variables.len(), reader.span(at));
            rest = &rest[name.len()..];
        }
        Some(form)
    }
}

pub fn read(root: Element, reader: &mut Reader) -> Option<Lowered> {
    let mut letters = Letters { symbols: Symbols::new(reader), variables: Names::default(), places: Vec::new() };
    let (mut rules, mut rule_spans) = (Vec::new(), Vec::new());
    for production in root.children().filter(|child| child.name() == "production") {
        let [(left, left_at), (right, right_at)] = ["left", "right"].map(|side| production.field(side));
        if left.is_empty() {
            if !right.is_empty() {
                reader.report(left_at, Problem::EmptyLeft);
            }
            continue;
        }
        if letters.variables.is_empty() && (first_char(&left) != left || !left.starts_with(char::is_uppercase)) {
            return refuse(reader, left_at, Problem::StartSide { left });
        }
        if let (Some(left), Some(right)) =
            (letters.form(&left, left_at, reader), letters.form(&right, right_at, reader))
        {
            rules.push(Rewrite { left, right });
            rule_spans.push(reader.span(production.source()));
        }
    }
    if letters.variables.is_empty() {
        return if reader.has_errors() { None } else { refuse(reader, root.field("type").1, notation::Problem::Blank) };
    }
    let used = rules.iter_mut().flat_map(|rule| rule.left.iter_mut().chain(&mut rule.right));
    let terminals = used.filter_map(|letter| if let Letter::Terminal(symbol) = letter { Some(symbol) } else { None });
    let alphabet = labels::sort(&letters.symbols, terminals);
    let mut grammar = Grammar { alphabet, variables: letters.variables, start: Variable::new(0), rules };
    let added = give_left_sides_variables(&mut grammar, &rule_spans);
    rule_spans.extend(&added);
    letters.places.extend(added);
    Some(Lowered { model: grammar.into(), rule_spans, state_spans: letters.places })
}

/// JFLAP allows a left side of terminals only. Its first one, `a`, becomes a variable `<a>` everywhere, with the
/// rule `<a> -> a`. Returns the place of each new variable and its rule.
fn give_left_sides_variables(grammar: &mut Grammar, spans: &[Span]) -> Vec<Span> {
    let mut causes = BTreeMap::new();
    for (rule, &span) in grammar.rules.iter().zip(spans) {
        if rule.left.iter().all(|letter| letter.variable().is_none()) {
            causes.extend(rule.left.first().and_then(|first| first.terminal()).map(|symbol| (symbol, span)));
        }
    }
    let mut stand_in = |symbol| {
        let name = grammar.alphabet.name(symbol);
        let name = if name.chars().all(char::is_alphanumeric) { name } else { "t" };
        (Letter::Terminal(symbol), Letter::Variable(grammar.variables.fresh(&format!("<{name}>"))))
    };
    let stand_ins: BTreeMap<Letter, Letter> = causes.keys().map(|&symbol| stand_in(symbol)).collect();
    for letter in grammar.rules.iter_mut().flat_map(|rule| rule.left.iter_mut().chain(&mut rule.right)) {
        *letter = stand_ins.get(letter).copied().unwrap_or(*letter);
    }
    let rule = |(right, left)| Rewrite { left: Form::from_slice(&[left]), right: Form::from_slice(&[right]) };
    grammar.rules.extend(stand_ins.into_iter().map(rule));
    causes.into_values().collect()
}
