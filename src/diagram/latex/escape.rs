//! Any text as LaTeX mathematics. The result is ASCII, and needs no package but `amssymb`.

use crate::diagram::lettering::{self, subscripted};

/// A long word may be broken after this many characters.
const UNBROKEN: usize = 24;

/// Each entry is a character and then the name of its command.
const SYMBOLS: &str = "\\backslash ~sim εvarepsilon ϵepsilon αalpha βbeta γgamma δdelta ζzeta ηeta θtheta ιiota κkappa \
    λlambda μmu µmu νnu ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta \
    ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ⊢vdash ⊣dashv ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ←leftarrow \
    ↔leftrightarrow ↑uparrow ↓downarrow ↦mapsto ∅emptyset □square ☐square ■blacksquare ␣sqcup ⊔sqcup ⊥bot ⊤top \
    ▷triangleright ◁triangleleft ⊳triangleright ⊲triangleleft △triangle ◇Diamond ⋄diamond •bullet ·cdot ∘circ ×times \
    ÷div ±pm ∗ast ⋆star ★bigstar ¬neg ∧wedge ∨vee ∩cap ∪cup ∖setminus ∈in ∉notin ⊂subset ⊆subseteq ≤leq ≥geq ≠neq \
    ≡equiv ≁nsim ∼sim ⊇supseteq ✗times ≈approx ∞infty ∀forall ∃exists ⟨langle ⟩rangle ⊕oplus ⊗otimes …ldots †dagger ♯sharp ♭flat ♠spadesuit \
    ♣clubsuit ♥heartsuit ♦diamondsuit ✓checkmark §mathsection ¶mathparagraph £mathsterling";

const RAISED: (&str, &str) = ("⁺⁻ⁱʲᵏᵐⁿᴿ", "+-ijkmnR");

/// Letters of text: each entry is a character and then the name of its command.
const LETTERS: &str = "ßss æae ÆAE œoe ŒOE øo ØO åaa ÅAA łl ŁL ıi";

/// An accent's command, the letters that have it, and the same letters without it.
const ACCENTS: [(char, &str, &str); 9] = [
    ('"', "äëïöüÿÄËÏÖÜ", "aeiouyAEIOU"),
    ('\'', "áćéíńóśúýźÁĆÉÍŃÓŚÚÝŹ", "aceinosuyzACEINOSUYZ"),
    ('`', "àèìòùÀÈÌÒÙ", "aeiouAEIOU"),
    ('^', "âêîôûÂÊÎÔÛ", "aeiouAEIOU"),
    ('~', "ãñõÃÑÕ", "anoANO"),
    ('=', "āēīōūĀĒĪŌŪ", "aeiouAEIOU"),
    ('c', "çşÇŞ", "csCS"),
    ('v', "čěňřšžČĚŇŘŠŽ", "cenrszCENRSZ"),
    ('H', "őűŐŰ", "ouOU"),
];

/// To stand between `$` and `$`. A character that TeX's own fonts lack is given by its code, as in ⟨U+6F22⟩.
pub fn math(text: &str) -> String {
    let characters: Vec<char> = text.chars().collect();
    // A line break in the source keeps any word within TeX's input buffer.
    characters.chunks(UNBROKEN).map(unbroken).collect::<Vec<_>>().join("\\allowbreak\n")
}

