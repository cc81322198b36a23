//! `nerode equiv`.

use serde_json::json;

use crate::fixtures::sandbox;

#[test]
fn equal_languages_come_with_a_method() {
    let sandbox = sandbox();
    let record = sandbox.run(&["equiv", "ba.dfa", "ba.regex", "--json"]).exits(0).record();
    let expected =
        json!({"verdict": "equal", "witness": null, "accepted_by": null, "checked_up_to": null, "method": "automata"});
    assert_eq!(record, expected);
    sandbox.run(&["equiv", "ba.dfa", "ba.regex"]).exits(0).says("are equal");
}

#[test]
fn a_witness_is_shortest_whichever_side_accepts_it() {
    let sandbox = sandbox();
    for (first, second, side) in [("ba.dfa", "third.nfa", "first"), ("third.nfa", "ba.dfa", "second")] {
        let record = sandbox.run(&["equiv", first, second, "--json"]).exits(1).record();
        assert_eq!([&record["verdict"], &record["witness"], &record["accepted_by"]], ["different", "ba", side]);
        sandbox.run(&["equiv", first, second]).exits(1).says("ba is accepted by ba.dfa, but not by third.nfa");
    }
}

#[test]
fn languages_are_sets_of_words_whatever_their_alphabets() {
    let sandbox = sandbox();
    sandbox.write("wide.regex", "alphabet: c b a\n(a+b)*ba");
    sandbox.run(&["equiv", "ba.dfa", "wide.regex"]).exits(0);
    sandbox.write("more.regex", "(a+b)*ba + ε");
    assert_eq!(sandbox.run(&["equiv", "ba.dfa", "more.regex", "--json"]).exits(1).record()["witness"], "");
}

#[test]
fn a_bounded_search_says_how_far_it_got() {
    let sandbox = sandbox();
    sandbox.write("late.regex", "(a+b)*ba + bbbbb");
    let bounded = |second, bound| sandbox.run(&["equiv", "ba.dfa", second, "--max-length", bound, "--json"]);
    let record = bounded("late.regex", "4").exits(3).record();
    assert_eq!((&record["verdict"], &record["checked_up_to"]), (&json!("no-difference-found"), &json!(4)));
    assert_eq!(bounded("late.regex", "5").exits(1).record()["witness"], "bbbbb");
    assert_eq!(bounded("ba.regex", "20").exits(0).record()["verdict"], "equal");
}

#[test]
fn an_exhausted_budget_proves_nothing() {
    sandbox().run(&["equiv", "ba.dfa", "ba.regex", "--budget", "5"]).exits(3).says("--budget");
}

#[test]
fn the_errors_of_both_files_show_at_once() {
    let sandbox = sandbox();
    sandbox.write("open.regex", "(a");
    sandbox.run(&["equiv", "nowhere.dfa", "open.regex"]).refuses("nowhere.dfa").complains("open.regex:1:");
    sandbox.run(&["equiv", "-", "-"]).refuses("only once");
}

#[test]
fn a_grammar_and_a_pda_are_proved_equal_or_told_apart() {
    let sandbox = sandbox();
    sandbox.write("marked.grammar", "S -> aSa | bSb | c");
    let push = "start: p\nfinal: f\np, a, ε -> p, A\np, b, ε -> p, B\np, c, ε -> q, ε\nq, ε, Z -> f, Z\n";
    sandbox.write("right.pda", format!("{push}q, a, A -> q, ε\nq, b, B -> q, ε"));
    sandbox.write("wrong.pda", format!("{push}q, a, A -> q, ε"));
    let record = sandbox.run(&["equiv", "marked.grammar", "right.pda", "--json"]).exits(0).record();
    assert!(record["method"].is_string());
    sandbox.run(&["equiv", "marked.grammar", "right.pda"]).exits(0).says("Proved");
    let record = sandbox.run(&["equiv", "marked.grammar", "wrong.pda", "--json"]).exits(1).record();
    assert_eq!([&record["witness"], &record["accepted_by"]], ["bcb", "first"]);
    let record = sandbox.run(&["equiv", "marked.grammar", "wrong.pda", "--max-length=2", "--json"]).exits(3).record();
    assert_eq!(record["checked_up_to"], 2);
}
