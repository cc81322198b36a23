//! Regular languages above and below a grammar's, built from the bottom for one group of mutually
//! recursive variables at a time.
//!
//! Above: Mohri and Nederhof's automaton follows the rules, but forgets to which rule of the group a
//! finished variable returns. Every derivation is a path in it. If the group's variables stand only
//! first in its rules, or only last, there is nothing to forget and it is exact.
//!
//! Below: for any other group, a regular language is guessed for each variable, such that each of its
//! words splits by some rule into words of the guesses. If the pieces that belong to the group are
//! shorter than the word, induction on the length shows that the variable derives it. Where the
//! guess fails, the group keeps only the rules that recurse at their right end.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::product::Product;
use super::share;
use super::sketch::{Sketch, intersection};
use crate::context_free::{Cfg, Letter, Production, Variable};
use crate::regular::Dfa;
use crate::words::graph::Graph;
use crate::words::{Budget, Exhausted, Id, Rows, State, Symbol};

/// How often a guess is cut down to the words that split. Each round removes short words only.
const ROUNDS: usize = 4;
/// A guess that gains more states than this in all rounds is chasing a language that is not regular.
const MAX_GROWTH: usize = 4;
/// Beyond this, the words' effects on the hint are too many to sharpen a guess by.
const MAX_EFFECTS: usize = 48;

pub struct Subset {
    pub dfa: Dfa,
    /// It is the grammar's whole language.
    pub is_exact: bool,
}

/// The minimal DFA of a superset of the language. It is bounded if the language is.
pub fn superset(cfg: &Cfg, budget: &Budget) -> Result<Dfa, Exhausted> {
    let groups = Groups::new(cfg, budget)?;
    let mut known = groups.unknown(budget)?;
    for group in groups.bottom_up() {
        groups.follow_rules(group, |_| true, |variable| groups.is_entry[variable.index()], &mut known, budget)?;
    }
    Ok(known.swap_remove(cfg.start().index()))
}

/// A subset of the language. `hint` is a language that it may be equal to; it only steers the guesses,
/// which succeed only in a grammar without ε-rules and unit rules.
pub fn subset(cfg: &Cfg, hint: &Dfa, budget: &Budget) -> Result<Subset, Exhausted> {
    let groups = Groups::new(cfg, budget)?;
    let (mut known, mut is_exact) = (groups.unknown(budget)?, true);
    let is_entry = |variable: Variable| groups.is_entry[variable.index()];
    let effects = effects(hint, budget)?;
    for group in groups.bottom_up() {
        let mut rules = groups.rules(group);
        if rules.clone().all(|rule| groups.recurses_only_at(rule, 0)) || rules.all(|rule| groups.recurses_last(rule)) {
            groups.follow_rules(group, |_| true, is_entry, &mut known, budget)?;
        } else if share(budget, 3, |part| groups.guess(group, &effects, &mut known, part)) != Ok(true) {
            is_exact = false;
            groups.follow_rules(group, |rule| groups.recurses_last(rule), is_entry, &mut known, budget)?;
        }
    }
    Ok(Subset { dfa: known.swap_remove(cfg.start().index()), is_exact })
}

/// A grammar's variables by strongly connected component.
struct Groups<'a> {
    cfg: &'a Cfg,
    group_of: Vec<usize>,
    /// Each variable's place in its group.
    place: Vec<usize>,
    members: Rows<Variable>,
    /// The start variable, and those that another group uses.
    is_entry: Vec<bool>,
}

impl<'a> Groups<'a> {
    fn new(cfg: &'a Cfg, budget: &Budget) -> Result<Self, Exhausted> {
        let count = cfg.variables().len();
        budget.spend(8 * (count + cfg.size()))?;
        let uses = cfg.rules().iter().flat_map(|rule| rule.variables().map(|used| (rule.head, used)));
        let group_of = Graph::new(count, uses.clone()).components();
        let groups = group_of.iter().max().map_or(0, |last| last + 1);
        let members = Rows::group(groups, cfg.variables().ids().map(|variable| (group_of[variable.index()], variable)));
        let mut place = vec![0; count];
        for (at, variable) in (0..groups).flat_map(|group| members.row(group).iter().enumerate()) {
            place[variable.index()] = at;
        }
        let mut is_entry = vec![false; count];
        is_entry[cfg.start().index()] = true;
        uses.for_each(|(head, used)| is_entry[used.index()] |= group_of[head.index()] != group_of[used.index()]);
        Ok(Self { cfg, group_of, place, members, is_entry })
    }

    /// The empty language for each variable.
    fn unknown(&self, budget: &Budget) -> Result<Vec<Dfa>, Exhausted> {
        let symbols = self.cfg.alphabet().len();
        budget.spend(self.place.len().saturating_mul(8 + symbols))?;
        Ok(vec![Sketch::new(symbols, 1).language(State::FIRST, &[], budget)?; self.place.len()])
    }

    fn bottom_up(&self) -> impl Iterator<Item = &[Variable]> {
        (0..self.members.len()).rev().map(|group| self.members.row(group))
    }

