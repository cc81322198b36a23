//! `nerode check`.

use serde_json::json;

use crate::fixtures::{EVEN_LENGTH_TASK, sandbox};

#[test]
fn the_built_in_course_is_sound() {
    let sandbox = sandbox();
    let reply = sandbox.run(&["check", "--json"]).exits(0);
    assert_eq!(reply.column("id"), sandbox.run(&["list", "--json"]).column("id"));
}

#[test]
fn a_folder_or_one_file_is_checked() {
    let sandbox = sandbox();
    for arguments in [&["check", "course"][..], &["check", "course/even.toml"], &["check", "--course", "course"]] {
        sandbox.run(arguments).exits(0).says("1 exercise checked, 0 faulty");
    }
}

#[test]
fn a_wrong_model_answer_or_a_broken_file_is_a_no() {
    let sandbox = sandbox();
    sandbox.write("course/odd.toml", EVEN_LENGTH_TASK.replace("final: e", "final: o"));
    let reply = sandbox.run(&["check", "course", "--json"]).exits(1);
    assert_eq!((reply.column("id"), reply.column("ok")), (json!(["even", "odd"]), json!([true, false])));
    assert_ne!(reply.records()[1]["problems"], json!([]));
    sandbox.write("course/odd.toml", "task = ");
    sandbox.run(&["check", "course"]).exits(1).complains("odd.toml:1:").says("2 exercises checked, 1 faulty");
}

#[test]
fn nothing_to_check_is_an_error() {
    let sandbox = sandbox();
    sandbox.write("empty/notes.txt", "");
    sandbox.run(&["check", "empty"]).refuses("empty");
    sandbox.run(&["check", "nowhere"]).refuses("nowhere");
}
