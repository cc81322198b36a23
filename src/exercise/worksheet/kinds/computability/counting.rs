//! A word's position in the listing of Σ*, Cantor's number of a pair, and the way back from each.

use super::{LARGEST_NUMBER, LONGEST_WORD, generate, in_key, is_plain, judged, list, natural, number, words};
use crate::exercise::error::Expected;
use crate::exercise::worksheet::kinds::words::right_unless;
use crate::exercise::worksheet::value::{Read, split_list};
use crate::exercise::worksheet::{Answer, Field, Form, Given, Judgement, Kind, Marking, Row, Section, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::notation::{show_alphabet, show_word};
use crate::words::{Alphabet, Budget, Exhausted, SpelledWord, counting};

pub const KIND: Kind = Kind {
    name: "counting",
    keys: &["symbols", "first", "words", "positions", "plus", "pairs", "codes"],
    read,
    generate: Some(generate::counting),
};

/// The start of the listing that is shown.
const SHOWN_WORDS: usize = 4;

#[derive(Debug)]
struct Counting {
    alphabet: Alphabet,
    /// The position of ε.
    first: usize,
    /// The formula ends in `+ x`, and not in `+ y`.
    adds_x: bool,
    items: Vec<Item>,
}

#[derive(Debug)]
enum Item {
    Position(SpelledWord),
    Word(usize),
    Pair(usize, usize),
    Unpair(usize),
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let symbols = given.table.get("symbols").map_or(Some("ab".into()), |field| field.text())?;
    let alphabet: Alphabet = symbols.chars().filter(|letter| !" ,".contains(*letter)).map(String::from).collect();
    if !is_plain(&alphabet) || alphabet.len() > 10 {
        return given.refuse("symbols", phrase!("counting-needs-symbols"));
    }
    let Some(first @ 0..=1) = given.table.get("first").map_or(Some(0), natural) else {
        return given.refuse("first", phrase!("counting-needs-first"));
    };
    let adds_x = given.table.get("plus").map_or(Some("y"), |field| field.choice(&["x", "y"], |name| name))? == "x";
    let mut sheet = Counting { alphabet, first, adds_x, items: Vec::new() };
    let expected = phrase!("counting-needs-positions", first = first, largest = LARGEST_NUMBER, limit = LONGEST_WORD);
    let positions = list(given, "positions", expected, |field| natural(field).filter(|&at| sheet.word(at).is_some()));
    let pairs = list(given, "pairs", phrase!("counting-needs-pairs", largest = LARGEST_NUMBER), |field| {
        match field.is_list().then(|| field.items(Expected::Texts))?[..] {
            [x, y] => natural(x).zip(natural(y)),
            _ => None,
        }
    });
    let codes = list(given, "codes", phrase!("counting-needs-numbers", largest = LARGEST_NUMBER), natural);
    sheet.items.extend(words(given, "words", &sheet.alphabet)?.into_iter().map(Item::Position));
    sheet.items.extend(positions?.into_iter().map(Item::Word));
    sheet.items.extend(pairs?.into_iter().map(|(x, y)| Item::Pair(x, y)));
    sheet.items.extend(codes?.into_iter().map(Item::Unpair));
    if sheet.items.is_empty() {
        return given.refuse("words", phrase!("counting-needs-items"));
    }
    Some(Box::new(sheet))
}

impl Item {
    fn key(&self) -> String {
        match self {
            Self::Position(word) => format!("position({})", in_key(word)),
            Self::Word(position) => format!("word({position})"),
            Self::Pair(x, y) => format!("c({x}, {y})"),
            Self::Unpair(code) => format!("pair({code})"),
        }
    }

    fn label(&self) -> Phrase {
        match self {
            Self::Position(word) => phrase!("counting-ask-position", word = show_word(word)),
            Self::Word(position) => phrase!("counting-ask-word", position = position.to_string()),
            Self::Pair(..) => self.key().into(),
            Self::Unpair(code) => phrase!("counting-ask-pair", code = code.to_string()),
        }
    }

    fn is_listing(&self) -> bool {
        matches!(self, Self::Position(_) | Self::Word(_))
    }
}

fn read_pair(text: &str) -> Read<(usize, usize)> {
    let unreadable = || Judgement::Unreadable(phrase!("counting-no-pair"));
    match split_list(text.trim_start_matches('(').trim_end_matches(')'))[..] {
        [x, y] => x.parse().ok().zip(y.parse().ok()).ok_or_else(unreadable),
        _ => Err(unreadable()),
    }
}

impl Counting {
    fn position(&self, word: &SpelledWord) -> Option<usize> {
        counting::position(&word.symbols, self.alphabet.len())?.checked_add(self.first)
    }

    fn word(&self, position: usize) -> Option<SpelledWord> {
        let symbols = counting::word_at(position.checked_sub(self.first)?, self.alphabet.len(), LONGEST_WORD)?;
        Some(SpelledWord::new(&self.alphabet, symbols))
    }

    fn oriented(&self, (x, y): (usize, usize)) -> (usize, usize) {
        if self.adds_x { (y, x) } else { (x, y) }
    }

    fn code(&self, pair: (usize, usize)) -> Option<usize> {
        let (x, y) = self.oriented(pair);
        counting::pair(x, y)
    }

    fn shown_pair(&self, code: usize) -> String {
        let (x, y) = self.oriented(counting::unpair(code));
        format!("({x}, {y})")
    }

    /// A wrong value is taken the other way, which shows the fault and not the right value.
    fn judge(&self, item: &Item, answer: &Answer) -> Judgement {
        let key = item.key();
        let is_at = |word: Option<SpelledWord>, position: Option<usize>| match word.zip(position) {
            Some((word, at)) => phrase!("counting-is-at", word = show_word(&word), position = at.to_string()),
            None => phrase!("counting-far-off"),
        };
        let is_code = |code: Option<usize>| match code {
            Some(code) => phrase!("counting-is-code", pair = self.shown_pair(code), code = code.to_string()),
            None => phrase!("counting-far-off"),
        };
        match *item {
            Item::Position(ref word) => judged(answer.filled(&key).and_then(number), |at| {
                right_unless((self.position(word) != Some(at)).then(|| is_at(self.word(at), Some(at))))
            }),
            Item::Word(at) => judged(answer.word(&key, &self.alphabet), |word| {
                let own = self.position(&word).filter(|_| word.len() <= LONGEST_WORD);
                right_unless((own != Some(at)).then(|| is_at(Some(word), own)))
            }),
            Item::Pair(x, y) => judged(answer.filled(&key).and_then(number), |code| {
                right_unless((self.code((x, y)) != Some(code)).then(|| is_code(Some(code))))
            }),
            Item::Unpair(code) => judged(answer.filled(&key).and_then(read_pair), |pair| {
                right_unless((self.code(pair) != Some(code)).then(|| is_code(self.code(pair))))
            }),
        }
    }
}

impl Worksheet for Counting {
    fn directions(&self) -> Phrase {
        phrase!("counting-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        let start = (self.first..).take(SHOWN_WORDS).filter_map(|at| Some(show_word(&self.word(at)?)));
        let (alphabet, start) = (show_alphabet(&self.alphabet), start.collect::<Vec<_>>().join(", "));
        let listing = phrase!("counting-listing", alphabet = alphabet, start = start, first = self.first);
        let pairing = phrase!("counting-pairing", last = if self.adds_x { "x" } else { "y" });
        let is_used = |is_listing: bool| self.items.iter().any(|item| item.is_listing() == is_listing);
        let used = [is_used(true).then_some(listing), is_used(false).then_some(pairing)];
        used.into_iter().flatten().map(Exhibit::prose).collect()
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let row = |item: &Item| Row { label: item.label(), cells: vec![Some(Field::line(item.key()))] };
        let (title, head) = (phrase!("counting-title"), vec![phrase!("counting-asked"), phrase!("counting-value")]);
        Ok(Form { sections: vec![Section::Grid { title, head, rows: self.items.iter().map(row).collect() }] })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let mut marking = Marking::default();
        self.items.iter().for_each(|item| marking.add(item.key(), self.judge(item, answer)));
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let value = |item: &Item| match *item {
            Item::Position(ref word) => Some(self.position(word)?.to_string()),
            Item::Word(position) => Some(show_word(&self.word(position)?)),
            Item::Pair(x, y) => Some(self.code((x, y))?.to_string()),
            Item::Unpair(code) => Some(self.shown_pair(code)),
        };
        Ok(self.items.iter().map(|item| Some((item.key(), value(item)?))).collect())
    }

    fn means_the_same(&self, first: &str, second: &str, _: &Budget) -> bool {
        read_pair(first).is_ok_and(|pair| read_pair(second) == Ok(pair))
    }
}
