use super::{Problem, Reading};
use crate::compare::{Comparison, Search, compare};
use crate::model::{Model, Target};
use crate::notation::{self, Context, Document, Kind, Severity, Syntax, Token, highlight, print};
use crate::regular::{MAX_DEPTH, Node};
use crate::testing::*;
use crate::words::{Alphabet, Id, RuleId};

fn context() -> Context {
    Context { kind: Some(Kind::Regex), ..Context::default() }
}

fn read(text: &str) -> Document {
    notation::read(text, &context())
}

fn model(text: &str) -> Model {
    let document = read(text);
    document.model().unwrap_or_else(|| panic!("{text}: {:?}", document.diagnostics)).clone()
}

fn is_equal(first: &Model, second: &Model) -> bool {
    matches!(compare(first, second, Search::default(), &ample()), Comparison::Equal(_))
}

/// The words of at most three symbols, shortest first; `-` is the empty one.
fn words(model: &Model) -> String {
    let mut words: Vec<_> = language(model, 3).into_iter().collect();
    words.sort_by_key(Vec::len);
    words.iter().map(|word| if word.is_empty() { "-".into() } else { word.concat() }).collect::<Vec<_>>().join(" ")
}

/// Each diagnostic of this severity as the name of its problem and the text that it marks.
fn findings(text: &str, severity: Severity) -> String {
    let describe = |diagnostic: &notation::Diagnostic| {
        let name = match &diagnostic.problem {
            notation::Problem::Regex(Problem::ReadAs(reading)) => format!("{reading:?}"),
            notation::Problem::Regex(problem) => format!("{problem:?}"),
            problem => format!("{problem:?}"),
        };
        format!("{} {}", name.split(' ').next().unwrap(), &text[diagnostic.span.range()])
    };
    let diagnostics = read(text).diagnostics;
    diagnostics.iter().filter(|found| found.severity() == severity).map(describe).collect::<Vec<_>>().join("; ")
}

#[test]
fn expressions_mean_what_the_manual_says() {
    let cases = [
        ("a|b∪c \\cup d", "a b c d"),
        ("a·b∘c", "abc"),
        ("a \\cdot b", "ab"),
        ("a* ∪ b?", "- a b aa aaa"),
        ("a^+ ∪ b⁺b ∪ c^{+}cc", "a aa bb aaa bbb ccc"),
        ("a^3 ∪ b² ∪ c ^ {1} ∪ d^(2) ∪ e^0", "- c bb dd aaa"),
        ("a^* & a^{2,}", "aa aaa"),
        ("0^2 1 ∪ 1^{2}0", "001 110"),
        ("∅ ∪ {} ∪ Ø ∪ \\emptyset ∪ a{ }", ""),
        ("∅*", "-"),
        ("ε ϵ λ eps EPSILON Lambda \\epsilon \\varepsilon \"\"", "-"),
        ("(eps|a)b", "b ab"),
        ("aeps|epsa|e ps|'e'ps", "eps"),
        ("[ab][0-1]", "a0 a1 b0 b1"),
        ("[+*.-]", "* + - ."),
        ("alphabet: a b c\n[^a] ∪ [b-z]a", "b c ba ca"),
        ("alphabet: a b\nΣ\\Sigma", "aa ab ba bb"),
        ("[^a]b", "bb"),
        ("\\*'|'\\(", "*|("),
        ("a#b", "a#b"),
        ("a // b\n| c", "a c"),
        // Binding.
        ("ab*", "a ab abb"),
        ("alphabet: a\n~a*", ""),
        ("alphabet: a\n¬aa", "a aaa"),
        ("alphabet: a b\na~~b", "ab"),
        ("ab ∩ ab* | c ⊗ c", "c ab"),
        // The two syntaxes.
        ("a+b", "a b"),
        ("a.b", "ab"),
        ("{a, ab}{ε, c}", "a ab ac abc"),
        ("alphabet: a b\n(a+1)b + 0a", "b ab"),
        ("alphabet: 0 a\n0+1", "- 0"),
        ("0+1", "0 1"),
        ("syntax: posix\na+b", "ab aab"),
        ("syntax: posix\na.b", "aab abb"),
        ("syntax: posix\na{2,3}|b{2,}|c{ 1 }|d{,1}", "- c d aa bb aaa bbb"),
        ("syntax: posix\nalphabet: a\na1", ""),
        ("syntax: textbook\na+b|c", "a b c"),
        // Without a setting.
        ("a+b|c", "c ab aab"),
        ("a+b+", "ab aab abb"),
        ("a++b", "ab aab"),
        ("(a+)b", "ab aab"),
        ("a+*b", "b ab aab"),
        ("a^+ + b", "a b aa aaa"),
        ("a+'|'", "a |"),
        ("a+\nb", "a b"),
        ("a+~(a|b)&b", ""),
    ];
    for (text, expected) in cases {
        assert_eq!(words(&model(text)), expected, "{text}");
    }
}

