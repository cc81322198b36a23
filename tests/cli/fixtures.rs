//! Languages and checks that many tests use.

use serde_json::Value;

use crate::sandbox::{Reply, Sandbox};

pub const ENDS_IN_BA: &str = "dfa\nalphabet: a b\nstart: q0\nfinal: q2\n\
    q0, a -> q0\nq0, b -> q1\nq1, a -> q2\nq1, b -> q1\nq2, a -> q0\nq2, b -> q1\n";
pub const ENDS_IN_A: &str = "dfa\nstart: p\nfinal: q\np, a -> q\np, b -> p\nq, a -> q\nq, b -> p\n";
pub const THIRD_FROM_END: &str = "nfa\nstart: 0\nfinal: 3\n0, a|b -> 0\n0, a -> 1\n1, a|b -> 2\n2, a|b -> 3\n";
pub const EVEN_LENGTH_TASK: &str = r#"
title = "Even"
task = "Give a DFA for the words of even length."
answer = "dfa"
alphabet = ["a", "b"]
points = 4
language = "regex\n((a+b)(a+b))*"
solution = "dfa\nstart: e\nfinal: e\ne, a|b -> o\no, a|b -> e"
"#;
pub const EVEN_LENGTH: &str = "dfa\nstart: e\nfinal: e\ne, a|b -> o\no, a|b -> e\n";

pub fn sandbox() -> Sandbox {
    Sandbox::with(&[
        ("ba.dfa", ENDS_IN_BA),
        ("ba.regex", "(a+b)*ba\n"),
        ("a.dfa", ENDS_IN_A),
        ("third.nfa", THIRD_FROM_END),
        ("course/even.toml", EVEN_LENGTH_TASK),
    ])
}

impl Reply {
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(self.out.contains(text), "no {text:?} in {self:#?}");
        self
    }

    #[track_caller]
    pub fn complains(self, text: &str) -> Self {
        assert!(self.err.contains(text), "no {text:?} in {self:#?}");
        self
    }

    /// Bad input or usage: exit code 2, this message, and no output.
    #[track_caller]
    pub fn refuses(self, text: &str) -> Self {
        assert_eq!(self.out, "", "{self:#?}");
        self.exits(2).complains(text)
    }

    #[track_caller]
    pub fn has_no_controls(self) -> Self {
        let is_control = |c: char| (c.is_control() && c != '\n') || c == '\u{202e}';
        assert!(!self.out.contains(is_control) && !self.err.contains(is_control), "{self:#?}");
        self
    }

    /// One field of every record.
    pub fn column(&self, field: &str) -> Value {
        self.records().iter().map(|record| record[field].clone()).collect()
    }
}
