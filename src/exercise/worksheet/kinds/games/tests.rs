use super::formula::{Formula, NoWord, show, show_marked};
use super::{NERODE, OGDEN, PUMPING, PUMPING_CF};
use crate::exercise::worksheet::tests::{assert_slip_is_found, exercise, generated, graded, solution};
use crate::exercise::worksheet::{Answer, Judgement};
use crate::exercise::{Exercise, Grade, Verdict};
use crate::locale::Lang;
use crate::report;
use crate::words::{Alphabet, Id, Symbol};

const ANBN: &str = "language = '{ a^m b^m | m >= 0 }'\nword = 'a^n b^n'";
const LOOP: &str = "language = \"regex\\n(aab)*b\"";

fn play(game: &Exercise, moves: &str) -> (Grade, String) {
    let grade = graded(game, &Answer::read(&moves.replace("; ", "\n")));
    let said = report::feedback(Lang::En, &grade).join("\n");
    (grade, said)
}

#[track_caller]
fn assert_ends(game: &Exercise, moves: &str, verdict: Verdict, words: &str) -> Grade {
    let (grade, said) = play(game, moves);
    assert!(grade.verdict == verdict && said.contains(words), "{moves}: {:?} {said}", grade.verdict);
    grade
}

#[test]
fn words_are_read_as_on_paper() {
    let alphabet: Alphabet = ["a", "b"].into_iter().collect();
    let spelled = |text| Formula::read(text, &alphabet, &["n"], true).map(|formula| formula.spell(&[4]));
    let shown = |text| show(&spelled(text).unwrap().unwrap().symbols, &alphabet);
    for (text, word) in [
        ("a^nba^n", "a^4 b a^4"),
        ("aⁿ⁺¹ b", "a^5 b"),
        ("(ab)^n", "(ab)^4"),
        ("a^(n*n) b^2n", "a^16 b^8"),
        ("a^n! b^(n!+n)", "a^24 b^28"),
        ("a^nextprime(n) b^(nextprime(2n)+1)", "a^5 b^12"),
        ("a [b] a", "aba"),
        ("eps", "ε"),
    ] {
        assert_eq!(shown(text), word);
    }
    for text in ["a*", "(a^n)*", "a^m", "a^n c", "a^n+1", "[a", "a]", "[[a]]", "([a])^n"] {
        assert!(spelled(text).is_err(), "{text}");
    }
    assert_eq!(spelled("a^(n-5)").unwrap(), Err(NoWord::Undefined));
    assert_eq!(spelled("((a^999)^999)^(n^n^n^n)").unwrap(), Err(NoWord::TooLong));
}

#[test]
fn a_word_that_is_shown_reads_back() {
    let mut rng = fastrand::Rng::with_seed(1);
    for names in [["a", "b"], ["0", "1"], ["(", ")"], ["[", "]"], ["if", "n"]] {
        let alphabet: Alphabet = names.into_iter().collect();
        for _ in 0..60 {
            let word: Vec<Symbol> = (0..rng.usize(2..14)).map(|_| Symbol::new(usize::from(rng.u8(..3) == 0))).collect();
            let mark = 1..rng.usize(2..=word.len());
            let text = show_marked(&word, std::slice::from_ref(&mark), &alphabet);
            let read = Formula::read(&text, &alphabet, &["n"], true).expect(&text).spell(&[3]).unwrap();
            assert_eq!((read.symbols, &read.marks[..]), (word, std::slice::from_ref(&mark)), "{text}");
        }
    }
}

#[test]
fn a_won_round_is_passed_up_to_the_n_that_it_beats() {
    let game = exercise("pumping", ANBN);
    assert_eq!(assert_ends(&game, "word = a^n b^n; i = 0", Verdict::Passed, "Suppose").checked_up_to, Some(8));
    assert_eq!(assert_ends(&game, "word = aaabbb; i = n", Verdict::Passed, "only n ≤ 5").checked_up_to, Some(5));
    assert_eq!(assert_ends(&game, "word = a^n b^n", Verdict::Wrong, "The tutor splits").score, Some(75.0));
    assert!(assert_slip_is_found(&game, "i", "1").contains("a^5 b^5"));
    assert!(assert_slip_is_found(&game, "word", "a^n b^5").contains("n = 6"));
    assert!(assert_slip_is_found(&game, "word", "ab").contains("length 2"));
    assert_ends(&game, "word = a^n b^n; i = 9^99", Verdict::Wrong, "too large");
    assert_eq!(assert_ends(&game, "n = 3; split = [a] aabbb", Verdict::Wrong, "n = 3 loses").score, Some(0.0));
}

#[test]
fn a_general_game_is_not_won_by_one_word() {
    let game = exercise("pumping", &format!("{ANBN}\nside = 'refute'\ngeneral = true"));
    assert_ends(&game, "word = a^9 b^9; i = 2", Verdict::Wrong, "in terms of n");
    assert_ends(&game, "word = a^n b^n; i = 2", Verdict::Passed, "not regular");
}

