use std::collections::BTreeSet;

use fastrand::Rng;

use super::*;
use crate::compare::all_words;
use crate::notation::{self, Context};
use crate::words::{Budget, Id, Symbol, Word};

const LEMMAS: [Lemma; 5] = [Lemma::Prefix, Lemma::Short, Lemma::Factor, Lemma::ContextFree, Lemma::Ogden];

fn language(text: &str) -> Language {
    Language::new(notation::read(text, &Context::default()).model().unwrap()).unwrap()
}

fn budget() -> Budget {
    Budget::new(Budget::COMMAND)
}

fn word(text: &str) -> Word {
    text.bytes().map(|letter| Symbol::new((letter - b'a').into())).collect()
}

fn text(word: &[Symbol]) -> String {
    word.iter().map(|symbol| char::from(b'a' + symbol.index() as u8)).collect()
}

/// The lemmas as the books state them.
fn legal(lemma: Lemma, n: usize, marked: &[bool]) -> Vec<[usize; 4]> {
    let (end, count) = (marked.len(), |from: usize, to: usize| marked[from..to].iter().filter(|&&it| it).count());
    let mut all = Vec::new();
    for (a, b) in (0..=end).flat_map(|a| (a..=end).map(move |b| (a, b))) {
        for (c, d) in (b..=end).flat_map(|c| (c..=end).map(move |d| (c, d))) {
            let is_single = a < b && b == d;
            all.extend(Some([a, b, c, d]).filter(|_| match lemma {
                Lemma::Prefix => is_single && b <= n,
                Lemma::Short => is_single && b - a < n,
                Lemma::Factor => is_single && !marked[a..b].contains(&false),
                Lemma::ContextFree => (a < b || c < d) && d - a <= n,
                Lemma::Ogden => count(a, b) + count(c, d) >= 1 && count(a, d) <= n,
            }));
        }
    }
    all
}

fn pumped(z: &str, [a, b, c, d]: [usize; 4], i: usize) -> String {
    format!("{}{}{}{}{}", &z[..a], z[a..b].repeat(i), &z[b..c], z[c..d].repeat(i), &z[d..])
}

type Oracle = fn(&str) -> bool;

const LANGUAGES: [(&str, Oracle); 6] = [
    ("set\n{ a^m b^m | m >= 0 }", |z| z == "a".repeat(z.len() / 2) + &"b".repeat(z.len() / 2)),
    ("set\n{ w w | w in {a,b}* }", |z| z == z[..z.len() / 2].repeat(2)),
    ("set\n{ a^m b^k | m != k }", |z| !z.contains("ba") && 2 * z.matches('a').count() != z.len()),
    ("grammar\nS -> aSa | bSb | a | b | eps", |z| z.chars().rev().eq(z.chars())),
    ("regex\n(aab+b)*", |z| !z.replace("aab", "b").contains('a')),
    ("set\n{ a^m b^m a^m | m >= 0 }", |z| z == ["a", "b", "a"].map(|it| it.repeat(z.len() / 3)).concat()),
];

#[test]
fn a_word_wins_exactly_if_every_legal_split_can_be_pumped_out() {
    let (mut rng, mut outcomes) = (Rng::with_seed(7), BTreeSet::new());
    for (source, holds) in LANGUAGES {
        let language = language(source);
        let members: Vec<String> =
            all_words(2).take(511).map(|it| text(&it)).filter(|z| z.len() > 3 && holds(z)).collect();
        for (at, lemma) in LEMMAS.into_iter().enumerate().cycle().take(40) {
            let (z, n) = (&members[rng.usize(..members.len())], rng.usize(2..=4));
            let start = rng.usize(..=z.len() - n);
            let marked: Vec<bool> = (0..z.len())
                .map(|at| (start..start + n).contains(&at) || (lemma == Lemma::Ogden && rng.u8(..4) == 0))
                .collect();
            let marks = (0..z.len()).filter(|&at| marked[at]).map(|at| at..at + 1).collect();
            let (played, splits) = (MarkedWord { symbols: word(z), marks }, legal(lemma, n, &marked));
            let stays = |split| (0..=30).all(|i| holds(&pumped(z, split, i)));
            let found = survey(&language, lemma, n, &played, Depth::Cases, &budget()).unwrap();
            match found.proved(&language, lemma, n, &played, &budget()).unwrap() {
                Survey::Pumps(Split(split), _) => {
                    assert!(splits.contains(&split) && stays(split), "{source} {z} {lemma:?} {split:?}");
                    outcomes.insert((at, false));
                }
                Survey::Breaks(broken) => {
                    assert!(!splits.iter().any(|&split| stays(split)), "{source} {z} {lemma:?}");
                    let cases = cases(&language, &played.symbols, &broken, 4, &budget()).unwrap();
                    assert_eq!(cases.iter().map(|case| case.count).sum::<usize>(), splits.len());
                    for &split in &splits {
                        let symbols: BTreeSet<Symbol> =
                            word(&[&z[split[0]..split[1]], &z[split[2]..split[3]]].concat()).into_iter().collect();
                        assert!(cases.iter().any(|case| case.symbols == symbols && !holds(&pumped(z, split, case.i))));
                    }
                    outcomes.insert((at, true));
                }
            }
        }
    }
    assert_eq!(outcomes.len(), 2 * LEMMAS.len(), "{outcomes:?}");
}

