//! Parsing, trees, the CYK chart and the search for ambiguity, against plain derivations.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;

use crate::context_free::*;
use crate::model::Model;
use crate::notation::{self, Context, read_word};
use crate::testing::{ample, cfg_words, for_seeds, random_alphabet, random_cfg, variable_words, words_up_to};
use crate::words::{Alphabet, Budget, Exhausted, Id, RuleId, Symbol, Word};

fn grammar(rules: &str) -> Cfg {
    match notation::read(&format!("grammar\n{rules}"), &Context::default()).model() {
        Some(Model::Cfg(cfg)) => Cfg::clone(cfg),
        other => panic!("{other:?}"),
    }
}

fn word(cfg: &Cfg, text: &str) -> Word {
    read_word(text, cfg.alphabet()).symbols
}

fn tree(parser: &Parser, word: &[Symbol], budget: &Budget) -> Result<Option<Tree>, Exhausted> {
    let rules = parser.derivation(&parser.start(), word, Side::Leftmost, budget)?;
    Ok(parser.accepts(word, &ample())?.then(|| parser.tree_of(&rules)))
}

/// Unit rules, ε-rules and cycles are far more common here than in `random_cfg`.
fn any_cfg(rng: &mut Rng) -> Cfg {
    let cfg = random_cfg(rng, &Alphabet::from_iter(["a", "b"]));
    let mut rules = cfg.rules().to_vec();
    for _ in 0..rng.usize(..3) {
        let mut variable = || Variable::new(rng.usize(..cfg.variables().len()));
        let (head, body) = (variable(), [variable(), variable()].map(Letter::Variable));
        rules.push(Production::new(head, body.into_iter().take(rng.usize(..3))));
    }
    Cfg::new(cfg.alphabet().clone(), cfg.variables().clone(), cfg.start(), rules)
}

/// The sizes of the two smallest trees of each short word, by a plain fixed point.
fn smallest_trees(cfg: &Cfg, length: usize) -> BTreeMap<Word, Vec<usize>> {
    type Sizes = BTreeMap<Word, Vec<usize>>;
    fn add(sizes: &mut Sizes, word: Word, size: usize) {
        let known = sizes.entry(word).or_default();
        known.push(size);
        known.sort_unstable();
        known.truncate(2);
    }
    let flat = |sizes: &Sizes| -> Vec<(Word, usize)> {
        sizes.iter().flat_map(|(word, sizes)| sizes.iter().map(|&size| (word.clone(), size))).collect()
    };
    let mut known = vec![Sizes::new(); cfg.variables().len()];
    loop {
        let mut next = vec![Sizes::new(); known.len()];
        for rule in cfg.rules().iter().collect::<BTreeSet<_>>() {
            let mut made = Sizes::from([(Word::new(), vec![1])]);
            for letter in &rule.body {
                let parts = match *letter {
                    Letter::Terminal(symbol) => vec![(vec![symbol], 0)],
                    Letter::Variable(variable) => flat(&known[variable.index()]),
                };
                for (start, size) in flat(&std::mem::take(&mut made)) {
                    for (end, more) in parts.iter().filter(|(end, _)| start.len() + end.len() <= length) {
                        add(&mut made, [&start[..], end].concat(), size + more);
                    }
                }
            }
            flat(&made).into_iter().for_each(|(word, size)| add(&mut next[rule.head.index()], word, size));
        }
        if next == known {
            return known.swap_remove(cfg.start().index());
        }
        known = next;
    }
}

fn derive(cfg: &Cfg, side: Side, rules: &[RuleId]) -> Vec<Letter> {
    let mut form = vec![Letter::Variable(cfg.start())];
    for rule in rules.iter().map(|&id| cfg.rule(id)) {
        let mut places = (0..form.len()).filter(|&at| form[at].variable().is_some());
        let at = if side == Side::Leftmost { places.next() } else { places.next_back() }.unwrap();
        assert_eq!(form[at], Letter::Variable(rule.head));
        form.splice(at..=at, rule.body.iter().copied());
    }
    form
}

