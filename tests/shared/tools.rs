//! Exported pictures, given to the real Graphviz, librsvg and pdflatex.

use std::process::Command;

use crate::sandbox::Sandbox;

/// A tool that is not installed is skipped, with a note.
#[test]
#[ignore = "needs programs from outside"]
fn real_tools_accept_any_names() {
    let blocks = ['\u{1}'..='ž', 'Α'..='ω', '†'..='₉', '←'..='⋮', '■'..='✓', '漢'..='漢'];
    let signs: Vec<String> = blocks.into_iter().flatten().map(|sign| format!("\\u{{{:x}}}", u32::from(sign))).collect();
    let sandbox = Sandbox::with(&[]);
    for names in signs.chunks(600) {
        let names: Vec<String> = names.chunks(40).map(|signs| format!("\"{}\"", signs.concat())).collect();
        let rules: String = names.iter().map(|name| format!("{name}, '%' | '\\\\' -> q1\n")).collect();
        sandbox.write("signs.nfa", format!("nfa\nstart: {}\nfinal: q1\n{rules}", names[0]));
        for (options, tool) in [
            ("dot", "dot -Tsvg -O"),
            ("svg", "rsvg-convert -o out.png"),
            ("tikz --standalone", "pdflatex -halt-on-error"),
            ("latex --standalone --word %", "pdflatex -halt-on-error"),
        ] {
            let arguments: Vec<&str> =
                ["export", "signs.nfa", "--format"].into_iter().chain(options.split(' ')).collect();
            sandbox.write("out.tex", sandbox.run(&arguments).exits(0).out);
            let words: Vec<&str> = tool.split(' ').chain(["out.tex"]).collect();
            match Command::new(words[0]).args(&words[1..]).current_dir(sandbox.path("")).output() {
                Ok(output) => assert!(output.status.success(), "{tool}: {}", String::from_utf8_lossy(&output.stdout)),
                Err(error) => eprintln!("skipped {tool}: {error}"),
            }
        }
    }
}
