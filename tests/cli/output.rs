//! Colour, languages, closed pipes and full disks.

use std::process::Stdio;

use crate::fixtures::sandbox;
use crate::sandbox::Reply;

fn with_variables(arguments: &[&str], variables: &[(&str, &str)]) -> Reply {
    let sandbox = sandbox();
    let mut command = sandbox.command(arguments);
    command.envs(variables.iter().copied());
    Reply::to(command, "")
}

#[test]
fn colour_is_for_terminals_and_never_for_json() {
    let (forced, run) = (("CLICOLOR_FORCE", "1"), ["run", "ba.dfa", "ba"]);
    with_variables(&run, &[forced]).says("\u{1b}[");
    with_variables(&run, &[]).has_no_controls();
    with_variables(&run, &[forced, ("NO_COLOR", "1")]).has_no_controls();
    with_variables(&["info", "nowhere"], &[forced, ("NO_COLOR", "1")]).has_no_controls();
    with_variables(&["run", "ba.dfa", "ba", "--json"], &[forced]).has_no_controls();
}

#[test]
fn the_flag_overrides_the_locale() {
    let german = [("LANG", "de_DE.UTF-8")];
    with_variables(&["equiv", "ba.dfa", "ba.regex"], &german).says("Die Sprachen sind gleich.");
    with_variables(&["equiv", "ba.dfa", "ba.regex", "--lang", "en"], &german).says("The languages are equal.");
    with_variables(&["--lang", "de", "info", "nowhere"], &[]).complains("Fehler: ");
    with_variables(&["equiv", "ba.dfa", "ba.regex", "--json"], &german).says("\"equal\"");
}

#[test]
fn a_closed_pipe_is_quiet_and_keeps_the_exit_code() {
    let sandbox = sandbox();
    sandbox.write("words.txt", "ba\n".repeat(20_000) + "ab\n");
    for (arguments, code) in
        [(&["run", "ba.dfa", "--words", "words.txt", "--json"][..], 1), (&["list"], 0), (&["--help"], 0)]
    {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = sandbox.command(arguments).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        assert_eq!((output.status.code(), &*String::from_utf8_lossy(&output.stderr)), (Some(code), ""));
    }
}

#[test]
fn a_closed_standard_error_keeps_the_exit_code() {
    let (sandbox, (reader, writer)) = (sandbox(), std::io::pipe().unwrap());
    drop(reader);
    assert_eq!(sandbox.command(&["info", "nowhere"]).stderr(writer).status().unwrap().code(), Some(2));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let (sandbox, full) = (sandbox(), std::fs::File::options().write(true).open("/dev/full").unwrap());
    let output = sandbox.command(&["convert", "ba.dfa", "--to", "regex"]).stdout(full).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("could not be written"));
}
