use super::Problem as P;
use crate::model::Model;
use crate::notation::{Context, Document, Kind, Problem, Span, TmProblem, Token, highlight, print, read};
use crate::testing::{for_seeds, tm_accepts, tm_levels};
use crate::turing::{Halt, Tm};
use crate::words::{Id, RuleId, Symbol};

fn document(text: &str) -> Document {
    read(text, &Context { kind: Some(Kind::Flow), alphabet: Some(["a", "b"].iter().collect()), ..Context::default() })
}

fn machine(document: &Document) -> Tm {
    match document.model() {
        Some(Model::Tm(tm)) => Tm::clone(tm),
        _ => panic!("{:?}", document.diagnostics),
    }
}

fn tm(text: &str) -> Tm {
    machine(&document(text))
}

fn short_words() -> impl Iterator<Item = String> {
    let word = |length, bits: u32| (0..length).map(|at| if bits >> at & 1 == 0 { 'a' } else { 'b' }).collect();
    (0..=5).flat_map(move |length| (0..1 << length).map(move |bits| word(length, bits)))
}

fn symbols(word: &str) -> Vec<Symbol> {
    word.bytes().map(|letter| Symbol::new(usize::from(letter - b'a'))).collect()
}

/// Every tape that the machine halts on, from its left end, with the head's cell in brackets.
fn results(tm: &Tm, word: &str) -> Vec<String> {
    let configurations = tm_levels(tm, &symbols(word)).take(1000).flatten();
    let halted = configurations.filter(|at| tm.halts[at.state.index()] == Some(Halt::Accept));
    let shown = halted.map(|at| {
        let (head, cells) = &at.tapes[0];
        let name = |cell| tm.tape_alphabet.name(*cells.get(&cell).unwrap_or(&tm.blank));
        let last = *cells.keys().chain([head]).max().unwrap();
        (0..=last).map(|cell| if cell == *head { format!("[{}]", name(cell)) } else { name(cell).into() }).collect()
    });
    shown.collect()
}

#[test]
fn diagrams_do_what_string_operations_do() {
    type Oracle = fn(&str) -> Option<String>;
    let cases: [(&str, Oracle); 12] = [
        ("L_#", |w| Some(format!("[#]{w}"))),
        ("R a", |w| Some(format!("#{w}#[a]"))),
        ("L_# R_#", |w| Some(format!("#{w}[#]"))),
        ("L_a", |w| w.rfind('a').map(|at| format!("#{}[a]{}", &w[..at], &w[at + 1..]))),
        ("L_# R_b", |w| w.find('b').map(|at| format!("#{}[b]{}", &w[..at], &w[at + 1..]))),
        ("Copy", |w| Some(format!("#{w}#{w}[#]"))),
        ("Copy^2 S_L", |w| Some(format!("#{w}#{w}{w}[#]"))),
        ("S_L", |w| Some(format!("{w}[#]"))),
        ("S_R", |w| Some(format!("##{w}[#]"))),
        ("L_#\nloop: R\nif a->b loop\nif b → a loop", |w| {
            Some(format!("#{}[#]", w.chars().map(|c| if c == 'a' { 'b' } else { 'a' }).collect::<String>()))
        }),
        ("Put(',') Put(b)\npart Put(x)\nx R\nend", |w| Some(format!("#{w},b[#]"))),
        ("Copy\npart Copy\nL_# Skip\nend\npart Skip\nR_# R halt\nend", |w| Some(format!("#{w}#[#]"))),
    ];
    for (text, oracle) in cases {
        assert_eq!(document(text).diagnostics, [], "{text}");
        let tm = tm(text);
        for word in short_words() {
            assert_eq!(results(&tm, &word), Vec::from_iter(oracle(&word)), "{text} on {word}");
        }
    }
}

