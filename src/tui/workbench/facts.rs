//! The live facts about a grammar or a PDA, and a PDA's rules by state.

use ratatui::text::Line;

use crate::context_free::{Acceptance, Pda};
use crate::locale::{self, Lang, Localized, tr};
use crate::model::{AMBIGUITY_LENGTH, Model};
use crate::notation;
use crate::report::{self, LineOf};
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look, hanging};
use crate::words::{Budget, Id, State};

const MOST_RULES: usize = 500;
/// From this width on, every fact is shown in full.
const ROOMY: usize = 60;
/// These say least about a context-free grammar, so they come last.
const FORMS: [&str; 4] = ["structure-cnf", "structure-gnf", "structure-context-sensitive", "structure-noncontracting"];

/// A label, and what is said under it.
type Fact = (String, Vec<String>);

pub(super) struct Facts {
    facts: Localized<Vec<Fact>>,
    /// Each state with its marks, and the rules that leave it.
    states: Vec<(String, Vec<String>)>,
    is_cut: bool,
}

impl Facts {
    pub fn of(model: &Model, line_of: LineOf, budget: &Budget) -> Option<Self> {
        let structure = model.structure(AMBIGUITY_LENGTH, budget)?;
        let worded = |lang| grouped(lang, report::structure(lang, model, &structure, line_of));
        let facts = Localized { en: worded(Lang::En), de: Some(worded(Lang::De)) };
        let Model::Pda(pda) = model else { return Some(Self { facts, states: Vec::new(), is_cut: false }) };
        Some(Self { facts, states: by_state(pda), is_cut: pda.rules.len().max(pda.states.len()) > MOST_RULES })
    }

    /// A narrow pane has one line for each fact, unless it has the focus.
    pub fn lines(&self, width: usize, height: usize, focused: bool, look: Look) -> Lines {
        let facts = self.facts.get(look.lang);
        let mut lines: Lines = facts.iter().flat_map(|fact| in_full(fact, width, look)).collect();
        if !focused && width < ROOMY && lines.len() > height {
            lines = facts.iter().map(|fact| in_brief(fact, width, look)).collect();
        }
        let indent = self.states.iter().map(|(name, _)| look.width(name)).max().unwrap_or(0).min(width / 3);
        for (name, rules) in &self.states {
            let room = width.saturating_sub(indent + 3);
            let rules =
                rules.iter().map(|rule| look.span(Role::Faint, " │ ") + look.span(Role::Plain, look.clip(rule, room)));
            lines.extend(hanging(look.span(Role::Heading, look.pad(name, indent)), rules.collect()));
        }
        lines.extend(self.is_cut.then(|| look.line(Role::Faint, tr!(look.lang, "tui-table-cut"))));
        lines
    }
}

fn grouped(lang: Lang, rows: Vec<(String, String)>) -> Vec<Fact> {
    let mut facts: Vec<Fact> = Vec::new();
    for (label, text) in rows {
        match facts.last_mut() {
            Some((_, texts)) if label.is_empty() => texts.push(text),
            _ => facts.push((label, vec![text])),
        }
    }
    let forms = FORMS.map(|key| locale::text(lang, key));
    facts.sort_by_key(|(label, _)| forms.iter().position(|form| form == label));
    facts
}

fn by_state(pda: &Pda) -> Vec<(String, Vec<String>)> {
    let (outgoing, mut room) = (pda.outgoing(), MOST_RULES);
    let state = |state: State| {
        let start = if pda.starts.contains(&state) { '→' } else { ' ' };
        let is_final = pda.finals[state.index()] && pda.acceptance != Acceptance::EmptyStack;
        let rules = outgoing.row(state.index()).iter().take(room);
        let mut rules: Vec<String> = rules.map(|id| notation::show_pda_rule(pda, &pda.rules[id.index()])).collect();
        room -= rules.len();
        rules.extend(outgoing.row(state.index()).is_empty().then(|| "–".into()));
        (format!("{start}{} {}", if is_final { '*' } else { ' ' }, pda.states.name(state)), rules)
    };
    pda.states.ids().take(MOST_RULES).map(state).collect()
}

fn in_full((label, texts): &Fact, width: usize, look: Look) -> Lines {
    let lead = format!("{label}: ");
    let mut wrapped = look.wrap(&format!("{lead}{}", texts.join("\n")), width.saturating_sub(2)).into_iter();
    let first = wrapped.next().unwrap_or_default();
    let first = match first.strip_prefix(lead.trim_end()) {
        Some(rest) => look.span(Role::Faint, lead.trim_end()) + look.span(Role::Plain, rest),
        None => look.line(Role::Faint, first),
    };
    [first].into_iter().chain(wrapped.map(|line| look.line(Role::Plain, format!("  {line}")))).collect()
}

fn in_brief((label, texts): &Fact, width: usize, look: Look) -> Line<'static> {
    let label = look.span(Role::Faint, format!("{label}: "));
    let parts = look.wrap(texts.first().map_or("", String::as_str), width.saturating_sub(label.width() + 2));
    let more = look.span(Role::Faint, if parts.len() > 1 { " …" } else { "" });
    label + look.span(Role::Plain, parts.first().map_or("", String::as_str)) + more
}
