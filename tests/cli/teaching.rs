//! `nerode new` and `nerode handout`.

use crate::fixtures::{ENDS_IN_A, ENDS_IN_BA, EVEN_LENGTH, sandbox};
use crate::sandbox::Sandbox;

#[test]
fn scaffolds_pass_the_check_in_both_languages() {
    for (lang, title) in [("en", "Words of even length"), ("de", "Wörter gerader Länge")] {
        let sandbox = Sandbox::with(&[]);
        sandbox.run(&["new", "exercise", "sheet/1.2", "--lang", lang]).exits(0).says("nerode check sheet/1.2.toml");
        assert!(sandbox.read("sheet/1.2.toml").contains(title));
        sandbox.run(&["new", "course", "theory", "--lang", lang]).exits(0);
        assert_eq!(sandbox.run(&["check", "sheet/1.2.toml", "--json"]).exits(0).record()["id"], "1.2");
        assert_eq!(sandbox.run(&["check", "theory", "--json"]).exits(0).records().len(), 2);
        assert_eq!(sandbox.run(&["handout", "theory", "public"]).exits(0).err, "");
    }
}

#[test]
fn nothing_is_overwritten_or_half_made() {
    let sandbox = Sandbox::with(&[("theory/sheet1/even-length.toml", "mine")]);
    sandbox.run(&["new", "course", "theory"]).refuses("even-length.toml exists already");
    sandbox.run(&["new", "exercise", "theory/sheet1/even-length"]).refuses("exists already");
    sandbox.run(&["new", "gradescope", "dfa-ends-in-ba"]).refuses("TASK FOLDER");
    assert_eq!(sandbox.read("theory/sheet1/even-length.toml"), "mine");
    assert_eq!(sandbox.path("theory/sheet1").read_dir().unwrap().count(), 1);
}

const ANNOTATED: &str = r##"# SECRET on top
task = "Count the # signs." # SECRET after a value
answer = "dfa"
language_file = "../../ba.regex"
hints = [ # SECRET in a list
  "Look at the end.", # SECRET
  # SECRET
]
idea = "SECRET"
"solution" = "start: SECRET\nfinal: SECRET"
require = { # SECRET
  total = true, # SECRET
}
# SECRET above a dotted key
de.task = "Zähle."
de.hints = ["Sieh aufs Ende."]
de.idea = "SECRET"

# SECRET above a table
[[mistakes]] # SECRET
answer = "regex\n(a|b)*a"
feedback = "Too many."
de.feedback = "Zu viele."
# SECRET at the end
"##;

#[test]
fn a_handout_has_no_answers_or_comments_and_grades_alike() {
    let sandbox = sandbox();
    sandbox.write("course/one/ba.toml", ANNOTATED);
    sandbox.write("course/one/_chapter.toml", "title = 'First' # SECRET\n");
    sandbox.write("course/one/a.toml", "task = 'x'\nanswer = 'dfa'\nlanguage_file = 'files/a.dfa'\n");
    sandbox.write("course/one/files/a.dfa", ENDS_IN_A);
    sandbox.write("course/notes.txt", "SECRET");
    let reply = sandbox.run(&["handout", "course", "public", "--json"]).exits(0).complains("can read it: a.");
    let texts: Vec<_> = reply.records().iter().map(|file| sandbox.read(file["created"].as_str().unwrap())).collect();
    assert_eq!(texts.len(), 6);
    assert!(texts.iter().all(|text| !text.contains("SECRET") && !text.contains("solution")), "{texts:#?}");
    assert!(sandbox.read("public/one/ba.toml").contains("Count the # signs."));

    let grade = |task| sandbox.run(&["grade", task, "a.dfa", "ba.dfa", "--json"]).exits(1).says("Too many.");
    let verdicts = grade("course/one/ba.toml").column("verdict");
    std::fs::remove_file(sandbox.path("ba.regex")).unwrap();
    assert_eq!(grade("public/one/ba.toml").column("verdict"), verdicts);
    assert_eq!(sandbox.run(&["check", "public", "--json"]).exits(0).records().len(), 3);
}

#[test]
fn a_handout_says_that_right_options_stay_readable() {
    let sandbox = sandbox();
    let options = "options = [{ text = 'yes', right = true }, { text = 'no', why = 'It is.' }]";
    sandbox.write("quiz.toml", format!("task = 'x'\nkind = 'choice'\n[[given.questions]]\ntext = 'Is it?'\n{options}"));
    sandbox.run(&["handout", "quiz.toml", "public"]).exits(0).complains("marking needs them: quiz.");
}

#[test]
fn a_handout_spares_the_course_and_needs_all_of_it() {
    let sandbox = sandbox();
    sandbox.run(&["handout", "course", "x/../course/public"]).refuses("inside the course");
    sandbox.run(&["handout", "course/even.toml", "course"]).refuses("exists already");
    sandbox.run(&["handout", "course/even.toml", "one"]).exits(0).says("one/even.toml");
    sandbox.write("course/bad.toml", "task = 1");
    sandbox.run(&["handout", "course", "public"]).refuses("bad.toml");
    assert!(!sandbox.path("public").exists());
}

#[cfg(unix)]
#[test]
fn the_autograder_always_leaves_results() {
    let sandbox = sandbox();
    sandbox.write("course/ba.toml", "task = 'x'\nanswer = 'dfa'\npoints = 2\nlanguage_file = '../ba.regex'\n");
    sandbox.run(&["new", "gradescope", "course", "root/source"]).exits(0);
    sandbox.run(&["new", "gradescope", "dfa-ends-in-ba", "single/source"]).exits(0);
    std::fs::remove_dir_all(sandbox.path("course")).unwrap();
    let results = |root: &str| {
        for script in ["source/setup.sh", "source/run_autograder"] {
            let mut command = std::process::Command::new(sandbox.path(root).join(script));
            command.env("AUTOGRADER_ROOT", sandbox.path(root));
            crate::sandbox::Reply::to(command, "").exits(0);
        }
        serde_json::from_str::<serde_json::Value>(&sandbox.read(format!("{root}/results/results.json"))).unwrap()
    };
    assert_eq!(results("root")["score"], 0.0);
    sandbox.write("root/submission/even.dfa", EVEN_LENGTH);
    let partly = results("root");
    assert_eq!(partly["score"], 4.0);
    assert_eq!([&partly["tests"][0]["status"], &partly["tests"][1]["status"]], ["failed", "passed"]);
    sandbox.write("root/submission/ba.txt", ENDS_IN_BA);
    assert_eq!(results("root")["score"], 6.0);

    sandbox.write("single/submission/one.dfa", ENDS_IN_BA);
    sandbox.write("single/submission/again/two.dfa", ENDS_IN_BA);
    assert_eq!(results("single")["score"], 4.0, "a second copy earns nothing");

    sandbox.write("root/source/exercises/1/ba.toml", "broken");
    assert!(results("root")["output"].as_str().unwrap().contains("could not be graded"));
}
