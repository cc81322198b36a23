//! A condition as a disjunction of cases. What a finite automaton can check of one word variable
//! is folded into that variable's domain, which keeps the cases few.

use std::collections::BTreeMap;

use super::counting;
use super::linear::{self, Constraint, Linear, Test};
use crate::sets::{Binary, Condition, Piece, Regular, Relation, Term};
use crate::words::Budget;

const MAX_CASES: usize = 512;

/// A conjunction.
#[derive(Clone, Default)]
pub struct Case {
    pub domains: BTreeMap<usize, Regular>,
    pub constraints: Vec<Constraint>,
    /// Word variables that are palindromes, or are not.
    pub palindromes: BTreeMap<usize, bool>,
    /// Two word variables with the same value, or if the flag is set with mirrored values.
    pub copies: Vec<(usize, usize, bool)>,
}

impl Case {
    /// The variable and its domain, if the case says no more than that.
    fn lone_domain(&self) -> Option<(usize, &Regular)> {
        let is_lone = self.domains.len() == 1 && self.constraints.is_empty() && self.palindromes.is_empty();
        self.domains.first_key_value().filter(|_| is_lone && self.copies.is_empty()).map(|(&index, of)| (index, of))
    }

    pub fn restrict(&mut self, index: usize, language: &Regular, budget: &Budget) -> Option<()> {
        let both = self.domains.get(&index).map_or(Ok(language.clone()), |old| old.intersection(language, budget));
        self.domains.insert(index, both.ok()?);
        Some(())
    }
}

/// The cases in which the condition holds, or if not `positive` fails.
pub fn cases(condition: &Condition, positive: bool, symbols: usize, budget: &Budget) -> Option<Vec<Case>> {
    match condition {
        Condition::Not(of) => cases(of, !positive, symbols, budget),
        Condition::All(parts) | Condition::Any(parts) => {
            let mut parts = parts.iter().map(|part| cases(part, positive, symbols, budget));
            match matches!(condition, Condition::All(_)) == positive {
                true => parts.try_fold(vec![Case::default()], |all, part| both(&all, &part?, budget)),
                false => parts.try_fold(Vec::new(), |any, part| either(any, part?, budget)),
            }
        }
        Condition::Compare(left, relation, right) => match (relation, positive) {
            (_, true) => comparison(left, *relation, right, symbols, budget),
            (Relation::Equal, _) => comparison(left, Relation::Unequal, right, symbols, budget),
            (Relation::Unequal, _) => comparison(left, Relation::Equal, right, symbols, budget),
            (Relation::Less, _) => comparison(right, Relation::AtMost, left, symbols, budget),
            (Relation::AtMost, _) => comparison(right, Relation::Less, left, symbols, budget),
        },
        Condition::Matches(word, pattern) => matching(word, pattern, positive, symbols, budget),
        Condition::Prime(_) => None,
    }
}

fn matching(word: &[Piece], pattern: &[Piece], positive: bool, symbols: usize, budget: &Budget) -> Option<Vec<Case>> {
    let mut case = Case::default();
    match (word, pattern) {
        (&[Piece::Variable { index, reversed }], _) if Piece::is_constant(pattern) => {
            let language = Regular::of_pattern(pattern, symbols, budget).ok()?;
            let language = if reversed { language.reversed(budget).ok()? } else { language };
            case.domains.insert(index, if positive { language } else { language.complement() });
        }
        (&[Piece::Variable { index, reversed }], &[Piece::Variable { index: other, reversed: other_reversed }]) => {
            match (index == other, reversed != other_reversed) {
                (true, true) => _ = case.palindromes.insert(index, positive),
                (false, mirrored) if positive => case.copies.push((index, other, mirrored)),
                _ => return None,
            }
        }
        _ => return None,
    }
    Some(vec![case])
}

fn comparison(left: &Term, relation: Relation, right: &Term, symbols: usize, budget: &Budget) -> Option<Vec<Case>> {
    let (mut result, zero) = (Vec::new(), Linear::default());
    let difference = Term::binary(Binary::Subtract, right.clone(), left.clone());
    for (guards, gap) in linear::cases(&difference, budget)? {
        let options = match relation {
            Relation::Equal => vec![(gap, Test::Zero)],
            Relation::Unequal => vec![gap.exceeds(&zero, 1)?, zero.exceeds(&gap, 1)?],
            Relation::Less => vec![gap.exceeds(&zero, 1)?],
            Relation::AtMost => vec![gap.exceeds(&zero, 0)?],
        };
        for option in options {
            let mut all = constraint(&option, symbols, budget)?;
            for guard in &guards {
                if !all.is_empty() {
                    all = both(&all, &constraint(guard, symbols, budget)?, budget)?;
                }
            }
            result = either(result, all, budget)?;
        }
    }
    Some(result)
}

fn constraint(constraint @ (form, test): &Constraint, symbols: usize, budget: &Budget) -> Option<Vec<Case>> {
    let mut case = Case::default();
    if let Some(value) = form.as_number() {
        return Some(Vec::from_iter(test.holds(value).then_some(case)));
    }
    match counting::finite_state(constraint) {
        Some(index) => _ = case.domains.insert(index, counting::automaton(constraint, symbols, budget)?),
        None => case.constraints.push(constraint.clone()),
    }
    Some(vec![case])
}

fn both(left: &[Case], right: &[Case], budget: &Budget) -> Option<Vec<Case>> {
    let mut cases = Vec::new();
    for (first, second) in left.iter().flat_map(|first| right.iter().map(move |second| (first, second))) {
        budget.spend(200 * (1 + first.constraints.len() + second.constraints.len())).ok()?;
        let mut case = first.clone();
        second.domains.iter().try_for_each(|(&index, language)| case.restrict(index, language, budget))?;
        case.constraints.extend(second.constraints.iter().filter(|new| !first.constraints.contains(new)).cloned());
        case.copies.extend(&second.copies);
        let agree = second.palindromes.iter().all(|(&index, &is)| case.palindromes.insert(index, is) != Some(!is));
        if agree && !case.domains.values().any(Regular::is_empty) {
            cases.push(case);
        }
    }
    (cases.len() <= MAX_CASES).then_some(cases)
}

fn either(mut cases: Vec<Case>, more: Vec<Case>, budget: &Budget) -> Option<Vec<Case>> {
    for case in more {
        let alike = case.lone_domain().and_then(|(index, language)| {
            Some((cases.iter_mut().find(|old| old.lone_domain().is_some_and(|(of, _)| of == index))?, index, language))
        });
        match alike {
            Some((old, index, language)) => {
                let union = old.domains.get(&index)?.union(language, budget).ok()?;
                old.domains.insert(index, union);
            }
            None => cases.push(case),
        }
    }
    (cases.len() <= MAX_CASES).then_some(cases)
}
