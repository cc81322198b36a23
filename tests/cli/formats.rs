//! One download from Moodle, graded into every format.

use std::io::{Cursor, Write};

use serde_json::{Value, json};
use zip::write::SimpleFileOptions;

use crate::fixtures::{ENDS_IN_BA, sandbox};
use crate::sandbox::{Reply, Sandbox};

const VERDICTS: [&str; 5] = ["correct", "wrong", "correct", "invalid", "invalid"];

/// Right; one slip; right in UTF-16 under the wrong extension; oversized; and unreadable with an awkward name.
fn class() -> Sandbox {
    let slip = ENDS_IN_BA.replace("q2, b -> q1", "q2, b -> q0");
    let odd = format!("\u{feff}{}", ENDS_IN_BA.replace('\n', "\r\n").replace("->", "→"));
    let files: [(&str, Vec<u8>); 6] = [
        ("Ada Right_11_assignsubmission_file/answer.dfa", ENDS_IN_BA.into()),
        ("Ben Slip_12_assignsubmission_file_/answer.dfa", slip.into()),
        ("Cem Öz_13_assignsubmission_file/answer.txt", odd.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("Dee Large_14_assignsubmission_file/answer.dfa", vec![b'a'; 9 << 20]),
        ("Eve;=1+1 <b>&\u{1b}\u{ffff}_15_assignsubmission_file/a.dfa", "dfa\n<b>\u{1b}[2J -> \"".into()),
        ("__MACOSX/Ada Right_11_assignsubmission_file/._answer.dfa", vec![0; 16]),
    ];
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        zip.write_all(&bytes).unwrap();
    }
    let sandbox = sandbox();
    sandbox.write("class.zip", zip.finish().unwrap().into_inner());
    sandbox
}

pub fn grade(sandbox: &Sandbox, flags: &[&str]) -> Reply {
    sandbox.run(&[&["grade", "dfa-ends-in-ba", "class.zip"], flags].concat())
}

pub fn rows(csv: &str) -> Vec<csv::StringRecord> {
    csv::Reader::from_reader(csv.as_bytes()).records().map(Result::unwrap).collect()
}

#[test]
fn a_moodle_zip_is_graded_into_every_format() {
    let sandbox = class();
    let format = |name| grade(&sandbox, &["--format", name]).exits(1).has_no_controls();
    let json = format("json");
    assert_eq!(json.column("verdict"), json!(VERDICTS));
    let scores: Vec<f64> = json.records().iter().map(|record| record["score"].as_f64().unwrap()).collect();
    assert_eq!(scores, [4.0, 2.48, 4.0, 0.0, 0.0]);

    format("table").says("Ben Slip").says("Cem Öz").says("baba");

    let csv = rows(&format("csv").out);
    assert_eq!(csv.iter().map(|row| &row[4]).collect::<Vec<_>>(), VERDICTS);
    assert_eq!(csv.iter().map(|row| row[5].parse().unwrap()).collect::<Vec<f64>>(), scores);
    assert_eq!([&csv[1][0], &csv[1][1], &csv[1][9]], ["Ben Slip", "12", "baba"]);
    assert!(csv[4][0].starts_with("Eve;'=1+1"), "{csv:?}");

    let xml = format("junit").out;
    let junit = roxmltree::Document::parse(&xml).unwrap();
    assert_eq!(["tests", "failures"].map(|name| junit.root_element().attribute(name)), [Some("5"), Some("3")]);
    let failures = junit.descendants().filter(|node| node.has_tag_name("failure"));
    assert_eq!(failures.filter_map(|node| node.attribute("type")).collect::<Vec<_>>(), ["wrong", "invalid", "invalid"]);

    let gradescope = format("gradescope").record();
    let column =
        |name: &str| gradescope["tests"].as_array().unwrap().iter().map(|test| test[name].clone()).collect::<Value>();
    assert_eq!(column("status"), json!(["passed", "failed", "passed", "failed", "failed"]));
    assert_eq!(
        [column("score"), column("output_format")],
        [json!(scores), json!(["text", "text", "text", "text", "text"])]
    );

    let lines: String = (11..=15).map(|id| format!("Participant {id},,4.00,\n")).collect();
    sandbox.write("sheet.csv", format!("Identifier,Grade,Maximum Grade,Feedback comments\n{lines}"));
    let flags = ["--format", "moodle", "--worksheet", "sheet.csv", "--feedback", "notes"];
    let moodle = rows(&grade(&sandbox, &flags).exits(1).has_no_controls().out);
    assert_eq!(moodle.len(), 5);
    assert!(moodle.iter().zip(&scores).all(|(row, score)| row[1] == format!("{score:.2}")), "{moodle:?}");
    assert!(moodle[1][3].contains("baba") && !moodle[4][3].contains("<b>"), "{moodle:?}");

    assert_eq!(sandbox.path("notes").read_dir().unwrap().count(), 5);
    assert!(sandbox.read("notes/Ben_Slip_12.txt").contains("baba"));
    assert!(sandbox.read("notes/Cem_Öz_13.txt").contains("4 of 4"));
    assert!(!sandbox.read("notes/Eve_1_1_b_15.txt").contains('\u{1b}'));
}

