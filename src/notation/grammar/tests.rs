use super::Problem as P;
use crate::context_free::{Grammar, Letter, Variable};
use crate::model::Model;
use crate::notation::{Context, Kind, Problem, highlight, print, read};
use crate::testing::{for_seeds, language, random_cfg};
use crate::words::{Alphabet, Names};

fn grammar(text: &str) -> Grammar {
    let document = read(text, &Context { kind: Some(Kind::Grammar), ..Context::default() });
    match document.model() {
        Some(Model::Cfg(cfg)) => Grammar::from(&**cfg),
        Some(Model::Grammar(grammar)) => Grammar::clone(grammar),
        _ => panic!("{text}\n{:?}", document.diagnostics),
    }
}

/// The rules with every variable in ‹›, so that each split shows.
fn split(text: &str) -> String {
    let grammar = grammar(text);
    let name = |&letter: &Letter| match letter {
        Letter::Terminal(symbol) => grammar.alphabet.name(symbol).to_owned(),
        Letter::Variable(variable) => format!("‹{}›", grammar.variables.name(variable)),
    };
    let side = |form: &[Letter]| form.iter().map(name).collect::<Vec<_>>().join(" ");
    grammar
        .rules
        .iter()
        .map(|rule| format!("{}: {}", side(&rule.left), side(&rule.right)))
        .collect::<Vec<_>>()
        .join("; ")
}

#[test]
fn names_are_split_as_their_writer_means_them() {
    for (text, expected) in [
        ("S -> 0S0 | Epsilon", "‹S›: 0 ‹S› 0; ‹S›: "),
        ("S0 → S1a\nS1 ::= ε", "‹S0›: ‹S1› a; ‹S1›: "),
        ("S -> A Sa\nSa -> SA\nA -> a", "‹S›: ‹A› ‹Sa›; ‹Sa›: ‹S› ‹A›; ‹A›: a"),
        ("E -> TE'\nE' -> +TE' | eps\nT -> A'B''", "‹E›: ‹T› ‹E'›; ‹E'›: + ‹T› ‹E'›; ‹E'›: ; ‹T›: ‹A'› ‹B''›"),
        ("S -> S'+'S | \"if\"", "‹S›: ‹S› + ‹S›; ‹S›: if"),
        ("<a b> -> <a b><c> |\n  <\n | [x]", "‹<a b>›: ‹<a b>› ‹<c>›; ‹<a b>›: <; ‹<a b>›: [ x ]"),
        ("S -> [p,A,q]\n[p, A, q] --> a", "‹S›: ‹[p,A,q]›; ‹[p,A,q]›: a"),
        ("terminals: if X\nS -> ifXY", "‹S›: if X ‹Y›"),
        ("S -> NP VP\nNP -> n\nVP -> V NP\nV -> v", "‹S›: ‹NP› ‹VP›; ‹NP›: n; ‹VP›: ‹V› ‹NP›; ‹V›: v"),
        ("EXPR -> TERM+EXPR\nTERM -> num\nnum -> 1", "‹EXPR›: ‹TERM› + ‹EXPR›; ‹TERM›: ‹num›; ‹num›: 1"),
        ("S -> CB\nCB -> BC", "‹S›: ‹C› ‹B›; ‹C› ‹B›: ‹B› ‹C›"),
        ("S -> aBa\naB -> ab\nBa -> aB", "‹S›: a ‹B› a; a ‹B›: a b; ‹B› a: a ‹B›"),
        ("S -> B0\nB0 -> 0B\n1B -> 1", "‹S›: ‹B› 0; ‹B› 0: 0 ‹B›; 1 ‹B›: 1"),
        ("S -> a X1 b\nX1 b -> b X1", "‹S›: a ‹X1› b; ‹X1› b: b ‹X1›"),
        ("variables: S B\nS -> Ba\nBa -> a", "‹S›: ‹B› a; ‹B› a: a"),
        ("variables: S CB\nS -> CB\nCB -> a", "‹S›: ‹CB›; ‹CB›: a"),
        ("S -> #S | ∅ // #\n# a comment\n#S -> #", "‹S›: # ‹S›; # ‹S›: #"),
    ] {
        assert_eq!(split(text), expected, "{text}");
    }
}