    fn rules(&self, group: &[Variable]) -> impl Iterator<Item = &'a Production> + Clone {
        group.iter().flat_map(|&head| self.cfg.rules_of(head).map(|(_, rule)| rule))
    }

    /// `letter` as a variable of the rule's own group.
    fn recursive(&self, rule: &Production, letter: Letter) -> Option<Variable> {
        letter.variable().filter(|used| self.group_of[used.index()] == self.group_of[rule.head.index()])
    }

    fn recurses_only_at(&self, rule: &Production, position: usize) -> bool {
        rule.body.iter().enumerate().all(|(at, &letter)| at == position || self.recursive(rule, letter).is_none())
    }

    fn recurses_last(&self, rule: &Production) -> bool {
        self.recurses_only_at(rule, rule.body.len().saturating_sub(1))
    }

    /// Sets the `wanted` variables' languages by Mohri and Nederhof's automaton for the `kept` rules.
    fn follow_rules(
        &self,
        group: &[Variable],
        kept: impl Fn(&Production) -> bool,
        wanted: impl Fn(Variable) -> bool,
        known: &mut [Dfa],
        budget: &Budget,
    ) -> Result<(), Exhausted> {
        let begin = |variable: Variable| State::new(2 * self.place[variable.index()]);
        let end = |variable: Variable| State::new(2 * self.place[variable.index()] + 1);
        // One end for all is exact for tail recursion, even where the kept rules no longer connect the group.
        let is_tail_recursive = self.rules(group).filter(|rule| kept(rule)).all(|rule| self.recurses_last(rule));
        let end = |variable| if is_tail_recursive { State::new(1) } else { end(variable) };
        let mut sketch = Sketch::new(self.cfg.alphabet().len(), 2 * group.len());
        for rule in self.rules(group).filter(|rule| kept(rule)) {
            let mut at = begin(rule.head);
            for &letter in &rule.body {
                at = match self.recursive(rule, letter) {
                    Some(used) => {
                        sketch.add(at, None, begin(used));
                        end(used)
                    }
                    None => read(&mut sketch, at, letter, known, budget)?,
                };
            }
            sketch.add(at, None, end(rule.head));
        }
        for &variable in group.iter().filter(|&&variable| wanted(variable)) {
            known[variable.index()] = sketch.language(begin(variable), &[end(variable)], budget)?;
        }
        Ok(())
    }

    /// Starts from supersets and removes only words that do not split, so no derivable word is lost.
    /// True if the languages left in `known` are verified; otherwise they mean nothing.
    fn guess(&self, group: &[Variable], effects: &Dfa, known: &mut [Dfa], budget: &Budget) -> Result<bool, Exhausted> {
        self.follow_rules(group, |_| true, |_| true, known, budget)?;
        let product = Product::with_dfa(self.cfg, group, effects, budget)?;
        for &variable in group {
            budget.spend(product.len())?;
            let alike = effects.clone().accepting(product.ends(variable).map(|(effect, _)| effect));
            known[variable.index()] = intersection(&known[variable.index()], &alike, budget)?;
        }
        let limits: Vec<usize> = group.iter().map(|variable| known[variable.index()].len() + MAX_GROWTH).collect();
        for _ in 0..ROUNDS {
            let mut is_stable = true;
            for (&variable, &limit) in group.iter().zip(&limits) {
                let smaller = intersection(&known[variable.index()], &self.unfold(variable, known, budget)?, budget)?;
                if smaller.len() > limit {
                    return Ok(false);
                }
                is_stable &= smaller == known[variable.index()];
                known[variable.index()] = smaller;
            }
            if is_stable {
                return Ok(self.rules(group).all(|rule| self.shortens(rule, known)));
            }
        }
        Ok(false)
    }

    /// The words that split into `known` words by a rule of `head`.
    fn unfold(&self, head: Variable, known: &[Dfa], budget: &Budget) -> Result<Dfa, Exhausted> {
        let mut sketch = Sketch::new(self.cfg.alphabet().len(), 1);
        let ends = self.cfg.rules_of(head).map(|(_, rule)| {
            rule.body.iter().try_fold(State::FIRST, |at, &letter| read(&mut sketch, at, letter, known, budget))
        });
        let ends: Vec<State> = ends.collect::<Result<_, _>>()?;
        sketch.language(State::FIRST, &ends, budget)
    }

    /// Whether each recursive letter of the rule stands beside another letter that is never empty.
    fn shortens(&self, rule: &Production, known: &[Dfa]) -> bool {
        let is_solid = |letter: Letter| letter.variable().is_none_or(|used| !known[used.index()].is_final(Dfa::START));
        let solid = rule.body.iter().filter(|&&letter| is_solid(letter)).count();
        rule.body.iter().all(|&letter| self.recursive(rule, letter).is_none() || solid > usize::from(is_solid(letter)))
    }
}

/// Adds moves from `at` for the words of `letter`, and returns the state where they end.
fn read(sketch: &mut Sketch, at: State, letter: Letter, known: &[Dfa], budget: &Budget) -> Result<State, Exhausted> {
    match letter {
        Letter::Variable(variable) => sketch.append(at, &known[variable.index()], budget),
        Letter::Terminal(symbol) => {
            let to = sketch.add_state();
            sketch.add(at, Some(symbol), to);
            Ok(to)
        }
    }
}

/// The transition monoid of `dfa` as a total DFA: a state is what a word does to all states of `dfa`.
/// If that is large, all words count as alike.
fn effects(dfa: &Dfa, budget: &Budget) -> Result<Dfa, Exhausted> {
    let mut effects: IndexSet<Vec<State>, FxBuildHasher> = IndexSet::default();
    effects.insert(State::all(dfa.len()).collect());
    let mut table = Vec::new();
    let mut done = 0;
    while done < effects.len() && effects.len() <= MAX_EFFECTS {
        budget.spend(dfa.symbols().saturating_mul(8 + dfa.len()))?;
        for symbol in Symbol::all(dfa.symbols()) {
            let longer = effects[done].iter().map(|&state| dfa.row(state)[symbol.index()]).collect();
            table.push(State::new(effects.insert_full(longer).0));
        }
        done += 1;
    }
    Ok(match done == effects.len() {
        true => Dfa::new(dfa.symbols(), table, vec![false; done]),
        false => Dfa::new(dfa.symbols(), vec![State::FIRST; dfa.symbols()], vec![false]),
    })
}
