//! Each way to write a set, against a plain description of the same words.

use super::{Expected, Problem, read_formula};
use crate::model::Model;
use crate::notation::{self, Context, Document, Kind, highlight, print};
use crate::testing::{ample, for_seeds, spell, words_up_to};

fn read(text: &str) -> Document {
    notation::read(&format!("set\n{text}"), &Context::default())
}

fn members(document: &Document) -> Vec<String> {
    let Some(Model::Set(set)) = document.model() else { panic!("{:?}", document.diagnostics) };
    let words = words_up_to(set.alphabet(), 4).into_iter().filter(|word| set.contains(word, &ample()).unwrap());
    words.map(|word| spell(set.alphabet(), &word).concat()).collect()
}

/// The members of up to four symbols, `_` being the empty word.
const SHEET: &[(&str, &str, &[&str])] = &[
    (
        "a b",
        "ab aabb",
        &[
            "{ a^n b^n | n >= 1 }",
            "{aⁿbⁿ : n ≥ 1}",
            "L_1 = {a^nb^n | n ≠ 0}",
            r"\{ a^{n} b^{n} \mid n \geq 1 \}",
            "{ a^i b^j | 0 < i = j }",
            "{ a^i b^j | i, j >= 1, i = j }",
            "{ aⁿ⁺¹ bⁿ⁺¹ | n ∈ ℕ₀ }",
            "{ a^n b^n | n in N^+ }",
            "{ a^n b^n } \\ { ε }",
            "{ a^n b^m | ¬(n < m ∨ m < n) ∧ n ∉ {0} }",
            "{ ab, aabb }",
            "{ a^n1 b^n2 |\n n_1 = n₂ > 0 }",
            "{ w in a^+ b* | #a(w) = |w|/2 }",
            "{ w ∈ Σ* | w in a*b* and |w|_a = #_b(w), w != eps }",
        ],
    ),
    (
        "a",
        "_ aa aaaa",
        &[
            "{ a^(2n) }",
            "{ a^2n }",
            "{ (aa)^* }",
            "{ a^n | n is even }",
            "{ a^n | not odd(n) }",
            "{ a^n | 2 divides n }",
            "{ a^n | 2 | n }",
            "{ a^n | n ≡ 0 (mod 2) }",
            "{ a^n | n ≢ 1 mod 2 }",
            "{ a^n | n = 4 mod 2 }",
            "{ w w }",
            "{ w^2 }",
            "{ w | 2 | |w| }",
            "{ w | len(w) % 2 == 0 }",
            "{ a^n | n ist gerade }",
            "{ a^n | n is a multiple of 2 }",
            "(aa)*",
            "{ a^(2n+1) }^c",
            "{ a^n | 2⌊n/2⌋ = n }",
            "{ a^n | n > 0 => n is not odd }",
            "{ a^n | n = 0 (mod 2) }",
        ],
    ),
    ("a", "a aa aaaa", &["{ a^(2^n) }", "{ a^2^n }", "{ a^n | n | 4 }", "{ a^n | n in {1, 2, 4} }"]),
    ("a", "_ a aaaa", &["{ a^(n*n) }", "{ a^(n²) }", "{ a^n | n is a square }"]),
    (
        "a b",
        "aa bb aaaa abba baab bbbb",
        &[
            "{ w w^R | w in {a,b}^+ }",
            "{ wwᴿ | w ∈ {a,b}⁺ }",
            "{ w | w = w^R, |w| even, |w| > 0 }",
            "{ u v | u = v^R, u ∉ {ε} }",
            "{ w rev(w) | w in Σ* \\ {ε} }",
            "{ w in (a|b)+ | w is a palindrome and 2 divides |w| }",
            "{ w w^R | w in [ab]+ }",
        ],
    ),
    (
        "a b",
        "aba aaba abaa abab baba",
        &["{ w | w contains aba }", "{ u aba v }", "Σ* aba Σ*", "{ w | #aba(w) > 0 }", "{ w | aba is a factor of w }"],
    ),
    ("a b", "ab aab abab", &["{ w | w starts with a, w ends with b, w does not contain bb, w contains no aaa }"]),
    ("0 1", "11 110 1001 1100 1111", &["{ w in 1(0+1)* | bin(w) mod 3 = 0 }"]),
    ("0 1", "_ 01 0011", &["{ 0^n1^n }", "{ 0^n w | w in 1^n }", "{ w | w in 0*1*, #0(w) = n_1(w) }"]),
    ("a #", "# a#a", &["{ w#w | w in a* }", "{ u # v | u, v in a*, |u| = |v| }"]),
    ("1 + =", "+= 1+=1 +1=1", &["{ 1^n + 1^m = 1^(n+m) }"]),
];

#[test]
fn the_spellings_of_a_sheet_mean_the_same_and_read_back() {
    for (alphabet, words, texts) in SHEET {
        for text in *texts {
            let document = read(&format!("alphabet: {alphabet}\n{text}"));
            assert_eq!(document.diagnostics, [], "{text}");
            let expected: Vec<&str> = words.split(' ').map(|word| word.trim_matches('_')).collect();
            assert_eq!(members(&document), expected, "{text}");
            let printed = print(document.model().unwrap(), Kind::Set);
            assert_eq!(members(&notation::read(&printed, &Context::default())), expected, "{printed}");
        }
    }
}

