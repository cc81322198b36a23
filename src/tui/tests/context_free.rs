//! Grammars and pushdown automata: their runs, their figures and their live panes.

use KeyCode::{Down, End, Enter, Esc, F, Home, Left, Right, Tab, Up};

use super::*;
use crate::exercise::{self, Grade, Verdict};
use crate::tui::command::Place;
use crate::tui::job::{Done, Graded};
use crate::words::Budget;

const ANBN: &str = "grammar\nS -> aSb | eps";
const SUMS: &str = "grammar\nE -> E+E | a";
const PALINDROMES: &str = "pda\nstart: p\nfinal: r\np, a, eps -> p, A\np, b, eps -> p, B\np, eps, eps -> q, eps\n\
    q, a, A -> q, eps\nq, b, B -> q, eps\nq, eps, Z -> r, Z";

#[test]
fn a_pda_shows_its_chain_and_its_stack_both_ways() {
    let mut tutor = Tutor::edit("a.pda", PALINDROMES);
    tutor.run("abba").see("(p, abba, Z) ⊢ (p, bba, AZ) ⊢ (p, ba, BAZ)").see("1 symbol").lacks("│ A │");
    tutor.press(Right).press(Right).see("│ B │").see("3 symbols").see("▶ 5 p, b, eps -> p, B");
    tutor.press(Left).see_marked("(p, bba, AZ)").lacks("│ B │").press(End).see_marked("(r, ε, Z)").see("Accepted");
}

#[test]
fn a_failing_branch_is_followed_to_its_end_and_a_key_returns_to_an_accepting_one() {
    let mut tutor = Tutor::edit("a.pda", PALINDROMES);
    tutor.run("aa").press(Right).press(Down).press(End).see("This branch fails").see("a accepting computation");
    tutor.write("a").press(End).see_marked("(r, ε, Z)").lacks("This branch fails");
}

#[test]
fn the_tree_of_computations_opens_on_demand_and_leads_into_a_branch() {
    let mut tutor = Tutor::edit("a.pda", PALINDROMES);
    tutor.run("aa").write("t").see("├─▸ (p, a, AZ)").see("╰─▸ (q, aa, Z)").lacks("(r, aa, Z)");
    tutor.press(End).press(Right).see("(r, aa, Z)  ✗ no move").press(Left).lacks("(r, aa, Z)");
    tutor.write("    ").see("(r, ε, Z)  ✓ accepts").press(Enter).see("(p, aa, Z) ⊢ (q, aa, Z)").see("step 1 of");
}

#[test]
fn an_nfa_has_a_tree_of_computations_that_marks_loops() {
    let mut tutor = Tutor::edit("a.nfa", "start: p\nfinal: r\np, eps -> q\nq, eps -> p\nq, a -> r");
    tutor.run("a").write("t ").see("(p, a)  ↺ as further up").see("(r, ε)  ✓ accepts").press(Esc).see("Run: a");
}

#[test]
fn a_pda_that_pushes_for_ever_is_rejected_and_can_be_unfolded() {
    let mut tutor = Tutor::edit("a.pda", "start: p\nfinal: q\np, eps, eps -> p, A\np, a, A -> q, eps");
    tutor.run("ab").press(End).see("Rejected").run("aa").press(End).see("Rejected").see_marked("(q, a, Z)");
    tutor.press(Home).write("t").press(Down).write(&" ".repeat(60)).press(End).see("Computations on aa");
    tutor.press(Esc).write("p").write(&"\n".repeat(40)).see("41 symbols").see("+");
}

#[test]
fn the_parse_tree_grows_with_the_derivation() {
    let mut tutor = Tutor::edit("a.grammar", ANBN);
    tutor.run("aabb").see("S ⇒ aSb ⇒ aaSbb ⇒ aabb").lacks("┼");
    tutor.press(Right).see("a   S   b").see("by line 2: S → aSb").see("▶ 2 S -> aSb").lacks("a S b");
    tutor.press(Right).see("a S b").press(Home).write("t").see("step 3 of 3").see("a S b").lacks("Editor");
    tutor.press(Left).press(Left).see("step 1 of 3").lacks("a S b").press(Esc).see("Editor");
}

