//! `nerode solve` and `verify`, and the other commands on instances.

use serde_json::json;

use crate::sandbox::Sandbox;

fn sandbox() -> Sandbox {
    Sandbox::with(&[
        ("g.txt", "clique\nk: 3\na - b, c\nb - c\nc - d\n"),
        ("g.col", "c a square\np edge 4 4\ne 1 2\ne 2 3\ne 3 4\ne 4 1\n"),
        ("f.cnf", "p cnf 2 2\n1 2 0\n-1 0\n"),
        ("model", "s SATISFIABLE\nv -1 2 0\n"),
        ("bad.txt", "clique\nk: 3\na -> b\n"),
    ])
}

#[test]
fn solve_says_yes_no_or_undecided() {
    let sandbox = sandbox();
    let found = sandbox.run(&["solve", "g.txt", "--json"]).exits(0).record();
    assert_eq!(found, json!({"problem": "clique", "answer": "yes", "certificate": "{a, b, c}"}));
    assert_eq!(sandbox.run(&["solve", "g.txt", "--k", "4", "--json"]).exits(1).record()["answer"], "no");
    assert_eq!(sandbox.run(&["solve", "g.txt", "--budget", "1", "--json"]).exits(3).record()["answer"], "unknown");
    let drawn = sandbox.run(&["solve", "g.txt"]).exits(0).out;
    assert!(
        drawn.matches('╔').count() == 3 && drawn.contains(['━', '┃']) && !drawn.contains(['▶', '▼', '◀', '▲']),
        "{drawn}"
    );
}

#[test]
fn verify_says_why_a_certificate_fails() {
    let sandbox = sandbox();
    sandbox.run(&["verify", "g.txt", "c", "b", "a"]).exits(0);
    assert_eq!(
        sandbox.run(&["verify", "g.txt", "b c d", "--json"]).exits(1).record()["reason"],
        "No edge joins b and d."
    );
    assert!(sandbox.run(&["verify", "g.txt", "a b z"]).exits(2).err.contains("<certificate>:1:5"));
}

#[test]
fn dimacs_is_read() {
    let sandbox = sandbox();
    sandbox.run(&["verify", "f.cnf", "model"]).exits(0);
    sandbox.run(&["verify", "f.cnf", "-1", "-2"]).exits(1);
    assert!(sandbox.run(&["solve", "g.col"]).exits(2).err.contains("--problem"));
    sandbox.run(&["solve", "g.col", "--problem", "colouring", "--k", "2"]).exits(0);
    assert!(sandbox.run(&["solve", "g.col", "--problem", "hamilton", "--k", "2"]).exits(2).err.contains("--k"));
}

#[test]
fn other_commands_work_or_say_what_to_run() {
    let sandbox = sandbox();
    let info = sandbox.run(&["info", "g.txt", "--json"]).exits(0).record();
    assert_eq!(info, json!({"kind": "clique", "vertices": 4, "edges": 4, "directed": false, "answer": true}));
    let dot = sandbox.run(&["export", "g.txt", "--format", "dot"]).exits(0).out;
    assert!(dot.starts_with("graph {") && dot.matches(" -- ").count() == 4, "{dot}");
    assert_eq!(sandbox.run(&["export", "f.cnf", "--format", "text"]).exits(0).out, "cnf-sat\nx1 ∨ x2\n¬x1\n");
    assert!(sandbox.run(&["export", "g.txt", "--format", "jff"]).exits(2).err.contains("--format text"));
    assert!(sandbox.run(&["run", "g.txt", "ab"]).exits(2).err.contains("nerode solve"));
    assert!(sandbox.run(&["info", "bad.txt"]).exits(2).err.contains("bad.txt:3:3"));
}
