//! Fresh instances of the worksheets on words, runs and derivations.

use std::ops::RangeInclusive;

use super::separate::witness;
use crate::context_free::{self, Ambiguity, Cfg};
use crate::exercise::drill::random::{self, Build, given, printed, until};
use crate::exercise::worksheet::Level;
use crate::model::Model;
use crate::notation::{self, Context, show_word};
use crate::regular::{self, Automaton};
use crate::run::{Configuration, Machine, Step};
use crate::words::{Budget, Dice, Id, Names, SpelledWord, State};

/// For one draw. A run that needs more is no drill.
const UNITS: u64 = 200_000;

fn cfg(dice: &mut Dice, level: Level) -> Cfg {
    let (variables, rules, epsilon_rules) = level.of([(2, 4, 0), (3, 5, 1), (3, 6, 1)]);
    random::cfg(dice, Build { variables, rules, longest: 3, epsilon_rules, unit_rules: 0 })
}

/// A random word of the language with its computation.
fn accepted(dice: &mut Dice, model: &Model, lengths: RangeInclusive<usize>) -> Option<(SpelledWord, Vec<Step>)> {
    let budget = Budget::new(UNITS);
    let machine = Machine::new(model, &budget).ok()?;
    (0..12).find_map(|_| {
        let length = dice.between(*lengths.start(), *lengths.end());
        let word = SpelledWord::new(model.alphabet(), random::word(dice, length, model.alphabet().len()));
        let steps = budget.at_most(UNITS / 8, |part| machine.computation(&word.symbols, part)).ok()?;
        machine.is_accepting(&word.symbols, &steps.last()?.to).then_some((word, steps))
    })
}

/// Draws until there is something. Each caller's draw succeeds often.
fn some<T>(dice: &mut Dice, mut draw: impl FnMut(&mut Dice) -> Option<T>) -> T {
    loop {
        if let Some(found) = draw(dice) {
            return found;
        }
    }
}

fn turing_machine(dice: &mut Dice) -> Option<Model> {
    let mut text = String::from("tm\nalphabet: a b\nstart: q0\nfinal: yes\n");
    for (state, read) in ["q0", "q1"].into_iter().flat_map(|state| ["a", "b", "_"].map(|read| (state, read))) {
        let to = if (state, read) == ("q1", "_") { "yes" } else { *dice.pick(&["q0", "q1"]) };
        text += &format!("{state}, {read} -> {to}, {}, {}\n", dice.pick(&["a", "b", "_"]), dice.pick(&["L", "R", "R"]));
    }
    notation::read(&text, &Context::default()).model().cloned()
}

pub fn computation(dice: &mut Dice, level: Level) -> toml::Table {
    let is_turing = dice.chance(50);
    some(dice, |dice| {
        let (model, lengths, steps): (Model, _, _) = match level {
            Level::First => (random::minimal_dfa(dice, 3, 2).into(), 5..=6, 5..=6),
            Level::Practice => (random::epsilon_nfa(dice, 4, 2, 1).into(), 4..=5, 5..=8),
            Level::Exam if is_turing => (turing_machine(dice)?, 3..=4, 7..=10),
            Level::Exam => (context_free::top_down(&cfg(dice, Level::First)).into(), 4..=5, 7..=11),
        };
        let (word, run) = accepted(dice, &model, lengths)?;
        let changes = run.windows(2).filter(|pair| pair[0].rule != pair[1].rule).count();
        let suits = steps.contains(&(run.len() - 1)) && changes >= 4;
        suits.then(|| given([("machine", printed(model)), ("word", show_word(&word).into())]))
    })
}

/// A grammar of type 1 that sorts its letters, with a word of it.
fn sorting_grammar(dice: &mut Dice) -> toml::Table {
    let mut letters = ['a', 'b', 'c'];
    dice.shuffle(&mut letters);
    let [x, y, z] = letters;
    let (rules, word) = match dice.chance(50) {
        true => {
            (format!("S -> {x}SB{z} | {x}{y}{z}\n{z}B -> B{z}\n{y}B -> {y}{y}"), [x, x, x, y, y, y, z, z, z].to_vec())
        }
        false => (
            format!("S -> {x}SBC | {x}{y}C\nCB -> BC\n{y}B -> {y}{y}\n{y}C -> {y}{z}\n{z}C -> {z}{z}"),
            [x, x, y, y, z, z].to_vec(),
        ),
    };
    given([("grammar", format!("grammar\n{rules}\n").into()), ("word", String::from_iter(word).into())])
}

pub fn derivation(dice: &mut Dice, level: Level) -> toml::Table {
    if level == Level::Exam && dice.chance(30) {
        return sorting_grammar(dice);
    }
    let has_choice = |step: &Step| match &step.to {
        Configuration::Form(form) => form.letters().iter().filter(|letter| letter.variable().is_some()).count() > 1,
        _ => false,
    };
    some(dice, |dice| {
        let (model, least) = (Model::from(cfg(dice, level)), level.of([4, 5, 7]));
        let (word, steps) = accepted(dice, &model, least..=least + 1)?;
        let order = level.of(["any", "leftmost", "rightmost"]);
        let suits = (least..=least + 3).contains(&(steps.len() - 1)) && steps.iter().any(has_choice);
        suits.then(|| given([("grammar", printed(model)), ("word", show_word(&word).into()), ("order", order.into())]))
    })
}

pub fn ambiguity(dice: &mut Dice, level: Level) -> toml::Table {
    let least = level.of([2, 3, 4]);
    let suits = |cfg: &Cfg| {
        let found = context_free::shortest_ambiguous(cfg, least + 2, &Budget::new(Budget::LIVE));
        matches!(found, Ok(Ambiguity::Found(word, _)) if word.len() >= least)
    };
    given([("grammar", printed(until(dice, |dice| cfg(dice, level), suits)))])
}

