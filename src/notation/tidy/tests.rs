use crate::notation::{self, Context, Document, Kind, Problem, Severity, TidyProblem, print, read_word};
use crate::words::{Alphabet, Id, RuleId};

const DFA: &str = "dfa\nalphabet: a b\nstart: q0\nfinal: q1'\nq0, a -> q1'\nq0, b -> q0\nq1', a|b -> q0\n";
const SAMPLES: [(Kind, &str); 8] = [
    (Kind::Dfa, DFA),
    (Kind::Nfa, "nfa\nstart: q0\nfinal: q1\nq0, a -> q0 | q1\nq1, ε -> q0\n"),
    (Kind::Regex, "regex\nalphabet: a b ','\n(a|ε)* b ','\n"),
    (Kind::Grammar, "grammar\nS0 -> a S0 b | T'\nT' -> '|' T' | ε\n"),
    (Kind::Pda, "pda\nstart: q0\naccept-by: empty-stack\nq0, a, Z -> q0, AZ\nq0, b, A -> q1, ε\nq1, ε, Z -> q1, ε\n"),
    (Kind::Tm, "tm\nstart: q0\nfinal: q1\nq0, a -> q0, b, R\nq0, _ -> q1, _, N\n"),
    (Kind::Flow, "flow\nalphabet: a b\nloop: R\nif a -> b loop\n"),
    (Kind::Set, "set\nalphabet: a b\n{ a^n b^(2*n) | n >= 1 }\n"),
];

fn read(text: &str, kind: Option<Kind>) -> Document {
    notation::read(text, &Context { kind, ..Context::default() })
}

fn printed(text: &str, kind: Option<Kind>) -> String {
    let document = read(text, kind);
    print(document.model().unwrap_or_else(|| panic!("{text}\n{:?}", document.diagnostics)), document.kind.unwrap())
}

/// The text under each of tidying's remarks.
fn remarks(text: &str, kind: Option<Kind>) -> Vec<(&str, TidyProblem)> {
    let remark = |found: notation::Diagnostic| match found.problem {
        Problem::Tidy(problem) => Some((&text[found.span.range()], problem)),
        _ => None,
    };
    read(text, kind).diagnostics.into_iter().filter_map(remark).collect()
}

#[test]
fn other_signs_read_as_the_plain_ones() {
    let arrows =
        ["–>", "—>", "−>", "=>", "⇒", "↦", "\u{f0e0}", "à", "®", "?", "－＞", "â†’"].map(|arrow| ("->", arrow));
    let others = [(" ", "\u{a0}"), (" ", " \u{200b}"), ("\n", "\u{feff}\n"), ("'", "’"), ("'", "′"), ("','", "‘,’")];
    let signs = [
        ("*", "∗"),
        ("a|", "a∣"),
        (" | ", " ∣ "),
        ("ε", "ɛ"),
        ("ε", "Є"),
        ("0", "₀"),
        (":", "："),
        (", ", "，"),
        ("-", "–"),
    ];
    for (_, clean) in SAMPLES {
        for (plain, other) in arrows.into_iter().chain(others).chain(signs) {
            let messy = clean.replace(plain, other);
            assert_eq!(printed(&messy, None), printed(clean, None), "{messy}");
        }
    }
}

#[test]
fn what_stands_around_the_answer_is_skipped() {
    for (kind, clean) in SAMPLES {
        let body = clean.split_once('\n').unwrap().1;
        let listed = |mark: &str| clean.lines().map(|line| format!("{mark}{line}\n")).collect::<String>();
        let texts = [
            (format!("Here it is:\n\n```\n{clean}```\nI hope that a -> b is right, as we said it in class."), None),
            (format!("```{}\n{body}```", kind.name()), None),
            (format!("Mustermann, Erika\nAufgabe 2: NEA -> DEA\n\n{clean}"), None),
            (format!("Erika Mustermann\nMatrikelnummer: 123456\n{body}"), Some(kind)),
            (format!("{}\nErika Mustermann\nAufgabe 2\n{body}", kind.name()), None),
            (listed("•\t"), None),
            (listed("- "), None),
            (clean.into(), Some(Kind::Pda)),
            (body.into(), None),
            (body.into(), Some(Kind::Regex)),
            (body.into(), Some(Kind::Grammar)),
            (body.into(), Some(Kind::Tm)),
        ];
        for (messy, named) in texts {
            assert_eq!(printed(&messy, named), printed(clean, None), "{messy}");
        }
    }
}

#[test]
fn a_line_that_may_count_is_never_dropped_silently() {
    for (text, kind) in [
        ("q0, a q1\nstart: q0\nq0, b -> q0", Kind::Dfa),
        ("strat: q0\nq0, b -> q0", Kind::Dfa),
        ("Expr Term\nTerm -> a", Kind::Grammar),
    ] {
        assert_eq!(read(text, Some(kind)).errors().next().map(|error| error.span.start < 9), Some(true), "{text}");
    }
    assert_eq!(printed("abc\nd*", Some(Kind::Regex)), printed("abcd*", Some(Kind::Regex)));
    assert_eq!(printed("regex\nXYZ\nd*", None), printed("regex\nXYZd*", None));
    assert_eq!(remarks("flow\nalphabet: a\ntask: R\nif a -> task", None), []);
    assert_eq!(remarks("Max Power\nb*", Some(Kind::Regex)), [("Max Power", TidyProblem::Title)]);
    assert_eq!(remarks("```\nS -> a\n```\nS -> b", None), [("S -> b", TidyProblem::OutsideBlock)]);
    assert_eq!(remarks("```\na*\n```\nor\n```text\nb*\n```", None), [("```text", TidyProblem::SecondBlock)]);
}

