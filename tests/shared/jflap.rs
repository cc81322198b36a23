//! Real JFLAP files get the answers that JFLAP gave.

use serde_json::Value;

use crate::sandbox::Sandbox;
use crate::shared;

/// Each word, the field of its record to look at, and what that has to be.
fn expectations(entry: &Value) -> Vec<(&str, &str, &str)> {
    let words = |result: &'static str| {
        entry[result].as_array().into_iter().flatten().map(move |word| (word.as_str().unwrap(), "result", result))
    };
    let outputs = entry["outputs"].as_object().into_iter().flatten();
    let outputs = outputs.map(|(word, output)| (word.as_str(), "output", output.as_str().unwrap()));
    words("accept").chain(words("reject")).chain(outputs).collect()
}

fn disagreement(sandbox: &Sandbox, entry: &Value) -> Option<String> {
    let path = shared("jflap/files").join(entry["file"].as_str().unwrap());
    let expected = expectations(entry);
    let run = |path: &str| {
        let mut arguments = vec!["run", "--json", path, "--", ""];
        arguments.extend(expected.iter().map(|(word, ..)| word));
        sandbox.run(&arguments)
    };
    let reply = run(path.to_str().unwrap());
    let has = |feature: &str| entry["features"].as_array().is_some_and(|features| features.contains(&feature.into()));
    if expected.is_empty() {
        let causes = [("no initial state", "no start state"), ("nondeterministic transducer", "nondeterministic")];
        let is_told = match causes.into_iter().find(|(feature, _)| has(feature)) {
            Some((_, cause)) => reply.code == 2 && reply.err.contains(cause),
            // What remains are Turing machines that never stop.
            None => reply.code != 2 && reply.record()["note"].is_string(),
        };
        return (!is_told).then(|| format!("{reply:?}"));
    }
    let records = reply.records();
    if records.len() != expected.len() + 1 {
        return Some(reply.err);
    }
    let mut pairs = expected.iter().zip(&records[1..]);
    let (wanted, record) = pairs.find(|((_, field, value), record)| record[field] != *value)?;
    Some(format!("{wanted:?}, but {record}"))
}

#[test]
#[ignore = "reads files outside the repository"]
fn every_file_agrees_with_jflap() {
    let sandbox = Sandbox::with(&[]);
    let index = sandbox.read(std::path::absolute(shared("jflap/index.jsonl")).unwrap());
    let entries: Vec<Value> = index.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(entries.len(), std::fs::read_dir(shared("jflap/files")).unwrap().count());
    let fault = |entry: &Value| Some(format!("{}: {}", entry["file"], disagreement(&sandbox, entry)?));
    let faults: Vec<String> = entries.iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "{} files disagree:\n{}", faults.len(), faults.join("\n"));
}
