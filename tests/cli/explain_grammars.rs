//! The worked constructions on grammars.

use std::collections::BTreeSet;

use crate::sandbox::Sandbox;

#[test]
fn the_palindrome_chart_has_the_start_at_the_even_palindromes() {
    let rules = "S -> A Sa | B Sb | AA | BB\nSa -> S A\nSb -> S B\nA -> a\nB -> b";
    let sandbox = Sandbox::with(&[("even.grammar", rules)]);
    let record = sandbox.run(&["explain", "cyk", "even.grammar", "--word", "abbaabba", "--json"]).exits(0).record();
    let last = record["steps"].as_array().unwrap().last().unwrap();
    let mut covered = BTreeSet::new();
    for (row, length) in last["after"][0]["rows"].as_array().unwrap().iter().zip(1..) {
        for (start, cell) in row.as_array().unwrap().iter().enumerate().skip(1) {
            if cell.as_str().unwrap().split(['{', '}', ',', ' ']).any(|name| name == "S") {
                covered.insert((start, start + length - 1));
            }
        }
    }
    assert_eq!(covered, BTreeSet::from([(2, 3), (4, 5), (6, 7), (1, 4), (3, 6), (5, 8), (2, 7), (1, 8)]));
    assert!(last["sentence"].as_str().unwrap().ends_with("abbaabba is in the language."));
}
