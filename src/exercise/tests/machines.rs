//! Machines that accept or decide, and the requirements on machines.

use super::*;
use crate::exercise::{Finding, Lapse, Verdict, check};
use crate::notation::{Kind, plain_word, read};
use crate::words::Budget;

/// Erases the outer symbols of aⁿbⁿ, in (n + 1)(2n + 1) steps.
const RIGHT: &str = "start: q0\nfinal: yes\nq0, a -> q1, _, R\nq0, _ -> yes, _, N\nq1, other -> q1, same, R
q1, _ -> q2, _, L\nq2, b -> q3, _, L\nq3, other -> q3, same, L\nq3, _ -> q0, _, R\n";
/// From `r` on it never stops, and no loop repeats.
pub const BOUNCER: &str = "r, other -> r, same, R\nr, _ -> l, x, L\nl, other -> l, same, L\nl, _ -> r, x, R\n";

fn task(more: &str) -> Exercise {
    load(&format!("task = 't'\nanswer = 'tm'\nlanguage = \"set\\nalphabet: a b\\n{{ a^n b^n }}\"\n{more}"))
}

/// Grades on less work than usual, since some answers use all that they get.
pub fn tried(exercise: &Exercise, answer: &str) -> Grade {
    let grade = grade(exercise, answer, &Budget::new(Budget::GRADE / 10));
    for (lang, word) in [(Lang::En, "correct"), (Lang::De, "korrekt")] {
        assert_eq!(told(lang, &grade).to_lowercase().contains(word), grade.is_solved(), "{}", told(lang, &grade));
    }
    grade
}

#[track_caller]
pub fn assert_graded(exercise: &Exercise, answer: &str, verdict: Verdict, part: &str) -> Grade {
    let grade = tried(exercise, answer);
    assert_eq!(grade.verdict, verdict, "{}", told(Lang::En, &grade));
    assert_holds(&told(Lang::En, &grade), part);
    grade
}

/// Counts in its states.
fn only_up_to(limit: usize) -> String {
    let rules = (0..limit).map(|n| format!("a{n}, a -> a{0}, a, R\na{0}, b -> b{n}, b, R\n", n + 1));
    let down = (1..limit).map(|n| format!("b{n}, b -> b{}, b, R\n", n - 1));
    "start: a0\nfinal: yes\na0, _ -> yes, _, N\nb0, _ -> yes, _, N\n".to_owned()
        + &rules.chain(down).collect::<String>()
}

#[test]
fn a_right_machine_passes_whatever_marks_its_alphabet_lists() {
    let answer = format!("alphabet: a b X\n{RIGHT}q0, X -> yes, X, N");
    let grade = assert_graded(&task(""), &answer, Verdict::Passed, "every one up to length 12");
    assert!(grade.trial.is_some_and(|trial| trial.longest > 50));
}

#[test]
fn wrong_words_are_found_in_both_directions() {
    let answer = RIGHT.replace("q2, b", "q2, a");
    let grade = assert_graded(&task(""), &answer, Verdict::Wrong, "At step 3 no rule applies to (q2, [b])");
    let words = [grade.wrongly_accepted, grade.wrongly_rejected].map(|word| plain_word(&word.unwrap()));
    assert_eq!(words, ["aa", "ab"]);
    assert_graded(
        &task(""),
        &format!("alphabet: a\n{RIGHT}").replace("q2, b", "q2, a"),
        Verdict::Wrong,
        "line lacks b",
    );
}

#[test]
fn a_machine_for_small_n_fails() {
    let exercise = task("");
    for limit in [5, 9, 20] {
        let word = tried(&exercise, &only_up_to(limit)).wrongly_rejected.unwrap();
        assert_eq!(plain_word(&word), "a".repeat(limit + 1) + &"b".repeat(limit + 1));
    }
}

