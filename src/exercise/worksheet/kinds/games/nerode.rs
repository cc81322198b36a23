//! The Myhill–Nerode game: infinitely many words that suffixes separate, or one word for each of finitely many classes.

use super::formula::{Formula, NoWord};
use super::pumping::choice;
use super::{Arena, Round, families};
use crate::exercise::worksheet::value::{Read, members};
use crate::exercise::worksheet::{Answer, Field, Form, Given, Judgement, Kind, Marking, Worksheet};
use crate::explain::{Body, Exhibit};
use crate::locale::{Phrase, phrase};
use crate::pumping::{Classes, Suffixes, judge_classes};
use crate::words::{Budget, Exhausted, Word};

pub const NERODE: Kind = Kind {
    name: "nerode",
    keys: &["language", "hidden", "side", "family", "suffix"],
    read,
    generate: Some(families::nerode),
};

/// The place of the side, or `None` if the learner decides.
const SIDES: [(&str, Option<usize>); 3] = [("either", None), ("infinite", Some(0)), ("finite", Some(1))];
/// So many words of a family are compared. Where they grow too long, fewer will do, but not fewer than the second.
const COMPARED: usize = 12;
const FEWEST_COMPARED: usize = 5;
const MOST_CLASSES: usize = 64;
/// So many examples are shown.
const SHOWN: usize = 3;

/// Of a table.
type Rows = Vec<Vec<Phrase>>;

#[derive(Debug)]
struct Nerode {
    arena: Arena,
    side: Option<usize>,
    /// The teacher's family and suffix, which say that there are infinitely many classes.
    proof: Option<(Formula, Formula)>,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let (arena, side) = (Arena::read(given)?, choice(given, "side", &SIDES)?);
    let proof =
        match (arena.formula(given, "family", &["i"], false)?, arena.formula(given, "suffix", &["i", "j"], false)?) {
            (Some(family), Some(suffix)) => Some((family, suffix)),
            (None, None) => None,
            (Some(_), None) => return given.refuse("family", phrase!("nerode-game-needs-both")),
            (None, Some(_)) => return given.refuse("suffix", phrase!("nerode-game-needs-both")),
        };
    Some(Box::new(Nerode { arena, side, proof }))
}

/// (1, 2), (1, 3), (2, 3), (1, 4), …
fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (2..=count).flat_map(|j| (1..j).map(move |i| (i, j)))
}

/// The first pair of equal items, counted from 1.
fn first_equal<T: PartialEq>(items: &[T]) -> Option<(usize, usize)> {
    pairs(items.len()).find(|&(i, j)| items[i - 1] == items[j - 1])
}

impl Nerode {
    fn play(&self, round: &mut Round, answer: &Answer, budget: &Budget) -> Result<(), Exhausted> {
        let sides = [
            ("infinite", phrase!("nerode-game-side-infinite"), "family"),
            ("finite", phrase!("nerode-game-side-finite"), "classes"),
        ];
        match self.side.or_else(|| round.choose_side(answer, sides)) {
            Some(0) => self.infinite(round, answer, budget),
            Some(_) => self.finite(round, answer, budget),
            None => Ok(()),
        }
    }

    fn lost(&self, reason: Phrase) -> Judgement {
        Judgement::Wrong(if self.side.is_none() { reason.and(phrase!("game-other-side")) } else { reason })
    }

    fn formula(&self, answer: &Answer, key: &str, variables: &[&str]) -> Read<Formula> {
        Formula::read(answer.filled(key)?, self.arena.alphabet(), variables, false).map_err(Judgement::Unreadable)
    }

    /// The first words of the family, unless two of them are provably in one class.
    fn family(&self, formula: &Formula, suffixes: &Suffixes, budget: &Budget) -> Result<Read<Vec<Word>>, Exhausted> {
        let language = self.arena.language()?;
        let count = COMPARED.max(language.dfa().map_or(0, |dfa| dfa.len().min(MOST_CLASSES) + 1));
        let mut words = Vec::new();
        for i in 1..=count {
            match formula.spell(&[i]) {
                Ok(word) => words.push(word.symbols),
                Err(NoWord::TooLong) if i > FEWEST_COMPARED => break,
                Err(missing) => {
                    return Ok(Err(Judgement::Wrong(phrase!("nerode-game-at", i = i).and(missing.reason()))));
                }
            }
        }
        if let Some((i, j)) = first_equal(&words) {
            let word = self.arena.show(&words[i - 1]);
            return Ok(Err(Judgement::Wrong(phrase!("nerode-game-same-word", i = i, j = j, word = word))));
        }
        if !language.is_evidently_regular() {
            return Ok(Ok(words));
        }
        let rows = words.iter().map(|word| suffixes.row(word, budget)).collect::<Result<Vec<_>, _>>()?;
        Ok(Err(self.lost(match first_equal(&rows).filter(|_| suffixes.up_to.is_none()) {
            Some((i, j)) => self.same_class(&words[i - 1], &words[j - 1]),
            None => phrase!("nerode-game-regular"),
        })))
    }

