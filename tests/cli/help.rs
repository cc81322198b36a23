//! The help pages, and the examples on them and in the manual.

use std::fs;
use std::path::Path;

use crate::fixtures::sandbox;
use crate::sandbox::{Reply, Sandbox};

pub fn commands(sandbox: &Sandbox) -> Vec<String> {
    let page = sandbox.run(&["--help"]).exits(0).out;
    let rows = page.lines().skip_while(|&line| line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let names = rows.filter(|row| !row.starts_with("   ")).filter_map(|row| row.split_whitespace().next());
    names.filter(|&name| name != "help").map(str::to_owned).collect()
}

/// A copy of the repository's examples, because some commands write files.
fn with_examples() -> Sandbox {
    let (sandbox, root) = (sandbox(), Path::new(env!("CARGO_MANIFEST_DIR")));
    let mut paths = vec![root.join("examples"), root.join("exercises")];
    while let Some(path) = paths.pop() {
        match path.read_dir() {
            Ok(entries) => paths.extend(entries.map(|entry| entry.unwrap().path())),
            Err(_) => sandbox.write(path.strip_prefix(root).unwrap().to_str().unwrap(), fs::read(&path).unwrap()),
        }
    }
    sandbox
}

fn run_example(sandbox: &Sandbox, example: &str) -> Reply {
    let words = example.split_whitespace().skip(1).take_while(|&word| word != ">" && word != "|");
    let arguments: Vec<&str> = words.map(|word| word.trim_matches('"')).collect();
    sandbox.run(&arguments)
}

#[test]
fn every_command_has_examples_that_work() {
    let sandbox = with_examples();
    let commands = commands(&sandbox);
    assert_eq!(
        commands,
        [
            "learn",
            "drill",
            "review",
            "exam",
            "edit",
            "watch",
            "list",
            "run",
            "equiv",
            "convert",
            "combine",
            "explain",
            "transform",
            "solve",
            "verify",
            "reduce",
            "info",
            "export",
            "grade",
            "check",
            "new",
            "handout",
            "lab",
            "progress",
            "settings",
            "completions",
            "man"
        ]
    );
    let mut examples = std::collections::BTreeSet::new();
    for lang in ["en", "de"] {
        for command in commands.iter().map(String::as_str).chain(["--json"]) {
            let page = sandbox.run(&[command, "--help", "--lang", lang]).exits(0).out;
            assert!(!page.contains("cli-"), "a text is missing: {page}");
            let found: Vec<_> = page.lines().filter(|line| line.starts_with("  nerode")).map(str::to_owned).collect();
            assert!(found.len() >= 2, "{page}");
            examples.extend(found);
        }
    }
    // `watch` runs until it is interrupted, so the tutor's tests try it.
    for example in examples.into_iter().filter(|example| !example.contains("nerode watch")) {
        let reply = run_example(&sandbox, &example);
        assert!(reply.code <= 1 || reply.err.contains("needs a terminal"), "{example}: {reply:#?}");
    }
}

#[test]
fn german_help_has_no_english_left() {
    let sandbox = sandbox();
    for arguments in
        [&["--lang", "de", "-h"][..], &["convert", "--help", "--lang=de"], &["--lang", "de", "help", "run"]]
    {
        let page = sandbox.run(arguments).exits(0).says("Aufruf: nerode").says("Beispiele:").out;
        for english in ["Usage", "Options:", "Arguments:", "Commands:", "Print", "possible values"] {
            assert!(!page.contains(english), "{page}");
        }
    }
}

#[test]
fn the_version_is_the_crate_s() {
    assert_eq!(sandbox().run(&["--version"]).exits(0).out, concat!("nerode ", env!("CARGO_PKG_VERSION"), "\n"));
}

/// In the manual, a line `$ nerode …` is followed by its output, up to the next one or the block's end.
#[test]
fn the_manual_shows_real_output() {
    let (sandbox, manual) = (with_examples(), include_str!("../../docs/command-line.md"));
    let sessions: Vec<&str> = manual.split("\n$ ").skip(1).collect();
    assert!(sessions.len() >= 8);
    for session in sessions {
        let (example, shown) = session.split("\n```").next().unwrap().split_once('\n').unwrap();
        assert_eq!(run_example(&sandbox, example).out.trim_end(), shown.trim_end(), "{example}");
    }
}
