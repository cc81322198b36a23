//! Languages in set notation.

use serde_json::json;

use crate::sandbox::Sandbox;

#[test]
fn a_run_names_the_values_of_the_variables() {
    let sandbox = Sandbox::with(&[("l.set", "alphabet: a b c\n{ a^n w c w^R | n >= 1, w in b* }")]);
    sandbox.run(&["run", "l.set", "aabcb"]).exits(0).says("w = b, n = 2");
    sandbox.run(&["run", "l.set", "bcb"]).exits(1).says("w = b, n = 0, but the condition fails");
    sandbox.run(&["run", "l.set", "ab"]).exits(1).says("does not fit the pattern");
}

#[test]
fn a_search_without_an_end_is_unknown() {
    let sandbox = Sandbox::with(&[("l.set", "alphabet: a\n{ a^(2i - 2j) }")]);
    let reply = sandbox.run(&["run", "l.set", "aa", "a", "--json"]).exits(3);
    assert_eq!(reply.column("result"), json!(["accept", "unknown"]));
}
