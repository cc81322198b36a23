//! Compares somebody's result of a reduction with the target, whatever its order and its fresh names are.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::{Reduced, size, threshold};
use crate::complexity::{Certificate, Cnf, Instance, Literal, Relation, solve, verify};
use crate::words::{Budget, Exhausted};

/// What the search for the nearest renaming may cost, once it is known that none fits.
const NEAREST_UNITS: u64 = 1_500_000;

/// What is left over on both sides under the best renaming, by places. All is empty if the two are the same.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Difference {
    pub missing_names: Vec<usize>,
    pub missing_parts: Vec<usize>,
    pub extra_names: Vec<usize>,
    pub extra_parts: Vec<usize>,
    /// For each name of the target, the other's name that plays its part.
    pub partners: Vec<Option<usize>>,
}

impl Difference {
    pub fn size(&self) -> usize {
        self.missing_names.len() + self.missing_parts.len() + self.extra_names.len() + self.extra_parts.len()
    }
}

/// A clause, an edge or an inequality: its names in order, each with a sign or a factor, and its cost or bound.
type Fact = (Vec<(usize, i128)>, i128);
/// The name that plays a part, and -1 if it is a variable that means the opposite.
type Partner = Option<(usize, i128)>;

/// Each fact with the place of its part.
fn facts(instance: &Instance) -> Vec<(usize, Fact)> {
    let mut facts: Vec<(usize, Fact)> = Vec::new();
    match instance {
        Instance::CnfSat(cnf) | Instance::ThreeSat(cnf) => {
            let signed = |literal: &Literal| (literal.variable, if literal.positive { 1 } else { -1 });
            facts.extend(cnf.clauses.iter().map(|clause| (clause.iter().map(signed).collect(), 0)).enumerate());
        }
        Instance::IntegerProgramming(program) => {
            for (place, constraint) in program.constraints.iter().enumerate() {
                let terms = constraint.terms.iter().filter(|(factor, _)| *factor != 0);
                let unit = terms.clone().fold(0, |unit, &(factor, _)| gcd(unit, i128::from(factor).abs())).max(1);
                let signs: &[i128] = match constraint.relation {
                    Relation::AtLeast => &[1],
                    Relation::AtMost => &[-1],
                    Relation::Equal => &[1, -1],
                };
                for sign in signs {
                    let terms = terms.clone().map(|&(factor, variable)| (variable, sign * i128::from(factor) / unit));
                    facts.push((place, (terms.collect(), -(-sign * i128::from(constraint.bound)).div_euclid(unit))));
                }
            }
        }
        _ => {
            let cost = |edge: usize| match instance {
                Instance::HamiltonWithCosts { costs, .. } => costs[edge].into(),
                _ => 0,
            };
            for graph in instance.graph().iter() {
                let head = if graph.directed { 2 } else { 1 };
                let edges = graph.edges.iter().enumerate();
                facts.extend(edges.map(|(place, &(u, v))| (place, (vec![(u, 1), (v, head)], cost(place)))));
            }
        }
    }
    if matches!(instance, Instance::IntegerProgramming(_)) {
        // What is left of x ∨ ¬x says nothing, and may be left out.
        facts.retain(|(_, (terms, bound))| !terms.is_empty() || *bound > 0);
    }
    for (_, (terms, _)) in &mut facts {
        terms.sort_unstable();
        terms.dedup();
    }
    facts
}

fn gcd(mut a: i128, mut b: i128) -> i128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

fn renamed((terms, number): &Fact, partners: &[Partner]) -> Option<Fact> {
    let term = |&(name, factor): &(usize, i128)| partners[name].map(|(partner, sign)| (partner, sign * factor));
    let mut terms: Vec<_> = terms.iter().map(term).collect::<Option<_>>()?;
    terms.sort_unstable();
    Some((terms, *number))
}

/// Branch and bound over renamings, which minimises the number of the target's facts that the other lacks.
struct Search<'a> {
    /// The target's names, each next to those before it, with the facts that it completes and its possible partners.
    order: Vec<(usize, Vec<&'a Fact>, Vec<Partner>)>,
    present: FxHashSet<&'a Fact>,
    /// In how many facts each name occurs, in the target and in the other.
    degrees: [Vec<usize>; 2],
    /// The most names in one fact.
    width: usize,
    /// How many more facts the other has.
    surplus: isize,
    partners: Vec<Partner>,
    /// Only a renaming that lacks fewer facts is of interest.
    bound: usize,
    best: Option<Vec<Partner>>,
}

