//! `convert` and `info` on Turing machines and sets.

use serde_json::json;

use crate::fixtures;
use crate::sandbox::Sandbox;

fn sandbox() -> Sandbox {
    let sandbox = fixtures::sandbox();
    sandbox.write("plus.tm", "start: r\nfinal: f\nr, other -> r, same, R\nr, _ -> c, _, L\nc, 1 -> c, 0, L\nc, 0 -> f, 1, N\nc, _ -> f, 1, N\n");
    sandbox.write(
        "two.tm",
        "tapes: 2\nstart: p\nfinal: f\np, a _ -> p, a a, R R\np, b _ -> q, b _, N L\np, _ _ -> q, _ _, N L\n\
         q, b a -> q, b a, R L\nq, _ _ -> f, _ _, N N\n",
    );
    sandbox.write("left.tm", "convention: erk-priese\nstart: s\ns, other -> q, L\nq, # -> h, #\nq, | -> q, L\n");
    sandbox.write("anbn.grammar", "S -> aSb | ε\n");
    sandbox.write("abc.grammar", "S -> aSBc | abc\ncB -> Bc\nbB -> bb\n");
    sandbox.write("anbn.set", "alphabet: a b\n{ a^n b^n }\n");
    sandbox.write("primes.set", "alphabet: a\n{ a^p | prime(p) }\n");
    sandbox
}

/// Converts, and saves the result as `result`.
fn convert(sandbox: &Sandbox, file: &str, target: &str) {
    let converted = sandbox.run(&["convert", file, "--to", target]).exits(0);
    sandbox.write("result", converted.out);
}

#[test]
fn a_simulating_machine_leaves_the_same_output() {
    let sandbox = sandbox();
    for target in ["one-way", "erk-priese"] {
        convert(&sandbox, "plus.tm", target);
        assert_eq!(sandbox.run(&["info", "result", "--json"]).exits(0).record()["one_way"], true);
        let output = sandbox.run(&["run", "result", "111", "--json"]).exits(0).record()["output"].clone();
        assert_eq!(output, "1000", "{target}");
    }
}

#[test]
fn every_kind_converts_to_a_machine_or_grammar_that_runs() {
    let sandbox = sandbox();
    for (file, target, member, other) in [
        ("two.tm", "single-tape", "aabb", "aab"),
        ("anbn.grammar", "tm", "aabb", "aab"),
        ("anbn.set", "tm", "aabb", "aab"),
        ("anbn.set", "cnf", "aabb", "aab"),
        ("abc.grammar", "tm", "aabbcc", "aabc"),
    ] {
        convert(&sandbox, file, target);
        let runs = sandbox.run(&["run", "result", member, other, "--json"]).exits(1).records();
        assert_eq!([&runs[0]["result"], &runs[1]["result"]], ["accept", "reject"], "{file} as {target}");
    }
    convert(&sandbox, "plus.tm", "grammar");
    assert_eq!(sandbox.run(&["info", "result", "--json"]).exits(0).record()["chomsky_type"], 0);
    sandbox.run(&["run", "result", "11"]).exits(0);
}

#[test]
fn a_machine_runs_from_its_code() {
    let sandbox = sandbox();
    assert_eq!(
        sandbox.run(&["convert", "left.tm", "--to", "godel-word", "--json"]).exits(0).record()["code"],
        "ZS||λS||λZS0a0S||λ"
    );
    convert(&sandbox, "left.tm", "godel-number");
    let run = sandbox.run(&["run", "result", "||", "--json"]).exits(0).record();
    assert_eq!((&run["steps"], &run["output"]), (&json!(4), &json!("||")));
}

#[test]
fn a_conversion_that_does_not_exist_says_why() {
    let sandbox = sandbox();
    for (file, target, reason) in [
        ("plus.tm", "dfa", "need not be context-free"),
        ("plus.tm", "godel-word", "--to erk-priese"),
        ("primes.set", "grammar", "not evidently regular or context-free"),
    ] {
        let refused = sandbox.run(&["convert", file, "--to", target]).exits(2);
        assert!(refused.err.contains(reason), "{}", refused.err);
    }
}

#[test]
fn info_names_the_rules_that_compete() {
    let sandbox = sandbox();
    sandbox.write("guess.tm", "tapes: 2\nstart: p\nfinal: f\np, a other -> f, a a, R R\np, other _ -> p, a a, R R\n");
    let record = sandbox.run(&["info", "guess.tm", "--json"]).exits(0).record();
    assert_eq!((&record["deterministic"], &record["conflicts"][0]["rules"][1]["line"]), (&json!(false), &json!(5)));
    assert_eq!(sandbox.run(&["info", "two.tm", "--json"]).exits(0).record()["deterministic"], true);
    assert_eq!(sandbox.run(&["info", "anbn.set", "--json"]).exits(0).record()["class"], "context-free");
}
