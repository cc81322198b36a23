//! Files as people hand them in.

use crate::fixtures::ENDS_IN_BA;
use crate::sandbox::Sandbox;

#[test]
fn another_code_page_is_read_with_a_note_or_refused() {
    let sandbox = Sandbox::with(&[]);
    sandbox.write("korean.grammar", b"grammar\nS \xa1\xe6 aSb | \xa5\xe5\n");
    sandbox.run(&["run", "korean.grammar", "", "ab"]).exits(0).complains("korean.grammar:2:").complains("EUC-KR");
    sandbox.write("greek.grammar", b"grammar\nS -> aSb | \xe5\n");
    sandbox.run(&["run", "greek.grammar", "ab"]).refuses("greek.grammar:2:").complains("windows-1253");
}

#[test]
fn a_title_on_a_list_is_no_word() {
    let sandbox = Sandbox::with(&[("a.dfa", ENDS_IN_BA)]);
    let run = |list: &str| {
        sandbox.write("list", list);
        let reply = sandbox.run(&["run", "a.dfa", "--words", "list", "--json"]);
        (reply.records().iter().map(|record| record["word"].as_str().unwrap().to_owned()).collect::<Vec<_>>(), reply)
    };
    for title in ["word\n", "Name: Jo\n\n", "Erika Mustermann\n", "// for the exam\n"] {
        let (words, reply) = run(&format!("{title}ba\naba\n"));
        assert_eq!(words, ["ba", "aba"], "{title}");
        reply.exits(0).complains("list:1:");
    }
    let (words, reply) = run("xyz\nba\n");
    assert_eq!(words, ["xyz", "ba"]);
    reply.complains("may be a title");
    assert_eq!(run("abc\n\nba\n").0, ["abc", "", "ba"]);
}

#[test]
fn every_command_reads_a_retyped_exercise() {
    let typed = "Sheet 1: L = a*\n\ntask = “Only a”\nanswer = “regex”\nlanguage = “a*”\nsolution = “(aa)*|a(aa)*”\n";
    let sandbox = Sandbox::with(&[("course/a.toml", typed), ("a.regex", "a*")]);
    sandbox.run(&["grade", "course/a.toml", "a.regex"]).exits(0);
    sandbox.run(&["handout", "course", "out"]).exits(0);
    assert!(!sandbox.read("out/a.toml").contains("solution"));
    sandbox.run(&["grade", "out/a.toml", "a.regex"]).exits(0);
    sandbox.write("course/a.toml", typed.replace("Sheet 1: L = a*", "Points: 4"));
    sandbox.run(&["grade", "course/a.toml", "a.regex"]).refuses("a.toml:1:");
}

#[test]
fn a_jflap_file_can_have_a_name_or_a_fence() {
    let sandbox = Sandbox::with(&[("a.dfa", ENDS_IN_BA)]);
    let xml = sandbox.run(&["export", "a.dfa", "--format", "jff"]).exits(0).out;
    for text in [format!("Name: Jo\n{xml}"), format!("Here it is:\n\n```xml\n{xml}\n```\nBye")] {
        sandbox.write("b.jff", text);
        sandbox.run(&["equiv", "a.dfa", "b.jff"]).exits(0);
    }
}
