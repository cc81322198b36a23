//! `nerode progress` on a folder of stores.

use serde_json::json;

use crate::sandbox::Sandbox;

const SOLVED: &str = "version = 1\nworked_at = 86400000000\nsolved = true\nattempts = 3\nsolution_seen = true\n";

fn class() -> Sandbox {
    Sandbox::with(&[
        ("stores/ada/progress/dfa-ends-in-ba.toml", SOLVED),
        ("stores/bob/progress/dfa-ends-in-ba.toml", "version = 1\nanswer = \"dfa\"\n"),
        ("stores/=1+1/settings.toml", ""),
        ("stores/.trash/progress/dfa-ends-in-ba.toml", SOLVED),
        ("stores/notes.txt", ""),
    ])
}

#[test]
fn json_has_a_record_for_each_learner() {
    let records = class().run(&["progress", "stores", "--json"]).exits(0).records();
    let fields = ["learner", "solved", "begun", "attempts", "solutions_seen", "last_worked"];
    let rows: Vec<_> = records.iter().map(|record| fields.map(|field| &record[field])).collect();
    assert_eq!(json!(rows), json!([["=1+1", 0, 0, 0, 0, null], ["ada", 1, 0, 3, 1, 86400], ["bob", 0, 1, 0, 0, null]]));
    let chapters = records[1]["chapters"].as_array().unwrap();
    let chapter = chapters.iter().find(|chapter| chapter["solved"] == json!(["dfa-ends-in-ba"])).unwrap();
    let listed = class().run(&["list", "--json"]).records();
    assert!(listed.iter().any(|record| record["id"] == "dfa-ends-in-ba" && record["chapter"] == chapter["title"]));
}

#[test]
fn the_table_and_the_spreadsheet_count_by_chapter() {
    let sandbox = class();
    let table = sandbox.run(&["progress", "stores"]).exits(0).out;
    let row: Vec<_> = table.lines().nth(2).unwrap().split_whitespace().filter(|&cell| cell != "-").collect();
    assert!(matches!(row[..], ["ada", "1", total, "0", _, "days", "ago"] if total.starts_with("1/")), "{table}");
    sandbox.run(&["progress", "stores", "--lang", "de"]).exits(0).says("Gelöst");
    let sheet = sandbox.run(&["progress", "stores", "--csv"]).exits(0).out;
    let rows: Vec<_> = csv::Reader::from_reader(sheet.as_bytes()).into_records().map(Result::unwrap).collect();
    assert_eq!((&rows[0][0], &rows[1][0]), ("'=1+1", "ada"));
    assert_eq!(rows[1].iter().skip(7).filter(|&cell| cell != "0").collect::<Vec<_>>(), ["1"]);
}

#[test]
fn work_that_is_not_counted_is_named() {
    let sandbox = class();
    sandbox.write("stores/bob/progress/dfa-ends-in-ba.toml", "cut of");
    sandbox.write("stores/bob/progress/sheet1.0123456789abcdef.toml", SOLVED);
    sandbox.write("stores/eve/progress", "no folder");
    let reply = sandbox.run(&["progress", "stores"]).exits(2);
    for part in ["is not counted", "--course", "Cannot read stores/eve"] {
        assert!(reply.err.contains(part), "{reply:#?}");
    }
    assert!(reply.out.contains("ada") && !reply.out.contains("eve "), "{reply:#?}");
    sandbox.run(&["progress", "nowhere"]).exits(2);
}