#[test]
fn a_derivation_is_leftmost_or_rightmost() {
    let mut tutor = Tutor::edit("a.grammar", "S -> AB\nA -> a\nB -> b");
    tutor.run("ab").see("Leftmost derivation: ab").see("S ⇒ AB ⇒ aB ⇒ ab");
    tutor.write("r").see("Rightmost derivation: ab").see("S ⇒ AB ⇒ Ab ⇒ ab");
}

#[test]
fn a_learner_who_picks_the_rules_is_told_when_the_word_is_out_of_reach() {
    let mut tutor = Tutor::edit("a.grammar", ANBN);
    tutor.run("ab").write("p").see("● S → aSb  ○ S → ε").lacks("⇒").press(Right).see("still within reach");
    tutor.press(Right).press(Right).see("out of reach since step 2").press(Left).press(Left).see("still within reach");
    tutor.press(Down).press(Enter).see("S ⇒ aSb ⇒ ab").see("you have derived the word");
    tutor.press(Home).write("p").see("step 0 of 2");
}

#[test]
fn an_ambiguous_word_is_found_and_shown_with_two_trees() {
    let mut tutor = Tutor::edit("a.grammar", SUMS);
    tutor.press(F(6)).see("a+a+a has two parse trees").see("Parse tree 2").press(Esc).see("2 both trees");
    tutor.run("a+a").see("Accepted").write("2").see("No second tree");
    tutor.answer(ANBN).press(F(6)).see("No word up to length 20 has two parse trees");
}

#[test]
fn the_cyk_chart_explains_its_cells() {
    let mut tutor = Tutor::edit("a.grammar", "S -> AB | AS\nA -> a\nB -> b");
    tutor.run("aab").write("c").see("│A  │A  │B  │").see("S derives “aab”").see("word is in the language");
    tutor
        .press(Down)
        .see("no variable derives “aa”")
        .press(Right)
        .see("S derives “ab”")
        .press(Up)
        .see("S derives “aab”");
    tutor.run("ax").write("c").see("not in the language").run("").write("c").see("empty word has no chart");
    tutor.answer(ANBN).run("ab").write("c").see("In Chomsky form");
}

#[test]
fn a_deep_tree_follows_the_step_and_scrolls() {
    let mut tutor = Tutor::edit("a.grammar", ANBN);
    tutor.ctrl('r').send(Event::Paste("a".repeat(300) + &"b".repeat(300))).write("\nt").see("step 301 of 301");
    tutor.see("a S b").see("▲").press(Home).see("▼").lacks("a S b").write("c").see("too large to show");
}

#[test]
fn an_open_derivation_follows_the_edits() {
    let mut tutor = Tutor::edit("a.grammar", "\nS -> aS");
    tutor.run("a").see("Rejected").press(Tab).write("S -> eps").see("S ⇒ aS ⇒ a").see("Parse tree");
}

#[test]
fn the_examples_in_the_help_are_right() {
    for (kind, word) in [("grammar", "acb"), ("pda", "ab")] {
        let text: Vec<&str> = crate::tui::overlay::example(crate::notation::Kind::from_name(kind).unwrap()).collect();
        let mut tutor = Tutor::edit(&format!("a.{kind}"), &text.join("\n"));
        tutor.run(word).see("Accepted").press(F(1)).see("the first line names the kind").see(text[2]);
    }
}

#[test]
fn the_live_panes_show_facts_first_words_and_test_words() {
    let mut tutor = Tutor::edit("a.grammar", "S -> aSb | eps | U\nU -> aU");
    tutor.resize(140, 40).see("Nullable").see("ε, ab, aabb").see("Chomsky").press(Tab).write("aab\n").see("rejected");
    tutor.answer(PALINDROMES).see("Deterministic: no").see("→  p │ p, a, ε → p, A").see("ε, aa, bb");
}

