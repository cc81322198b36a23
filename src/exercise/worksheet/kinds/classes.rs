//! The Nerode classes of a regular language: a representative of each, and a suffix that separates each two.

use std::collections::BTreeMap;

use crate::exercise::drill::random;
use crate::exercise::worksheet::value::{Read, members, read_word, split_list};
use crate::exercise::worksheet::{
    Answer, Field, Form, Given, Judgement, Kind, Level, Marking, Row, Section, Worksheet,
};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::{show_alphabet, show_word};
use crate::regular::marking::pairs;
use crate::regular::{Classes, Dfa, Expression};
use crate::words::{Budget, Dice, Exhausted, Id, SpelledWord, State, Symbol, Word};

pub const KIND: Kind = Kind { name: "classes", keys: &["language"], read, generate: Some(generate) };

const MOST_CLASSES: usize = 12;
/// Twice the classes, so that the limit tells nothing.
const MOST_WORDS: usize = 2 * MOST_CLASSES;
/// Two words have to fit into the name of an entry.
const LONGEST_WORD: usize = 150;
const CLASSES: &str = "classes";
const SUFFIX: &str = "suffix";
/// That of a class other than [ε]. That class and each suffix weigh 1.
const WEIGHT: usize = 3;

#[derive(Debug)]
struct Nerode {
    language: Model,
    classes: Classes,
}

/// The names of the entries for suffixes, by their two words in ascending order.
type Keys<'a> = BTreeMap<[Word; 2], Vec<&'a str>>;

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let language = given.model("language", None)?;
    let is_sign = |letter: char| letter.is_whitespace() || ",;=(){}[]/:>·-→⊢⇒∅Ø'".contains(letter);
    if let Some(symbol) = language.alphabet().iter().find(|name| name.contains(is_sign)) {
        return given.refuse("language", phrase!("classes-bad-symbol", symbol = symbol));
    }
    let budget = Budget::new(Budget::GRADE);
    match language.to_nfa(&budget).and_then(|nfa| Classes::new(&nfa, MOST_CLASSES, &budget)) {
        Ok(Ok(classes)) => Some(Box::new(Nerode { language, classes })),
        Ok(Err(size)) => given.refuse("language", phrase!("worksheet-too-large", size = size, limit = MOST_CLASSES)),
        Err(Exhausted) => given.refuse("language", phrase!("classes-needs-regular")),
    }
}

fn generate(dice: &mut Dice, level: Level) -> toml::Table {
    let (letters, count) = level.of([(3, 3), (5, 4), (6, 5)]);
    let suits = |expression: &Expression| {
        let budget = Budget::new(Budget::LIVE);
        let classes =
            Model::from(expression.clone()).to_nfa(&budget).and_then(|nfa| Classes::new(&nfa, count, &budget));
        matches!(classes, Ok(Ok(classes)) if classes.dfa.len() == count)
    };
    let expression = random::until(dice, |dice| random::expression(dice, letters, 2), suits);
    random::given([("language", random::printed(expression))])
}

impl Nerode {
    fn spelled(&self, word: &[Symbol]) -> String {
        show_word(&SpelledWord::new(self.language.alphabet(), word.to_vec()))
    }

    /// Spaces separate the members of a list, so long symbols are joined by dots there.
    fn listed(&self, word: &[Symbol]) -> String {
        self.spelled(word).replace(' ', "·")
    }

    /// `ab`, or its class `[ab]`.
    fn read_member(&self, text: &str) -> Read<Word> {
        let text = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(text);
        if text.len() > LONGEST_WORD {
            return Err(Judgement::Unreadable(phrase!("classes-too-long")));
        }
        Ok(read_word(&text.replace('·', " "), self.language.alphabet())?.symbols)
    }

    /// In the learner's order, and each once.
    fn representatives(&self, text: &str) -> Read<Vec<Word>> {
        let (items, mut words) = (members(text), Vec::new());
        if items.len() > MOST_WORDS {
            return Err(Judgement::Unreadable(phrase!("classes-too-many", limit = MOST_WORDS)));
        }
        for item in items {
            let word = self.read_member(item)?;
            if !words.contains(&word) {
                words.push(word);
            }
        }
        Ok(words)
    }

