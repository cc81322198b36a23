//! `convert --explain`, `combine --explain` and `explain`.

use crate::sandbox::Sandbox;

const NFA: &str = "nfa\nstart: p\nfinal: r\np, a -> p\np, b -> p\np, a -> q\nq, eps -> r\nq, ab -> r\nx, a -> r";
const PDA: &str =
    "pda\nstart: p\nfinal: r\nstack: Z\np, a, eps -> p, A\np, eps, eps -> q, eps\nq, b, A -> q, eps\nq, eps, Z -> r, Z";
const TM: &str = "tm\nalphabet: a b\nstart: p\nfinal: h\np, a -> p, b, R\np, _ -> h, _, L";
const TWO_TAPES: &str = "tm\ntapes: 2\nalphabet: a\nstart: p\nfinal: h\np, a _ -> p, a a, R R\np, _ _ -> h, _ _, N L";
const MACHINES: [&str; 4] = ["tm", "one-way", "single-tape", "erk-priese"];

fn sandbox() -> Sandbox {
    Sandbox::with(&[
        ("a.nfa", NFA),
        ("a.regex", "(a|b)*ab"),
        ("a.set", "set\nalphabet: a b\n{ a^n b | n >= 0 }"),
        ("linear.grammar", "S -> aS | bT\nT -> eps"),
        ("a.grammar", "S -> aSb | T\nT -> eps"),
        ("general.grammar", "S -> aB | aSB\naB -> ab\nbB -> bb"),
        ("a.pda", PDA),
        ("a.tm", TM),
        ("two.tm", TWO_TAPES),
    ])
}

/// The steps come in whole sentences, and the output reads back as the result.
#[track_caller]
fn assert_explained(sandbox: &Sandbox, arguments: &[&str]) {
    let plain = sandbox.run(arguments).exits(0).out;
    let explained = sandbox.run(&[arguments, &["--explain"]].concat()).exits(0).out;
    assert!(explained.contains("\n// 1. ") && !explained.contains("{$"), "{arguments:?}\n{explained}");
    let result: String = explained.split_inclusive('\n').skip_while(|line| line.starts_with("//")).collect();
    assert_eq!(result == plain, !explained.contains("in another way"), "{arguments:?}\n{explained}");
    if result != plain {
        sandbox.write("plain.txt", plain);
        sandbox.write("explained.txt", &explained);
        let verdict = sandbox.run(&["equiv", "plain.txt", "explained.txt", "--budget", "200000"]);
        assert!([0, 3].contains(&verdict.code), "{arguments:?} {verdict:?}");
    }
}

fn assert_all_explained(files: &[&str], targets: &[&str]) {
    let sandbox = sandbox();
    for (file, target) in files.iter().flat_map(|file| targets.iter().map(move |target| (file, target))) {
        assert_explained(&sandbox, &["convert", file, "--to", target]);
    }
}

#[test]
fn regular_objects_are_explained_for_every_kind_of_target() {
    let targets = ["dfa", "min-dfa", "nfa", "epsilon-free", "trim", "regex", "grammar", "right-linear", "pda", "tm"];
    assert_all_explained(&["a.nfa", "a.regex", "a.set", "linear.grammar"], &targets);
    assert_all_explained(&["a.nfa"], &["unit-free", "simplified", "cnf", "gnf", "gnf-pda", "empty-stack"]);
}

#[test]
fn context_free_objects_are_explained_for_every_target() {
    let targets = ["epsilon-free", "trim", "grammar", "unit-free", "simplified", "cnf", "gnf", "pda", "gnf-pda", "tm"];
    assert_all_explained(&["a.grammar", "a.pda"], &[&targets[..], &["final-state", "empty-stack"]].concat());
}

#[test]
fn the_stages_of_a_machine_hold_each_of_its_rules_once() {
    let sandbox = sandbox();
    let sources = ["a.tm", "two.tm"].into_iter().flat_map(|file| MACHINES[1..].iter().map(move |&to| (file, to)));
    let sources = sources.chain(["a.nfa", "a.pda", "general.grammar"].map(|file| (file, "tm")));
    for (file, target) in sources.filter(|&pair| pair != ("a.tm", "single-tape")) {
        let record = sandbox.run(&["convert", file, "--to", target, "--explain", "--json"]).exits(0).record();
        assert_eq!(record["text"], sandbox.run(&["convert", file, "--to", target]).out, "{file} {target}");
        let exhibits = record["steps"].as_array().unwrap().iter().map(|step| &step["after"][0]);
        let exhibits = exhibits.filter(|exhibit| exhibit["text"] == record["text"]);
        let marked: usize = exhibits.map(|exhibit| exhibit["marked"].as_array().unwrap().len()).sum();
        assert_eq!(marked, record["text"].as_str().unwrap().matches(" -> ").count(), "{file} {target}");
    }
    assert_all_explained(&["a.tm", "two.tm"], &["grammar", "tm"]);
}

