use super::{all_words, shrink};
use crate::compare::{Comparison, Method, Search, Unsettled, compare};
use crate::model::Model;
use crate::notation::{self, Context, plain_word};
use crate::testing::{ample, for_seeds, grammar_words, random_grammar, random_tm, tm_accepts, words_up_to};
use crate::words::{Alphabet, Budget, Id, SpelledWord, Symbol};

const BOTH: Search = Search { max_length: None, both_directions: true };
const ABC_SET: &str = "set \n alphabet: a b c \n { a^n b^n c^n | n >= 1 }";
const ABC_GRAMMAR: &str = "grammar \n S -> aSBC | aBC \n CB -> BC \n aB -> ab \n bB -> bb \n bC -> bc \n cC -> cc";
const ABC_MACHINE: &str = "tm \n alphabet: a b c \n start: s \n final: f
    s, a -> p, x, R \n p, a -> p, a, R \n p, y -> p, y, R \n p, b -> q, y, R \n q, b -> q, b, R \n q, z -> q, z, R
    q, c -> r, z, L \n r, x -> s, x, R \n r, other -> r, same, L \n s, y -> t, y, R \n t, y -> t, y, R
    t, z -> u, z, R \n u, z -> u, z, R \n u, _ -> f, _, N";
/// Counts in binary for ever, which no loop proof covers.
const COUNTER: &str = "i, 1 -> i, 0, L \n i, other -> j, 1, R \n j, 0 -> j, 0, R \n j, other -> i, same, L";

fn model(text: &str) -> Model {
    let document = notation::read(text, &Context::default());
    document.model().unwrap_or_else(|| panic!("{:?}", document.diagnostics)).clone()
}

fn compared(first: &str, second: &str) -> Comparison {
    compare(&model(first), &model(second), BOTH, &Budget::new(Budget::GRADE / 10))
}

fn witnesses(comparison: Comparison) -> ([Option<String>; 2], bool) {
    let Comparison::Different { only_first, only_second, is_shortest } = comparison else { panic!("{comparison:?}") };
    ([only_first, only_second].map(|word| word.as_ref().map(plain_word)), is_shortest)
}

fn abc(n: usize) -> String {
    ["a", "b", "c"].map(|symbol| symbol.repeat(n)).concat()
}

fn ab() -> Alphabet {
    ["a", "b"].into_iter().collect()
}

/// Checks a comparison up to length 4 against what is known of each side's words.
fn check(models: [Model; 2], knows: impl Fn(usize, &[Symbol]) -> Option<bool>) -> bool {
    let differs = |word: &[Symbol]| knows(0, word).zip(knows(1, word)).is_some_and(|(one, other)| one != other);
    let shortest = words_up_to(&ab(), 4).into_iter().filter(|word| differs(word)).map(|word| word.len()).min();
    let search = Search { max_length: Some(4), ..BOTH };
    let budget = Budget::new(400_000);
    match compare(&models[0], &models[1], search, &budget) {
        Comparison::Equal(_) => assert_eq!(shortest, None),
        Comparison::NoDifference { up_to, unsettled, .. } => {
            assert!(shortest.is_none_or(|length| up_to < Some(length)));
            assert!(up_to == Some(4) || unsettled.is_some() || budget.left() <= 400_000 / 16);
        }
        Comparison::Different { only_first, only_second, is_shortest } => {
            let words = [only_first, only_second];
            for (side, word) in words.iter().enumerate().filter_map(|(side, word)| Some((side, word.as_ref()?))) {
                assert!(knows(side, &word.symbols) != Some(false) && knows(1 - side, &word.symbols) != Some(true));
            }
            let length = words.iter().flatten().map(SpelledWord::len).min().unwrap();
            assert!(!is_shortest || shortest.is_none_or(|shortest| length <= shortest));
            return true;
        }
    }
    false
}

#[test]
fn machines_that_differ_in_one_rule_compare_as_their_runs_do() {
    let mut different = 0;
    for_seeds(200, |rng| {
        let deterministic = rng.bool();
        let mut machines = vec![random_tm(rng, &ab(), 1, deterministic); 2];
        let (rule, state) = (rng.usize(..machines[1].rules.len()), rng.choice(machines[1].states.ids()).unwrap());
        machines[1].rules[rule].to = state;
        let models = [0, 1].map(|side| Model::from(machines[side].clone()));
        different += usize::from(check(models, |side, word| tm_accepts(&machines[side], word, 25)));
    });
    assert!(different > 20, "{different}");
}

#[test]
fn grammars_that_differ_in_one_rule_compare_as_their_words_do() {
    let mut different = 0;
    for_seeds(200, |rng| {
        let mut grammars = vec![random_grammar(rng, false); 2];
        let rule = rng.usize(..grammars[1].rules.len());
        grammars[1].rules.remove(rule);
        let words = [0, 1].map(|side| grammar_words(&grammars[side], 4));
        let models = [0, 1].map(|side| Model::Grammar(grammars[side].clone().into()));
        different += usize::from(check(models, |side, word| Some(words[side].contains_key(word))));
    });
    assert!(different > 20, "{different}");
}

