//! The sets of states that a nondeterministic finite automaton can be in, symbol by symbol.

use ratatui::text::Line;

use super::Run;
use super::view::{Section, View, page};
use crate::run::Machine;
use crate::tui::theme::Role;
use crate::tui::widgets::{Look, flow};

pub(super) const VIEW: View = View { label: "tui-run-sets", applies: |run| !run.sets.is_empty(), section };

fn section(run: &Run, look: Look, width: usize) -> Section {
    let Machine::Finite { automaton, .. } = &run.machine else { return Section { lines: Vec::new(), focus: 0 } };
    let current = run.walk.current().to.read().min(run.sets.len() - 1);
    let shown = page(current, run.sets.len());
    let items = shown.clone().map(|read| {
        let symbol = read.checked_sub(1).and_then(|before| run.word.symbols.get(before));
        let arrow = symbol.map(|&symbol| format!("─{}→ ", run.word.alphabet.name(symbol))).unwrap_or_default();
        let arrow = look.span(Role::Faint, arrow);
        let names: Vec<&str> = run.sets[read].states.iter().map(|&state| automaton.states().name(state)).collect();
        let set = if names.is_empty() { "∅".into() } else { format!("{{{}}}", names.join(", ")) };
        let set = look.clip(&set, width.saturating_sub(arrow.width()));
        Line::from(vec![arrow, look.span(if read == current { Role::Current } else { Role::Plain }, set)])
    });
    let (lines, rows) = flow(items, 1, width);
    Section { lines, focus: rows[current - shown.start] }
}
