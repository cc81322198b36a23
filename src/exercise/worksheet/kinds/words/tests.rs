use super::{ambiguity, bug, chomsky, computation, derivation, godel, members, separate};
use crate::exercise::worksheet::tests::{assert_slip_is_found, exercise, generated, graded, marking, solution};
use crate::exercise::worksheet::{Answer, Judgement};
use crate::exercise::{Exercise, Grade, Verdict};
use crate::locale::Lang;

const PARITY: &str = "'''dfa\nstart: e\nfinal: e\ne, a -> o\no, a -> e\ne, b -> e\no, b -> o'''";
const SUMS: &str = "grammar = 'S -> S+S | a'\n";

fn grade(sheet: &Exercise, entries: &[(&str, &str)]) -> Grade {
    graded(sheet, &entries.iter().copied().collect::<Answer>())
}

fn faults(grade: &Grade) -> Vec<String> {
    let reason = |judgement: &Judgement| match judgement {
        Judgement::Wrong(reason) | Judgement::Unreadable(reason) => Some(reason.say(Lang::En)),
        _ => None,
    };
    marking(grade).marks.iter().filter_map(|mark| reason(&mark.judgement)).collect()
}

/// The answer is wrong for one reason, which holds `said`. Returns its score.
fn one_fault(sheet: &Exercise, entries: &[(&str, &str)], said: &str) -> f64 {
    let grade = grade(sheet, entries);
    assert!(matches!(&faults(&grade)[..], [only] if only.contains(said)), "{entries:?}: {:?}", faults(&grade));
    assert_eq!(grade.verdict, Verdict::Wrong);
    grade.score.unwrap()
}

fn assert_correct(sheet: &Exercise, entries: &[(&str, &str)]) {
    let grade = grade(sheet, entries);
    assert_eq!((grade.verdict, grade.score), (Verdict::Correct, Some(100.0)), "{entries:?}: {:?}", faults(&grade));
}

#[test]
fn a_link_that_is_left_out_is_missed_at_its_place() {
    for (kind, key) in [(&computation::KIND, "computation"), (&derivation::KIND, "derivation")] {
        for sheet in generated(kind, 3) {
            let right = solution(&sheet);
            let mut links: Vec<&str> = right.block(key).unwrap().lines().collect();
            links.remove(2);
            assert!(assert_slip_is_found(&sheet, key, &links.join("\n")).starts_with("Step 2,"), "{links:?}");
            assert!(grade(&sheet, &[(key, links[0])]).score < Some(20.0));
        }
    }
}

#[test]
fn a_slip_in_a_computation_costs_once() {
    let sheet = exercise("computation", &format!("word = 'abab'\nmachine = {PARITY}"));
    let run = |text, said| one_fault(&sheet, &[("computation", text)], said);
    assert_correct(&sheet, &[("computation", "(e,abab) |- (o, bab)\n(o, ab) ⊢ e, b |- (e, eps)")]);
    assert!(run("(e,abab) ⊢ (o,bab) ⊢ (e,ab) ⊢ (o,b) ⊢ (o,ε)", "state") > 70.0);
    assert!(run("(e,abab) ⊢ (o,bab) ⊢ (o,bb) ⊢ (e,b) ⊢ (e,ε)", "input") > 70.0);
    assert!(run("(e,abab) ⊢ (o,bab) ⊢ (x,ab) ⊢ (e,b) ⊢ (e,ε)", "Step 2") > 70.0);
    assert!(run("(o,abab) ⊢ (o,bab) ⊢ (o,ab) ⊢ (e,b) ⊢ (e,ε)", "start") > 70.0);
    assert!(run("(e,abab) ⊢ (e,ε)", "Step 1") <= 20.0);
    run("(e,abab) ⊢ (o,bab)", "not over");
    let rejected = exercise("computation", &format!("word = 'ab'\nmachine = {PARITY}"));
    assert_correct(&rejected, &[("computation", "(e,ab) ⊢ (o,b) ⊢ (o,ε)")]);
}

#[test]
fn any_accepting_computation_is_right_and_a_bad_guess_is_named() {
    let nfa = "word = 'aa'\nmachine = '''nfa\nstart: p\nfinal: q\np, a -> p | q | r\nq, a -> q\nq, eps -> q'''";
    let sheet = exercise("computation", nfa);
    assert_correct(&sheet, &[("computation", "(p,aa) ⊢ (p,a) ⊢ (q,ε)")]);
    assert_correct(&sheet, &[("computation", "(p,aa) ⊢ (q,a) ⊢ (q,a) ⊢ (q,ε)")]);
    one_fault(&sheet, &[("computation", "(p,aa) ⊢ (r,a)")], "no accepting");
    let detour = format!("(p,aa){}", " ⊢ (q,a)".repeat(50));
    assert!(one_fault(&sheet, &[("computation", &detour)], "not over") < 70.0);
}

