//! Lab mode: whose store is opened, and that nothing outside it is written.

use std::fs;

use crate::harness::{Desk, Tutor, binary};
use crate::{EXERCISE, RIGHT_ANSWER, TITLE};

fn lab() -> Desk {
    let desk = Desk::new();
    fs::create_dir(desk.path("stores")).unwrap();
    desk
}

fn names(desk: &Desk, folder: &str) -> Vec<String> {
    let entries = fs::read_dir(desk.path(folder)).unwrap();
    let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

fn open_exercise(tutor: &mut Tutor) -> &mut Tutor {
    tutor.see("^Q").type_text(EXERCISE).type_text("\n").see(TITLE).see("^G")
}

#[test]
fn a_new_name_is_confirmed_and_a_known_one_finds_its_work() {
    let desk = lab();
    let mut tutor = desk.open(&["lab", "stores"]);
    tutor.see("no password").type_text("../ada\n").see("cannot be a name").type_text("Adda\n").see("“adda” yet");
    tutor.type_text("Ada L\n").see("“ada-l” yet").type_text("\n");
    open_exercise(&mut tutor).ctrl('k').type_text("// mine").quit();
    open_exercise(desk.open(&["lab", "stores"]).see("Your name:").type_text("ada  l\n")).see("// mine").quit();
    desk.open(&["lab", "stores", "--lang", "de"]).see("Dein Name:").ctrl('d').ends();
    assert_eq!((names(&desk, ""), names(&desk, "stores")), (vec!["stores".into()], vec!["ada-l".into()]));
}

#[test]
fn the_login_names_the_learner_and_other_variables_are_dropped() {
    let desk = lab();
    let mut tutor = desk.start(binary(), &["lab", "stores", "--login"], &[("LOGNAME", "grace"), ("EDITOR", "vi")]);
    open_exercise(&mut tutor).ctrl('k').type_text("// mine");
    if cfg!(target_os = "linux") {
        let variables = fs::read_to_string(format!("/proc/{}/environ", tutor.id())).unwrap();
        assert_eq!(variables, "LANG=C.UTF-8\0LOGNAME=grace\0PATH=/dev/null\0TERM=xterm-256color\0");
    }
    tutor.quit();
    assert!(desk.read("stores/grace/progress/dfa-ends-in-ba.toml").contains("// mine"));
    assert_eq!(names(&desk, ""), ["stores"]);
}

#[test]
fn text_that_cannot_be_saved_is_rescued_inside_the_store() {
    let desk = lab();
    desk.write("stores/ada/progress", "in the way");
    let mut tutor = desk.open(&["lab", "stores", "--learner", "ada"]);
    open_exercise(&mut tutor).ctrl('k').paste(RIGHT_ANSWER).see("not saved").quit().see("stores/ada/nerode-");
    assert_eq!(desk.read(&format!("stores/ada/{}", names(&desk, "stores/ada")[0])), RIGHT_ANSWER);
}

#[test]
fn bad_names_links_and_a_missing_folder_are_refused() {
    let desk = lab();
    desk.write("stores/ada/progress/.lock", "");
    for link in ["stores/grace", "stores/ada/progress/dfa-ends-in-ba.toml"] {
        std::os::unix::fs::symlink(desk.path("elsewhere"), desk.path(link)).unwrap();
    }
    for (folder, name, message) in [
        ("stores", "../up", "cannot be a name"),
        ("stores", "ada", "is a link"),
        ("stores", "grace", "is a link"),
        ("shops", "ada", "is not a folder"),
    ] {
        assert_eq!(desk.open(&["lab", folder, "--learner", name]).see(message).exit_status().exit_code(), 2);
    }
    assert_eq!(names(&desk, ""), ["stores"]);
}

#[test]
fn settings_come_from_the_learner_s_store_alone() {
    let desk = lab();
    for store in ["home", "stores/ada"] {
        desk.write(&format!("{store}/settings.toml"), "version = 1\nlanguage = \"de\"\n");
    }
    desk.open(&["lab", "stores", "--learner", "ada"]).see("gelöst").quit();
    desk.open(&["lab", "stores", "--learner", "bob"]).see("solved").quit();
    let mut command = std::process::Command::new(binary());
    let refusal = command.args(["lab", "stores"]).env_clear().env("NERODE_HOME", desk.path("home")).output().unwrap();
    assert!(String::from_utf8_lossy(&refusal.stderr).contains("needs a terminal"), "{refusal:?}");
}
