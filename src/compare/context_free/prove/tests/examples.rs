//! Classroom languages, each written in several ways.

use super::super::{Outcome, parikh, prove, renaming, split};
use super::{pair, witness};
use crate::compare::Method;
use crate::context_free::{chomsky, greibach, pda_to_cfg, top_down};
use crate::testing::ample;
use crate::words::Budget;

const BOUNDED: &[&[&str]] = &[
    &[
        "S -> aSbb | ε",
        "S -> aaSbbbb | abb | ε",
        "pda; start: p; final: f; p,a,ε -> p,AA; p,ε,ε -> q,ε; q,b,A -> q,ε; q,ε,Z -> f,ε",
        "pda; start: p; final: f; p,a,ε -> p,A; p,ε,ε -> q,ε; q,b,ε -> r,ε; r,b,A -> q,ε; q,ε,Z -> f,ε",
    ],
    &[
        "S -> aSb | A | B; A -> aA | a; B -> bB | b",
        "S -> AE | EB; E -> aEb | ε; A -> AA | a; B -> bBb | b | bb",
        "S -> X | Y; X -> aX | aXb | a; Y -> Yb | aYb | b",
    ],
    &[
        "S -> aSb | aSbb | ε",
        "S -> aSb | T; T -> aTbb | ε",
        "S -> aSB | ε; B -> b | bb",
        "pda; start: p; final: f; p,a,ε -> p,A; p,a,ε -> p,AA; p,ε,ε -> q,ε; q,b,A -> q,ε; q,ε,Z -> f,ε",
    ],
    &[
        "S -> XC | AY; X -> aXb | ε; Y -> bYc | ε; A -> aA | ε; C -> cC | ε",
        "S -> P | Q; P -> Pc | X; Q -> aQ | Y; X -> aaXbb | ab | ε; Y -> bYc | ε",
        "pda; start: s; final: f g; s,ε,ε -> p,ε; p,a,ε -> p,A; p,ε,ε -> q,ε; q,b,A -> q,ε; q,ε,Z -> f,ε; f,c,ε -> f,ε; \
         s,ε,ε -> t,ε; t,a,ε -> t,ε; t,ε,ε -> u,ε; u,b,ε -> u,A; u,ε,ε -> v,ε; v,c,A -> v,ε; v,ε,Z -> g,ε",
    ],
    &[
        "S -> aSc | T; T -> bTc | ε",
        "S -> aaScc | aTc | T; T -> bbTcc | bc | ε",
        "pda; start: p; final: f; p,a,ε -> p,A; p,ε,ε -> q,ε; q,b,ε -> q,A; q,ε,ε -> r,ε; r,c,A -> r,ε; r,ε,Z -> f,ε",
    ],
    &["S -> aSd | T; T -> bTc | ε", "S -> aSd | bTc | ε; T -> bbTcc | bc | ε"],
    &["S -> XY; X -> aXb | ε; Y -> bYa | ε", "S -> aXbY | Y; X -> aXb | ε; Y -> bbYaa | ba | ε"],
    &["S -> abScd | ε", "S -> aTd | ε; T -> baTdc | bc"],
    &["S -> X | Y; X -> aXb | ε; Y -> bYa | ε", "S -> aXb | bYa | ε; X -> aaXbb | ab | ε; Y -> bYa | ε"],
    &["S -> SS | aaa | aaaaa", "S -> aaa | aaaaa | aaaaaa | aaaaaaaaA; A -> aAa | a | ε"],
    &["S -> aSSS | a", "S -> aaSa | a"],
    &["S -> aSf | T; T -> bTe | U; U -> cUd | ε", "S -> aaSff | aTf | T; T -> bTe | cUd | ε; U -> cUd | ε"],
];

#[test]
fn parikh_images_prove_bounded_languages_on_a_small_budget() {
    for texts in BOUNDED {
        for text in &texts[1..] {
            let (left, right) = pair(texts[0], text);
            let triples = pda_to_cfg(&top_down(&right), &ample()).unwrap();
            for right in [chomsky(&right, &ample()).unwrap(), greibach(&right, &ample()).unwrap(), triples, right] {
                let outcome = parikh::compare(&left, &right, &Budget::new(Budget::GRADE / 100));
                assert_eq!(outcome, Outcome::Equal(Method::Parikh), "{text}");
            }
        }
    }
}

