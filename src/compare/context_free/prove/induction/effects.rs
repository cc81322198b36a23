//! Induction over the derivations of the left grammar.
//!
//! With the right grammar in Greibach form, a *move* `(α, β)` of a word `w` says `α ⇒* wβ`: reading `w`
//! can replace `α` by `β` on top of a stack. An *effect* is a set of moves, and it *fits* a word that
//! has all of them. The hypothesis lists some effects for each left variable, and says that each word
//! of the variable is fitted by one of them. So `(S, S)` in every effect is the lemma `SS ⊆ S`, and
//! several effects are a distinction of cases.
//!
//! **Soundness** rests on [`Machine::letter`], [`Machine::compose`] and [`is_inductive`]. The first gives
//! moves of a letter. From moves of `v` and of `w`, the second gives only moves of `vw`. The third
//! checks, for each rule `A → a` or `A → BC` and each choice of effects for `B` and `C`, that a part of
//! the result is listed for `A`; so the hypothesis holds for all derivations. If also every effect of
//! the left start has the move `(S, ε)`, then `S ⇒* w` for all words on the left. Leaving out moves, as
//! the depth limit does, can only lose a proof. [`Search`] is not trusted.

use std::collections::{BTreeSet, VecDeque};
use std::rc::Rc;

use super::rules::{Rules, START};
use super::stack::{Stack, is_subset};
use crate::words::{Budget, Exhausted};

type Move = (Stack, Stack);
/// Sorted, without repeats.
type Effect = Rc<[Move]>;

#[derive(Clone, Copy, Debug)]
pub struct Precision {
    /// The most variables on either side of a move.
    pub depth: usize,
    /// Two cases stay apart if they differ in a move with at most this many variables in all.
    pub detail: usize,
}

pub fn included(left: &Rules, right: &Rules, precision: Precision, budget: &Budget) -> Result<bool, Exhausted> {
    let Some(machine) = Machine::new(&right.greibach(budget)?, precision.depth, budget)? else { return Ok(false) };
    let hypothesis = vec![Vec::new(); left.len()];
    let search = Search { machine: &machine, detail: precision.detail, hypothesis, news: VecDeque::new(), budget };
    search.run(left)?.map_or(Ok(false), |hypothesis| is_inductive(&hypothesis, left, &machine, budget))
}

fn is_inductive(
    hypothesis: &[Vec<Effect>],
    left: &Rules,
    machine: &Machine,
    budget: &Budget,
) -> Result<bool, Exhausted> {
    for (head, body) in left.all() {
        let mut results = Vec::from_iter(body.letter.map(|letter| machine.letter(letter)));
        if let Some([first, second]) = body.pair() {
            for before in &hypothesis[first] {
                for after in &hypothesis[second] {
                    results.push(machine.compose(before, after, budget)?);
                }
            }
        }
        for result in results {
            if !is_listed(&result, &hypothesis[head], budget)? {
                return Ok(false);
            }
        }
    }
    Ok(hypothesis[START].iter().all(accepts))
}

fn accepts(effect: &Effect) -> bool {
    Stack::of(&[START]).is_some_and(|start| effect.binary_search(&(start, Stack::EMPTY)).is_ok())
}

fn is_listed(effect: &Effect, cases: &[Effect], budget: &Budget) -> Result<bool, Exhausted> {
    budget.spend(cases.len() * (1 + effect.len() / 8))?;
    Ok(cases.iter().any(|case| is_subset(case, effect)))
}

/// The pushdown automaton of a grammar in Greibach form.
struct Machine {
    by_letter: Vec<Effect>,
    /// Whether a variable can lie directly on another. Moves from other stacks are of no use.
    lies_on: Vec<Vec<bool>>,
    depth: usize,
}

impl Machine {
    /// `None` if there are more variables than a stack can tell apart.
    fn new(greibach: &Rules, depth: usize, budget: &Budget) -> Result<Option<Self>, Exhausted> {
        if greibach.len() > Stack::VARIABLES {
            return Ok(None);
        }
        let mut by_letter = vec![BTreeSet::new(); greibach.letters];
        let mut neighbours = Vec::new();
        for (head, body) in greibach.all() {
            if let Some(letter) = body.letter {
                by_letter[letter].extend(Stack::of(&[head]).zip(Stack::of(&body.variables)));
            }
            neighbours.extend(body.variables.windows(2).map(|pair| (pair[0], pair[1])));
        }
        budget.spend(greibach.letters + greibach.len() * greibach.len())?;
        let mut lies_on = vec![vec![false; greibach.len()]; greibach.len()];
        while let Some((upper, lower)) = neighbours.pop() {
            if !std::mem::replace(&mut lies_on[upper][lower], true) {
                budget.spend(greibach.bodies[upper].len())?;
                let heirs = greibach.bodies[upper].iter().filter_map(|body| body.variables.last());
                neighbours.extend(heirs.map(|&heir| (heir, lower)));
            }
        }
        Ok(Some(Self { by_letter: by_letter.into_iter().map(Effect::from_iter).collect(), lies_on, depth }))
    }

