//! `nerode list`.

use serde_json::json;

use crate::fixtures::sandbox;

#[test]
fn a_new_learner_has_solved_nothing() {
    let sandbox = sandbox();
    let records = sandbox.run(&["list", "--json"]).exits(0).records();
    assert!(records.iter().any(|record| record["id"] == "dfa-ends-in-ba" && record["kind"] == "construct"));
    for record in &records {
        assert_eq!(record["kind"] == "construct", record["answer"] != "worksheet");
        assert_eq!(record["solved"], json!(false));
        assert!(["title", "chapter"].iter().all(|&field| record[field].as_str().is_some_and(|text| !text.is_empty())));
    }
    sandbox.run(&["list"]).exits(0).says(&format!("0 of {} solved", records.len()));
    assert!(!sandbox.path(".home").exists(), "listing writes nothing");
}

#[test]
fn titles_are_translated_and_ids_are_not() {
    let sandbox = sandbox();
    let [english, german] = ["en", "de"].map(|lang| sandbox.run(&["list", "--json", "--lang", lang]));
    assert_eq!(english.column("id"), german.column("id"));
    assert_ne!(english.column("title"), german.column("title"));
}

#[test]
fn a_course_folder_replaces_the_built_in_course() {
    let sandbox = sandbox();
    sandbox.write("course/broken.toml", "task = ");
    let reply = sandbox.run(&["list", "--course", "course", "--json"]).exits(0).complains("broken.toml");
    assert_eq!(reply.column("id"), json!(["even"]));
    sandbox.run(&["list", "--course", "nowhere"]).refuses("nowhere");
}

#[test]
fn progress_comes_from_the_store_and_damage_is_reported() {
    let sandbox = sandbox();
    sandbox.write(".home/progress/dfa-ends-in-ba.toml", "version = 1\nsolved = true\n");
    sandbox.write(".home/progress/first-steps.toml", "solved = = true");
    let records = sandbox.run(&["list", "--json"]).exits(0).complains("first-steps.toml").records();
    let solved: Vec<_> = records.iter().filter(|record| record["solved"] == true).map(|record| &record["id"]).collect();
    assert_eq!(solved, ["dfa-ends-in-ba"]);
    sandbox.run(&["list"]).says("✓  dfa-ends-in-ba").says("1 of ").says("nerode learn first-steps");
}