pub fn members(dice: &mut Dice, level: Level) -> toml::Table {
    let (count, min_length) = level.of([(3, 3), (3, 0), (3, 5)]);
    let draw = |dice: &mut Dice| -> Model {
        match level {
            Level::First => random::minimal_dfa(dice, 3, 2).into(),
            Level::Practice => random::expression(dice, 5, 2).into(),
            Level::Exam => cfg(dice, Level::Practice).into(),
        }
    };
    let has_enough = |model: &Model| {
        let first = model.first_words(72, &Budget::new(Budget::LIVE));
        let usable = |word: &&Vec<_>| (min_length..min_length + 5).contains(&word.len());
        [first.accepted, first.rejected].iter().all(|words| words.iter().filter(usable).count() > count)
    };
    let number = |number: usize| toml::Value::Integer(number as i64);
    let language = printed(until(dice, draw, has_enough));
    let demand = if min_length == 0 { ("shortest", true.into()) } else { ("min_length", number(min_length)) };
    given([("language", language), ("inside", number(count)), ("outside", number(count)), demand])
}

/// An expression, and its minimal DFA with one move redirected, which no very short word shows.
fn near_miss(dice: &mut Dice, level: Level) -> [toml::Value; 2] {
    let (letters, states, least) = level.of([(3, 3, 2), (4, 4, 3), (5, 5, 4)]);
    some(dice, |dice| {
        let (language, budget) = (Model::from(random::expression(dice, letters, 2)), Budget::new(UNITS));
        let dfa =
            regular::minimal_dfa(&language.to_nfa(&budget).ok()?, &budget).ok().filter(|dfa| dfa.len() == states)?;
        let sound = Automaton::from_dfa(&dfa, language.alphabet(), Names::numbered("q", dfa.len()));
        let mut rules = sound.rules().to_vec();
        let at = dice.below(rules.len());
        rules[at].to = State::new(dice.below(dfa.len()));
        let (alphabet, names) = (sound.alphabet().clone(), sound.states().clone());
        let faulty = Automaton::new(alphabet, names, sound.starts().iter().copied(), sound.finals(), rules);
        let faulty = Model::from(Some(faulty).filter(|faulty| !faulty.reachable().contains(&false))?);
        let (word, ..) = witness([&faulty, &language], &budget).ok()??;
        (word.len() >= least).then(|| [printed(language), printed(faulty)])
    })
}

pub fn separate(dice: &mut Dice, level: Level) -> toml::Table {
    let mut pair = near_miss(dice, level);
    dice.shuffle(&mut pair);
    given(["first", "second"].into_iter().zip(pair).chain([("shortest", (level == Level::Exam).into())]))
}

pub fn bug(dice: &mut Dice, level: Level) -> toml::Table {
    given(["language", "machine"].into_iter().zip(near_miss(dice, level)))
}

/// Rules whose narrowest class is right-linear, context-free, and so on. X and Y stand for the variables A and B, and
/// x and y for the terminals, in either order.
const RULES: [&[&str]; 5] = [
    &["X -> xY", "X -> xyX", "X -> yx", "X -> Y", "X -> yyY"],
    &["X -> xXy", "X -> Yx", "X -> XY", "X -> xYY"],
    &["xX -> xy", "XY -> XyY", "xXy -> xYxy", "Xy -> YYy"],
    &["XY -> YX", "xX -> Xx", "Xy -> xXx", "xY -> yYY"],
    &["XY -> x", "xXy -> xy", "xX -> y", "XyY -> YX"],
];

pub fn chomsky(dice: &mut Dice, level: Level) -> toml::Table {
    let class = dice.below(RULES.len());
    let decoys = (0..level.of([1, 3, 4])).map(|_| dice.below(class.max(1))).collect::<Vec<_>>();
    let mut rules = vec!["S -> aA | bB".to_owned(), "A -> a".into(), "B -> b".into()];
    for class in decoys.into_iter().chain([class]) {
        let (variables, terminals) = (*dice.pick(&[["A", "B"], ["B", "A"]]), *dice.pick(&[["a", "b"], ["b", "a"]]));
        let names = ['X', 'Y', 'x', 'y'].into_iter().zip(variables.into_iter().chain(terminals));
        let rule = names.fold(dice.pick(RULES[class]).to_string(), |rule, (from, to)| rule.replace(from, to));
        if !rules.contains(&rule) {
            rules.push(rule);
        }
    }
    if level != Level::First && dice.chance(50) {
        rules[0] += " | ε";
        rules.extend((level == Level::Exam && dice.chance(50)).then(|| "B -> aS".to_owned()));
    }
    dice.shuffle(&mut rules[1..]);
    given([("grammar", format!("grammar\nvariables: S A B\n{}\n", rules.join("\n")).into())])
}

pub fn godel(dice: &mut Dice, level: Level) -> toml::Table {
    let (states, symbols) = level.of([(2, &["#", "|"][..]), (3, &["#", "|"]), (3, &["#", "a", "b"])]);
    let mut text = format!("tm\nconvention: erk-priese\nalphabet: {}\nstart: q1\n", symbols[1..].join(" "));
    for state in 1..=states {
        let onward = dice.below(symbols.len());
        for (column, read) in symbols.iter().enumerate() {
            let next = if column == onward { state + 1 } else { dice.between(1, state) };
            let next = if next > states { "h".to_owned() } else { format!("q{next}") };
            let written = symbols[(column + dice.between(1, symbols.len() - 1)) % symbols.len()];
            text += &format!("q{state}, {read} -> {next}, {}\n", dice.pick(&["L", "R", written]));
        }
    }
    given([("machine", text.into())])
}