#[test]
fn stacks_and_tapes_are_read_as_they_are_printed() {
    let pda = "word = 'ab'\nmachine = '''pda\nstart: p\np, a, Z -> p, AZ\np, b, AZ -> p, eps'''";
    one_fault(&exercise("computation", pda), &[("computation", "(p,ab,Z) ⊢ (p,b,ZA) ⊢ (p,ε,ε)")], "stack");
    let tm = "word = '||'\nmachine = '''tm\nconvention: erk-priese\nstart: s\ns, # -> t, L\nt, | -> h, #'''";
    let sheet = exercise("computation", tm);
    assert_correct(&sheet, &[("computation", "(s, #||[#])|-(t, #|[|]#) |- (h, #|[#])")]);
    one_fault(&sheet, &[("computation", "(s, #||[#]) ⊢ (t, #[|]|) ⊢ (h, #[#]|)")], "tape");
    let tapes = "word = 'a'\nmachine = '''tm\ntapes: 2\nstart: p\nfinal: q\np, a _ -> q, a a, R N'''";
    assert_correct(&exercise("computation", tapes), &[("computation", "(p, _[a]_, [□]) ⊢ (q, a[_], [a])")]);
}

#[test]
fn derivations_keep_to_their_order() {
    let sheet = |order: &str| exercise("derivation", &format!("{SUMS}word = 'a+a'\norder = '{order}'"));
    let (left, right) = ([("derivation", "S => S+S => a+S => a+a")], [("derivation", "S ⇒ S + S ⇒ S + a ⇒ a + a")]);
    for (order, entries) in [("any", left), ("any", right), ("leftmost", left), ("rightmost", right)] {
        assert_correct(&sheet(order), &entries);
    }
    one_fault(&sheet("leftmost"), &right, "leftmost");
    one_fault(&sheet("rightmost"), &left, "rightmost");
    one_fault(&sheet("any"), &[("derivation", "S => S+S => a+a")], "two steps");
    assert!(one_fault(&sheet("any"), &[("derivation", "S => a")], "no longer") <= 20.0);
    let general = exercise("derivation", "word = 'ba'\ngrammar = '''S -> AB\nAB -> BA\nA -> a\nB -> b'''");
    assert_correct(&general, &[("derivation", "S => AB => BA => Ba => ba")]);
    one_fault(&general, &[("derivation", "S => AB => aB => ab")], "Step 2");
}

#[test]
fn ambiguity_needs_two_trees_and_not_two_orders() {
    let sheet = exercise("ambiguity", SUMS);
    let first = "S => S+S => a+S => a+S+S => a+a+S => a+a+a";
    let with = |second| [("word", "a+a+a"), ("first", first), ("second", second)];
    assert_correct(&sheet, &with("S => S+S => S+S+S => a+S+S => a+a+S => a+a+a"));
    one_fault(&sheet, &with("S => S+S => S+a => S+S+a => a+S+a => a+a+a"), "leftmost");
    assert_eq!(one_fault(&sheet, &[("word", "a"), ("first", "S => a"), ("second", "S => a")], "only one"), 0.0);
    for sheet in generated(&ambiguity::KIND, 2) {
        assert!(assert_slip_is_found(&sheet, "second", solution(&sheet).block("first").unwrap()).contains("same"));
    }
}

