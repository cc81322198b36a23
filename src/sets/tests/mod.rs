//! Membership and translation against the plain oracle, and samples against both.

mod oracle;
mod random;

use std::collections::BTreeSet;

use super::{Set, Translation};
use crate::model::Model;
use crate::notation::{self, Context, read_word};
use crate::testing::{ample, cfg_words, for_seeds, nfa_accepts, words_up_to};
use crate::words::{Budget, Exhausted, Word};

const SEEDS: u64 = 150;

fn read(alphabet: &str, body: &str) -> Set {
    let document = notation::read(&format!("set\nalphabet: {alphabet}\n{body}"), &Context::default());
    let Some(Model::Set(set)) = document.model() else { panic!("{body}: {:?}", document.diagnostics) };
    Set::clone(set)
}

fn contains(set: &Set, word: &str) -> Result<bool, Exhausted> {
    set.contains(&read_word(word, set.alphabet()).symbols, &ample())
}

fn translated(set: &Set, translation: &Translation, length: usize) -> BTreeSet<Word> {
    match translation {
        Translation::Regular(nfa) => {
            words_up_to(set.alphabet(), length).into_iter().filter(|word| nfa_accepts(nfa, word)).collect()
        }
        Translation::ContextFree(cfg) => cfg_words(cfg, length),
    }
}

fn members(set: &Set, length: usize) -> BTreeSet<Word> {
    words_up_to(set.alphabet(), length).into_iter().filter(|word| set.contains(word, &ample()).unwrap()).collect()
}

#[test]
fn membership_and_translation_agree_with_trying_all_values() {
    let (mut translations, mut unknown) = (0, 0);
    for_seeds(SEEDS, |rng| {
        let text = random::set(rng);
        let set = read("a b", &text);
        let expected = oracle::words(&set, 5);
        for word in words_up_to(set.alphabet(), 5) {
            match set.contains(&word, &ample()) {
                Ok(member) => assert_eq!(member, expected.contains(&word), "{text}: {word:?}"),
                Err(Exhausted) => unknown += 1,
            }
        }
        if let Some(translation) = set.translate(&Budget::new(Budget::LIVE)) {
            assert_eq!(translated(&set, &translation, 5), expected, "{text}");
            translations += 1;
        }
    });
    assert!(translations > SEEDS / 3 && unknown < SEEDS / 10, "{translations} translated, {unknown} words unknown");
}

#[test]
fn the_usual_regular_sets_become_automata() {
    for text in [
        "{ w | #a(w) mod 3 = 1 and not w ends with ba }",
        "{ w | #a(w) mod 2 = #b(w) mod 2 }",
        "{ w | #a(w) - #b(w) ≡ 1 (mod 3) }",
        "{ w | #ab(w) is even, |w| >= 3 }",
        "{ a^i b^j | i + j is odd }",
        "{ a^i b^j | i + j >= 3, j <= 4 }",
        "{ a^n b^n | n < 4 }",
        "{ u a v | |v| = 2 }",
        "{ (ab)^n a^(3m+1) }",
        "Σ* \\ { ab, ba, ε }",
    ] {
        let set = read("a b", text);
        let Some(translation @ Translation::Regular(_)) = set.translate(&ample()) else { panic!("{text}") };
        assert_eq!(translated(&set, &translation, 7), members(&set, 7), "{text}");
    }
}

#[test]
fn the_usual_context_free_sets_become_small_grammars() {
    for (alphabet, text, most_rules) in [
        ("a b", "{ a^n b^n }", 2),
        ("a b", "{ a^n b^(2*n) | n >= 1 }", 3),
        ("a b", "{ a^i b^j | i <= j <= 2i }", 3),
        ("a b", "{ a^i b^j | i != j }", 10),
        ("a b", "{ a^i b^j | 2i = 3j + 1 }", 3),
        ("a b c", "{ a^i b^j c^k | k = i + j }", 4),
        ("a b c", "{ a^i b^j c^k | j = i + k }", 5),
        ("a b c", "{ a^i b^j c^k | i = j or j = k }", 10),
        ("a b c", "{ w c w^R | w in {a,b}* }", 3),
        ("a b c", "{ u c v | u = v^R }", 4),
        ("a b", "{ w | w = w^R }", 5),
        ("a b", "{ w | w != w^R }", 7),
        ("a b", "{ w | #a(w) = #b(w) }", 3),
        ("a b", "{ w | #a(w) = 2#b(w) }", 4),
        ("a b", "{ w | #a(w) > 2·#b(w) }", 8),
        ("a b", "{ w | 2#a(w) <= 3#b(w) + 1 }", 80),
        ("a b", "{ w | #a(w) = #b(w) and w contains aa }", 200),
        ("a b", "{ u a v | |u| = |v| }", 5),
        ("a b", "{ a^n w | #b(w) = n, n > 0 }", 10),
        ("a b", "complement { a^n b^n }", 20),
    ] {
        let set = read(alphabet, text);
        let Some(Translation::ContextFree(cfg)) = set.translate(&ample()) else { panic!("{text}") };
        let length = if set.alphabet().len() == 2 { 7 } else { 5 };
        assert_eq!(cfg_words(&cfg, length), members(&set, length), "{text}");
        assert!(cfg.rules().len() <= most_rules, "{text}: {} rules", cfg.rules().len());
    }
}

