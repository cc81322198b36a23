//! Shell completions and the manual page.

use crate::help::commands;
use crate::sandbox::Sandbox;

#[test]
fn every_shell_gets_every_command() {
    let sandbox = Sandbox::with(&[]);
    let commands = commands(&sandbox);
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        let script = sandbox.run(&["completions", shell]).exits(0).out;
        assert!(commands.iter().all(|command| script.contains(command)), "{shell}");
        assert_eq!(script.contains(" dfa-ends-in-ba "), ["bash", "zsh", "fish"].contains(&shell), "{shell}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn bash_completes_commands_ids_files_and_values() {
    let sandbox = Sandbox::with(&[("dfa-ends-in-ba.toml", "")]);
    sandbox.write("script", sandbox.run(&["completions", "bash"]).exits(0).out);
    let complete = |line: &str| {
        let ask = "source ./script; COMP_WORDS=($0); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            _nerode_with_tasks nerode \"${COMP_WORDS[-1]}\" \"${COMP_WORDS[-2]}\"; echo \"${COMPREPLY[*]}\"";
        let output = std::process::Command::new("bash").args(["-c", ask, line]).current_dir(sandbox.path("")).output();
        String::from_utf8(output.unwrap().stdout).unwrap()
    };
    assert_eq!(complete("nerode wa"), "watch\n");
    assert_eq!(complete("nerode learn dfa-ends-in-ba"), "dfa-ends-in-ba dfa-ends-in-ba.toml\n");
    assert_eq!(complete("nerode convert a.nfa --to min"), "min-dfa\n");
    assert_eq!(complete("nerode run --tr"), "--trace\n");
}

#[test]
fn the_manual_page_covers_every_command_in_both_languages() {
    let sandbox = Sandbox::with(&[]);
    let commands = commands(&sandbox);
    for (lang, heading) in [("en", ".SH ENVIRONMENT"), ("de", ".SH UMGEBUNGSVARIABLEN")] {
        let page = sandbox.run(&["man", "--lang", lang]).exits(0).out;
        assert!(commands.iter().all(|command| page.contains(&format!("\n.SS {command}\n"))), "{page}");
        assert!(page.contains(heading) && page.contains("NERODE_HOME") && page.contains("\\-\\-trace"), "{page}");
        assert!(!page.contains("cli\\-") && !page.contains("man\\-") && !page.contains('\x1b'), "{page}");
    }
}
