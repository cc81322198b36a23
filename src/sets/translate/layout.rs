//! One case of a set as a row of items, with a linear system for the exponents of its powers.

use std::collections::{BTreeMap, BTreeSet};

use super::grammar::{self, Rules};
use super::linear::{self, Constraint, Linear, Measure, Test, Unknown};
use super::normal::Case;
use super::{Language, Translator, counting, semilinear};
use crate::regular::Dfa;
use crate::sets::regular::Chain;
use crate::sets::{Builder, Piece, Regular, Term};
use crate::words::{Id, Symbol};

const MAX_ITEMS: usize = 1000;
const MAX_SYSTEMS: usize = 512;

pub enum Item {
    /// Any word of a language.
    Fixed(Language),
    /// A base, and the index of its exponent.
    Power(Regular, usize),
    /// A word of this language, whose mirror image follows.
    Open(usize, Regular),
    /// The mirror image of the word variable with this index.
    Close(usize),
}

/// A conjunction of constraints, and the exponents under it.
#[derive(Clone, Default)]
struct System {
    constraints: Vec<Constraint>,
    exponents: Vec<Linear>,
}

struct Layout {
    items: Vec<Item>,
    /// The alternatives.
    systems: Vec<System>,
    powers: usize,
}

impl Layout {
    /// Adds a power whose exponent is one of `cases`. Neighbours with one base become one power.
    fn power(&mut self, base: Regular, cases: &[linear::Case]) -> Option<()> {
        let is_joined = matches!(self.items.last(), Some(Item::Power(last, _)) if *last == base);
        if !is_joined {
            self.items.push(Item::Power(base, self.powers));
            self.powers += 1;
        }
        if self.systems.len() * cases.len() > MAX_SYSTEMS {
            return None;
        }
        for old in std::mem::take(&mut self.systems) {
            for (guards, exponent) in cases {
                let mut system = old.clone();
                system.constraints.extend(guards.iter().cloned());
                let before = if is_joined { system.exponents.pop()? } else { Linear::default() };
                // A sum would hide that one of its parts is negative.
                if exponent.constant < 0 || exponent.weights.values().any(|&weight| weight < 0) {
                    system.constraints.push((exponent.clone(), Test::NotNegative));
                }
                system.exponents.push(before.plus(1, exponent)?);
                self.systems.push(system);
            }
        }
        Some(())
    }
}

