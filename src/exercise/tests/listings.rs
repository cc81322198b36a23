//! Machines that start on the empty tape: enumerators and busy beavers.

use super::machines::{BOUNCER, assert_graded};
use super::*;
use crate::exercise::Verdict;

const BEAVER: &str = "start: A\nfinal: H\nA, _ -> B, 1, R\nA, 1 -> B, 1, L\nB, _ -> A, 1, L\nB, 1 -> H, 1, R\n";

fn enumerate(expression: &str) -> Exercise {
    load(&format!("task = 't'\nanswer = 'tm'\ngoal = 'enumerate'\nlanguage = \"regex\\n{expression}\""))
}

#[test]
fn an_enumerator_lists_all_words_and_no_others() {
    let every = "convention: erk-priese\nstart: blink\nblink, # -> blink, a\nblink, a -> w, R\nw, # -> blink, a\n";
    assert_graded(&enumerate("a*"), &every.replace("w, R", "w, L"), Verdict::Wrong, "does not start with a blank");
    assert_graded(&enumerate("a*"), every, Verdict::Passed, "none up to length 40 is missing");
    assert_graded(&enumerate("(aa)*"), every, Verdict::Wrong, "lists a, which is not");
    assert_graded(&enumerate("a*"), &every.replace("blink", "q"), Verdict::Wrong, "no state blink");
    let even = every.replace("# -> blink, a", "# -> v, a") + "v, a -> x, R\nx, # -> blink, a";
    assert_graded(&enumerate("a*"), &even, Verdict::Undecided, "has not listed a,");
}

#[test]
fn a_list_that_ends_has_to_be_whole() {
    let few = "start: s\ns, _ -> blink, a, R\nblink, _ -> t, a, L\nt, a -> blink, a, N\n";
    assert_graded(&enumerate("a|aa"), few, Verdict::Passed, "all 2 words");
    let grade = assert_graded(&enumerate("aa*"), few, Verdict::Wrong, "never lists aaa,");
    assert_eq!(grade.wrongly_rejected.map(|word| word.len()), Some(3));
    assert_graded(
        &enumerate("aa*"),
        &format!("{few}blink, a -> q, a, N\nq, a -> blink, a, N"),
        Verdict::Wrong,
        "never halts",
    );
    assert_graded(
        &enumerate("aa*"),
        &format!("{few}blink, a -> r, a, N\n{BOUNCER}"),
        Verdict::Undecided,
        "not listed aaa",
    );
}

#[test]
fn a_busy_beaver_has_to_halt_within_its_means() {
    let beaver =
        |goal| load(&format!("task = 't'\nanswer = 'tm'\ngoal = 'busy-beaver'\n[require]\nmax_states = 2\n{goal}"));
    let exercise = beaver("min_marks = 4\nmin_steps = 6");
    assert_graded(&exercise, BEAVER, Verdict::Correct, "Steps: 6. Marks: 4.");
    assert_graded(&exercise, &exercise.starter(Lang::En), Verdict::Wrong, "Marks: 1. The goal is at least 4.");
    assert_eq!(assert_graded(&beaver("min_steps = 7"), BEAVER, Verdict::Wrong, "").unmet, ["min_steps"]);
    assert_graded(&exercise, "start: A\nA, _ -> A, 1, R", Verdict::Wrong, "On the empty tape the machine never halts");
    assert_graded(&exercise, &format!("start: r\n{BOUNCER}"), Verdict::Undecided, "still running");
    let grade = assert_graded(&exercise, &BEAVER.replace("H, 1, R", "C, 2, R"), Verdict::Wrong, "Too many states");
    assert_eq!((grade.score, &grade.unmet[..]), (Some(0.0), &["max_states", "max_symbols"][..]));
}
