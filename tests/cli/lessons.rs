//! Lessons on the command line: printed, checked and handed out.

use serde_json::json;

use crate::fixtures::sandbox;
use crate::sandbox::Sandbox;

const PATH: &str = "course/_lesson.toml";
const LESSON: &str = r#"version = 1
definition = "- Parity: even or odd."
example = """
dfa
start: even
final: even
even, a -> odd
odd, a -> even
"""
word = "aaaa"
result = "accept"
trap = "Zero is even."
"#;
const MACHINE: &str = r#"definition = "It erases nothing."
example = "tm\nstart: p\nfinal: q\np, a -> q, b, R"
word = "aa"
result = "accept"
output = "ba"
trap = "It stops early."
"#;

fn with(lesson: &str) -> Sandbox {
    let sandbox = sandbox();
    sandbox.write(PATH, lesson);
    sandbox
}

#[test]
fn a_lesson_is_printed_where_there_is_no_terminal() {
    let sandbox = with(LESSON);
    sandbox.run(&["learn", "03-dfa"]).exits(0).says("Deterministic automata").says("r0, a -> r1").says("usual trap");
    sandbox.run(&["learn", "dfa", "--lang", "de"]).exits(0).says("Fangzustand").says("abaab gehört zur Sprache.");
    for arguments in [&["learn", PATH][..], &["learn", "course", "--course", "course"]] {
        sandbox.run(arguments).exits(0).says("Parity: even or odd.").says("aaaa is in the language.");
    }
    with(MACHINE).run(&["learn", PATH]).exits(0).says("aa becomes ba.");
}

#[test]
fn a_sound_lesson_passes_and_is_no_exercise() {
    for lesson in [LESSON, MACHINE] {
        let sandbox = with(lesson);
        sandbox.run(&["check", "course"]).exits(0).says("1 lesson checked, 0 faulty").says("1 exercise checked");
        sandbox.run(&["check", PATH]).exits(0).says("1 lesson checked, 0 faulty");
        assert_eq!(sandbox.run(&["list", "--json", "--course", "course"]).column("id"), json!(["even"]));
    }
}

#[test]
fn each_fault_of_a_lesson_is_found_and_placed() {
    let set = "definition = 'd'\ntrap = 't'\nexample = \"set\\nalphabet: a\\n{ a^n }\"\nword = 'a'\nresult = 'accept'";
    let faults = [
        (LESSON.replace("aaaa", "aaa"), "_lesson.toml:10:8: `result` is \"accept\""),
        (LESSON.replace("aaaa", "ab"), "the symbol b"),
        (LESSON.replace("odd, a -> even", "odd, a ->"), "_lesson.toml:8:"),
        (LESSON.replace("trap", "tarp"), "`trap`"),
        (LESSON.replace("version = 1", "version = 99"), "99"),
        (format!("{LESSON}output = 'a'"), "Only a Turing machine"),
        (format!("{LESSON}[de]\ndefinition = 'Parität'"), "lacks `trap`"),
        (LESSON.replace("Zero is even.", &"row\\n".repeat(31)), "takes 43 rows"),
        (format!("{LESSON}[de]\ndefinition = 'd'\ntrap = '{}'", "Wort ".repeat(500)), "language de"),
        (MACHINE.replace("\"ba\"", "\"bb\""), "output is \"ba\""),
        (set.to_owned(), "A set makes no steps"),
    ];
    for (lesson, complaint) in faults {
        with(&lesson).run(&["check", "course"]).exits(1).complains(complaint).says("1 lesson checked, 1 faulty");
    }
    with(&LESSON.replace("Zero is even.", &"row\\n".repeat(30))).run(&["check", "course"]).exits(0);
}

#[test]
fn a_broken_lesson_is_not_read_until_it_is_wanted() {
    let sandbox = with("definition = ");
    assert_eq!(sandbox.run(&["list", "--course", "course"]).exits(0).err, "");
    sandbox.run(&["learn", "course", "--course", "course"]).exits(2).complains("_lesson.toml:1:");
    sandbox.run(&["handout", "course", "public"]).exits(2).complains("_lesson.toml:1:");
}

#[test]
fn a_handout_has_the_lesson() {
    let sandbox = with(LESSON);
    sandbox.run(&["handout", "course", "public"]).exits(0);
    sandbox.run(&["learn", "public/_lesson.toml"]).exits(0).says("Zero is even.");
}
