//! Semilinear sets and their automata against the points in a square.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::digits::least_difference;
use super::semilinear::{Linear, Semilinear, Vector, ZERO};
use crate::testing::{ample, for_seeds};
use crate::words::Exhausted;

const SIDE: u32 = 13;

type Points = BTreeSet<(u32, u32)>;

fn vector((x, y): (u32, u32)) -> Vector {
    let mut vector = ZERO;
    (vector[0], vector[2]) = (x, y);
    vector
}

fn sums(first: &Points, second: &Points) -> Points {
    let all = first.iter().flat_map(|a| second.iter().map(move |b| (a.0 + b.0, a.1 + b.1)));
    all.filter(|&(x, y)| x < SIDE && y < SIDE).collect()
}

fn star(points: &Points) -> Points {
    let mut all = Points::from([(0, 0)]);
    for (x, y) in (0..SIDE).flat_map(|x| (0..SIDE).map(move |y| (x, y))) {
        if points.iter().any(|&(dx, dy)| dx <= x && dy <= y && all.contains(&(x - dx, y - dy))) {
            all.insert((x, y));
        }
    }
    all
}

fn points(set: &Semilinear) -> Points {
    let pairs = |vectors: &[Vector]| vectors.iter().map(|vector| (vector[0], vector[2])).collect();
    set.parts().iter().flat_map(|part| sums(&pairs(&[part.base]), &star(&pairs(&part.periods)))).collect()
}

/// A set built by random operations, and its points by the same operations.
fn random_set(rng: &mut Rng, depth: usize) -> (Semilinear, Points) {
    if depth == 0 {
        let point = (rng.u32(..4), rng.u32(..3));
        return (Semilinear::point(vector(point)), Points::from([point]));
    }
    let (mut first, own) = random_set(rng, depth - 1);
    let (second, other) = random_set(rng, depth - 1);
    match rng.usize(..3) {
        0 => (first.star(&ample()).unwrap(), star(&own)),
        1 => (first.plus(&second, &ample()).unwrap(), sums(&own, &other)),
        _ => {
            first.add(second, &ample()).unwrap();
            (first, &own | &other)
        }
    }
}

#[test]
fn union_sum_and_star_are_exact() {
    for_seeds(400, |rng| {
        let (set, expected) = random_set(rng, 4);
        assert_eq!(points(&set), expected);
    });
}

#[test]
fn the_least_difference_is_found() {
    let mut included = 0;
    for_seeds(500, |rng| {
        let ((first, own), (second, other)) = (random_set(rng, 3), random_set(rng, 3));
        let least = own.difference(&other).map(|(x, y)| x + y).filter(|&sum| sum < SIDE).min();
        let found = least_difference(&first, &second, &ample()).unwrap().map(|vector| (vector[0], vector[2]));
        included += usize::from(found.is_none());
        let near = found.filter(|(x, y)| x + y < SIDE);
        assert_eq!(near.map(|(x, y)| x + y), least);
        assert!(near.is_none_or(|point| own.contains(&point) && !other.contains(&point)));
    });
    assert!(included > 10, "{included}");
}

#[test]
fn the_first_gap_may_be_large() {
    let linear = |base, periods: &[u32]| {
        let periods = periods.iter().map(|&period| vector((period, 0))).collect();
        Semilinear::from(Linear::new(vector((base, 0)), periods, &ample()).unwrap())
    };
    // 31 · 32 − 31 − 32 is the largest number that is no sum of 31s and 32s.
    let sums = linear(0, &[31, 32]);
    assert_eq!(least_difference(&linear(900, &[1]), &sums, &ample()), Ok(Some(vector((929, 0)))));
    assert_eq!(least_difference(&linear(930, &[1]), &sums, &ample()), Ok(None));
}

#[test]
fn overflow_is_no_answer() {
    let large = Semilinear::point(vector((u32::MAX, 0)));
    assert_eq!(large.plus(&large, &ample()).err(), Some(Exhausted));
}
