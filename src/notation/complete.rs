//! What may be written at a place in a text: a kind, a setting, one of its values, or a name that the text has.

use indexmap::IndexSet;

use super::settings::{self, Key};
use super::tokens::split_comment;
use super::{ACCEPTANCE_NAMES, Kind, Span, Syntax, TAPE_KINDS, Token, convention_name, highlight, setting_names};
use crate::turing::Convention;

/// Longer lines get no completion and offer no names.
const LONGEST_LINE: usize = 2000;
/// Names are gathered from this many lines.
const MOST_LINES: usize = 20_000;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Completion {
    /// The word at the cursor, which a candidate replaces. It may be empty.
    pub word: Span,
    pub candidates: Vec<String>,
}

/// The candidates that go on from what stands before `cursor`, in any letter case.
pub fn complete(text: &str, cursor: usize, kind: Kind) -> Completion {
    candidates_at(text, cursor, kind).unwrap_or_default()
}

fn candidates_at(text: &str, cursor: usize, kind: Kind) -> Option<Completion> {
    let (before, after) = text.split_at_checked(cursor)?;
    let (above, line) = before.rsplit_once('\n').unwrap_or(("", before));
    if line.len() > LONGEST_LINE || !split_comment(line, kind != Kind::Regex).1.is_empty() {
        return None;
    }
    let line = line.trim_start();
    let end = text.len() - after.trim_start_matches(is_name_part).len();
    let names = || names(text, cursor, kind);
    let matching = |typed: &str, all: &[String]| {
        let start = typed.to_lowercase();
        let candidates: Vec<_> = all.iter().filter(|name| name.to_lowercase().starts_with(&start)).cloned().collect();
        (!candidates.is_empty()).then(|| Completion { word: Span { start: cursor - typed.len(), end }, candidates })
    };
    let word = &line[line.trim_end_matches(is_name_part).len()..];
    let name = |all: &[String]| {
        // A bracketed name may hold commas, and a grammar's symbols stand without spaces between them.
        let is_start = |&(at, c): &(usize, char)| {
            let within = at >= line.len() - word.len();
            "{[(<".contains(c) || (kind == Kind::Grammar && within && c.is_uppercase())
        };
        let mut starts = line.char_indices().filter(is_start);
        let found = starts.find_map(|(at, _)| matching(&line[at..], all));
        let typed =
            if kind == Kind::Grammar && !word.is_empty() { matching(word, all).or(matching("", all)) } else { None };
        found.or(typed).or_else(|| matching(word, all))
    };
    match setting(line, kind) {
        Some((key, _)) if holds_names(key) => name(&names()),
        Some((key, value)) => matching(value, &values(key).into_iter().map(String::from).collect::<Vec<_>>()),
        None if line.chars().all(|c| is_name_part(c) || c == '-') => {
            let is_first = above.lines().all(|line| split_comment(line, true).0.trim().is_empty());
            let kinds = Kind::ALL.into_iter().filter(|_| is_first).map(|kind| kind.name().to_owned());
            let set: Vec<_> = text.lines().take(MOST_LINES).filter_map(|line| setting_on(line, kind)).collect();
            let unset = setting_names(kind).filter(|name| !set.contains(name)).map(|name| format!("{name}: "));
            matching(line, &kinds.chain(names()).chain(unset).collect::<Vec<_>>())
        }
        None if kind == Kind::Grammar || takes_name(line, kind) => name(&names()),
        None => name(&names()).filter(|found| text[found.word.start..].starts_with(['{', '[', '('])),
    }
}

/// The usual name of the setting that a line makes.
pub fn setting_on(line: &str, kind: Kind) -> Option<&'static str> {
    setting(line.trim_start(), kind).map(|(key, _)| key.name())
}

fn setting(line: &str, kind: Kind) -> Option<(Key, &str)> {
    let (_, (name, sign)) = settings::key(line).ok()?;
    Some((Key::from_name(name, kind)?, line.split_once(sign)?.1.trim_start()))
}

fn is_name_part(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '\''
}

fn holds_names(key: Key) -> bool {
    matches!(key, Key::States | Key::Start | Key::Final | Key::Reject | Key::Variables | Key::Output)
}

fn values(key: Key) -> Vec<&'static str> {
    match key {
        Key::Syntax => [Syntax::Textbook, Syntax::Posix].map(Syntax::name).into(),
        Key::AcceptBy => ACCEPTANCE_NAMES.map(|(name, _)| name).into(),
        Key::Tape => TAPE_KINDS.map(|(name, _)| name).into(),
        Key::Convention => {
            [Convention::Standard, Convention::Sipser, Convention::ErkPriese].map(convention_name).into()
        }
        _ => Vec::new(),
    }
}

