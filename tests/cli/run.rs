//! `nerode run`.

use serde_json::json;

use crate::fixtures::{ENDS_IN_BA, sandbox};
use crate::sandbox::Reply;

#[test]
fn one_rejected_word_makes_the_answer_no() {
    let sandbox = sandbox();
    sandbox.run(&["run", "ba.dfa", "ba", "abba"]).exits(0).says("abba: ");
    let reply = sandbox.run(&["run", "ba.dfa", "ba", "ab", "--json"]).exits(1);
    assert_eq!(reply.records(), [json!({"word": "ba", "result": "accept"}), json!({"word": "ab", "result": "reject"})]);
}

#[test]
fn the_empty_word_is_an_empty_string_in_json() {
    let reply = sandbox().run(&["--json", "run", "ba.regex", "", "ε", "eps", "\"\""]).exits(1);
    assert_eq!(reply.column("word"), json!(["", "", "", ""]));
}

#[test]
fn a_trace_is_a_shortest_accepting_computation() {
    let sandbox = sandbox();
    let reply = sandbox.run(&["run", "third.nfa", "babb", "--trace", "--json"]).exits(0);
    assert_eq!(reply.record()["trace"], json!(["(0, babb)", "(0, abb)", "(1, bb)", "(2, b)", "(3, ε)"]));
    sandbox.run(&["run", "ba.dfa", "ab", "--trace"]).exits(1).says("(q0, ab) ⊢ (q0, b) ⊢ (q1, ε)\n");
}

#[test]
fn steps_cut_the_trace_but_not_the_answer() {
    let sandbox = sandbox();
    let cut = sandbox.run(&["run", "ba.dfa", "ba", "--trace", "--steps", "1", "--json"]).exits(0).record();
    assert_eq!((&cut["trace"], &cut["trace_truncated"]), (&json!(["(q0, ba)", "(q1, a)"]), &json!(true)));
    let whole = sandbox.run(&["run", "ba.dfa", "ba", "--trace", "--steps", "2", "--json"]).exits(0).record();
    assert_eq!(whole.get("trace_truncated"), None);
    sandbox.run(&["run", "ba.dfa", "ba", "--trace", "--steps", "1"]).says("(q1, a) ⊢ …");
}

#[test]
fn a_foreign_symbol_rejects_with_a_note() {
    let record = sandbox().run(&["run", "ba.dfa", "b7ba", "--json", "--trace"]).exits(1).record();
    assert_eq!((&record["word"], &record["result"]), (&json!("b7ba"), &json!("reject")));
    assert!(record["note"].as_str().unwrap().contains('7'));
}

#[test]
fn a_list_holds_one_word_a_line() {
    let sandbox = sandbox();
    sandbox.write("words.txt", "\u{feff}ba\r\n\r\n abba \r\nε\r\n");
    let reply = sandbox.run(&["run", "ba.dfa", "b", "--words", "words.txt", "--json"]).exits(1);
    assert_eq!(reply.column("word"), json!(["b", "ba", "", "abba", ""]));
    assert_eq!(reply.column("result"), json!(["reject", "accept", "reject", "accept", "reject"]));
    assert_eq!(reply.err, "");
    sandbox.write("blank.txt", "ba\n \n");
    let reply = sandbox.run(&["run", "ba.dfa", "--words", "blank.txt", "--json"]).exits(1).complains("blank.txt:2:");
    assert_eq!(reply.column("word"), json!(["ba", ""]));
    sandbox.write("empty.txt", "");
    sandbox.run(&["run", "ba.dfa", "--words", "empty.txt"]).exits(0).complains("empty");
    sandbox.run(&["run", "ba.dfa", "--words", "nowhere.txt"]).refuses("nowhere.txt");
}

#[test]
fn a_dash_reads_standard_input_once() {
    let sandbox = sandbox();
    Reply::to(sandbox.command(&["run", "-", "ba"]), ENDS_IN_BA).exits(0);
    Reply::to(sandbox.command(&["run", "ba.dfa", "--words", "-"]), "ba\nab\n").exits(1).says("ab: ");
    Reply::to(sandbox.command(&["run", "-", "--words", "-"]), ENDS_IN_BA).refuses("only once");
}

#[test]
fn words_may_begin_with_a_dash() {
    let sandbox = sandbox();
    sandbox.write("number.regex", "'-'?1\n");
    sandbox.run(&["run", "number.regex", "--", "-1", "1"]).exits(0);
    sandbox.run(&["run", "number.regex", "-1"]).refuses("-- -1");
}

#[test]
fn long_symbols_are_joined_by_spaces() {
    let sandbox = sandbox();
    sandbox.write("if.dfa", "alphabet: if x\nstart: p\nfinal: p\np, if -> q\nq, x -> p\n");
    assert_eq!(sandbox.run(&["run", "if.dfa", "ifx", "--json"]).exits(0).record()["word"], "if x");
}

#[test]
fn an_exhausted_budget_is_undecided_unless_another_word_is_a_no() {
    let (sandbox, long) = (sandbox(), "ba".repeat(100));
    for file in ["ba.dfa", "ba.regex"] {
        let reply = sandbox.run(&["run", file, &long, "--budget", "1", "--json"]).exits(3);
        assert_eq!(reply.record()["result"], "unknown");
    }
    sandbox.run(&["run", "ba.dfa", &long, "a", "--budget", "50"]).exits(1);
}
