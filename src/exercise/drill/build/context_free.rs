//! Drills on context-free languages. Each family is written twice, as a set and as a grammar, so that one checks the
//! other.

use super::{converted, extras, matter};
use crate::exercise::drill::Level;
use crate::exercise::drill::file::Content;
use crate::locale::{Phrase, phrase};
use crate::model::Target;
use crate::notation::{self, Kind};
use crate::words::Dice;

/// Over the placeholders x, y and z, which stand for a, b and c in some order.
struct Family {
    set: String,
    rules: String,
    member: String,
    /// What the exponents have to do with each other.
    hint: Phrase,
}

/// `2n+1`
fn term(factor: usize, variable: char, summand: usize) -> String {
    let product = if factor == 1 { variable.to_string() } else { format!("{factor}{variable}") };
    if summand == 0 { product } else { format!("{product}+{summand}") }
}

fn power(base: char, exponent: String) -> String {
    if exponent.len() == 1 { format!("{base}^{exponent}") } else { format!("{base}^({exponent})") }
}

fn x(count: usize) -> String {
    "x".repeat(count)
}

fn y(count: usize) -> String {
    "y".repeat(count)
}

fn z(count: usize) -> String {
    "z".repeat(count)
}

fn or_empty(body: String) -> String {
    if body.is_empty() { "ε".into() } else { body }
}

/// Two exponents that grow in step.
fn in_step(dice: &mut Dice) -> Family {
    let (p, q) = *dice.pick(&[(1, 2), (2, 1), (1, 3), (3, 1), (2, 3), (3, 2), (1, 1)]);
    let (r, s) = *dice.pick(&[(1, 0), (0, 1), (2, 0), (0, 2), (0, 0)][..if p == q { 4 } else { 5 }]);
    let (least, middle) = (dice.below(2), z(dice.chance(30).into()));
    let word = |n: usize| format!("{}{middle}{}", x(p * n + r), y(q * n + s));
    let parts = [power('x', term(p, 'n', r)), middle.clone(), power('y', term(q, 'n', s))];
    Family {
        set: format!("{{ {} | n ≥ {least} }}", parts.join(" ").replace("  ", " ")),
        rules: format!("S -> {}S{} | {}", x(p), y(q), or_empty(word(least))),
        member: word(least + 1),
        hint: phrase!("drill-cf-in-step"),
    }
}

fn at_least(dice: &mut Dice) -> Family {
    let (p, d) = (dice.between(1, 2), dice.below(3));
    let (condition, rules, member) = match dice.chance(50) {
        true => {
            (format!("i ≥ {}", term(p, 'j', d)), format!("{}Sy | xS | {}", x(p), or_empty(x(d))), x(p + d + 1) + "y")
        }
        false => {
            (format!("j ≥ {}", term(p, 'i', d)), format!("xS{} | Sy | {}", y(p), or_empty(y(d))), x(1) + &y(p + d + 1))
        }
    };
    let (set, rules) = (format!("{{ x^i y^j | {condition} }}"), format!("S -> {rules}"));
    Family { set, rules, member, hint: phrase!("drill-cf-surplus") }
}

/// One exponent is the sum of the other two, or with `surplus` greater than that.
fn sum(dice: &mut Dice, surplus: bool) -> Family {
    let p = dice.between(1, 2);
    let (sign, more) = (if surplus { '>' } else { '=' }, usize::from(surplus));
    let rest = |symbol: char| if surplus { format!("{symbol}R\nR -> {symbol}R | ε") } else { "ε".into() };
    let (condition, rules, member) = match dice.below(3) {
        0 => (
            format!("k {sign} {} + j", term(p, 'i', 0)),
            format!("S -> xS{} | T\nT -> yTz | {}", z(p), rest('z')),
            x(1) + &y(2) + &z(p + 2 + more),
        ),
        1 => (
            format!("i {sign} j + {}", term(p, 'k', 0)),
            format!("S -> {}Sz | T\nT -> xTy | {}", x(p), rest('x')),
            x(p + 2 + more) + &y(2) + &z(1),
        ),
        _ => (
            format!("j {sign} {} + k", term(p, 'i', 0)),
            format!("S -> TU\nT -> xT{} | ε\nU -> yUz | {}", y(p), rest('y')),
            x(1) + &y(p + 2 + more) + &z(2),
        ),
    };
    let hint = if surplus { phrase!("drill-cf-sum").and(phrase!("drill-cf-surplus")) } else { phrase!("drill-cf-sum") };
    Family { set: format!("{{ x^i y^j z^k | {condition} }}"), rules, member, hint }
}

