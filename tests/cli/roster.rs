//! Who is in a class: those who handed in nothing, and what ILIAS and Canvas add to a download.

use serde_json::Value;

use crate::batch::{EVEN, PDF, RIGHT, WRONG, graded, zip};
use crate::fixtures::ENDS_IN_BA;

const ONE: &str = "dfa-ends-in-ba";
const TWO: &str = "sheet/ends-in-ba.toml,sheet/even-length.toml";

/// Checks each row's student and verdict, in an archive and in a folder. A name that ends in `/` is an empty folder.
#[track_caller]
fn rows_are(task: &str, files: &[(&str, &[u8])], expected: &str) {
    let (sandbox, zipped) = graded(task, zip(files));
    for (name, bytes) in files {
        match name.ends_with('/') {
            true => std::fs::create_dir_all(sandbox.path("class").join(name)).unwrap(),
            false => sandbox.write(&format!("class/{name}"), bytes),
        }
    }
    let row = |record: &Value| {
        let student = record["student"].as_str().unwrap().rsplit(['/', '\\']).next().unwrap();
        let verdict = if record["submission"].is_null() { "missing" } else { record["verdict"].as_str().unwrap() };
        format!("{student} {verdict}{}", if record["late"] == true { " late" } else { "" })
    };
    for reply in [zipped, sandbox.run(&["grade", task, "class", "--json"])] {
        assert_eq!(reply.records().iter().map(row).collect::<Vec<_>>().join(", "), expected, "{}", reply.err);
    }
}

#[test]
fn a_student_with_nothing_but_litter_is_missing() {
    let moodle = [
        ("Ada_1_assignsubmission_file/", &b""[..]),
        ("Ada_1_assignsubmission_file/a.dfa", RIGHT),
        ("Ada_1_assignsubmission_file/old/", b""),
        ("Bo_2_assignsubmission_file/", b""),
        ("Cy_3_assignsubmission_file_/x/.DS_Store", PDF),
        ("Di_4_assignsubmission_file_a.dfa.bak", RIGHT),
        ("__MACOSX/Ed_5_assignsubmission_file/._a.dfa", PDF),
        ("notes/", b""),
    ];
    rows_are(ONE, &moodle, "Ada correct, Bo missing, Cy missing, Di missing");
    rows_are(ONE, &[("L_Ada_al_7/a.dfa", RIGHT), ("T_Bo_bt_8/Thumbs.db", PDF)], "Ada L correct, Bo T missing");
    rows_are(ONE, &[("ada_7_90_a.dfa", RIGHT), ("bo_8_91_a.bak", RIGHT)], "ada correct, bo missing");
    let plain = [("ada/ex1.dfa", RIGHT), ("ada/old/", b""), ("bo/x/", b""), ("bo/y/.keep", b"")];
    rows_are(ONE, &plain, "ex1.dfa correct, bo missing");
    rows_are(TWO, &plain, "ada correct, ada missing, bo missing, bo missing");
}

#[test]
fn a_stray_empty_folder_is_no_student() {
    rows_are(ONE, &[("a.dfa", RIGHT), ("old/", b"")], "a.dfa correct");
    rows_are(TWO, &[("ends-in-ba/ada.dfa", RIGHT), ("even-length/", b"")], "ada correct, ada missing");
    let flat = [("in/ada_ex1.dfa", RIGHT), ("in/bo_ex1.dfa", WRONG), ("old/", b"")];
    rows_are(TWO, &flat, "ada correct, ada missing, bo wrong, bo missing");
}

#[test]
fn an_ilias_team_shares_its_answers() {
    let download = [
        ("Blatt/Abgaben/Team 1/L_Ada_al_7/ex1.dfa", RIGHT),
        ("Blatt/Abgaben/Team 1/T_Bo_bt_8/Verspatete Abgabe - ex2.dfa", EVEN),
        ("Blatt/Abgaben/Team 2/N_Cy_cn_9/latex - ex1.dfa", WRONG),
        ("Blatt/Blatt.xlsx", &zip(&[("[Content_Types].xml", PDF)])),
    ];
    let expected = "Ada L correct, Ada L correct late, Bo T correct, Bo T correct late, Cy N wrong, Cy N missing";
    rows_are(TWO, &download, expected);
}

#[test]
fn canvas_has_typed_and_anonymous_answers() {
    let typed = ENDS_IN_BA.replace('>', "&gt;").replace('\n', "<br>");
    let page =
        format!("<html><title>A: B</title><body>\n<h1>Sheet 1: Ada</h1>\n<div>\n  <p>{typed}</p></div></body></html>");
    let download = [
        ("LATE_anon_x7Kp2_90_a.dfa", RIGHT),
        ("anon_0bQ9z_91_a.dfa", WRONG),
        ("group1_LATE_7_text.html", page.as_bytes()),
    ];
    rows_are(ONE, &download, "anon correct late, anon wrong, group1 correct late");
}

#[test]
fn the_number_that_canvas_gives_a_resubmission_names_no_exercise() {
    for [first, second] in [["ex1-2", "ex2-1"], ["1-2", "2-1"], ["sheet4-1", "sheet4-2-1"], ["4-1", "4-2"]] {
        let [first, second] = [format!("ada_7_90_{first}.dfa"), format!("ada_7_91_{second}.dfa")];
        rows_are(TWO, &[(&first, RIGHT), (&second, EVEN)], "ada correct, ada correct");
    }
}
