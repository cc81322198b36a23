//! Worked examples that live outside the repository, in `../shared` or the folder in `$NERODE_SHARED`.
//! Run them with `cargo test --test shared -- --ignored`.

mod cases;
mod jflap;
#[path = "../cli/sandbox.rs"]
mod sandbox;
mod tools;

use std::path::{Path, PathBuf};

fn shared(name: &str) -> PathBuf {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared");
    std::env::var_os("NERODE_SHARED").map_or_else(beside, PathBuf::from).join(name)
}

#[test]
#[ignore = "reads files outside the repository"]
fn regular_cases_hold() {
    cases::hold(&shared("cases/regular.toml"));
}

#[test]
#[ignore = "reads files outside the repository"]
fn context_free_cases_hold() {
    cases::hold(&shared("cases/context-free.toml"));
}

#[test]
#[ignore = "reads files outside the repository"]
fn turing_cases_hold() {
    cases::hold(&shared("cases/turing.toml"));
}
