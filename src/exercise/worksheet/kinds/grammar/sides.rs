//! An entry that lists the right sides of one variable, as in `aSb | ab`.

use std::collections::BTreeSet;

use crate::context_free::{Cfg, Form, Letter, Production, Variable};
use crate::exercise::worksheet::value::{Read, read_object, show_names};
use crate::exercise::worksheet::{Answer, Judgement};
use crate::locale::phrase;
use crate::model::Model;
use crate::notation::{self, Context, Kind, show_form};

pub type Sides = BTreeSet<Form>;

pub fn key(cfg: &Cfg, head: Variable) -> String {
    format!("P({})", cfg.variables().name(head))
}

pub fn show_side(cfg: &Cfg, side: &[Letter]) -> String {
    show_form(cfg.alphabet(), cfg.variables(), side)
}

/// As the notation writes them, so that they read back.
pub fn show(cfg: &Cfg, head: Variable, sides: &Sides) -> String {
    let written = |side: &Form| {
        let text = notation::print(&cfg.with_rules([Production::new(head, side.clone())]).into(), Kind::Grammar);
        text.lines().last().and_then(|line| line.split_once(" -> ")).map(|(_, side)| side.to_owned())
    };
    if sides.is_empty() { "∅".into() } else { sides.iter().filter_map(written).collect::<Vec<_>>().join(" | ") }
}

/// The rule's left side may stand in front. Braces and commas may be used where they are no terminals.
pub fn read(cfg: &Cfg, head: Variable, answer: &Answer) -> Read<Sides> {
    let (text, name) = (answer.filled(&key(cfg, head))?, cfg.variables().name(head));
    let after_head = text.strip_prefix(name).map(str::trim_start);
    let text = after_head.and_then(|rest| rest.strip_prefix("->").or(rest.strip_prefix('→'))).unwrap_or(text).trim();
    let is_free = |sign| !cfg.alphabet().iter().chain(cfg.variables().iter()).any(|name| name.contains(sign));
    let text = text.strip_prefix('{').and_then(|text| text.strip_suffix('}')).filter(|_| is_free('{')).unwrap_or(text);
    if matches!(text.trim(), "" | "∅" | "Ø") {
        return Ok(Sides::new());
    }
    let text = if is_free(',') { text.replace(',', "|") } else { text.to_owned() };
    let declarations = notation::print(&cfg.with_rules([]).into(), Kind::Grammar);
    let model = read_object(&format!("{declarations}{name} -> {text}"), &Context::default())?;
    let Model::Cfg(written) = model else { return Err(Judgement::Unreadable(phrase!("sides-unreadable"))) };
    let unknown = |name: &str| {
        let known = show_names(cfg.variables().ids(), cfg.variables());
        Judgement::Unreadable(phrase!("sides-unknown", name = name, known = known))
    };
    let letter = |letter: &Letter| match *letter {
        Letter::Terminal(symbol) => {
            let name = written.alphabet().name(symbol);
            cfg.alphabet().get(name).map(Letter::Terminal).ok_or_else(|| unknown(name))
        }
        Letter::Variable(variable) => {
            let name = written.variables().name(variable);
            cfg.variables().get(name).map(Letter::Variable).ok_or_else(|| unknown(name))
        }
    };
    if written.rules().iter().any(|rule| written.variables().name(rule.head) != name) {
        return Err(Judgement::Unreadable(phrase!("sides-unreadable")));
    }
    written.rules().iter().map(|rule| rule.body.iter().map(letter).collect()).collect()
}