/// A sentence, for text mode. Its signs become formulas, and nothing in it forms a command or a ligature.
pub fn prose(text: &str) -> String {
    let (mut latex, mut line, mut word) = (String::new(), 0, 0);
    for character in text.chars() {
        latex += &match character {
            ' ' | '\n' if line > 3 * UNBROKEN => "\n".into(),
            ' ' | '\n' => " ".into(),
            'a'..='z' | 'A'..='Z' | '0'..='9' | '(' | ')' | ',' | '.' | ':' | ';' | '/' => character.into(),
            '-' | '!' | '?' => format!("{character}{{}}"),
            '’' | '‘' => "{'}".into(),
            '“' | '”' | '„' => r"{\ttfamily\char34}".into(),
            '–' | '—' => "{--}".into(),
            '\u{a0}' | '\u{202f}' => "~".into(),
            _ => match unbroken(&[character]) {
                letter if letter.starts_with(r"\textit{") => letter.replacen(r"\textit", "", 1),
                sign => format!("${sign}$"),
            },
        };
        word = if matches!(character, ' ' | '\n') { 0 } else { word + 1 };
        if word > 0 && word % (2 * UNBROKEN) == 0 {
            latex += "\\allowbreak\n";
        }
        line = if latex.ends_with('\n') { 0 } else { line + 1 };
    }
    latex
}

/// As [`math`], for the name of a state or variable: `q0` gets a subscript.
pub fn name(name: &str) -> String {
    let piece = |(text, subscript): (&str, &str)| match subscript.len() {
        0 => math(text),
        1 => format!("{}_{subscript}", math(text)),
        _ => format!("{}_{{{}}}", math(text), math(subscript)),
    };
    subscripted(name).into_iter().map(piece).collect()
}

/// The width of what [`math`] makes of a character.
pub fn advance(character: char) -> f64 {
    match character {
        '→' => 16.0,
        ',' => 4.5,
        _ if spelling(character).is_none() => 54.0,
        _ => lettering::advance(character),
    }
}

fn unbroken(characters: &[char]) -> String {
    let mut latex = String::new();
    for run in characters.chunk_by(|one, other| one.is_ascii_alphabetic() && other.is_ascii_alphabetic()) {
        latex += &match *run {
            [only] => spelling(only)
                .unwrap_or_else(|| format!(r"\langle\mathrm{{U{{+}}{:04X}}}\rangle", u32::from(only)) + "{}"),
            _ => format!(r"\mathit{{{}}}", String::from_iter(run)),
        };
    }
    latex
}

/// Braces make an operator an ordinary symbol, without space around it.
fn spelling(character: char) -> Option<String> {
    let command = |table: &'static str| table.split(' ').find_map(|entry| entry.strip_prefix(character));
    let among = |letters: &str| letters.chars().position(|letter| letter == character);
    let accented = |&(accent, with, without): &(char, &str, &str)| {
        Some(format!(r"\textit{{\{accent}{{{}}}}}", without.chars().nth(among(with)?)?))
    };
    Some(match character {
        'a'..='z' | 'A'..='Z' | '0'..='9' | '(' | ')' | '[' | ']' | ',' | '.' | '/' | '|' | '@' => character.into(),
        '+' | '-' | '*' | '=' | '<' | '>' | ':' | ';' | '!' | '?' => format!("{{{character}}}"),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' | ' ' => format!(r"\{character}"),
        '"' | '^' | '`' => format!(r"\texttt{{\char{}}}", u32::from(character)),
        '\'' | '′' => "{'}".into(),
        '−' | '–' => "{-}".into(),
        '→' => r"\to ".into(),
        '¢' => r"\mbox{\rlap{/}c}".into(),
        _ => (command(SYMBOLS).map(|name| format!(r"{{\{name}}}")))
            .or_else(|| command(LETTERS).map(|name| format!(r"\textit{{\{name}}}")))
            .or_else(|| ACCENTS.iter().find_map(accented))
            .or_else(|| among("₀₁₂₃₄₅₆₇₈₉").map(|digit| format!("{{_{digit}}}")))
            .or_else(|| among("⁰¹²³⁴⁵⁶⁷⁸⁹").map(|digit| format!("{{^{digit}}}")))
            .or_else(|| among("ᵢⱼₖₙ").and_then(|at| "ijkn".chars().nth(at)).map(|it| format!("{{_{it}}}")))
            .or_else(|| among(RAISED.0).and_then(|at| RAISED.1.chars().nth(at)).map(|it| format!("{{^{it}}}")))?,
    })
}