#[test]
fn a_witness_may_lie_far_beyond_any_search() {
    let thousand = "T -> HHHHHHHHHH; H -> DDDDDDDDDD; D -> aaaaaaaaaa";
    let fewer = "F -> GGGGGGGGGEEEEEEEEEOOOOOOOOO; G -> H | ε; E -> D | ε; O -> a | ε";
    let (left, right) = pair("S -> aSa | a | ε", &format!("S -> F | TA; A -> aA | a; {fewer}; {thousand}"));
    assert_eq!(witness(&prove(&left, &right, &Budget::new(Budget::GRADE / 3)), &left), "a".repeat(1000));

    let (left, right) = pair(&format!("S -> aSb | ε | Tb; {thousand}"), "S -> aSb | ε");
    assert_eq!(witness(&prove(&left, &right, &Budget::new(Budget::GRADE / 3)), &left), "a".repeat(1000) + "b");

    let (left, right) = pair(&format!("S -> aS | bS | ε | Tc; {thousand}"), "regex; (a|b)*");
    assert_eq!(witness(&prove(&left, &right, &Budget::new(Budget::GRADE / 3)), &left), "a".repeat(1000) + "c");
}

#[test]
fn an_unbounded_language_differs_from_a_bounded_one_on_a_shortest_word() {
    let (left, right) = pair("S -> aSb | ε", "S -> aSb | SS | ε");
    assert_eq!(witness(&parikh::compare(&left, &right, &ample()), &left), "abab");
    assert_eq!(witness(&parikh::compare(&right, &left, &ample()), &left), "abab");
}

#[test]
fn regular_languages_are_proved_even_where_the_grammar_is_self_embedding() {
    for (first, second, method) in [
        ("S -> AA; A -> a | bb | ε", "regex; ε|a|aa|bb|abb|bba|bbbb", Method::Finite),
        ("S -> Sa | Sb | a", "regex; a(a|b)*", Method::Automata),
        ("S -> SS | a | b | ε", "regex; (a|b)*", Method::Automata),
        ("S -> XSX | ε; X -> a | b", "regex; ((a|b)(a|b))*", Method::Automata),
        ("S -> XSX | aXX | bXX; X -> a | b", "regex; (a|b)(a|b)((a|b)(a|b))*(a|b)", Method::Automata),
        ("S -> SaSaS | bS | ε", "regex; (b|ab*a)*", Method::Automata),
        ("S -> aSb | aS | Sb | ε", "S -> AB; A -> AA | a | ε; B -> bB | ε", Method::Automata),
    ] {
        let (left, right) = pair(first, second);
        assert_eq!(prove(&left, &right, &ample()), Outcome::Equal(method), "{first}");
    }
}

#[test]
fn grammars_without_self_embedding_need_no_dfa() {
    let tail = "X".repeat(24);
    let (left, right) =
        pair(&format!("S -> XS | a{tail}; X -> a | b"), &format!("S -> Pa{tail}; P -> PX | ε; X -> a | b"));
    assert_eq!(prove(&left, &right, &Budget::new(Budget::LIVE)), Outcome::Equal(Method::Automata));
}

#[test]
fn symbols_that_no_rule_tells_apart_count_as_one() {
    let (left, right) = pair("S -> XSc | ε; X -> a | b", "S -> XXScc | Xc | ε; X -> a | b");
    assert_eq!(prove(&left, &right, &ample()), Outcome::Equal(Method::Parikh));
}

#[test]
fn renaming_sees_through_normal_forms() {
    let (left, right) = pair("S -> aSa | bSb | c", "T -> AX | BY | c; X -> TA; Y -> TB; A -> a; B -> b");
    assert_eq!(prove(&left, &right, &ample()), Outcome::Equal(Method::Renaming));
    let (left, right) = pair("S -> aSa | bSb | ε", "S -> T | ε; T -> aTa | bTb | aa | bb");
    assert!(renaming::equal(&left, &right, &ample()));
    let (left, right) = pair("S -> aSa | bSb | ε", "T -> aTa | bTb | aa | bb");
    assert!(!renaming::equal(&left, &right, &ample()));
}

#[test]
fn the_complement_of_a_bounded_language_is_proved_in_two_parts() {
    let by_cases = "S -> XbaX | U; U -> aUb | A | B; A -> aA | a; B -> bB | b; X -> aX | bX | ε";
    let (left, right) = pair(by_cases, "S -> aSb | bX | Xa; X -> aX | bX | ε");
    assert!(split::equal(&left, &right, &Budget::new(Budget::GRADE / 50)));
    for wrong in ["S -> aSb | bX | Xa | aaaaabbbbb; X -> aX | bX | ε", "S -> aSb | bX | Xaa | a; X -> aX | bX | ε"] {
        let (left, right) = pair(by_cases, wrong);
        assert!(!split::equal(&left, &right, &ample()), "{wrong}");
    }
}
