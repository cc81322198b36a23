//! The JSON fields that only a grammar, a PDA, a Turing machine or a set has.

use serde::Serialize;

use crate::context_free::{Ambiguity, Cfg, Grammar, Pda, PdaConflict, Shape, Variable};
use crate::model::{CfgFacts, Class, Model, Shapes, Structure};
use crate::notation::{acceptance_name, convention_name, plain_word, show_pda_rule, show_rule, show_tm_rule};
use crate::report::LineOf;
use crate::turing::{TapeKind, Tm, TmConflict};
use crate::words::{Id, RuleId, SpelledWord};

/// A long rule can be in conflict with every other, so the list is cut.
const MAX_CONFLICTS: usize = 100;

#[derive(Serialize)]
#[serde(untagged)]
pub enum Fields {
    Grammar(Box<GrammarFields>),
    Pda {
        accept_by: &'static str,
        stack_alphabet: Vec<String>,
        conflicts: Vec<Conflict>,
    },
    Tm {
        convention: &'static str,
        tapes: usize,
        one_way: bool,
        blank: String,
        tape_alphabet: Vec<String>,
        conflicts: Vec<Conflict>,
    },
    Set {
        class: Option<&'static str>,
    },
}

#[derive(Serialize)]
pub struct GrammarFields {
    variables: Vec<String>,
    chomsky_type: usize,
    breaks_stricter_type: Option<Rule>,
    right_linear: bool,
    context_free: bool,
    context_sensitive: bool,
    noncontracting: bool,
    cnf: bool,
    gnf: bool,
    #[serde(flatten)]
    context_free_only: Option<CfgFields>,
}

#[derive(Serialize)]
struct CfgFields {
    nullable: Vec<String>,
    useless: Vec<String>,
    ambiguous_word: Option<String>,
    unambiguous_up_to: Option<usize>,
}

#[derive(Serialize)]
pub struct Rule {
    rule: String,
    line: Option<usize>,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Conflict {
    Starts([String; 2]),
    Rules([Rule; 2]),
}

pub fn fields(model: &Model, structure: &Structure, line_of: LineOf) -> Option<Fields> {
    match (model, structure) {
        (Model::Cfg(cfg), Structure::Grammar(shapes, facts)) => {
            let facts = facts.as_ref().map(|facts| of_cfg(cfg, facts));
            Some(of_grammar(&Grammar::from(&**cfg), shapes, facts, line_of))
        }
        (Model::Grammar(grammar), Structure::Grammar(shapes, _)) => Some(of_grammar(grammar, shapes, None, line_of)),
        (Model::Pda(pda), Structure::Pda(conflicts)) => Some(of_pda(pda, conflicts, line_of)),
        (Model::Tm(tm), Structure::Tm(conflicts)) => Some(of_tm(tm, conflicts, line_of)),
        (_, Structure::Set(class)) => Some(Fields::Set {
            class: class.map(|class| if class == Class::Regular { "regular" } else { "context-free" }),
        }),
        _ => None,
    }
}

fn of_tm(tm: &Tm, conflicts: &[TmConflict], line_of: LineOf) -> Fields {
    let rule = |id: RuleId| Rule { rule: show_tm_rule(tm, &tm.rules[id.index()]), line: line_of(id) };
    let conflict = |conflict: &TmConflict| match *conflict {
        TmConflict::Starts(first, second) => {
            Conflict::Starts([first, second].map(|state| tm.states.name(state).into()))
        }
        TmConflict::Choice(first, second) => Conflict::Rules([first, second].map(rule)),
    };
    Fields::Tm {
        convention: convention_name(tm.convention),
        tapes: tm.tapes,
        one_way: tm.tape_kind == TapeKind::OneWay,
        blank: tm.tape_alphabet.name(tm.blank).into(),
        tape_alphabet: tm.tape_alphabet.iter().map(str::to_owned).collect(),
        conflicts: conflicts.iter().map(conflict).collect(),
    }
}

fn of_grammar(grammar: &Grammar, shapes: &Shapes, context_free_only: Option<CfgFields>, line_of: LineOf) -> Fields {
    let has = |shape| shapes.violation(shape).is_none();
    let rule = |id: RuleId| {
        let rule = &grammar.rules[id.index()];
        Rule { rule: show_rule(&grammar.alphabet, &grammar.variables, &rule.left, &rule.right), line: line_of(id) }
    };
    Fields::Grammar(Box::new(GrammarFields {
        variables: grammar.variables.iter().map(str::to_owned).collect(),
        chomsky_type: shapes.chomsky_type(),
        breaks_stricter_type: shapes.breaks_stricter_type().map(rule),
        right_linear: has(Shape::RightLinear),
        context_free: has(Shape::ContextFree),
        context_sensitive: has(Shape::ContextSensitive),
        noncontracting: has(Shape::Noncontracting),
        cnf: has(Shape::Cnf),
        gnf: has(Shape::Gnf),
        context_free_only,
    }))
}

fn of_cfg(cfg: &Cfg, facts: &CfgFacts) -> CfgFields {
    let name = |&variable: &Variable| cfg.variables().name(variable).to_owned();
    let (ambiguous_word, unambiguous_up_to) = match &facts.ambiguity {
        Some(Ambiguity::Found(word, _)) => (Some(plain_word(&SpelledWord::new(cfg.alphabet(), word.clone()))), None),
        None => (None, None),
        Some(Ambiguity::NoneUpTo(length)) => (None, Some(*length)),
    };
    CfgFields {
        nullable: facts.nullable.iter().map(name).collect(),
        useless: facts.barren.iter().chain(&facts.unreachable).map(name).collect(),
        ambiguous_word,
        unambiguous_up_to,
    }
}

fn of_pda(pda: &Pda, conflicts: &[PdaConflict], line_of: LineOf) -> Fields {
    let rule = |id: RuleId| Rule { rule: show_pda_rule(pda, &pda.rules[id.index()]), line: line_of(id) };
    let conflict = |conflict: &PdaConflict| match *conflict {
        PdaConflict::Starts(first, second) => {
            Conflict::Starts([first, second].map(|state| pda.states.name(state).into()))
        }
        PdaConflict::Choice(first, second) => Conflict::Rules([first, second].map(rule)),
    };
    Fields::Pda {
        accept_by: acceptance_name(pda.acceptance),
        stack_alphabet: pda.stack_alphabet.iter().map(str::to_owned).collect(),
        conflicts: conflicts.iter().take(MAX_CONFLICTS).map(conflict).collect(),
    }
}
