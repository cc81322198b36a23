//! Bisimulation up to congruence, for simple and LL(1)-like grammars, and for the grammars of
//! deterministic PDAs that use their stacks alike.
//!
//! Soundness: the search collects claims P = Q between sets of sentential forms. For each claim it
//! checks that both sides agree on ε, and that after each first symbol the rests are equal by the claims,
//! union and concatenation. Those keep agreement on the words up to length n. So if all claims hold up to
//! n, they hold up to n + 1. Fingerprints only choose how a pair is taken apart, and prove nothing.

mod forms;

use std::collections::BTreeMap;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::share;
use crate::context_free::{Cfg, Form, Letter, Variable, closure, greibach};
use crate::words::graph::Graph;
use crate::words::{Budget, Exhausted, Id};
use forms::{Sum, Sums};

/// How far the fingerprints look ahead. A short look is cheap, but may lead to a false claim.
const DEPTHS: [usize; 2] = [2, 5];
/// How many letters are tried as a factor at either end.
const MAX_FACTOR: usize = 4;

type Pair = (Sum, Sum);

pub fn equal(left: &Cfg, right: &Cfg, budget: &Budget) -> bool {
    let attempt = |always_greibach: bool, budget: &Budget| {
        let prepared =
            |cfg| if always_greibach || is_left_recursive(cfg) { greibach(cfg, budget) } else { Ok(Cfg::clone(cfg)) };
        let both = closure::union(&prepared(left)?, &prepared(right)?, budget)?;
        let proves = |depth| share(budget, 2, |part| Proof::search(&both, depth, part)) == Ok(true);
        Ok::<_, Exhausted>(DEPTHS.into_iter().any(proves))
    };
    share(budget, 2, |part| attempt(false, part)) == Ok(true) || attempt(true, budget) == Ok(true)
}

fn is_left_recursive(cfg: &Cfg) -> bool {
    let nullable = cfg.nullable();
    let mut corners: Vec<(Variable, Variable)> = Vec::new();
    for rule in cfg.rules() {
        for variable in rule.body.iter().map_while(|letter| letter.variable()) {
            corners.push((rule.head, variable));
            if nullable[variable.index()].is_none() {
                break;
            }
        }
    }
    let component = Graph::new(nullable.len(), corners.iter().copied()).components();
    corners.iter().any(|(head, corner)| component[head.index()] == component[corner.index()])
}

struct Proof<'a> {
    sums: Sums<'a>,
    depth: usize,
    /// Each is checked in its turn.
    claims: IndexSet<Pair, FxBuildHasher>,
}

