//! JFLAP files, in every command that reads a file.

use crate::sandbox::Sandbox;

fn file(kind: &str, body: &str) -> String {
    format!("<?xml version=\"1.0\"?>\n<structure><type>{kind}</type>&#13;\n{body}</structure>")
}

/// States 0, 1 and 2: the first is the start, and the last is final.
const STATES: &str = r#"<state id="0"><initial/></state><state id="1"/><state id="2"><final/></state>"#;

fn edge(from: u32, to: u32, fields: &[(&str, &str)]) -> String {
    let field = |(tag, text): &(&str, &str)| format!("<{tag}>{text}</{}>", tag.split(' ').next().unwrap());
    format!(
        "<transition><from>{from}</from><to>{to}</to>{}</transition>\n",
        fields.iter().map(field).collect::<String>()
    )
}

fn step(from: u32, to: u32, read: &str, write: &str, movement: &str) -> String {
    edge(from, to, &[("read", read), ("write", write), ("move", movement)])
}

fn machine(kind: &str, edges: &[String]) -> String {
    file(kind, &format!("<automaton>{STATES}{}</automaton>", edges.concat()))
}

fn grammar(rules: &[(&str, &str)]) -> String {
    let rule =
        |(left, right): &(&str, &str)| format!("<production><left>{left}</left><right>{right}</right></production>");
    file("grammar", &rules.iter().map(rule).collect::<String>())
}

fn expression(text: &str) -> String {
    file("re", &format!("<expression>{text}</expression>"))
}

/// Checks the verdicts, whatever the file's extension says, and returns the warnings.
#[track_caller]
fn decides(text: &str, accepted: &[&str], rejected: &[&str]) -> String {
    let reply = Sandbox::with(&[("m.dfa", text)]).run(&[&["run", "--json", "m.dfa"], accepted, rejected].concat());
    let results: Vec<_> = reply.records().iter().map(|record| record["result"].clone()).collect();
    assert_eq!(results, [vec!["accept"; accepted.len()], vec!["reject"; rejected.len()]].concat(), "{reply:#?}");
    reply.err
}

#[track_caller]
fn output(text: &str, word: &str) -> String {
    Sandbox::with(&[("m.jff", text)]).run(&["run", "--json", "m.jff", word]).record()["output"].as_str().unwrap().into()
}

#[test]
fn labels_are_words_or_ranges_also_in_version_4() {
    let edges = [edge(0, 1, &[("read", "[0-2]")]), edge(1, 2, &[("read", "a,b")]), edge(0, 2, &[])];
    for text in [machine("fa", &edges), file("fa", &format!("{STATES}{}", edges.concat()))] {
        let warnings = decides(&text, &["", "0a,b", "2a,b"], &["0a", "3a,b", "[0-2]a,b"]);
        assert!(warnings.contains("“a,b” as one word") && warnings.contains("separate transition"), "{warnings}");
    }
    assert!(decides(&machine("fa", &[edge(0, 2, &[("read", "λ")])]), &["λ"], &[""]).contains("the empty word"));
    assert!(decides(&machine("fa", &[edge(0, 2, &[("read", "a ")])]), &["a "], &["a"]).contains("the space"));
}

#[test]
fn the_declared_encoding_is_honoured() {
    let text = machine("fa", &[edge(0, 2, &[("read", "α")])]).replace("?>", " encoding='ISO-8859-7'?>");
    let sandbox = Sandbox::with(&[]);
    sandbox.write("m.jff", text.chars().map(|c| if c == 'α' { 0xe1 } else { c as u8 }).collect::<Vec<u8>>());
    sandbox.run(&["run", "m.jff", "α"]).exits(0);
}

