//! Reading one exercise file.

use super::*;
use crate::notation::{Kind, read_word};
use crate::testing::for_seeds;

fn errors(toml: &str) -> Vec<String> {
    parse(toml).map_or_else(|errors| worded(&errors), |exercise| worded(exercise.errors()))
}

#[test]
fn three_keys_are_enough() {
    let exercise = load(MINIMAL);
    assert_eq!(
        (exercise.title.get(Lang::De).as_str(), exercise.points, exercise.answer),
        ("task", 1.0, Some(Kind::Dfa))
    );
    let alphabet = exercise.context().alphabet.unwrap();
    assert_eq!(alphabet.iter().collect::<Vec<_>>(), ["a", "b"]);
    let expects = |word| exercise.expects(&read_word(word, &alphabet), &ample());
    assert_eq!(["aba", "ab", "cba"].map(expects), [Some(true), Some(false), Some(false)]);
}

#[test]
fn a_bad_key_or_value_is_placed_and_explained() {
    for (more, place, part) in [
        ("titel = 'x'", "4:1", "Did you mean `title`?"),
        ("zzz = 1", "4:1", "The keys here are: version, title"),
        ("minimal = true", "4:1", "below a line [require]"),
        ("[require]\nsolution = 'x'", "5:1", "above the first line in [brackets]"),
        ("[require]\nmax-states = 3", "5:1", "Did you mean `max_states`?"),
        ("[require]\nmax_states = 0", "5:14", "whole number"),
        ("[require]\ntotal = 'yes'", "5:9", "true or false"),
        ("[require]\nunambiguous = true", "5:15", "`unambiguous` does not apply"),
        ("[require]\nform = 'chomsky'", "5:8", "\"cnf\""),
        ("require = true", "4:11", "[require]"),
        ("allow = ['complement']", "4:9", "`allow` does not apply"),
        ("points = 0", "4:10", "above 0"),
        ("points = -1.5", "4:10", "above 0"),
        ("points = nan", "4:10", "above 0"),
        ("points = inf", "4:10", "above 0"),
        ("points = '4'", "4:10", "without quotes"),
        ("hints = 'x'", "4:9", "list of texts"),
        ("title = ' '", "4:9", "not empty"),
        ("syntax = 'possix'", "4:10", "Did you mean `posix`?"),
        ("alphabet = []", "4:12", "list of symbols"),
        ("alphabet = ['a', 'ε']", "4:18", "without ε"),
        ("alphabet = ['a b']", "4:13", "without spaces"),
        ("alphabet = [0]", "4:13", "in quotes"),
        ("alphabet = ['a', 'b', 'a']", "4:23", "twice"),
        ("alphabet = ['a']", "3:", "b"),
        ("version = 0", "4:11", "whole number"),
        ("version = 2\nnovelty = 1", "4:11", "version 2"),
        ("[[mistakes]]\nanswer = 'x'", "4:1", "`feedback` is missing"),
        ("[de]\nidea = 'x'", "5:8", "only in German"),
        ("title = \"\\varepsilon\"", "4:", "between ''' and '''"),
        ("task = 'again'", "4:1", "not valid TOML"),
        ("\"\\u001b[2J\" = 1", "4:1", "Unknown key"),
    ] {
        let errors = errors(&format!("{MINIMAL}{more}\n"));
        assert_lines(&errors, &[(&format!("task.toml:{place}"), part)]);
        assert!(!errors[0].contains(char::is_control));
    }
}

#[test]
fn one_pass_finds_all_errors() {
    let expected = [
        ("task.toml:1:1", "Did you mean `task`?"),
        ("task.toml:2:10", "Did you mean `regex`?"),
        ("task.toml:1:1", "`task` is missing"),
        ("task.toml:1:1", "`language` is missing"),
    ];
    assert_lines(&errors("tsak = 't'\nanswer = 'regx'\n"), &expected);
}

#[test]
fn a_requirement_has_to_fit_the_kind() {
    let with = |answer, more| errors(&format!("{}[require]\n{more}", MINIMAL.replace("dfa", answer)));
    for key in ["total = true", "minimal = true", "deterministic = true", "max_states = 3"] {
        assert_lines(&with("regex", key), &[("task.toml:5:", "does not apply")]);
        assert_lines(&with("dfa", key), &[]);
    }
    assert_lines(&with("nfa", "minimal = true"), &[("task.toml:5:11", "use max_states")]);
    assert_lines(&with("nfa", "minimal = true\ndeterministic = true"), &[]);
}

#[test]
fn an_error_in_the_reference_points_into_the_file() {
    for (language, place) in [
        ("'''\nregex\n  ab)\n'''", "5:5"),
        ("\"\"\"regex\n// ε \\u03b5\nab)\"\"\"", "5:3"),
        ("\"regex\\n\\u03b5ε)\"", "3:27"),
        ("\"\"\"\nregex\na\\\n    b)\n\"\"\"", "6:6"),
    ] {
        let errors = errors(&format!("task = 't'\nanswer = 'dfa'\nlanguage = {language}\n"));
        assert_lines(&errors, &[(&format!("task.toml:{place}:"), "In `language`")]);
    }
}

#[test]
fn a_reference_without_a_kind_line_is_of_the_evident_or_the_answers_kind() {
    let toml = |answer| format!("task = 't'\nanswer = '{answer}'\nlanguage = '(a|b)*ba'\n");
    assert!(graded(&load(&toml("regex")), "(b*a*)*ba").is_solved());
    assert!(graded(&load(&toml("dfa")), RIGHT).is_solved(), "it is evidently an expression");
    let unclear = toml("dfa").replace("(a|b)*", "");
    assert_holds(&errors(&unclear).concat(), "was read as `dfa`");
    let grade = graded(&load(&unclear), RIGHT);
    assert_eq!((grade.verdict.name(), grade.score), ("undecided", None));
}

#[test]
fn a_damaged_file_loads_or_says_why_not() {
    let whole: Vec<char> = include_str!("../../../exercises/01-start/first-steps.toml").chars().collect();
    for_seeds(300, |rng| {
        let mut text = whole.clone();
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(..text.len());
            text[at] = rng.choice("\"'\\\n[]=ε#.,x ".chars().collect::<Vec<_>>()).unwrap();
        }
        let text = String::from_iter(text);
        let places: Vec<_> = match parse(&text) {
            Ok(exercise) => crate::exercise::check(&exercise).into_iter().map(|flaw| flaw.place).collect(),
            Err(errors) => {
                assert!(!errors.is_empty());
                errors.into_iter().map(|error| error.place).collect()
            }
        };
        assert!(places.iter().filter_map(|place| place.position).all(|at| at.line <= text.lines().count()));
    });
}
