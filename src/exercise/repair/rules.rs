//! The grammars and PDAs that are one edit away, the likelier slips first.

use smallvec::SmallVec;

use crate::context_free::{Acceptance, Grammar, Letter, Pda, PdaRule, Rewrite};
use crate::model::Model;
use crate::words::{Alphabet, Id, Label};

type Short<T> = SmallVec<[T; 4]>;

/// New rules read the symbols of `alphabet`.
pub fn rule_variants(model: &Model, alphabet: &Alphabet, visit: &mut dyn FnMut(Model) -> Option<()>) -> Option<()> {
    match model {
        Model::Cfg(cfg) => of_grammar(Grammar::from(&**cfg), alphabet, visit),
        Model::Grammar(grammar) => of_grammar(Grammar::clone(grammar), alphabet, visit),
        Model::Pda(pda) => of_pda(Pda::clone(pda), alphabet, visit),
        _ => Some(()),
    }
}

/// With one item dropped, replaced or inserted, or two neighbours swapped.
fn neighbours<'a, T: Copy + PartialEq>(word: &'a [T], items: &'a [T]) -> impl Iterator<Item = Short<T>> + 'a {
    let splice =
        move |at: usize, cut: usize, new: &[T]| Short::from_vec([&word[..at], new, &word[at + cut..]].concat());
    let put = move |cut: usize| {
        (0..word.len() + 1 - cut).flat_map(move |at| items.iter().map(move |&item| splice(at, cut, &[item])))
    };
    let dropped = (0..word.len()).map(move |at| splice(at, 1, &[]));
    let swapped = (1..word.len()).map(move |at| splice(at - 1, 2, &[word[at], word[at - 1]]));
    dropped.chain(put(1)).chain(put(0)).chain(swapped).filter(move |other| other[..] != *word)
}

/// Of length at most two.
fn short_words<T: Copy>(items: &[T]) -> impl Iterator<Item = Short<T>> {
    let pairs = items.iter().flat_map(|&first| items.iter().map(move |&second| Short::from_slice(&[first, second])));
    [Short::new()].into_iter().chain(items.iter().map(|&item| Short::from_slice(&[item]))).chain(pairs)
}

/// Drops a rule, replaces it by a `similar` one, adds a `new` one, or adds a `similar` one.
fn edit_rules<R: Clone + PartialEq, I: Iterator<Item = R>>(
    rules: &[R],
    similar: impl Fn(usize) -> I,
    new: impl Iterator<Item = R>,
    mut visit: impl FnMut(Vec<R>) -> Option<()>,
) -> Option<()> {
    for at in 0..rules.len() {
        visit([&rules[..at], &rules[at + 1..]].concat())?;
    }
    for at in 0..rules.len() {
        similar(at).try_for_each(|rule| visit([&rules[..at], &[rule], &rules[at + 1..]].concat()))?;
    }
    let mut added = new.chain((0..rules.len()).flat_map(&similar)).filter(|rule| !rules.contains(rule));
    added.try_for_each(|rule| visit([rules, &[rule]].concat()))
}

fn of_grammar(mut grammar: Grammar, alphabet: &Alphabet, visit: &mut dyn FnMut(Model) -> Option<()>) -> Option<()> {
    let terminals = alphabet.embed_in(&mut grammar.alphabet).into_iter().map(Letter::Terminal);
    let letters: Vec<Letter> = terminals.chain(grammar.variables.ids().map(Letter::Variable)).collect();
    let (rules, letters) = (&grammar.rules, &letters[..]);
    let similar = |at: usize| {
        let Rewrite { left, right } = &rules[at];
        let mirrored = right.iter().rev().copied().collect();
        let rights = neighbours(right, letters).chain([mirrored, Short::new()]);
        rights.map(move |right| Rewrite { left: left.clone(), right })
    };
    let rights = short_words(letters).chain(rules.iter().map(|rule| rule.right.iter().rev().copied().collect()));
    let wrapped = |variable| {
        let pairs = short_words(letters).filter(|pair| pair.len() == 2 && pair.iter().all(|l| l.terminal().is_some()));
        pairs.map(move |pair| Short::from_slice(&[pair[0], Letter::Variable(variable), pair[1]]))
    };
    let rights = rights.chain(grammar.variables.ids().flat_map(wrapped));
    let new = rights.flat_map(|right: Short<Letter>| {
        let lefts = grammar.variables.ids().map(|variable| Short::from_slice(&[Letter::Variable(variable)]));
        lefts.map(move |left| Rewrite { left, right: right.clone() })
    });
    let with = |start, rules| {
        Model::from(Grammar { alphabet: grammar.alphabet.clone(), variables: grammar.variables.clone(), start, rules })
    };
    edit_rules(rules, similar, new, |rules| visit(with(grammar.start, rules)))?;
    grammar.variables.ids().try_for_each(|start| visit(with(start, rules.clone())))
}

fn of_pda(mut pda: Pda, alphabet: &Alphabet, visit: &mut dyn FnMut(Model) -> Option<()>) -> Option<()> {
    let symbols = alphabet.embed_in(&mut pda.alphabet).into_iter().map(|symbol| Label::from_slice(&[symbol]));
    let inputs: Vec<Label> = symbols.chain([Label::new()]).collect();
    let stack: Vec<_> = pda.stack_alphabet.ids().collect();
    let rules = std::mem::take(&mut pda.rules);
    let (pda, rules, inputs, stack) = (&pda, &rules[..], &inputs[..], &stack[..]);
    for state in pda.states.ids() {
        if pda.acceptance != Acceptance::EmptyStack {
            let mut finals = pda.finals.clone();
            finals[state.index()] ^= true;
            visit(Pda { finals, rules: rules.to_vec(), ..pda.clone() }.into())?;
        }
        visit(Pda { starts: vec![state], rules: rules.to_vec(), ..pda.clone() }.into())?;
    }
    let pops = move || short_words(stack).take(stack.len() + 1);
    let similar = |at: usize| {
        let rule = &rules[at];
        let redirected = pda.states.ids().map(|to| PdaRule { to, ..rule.clone() });
        let reading = inputs.iter().map(|input| PdaRule { input: input.clone(), ..rule.clone() });
        let popping = pops().map(|pop| PdaRule { pop, ..rule.clone() });
        let pushes = neighbours(&rule.push, stack).chain([Short::new()]);
        let pushing = pushes.map(|push| PdaRule { push, ..rule.clone() });
        redirected.chain(reading).chain(popping).chain(pushing).filter(move |other| other != rule)
    };
    // A new rule keeps the top of the stack, pops it, or pushes one symbol on it.
    let effects = move || {
        pops().flat_map(move |pop| {
            let kept = pop.clone();
            let grown = pops().map(move |top| top.iter().chain(&kept).copied().collect());
            grown.chain((!pop.is_empty()).then(Short::new)).map(move |push| (pop.clone(), push))
        })
    };
    let ends = pda.states.ids().flat_map(|from| pda.states.ids().map(move |to| (from, to)));
    let new = ends.flat_map(|(from, to)| {
        let reading = move |input: &Label| {
            let input = input.clone();
            effects().map(move |(pop, push)| PdaRule { from, input: input.clone(), pop, to, push })
        };
        inputs.iter().flat_map(reading)
    });
    edit_rules(rules, similar, new, |rules| visit(Pda { rules, ..pda.clone() }.into()))
}