#[test]
fn a_godel_word_is_built_row_by_row() {
    let sandbox =
        Sandbox::with(&[("a.tm", "tm\nconvention: erk-priese\nstart: s\nfinal: h\ns, # -> h, L\ns, a -> s, R")]);
    for target in ["godel-word", "godel-number"] {
        assert_explained(&sandbox, &["convert", "a.tm", "--to", target]);
    }
    let out = sandbox.run(&["convert", "a.tm", "--to", "godel-number", "--explain"]).out;
    assert!(
        out.contains("Row 1 holds the rules of s.\n//       ZS0λS|ρ\n") && out.contains("2^1 · 3^2 · 5^5"),
        "{out}"
    );
}

#[test]
fn operations_are_explained() {
    let sandbox = sandbox();
    for operation in ["union", "intersection", "difference", "concatenation"] {
        for first in ["a.nfa", "a.grammar", "a.pda"] {
            assert_explained(&sandbox, &["combine", operation, first, "a.regex"]);
        }
    }
    for (operation, file) in [("complement", "a.nfa"), ("star", "a.grammar"), ("reversal", "a.regex")] {
        assert_explained(&sandbox, &["combine", operation, file]);
    }
}

#[test]
fn the_method_is_chosen_and_the_output_reads_back() {
    let sandbox = sandbox();
    let methods =
        [("regex", "kleene", "Kleene"), ("regex", "elimination", "elimination"), ("min-dfa", "classes", "Nerode")];
    for (target, method, title) in methods {
        let out = sandbox.run(&["convert", "linear.grammar", "--to", target, "--method", method]).exits(0).out;
        assert!(out.lines().next().unwrap().contains(title), "{out}");
        assert_eq!(out, sandbox.run(&["explain", method, "linear.grammar"]).out);
        sandbox.write("out.txt", out);
        sandbox.run(&["equiv", "out.txt", "linear.grammar"]).exits(0);
    }
    let reply = sandbox.run(&["convert", "a.nfa", "--to", "dfa", "--method", "kleene"]).exits(2);
    assert!(reply.err.contains("go with --to regex"), "{reply:?}");
}

#[test]
fn what_cannot_be_explained_is_refused_with_its_reason() {
    let sandbox = sandbox();
    let plain = sandbox.run(&["convert", "a.grammar", "--to", "dfa"]).exits(2);
    assert_eq!(sandbox.run(&["convert", "a.grammar", "--to", "dfa", "--explain"]).exits(2).err, plain.err);
    assert!(sandbox.run(&["explain", "cyk", "a.grammar"]).exits(2).err.contains("--word"));
    assert!(sandbox.run(&["explain", "product", "a.nfa"]).exits(2).err.contains("product"));
    sandbox.write("large.regex", format!("(a|b)*a{}", "(a|b)".repeat(9)));
    let reply = sandbox.run(&["explain", "subsets", "large.regex"]).exits(3);
    assert!(reply.out.is_empty() && reply.err.contains("500 steps"), "{reply:?}");
}

#[test]
fn names_stay_text_in_markdown_and_latex() {
    let sandbox =
        Sandbox::with(&[("a.nfa", "nfa\nstart: \"<b>*\\\\x$\"\nfinal: q\n\"<b>*\\\\x$\", eps -> q\nq, a -> q")]);
    let markdown = sandbox.run(&["explain", "subsets", "a.nfa", "--format", "markdown"]).exits(0).out;
    let outside: String = markdown.split("```").step_by(2).collect();
    assert!(markdown.starts_with("# The subset") && outside.contains(r"\<b\>\*") && !outside.contains("<b>"));
    let latex = sandbox.run(&["explain", "subsets", "a.nfa", "--format", "latex", "--lang", "de"]).exits(0).out;
    assert!(latex.is_ascii() && latex.contains(r"\begin{tikzpicture}") && !latex.contains(r"\x"), "{latex}");
}