#[test]
fn a_pda_accepts_as_the_flag_or_the_exercise_says() {
    let edges =
        [edge(0, 2, &[("read", "a"), ("pop", "Z"), ("push", "XZ")]), edge(2, 1, &[("read", "b"), ("pop", "XZ")])];
    let text = machine("pda", &edges);
    decides(&text, &["a"], &["ab"]);
    decides(&text.replace("<final/>", ""), &["ab"], &["a"]);
    let task = "task = 't'\nanswer = 'pda'\nlanguage = 'regex: ab'\n[require]\naccept_by = 'empty-stack'";
    let sandbox = Sandbox::with(&[("m.jff", &text), ("t.toml", task)]);
    sandbox.run(&["run", "m.jff", "ab", "--accept-by", "empty-stack"]).exits(0);
    sandbox.run(&["grade", "t.toml", "m.jff"]).exits(0);
    sandbox.run(&["grade", "t.toml", "m.jff", "--accept-by", "both"]).exits(2);
}

#[test]
fn an_automaton_is_graded_by_what_it_is() {
    let task = "task = 't'\nanswer = 'dfa'\nalphabet = ['a', 'b']\nlanguage_file = 'reference.jff'";
    let sandbox = Sandbox::with(&[("t.toml", task), ("reference.jff", &expression("a+b"))]);
    let grade = |labels: &[&str]| {
        let edges: Vec<_> = labels.iter().map(|label| edge(0, 2, &[("read", label)])).collect();
        sandbox.write("m.jff", machine("fa", &edges));
        sandbox.run(&["grade", "--json", "t.toml", "m.jff"]).record()
    };
    assert_eq!(grade(&["a", "b"])["verdict"], "correct");
    assert_eq!(grade(&["a", "b", "c"])["wrongly_accepted"], "c");
    let listed = grade(&["a,b"]);
    assert_eq!(listed["verdict"], "invalid");
    assert!(listed["feedback"].to_string().contains("probably meant a choice"), "{listed}");
}

#[test]
fn wildcards_fit_what_other_moves_read_and_what_the_file_never_names() {
    decides(&machine("turing", &[step(0, 1, "a", "a", "R"), step(0, 2, "~", "~", "S")]), &["a", "x", ""], &[]);
    let negation = machine("turing", &[step(0, 2, "!a", "~", "R")]);
    decides(&negation, &["", "x", "ba"], &["a", "ax"]);
    assert_eq!(output(&negation, "xy"), "xy");
    let sandbox = Sandbox::with(&[("m.jff", &negation), ("r.regex", "alphabet: a b\nε")]);
    assert_eq!(sandbox.run(&["equiv", "--json", "m.jff", "r.regex"]).record()["witness"], "b");
}

#[test]
fn a_variable_carries_a_symbol() {
    let rotate =
        |read| machine("turing", &[step(0, 1, read, "", "R"), step(1, 1, "!□", "~", "R"), step(1, 2, "", "w", "S")]);
    assert_eq!(output(&rotate("a,b}w"), "abb"), "bba");
    assert_eq!(output(&rotate("a,b}w"), "baa"), "aab");
    assert_eq!(output(&rotate("~}w"), "xyz"), "yzx");
    decides(&rotate("a,b}w"), &["b"], &["c"]);
}

#[test]
fn each_tape_has_its_own_fields() {
    let (read, write, movement) = ("read tape='2'", "write tape='2'", "move tape='2'");
    let note = edge(0, 1, &[("read tape='1'", "a"), ("move", "R"), (read, ""), (write, "x"), (movement, "S")]);
    let check = edge(1, 2, &[("read", "~"), (read, "x")]);
    decides(&machine("turing", &[note, check]).replace("</type>", "</type><tapes>2</tapes>"), &["a", "ab"], &["b"]);
}

