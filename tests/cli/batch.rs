//! `nerode grade` on a class: archives, the layouts of course systems, sheets and limits.

use std::io::{Cursor, Write};

use serde_json::json;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::fixtures::{ENDS_IN_A, ENDS_IN_BA, EVEN_LENGTH, EVEN_LENGTH_TASK, sandbox};
use crate::sandbox::{Reply, Sandbox};

pub const RIGHT: &[u8] = ENDS_IN_BA.as_bytes();
pub const WRONG: &[u8] = ENDS_IN_A.as_bytes();
pub const EVEN: &[u8] = EVEN_LENGTH.as_bytes();
pub const PDF: &[u8] = b"%PDF-1.7\n";

pub fn zip(files: &[(impl AsRef<str>, &[u8])]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        let method = if bytes.len() < 1000 { CompressionMethod::Stored } else { CompressionMethod::Deflated };
        writer.start_file(name.as_ref(), SimpleFileOptions::default().compression_method(method)).unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// Overwrites what stands `offset` bytes after the start of each `mark`.
fn patched(mut bytes: Vec<u8>, mark: &[u8], offset: usize, new: &[u8]) -> Vec<u8> {
    let places: Vec<usize> = (0..bytes.len()).filter(|&at| bytes[at..].starts_with(mark)).collect();
    assert!(!places.is_empty());
    places.iter().for_each(|at| bytes[at + offset..][..new.len()].copy_from_slice(new));
    bytes
}

pub fn graded(task: &str, download: Vec<u8>) -> (Sandbox, Reply) {
    let sandbox = sandbox();
    sandbox.write("sheet/ends-in-ba.toml", "task = 'x'\nanswer = 'dfa'\nlanguage = '''regex\n(a+b)*ba'''");
    sandbox.write("sheet/even-length.toml", EVEN_LENGTH_TASK);
    sandbox.write("sheet/only-a.toml", "task = 'x'\nanswer = 'regex'\nlanguage = '''regex\na*'''");
    sandbox.write("class.zip", download);
    let reply = sandbox.run(&["grade", task, "class.zip", "--json"]);
    (sandbox, reply)
}

#[test]
fn every_moodle_layout_gives_names_and_ids() {
    let download = zip(&[
        ("Ada L_11_assignsubmission_file/a.dfa", RIGHT),
        ("Ada L_11_assignsubmission_file/scan.pdf", PDF),
        ("Ada L_12_assignsubmission_file_/a.dfa", WRONG),
        ("Bo_13_assignsubmission_file_my_answer.txt", RIGHT),
        ("Cy_14_assignsubmission_file/all.zip", &zip(&[("x\\a.dfa", RIGHT), ("__MACOSX/x/._a.dfa", PDF)])),
        (
            "Di_15_assignsubmission_onlinetext/onlinetext.html",
            ENDS_IN_BA.replace('>', "&gt;").replace('\n', "<br />").as_bytes(),
        ),
        ("J?rg_16_assignsubmission_file/a.dfa", RIGHT),
        ("Zoë\u{1b}[2J_17_assignsubmission_file/\u{9b}.dfa", WRONG),
        ("__MACOSX/Ada L_11_assignsubmission_file/._a.dfa", PDF),
        (".DS_Store", PDF),
    ]);
    let (sandbox, reply) = graded("dfa-ends-in-ba", patched(download, b"J?rg", 1, b"\x94"));
    assert_eq!(reply.column("student"), json!(["Ada L", "Ada L", "Bo", "Cy", "Di", "Jörg", "Zoë\u{1b}[2J"]));
    assert_eq!(reply.column("student_id"), json!(["11", "12", "13", "14", "15", "16", "17"]));
    assert_eq!(
        reply.column("verdict"),
        json!(["correct", "wrong", "correct", "correct", "correct", "correct", "wrong"])
    );
    assert_eq!(reply.records()[0]["superseded"], json!(["class.zip/Ada L_11_assignsubmission_file/scan.pdf"]));
    reply.exits(1).has_no_controls();
    sandbox.run(&["grade", "dfa-ends-in-ba", "class.zip"]).says("Ada L (12)").says("scan.pdf").has_no_controls();
}

#[test]
fn the_last_upload_counts_in_ilias_and_canvas() {
    let ilias = zip(&[
        ("Sheet/Team 1/Lovelace_Ada_al_7/a (2).dfa", WRONG),
        ("Sheet/Team 1/Lovelace_Ada_al_7/a.dfa", RIGHT),
        ("Sheet/Team 2/Turing_Alan_at_8/Late Submission - a.dfa", RIGHT),
        ("Sheet/Team 2/Turing_Alan_at_8/a.dfa", WRONG),
    ]);
    let canvas = zip(&[
        ("lovelaceada_7_1000_a-1.dfa", WRONG),
        ("lovelaceada_7_999_a.dfa", RIGHT),
        ("turingalan_8_1001_a.dfa", WRONG),
        ("turingalan_LATE_8_1002_a.dfa", RIGHT),
    ]);
    for (download, names) in [(ilias, ["Ada Lovelace", "Alan Turing"]), (canvas, ["lovelaceada", "turingalan"])] {
        let (_, reply) = graded("dfa-ends-in-ba", download);
        assert_eq!((reply.column("student"), reply.column("student_id")), (json!(names), json!(["7", "8"])));
        assert_eq!(reply.column("verdict"), json!(["wrong", "correct"]));
        assert_eq!(reply.records()[1]["late"], true);
    }
}

#[test]
fn a_folder_that_only_looks_like_a_student_hides_nobody() {
    let (_, reply) = graded(
        "dfa-ends-in-ba",
        zip(&[("theory_winter_sheet_3/a.dfa", RIGHT), ("theory_winter_sheet_3/b.dfa", WRONG)]),
    );
    assert_eq!(reply.column("verdict"), json!(["correct", "wrong"]));
}

#[test]
fn a_sheet_is_matched_by_id_number_spelling_and_kind() {
    let download = zip(&[
        ("ada/Ends_In_BA.dfa", RIGHT),
        ("ada/evenlenght.txt", EVEN),
        ("ada/mine.regex", b"a*"),
        ("bob.zip", &zip(&[("Aufgabe 02.dfa", EVEN), ("ex1/answer.dfa", RIGHT), ("ex9.regex", b"a*")])),
        ("cy/first.dfa", RIGHT),
        ("cy/sheet4-3.txt", b"a"),
        ("di.zip", b"PK\x03\x04 cut short"),
    ]);
    let (sandbox, reply) = graded("sheet", download);
    let records = reply.records();
    let verdicts: Vec<Vec<&str>> = (records.chunks(3))
        .map(|own| {
            own.iter().map(|r| if r["submission"].is_null() { "-" } else { r["verdict"].as_str().unwrap() }).collect()
        })
        .collect();
    assert_eq!(verdicts, [["correct"; 3], ["correct", "correct", "-"], ["-", "-", "wrong"], ["invalid"; 3]]);
    assert_eq!([0, 3, 6, 9].map(|row| &records[row]["student"]), ["ada", "bob", "cy", "di"]);
    assert_eq!(records[5]["unmatched"], json!(["class.zip/bob.zip/ex9.regex"]));
    let table = sandbox.run(&["grade", "sheet", "class.zip"]);
    table.exits(1).says("6/6").says("Missing answers: 3").says("cy/first.dfa").says("damaged");
    let listed = sandbox.run(&["grade", "only-a,ends-in-ba", "class.zip", "--course", "sheet", "--json"]).records();
    assert_eq!([&listed[0]["exercise"], &listed[1]["exercise"]], ["only-a", "ends-in-ba"]);
    sandbox.run(&["grade", "dfa-ends-in-ba,dfa-ends-in-ba", "class.zip"]).refuses("twice");
    sandbox.write("sheet/faulty.toml", "task = 1");
    sandbox.run(&["grade", "sheet", "class.zip"]).refuses("faulty.toml");
}

#[test]
fn a_sheet_may_come_flat_or_by_exercise() {
    let flat = ["ada_ex1.dfa", "ada_ex2.dfa", "bob_ex1.dfa"];
    for [a, b, c] in [flat, ["ends-in-ba/ada.dfa", "even-length/ada.dfa", "ends-in-ba/bob.dfa"]] {
        let (_, reply) =
            graded("sheet/ends-in-ba.toml,sheet/even-length.toml", zip(&[(a, RIGHT), (b, EVEN), (c, WRONG)]));
        assert_eq!(reply.column("student"), json!(["ada", "ada", "bob", "bob"]));
        assert_eq!(reply.column("verdict"), json!(["correct", "correct", "wrong", "invalid"]));
    }
}

#[test]
fn one_student_gets_one_grade_whatever_was_handed_in() {
    let sandbox = sandbox();
    sandbox.write("own/.keep", "");
    let run = || sandbox.run(&["grade", "dfa-ends-in-ba", "own", "--one-student", "--json"]);
    assert_eq!(run().exits(1).record()["submission"], json!(null));
    sandbox.write("own/answer.txt", RIGHT);
    sandbox.write("own/readme.txt", "Dear tutor, here it is.");
    assert_eq!(run().exits(0).record()["submission"], "own/answer.txt");
}

/// Each of `cases` is handed in beside a right answer, and has to be refused with its reason.
fn refused(cases: &[(Vec<u8>, &str)]) {
    let mut files: Vec<_> = cases.iter().enumerate().map(|(n, (bytes, _))| (format!("{n}.zip"), &bytes[..])).collect();
    files.push(("right.dfa".into(), RIGHT));
    let records = graded("dfa-ends-in-ba", zip(&files)).1.exits(1).records();
    assert_eq!((records.len(), &records[cases.len()]["verdict"]), (files.len(), &json!("correct")));
    for (record, (_, reason)) in records.iter().zip(cases) {
        assert!(
            record["verdict"] == "invalid" && record["feedback"].to_string().contains(reason),
            "{reason}: {record}"
        );
    }
}

#[test]
fn odd_archives_are_refused_one_by_one() {
    let plain = || zip(&[("a.dfa", RIGHT)]);
    let mut link = ZipWriter::new(Cursor::new(Vec::new()));
    link.add_symlink("a.dfa", "../ba.dfa", SimpleFileOptions::default()).unwrap();
    refused(&[
        (patched(plain(), b"PK\x01\x02", 8, &[1]), "encrypted"),
        (patched(plain(), b"final: q2", 8, b"1"), "damaged"),
        (plain()[..60].to_vec(), "damaged"),
        (link.finish().unwrap().into_inner(), "link"),
        (zip(&[("b.zip", &zip(&[("c.zip", &plain())]))]), "nested"),
        (zip(&[(".DS_Store", PDF)]), "no files"),
        (zip(&[("[Content_Types].xml", RIGHT), ("word/document.xml", RIGHT)]), "not a text file"),
        (zip(&(0..5001).map(|n| (n.to_string(), &b""[..])).collect::<Vec<_>>()), "5000"),
    ]);
}

#[test]
fn sizes_are_measured_and_not_believed() {
    let large = zip(&[("a.dfa", &vec![b' '; (8 << 20) + 1])]);
    let understated = patched(large.clone(), b"PK\x01\x02", 24, &(4u32 << 20).to_le_bytes());
    let fits = zip(&[("a.dfa", &vec![b' '; 8 << 20])]);
    let bomb = zip(&(0..9).map(|n| (format!("{n}.zip"), &fits[..])).collect::<Vec<_>>());
    refused(&[(large, "8 MB"), (understated, "damaged"), (bomb, "64 MB")]);
}

#[test]
fn the_summary_groups_by_language_and_not_by_text() {
    let renamed =
        "dfa\nalphabet: b a\nstart: x\nfinal: y z\nx, b -> x\nx, a -> y\ny, b -> x\nz, b -> x\ny, a -> z\nz, a -> y";
    let (all, none) = (b"start: p\nfinal: p\np, a|b -> p", b"start: p\nfinal:\np, a -> p");
    let class =
        [("a", EVEN), ("b", WRONG), ("c", renamed.as_bytes()), ("d", all), ("e", WRONG), ("f", none), ("g", all)];
    let (sandbox, _) = graded("dfa-ends-in-ba", zip(&class));
    let table = sandbox.run(&["grade", "dfa-ends-in-ba", "class.zip"]).out;
    let summary = table.split_once("Commonest mistakes").unwrap().1;
    let counts: Vec<_> = summary.lines().filter_map(|line| Some(line.split_once(" × ")?.0.trim())).collect();
    assert_eq!(counts, ["3", "2", "1"], "{summary}");
    assert!(summary.contains("3 × Accepts a, but"), "{summary}");
}

#[cfg(unix)]
#[test]
fn a_link_to_an_answer_is_not_followed() {
    let sandbox = sandbox();
    sandbox.write("class/ada.dfa", RIGHT);
    std::os::unix::fs::symlink("ada.dfa", sandbox.path("class/bob.dfa")).unwrap();
    assert_eq!(
        sandbox.run(&["grade", "dfa-ends-in-ba", "class", "--json"]).column("verdict"),
        json!(["correct", "invalid"])
    );
}

#[cfg(unix)]
#[test]
fn an_archive_past_its_size_is_refused_unread() {
    let sandbox = sandbox();
    sandbox.write("class/right.dfa", RIGHT);
    // The files are sparse, so they take no room.
    for (name, limit) in [("class/own.zip", 32 << 20), ("download.zip", 2 << 30)] {
        sandbox.write(name, zip(&[("a.dfa", RIGHT)]));
        std::fs::File::options().write(true).open(sandbox.path(name)).unwrap().set_len(limit + 1).unwrap();
    }
    let reply = sandbox.run(&["grade", "dfa-ends-in-ba", "class", "download.zip", "--json"]);
    assert_eq!(reply.says("32 MB").says("2048 MB").column("verdict"), json!(["invalid", "correct", "invalid"]));
}

#[cfg(unix)]
#[test]
fn only_a_terminal_is_shown_the_progress() {
    let arguments = ["grade", "dfa-ends-in-ba", "a.dfa", "ba.dfa", "--output", "marks.txt"];
    let sandbox = sandbox();
    assert_eq!(sandbox.run(&arguments).exits(1).err, "");
    let mut command = portable_pty::CommandBuilder::new(env!("CARGO_BIN_EXE_nerode"));
    command.args(arguments);
    command.cwd(sandbox.path(""));
    command.env("TERM", "xterm");
    command.env_remove("NO_COLOR");
    let pty = portable_pty::native_pty_system().openpty(portable_pty::PtySize::default()).unwrap();
    let mut child = pty.slave.spawn_command(command).unwrap();
    drop(pty.slave);
    let mut shown = Vec::new();
    // Some systems end a terminal's output with an error.
    let _ = std::io::copy(&mut pty.master.try_clone_reader().unwrap(), &mut shown);
    assert_eq!(child.wait().unwrap().exit_code(), 1);
    let shown = String::from_utf8_lossy(&shown);
    assert!(shown.contains("░ 0/2") && shown.contains("█ 2/2"), "{shown:?}");
    assert!(!shown.rsplit("\u{1b}[2K").next().unwrap().contains("/2"), "the bar is left behind: {shown:?}");
}
