//! The side that refutes a lemma: the tutor picks n, the learner a word, the tutor a split, the learner i.

use std::sync::PoisonError;

use super::Round;
use super::formula::{Formula, LONGEST, NoWord, read_number};
use super::pumping::Game;
use crate::exercise::worksheet::value::Read;
use crate::exercise::worksheet::{Answer, Field, Judgement};
use crate::locale::{Phrase, phrase};
use crate::pumping::{Broken, Depth, Illegal, Lemma, MarkedWord, Split, Survey, challenge, survey};
use crate::words::{Budget, Exhausted};

const WORD_WEIGHT: usize = 3;
/// A word in terms of n is also played for so many larger n, each with so much work at most.
const FURTHER: usize = 3;
const FURTHER_WORK: u64 = 6_000_000;
/// Once two larger n have taken more work than this, the third is left out.
const PATIENCE: u64 = 500_000;
const LONGEST_PUMPED: usize = 50 * LONGEST;

/// A word none of whose splits stays in the language. It then beats every smaller n too, which allows fewer splits.
#[derive(Clone, Debug)]
pub struct Win {
    pub n: usize,
    pub word: MarkedWord,
    pub splits: Vec<Broken>,
}

/// The win for the tutor's n, and the largest n that the word is found to beat.
pub type Played = Read<(Win, usize)>;

impl Game {
    pub(super) fn refute(&self, round: &mut Round, answer: &Answer, budget: &Budget) -> Result<(), Exhausted> {
        let n = self.n()?;
        round.marking.out_of = WORD_WEIGHT + 1;
        round.say(phrase!("pumping-tutor-n", n = n));
        let prompt = match self.lemma {
            Lemma::Factor => phrase!("pumping-ask-word").and(phrase!("pumping-ask-factor")),
            Lemma::Ogden => phrase!("pumping-ask-word").and(phrase!("pumping-ask-marks")),
            _ => phrase!("pumping-ask-word"),
        };
        round.ask(prompt, Field::line("word"));
        let read = |text| Formula::read(text, self.arena.alphabet(), &["n"], self.lemma.has_marks());
        let played = match answer.filled("word").and_then(|text| read(text).map_err(Judgement::Unreadable)) {
            Ok(formula) => self.play_word(&formula, n, budget)?.map(|(win, up_to)| (formula, win, up_to)),
            Err(fault) => Err(fault),
        };
        let Ok((formula, win, up_to)) = played.map_err(|fault| round.reject("word", fault)) else { return Ok(()) };
        round.marking.add_weighted("word", WORD_WEIGHT, Judgement::Right);
        round.marking.checked_up_to = Some(up_to);

        let Some(hardest) = Broken::hardest(&win.splits) else { return Err(Exhausted) };
        let (word, parts) = (self.show_word(&win.word), self.show_parts(&win.word.symbols, hardest.split));
        let tutors_move = phrase!("pumping-tutor-split", word = word, parts = parts);
        round.say(tutors_move.clone());
        round.ask(phrase!("pumping-ask-i", pumped = self.pumped()), Field::line("i"));
        match self.play_i(answer, &win, hardest.split, budget)? {
            Ok((i, sentence)) => {
                round.marking.add("i", Judgement::Right);
                round.say(sentence);
                self.outline(round, &formula, &win, up_to, i, budget)?;
            }
            Err(fault) => {
                round.reject("i", fault);
                round.marking.remarks.push(tutors_move);
            }
        }
        Ok(())
    }