#[test]
fn the_start_is_the_first_left_side_unless_it_is_named() {
    let start = |text| {
        let grammar = grammar(text);
        grammar.variables.name(grammar.start).to_owned()
    };
    assert_eq!(
        [start("A -> S\nS -> a"), start("A -> a\nS -> A\nstart: S"), start("variables: A S\nS -> A")],
        ["A", "S", "S"]
    );
}

#[test]
fn each_problem_marks_its_spot() {
    let cases: [(&str, &str, Problem); 11] = [
        ("S -> a\nS = b", "S = b", P::NotARule.into()),
        ("S -> a\n-> b", "->", P::MissingLeft.into()),
        ("S -> a | | b", "|", P::EmptyAlternative.into()),
        ("S -> a, S -> b", "->", P::SecondArrow.into()),
        ("S -> ab\nab -> ba", "ab", P::NoVariableOnLeft.into()),
        ("S -> 'a", "'", Problem::UnclosedQuote),
        ("A B -> a", "A B", P::MissingStart.into()),
        ("terminals: a S\nS -> a", "S", P::VariableAndTerminal { name: "S".into() }.into()),
        ("S -> aS", "S", P::NotGenerating { variable: "S".into(), is_start: true }.into()),
        ("S -> a\nA -> b", "A", P::Unreachable { variable: "A".into() }.into()),
        ("Term -> a | Trem", "T", P::Undefined { variable: "T".into(), suggestion: Some("Term".into()) }.into()),
    ];
    for (text, spot, problem) in cases {
        let document = read(text, &Context { kind: Some(Kind::Grammar), ..Context::default() });
        let marked: Vec<_> =
            document.diagnostics.into_iter().map(|found| (&text[found.span.range()], found.problem)).collect();
        assert_eq!(marked, [(spot, problem)], "{text}");
    }
}

const AWKWARD: [&str; 40] = [
    "a", "b", "e", "p", "s", "0", "S", "A", "S0", "Sa", "AB", "A'", "if", "eps", "ε", "∅", "|", "'", "\"", "\\", "-",
    ">", "<", "[", "]", "/", "#", " ", ":", "=", "_", "<a>", "[p,A,q]", "[p,],q]", "{a}", "start", "a b", "→", "T_a",
    "\u{1b}",
];

#[test]
fn what_is_printed_reads_back() {
    for_seeds(1500, |rng| {
        let alphabet: Alphabet = (0..3).filter_map(|_| rng.choice(AWKWARD)).collect();
        let mut original = Grammar::from(&random_cfg(rng, &alphabet));
        let mut variables = Names::<Variable>::default();
        original.variables.ids().for_each(|_| _ = variables.fresh(AWKWARD[rng.usize(..AWKWARD.len())]));
        if rng.bool() {
            original.variables = variables;
        }
        let is_general = rng.usize(..4) == 0;
        if is_general {
            let rule = original.rules.last_mut().unwrap();
            rule.left.insert_many(rng.usize(..2), rule.right.clone());
        }
        let text = print(&original.clone().into(), Kind::Grammar);
        let again = grammar(&text);
        let shape = |grammar: &Grammar| {
            let terminals = |form: &[Letter]| form.iter().map(|letter| letter.terminal()).collect::<Vec<_>>();
            let mut rules: Vec<_> =
                grammar.rules.iter().map(|rule| (terminals(&rule.left), terminals(&rule.right))).collect();
            rules.sort();
            (grammar.alphabet.clone(), grammar.variables.len(), rules)
        };
        assert_eq!(shape(&again), shape(&original), "{text}");
        if !is_general {
            assert_eq!(language(&again.into(), 3), language(&original.into(), 3), "{text}");
        }
    });
}

#[test]
fn any_text_is_read_with_spans_inside_it() {
    let pieces =
        [&AWKWARD[..], &["start:", "variables:", "terminals:", "\n", "\nS -> ", "\n|", " -> ", "::=", "_{"]].concat();
    for_seeds(5000, |rng| {
        let text: String = (0..rng.usize(..16)).filter_map(|_| rng.choice(&pieces).copied()).collect();
        let document = read(&text, &Context { kind: Some(Kind::Grammar), ..Context::default() });
        assert!(document.diagnostics.iter().all(|diagnostic| text.get(diagnostic.span.range()).is_some()), "{text}");
        for line in text.lines() {
            assert!(highlight(line, document.kind).windows(2).all(|pair| pair[0].0.end <= pair[1].0.start), "{line}");
        }
    });
}