#[test]
fn the_palette_shows_the_object_converted_or_says_why_not() {
    let mut tutor = Tutor::edit("a.grammar", ANBN);
    tutor.ctrl('p').write("empty stack\n").see("accept-by: empty-stack").press(Esc).see("S -> aSb | eps");
    tutor.ctrl('p').write("minimal\n").see("✗").press(Esc);
    tutor.answer("S -> aS | b").ctrl('p').write("minimal\n").see("q0, a -> q0").press(Esc);
    tutor.write("\n->").ctrl('p').write("chomsky\n").see("Mend the error in line 2");
}

#[test]
fn keys_that_outrun_the_worker_keep_their_order() {
    let mut tutor = Tutor::edit("a.pda", PALINDROMES);
    tutor.run("aa").press(Enter).press(Down).press(End).write("t").see("Computations on aa").see_marked("(r, aa, Z)");
}

#[test]
fn one_key_leads_from_a_grade_to_the_two_trees() {
    let mut tutor = Tutor::learn("grammar-unambiguous");
    let exercise = tutor.see("Your answer").runtime.app.bench().unwrap().exercise().unwrap().clone();
    let solution = exercise.solution(Lang::En).unwrap();
    let solution = solution.trim_end();
    let start = solution.lines().find_map(|line| line.split_once("->")).unwrap().0;
    tutor.answer(&format!("{solution}\n{start}-> {start}")).ctrl('g').see("F6 show the two parse trees");
    tutor.press(F(6)).see("Parse tree 2");
}

#[test]
fn a_grammar_that_is_not_context_free_has_facts_and_a_run() {
    let mut tutor = Tutor::edit("a.grammar", "S -> aB\naB -> ab");
    tutor.see("Chomsky type: 1").run("ab").see("Form");
}

#[test]
fn an_answer_that_only_passed_solves_the_exercise_and_names_the_length() {
    let mut tutor = Tutor::learn("grammar-anbn");
    let exercise = tutor.answer(ANBN).see("aSb | eps").runtime.app.bench().unwrap().exercise().unwrap().clone();
    // The provers keep getting stronger, so no real answer is sure to stay unproved.
    let proved = exercise::grade(&exercise, ANBN, &Budget::new(Budget::GRADE));
    let grade = Grade { verdict: Verdict::Passed, checked_up_to: Some(40), ..proved };
    for asked in [false, true] {
        let graded = Graded { exercise: exercise.clone(), text: ANBN.into(), asked, grade: grade.clone() };
        tutor.send(Event::Done(Done::Graded(Box::new(graded))));
    }
    tutor.see("✓ Correct").see("length 40").see("✓ solved").see("next exercise");
}

#[test]
fn random_keys_in_a_run_never_panic() {
    let mut rng = fastrand::Rng::with_seed(5);
    let keys: Vec<KeyCode> =
        "aprt2c<> ".chars().map(KeyCode::Char).chain([Up, Down, Left, Right, Right, Home, End, Enter, Esc]).collect();
    let wide = "<漢字> -> <漢字> <漢字> | a | eps";
    for (text, word) in [(SUMS, "a+a+a"), (SUMS, "a+x"), (wide, "aa"), (wide, ""), (PALINDROMES, "abba")] {
        let mut tutor = Tutor::edit(if text == PALINDROMES { "a.pda" } else { "a.grammar" }, text);
        for _ in 0..3 {
            tutor.resize(rng.u16(80..130), rng.u16(22..36)).run(word).see("step 0");
            for _ in 0..25 {
                let key = keys[rng.usize(..keys.len())];
                if key != Esc || tutor.runtime.app.place() == Place::Picture {
                    assert!(tutor.press(key).screen().contains("^Q quit") || tutor.runtime.app.notice.is_some());
                }
            }
        }
    }
}
