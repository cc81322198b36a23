//! The progress by topic, the review, and mock exams on paper.

use crate::sandbox::Sandbox;

#[test]
fn a_printed_exam_s_solutions_are_right() {
    let sandbox = Sandbox::with(&[]);
    let exam = ["exam", "--seed=7", "--chapters=03-dfa,4-4"];
    let tasks = sandbox.run(&[&exam[..], &["--solutions", "--json"]].concat()).exits(0).records();
    sandbox.run(&exam).exits(0).says("Mock exam no. 7").says(&format!("Task 2 of {}", tasks.len()));
    for task in &tasks[..2] {
        sandbox.write("answer.txt", task["form"].as_str().unwrap());
        sandbox.run(&["grade", task["id"].as_str().unwrap(), "answer.txt"]).exits(0);
    }
    for chapters in ["0", "99", "5-3", "dfa"] {
        assert!(sandbox.run(&["exam", "--chapters", chapters]).exits(2).err.contains("no chapter"));
    }
}

#[test]
fn a_record_without_its_first_success_counts_by_its_totals() {
    let sandbox = Sandbox::with(&[]);
    sandbox.run(&["review"]).exits(0).says("Nothing is due");
    sandbox.write(".home/progress/dfa-ends-in-ba.toml", "version = 1\nsolved = true\nattempts = 5\nhints_shown = 2");
    sandbox.run(&["review"]).exits(0).says("2 hints, 5 tries").says("nerode learn drill-dfa-");
    sandbox.run(&["list", "--topics"]).exits(0).says("One exercise is due");
    let topics = sandbox.run(&["list", "--topics", "--json"]).exits(0).records();
    assert_eq!(topics.iter().filter(|topic| topic["helped"] == serde_json::json!(["dfa-ends-in-ba"])).count(), 1);
}