/// Whether the parser would read a name that went on from the end of `line` as a state.
fn takes_name(line: &str, kind: Kind) -> bool {
    // Some kinds are read only once the rule is whole.
    ["", ", x"].into_iter().any(|rest| {
        let tokens = highlight(&format!("{line}xx{rest}"), Some(kind));
        tokens.iter().any(|&(span, token)| token == Token::State && span.end == line.len() + 2)
    })
}

/// The states, variables or labels in the order of their first mention, without the word that is being typed.
fn names(text: &str, cursor: usize, kind: Kind) -> Vec<String> {
    if matches!(kind, Kind::Regex | Kind::Set) {
        return Vec::new();
    }
    let mut names = IndexSet::new();
    for line in text.lines().take(MOST_LINES).filter(|line| line.len() <= LONGEST_LINE) {
        let tokens = highlight(line, Some(kind)).into_iter();
        let mut found: Vec<&str> =
            tokens.filter(|&(_, token)| token == Token::State).filter_map(|(span, _)| line.get(span.range())).collect();
        if setting_on(line, kind).is_some() {
            let items = found.iter().flat_map(|list| list.split([' ', '\t', ',', '{', '}']));
            found = items.filter(|item| !item.is_empty() && item.chars().all(is_name_part)).collect();
        } else if kind == Kind::Grammar {
            // Only a left side shows where a variable ends.
            found.retain(|name| Span::within(line, name).start == line.len() - line.trim_start().len());
        }
        let is_typed = |name: &&str| {
            let span = Span::within(text, name);
            (span.start..=span.end).contains(&cursor)
        };
        names.extend(found.into_iter().filter(|name| !is_typed(name)));
    }
    names.into_iter().map(String::from).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The text after taking each candidate at `‸`, from the start of that line.
    fn completed(text: &str, kind: Kind) -> Vec<String> {
        let (cursor, text) = (text.find('‸').unwrap(), text.replace('‸', ""));
        let Completion { word, candidates } = complete(&text, cursor, kind);
        let line = |name| format!("{}{name}", text[..word.start].rsplit('\n').next().unwrap());
        candidates.iter().map(line).collect()
    }

    #[test]
    fn states_are_offered_where_a_state_may_stand() {
        let head = "dfa\nstart: even\nfinal: odd, end\n{p,q}, a -> even\n";
        let at = |line: &str| completed(&format!("{head}{line}"), Kind::Dfa);
        assert_eq!(at("odd, a -> e‸"), ["odd, a -> even", "odd, a -> end"]);
        assert_eq!(at("odd, a -> {p,‸"), ["odd, a -> {p,q}"]);
        assert_eq!(at("O‸"), ["odd"]);
        assert_eq!(at("states: even o‸"), ["states: even odd"]);
        assert_eq!(at("odd, a -> ‸").len(), 4);
        for line in ["odd, e‸", "// e‸", "alphabet: e‸", "odd, a -> x‸"] {
            assert_eq!(at(line), [""; 0], "{line}");
        }
        assert_eq!(completed("start: push\npush, a, Z -> p‸", Kind::Pda), ["push, a, Z -> push"]);
        assert_eq!(completed("start: go\ngo, a -> g‸", Kind::Mealy), ["go, a -> go"]);
        assert_eq!(completed("start: scan\nscan, a -> s‸", Kind::Tm), ["scan, a -> scan"]);
    }

    #[test]
    fn variables_are_found_within_a_right_side() {
        assert_eq!(completed("Expr -> aTe‸\nTerm -> b", Kind::Grammar), ["Expr -> aTerm"]);
        assert_eq!(completed("<stmt> -> a\nS -> a<s‸", Kind::Grammar), ["S -> a<stmt>"]);
    }

    #[test]
    fn kinds_settings_and_values_are_offered() {
        assert_eq!(completed("// mine\nm‸", Kind::Dfa), ["mealy", "moore"]);
        assert_eq!(completed("pda\nstart: p\nsta‸", Kind::Pda), ["stack-alphabet: ", "states: ", "stack: "]);
        assert_eq!(completed("pda\naccept-by: empty-‸", Kind::Pda), ["accept-by: empty-stack"]);
        assert_eq!(completed("tm\nKonvention: ‸", Kind::Tm).len(), 3);
    }

    #[test]
    fn any_place_in_any_text_gives_a_word_around_it() {
        let pieces = ["q0", "İ", "ä", " ", ",", "->", "\n", "{", "}", "<", "start:", "tape", ":", "//", "'", "|", "S"];
        let mut random = fastrand::Rng::with_seed(6);
        for _ in 0..300 {
            let text: String = (0..12).map(|_| pieces[random.usize(..pieces.len())]).collect();
            let (cursor, kind) = (random.usize(..=text.len()), Kind::ALL[random.usize(..Kind::ALL.len())]);
            let Completion { word, candidates } = complete(&text, cursor, kind);
            let is_around = text.get(word.range()).is_some() && (word.start..=word.end).contains(&cursor);
            assert!(candidates.is_empty() || is_around, "{text:?} at {cursor}");
        }
    }
}
