//! Mealy and Moore machines in every command.

use serde_json::json;

use crate::sandbox::Sandbox;

const MEALY: &str = "mealy\nstart: p\np, a -> p, x\np, b/yy -> q\nδ(q, a) = (p, x)\n";

fn sandbox() -> Sandbox {
    let task = format!("title = \"Copy\"\ntask = \"Copy.\"\nanswer = \"mealy\"\nlanguage = '''\n{MEALY}'''\n");
    Sandbox::with(&[
        ("a.mealy", MEALY),
        ("other.mealy", &MEALY.replace("(p, x)", "(p, eps)")),
        ("a.moore", "start: s\noutput: s/eps, p/x\nq/yy\ns, a -> p\ns, b -> q\np, a -> p\np, b -> q\nq, a -> p"),
        ("loud.moore", "start: s\noutput: s/x\ns, a|b -> s"),
        ("a.regex", "regex\na*"),
        ("task.toml", &task),
        ("mixed.toml", &task.replace("\"mealy\"", "\"dfa\"")),
    ])
}

#[test]
fn a_run_gives_the_output_up_to_where_the_machine_stops() {
    let sandbox = sandbox();
    let record = sandbox.run(&["run", "a.mealy", "ba", "--trace", "--json"]).exits(0).record();
    let trace = ["(p, ba)", "(q, a)", "(p, ε)"];
    assert_eq!(record, json!({"word": "ba", "result": "accept", "output": "yyx", "trace": trace}));
    sandbox.run(&["run", "a.moore", "abba"]).exits(1).says("Output: xyy").says("no rule of q fits ba");
    assert_eq!(sandbox.run(&["run", "loud.moore", "", "--json"]).exits(0).record()["output"], "x");
    assert_eq!(sandbox.run(&["run", "loud.moore", "aca", "--trace", "--json"]).exits(1).record()["output"], "xx");
}

#[test]
fn machines_are_compared_as_functions() {
    let sandbox = sandbox();
    sandbox.run(&["equiv", "a.mealy", "a.moore"]).exits(0).says("the same function");
    let record = sandbox.run(&["equiv", "a.mealy", "other.mealy", "--json"]).exits(1).record();
    assert_eq!((&record["witness"], &record["outputs"]), (&json!("ba"), &json!(["yyx", "yy"])));
    sandbox
        .run(&["equiv", "a.mealy", "loud.moore"])
        .exits(1)
        .says("input ε, a.mealy writes ε, but loud.moore writes x");
    assert!(sandbox.run(&["equiv", "a.regex", "a.mealy"]).exits(2).err.contains("a.mealy describes a function"));
    assert!(sandbox.run(&["convert", "a.mealy", "--to", "dfa"]).exits(2).err.contains("needs a language"));
    sandbox.run(&["info", "a.mealy"]).exits(0).says("{x, y}").says("ε → ε, a → x, b → yy");
}

#[test]
fn errors_name_their_cause() {
    let sandbox = sandbox();
    for (text, cause) in [
        ("mealy\nstart: p\np, a -> p", "has no output"),
        ("mealy\nstart: p\np, a/x -> p, y", "no rule of a Mealy machine"),
        ("mealy\nstart: p\np, a/x -> p\np, ab/x -> p", "two rules of p fit the input ab"),
        ("mealy\nstart: p\np, eps/x -> p", "no ε-moves"),
        ("mealy\nstart: p q\np, a/x -> q", "only one start state"),
        ("moore\nstart: p\np, a/x -> p", "no rule of a Moore machine"),
        ("moore\nstart: p\noutput: p/x q/y", "a state, a slash and its output"),
        ("moore\nstart: p\noutput: p/x, p/y", "two different outputs"),
    ] {
        sandbox.write("bad.txt", text);
        let reply = sandbox.run(&["run", "bad.txt", "a"]).exits(2);
        assert!(reply.err.contains(cause), "{reply:#?}");
    }
}

#[test]
fn an_exercise_can_ask_for_a_transducer() {
    let sandbox = sandbox();
    let grade = |task, file| sandbox.run(&["grade", task, file, "--json"]);
    assert_eq!(grade("task.toml", "a.mealy").exits(0).record()["verdict"], "correct");
    let wrong =
        grade("task.toml", "other.mealy").exits(1).says("input ba your machine writes yy, but it should write yyx");
    assert_eq!(wrong.record()["score"], 0.5, "one edit in five parts is a slip");
    grade("task.toml", "a.regex").exits(1).says("asks for a Mealy machine");
    assert!(grade("mixed.toml", "a.mealy").exits(2).err.contains("do not go together"));
}