impl Search<'_> {
    /// The differences between the partners' degrees add up to `skew`, for which only lacking and extra facts can
    /// account. It recurses as deep as the target has names, which its exercise limits.
    fn extend(&mut self, depth: usize, lacking: usize, skew: usize, budget: &Budget) -> Result<(), Exhausted> {
        let Some((name, completed, candidates)) = self.order.get(depth) else {
            (self.bound, self.best) = (lacking, Some(self.partners.clone()));
            return Ok(());
        };
        budget.spend(candidates.len() * (4 + 8 * completed.len()))?;
        let (name, mut options) = (*name, Vec::new());
        let taken: FxHashSet<usize> = self.partners.iter().flatten().map(|&(partner, _)| partner).collect();
        for &candidate in candidates.iter().filter(|it| it.is_none_or(|(partner, _)| !taken.contains(&partner))) {
            self.partners[name] = candidate;
            let is_there = |fact: &Fact| renamed(fact, &self.partners).is_some_and(|it| self.present.contains(&it));
            let lost = completed.iter().filter(|fact| !is_there(fact)).count() + usize::from(candidate.is_none());
            let degree = candidate.map_or(0, |(partner, _)| self.degrees[1][partner]);
            options.push((lacking + lost, skew + self.degrees[0][name].abs_diff(degree), candidate));
        }
        options.sort_by_key(|&(lacking, skew, _)| 2 * lacking + skew);
        for (lacking, skew, candidate) in options {
            let most_faults = (2 * self.bound.saturating_sub(1)).saturating_add_signed(self.surplus);
            if lacking < self.bound && skew <= self.width * most_faults {
                self.partners[name] = candidate;
                self.extend(depth + 1, lacking, skew, budget)?;
            }
        }
        self.partners[name] = None;
        Ok(())
    }
}

/// Names that the reduction keeps must be kept. Of equally good renamings, the one nearest to the target's own wins.
pub fn difference(record: &Reduced, other: &Instance, budget: &Budget) -> Result<Difference, Exhausted> {
    nearest(&record.target, other, &record.source.names()[..record.kept_names()], budget)
}

/// Whether two instances of one problem differ only in their order and in the names that are not `kept`.
pub fn alike(first: &Instance, second: &Instance, kept: &[String], budget: &Budget) -> Result<bool, Exhausted> {
    if let (Instance::Sat(first), Instance::Sat(second)) = (first, second) {
        return Ok(first.nodes == second.nodes);
    }
    let measures = |instance: &Instance| (instance.names().len(), size(instance), threshold(instance));
    Ok(measures(first) == measures(second) && nearest(first, second, kept, budget)?.size() == 0)
}

fn nearest(target: &Instance, other: &Instance, kept: &[String], budget: &Budget) -> Result<Difference, Exhausted> {
    let (wanted, written, names, others) = (facts(target), facts(other), target.names(), other.names());
    let is_kept: Vec<bool> = names.iter().map(|name| kept.contains(name)).collect();
    budget.spend(names.len() * (others.len() + names.len() * wanted.len()))?;
    let namesakes: Vec<Partner> =
        names.iter().map(|name| Some((others.iter().position(|it| it == name)?, 1))).collect();
    let left_over = |partners: &[Partner]| {
        let images: Vec<Option<Fact>> = wanted.iter().map(|(_, fact)| renamed(fact, partners)).collect();
        let is_written = |image: &Option<Fact>| written.iter().any(|(_, fact)| Some(fact) == image.as_ref());
        let is_wanted = |fact: &Fact| images.iter().flatten().any(|image| image == fact);
        let partners: Vec<Option<usize>> = partners.iter().map(|it| it.map(|(partner, _)| partner)).collect();
        Difference {
            missing_names: (0..names.len()).filter(|&name| partners[name].is_none()).collect(),
            missing_parts: wanted.iter().zip(&images).filter(|(_, it)| !is_written(it)).map(|(it, _)| it.0).collect(),
            extra_names: (0..others.len()).filter(|&name| !partners.contains(&Some(name))).collect(),
            extra_parts: written.iter().filter(|(_, fact)| !is_wanted(fact)).map(|it| it.0).collect(),
            partners,
        }
    };
    let as_named = left_over(&namesakes);
    if as_named.size() == 0 || !is_kept.contains(&false) {
        return Ok(as_named);
    }
    // The variables that say which colour a vertex has mean what they say, but a link or a gate may be negated.
    let signs: &[i128] = if kept.is_empty() { &[1] } else { &[1, -1] };
    let fresh = (0..others.len()).filter(|&name| !kept.contains(&others[name]));
    let fresh: Vec<Partner> = signs.iter().flat_map(|&sign| fresh.clone().map(move |it| Some((it, sign)))).collect();
    let candidates = |name: usize| -> Vec<Partner> {
        let own = namesakes[name];
        let free = fresh.iter().copied().filter(|&it| it != own).chain(own.map(|_| None));
        let mut all: Vec<Partner> = [own].into_iter().chain(free.filter(|_| !is_kept[name])).collect();
        all.sort_by_key(Option::is_none);
        all
    };
    let order = in_order(&is_kept, &wanted).into_iter().map(|(it, facts)| (it, facts, candidates(it)));
    let [own, present] = [&wanted, &written].map(|facts| facts.iter().map(|it| &it.1).collect::<FxHashSet<&Fact>>());
    let degrees = [(&own, names.len()), (&present, others.len())].map(|(facts, count)| {
        (0..count).map(|name| facts.iter().filter(|(terms, _)| terms.iter().any(|it| it.0 == name)).count()).collect()
    });
    let width = own.iter().chain(&present).map(|(terms, _)| terms.len()).max().unwrap_or(0);
    let (surplus, partners) = (present.len() as isize - own.len() as isize, vec![None; names.len()]);
    let mut search =
        Search { order: order.collect(), present, degrees, width, surplus, partners, bound: 1, best: None };
    if surplus == 0 && names.len() == others.len() {
        search.extend(0, 0, 0, budget)?;
    }
    // A few slips are found fastest under a tight bound. The last round takes whatever it finds in its time.
    let lacking = as_named.missing_names.len() + as_named.missing_parts.len();
    for bound in [1, 2, 3, lacking] {
        if search.best.is_none() && bound <= lacking {
            (search.bound, search.partners) = (bound, vec![None; names.len()]);
            budget.at_most(NEAREST_UNITS, |part| search.extend(0, 0, 0, part)).ok();
        }
    }
    let nearest = search.best.map(|partners| left_over(&partners));
    Ok(nearest.filter(|it| it.size() < as_named.size()).unwrap_or(as_named))
}

