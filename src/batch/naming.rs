//! Which exercise of a sheet a file's name stands for.

use std::sync::Arc;

use crate::exercise::Exercise;

/// A number after one of these words is that of an exercise.
const NUMBER_WORDS: [&str; 17] = [
    "a", "answer", "antwort", "auf", "aufg", "aufgabe", "e", "ex", "exercise", "no", "nr", "p", "part", "problem", "q",
    "question", "task",
];
/// A shorter name resembles too much.
const SHORTEST_NEAR: usize = 4;

/// Runs of letters and runs of digits, in lower case and without leading zeros.
pub fn words(name: &str) -> Vec<String> {
    let characters: Vec<char> = name.to_lowercase().chars().collect();
    let class = |c: &char| (c.is_ascii_digit(), c.is_alphanumeric());
    let runs = characters.chunk_by(|a, b| class(a) == class(b)).filter(|run| run.iter().all(|c| c.is_alphanumeric()));
    runs.map(String::from_iter).map(|run| run.parse::<u64>().map_or(run, |number| number.to_string())).collect()
}

/// The exercise number in a name such as `2`, `ex2`, `sheet3-2` or `2-parity`, and where its words stand.
fn number(words: &[String]) -> Option<(usize, std::ops::Range<usize>)> {
    let numbers = words.iter().enumerate().filter_map(|(at, word)| Some((at, word.parse::<usize>().ok()?)));
    let mut found = numbers.filter_map(|(at, number)| match at.checked_sub(1).and_then(|before| words.get(before)) {
        Some(word) if NUMBER_WORDS.contains(&word.as_str()) => Some((number, at - 1..at + 1)),
        Some(word) if word.parse::<usize>().is_err() => None,
        _ => Some((number, at..at + 1)),
    });
    // Longer numbers are years and matriculation numbers.
    found.rfind(|(number, _)| *number < 100)
}

pub struct Names {
    ids: Vec<Vec<String>>,
    /// Those in the ids if each has its own, else the places on the sheet.
    numbers: Vec<usize>,
}

/// A name's exercise, and its other words.
pub struct Named {
    pub exercise: usize,
    pub others: Vec<String>,
}

impl Names {
    pub fn new(exercises: &[Arc<Exercise>]) -> Self {
        let ids: Vec<_> = exercises.iter().map(|exercise| words(&exercise.id)).collect();
        // The numbers in a drill's id are its level and its seed.
        let own =
            ids.iter().zip(exercises).map(|(id, exercise)| Some(number(id).filter(|_| exercise.drill().is_none())?.0));
        let own: Option<Vec<usize>> = own.collect();
        let own = own.filter(|own| own.iter().all(|a| own.iter().filter(|&b| a == b).count() == 1));
        Self { numbers: own.unwrap_or_else(|| (1..=ids.len()).collect()), ids }
    }

    pub fn is_sheet(&self) -> bool {
        self.ids.len() > 1
    }

    /// The longest id that the name holds.
    pub fn by_id(&self, name: &str) -> Option<Named> {
        let words = words(name);
        let places = self.ids.iter().enumerate().filter(|(_, id)| !id.is_empty()).filter_map(|(exercise, id)| {
            let at = words.windows(id.len()).position(|window| window == id.as_slice())?;
            Some((exercise, at..at + id.len()))
        });
        let places: Vec<_> = places.collect();
        let longest = places.iter().map(|(_, place)| place.len()).max()?;
        let (exercise, place) = only(places.into_iter().filter(|(_, place)| place.len() == longest))?;
        Some(Named { exercise, others: without(words, place) })
    }

    pub fn by_number(&self, name: &str) -> Option<Named> {
        let words = words(name);
        let (number, place) = number(&words)?;
        let exercise = self.numbers.iter().position(|&own| own == number)?;
        Some(Named { exercise, others: without(words, place) })
    }

    /// Whether the name has the number of an exercise, be it on this sheet or not.
    pub fn is_numbered(name: &str) -> bool {
        number(&words(name)).is_some()
    }

    /// The one id that the name misspells least, or else is a part of. A different digit is no slip.
    pub fn by_spelling(&self, name: &str) -> Option<usize> {
        let name = words(name).concat();
        if name.len() < SHORTEST_NEAR {
            return None;
        }
        let digits = |text: &str| text.chars().filter(char::is_ascii_digit).collect::<String>();
        let ids = || self.ids.iter().map(|id| id.concat()).enumerate();
        let slips = ids().filter_map(|(exercise, id)| {
            let allowed = (id.len() / 4).min(2);
            let is_close = id.len().abs_diff(name.len()) <= allowed && digits(&id) == digits(&name);
            let distance = is_close.then(|| strsim::osa_distance(&id, &name))?;
            (distance <= allowed).then_some((distance, exercise))
        });
        let slips: Vec<_> = slips.collect();
        match slips.iter().min() {
            Some((least, _)) => only(slips.iter().filter(|(distance, _)| distance == least)).map(|slip| slip.1),
            None => only(ids().filter(|(_, id)| id.contains(&name))).map(|(exercise, _)| exercise),
        }
    }
}

fn without(mut words: Vec<String>, place: std::ops::Range<usize>) -> Vec<String> {
    words.drain(place);
    words
}

/// The item, if there is exactly one.
pub fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}