#[test]
fn the_longest_declared_symbol_is_read() {
    let found = language(&model("alphabet: i f if iff\niff if* | i f | 'if'[if f]"), 2);
    let expected = ["iff", "iff if", "i f", "if if", "if f"];
    assert_eq!(found, expected.iter().map(|word| word.split(' ').map(String::from).collect()).collect());
}

#[test]
fn the_texts_own_syntax_comes_before_the_exercises() {
    let posix = Context { syntax: Some(Syntax::Posix), ..context() };
    assert_eq!(words(notation::read("a+b", &posix).model().unwrap()), "ab aab");
    assert_eq!(words(notation::read("syntax: textbook\na+b", &posix).model().unwrap()), "a b");
}

#[test]
fn errors_are_all_found_and_marked() {
    let cases = [
        ("alphabet: a", "NoExpression alphabet: a"),
        ("syntax posix\na+", "MissingColon syntax posix"),
        ("|a||b&", "NothingBefore |; NothingAfter |; NothingAfter &"),
        ("(a|)~", "NothingAfter |; NothingAfter ~"),
        ("*a|?", "NothingToRepeat *; Tidy(LostSign) ?"),
        ("syntax: textbook\n(a+)b+*", "PlusIsUnion +; PlusIsUnion +"),
        (".*a.*", "DotIsConcatenation .; DotIsConcatenation ."),
        ("{a,b}*|{0,1}", "BracesAreCounter {; BracesAreCounter {0,1}"),
        ("a()b)", "EmptyBrackets (); Unopened )"),
        ("((a}b", "UnclosedBracket (; Mismatched }"),
        ("[ab", "UnclosedBracket ["),
        ("(a,b)", "StrayComma ,"),
        ("a^n b^", "BadExponent ^n; BadExponent ^"),
        ("a^{3,2}b^99999999999", "ReversedCounter ^{3,2}; CountTooLarge ^99999999999"),
        ("[z-a][aε][\\d]", "BadRange z-a; EpsilonInClass [aε]; UnknownEscape [\\d]"),
        ("\\d\\", "UnknownEscape \\d; UnknownEscape \\"),
        ("a\u{202e}'b", "Invisible \u{202e}; UnclosedQuote '"),
    ];
    for (text, expected) in cases {
        assert_eq!(findings(text, Severity::Error), expected, "{text}");
    }
}

