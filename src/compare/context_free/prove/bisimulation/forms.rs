//! Finite sets of sentential forms as the states of a deterministic, infinite automaton.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::BuildHasher;
use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::compare::context_free::shortest::Shortest;
use crate::context_free::{Cfg, Form, Letter};
use crate::words::{Budget, Exhausted, Id, Symbol, id_type};

/// A search whose sets grow beyond so many letters is not going to end.
const MAX_LETTERS: usize = 4000;

id_type! {
    /// A set of forms. It stands for all words that they derive.
    Sum
}

pub type Moves = Rc<BTreeMap<Symbol, Sum>>;

pub struct Sums<'a> {
    cfg: &'a Cfg,
    shortest: Shortest<'a>,
    budget: &'a Budget,
    sums: IndexSet<Rc<[Form]>, FxBuildHasher>,
    moves: FxHashMap<Sum, Moves>,
    fingerprints: FxHashMap<(Sum, usize), u64>,
}

impl<'a> Sums<'a> {
    pub fn new(cfg: &'a Cfg, budget: &'a Budget) -> Result<Self, Exhausted> {
        let (sums, moves, fingerprints) = Default::default();
        Ok(Self { cfg, shortest: Shortest::new(cfg, budget)?, budget, sums, moves, fingerprints })
    }

    pub fn forms(&self, sum: Sum) -> Rc<[Form]> {
        self.sums[sum.index()].clone()
    }

    pub fn of<F: AsRef<[Letter]>>(&mut self, forms: impl IntoIterator<Item = F>) -> Result<Sum, Exhausted> {
        let (mut set, mut letters) = (BTreeSet::new(), 0);
        for form in forms {
            letters += 1 + form.as_ref().len();
            self.budget.spend(24 + 4 * form.as_ref().len())?;
            if letters > MAX_LETTERS {
                return Err(Exhausted);
            }
            set.insert(Form::from_slice(form.as_ref()));
        }
        self.budget.spend(24)?;
        Ok(Sum::new(self.sums.insert_full(set.into_iter().collect()).0))
    }

    pub fn product(&mut self, left: Sum, right: Sum) -> Result<Sum, Exhausted> {
        let (left, right) = (self.forms(left), self.forms(right));
        self.of(left.iter().flat_map(|start| right.iter().map(move |end| [&start[..], &end[..]].concat())))
    }

    /// The length of a shortest word, if there is one.
    pub fn norm(&self, sum: Sum) -> Option<usize> {
        self.sums[sum.index()].iter().map(|form| self.shortest.length(form)).min()
    }

    /// For each first symbol, what can follow it. Left recursion makes this run out.
    pub fn moves(&mut self, sum: Sum) -> Result<Moves, Exhausted> {
        if let Some(moves) = self.moves.get(&sum) {
            return Ok(moves.clone());
        }
        let (mut todo, mut seen) = (self.forms(sum).to_vec(), FxHashSet::default());
        let mut rests: BTreeMap<Symbol, Vec<Form>> = BTreeMap::new();
        while let Some(form) = todo.pop() {
            match form.split_first() {
                Some((&Letter::Terminal(symbol), rest)) => rests.entry(symbol).or_default().push(rest.into()),
                Some((&Letter::Variable(variable), rest)) if seen.insert(form.clone()) => {
                    for (_, rule) in self.cfg.rules_of(variable) {
                        self.budget.spend(24 + 4 * (rule.body.len() + rest.len()))?;
                        todo.push(rule.body.iter().chain(rest).copied().collect());
                    }
                }
                _ => {}
            }
        }
        let moves = rests.into_iter().map(|(symbol, forms)| Ok((symbol, self.of(forms)?)));
        let moves = Rc::new(moves.collect::<Result<BTreeMap<_, _>, _>>()?);
        self.moves.insert(sum, moves.clone());
        Ok(moves)
    }

    /// What is left of `sum` after a shortest word of `start`.
    pub fn after_shortest(&mut self, start: Sum, mut sum: Sum) -> Result<Option<Sum>, Exhausted> {
        let forms = self.forms(start);
        let Some(form) = forms.iter().min_by_key(|form| self.shortest.length(form)) else { return Ok(None) };
        for symbol in self.shortest.word(form, self.budget)? {
            let Some(&next) = self.moves(sum)?.get(&symbol) else { return Ok(None) };
            sum = next;
        }
        Ok(Some(sum))
    }

    /// A hash of the norms after each prefix of up to `depth` symbols. Equal languages share it.
    pub fn fingerprint(&mut self, sum: Sum, depth: usize) -> Result<u64, Exhausted> {
        self.budget.spend(4)?;
        if let Some(&known) = self.fingerprints.get(&(sum, depth)) {
            return Ok(known);
        }
        let mut hash = FxBuildHasher.hash_one(self.norm(sum));
        if depth > 0 {
            for (&symbol, &next) in self.moves(sum)?.iter() {
                hash = FxBuildHasher.hash_one((hash, symbol, self.fingerprint(next, depth - 1)?));
            }
        }
        self.fingerprints.insert((sum, depth), hash);
        Ok(hash)
    }
}