#[test]
fn a_proved_loop_suits_an_acceptor_and_no_decider() {
    let looping = format!("{RIGHT}q0, b -> q0, b, N");
    assert_graded(&task(""), &looping, Verdict::Passed, "");
    let decide = task("goal = 'decide'");
    assert_graded(&decide, RIGHT, Verdict::Passed, "");
    let grade = assert_graded(&decide, &looping, Verdict::Wrong, "On the input b the machine never halts");
    assert!(!grade.has_witness());
}

#[test]
fn an_open_run_is_undecided_unless_something_else_is_wrong() {
    let (exercise, open) = (task(""), format!("q0, b -> r, b, R\n{BOUNCER}"));
    let grade =
        assert_graded(&exercise, &format!("{RIGHT}{open}"), Verdict::Undecided, "On the input b the machine is still");
    assert_eq!((grade.score, grade.checked_up_to), (None, Some(0)));
    let wrong = only_up_to(2) + &open.replace("q0", "a0");
    assert_graded(&exercise, &wrong, Verdict::Wrong, "Rejects aaabbb");
}

#[test]
fn erk_priese_machines_decide_on_the_tape() {
    let exercise = load("task = 't'\nanswer = 'tm'\ngoal = 'decide'\nlanguage = \"regex\\n(aa)*\"");
    let parity = "convention: erk-priese\nstart: s\ns, # -> e, L\ne, a -> t, #\nt, # -> o, L\no, a -> s, #
e, # -> y, R\ny, # -> y, Y\ny, Y -> h, R\no, # -> n, R\nn, # -> n, N\nn, N -> h, R\n";
    assert_graded(&exercise, parity, Verdict::Passed, "");
    assert_graded(&exercise, &parity.replace('N', "Y"), Verdict::Wrong, "Accepts a, but");
    assert_graded(
        &exercise,
        &parity.replace("Y -> h, R", "Y -> h, Y"),
        Verdict::Wrong,
        "Expected: #Y[#]\nFound:    #[Y]",
    );
    assert_graded(&exercise, &parity.replace("n, N -> h, R", ""), Verdict::Wrong, "no result");
}

#[test]
fn bounds_are_measured_and_plotted() {
    let bounded = |steps| task(&format!("[require]\nmax_steps = '{steps}'\nmax_cells = 'n + 1'"));
    assert_graded(&bounded("(n + 2) * (n + 1) / 2"), RIGHT, Verdict::Passed, "");
    let grade = assert_graded(&bounded("4*n + 1"), RIGHT, Verdict::Wrong, "28, where 4*n + 1 allows 25 for n = 6");
    assert_eq!((grade.score, &grade.unmet[..]), (Some(0.5), &["max_steps"][..]));
    let plot = report::growth_plot(Lang::En, &grade, 40);
    assert!(plot.iter().all(|line| line.chars().count() <= 40) && plot.concat().contains("█▒"), "{plot:#?}");
}

#[test]
fn the_shape_of_a_machine_is_inspected() {
    let exercise = task("[require]\nconvention = 'sipser'\ndeterministic = true\nmax_states = 4\nmax_symbols = 3");
    assert_graded(&exercise, &format!("convention: sipser\n{RIGHT}"), Verdict::Passed, "");
    assert_eq!(tried(&exercise, &format!("convention: sipser\ntape: two-way\n{RIGHT}")).unmet, ["tape"]);
    let grade = tried(&exercise, &format!("{RIGHT}q0, a -> spare, x, R"));
    assert_eq!(
        (grade.score, &grade.unmet[..]),
        (Some(0.5), &["convention", "deterministic", "max_states", "max_symbols"][..])
    );
}

#[test]
fn mistakes_match_by_language_or_by_the_way_of_failing() {
    let looping = format!("{RIGHT}q0, b -> q0, b, N");
    let exercise = task(&format!(
        "goal = 'decide'\n[[mistakes]]\nanswer = \"set\\n{{ a^n b^n | n <= 2 }}\"\nfeedback = 'Too few.'
[[mistakes]]\nanswer = '''{looping}'''\nfeedback = 'It spins.'"
    ));
    assert_graded(&exercise, &only_up_to(2), Verdict::Wrong, "Too few.");
    assert_graded(&exercise, &format!("{RIGHT}q0, b -> w, b, N\nw, b -> w, b, N"), Verdict::Wrong, "It spins.");
    assert!(!tried(&exercise, &only_up_to(3)).findings.iter().any(|found| matches!(found, Finding::Mistake { .. })));
    assert!(check(&exercise).is_empty(), "{:?}", check(&exercise));
}

