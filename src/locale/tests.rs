use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use super::*;

/// Each message with the variables and attributes that it holds.
fn messages(lang: Lang) -> BTreeMap<&'static str, BTreeSet<String>> {
    let word = |text: &str| text.chars().take_while(|&c| c.is_ascii_alphanumeric() || c == '_').collect::<String>();
    let mut messages = BTreeMap::<_, BTreeSet<_>>::new();
    let mut key = "";
    for line in lang.sources().flat_map(str::lines).filter(|line| !line.starts_with('#')) {
        if line.starts_with(|c: char| c.is_ascii_alphabetic()) {
            key = line.split('=').next().unwrap().trim();
            assert!(messages.insert(key, BTreeSet::new()).is_none(), "{key} is defined twice");
        }
        let attribute = line.trim_start().strip_prefix('.').map(|name| format!(".{}", word(name)));
        let variables = line.split('$').skip(1).map(word).filter(|name| name.starts_with(char::is_lowercase));
        messages.entry(key).or_default().extend(variables.chain(attribute));
    }
    messages
}

fn source_code(folder: &Path) -> String {
    let read = |path: std::path::PathBuf| match path.is_dir() {
        true => source_code(&path),
        false => std::fs::read_to_string(path).unwrap(),
    };
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| !path.ends_with("locale")).map(read).collect()
}

#[test]
fn catalogues_are_well_formed() {
    for source in Lang::ALL.into_iter().flat_map(Lang::sources) {
        if let Err((_, errors)) = FluentResource::try_new(source.into()) {
            let entry = errors[0].slice.clone().and_then(|range| source.get(range));
            panic!("{}: {entry:?}", errors[0]);
        }
    }
}

#[test]
fn both_languages_say_the_same_things() {
    let (english, german) = (messages(Lang::En), messages(Lang::De));
    let keys = english.keys().chain(german.keys());
    let different: BTreeSet<_> = keys.filter(|&key| english.get(key) != german.get(key)).collect();
    assert!(different.is_empty(), "{different:?}");
}

#[test]
fn every_key_in_the_code_is_in_the_catalogue() {
    let (code, english) = (source_code(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")), messages(Lang::En));
    let calls = ["tr!(", "worded!("].into_iter().flat_map(|call| code.split(call).skip(1));
    let starts = calls.filter_map(|call| Some(call.split_once(',')?.1)).chain(code.split("phrase!(").skip(1));
    let keys: Vec<&str> = starts.filter_map(|start| start.trim_start().strip_prefix('"')?.split('"').next()).collect();
    let missing: Vec<_> = keys.iter().filter(|&key| !english.contains_key(key)).collect();
    assert!(!keys.is_empty() && missing.is_empty(), "{missing:?}");
}

#[test]
fn locale_names_are_read() {
    assert_eq!(Lang::from_code("de_AT.UTF-8"), Some(Lang::De));
    assert_eq!(Lang::from_code("EN"), Some(Lang::En));
    assert_eq!(Lang::from_code("C.UTF-8"), None);
}
