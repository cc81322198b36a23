//! The expressions that are one edit away. The edits are made in the text, so its spelling is kept.

use std::collections::BTreeSet;

use crate::notation::{Document, Span, write_symbol};
use crate::regular::Expression;
use crate::words::{Alphabet, Id, RuleId};

/// Visits places of `text`, each with what could stand there instead. Not all results are readable.
pub fn expression_variants(
    text: &str,
    document: &Document,
    expression: &Expression,
    alphabet: &Alphabet,
    visit: &mut dyn FnMut(Span, &str) -> Option<()>,
) -> Option<()> {
    let spans = (0..=expression.root().index()).filter_map(|node| document.rule_span(RuleId::new(node)));
    let spans: Vec<Span> = spans.collect();
    let whole = spans.iter().copied().reduce(Span::to)?;
    let written = text.get(whole.range())?;
    let union = if written.contains('+') && !written.contains('|') { "+" } else { "|" };
    let symbols: Vec<String> = alphabet.iter().map(|name| write_symbol(name).into_owned()).collect();
    let atoms = || symbols.iter().map(String::as_str).chain(["ε"]);
    let characters = written.char_indices().filter(|(_, c)| !c.is_whitespace());
    let characters: Vec<(Span, char)> =
        characters.map(|(at, c)| (Span { start: whole.start + at, end: whole.start + at + c.len_utf8() }, c)).collect();
    let gap = |at| Span { start: at, end: at };

    // First, since changing a needless part can also make it harmless, which teaches nothing.
    for &span in &spans {
        let with_sign = Span { start: span.start.saturating_sub(union.len()), ..span };
        if text.get(with_sign.range()).is_some_and(|part| part.starts_with(union)) {
            visit(with_sign, "")?;
        }
        visit(span, "")?;
    }
    let mut open = Vec::new();
    for &(span, c) in &characters {
        match c {
            '(' => open.push(span),
            ')' => {
                if let Some(first) = open.pop() {
                    visit(first.to(span), text.get(first.end..span.start)?)?;
                }
            }
            '*' | '?' | '+' | '⁺' => ["", "*", "?", "^+"].into_iter().try_for_each(|new| visit(span, new))?,
            _ => atoms().chain([""]).try_for_each(|new| visit(span, new))?,
        }
    }
    let ends = characters.iter().filter(|(_, c)| *c == ')').map(|(span, _)| span.end);
    let ends: BTreeSet<usize> = spans.iter().map(|span| span.end).chain(ends).collect();
    let starts = characters.iter().filter(|(_, c)| *c == '(').map(|(span, _)| span.start);
    let starts: BTreeSet<usize> = spans.iter().map(|span| span.start).chain(starts).collect();
    for &end in &ends {
        ["*", "?", "^+", union].into_iter().try_for_each(|new| visit(gap(end), new))?;
        atoms().try_for_each(|atom| visit(gap(end), &format!("{union}{atom}")))?;
    }
    for &at in starts.union(&ends) {
        for symbol in &symbols {
            visit(gap(at), symbol)?;
            visit(gap(at), &format!("{symbol}*"))?;
        }
    }
    for &start in &starts {
        for &end in ends.range(start + 1..) {
            let (span, part) = (Span { start, end }, text.get(start..end)?);
            if part.matches('(').count() == part.matches(')').count() && part.chars().count() > 1 {
                ["", "*"].into_iter().try_for_each(|operator| visit(span, &format!("({part}){operator}")))?;
            }
        }
    }
    Some(())
}
