//! `nerode export`.

use roxmltree::Node;

use crate::fixtures::ENDS_IN_BA;
use crate::sandbox::{Reply, Sandbox};

fn export(text: &str) -> Reply {
    Sandbox::with(&[("object.txt", text)]).run(&["export", "object.txt", "--format", "jff"])
}

#[test]
fn names_and_symbols_stay_text() {
    let reply = export("dfa\nstart: \"<a&\\\"\\u{1b}>\"\nfinal: q\n\"<a&\\\"\\u{1b}>\", < -> q").exits(0);
    reply.says("name=\"&lt;a&amp;&quot;\u{fffd}&gt;\"><x>90.0</x><y>90.0</y><initial/>").says("<read>&lt;</read>");
}

#[test]
fn what_jflap_lacks_is_translated_with_a_note() {
    for (text, written, note) in [
        ("nfa\nstart: p q\nfinal: q\np, a -> q", "name=\"start\"", "A start state is added"),
        ("grammar\nstart: <sum>\nT -> a\n<sum> -> T+<sum> | T", "<left>S</left><right>T+S</right>", "→ S"),
        ("pda\nstart: p\nstack: A\np, a, A -> p, eps", "<pop>Z</pop><push>A</push>", "Empty Stack"),
        ("regex\na*&(aa)*", "<type>re</type>", "no complement or intersection"),
        ("regex\n'*'a", "<type>fa</type>", "finite automaton"),
    ] {
        let reply = export(text).exits(0).says(written);
        assert!(reply.err.contains(note), "{reply:#?}");
    }
    export("regex\n(a|b)^2 c? d^+").exits(0).says("<expression>(a+b)(a+b)(c+!)dd*</expression>");
}

#[test]
fn what_cannot_be_translated_is_refused() {
    for (text, reason) in [
        ("dfa\nalphabet: if\nstart: p\nfinal: p\np, if -> p", "one ordinary character, and if is not"),
        ("grammar\nS -> 'A'", "gives A a meaning"),
        ("tm\nstart: p\nfinal: q\np, ~ -> q, ~, R", "gives ~ a meaning"),
    ] {
        let reply = export(text).exits(2);
        assert!(reply.out.is_empty() && reply.err.contains(reason), "{reply:#?}");
    }
}

fn exported(text: &str, options: &str) -> Reply {
    let arguments: Vec<&str> = ["export", "object.txt", "--format"].into_iter().chain(options.split(' ')).collect();
    Sandbox::with(&[("object.txt", text)]).run(&arguments)
}

const ANBN: &str = "grammar\nS -> aSb | eps";
const PDA: &str = "pda\nstart: p\nfinal: q\np, a, eps -> p, A\np, b, A -> p, eps\np, eps, eps -> q, eps";
const TM: &str = "tm\nstart: q0\nfinal: yes\nq0, a -> q0, b, R\nq0, _ -> yes, _, N";
const NASTY: &str = r#"nfa
start: "<&\"\\N$%#_{}~^\u{1b}"
final: "ä漢"
"<&\"\\N$%#_{}~^\u{1b}", '\\' | '"' | '%' -> "ä漢"
"#;

/// The title and the texts of each group of a class.
fn groups(svg: &str, class: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let text = |node: Node| node.descendants().filter(Node::is_text).filter_map(|text| text.text()).collect::<String>();
    let texts = |group: Node| group.children().map(text).filter(|text| !text.is_empty()).collect::<Vec<_>>().join(": ");
    document.descendants().filter(|node| node.attribute("class") == Some(class)).map(texts).collect()
}

#[test]
fn every_kind_of_machine_has_the_same_edges_in_svg_and_dot() {
    for (text, edges) in [
        ("nfa\nstart: p q\nfinal: q\np, a|b -> q\nq, eps -> p", &["p → q: a,b", "q → p: ε"][..]),
        (PDA, &["p → p: a,ε→A: b,A→ε", "p → q: ε,ε→ε"]),
        (TM, &["q0 → q0: a→b,R", "q0 → yes: _→_,N"]),
    ] {
        assert_eq!(groups(&exported(text, "svg").exits(0).out, "edge"), edges);
        let dot = exported(text, "dot").exits(0).says("rankdir=LR").says("shape=doublecircle").out;
        let arrows = dot.lines().filter(|line| line.contains(" -> ") && line.contains("label"));
        let read = |line: &str| match line.split('"').collect::<Vec<_>>()[..] {
            [_, from, _, to, _, label, _] => format!("{from} → {to}: {}", label.replace("\\n", ": ")),
            _ => panic!("{line}"),
        };
        assert_eq!(arrows.map(read).collect::<Vec<_>>(), edges);
    }
    let mealy = include_str!("../../examples/edge-detector.mealy");
    for text in [mealy, "regex\n(a+b)*ba", "grammar\nS -> aS | b", &export(ENDS_IN_BA).out] {
        for format in ["text", "dot", "svg", "tikz"] {
            assert!(exported(text, format).exits(0).out.lines().count() > 2, "{text} as {format}");
        }
    }
}

#[test]
fn tikz_uses_the_automata_library() {
    let fragment = exported(ENDS_IN_BA, "tikz").exits(0).says("\\node[state, initial] (q0) at (0.00, 0.00) {$q_0$};");
    let fragment = fragment.says("[state, accepting] (q2)").says(", loop] node").says("edge[bend left=").out;
    assert!(fragment.starts_with("% \\usepackage{amssymb,tikz}\n% \\usetikzlibrary{automata"));
    assert_eq!(fragment.matches(") edge").count(), 6);
    let record = exported(ENDS_IN_BA, "tikz --standalone --json").exits(0).record();
    let document = record["text"].as_str().unwrap();
    assert!(document.starts_with("\\documentclass") && document.ends_with("\\end{document}\n"));
    assert!(document.contains(&fragment[fragment.find("\\begin").unwrap()..]));
}

