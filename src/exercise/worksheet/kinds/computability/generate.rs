//! Fresh instances for drills.

use toml::{Table, Value};

use super::diagonal::Objects;
use super::transformation::fate;
use crate::exercise::drill::random::{self, given, until};
use crate::exercise::worksheet::Level;
use crate::model::Model;
use crate::notation::{self, Context, plain_word};
use crate::turing::halting::{Fate, Problem};
use crate::words::{Dice, SpelledWord, Symbol, counting as listing};

/// A run of M has to end, or show its loop, within what one follows by hand.
const STEPS_BY_HAND: u64 = 16;

fn spelled(symbols: usize, word: &[Symbol]) -> String {
    plain_word(&SpelledWord::new(&random::alphabet(symbols), word.to_vec()))
}

/// `count` different numbers of `least..=most`.
fn distinct(dice: &mut Dice, count: usize, least: usize, most: usize) -> Vec<usize> {
    let mut numbers: Vec<usize> = (least..=most).collect();
    dice.shuffle(&mut numbers);
    numbers.truncate(count);
    numbers
}

fn integers(numbers: &[usize]) -> Value {
    numbers.iter().map(|&number| number as i64).collect::<Vec<_>>().into()
}

pub fn counting(dice: &mut Dice, level: Level) -> Table {
    let symbols = level.of([2, 2, 3]);
    let positions = distinct(dice, 4, level.of([4, 15, 20]), level.of([14, 62, 200]));
    let codes = distinct(dice, 4, level.of([4, 15, 60]), level.of([20, 65, 230]));
    let word = |&at: &usize| spelled(symbols, &listing::word_at(at, symbols, at).unwrap_or_default());
    let pair = |&code: &usize| integers(&<[usize; 2]>::from(listing::unpair(code)));
    given([
        ("symbols", random::alphabet(symbols).iter().collect::<String>().into()),
        ("words", positions[..2].iter().map(word).collect::<Vec<_>>().into()),
        ("positions", integers(&positions[2..])),
        ("pairs", codes[..2].iter().map(pair).collect::<Vec<_>>().into()),
        ("codes", integers(&codes[2..])),
    ])
}

pub fn diagonal(dice: &mut Dice, level: Level) -> Table {
    let (any, columns) = (level == Level::Exam, level.of([4, 6, 4]));
    let objects = level.of([Objects::Sequences, *dice.pick(&Objects::ALL[1..]), *dice.pick(&Objects::ALL[..2])]);
    let last = (1 << columns) - 1;
    let rows = if any {
        // With the two constant rows in the table, no blind answer is outside it.
        let mut rows = [distinct(dice, 6, 1, last - 1), vec![0, last]].concat();
        dice.shuffle(&mut rows);
        rows
    } else {
        let ones = |rows: &Vec<usize>| (0..columns).filter(|&at| rows[at] >> at & 1 == 1).count();
        until(dice, |dice| distinct(dice, columns, 0, last), |rows| ones(rows) == columns / 2)
    };
    let written = |row: &usize| (0..columns).map(|at| (row >> at & 1).to_string()).collect::<String>();
    let rows: Vec<String> = rows.iter().map(written).collect();
    let mut table = given([("of", objects.name().into()), ("rows", rows.into())]);
    table.extend(match any {
        true => given([("any", true.into())]),
        false => given([("beyond", (dice.between(8, 30) as i64).into())]),
    });
    table
}

fn machine(dice: &mut Dice, states: usize) -> String {
    let (names, mut text) = (&["p", "q", "r"][..states], String::from("tm\nalphabet: a b\nstart: p\nfinal: f\n"));
    let mut cells: Vec<_> = names.iter().flat_map(|state| ["a", "b", "_"].map(|symbol| (state, symbol))).collect();
    cells.remove(dice.below(cells.len()));
    let accepting = dice.between(2, cells.len() - 1);
    for (at, (state, read)) in cells.into_iter().enumerate() {
        let next = if at == accepting { "f" } else { *dice.pick(names) };
        let written = if dice.chance(80) { read } else { *dice.pick(&["a", "b"]) };
        text += &format!("{state}, {read} -> {next}, {written}, {}\n", dice.pick(&["R", "R", "L"]));
    }
    text
}

/// A word for each fate that the machine meets on a short one.
fn words_by_fate(dice: &mut Dice, machine: &str) -> Vec<String> {
    let document = notation::read(machine, &Context::default());
    let Some(Model::Tm(tm)) = document.model() else { return Vec::new() };
    let mut found: Vec<(Fate, String)> = Vec::new();
    for word in distinct(dice, 8, 1, 14).into_iter().filter_map(|at| listing::word_at(at, 2, 3)) {
        let new = fate(tm, &word, STEPS_BY_HAND).filter(|fate| found.iter().all(|(known, _)| known != fate));
        found.extend(new.map(|fate| (fate, spelled(2, &word))));
    }
    found.into_iter().map(|(_, word)| word).collect()
}

pub fn transformation(dice: &mut Dice, level: Level) -> Table {
    let problem = *dice.pick(level.of([&Problem::ALL[..1], &Problem::ALL[1..3], &Problem::ALL[1..]]));
    let draw = |dice: &mut Dice| {
        let machine = machine(dice, level.of([2, 2, 3]));
        (words_by_fate(dice, &machine), machine)
    };
    let (words, machine) = until(dice, draw, |(words, _)| words.len() == 3);
    let mut table = given([("machine", machine.into()), ("to", problem.name().into())]);
    if problem != Problem::EmptyInput {
        table.extend(given([("inputs", words.iter().take(2).cloned().collect::<Vec<_>>().into())]));
    }
    table.extend(given([("words", words.into())]));
    table
}
