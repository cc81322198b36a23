//! Turing machines, flow diagrams, general grammars and sets.

use KeyCode::{Down, End, Enter, Esc, F, Home, Left, Right};

use super::*;

const FLIP: &str = "tm\nstart: p\nfinal: yes\np, a -> p, b, R\np, b -> p, a, R\np, _ -> yes, _, N";
/// Counts in binary until its digits overflow: 4 · 2^n − 1 steps or so on n zeros.
const COUNTER: &str = "tm\nstart: r\nfinal: f\nr, 0 -> r, 0, R\nr, 1 -> r, 1, R\nr, _ -> c, _, L\n\
    c, 1 -> c, 0, L\nc, 0 -> r, 1, R\nc, _ -> f, _, R";
const GUESS: &str =
    "tm\nstart: p\nfinal: f\nreject: no\np, a -> p, a, R\np, a -> q, a, R\np, b -> no, b, N\nq, b -> f, b, N";

#[test]
fn a_machine_shows_its_table_its_tape_and_its_rule() {
    let mut tutor = Tutor::edit("a.tm", FLIP);
    tutor.press(KeyCode::Tab).write("aab\n").see("accepted → bba").press(KeyCode::Tab).see("p,b,R");
    tutor.run("aab").see("step 0 of 4").see("_[a]a│b│_").press(Right).see("│b[a]b│").see("▶ 4 p, a");
    tutor.see_marked("(p, b[a]b)").press(End).see("step 4 of 4 · 4 cells").see("Output: bba.");
    tutor.press(Left).see("step 3 of 4").run("a,b").see("[a]_│b").run("c").see("alphabet").lacks("step 0");
}

#[test]
fn a_long_run_is_the_same_however_a_step_is_reached() {
    let mut tutor = Tutor::edit("a.tm", COUNTER);
    tutor.run(&"0".repeat(14)).write("g50,000\n").see("step 50000 of");
    let direct = tutor.marked();
    tutor.press(End).write("g48800\n");
    (0..1201).fold(&mut tutor, |tutor, _| tutor.press(Right)).see("step 50001 of").press(Left).see("step 50000 of");
    assert_eq!(tutor.marked(), direct);
    tutor.write("gx\n").see("as a number").press(Esc).press(Home).see("step 0 of");
}

#[test]
fn breakpoints_stop_at_rules_and_states() {
    let mut tutor = Tutor::edit("a.tm", FLIP);
    (0..4).fold(&mut tutor, |tutor, _| tutor.press(Down)).press(F(9)).see("● 5 p, b");
    tutor.press(Home).write("\n").see("● 6 p, b").run("aabab").write("n").see("step 3 of 6");
    tutor.write("n").see("step 5 of 6").write("N").see("step 3 of 6");
    tutor.press(F(9)).see("◆ 6 p, b").write("n").see("step 4 of 6").press(Left).press(F(9)).lacks("◆ 6");
}

#[test]
fn playing_fast_stops_at_a_far_breakpoint() {
    let mut tutor = Tutor::edit("a.tm", COUNTER);
    (0..8).fold(&mut tutor, |tutor, _| tutor.press(Down)).press(F(9));
    tutor.run(&"0".repeat(12)).write("++++++ ").see("▶ 100000/s");
    tutor.until("the end", |tutor| tutor.send(Event::Tick).screen().contains("by line 9")).lacks("▶ 100000/s");
}

#[test]
fn the_space_time_picture_zooms_and_leads_to_a_step() {
    let mut tutor = Tutor::edit("a.tm", COUNTER);
    tutor.run("00000000").write("s").see("Space and time").see("00000000").lacks("row: 1 step ");
    tutor.press(Right).press(Right).see("row: 1 step ").press(Down).press(Down).press(Enter).see("step 2 of");
}

#[test]
fn a_nondeterministic_machine_has_branches_a_tree_and_rounds() {
    let mut tutor = Tutor::edit("a.tm", GUESS);
    tutor.run("aab").see("step 0 of 3").press(Right).press(Down).see("This branch fails").write("a").lacks("fails");
    tutor.write("t   ").see("✓ accepts").see("✗ rejects").press(Esc);
    tutor.write("d").see("Search by deepening").press(End).see("✓ accepts");
}

