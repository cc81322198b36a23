use super::*;
use crate::exercise::{Finding, Verdict};
use crate::notation::Syntax;

#[test]
fn the_other_reading_of_plus_is_named_and_stays_wrong() {
    let cases = [
        ("a^+b", "a+b", Some(Syntax::Posix)),
        ("a|b|ab", "a+b|ab", Some(Syntax::Textbook)),
        ("a|b", "syntax: posix\na+b", Some(Syntax::Textbook)),
        ("ab", "a+b", None),
    ];
    for (language, answer, expected) in cases {
        let grade = graded(&exercise("regex", language, ""), answer);
        let named = grade.findings.iter().find_map(|finding| match finding {
            Finding::RightIn(syntax) => Some(*syntax),
            _ => None,
        });
        assert_eq!((grade.verdict, named), (Verdict::Wrong, expected), "{answer}");
    }
}

#[test]
fn an_exercise_from_a_word_processor_is_read() {
    let exercise = load("```toml\ntask\u{a0}= “Any a’s”\nanswer = „regex“\nlanguage = “regex: a∗”\n```\n");
    assert_eq!(graded(&exercise, "Erika Mustermann\n(a∣ɛ)∗").verdict, Verdict::Correct);
}