#[test]
fn starters_are_readable_meet_the_shape_and_solve_nothing() {
    let language = "language = \"regex\\na*b\"";
    let goals = ["accept", "decide", "enumerate"].map(|goal| format!("goal = '{goal}'\n{language}"));
    for goal in goals.into_iter().chain(["goal = 'compute'\nnumbers = 'binary'\nfunction = 'n'".into()]) {
        for (answer, shape) in
            [("tm", "tapes = 2"), ("tm", "convention = 'sipser'"), ("tm", "convention = 'erk-priese'"), ("flow", "")]
        {
            let exercise = load(&format!("task = 't'\nanswer = '{answer}'\n{goal}\n[require]\n{shape}"));
            for lang in Lang::ALL {
                let starter = exercise.starter(lang);
                assert!(matches!(read(&starter, &exercise.context()).kind, Some(Kind::Tm | Kind::Flow)));
                let grade = assert_graded(&exercise, &starter, Verdict::Wrong, "");
                assert!(grade.unmet.is_empty() && !report::requirements(lang, &exercise).is_empty(), "{starter}");
                assert!(grade.failing_input().is_some_and(|failure| failure.lapse != Lapse::Unsettled));
            }
        }
    }
}

#[test]
fn keys_that_do_not_fit_are_errors() {
    let errors = |rest: &str| worded(&parse(&format!("task = 't'\n{rest}")).unwrap_err());
    assert_lines(
        &errors("answer = 'dfa'\nlanguage = 'x'\ngoal = 'decide'"),
        &[("task.toml:4:8", "`goal` does not apply")],
    );
    let lines = errors("answer = 'tm'\nlanguage = 'x'\nblink = 'q'\n[require]\ntotal = true\nmax_steps = 'n + m'");
    assert_lines(
        &lines,
        &[("task.toml:4:9", "goal = \"accept\""), ("task.toml:6:9", "`total`"), ("task.toml:7:18", "m")],
    );
    assert_lines(&errors("answer = 'tm'\ngoal = 'compute'"), &[("task.toml:3:8", "exactly one of")]);
    assert_lines(&errors("answer = 'tm'\ngoal = 'busy-beaver'"), &[("task.toml:1:1", "min_marks")]);
    let lines = errors("answer = 'tm'\ngoal = 'compute'\ntable = [['a'], ['b', 1], ['c', ''], ['c', 'c']]");
    assert_lines(&lines, &[("task.toml:4:10", "rows"), ("task.toml:4:23", "rows"), ("task.toml:4:38", "twice")]);
}

#[test]
fn sets_and_general_grammars_are_answers_too() {
    let head = "task = 't'\nlanguage = \"set\\nalphabet: a b c\\n{ a^n b^n c^n | n >= 1 }\"\n";
    let set = load(&format!("{head}answer = 'set'"));
    assert!(tried(&set, "{ a^i b^j c^k | i = j and j = k and k > 0 }").is_solved());
    assert_graded(&set, "{ a^n b^n c^n }", Verdict::Wrong, "Accepts the empty word");
    assert_graded(&set, &set.starter(Lang::De), Verdict::Invalid, "");
    let grammar = load(&format!("{head}answer = 'grammar'\n[require]\nform = 'noncontracting'"));
    assert_graded(&grammar, "S -> abc | aSBc\ncB -> Bc\nbB -> bb", Verdict::Passed, "");
    assert_graded(&grammar, "S -> abc | aSBc\ncB -> Bc\nB -> b", Verdict::Wrong, "Accepts aabcbc");
}
