//! The side that defends a lemma: the learner picks n, the tutor a word, the learner a split, the tutor i.

use super::Round;
use super::formula::{Formula, read_number, show_split};
use super::pumping::{Game, MOST_N};
use crate::exercise::worksheet::value::Read;
use crate::exercise::worksheet::{Answer, Field, Judgement};
use crate::locale::phrase;
use crate::pumping::{Challenge, Depth, Fate, MarkedWord, Split, Survey, Why, challenge, fate, survey};
use crate::words::{Budget, Exhausted};

/// Any large n will do where the lemma holds, so the split counts for more.
const SPLIT_WEIGHT: usize = 4;
/// The learner's n may pass the tutor's own by so much. The search for a word grows quickly with it.
const LEEWAY: usize = 4;

impl Game {
    fn most_n(&self) -> Result<usize, Exhausted> {
        Ok((self.n()? + LEEWAY).min(MOST_N))
    }

    pub(super) fn pump(&self, round: &mut Round, answer: &Answer, budget: &Budget) -> Result<(), Exhausted> {
        let (language, most) = (self.arena.language()?, self.most_n()?);
        round.marking.out_of = 1 + SPLIT_WEIGHT;
        round.ask(phrase!("pumping-ask-n", most = most), Field::line("n"));
        let read = |text: &str| match read_number(text, &[], &[]) {
            Ok(n) if (1..=most).contains(&n) => Ok(n),
            _ => Err(Judgement::Unreadable(phrase!("pumping-n-range", most = most))),
        };
        let Ok(n) = answer.filled("n").and_then(read).map_err(|fault| round.reject("n", fault)) else { return Ok(()) };
        let Challenge { word, wins, up_to } = self.hardest_word(n, budget)?;
        if !wins && self.word.is_some() {
            round.reject("n", Judgement::Wrong(self.second_thoughts(phrase!("pumping-fails", n = n))));
            return Ok(());
        }
        let is_proved = language.proved_number(self.lemma).is_some_and(|number| n >= number);
        round.marking.checked_up_to = (!is_proved).then_some(up_to);
        let conclusion = match language.dfa().filter(|_| is_proved) {
            Some(dfa) => phrase!("pumping-n-proved", n = n, states = dfa.len()),
            None => phrase!("pumping-n-tested", n = n, length = up_to),
        };
        let Some(word) = word else {
            round.marking.add_weighted("n", 1 + SPLIT_WEIGHT, Judgement::Right);
            round.announce(phrase!("pumping-no-word", n = n).and(conclusion));
            return Ok(());
        };
        let defeat = self.second_thoughts(phrase!("pumping-n-loses", n = n, word = self.show_word(&word)));
        round.marking.add("n", if wins { Judgement::Wrong(defeat.clone()) } else { Judgement::Right });
        let tutors_move = phrase!("pumping-tutor-word", word = self.show_word(&word));
        round.say(tutors_move.clone());
        round.ask(phrase!("pumping-ask-split", class = self.class()), Field::line("split"));
        let split = self.read_split(answer, n, &word);
        let played = split.map(|split| Ok((split, fate(language, &word.symbols, split, budget)?)));
        let fault = match played {
            Err(fault) => fault,
            Ok(Err(Exhausted)) => return Err(Exhausted),
            Ok(Ok((split, Fate::Leaves(i)))) => {
                let pumped = self.arena.show(&split.pump(&word.symbols, i));
                Judgement::Wrong(phrase!("pumping-tutor-i", i = i, word = pumped))
            }
            Ok(Ok((_, Fate::Stays(why)))) => {
                if let Why::Tried(most) = why {
                    round.marking.checked_up_to.get_or_insert(most);
                }
                round.marking.add_weighted("split", SPLIT_WEIGHT, Judgement::Right);
                round.announce(phrase!("pumping-split-stays").and(self.why(&why)));
                round.announce(conclusion);
                return Ok(());
            }
        };
        let is_over = wins && matches!(fault, Judgement::Wrong(_));
        round.reject("split", fault);
        if is_over {
            round.say(defeat);
        }
        round.marking.remarks.extend((!wins).then_some(tutors_move));
        Ok(())
    }

    /// The teacher's word if there is one. It may need an n as large as the tutor's own, and then beats smaller ones too.
    fn hardest_word(&self, n: usize, budget: &Budget) -> Result<Challenge, Exhausted> {
        if let Some(formula) = &self.word {
            for n in [n, n.max(self.n()?)] {
                if let Ok(win) = self.play_for(formula, n, Depth::Verdict, budget)? {
                    return Ok(Challenge { word: Some(win.word), wins: true, up_to: 0 });
                }
            }
        }
        challenge(self.arena.language()?, self.lemma, n, budget)
    }

    fn read_split(&self, answer: &Answer, n: usize, word: &MarkedWord) -> Read<Split> {
        let formula = Formula::read(answer.filled("split")?, self.arena.alphabet(), &["n"], true);
        let written = formula.and_then(|it| it.spell(&[n]).map_err(|missing| missing.reason()));
        let written = written.map_err(Judgement::Unreadable)?;
        if written.symbols != word.symbols {
            let (written, word) = (self.arena.show(&written.symbols), self.arena.show(&word.symbols));
            return Err(Judgement::Wrong(phrase!("pumping-other-word", written = written, word = word)));
        }
        let split = match &written.marks[..] {
            [v] => Split::single(v.start, v.end),
            [v, x] if self.lemma.has_two_parts() => Split([v.start, v.end, x.start, x.end]),
            _ => return Err(Judgement::Unreadable(phrase!("pumping-ask-split", class = self.class()))),
        };
        match self.lemma.allows(n, word, split) {
            true => Ok(split),
            false => {
                let parts = self.show_parts(&word.symbols, split);
                Err(Judgement::Wrong(phrase!("pumping-illegal-split", parts = parts, rule = self.rule(), n = n)))
            }
        }
    }

    pub(super) fn solve_pump(&self, budget: &Budget) -> Result<Option<Answer>, Exhausted> {
        let language = self.arena.language()?;
        let first = self.pumping_number.or(language.proved_number(self.lemma)).unwrap_or(self.n()?);
        for n in first..=self.most_n()? {
            let mut answer = Answer::from_iter([("n", n.to_string())]);
            let Some(word) = challenge(language, self.lemma, n, budget)?.word else { return Ok(Some(answer)) };
            if let Survey::Pumps(split, _) = survey(language, self.lemma, n, &word, Depth::Verdict, budget)? {
                answer.set("split", show_split(&word.symbols, split, self.arena.alphabet()));
                return Ok(Some(answer));
            }
        }
        Ok(None)
    }
}
