//! A grammar's words without a word to aim at: all of one length, or a long one at random.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use fastrand::Rng;

use super::forms::Forms;
use super::{Code, Deriver, encode};
use crate::context_free::Letter;
use crate::words::{Budget, Exhausted, Id, Symbol, Word};

/// Rewrites the forms in the order of the least length that their words can have. What is done is kept,
/// even if the budget runs out.
pub struct Generator {
    deriver: Arc<Deriver>,
    forms: Forms,
    /// By that length.
    waiting: BTreeMap<usize, VecDeque<usize>>,
    /// By length.
    words: BTreeMap<usize, Vec<Word>>,
}

impl Generator {
    pub fn new(deriver: &Arc<Deriver>) -> Self {
        let (forms, waiting) = (Forms::starting_with(&deriver.start()), BTreeMap::from([(0, VecDeque::from([0]))]));
        Self { deriver: deriver.clone(), forms, waiting, words: BTreeMap::new() }
    }

    /// All words of this length, sorted. No budget suffices if there is no end to the forms that may still lead to one.
    pub fn of_length(&mut self, length: usize, budget: &Budget) -> Result<&[Word], Exhausted> {
        while let Some(mut queue) = self.waiting.first_entry().filter(|queue| *queue.key() <= length) {
            let (least, Some(&index)) = (*queue.key(), queue.get_mut().front()) else {
                queue.remove();
                continue;
            };
            self.expand(index, budget)?;
            self.waiting.entry(least).or_default().pop_front();
        }
        let words = self.words.entry(length).or_default();
        words.sort_unstable();
        Ok(words)
    }

    /// Whether it is known by now that no word is longer than `length`.
    pub fn ends_by(&self, length: usize) -> bool {
        self.waiting.is_empty() && self.words.range(length + 1..).all(|(_, words)| words.is_empty())
    }

    fn expand(&mut self, index: usize, budget: &Budget) -> Result<(), Exhausted> {
        let (deriver, form) = (&self.deriver, self.forms.get(index).to_vec());
        deriver.successors(&form, budget, |result| {
            if let Some(index) = self.forms.add(result, budget)? {
                match deriver.as_word(result) {
                    Some(word) => self.words.entry(word.len()).or_default().push(word),
                    None => self.waiting.entry(deriver.bounds.least_length(result)).or_default().push_back(index),
                }
            }
            Ok(())
        })
    }
}

impl Deriver {
    /// A word with at least `length` symbols and not many more, by a depth-first search in random order.
    pub fn sample(&self, length: usize, rng: &mut Rng, budget: &Budget) -> Option<Word> {
        let (mut forms, mut stack) = (Forms::starting_with(&self.start()), vec![0]);
        while let Some(index) = stack.pop() {
            let (form, below) = (forms.get(index).to_vec(), stack.len());
            if let Some(word) = self.as_word(&form).filter(|word| word.len() >= length) {
                return Some(word);
            }
            let push = |result: &[Code]| {
                if self.bounds.least_length(result) <= length + length / 2 + 4 && result.len() <= 3 * length + 16 {
                    stack.extend(forms.add(result, budget)?);
                }
                Ok(())
            };
            self.successors(&form, budget, push).ok()?;
            rng.shuffle(&mut stack[below..]);
            if form.len() < length {
                // Forms that grow go on top, or else nearly every derivation would end early.
                stack[below..].sort_by_key(|&index| forms.get(index).len() > form.len());
            }
        }
        None
    }

    fn start(&self) -> Vec<Code> {
        encode(&self.grammar, &[Letter::Variable(self.grammar.start)])
    }

    fn is_variable(&self, letter: Code) -> bool {
        usize::from(letter) >= self.grammar.alphabet.len()
    }

    fn as_word(&self, form: &[Code]) -> Option<Word> {
        let is_word = !form.iter().any(|&letter| self.is_variable(letter));
        is_word.then(|| form.iter().map(|&letter| Symbol::new(letter.into())).collect())
    }

    fn successors(
        &self,
        form: &[Code],
        budget: &Budget,
        mut visit: impl FnMut(&[Code]) -> Result<(), Exhausted>,
    ) -> Result<(), Exhausted> {
        self.forward.expand(form, |letter| self.is_variable(letter), budget, |_, result| visit(result))
    }
}
