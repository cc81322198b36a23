//! Sets of states or of variables, as they are shown.

use crate::words::{Id, Names};

/// `{p, q}` or `∅`
pub fn show_names<I: Id + Default>(set: impl IntoIterator<Item = I>, names: &Names<I>) -> String {
    let members: Vec<&str> = set.into_iter().map(|id| names.name(id)).collect();
    if members.is_empty() { "∅".into() } else { format!("{{{}}}", members.join(", ")) }
}
