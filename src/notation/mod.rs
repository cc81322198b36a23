//! The plain-text notation: a parser that recovers from errors, and a printer whose output reads back.
//!
//! `reader` sorts the lines into the kind, settings and the body. Each kind's folder then lowers the
//! body to a model, and keeps the span of every rule.

mod automaton;
mod complete;
mod configuration;
mod diagnostic;
mod fields;
mod flow;
mod grammar;
mod highlight;
mod instance;
mod jflap;
mod kind;
mod marks;
mod names;
mod patch;
mod pda;
mod reader;
mod regex;
mod set;
mod settings;
pub mod source;
mod span;
mod states;
mod symbols;
mod tidy;
mod tm;
mod tokens;
mod transducer;
mod word;

pub use automaton::Problem as AutomatonProblem;
pub use complete::{Completion, complete, setting_on};
pub use configuration::{read_configuration, show_configuration, show_output, show_snapshot, show_tape};
pub use diagnostic::{Diagnostic, Problem, Severity};
pub use flow::Problem as FlowProblem;
pub use grammar::{Problem as GrammarProblem, show_form, show_rule};
pub use highlight::{Token, highlight};
pub use instance::{MOST_BYTES as MOST_INSTANCE_BYTES, MOST_NAMES as MOST_INSTANCE_NAMES, Problem as InstanceProblem};
pub use instance::{Posed, Printed, instance_head, print_instance, problem_named, read_instance, read_posed};
pub use instance::{read_certificate, show_certificate, show_clause, show_constraint, show_formula, show_parts};
pub use jflap::{Doubt as JflapDoubt, Limit as JflapLimit, Problem as JflapProblem, is_jflap};
pub use kind::{Kind, Syntax, nearest};
pub use marks::{print_marked, show_rules};
pub use names::show_names;
pub use patch::{Edit, patch};
pub use pda::{ACCEPTANCE_NAMES, Problem as PdaProblem, acceptance_name, show_pda_label, show_pda_rule, show_stack};
pub use regex::{Problem as RegexProblem, Reading, show_term};
pub use set::{Expected as SetExpected, Problem as SetProblem, read_formula, read_word_formula};
pub use settings::setting_names;
pub use span::{LineIndex, Position, Span};
pub use symbols::{show_alphabet, write_symbol};
pub use tidy::{BULLETS, MISREAD, Problem as TidyProblem, WordList, is_zero_width, respell_word, unfenced};
pub use tm::{CONVENTIONS, TAPE_KINDS, default_blank, default_tape_kind, tape_kind_name};
pub use tm::{Problem as TmProblem, convention_name, print_code, show_tm_effect, show_tm_label, show_tm_rule};
pub use tokens::is_invisible;
pub use transducer::Problem as TransducerProblem;
pub use word::{plain_word, read_inputs, read_word, show_word};

use crate::context_free::{Acceptance, Grammar};
use crate::model::Model;
use crate::words::{Alphabet, Id, RuleId, State};
use reader::Reader;

/// What a file's name or an exercise says about a text. The text's own lines come first.
#[derive(Clone, Debug, Default)]
pub struct Context {
    /// Where this is an NFA, a text headed `dfa` need not be deterministic.
    pub kind: Option<Kind>,
    pub alphabet: Option<Alphabet>,
    pub syntax: Option<Syntax>,
    /// A symbol outside the alphabet widens it, so that a witness can show the slip. Otherwise
    /// whatever uses the symbol is left out.
    pub judged: bool,
    /// How a JFLAP PDA accepts, which its file does not say.
    pub accept_by: Option<Acceptance>,
    /// Symbols that inputs will hold. A JFLAP Turing machine runs on them even if it never names them.
    pub expected: Alphabet,
}

/// A model, and where its parts stand in the text.
#[derive(Clone, Debug)]
struct Lowered {
    model: Model,
    /// By rule; for an expression, by node.
    rule_spans: Vec<Span>,
    /// Each state's or variable's first rule, or else its first mention.
    state_spans: Vec<Span>,
}

