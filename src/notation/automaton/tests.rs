use super::Problem as P;
use crate::model::Model;
use crate::notation::{Context, Document, Kind, Problem, Severity, highlight, print, read, read_word, show_word};
use crate::regular::{Automaton, Rule};
use crate::words::{Alphabet, Id, Names, State, Symbol};

fn document(text: &str) -> Document {
    read(text, &Context::default())
}

/// Start states, final states and rules by name, whatever their order.
fn summary(automaton: &Automaton) -> [Vec<String>; 4] {
    let name = |state| automaton.states().name(state).to_owned();
    let rule = |rule: &Rule| {
        let label: Vec<&str> = rule.label.iter().map(|&symbol| automaton.alphabet().name(symbol)).collect();
        format!("{} {label:?} {}", name(rule.from), name(rule.to))
    };
    let mut parts: [Vec<String>; 4] = [
        automaton.states().ids().map(name).collect(),
        automaton.starts().iter().copied().map(name).collect(),
        automaton.finals().map(name).collect(),
        automaton.rules().iter().map(rule).collect(),
    ];
    parts.iter_mut().for_each(|part| part.sort());
    parts
}

fn read_summary(text: &str) -> [Vec<String>; 4] {
    let document = document(text);
    let model = document.model().unwrap_or_else(|| panic!("{text}\n{:?}", document.diagnostics));
    summary(model.as_automaton().unwrap())
}

/// Each diagnostic of one severity, with the text that it marks.
fn marked(text: &str, severity: Severity) -> Vec<(&str, Problem)> {
    let diagnostics = document(text).diagnostics.into_iter().filter(|diagnostic| diagnostic.severity() == severity);
    diagnostics.map(|diagnostic| (&text[diagnostic.span.range()], diagnostic.problem)).collect()
}

#[test]
fn every_spelling_gives_the_same_automaton() {
    let plain = read_summary("nfa\nstart: p\nfinal: q r\np, a -> q\np, a -> r\np, b -> q\nq, ε -> r");
    for text in [
        "NEA // a comment\n# another\nInitial: {p}\nAccept: {q, r}\np,a->q|r\np,b→q\nq, EPS -> r",
        "kind: nfa\np, a|b -> q\np, 'a' --> r;\nq, \"\" -> r\nstart = p\nfinal: q\nF = r",
        "ε-NFA:\nstart states: p\nEndzustände: q,r\nδ(p, a) = {q, r}\ndelta( p,b )={q}\nd(q, \\varepsilon) = r\nd(r,a) = {}",
        "\u{feff}nfa\r\nstart: p\r\nfinal: q r\r\ntransitions:\r\n(p, a) -> q | r\r\np , b -> q\r\nq, λ -> r\r\nδ(r, b) = ∅",
    ] {
        assert_eq!(read_summary(text), plain, "{text}");
    }
}

#[test]
fn braces_are_a_name_where_the_rules_use_them_as_one() {
    let [states, starts, finals, _] =
        read_summary("dfa\nstart: {p, q}\nfinal: {{}, (p,q)}\n{p,q}, a -> {}\nδ({}, a) = {p,q}\n(p,q), a -> [ε]'");
    assert_eq!(states, ["(p,q)", "[ε]'", "{p,q}", "{}"]);
    assert_eq!((starts, finals), (vec!["{p,q}".into()], vec!["(p,q)".into(), "{}".into()]));
    assert!(read_summary("dfa\nstart: p\nfinal: {}")[2].is_empty());
}

