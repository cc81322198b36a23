//! `convert`, `combine` and `info` on grammars and PDAs.

use serde_json::{Value, json};

use crate::fixtures;
use crate::sandbox::{Reply, Sandbox};

const GRAMMAR_TARGETS: [&str; 7] = ["grammar", "trim", "epsilon-free", "unit-free", "simplified", "cnf", "gnf"];
const PDA_TARGETS: [&str; 4] = ["pda", "gnf-pda", "final-state", "empty-stack"];

fn sandbox() -> Sandbox {
    let sandbox = fixtures::sandbox();
    sandbox.write("anbn.grammar", "S -> aSb | ε\n");
    sandbox.write("terms.grammar", "terminals: id + '|' ( )\n<sum> -> <sum> + T | T\nT -> T '|' id | ( <sum> ) | id\n");
    sandbox.write("left.grammar", "S -> Aba\nA -> Aa | Ab | ε\n");
    sandbox.write("none.grammar", "S -> aS | bA\nA -> SA\nB -> b\n");
    sandbox.write("abc.grammar", "S -> aSBC | aBC\nCB -> BC\naB -> ab\nbB -> bb\nbC -> bc\ncC -> cc\n");
    sandbox.write(
        "mirror.pda",
        "start: p\nfinal: f\np, a, ε -> p, A\np, b, ε -> p, B\np, ε, ε -> q, ε\n\
         q, a, A -> q, ε\nq, b, B -> q, ε\nq, ε, Z -> f, ε\n",
    );
    sandbox
}

/// Proved or not, no difference shows.
#[track_caller]
fn assert_same(sandbox: &Sandbox, file: &str, printed: &str) {
    let reply = Reply::to(
        sandbox.command(&["equiv", file, "-", "--max-length", "6", "--budget", "1000000", "--json"]),
        printed,
    );
    // The file may deserve a warning of its own, which a result then inherits.
    assert!(reply.err.contains(file) || reply.err.is_empty(), "{}\n{printed}", reply.err);
    let record = reply.record();
    assert!(record["verdict"] == "equal" || record["checked_up_to"] == 6, "{record}\n{printed}");
}

fn info(sandbox: &Sandbox, text: &str, fields: &[&str]) -> Value {
    let record = Reply::to(sandbox.command(&["info", "-", "--json", "--max-length", "5"]), text).exits(0).record();
    fields.iter().map(|&field| record[field].clone()).collect()
}

fn reads_back(file: &str) {
    let sandbox = sandbox();
    for target in GRAMMAR_TARGETS.into_iter().chain(PDA_TARGETS) {
        let printed = sandbox.run(&["convert", file, "--to", target]).exits(0).out;
        assert_same(&sandbox, file, &printed);
        match target {
            "cnf" | "gnf" => assert_eq!(info(&sandbox, &printed, &[target]), json!([true])),
            "final-state" | "empty-stack" => assert_eq!(info(&sandbox, &printed, &["accept_by"]), json!([target])),
            _ => {}
        }
    }
}

#[test]
fn conversions_of_grammars_read_back() {
    ["anbn.grammar", "terms.grammar", "none.grammar"].into_iter().for_each(reads_back);
}

#[test]
fn conversions_of_automata_read_back() {
    ["mirror.pda", "third.nfa", "ba.regex"].into_iter().for_each(reads_back);
}

#[test]
fn new_variables_have_the_textbook_names() {
    let sandbox = sandbox();
    sandbox.run(&["convert", "anbn.grammar", "--to", "cnf"]).exits(0).says("S0 -> ").says("T_a -> a\n");
    sandbox.run(&["convert", "mirror.pda", "--to", "grammar"]).exits(0).says("[q,A,q] -> a\n");
    sandbox.run(&["convert", "ba.dfa", "--to", "grammar"]).exits(0).says("Q2 -> a Q0 | b Q1 | ε\n");
}

#[test]
fn an_evidently_regular_language_converts_to_automata() {
    let sandbox = sandbox();
    sandbox.write("ba.pda", sandbox.run(&["convert", "ba.dfa", "--to", "pda"]).out);
    for file in ["left.grammar", "ba.pda"] {
        for target in ["dfa", "min-dfa", "nfa", "regex", "right-linear"] {
            let printed = sandbox.run(&["convert", file, "--to", target]).exits(0).out;
            Reply::to(sandbox.command(&["equiv", "ba.dfa", "-"]), &printed).exits(0);
        }
    }
}