#[derive(Clone, Debug, Default)]
pub struct Document {
    pub kind: Option<Kind>,
    /// Errors first, then in the order of the text.
    pub diagnostics: Vec<Diagnostic>,
    lowered: Option<Lowered>,
    /// By state, for a flow diagram.
    part_spans: Vec<Option<Span>>,
}

impl Document {
    /// All that could be read, errors or not.
    pub fn draft(&self) -> Option<&Model> {
        self.lowered.as_ref().map(|lowered| &lowered.model)
    }

    pub fn model(&self) -> Option<&Model> {
        self.draft().filter(|_| self.errors().next().is_none())
    }

    pub fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().filter(|diagnostic| diagnostic.severity() == Severity::Error)
    }

    pub fn rule_span(&self, rule: RuleId) -> Option<Span> {
        self.lowered.as_ref()?.rule_spans.get(rule.index()).copied()
    }

    /// The call in a flow diagram's main sequence that `state` lies in. Its text names the part.
    pub fn part_span(&self, state: State) -> Option<Span> {
        *self.part_spans.get(state.index())?
    }

    pub fn state_span(&self, state: State) -> Option<Span> {
        self.lowered.as_ref()?.state_spans.get(state.index()).copied()
    }
}

/// Reads the notation, or a JFLAP file.
pub fn read(text: &str, context: &Context) -> Document {
    if is_jflap(text) {
        return jflap::read(text, context);
    }
    if let Some(span) = context.kind.is_none().then(|| instance_head(text)).flatten() {
        let problem = Problem::Instance(InstanceProblem::IsInstance);
        return Document { diagnostics: vec![Diagnostic { span, related: None, problem }], ..Document::default() };
    }
    tidy::read(text, context, read_plain)
}

fn read_plain(text: &str, context: &Context) -> Document {
    let mut reader = Reader::new(text, context);
    let mut part_spans = Vec::new();
    let lowered = match reader.kind {
        _ if reader.is_blank() => None,
        Some(Kind::Dfa | Kind::Nfa) => Some(automaton::read(&mut reader)),
        Some(Kind::Regex) => regex::read(&mut reader),
        Some(Kind::Grammar) => Some(grammar::read(&mut reader)),
        Some(Kind::Flow) => flow::read(&mut reader, &mut part_spans),
        Some(Kind::Pda) => Some(pda::read(&mut reader)),
        Some(Kind::Tm) => tm::read(&mut reader),
        Some(Kind::Mealy | Kind::Moore) => Some(transducer::read(&mut reader)),
        Some(Kind::Set) => set::read(&mut reader),
        None => None,
    };
    Document { kind: reader.kind, lowered, part_spans, diagnostics: reader.finish() }
}

/// The model in the notation. An automaton is headed `dfa` if `kind` asks for that and it is one.
pub fn print(model: &Model, kind: Kind) -> String {
    match model {
        Model::Automaton(automaton) => automaton::print(automaton, kind),
        Model::Expression(expression) => regex::print(expression),
        Model::Cfg(cfg) => grammar::print(&Grammar::from(&**cfg)),
        Model::Grammar(grammar) => grammar::print(grammar),
        Model::Pda(pda) => pda::print(pda),
        Model::Tm(tm) => tm::print(tm),
        Model::Set(set) => set::print(set),
        Model::Transducer(machine) => transducer::print(machine),
    }
}

/// The kind that the text's first line names, or that a JFLAP file holds.
pub fn declared_kind(text: &str) -> Option<Kind> {
    if is_jflap(text) {
        return jflap::read(text, &Context::default()).kind;
    }
    let mut lines = text.trim_start_matches('\u{feff}').lines().map(|line| tokens::split_comment(line, true).0.trim());
    reader::kind_line(lines.find(|line| !line.is_empty())?).map(|(kind, _)| kind)
}