#[test]
fn a_set_a_grammar_and_a_machine_for_one_language_pass() {
    for (first, second) in [(ABC_SET, ABC_GRAMMAR), (ABC_SET, ABC_MACHINE), (ABC_GRAMMAR, ABC_MACHINE)] {
        let comparison = compared(first, second);
        let Comparison::NoDifference { up_to, is_evidence: true, unsettled: None } = comparison else {
            panic!("{comparison:?}")
        };
        assert!(up_to >= Some(6));
    }
}

#[test]
fn what_is_right_only_for_small_numbers_is_refuted() {
    let few = (1..=5).map(abc).collect::<Vec<_>>().join(" | ");
    for reference in [ABC_SET, ABC_GRAMMAR, ABC_MACHINE] {
        assert_eq!(witnesses(compared(reference, &format!("regex \n {few}"))), ([Some(abc(6)), None], false));
        let loose = format!("grammar \n S -> {few} | aaaaaaTbbbbbbccccccC \n T -> aTb | ε \n C -> cC | ε");
        let ([None, Some(word)], false) = witnesses(compared(reference, &loose)) else { panic!() };
        assert_eq!(word, abc(6) + "c");
    }
}

#[test]
fn a_set_that_translates_is_proved_equal() {
    let set = "set \n alphabet: a b \n { a^n b^n }";
    assert!(matches!(compared(set, "grammar \n S -> aSb | ε"), Comparison::Equal(_)));
    let set = "set \n alphabet: a b \n { w | w ends with ba }";
    assert_eq!(compared(set, "regex \n (a+b)*ba"), Comparison::Equal(Method::Automata));
}

#[test]
fn an_endless_run_is_named_and_hides_no_other_word() {
    let machine =
        |rules: &str| format!("tm \n alphabet: a b \n start: s \n final: f \n s, a -> s, a, R \n {rules} \n {COUNTER}");
    let comparison = compared("regex \n a*", &machine("s, _ -> f, _, N \n s, b -> i, 1, N"));
    let Comparison::NoDifference { up_to: Some(0), is_evidence: false, unsettled: Some(Unsettled { word, side: 1 }) } =
        comparison
    else {
        panic!("{comparison:?}")
    };
    assert_eq!(plain_word(&word), "b");
    let comparison =
        compared("set \n alphabet: a b \n { a^n | n != 7 }", &machine("s, _ -> f, _, N \n s, b -> i, 1, N"));
    assert_eq!(witnesses(comparison), ([None, Some("a".repeat(7))], false));
}

#[test]
fn names_and_the_order_of_rules_do_not_matter() {
    let renamed = |text: &str, old: &str, new: &str| {
        let mut lines: Vec<String> = text.lines().map(|line| line.replace(old, new)).collect();
        lines[2..].reverse();
        lines.join("\n")
    };
    let identical = Comparison::Equal(Method::Identical);
    assert_eq!(compared(ABC_GRAMMAR, &renamed(ABC_GRAMMAR, "B", "Y")), identical);
    assert_eq!(compared(ABC_MACHINE, &renamed(&ABC_MACHINE.replace('q', "next"), "x", "X")), identical);
    assert_eq!(compared(ABC_SET, ABC_SET), identical);
    assert_ne!(compared(ABC_GRAMMAR, &ABC_GRAMMAR.replace('c', "d")), identical);
}

#[test]
fn first_words_of_the_new_kinds() {
    for text in [ABC_SET, ABC_GRAMMAR, ABC_MACHINE] {
        let model = model(text);
        let first = model.first_words(3, &Budget::new(Budget::LIVE));
        let spell = |words: &[Vec<Symbol>]| -> Vec<String> {
            words.iter().map(|word| plain_word(&SpelledWord::new(model.alphabet(), word.clone()))).collect()
        };
        assert_eq!(spell(&first.rejected), ["", "a", "b"]);
        assert_eq!(spell(&first.accepted)[..2], [abc(1), abc(2)]);
        assert_eq!(first.complete, first.accepted.len() == 3);
    }
    let finite = model("grammar \n S -> aB \n aB -> ab").first_words(3, &ample());
    assert_eq!((finite.accepted.len(), finite.complete), (1, true));
}

#[test]
fn all_words_come_in_order() {
    assert_eq!(all_words(2).take(31).collect::<Vec<_>>(), words_up_to(&ab(), 4));
    assert_eq!(all_words(0).count(), 1);
}

#[test]
fn shrinking_keeps_what_has_to_match() {
    let is_long_palindrome = |word: &[Symbol]| word.len() > 8 && word.iter().eq(word.iter().rev());
    for_seeds(20, |rng| {
        let half: Vec<Symbol> = (0..30).map(|_| Symbol::new(rng.usize(..2))).collect();
        let word = half.iter().chain(half.iter().rev()).copied().collect();
        let shrunk = shrink(word, &ample(), is_long_palindrome);
        assert!(is_long_palindrome(&shrunk) && shrunk.len() == 9);
    });
}