#[test]
fn members_are_distinct_long_enough_and_on_their_side() {
    let sheet = |more: &str| {
        exercise(
            "members",
            &format!("language = '''set\nalphabet: a b\n{{ a^n b^n }}'''\ninside = 2\noutside = 2\n{more}"),
        )
    };
    let words = |[a, b, c, d]: [&'static str; 4]| [("in1", a), ("in2", b), ("out1", c), ("out2", d)];
    assert_correct(&sheet("shortest = true"), &words(["ab", "eps", "b", "a"]));
    assert_eq!(one_fault(&sheet("shortest = true"), &words(["aabb", "ε", "b", "a"]), "shorter"), 75.0);
    one_fault(&sheet(""), &words(["ab", "a b", "b", "a"]), "already");
    one_fault(&sheet("min_length = 2"), &words(["ab", "ε", "ba", "aa"]), "at least");
    assert_eq!(grade(&sheet(""), &words(["ab", "a", "ab", "a"])).score, Some(0.0));
    assert_eq!(solution(&sheet("min_length = 11")).line("in1"), Some("aaaaaabbbbbb"));
    for sheet in generated(&members::KIND, 2) {
        let right = solution(&sheet);
        assert_slip_is_found(&sheet, "in2", right.line("in1").unwrap());
    }
}

#[test]
fn a_separating_word_is_in_exactly_one_language() {
    let sheet = exercise("separate", "first = '''regex\na*b*'''\nsecond = '''regex\n(ab)*'''\nshortest = true");
    assert_correct(&sheet, &[("word", "b"), ("in", "1")]);
    assert_eq!(one_fault(&sheet, &[("word", "ab"), ("in", "1")], "both"), 0.0);
    one_fault(&sheet, &[("word", "abab"), ("in", "2")], "shorter");
    for sheet in generated(&separate::KIND, 2) {
        assert_slip_is_found(&sheet, "word", "a");
        assert_slip_is_found(&sheet, "in", if solution(&sheet).line("in") == Some("1") { "2" } else { "1" });
    }
}

#[test]
fn a_mended_machine_is_judged_by_its_language() {
    let faulty = PARITY.replace("o, b -> o", "o, b -> e");
    let sheet = exercise("bug", &format!("machine = {faulty}\nlanguage = '''regex\n(b+ab*a)*'''"));
    let with = |line, mended| [("word", "ab"), ("faulty", line), ("mended", mended)];
    assert_correct(&sheet, &with("o,b → e", "δ(o, b) = o"));
    assert_correct(&sheet, &with("6", PARITY.trim_matches('\'')));
    assert_eq!(one_fault(&sheet, &with("6", "-"), "aba"), 60.0);
    one_fault(&sheet, &with("3", PARITY.trim_matches('\'')), "this line");
    one_fault(&sheet, &with("6", "regex\n(b+ab*a)*"), "dfa");
    let finals = PARITY.replace("final: e", "final: e o");
    let sheet = exercise("bug", &format!("machine = {finals}\nlanguage = {PARITY}"));
    assert_eq!(solution(&sheet).line("faulty"), Some("2"));
    assert!(sheet.worksheet().unwrap().sheet.holds_its_answers());
    for sheet in generated(&bug::KIND, 2) {
        assert_slip_is_found(&sheet, "word", "a");
    }
}

#[test]
fn grammars_get_their_narrowest_class() {
    for (rules, class, rule) in [
        ("S -> abS | ε", "right-linear", "none"),
        ("S -> aSb | ε", "context-free", "1"),
        ("S -> aA | ε\naA -> ab", "context-sensitive", "3"),
        ("S -> aA\naA -> ab\naA -> Aa", "noncontracting", "3"),
        ("S -> aA | ε\naA -> aS", "unrestricted", "2"),
    ] {
        let sheet = exercise("chomsky", &format!("grammar = '''variables: S A\n{rules}'''"));
        assert_eq!([solution(&sheet).line("class"), solution(&sheet).line("rule")], [Some(class), Some(rule)]);
    }
    let sheet = exercise("chomsky", "grammar = 'S -> aSb | SS | a'");
    assert_correct(&sheet, &[("class", "Typ 2"), ("rule", "S -> SS")]);
    assert_correct(&sheet, &[("class", "kontextfrei"), ("rule", "1")]);
    assert_slip_is_found(&sheet, "rule", "3");
    for sheet in generated(&chomsky::KIND, 4) {
        let is_widest = solution(&sheet).line("class") == Some("unrestricted");
        assert_slip_is_found(&sheet, "class", if is_widest { "noncontracting" } else { "unrestricted" });
    }
}

#[test]
fn the_first_wrong_cell_of_a_godel_word_is_named() {
    let left = "s, # -> t, L\ns, | -> t, L\nt, # -> h, #\nt, | -> t, L";
    let sheet = exercise("godel", &format!("machine = '''tm\nconvention: erk-priese\nstart: s\n{left}'''"));
    assert_correct(&sheet, &[("code", "ZS||λS||λZS0a0S||λ")]);
    assert_correct(&sheet, &[("code", "Z S||l S||lambda\nZ S0a0 S||L")]);
    assert_eq!(one_fault(&sheet, &[("code", "ZS||λS||λZS0a|S||λ")], "(t, #)"), 75.0);
    assert_eq!(one_fault(&sheet, &[("code", "ZS||λZS0a0S||λ")], "(s, |)"), 75.0);
    for framed in ["ZS||λS||λS0a0S||λ", "S||λS||λZS0a0S||λ", "ZS||λS||λZS0a0S||λS0λ"] {
        one_fault(&sheet, &[("code", framed)], "2 rows");
    }
    for sheet in generated(&godel::KIND, 2) {
        let slip = solution(&sheet).block("code").unwrap().replacen("S|", "S||", 1);
        assert!(assert_slip_is_found(&sheet, "code", &slip).contains("(q1, #)"));
    }
}
