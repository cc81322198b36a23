//! The settings file and `--ascii` on the command line.

use crate::sandbox::{Reply, Sandbox};

const NFA: &str = "nfa\nstart: p\nfinal: q\np, eps -> q\np, a -> p\nq, b -> q\n";

#[test]
fn flags_beat_the_settings_and_those_beat_the_locale() {
    let sandbox = Sandbox::with(&[("a.nfa", NFA), (".home/settings.toml", "language = 'de'\nascii = true")]);
    let trace = sandbox.run(&["run", "a.nfa", "a", "--trace"]).exits(0).out;
    assert!(
        trace.is_ascii() && trace.contains("|- (q, eps)") && trace.to_lowercase().contains("akzeptiert"),
        "{trace}"
    );
    let trace = sandbox.run(&["run", "a.nfa", "a", "--trace", "--lang", "en", "--no-ascii"]).out;
    assert!(trace.contains("⊢ (q, ε)") && trace.to_lowercase().contains("accepted"), "{trace}");
    assert!(sandbox.run(&["--help"]).out.contains("fuer"));
}

#[test]
fn a_pipe_gets_unicode_in_any_locale_and_json_is_never_respelled() {
    let sandbox = Sandbox::with(&[("a.nfa", NFA)]);
    let mut command = sandbox.command(&["run", "a.nfa", "a", "--trace"]);
    command.env("LC_ALL", "C");
    assert!(Reply::to(command, "").out.contains('⊢'));
    let json = |flag| sandbox.run(&["convert", "a.nfa", "--to", "grammar", "--json", flag]).exits(0).out;
    assert_eq!(json("--ascii"), json("--no-ascii"));
}

#[test]
fn ascii_notation_reads_back() {
    let files = [
        ("a.nfa", NFA),
        ("b.regex", "regex\na(ε|b)ε*|∅"),
        ("c.nfa", "nfa\nalphabet: a\nstart: p"),
        ("d.regex", "regex\n(e p s|ε)ä"),
    ];
    let sandbox = Sandbox::with(&files);
    for (name, _) in files {
        for target in ["regex", "nfa", "dfa", "grammar", "pda"] {
            let printed = sandbox.run(&["convert", name, "--to", target, "--ascii"]).exits(0).out;
            assert!(printed.replace('ä', "").is_ascii(), "{printed}");
            sandbox.write("back.txt", &printed);
            assert!([0, 3].contains(&sandbox.run(&["equiv", name, "back.txt"]).code), "{name}:\n{printed}");
        }
    }
}

#[test]
fn marks_stay_under_their_place_in_ascii() {
    let errors =
        Sandbox::with(&[("a.nfa", "nfa\nstart: p\np, ε → q )")]).run(&["info", "a.nfa", "--ascii"]).exits(2).err;
    let column = |sign: &str| errors.lines().filter(|line| line.contains(" | ")).find_map(|line| line.rfind(sign));
    assert!(errors.is_ascii() && column(")").is_some() && column(")") == column("^"), "{errors}");
}

#[test]
fn the_template_is_valid_with_every_key_switched_on_and_is_created_once() {
    let sandbox = Sandbox::with(&[]);
    sandbox.run(&["settings", "--create"]).exits(0);
    let template = sandbox.read(".home/settings.toml");
    let (head, keys) = template.split_once("\n[keys]").unwrap();
    let all = format!("{head}\n[keys]{}", keys.replace("\n# ", "\n"));
    sandbox.write(".home/settings.toml", &all);
    assert_eq!(sandbox.run(&["settings", "--json"]).exits(0).record()["themes"][0], "default");
    sandbox.run(&["settings", "--create"]).exits(2);
    assert!(all.contains("\ngrade = \"ctrl+g\"") && sandbox.read(".home/settings.toml") == all);
}

#[test]
fn mistakes_are_named_and_stop_no_other_command() {
    let settings = "theme = 'drak'\nmouse = 'no'\n[keys]\nhint = 'ctrl+g'";
    let sandbox = Sandbox::with(&[("a.nfa", NFA), (".home/settings.toml", settings), (".home/themes/x.toml", "x = 1")]);
    let errors = sandbox.run(&["settings"]).exits(2).err;
    for part in ["settings.toml:1: ", "“dark”", "settings.toml:2: ", "settings.toml:4: ", "“grade”", "x.toml:1: "]
    {
        assert!(errors.contains(part), "{part}: {errors}");
    }
    assert!(sandbox.run(&["run", "a.nfa", "ab"]).exits(0).err.contains("settings.toml:2: "));
}
