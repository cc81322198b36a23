//! `nerode run` on Turing machines.

use serde_json::json;

use crate::sandbox::Sandbox;

const BEAVER: &str = "start: A\nfinal: H\nA, _ -> B, 1, R\nA, 1 -> C, 1, L\nB, _ -> C, 1, R\nB, 1 -> B, 1, R
C, _ -> D, 1, R\nC, 1 -> E, _, L\nD, _ -> A, 1, L\nD, 1 -> D, 1, L\nE, _ -> H, 1, R\nE, 1 -> A, _, L";

const ENDINGS: &str = "tape: one-way\nconvention: erk-priese\nalphabet: a b c d e f\nstart: s\nreject: no
s, # -> t, L\nt, a -> h, a\nt, b -> no, b\nt, d -> left, L\nleft, # -> left, L\nt, e -> s, R
t, f -> right, R\nright, # -> right, R";

/// Writes any word over a and b, and accepts if it wrote `bb`. Another branch runs off to the left.
const GUESS: &str = "alphabet: a\nstart: s\nfinal: f\ns, _ -> off, _, L\noff, _ -> off, x, L\ns, _ -> s, a, R
s, _ -> s, b, R\ns, _ -> t, _, L\nt, b -> u, b, L\nu, b -> f, b, N";

fn run(text: &str, arguments: &[&str]) -> crate::sandbox::Reply {
    Sandbox::with(&[("m.tm", text)]).run(&[&["run", "m.tm"], arguments].concat())
}

#[test]
fn each_ending_is_worded_as_what_it_is() {
    for (word, code, ending, english, german) in [
        ("a", 0, "accepted", "halts in h after 2 steps", "hält nach 2 Schritten in h"),
        ("b", 1, "rejected", "in the rejecting state no", "im ablehnenden Zustand no"),
        ("c", 1, "no-rule", "after 1 step, the machine is in t and has no rule for c", "keinen Übergang für c"),
        ("d", 1, "hung", "hangs after 2 steps", "hängt nach 2 Schritten"),
        ("e", 1, "endless", "After step 2 it is in the same configuration as at the start", "wie am Anfang"),
        ("f", 1, "endless", "the same step, each time one cell further right, where", "Mal ein Feld weiter rechts"),
        ("ax", 1, "foreign-symbol", "x is not in the alphabet", "x gehört nicht zum Alphabet"),
    ] {
        run(ENDINGS, &[word]).exits(code).says(english);
        run(ENDINGS, &[word, "--lang", "de"]).exits(code).says(german);
        let record = run(ENDINGS, &[word, "--json"]).exits(code).record();
        assert_eq!((&record["ending"], record["note"].is_string()), (&json!(ending), code != 0));
    }
}

#[test]
fn the_five_state_beaver_halts_within_the_default_limits() {
    let record = run(BEAVER, &["", "--json"]).exits(0).record();
    assert_eq!(record["steps"], 47_176_870);
    assert_eq!(record["output"].as_str().unwrap().matches('1').count(), 4098);
    let reply = run(BEAVER, &["", "--trace"]).exits(0);
    assert!(reply.out.len() < 2 << 20);
    reply.says("(A, [_]) ⊢ (B, 1[_]) ⊢").says("⊢ …\n").says("of 47176870");
}

#[test]
fn running_out_of_steps_or_work_is_unknown() {
    let record = run(BEAVER, &["", "--steps", "2", "--trace", "--json"]).exits(3).record();
    assert_eq!((&record["result"], &record["steps"]), (&json!("unknown"), &json!(2)));
    assert_eq!(record["trace"], json!(["(A, [_])", "(B, 1[_])", "(C, 11[_])"]));
    run(BEAVER, &["", "--steps", "47176869"]).exits(3).says("still running after 47176869 steps").says("--steps N");
    run(BEAVER, &["", "--budget", "5000"]).exits(3).says("work budget");
}

#[test]
fn blanks_separate_inputs() {
    let record = run(ENDINGS, &["bc#a", "--trace", "--json"]).exits(0).record();
    assert_eq!((&record["trace"][0], &record["output"]), (&json!("(s, #bc#a[#])"), &json!("bc#a")));
    let long = "blank: 'nil'\nalphabet: a\nstart: p\nfinal: f\np, a -> f, a, R";
    run(long, &["a nil a", "--trace"]).exits(0).says("(p, [a] nil a) ⊢ (f, a [nil] a)").says("Output: a nil a\n");
}

#[test]
fn endless_branches_keep_no_other_from_accepting() {
    let record = run(GUESS, &["", "--trace", "--json"]).exits(0).record();
    assert_eq!(record["trace"], json!(["(s, [_])", "(s, b[_])", "(s, bb[_])", "(t, b[b])", "(u, [b]b)", "(f, [b]b)"]));
    run(&GUESS.replace("u, b", "u, x"), &["", "--steps", "8"]).exits(3).says("at least one is still running");
    run(&GUESS.replace("u, b", "u, x"), &["", "--budget", "100000"]).exits(3).says("work budget");
}

#[test]
fn a_word_is_rejected_once_every_branch_is_settled() {
    let fork = "start: p\nfinal: f\np, a -> q, a, R\np, a -> r, a, R\n";
    run(fork, &["a"]).exits(1).says("every computation ends");
    for more in ["q, _ -> p, _, L", "r, _ -> r, a, R", "q, _ -> q, x, R\nq, _ -> q, y, R"] {
        run(&format!("{fork}{more}"), &["a"]).exits(1).says("at least one never stops");
    }
}

#[test]
fn many_tapes_need_no_large_table() {
    let field = |first: &str, rest: &str| format!("{first}{}", format!(" {rest}").repeat(15));
    let rules = ('a'..='z')
        .map(String::from)
        .map(|letter| format!("p, {} -> p, {}, {}\n", field(&letter, "_"), field(&letter, &letter), field("R", "R")));
    let last = format!("p, {0} -> f, {0}, {1}", field("_", "_"), field("N", "L"));
    let text = format!("tapes: 16\nstart: p\nfinal: f\n{}{last}", rules.collect::<String>());
    let record = run(&text, &["xy", "--trace", "--json"]).exits(0).record();
    assert_eq!(record["trace"][3], format!("(f, xy[_]{})", ", x[y]".repeat(15)));
}