#[test]
fn control_stays_in_nested_blocks_while_an_inner_move_fits() {
    let around = |tag: &str| STATES.replacen("<state id=\"0\">", &format!("<block id=\"0\"><tag>{tag}</tag>"), 1);
    let around = |tag| around(tag).replacen("</state>", "</block>", 1);
    let inner = format!("<inner>{STATES}{}</inner>", step(0, 0, "a", "x", "R"));
    let middle = format!(
        "<middle>{}{}{}{inner}</middle>",
        around("inner"),
        step(0, 2, "~", "y", "R"),
        step(2, 2, "b", "z", "R")
    );
    let leave = edge(0, 2, &[("read", "c")]).replace("<transition>", "<transition block='true'>");
    let text = file("turingbb", &format!("<automaton>{}{leave}{middle}</automaton>", around("middle")));
    decides(&text, &["aacc", "bbbc"], &["aac", "aab"]);
    assert_eq!(output(&text, "aacbbc"), "xxyzzc");

    let cycle = file("turingbb", &format!("{}<again>{}</again>", around("again"), around("again")));
    let reply = Sandbox::with(&[("m.jff", &cycle)]).run(&["info", "m.jff"]).exits(2);
    assert!(reply.err.contains("limit of 50 levels"), "{reply:?}");
}

#[test]
fn grammars_and_expressions_have_no_bar() {
    assert!(decides(&grammar(&[("S", "aSb|c"), ("S", "")]), &["", "ab|c"], &["c", "ab"]).contains("alternatives"));
    decides(&grammar(&[("S", "aAB"), ("AB", "b"), ("ab", "c")]), &["ab", "c"], &["a"]);
    decides(&expression("(a+!)b**+λ"), &["", "abb", "b"], &["aa"]);
    assert!(decides(&expression("0|1"), &["0|1"], &["0"]).contains("Write + for a union"));
}

#[test]
fn what_cannot_be_read_is_refused_by_name() {
    let attributes: String = (0..300).map(|number| format!(" a{number}='>'")).collect();
    let wide = (1..=16).map(|tape| format!("<read tape='{tape}'>!{}</read>", tape % 10)).collect::<String>();
    let wide = format!("<tapes>16</tapes>{STATES}<transition><from>0</from><to>1</to>{wide}</transition>");
    let cases = [
        ("<structure type=\"editor_panel\"></structure>".into(), "JFLAP 8"),
        (file("lsystem", ""), "L-system"),
        ("<?xml version='1.0'?><svg/>".into(), "not a JFLAP file"),
        ("<!DOCTYPE s [<!ENTITY e 'fa'>]><structure><type>&e;</type></structure>".into(), "DTD"),
        (machine("fa", &[]).replace("</structure>", ""), "damaged"),
        (machine("fa", &[]).replace("<initial/>", ""), "no start state"),
        (machine("fa", &[edge(0, 7, &[])]), "the id “7”"),
        (machine("turing", &[step(0, 1, "a,b", "", "R")]), "“a,b” is not one tape symbol"),
        (grammar(&[("s", "a")]), "no start variable"),
        (expression("a+"), "operand of +"),
        (expression("(a"), "parentheses"),
        (expression(&"(".repeat(9999)), "nested deeper"),
        (file("fa", &"<a>".repeat(9999)), "nested deeper"),
        (file("fa", &format!("<state{attributes}/>")), "more attributes"),
        (file("turing", &wide), "too large"),
    ];
    for (text, cause) in cases {
        let reply = Sandbox::with(&[("m.jff", &text)]).run(&["info", "m.jff"]).exits(2);
        assert!(reply.err.contains(cause), "{cause}: {reply:?}");
    }
}

#[test]
fn a_moore_machine_starts_with_the_output_of_its_start_state() {
    let edges = [edge(0, 1, &[("read", "a"), ("transout", "xy")]), edge(1, 0, &[("read", "b")])];
    assert_eq!(output(&machine("mealy", &edges), "aba"), "xyxy");
    assert_eq!(output(&machine("moore", &edges).replace("<initial/>", "<initial/><output>0</output>"), "ab"), "00");
    let choice = machine("mealy", &[edge(0, 1, &[("read", "a")]), edge(0, 2, &[("read", "ab")])]);
    let reply = Sandbox::with(&[("m.jff", &choice)]).run(&["info", "m.jff"]).exits(2);
    assert!(reply.err.contains("nondeterministic in state q0"), "{reply:?}");
}