#[test]
fn one_split_that_stays_loses_the_game() {
    let game = exercise("pumping", "language = '{ a^m b^k | m != k }'\nn = 4\nword = 'a^n b^(n+n!)'");
    assert!(assert_slip_is_found(&game, "word", "a^n b^(n+6)").contains("v = a^4"));
    assert!(assert_slip_is_found(&game, "word", "a^n b^(n+12)").contains("n = 5"));
    // The tutor's own search reaches no word that beats this n.
    assert_ends(&game, "n = 8; split = [aa] a^6", Verdict::Wrong, "too long");
}

#[test]
fn an_i_that_serves_every_split_makes_one_case() {
    let game = exercise("pumping", "language = '{ a^p | p is prime }'\nn = 8");
    let cases = |i| play(&game, &format!("word = a^11; i = {i}")).1.matches("consists of").count();
    assert_eq!((cases("nextprime(n)+1"), cases("5")), (1, 4));
}

#[test]
fn nobody_refutes_a_lemma_that_holds() {
    let game = exercise("pumping", LOOP);
    assert_ends(&game, "word = (aab)^n b; i = 0", Verdict::Wrong, "loop of the minimal DFA");
    let game = exercise("pumping-cf", "language = \"grammar\\nS -> aSb | eps\"");
    assert_ends(&game, "word = a^n b^n; i = 0", Verdict::Wrong, "variable S");
    let game = exercise("pumping-cf", "language = \"grammar\\nS -> aaaaaSbbbbb | eps\"");
    assert_ends(&game, "word = a^(5n) b^(5n); i = 0", Verdict::Wrong, "a larger one does");
}

#[test]
fn a_pumping_number_is_correct_only_with_a_proof() {
    let game = exercise("pumping", LOOP);
    let proved = solution(&game);
    assert_eq!((graded(&game, &proved).verdict, proved.line("n")), (Verdict::Correct, Some("5")));
    assert_ends(&game, "n = 3; split = [aab] b", Verdict::Passed, "up to length");
    assert_ends(&game, "n = 3; split = a [abb]", Verdict::Wrong, "|uv| ≤ n");
    assert_ends(&game, "n = 3; split = [aab]", Verdict::Wrong, "tutor’s word is aabb");
    assert!(assert_ends(&game, "n = 3; split = [a] abb", Verdict::Wrong, "i = 2").score <= Some(20.0));
    assert!(assert_slip_is_found(&game, "n", "2").contains("aabb"));
}

#[test]
fn marks_win_where_the_plain_lemma_does_not() {
    let language = "language = '{ a^h b^j c^k d^m | h = 0 or j = k = m }'";
    assert_ends(&exercise("pumping-cf", language), "word = a b^n c^n d^n; i = 2", Verdict::Wrong, "v = a,");
    let game = exercise("ogden", language);
    assert_ends(&game, "word = a [b^4] c^4 d^4; i = 2", Verdict::Passed, "not context-free");
    assert_ends(&game, "word = a [bb] bb c^4 d^4; i = 2", Verdict::Wrong, "Marked positions: 2");
}

#[test]
fn a_family_needs_a_suffix_for_every_pair() {
    let game = exercise("nerode", "language = '{ a^m b^k | m > k }'\nfamily = 'a^i'\nsuffix = 'b^i'");
    assert_eq!(
        assert_ends(&game, "family = a^i; suffix = b^(j-1)", Verdict::Passed, "not regular").checked_up_to,
        Some(12)
    );
    assert!(assert_slip_is_found(&game, "suffix", "b").contains("i = 2 and j = 3"));
    assert!(assert_slip_is_found(&game, "family", "a^(i mod 9)").contains("i = 10"));
    assert_eq!(assert_ends(&game, "family = b^i; suffix = a", Verdict::Wrong, "in the family").score, Some(0.0));
    assert_ends(&game, "classes = eps, a, aa, b, aab", Verdict::Wrong, "in none of your classes");
}

#[test]
fn the_classes_of_ends_in_ba_are_three() {
    let game = exercise("nerode", "language = \"regex\\n(a+b)*ba\"");
    assert_eq!(solution(&game).line("classes"), Some("ε, b, ba"));
    assert_ends(&game, "classes = [a], [abb], [aba]", Verdict::Correct, "regular");
    assert!(assert_slip_is_found(&game, "classes", "ε, ba").starts_with("b is in none"));
    assert!(assert_slip_is_found(&game, "classes", "ε, b, ba, bb").contains("b and bb"));
    assert_ends(&game, "family = b a^i; suffix = eps", Verdict::Wrong, "one class");
}

#[test]
fn generated_games_are_won_by_their_solution_and_lost_by_a_slip() {
    for kind in [&PUMPING, &PUMPING_CF, &OGDEN, &NERODE] {
        for game in generated(kind, 1) {
            let mut answer = solution(&game);
            let slips = [("i", "1"), ("split", "[]"), ("suffix", "a^(0-1)"), ("classes", "ε")];
            let (key, slip) = slips.into_iter().find(|(key, _)| answer.line(key).is_some()).unwrap();
            answer.set(key, slip);
            let grade = graded(&game, &answer);
            let fault = grade.marked.as_ref().unwrap().marking.first_fault().unwrap();
            assert!(fault.key == key && matches!(fault.judgement, Judgement::Wrong(_)), "{fault:?}");
        }
    }
}
