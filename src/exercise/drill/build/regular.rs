//! Drills on regular languages: one condition on words, or two that both matter.

use super::condition::{Condition, Pattern};
use super::{converted, extras, joined, matter};
use crate::compare::all_words;
use crate::exercise::drill::Level;
use crate::exercise::drill::file::Content;
use crate::exercise::drill::random::until;
use crate::locale::{Phrase, phrase};
use crate::model::{Model, Target};
use crate::notation::{self, Kind};
use crate::words::{Dice, Id};

/// So many of the shortest words show whether a language is worth asking for, and give the examples.
const SAMPLE: usize = 127;
const SHORTEST_EXAMPLE: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Connective {
    Both,
    Either,
    JustOne,
}

#[derive(Debug)]
struct Language {
    symbols: &'static [char],
    first: Condition,
    second: Option<(Connective, Condition)>,
}

impl Language {
    fn conditions(&self) -> impl Iterator<Item = &Condition> {
        [&self.first].into_iter().chain(self.second.as_ref().map(|(_, second)| second))
    }

    fn holds(&self, word: &str) -> bool {
        let first = self.first.holds(word);
        self.second.as_ref().map_or(first, |(connective, second)| match connective {
            Connective::Both => first && second.holds(word),
            Connective::Either => first || second.holds(word),
            Connective::JustOne => first != second.holds(word),
        })
    }

    fn sample(&self) -> impl Iterator<Item = String> {
        all_words(self.symbols.len()).take(SAMPLE).map(|word| word.iter().map(|at| self.symbols[at.index()]).collect())
    }

    /// The longer words in the language, and those outside.
    fn examples(&self) -> (Vec<String>, Vec<String>) {
        self.sample().filter(|word| word.len() >= SHORTEST_EXAMPLE).partition(|word| self.holds(word))
    }

    /// Neither of two conditions says anything about the other, and there are enough words on either side.
    fn is_worthwhile(&self) -> bool {
        let is_independent = self.second.as_ref().is_none_or(|(_, second)| {
            let cases: Vec<_> = self.sample().map(|word| (self.first.holds(&word), second.holds(&word))).collect();
            [(false, false), (false, true), (true, false), (true, true)].iter().all(|case| cases.contains(case))
        });
        let (inside, outside) = self.examples();
        is_independent && inside.len().min(outside.len()) >= 4
    }

    fn expression(&self) -> String {
        let first = self.first.expression(self.symbols);
        let Some((connective, second)) = &self.second else { return first };
        let second = second.expression(self.symbols);
        match connective {
            Connective::Both => format!("({first}) & ({second})"),
            Connective::Either => format!("{first} + {second}"),
            Connective::JustOne => format!("(({first}) & ~({second})) + (~({first}) & ({second}))"),
        }
    }

    fn reference(&self) -> String {
        format!("regex\nalphabet: {}\nsyntax: textbook\n{}\n", joined(self.symbols, " "), self.expression())
    }

    fn minimal_dfa(&self) -> Option<Model> {
        converted(&self.reference(), Target::MinimalDfa)
    }

    fn suits(&self, [least, most]: [usize; 2]) -> bool {
        let states = || self.minimal_dfa()?.as_automaton().map(|dfa| dfa.states().len());
        self.is_worthwhile() && states().is_some_and(|states| (least..=most).contains(&states))
    }