fn mirrored(dice: &mut Dice) -> Family {
    let (middle, rules, sample) = *dice.pick(&[("z", "z", "z"), ("z^n", "T\nT -> zT | ε", "zz"), ("xy", "xy", "xy")]);
    let bound = if middle.contains('n') { ", n ≥ 0" } else { "" };
    Family {
        set: format!("{{ w {middle} w^R | w ∈ {{x, y}}*{bound} }}"),
        rules: format!("S -> xSx | ySy | {rules}"),
        member: format!("xy{sample}yx"),
        hint: phrase!("drill-cf-mirror"),
    }
}

fn unequal(dice: &mut Dice) -> Family {
    let d = dice.below(3);
    let fewer: String = (0..d).map(|count| format!(" | {}", or_empty(x(count)))).collect();
    Family {
        set: format!("{{ x^i y^j | i ≠ {} }}", term(1, 'j', d)),
        rules: format!("S -> xSy | {}T | yU{fewer}\nT -> xT | ε\nU -> yU | ε", x(d + 1)),
        member: x(d + 2) + "y",
        hint: phrase!("drill-cf-unequal"),
    }
}

fn between(dice: &mut Dice) -> Family {
    let (p, q) = *dice.pick(&[(1, 2), (1, 3), (2, 3), (2, 4)]);
    let rules: String = (p..=q).map(|count| format!("xS{} | ", y(count))).collect();
    Family {
        set: format!("{{ x^i y^j | {} ≤ j ≤ {} }}", term(p, 'i', 0), term(q, 'i', 0)),
        rules: format!("S -> {rules}ε"),
        member: x(2) + &y(p + q),
        hint: phrase!("drill-cf-between"),
    }
}

fn either(dice: &mut Dice) -> Family {
    let (p, q) = (dice.between(1, 2), dice.between(1, 2));
    Family {
        set: format!("{{ x^i y^j z^k | i = {} ∨ k = {} }}", term(p, 'j', 0), term(q, 'j', 0)),
        rules: format!("S -> TC | AU\nT -> {}Ty | ε\nU -> yU{} | ε\nA -> xA | ε\nC -> zC | ε", x(p), z(q)),
        member: x(p) + "y" + &z(q + 1),
        hint: phrase!("drill-cf-either"),
    }
}

fn family(dice: &mut Dice, level: Level) -> Family {
    match (level, dice.below(4)) {
        (Level::First, _) => in_step(dice),
        (Level::Practice, 0) => at_least(dice),
        (Level::Practice, 1) => mirrored(dice),
        (Level::Practice, _) => sum(dice, false),
        (Level::Exam, 0) => unequal(dice),
        (Level::Exam, 1) => between(dice),
        (Level::Exam, 2) => either(dice),
        (Level::Exam, _) => sum(dice, true),
    }
}

fn content(dice: &mut Dice, level: Level, answer: Kind) -> Content {
    let Family { set, rules, member, hint } = family(dice, level);
    let symbols = &['a', 'b', 'c'][..if set.contains('z') { 3 } else { 2 }];
    let mut order = symbols.to_vec();
    dice.shuffle(&mut order);
    let placed = |letter: char| "xyz".find(letter).and_then(|at| order.get(at).copied()).unwrap_or(letter);
    let [set, rules, member] = [set, rules, member].map(|text| text.chars().map(placed).collect::<String>());
    let grammar = format!("grammar\n{rules}\n");
    let (solution, first_hint, idea) = match answer {
        Kind::Pda => {
            let pda = converted(&grammar, Target::Pda).map(|pda| notation::print(&pda, Kind::Pda));
            let idea = phrase!("drill-pda-idea", rules = rules.replace('\n', ";  "));
            (pda, phrase!("drill-pda-hint"), idea)
        }
        _ => (Some(grammar), phrase!("drill-grammar-hint"), phrase!("drill-grammar-idea")),
    };
    let note = if set.contains('w') { phrase!("drill-cf-note-mirror") } else { phrase!("drill-cf-note-numbers") };
    let tests = vec![String::new(), member.clone(), member[1..].to_owned(), member[..member.len() - 1].to_owned()];
    let tests: indexmap::IndexSet<String> = tests.into_iter().collect();
    Content {
        task: phrase!("drill-cf-task", answer = answer.name(), set = &set, note = note, member = member),
        hints: vec![first_hint, hint],
        idea: Some(idea),
        matter: matter(answer, symbols, format!("set\n{set}\n")),
        extras: extras(tests.into_iter().collect(), solution),
    }
}

pub fn grammar(dice: &mut Dice, level: Level) -> Content {
    content(dice, level, Kind::Grammar)
}

pub fn pda(dice: &mut Dice, level: Level) -> Content {
    content(dice, level, Kind::Pda)
}
