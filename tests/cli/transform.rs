//! `nerode transform`: the machines that it prints are read back and run.

use crate::sandbox::Sandbox;

const SEEK: &str = "tm\nalphabet: a b\nstart: p\nfinal: f\np, a -> p, a, R\np, _ -> p, _, R\np, b -> f, b, N\n";
const BACKWARDS: &str =
    "tm\nconvention: erk-priese\nalphabet: a b\nstart: s\ns, # -> p, L\np, a -> p, L\np, b -> h, b\n";

#[test]
fn the_printed_machine_does_what_the_reduction_claims() {
    let sipser = SEEK.replace("tm\n", "tm\nconvention: sipser\n");
    let sandbox = Sandbox::with(&[("a.tm", SEEK), ("sipser.tm", &sipser), ("erk.tm", BACKWARDS)]);
    for file in ["a.tm", "sipser.tm", "erk.tm"] {
        for (to, input) in [("empty-input", ""), ("totality", "bb"), ("equality", "a"), ("emptiness", "w")] {
            for (word, result) in [("aba", "accept"), ("aa", "reject")] {
                let arguments = ["transform", file, "--to", to, "--word", word, "--explain"];
                let plain = sandbox.run(&arguments[..6]).exits(0).out;
                assert!(word == "aa" || sandbox.run(&arguments).exits(0).out.ends_with(&plain));
                sandbox.write("built.tm", plain);
                let run = sandbox.run(&["run", "built.tm", &input.replace('w', word), "--json"]).record();
                assert_eq!(run["result"], result, "{arguments:?}");
            }
        }
    }
}

#[test]
fn the_explanation_names_the_case_and_the_conclusion() {
    let sandbox = Sandbox::with(&[("a.tm", SEEK)]);
    let said = |word: &str, lang: &str| {
        let out = sandbox.run(&["transform", "a.tm", "--to", "emptiness", "--word", word, "--explain", "--lang", lang]);
        out.exits(0).out.replace("//", "").split_whitespace().collect::<Vec<_>>().join(" ")
    };
    assert!(said("ab", "en").contains("M halts after 2 steps") && said("a", "en").contains("M provably never halts"));
    assert!(said("", "en").contains("complement") && said("", "de").contains("unentscheidbar"));
}

#[test]
fn only_a_turing_machine_and_a_word_of_its_alphabet_are_taken() {
    let sandbox = Sandbox::with(&[("a.tm", SEEK), ("a.regex", "a*")]);
    let error =
        |file: &str, word: &str| sandbox.run(&["transform", file, "--to", "totality", "--word", word]).exits(2).err;
    assert!(error("a.regex", "a").contains("--to tm"));
    assert!(error("a.tm", "ac").contains("input alphabet"));
    assert!(error("a.tm", &"a".repeat(1001)).contains("at most"));
}
