//! Folders, chapters and ids.

use std::fs;

use tempfile::TempDir;

use super::*;
use crate::exercise::{Course, resolve};

fn folder(files: &[(&str, &str)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    folder
}

/// The exercises' ids, and the errors without the folder's path.
fn contents(folder: &TempDir) -> (Vec<String>, Vec<String>) {
    let (course, errors) = Course::load(folder.path());
    let root = format!("{}/", folder.path().display());
    let errors =
        worded(&errors).iter().map(|error| error.replace('\\', "/").replace(&root.replace('\\', "/"), "")).collect();
    (course.exercises().map(|exercise| exercise.id.clone()).collect(), errors)
}

#[test]
fn a_plain_folder_is_sorted_by_name_and_its_subfolders_are_chapters() {
    let names = ["ex10.toml", "ex2.toml", "week/b.toml", "week/a.toml", "week/extra/c.toml", ".hidden/d.toml", "e.txt"];
    let folder = folder(&names.map(|name| (name, MINIMAL)));
    assert_eq!(contents(&folder), (["ex2", "ex10", "a", "b", "c"].map(String::from).into(), vec![]));
    let (course, _) = Course::load(folder.path());
    assert_eq!(course.chapters.iter().skip(1).map(|chapter| &chapter.id).collect::<Vec<_>>(), ["week", "week/extra"]);
    assert_eq!(course.after("ex10").unwrap().id, "a");
    assert!(course.after("c").is_none() && course.after("nothing").is_none());
}

#[test]
fn a_chapter_file_orders_its_exercises_and_loses_none() {
    let chapter = "title = 'Sheet'\nexercises = ['third', 'frist', 'third']\n[de]\ntitle = 'Blatt'";
    let folder = folder(&[("_chapter.toml", chapter), ("first.toml", MINIMAL), ("third.toml", MINIMAL)]);
    let (ids, errors) = contents(&folder);
    assert_eq!(ids, ["third", "first"]);
    assert_lines(&errors, &[("_chapter.toml:2:23", "Did you mean `first`?"), ("_chapter.toml:2:32", "twice")]);
    assert_eq!(Course::load(folder.path()).0.chapters[0].title.get(Lang::De), "Blatt");
}

#[test]
fn faulty_files_and_duplicate_ids_are_reported_and_the_rest_loads() {
    let (ids, errors) = contents(&folder(&[("a/x.toml", MINIMAL), ("b/x.toml", MINIMAL), ("b/y.toml", "= 1")]));
    assert_eq!(ids, ["x"]);
    assert_lines(&errors, &[("b/x.toml: ", "taken by a/x.toml"), ("b/y.toml:1:1", "not valid TOML")]);
    assert_holds(&contents(&folder(&[("notes.txt", "")])).1.concat(), "holds no exercise");
}

#[cfg(unix)]
#[test]
fn a_link_to_the_own_folder_is_followed_once() {
    let folder = folder(&[("x.toml", MINIMAL)]);
    std::os::unix::fs::symlink(folder.path(), folder.path().join("again")).unwrap();
    assert_eq!(contents(&folder), (vec!["x".to_owned()], vec![]));
}

#[test]
fn a_language_file_lies_beside_its_exercise() {
    let toml = |file| format!("task = 't'\nanswer = 'dfa'\nlanguage_file = 'refs/{file}'\n");
    let folder = folder(&[
        ("good.toml", &toml("good.regex")),
        ("bad.toml", &toml("bad.regex")),
        ("lost.toml", &toml("lost.regex")),
        ("both.toml", &format!("{MINIMAL}language_file = 'refs/good.regex'")),
        ("refs/good.regex", "(a|b)*ba"),
        ("refs/bad.regex", "\nab)"),
    ]);
    assert!(graded(&resolve(folder.path().join("good.toml")).unwrap(), RIGHT).is_solved());
    let error = |name| worded(&[resolve(folder.path().join(name)).unwrap_err()]).concat();
    assert_holds(&error("bad.toml"), "bad.regex:2:3: ");
    assert_holds(&error("lost.toml"), "lost.toml:3:17: ");
    assert_holds(&error("lost.toml"), "lost.regex");
    assert_holds(&error("both.toml"), "Remove one");
    assert_holds(&error("absent.toml"), "absent.toml");
    assert_holds(&error("refs"), "is a folder");
}

#[test]
fn a_mistyped_id_gets_a_suggestion() {
    assert_eq!(resolve("dfa-ends-in-ba").unwrap().id, "dfa-ends-in-ba");
    assert_holds(&worded(&[resolve("dfa-end-in-ba").unwrap_err()]).concat(), "Did you mean `dfa-ends-in-ba`?");
}
