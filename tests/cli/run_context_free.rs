//! `nerode run` on grammars and PDAs.

use serde_json::json;

use crate::sandbox::Sandbox;

const COUNTER: &str = "start: p\nstack: ε\nfinal: q\np, a, ε -> p, A\np, ε, ε -> q, ε\nq, b, A -> q, ε\n";

fn sandbox() -> Sandbox {
    Sandbox::with(&[
        ("anbn.grammar", "S -> aSb | ε"),
        ("normal.grammar", "S -> AB | SB\nA -> a\nB -> b"),
        ("empty.grammar", "S -> aS"),
        ("swap.grammar", "S -> AB\nAB -> BA\nA -> a\nB -> b"),
        ("final.pda", COUNTER),
        ("both.pda", &format!("{COUNTER}accept-by: both")),
        ("loop.pda", "start: p\nfinal: f\np, a, Z -> q, Z\nq, ε, ε -> q, A"),
    ])
}

#[test]
fn a_grammar_is_traced_by_a_derivation_from_either_side() {
    let sandbox = sandbox();
    sandbox.run(&["run", "normal.grammar", "ab", "--trace"]).exits(0).says("S ⇒ AB ⇒ aB ⇒ ab\n");
    let record = sandbox.run(&["run", "normal.grammar", "ab", "--rightmost", "--json"]).exits(0).record();
    assert_eq!(record["trace"], json!(["S", "AB", "Ab", "ab"]));
    sandbox.run(&["run", "anbn.grammar", "", "--trace"]).exits(0).says("S ⇒ ε\n");
}

#[test]
fn a_pda_is_traced_with_its_stack() {
    let reply = sandbox().run(&["run", "both.pda", "ab", "--trace"]).exits(0);
    reply.says("(p, ab, ε) ⊢ (p, b, A) ⊢ (q, b, A) ⊢ (q, ε, ε)\n");
}

#[test]
fn a_rejection_says_why() {
    let sandbox = sandbox();
    sandbox.run(&["run", "final.pda", "aab"]).exits(0);
    for (file, word, why) in [
        ("anbn.grammar", "abb", "starts with ab, but none that goes on with b"),
        ("anbn.grammar", "ba", "no word of the grammar starts with b"),
        ("anbn.grammar", "aab", "ends too early"),
        ("normal.grammar", "", "does not derive the empty word"),
        ("empty.grammar", "a", "no word at all"),
        ("both.pda", "aab", "ends in q, but the stack is not empty"),
        ("both.pda", "abb", "no computation gets past ab"),
        ("loop.pda", "a", "after a, the automaton loops through q"),
    ] {
        sandbox.run(&["run", file, word]).exits(1).says(why);
    }
}

#[test]
fn the_chart_is_a_triangle_on_the_word() {
    let sandbox = sandbox();
    let triangle = "  3  S\n  2  S  ∅\n  1  A  B  B\n     a  b  b\n";
    sandbox.run(&["run", "normal.grammar", "abb", "--chart"]).exits(0).says(triangle);
    let record = sandbox.run(&["run", "normal.grammar", "ax", "--chart", "--json"]).exits(1).record();
    assert_eq!((&record["chart"], record.get("chart_grammar")), (&json!([[["A"], []], [[]]]), None));
}

#[test]
fn the_chart_converts_what_is_not_in_chomsky_form() {
    let sandbox = sandbox();
    sandbox.run(&["run", "anbn.grammar", "ab", "", "--chart"]).exits(0).says("Chomsky normal form");
    let record = sandbox.run(&["run", "both.pda", "aabb", "--chart", "--json"]).exits(0).record();
    assert_ne!(record["chart"][3][0], json!([]));
    sandbox.write("converted", record["chart_grammar"].as_str().unwrap());
    let again = sandbox.run(&["run", "converted", "aabb", "--chart", "--json"]).exits(0).record();
    assert_eq!(again.get("chart_grammar"), None);
}

#[test]
fn the_chart_refuses_what_it_cannot_show() {
    let sandbox = sandbox();
    sandbox.run(&["run", "swap.grammar", "ab", "--chart"]).exits(2);
    sandbox.run(&["run", "anbn.grammar", &"a".repeat(201), "--chart"]).exits(2);
}
