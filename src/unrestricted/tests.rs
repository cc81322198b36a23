use std::sync::Arc;

use super::{Deriver, Generator};
use crate::context_free::{Letter, Shape};
use crate::model::{Model, Target};
use crate::notation::{self, Context, read_word};
use crate::testing::{ample, for_seeds, grammar_words, random_grammar, words_up_to};
use crate::words::{Budget, Id, Symbol};

const SWAPPING: &str = "S -> aSBC | aBC \n CB -> BC \n aB -> ab \n bB -> bb \n bC -> bc \n cC -> cc";
const SENSITIVE: &str = "S -> aSBC | aBC \n CB -> CZ \n CZ -> WZ \n WZ -> WC \n WC -> BC
    aB -> ab \n bB -> bb \n bC -> bc \n cC -> cc";
const SHUTTLE: &str = "S -> abc | aXbc \n Xb -> bX \n Xc -> Ybcc \n bY -> Yb \n aY -> aa | aaX";
const SORTING: &str = "variables: T S B \n T -> S | ε \n S -> aBSc | abc \n Ba -> aB \n Bb -> bb";
const POWERS: &str = "S -> ACaB \n Ca -> aaC \n CB -> DB | E \n aD -> Da \n AD -> AC \n aE -> Ea \n AE -> ε";
const SQUARES: &str = "S -> TE \n T -> aTA | bTB | M \n AE -> aE \n BE -> bE \n Aa -> aA \n Ab -> bA \n Ba -> aB
    Bb -> bB \n Ma -> aM \n Mb -> bM \n ME -> ε";

fn deriver(rules: &str) -> Arc<Deriver> {
    let document = notation::read(&format!("grammar\n{rules}"), &Context::default());
    let Some(Model::Grammar(grammar)) = document.model() else { panic!("{:?}", document.diagnostics) };
    Arc::new(Deriver::new(grammar, &ample()).unwrap())
}

fn derives(deriver: &Deriver, word: &str) -> Option<bool> {
    deriver.derives(&read_word(word, &deriver.grammar().alphabet).symbols, &Budget::new(Budget::LIVE)).ok()
}

fn blocks(counts: [usize; 3]) -> String {
    ["a", "b", "c"].iter().zip(counts).map(|(symbol, count)| symbol.repeat(count)).collect()
}

/// The number of steps, after checking that each applies and that they end in the word.
fn replay(deriver: &Deriver, word: &[Symbol], budget: &Budget) -> Option<Option<usize>> {
    let mut form = vec![Letter::Variable(deriver.grammar().start)];
    let derivation = deriver.derivation(&form, word, budget).ok()?;
    for step in &derivation.steps {
        let rule = &deriver.grammar().rules[step.rule.index()];
        let replaced: Vec<_> = form.splice(step.at..step.at + rule.left.len(), rule.right.clone()).collect();
        assert_eq!(replaced[..], rule.left[..]);
    }
    assert_eq!(derivation.is_complete, form.into_iter().eq(word.iter().map(|&symbol| Letter::Terminal(symbol))));
    Some(derivation.is_complete.then_some(derivation.steps.len()))
}

#[test]
fn a_noncontracting_grammar_is_decided_with_a_shortest_derivation() {
    let mut members = 0;
    for_seeds(500, |rng| {
        let grammar = Arc::new(random_grammar(rng, false));
        assert_eq!(grammar.violation(Shape::Noncontracting), None);
        let (deriver, expected) = (Arc::new(Deriver::new(&grammar, &ample()).unwrap()), grammar_words(&grammar, 4));
        let mut generator = Generator::new(&deriver);
        for word in words_up_to(&grammar.alphabet, 4) {
            assert_eq!(replay(&deriver, &word, &ample()), Some(expected.get(&word).copied()), "{word:?}");
            let generated = generator.of_length(word.len(), &ample()).unwrap();
            assert_eq!(generated.binary_search(&word).is_ok(), expected.contains_key(&word));
        }
        members += expected.len();
    });
    assert!(members > 1000, "{members}");
}

