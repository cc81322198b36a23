//! The class summary groups every kind of answer by what it describes.

use crate::sandbox::Sandbox;

/// The first two answers describe the same. The third has the same counterexample, but differs elsewhere.
#[track_caller]
fn groups(kind: &str, reference: &str, answers: [&str; 3], evidence: &str) {
    let task = format!("task = 'x'\nanswer = '{kind}'\nalphabet = ['a', 'b']\n{reference}");
    let sandbox = Sandbox::with(&[("task.toml", &task), ("p", answers[0]), ("q", answers[1]), ("r", answers[2])]);
    let table = sandbox.run(&["grade", "task.toml", "r", "p", "q", "--budget", "5000000"]).exits(1).out;
    let summary = table.split_once("Commonest mistakes").unwrap_or_else(|| panic!("{table}")).1;
    let summary = summary.split_whitespace().collect::<Vec<_>>().join(" ");
    let (first, second) = summary.split_once("(p, q) 1 × ").unwrap_or_else(|| panic!("{table}"));
    assert!(first.contains("2 × ") && first.contains(evidence) && second.ends_with("(r)"), "{table}");
}

const ANBN: &str = "language = '''grammar\nS -> aSb | eps'''";

#[test]
fn grammars() {
    groups("grammar", ANBN, ["S -> aSb | ab", "S -> Tb\nT -> aTb | a", "S -> ab | aabb"], "Rejects the empty word");
}

#[test]
fn pushdown_automata() {
    let ab = "start: p\nfinal: f\np, a, Z -> q, Z\nq, b, Z -> f, Z";
    let same = "start: p\naccept-by: empty-stack\np, ab, Z -> p, eps";
    groups("pda", ANBN, [ab, same, "start: p\nfinal: f\np, aabb, Z -> f, Z"], "Rejects the empty word");
}

#[test]
fn turing_machines() {
    let second = "start: p\nfinal: y\np, a -> q, a, R\nq, a -> y, a, N";
    let (same, more) = (second.replace("y, a, N", "y, b, L"), format!("{second}\nq, b -> y, b, N"));
    groups("tm", "language = '''regex\na(a+b)*'''", [second, &same, &more], " a");
}

#[test]
fn mealy_and_moore_machines() {
    let reference = "language = '''mealy\nstart: p\np, a/x -> p\np, b/y -> p'''";
    let twice = "start: p\np, b/y -> q\np, a/y -> q\nq, a/y -> p\nq, b/y -> p";
    let mealy = ["start: p\np, a/y -> p\np, b/y -> p", twice, "start: p\np, a/y -> p\np, b/x -> p"];
    groups("mealy", reference, mealy, "On the input a your machine writes y");
    let reference = "language = '''moore\nstart: p\noutput: p/x\np, a|b -> p'''";
    let twice = "start: p\noutput: p/y, q/y\np, a|b -> q\nq, a|b -> p";
    let moore = ["start: p\noutput: p/y\np, a|b -> p", twice, &twice.replace("q/y", "q/x")];
    groups("moore", reference, moore, "writes y");
}
