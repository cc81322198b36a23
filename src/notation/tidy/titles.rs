//! Name and title lines on top of a text.

use super::declared::Declared;
use super::rewrite::Edit;
use super::{Problem, lines};
use crate::notation::reader::{is_steps, key_without_colon, kind_line};
use crate::notation::settings::{self, Key};
use crate::notation::{Kind, Span, nearest};

pub const MAX_TITLES: usize = 8;

/// Words that open a title, and never a rule or a setting.
const OPENERS: &str = "name vorname nachname author autor student studentin matrikelnummer matrikel matr id date datum \
                       group gruppe title titel exercise aufgabe übung übungsblatt blatt sheet homework hausaufgabe \
                       assignment problem question task abgabe";

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// `Name: …` or `Exercise 3`, but not the rule `name, a -> q` or `Name -> Letter`.
pub fn has_opener(line: &str) -> bool {
    let Some(first) = words(line).next() else { return false };
    let (after, first) = (line[Span::within(line, first).end..].trim_start(), first.to_lowercase());
    let is_heading =
        after.starts_with(|c: char| c.is_ascii_digit()) || (after.starts_with(':') && !after.starts_with("::"));
    is_heading && OPENERS.split(' ').any(|opener| opener == first)
}

fn is_content(line: &str) -> bool {
    !has_opener(line) && (lines::is_rule(line) || lines::setting(line).is_some())
}

/// Whether `text` is a few lines without a rule or a setting.
pub fn can_be_titles(text: &str) -> bool {
    lines::code(text).nth(MAX_TITLES + 1).is_none() && !lines::code(text).any(is_content)
}

/// Drops the titles above the kind line, and returns the kind. Nothing that counts can stand there, so this is silent.
pub fn drop_above_kind(edit: &mut Edit, expected: Option<Kind>) -> Option<Kind> {
    let top: Vec<&str> = lines::code(edit.text).take(MAX_TITLES + 2).collect();
    let (at, (kind, rest)) = top.iter().enumerate().take(MAX_TITLES + 1).find_map(|(at, line)| {
        let (kind, rest) = kind_line(line).filter(|_| !is_steps(line, expected))?;
        // Further down, `re` is more likely the end of an expression.
        (at == 0 || (line.len() > 2 && !line.contains(' ')) || line.len() > 3 || kind == Kind::Tm)
            .then_some((at, (kind, rest)))
    })?;
    let titles = &top[..at];
    if titles.iter().any(|line| is_content(line)) || (at > 0 && rest.is_empty() && top.len() == at + 1) {
        return None;
    }
    for title in titles {
        edit.replace(title, "");
        if !has_opener(title) && (title.contains([',', '*', '|', '+']) || !title.contains(char::is_uppercase)) {
            edit.report(title, Problem::Title);
        }
    }
    Some(kind)
}

/// Drops the titles of a text without a kind line. Each gets a note, as it may have been meant otherwise.
pub fn drop_leading(edit: &mut Edit, kind: Option<Kind>, declared: &Declared) {
    let titles = leading(edit.text, kind, declared);
    drop_with_note(edit, &titles);
}

/// Here a line is far more likely to count, so it has to look like a heading, and the text must not read with it.
pub fn drop_below_kind(edit: &mut Edit, kind: Kind, declared: &Declared, is_sound: impl Fn(&str) -> bool) {
    let text = edit.text;
    let is_bare = |line: &&str| kind_line(line).is_some_and(|(_, rest)| rest.is_empty());
    let Some(first) = lines::code(text).next().filter(is_bare) else { return };
    let is_heading = |line: &&str| {
        let is_phrase = words(line).count() > 1 && words(line).any(is_name);
        has_opener(line) || (line.starts_with(char::is_uppercase) && is_phrase) || !line.contains(char::is_alphanumeric)
    };
    let titles = leading(&text[Span::within(text, first).end..], Some(kind), declared);
    let titles: Vec<&str> = titles.into_iter().take_while(is_heading).collect();
    // Nearly any text reads as an expression.
    if !titles.is_empty() && (kind == Kind::Regex || !is_sound(text)) {
        drop_with_note(edit, &titles);
    }
}

fn leading<'t>(text: &'t str, kind: Option<Kind>, declared: &Declared) -> Vec<&'t str> {
    let is_skipped = |line: &&str| {
        let below = &text[Span::within(text, line).end..];
        !lines::code(below).all(|line| lines::setting(line).is_some()) && is_title(line, below, kind, declared)
    };
    lines::code(text).take(MAX_TITLES).take_while(is_skipped).collect()
}

fn drop_with_note(edit: &mut Edit, titles: &[&str]) {
    for title in titles {
        edit.replace(title, "");
        edit.report(title, Problem::Title);
    }
}

fn is_name(word: &str) -> bool {
    word.len() > 2 && word.starts_with(char::is_uppercase) && word.ends_with(char::is_lowercase)
}

fn is_title(line: &str, below: &str, kind: Option<Kind>, declared: &Declared) -> bool {
    const MAX_LENGTH: usize = 200;
    let is_expression = kind == Some(Kind::Regex);
    if line.len() > MAX_LENGTH || is_content(line) || (is_expression && line.contains(['*', '|', '+', '^', '∪'])) {
        return false;
    }
    let is_underline = line.len() > 3 && line.chars().all(|c| matches!(c, '-' | '=')) && !declared.has('-');
    if has_opener(line) || is_underline {
        return true;
    }
    let is_slip = |kind| {
        key_without_colon(line, kind).is_some()
            || settings::key(line).is_ok_and(|(_, (key, _))| Key::nearest(key, kind).is_some())
    };
    let is_prose = words(line).any(|word| word.chars().filter(|c| c.is_alphabetic()).count() >= 3);
    if !is_prose || kind.is_some_and(is_slip) || nearest(line, Kind::ALL.map(Kind::name)).is_some() {
        return false;
    }
    let code = || lines::code(below);
    let recurs = |word: &str| code().flat_map(words).any(|other| other == word);
    match kind {
        None => false,
        Some(Kind::Regex) => {
            let is_used = |c: char| match declared.has_alphabet {
                true => declared.spells_with(c),
                false => code().any(|line| lines::setting(line).is_none() && line.contains(c)),
            };
            let foreign = line.chars().filter(|&c| c.is_alphabetic() && !is_used(c));
            line.contains(char::is_uppercase) && foreign.count() >= 3
        }
        Some(Kind::Set) => !line.contains(['{', '}', '|']) && line.starts_with(char::is_uppercase),
        // Any word can be the name of a part, so only what looks like a person's name counts.
        Some(Kind::Flow) => {
            !line.contains(':') && words(line).count() > 1 && words(line).all(|word| is_name(word) && !recurs(word))
        }
        Some(Kind::Grammar) => {
            !line.contains(['|', '=', '>'])
                && !words(line).any(|word| word.starts_with(char::is_uppercase) && recurs(word))
        }
        Some(_) => {
            !line.contains(['=', '>']) && !words(line).next().is_some_and(|first| first.len() < 3 || recurs(first))
        }
    }
}
