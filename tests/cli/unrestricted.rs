//! Grammars of type 1 and 0, and the comparisons that rest on testing.

use serde_json::json;

use crate::sandbox::Sandbox;

const ABC: &str = "S -> aSBC | aBC\nCB -> BC\naB -> ab\nbB -> bb\nbC -> bc\ncC -> cc";
const SET: &str = "set\nalphabet: a b c\n{ a^n b^n c^n | n >= 1 }";
/// X is odd for ever, which neither search can know.
const ENDLESS: &str = "S -> LXR\nX -> XXX\nXX -> ε\nLR -> a\nvariables: S L X R";
const BUDGET: &str = "--budget=10000000";

fn sandbox() -> Sandbox {
    let task = format!("task = 'abc'\nanswer = 'grammar'\nlanguage = '''\n{SET}'''\n[require]\nform = 'any'");
    Sandbox::with(&[
        ("abc.grammar", ABC),
        ("abc.txt", SET),
        ("few.regex", "abc + a^2b^2c^2 + a^3b^3c^3 + a^4b^4c^4 + a^5b^5c^5"),
        ("endless.grammar", ENDLESS),
        ("task.toml", &task),
    ])
}

#[test]
fn a_trace_is_a_shortest_derivation() {
    let sandbox = sandbox();
    sandbox.run(&["run", "abc.grammar", "abc", "--trace"]).exits(0).says("S ⇒ aBC ⇒ abC ⇒ abc\n");
    let record = sandbox.run(&["run", "abc.grammar", "aabbcc", "--trace", "--json"]).exits(0).record();
    assert_eq!(record["trace"], json!(["S", "aSBC", "aaBCBC", "aabCBC", "aabBCC", "aabbCC", "aabbcC", "aabbcc"]));
}

#[test]
fn a_word_is_rejected_only_when_the_search_has_ended() {
    let sandbox = sandbox();
    sandbox.run(&["run", "abc.grammar", "aabbc"]).exits(1).says("does not derive the word");
    sandbox.run(&["run", "endless.grammar", "a", "--budget=100000"]).exits(3).says("found or ruled out");
}

#[test]
fn equiv_says_whether_a_witness_may_be_longer_than_needed() {
    let sandbox = sandbox();
    let record = sandbox.run(&["equiv", "abc.txt", "few.regex", BUDGET, "--json"]).exits(1).record();
    assert_eq!((&record["witness"], &record["maybe_not_shortest"]), (&json!("aaaaaabbbbbbcccccc"), &json!(true)));
    sandbox.write("loose.regex", "aa*bb*cc*");
    let record = sandbox.run(&["equiv", "abc.grammar", "loose.regex", "--json"]).exits(1).record();
    assert_eq!((&record["witness"], record.get("maybe_not_shortest")), (&json!("aabc"), None));
    let record = sandbox.run(&["equiv", "abc.grammar", "abc.txt", "--max-length=7", "--json"]).exits(3).record();
    assert_eq!(record["checked_up_to"], 7);
    sandbox.run(&["equiv", "abc.grammar", "abc.grammar"]).exits(0).says("apart from names");
}

#[test]
fn equiv_names_the_word_that_stays_open() {
    let sandbox = sandbox();
    sandbox.write("none.regex", "∅");
    let arguments = ["equiv", "none.regex", "endless.grammar", "--budget=1000000"];
    sandbox.run(&arguments).exits(3).says("endless.grammar neither accepted nor rejected a ");
    let record = sandbox.run(&[&arguments[..], &["--json"]].concat()).exits(3).record();
    assert_eq!([&record["unsettled"], &record["unsettled_by"]], ["a", "second"]);
    assert_eq!(record["checked_up_to"], 0);
}

#[test]
fn grammars_are_graded_against_a_set() {
    let sandbox = sandbox();
    let grade = |answer| sandbox.run(&["grade", "task.toml", answer, BUDGET, "--json"]);
    assert_eq!(grade("abc.grammar").exits(0).record()["verdict"], "passed");
    sandbox.write("early.grammar", ABC.replace("bC -> bc\ncC -> cc", "C -> c\ncB -> cb"));
    let record = grade("early.grammar").exits(1).record();
    assert_eq!(record["wrongly_accepted"], "aabcbc");
    assert!(record["feedback"].to_string().contains("S ⇒ aSBC ⇒"));
    sandbox.write(
        "open.grammar",
        format!("{ABC}\nT -> S | LXR\nX -> XXX\nXX -> ε\nLR -> a\nstart: T\nvariables: T S B C L X R"),
    );
    let record = grade("open.grammar").exits(3).record();
    assert!(record["feedback"].to_string().contains("Whether your answer accepts a is open"), "{record}");
}