    fn same_class(&self, one: &Word, other: &Word) -> Phrase {
        phrase!("nerode-game-same-class", first = self.arena.show(one), second = self.arena.show(other))
    }

    fn infinite(&self, round: &mut Round, answer: &Answer, budget: &Budget) -> Result<(), Exhausted> {
        round.marking.out_of = 5;
        round.ask(phrase!("nerode-game-ask-family"), Field::line("family"));
        round.ask(phrase!("nerode-game-ask-suffix"), Field::line("suffix"));
        let suffixes = Suffixes::new(self.arena.language()?, budget)?;
        let family = match self.formula(answer, "family", &["i"]) {
            Ok(formula) => self.family(&formula, &suffixes, budget)?.map(|words| (formula, words)),
            Err(fault) => Err(fault),
        };
        let Ok((family, words)) = family.map_err(|fault| round.reject("family", fault)) else { return Ok(()) };
        let separated = match self.formula(answer, "suffix", &["i", "j"]) {
            Ok(suffix) => self.separate(&words, &suffix, budget)?.map(|(rows, up_to)| (suffix, rows, up_to)),
            Err(fault) => Err(fault),
        };
        match separated {
            Ok((suffix, rows, up_to)) => {
                round.marking.add("family", Judgement::Right);
                round.marking.add_weighted("suffix", 4, Judgement::Right);
                round.marking.checked_up_to = Some(up_to);
                let head = vec!["i, j".into(), phrase!("nerode-game-head-suffix"), "∈ L".into(), "∉ L".into()];
                round.show(Exhibit::from(Body::Table { head, rows, marked: Vec::new() }));
                round.announce(phrase!("nerode-game-outline-family", family = family.text, suffix = suffix.text));
                round.announce(phrase!("nerode-game-outline-end"));
                round.announce(phrase!("nerode-game-left", most = up_to));
            }
            Err(fault) => {
                // Without a suffix that works, the family earns its credit only if the tutor finds some.
                let rows = words.iter().take(SHOWN).map(|word| suffixes.row(word, budget));
                let doubt = first_equal(&rows.collect::<Result<Vec<_>, _>>()?).map(|(i, j)| {
                    let (first, second) = (self.arena.show(&words[i - 1]), self.arena.show(&words[j - 1]));
                    phrase!("nerode-game-doubt", first = first, second = second, length = suffixes.up_to.unwrap_or(0))
                });
                if doubt.is_none() {
                    round.marking.add("family", Judgement::Right);
                }
                round.reject(
                    "suffix",
                    match (fault, doubt) {
                        (Judgement::Wrong(reason), Some(doubt)) => Judgement::Wrong(reason.and(doubt)),
                        (fault, _) => fault,
                    },
                );
            }
        }
        Ok(())
    }

