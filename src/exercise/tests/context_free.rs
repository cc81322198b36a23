//! Grading grammars and PDAs.

use super::{MINIMAL, RIGHT, assert_holds, graded, load, told};
use crate::exercise::{Exercise, Verdict, check};
use crate::locale::Lang;
use crate::report;

const PDA: &str = "start: p\np, a, eps -> p, A\np, eps, eps -> q, eps\nq, b, A -> q, eps\nq, eps, Z -> q, eps";

fn exercise(answer: &str, rules: &str, more: &str) -> Exercise {
    load(&format!("task = 't'\nanswer = '{answer}'\npoints = 4\nlanguage = \"grammar\\n{rules}\"\n{more}"))
}

fn anbn(answer: &str, more: &str) -> Exercise {
    exercise(answer, "S -> aSb | eps", more)
}

#[test]
fn a_right_answer_is_proved_and_the_method_named() {
    for (kind, answer) in [("grammar", "S -> aT | eps\nT -> Sb"), ("pda", PDA)] {
        let grade = graded(&anbn(kind, ""), answer);
        assert_eq!((grade.verdict, grade.score), (Verdict::Correct, Some(4.0)));
        assert_holds(&told(Lang::En, &grade), "\nProved ");
    }
}

#[test]
fn a_wrongly_accepted_word_comes_with_its_steps() {
    let grade = graded(&anbn("grammar", ""), "S -> aSb | SS | eps");
    assert_holds(&told(Lang::En, &grade), "S ⇒ SS ⇒ aSbS ⇒ abS ⇒ abaSb ⇒ abab");
    let grade = graded(&anbn("pda", ""), &format!("{PDA}\nq, eps, A -> q, eps"));
    assert_holds(&told(Lang::De, &grade), "(p, a, Z) ⊢ (p, ε, AZ) ⊢ (q, ε, AZ) ⊢ (q, ε, Z) ⊢ (q, ε, ε)");
}

#[test]
fn an_unmet_requirement_is_shown_with_its_evidence() {
    for (kind, requirement, answer, evidence) in [
        ("grammar", "form = 'cnf'", "// mine\nS -> aSb | eps", "Line 2: S → aSb is not in Chomsky normal form"),
        ("grammar", "form = 'gnf'", "S -> aSB | eps\nB -> b", "S → ε is not in Greibach"),
        ("grammar", "unambiguous = true", "S -> aSb | ab | eps", "ab has two leftmost derivations"),
        ("pda", "deterministic = true", PDA, "p, a, ε → p, A (line 2) and p, ε, ε → q, ε (line 3)"),
        ("pda", "accept_by = 'final-state'", PDA, "accepts by empty-stack"),
        ("pda", "max_states = 1", PDA, "has 2"),
    ] {
        let grade = graded(&anbn(kind, &format!("[require]\n{requirement}")), answer);
        assert_eq!((grade.verdict, grade.score), (Verdict::Wrong, Some(2.0)), "{requirement}");
        assert_eq!(grade.unmet, requirement.split(' ').take(1).collect::<Vec<_>>());
        assert_holds(&told(Lang::En, &grade), evidence);
    }
}

#[test]
fn requirements_that_are_met_leave_full_marks() {
    let task = anbn("grammar", "[require]\nform = 'cnf'\nunambiguous = true");
    let grade = graded(&task, "Z -> eps | AB | AT\nS -> AB | AT\nT -> SB\nA -> a\nB -> b");
    assert_eq!(grade.score, Some(4.0));
    assert_holds(&told(Lang::En, &grade), "has two parse trees; longer ones were not searched");
}

#[test]
fn a_grammar_is_context_free_unless_the_task_says_otherwise() {
    let grade = graded(&anbn("grammar", ""), "S -> aSB | eps\naB -> ab\nbB -> bb");
    assert_eq!((grade.verdict, grade.unmet), (Verdict::Wrong, vec!["form"]));
}

#[test]
fn a_typical_mistake_is_known_by_its_language() {
    let task = anbn("grammar", "[[mistakes]]\nanswer = 'S -> aSb | ab'\nfeedback = 'n may be 0.'");
    assert_holds(&told(Lang::En, &graded(&task, "S -> aT\nT -> b | Sb")), "n may be 0.");
    assert!(!told(Lang::En, &graded(&task, "S -> aSb | aabb")).contains("n may be 0."));
}

#[test]
fn kinds_do_not_stand_for_each_other() {
    let grade = graded(&anbn("grammar", ""), &format!("pda\n{PDA}"));
    assert_holds(&told(Lang::En, &grade), "This is a pushdown automaton, but the task asks for a grammar.");
}

#[test]
fn the_default_starters_are_readable_and_wrong() {
    for (kind, lang) in [("grammar", Lang::En), ("pda", Lang::De)] {
        let task = anbn(kind, "");
        assert_eq!(graded(&task, &task.starter(lang)).verdict, Verdict::Wrong);
    }
}

#[test]
fn a_form_asks_nothing_of_an_automaton_but_check_points_it_out() {
    let task = load(&format!("{MINIMAL}[require]\nform = 'cnf'"));
    assert_eq!(graded(&task, RIGHT).verdict, Verdict::Correct);
    assert_holds(&report::flaw(Lang::En, &check(&task)[0]), "`form` does not apply");
}
