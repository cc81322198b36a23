//! Induction over the length of words: variables that derive all words of a description.
//!
//! A [`Description`] is a deterministic automaton whose steps also test the height. Some variables of
//! a grammar in Chomsky form *claim* that they derive each nonempty word that their description accepts.
//!
//! **Soundness.** [`Claims::covers`] checks that each described word can be cut according to a rule of
//! the variable, and perhaps further rules below it, into letters and pieces that claims vouch for.
//! Since the first rule is `A → a` or `A → BC` and no variable derives ε, each piece is shorter than the
//! word. So if all claims pass the check, they are all true, by induction on the length.
//!
//! The check follows a described word and all ways to cut it at once, and knows heights only by class.
//! Doubt always counts against the proof: the word goes on to every class that it might reach, while
//! a piece has to pass its test at every height that it might have.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::heights::Heights;
use super::rules::{Rules, START};
use super::stack::{Stack, is_subset};
use crate::words::{Budget, Exhausted};

/// State 0 is the first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Description {
    /// By state and letter: the heights at which the letter may follow, and the next state.
    pub steps: Vec<Vec<(Heights, usize)>>,
    /// By state: the heights at which the word may end.
    pub ends: Vec<Heights>,
}

pub struct Claims<'a> {
    pub rules: &'a Rules,
    /// By letter.
    pub weights: &'a [i32],
    /// By variable.
    pub descriptions: Vec<Option<Description>>,
}

/// One way to cut the part of the word that has been read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cut {
    /// The variables that have yet to begin.
    pending: Stack,
    piece: Option<Piece>,
}

/// A part of the word that a claim is to vouch for.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Piece {
    variable: usize,
    state: usize,
    /// Turns a height in the word into one in the piece.
    offset: Heights,
}

impl Claims<'_> {
    /// Whether the start derives each nonempty word of `goal`, by those claims that can be proved.
    pub fn prove(mut self, goal: &Description, budget: &Budget) -> Result<bool, Exhausted> {
        while self.covers(START, goal, budget)? {
            if self.sift(budget)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Drops the claims that fail the check, and tells whether there were none, so that all are proved.
    pub fn sift(&mut self, budget: &Budget) -> Result<bool, Exhausted> {
        let mut all_pass = true;
        for variable in 0..self.rules.len() {
            let Some(description) = &self.descriptions[variable] else { continue };
            // One hard claim must not use up the work for the others.
            if budget.at_most(budget.left() / 3, |part| self.covers(variable, description, part)) != Ok(true) {
                budget.spend(1)?;
                self.descriptions[variable] = None;
                all_pass = false;
            }
        }
        Ok(all_pass)
    }

    /// Whether `variable` derives each nonempty word of `words`, if the claims hold for shorter words.
    fn covers(&self, variable: usize, words: &Description, budget: &Budget) -> Result<bool, Exhausted> {
        let Some(whole) = Stack::of(&[variable]) else { return Ok(false) };
        let mut seen: FxHashMap<(usize, Heights), Vec<Vec<Cut>>> = FxHashMap::default();
        let mut todo = VecDeque::from([(0, Heights::ZERO, vec![Cut { pending: whole, piece: None }])]);
        let mut is_first = true;
        while let Some((state, height, cuts)) = todo.pop_front() {
            budget.spend(self.rules.letters)?;
            let steps = words.steps[state].iter().enumerate().filter(|(_, (allowed, _))| allowed.meets(height));
            for (letter, &(_, state)) in steps {
                let moved = self.read(&cuts, letter, height, is_first, budget)?;
                for height in height.plus(Heights::of(self.weights[letter])).classes() {
                    let cuts = self.with_pieces_ended(&moved, height);
                    if words.ends[state].meets(height) && !cuts.contains(&Cut { pending: Stack::EMPTY, piece: None }) {
                        return Ok(false);
                    }
                    // Whatever can be finished from fewer cuts can be finished from these.
                    let known = seen.entry((state, height)).or_default();
                    budget.spend(20 + (8 + known.len() / 4) * (1 + cuts.len()))?;
                    if !known.iter().any(|fewer| is_subset(fewer, &cuts)) {
                        known.retain(|more| !is_subset(&cuts, more));
                        known.push(cuts.clone());
                        todo.push_back((state, height, cuts));
                    }
                }
            }
            is_first = false;
        }
        Ok(true)
    }

    /// The cuts after one more letter, which stands at `height`.
    fn read(
        &self,
        cuts: &[Cut],
        letter: usize,
        height: Heights,
        is_first: bool,
        budget: &Budget,
    ) -> Result<Vec<Cut>, Exhausted> {
        let advance = |pending, piece: Piece, height: Heights| {
            let (allowed, state) = self.descriptions[piece.variable].as_ref()?.steps[piece.state][letter];
            height.is_within(allowed).then_some(Cut { pending, piece: Some(Piece { state, ..piece }) })
        };
        let (mut moved, mut open) = (Vec::new(), Vec::new());
        for cut in cuts {
            match cut.piece {
                Some(piece) => moved.extend(advance(cut.pending, piece, height.plus(piece.offset))),
                None => open.push(cut.pending),
            }
        }
        // Each rule `A → BC` makes the stack higher, so its capacity ends the loop.
        while let Some(stack) = open.pop() {
            let Some(variable) = stack.top() else { continue };
            let pending = stack.without(1);
            let is_whole_word = is_first && pending == Stack::EMPTY;
            let vouches = self.descriptions[variable].is_some() && !is_whole_word;
            if vouches {
                moved.extend(advance(pending, Piece { variable, state: 0, offset: height.negated() }, Heights::ZERO));
            }
            budget.spend(4 + 2 * self.rules.bodies[variable].len())?;
            for body in &self.rules.bodies[variable] {
                match body.pair() {
                    Some(pair) if !vouches => open.extend(Stack::of(&pair).and_then(|pair| pair.on(pending))),
                    None if body.letter == Some(letter) => moved.push(Cut { pending, piece: None }),
                    _ => {}
                }
            }
        }
        Ok(moved)
    }

    /// Adds the cuts in which a piece ends here, and sorts.
    fn with_pieces_ended(&self, cuts: &[Cut], height: Heights) -> Vec<Cut> {
        let may_end = |piece: Piece| {
            let description = self.descriptions[piece.variable].as_ref();
            description.is_some_and(|words| height.plus(piece.offset).is_within(words.ends[piece.state]))
        };
        let ended = cuts.iter().filter(|cut| cut.piece.is_some_and(may_end)).map(|&cut| Cut { piece: None, ..cut });
        let mut all: Vec<Cut> = ended.chain(cuts.iter().copied()).collect();
        all.sort_unstable();
        all.dedup();
        all
    }
}
