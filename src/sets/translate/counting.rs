//! The words whose counts satisfy one linear constraint: a finite automaton for remainders and
//! thresholds, and a grammar where counts are weighed against each other.

use super::grammar::Rules;
use super::linear::{Constraint, Linear, Measure, Test, Unknown};
use crate::context_free::{Letter, Variable};
use crate::sets::Regular;
use crate::sets::range::gcd;
use crate::words::{Budget, Id, Symbol, Word};

/// The general grammar grows with the square of the weights.
const MAX_WEIGHT: i128 = 24;

/// The word variable that the form measures, if it holds nothing else.
pub fn lone_variable(form: &Linear) -> Option<usize> {
    let Unknown::Measure(index, _) = *form.weights.keys().next()? else { return None };
    form.weights.keys().all(|unknown| matches!(unknown, Unknown::Measure(other, _) if *other == index)).then_some(index)
}

/// The variable of a constraint that [`automaton`] can check.
pub fn finite_state((form, test): &Constraint) -> Option<usize> {
    let is_monotone = [1, -1].iter().any(|&sign| form.weights.values().all(|weight| weight.signum() == sign));
    lone_variable(form).filter(|_| is_monotone || matches!(test, Test::MultipleOf(_)))
}

/// A state holds the last symbols read, and each measure up to where its exact value stops mattering.
pub fn automaton((form, test): &Constraint, symbols: usize, budget: &Budget) -> Option<Regular> {
    let measures = form.weights.iter().filter_map(|(unknown, &weight)| match unknown {
        Unknown::Measure(_, measure) => Some((measure, weight)),
        Unknown::Number(_) => None,
    });
    let measures: Vec<(&Measure, i128)> = measures.collect();
    let factors =
        || measures.iter().filter_map(|(of, _)| if let Measure::Count(factor) = of { Some(factor) } else { None });
    let reduce = |value: i128| match test {
        Test::MultipleOf(modulus) => value % modulus,
        _ => value.min(form.constant.abs() + 1),
    };
    let step = |(recent, values): &(Word, Vec<i128>), symbol: Symbol| {
        let recent = [recent, &[symbol][..]].concat();
        let values = measures.iter().zip(values).map(|((measure, _), &value)| match measure {
            Measure::Length => value + 1,
            Measure::Count(factor) => value + i128::from(recent.ends_with(factor)),
            Measure::Value(numerals) => {
                numerals.digit(symbol).map_or(value, |digit| value * i128::from(numerals.base) + digit)
            }
        });
        let values = values.map(reduce).collect();
        let mut suffixes = (0..recent.len()).map(|start| &recent[start..]);
        let kept =
            suffixes.find(|suffix| factors().any(|factor| factor.len() > suffix.len() && factor.starts_with(suffix)));
        (kept.unwrap_or_default().to_vec(), values)
    };
    let is_final = |(_, values): &(Word, Vec<i128>)| {
        test.holds(form.constant + measures.iter().zip(values).map(|((_, weight), value)| weight * value).sum::<i128>())
    };
    Regular::explore(symbols, (Word::new(), vec![0; measures.len()]), step, is_final, budget).ok()
}

/// A variable for the words that satisfy a constraint on their length and their counts of symbols.
pub fn grammar((form, test): &Constraint, symbols: usize, rules: &mut Rules) -> Option<Variable> {
    let mut weights = vec![0; symbols];
    for (unknown, weight) in &form.weights {
        match unknown {
            Unknown::Measure(_, Measure::Length) => weights.iter_mut().for_each(|sum| *sum += weight),
            Unknown::Measure(_, Measure::Count(factor)) if factor.len() == 1 => weights[factor[0].index()] += weight,
            _ => return None,
        }
    }
    let divisor = weights.iter().fold(0, |divisor, &weight| gcd(divisor, weight)).max(1);
    weights.iter_mut().for_each(|weight| *weight /= divisor);
    // The weight of a word must be `goal`, or at least that.
    let mut goal = -form.constant.div_euclid(divisor);
    let at_least = match test {
        Test::Zero if form.constant % divisor != 0 => return Some(rules.variable()),
        Test::Zero => false,
        Test::NotNegative => true,
        Test::MultipleOf(_) => return None,
    };
    if !at_least && (goal < 0 || (goal == 0 && weights.iter().any(|&weight| weight > 1))) {
        weights.iter_mut().for_each(|weight| *weight = -*weight);
        goal = -goal;
    }
    let heaviest = weights.iter().map(|weight| weight.abs()).max().unwrap_or(0);
    if heaviest.max(goal.abs()) > MAX_WEIGHT {
        return None;
    }
    match goal >= 0 && weights.iter().all(|&weight| weight == 0 || weight == 1 || weight == -heaviest) {
        true => by_unit_steps(&weights, goal, at_least, rules),
        false => by_weight(&weights, heaviest, goal, at_least, rules),
    }
}

/// The textbook's `S → aSbS | bSaS | ε`, for weights 1, 0 and one negative weight.
fn by_unit_steps(weights: &[i128], goal: i128, at_least: bool, rules: &mut Rules) -> Option<Variable> {
    let [start, balanced, up] = [(); 3].map(|()| rules.variable());
    let rise = [up, balanced].map(Letter::Variable);
    let rises = |count: i128| rise.repeat(count as usize);
    rules.add(balanced, [])?;
    for (symbol, &weight) in Symbol::all(weights.len()).zip(weights) {
        let letter = Letter::Terminal(symbol);
        if weight == 1 {
            rules.add(up, [letter])?;
        }
        for before in 0..=-weight {
            let fall = vec![letter, Letter::Variable(balanced)];
            rules.add(balanced, [rises(before), fall, rises(-weight - before)].concat())?;
        }
    }
    let mut form = [vec![Letter::Variable(balanced)], rises(goal)].concat();
    if at_least {
        let surplus = rules.variable();
        rules.add(surplus, rise.into_iter().chain([Letter::Variable(surplus)]))?;
        rules.add(surplus, [])?;
        form.push(Letter::Variable(surplus));
    }
    rules.add(start, form)?;
    Some(start)
}

/// A variable for each small weight. A word of small weight splits into two such words, because the
/// weights of its prefixes cannot jump over the range that is needed.
fn by_weight(weights: &[i128], heaviest: i128, goal: i128, at_least: bool, rules: &mut Rules) -> Option<Variable> {
    let reach = if at_least { (goal.max(1) + heaviest - 1).max(-goal) } else { goal.abs() }.max(heaviest);
    let variables: Vec<Variable> = (-reach..=reach).map(|_| rules.variable()).collect();
    let of = |weight: i128| variables[(weight + reach) as usize];
    rules.add(of(0), [])?;
    for (symbol, &weight) in Symbol::all(weights.len()).zip(weights) {
        rules.add(of(weight), [Letter::Terminal(symbol)])?;
    }
    for (first, second) in (-reach..=reach).flat_map(|first| (-reach..=reach).map(move |second| (first, second))) {
        if (first + second).abs() <= reach {
            rules.add(of(first + second), [of(first), of(second)].map(Letter::Variable))?;
        }
    }
    if !at_least {
        return Some(of(goal));
    }
    let start = rules.variable();
    (goal..=reach).try_for_each(|weight| rules.add(start, [Letter::Variable(of(weight))]))?;
    (1..=heaviest).try_for_each(|weight| rules.add(start, [start, of(weight)].map(Letter::Variable)))?;
    Some(start)
}
