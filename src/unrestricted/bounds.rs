//! What no rule can undo: counts of letters that never fall, and terminals that stay at the ends of a form.

use super::{Code, Rule};
use crate::words::{Budget, Exhausted};

/// Each costs a pass over every form.
const MAX_COUNTED_TERMINALS: usize = 12;

/// A set of letters whose number in a form no rule lowers.
#[derive(Debug)]
struct Count(Vec<bool>);

impl Count {
    /// The `chosen` terminals with many variables. Those are dropped one by one until no rule objects.
    fn find(
        chosen: impl Fn(usize) -> bool,
        rules: &[Rule],
        (terminals, letters): (usize, usize),
        budget: &Budget,
    ) -> Option<Self> {
        let mut count = Self((0..letters).map(|letter| letter >= terminals || chosen(letter)).collect());
        let size: usize = rules.iter().map(|rule| rule.left.len() + rule.right.len()).sum();
        loop {
            budget.spend(size + letters).ok()?;
            let (mut forced, mut blamed) = (Vec::new(), vec![0usize; letters]);
            for Rule { left, right, .. } in rules.iter().filter(|rule| count.of(&rule.right) < count.of(&rule.left)) {
                budget.spend(left.len() * (left.len() + right.len())).ok()?;
                let times =
                    |side: &[Code], letter: usize| side.iter().filter(|&&own| usize::from(own) == letter).count();
                let mut lost: Vec<usize> = left.iter().map(|&letter| letter.into()).collect();
                lost.retain(|&letter| {
                    letter >= terminals && count.0[letter] && times(right, letter) < times(left, letter)
                });
                lost.dedup();
                match lost[..] {
                    [] => return None,
                    [only] => forced.push(only),
                    _ => lost.iter().for_each(|&letter| blamed[letter] += 1),
                }
            }
            if forced.is_empty() {
                let worst = (0..letters).filter(|&letter| blamed[letter] > 0).max_by_key(|&letter| blamed[letter]);
                let Some(worst) = worst else { return Some(count) };
                forced.push(worst);
            }
            forced.into_iter().for_each(|letter| count.0[letter] = false);
        }
    }

    fn of(&self, form: &[Code]) -> usize {
        form.iter().filter(|&&letter| self.0[usize::from(letter)]).count()
    }
}

#[derive(Debug)]
pub struct Bounds {
    /// It has all terminals, so for a word it is the length.
    length: Option<Count>,
    /// Each has one terminal.
    counts: Vec<Count>,
    /// By terminal, for the left and the right end: a rule may change it although only terminals lie further out.
    loose: [Vec<bool>; 2],
}

impl Bounds {
    pub fn new(rules: &[Rule], terminals: usize, letters: usize, budget: &Budget) -> Self {
        let find = |chosen: &dyn Fn(usize) -> bool| {
            budget.at_most(budget.left() / 4, |part| Count::find(chosen, rules, (terminals, letters), part))
        };
        let length = find(&|_| true);
        let counts = (0..terminals.min(MAX_COUNTED_TERMINALS)).filter_map(|one| find(&|other| other == one)).collect();
        let mut loose = [vec![false; terminals], vec![false; terminals]];
        for Rule { left, right, .. } in rules {
            loosen(&mut loose[0], left.iter(), right.iter());
            loosen(&mut loose[1], left.iter().rev(), right.iter().rev());
        }
        Self { length, counts, loose }
    }

    /// No word that the form derives is shorter.
    pub fn least_length(&self, form: &[Code]) -> usize {
        self.length.as_ref().map_or(0, |count| count.of(form))
    }

    pub fn of<'a>(&'a self, word: &'a [Code]) -> Limits<'a> {
        let counts = self.length.iter().chain(&self.counts).map(|count| (count, count.of(word))).collect();
        Limits { word, counts, loose: &self.loose }
    }
}

/// Marks the terminals at the near end of a left side, from the first one on that the rule does not keep.
fn loosen<'a>(loose: &mut [bool], left: impl Iterator<Item = &'a Code>, mut right: impl Iterator<Item = &'a Code>) {
    let terminals = loose.len();
    let outer = left.take_while(|&&letter| usize::from(letter) < terminals);
    outer.skip_while(|&letter| right.next() == Some(letter)).for_each(|&letter| loose[usize::from(letter)] = true);
}

/// The bounds for one word.
pub struct Limits<'a> {
    word: &'a [Code],
    counts: Vec<(&'a Count, usize)>,
    loose: &'a [Vec<bool>; 2],
}

impl Limits<'_> {
    /// False only if the form does not derive the word.
    pub fn admit(&self, form: &[Code], budget: &Budget) -> Result<bool, Exhausted> {
        budget.spend(form.len() * (1 + self.counts.len()) / 2)?;
        Ok(end_fits(&self.loose[0], form.iter(), self.word.iter())
            && end_fits(&self.loose[1], form.iter().rev(), self.word.iter().rev())
            && self.counts.iter().all(|(count, limit)| count.of(form) <= *limit))
    }
}

/// Among the terminals at one end, one that is not loose stays, and so do all that lie further out.
fn end_fits<'a>(
    loose: &[bool],
    form: impl Iterator<Item = &'a Code>,
    mut word: impl Iterator<Item = &'a Code>,
) -> bool {
    let outer = form.take_while(|&&letter| usize::from(letter) < loose.len());
    outer.skip_while(|&letter| word.next() == Some(letter)).all(|&letter| loose[usize::from(letter)])
}