impl Proof<'_> {
    /// Proves that the two rules of a union's start variable derive the same words.
    fn search(both: &Cfg, depth: usize, budget: &Budget) -> Result<bool, Exhausted> {
        let mut proof = Proof { sums: Sums::new(both, budget)?, depth, claims: IndexSet::default() };
        let starts: Vec<_> = both.rules_of(both.start()).map(|(_, rule)| &rule.body).collect();
        let [left, right] = starts[..] else { return Ok(false) };
        let goal = (proof.sums.of([left])?, proof.sums.of([right])?);
        proof.claims.insert(goal);
        let mut checked = 0;
        while let Some(&(left, right)) = proof.claims.get_index(checked) {
            let (lefts, rights) = (proof.sums.moves(left)?, proof.sums.moves(right)?);
            if proof.sums.norm(left) != proof.sums.norm(right) || !lefts.keys().eq(rights.keys()) {
                return Ok(false);
            }
            for (&left, &right) in lefts.values().zip(rights.values()) {
                if !proof.look_alike((left, right))? {
                    return Ok(false);
                }
                proof.reduce((left, right))?;
            }
            checked += 1;
        }
        Ok(true)
    }

    fn look_alike(&mut self, (left, right): Pair) -> Result<bool, Exhausted> {
        Ok(left == right
            || self.sums.norm(left) == self.sums.norm(right)
                && self.sums.fingerprint(left, self.depth)? == self.sums.fingerprint(right, self.depth)?)
    }

    /// Adds claims from which `pair` follows. Nothing but a claim is taken for granted, so the steps
    /// cannot justify each other in a circle.
    fn reduce(&mut self, pair: Pair) -> Result<(), Exhausted> {
        let mut todo = vec![pair];
        while let Some(pair) = todo.pop() {
            if pair.0 == pair.1 || self.claims.contains(&pair) {
                continue;
            }
            if let Some(parts) = self.by_factors(pair)? {
                todo.extend(parts);
            } else if let Some([claim, rest]) = self.by_first_factors(pair)? {
                self.claims.insert(claim);
                todo.push(rest);
            } else if let Some(parts) = self.by_summands(pair)? {
                todo.extend(parts);
            } else {
                self.claims.insert(pair);
            }
        }
        Ok(())
    }

    /// A·B = C·D follows from A = C and B = D.
    fn by_factors(&mut self, (left, right): Pair) -> Result<Option<[Pair; 2]>, Exhausted> {
        let rights = self.factors(right)?;
        for (a, b) in self.factors(left)? {
            for &(c, d) in &rights {
                if self.look_alike((a, c))? && self.look_alike((b, d))? {
                    return Ok(Some([(a, c), (b, d)]));
                }
            }
        }
        Ok(None)
    }

    /// The ways to write `sum` as a product with letters that all its forms start or end with.
    fn factors(&mut self, sum: Sum) -> Result<Vec<Pair>, Exhausted> {
        let (forms, mut factors) = (self.sums.forms(sum), Vec::new());
        let Some(some) = forms.first() else { return Ok(factors) };
        for length in (1..=some.len().min(MAX_FACTOR)).filter(|&length| forms.len() > 1 || length < some.len()) {
            let (start, end) = (&some[..length], &some[some.len() - length..]);
            if let Some(rests) = forms.iter().map(|form| form.strip_prefix(start)).collect::<Option<Vec<_>>>() {
                factors.push((self.sums.of([start])?, self.sums.of(rests)?));
            }
            if let Some(rests) = forms.iter().map(|form| form.strip_suffix(end)).collect::<Option<Vec<_>>>() {
                factors.push((self.sums.of(rests)?, self.sums.of([end])?));
            }
        }
        Ok(factors)
    }

    /// X·A = Y·B follows from the claim X·G = Y and from A = G·B. For G, take what is left of Y after a
    /// shortest word of X (Korenjak and Hopcroft); a simple grammar then needs finitely many claims.
    fn by_first_factors(&mut self, (left, right): Pair) -> Result<Option<[Pair; 2]>, Exhausted> {
        let (one, other) = (self.first_factor(left)?, self.first_factor(right)?);
        if (one.0, other.0) == (left, right) {
            return Ok(None);
        }
        for (is_swapped, (short, a), (long, b)) in [(false, one, other), (true, other, one)] {
            if self.sums.norm(short) == Some(0) || self.sums.norm(short) > self.sums.norm(long) {
                continue;
            }
            let Some(gap) = self.sums.after_shortest(short, long)? else { continue };
            let parts = [(self.sums.product(short, gap)?, long), (a, self.sums.product(gap, b)?)];
            if self.look_alike(parts[0])? && self.look_alike(parts[1])? {
                return Ok(Some(parts.map(|(own, other)| if is_swapped { (other, own) } else { (own, other) })));
            }
        }
        Ok(None)
    }

    /// `sum` as a product: its one first letter and the rest, or else all before and in its common end.
    fn first_factor(&mut self, sum: Sum) -> Result<Pair, Exhausted> {
        if let [(Some(letter), rest)] = self.summands(sum)?[..] {
            return Ok((self.sums.of([[letter]])?, rest));
        }
        let forms = self.sums.forms(sum);
        let some = forms.first().map_or(&[][..], |form| form);
        let shared =
            |form: &Form| form.iter().rev().zip(some.iter().rev()).take_while(|(own, other)| own == other).count();
        let end = forms.iter().map(shared).min().unwrap_or(0);
        let starts = forms.iter().map(|form| &form[..form.len() - end]);
        Ok((self.sums.of(starts)?, self.sums.of([&some[some.len() - end..]])?))
    }

    /// ⋃ Xᵢ·Aᵢ = ⋃ Yⱼ·Bⱼ follows if the rests fall into classes of equal ones, in each of which the X
    /// together equal the Y. For a PDA, a class is a state in which the top of the stack can be popped.
    fn by_summands(&mut self, (left, right): Pair) -> Result<Option<Vec<Pair>>, Exhausted> {
        let (mut classes, mut parts) = (BTreeMap::<u64, (Sum, [Vec<Form>; 2])>::new(), Vec::new());
        for (side, sum) in [left, right].into_iter().enumerate() {
            for (first, rest) in self.summands(sum)? {
                let class =
                    classes.entry(self.sums.fingerprint(rest, self.depth)?).or_insert((rest, Default::default()));
                class.1[side].push(first.into_iter().collect());
                parts.push((class.0, rest));
            }
        }
        for (_, [lefts, rights]) in classes.into_values() {
            let firsts = (self.sums.of(lefts)?, self.sums.of(rights)?);
            if firsts == (left, right) || !self.look_alike(firsts)? {
                return Ok(None);
            }
            parts.push(firsts);
        }
        Ok(Some(parts))
    }

    /// Each first letter with the rests that follow it. The empty form has no letter and an empty rest.
    fn summands(&mut self, sum: Sum) -> Result<Vec<(Option<Letter>, Sum)>, Exhausted> {
        let forms = self.sums.forms(sum);
        let groups = forms.chunk_by(|one, other| one.first() == other.first());
        let mut summand = |group: &[Form]| {
            let rests = group.iter().map(|form| form.get(1..).unwrap_or_default());
            Ok((group[0].first().copied(), self.sums.of(rests)?))
        };
        groups.map(&mut summand).collect()
    }
}