    fn content(&self, dice: &mut Dice, answer: Kind, solution: Option<String>) -> Content {
        let (mut inside, mut outside) = self.examples();
        for words in [&mut inside, &mut outside] {
            words.truncate(16);
            dice.shuffle(words);
        }
        let tests: Vec<String> = inside.iter().take(2).chain(outside.iter().take(2)).cloned().collect();
        let which = match self.second.as_ref().map(|(connective, _)| connective) {
            None => phrase!("drill-meet-one"),
            Some(Connective::Both) => phrase!("drill-meet-both"),
            Some(Connective::Either) => phrase!("drill-meet-either"),
            Some(Connective::JustOne) => phrase!("drill-meet-just-one"),
        };
        let list = |lang| joined(self.conditions().map(|own| format!("- {}", own.statement().say(lang))), "\n");
        let task = phrase!(
            "drill-regular-task",
            answer = answer.name(),
            alphabet = format!("{{{}}}", joined(self.symbols, ", ")),
            which = which,
            conditions = Phrase::worded(list),
            inside = inside.into_iter().next().unwrap_or_default(),
            outside = outside.into_iter().next().unwrap_or_default(),
            empty = if self.holds("") { "in" } else { "out" },
        );
        let tests = [String::new()].into_iter().chain(tests).collect();
        let matter = matter(answer, self.symbols, self.reference());
        Content { task, hints: Vec::new(), idea: None, matter, extras: extras(tests, solution) }
    }
}

fn symbols(dice: &mut Dice, level: Level) -> &'static [char] {
    match dice.below(level.of([3, 4, 4])) {
        0 | 1 => &['a', 'b'],
        2 => &['0', '1'],
        _ => &['a', 'b', 'c'],
    }
}

/// With two conditions if there are `connectives`, and a minimal complete DFA of so many `states`.
fn language(dice: &mut Dice, level: Level, connectives: &[Connective], states: [usize; 2]) -> Language {
    let symbols = symbols(dice, level);
    let size = if connectives.is_empty() { level.of([3, 4, 4]) } else { level.of([2, 2, 3]) };
    let draw = |dice: &mut Dice| {
        let first = Condition::random(dice, size, symbols);
        let second =
            (!connectives.is_empty()).then(|| (*dice.pick(connectives), Condition::random(dice, size, symbols)));
        Language { symbols, first, second }
    };
    until(dice, draw, |language| language.suits(states))
}

pub fn dfa(dice: &mut Dice, level: Level) -> Content {
    use Connective::*;
    let connectives: &[Connective] = match level {
        Level::First => &[],
        Level::Practice if dice.chance(25) => &[],
        Level::Practice => &[Both, Either],
        Level::Exam => &[Both, Either, JustOne],
    };
    let language = language(dice, level, connectives, level.of([[3, 4], [5, 6], [7, 9]]));
    let solution = language.minimal_dfa().map(|dfa| notation::print(&dfa, Kind::Dfa));
    let mut hints = vec![phrase!("drill-dfa-hint")];
    hints.extend(language.second.is_some().then(|| phrase!("drill-dfa-hint-product")));
    let memory = language.conditions().map(Condition::memory).reduce(Phrase::and);
    hints.extend(memory.clone());
    let idea = if language.second.is_some() { phrase!("drill-dfa-idea-product") } else { phrase!("drill-dfa-idea") };
    Content { hints, idea: memory.map(|memory| memory.and(idea)), ..language.content(dice, Kind::Dfa, solution) }
}

pub fn expression(dice: &mut Dice, level: Level) -> Content {
    let connectives: &[Connective] = level.of([&[], &[Connective::Either], &[Connective::Both]]);
    let is_plain = |language: &Language| !language.expression().contains(['~', '&']);
    let draw = |dice: &mut Dice| language(dice, level, connectives, level.of([[2, 4], [4, 9], [3, 4]]));
    // An intersection can leave as little as bb⁺.
    let is_rich = |language: &Language| language.examples().0.len() >= 12;
    let language =
        until(dice, draw, |language| if level == Level::Exam { is_rich(language) } else { is_plain(language) });
    let (solution, hint, idea) = if is_plain(&language) {
        let hint =
            if level == Level::First { phrase!("drill-regex-hint-parts") } else { phrase!("drill-regex-hint-union") };
        (Some(format!("regex\n{}\n", language.expression())), hint, phrase!("drill-regex-idea"))
    } else {
        let eliminated =
            language.minimal_dfa().and_then(|dfa| converted(&notation::print(&dfa, Kind::Dfa), Target::Regex));
        let solution = eliminated.map(|expression| notation::print(&expression, Kind::Regex));
        (solution, phrase!("drill-regex-hint-automaton"), phrase!("drill-regex-idea-automaton"))
    };
    let hints = vec![phrase!("drill-regex-hint"), hint];
    Content { hints, idea: Some(idea), ..language.content(dice, Kind::Regex, solution) }
}

