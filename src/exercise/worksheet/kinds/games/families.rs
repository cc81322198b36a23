//! Families of languages with parameters, each with the moves that win on it.
//!
//! In a template, X, Y, Z and T stand for symbols, P for a factor of 2 or 3, C for a small constant and D for C + 1.

use crate::exercise::worksheet::Level;
use crate::words::Dice;

/// A set, and the values of the game's further keys. An empty value leaves its key out.
type Template<const KEYS: usize> = (&'static str, [&'static str; KEYS]);

const PUMPING: [&[Template<2>]; 3] = [
    &[
        ("{ X^m Y^(Pm) | m >= 0 }", ["X^n Y^(Pn)", ""]),
        ("{ X^m Y X^(m+C) | m >= 0 }", ["X^n Y X^(n+C)", ""]),
        ("{ X^m Y^k | m + C <= k }", ["X^n Y^(n+C)", ""]),
    ],
    &[
        ("{ X^m Y^k | m > k + C }", ["X^(n+D) Y^n", ""]),
        ("{ X^m Y^k X^(m+Pk) | m, k >= 0 }", ["X^n Y X^(n+P)", ""]),
        ("{ w Y^C w^R | w in {X,Y}* }", ["X^n Y^C X^n", ""]),
        ("{ X^(m+C) Y^m | m >= 0 }", ["X^(n+C) Y^n", "short"]),
        ("{ X^(Pm) Y^k | m >= 0, k >= C }", ["", ""]),
    ],
    &[
        ("{ X^(m*m+C) | m >= 0 }", ["X^(n*n+C)", ""]),
        ("{ w Y^C w | w in {X,Y}* }", ["X^n Y^C X^n", ""]),
        ("{ w in {X,Y}* | #X(w) > P * #Y(w) }", ["X^(Pn+1) Y^n", ""]),
        ("{ Z^h X^m Y^(m+C) | h >= 1, m >= 0 } ∪ {X,Y}*", ["Z [X^n] Y^(n+C)", "factor"]),
        ("{ X^m Y^k | (m + k) mod P = 0 }", ["", ""]),
    ],
];

const CONTEXT_FREE: [&[Template<1>]; 3] = [
    &[("{ X^m Y^m Z^(Pm) | m >= 0 }", ["X^n Y^n Z^(Pn)"]), ("{ X^m Y^(m+C) X^m | m >= 0 }", ["X^n Y^(n+C) X^n"])],
    &[
        ("{ X^h Y^k Z^m | h < k, k + C <= m }", ["X^n Y^(n+1) Z^(n+D)"]),
        ("{ X^m Y^k X^m Y^(k+C) | m, k >= 0 }", ["X^n Y^n X^n Y^(n+C)"]),
        ("{ X^m Y^k Z^(m+k+C) | m, k >= 0 }", [""]),
    ],
    &[
        ("{ X^(m*m+C) | m >= 0 }", ["X^(n*n+C)"]),
        ("{ w Z^C w | w in {X,Y}* }", ["X^n Y^n Z^C X^n Y^n"]),
        ("{ X^h Y^k Z^m | h > k + C, h > m }", ["X^(n+D) Y^n Z^(n+C)"]),
        ("{ X^m Y^k Z^k X^(m+C) | m, k >= 0 }", [""]),
    ],
];

const OGDEN: [&[Template<1>]; 3] = [
    &[("{ X^m Y^m Z^(m+C) | m >= 0 }", ["[X^n] Y^n Z^(n+C)"]), ("{ X^m Y^(m+C) X^m | m >= 0 }", ["[X^n] Y^(n+C) X^n"])],
    &[
        ("{ T^h X^m Y^m Z^(m+C) | h >= 1, m >= 0 } ∪ X* Y* Z*", ["T [X^n] Y^n Z^(n+C)"]),
        ("{ X^m Y^(m+C) Z^m T^h | h >= 1, m >= 0 } ∪ X* Y* Z*", ["[X^n] Y^(n+C) Z^n T"]),
    ],
    &[
        ("{ T^h X^j Y^k Z^m | h = 0 or (j < k and k + C <= m) }", ["T [X^n] Y^(n+1) Z^(n+D)"]),
        ("{ T^h X^j Y^k X^m | h = 0 or (j = m and k = m + C) }", ["T X^n [Y^(n+C)] X^n"]),
    ],
];