    fn play_word(&self, formula: &Formula, n: usize, budget: &Budget) -> Result<Played, Exhausted> {
        let last = || self.last_word.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, played)) = last().as_ref().filter(|(text, _)| *text == formula.text) {
            return Ok(played.clone());
        }
        let played = self.play_for_several(formula, n, budget)?;
        *last() = Some((formula.text.clone(), played.clone()));
        Ok(played)
    }

    fn play_for_several(&self, formula: &Formula, n: usize, budget: &Budget) -> Result<Played, Exhausted> {
        let win = match self.play_for(formula, n, Depth::Cases, budget)? {
            Ok(win) => win,
            Err(reason) => return Ok(Err(Judgement::Wrong(reason))),
        };
        if self.is_general && formula.is_constant() {
            return Ok(Err(Judgement::Wrong(phrase!("pumping-needs-n", n = n))));
        }
        let (mut up_to, before) = (n, budget.left());
        for larger in (n + 1..=n + FURTHER).filter(|_| !formula.is_constant()) {
            let is_enough = larger == n + FURTHER && before - budget.left() > PATIENCE;
            if is_enough || formula.spell(&[larger]) == Err(NoWord::TooLong) {
                break;
            }
            match budget.at_most(FURTHER_WORK, |part| self.play_for(formula, larger, Depth::Verdict, part)) {
                Ok(Ok(_)) => up_to = larger,
                Ok(Err(reason)) => {
                    let turn = phrase!("pumping-other-n", n = n, larger = larger);
                    return Ok(Err(Judgement::Wrong(turn.and(reason))));
                }
                Err(Exhausted) => {
                    budget.spend(1)?;
                    break;
                }
            }
        }
        Ok(match self.is_known_to_hold()? {
            true => Err(Judgement::Wrong(self.second_thoughts(phrase!("pumping-holds", n = up_to)))),
            false => Ok((win, up_to)),
        })
    }

    /// Plays a word for one n. The error says why it loses.
    pub(super) fn play_for(
        &self,
        formula: &Formula,
        n: usize,
        depth: Depth,
        budget: &Budget,
    ) -> Result<Result<Win, Phrase>, Exhausted> {
        let language = self.arena.language()?;
        let word = match formula.spell(&[n]) {
            Ok(word) => word,
            Err(missing) => return Ok(Err(missing.reason())),
        };
        let shown = self.show_word(&word);
        if !language.contains(&word.symbols, budget)? {
            return Ok(Err(phrase!("pumping-not-in-language", word = self.arena.show(&word.symbols))));
        }
        Ok(Err(match self.lemma.objection(n, &word) {
            Some(Illegal::Short) => phrase!("pumping-short", word = shown, length = word.symbols.len(), n = n),
            Some(Illegal::FewMarks(count)) => phrase!("pumping-few-marks", count = count, n = n),
            Some(Illegal::NotOneFactor) => phrase!("pumping-one-factor"),
            None => {
                match survey(language, self.lemma, n, &word, depth, budget)?
                    .proved(language, self.lemma, n, &word, budget)?
                {
                    Survey::Breaks(splits) => return Ok(Ok(Win { n, word, splits })),
                    Survey::Pumps(split, why) => {
                        let parts = self.show_parts(&word.symbols, split);
                        let [down, up] = [0, 2].map(|i| self.arena.show(&split.pump(&word.symbols, i)));
                        let loss = phrase!("pumping-tutor-wins", word = shown, parts = parts, down = down, up = up);
                        self.second_thoughts(loss.and(self.why(&why)))
                    }
                }
            }
        }))
    }

    fn play_i(
        &self,
        answer: &Answer,
        win: &Win,
        split: Split,
        budget: &Budget,
    ) -> Result<Read<(usize, Phrase)>, Exhausted> {
        let read = |text| read_number(text, &["n"], &[win.n as i128]).map_err(Judgement::Unreadable);
        let most = LONGEST_PUMPED / split.size();
        let i = match answer.filled("i").and_then(read) {
            Ok(i) if i <= most => i,
            Ok(_) => return Ok(Err(Judgement::Unreadable(phrase!("game-at-most", most = most)))),
            Err(fault) => return Ok(Err(fault)),
        };
        let pumped = split.pump(&win.word.symbols, i);
        Ok(match self.arena.language()?.contains(&pumped, budget)? {
            true => Err(Judgement::Wrong(phrase!("pumping-i-stays", i = i, word = self.arena.show(&pumped)))),
            false => Ok((i, phrase!("pumping-i-leaves", i = i, word = self.arena.show(&pumped)))),
        })
    }

    /// With the teacher's word, even if it loses, so that `nerode check` says why. Or else with one found by search.
    pub(super) fn solve_refute(&self, budget: &Budget) -> Result<Option<Answer>, Exhausted> {
        let n = self.n()?;
        let formula = match &self.word {
            Some(formula) => Some(formula.clone()),
            None => {
                let found = challenge(self.arena.language()?, self.lemma, n, budget)?;
                let text = found.word.filter(|_| found.wins).map(|word| self.show_word(&word));
                text.and_then(|text| Formula::read(&text, self.arena.alphabet(), &[], self.lemma.has_marks()).ok())
            }
        };
        let Some(formula) = formula else { return Ok(None) };
        let win = self.play_word(&formula, n, budget)?.ok();
        let i = win.and_then(|(win, _)| Broken::hardest(&win.splits).map(|hardest| ("i", hardest.i.to_string())));
        Ok(Some([("word", formula.text)].into_iter().chain(i).collect()))
    }
}