#[test]
fn a_remembered_symbol_outlasts_jumps_and_parts_and_can_be_tested() {
    let palindromes = tm("last: L
        if not # as x -> # L_# first
        first: R
        if x -> # R_# last
        if # -> halt
        else -> reject");
    for word in short_words() {
        assert_eq!(tm_accepts(&palindromes, &symbols(&word), 500), Some(word.chars().rev().eq(word.chars())), "{word}");
    }
}

#[test]
fn arrows_that_overlap_are_a_choice() {
    assert_eq!(results(&tm("if any -> a\nif # -> b\nelse -> c"), ""), ["#[a]", "#[b]"]);
}

#[test]
fn circles_without_a_step_run_for_ever() {
    for text in ["loop: loop", "loop: if # -> loop", "one: if any -> two\ntwo: Skip one\npart Skip\nend"] {
        assert_eq!(tm_accepts(&tm(text), &[], 50), None, "{text}");
    }
}

#[test]
fn the_machine_is_small_and_its_text_reads_back() {
    let text = print(&tm("L_#\nloop: R\nif not # as x -> R x\nif # -> loop").into(), Kind::Flow);
    let rules: Vec<&str> = text.lines().filter(|line| line.contains("->")).collect();
    let expected = [
        "L[#], other -> L[#]_2, L",
        "L[#]_2, # -> loop, #",
        "L[#]_2, other -> L[#]_2, L",
        "loop, other -> loop_2, R",
        "loop_2, a -> loop_3[a], R",
        "loop_2, b -> loop_3[b], R",
        "loop_2, # -> loop_2, R",
        "loop_3[a], other -> h, a",
        "loop_3[b], other -> h, b",
    ];
    assert_eq!(rules, expected);
    let copy = print(&tm("Copy S_L").into(), Kind::Tm);
    assert_eq!(results(&machine(&read(&copy, &Context::default())), "ab"), ["#abab[#]"]);
}

#[test]
fn rules_and_states_know_their_step_and_their_part() {
    let text = "R Back\nif # -> Copy\nelse -> a\npart Back\nL L_#\nend";
    let document = document(text);
    let (tm, at) = (machine(&document), |span: Span| &text[span.range()]);
    let place = |(id, rule): (usize, &crate::turing::TmRule)| {
        (document.part_span(rule.from).map(at), at(document.rule_span(RuleId::new(id)).unwrap()))
    };
    let places: std::collections::BTreeSet<_> = tm.rules.iter().enumerate().map(place).collect();
    let expected = [
        (None, "R"),
        (None, "a"),
        (None, "if # ->"),
        (Some("Back"), "L"),
        (Some("Back"), "L_#"),
        (Some("Copy"), "Copy"),
    ];
    assert_eq!(Vec::from_iter(places), expected);
}

#[test]
fn each_slip_is_reported_at_its_place() {
    let doubling: String = (0..20).map(|n| format!("part P{n}\nP{0} P{0}\nend\n", n + 1)).collect();
    let doubling = format!("P0\n{doubling}part P20\nR\nend");
    let variables: String = (0..9).map(|n| format!("if a as x{n} -> R\n")).collect();
    let cases: Vec<(&str, &str, Problem)> = vec![
        ("loop: R\na -> loop", "a ->", P::MissingIf.into()),
        ("if a R", "if a R", P::MissingArrow.into()),
        ("if not -> R", "if not ->", P::Test.into()),
        ("if a -> R\nL a", "L a", P::StepsAfterArrows.into()),
        ("loop: R loop L", "L", P::AfterJump { jump: "loop".into() }.into()),
        ("R\npart A B\nend", "part A B", P::PartHead.into()),
        ("A\npart A\nR", "part A", P::MissingEnd.into()),
        ("R\nend", "end", P::StrayEnd.into()),
        ("if any as a -> R", "a", P::NameTaken { name: "a".into() }.into()),
        ("copy", "copy", P::UnknownStep { name: "copy".into(), suggestion: Some("Copy".into()) }.into()),
        ("RR", "RR", P::UnknownStep { name: "RR".into(), suggestion: None }.into()),
        ("if a|b -> R", "a|b", P::NotASymbol { name: "a|b".into() }.into()),
        ("Copy(a)", "Copy(a)", P::Argument { part: "Copy".into(), is_wanted: false }.into()),
        ("R^1001", "R^1001", P::Repetition { limit: 1000 }.into()),
        (&variables, "x8", P::TooManyVariables { limit: 8 }.into()),
        ("A\npart A\nR B\nend\npart B\nA^2\nend", "A^2", P::Recursion.into()),
        ("if a as x -> next\nelse -> next\nnext: R x", "x", P::Unset.into()),
        (&doubling, "P0", super::too_large().into()),
        ("part A\nR\nend", "part A", P::NoSteps.into()),
        ("L\n# R_#", "# R_#", P::HashComment.into()),
        ("one: R\ntwo: L", "two", P::Unreached { name: "two".into() }.into()),
        ("L__", "_", TmProblem::NeverOnTape { symbol: "_".into(), blank: "#".into() }.into()),
        (
            "alphabt: a b\nR",
            "alphabt",
            Problem::UnknownKey { key: "alphabt".into(), suggestion: Some("alphabet"), kind: Kind::Flow },
        ),
    ];
    for (text, at, problem) in cases {
        let found: Vec<_> =
            document(text).diagnostics.into_iter().map(|d| (&text[d.span.range()], d.problem)).collect();
        assert_eq!(found, [(at, problem)], "{text}");
    }
}

#[test]
fn without_an_alphabet_the_named_symbols_are_the_input() {
    let alphabet = |text| machine(&read(text, &Context::default())).alphabet.iter().collect::<String>();
    assert_eq!(alphabet("flow\ntape-alphabet: x\nL_b x | R\nif a # -> R"), "ab|");
    assert_eq!(read("flow\nCopy", &Context::default()).diagnostics[0].problem, P::NoAlphabet.into());
}

#[test]
fn words_are_coloured_by_their_role() {
    let tokens: Vec<_> = highlight("loop: R if # -> Copy", Some(Kind::Flow)).iter().map(|&(_, token)| token).collect();
    assert_eq!(tokens, [Token::State, Token::Operator, Token::Keyword, Token::Symbol, Token::Operator, Token::State]);
}

#[test]
fn any_text_gives_a_machine_or_an_error() {
    const PIECES: &str = "L ;R ;a ;# ;x ;σ;\n;\n;\nif a -> ;\nif not # as x -> ;\nelse -> ;\np: ;\nq: ;p\n;q\n;halt\n;\
        reject\n;Copy ;L_;P ;\npart P\n;\npart P(x)\n;\nend\n;^2;(;);';->;,;if ;as ;alphabet: ";
    let pieces: Vec<&str> = PIECES.split(';').collect();
    for_seeds(3000, |rng| {
        let text: String = (0..rng.usize(1..14)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        let document = document(&text);
        assert!(document.model().is_some() || document.errors().next().is_some(), "{text}");
        if let Some(model) = document.model() {
            let again = machine(&read(&print(model, Kind::Tm), &Context::default()));
            assert_eq!(again.rules.len(), machine(&document).rules.len(), "{text}");
        }
        for line in text.lines() {
            assert!(highlight(line, Some(Kind::Flow)).windows(2).all(|two| two[0].0.end <= two[1].0.start), "{line}");
        }
    });
}
