//! Drills, a variant for each student, and worksheets in batches.

use serde_json::Value;

use crate::sandbox::Sandbox;

const CLOSURES: &str = "task = 'Close them.'\nkind = 'closures'\n[given]\nautomaton = '''\nstart: p\nfinal: r\n\
    p, eps -> q\nq, eps -> r\nr, a -> p\n'''";
const SOLVED: &str = "worksheet closures\nE(p) = {p, q, r}\nE(q) = {q, r}\nE(r) = {r}\n";

fn column(records: &[Value], field: &str) -> Vec<String> {
    records.iter().map(|record| record[field].as_str().unwrap_or("-").to_owned()).collect()
}

#[test]
fn a_drill_is_printed_solved_and_graded_by_its_id_or_its_file() {
    let sandbox = Sandbox::with(&[]);
    for kind in ["dfa", "closures"] {
        let drill =
            |output: &[&str]| sandbox.run(&[&["drill", kind, "--level=2", "--seed=17"], output].concat()).exits(0).out;
        let (id, blank) = (format!("drill-{kind}-2-17"), drill(&[]));
        assert!(blank.contains(&id) && blank == sandbox.run(&["learn", &id, "--print"]).exits(0).out, "{blank}");
        sandbox.write("blank.txt", blank);
        sandbox.write("right.txt", drill(&["--solution"]));
        sandbox.write("own.toml", drill(&["--toml"]));
        sandbox.run(&["check", "own.toml"]).exits(0);
        for task in [id.as_str(), "own.toml"] {
            let records = sandbox.run(&["grade", task, "right.txt", "blank.txt", "--json"]).exits(1).records();
            assert_eq!((&records[0]["score"], &records[1]["score"]), (&10.into(), &0.into()), "{records:?}");
        }
    }
}

#[test]
fn slips_in_a_drill_s_name_are_explained() {
    let sandbox = Sandbox::with(&[("a.txt", "")]);
    for (arguments, said) in [
        (&["drill", "closure"][..], "Did you mean `closures`"),
        (&["drill", "dfa", "--solution"], "--seed"),
        (&["grade", "drill-dfa-4-1", "a.txt"], "a level from 1 to 3"),
        (&["grade", "dfa-ends-in-ba", "a.txt", "--variants", "a.txt"], "Only drills have variants"),
        (&["handout", "drill-dfa-1-1", "forms", "--variants", "a.txt"], "names no student"),
    ] {
        let reply = sandbox.run(arguments).exits(2);
        assert!(reply.err.contains(said), "{reply:?}");
    }
}

#[test]
fn solved_drills_are_counted_by_kind_and_level() {
    let (solved, begun) = ("version = 1\nsolved = true", "version = 1\nattempts = 1");
    let records = [("nfa-2-1", solved), ("nfa-2-9", solved), ("nfa-3-1", begun), ("dfa-1-1", solved)];
    let sandbox = Sandbox::with(&[]);
    records.iter().for_each(|(id, text)| sandbox.write(&format!(".home/progress/drill-{id}.toml"), text));
    let kinds = sandbox.run(&["drill", "--list", "--json"]).exits(0).records();
    assert_eq!([kinds[0]["solved"].to_string(), kinds[1]["solved"].to_string()], ["[1,0,0]", "[0,2,0]"]);
}

#[test]
fn each_student_is_graded_against_their_own_variant() {
    let sandbox = Sandbox::with(&[("class.txt", "Ada Lovelace\nKurt Gödel\nEmil Post\n")]);
    let sheet = "drill-closures-2-4711,drill-dfa-3-4711";
    sandbox.run(&["handout", sheet, "blank", "--variants", "class.txt"]).exits(0);
    sandbox.run(&["handout", sheet, "in", "--variants", "class.txt", "--solutions"]).exits(0);
    let form = sandbox.read("blank/Kurt_Gödel/1-closures.txt");
    assert!(form.contains("For Kurt Gödel") && !form.contains("4711") && !form.contains("drill-"), "{form}");
    let grade = || sandbox.run(&["grade", sheet, "in", "--variants", "class.txt", "--json", "--feedback", "told"]);
    assert_eq!(column(&grade().exits(0).records(), "verdict"), ["correct"; 6]);
    assert!(!sandbox.read("told/Ada_Lovelace.txt").contains("4711"));

    // Emil hands in Ada's answers, one of them without its comments. Nobody knows Zoe.
    let copied = sandbox.read("in/Ada_Lovelace/2-dfa.txt");
    sandbox.write("in/Emil_Post/1-closures.txt", sandbox.read("in/Ada_Lovelace/1-closures.txt"));
    sandbox.write(
        "in/Emil_Post/2-dfa.txt",
        copied.lines().filter(|line| !line.starts_with("//")).collect::<Vec<_>>().join("\n"),
    );
    sandbox.write("in/Zoe/ada lovelace 2.txt", &copied);
    let records = grade().exits(1).records();
    let told = |record: &Value| record["feedback"].to_string().contains("another variant");
    assert_eq!(records.iter().map(told).collect::<Vec<_>>(), [false, false, true, true, false, false, false, false]);
    assert_eq!(column(&records, "verdict")[2..], ["wrong", "wrong", "correct", "correct", "invalid", "undecided"]);
}

