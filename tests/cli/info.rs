//! `nerode info`.

use serde_json::json;

use crate::fixtures::sandbox;

#[test]
fn a_dfa_has_every_property() {
    let expected = json!({
        "kind": "dfa", "alphabet": ["a", "b"], "states": 3, "rules": 6,
        "deterministic": true, "total": true, "minimal": true,
        "empty": false, "finite": false, "minimal_states": 3,
        "first_accepted": ["ba", "aba", "bba", "aaba", "abba"], "first_rejected": ["", "a", "b", "aa", "ab"],
    });
    assert_eq!(sandbox().run(&["info", "ba.dfa", "--json"]).exits(0).record(), expected);
}

#[test]
fn minimal_states_count_the_dead_state() {
    let sandbox = sandbox();
    sandbox.write("one.regex", "ab");
    sandbox.write("none.dfa", "start: p\nfinal:\np, a -> q\n");
    let facts = |file| {
        let info = sandbox.run(&["info", file, "--json"]).exits(0).record();
        json!([info["deterministic"], info["total"], info["empty"], info["finite"], info["minimal_states"]])
    };
    assert_eq!(facts("one.regex"), json!([null, null, false, true, 4]));
    assert_eq!(facts("none.dfa"), json!([true, false, true, true, 1]));
    assert_eq!(facts("third.nfa"), json!([false, null, false, false, 8]));
}

#[test]
fn text_leaves_out_what_does_not_apply() {
    let reply = sandbox().run(&["info", "ba.regex"]).exits(0).says("States of the minimal DFA  3\n").says("ε, a, b");
    assert!(!reply.out.contains("Deterministic"));
}

#[test]
fn what_the_budget_does_not_reach_is_unknown() {
    let record = sandbox().run(&["info", "third.nfa", "--budget", "9", "--json"]).exits(3).record();
    assert_eq!((&record["states"], &record["minimal_states"]), (&json!(4), &json!(null)));
}
