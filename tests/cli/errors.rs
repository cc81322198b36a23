//! Bad files and bad arguments.

use crate::fixtures::{ENDS_IN_BA, sandbox};
use crate::sandbox::Reply;

const TWO_MOVES: &str = "dfa\nstart: p\nfinal: q\np, a -> p\nq, a -> q\np, a -> q\n";

#[test]
fn every_command_names_the_file_line_and_column() {
    let sandbox = sandbox();
    sandbox.write("bad.regex", "regex\n\nεεa)b\n");
    for arguments in [
        &["run", "bad.regex", "a"][..],
        &["equiv", "ba.dfa", "bad.regex"],
        &["convert", "bad.regex", "--to", "dfa"],
        &["combine", "star", "bad.regex"],
        &["info", "bad.regex", "--json"],
    ] {
        sandbox.run(arguments).refuses("bad.regex:3:4: error").complains("3 | εεa)b\n  |    ^");
    }
    Reply::to(sandbox.command(&["info", "-"]), "regex\na)").refuses("<stdin>:2:2: error");
}

#[test]
fn a_conflict_shows_both_lines() {
    let sandbox = sandbox();
    sandbox.write("near.dfa", TWO_MOVES);
    let reply = sandbox.run(&["info", "near.dfa"]).refuses("near.dfa:6:").complains("= help: ");
    reply.complains("4 | p, a -> p").complains("5 | q, a -> q").complains("6 | p, a -> q");
    sandbox.write("far.dfa", TWO_MOVES.replace("q, a -> q\n", &"// filler\n".repeat(50)));
    let reply = sandbox.run(&["info", "far.dfa"]).refuses(" 4 | p, a -> p").complains("55 | p, a -> q");
    assert!(reply.err.lines().count() < 15, "{reply:#?}");
}

#[test]
fn warnings_do_not_change_the_answer_or_the_output() {
    let sandbox = sandbox();
    sandbox.write("spare.dfa", format!("{ENDS_IN_BA}spare, a|b -> q0\n"));
    let reply = sandbox.run(&["run", "spare.dfa", "ba", "--json"]).exits(0).complains("spare.dfa:11:1: warning");
    assert_eq!(reply.record()["result"], "accept");
}

#[test]
fn huge_lines_are_clipped_and_keep_their_column() {
    let sandbox = sandbox();
    sandbox.write("long.regex", format!("{0}){0}", "ä".repeat(50_000)));
    let reply = sandbox.run(&["info", "long.regex"]).refuses("long.regex:1:50001: error").complains("ä)ä");
    assert!(reply.err.len() < 2000, "{reply:#?}");
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let sandbox = sandbox();
    sandbox.write("prose.dfa", "this is ! no rule\n".repeat(5000));
    let reply = sandbox.run(&["info", "prose.dfa"]).refuses("more not shown");
    assert!(reply.err.lines().count() < 250);
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let sandbox = sandbox();
    let noise = "\u{1b}[2J\u{7}\u{9b}\u{7f}\u{202e}";
    sandbox.write("noisy.dfa", format!("dfa\nstart: p\np, a{noise} -> {noise} {noise}\n"));
    // With colour forced on, nothing strips escape sequences on the way out.
    for arguments in [&["info", "noisy.dfa"][..], &["run", "ba.dfa", noise, "--trace"], &["info", noise], &[noise]] {
        let mut command = sandbox.command(arguments);
        command.env("CLICOLOR_FORCE", "1");
        let Reply { out, err, .. } = Reply::to(command, "");
        let shown = out + &err;
        assert!(
            !shown.contains("\u{1b}[2J") && !shown.contains(['\u{7}', '\u{9b}', '\u{7f}', '\u{202e}']),
            "{shown:?}"
        );
    }
    sandbox.run(&["run", "ba.dfa", noise, "--json"]).exits(1).has_no_controls().record();
}

#[test]
fn what_cannot_be_read_is_named() {
    let sandbox = sandbox();
    sandbox.write("picture.dfa", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0");
    sandbox.write("empty.txt", "");
    for file in ["nowhere.dfa", "course", "picture.dfa", "empty.txt"] {
        sandbox.run(&["info", file]).refuses(file).has_no_controls();
    }
}

#[test]
fn deep_nesting_is_answered_or_refused() {
    let sandbox = sandbox();
    let nested = |depth: usize| format!("{}a{}", "(a".repeat(depth), ")*".repeat(depth));
    sandbox.write("deep.regex", nested(100));
    sandbox.run(&["run", "deep.regex", "aaa"]).exits(0);
    sandbox.write("deeper.regex", nested(50_000));
    sandbox.run(&["run", "deeper.regex", "aaa"]).refuses("deeper.regex:1:");
}

#[test]
fn bad_arguments_say_what_to_write() {
    let sandbox = sandbox();
    for (arguments, message) in [
        (&["grad"][..], "Did you mean grade?"),
        (&["run", "ba.dfa", "a", "--trac"], "Did you mean --trace?"),
        (&["run", "ba.dfa"], "missing: <WORD>"),
        (&["convert", "ba.dfa"], "missing: --to"),
        (&["convert", "ba.dfa", "--to"], "needs a value"),
        (&["convert", "ba.dfa", "--to", "turtle"], "dfa, min-dfa, nfa"),
        (&["equiv", "ba.dfa", "ba.dfa", "--max-length", "many"], "whole number"),
        (&["info", "ba.dfa", "a.dfa"], "“a.dfa” is not expected"),
        (&["--lang", "fr", "list"], "en, de"),
        (&["--lang=de", "grad"], "Meintest du grade?"),
    ] {
        sandbox.run(arguments).refuses(message);
    }
}

#[test]
fn without_a_terminal_the_tutor_says_what_to_run() {
    let sandbox = sandbox();
    for arguments in [&[][..], &["learn", "dfa-ends-in-ba"], &["edit", "new.dfa"], &["--course", "course"]] {
        sandbox.run(arguments).refuses("nerode grade").has_no_controls();
    }
    assert!(!sandbox.path("new.dfa").exists());
    sandbox.run(&["learn", "dfa-ends-in-ab"]).refuses("dfa-ends-in-ba");
    sandbox.run(&["--json"]).refuses("no JSON");
}
