use std::fs;

use tempfile::TempDir;

use super::*;

fn store_with(text: &str) -> (TempDir, Store) {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("settings.toml"), text).unwrap();
    let store = Store::at(folder.path());
    (folder, store)
}

#[test]
fn faulty_entries_are_reported_with_their_lines_and_the_others_hold() {
    let (_folder, store) =
        store_with("\u{feff}version = 1\r\ntheem = 'x'\r\nlanguage = 'de'\nascii = 3\n[keys]\nrun = 4\nhint = 'f12'\n");
    let settings = store.settings();
    assert_eq!(settings.faults.iter().map(|fault| fault.line).collect::<Vec<_>>(), [Some(2), Some(4), Some(6)]);
    assert!(matches!(&settings.faults[0].flaw, Flaw::Unknown { similar: Some(name), .. } if name == "theme"));
    assert_eq!((settings.language, settings.ascii, settings.keys[0].line), (Some(Lang::De), None, 7));
}

#[test]
fn saving_keeps_comments_and_unknown_content() {
    let text =
        "# mine\nversion = 1\n# why\ntheme = \"dark\"  # at night\nlater = [1,  2]\n\n[keys]\nrun = 'f12' # ok\n";
    let (_folder, store) = store_with(text);
    store.save_choice(&Choice::Theme("light".into())).unwrap();
    store.save_choice(&Choice::Language(Lang::De)).unwrap();
    let expected = text.replace("dark", "light").replace("2]\n", "2]\nlanguage = \"de\"\n");
    assert_eq!(fs::read_to_string(store.settings_path().unwrap()).unwrap(), expected);
}

#[test]
fn a_broken_or_newer_file_is_neither_used_nor_overwritten() {
    for text in ["language = 'de'\ntheme = dark", "language = 'de'\nversion = 2"] {
        let (_folder, store) = store_with(text);
        assert_eq!((store.settings().language, store.settings().faults[0].line), (None, Some(2)));
        assert!(matches!(store.save_choice(&Choice::Language(Lang::En)), Err(NotSaved::Faulty(_))));
        assert_eq!(fs::read_to_string(store.settings_path().unwrap()).unwrap(), text);
    }
}