#[test]
fn what_is_not_context_free_is_not_translated() {
    for text in
        ["{ a^n b^n c^n }", "{ a^i b^j c^i a^j }", "{ w w }", "{ a^p | prime(p) }", "{ a^i b^j c^k | i < j < k }"]
    {
        assert!(read("a b c", text).translate(&ample()).is_none(), "{text}");
    }
}

#[test]
fn variables_that_the_word_does_not_bound_are_searched_or_left_unknown() {
    let composite = read("a", "{ a^(n*m) | n, m >= 2 }");
    assert_eq!([91, 97].map(|length| contains(&composite, &"a".repeat(length))), [Ok(true), Ok(false)]);
    assert_eq!(contains(&read("a", "{ a^(n*m) | n > 1000000 }"), ""), Ok(true));
    assert_eq!(contains(&read("a", "{ a^(i-j) | j > 50 }"), "aa"), Ok(true));
    assert_eq!(contains(&read("a b", "{ w^n | |w| = 3 }"), ""), Ok(true));
    assert_eq!(contains(&read("a", "{ a^(2i-2j) }"), "a"), Err(Exhausted));
}

#[test]
fn numbers_too_large_to_hold_never_give_a_wrong_answer() {
    let threes = read("0 1", "{ w | bin(w) mod 3 = 0 }");
    assert_eq!([400, 401].map(|length| contains(&threes, &"1".repeat(length))), [Ok(true), Ok(false)]);
    assert_eq!(contains(&read("a", "{ a^n | 2^n > n^3 }"), &"a".repeat(500)), Ok(true));
    assert_eq!(contains(&read("a", "{ a^n | 2^n = 3^n }"), &"a".repeat(500)), Err(Exhausted));
    assert_eq!(contains(&read("a", "{ a^(n!) }"), &"a".repeat(120)), Ok(true));
}

#[test]
fn long_words_take_little_work() {
    let (a, b) = ("a".repeat(20_000), "b".repeat(20_000));
    for (text, word) in [
        ("{ a^n b^n }", [&a[..], &b].concat()),
        ("{ (a^n b)^m }", "aab".repeat(9000)),
        ("{ w w }", [&a[..], &b].concat().repeat(2)),
    ] {
        assert_eq!(contains(&read("a b", text), &word), Ok(true), "{text}");
    }
}

#[test]
fn samples_hold_long_members_and_long_near_misses() {
    for (alphabet, text) in [
        ("a b c", "{ a^n b^n c^n }"),
        ("a b c", "{ a^i b^j c^k | i = j and j = k }"),
        ("a b c", "{ a^i b^j c^k | k = i * j, i, j >= 2 }"),
        ("a b c", "{ a^i b^j c^k | i < j < k }"),
        ("a b c", "{ w | #a(w) = #b(w) = #c(w) }"),
        ("a b c", "{ w c w | w in {a,b}* }"),
        ("a b c", "{ u c v | u, v in {a,b}*, u = v }"),
        ("a b", "{ w | w = w^R }"),
        ("a", "{ a^p | prime(p) }"),
        ("a", "{ a^(2^n) }"),
        ("a", "{ a^(n*n) }"),
    ] {
        let set = read(alphabet, text);
        let samples = set.samples(100, 1, &Budget::new(20_000_000));
        for wanted in [true, false] {
            assert!(
                samples.iter().any(|sample| sample.member == wanted && sample.word.len() >= 40),
                "{text}: {wanted}"
            );
        }
        assert!(
            samples
                .iter()
                .all(|sample| sample.word.len() <= 100 && set.contains(&sample.word, &ample()) == Ok(sample.member))
        );
    }
    let set = read("a b", "{ w w }");
    assert_eq!(set.samples(50, 7, &ample()), set.samples(50, 7, &ample()));
}