impl Translator<'_> {
    /// Languages whose union is what the pattern spells in this case.
    pub(super) fn case(&self, builder: &Builder, mut case: Case) -> Option<Vec<Language>> {
        let mut pattern = Vec::new();
        self.unroll(&builder.pattern, &mut pattern)?;
        self.identify_copies(&mut pattern, &mut case)?;
        let layout = self.layout(&pattern, case, builder.numbers.len())?;
        let mut parts = Vec::new();
        for System { constraints, exponents } in &layout.systems {
            let solutions = semilinear::solve(constraints, exponents, self.budget)?;
            for base in &solutions.bases {
                parts.push(match self.regular(&layout.items, base, &solutions.periods) {
                    Some(language) => Language::Regular(language),
                    None => {
                        let rules = Rules::new(self.alphabet, self.budget);
                        Language::ContextFree(grammar::nest(&layout.items, base, &solutions.periods, rules)?)
                    }
                });
            }
        }
        Some(parts)
    }

    /// Writes out the powers that have variables in the base and a number as the exponent.
    fn unroll(&self, pattern: &[Piece], result: &mut Vec<Piece>) -> Option<()> {
        for piece in pattern {
            match piece {
                Piece::Power(base, Term::Number(copies @ 0..=100)) if !Piece::is_constant(base) => {
                    (0..*copies).try_for_each(|_| self.unroll(base, result))?;
                }
                _ => result.push(piece.clone()),
            }
            self.budget.spend(64).ok().filter(|()| result.len() <= MAX_ITEMS)?;
        }
        Some(())
    }

    /// With `u = v^R`, writes `v^R` for `u`.
    fn identify_copies(&self, pattern: &mut [Piece], case: &mut Case) -> Option<()> {
        let (old, new, mirrored) = match case.copies[..] {
            [] => return Some(()),
            [copy] if case.constraints.is_empty() && case.palindromes.is_empty() => copy,
            _ => return None,
        };
        if let Some(domain) = case.domains.remove(&old) {
            case.restrict(new, &if mirrored { domain.reversed(self.budget).ok()? } else { domain }, self.budget)?;
        }
        for piece in pattern {
            match piece {
                Piece::Variable { index, reversed } if *index == old => {
                    (*index, *reversed) = (new, *reversed != mirrored)
                }
                Piece::Power(..) if !Piece::is_constant(std::slice::from_ref(piece)) => return None,
                _ => {}
            }
        }
        Some(())
    }

    fn layout(&self, pattern: &[Piece], mut case: Case, mut spare_number: usize) -> Option<Layout> {
        let (symbols, budget) = (self.alphabet.len(), self.budget);
        let exponents = pattern.iter().map(|piece| match piece {
            Piece::Power(_, exponent) => linear::cases(exponent, budget),
            _ => Some(Vec::new()),
        });
        let exponents: Vec<Vec<linear::Case>> = exponents.collect::<Option<_>>()?;
        let (mut own, linking): (Vec<_>, Vec<_>) =
            case.constraints.drain(..).partition(|(form, _)| counting::lone_variable(form).is_some());
        let forms = exponents.iter().flatten().flat_map(|(guards, form)| guards.iter().map(|(of, _)| of).chain([form]));
        let mut measures: BTreeMap<usize, Measure> = BTreeMap::new();
        for unknown in forms.chain(linking.iter().map(|(form, _)| form)).flat_map(|form| form.weights.keys()) {
            if let Unknown::Measure(index, measure) = unknown
                && measures.entry(*index).or_insert_with(|| measure.clone()) != measure
            {
                return None;
            }
        }

        let systems = vec![System { constraints: linking, exponents: Vec::new() }];
        let (mut layout, mut opened) = (Layout { items: Vec::new(), systems, powers: 0 }, BTreeSet::new());
        for (at, (piece, cases)) in pattern.iter().zip(&exponents).enumerate() {
            let &Piece::Variable { index, reversed } = piece else {
                match piece {
                    Piece::Power(base, _) if !Piece::is_constant(base) => return None,
                    Piece::Power(base, _) => layout.power(Regular::of_pattern(base, symbols, budget).ok()?, cases)?,
                    _ => {
                        let base = Regular::of_pattern(std::slice::from_ref(piece), symbols, budget).ok()?;
                        layout.power(base, &[(Vec::new(), Linear::number(1))])?;
                    }
                }
                continue;
            };
            if opened.remove(&index) {
                layout.items.push(Item::Close(index));
                continue;
            }
            let domain = case.domains.remove(&index).unwrap_or_else(|| Regular::everything(symbols));
            let domain = if reversed { domain.reversed(budget).ok()? } else { domain };
            let again = pattern[at + 1..].iter().filter_map(|piece| match *piece {
                Piece::Variable { index: other, reversed } if other == index => Some(reversed),
                _ => None,
            });
            match (&again.collect::<Vec<bool>>()[..], measures.remove(&index)) {
                (&[second], None) if second != reversed => {
                    opened.insert(index);
                    layout.items.push(Item::Open(index, domain));
                }
                ([], Some(measure)) => {
                    self.measured(index, measure, &domain, spare_number, &mut layout)?;
                    spare_number += 1;
                }
                ([], None) => {
                    let mut parts = vec![Language::Regular(domain)];
                    for constraint in own.extract_if(.., |(form, _)| counting::lone_variable(form) == Some(index)) {
                        let mut rules = Rules::new(self.alphabet, budget);
                        let start = counting::grammar(&constraint, symbols, &mut rules)?;
                        parts.push(Language::ContextFree(rules.finish(start)));
                    }
                    if let Some(wanted) = case.palindromes.remove(&index) {
                        parts.push(Language::ContextFree(grammar::palindromes(
                            wanted,
                            Rules::new(self.alphabet, budget),
                        )?));
                    }
                    layout.items.push(Item::Fixed(self.intersection(parts)?));
                }
                _ => return None,
            }
        }
        // Whatever the items have not taken up would be lost.
        let is_complete = own.is_empty() && measures.is_empty() && case.palindromes.is_empty();
        (is_complete && !case.domains.values().any(Regular::is_empty)).then_some(layout)
    }

    /// A word variable whose length, or count of one symbol, is linked to something else. It is a power
    /// of "a counted symbol, then uncounted ones", provided that its domain sees only that number.
    fn measured(
        &self,
        index: usize,
        measure: Measure,
        domain: &Regular,
        spare: usize,
        layout: &mut Layout,
    ) -> Option<()> {
        let (symbols, budget) = (self.alphabet.len(), self.budget);
        let counted = match &measure {
            Measure::Length => None,
            Measure::Count(factor) if factor.len() == 1 => Some(factor[0]),
            _ => return None,
        };
        let is_counted = |symbol: Symbol| counted.is_none_or(|counted| counted == symbol);
        let used: BTreeSet<Symbol> =
            domain.states().flat_map(|from| domain.moves(from)).map(|(symbol, _)| symbol).collect();
        let tick = used.iter().copied().find(|&symbol| is_counted(symbol))?;
        let dfa = domain.dfa();
        let next = |state, symbol: Symbol| dfa.row(state)[symbol.index()];
        let sees_only_number = domain.states().all(|from| {
            used.iter().all(|&symbol| next(from, symbol) == if is_counted(symbol) { next(from, tick) } else { from })
        });
        if !sees_only_number {
            return None;
        }
        let mut lasso = indexmap::IndexSet::from([Dfa::START]);
        let loop_start = loop {
            if let (known, false) = lasso.insert_full(next(*lasso.last()?, tick)) {
                break known;
            }
        };
        let number = Linear::of(Unknown::Measure(index, measure));
        let mut cases = Vec::new();
        for (first, _) in lasso.iter().enumerate().filter(|&(_, &state)| dfa.is_final(state)) {
            let period = if first >= loop_start { lasso.len() - loop_start } else { 0 };
            let value = Linear::number(first as i128).plus(period as i128, &Linear::of(Unknown::Number(spare)))?;
            cases.push((vec![(number.plus(-1, &value)?, Test::Zero)], number.clone()));
        }
        let class = |wanted| Regular::class(symbols, |of| used.contains(&of) && is_counted(of) == wanted, budget).ok();
        let filler = class(false)?.star(budget).ok()?;
        let base = [Piece::Regular(class(true)?), Piece::Regular(filler.clone())];
        if !used.iter().all(|&symbol| is_counted(symbol)) {
            layout.items.push(Item::Fixed(Language::Regular(filler)));
        }
        layout.power(Regular::of_pattern(&base, symbols, budget).ok()?, &cases)
    }

    /// `None` unless every item is regular and every power grows alone.
    fn regular(&self, items: &[Item], base: &[usize], periods: &[semilinear::Vector]) -> Option<Regular> {
        if periods.iter().any(|period| semilinear::support(period).len() > 1) {
            return None;
        }
        let mut chain = Chain::new(self.alphabet.len(), self.budget);
        for item in items {
            match item {
                Item::Fixed(Language::Regular(language)) => chain.power(language, 1).ok()?,
                Item::Power(language, index) => {
                    chain.power(language, base[*index]).ok()?;
                    for period in periods.iter().filter(|period| period[*index] > 0) {
                        chain.star(language, period[*index]).ok()?;
                    }
                }
                _ => return None,
            }
        }
        chain.finish().ok()
    }
}
