use super::Problem as P;
use crate::model::Model;
use crate::notation::{Context, Document, Kind, Problem, highlight, print, print_code, read, show_tm_rule};
use crate::testing::{for_seeds, random_tm, tm_accepts, words_up_to};
use crate::turing::{Convention, Halt, TapeKind, Tm, godel};
use crate::words::{Alphabet, Id};

fn document(text: &str) -> Document {
    read(text, &Context { kind: Some(Kind::Tm), ..Context::default() })
}

fn tm(text: &str) -> Tm {
    match document(text).model() {
        Some(Model::Tm(tm)) => Tm::clone(tm),
        _ => panic!("{text}\n{:?}", document(text).diagnostics),
    }
}

fn rules(tm: &Tm) -> Vec<String> {
    tm.rules.iter().map(|rule| show_tm_rule(tm, rule)).collect()
}

#[test]
fn rules_are_read_in_every_spelling() {
    for (text, expected) in [
        ("p, | -> q, *, r", "p, | → q, *, R"),
        ("δ(p, □) = (q, ',', S)", "p, _ → q, ',', N"),
        ("d(p, a) = {(p, a, L), ((q), b, right)}", "p, a → p, a, L; p, a → (q), b, R"),
        ("p, other -> q, same, L", "p, other → q, same, L"),
        ("tapes: 2\np, a_ -> q, same a, RN", "p, a _ → q, a a, R N"),
        ("tape-alphabet: a1 a'\np, a1 -> q, a', L", r"p, a1 → q, 'a\'', L"),
        (
            "convention: Erk Priese\np, # -> q, N\np, a -> q, L\np, b -> q, 'L'",
            "p, # → q, N; p, a → q, L; p, b → q, 'L'",
        ),
        ("blank: λ\np, λ -> q, λ, R", "p, 'λ' → q, 'λ', R"),
    ] {
        assert_eq!(rules(&tm(&format!("start: p\n{text}"))).join("; "), expected);
    }
}

#[test]
fn the_convention_sets_the_defaults() {
    let summary = |settings: &str| {
        let tm = tm(&format!("{settings}\nstart: h"));
        (tm.tape_kind, tm.tape_alphabet.name(tm.blank).to_owned(), tm.halts[0])
    };
    assert_eq!(summary(""), (TapeKind::TwoWay, "_".into(), None));
    assert_eq!(summary("convention: sipser\nreject: h"), (TapeKind::OneWay, "_".into(), Some(Halt::Reject)));
    assert_eq!(summary("convention: erk-priese"), (TapeKind::OneWay, "#".into(), Some(Halt::Accept)));
    assert_eq!(
        summary("convention: erk-priese\ntape: two-way\nblank: B"),
        (TapeKind::TwoWay, "B".into(), Some(Halt::Accept))
    );
}

#[test]
fn the_input_alphabet_is_what_the_first_tape_reads() {
    let tm = tm("tapes: 2\nstart: p\np, b x -> p, y y, R R\np, a _ -> p, a x, R R\np, _ _ -> p, _ _, R R");
    assert_eq!(tm.alphabet.iter().collect::<Vec<_>>(), ["a", "b"]);
    assert_eq!(tm.tape_alphabet.iter().take(3).collect::<Vec<_>>(), ["a", "b", "_"]);
}

#[test]
fn each_problem_marks_its_spot() {
    let cases: [(&str, &str, Problem); 11] = [
        ("p, a -> p, R", "p, a -> p, R", P::Fields { writes_or_moves: false }.into()),
        ("convention: erk-priese\np, a -> p, a, R", "p, a -> p, a, R", P::Fields { writes_or_moves: true }.into()),
        ("p, a b -> p, a, R", "a b", P::Entries { found: 2, tapes: 1 }.into()),
        ("p, a -> p, a, up", "up", P::Move.into()),
        ("p, eps -> p, a, R", "eps", P::Epsilon { blank: "_".into() }.into()),
        ("tapes: 0", "tapes: 0", P::Tapes { limit: 16 }.into()),
        ("blank: a b", "blank: a b", P::Blank.into()),
        ("alphabet: a _", "alphabet: a _", P::BlankInAlphabet { blank: "_".into() }.into()),
        ("reject: f", "f", P::FinalAndReject { state: "f".into() }.into()),
        ("f, a -> f, a, R", "f, a -> f, a, R", P::LeavesHalt { state: "f".into() }.into()),
        (
            "alphabet: a\np, # -> f, #, R",
            "p, # -> f, #, R",
            P::NeverOnTape { symbol: "#".into(), blank: "_".into() }.into(),
        ),
    ];
    for (lines, spot, problem) in cases {
        let text = format!("start: p f\nfinal: f\n{lines}");
        let marked: Vec<_> =
            document(&text).diagnostics.into_iter().map(|found| (&text[found.span.range()], found.problem)).collect();
        assert_eq!(marked, [(spot, problem)], "{lines}");
    }
}

