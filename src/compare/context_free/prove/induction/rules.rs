//! Nameless grammars without ε, in the two normal forms that the inductions work on.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use crate::context_free::Cfg;
use crate::words::{Budget, Exhausted, Id};

/// A letter if there is one, and then variables.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Body {
    pub letter: Option<usize>,
    pub variables: SmallVec<[usize; 2]>,
}

impl Body {
    pub fn new(letter: Option<usize>, variables: impl IntoIterator<Item = usize>) -> Self {
        Self { letter, variables: variables.into_iter().collect() }
    }

    /// `B` and `C`, if this is `BC`.
    pub fn pair(&self) -> Option<[usize; 2]> {
        self.variables[..].try_into().ok().filter(|_| self.letter.is_none())
    }
}

/// Every body is `a` or `BC`, except in the result of [`Rules::greibach`].
#[derive(Clone, Debug)]
pub struct Rules {
    /// The size of the alphabet.
    pub letters: usize,
    /// By variable.
    pub bodies: Vec<Vec<Body>>,
}

pub const START: usize = 0;

type Numbering<T> = IndexSet<T, FxBuildHasher>;

impl Rules {
    /// The language of a grammar in Chomsky form, less ε.
    pub fn nonempty_words(cfg: &Cfg, budget: &Budget) -> Result<Self, Exhausted> {
        budget.spend(cfg.size())?;
        let mut variables = Numbering::from_iter([cfg.start()]);
        let mut bodies = Vec::new();
        while let Some(&head) = variables.get_index(bodies.len()) {
            let nonempty = cfg.rules_of(head).filter_map(|(_, rule)| {
                let letter = rule.body.first()?.terminal().map(Id::index);
                Some(Body::new(letter, rule.variables().map(|variable| variables.insert_full(variable).0)))
            });
            bodies.push(nonempty.collect());
        }
        Self { letters: cfg.alphabet().len(), bodies }.merged(budget)
    }

    pub fn len(&self) -> usize {
        self.bodies.len()
    }

    pub fn all(&self) -> impl Iterator<Item = (usize, &Body)> {
        self.bodies.iter().enumerate().flat_map(|(head, bodies)| bodies.iter().map(move |body| (head, body)))
    }

    pub fn reversed(&self) -> Self {
        let mut reversed = self.clone();
        reversed.bodies.iter_mut().flatten().for_each(|body| body.variables.reverse());
        reversed
    }

    /// Whether each variable has derivations of any height.
    pub fn unbounded(&self, budget: &Budget) -> Result<Vec<bool>, Exhausted> {
        let mut unbounded = vec![true; self.len()];
        loop {
            budget.spend(self.all().count())?;
            let uses_one = |body: &Body| body.variables.iter().any(|&variable| unbounded[variable]);
            let next: Vec<bool> = self.bodies.iter().map(|bodies| bodies.iter().any(uses_one)).collect();
            if next == unbounded {
                return Ok(next);
            }
            unbounded = next;
        }
    }

    /// One variable for each class of the coarsest partition in which classmates have the same bodies,
    /// class for class. By induction on derivations they derive the same words.
    pub fn merged(&self, budget: &Budget) -> Result<Self, Exhausted> {
        let mut class = vec![0; self.len()];
        loop {
            budget.spend(10 * (self.len() + self.all().count()))?;
            let mut classes = Numbering::default();
            let refined = self.bodies.iter().zip(&class).map(|(bodies, &own)| {
                let renamed = |body: &Body| Body::new(body.letter, body.variables.iter().map(|&part| class[part]));
                let mut bodies: Vec<Body> = bodies.iter().map(renamed).collect();
                bodies.sort_unstable();
                bodies.dedup();
                classes.insert_full((own, bodies)).0
            });
            let refined: Vec<usize> = refined.collect();
            if refined == class {
                let bodies = classes.into_iter().map(|(_, bodies)| bodies).collect();
                return Ok(Self { letters: self.letters, bodies });
            }
            class = refined;
        }
    }

    /// The same language with bodies `a`, `aB` and `aBC`, by the left-corner transformation.
    ///
    /// Beside `(A, None)` for `A` itself there is a variable `(A, Some(B))` for the nonempty `w` with
    /// `A ⇒* Bw`. Left recursion becomes tail recursion, which needs no room on a stack.
    pub fn greibach(&self, budget: &Budget) -> Result<Self, Exhausted> {
        let corners = self.left_corners(budget)?;
        // What may remain of `goal` after `found`, for each rule of `goal` or of a left corner of it.
        let remainders = |goal: usize| {
            let more = corners[goal].iter().map(move |&found| (found, Some((goal, Some(found)))));
            let remainders = more.chain([(goal, None)]);
            remainders.flat_map(|(found, rest)| self.bodies[found].iter().map(move |body| (body, rest)))
        };
        let first_steps = |goal| remainders(goal).filter_map(|(body, rest)| Some((body.letter?, rest)));
        let effort: Vec<usize> = (0..self.len()).map(|goal| remainders(goal).count()).collect();
        let mut variables = Numbering::from_iter([(START, None)]);
        let mut all_bodies = Vec::new();
        while let Some(&(goal, found)) = variables.get_index(all_bodies.len()) {
            budget.spend(effort[goal])?;
            let after_found = remainders(goal).filter_map(|(body, rest)| {
                body.pair().filter(|&[first, _]| Some(first) == found).map(|[_, second]| (second, rest))
            });
            let mut bodies = Vec::new();
            for (next, below) in after_found.chain(found.is_none().then_some((goal, None))) {
                budget.spend(5 * effort[next])?;
                for (letter, rest) in first_steps(next) {
                    let pushed = rest.into_iter().chain(below).map(|variable| variables.insert_full(variable).0);
                    bodies.push(Body::new(Some(letter), pushed));
                }
            }
            all_bodies.push(bodies);
        }
        Self { letters: self.letters, bodies: all_bodies }.merged(budget)
    }

    /// For each `A`, the `B` with `A ⇒⁺ B…`.
    fn left_corners(&self, budget: &Budget) -> Result<Vec<Numbering<usize>>, Exhausted> {
        let of = |goal: usize| {
            let (mut corners, mut next, mut done) = (Numbering::default(), Some(goal), 0);
            while let Some(head) = next {
                budget.spend(5 * self.bodies[head].len())?;
                corners.extend(self.bodies[head].iter().filter_map(|body| body.variables.first().copied()));
                next = corners.get_index(done).copied();
                done += 1;
            }
            Ok(corners)
        };
        (0..self.len()).map(of).collect()
    }
}