const NERODE: [&[Template<2>]; 3] = [
    &[("{ X^m Y^(Pm) | m >= 0 }", ["X^i", "Y^(Pi)"]), ("{ X^m Y X^(m+C) | m >= 0 }", ["X^i", "Y X^(i+C)"])],
    &[
        ("{ X^m Y^k | m > k + C }", ["X^(i+C)", "Y^i"]),
        ("{ w Y^C w^R | w in {X,Y}* }", ["X^i", "Y^C X^i"]),
        ("{ X^(Pm) Y^k | m >= 0, k >= 1 }", ["", ""]),
    ],
    &[
        ("{ X^(m*m+C) | m >= 0 }", ["X^(i*i+C)", "X^(2i+1)"]),
        ("{ Z^h X^m Y^(m+C) | h >= 1, m >= 0 } ∪ {X,Y}*", ["Z X^i", "Y^(i+C)"]),
        ("{ X^m Y^k | m != k + C }", ["X^(i+C)", "Y^i"]),
        ("{ X^m Y^k | (m + k) mod P = 0 }", ["", ""]),
    ],
];

pub fn pumping(dice: &mut Dice, level: Level) -> toml::Table {
    draw(dice, level, &PUMPING, ["word", "form"], "refute")
}

pub fn pumping_cf(dice: &mut Dice, level: Level) -> toml::Table {
    draw(dice, level, &CONTEXT_FREE, ["word"], "refute")
}

pub fn ogden(dice: &mut Dice, level: Level) -> toml::Table {
    draw(dice, level, &OGDEN, ["word"], "refute")
}

pub fn nerode(dice: &mut Dice, level: Level) -> toml::Table {
    draw(dice, level, &NERODE, ["family", "suffix"], "infinite")
}

/// At the first level the learner is told which side to take.
fn draw<const KEYS: usize>(
    dice: &mut Dice,
    level: Level,
    templates: &[&[Template<KEYS>]; 3],
    keys: [&str; KEYS],
    first_side: &str,
) -> toml::Table {
    let &(set, values) = dice.pick(level.of(*templates));
    let places: Vec<char> = "XYZT".chars().filter(|&place| set.contains(place)).collect();
    let mut symbols: Vec<char> = ('a'..='d').take(places.len()).collect();
    let alphabet: Vec<String> = symbols.iter().map(char::to_string).collect();
    dice.shuffle(&mut symbols);
    let (constant, next) = *dice.pick(&[('1', '2'), ('2', '3'), ('3', '4')]);
    let numbers = [('P', *dice.pick(&['2', '3'])), ('C', constant), ('D', next)];
    let meaning: Vec<(char, char)> = places.into_iter().zip(symbols).chain(numbers).collect();
    let fill = |template: &str| -> String {
        template
            .chars()
            .map(|c| meaning.iter().find(|&&(place, _)| place == c).map_or(c, |&(_, it)| it))
            .collect::<String>()
            .replace("^1 ", " ")
    };
    let language = format!("set\nalphabet: {}\n{}\n", alphabet.join(" "), fill(set));
    let moves = keys.into_iter().zip(values.map(fill)).filter(|(_, value)| !value.is_empty());
    let side = (level == Level::First).then(|| ("side", first_side.to_owned()));
    let entries = [("language", language)].into_iter().chain(moves).chain(side);
    entries.map(|(key, value)| (key.to_owned(), value.into())).collect()
}
