//! Two sets written alike, and two machines or grammars that differ only in names and the order of their rules.
//!
//! Each object becomes a set of facts. Its names are ranked by how the facts use them, and the two sets are
//! compared with ranks for names. A poor ranking can miss a renaming, but never invent one.

use std::collections::BTreeSet;
use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use crate::context_free::{Grammar, Letter};
use crate::model::Model;
use crate::turing::{TapeSymbol, Tm};
use crate::words::{Alphabet, Budget, Id, State, Symbol};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Item {
    Tag(&'static str),
    Fixed(usize),
    /// A state, a variable or a symbol that is not input.
    Name(usize),
}

type Fact = Vec<Item>;

pub fn are_identical(models: [&Model; 2], alphabet: &Alphabet, budget: &Budget) -> bool {
    let symbols = |model: &Model| model.alphabet().embed_in(&mut alphabet.clone());
    let ranked = |model: &Model| match model {
        Model::Tm(tm) => rank(tm_facts(tm, &symbols(model)), tm.states.len() + tm.tape_alphabet.len(), budget),
        Model::Grammar(grammar) => rank(grammar_facts(grammar, &symbols(model)), grammar.variables.len(), budget),
        _ => None,
    };
    match models {
        [Model::Set(first), Model::Set(second)] => {
            first.written() == second.written() && first.alphabet() == second.alphabet()
        }
        [Model::Tm(_), Model::Tm(_)] | [Model::Grammar(_), Model::Grammar(_)] => {
            ranked(models[0]).is_some_and(|first| Some(first) == ranked(models[1]))
        }
        _ => false,
    }
}

fn grammar_facts(grammar: &Grammar, symbols: &[Symbol]) -> Vec<Fact> {
    let item = |letter: &Letter| match letter {
        Letter::Terminal(symbol) => Item::Fixed(symbols[symbol.index()].index()),
        Letter::Variable(variable) => Item::Name(variable.index()),
    };
    let mut facts = vec![vec![Item::Tag("start"), Item::Name(grammar.start.index())]];
    for rule in &grammar.rules {
        facts.push(rule.left.iter().map(item).chain([Item::Tag("->")]).chain(rule.right.iter().map(item)).collect());
    }
    facts
}

fn tm_facts(tm: &Tm, symbols: &[Symbol]) -> Vec<Fact> {
    let state = |state: State| Item::Name(state.index());
    let symbol = |own: Option<TapeSymbol>| match own.map(|own| (own.index(), symbols.get(own.index()))) {
        None => Item::Tag("any"),
        Some((_, Some(input))) => Item::Fixed(input.index()),
        Some((own, None)) => Item::Name(tm.states.len() + own),
    };
    let layout = [tm.convention as usize, tm.tape_kind as usize, tm.tapes].map(Item::Fixed);
    let mut facts = vec![layout.to_vec(), vec![Item::Tag("blank"), symbol(Some(tm.blank))]];
    facts.extend(symbols.iter().map(|input| vec![Item::Tag("input"), Item::Fixed(input.index())]));
    facts.extend(tm.starts.iter().map(|&start| vec![Item::Tag("start"), state(start)]));
    for (own, halt) in tm.states.ids().zip(&tm.halts) {
        facts.extend(halt.map(|halt| vec![Item::Tag("halt"), state(own), Item::Fixed(halt as usize)]));
    }
    for rule in &tm.rules {
        let actions = rule.actions.iter();
        let actions = actions.flat_map(|it| [symbol(it.read), symbol(it.write), Item::Fixed(it.movement as usize)]);
        facts.push([Item::Tag("rule"), state(rule.from), state(rule.to)].into_iter().chain(actions).collect());
    }
    facts
}

/// Colour refinement: a name's next colour sums up the facts that it is in, seen in the present colours.
fn rank(facts: Vec<Fact>, names: usize, budget: &Budget) -> Option<BTreeSet<Fact>> {
    let renamed = |fact: &Fact, new: &[usize]| -> Fact {
        fact.iter().map(|&item| if let Item::Name(name) = item { Item::Name(new[name]) } else { item }).collect()
    };
    let facts: BTreeSet<Fact> = facts.into_iter().collect();
    let size: usize = facts.iter().map(Vec::len).sum();
    // A name that no fact uses keeps the colour 0, and comes last.
    let (mut colours, mut classes) = (vec![0usize; names], 0);
    loop {
        budget.spend(8 * (size + names)).ok()?;
        let mut next = colours.clone();
        for fact in &facts {
            let seen = FxBuildHasher.hash_one(renamed(fact, &colours));
            for (at, item) in fact.iter().enumerate() {
                if let &Item::Name(name) = item {
                    next[name] = next[name].wrapping_add(FxBuildHasher.hash_one((seen, at)) as usize);
                }
            }
        }
        colours = next;
        let count = colours.iter().collect::<BTreeSet<_>>().len();
        if std::mem::replace(&mut classes, count) >= count {
            break;
        }
    }
    let (mut order, mut ranks): (Vec<usize>, _) = ((0..names).collect(), vec![0; names]);
    order.sort_by_key(|&name| std::cmp::Reverse(colours[name]));
    order.into_iter().enumerate().for_each(|(rank, name)| ranks[name] = rank);
    Some(facts.iter().map(|fact| renamed(fact, &ranks)).collect())
}