#[test]
fn declared_and_quoted_symbols_stay() {
    for (text, symbol) in [
        ("grammar\nS -> '∗'", "∗"),
        ("nfa\nalphabet: – x₁\nstart: p\np, – –> p", "–"),
        ("regex\nalphabet: x₁\nx₁*", "x₁"),
        ("grammar\nS -> '?' | a=>b", "?"),
    ] {
        let again = printed(text, None);
        assert!(read(&again, None).model().unwrap().alphabet().contains(symbol), "{again}");
        assert_eq!(printed(&again, None), again);
    }
}

#[test]
fn errors_point_at_the_text_as_it_was_typed() {
    let text = "Name: Jo\n```\ndfa\n•\u{a0}start： q₀\n• q₀,\u{200b} a ⇒ q₁ q₂\n```";
    let document = read(text, None);
    assert_eq!(document.errors().map(|error| &text[error.span.range()]).collect::<Vec<_>>(), ["q₂"]);
}

#[test]
fn a_sign_lost_in_a_code_page_is_named() {
    for (_, clean) in SAMPLES.into_iter().filter(|(_, clean)| clean.contains('ε')) {
        let saved = clean.replace('ε', "?").replace("->", "?");
        let first = read(&saved, None).diagnostics.remove(0);
        assert_eq!(
            (first.severity(), first.problem),
            (Severity::Error, Problem::Tidy(TidyProblem::LostSign)),
            "{saved}"
        );
    }
    assert_eq!(remarks("regex\na|\u{fffd} // \u{fffd}", None), [("\u{fffd}", TidyProblem::StrayByte)]);
    assert_eq!(remarks("regex\n(a+?)b?", None), [("?", TidyProblem::PerhapsLostSign)]);
}

#[test]
fn tables_read_as_their_rules() {
    let tables = [
        "\ta\tb\n→q0\tq1'\tq0\n*q1'\tq0\tq0\n",
        "Sheet one\n\n\tδ\ta\tb\n->\tq0\tq1'\tq0\n*\tq1'\tq0\tq0\n",
        "dfa\n     a   b\n-> q0  q1' q0\n * q1' q0  q0\n",
        "Zustand;a;b;\n–> q₀;q₁′;q₀;\n∗q₁′;q₀;q₀;\n;;;\n",
        "state,a,b\n>q0,q1',q0\nq1'*,q0,q0",
        "| Q | a | b |\n|:--|---|---|\n| → **q0** | q1' | q0 |\n| \\*q1' | q0 | q0 |\n",
        "dfa\nstart: q0\nfinal: q1'\nδ | a b\n--+----\nq0 | q1' q0\nq1' | q0 q0\n",
    ];
    for table in tables {
        assert_eq!(printed(table, None), printed(DFA, None), "{table}");
    }
    let nfa = "nfa\nalphabet: a b\nstart: p\nfinal: q\np, a -> p | q\nq, ε -> p";
    for table in ["\ta\tb\tε\n→p\t{p, q}\t∅\t-\n*q\t\t\tp", "a b eps\n->p p, q {} -\n*q - - {p}"] {
        assert_eq!(printed(table, None), printed(nfa, None), "{table}");
    }
    let subsets = "dfa\nstart: {p}\nfinal: {p,q}\n{p}, a -> {p,q}\n{p,q}, a -> ∅\n∅, a -> ∅";
    assert_eq!(printed("δ a\n→{p} {p, q}\n*{p,q} ∅\n∅ ∅", None), printed(subsets, None));
}

#[test]
fn a_rule_of_a_table_is_its_cell() {
    let text = "a  b\n→ p  q₁  p\n* q₁  {p}  -";
    let document = read(text, Some(Kind::Dfa));
    let cells: Vec<&str> = (0..3).map(|rule| &text[document.rule_span(RuleId::new(rule)).unwrap().range()]).collect();
    assert_eq!(cells, ["q₁", "p", "{p}"]);
    assert_eq!(
        remarks("a b\n→p p p\n*q p", Some(Kind::Dfa)),
        [("*q p", TidyProblem::RowWidth { symbols: 2, cells: 1 })]
    );
}

#[test]
fn words_are_respelled_too() {
    let alphabet: Alphabet = ["a", "-", "∗"].into_iter().collect();
    for (messy, clean) in [("\u{200b}ａ\u{a0}–∗", "a-∗"), ("ɛ", ""), ("“”", "")] {
        assert_eq!(read_word(messy, &alphabet).names().collect::<String>(), clean);
    }
    assert_eq!(notation::unfenced("Words:\n```\nab\nb\n```\n"), "ab\nb\n");
}

#[test]
fn every_span_lies_in_the_text() {
    let parts = [
        "\n", "\n", "\t", " ", "|", ",", "→", "*", "q₀", "a", "```", "‘", "’", "'", "?", "à", "• ", "{", "}",
        "\u{200b}", "dfa\n", "Name: ", "=>", "δ", "`", "S", "#", "\"",
    ];
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..3000 {
        let text: String = (0..rng.usize(..24)).map(|_| rng.choice(parts).unwrap()).collect();
        let document = read(&text, rng.choice(Kind::ALL).filter(|_| rng.bool()));
        let rules = (0..).map_while(|rule| document.rule_span(RuleId::new(rule)));
        for span in document.diagnostics.iter().map(|found| found.span).chain(rules) {
            assert!(text.get(span.range()).is_some(), "{text:?}");
        }
    }
}