    fn letter(&self, letter: usize) -> Effect {
        self.by_letter[letter].clone()
    }

    fn compose(&self, before: &[Move], after: &[Move], budget: &Budget) -> Result<Effect, Exhausted> {
        let starting_at = |stack: Stack| after[after.partition_point(|&(from, _)| from < stack)..].iter();
        let short = |stack: Option<Stack>| stack.filter(|stack| stack.len() <= self.depth);
        let mut moves = Vec::new();
        budget.spend(20)?;
        for &(from, middle) in before {
            let (known, mut looked_at) = (moves.len(), 0);
            // α ⇒* vβγ and β ⇒* wδ give α ⇒* vwδγ.
            for count in 1..=middle.len() {
                let (upper, rest) = (middle.upper(count), middle.without(count));
                for &(_, to) in starting_at(upper).take_while(|&&(needed, _)| needed == upper) {
                    looked_at += 1;
                    moves.extend(short(to.on(rest)).map(|to| (from, to)));
                }
            }
            // α ⇒* vβ and βγ ⇒* wδ give αγ ⇒* vwδ.
            if from.len() < self.depth {
                let count = middle.len();
                for &(needed, to) in starting_at(middle).take_while(|(needed, _)| needed.upper(count) == middle) {
                    looked_at += 1;
                    let rest = needed.without(count);
                    if from.bottom().zip(rest.top()).is_some_and(|(upper, lower)| self.lies_on[upper][lower]) {
                        moves.extend(short(from.on(rest)).map(|from| (from, to)));
                    }
                }
            }
            budget.spend(2 + 2 * middle.len() + looked_at + 2 * (moves.len() - known))?;
        }
        moves.sort_unstable();
        moves.dedup();
        Ok(moves.into())
    }
}

/// Weakens the hypothesis until the rules give nothing new.
struct Search<'a> {
    machine: &'a Machine,
    detail: usize,
    hypothesis: Vec<Vec<Effect>>,
    news: VecDeque<(usize, Effect)>,
    budget: &'a Budget,
}

impl Search<'_> {
    fn run(mut self, left: &Rules) -> Result<Option<Vec<Vec<Effect>>>, Exhausted> {
        // For each variable: the head of a rule that it occurs in, the other variable, and whether it is first.
        let mut uses = vec![Vec::new(); left.len()];
        for (head, body) in left.all() {
            if let Some(letter) = body.letter {
                self.admit(head, self.machine.letter(letter))?;
            }
            if let Some([first, second]) = body.pair() {
                uses[first].push((head, second, true));
                uses[second].push((head, first, false));
            }
        }
        let mut combined: Vec<Vec<Effect>> = vec![Vec::new(); left.len()];
        while let Some((variable, effect)) = self.news.pop_front() {
            if effect.is_empty() || (variable == START && !accepts(&effect)) {
                return Ok(None);
            }
            combined[variable].push(effect.clone());
            for &(head, other, is_first) in &uses[variable] {
                for partner in &combined[other] {
                    if self.is_current(variable, &effect)? && self.is_current(other, partner)? {
                        let (before, after) = if is_first { (&effect, partner) } else { (partner, &effect) };
                        self.admit(head, self.machine.compose(before, after, self.budget)?)?;
                    }
                }
            }
        }
        Ok(Some(self.hypothesis))
    }

    fn is_current(&self, variable: usize, effect: &Effect) -> Result<bool, Exhausted> {
        self.budget.spend(1 + self.hypothesis[variable].len() / 4)?;
        Ok(self.hypothesis[variable].iter().any(|case| Rc::ptr_eq(case, effect)))
    }

    /// Makes the hypothesis for `variable` cover the words that `effect` fits.
    fn admit(&mut self, variable: usize, mut effect: Effect) -> Result<(), Exhausted> {
        let cases = &mut self.hypothesis[variable];
        if is_listed(&effect, cases, self.budget)? {
            return Ok(());
        }
        self.budget.spend((4 + cases.len() / 2) * effect.len())?;
        let is_small = |(from, to): &&Move| from.len() + to.len() <= self.detail;
        if let Some(alike) = cases.iter().find(|case| case.iter().filter(is_small).eq(effect.iter().filter(is_small))) {
            effect = effect.iter().filter(|&shared| alike.binary_search(shared).is_ok()).copied().collect();
        }
        cases.retain(|case| !is_subset(&effect, case));
        cases.push(effect.clone());
        self.news.push_back((variable, effect));
        Ok(())
    }
}