/// Checks both derivations, and that the leaves spell each form on the way.
fn assert_is_tree(cfg: &Cfg, tree: &Tree, word: &Word) {
    for side in [Side::Leftmost, Side::Rightmost] {
        let rules = tree.derivation(cfg, side);
        assert!(derive(cfg, side, &rules).into_iter().eq(word.iter().copied().map(Letter::Terminal)));
        assert_eq!(&Tree::from_derivation(cfg, side, &rules), tree);
        let begun = &rules[..rules.len() / 2];
        let nodes = Tree::from_derivation(cfg, side, begun).nodes(cfg);
        let leaves = nodes.iter().filter(|node| node.rule.is_none()).map(|node| node.letter);
        assert!(leaves.eq(derive(cfg, side, begun)));
        for (index, node) in nodes.iter().enumerate() {
            let body = node.rule.iter().flat_map(|&rule| &cfg.rule(rule).body);
            assert!(node.children.iter().map(|&child| &nodes[child].letter).eq(body));
            assert!(node.children.iter().all(|&child| nodes[child].parent == Some(index)));
        }
    }
}

/// A grammar for the prefixes of the words: `A'` derives those of `A`.
fn prefixes(cfg: &Cfg) -> Cfg {
    let (mut names, generating) = (cfg.variables().clone(), cfg.generating());
    let primed: Vec<Variable> = cfg.variables().iter().map(|name| names.fresh(name)).collect();
    let mut rules = cfg.rules().to_vec();
    for rule in cfg.rules().iter().filter(|rule| rule.variables().all(|used| generating[used.index()].is_some())) {
        rules.push(Production::new(primed[rule.head.index()], []));
        for (at, &letter) in rule.body.iter().enumerate() {
            let last = letter.variable().map_or(letter, |variable| Letter::Variable(primed[variable.index()]));
            rules.push(Production::new(primed[rule.head.index()], rule.body[..at].iter().copied().chain([last])));
        }
    }
    Cfg::new(cfg.alphabet().clone(), names, primed[cfg.start().index()], rules)
}

#[test]
fn membership_and_viable_prefixes_agree_with_the_definition() {
    for_seeds(400, |rng| {
        let cfg = any_cfg(rng);
        let (parser, words, prefixes) = (Parser::new(&cfg), cfg_words(&cfg, 4), cfg_words(&prefixes(&cfg), 4));
        for word in words_up_to(cfg.alphabet(), 4) {
            let expected = match (0..=word.len()).rfind(|&length| prefixes.contains(&word[..length])) {
                _ if words.contains(&word) => Membership::Member,
                Some(length) => Membership::ViablePrefix(length),
                None => Membership::EmptyLanguage,
            };
            assert_eq!(parser.membership(&word, &ample()), Ok(expected));
            let hurried = parser.accepts(&word, &Budget::new(rng.u64(..1000)));
            assert!([Ok(words.contains(&word)), Err(Exhausted)].contains(&hurried));
        }
    });
}

#[test]
fn trees_are_the_smallest_and_the_first_ambiguous_word_is_found() {
    for_seeds(400, |rng| {
        let cfg = any_cfg(rng);
        let (parser, sizes, mut first) = (Parser::new(&cfg), smallest_trees(&cfg, 4), None);
        for word in words_up_to(cfg.alphabet(), 4) {
            let (one, two) = (tree(&parser, &word, &ample()).unwrap(), parser.two_trees(&word, &ample()).unwrap());
            let sizes = sizes.get(&word).cloned().unwrap_or_default();
            assert_eq!(one.as_ref().map(|tree| tree.rules().len()), sizes.first().copied());
            let both = two.as_ref().map(|trees| trees.iter().map(|tree| tree.rules().len()).collect());
            assert_eq!(both, Some(sizes).filter(|sizes| sizes.len() == 2));
            one.iter().chain(two.iter().flatten()).for_each(|tree| assert_is_tree(&cfg, tree, &word));
            if let Some(trees) = two {
                let [one, other] = trees.each_ref().map(|tree| tree.rules().iter().map(|&rule| cfg.rule(rule)));
                assert!(one.ne(other));
                first.get_or_insert(Ambiguity::Found(word, trees));
            }
        }
        assert_eq!(shortest_ambiguous(&cfg, 4, &ample()), Ok(first.unwrap_or(Ambiguity::NoneUpTo(4))));
    });
}