#[test]
fn moodle_s_worksheet_serves_as_the_list_and_takes_the_marks() {
    let grades = "Identifier,Full name,Grade,Maximum Grade\nParticipant 7,Emil Post,,20\nParticipant 8,Emil Post,,20\n";
    let (sandbox, task) = (Sandbox::with(&[("grades.csv", grades)]), "drill-dfa-3-99");
    sandbox.run(&["handout", task, "in", "--variants", "grades.csv", "--solutions"]).exits(0);
    let [first, second] = [7, 8].map(|id| format!("in/Emil Post_{id}_assignsubmission_file/dfa.txt"));
    assert_ne!(sandbox.read(&first), sandbox.read(second));
    sandbox.write(&first, "dfa");
    let marks =
        sandbox.run(&["grade", task, "in", "--variants", "grades.csv", "--worksheet", "grades.csv"]).exits(1).out;
    assert!(marks.contains("7,Emil Post,0.00,20") && marks.contains("8,Emil Post,20.00,20"), "{marks}");
}

#[test]
fn a_worksheet_finds_its_exercise_by_its_first_line() {
    let files =
        [("e.toml", CLOSURES), ("in/ada/mine.txt", SOLVED), ("in/ada/notes.txt", "x = 1"), ("in/bo/ex1.txt", SOLVED)];
    let records = Sandbox::with(&files).run(&["grade", "dfa-ends-in-ba,e.toml", "in", "--json"]).exits(1).records();
    assert_eq!(column(&records, "submission"), ["-", "in/ada/mine.txt", "-", "-"]);
    assert_eq!(records[1]["verdict"], "correct");
}

#[test]
fn a_class_s_worksheets_are_grouped_by_the_first_wrong_entry_and_its_value() {
    let slips = [("ada", "{p, q}"), ("bo", "q p"), ("cy", "p")];
    let sandbox = Sandbox::with(&[("e.toml", CLOSURES)]);
    slips.iter().for_each(|(name, value)| sandbox.write(&format!("in/{name}.txt"), SOLVED.replace("{p, q, r}", value)));
    let out = sandbox.run(&["grade", "e.toml", "in"]).exits(1).out.split_whitespace().collect::<Vec<_>>().join(" ");
    let summary = out.rsplit_once("3 wrong").unwrap().1;
    let [shared, alone] = ["E(p) = {p, q}: ", "E(p) = p: "].map(|entry| summary.find(entry).expect(summary));
    assert!(summary[shared..alone].contains("in/ada.txt, in/bo.txt"), "{summary}");
    for format in ["csv", "junit", "gradescope"] {
        let results = sandbox.run(&["grade", "e.toml", "in", "--format", format]).exits(1).out;
        assert!(results.contains("E(p), line 2"), "{results}");
    }
}

#[test]
fn a_worksheet_is_read_as_people_save_and_paste_it() {
    let each_line = |mark: &str| SOLVED.lines().map(|line| mark.replace('@', line) + "\n").collect::<String>();
    let mut texts: Vec<Vec<u8>> = ["• @", "- @", "1. @", "> @", "- `@`", "@\u{200b}\r", "\u{a0}\u{a0}@"]
        .map(|mark| each_line(mark).into())
        .into();
    texts.extend(
        [(" ", "\u{a0}"), ("=", "＝"), ("E(", "E（"), ("\n", "\r")].map(|(old, new)| SOLVED.replace(old, new).into()),
    );
    texts.push(format!("\u{feff}Ada, sheet 3\n```\n{SOLVED}```").encode_utf16().flat_map(u16::to_le_bytes).collect());
    let sandbox = Sandbox::with(&[("e.toml", CLOSURES)]);
    texts.iter().enumerate().for_each(|(number, text)| sandbox.write(&format!("in/{number}.txt"), text));
    let records = sandbox.run(&["grade", "e.toml", "in", "--json"]).exits(0).records();
    assert!(
        records.len() == texts.len() && records.iter().all(|record| record["feedback"][1].is_null()),
        "{records:?}"
    );
}

#[test]
fn a_new_worksheet_passes_its_check() {
    let sandbox = Sandbox::with(&[]);
    for (lang, kind) in [("en", "choice"), ("de", "closures")] {
        sandbox.run(&["new", "exercise", lang, "--kind", kind, "--lang", lang]).exits(0);
        sandbox.run(&["check", &format!("{lang}.toml")]).exits(0);
    }
    assert!(sandbox.run(&["new", "exercise", "x", "--kind", "none"]).exits(2).err.contains("closures"));
}
