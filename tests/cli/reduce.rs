//! `nerode reduce`, whose output the other commands read.

use crate::sandbox::Sandbox;

fn sandbox() -> Sandbox {
    Sandbox::with(&[("yes.sat", "sat\n(x | y) & ~x\n"), ("no.sat", "sat\n(x <-> y) & x & ~y\n")])
}

#[test]
fn a_chain_keeps_the_answer_and_its_steps_read_back() {
    let sandbox = sandbox();
    for to in ["3-sat", "clique", "colouring", "integer-programming"] {
        for (file, code) in [("yes.sat", 0), ("no.sat", 1)] {
            sandbox.write("image", sandbox.run(&["reduce", file, "--to", to, "--explain"]).exits(0).out);
            sandbox.run(&["solve", "image"]).exits(code);
        }
    }
}

#[test]
fn certificates_go_there_and_back() {
    let sandbox = sandbox();
    let reduce = |more: &[&str]| sandbox.run(&[&["reduce", "yes.sat", "--to", "vertex-cover"], more].concat());
    let there = reduce(&["--certificate", "--json"]).exits(0).record();
    assert_eq!(there["chain"], serde_json::json!(["sat", "cnf-sat", "3-sat", "vertex-cover"]));
    let cover = there["certificates"]["target"].as_str().unwrap();
    sandbox.write("image", there["text"].as_str().unwrap());
    sandbox.run(&["verify", "image", cover]).exits(0);
    assert!(reduce(&["--back", cover]).exits(0).out.contains("x=0 y=1"));
    assert!(reduce(&["--certificate", "x=1 y=1"]).exits(1).err.contains("needs a valid certificate"));
    sandbox.run(&["reduce", "no.sat", "--to", "clique", "--certificate"]).exits(1);
}

#[test]
fn a_problem_out_of_reach_is_answered_with_those_within() {
    assert!(sandbox().run(&["reduce", "yes.sat", "--to", "hamilton"]).exits(2).err.contains("cnf-sat, 3-sat, clique"));
}
