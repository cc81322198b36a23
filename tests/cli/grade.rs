//! `nerode grade`.

use serde_json::json;

use crate::fixtures::{ENDS_IN_A, ENDS_IN_BA, EVEN_LENGTH, EVEN_LENGTH_TASK, sandbox};
use crate::sandbox::Reply;

#[test]
fn a_right_answer_gets_full_marks() {
    let sandbox = sandbox();
    let record = sandbox.run(&["grade", "dfa-ends-in-ba", "ba.dfa", "--json"]).exits(0).record();
    assert_eq!(
        [&record["submission"], &record["exercise"], &record["verdict"]],
        ["ba.dfa", "dfa-ends-in-ba", "correct"]
    );
    assert_eq!(record["score"].as_f64().unwrap(), record["points"].as_f64().unwrap());
    for field in ["wrongly_accepted", "wrongly_rejected", "checked_up_to", "repaired"] {
        assert_eq!(record.get(field), Some(&json!(null)), "{field}");
    }
    Reply::to(sandbox.command(&["grade", "dfa-ends-in-ba", "-"]), ENDS_IN_BA).exits(0).says("<stdin>");
}

#[test]
fn a_wrong_answer_gets_its_counterexamples() {
    let record = sandbox().run(&["grade", "course/even.toml", "a.dfa", "--json"]).exits(1).record();
    assert_eq!([&record["verdict"], &record["wrongly_accepted"], &record["wrongly_rejected"]], ["wrong", "a", ""]);
    assert_eq!(record["score"], 0.16, "an agreement of 3/13 earns 4%");
    assert!(!record["feedback"].as_array().unwrap().is_empty());
}

#[test]
fn folders_are_graded_in_order_and_without_litter() {
    let sandbox = sandbox();
    for litter in [".DS_Store", ".git/HEAD", "__MACOSX/ada.dfa", "zoe/Thumbs.db", "ada.dfa~"] {
        sandbox.write(&format!("class/{litter}"), "litter");
    }
    sandbox.write("class/zoe/deep/answer.txt", ENDS_IN_BA);
    sandbox.write("class/max.dfa", b"\x89PNG\r\n\x1a\n\0\0\0\0");
    sandbox.write("class/bob.dfa", ENDS_IN_A);
    sandbox.write("class/ada.dfa", ENDS_IN_BA);
    let reply = sandbox.run(&["grade", "dfa-ends-in-ba", "class", "ba.regex", "class/ada.dfa", "--json"]).exits(1);
    let paths = ["class/ada.dfa", "class/bob.dfa", "class/max.dfa", "class/zoe/deep/answer.txt", "ba.regex"];
    assert_eq!(reply.column("submission"), json!(paths));
    assert_eq!(reply.column("verdict"), json!(["correct", "wrong", "invalid", "correct", "invalid"]));
    sandbox.run(&["grade", "dfa-ends-in-ba", "class"]).exits(1).says("4 submissions: 2 correct, 1 wrong, 1 invalid");
}

#[test]
fn the_number_of_cores_changes_nothing() {
    let sandbox = sandbox();
    (0..200).for_each(|n| sandbox.write(&format!("class/{n:03}.dfa"), [ENDS_IN_BA, ENDS_IN_A, "dfa\n?"][n % 3]));
    let on = |threads| {
        let mut command = sandbox.command(&["grade", "dfa-ends-in-ba", "class", "--json"]);
        command.env("RAYON_NUM_THREADS", threads);
        Reply::to(command, "").exits(1).records()
    };
    let alone = on("1");
    assert_eq!((alone.len(), &alone), (200, &on("7")));
}

#[cfg(unix)]
#[test]
fn links_pipes_and_odd_names_do_not_stop_the_batch() {
    use std::os::unix::{ffi::OsStrExt, fs::symlink};
    let sandbox = sandbox();
    sandbox.write("class/a\u{1b}[2J\n.dfa", ENDS_IN_BA);
    std::fs::write(sandbox.path(std::ffi::OsStr::from_bytes(b"class/b\xff.dfa")), ENDS_IN_BA).unwrap();
    symlink("..", sandbox.path("class/circle")).unwrap();
    symlink("nowhere", sandbox.path("class/dangling")).unwrap();
    assert!(std::process::Command::new("mkfifo").arg(sandbox.path("class/pipe")).status().unwrap().success());
    let reply = sandbox.run(&["grade", "dfa-ends-in-ba", "class", "--json"]).exits(1).complains("class/circle");
    assert_eq!(reply.column("verdict"), json!(["correct", "correct", "invalid", "invalid"]));
    sandbox.run(&["grade", "dfa-ends-in-ba", "class"]).exits(1).has_no_controls();
}

#[test]
fn an_exercise_comes_from_a_file_or_a_course() {
    let sandbox = sandbox();
    sandbox.write("course/answer.dfa", EVEN_LENGTH);
    sandbox.run(&["grade", "even", "course/answer.dfa", "--course", "course"]).exits(0).says("4/4");
    sandbox.run(&["grade", "even", "course/answer.dfa"]).refuses("even");
    sandbox.run(&["grade", "dfa-ends-in-ba", "ba.dfa", "--course", "course"]).refuses("dfa-ends-in-ba");
    // The exercise's own file is no submission.
    sandbox.run(&["grade", "course/even.toml", "course"]).exits(0).says("1 submission:");
}

#[test]
fn undecided_has_no_score_and_yields_to_a_no() {
    let sandbox = sandbox();
    let record = sandbox.run(&["grade", "dfa-ends-in-ba", "ba.dfa", "--budget", "1", "--json"]).exits(3).record();
    assert_eq!((&record["verdict"], &record["score"]), (&json!("undecided"), &json!(null)));
    sandbox.run(&["grade", "dfa-ends-in-ba", "ba.dfa", "ba.regex", "--budget", "1"]).exits(1);
}

#[test]
fn nothing_is_graded_if_the_command_cannot_work() {
    let sandbox = sandbox();
    sandbox.write("empty/.hidden", ENDS_IN_BA);
    sandbox.write("key.toml", format!("{EVEN_LENGTH_TASK}pionts = 3\n"));
    sandbox.write("reference.toml", EVEN_LENGTH_TASK.replace("((a+b)(a+b))*", "((a+b)"));
    sandbox.run(&["grade", "dfa-ends-in-ab", "ba.dfa"]).refuses("dfa-ends-in-ba");
    sandbox.run(&["grade", "dfa-ends-in-ba", "ba.dfa", "nowhere"]).refuses("nowhere");
    sandbox.run(&["grade", "dfa-ends-in-ba", "empty"]).refuses("no submission");
    sandbox.run(&["grade", "key.toml", "ba.dfa"]).refuses("pionts").complains("key.toml:9:");
    sandbox.run(&["grade", "reference.toml", "ba.dfa"]).refuses("reference.toml");
}