/// A word of 65 to 130 symbols, if random rules lead to one. The grammar is in Chomsky form.
fn long_word(cfg: &Cfg, rng: &mut Rng) -> Option<Word> {
    let (mut word, mut todo) = (Word::new(), vec![Letter::Variable(cfg.start())]);
    while let Some(letter) = todo.pop().filter(|_| word.len() + todo.len() < 130) {
        word.extend(letter.terminal());
        let Letter::Variable(variable) = letter else { continue };
        let rules: Vec<_> = cfg.rules_of(variable).map(|(_, rule)| rule).collect();
        let tries = (0..4).filter_map(|_| rng.choice(&rules));
        let grows = word.len() + todo.len() < 65;
        todo.extend(tries.max_by_key(|rule| (rule.body.len() == 2) == grows)?.body.iter().rev());
    }
    (todo.is_empty() && word.len() > 64).then_some(word)
}

#[test]
fn both_charts_agree_with_cyk_on_words_of_several_blocks() {
    let mut verdicts = BTreeSet::new();
    for_seeds(60, |rng| {
        let cfg = any_cfg(rng);
        let (parser, normal) = (Parser::new(&cfg), chomsky(&cfg, &ample()).unwrap());
        let Some(mut word) = (0..20).find_map(|_| long_word(&normal, rng)) else { return };
        let at = rng.usize(60..word.len());
        word[at] = Id::new(rng.usize(..2));
        let is_member = cyk(&normal, &word, &ample()).unwrap().cell(0, word.len()).contains(&normal.start());
        verdicts.insert(is_member);
        assert_eq!(parser.accepts(&word, &ample()), Ok(is_member));
        let tree = tree(&parser, &word, &ample()).unwrap();
        assert_eq!(tree.inspect(|tree| assert_is_tree(&cfg, tree, &word)).is_some(), is_member);
    });
    assert_eq!(verdicts.len(), 2);
}

#[test]
fn each_cell_holds_the_variables_that_derive_its_part() {
    for_seeds(200, |rng| {
        let alphabet = random_alphabet(rng);
        let cfg = chomsky(&random_cfg(rng, &alphabet), &ample()).unwrap();
        let word: Word = (0..4).filter_map(|_| rng.choice(alphabet.ids())).collect();
        let (chart, words) = (cyk(&cfg, &word, &ample()).unwrap(), variable_words(&cfg, 4));
        for (start, end) in (0..4).flat_map(|start| (start + 1..=4).map(move |end| (start, end))) {
            let deriving = cfg.variables().ids().filter(|variable| words[variable.index()].contains(&word[start..end]));
            assert_eq!(chart.cell(start, end - start), deriving.collect::<Vec<_>>());
        }
    });
}

#[test]
fn the_chart_of_abbaabba_has_its_even_palindromes() {
    let cfg = grammar("S -> A Sa | B Sb | AA | BB \n Sa -> S A \n Sb -> S B \n A -> a \n B -> b");
    let chart = cyk(&cfg, &word(&cfg, "abbaabba"), &ample()).unwrap();
    let parts = (1..=8).flat_map(|length| (0..8).map(move |start| (start, length)));
    let covered = parts.filter(|&(start, length)| chart.cell(start, length).contains(&cfg.start()));
    let positions: Vec<_> = covered.map(|(start, length)| (start + 1, start + length)).collect();
    assert_eq!(positions, [(2, 3), (4, 5), (6, 7), (1, 4), (3, 6), (5, 8), (2, 7), (1, 8)]);
}

