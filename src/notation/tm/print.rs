//! Writes a Turing machine so that it reads back with the same states, symbols and rules.

use std::borrow::Cow;

use super::HALT;
use super::layout::{CONVENTIONS, TAPE_KINDS, default_blank, default_tape_kind};
use super::parse::is_wildcard;
use crate::notation::states::write_states;
use crate::notation::symbols::write_symbol;
use crate::notation::tokens::{quote, write_state};
use crate::turing::{Action, Convention, Halt, Move, TapeSymbol, Tm, TmRule};
use crate::words::{Id, Names, State};

pub fn convention_name(convention: Convention) -> &'static str {
    CONVENTIONS.iter().find(|&&(_, named)| named == convention).map_or("", |&(name, _)| name)
}

/// The kind, and the settings of the tapes and their symbols.
pub fn head(tm: &Tm) -> String {
    let mut text = String::from("tm\n");
    if tm.convention != Convention::Standard {
        text += &format!("convention: {}\n", convention_name(tm.convention));
    }
    for (name, _) in
        TAPE_KINDS.iter().filter(|&&(_, kind)| kind == tm.tape_kind && kind != default_tape_kind(tm.convention))
    {
        text += &format!("tape: {name}\n");
    }
    if tm.tapes > 1 {
        text += &format!("tapes: {}\n", tm.tapes);
    }
    if tm.tape_alphabet.name(tm.blank) != default_blank(tm.convention) {
        text += &format!("blank: {}\n", write(tm, tm.blank));
    }
    let list =
        |count: usize| TapeSymbol::all(count).map(|symbol| format!(" {}", write(tm, symbol))).collect::<String>();
    text += &format!("alphabet:{}\n", list(tm.alphabet.len()));
    if tm.tape_alphabet.len() > tm.alphabet.len() + 1 {
        text += &format!("tape-alphabet:{}\n", list(tm.tape_alphabet.len()));
    }
    text
}

pub fn print(tm: &Tm) -> String {
    let (mut text, states) = (head(tm), writable_states(tm));
    let finals: Vec<bool> = tm.halts.iter().map(|&halt| halt == Some(Halt::Accept)).collect();
    text += &write_states(&states, &tm.starts, Some(&finals), tm.rules.iter().flat_map(|rule| [rule.from, rule.to]));
    let rejecting = states.ids().filter(|state| tm.halts[state.index()] == Some(Halt::Reject));
    let rejecting: Vec<_> = rejecting.map(|state| write_state(states.name(state))).collect();
    match &rejecting[..] {
        [] => {}
        [name] if name.starts_with(['{', '∅']) => text += &format!("reject: {}\n", quote(name, '"')),
        names => text += &format!("reject: {}\n", names.join(" ")),
    }
    for rule in &tm.rules {
        text.extend([&write_rule(tm, &states, rule, "->"), "\n"]);
    }
    text
}

/// Under Erk and Priese's convention, only a halting state can be named `h`.
fn writable_states(tm: &Tm) -> Names<State> {
    let clash =
        tm.states.get(HALT).filter(|state| tm.convention == Convention::ErkPriese && tm.halts[state.index()].is_none());
    let Some(clash) = clash else { return tm.states.clone() };
    let mut names = tm.states.clone();
    let fresh = names.fresh(HALT);
    tm.states.ids().map(|state| names.name(if state == clash { fresh } else { state })).collect()
}

fn write(tm: &Tm, symbol: TapeSymbol) -> Cow<'_, str> {
    match tm.tape_alphabet.name(symbol) {
        "|" => "|".into(),
        name @ ("L" | "R") if tm.convention == Convention::ErkPriese => quote(name, '\'').into(),
        name if is_wildcard(name) => quote(name, '\'').into(),
        name => write_symbol(name),
    }
}

fn write_rule(tm: &Tm, states: &Names<State>, rule: &TmRule, arrow: &str) -> String {
    write_sides(tm, states, rule).join(&format!(" {arrow} "))
}

fn write_sides(tm: &Tm, states: &Names<State>, rule: &TmRule) -> [String; 2] {
    let (from, to) = (write_state(states.name(rule.from)), write_state(states.name(rule.to)));
    let [read, effect] = write_actions(tm, rule, ", ");
    [format!("{from}, {read}"), format!("{to}, {effect}")]
}

/// What the rule reads, and what it does.
fn write_actions(tm: &Tm, rule: &TmRule, comma: &str) -> [String; 2] {
    let field = |entry: &dyn Fn(&Action) -> String| rule.actions.iter().map(entry).collect::<Vec<_>>().join(" ");
    let symbol =
        |symbol: Option<TapeSymbol>, wildcard: &str| symbol.map_or(wildcard.into(), |symbol| write(tm, symbol).into());
    let written = |action: &Action| symbol(action.write.or(action.read), "same");
    let movement = |action: &Action| match action.movement {
        Move::Left => "L".to_owned(),
        Move::Right => "R".to_owned(),
        Move::Stay => "N".to_owned(),
    };
    let effect = match tm.convention {
        Convention::ErkPriese => field(&|action| {
            debug_assert!(action.movement == Move::Stay || action.write.is_none() || action.write == action.read);
            if action.movement == Move::Stay { written(action) } else { movement(action) }
        }),
        _ => format!("{}{comma}{}", field(&written), field(&movement)),
    };
    [field(&|action| symbol(action.read, "other")), effect]
}

/// `a→b,R`, as on an edge of a diagram.
pub fn show_tm_label(tm: &Tm, rule: &TmRule) -> String {
    write_actions(tm, rule, ",").join("→")
}

/// `q, b, R`
pub fn show_tm_effect(tm: &Tm, rule: &TmRule) -> String {
    let [_, effect] = write_sides(tm, &tm.states, rule);
    effect
}

/// `p, a → q, b, R`
pub fn show_tm_rule(tm: &Tm, rule: &TmRule) -> String {
    write_rule(tm, &tm.states, rule, "→")
}
