//! Filling in Moodle's grading worksheet.

use crate::fixtures::ENDS_IN_BA;
use crate::formats::{grade, rows};
use crate::sandbox::{Reply, Sandbox};

/// Ada is right, Ben's answer is empty, and Cem is in no worksheet.
fn fill(worksheet: &[u8], flags: &[&str]) -> (Reply, Vec<u8>) {
    let sandbox = Sandbox::with(&[
        ("class/Ada_11_assignsubmission_file/a.dfa", ENDS_IN_BA),
        ("class/Ben_12_assignsubmission_file/a.dfa", ""),
        ("class/Cem_13_assignsubmission_file/a.dfa", ENDS_IN_BA),
    ]);
    sandbox.write("sheet.csv", worksheet);
    let command = ["grade", "dfa-ends-in-ba", "class", "--worksheet", "sheet.csv", "--output", "filled.csv"];
    let reply = sandbox.run(&[&command, flags].concat());
    assert_eq!(std::fs::read(sandbox.path("sheet.csv")).unwrap(), worksheet);
    (reply, std::fs::read(sandbox.path("filled.csv")).unwrap_or_default())
}

#[test]
fn only_the_grades_change() {
    let sheet = |ada: &str, ben: &str| {
        format!(
            "\u{feff}ID,\"Vollständiger Name\",Text,Bewertung,Bestwertung\r\n\
             Teilnehmer/in11,\"Ada\",\"two\r\nlines, \"\"quoted\"\"\",{ada},\"12,50\"\r\n\r\n\
             Teilnehmer/in111,Zoë,=5\" disk,\"3,00\",\"12,50\"\r\n\
             Teilnehmer/in12,Ben,,{ben},\"12,50\""
        )
    };
    let (reply, filled) = fill(sheet("", "\"7,00\"").as_bytes(), &[]);
    assert_eq!(String::from_utf8(filled).unwrap(), sheet("\"12,50\"", "\"0,00\""));
    let reply = reply.exits(1).complains("not in the worksheet: Cem (13)").complains("as they were: Zoë");
    reply.complains("Ben (7,00 → 0,00)").complains("grades only");
}

#[test]
fn other_headers_delimiters_and_encodings_are_kept() {
    let sheet = b"Identifiant;Note;Note maximale;R\xe9ponse\nParticipant11;;20,00;\nParticipant12;;20,00;\n";
    fill(sheet, &[]).0.refuses("sheet.csv:1: There is no column “Identifier”");
    let filled = fill(sheet, &["--columns", "Identifiant,Note,Note maximale,Réponse", "--lang", "de"]).1;
    let text = String::from_utf8_lossy(&filled);
    assert!(
        filled.starts_with(b"Identifiant;Note;Note maximale;R\xe9ponse\nParticipant11;20,00;20,00;\"<p>W&#246;rter"),
        "{text}"
    );
    assert_eq!(filled.iter().filter(|byte| !byte.is_ascii()).count(), 1);
}

#[test]
fn an_undecided_grade_stays_as_it_is() {
    let header = "Identifier,Grade,Maximum Grade,Feedback comments\n";
    let sheet = format!("{header}Participant 11,,10.00,\nParticipant 13,9.00,10.00,Nice\n");
    let (reply, filled) = fill(sheet.as_bytes(), &["--budget", "1"]);
    reply.complains("yours to enter: Participant 11\n");
    let filled = rows(&String::from_utf8(filled).unwrap());
    assert_eq!([&filled[0][1], &filled[1][1], &filled[1][3]], ["", "9.00", "Nice"]);
    assert!(filled[0][3].contains("not marked yet"));
}

#[test]
fn a_bad_worksheet_is_refused_with_its_line() {
    for (row, message) in [("1,,many", "maximum grade “many”"), ("1,", "fewer cells"), ("\"1,,4", "not closed")] {
        let (reply, filled) = fill(format!("Identifier,Grade,Maximum Grade\n2,,4\n{row}\n").as_bytes(), &[]);
        reply.refuses(message).complains("sheet.csv:3:");
        assert!(filled.is_empty());
    }
    let sandbox = Sandbox::with(&[("class.zip", ""), ("sheet.csv", "Identifier,Grade,Maximum Grade\n")]);
    grade(&sandbox, &["--format", "moodle"]).refuses("--worksheet FILE");
    grade(&sandbox, &["--worksheet", "sheet.csv", "--output", "sheet.csv"]).refuses("would change the input");
}

#[test]
fn a_worksheet_from_a_spreadsheet_comes_back_as_moodle_takes_it() {
    let sheet = |grade: &str| format!("Identifier\tGrade\tMaximum\u{a0}Grade\r\nParticipant 11\t{grade}\t4.00\r\n");
    let utf16: Vec<u8> = format!("\u{feff}{}", sheet("")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(fill(&utf16, &[]).1, format!("\u{feff}{}", sheet("4.00")).as_bytes());
    for top in ["Marks, sheet 1\r\n\r\n", "sep=\t\r\n"] {
        assert_eq!(fill((top.to_owned() + &sheet("")).as_bytes(), &[]).1, sheet("4.00").as_bytes());
    }
    fill(b"Marks\rIdentifier,Grade,Maximum Grade\r1,,many\r", &[]).0.refuses("sheet.csv:3:");
}
