//! `nerode export`.

use crate::sandbox::{Reply, Sandbox};

fn export(text: &str) -> Reply {
    Sandbox::with(&[("object.txt", text)]).run(&["export", "object.txt", "--format", "jff"])
}

#[test]
fn names_and_symbols_stay_text() {
    let reply = export("dfa\nstart: \"<a&\\\"\\u{1b}>\"\nfinal: q\n\"<a&\\\"\\u{1b}>\", < -> q").exits(0);
    reply.says("name=\"&lt;a&amp;&quot;\u{fffd}&gt;\"><x>90.0</x><y>90.0</y><initial/>").says("<read>&lt;</read>");
}

#[test]
fn what_jflap_lacks_is_translated_with_a_note() {
    for (text, written, note) in [
        ("nfa\nstart: p q\nfinal: q\np, a -> q", "name=\"start\"", "A start state is added"),
        ("grammar\nstart: <sum>\nT -> a\n<sum> -> T+<sum> | T", "<left>S</left><right>T+S</right>", "→ S"),
        ("pda\nstart: p\nstack: A\np, a, A -> p, eps", "<pop>Z</pop><push>A</push>", "Empty Stack"),
        ("regex\na*&(aa)*", "<type>re</type>", "no complement or intersection"),
        ("regex\n'*'a", "<type>fa</type>", "finite automaton"),
    ] {
        let reply = export(text).exits(0).says(written);
        assert!(reply.err.contains(note), "{reply:#?}");
    }
    export("regex\n(a|b)^2 c? d^+").exits(0).says("<expression>(a+b)(a+b)(c+!)dd*</expression>");
}

#[test]
fn what_cannot_be_translated_is_refused() {
    for (text, reason) in [
        ("dfa\nalphabet: if\nstart: p\nfinal: p\np, if -> p", "one ordinary character, and if is not"),
        ("grammar\nS -> 'A'", "gives A a meaning"),
        ("tm\nstart: p\nfinal: q\np, ~ -> q, ~, R", "gives ~ a meaning"),
    ] {
        let reply = export(text).exits(2);
        assert!(reply.out.is_empty() && reply.err.contains(reason), "{reply:#?}");
    }
}
