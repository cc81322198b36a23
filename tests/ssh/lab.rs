//! Lab mode behind the very configurations that the manual gives.

use std::fs;
use std::process::Command;

use crate::harness::{Desk, Tutor};
use crate::server::Server;
use crate::{binary, path};

const MANUAL: &str = include_str!("../../docs/lab.md");
const EXERCISE: &str = include_str!("../../examples/course/even-length.toml");
const RIGHT_ANSWER: &str = "dfa\nstart: p\nfinal: p\np, a|b -> q\nq, a|b -> p";

fn output(program: &str, arguments: &[&str]) -> String {
    let output = Command::new(program).args(arguments).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    String::from_utf8(output.stdout).unwrap().trim().to_owned()
}

/// A server that is set up as under this heading. Only the paths and the account's name are replaced.
fn serve(heading: &str) -> Server {
    let desk = Desk::new();
    desk.write("course/even-length.toml", EXERCISE);
    fs::create_dir(desk.path("stores")).unwrap();
    let section = MANUAL.split("\n### ").find(|section| section.starts_with(heading)).unwrap();
    let block = |language: &str| {
        let block = section.split_once(&format!("```{language}\n"))?.1.split_once("```")?.0;
        let block = block.replace("/usr/local/bin/nerode", &binary()).replace("/srv/nerode/", &path(&desk, ""));
        let block = block.replace("User lab", &format!("User {}", output("id", &["-un"])));
        Some(block.replace("Group students", &format!("Group {}", output("id", &["-gn"]))))
    };
    let (settings, key) = (block("sshd_config").unwrap(), block("authorized_keys").unwrap_or_default());
    Server::start(desk, &settings, key.split(" ssh-ed25519").next().unwrap())
}

fn open_exercise(tutor: &mut Tutor) -> &mut Tutor {
    tutor.see("Words of even length").type_text("\n").see("^G").ctrl('k')
}

/// The first two columns of the teacher's spreadsheet.
fn progress(server: &Server) -> Vec<String> {
    let (stores, course) = (path(&server.desk, "stores"), path(&server.desk, "course"));
    let sheet = output(&binary(), &["progress", &stores, "--course", &course, "--csv"]);
    sheet.lines().skip(1).map(|line| line.split(',').take(2).collect::<Vec<_>>().join(" ")).collect()
}

#[test]
#[ignore = "needs OpenSSH"]
fn two_learners_share_an_account_at_once() {
    let server = serve("One shared account");
    let (mut ada, mut bob) = (server.login(""), server.login(""));
    ada.see("Your name:").type_text("Ada\n").see("Press Enter").type_text("\n");
    bob.see("Your name:").type_text("Bob\n").see("Press Enter").type_text("\n");
    open_exercise(&mut bob).type_text("// begun").see("// begun");
    open_exercise(&mut ada).paste(RIGHT_ANSWER).ctrl('g').see("Correct").quit();
    bob.quit();
    assert_eq!(progress(&server), ["ada 1", "bob 0"]);
    assert!(!server.desk.path("home").exists(), "the client's NERODE_HOME was obeyed");
}

#[test]
#[ignore = "needs OpenSSH"]
fn a_key_or_a_login_names_the_learner_and_the_client_s_command_is_ignored() {
    for (heading, name) in [("A key for each", "ada".to_owned()), ("An account for each", output("id", &["-un"]))] {
        let server = serve(heading);
        let command = format!("touch '{}'", path(&server.desk, "mark"));
        open_exercise(&mut server.login(&command)).paste(RIGHT_ANSWER).ctrl('g').see("Correct").quit();
        assert_eq!(progress(&server), [format!("{name} 1")]);
        assert!(!server.desk.path("mark").exists() && !server.desk.path("home").exists());
    }
}

#[test]
#[ignore = "needs OpenSSH"]
fn a_login_without_a_terminal_gets_only_advice() {
    let reply = serve("One shared account").run("echo hello");
    assert_eq!((reply.status.code(), reply.stdout.len()), (Some(2), 0), "{reply:?}");
    assert!(String::from_utf8_lossy(&reply.stderr).contains("ssh -t"), "{reply:?}");
}
