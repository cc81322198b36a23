//! Runs a file of cases, of any kind of model, through the real binary.

use std::panic::catch_unwind;
use std::path::Path;

use serde::Deserialize;
use serde_json::{Map, Value};

use crate::sandbox::Sandbox;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Cases {
    case: Vec<Case>,
}

/// An unknown key fails, so that no expectation goes unchecked.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Case {
    name: String,
    note: String,
    text: String,
    accept: Vec<String>,
    reject: Vec<String>,
    same_language: Option<String>,
    minimal_states: Option<u64>,
    /// A word each, with fields of `nerode run --json --trace`.
    run: Vec<Map<String, Value>>,
}

/// Tries every case, and then names all that failed.
pub fn hold(file: &Path) {
    let text = std::fs::read_to_string(file).unwrap_or_else(|error| panic!("{}: {error}", file.display()));
    let cases = toml::from_str::<Cases>(&text).unwrap().case;
    assert!(!cases.is_empty());
    let failed = cases.iter().filter(|case| catch_unwind(|| case.check()).is_err());
    let failed: Vec<_> = failed.map(|case| format!("{} {}", case.name, case.note)).collect();
    assert!(failed.is_empty(), "{} of {} cases failed: {failed:#?}", failed.len(), cases.len());
}

impl Case {
    fn check(&self) {
        let name = &self.name;
        let sandbox = Sandbox::with(&[("case", &self.text)]);
        for (words, result, code) in [(&self.accept, "accept", 0), (&self.reject, "reject", 1)] {
            if !words.is_empty() {
                let mut arguments = vec!["run", "case", "--json", "--"];
                arguments.extend(words.iter().map(String::as_str));
                let records = sandbox.run(&arguments).exits(code).records();
                assert_eq!(records.len(), words.len(), "{name}");
                records.iter().for_each(|record| assert_eq!(record["result"], result, "{name}: {record}"));
            }
        }
        if let Some(other) = &self.same_language {
            sandbox.write("other", other);
            let reply = sandbox.run(&["equiv", "case", "other", "--json"]);
            let code = if reply.record()["verdict"] == "equal" { 0 } else { 3 };
            reply.exits(code);
        }
        if let Some(states) = self.minimal_states {
            assert_eq!(sandbox.run(&["info", "case", "--json"]).exits(0).record()["minimal_states"], states, "{name}");
        }
        for expected in &self.run {
            let word = expected["word"].as_str().unwrap();
            let record = sandbox.run(&["run", "case", "--json", "--trace", "--", word]).record();
            expected.iter().for_each(|(field, value)| assert_eq!(&record[field], value, "{name}: {field} of {word:?}"));
        }
    }
}
