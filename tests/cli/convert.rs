//! `nerode convert` and `nerode combine`.

use serde_json::json;

use crate::fixtures::sandbox;
use crate::sandbox::Reply;

#[test]
fn every_conversion_reads_back_as_the_same_language() {
    let sandbox = sandbox();
    sandbox.write("odd.nfa", "start: s t\nfinal: s\ns, ab -> s\nt, ε -> s\nt, ',' -> t\nt, b -> dead\n");
    for file in ["ba.dfa", "ba.regex", "third.nfa", "odd.nfa"] {
        for target in ["dfa", "min-dfa", "nfa", "epsilon-free", "trim", "regex"] {
            let printed = sandbox.run(&["convert", file, "--to", target]).exits(0).out;
            Reply::to(sandbox.command(&["equiv", file, "-"]), &printed).exits(0);
        }
    }
}

#[test]
fn a_conversion_has_the_form_asked_for() {
    let sandbox = sandbox();
    sandbox.write("loose.nfa", "start: s\nfinal: f\ns, ε -> t\nt, a -> f\nt, b -> dead\n");
    sandbox.write("short.dfa", "start: s\nfinal: f\ns, a -> f\nf, a -> dead\n");
    let shape = |file, target| {
        let printed = sandbox.run(&["convert", file, "--to", target]).exits(0).out;
        let info = Reply::to(sandbox.command(&["info", "-", "--json"]), &printed).record();
        json!([info["kind"], info["states"], info["deterministic"]])
    };
    assert_eq!(shape("third.nfa", "dfa"), json!(["dfa", 8, true]));
    assert_eq!(shape("loose.nfa", "min-dfa"), json!(["dfa", 3, true]));
    assert_eq!(shape("loose.nfa", "trim"), json!(["nfa", 3, false]));
    assert_eq!(shape("short.dfa", "trim"), json!(["dfa", 2, true]));
    assert_eq!(shape("loose.nfa", "epsilon-free")[2], true);
    assert_eq!(shape("ba.dfa", "regex"), json!(["regex", null, null]));
}

#[test]
fn json_carries_the_printed_text() {
    let sandbox = sandbox();
    let text = sandbox.run(&["convert", "ba.regex", "--to", "min-dfa"]).out;
    let record = sandbox.run(&["convert", "ba.regex", "--to", "min-dfa", "--json"]).exits(0).record();
    assert_eq!(record, json!({"kind": "dfa", "text": text}));
}

#[test]
fn an_exhausted_budget_prints_no_half_result() {
    let sandbox = sandbox();
    for arguments in [&["convert", "third.nfa", "--to", "dfa"][..], &["combine", "complement", "third.nfa"]] {
        assert_eq!(sandbox.run(&[arguments, &["--budget", "9"]].concat()).exits(3).complains("--budget").out, "");
    }
}

#[test]
fn every_operation_gives_its_language() {
    let sandbox = sandbox();
    sandbox.write("c.regex", "c + ba");
    for (arguments, expected) in [
        (&["union", "ba.dfa", "c.regex"][..], "(a+b)*ba + c"),
        (&["intersection", "ba.dfa", "c.regex"], "ba"),
        (&["difference", "c.regex", "ba.dfa"], "c"),
        (&["concatenation", "c.regex", "ba.dfa"], "(c+ba)(a+b)*ba"),
        (&["complement", "a.dfa"], "ε + (a+b)*b"),
        (&["star", "c.regex"], "(c+ba)*"),
        (&["reversal", "ba.dfa"], "ab(a+b)*"),
    ] {
        sandbox.write("expected.regex", expected);
        let printed = sandbox.run(&[&["combine"], arguments].concat()).exits(0).out;
        Reply::to(sandbox.command(&["equiv", "-", "expected.regex"]), &printed).exits(0);
    }
}

#[test]
fn an_operation_takes_its_number_of_languages() {
    let sandbox = sandbox();
    sandbox.run(&["combine", "union", "ba.dfa"]).refuses("two languages");
    sandbox.run(&["combine", "star", "ba.dfa", "a.dfa"]).refuses("one language");
}