const AWKWARD: [&str; 24] = [
    "a", "L", "R", "N", "h", "other", "same", "a1", "A'", "eps", "ε", ",", "|", "'", "\"", "-", ">", "/", " ", "(",
    ")", "{}", "□", "=",
];

#[test]
fn what_is_printed_reads_back() {
    for_seeds(500, |rng| {
        let alphabet: Alphabet = rng.choose_multiple(AWKWARD, 2).into_iter().collect();
        let tapes = rng.usize(1..=2);
        let mut original = random_tm(rng, &alphabet, tapes, false);
        original.states = rng
            .choose_multiple(AWKWARD.iter().filter(|&&name| name != "h"), original.states.len())
            .into_iter()
            .collect();
        let text = print(&original.clone().into(), Kind::Tm);
        let summary = |tm: &Tm| {
            let mut states: Vec<_> =
                tm.states.ids().map(|id| format!("{} {:?}", tm.states.name(id), tm.halts[id.index()])).collect();
            states.sort();
            (rules(tm), states, tm.convention, tm.tape_kind, tm.alphabet.clone(), tm.tape_alphabet.clone())
        };
        assert_eq!(summary(&tm(&text)), summary(&original), "{text}");
    });
}

#[test]
fn any_text_is_read_with_spans_inside_it() {
    let pieces =
        [&AWKWARD[..], &["blank:", "tapes: 2\n", "δ(", "\n", "\np, a -> ", ", ", ", ", " -> ", ") = {("]].concat();
    for_seeds(3000, |rng| {
        let text: String = (0..rng.usize(..16)).filter_map(|_| rng.choice(&pieces).copied()).collect();
        assert!(document(&text).diagnostics.iter().all(|found| text.get(found.span.range()).is_some()), "{text}");
        for line in text.lines() {
            assert!(highlight(line, Some(Kind::Tm)).windows(2).all(|pair| pair[0].0.end <= pair[1].0.start), "{line}");
        }
    });
}

#[test]
fn the_machine_that_seeks_a_blank_on_the_left_has_the_textbook_s_code() {
    let seek = tm("convention: erk-priese\nstart: s\ns, other -> q, L\nq, # -> h, #\nq, | -> q, L");
    let word = godel::word(&seek).unwrap();
    assert_eq!(word, "ZS||λS||λZS0a0S||λ");
    assert_eq!(godel::number("ZS|").unwrap(), (2 * 3u32.pow(2) * 5u32.pow(6)).to_string());
    let expected = ["q1, # → q2, L", "q1, | → q2, L", "q2, # → h, #", "q2, | → q2, L"];
    for code in [word.clone(), godel::number(&word).unwrap(), "Z S||l S||l Z S0a0 S||l".into()] {
        assert_eq!(rules(&tm(&format!("code: {code}"))), expected);
    }
}

#[test]
fn a_bad_code_is_marked_where_it_goes_wrong() {
    for (code, rest) in
        [("ZS|x", "x"), ("ZS||ρ", "S||ρ"), ("ZS|a|", "S|a|"), ("ZS0ρS0ρZS0ρ", ""), ("", ""), ("0", "0"), ("10", "10")]
    {
        let text = format!("code:{code}");
        assert_eq!(
            document(&text).errors().map(|error| &text[error.span.start..]).collect::<Vec<_>>(),
            [rest],
            "{code}"
        );
    }
}

#[test]
fn a_machine_s_code_accepts_what_it_does() {
    for_seeds(60, |rng| {
        let mut original = random_tm(rng, &["a", "b"].into_iter().collect(), 1, true);
        while original.convention != Convention::ErkPriese || original.tape_kind != TapeKind::OneWay {
            original = random_tm(rng, &original.alphabet, 1, true);
        }
        let decoded = tm(&print_code(&original, &godel::number(&godel::word(&original).unwrap()).unwrap()));
        for word in words_up_to(&original.alphabet, 3) {
            assert_eq!(tm_accepts(&decoded, &word, 30) == Some(true), tm_accepts(&original, &word, 30) == Some(true));
        }
    });
}