#[test]
fn names_and_symbols_stay_text_in_pictures() {
    let svg = exported(NASTY, "svg").exits(0).has_no_controls().out;
    assert_eq!(groups(&svg, "edge"), [r#"<&"\N$%#_{}~^␛ → ä漢: \,",%"#]);
    exported(NASTY, "dot").has_no_controls().says(r#"[label="<&amp;\"\\N$%#_{}~^␛""#).says(r#"[label="\\,\",%"]"#);
    exported(NASTY, "text").exits(0).has_no_controls();
    let name = r"{<}\&\texttt{\char34}{\backslash}N\$\%\#\_\{\}{\sim}\texttt{\char94}\langle\mathrm{U{+}001B}\rangle";
    for format in ["tikz", "latex --word %"] {
        let reply = exported(NASTY, format).exits(0).says(name).says(r#"\textit{\"{a}}\langle\mathrm{U{+}6F22}"#);
        assert!(reply.has_no_controls().out.is_ascii());
    }
}

#[test]
fn a_parse_tree_comes_in_every_format() {
    assert_eq!(exported(ANBN, "text --word ab").exits(0).out, "  S\n╭─┼─╮\na S b\n  │\n  ε\n");
    exported(ANBN, "dot --word ab").says("n3 [label=\"ε\"]").says("n0 -> n1;\n  n0 -> n2;\n  n2 -> n3;\n  n0 -> n4;");
    exported(ANBN, "tikz --word ab").says("{${\\varepsilon}$}").says("\\draw (n2.south) -- (n3.north);");
    let svg = exported(ANBN, "svg --word aabb").exits(0).out;
    let document = roxmltree::Document::parse(&svg).unwrap();
    let mut leaves: Vec<_> =
        document.descendants().filter(|node| node.has_tag_name("text") && node.text() != Some("S")).collect();
    leaves.sort_by_key(|leaf| leaf.attribute("x").unwrap().parse::<f64>().unwrap() as i64);
    assert_eq!(leaves.iter().filter_map(Node::text).collect::<String>(), "aaεbb");
    assert_eq!(exported(ANBN, "svg --word aab").exits(1).complains("aab: ").out, "");
}

#[test]
fn computations_and_derivations_become_latex() {
    let chain = |text: &str, options: &str| {
        let out = exported(text, &format!("latex --word {options}")).exits(0).out;
        let formulas = out.lines().filter(|line| line.starts_with('$')).collect::<String>();
        ["$", "\\;", "\\ ", "\\mathit", "{", "}"].iter().fold(formulas, |text, markup| text.replace(markup, ""))
    };
    assert_eq!(chain(ENDS_IN_BA, "ba"), r"(q_0,ba)\vdash(q_1,a)\vdash(q_2,\varepsilon)");
    assert!(chain(PDA, "ab").starts_with(r"(p,ab,"));
    assert_eq!(chain(TM, "a"), r"(q_0,[a])\vdash(q_0,b[\_])\vdash(yes,b[\_])");
    assert_eq!(chain(TM, "aa --steps 1"), r"(q_0,[a]a)\vdash(q_0,b[a])\vdash\cdots");
    assert_eq!(
        chain("grammar\nS -> AB\nA -> a\nB -> b", "ab --rightmost"),
        r"S\RightarrowAB\RightarrowAb\Rightarrowab"
    );
    assert!(chain(include_str!("../../examples/anbncn.grammar"), "abc").ends_with(r"\Rightarrowabc"));
    exported(TM, "latex --word aa --steps 1").complains("after step 1 of 3");
    exported(ENDS_IN_BA, "latex --word b --standalone").exits(0).says("\\begin{document}").complains("warning: b: ");
}

#[test]
fn what_has_no_picture_is_refused_with_advice() {
    let rules: String = (0..60).map(|state| format!("q{state}, a -> q{}\n", state + 1)).collect();
    let chain = format!("nfa\nstart: q0\nfinal: q0\n{rules}");
    let long_name = format!("nfa\nstart: {0}\nfinal: {0}\n{0}, a -> {0}", "n".repeat(3000));
    for (text, options, advice) in [
        (ANBN, "svg", "add --word W"),
        (ANBN, "latex", "add --word W"),
        (TM, "dot --word a", "--format latex"),
        (include_str!("../../examples/anbncn.grammar"), "text --word abc", "not context-free"),
        (TM, "svg --standalone", "tikz, latex"),
        (&chain, "tikz", "at most 60 states and 200 edges, and the machine has 61 and 60"),
        (&chain, "text", "the machine has 61 and 60"),
        (&long_name, "tikz", "too large"),
        ("grammar\nS -> Sa | a", &format!("dot --word {}", "a".repeat(1001)), "more than 2000 nodes"),
    ] {
        exported(text, options).refuses(advice);
    }
    exported(&chain, "dot").exits(0).says("\"q59\" -> \"q60\"");
}

/// TikZ's own arithmetic for `bend left` overflows on them.
#[test]
fn very_long_bends_are_given_by_their_control_points() {
    let text = format!("nfa\nstart: p\nfinal: q\np, {} -> q\nq, a -> p", "a".repeat(200));
    let tikz = exported(&text, "tikz").exits(0).says("edge[controls={(").out;
    assert!(!tikz.contains("bend"), "{tikz}");
}
