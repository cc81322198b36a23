//! The `nerode` binary.

fn main() -> std::process::ExitCode {
    nerode::command_line()
}