#[test]
fn a_construction_that_does_not_exist_is_refused_with_the_reason() {
    let sandbox = sandbox();
    sandbox.run(&["convert", "anbn.grammar", "--to", "dfa"]).refuses("S derives itself");
    sandbox.run(&["convert", "anbn.grammar", "--to", "nfa", "--lang", "de"]).refuses("selbsteinbettend");
    sandbox.run(&["convert", "mirror.pda", "--to", "regex"]).refuses("need not be regular");
    sandbox.run(&["convert", "abc.grammar", "--to", "cnf"]).refuses("abc.grammar:2: ");
    sandbox.run(&["combine", "union", "ba.dfa", "abc.grammar"]).refuses("abc.grammar:2: ");
    sandbox.run(&["combine", "complement", "anbn.grammar"]).refuses("not closed under complement");
    sandbox.run(&["combine", "intersection", "anbn.grammar", "mirror.pda"]).refuses("not closed under intersection");
    sandbox.run(&["combine", "difference", "ba.dfa", "mirror.pda"]).refuses("not closed under difference");
    assert_eq!(sandbox.run(&["convert", "mirror.pda", "--to", "gnf", "--budget", "9"]).exits(3).out, "");
}

#[test]
fn operations_give_their_languages() {
    let sandbox = sandbox();
    sandbox.write("c.regex", "c + ab");
    for (arguments, expected) in [
        (&["union", "anbn.grammar", "c.regex"][..], "S -> A | c\nA -> aAb | ε"),
        (&["concatenation", "anbn.grammar", "mirror.pda"], "S -> AB\nA -> aAb | ε\nB -> aBa | bBb | ε"),
        (&["star", "anbn.grammar"], "S -> aAbS | ε\nA -> aAb | ε"),
        (&["reversal", "anbn.grammar"], "S -> bSa | ε"),
        (&["intersection", "left.grammar", "mirror.pda"], "S -> abAba\nA -> aAa | bAb | ε"),
        (&["difference", "anbn.grammar", "c.regex"], "S -> aaAbb | ε\nA -> aAb | ε"),
    ] {
        sandbox.write("expected.grammar", expected);
        assert_same(&sandbox, "expected.grammar", &sandbox.run(&[&["combine"], arguments].concat()).exits(0).out);
    }
}

#[test]
fn the_chomsky_type_comes_with_the_rule_that_breaks_the_next() {
    let sandbox = sandbox();
    for (rules, expected) in [
        ("S -> abS | ε", json!([3, null, false])),
        ("S -> a\nS -> Sa", json!([2, {"rule": "S → Sa", "line": 3}, true])),
        ("S -> aA | ε\naA -> ab", json!([1, {"rule": "aA → ab", "line": 3}, true])),
        ("S -> AB\nAB -> BA\nA -> a\nB -> b", json!([1, {"rule": "AB → BA", "line": 3}, false])),
        ("S -> aS | ε\naS -> ab", json!([0, {"rule": "S → ε", "line": 2}, false])),
    ] {
        let fields = ["chomsky_type", "breaks_stricter_type", "context_sensitive"];
        assert_eq!(info(&sandbox, &format!("grammar\n{rules}"), &fields), expected, "{rules}");
    }
}

#[test]
fn a_grammar_s_variables_and_language_are_described() {
    let sandbox = sandbox();
    let fields = ["nullable", "useless", "empty", "finite", "ambiguous_word", "unambiguous_up_to", "minimal_states"];
    let facts = |rules: &str| info(&sandbox, &format!("grammar\n{rules}"), &fields);
    assert_eq!(facts("S -> aSb | ε"), json!([["S"], [], false, false, null, 5, null]));
    assert_eq!(facts("S -> SS | a"), json!([[], [], false, false, "aaa", null, null]));
    assert_eq!(facts("S -> a | AB\nA -> aA | ε\nB -> bB"), json!([["A"], ["B", "A"], false, true, null, 5, 3]));
    sandbox.run(&["info", "none.grammar"]).exits(0).says("every rule of S has a variable that derives no word");
    sandbox.run(&["info", "anbn.grammar", "--lang", "de"]).exits(0).says("nicht 3, wegen S → aSb (Zeile 1)");
}

#[test]
fn a_pda_s_conflicts_are_shown_with_their_lines() {
    let sandbox = sandbox();
    sandbox.run(&["info", "mirror.pda"]).exits(0).says("p, a, ε → p, A (line 3) and p, ε, ε → q, ε (line 5)");
    let fields = ["kind", "states", "deterministic", "empty", "finite", "conflicts"];
    let stuck = "pda\nstart: p\np, a, Z -> p, AZ\np, b, A -> q, ε";
    assert_eq!(info(&sandbox, stuck, &fields), json!(["pda", 2, true, true, true, []]));
    sandbox.run(&["info", "mirror.pda", "--budget", "9"]).exits(3).complains("--budget");
}