#[test]
fn doubtful_text_gets_a_warning_or_a_note() {
    let warnings = [
        ("ab\nba", "LineBreak b"),
        ("ab |\nba\n| a\n·b", ""),
        ("[a,b]", "SeparatorInClass ,"),
        ("alphabet: a b\nacc[x-z]", "ForeignSymbol c; EmptyRange x-z"),
    ];
    for (text, expected) in warnings {
        assert_eq!(findings(text, Severity::Warning), expected, "{text}");
    }
    let notes = [
        ("a+b+c.d", "PlusAsUnion +; DotAsConcatenation ."),
        ("alphabet: a b\na.b(a+b)+", "DotAsAny .; PlusAsRepetition +"),
        ("alphabet: a b\n(a|b)+.*", ""),
        ("syntax: textbook\na+b", ""),
        ("a{2,3}", "BracesAsSet {2,3}"),
        ("1{0,1}*", ""),
        ("1{0,1}|0", "BracesAsCounter {0,1}"),
        ("alphabet: a\n0a ∪ 11", "ZeroAsEmpty 0; OneAsEpsilon 1"),
        ("1 0^21", "LongExponent ^21"),
        ("aΣ*", "GatheredAlphabet Σ"),
    ];
    for (text, expected) in notes {
        assert_eq!(findings(text, Severity::Note), expected, "{text}");
    }
    let notes = read("a+b").diagnostics;
    assert_eq!(notes[0].problem, Problem::ReadAs(Reading::PlusAsUnion).into());
}

#[test]
fn half_typed_text_has_a_draft() {
    for (text, expected) in [("(a|b", "a b"), ("ab|", "ab"), ("a(", "a"), ("a[bc", "ab ac"), ("a^", "a"), ("a&", "a")] {
        let document = read(text);
        assert!(document.model().is_none());
        assert_eq!(words(document.draft().unwrap()), expected, "{text}");
    }
}

#[test]
fn a_slip_widens_a_judged_alphabet_but_not_sigma_or_a_complement() {
    let words_of = |text, judged| {
        let context = Context { alphabet: Some(Alphabet::from_iter(["a"])), judged, ..context() };
        let model = notation::read(text, &context).model().unwrap().clone();
        let found = words(&model.convert(Target::Dfa, &ample()).unwrap());
        assert_eq!(words(&model), found);
        found
    };
    assert_eq!(words_of("c|Σ|[^a]", true), "a c");
    assert_eq!(words_of("c|Σ|[^a]", false), "a");
    assert_eq!(words_of("cc|~(aa)", true), "- a cc aaa");
}

#[test]
fn every_node_knows_its_text() {
    let text = "regex\n(a | b)* ~c^2 // end";
    let document = read(text);
    let spans = (0..).map_while(|node| document.rule_span(RuleId::new(node)));
    let parts: Vec<&str> = spans.map(|span| &text[span.range()]).collect();
    assert_eq!(parts, ["a", "b", "a | b", "(a | b)*", "c", "c^2", "~c^2", "(a | b)* ~c^2"]);
    let Some(Model::Expression(expression)) = document.model() else { panic!("no expression") };
    assert_eq!(expression.find(|node| matches!(node, Node::Complement(_))).map(Id::index), Some(6));
}

#[test]
fn limits_are_refused_and_what_is_within_them_is_read() {
    let nested = |open: &str, depth, close: &str| format!("{}a{}", open.repeat(depth), close.repeat(depth));
    assert_eq!(words(&model(&nested("(", 50_000, ")"))), "a");
    let deepest = model(&nested("(", MAX_DEPTH - 1, ")?"));
    assert!(is_equal(&model(&print(&deepest, Kind::Regex)), &model("a?")));
    for text in [nested("(", MAX_DEPTH, ")?"), nested("~", 50_000, ""), nested("(", 200_000, "")] {
        assert!(findings(&text, Severity::Error).starts_with("TooDeep"));
    }
    assert!(findings("[!-\u{10fff0}]", Severity::Error).starts_with("TooManySymbols"));
    assert!(findings(&format!("[一-龥]{}", "Σ".repeat(1000)), Severity::Error).contains("TooLarge"));
}

