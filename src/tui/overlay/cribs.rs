//! The notation of each kind, by example.

use crate::notation::Kind;

/// Text in the notation, and the name of its explanation in the catalogue.
pub(super) type Rows = &'static [(&'static str, &'static str)];

const STATES: (&str, &str) = ("states: p q", "states");
const TAPE_ALPHABET: (&str, &str) = ("tape-alphabet: X1", "tape-alphabet");

/// The first rows of each kind make up a small whole, which [`example`] shows.
pub(super) fn notation(kind: Kind) -> (Rows, Rows) {
    match kind {
        Kind::Dfa => (
            &[
                ("dfa", "kind"),
                ("start: q0", "start"),
                ("final: q1", "final"),
                ("q0, a -> q1", "rule"),
                ("q1, a|b -> q1", "labels"),
            ],
            &[
                ("d(q0, a) = q1", "delta"),
                ("{q0,q1}  [ba]", "names"),
                STATES,
                ("alphabet: a b", "alphabet"),
                ("// …", "comment"),
            ],
        ),
        Kind::Nfa => (
            &[
                ("nfa", "kind"),
                ("start: q0", "starts"),
                ("final: q2", "final"),
                ("q0, a -> q0 | q1", "targets"),
                ("q0, a|b -> q0", "labels"),
                ("q1, eps -> q2", "epsilon-move"),
                ("q2, ab -> q2", "word-label"),
            ],
            &[
                ("d(q0, a) = q1", "delta"),
                ("{q0,q1}  [ba]", "names"),
                STATES,
                ("alphabet: a b", "alphabet"),
                ("// …", "comment"),
            ],
        ),
        Kind::Grammar => (
            &[("grammar", "kind"), ("S -> aSb | T", "production"), ("T -> cT | eps", "epsilon-rule")],
            &[
                ("S0  A'  <stmt>", "variables"),
                ("start: T", "start-variable"),
                ("variables: S Ba", "declared-variables"),
                ("terminals: if do", "terminals"),
                ("S -> '|' S", "quoted"),
                ("aB -> ab", "context"),
                ("// …", "comment"),
            ],
        ),
        Kind::Pda => (
            &[
                ("pda", "kind"),
                ("start: p", "starts"),
                ("final: r", "final"),
                ("stack: Z", "stack"),
                ("p, a, Z -> p, AZ", "push"),
                ("p, b, A -> q, eps", "pop"),
                ("q, eps, Z -> r, Z", "silent"),
            ],
            &[
                ("accept-by: both", "acceptance"),
                ("stack-alphabet: Z0", "stack-alphabet"),
                STATES,
                ("alphabet: a b", "alphabet"),
                ("// …", "comment"),
            ],
        ),
        Kind::Tm => (
            &[
                ("tm", "kind"),
                ("start: p", "start"),
                ("final: yes", "tm-final"),
                ("p, a -> p, b, R", "tm-rule"),
                ("p, _ -> yes, _, N", "tm-blank"),
            ],
            &[
                ("reject: no", "tm-reject"),
                ("other   same", "tm-wildcards"),
                ("tapes: 2", "tm-tapes"),
                ("tape: one-way", "tm-tape"),
                ("convention: sipser", "tm-convention"),
                ("p, a -> q, L", "tm-erk-priese"),
                ("blank: #", "blank"),
                TAPE_ALPHABET,
                STATES,
                ("code: ZS||λ…", "code"),
                ("alphabet: a b", "alphabet"),
                ("// …", "comment"),
            ],
        ),
        Kind::Flow => (
            &[
                ("flow", "flow"),
                ("alphabet: a b", "alphabet"),
                ("loop: L", "flow-node"),
                ("  if a -> b loop", "flow-arrow"),
                ("  if b -> loop", "flow-jump"),
                ("  if # -> R_#", "flow-search"),
            ],
            &[
                ("if not # as x -> …", "flow-remember"),
                ("else -> …", "flow-else"),
                ("Copy  S_L  S_R", "flow-library"),
                ("R^2", "flow-power"),
                ("halt   reject", "flow-halt"),
                ("part Name … end", "flow-part"),
                TAPE_ALPHABET,
                ("// …", "comment"),
            ],
        ),
        Kind::Mealy => (
            &[
                ("mealy", "kind"),
                ("start: q0", "start"),
                ("q0, a -> q1, x", "mealy-rule"),
                ("q1, a/eps -> q0", "mealy-slash"),
            ],
            &[
                ("q0, ab -> q1, xy", "transducer-words"),
                ("alphabet: a b", "alphabet"),
                ("output-alphabet: on", "output-alphabet"),
                STATES,
                ("// …", "comment"),
            ],
        ),
        Kind::Moore => (
            &[
                ("moore", "kind"),
                ("start: q0", "start"),
                ("output: q0/x, q1/y", "moore-output"),
                ("q0, a -> q1", "rule"),
                ("q1, a|b -> q0", "labels"),
            ],
            &[
                ("q0, ab -> q1", "transducer-words"),
                ("alphabet: a b", "alphabet"),
                ("output-alphabet: on", "output-alphabet"),
                STATES,
                ("// …", "comment"),
            ],
        ),
        Kind::Set => (
            &[("set", "kind"), ("alphabet: a b", "set-alphabet"), ("{ a^n b^n | n > 0 }", "set")],
            &[
                ("{ w w^R }", "set-words"),
                ("a^(2*n)  a^(n*n)", "set-exponents"),
                ("and  or  not", "set-logic"),
                ("#a(w)  len(w)", "set-counts"),
                ("n mod 3  prime(n)", "set-numbers"),
                ("w ends with ba", "set-factors"),
                ("{…} union {…}", "set-union"),
                ("// …", "comment"),
            ],
        ),
        Kind::Regex => (
            &[("regex", "kind"), ("(a|b)*ab", "expression")],
            &[
                ("a|b   a+b", "union"),
                ("a*   a^+   a?", "repeat"),
                ("a^3", "power"),
                ("eps   {}", "empty"),
                ("[ab]   [0-9]", "class"),
                ("~r   r&s", "boolean"),
                ("syntax: posix", "posix"),
                ("Σ", "any"),
                ("alphabet: a b", "alphabet"),
                ("// …", "comment"),
            ],
        ),
    }
}

/// A few lines that show what to write.
pub fn example(kind: Kind) -> impl Iterator<Item = &'static str> {
    notation(kind).0.iter().map(|&(code, _)| code)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::locale::{self, Lang};
    use crate::notation::{setting_names, setting_on};

    #[test]
    fn every_setting_of_every_kind_is_explained() {
        for kind in Kind::ALL {
            let rows = [notation(kind).0, notation(kind).1].concat();
            for name in setting_names(kind) {
                assert!(rows.iter().any(|(code, _)| setting_on(code, kind) == Some(name)), "{kind:?}: {name}");
            }
            for key in rows.iter().map(|(_, name)| format!("tui-notation-{name}")) {
                assert!(!locale::text(Lang::En, &key).contains(&key), "{key}");
            }
        }
    }
}