#[test]
fn an_undecided_answer_is_never_a_silent_zero() {
    let sandbox = sandbox();
    let format = |name| sandbox.run(&["grade", "dfa-ends-in-ba", "ba.dfa", "--budget", "1", "--format", name]).exits(3);
    let csv = rows(&format("csv").out);
    assert_eq!([&csv[0][4], &csv[0][5]], ["undecided", ""]);
    format("junit").says("<error type=\"undecided\"");
    let gradescope = format("gradescope").record();
    for output in [&gradescope["output"], &gradescope["tests"][0]["output"]] {
        assert!(output.as_str().unwrap().starts_with("UNDECIDED"));
    }
}

#[test]
fn names_become_neither_formulas_nor_the_same_file() {
    let names = ["=a.dfa", "+a.dfa", "@A.dfa", "-a.dfa"];
    let sandbox = Sandbox::with(&names.map(|name| (name, ENDS_IN_BA)));
    let command = ["grade", "--format", "csv", "--feedback", "notes", "--", "dfa-ends-in-ba"];
    let csv = rows(&sandbox.run(&[&command[..], &names].concat()).exits(0).out);
    assert!(csv.len() == 4 && csv.iter().all(|row| row[0].starts_with('\'') && row[3].starts_with('\'')), "{csv:?}");
    let files = sandbox.path("notes").read_dir().unwrap();
    let mut files: Vec<_> = files.map(|file| file.unwrap().file_name().to_str().unwrap().to_lowercase()).collect();
    files.sort();
    assert_eq!(files, ["a_dfa-2.txt", "a_dfa-3.txt", "a_dfa-4.txt", "a_dfa.txt"]);
}

#[test]
fn a_file_holds_what_standard_output_would() {
    let sandbox = sandbox();
    let grade = |flags: &[&str]| sandbox.run(&[&["grade", "dfa-ends-in-ba", "a.dfa", "ba.dfa"], flags].concat());
    for (format, file) in [("table", "out.txt"), ("json", "out.jsonl"), ("csv", "new/out.csv"), ("junit", "out.xml")] {
        grade(&["--output", file]).exits(1);
        assert_eq!(sandbox.read(file), grade(&["--format", format]).out);
    }
    grade(&["--json", "--format", "csv"]).refuses("--json");
}

#[test]
fn no_input_is_written_over() {
    let sandbox = sandbox();
    sandbox.write("task.toml", "task = 'x'\nanswer = 'dfa'\nlanguage_file = 'ba.regex'\n");
    sandbox.write("class/a.dfa", ENDS_IN_BA);
    for target in ["./ba.dfa", "task.toml", "course/../ba.regex", "class/a.dfa", "class/new/marks.csv"] {
        for flag in ["--output", "--feedback"] {
            sandbox.run(&["grade", "task.toml", "ba.dfa", "class", flag, target]).refuses("would change the input");
        }
    }
    assert_eq!(sandbox.read("ba.dfa"), ENDS_IN_BA);
}