/// Kept names first, and then always one that completes the most facts, so that a wrong choice shows early.
fn in_order<'a>(is_kept: &[bool], facts: &'a [(usize, Fact)]) -> Vec<(usize, Vec<&'a Fact>)> {
    let count = is_kept.len();
    let (mut order, mut is_placed) = (Vec::new(), vec![false; count]);
    loop {
        let completed = |name: usize| -> Vec<&'a Fact> {
            let own = facts.iter().map(|(_, fact)| fact).filter(|(terms, _)| terms.iter().any(|it| it.0 == name));
            own.filter(|(terms, _)| terms.iter().all(|&(it, _)| it == name || is_placed[it])).collect()
        };
        let open = (0..count).rev().filter(|&name| !is_placed[name]).map(|name| (name, completed(name)));
        let Some(next) = open.max_by_key(|(name, facts)| (is_kept[*name], facts.len())) else { return order };
        is_placed[next.0] = true;
        order.push(next);
    }
}

/// Whether `chains` are the clauses of `source` cut into pieces, in whichever order of their literals. Each new
/// variable has to link exactly two pieces, once negated and once not.
pub fn rejoins(source: &Cnf, chains: &Cnf) -> bool {
    let named = |cnf: &Cnf| -> Vec<BTreeSet<(String, bool)>> {
        let literal = |it: &Literal| (cnf.variables[it.variable].clone(), it.positive);
        cnf.clauses.iter().map(|clause| clause.iter().map(literal).collect()).collect()
    };
    let mut pieces = named(chains);
    for link in chains.variables.iter().filter(|name| !source.variables.contains(name)) {
        let ends = [true, false].map(|positive| (link.clone(), positive));
        let (linked, others): (Vec<_>, Vec<_>) =
            pieces.into_iter().partition(|piece| ends.iter().any(|end| piece.contains(end)));
        if linked.len() != 2 || ends.iter().any(|end| linked.iter().filter(|it| it.contains(end)).count() != 1) {
            return false;
        }
        pieces = others;
        pieces.push(linked.into_iter().flatten().filter(|(name, _)| name != link).collect());
    }
    BTreeSet::from_iter(pieces) == BTreeSet::from_iter(named(source))
}

/// An assignment that satisfies the source but cannot be extended to satisfy `cnf`, or the other way round. The
/// flag says whether it satisfies the source. Variables are matched by their names.
pub fn models_differ(source: &Instance, cnf: &Cnf, budget: &Budget) -> Result<Option<(Certificate, bool)>, Exhausted> {
    let names = source.names();
    let places: Vec<_> = names.iter().map(|name| cnf.variables.iter().position(|other| other == name)).collect();
    let mut values = vec![false; names.len()];
    loop {
        budget.spend(20 * (cnf.clauses.len() + names.len()))?;
        let mut fixed = cnf.clone();
        let units = places.iter().zip(&values).filter_map(|(&place, &value)| Some(vec![Literal::new(place?, value)]));
        fixed.clauses.extend(units);
        let assignment = Certificate::Assignment(values.clone());
        let satisfies = verify(source, &assignment).is_ok();
        if satisfies != solve(&Instance::CnfSat(fixed), budget)?.is_some() {
            return Ok(Some((assignment, satisfies)));
        }
        let Some(carry) = values.iter().position(|&value| !value) else { return Ok(None) };
        values[..carry].fill(false);
        values[carry] = true;
    }
}
