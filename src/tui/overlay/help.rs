//! The help page: the notation of the current kind, and every key.

use ratatui::text::Line;

use crate::locale::{self, tr};
use crate::notation::Kind;
use crate::tui::command;
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look, hanging};

const FIRST_COLUMN: usize = 20;

/// Text in the notation, and the name of its explanation in the catalogue.
type Rows = &'static [(&'static str, &'static str)];

/// The first rows of each kind make up a small whole, which [`example`] shows.
fn notation(kind: Kind) -> (Rows, Rows) {
    match kind {
        Kind::Dfa => (
            &[
                ("dfa", "kind"),
                ("start: q0", "start"),
                ("final: q1", "final"),
                ("q0, a -> q1", "rule"),
                ("q1, a|b -> q1", "labels"),
            ],
            &[("alphabet: a b", "alphabet"), ("// …", "comment")],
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
            &[("alphabet: a b", "alphabet"), ("// …", "comment")],
        ),
        Kind::Grammar => (
            &[("grammar", "kind"), ("S -> aSb | T", "production"), ("T -> cT | eps", "epsilon-rule")],
            &[
                ("S0  A'  <stmt>", "variables"),
                ("start: T", "start-variable"),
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
                ("// …", "comment"),
            ],
        ),
    }
}

/// A few lines that show what to write.
pub fn example(kind: Kind) -> impl Iterator<Item = &'static str> {
    notation(kind).0.iter().map(|&(code, _)| code)
}

pub(super) fn lines(kind: Option<Kind>, has_results: bool, width: usize, look: Look) -> Lines {
    let lang = look.lang;
    let row = |left: &str, role: Role, text: &str| {
        let text = look.paragraph(Role::Plain, text, width.saturating_sub(FIRST_COLUMN));
        hanging(look.span(role, look.pad(left, FIRST_COLUMN)), text)
    };
    let intro = if has_results { tr!(lang, "tui-help-results") } else { tr!(lang, "tui-help-intro") };
    let mut lines = look.paragraph(Role::Plain, &intro, width);
    if let Some(kind) = kind {
        let name = locale::text(lang, &format!("tui-kind-{}", kind.name()));
        lines.extend([Line::default(), look.line(Role::Heading, tr!(lang, "tui-help-notation", kind = name))]);
        let (whole, more) = notation(kind);
        for (code, name) in whole.iter().chain(more) {
            lines.extend(row(code, Role::Strong, &locale::text(lang, &format!("tui-notation-{name}"))));
        }
    }
    lines.extend([Line::default(), look.line(Role::Heading, tr!(lang, "tui-help-keys"))]);
    for (binding, title) in
        command::listed(lang, has_results).into_iter().filter(|(binding, _)| !binding.current_keys().is_empty())
    {
        lines.extend(row(&binding.key_names(lang), Role::Key, &title));
    }
    lines.push(Line::default());
    lines.extend(look.paragraph(Role::Plain, &tr!(lang, "tui-help-editor"), width));
    lines
}