#[test]
fn cycles_are_ambiguous_and_repeated_rules_are_not() {
    for (rules, expected) in [
        ("S -> a | a | aSb | aSb", None),
        ("S -> a | A \n A -> A", None),
        ("S -> a \n A -> A | b", None),
        ("S -> aSa | bSb | a | b | ε", None),
        ("S -> (S)S | ε", None),
        ("S -> S | ab", Some("ab")),
        ("S -> (S) | SS | ε", Some("")),
        ("S -> aA \n A -> AN | b \n N -> ε", Some("ab")),
        ("S -> XX \n X -> x | ε", Some("x")),
        ("E -> E+E | a", Some("a+a+a")),
        ("S -> iS | iSeS | o", Some("iioeo")),
    ] {
        let cfg = grammar(rules);
        match (shortest_ambiguous(&cfg, 16, &ample()).unwrap(), expected) {
            (Ambiguity::Found(found, _), Some(text)) => assert_eq!(found, word(&cfg, text), "{rules}"),
            (other, _) => assert_eq!((other, expected), (Ambiguity::NoneUpTo(16), None), "{rules}"),
        }
    }
}

#[test]
fn the_search_for_ambiguity_says_how_far_it_got() {
    let cfg = grammar("S -> aSa | bSb | ε");
    let reached = shortest_ambiguous(&cfg, 100, &Budget::new(100_000));
    assert!(matches!(reached, Ok(Ambiguity::NoneUpTo(10..40))), "{reached:?}");
    assert_eq!(shortest_ambiguous(&cfg, 100, &Budget::new(1)), Err(Exhausted));
    assert_eq!(shortest_ambiguous(&grammar("S -> aSb | ε"), usize::MAX, &ample()), Ok(Ambiguity::NoneUpTo(200)));
}

#[test]
fn deterministic_grammars_take_linear_work() {
    let n = 5000;
    for (rules, text) in [
        ("S -> aSb | ε", "a".repeat(n) + &"b".repeat(n)),
        ("S -> aS | ε", "aa".repeat(n)),
        ("S -> Sa | ε", "aa".repeat(n)),
        ("S -> aSbS | ε", "ab".repeat(n)),
        ("E -> T+E | T \n T -> T*F | F \n F -> (E) | a", "a*a+".repeat(n / 2) + "a"),
    ] {
        let cfg = grammar(rules);
        let (parser, word) = (Parser::new(&cfg), word(&cfg, &text));
        assert_eq!(parser.accepts(&word, &Budget::new(400 * n as u64)), Ok(true), "{rules}");
        let tree = tree(&parser, &word, &Budget::new(2000 * n as u64)).unwrap().unwrap();
        assert!(tree.nodes(&cfg).len() > word.len());
    }
}

#[test]
fn a_thousand_symbols_of_an_ambiguous_grammar_fit_the_budget() {
    let cfg = grammar("S -> SS | aSb | bSa | ε");
    let (parser, word) = (Parser::new(&cfg), word(&cfg, &"ab".repeat(500)));
    assert_eq!(parser.accepts(&word, &Budget::new(Budget::GRADE / 10)), Ok(true));
    let tree = tree(&parser, &word, &Budget::new(Budget::GRADE)).unwrap().unwrap();
    assert_eq!(tree.rules().len(), 501);
}

#[test]
fn an_exponential_tree_is_refused_but_its_word_is_decided() {
    let doubling: String = (0..80).map(|level| format!("A{level} -> A{0} A{0}\n", level + 1)).collect();
    let parser = Parser::new(&grammar(&(doubling + "A80 -> ε")));
    assert_eq!(parser.accepts(&[], &Budget::new(100_000)), Ok(true));
    assert_eq!(tree(&parser, &[], &ample()), Err(Exhausted));
}
