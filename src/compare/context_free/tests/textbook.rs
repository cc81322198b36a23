//! Well-known languages, each built in several ways.

use crate::context_free::Cfg;
use crate::model::Model;
use crate::notation::{self, Context};
use crate::testing::ample;

/// Lines are separated by `;`. A text without a kind is a grammar.
pub fn model(text: &str) -> Model {
    let text = text.replace(';', "\n");
    let kind = if notation::declared_kind(&text).is_some() { "" } else { "grammar\n" };
    let document = notation::read(&format!("{kind}{text}"), &Context::default());
    document.model().unwrap_or_else(|| panic!("{text}: {:?}", document.diagnostics)).clone()
}

/// Grammars over one alphabet.
pub fn grammars(first: &Model, second: &Model) -> [Cfg; 2] {
    let alphabet = first.alphabet().union(second.alphabet());
    [first, second].map(|model| model.to_cfg(&ample()).unwrap().over(&alphabet))
}

pub const A_N_B_N: &[&str] = &[
    "S -> aSb | ε",
    "S -> aT | ε; T -> aTb | b",
    "pda; start: p; final: f; p, a, ε -> p, A; p, ε, ε -> q, ε; q, b, A -> q, ε; q, ε, Z -> f, Z",
];

pub const AS_MANY: &[&str] = &[
    "S -> SS | aSb | bSa | ε",
    "S -> aSbS | bSaS | ε",
    "S -> aB | bA | ε; A -> aS | bAA; B -> bS | aBB",
    "pda; start: p; final: f; p, a, Z -> p, AZ; p, a, A -> p, AA; p, a, B -> p, ε; p, b, Z -> p, BZ; \
     p, b, B -> p, BB; p, b, A -> p, ε; p, ε, Z -> f, Z",
];

pub const BRACKETS: &[&str] = &[
    "S -> SS | (S) | ε",
    "S -> (S)S | ε",
    "S -> S(S) | ε",
    "pda; start: p; final: f; p, (, ε -> p, A; p, ), A -> p, ε; p, ε, Z -> f, Z",
];

pub const TWO_BRACKETS: &[&str] = &[
    "S -> SS | aSb | cSd | ε",
    "S -> aSbS | cSdS | ε",
    "pda; start: p; final: f; p, a, ε -> p, A; p, b, A -> p, ε; p, c, ε -> p, C; p, d, C -> p, ε; p, ε, Z -> f, Z",
];

pub const EXPRESSIONS: &[&str] = &[
    "E -> E+E | E*E | (E) | x | y",
    "E -> E+T | T; T -> T*F | F; F -> (E) | x | y",
    "E -> TA; A -> +TA | ε; T -> FB; B -> *FB | ε; F -> (E) | x | y",
];

pub const PALINDROMES: &[&str] = &[
    "S -> aSa | bSb | a | b | ε",
    "S -> E | O; E -> aEa | bEb | ε; O -> aOa | bOb | a | b",
    "pda; start: p; final: f; p, a, ε -> p, A; p, b, ε -> p, B; p, a, ε -> q, ε; p, b, ε -> q, ε; p, ε, ε -> q, ε; \
     q, a, A -> q, ε; q, b, B -> q, ε; q, ε, Z -> f, Z",
];

pub const I_IS_J_OR_K: &[&str] = &[
    "S -> XC | AY; X -> aXb | ε; Y -> bYc | ε; A -> aA | ε; C -> cC | ε",
    "S -> L | R; L -> Lc | X; R -> aR | Y; X -> aXb | ε; Y -> bYc | ε",
];

pub const NOT_A_N_B_N: &[&str] =
    &["S -> aSb | aA | Bb | XbaX; A -> aA | ε; B -> Bb | ε; X -> aX | bX | ε", "S -> aSb | bX | Xa; X -> aX | bX | ε"];

pub const ALL: &[&[&str]] =
    &[A_N_B_N, AS_MANY, BRACKETS, TWO_BRACKETS, EXPRESSIONS, PALINDROMES, I_IS_J_OR_K, NOT_A_N_B_N];
