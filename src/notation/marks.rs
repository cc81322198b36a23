//! Finds given rules and states in an object's printed text.

use rustc_hash::FxHashSet;

use super::{Context, Kind, Span, print, read, show_pda_rule, show_rule, show_tm_rule, show_word};
use crate::context_free::Letter;
use crate::model::Model;
use crate::words::{Id, RuleId, SpelledWord, State};

/// Each rule on its own, by its number.
pub fn show_rules(model: &Model) -> Vec<String> {
    match model {
        Model::Automaton(automaton) => {
            let (alphabet, states) = (automaton.alphabet(), automaton.states());
            let rules = automaton.rules().iter().map(|rule| {
                let label = show_word(&SpelledWord::new(alphabet, rule.label.to_vec()));
                format!("{}, {label} → {}", states.name(rule.from), states.name(rule.to))
            });
            rules.collect()
        }
        Model::Cfg(cfg) => (cfg.rules().iter())
            .map(|rule| show_rule(cfg.alphabet(), cfg.variables(), &[Letter::Variable(rule.head)], &rule.body))
            .collect(),
        Model::Grammar(grammar) => (grammar.rules.iter())
            .map(|rule| show_rule(&grammar.alphabet, &grammar.variables, &rule.left, &rule.right))
            .collect(),
        Model::Pda(pda) => pda.rules.iter().map(|rule| show_pda_rule(pda, rule)).collect(),
        Model::Tm(tm) => tm.rules.iter().map(|rule| show_tm_rule(tm, rule)).collect(),
        Model::Expression(_) | Model::Set(_) | Model::Transducer(_) => Vec::new(),
    }
}

/// The text, and where `rules` and `states` stand in it, in order. A grammar's states are its variables.
/// Printing sorts the rules, so they are found again by their spelling in the text as it reads back.
pub fn print_marked(model: &Model, kind: Kind, rules: &[RuleId], states: &[State]) -> (String, Vec<Span>) {
    let text = print(model, kind);
    let mut spans = Vec::new();
    if !rules.is_empty() {
        let (document, shown) = (read(&text, &Context::default()), show_rules(model));
        let wanted: FxHashSet<&String> = rules.iter().filter_map(|rule| shown.get(rule.index())).collect();
        let again = document.draft().map(show_rules).unwrap_or_default();
        let found = again.iter().enumerate().filter(|(_, rule)| wanted.contains(rule));
        spans.extend(found.filter_map(|(rule, _)| document.rule_span(RuleId::new(rule))));
    }
    let names = state_names(model);
    let names: Vec<&str> = states.iter().filter_map(|state| names.get(state.index()).copied()).collect();
    // A state is marked where its own rules start.
    for line in text.lines().filter(|line| line.contains("->")) {
        let heads = |name: &&&str| line.strip_prefix(**name).is_some_and(|rest| rest.starts_with([',', ' ']));
        let head = names.iter().find(heads).and_then(|name| line.get(..name.len()));
        spans.extend(head.map(|head| Span::within(&text, head)));
    }
    spans.sort_by_key(|span| (span.start, span.end));
    (text, spans)
}

fn state_names(model: &Model) -> Vec<&str> {
    match model {
        Model::Automaton(automaton) => automaton.states().iter().collect(),
        Model::Cfg(cfg) => cfg.variables().iter().collect(),
        Model::Grammar(grammar) => grammar.variables.iter().collect(),
        Model::Pda(pda) => pda.states.iter().collect(),
        Model::Tm(tm) => tm.states.iter().collect(),
        Model::Expression(_) | Model::Set(_) | Model::Transducer(_) => Vec::new(),
    }
}
