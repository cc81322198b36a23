//! Random sets over {a, b}, as text.

use fastrand::Rng;

/// Patterns, each with its number variables and its word variables.
const PATTERNS: [(&str, &str, &str); 30] = [
    ("a^i b^j", "ij", ""),
    ("a^i b^j a^k", "ijk", ""),
    ("a^i b a^j b^i", "ij", ""),
    ("a^i b^(i+j) a^j", "ij", ""),
    ("a^i b^j a^i b^j", "ij", ""),
    ("(ab)^i a^(2j+1)", "ij", ""),
    ("a^i a^j b^i", "ij", ""),
    ("a^(i-j) b^j", "ij", ""),
    ("a^j a^(i-j) b^i", "ij", ""),
    ("a^(i*j) b^i", "ij", ""),
    ("a^(i*j)", "ij", ""),
    ("(a^i b)^j", "ij", ""),
    ("(a^i b^j)^2", "ij", ""),
    ("(a?)^i b^i", "i", ""),
    ("{a,b}^i b a^j", "ij", ""),
    ("a^i b* a^(max(i,j)) b^j", "ij", ""),
    ("a^(2^i) b^(i mod 2)", "i", ""),
    ("w", "", "w"),
    ("w", "", "w"),
    ("w", "", "w"),
    ("a w^R", "", "w"),
    ("w w^R", "", "w"),
    ("w^R b w", "", "w"),
    ("w w", "", "w"),
    ("a^i w", "i", "w"),
    ("a^i w b^i w^R", "i", "w"),
    ("a^i w b w^R a^i", "i", "w"),
    ("w b^|w|", "", "w"),
    ("u a v", "", "uv"),
    ("u v u^R", "", "uv"),
];

fn pick<T: Copy>(rng: &mut Rng, options: &[T]) -> T {
    options[rng.usize(..options.len())]
}

fn letter(rng: &mut Rng, letters: &str) -> char {
    pick(rng, letters.as_bytes()).into()
}

fn term(rng: &mut Rng, numbers: &str, words: &str) -> String {
    let unknown = |rng: &mut Rng| match words.is_empty() || (!numbers.is_empty() && rng.bool()) {
        true => letter(rng, numbers).to_string(),
        false => pick(rng, &["|W|", "#a(W)", "#b(W)", "|W|_a", "#b(W)", "#ab(W)"])
            .replace('W', &letter(rng, words).to_string()),
    };
    let shape = pick(rng, &["X", "X", "X", "X", "2X", "X + 1", "X + Y", "X mod 2", "abs(X - Y)", "3X - 2"]);
    shape.replace('X', &unknown(rng)).replace('Y', &unknown(rng))
}

fn condition(rng: &mut Rng, numbers: &str, words: &str, depth: usize) -> String {
    let part = |rng: &mut Rng| condition(rng, numbers, words, depth - 1);
    let relation = pick(rng, &["=", "=", "!=", "<", "<=", ">", ">="]);
    match rng.usize(if depth == 0 { 4 } else { 0 }..12) {
        0 | 1 => format!("({} and {})", part(rng), part(rng)),
        2 => format!("({} or {})", part(rng), part(rng)),
        3 => format!("not {}", part(rng)),
        4 => format!("({}) mod {} = 1", term(rng, numbers, words), rng.usize(2..4)),
        5 => format!("{} {relation} {}", term(rng, numbers, words), rng.usize(..4)),
        6..=8 if !words.is_empty() => {
            let shapes = [
                "U in a*b*",
                "U in a*",
                "U in {a,b}^+",
                "U contains ab",
                "U ends with b",
                "U = V^R",
                "U = V",
                "U != V",
            ];
            pick(rng, &shapes)
                .replace('U', &letter(rng, words).to_string())
                .replace('V', &letter(rng, words).to_string())
        }
        _ => format!("{} {relation} {}", term(rng, numbers, words), term(rng, numbers, words)),
    }
}

fn builder(rng: &mut Rng) -> String {
    let (pattern, numbers, words) = pick(rng, &PATTERNS);
    match rng.usize(..8) {
        0 => format!("{{ {pattern} }}"),
        _ => format!("{{ {pattern} | {} }}", condition(rng, numbers, words, 2)),
    }
}

pub fn set(rng: &mut Rng) -> String {
    match rng.usize(..12) {
        0 => format!("{} ∪ {}", builder(rng), builder(rng)),
        1 => format!("{} ∩ {}", builder(rng), builder(rng)),
        2 => format!("{} \\ {}", builder(rng), builder(rng)),
        3 => format!("complement {}", builder(rng)),
        _ => builder(rng),
    }
}
