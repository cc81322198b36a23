//! Kleene's method, state elimination, marking and the Nerode classes, worked through on a course's own examples.

use crate::fixtures::ENDS_IN_BA;
use crate::sandbox::{Reply, Sandbox};

const THREE_STATES: &str = "nfa\nstart: 1\nfinal: 3\n1, a -> 1 | 2\n2, b -> 2\n2, a -> 3\n3, b -> 1 | 2\n";

fn run(object: &str, arguments: &[&str]) -> Reply {
    Sandbox::with(&[("object.txt", object)]).run(arguments).exits(0)
}

#[test]
fn kleenes_entries_come_out_in_the_textbooks_shape() {
    let reply = run(THREE_STATES, &["convert", "object.txt", "--to", "regex", "--method", "kleene", "--explain"]);
    let reply = reply.says("R(3,2,1) = R(3,2,0) ∪ R(3,1,0) R(1,1,0)* R(1,2,0)").says("= b ∪ b(ε ∪ a)*a\n");
    let prose = reply.out.replace("//", "").split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(prose.contains("(ε ∪ A)* = A*; A*A = A⁺; A ∪ AB⁺ = AB*."), "{prose}");
    reply.says("  = a⁺\n").says("  = ba*\n").says("  = a⁺b*a\n").says("  = ε ∪ ba*b*a\n");
}

#[test]
fn a_conversion_to_an_expression_removes_the_states_one_by_one() {
    let reply = run(THREE_STATES, &["convert", "object.txt", "--to", "regex", "--explain"]);
    reply.says("Remove 1").says("Remove 2").says("Remove 3").says("L = a⁺(b ∪ aba*)*a");
}

#[test]
fn ends_in_ba_has_three_classes() {
    for object in [ENDS_IN_BA, "regex\n(a|b)*ba\n"] {
        run(object, &["explain", "classes", "object.txt"])
            .says("start: [ε]")
            .says("[b], a -> [ba]")
            .says("final: [ba]");
    }
}

#[test]
fn marking_drops_unreachable_states_and_merges_with_the_dead_one() {
    let dfa = "dfa\nstart: p\nfinal: q\np, a -> q\nq, a -> t\nt, a|b -> t\nu, a -> p\n";
    run(dfa, &["explain", "marking", "object.txt"]).says("No word reaches the state u").says("1: a").says("{t,∅}");
}
