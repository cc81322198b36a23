use super::*;
use crate::complexity::{random_instance, solve, verify};
use crate::notation::{self, LineIndex};
use crate::words::{Budget, Dice};

fn one_line(text: &str) -> String {
    print_instance(&read_instance(text).unwrap()).trim_end().replace('\n', "; ")
}

#[test]
fn what_is_printed_reads_back() {
    for (seed, problem) in (0..20).flat_map(|seed| Asked::ALL.map(|problem| (seed, problem))) {
        let instance = random_instance(problem, seed % 3, &mut Dice::new(seed as u64));
        let text = print_instance(&instance);
        assert_eq!(read_instance(&text).as_ref(), Ok(&instance), "{text}");
        if let Some(certificate) = solve(&instance, &Budget::new(Budget::GRADE)).unwrap() {
            assert_eq!(read_certificate(&instance, &show_certificate(&instance, &certificate)), Ok(certificate));
        }
    }
}

#[test]
fn the_usual_spellings_are_read() {
    for (text, printed) in [
        ("SAT\na | b & !c -> d -> a\nnot d", "sat; ((a ∨ (b ∧ ¬c)) → (d → a)) ∧ ¬d"),
        ("sat\n(a |\n b)\n& c <-> 1", "sat; ((a ∨ b) ∧ c) ↔ true"),
        ("cnf-sat\n{{x10, -x2},\n {}, {x2}}", "cnf-sat; x10 ∨ ¬x2; false; x2"),
        ("3SAT; variables: z y; (y or z) and ~y", "3-sat; variables: z y; y ∨ z; ¬y"),
        ("\u{feff}// mine\r\nclique\r\nk = 2\r\nc-a-b, d a-e", "clique; k: 2; vertices: a b c d e; c - a; a - b, d, e"),
        ("```\nvertex cover\nV: {a, b, c}\nE: {{a,b}, {b,a}}\nk: 1\n```", "vertex-cover; k: 1; vertices: a b c; a - b"),
        ("reachability; from: s; to: t; s <-> a", "reachability; from: s; to: t; vertices: a s t; s -> a; a -> s"),
        ("tsp; bound: 9; a - b: 4, c: 5", "hamilton-costs; bound: 9; vertices: a b c; a - b: 4, c: 5"),
        ("ilp; 0 < x <= 3; 2*x + 1 >= 3 y - x", "integer-programming; x ≥ 1; x ≤ 3; 3x - 3y ≥ -1"),
        ("subset-sum; 3, 3 5; target: 6", "subset-sum; numbers: 3 3 5; target: 6"),
        ("c hi; there\np cnf 2 2\n1 -2\n0 2 0\n%\n0", "cnf-sat; x1 ∨ ¬x2; x2"),
        ("colouring\nk: 2\nc a\np edge 3 1\ne 1 2\ne 2 1", "colouring; k: 2; vertices: 1 2 3; 1 - 2"),
    ] {
        assert_eq!(one_line(text), printed);
        assert_eq!(one_line(printed), printed);
    }
}

#[test]
fn an_error_has_its_place() {
    for (text, line, column, problem) in [
        ("cliqeu\nk: 2", 1, 1, Problem::Unnamed { suggestion: Some("clique") }),
        ("clique\na - b", 1, 1, Problem::MissingKey("k")),
        ("clique\nk: 2\na -> b", 3, 3, Problem::Direction { directed: false }),
        ("hamilton\nvertices: a b\na - c", 3, 5, Problem::Unknown { name: "c".into() }),
        ("tsp\nbound: 3\na - b: 1\nb - a: 2", 4, 1, Problem::TwoCosts),
        ("cnf-sat\nx | y & z", 2, 7, Problem::NotCnf),
        ("3-sat\nx\na | b | c | d", 3, 1, Problem::WideClause { literals: 4 }),
        ("sat\nx &", 2, 4, Problem::Expected(Expected::Operand)),
        ("ilp\nx <= 1, y <= 2", 2, 7, Problem::Expected(Expected::Relation)),
        ("ilp\n0.5x <= 1", 2, 1, Problem::Expected(Expected::Term)),
        ("p cnf 2 2\n1 0", 1, 9, Problem::Count { declared: 2, found: 1 }),
        ("p cnf 2 1\n1 3 0", 2, 3, Problem::OutOfRange { limit: 2 }),
        ("p cnf 99999 1", 1, 7, Problem::OutOfRange { limit: 2000 }),
        ("p edge 2 1\ne 1 2", 1, 1, Problem::BareGraph),
    ] {
        let error = read_instance(text).unwrap_err();
        let place = LineIndex::new(text).position(error.span.start);
        assert_eq!(
            (place.line + 1, place.column + 1, error.problem),
            (line, column, notation::Problem::Instance(problem))
        );
    }
}

#[test]
fn certificates_are_read_in_many_spellings() {
    for (instance, texts) in [
        ("cnf-sat; x1; ~x2", &["x1 ¬x2", "x2: false, x1 = W", "s SATISFIABLE\nv 1 -2 0"][..]),
        ("hamilton; a - b - c - a", &["abc", "(b, c, a, b)", "c - b - a"]),
        ("colouring; k: 2; a - b - c", &["{a, c} {b}", "a=red b=blue c=red", "a=0 b=1 c=0"]),
        ("subset-sum; 3 3 5; target: 6", &["3 + 3 = 6", "{3, 3}"]),
    ] {
        let instance = read_instance(instance).unwrap();
        texts
            .iter()
            .for_each(|text| assert_eq!(verify(&instance, &read_certificate(&instance, text).unwrap()), Ok(())));
    }
    let instance = read_instance("sat; x | y").unwrap();
    assert!(["x", "x ~x y", "x=2 y", "x y z"].iter().all(|text| read_certificate(&instance, text).is_err()));
}

#[test]
fn damaged_and_deep_texts_cause_no_panic() {
    let (mut rng, signs) = (fastrand::Rng::with_seed(1), "(){}-,:;=\n 0x¬→|".chars().collect::<Vec<_>>());
    for (seed, problem) in (0..60).flat_map(|seed| Asked::ALL.map(|problem| (seed, problem))) {
        let mut text: Vec<char> = print_instance(&random_instance(problem, 0, &mut Dice::new(seed))).chars().collect();
        let place = rng.usize(..text.len());
        text[place] = signs[rng.usize(..signs.len())];
        if let Ok(instance) = read_instance(&text.iter().collect::<String>()) {
            assert_eq!(print_instance(&read_instance(&print_instance(&instance)).unwrap()), print_instance(&instance));
        }
    }
    let deep = format!("sat\n{}x\n", "¬".repeat(20_000));
    assert_eq!(print_instance(&read_instance(&deep).unwrap()), deep);
}
