use std::io::Read;
use std::{env, thread};

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

use super::Screen;

const IN_TERMINAL: &str = "NERODE_TEST_IN_TERMINAL";

/// The product has no way to panic on request, so this test runs itself again in a pseudo-terminal and panics there.
#[test]
fn panics_are_printed_on_a_restored_terminal() {
    if env::var_os(IN_TERMINAL).is_some() {
        let _screen = Screen::enter(true).unwrap();
        let _ = thread::spawn(|| panic!("first the worker")).join();
        panic!("then the owner");
    }
    let pty = native_pty_system().openpty(PtySize::default()).unwrap();
    let modes = || pty.master.get_termios().unwrap().local_flags;
    let before = modes();
    let mut command = CommandBuilder::new(env::current_exe().unwrap());
    command.args(["--nocapture", "--exact", "tui::terminal::tests::panics_are_printed_on_a_restored_terminal"]);
    command.env(IN_TERMINAL, "1");
    command.env("RUST_BACKTRACE", "0");
    let mut child = pty.slave.spawn_command(command).unwrap();
    drop(pty.slave);
    let mut output = String::new();
    pty.master.try_clone_reader().unwrap().read_to_string(&mut output).unwrap();
    assert!(!child.wait().unwrap().success());

    let (_, after_leaving) = output.split_once("\x1b[?1049l").expect("the alternate screen is left");
    assert!(after_leaving.contains("first the worker") && after_leaving.contains("then the owner"), "{output:?}");
    assert_eq!(modes(), before);
}