#[test]
fn a_line_is_highlighted() {
    let line = "(a|eps)* // c";
    let found: Vec<_> =
        highlight(line, Some(Kind::Regex)).into_iter().map(|(span, token)| (&line[span.range()], token)).collect();
    use Token::{Comment, Epsilon, Operator, Symbol};
    let expected = [
        ("(", Operator),
        ("a", Symbol),
        ("|", Operator),
        ("eps", Epsilon),
        (")", Operator),
        ("*", Operator),
        ("// c", Comment),
    ];
    assert_eq!(found, expected);
}

#[test]
fn printing_uses_few_brackets() {
    for text in ["(a|b)*ba | a?", "~a*b & (~a)^+", "(a*)^2[ab]^{2,}c^{1,3}", "'e'ps | Σ", "'#'a#", "(dfa)", "0^{2}1"] {
        assert_eq!(print(&model(text), Kind::Regex).lines().last(), Some(text));
    }
}

#[test]
fn what_is_printed_reads_back_in_either_syntax() {
    let alphabets: [&[&str]; 13] = [
        &["a", "b"],
        &["e", "p", "s"],
        &["E", "ps", "eps", "eps1"],
        &["0", "1", "10"],
        &["1", "2"],
        &["#", "/", ":", "σ"],
        &["+", "|", ".", "*", ","],
        &["'", "\"", "\\", " ", "'a", "''"],
        &["]", "-", "^", "[", ">"],
        &["ε", "Σ", "∅", "λ", "²"],
        &["regex", "syntax", "=", "a*", "a"],
        &["\n", "\u{1b}", "{", "}", "//"],
        &[],
    ];
    for_seeds(2600, |rng| {
        let alphabet = Alphabet::from_iter(alphabets[rng.usize(..alphabets.len())]);
        let (depth, universe) = (rng.usize(..4), if rng.usize(..8) == 0 { 1 } else { usize::MAX });
        let original = Model::from(random_expression(rng, &alphabet, depth).within(universe));
        let text = print(&original, Kind::Regex);
        for syntax in [None, Some(Syntax::Textbook), Some(Syntax::Posix)] {
            let document = notation::read(&text, &Context { syntax, ..Context::default() });
            assert_eq!(document.diagnostics, [], "{text}");
            let copy = document.model().unwrap();
            assert!(copy.alphabet() == &alphabet && is_equal(copy, &original), "{text}");
        }
    });
}

#[test]
fn garbage_is_survived() {
    let pieces: Vec<&str> =
        "a b 0 1 23 ( ) ( ) [ ] [^ { } , - + . | & ~ * ? ^ ² ' \" \\ eps ε Σ ∅ é \n \t \u{0} // # : \\cup {1,2} if"
            .split(' ')
            .chain([" ", "\nalphabet: a if\n", "\nsyntax: posix\n"])
            .collect();
    for_seeds(10_000, |rng| {
        let text: String = (0..rng.usize(..12)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        let document = notation::read(&text, &Context { judged: rng.bool(), ..context() });
        assert!(document.model().is_some() || document.errors().next().is_some(), "{text}");
        let rules = (0..).map_while(|node| document.rule_span(RuleId::new(node)));
        let mut spans = document.diagnostics.iter().map(|diagnostic| diagnostic.span).chain(rules);
        assert!(spans.all(|span| text.get(span.range()).is_some()), "{text}");
        for line in text.lines() {
            assert!(highlight(line, Some(Kind::Regex)).windows(2).all(|pair| pair[0].0.end <= pair[1].0.start));
        }
        if let Some(draft) = document.draft().filter(|draft| draft.alphabet().len() < 12) {
            let printed = print(draft, Kind::Regex);
            assert_eq!(language(&model(&printed), 2), language(draft, 2), "{text}");
        }
    });
}

#[test]
fn the_manuals_examples_are_read_without_a_remark() {
    let examples: Vec<&str> = include_str!("../../../docs/notation.md").split("```").skip(1).step_by(2).collect();
    assert!(examples.len() >= 3);
    for example in examples {
        assert_eq!(notation::read(example, &Context::default()).diagnostics, [], "{example}");
    }
}
