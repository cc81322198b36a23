//! Machines that compute a function.

use super::machines::{BOUNCER, assert_graded};
use super::*;
use crate::exercise::{Verdict, check};
use crate::model::Model;
use crate::notation::{plain_word, read};
use crate::turing::Runner;
use crate::words::Budget;

const INCREMENT: &str = "start: s\nfinal: done\ns, other -> s, same, R\ns, _ -> c, _, L
c, 1 -> c, 0, L\nc, 0 -> done, 1, N\nc, _ -> done, 1, N\n";
/// Fills the gap with a stroke, and erases the last one.
const ADD: &str = "convention: erk-priese\nstart: s\ns, # -> l, L\nl, | -> l, L\nl, # -> r, |
r, | -> r, R\nr, # -> e, L\ne, | -> h, #\n";

fn task(more: &str) -> Exercise {
    load(&format!("task = 't'\nanswer = 'tm'\ngoal = 'compute'\n{more}"))
}

#[test]
fn binary_numbers_by_formula() {
    let exercise = task("numbers = 'binary'\nfunction = 'n + 1'");
    assert_graded(&exercise, INCREMENT, Verdict::Passed, "samples up to length 48");
    let answer = |carry| INCREMENT.replace("c, _ -> done, 1, N", carry);
    assert_graded(&exercise, &answer("c, _ -> done, _, N"), Verdict::Wrong, "Expected: 10\nFound:    0");
    assert_graded(&exercise, &answer(""), Verdict::Wrong, "On the input 1 the machine stops outside");
    assert_graded(&exercise, &answer("c, _ -> c, _, L"), Verdict::Wrong, "On the input 1 the machine never halts");
    assert_graded(&exercise, &(answer("c, _ -> r, x, R") + BOUNCER), Verdict::Undecided, "On the input 1 ");
    assert_graded(&exercise, &format!("{INCREMENT}c, 0 -> c, 0, L"), Verdict::Invalid, "deterministic");
}

#[test]
fn a_carry_of_limited_reach_fails() {
    let carries = (0..20).map(|n| format!("c{n}, 1 -> c{}, 0, L\nc{n}, other -> done, 1, N\n", n + 1));
    let answer =
        "start: s\nfinal: done\ns, other -> s, same, R\ns, _ -> c0, _, L\n".to_owned() + &carries.collect::<String>();
    let grade = assert_graded(&task("numbers = 'binary'\nfunction = 'n + 1'"), &answer, Verdict::Wrong, "");
    assert_eq!(plain_word(&grade.failing_input().unwrap().inputs[0]), "1".repeat(20));
}

#[test]
fn an_exponential_machine_is_tested_as_far_as_the_budget_goes() {
    let count_down = "start: s\nfinal: done\ns, other -> s, same, R\ns, _ -> c, _, L\nc, 0 -> c, 1, L\nc, 1 -> s, 0, R
c, _ -> e, 0, R\ne, 1 -> e, _, R\ne, _ -> done, _, N\n";
    let exercise = task("numbers = 'binary'\nfunction = '0'");
    assert_eq!(grade(&exercise, count_down, &Budget::new(Budget::GRADE / 10)).verdict, Verdict::Passed);
}

#[test]
fn erk_priese_fixes_the_head_and_the_left_end() {
    let exercise = task("numbers = 'unary'\narguments = ['m', 'n']\nfunction = 'm + n'");
    assert_graded(&exercise, ADD, Verdict::Passed, "every one up to length 21");
    let strays = ADD.replace("-> h, #", "-> x, #\nx, # -> h, R");
    let grade = assert_graded(&exercise, &strays, Verdict::Wrong, "wrong place.\nExpected: #[#]\nFound:    ##[#]");
    let record = report::GradeRecord::new("", &exercise, &grade, Lang::En);
    assert_eq!(record.input, Some(vec![String::new(); 2]));

    let inputs = exercise.read_inputs("||, |");
    assert_eq!(plain_word(&exercise.expected_output(&inputs, &ample()).unwrap()[0]), "|||");
    for (answer, passes) in [(ADD, true), (&strays, false)] {
        let document = read(answer, &exercise.context());
        let Some(Model::Tm(tm)) = document.model() else { panic!("{answer}") };
        assert_eq!(exercise.passes(&Runner::new(tm), &inputs, &ample()), Some(passes));
    }
}

#[test]
fn a_reference_machine_may_follow_another_convention() {
    let exercise = task(&format!("alphabet = ['|']\narguments = ['u', 'v']\nmachine = '''{ADD}'''"));
    let add = "start: s\nfinal: f\ns, | -> s, |, R\ns, _ -> r, |, R\nr, | -> r, |, R\nr, _ -> e, _, L\ne, | -> f, _, N";
    assert_graded(&exercise, add, Verdict::Passed, "");
    assert_graded(&exercise, &add.replace("f, _", "f, |"), Verdict::Wrong, "Expected: ε\nFound:    |");
}

#[test]
fn inputs_outside_the_domain_are_not_tested() {
    let erase = "start: s\nfinal: f\ns, | -> f, _, N";
    assert_graded(&task("numbers = 'unary'\nfunction = 'n - 1'"), erase, Verdict::Passed, "");
    assert_graded(&task("numbers = 'unary'\nfunction = 'monus(n, 1)'"), erase, Verdict::Wrong, "On the input ε");
    let odd = task("numbers = 'binary'\nfunction = 'n - 1'\ndomain = \"regex\\n(0|1)*1\"");
    assert_graded(
        &odd,
        "start: s\nfinal: f\ns, other -> s, same, R\ns, _ -> c, _, L\nc, 1 -> f, 0, N",
        Verdict::Passed,
        "",
    );
    let nowhere = task("numbers = 'unary'\nfunction = 'n / 0'");
    assert_lines(&worded(nowhere.errors()), &[("task.toml:5:12", "none of the test inputs")]);
}

#[test]
fn a_table_is_tested_whole() {
    let wrong = INCREMENT.replace("c, 0, L", "c, 1, L");
    let table = "numbers = 'binary'\ntable = [[0, 1], ['11', 4]]\ntests = ['1']";
    let exercise = task(&format!("{table}\n[[mistakes]]\nanswer = '''{wrong}'''\nfeedback = 'Clear the ones.'"));
    assert_graded(&exercise, INCREMENT, Verdict::Correct, "all 2 inputs");
    assert_graded(&exercise, &wrong, Verdict::Wrong, "Clear the ones.");
    assert!(check(&exercise).is_empty());
}