/// The limit on its states leaves no room for anything but guessing.
pub fn nfa(dice: &mut Dice, level: Level) -> Content {
    let symbols = symbols(dice, level.of([Level::First, Level::Practice, Level::First]));
    let draw = |dice: &mut Dice| {
        let first = Condition::to_guess(dice, level, symbols);
        let second = (level == Level::Exam).then(|| (Connective::Either, Condition::to_guess(dice, level, symbols)));
        Language { symbols, first, second }
    };
    let language = until(dice, draw, Language::is_worthwhile);
    let patterns: Vec<Pattern> = language.conditions().filter_map(Condition::pattern).collect();
    let mut content = language.content(dice, Kind::Nfa, Some(chains(&patterns, symbols)));
    // Those who were taught NFAs with one start state join the chains by one more.
    let states = patterns.iter().map(|pattern| pattern.cells.len() + 1).sum::<usize>() + patterns.len() - 1;
    let limit = toml::Table::from_iter([("max_states".to_owned(), (states as i64).into())]);
    content.matter.push(("require", limit.into()));
    content.hints = vec![phrase!("drill-nfa-hint"), phrase!("drill-nfa-hint-chain")];
    content.hints.extend(language.second.is_some().then(|| phrase!("drill-nfa-hint-union")));
    Content { idea: Some(phrase!("drill-nfa-idea")), ..content }
}

/// An NFA with a chain of states for each pattern.
fn chains(patterns: &[Pattern], symbols: &[char]) -> String {
    let (any, mut starts, mut finals, mut rules) = (joined(symbols, "|"), Vec::new(), Vec::new(), String::new());
    for (name, Pattern { open_before, cells, open_after }) in ['p', 'q'].into_iter().zip(patterns) {
        let rule = |from: usize, label: &str, to: usize| format!("{name}{from}, {label} -> {name}{to}\n");
        starts.push(format!("{name}0"));
        finals.push(format!("{name}{}", cells.len()));
        rules.extend(open_before.then(|| rule(0, &any, 0)));
        let step =
            |(at, cell): (usize, &Option<char>)| rule(at, &cell.map_or_else(|| any.clone(), String::from), at + 1);
        rules.extend(cells.iter().enumerate().map(step));
        rules.extend(open_after.then(|| rule(cells.len(), &any, cells.len())));
    }
    format!("nfa\nstart: {}\nfinal: {}\n{rules}", starts.join(" "), finals.join(" "))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::run::{Machine, Outcome};
    use crate::words::{Budget, SpelledWord};

    #[test]
    fn the_reference_holds_the_words_that_meet_the_conditions() {
        let (dice, budget) = (&mut Dice::new(7), Budget::new(Budget::COMMAND));
        for round in 0..150 {
            let symbols = symbols(dice, Level::Exam);
            let connective = *dice.pick(&[Connective::Both, Connective::Either, Connective::JustOne]);
            let second = (round % 3 == 0).then(|| (connective, Condition::to_guess(dice, Level::Exam, symbols)));
            let language = Language { symbols, first: Condition::random(dice, 4, symbols), second };
            let dfa = language.minimal_dfa().unwrap();
            let machine = Machine::new(&dfa, &budget).unwrap();
            for (word, text) in all_words(symbols.len()).zip(language.sample()) {
                let outcome = machine.decide(&SpelledWord::new(dfa.alphabet(), word).over(machine.alphabet()), &budget);
                assert_eq!(matches!(outcome, Outcome::Accepted), language.holds(&text), "{language:?} on {text}");
            }
        }
    }
}