    /// Some pairs as rows of a table, and how many words are separated. Either word of a pair may be the i-th.
    fn separate(&self, words: &[Word], suffix: &Formula, budget: &Budget) -> Result<Read<(Rows, usize)>, Exhausted> {
        let (language, mut rows) = (self.arena.language()?, Vec::new());
        'pairs: for (low, high) in pairs(words.len()) {
            let (mut failure, mut missing) = (None, None);
            for (i, j) in [(low, high), (high, low)] {
                let Ok(end) = suffix.spell(&[i, j]).map_err(|fault| *missing.get_or_insert(fault)) else { continue };
                let [one, other] = [i, j].map(|at| [&words[at - 1][..], &end.symbols].concat());
                let (is_in, shown) = (language.contains(&one, budget)?, self.arena.show(&end.symbols));
                let [first, second] = [&one, &other].map(|word| self.arena.show(word));
                if is_in != language.contains(&other, budget)? {
                    let (inside, outside) = if is_in { (first, second) } else { (second, first) };
                    let row = [format!("{i}, {j}"), shown, inside, outside].map(Phrase::from);
                    rows.extend((rows.len() < SHOWN).then(|| row.to_vec()));
                    continue 'pairs;
                }
                let both = if is_in { "in" } else { "out" };
                failure.get_or_insert(phrase!(
                    "nerode-game-not-separated",
                    i = i,
                    j = j,
                    suffix = shown,
                    first = first,
                    second = second,
                    both = both
                ));
            }
            if missing == Some(NoWord::TooLong) && high > FEWEST_COMPARED {
                return Ok(Ok((rows, high - 1)));
            }
            let no_word =
                || phrase!("nerode-game-at-pair", i = low, j = high).and(missing.unwrap_or(NoWord::Undefined).reason());
            return Ok(Err(Judgement::Wrong(failure.unwrap_or_else(no_word))));
        }
        Ok(Ok((rows, words.len())))
    }

    fn listed(&self, answer: &Answer) -> Read<Vec<Word>> {
        let items = members(answer.filled("classes")?);
        if !(1..=MOST_CLASSES).contains(&items.len()) {
            return Err(Judgement::Unreadable(phrase!("nerode-game-class-count", most = MOST_CLASSES)));
        }
        let word = |item: &str| {
            // Classes are often written as [ab].
            let bare = item.strip_prefix('[').and_then(|item| item.strip_suffix(']'));
            let item = bare.filter(|_| !self.arena.alphabet().contains("[")).unwrap_or(item);
            let formula = Formula::read(item, self.arena.alphabet(), &[], false)?;
            formula.spell(&[]).map(|word| word.symbols).map_err(NoWord::reason)
        };
        items.into_iter().map(word).collect::<Result<_, _>>().map_err(Judgement::Unreadable)
    }

    /// Words of the teacher's family with their suffixes, on which every DFA with so many states errs.
    fn telling_words(&self, states: usize) -> Vec<Word> {
        let Some((family, suffix)) = &self.proof else { return Vec::new() };
        let word = |at, i, j| Some([family.spell(&[at]).ok()?.symbols, suffix.spell(&[i, j]).ok()?.symbols].concat());
        let both_orders = pairs(states + 1).flat_map(|(i, j)| [(i, j), (j, i)]);
        both_orders.flat_map(|(i, j)| [word(i, i, j), word(j, i, j)]).flatten().collect()
    }

    fn finite(&self, round: &mut Round, answer: &Answer, budget: &Budget) -> Result<(), Exhausted> {
        round.ask(phrase!("nerode-game-ask-classes"), Field::set("classes"));
        let Ok(listed) = self.listed(answer).map_err(|fault| round.reject("classes", fault)) else { return Ok(()) };
        let language = self.arena.language()?;
        let fault = match judge_classes(language, &listed, &self.telling_words(listed.len()), budget)? {
            Classes::Missing(word, suffixes) => {
                let show = |word: &Word| self.arena.show(word);
                let reasons = listed.iter().zip(&suffixes).take(2 * SHOWN).map(|(other, suffix)| {
                    phrase!("nerode-game-separated", other = show(other), suffix = show(suffix))
                });
                let mut reason = reasons.fold(phrase!("nerode-game-missing", word = show(&word)), Phrase::and);
                if listed.len() > 2 * SHOWN {
                    reason = reason.and(phrase!("nerode-game-and-so-on"));
                }
                self.lost(reason)
            }
            _ if self.proof.is_some() => self.lost(phrase!("nerode-game-not-regular")),
            Classes::Same(i, j) if language.dfa().is_some() => {
                Judgement::Wrong(self.same_class(&listed[i], &listed[j]))
            }
            Classes::Same(i, j) => {
                let (first, second) = (self.arena.show(&listed[i]), self.arena.show(&listed[j]));
                Judgement::Wrong(phrase!("nerode-game-not-told-apart", first = first, second = second))
            }
            Classes::All { up_to } => {
                round.marking.add("classes", Judgement::Right);
                round.marking.checked_up_to = up_to;
                round.announce(match up_to {
                    None => phrase!("nerode-game-all-proved", count = listed.len()),
                    Some(length) => phrase!("nerode-game-all-tested", count = listed.len(), length = length),
                });
                return Ok(());
            }
        };
        round.reject("classes", fault);
        Ok(())
    }

    /// Those of the DFA, or else the words that refute ever longer lists, until none does.
    fn find_classes(&self, budget: &Budget) -> Result<Option<Vec<Word>>, Exhausted> {
        let language = self.arena.language()?;
        let mut listed = language.representatives().unwrap_or_else(|| vec![Word::new()]);
        while listed.len() <= if language.dfa().is_some() { MOST_CLASSES } else { COMPARED } {
            match judge_classes(language, &listed, &[], budget)? {
                Classes::Missing(word, _) => listed.push(word),
                _ => return Ok(Some(listed)),
            }
        }
        Ok(None)
    }
}

impl Worksheet for Nerode {
    fn directions(&self) -> Phrase {
        phrase!("nerode-game-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        self.arena.exhibits()
    }

    fn form(&self, answer: &Answer, budget: &Budget) -> Result<Form, Exhausted> {
        let mut round = Round::default();
        let played = self.play(&mut round, answer, budget);
        Ok(round.into_form(played))
    }

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        let mut round = Round::default();
        self.play(&mut round, answer, budget).map(|()| round.marking)
    }

    fn solve(&self, budget: &Budget) -> Result<Option<Answer>, Exhausted> {
        let entries = match &self.proof {
            Some((family, suffix)) => {
                vec![("side", "infinite".into()), ("family", family.text.clone()), ("suffix", suffix.text.clone())]
            }
            None if self.side == Some(0) => return Ok(None),
            None => {
                let Some(listed) = self.find_classes(budget)? else { return Ok(None) };
                let spelled = |word: Word| crate::words::SpelledWord::new(self.arena.alphabet(), word);
                let shown = listed.into_iter().map(|word| crate::notation::show_word(&spelled(word)).replace(' ', "·"));
                vec![("side", "finite".into()), ("classes", shown.collect::<Vec<_>>().join(", "))]
            }
        };
        Ok(Some(entries.into_iter().skip(usize::from(self.side.is_some())).collect()))
    }
}