#[test]
fn dovetailing_gets_past_a_word_that_never_stops() {
    let mut tutor = Tutor::edit("a.tm", "tm\nstart: p\nfinal: f\np, a -> p, a, N\np, b -> f, b, N");
    tutor.see_drawn("f").ctrl('p').write("dovetail\n").see("round 1 of").see("so far: no word");
    (0..6).fold(&mut tutor, |tutor, _| tutor.press(Right)).see("so far: b, ba, bb").see("goes on");
}

#[test]
fn a_converted_copy_runs_and_leaves_the_file_alone() {
    let mut tutor = Tutor::edit("a.tm", FLIP);
    tutor.ctrl('p').write("one-way\n").see("opens a copy").write("\nab\n").see("Converted copy").see("┃");
    tutor.press(End).see("Accepted").press(Esc).write("x").press(Esc).see("5 p, b -> p, a, R").lacks("Converted");
    let path = tutor.folder.path().join("a.tm");
    let _kept = tutor.restart(Start::File(path.clone()));
    assert_eq!(std::fs::read_to_string(path).unwrap(), FLIP);
}

#[test]
fn a_part_of_a_flow_diagram_is_stepped_over() {
    let mut tutor = Tutor::edit("a.flow", "flow\nalphabet: a b\nCopy L_#");
    tutor.run("ab").see("in Copy").write("o").see("#│a│b│#│a│b[#]").lacks("in Copy");
}

#[test]
fn the_learner_picks_rule_and_place_in_a_general_grammar() {
    let mut tutor = Tutor::edit("a.grammar", "S -> aBB\naB -> ab\nbB -> bb\nB -> c");
    tutor.run("abb").press(End).see("a ‹b b›").write("p").press(Right).see("● aB → ab at 1").see("○ B → c at 3");
    tutor.see("‹a B› B").press(Down).press(Down).see("a B ‹B›").press(Right).see("out of reach since step 2");
}

#[test]
fn a_set_has_first_words_and_decides_a_word() {
    let mut tutor = Tutor::edit("a.txt", "set\nalphabet: a b\n{ a^n b^n | n > 0 }");
    tutor
        .see("ab, aabb")
        .run("aab")
        .see("Rejected")
        .run("ab")
        .see("Accepted")
        .press(F(1))
        .see("Notation: set")
        .lacks("tui-");
}

#[test]
fn a_wrong_output_is_shown_and_opens_in_the_debugger() {
    let folder = TempDir::new().unwrap();
    let task = "task = 'Add.'\nanswer = 'tm'\ngoal = 'compute'\nnumbers = 'unary'\narguments = ['m', 'n']\n\
        function = 'm + n'\ntests = ['||,|']";
    std::fs::write(folder.path().join("add.toml"), task).unwrap();
    let (course, _) = Course::load(&folder.path().join("add.toml"));
    let mut tutor = Tutor::open(folder, Start::Exercise(course, "add".into()), LOOK);
    let joins = "tm\nstart: p\nfinal: f\np, | -> p, |, R\np, _ -> q, |, R\nq, | -> q, |, R\nq, _ -> r, _, L\n";
    tutor.answer(joins).write("r, | -> f, |, N").press(KeyCode::Tab).see("→ ||||, wanted: |||").press(Esc);
    tutor.ctrl('g').see("step through ε, ε").ctrl('e').see("step 3 of 3").see("wants the output ε");
    tutor.answer(joins).write("r, | -> f, _, N").ctrl('g').see("F7 growth").see("✓ 1/1");
    tutor.press(F(7)).see("Steps and cells by the length");
}

#[test]
fn random_keys_in_a_run_never_panic() {
    let keys = [Left, Right, KeyCode::Up, Down, Home, End, Enter, F(9), KeyCode::PageDown];
    for (seed, (text, word)) in
        [(COUNTER, "0000000000"), (GUESS, "aaab"), ("S -> aSB | a\naB -> ab\nbB -> bb", "aab")].into_iter().enumerate()
    {
        let (mut random, mut tutor) = (fastrand::Rng::with_seed(seed as u64), Tutor::edit("a.txt", ""));
        let kind = if text.starts_with("tm") { "" } else { "grammar\n" };
        tutor.send(Event::Paste(format!("{kind}{text}"))).run(word).see("step 0");
        for _ in 0..100 {
            match random.choice(*b"sdtpaonN+- <>").filter(|_| random.bool()) {
                Some(letter) => tutor.press(KeyCode::Char(letter.into())),
                None => tutor.press(keys[random.usize(..keys.len())]),
            };
            assert!(!tutor.screen().contains("tui-"));
        }
    }
}