#[test]
fn a_missing_alphabet_is_gathered() {
    let document = read("{ b^n a^n | n >= 1 }");
    assert_eq!((members(&document), document.diagnostics.len()), (vec!["ba".into(), "bbaa".into()], 0));
    let document = read("{ w c w^R | w in {a,b}* }");
    assert_eq!(members(&document), ["c", "aca", "bcb"]);
    assert_eq!(document.diagnostics[0].problem, Problem::GatheredAlphabet { alphabet: "{a, b, c}".into() }.into());
}

#[test]
fn errors_point_at_their_place() {
    let name = |name: &str| name.to_owned();
    for (body, at, problem) in [
        ("{ a^n | n = 2k }", "k", Problem::NotInPattern { name: name("k") }),
        ("{ a^n | k = 2 }", "k", Problem::NotInPattern { name: name("k") }),
        ("{ w | w ≥ 3 }", "≥", Problem::WordAsNumber { name: name("w") }),
        ("{ w a^w }", "w", Problem::WordAsNumber { name: name("w") }),
        ("{ a^n n }", "n", Problem::NumberAsWord { name: name("n") }),
        ("{ a^b }", "b", Problem::SymbolAsNumber { name: name("b") }),
        ("{ w | #c(w) = 1 }", "c", Problem::Foreign { symbol: name("c"), alphabet: name("{a, b}") }),
        ("{ w | w in {a,c}* }", "c", Problem::Foreign { symbol: name("c"), alphabet: name("{a, b}") }),
        ("{ a^n | fib(n) }", "fib", Problem::UnknownName { name: name("fib") }),
        ("{ a^n | n > }", "}", Problem::Expected(Expected::Number)),
        ("{ a^2*n }", "*", Problem::LongExponent),
        ("{ a^ }", "}", Problem::Expected(Expected::Exponent)),
        ("{ a^n b^n }*", "{ a^n b^n }", Problem::VariableInChoice),
        ("{ a^i b^j | 1 <= i, j <= 3 }", "1 <= i", Problem::AmbiguousComma),
        ("{ w | bin(w) = 2 }", "bin(w)", Problem::NoDigits),
    ] {
        let text = format!("set\nalphabet: a b\n{body}");
        let document = notation::read(&text, &Context::default());
        let found: Vec<_> = document.errors().map(|error| (&text[error.span.range()], error.problem.clone())).collect();
        assert_eq!(found, [(at, problem.into())], "{body}");
    }
    assert_eq!(read("{ w w }").diagnostics[0].problem, Problem::MissingAlphabet.into());
}

#[test]
fn likely_slips_get_a_warning() {
    for (body, problem) in [
        ("{ a^n b^n c^n }", Problem::UnusualWordVariable { name: "c".into() }),
        ("{ a^i b^j | i + j mod 2 = 0 }", Problem::LooseRemainder),
    ] {
        let document = read(&format!("alphabet: a b\n{body}"));
        assert!(document.model().is_some(), "{body}");
        assert_eq!(Vec::from_iter(document.diagnostics.into_iter().map(|warning| warning.problem)), [problem.into()]);
    }
}

#[test]
fn formulas_compute() {
    for (text, value) in [
        ("m*n", 21),
        ("2n^2+5", 103),
        ("mn - 1", 20),
        ("n(n+1)/2", 28),
        ("n/2", 3),
        ("m - n", -4),
        ("monus(m, n)", 0),
        ("m!", 6),
        ("n log(n)", 14),
        ("|m - n|", 4),
        ("2^m^2", 512),
    ] {
        assert_eq!(read_formula(text, &["m", "n"]).unwrap().value(&[3, 7], &ample()), Ok(value), "{text}");
    }
    let error = read_formula("n + k", &["n"]).unwrap_err();
    assert_eq!(
        (error.span.range(), error.problem),
        (4..5, Problem::UnknownVariable { name: "k".into(), known: "n".into() }.into())
    );
}

#[test]
fn deep_and_garbled_texts_are_refused_or_read() {
    for unit in ["(", "{", "not ", "n+", "2^", "|", "-", "a^|", "n xor ", "(a^+"] {
        for head in ["", "{ ", "{ a^n | "] {
            assert!(read(&format!("alphabet: a b\n{head}{}", unit.repeat(3000))).model().is_none(), "{head}{unit}");
        }
    }
    for_seeds(1500, |rng| {
        let (alphabet, _, texts) = SHEET[rng.usize(..SHEET.len())];
        let mut chars: Vec<char> = texts[rng.usize(..texts.len())].chars().collect();
        for _ in 0..rng.usize(1..3) {
            let at = rng.usize(..chars.len());
            chars[at] = rng.choice("\\'{}()|^_#,ⁿ≤ä*+=nwa0 ".chars().collect::<Vec<_>>()).unwrap();
        }
        let body: String = chars.into_iter().collect();
        let text = if rng.bool() { format!("set\n{body}") } else { format!("set\nalphabet: {alphabet}\n{body}") };
        let document = notation::read(&text, &Context::default());
        assert!(document.model().is_some() || document.errors().next().is_some(), "{text}");
        assert!(document.diagnostics.iter().all(|diagnostic| text.get(diagnostic.span.range()).is_some()), "{text}");
        assert!(highlight(&body, Some(Kind::Set)).windows(2).all(|pair| pair[0].0.end <= pair[1].0.start), "{text}");
    });
}