#[test]
fn labels_split_by_the_longest_declared_symbol() {
    let rules = &read_summary(
        "nfa\nalphabet: if i f ',' # - '//'\nstart: p\np, iffi -> p\np, ','|#|--> p\np', '//' -> p // it's",
    )[3];
    let expected = [r##"p ["#"] p"##, r#"p [","] p"#, r#"p ["-"] p"#, r#"p ["if", "f", "i"] p"#, r#"p' ["//"] p"#];
    assert_eq!(rules, &expected);
}

#[test]
fn each_error_marks_its_spot() {
    let cases: [(&str, &str, Problem); 13] = [
        ("p a -> q", "a", P::ExpectedComma.into()),
        ("p, -> q", "->", P::ExpectedLabel.into()),
        ("p, a q", "a q", P::ExpectedArrow.into()),
        ("p, a -> ", "", P::ExpectedState.into()),
        ("p, a, b -> q", ",", P::CommaInLabel.into()),
        ("p, a -> q, r", ", r", P::AfterTarget.into()),
        ("δ(p, a)", "a)", P::ExpectedEquals.into()),
        ("hello there", "hello there", P::NotARule.into()),
        ("p, 'a -> q", "'", Problem::UnclosedQuote),
        ("p, a -> {q", "{", Problem::UnclosedBracket { closing: '}' }),
        ("final q", "final q", Problem::MissingColon { key: "final" }),
        ("finl: q", "finl", Problem::UnknownKey { key: "finl".into(), suggestion: Some("final"), kind: Kind::Dfa }),
        ("start: q", "q", P::SeveralStarts.into()),
    ];
    for (line, spot, problem) in cases {
        assert_eq!(marked(&format!("dfa\nstart: p\n{line}"), Severity::Error), [(spot, problem)], "{line}");
    }
}

#[test]
fn several_errors_show_at_once_and_leave_a_draft() {
    let text = "dfa\nstart: p\np, a -> q\np a\np, a -> r\nq, ε -> p\nq, ab -> p";
    let document = document(text);
    let spots: Vec<&str> = document.errors().map(|error| &text[error.span.range()]).collect();
    assert_eq!(spots, ["p a", "p, a -> r", "q, ε -> p", "q, ab -> p"]);
    assert_eq!(document.diagnostics[1].related.map(|span| &text[span.range()]), Some("p, a -> q"));
    assert!(document.model().is_none());
    assert_eq!(document.draft().and_then(Model::as_automaton).unwrap().rules().len(), 4);
}

#[test]
fn warnings_name_what_is_left_to_do() {
    let warnings = marked("dfa\nalphabet: a b\nstart: p\np, a|c -> p\nq, a|b -> p", Severity::Warning);
    let expected = [
        ("dfa", P::NoFinal.into()),
        ("p", P::MissingMoves { state: "p".into(), symbols: "b".into(), others: 0 }.into()),
        ("c", Problem::ForeignSymbol { symbol: "c".into(), alphabet: "{a, b}".into() }),
        ("q", P::Unreachable { state: "q".into() }.into()),
    ];
    assert_eq!(warnings, expected);
}

#[test]
fn a_likely_typo_gets_a_suggestion_and_a_deliberate_name_none() {
    let warnings = |good: &str, odd: &str| {
        let text = format!("nfa\nstart: s\nfinal: {good}\ns, a -> {good}\n{good}, a -> {odd}");
        marked(&text, Severity::Warning).into_iter().map(|(_, problem)| problem).collect::<Vec<_>>()
    };
    for (good, odd) in [("q_1", "q1"), ("q0", "Q0"), ("q0", "qO"), ("even", "evne"), ("{p,q}", "{q,p}")] {
        assert_eq!(warnings(good, odd), [P::Typo { state: odd.into(), suggestion: good.into() }.into()]);
    }
    for (good, odd) in [("q1", "q2"), ("abab", "abaa"), ("seen_a", "seen_b"), ("q", "q'")] {
        assert_eq!(warnings(good, odd), []);
    }
}

#[test]
fn only_a_judged_answer_keeps_foreign_symbols() {
    for judged in [false, true] {
        let context = Context {
            kind: Some(Kind::Dfa),
            alphabet: Some(["a"].into_iter().collect()),
            judged,
            ..Context::default()
        };
        let document = read("start: p\nfinal: p\np, a|c -> p", &context);
        assert_eq!(document.model().and_then(Model::as_automaton).unwrap().rules().len(), 1 + usize::from(judged));
    }
}

const AWKWARD: [&str; 36] = [
    "a", "b", "e", "p", "s", "eps", "if", "ε", "λ", ",", "|", "'", "\"", "\\", "-", ">", "->", "/", "//", "#", " ",
    "{", "}", "{a}", "{}", "(a,b)", "∅", "start", "a b", ":", "=", ";", "\u{1b}", "d(", ")", "\n",
];

#[test]
fn what_is_printed_reads_back() {
    for seed in 0..3000 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut names = |count| (0..count).map(|_| AWKWARD[rng.usize(..AWKWARD.len())]).collect::<Vec<_>>();
        let alphabet: Alphabet = names(1 + seed % 7).into_iter().collect();
        let states: Names<State> = names(3).into_iter().collect();
        let mut rule = |_| {
            let label: Vec<Symbol> = (0..rng.usize(..4)).map(|_| Symbol::new(rng.usize(..alphabet.len()))).collect();
            Rule::new(State::new(rng.usize(..states.len())), &label, State::new(rng.usize(..states.len())))
        };
        let rules = (0..seed % 5).map(&mut rule).collect();
        let finals = states.ids().filter(|_| rng.bool());
        let automaton = Automaton::new(alphabet.clone(), states.clone(), [State::FIRST], finals, rules);
        let text = print(&automaton.clone().into(), Kind::Dfa);
        assert_eq!(read_summary(&text), summary(&automaton), "{text}");
        assert_eq!(document(&text).model().unwrap().alphabet(), &alphabet, "{text}");
    }
}

#[test]
fn any_text_is_read_with_spans_inside_it() {
    let pieces =
        [&AWKWARD[..], &["dfa\n", "final:", "alphabet:", "δ(", "\n", "\n", ", ", " -> ", "\"\"", "[", "]"]].concat();
    for seed in 0..5000 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let text: String = (0..rng.usize(..20)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        let document = read(&text, &Context { kind: Some(Kind::Nfa), ..Context::default() });
        assert!(document.diagnostics.iter().all(|diagnostic| text.get(diagnostic.span.range()).is_some()), "{text}");
        assert!(document.model().is_some() || document.errors().next().is_some(), "{text}");
        for line in text.lines() {
            let spans = highlight(line, document.kind);
            assert!(spans.windows(2).all(|pair| pair[0].0.end <= pair[1].0.start), "{line}");
        }
    }
}

#[test]
fn words_are_split_by_their_alphabet() {
    let split = |text, alphabet: &[&str]| {
        let word = read_word(text, &alphabet.iter().collect());
        (word.len(), show_word(&word))
    };
    assert_eq!(split("a b a", &["a", "b"]), (3, "aba".into()));
    assert_eq!(split("ifi f", &["i", "f", "if"]), (3, "if i f".into()));
    assert_eq!(split("Eps", &["a"]), (0, "ε".into()));
    assert_eq!(split("eps", &["e", "p", "s"]), (3, "eps".into()));
    assert_eq!(split("λ λ", &["λ", " "]), (3, "λ λ".into()));
}