#[test]
fn a_split_that_stays_has_a_proof_where_there_is_an_automaton_or_a_tree() {
    let fate = |source, z, split| fate(&language(source), &word(z), Split(split), &budget()).unwrap();
    assert_eq!(fate("regex\n(aab+b)*", "aabb", [0, 3, 3, 3]), Fate::Stays(Why::Loop));
    assert_eq!(fate("regex\na*+b(a+b)*b", "a", [0, 1, 1, 1]), Fate::Stays(Why::States(5)));
    assert_eq!(fate("grammar\nS -> aSb | eps", "aabb", [0, 1, 2, 3]), Fate::Stays(Why::Variable("S".into())));
    assert_eq!(fate(LANGUAGES[1].0, "aaaa", [0, 2, 2, 2]), Fate::Stays(Why::Tried(16)));
    assert_eq!(fate("set\n{ a^m | m != 25 }", "a", [0, 1, 1, 1]), Fate::Leaves(25));
}

#[test]
fn the_tutor_finds_a_winning_word_exactly_where_n_is_no_pumping_number() {
    let wins = |source, lemma, n| challenge(&language(source), lemma, n, &budget()).unwrap().wins;
    assert!(wins(LANGUAGES[0].0, Lemma::Prefix, 9) && !wins(LANGUAGES[0].0, Lemma::ContextFree, 2));
    assert!(wins("regex\n(aab)*b", Lemma::Prefix, 2) && !wins("regex\n(aab)*b", Lemma::Prefix, 3));
    assert!(wins("set\n{ a^30 b } ∪ b*", Lemma::Prefix, 3));
    let guarded = "set\n{ a^h b^m c^m | h >= 1, m >= 0 } ∪ {b,c}*";
    assert!(!wins(guarded, Lemma::Prefix, 2) && wins(guarded, Lemma::Factor, 2));
}

#[test]
fn a_search_through_many_marked_words_keeps_within_the_budget() {
    let budget = Budget::new(Budget::GRADE);
    let found = challenge(&language("grammar\nS -> aSb | SS | eps"), Lemma::Ogden, 7, &budget).unwrap();
    assert!(!found.wins && found.word.is_some() && found.up_to == 9, "{found:?}");
}

#[test]
fn a_list_of_classes_is_judged_as_by_all_short_suffixes() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..60 {
        let rules: String =
            (0..8).map(|at| format!("q{}, {} -> q{}\n", at / 2, ["a", "b"][at % 2], rng.usize(..4))).collect();
        let language = language(&format!("dfa\nstart: q0\nfinal: q{}\n{rules}", rng.usize(..4)));
        let holds =
            |word: &[Symbol], suffix: &[Symbol]| language.contains(&[word, suffix].concat(), &budget()).unwrap();
        let row = |word: &Word| all_words(2).take(15).map(|suffix| holds(word, &suffix)).collect::<Vec<_>>();
        let index = all_words(2).take(15).map(|word| row(&word)).collect::<BTreeSet<_>>().len();
        let listed: Vec<Word> = all_words(2).take(7).filter(|_| rng.bool()).collect();
        let met = listed.iter().map(row).collect::<BTreeSet<_>>().len();
        match judge_classes(&language, &listed, &[], &budget()).unwrap() {
            Classes::Missing(word, suffixes) => {
                assert!(met < index && suffixes.len() == listed.len());
                assert!(listed.iter().zip(&suffixes).all(|(other, end)| holds(other, end) != holds(&word, end)));
            }
            Classes::Same(i, j) => assert!(met == index && i != j && row(&listed[i]) == row(&listed[j])),
            Classes::All { up_to } => assert_eq!((met, listed.len(), up_to), (index, index, None)),
        }
        let own = language.representatives().unwrap();
        assert_eq!(judge_classes(&language, &own, &[], &budget()), Ok(Classes::All { up_to: None }));
    }
}

#[test]
fn a_class_that_only_a_long_suffix_shows_is_found() {
    let squares = language("set\n{ b a^(m*m) | m >= 3 }");
    let Ok(Classes::Missing(missing, suffixes)) = judge_classes(&squares, &[Word::new()], &[], &budget()) else {
        panic!()
    };
    let holds = |word: &[Symbol]| squares.contains(&[word, &suffixes[0]].concat(), &budget());
    assert!(suffixes[0].len() > 8 && holds(&missing) != holds(&[]));
}