    /// A name holds words, which have many spellings: `suffix{ε,b}` is also `suffix(b, eps)`.
    fn written_keys<'a>(&self, answer: &'a Answer) -> Keys<'a> {
        let words = |key: &str| {
            let (head, rest) = key.split_at(key.find(['{', '('])?);
            let inside =
                rest.get(1..)?.strip_suffix(['}', ')']).filter(|_| head.trim().eq_ignore_ascii_case(SUFFIX))?;
            let [first, second] = split_list(inside)[..] else { return None };
            Some(sorted(&self.read_member(first).ok()?, &self.read_member(second).ok()?))
        };
        let mut keys = Keys::new();
        for (words, key) in answer.entries().filter_map(|entry| Some((words(&entry.key)?, entry.key.as_str()))) {
            keys.entry(words).or_default().push(key);
        }
        keys
    }

    fn key(&self, first: &[Symbol], second: &[Symbol], written: &Keys) -> String {
        let plain = || format!("{SUFFIX}{{{},{}}}", self.listed(first), self.listed(second));
        written.get(&sorted(first, second)).map_or_else(plain, |keys| keys[0].to_owned())
    }

    /// Marks the list, and returns the first word of each class that it has.
    fn mark_list<'a>(&self, words: &'a [Word], marking: &mut Marking) -> Vec<&'a Word> {
        let (mut kept, mut word_of) = (Vec::new(), vec![None::<&Word>; self.classes.dfa.len()]);
        for word in words {
            let class = self.classes.class_of(word);
            if let Some(earlier) = word_of[class.index()] {
                let reason = phrase!("classes-same", first = self.spelled(earlier), second = self.spelled(word));
                marking.add_weighted(CLASSES, WEIGHT, Judgement::Wrong(reason));
            } else {
                word_of[class.index()] = Some(word);
                kept.push(word);
                marking.add_weighted(CLASSES, if class == Dfa::START { 1 } else { WEIGHT }, Judgement::Right);
            }
        }
        // Classes that hold [ε] and that no symbol leads out of are all there are.
        let is_lacking = |class: &State| word_of[class.index()].is_none();
        let leads_out = |word: &&&Word| self.classes.dfa.row(self.classes.class_of(word)).iter().any(is_lacking);
        let reason = match kept.iter().find(leads_out) {
            _ if is_lacking(&Dfa::START) => Some(phrase!("classes-no-start")),
            word => word.map(|word| phrase!("classes-lacking", word = self.spelled(word))),
        };
        reason.into_iter().for_each(|reason| marking.add(CLASSES, Judgement::Wrong(reason)));
        kept
    }

    fn judge_suffix(&self, words: [&Word; 2], suffix: &[Symbol]) -> Judgement {
        let [first, second] = words.map(|word| self.spelled(&[word, suffix].concat()));
        match words.map(|word| self.classes.completes(self.classes.class_of(word), suffix)) {
            [true, true] => Judgement::Wrong(phrase!("classes-both-in", first = first, second = second)),
            [false, false] => Judgement::Wrong(phrase!("classes-both-out", first = first, second = second)),
            _ => Judgement::Right,
        }
    }
}

fn sorted(first: &[Symbol], second: &[Symbol]) -> [Word; 2] {
    [first.min(second).to_vec(), first.max(second).to_vec()]
}

impl Worksheet for Nerode {
    fn directions(&self) -> Phrase {
        phrase!("classes-directions", alphabet = show_alphabet(self.language.alphabet()))
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::object(self.language.clone())]
    }

    fn form(&self, answer: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let mut sections = vec![Section::Question { prompt: phrase!("classes-list"), field: Field::set(CLASSES) }];
        let words = answer.filled(CLASSES).and_then(|text| self.representatives(text)).unwrap_or_default();
        if let [columns @ .., _] = &words[..]
            && !columns.is_empty()
        {
            let (written, label) = (self.written_keys(answer), |word: &Word| format!("[{}]", self.listed(word)).into());
            let row = |(place, second): (usize, &Word)| {
                let field =
                    |column: usize| (column < place).then(|| Field::line(self.key(&words[column], second, &written)));
                Row { label: label(second), cells: (0..columns.len()).map(field).collect() }
            };
            let head = ["".into()].into_iter().chain(columns.iter().map(label)).collect();
            let rows = words.iter().enumerate().skip(1).map(row).collect();
            sections.push(Section::Grid { title: phrase!("classes-suffixes"), head, rows });
        }
        Ok(Form { sections })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let index = self.classes.dfa.len();
        let mut marking = Marking { out_of: 1 + WEIGHT * (index - 1) + pairs(index).count(), ..Marking::default() };
        match answer.filled(CLASSES).and_then(|text| self.representatives(text)) {
            Err(fault) => marking.add(CLASSES, fault),
            Ok(words) => {
                let (kept, written) = (self.mark_list(&words, &mut marking), self.written_keys(answer));
                for words in pairs(kept.len()).map(|(first, second)| [kept[first.index()], kept[second.index()]]) {
                    let key = self.key(words[0], words[1], &written);
                    let spellings = written.get(&sorted(words[0], words[1])).into_iter().flatten();
                    let mut entries = spellings.filter_map(|key| answer.entry(key));
                    let first = entries.next().map(|entry| entry.first_line());
                    if let Some(rival) = entries.find(|entry| Some(entry.first_line()) != first) {
                        marking.add(key, Judgement::Unreadable(phrase!("worksheet-twice", line = rival.line + 1)));
                        continue;
                    }
                    let suffix = answer.filled(&key).map(|text| text.replace('·', " "));
                    let suffix = suffix.and_then(|text| read_word(&text, self.language.alphabet()));
                    marking.add(key, suffix.map_or_else(|fault| fault, |it| self.judge_suffix(words, &it.symbols)));
                }
            }
        }
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let words = &self.classes.representatives;
        let list: Vec<String> = words.iter().map(|word| self.listed(word)).collect();
        let suffixes = pairs(words.len()).filter_map(|(first, second)| {
            let key = self.key(&words[first.index()], &words[second.index()], &Keys::new());
            Some((key, self.spelled(&self.classes.suffix(first, second)?)))
        });
        Ok(Some([(CLASSES.to_owned(), list.join(", "))].into_iter().chain(suffixes).collect()))
    }

    /// Two lists mean the same if they meet each class equally often.
    fn means_the_same(&self, first: &str, second: &str, _: &Budget) -> bool {
        let met = |text| {
            let mut met: Vec<State> =
                self.representatives(text).ok()?.iter().map(|it| self.classes.class_of(it)).collect();
            met.sort();
            Some(met).filter(|met| met.len() > 1)
        };
        met(first).is_some_and(|classes| Some(classes) == met(second))
    }
}
