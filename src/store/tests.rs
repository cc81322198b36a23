use std::fs;
use std::path::{Path, PathBuf};
use std::sync::mpsc;

use tempfile::TempDir;

use super::*;
use crate::exercise::Course;

fn fresh() -> (TempDir, Store, Key) {
    let home = TempDir::new().unwrap();
    let store = Store::at(home.path());
    (home, store, Key::builtin("task"))
}

fn plant(home: &TempDir, bytes: &[u8]) -> PathBuf {
    let path = home.path().join("progress/task.toml");
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(&path, bytes).unwrap();
    path
}

fn write(store: &Store, key: &Key, record: &mut Record, answer: &str) -> Vec<Problem> {
    record.answer = Some(answer.into());
    store.save(key, record).unwrap()
}

fn words(list: &[&str]) -> Option<Vec<String>> {
    Some(list.iter().map(|word| word.to_string()).collect())
}

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(path).unwrap()
}

#[test]
fn any_text_comes_back_as_it_was_saved() {
    let (_home, store, key) = fresh();
    let pieces =
        ["\"", "'''", "\"\"\"", "\\", "\n", "\r", "\r\n", "\t", "\0", "\x1b", "\x7f", "ε", "\u{feff}", " ", "a", "[x]"];
    let mut rng = fastrand::Rng::with_seed(1);
    let mut record = store.load(&key);
    for _ in 0..60 {
        let text: String = (0..rng.usize(..8)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        record.tests = words(&[&text]);
        assert_eq!(write(&store, &key, &mut record, &text), []);
        let loaded = store.load(&key);
        assert_eq!((loaded.answer, loaded.tests, loaded.problem), (Some(text), record.tests.clone(), None));
    }
}

#[test]
fn reading_creates_nothing() {
    let (home, store, key) = fresh();
    assert_eq!(store.load(&key).answer, None);
    assert_eq!(fs::read_dir(home.path()).unwrap().count(), 0);
}

#[test]
fn unknown_fields_are_kept() {
    let (home, store, key) = fresh();
    let path = plant(&home, b"version = 1\nseen = 2020-01-02\n[game]\nround = 3\n");
    write(&store, &key, &mut store.load(&key), "dfa");
    let table: toml::Table = read(path).parse().unwrap();
    assert_eq!(table["game"]["round"].as_integer(), Some(3));
    assert!(table["seen"].is_datetime());
    assert_eq!(table["answer"].as_str(), Some("dfa"));
}

#[test]
fn a_draft_of_another_tutor_is_kept() {
    let (_home, store, key) = fresh();
    let (mut first, mut second) = (store.load(&key), store.load(&key));
    assert_eq!(write(&store, &key, &mut first, "one"), []);
    let notes = write(&store, &key, &mut second, "two");
    let [Problem::OtherDraft { copy }] = &notes[..] else { panic!("{notes:?}") };
    assert_eq!(read(copy), "one");
    assert_eq!(write(&store, &key, &mut second, "two more"), []);
    assert_eq!(store.load(&key).answer.unwrap(), "two more");
}

#[test]
fn a_tutor_that_did_not_edit_adds_only_its_progress() {
    let (_home, store, key) = fresh();
    let mut first = store.load(&key);
    first.tests = words(&["a", "b", "c"]);
    write(&store, &key, &mut first, "old");
    let mut second = store.load(&key);
    (first.solved, first.attempts, first.hints_shown, first.tests) = (true, 2, 2, words(&["a", "b", "x"]));
    write(&store, &key, &mut first, "new");
    (second.solution_seen, second.attempts, second.hints_shown, second.tests) = (true, 1, 1, words(&["b", "c", "y"]));
    for _ in 0..2 {
        assert_eq!(store.save(&key, &second), Ok(vec![]));
        let merged = store.load(&key);
        assert_eq!((merged.solved, merged.solution_seen, merged.attempts, merged.hints_shown), (true, true, 3, 2));
        assert_eq!((merged.answer.as_deref(), merged.tests), (Some("new"), words(&["b", "y", "x"])));
    }
}

#[test]
fn tutors_saving_at_once_lose_no_attempt() {
    let (_home, store, key) = fresh();
    let records = [(); 4].map(|()| store.load(&key));
    thread::scope(|scope| {
        for mut record in records {
            let (store, key) = (&store, &key);
            scope.spawn(move || {
                for _ in 0..10 {
                    record.attempts += 1;
                    store.save(key, &record).unwrap();
                }
            });
        }
    });
    assert_eq!(store.load(&key).attempts, 40);
}

#[test]
fn an_unusable_file_is_reported_and_never_overwritten() {
    let cases: [(&[u8], Damage); 6] = [
        (b"", Damage::Malformed),
        (b"version = 1\nanswer = \"cut", Damage::Malformed),
        (b"version = 1\nsolved = 7", Damage::Malformed),
        (b"answer = 'no version'", Damage::Malformed),
        (b"\xff\xfe\0", Damage::Malformed),
        (b"version = 2\nanswer = [1]", Damage::Newer { version: 2 }),
    ];
    for (bytes, damage) in cases {
        let (home, store, key) = fresh();
        let path = plant(&home, bytes);
        let mut record = store.load(&key);
        let instead = path.with_file_name("task~2.toml");
        assert_eq!(record.problem, Some(Problem::Damaged { path: path.clone(), damage, instead }));
        assert_eq!(write(&store, &key, &mut record, "work"), []);
        assert_eq!(fs::read(&path).unwrap(), bytes);
        assert_eq!(store.load(&key).answer.unwrap(), "work");

        fs::remove_file(&path).unwrap();
        let record = store.load(&key);
        assert_eq!((record.answer.as_deref(), record.problem), (Some("work"), None));
    }
}

#[test]
fn damage_during_work_is_reported_and_a_repair_counts() {
    let (home, store, key) = fresh();
    let mut record = store.load(&key);
    write(&store, &key, &mut record, "work");
    let path = plant(&home, b"???");
    record.attempts = 1;
    assert!(matches!(store.save(&key, &record).unwrap()[..], [Problem::Damaged { .. }]));
    assert_eq!(read(&path), "???");
    plant(&home, b"version = 1\nsolved = true\nanswer = 'older'");
    let record = store.load(&key);
    assert_eq!((record.solved, record.answer.as_deref()), (true, Some("work")));
}

#[test]
fn external_keys_depend_on_the_folder_and_not_on_its_spelling() {
    let root = TempDir::new().unwrap();
    for folder in ["one", "two"] {
        fs::create_dir(root.path().join(folder)).unwrap();
    }
    let key = |id, path| Key::external(id, &root.path().join(path));
    assert_eq!(key("t", "one/t.toml"), key("t", "two/../one/t.toml"));
    assert_ne!(key("t", "one/t.toml"), key("t", "two/t.toml"));
    assert_ne!(key("ä", "one/ä.toml"), key("ö", "one/ö.toml"));
    assert_eq!(Key::builtin("../a b").name(), "___a_b");
    assert_eq!(key::fnv1a(b"foobar"), 0x8594_4171_f739_67e8);
}

#[test]
fn the_last_exercise_is_the_one_saved_last() {
    let (_home, store, _) = fresh();
    let course = Course::builtin();
    let keys: Vec<Key> = course.exercises().map(|exercise| Key::of(exercise)).collect();
    let last = || store.survey(&keys).unwrap().last(&course);
    assert!(last().is_none());
    let exercises: Vec<_> = course.exercises().take(2).collect();
    for index in [0, 1, 0] {
        let key = Key::of(exercises[index]);
        write(&store, &key, &mut store.load(&key), "work");
        assert_eq!(last().unwrap().id, exercises[index].id);
    }
}

#[test]
fn dropping_the_saver_writes_the_last_change() {
    let (_home, store, key) = fresh();
    let saver = Saver::new(store.clone(), |_| {});
    let mut record = saver.load(&key);
    for length in 0..=500 {
        record.answer = Some("a".repeat(length));
        saver.save(&key, &record);
        assert_eq!(saver.load(&key).answer, record.answer);
    }
    drop(saver);
    assert_eq!(store.load(&key).answer, record.answer);
}

#[test]
fn an_unwritable_store_is_reported_once_and_tried_again() {
    let (home, store, key) = fresh();
    let obstacle = home.path().join("progress");
    fs::write(&obstacle, "a file").unwrap();
    let (report, problems) = mpsc::channel();
    let saver = Saver::new(store.clone(), move |problem| report.send(problem).unwrap());
    let mut record = saver.load(&key);
    for answer in ["w", "work"] {
        record.answer = Some(answer.into());
        saver.save(&key, &record);
    }
    assert!(matches!(problems.recv(), Ok(Problem::Unwritable { .. })));
    assert_eq!(saver.load(&key).answer, record.answer);
    fs::remove_file(obstacle).unwrap();
    assert_eq!(saver.finish(), []);
    assert_eq!(problems.iter().count(), 0);
    assert_eq!(store.load(&key).answer, record.answer);
}

#[test]
fn a_write_protected_file_stays_and_the_text_is_rescued() {
    let (home, store, _) = fresh();
    let path = home.path().join("a.dfa");
    fs::write(&path, "old").unwrap();
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    let saver = Saver::new(store, |_| {});
    saver.save_file(&OpenFile::open(&path).unwrap(), "new".into());
    let problems = saver.finish();
    let [Problem::Unwritable { .. }, Problem::Rescued { copy }] = &problems[..] else { panic!("{problems:?}") };
    assert_eq!((read(&path), read(copy)), ("old".into(), "new".into()));
    fs::remove_file(copy).unwrap();
}

#[test]
fn a_file_keeps_its_bytes_until_edited_and_its_line_ends_after() {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("a.dfa");
    fs::write(&path, "\u{feff}dfa\r\n").unwrap();
    let file = OpenFile::open(&path).unwrap();
    assert_eq!(file.save(&file.text().unwrap()), Ok(vec![]));
    assert_eq!(read(&path), "\u{feff}dfa\r\n");
    for text in ["nfa\n", "nfa\nx"] {
        assert_eq!(file.save(text), Ok(vec![]));
    }
    assert_eq!(read(&path), "nfa\r\nx");
}

#[test]
fn a_change_from_outside_is_kept() {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("a.dfa");
    let file = OpenFile::open(&path).unwrap();
    assert_eq!(file.text(), None);
    for round in 1..=2 {
        fs::write(&path, format!("theirs {round}")).unwrap();
        let copy = folder.path().join(format!("a.conflict-{round}.dfa"));
        let note = Problem::ChangedOutside { path: path.clone(), copy: copy.clone() };
        assert_eq!(file.save(&format!("mine {round}")), Ok(vec![note]));
        assert_eq!((read(&path), read(copy)), (format!("mine {round}"), format!("theirs {round}")));
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
}

#[cfg(unix)]
#[test]
fn links_and_permissions_survive_a_save() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = TempDir::new().unwrap();
    let (link, target) = (folder.path().join("link.dfa"), folder.path().join("target.dfa"));
    symlink("target.dfa", &link).unwrap();
    let file = OpenFile::open(&link).unwrap();
    file.save("first").unwrap();
    fs::set_permissions(&target, fs::Permissions::from_mode(0o640)).unwrap();
    file.save("second").unwrap();
    assert!(link.is_symlink());
    assert_eq!(read(&target), "second");
    assert_eq!(fs::metadata(&target).unwrap().permissions().mode() & 0o777, 0o640);
}