#[test]
fn no_word_of_a_contracting_grammar_is_rejected_or_derived_the_long_way() {
    let (mut accepted, mut rejected) = (0, 0);
    for_seeds(400, |rng| {
        let grammar = Arc::new(random_grammar(rng, true));
        let (deriver, known) = (Arc::new(Deriver::new(&grammar, &ample()).unwrap()), grammar_words(&grammar, 5));
        let mut generator = Generator::new(&deriver);
        for word in words_up_to(&grammar.alphabet, 3) {
            let steps = replay(&deriver, &word, &Budget::new(10_000));
            if let (Some(steps), Some(&most)) = (steps, known.get(&word)) {
                assert!(steps.is_some_and(|steps| steps <= most), "{word:?}");
            }
            if let (Some(steps), Ok(generated)) = (steps, generator.of_length(word.len(), &Budget::new(2_000))) {
                assert_eq!(generated.contains(&word), steps.is_some(), "{word:?}");
            }
            accepted += usize::from(matches!(steps, Some(Some(_))));
            rejected += usize::from(steps == Some(None));
        }
    });
    assert!(accepted > 500 && rejected > 500, "{accepted} {rejected}");
}

#[test]
fn textbook_grammars_count_to_ten_within_a_keystroke() {
    for rules in [SWAPPING, SENSITIVE, SHUTTLE, SORTING] {
        let deriver = deriver(rules);
        assert_eq!(derives(&deriver, &blocks([10, 10, 10])), Some(true), "{rules}");
        for counts in [[10, 10, 9], [10, 11, 10], [11, 10, 10], [10, 9, 11]] {
            assert_eq!(derives(&deriver, &blocks(counts)), Some(false), "{rules}");
        }
        assert_eq!(derives(&deriver, ""), Some(rules == SORTING));
    }
}

#[test]
fn markers_that_are_erased_leave_a_grammar_decidable() {
    let powers = deriver(POWERS);
    for length in 0..=33usize {
        assert_eq!(derives(&powers, &"a".repeat(length)), Some(length > 1 && length.is_power_of_two()));
    }
    let squares = deriver(SQUARES);
    assert_eq!(derives(&squares, "abbabaababbabaab"), Some(true));
    assert_eq!(derives(&squares, "abbabaababbababa"), Some(false));
}

#[test]
fn an_endless_search_is_unknown_but_misses_no_derivation() {
    let deriver = deriver("S -> LXR \n X -> XXX | ε \n LXXXXXXXXXR -> a \n R -> ε \n L -> Lb \n Lb -> L \n Lbb -> LX");
    assert_eq!(derives(&deriver, "a"), Some(true));
    let doubling = self::deriver("S -> LXR \n X -> XXX \n XX -> ε \n LR -> a");
    assert_eq!(derives(&doubling, "a"), None);
}

#[test]
fn samples_are_long_members() {
    for rules in [SWAPPING, SENSITIVE, SHUTTLE, SORTING, POWERS, SQUARES] {
        let deriver = deriver(rules);
        let word = deriver.sample(24, &mut fastrand::Rng::with_seed(1), &Budget::new(Budget::LIVE)).expect(rules);
        assert!(word.len() >= 24);
        assert_eq!(deriver.derives(&word, &ample()), Ok(true));
    }
}

#[test]
fn the_grammar_of_a_machine_derives_its_short_words() {
    let machine =
        "tm \n start: s \n final: f \n s, a -> p, x, R \n p, a -> p, a, R \n p, y -> p, y, R \n p, b -> r, y, L
        r, a -> r, a, L \n r, y -> r, y, L \n r, x -> s, x, R \n s, y -> t, y, R \n t, y -> t, y, R \n t, _ -> f, _, N";
    let document = notation::read(machine, &Context::default());
    let converted = document.model().unwrap().convert(Target::Grammar, &ample());
    let Ok(Model::Grammar(grammar)) = converted else { panic!("{converted:?}") };
    let deriver = Deriver::new(&grammar, &ample()).unwrap();
    for word in ["ab", "aabb", "aaabbb"] {
        assert_eq!(derives(&deriver, word), Some(true), "{word}");
    }
    assert_ne!(derives(&deriver, "aab"), Some(true));
}
