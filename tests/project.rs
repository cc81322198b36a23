//! Rules for the project itself: the layers of docs/architecture.md, and the links in the docs.

use std::fs;
use std::path::{Path, PathBuf};

/// A module may use those of its own layer and of earlier ones.
const LAYERS: [&[&str]; 7] = [
    &["words", "testing"],
    &["regular", "context_free", "unrestricted", "turing", "sets", "complexity"],
    &["model"],
    &["run", "compare", "pumping"],
    &["notation", "jflap", "diagram"],
    &["locale", "explain", "exercise", "batch", "report", "store", "study"],
    &["cli", "tui", "api", "lib", "main"],
];

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

fn layer(module: &str) -> Option<usize> {
    LAYERS.iter().position(|modules| modules.contains(&module))
}

/// The first name of each `crate::` path, also inside `crate::{…}`.
fn modules_used(code: &str) -> Vec<&str> {
    let is_name = |c: char| c.is_alphanumeric() || c == '_';
    let paths = code.split("crate::").skip(1).flat_map(|rest| match rest.strip_prefix('{') {
        Some(group) => group.split(';').next().unwrap().split(',').collect(),
        None => vec![rest],
    });
    paths.filter_map(|path| path.trim_start().split(|c| !is_name(c)).next()).collect()
}

#[test]
fn no_layer_uses_a_later_one() {
    let source = root().join("src");
    for path in files(&source) {
        let module =
            path.strip_prefix(&source).unwrap().iter().next().unwrap().to_str().unwrap().trim_end_matches(".rs");
        let own = layer(module).unwrap_or_else(|| panic!("{module} is in no layer"));
        // Tests may write their examples in the notation.
        if module == "testing" || path.strip_prefix(&source).unwrap().to_str().unwrap().contains("tests") {
            continue;
        }
        let code = fs::read_to_string(&path).unwrap();
        for used in modules_used(code.split("#[cfg(test)]\nmod tests {").next().unwrap()) {
            assert!(layer(used) <= Some(own), "{} uses {used}", path.display());
        }
    }
}

#[test]
fn every_link_in_the_docs_leads_to_a_file() {
    for page in files(&root().join("docs")).into_iter().chain([root().join("README.md")]) {
        let Ok(text) = fs::read_to_string(&page) else { continue };
        let prose: String = text.split('`').step_by(2).collect();
        for target in prose.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            let exists = target.starts_with("https://") || page.with_file_name(target).exists();
            assert!(target.is_empty() || exists, "{} links to {target}", page.display());
        }
    }
}
