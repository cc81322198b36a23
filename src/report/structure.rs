//! Words the facts about a grammar, a machine or a set, as rows of a label and a text.

use super::clip;
use crate::context_free::{Acceptance, Ambiguity, Cfg, Grammar, Letter, Pda, PdaConflict, Shape, Tree, Variable};
use crate::locale::{Lang, tr};
use crate::model::{CfgFacts, Class, Model, Shapes, Structure};
use crate::notation::{convention_name, show_alphabet, show_form, show_pda_rule, show_rule, show_tm_rule, show_word};
use crate::turing::{TapeKind, Tm, TmConflict};
use crate::words::{Id, RuleId, SpelledWord};

/// The most variables in a list, and the most conflicts.
const LISTED: usize = 12;
/// The most characters of a rule.
const RULE_WIDTH: usize = 60;
/// The most steps of a derivation.
const STEPS: usize = 16;

/// The line of a rule, counted from 1, where it has one.
pub type LineOf<'a> = &'a dyn Fn(RuleId) -> Option<usize>;

type Row = (String, String);

/// A row without a label continues the one above.
pub fn structure(lang: Lang, model: &Model, structure: &Structure, line_of: LineOf) -> Vec<Row> {
    match (model, structure) {
        (Model::Cfg(cfg), Structure::Grammar(shapes, Some(facts))) => {
            [shape_rows(lang, &Grammar::from(&**cfg), shapes, line_of), cfg_rows(lang, cfg, facts)].concat()
        }
        (Model::Grammar(grammar), Structure::Grammar(shapes, _)) => shape_rows(lang, grammar, shapes, line_of),
        (Model::Pda(pda), Structure::Pda(conflicts)) => pda_rows(lang, pda, conflicts, line_of),
        (Model::Tm(tm), Structure::Tm(conflicts)) => tm_rows(lang, tm, conflicts, line_of),
        (_, Structure::Set(class)) => {
            let class = match class {
                Some(Class::Regular) => tr!(lang, "structure-set-regular"),
                Some(Class::ContextFree) => tr!(lang, "structure-set-context-free"),
                None => tr!(lang, "structure-set-other"),
            };
            vec![(tr!(lang, "structure-class"), class)]
        }
        _ => Vec::new(),
    }
}

fn located(lang: Lang, rule: &str, line: Option<usize>) -> String {
    let rule = clip(rule, RULE_WIDTH).into_owned();
    match line {
        Some(line) => tr!(lang, "structure-rule-in-line", rule = rule, line = line),
        None => rule,
    }
}

fn shape_rows(lang: Lang, grammar: &Grammar, shapes: &Shapes, line_of: LineOf) -> Vec<Row> {
    let rule = |id: RuleId| {
        let rule = &grammar.rules[id.index()];
        located(lang, &show_rule(&grammar.alphabet, &grammar.variables, &rule.left, &rule.right), line_of(id))
    };
    let has = |shape| match shapes.violation(shape) {
        Some(id) => tr!(lang, "structure-broken-by", rule = rule(id)),
        None => tr!(lang, "structure-yes"),
    };
    let number = shapes.chomsky_type();
    let mut rows = vec![(tr!(lang, "structure-type"), tr!(lang, "structure-type-is", number = number))];
    if let Some(id) = shapes.breaks_stricter_type() {
        rows.push((String::new(), tr!(lang, "structure-type-not", number = number + 1, rule = rule(id))));
    }
    rows.push((tr!(lang, "structure-context-sensitive"), has(Shape::ContextSensitive)));
    rows.push((tr!(lang, "structure-noncontracting"), has(Shape::Noncontracting)));
    if shapes.violation(Shape::ContextFree).is_none() {
        rows.push((tr!(lang, "structure-cnf"), has(Shape::Cnf)));
        rows.push((tr!(lang, "structure-gnf"), has(Shape::Gnf)));
    }
    rows
}

fn cfg_rows(lang: Lang, cfg: &Cfg, facts: &CfgFacts) -> Vec<Row> {
    let name = |variable: Variable| cfg.variables().name(variable).to_owned();
    let list = |variables: &[Variable]| {
        let names = variables.iter().take(LISTED).map(|&variable| name(variable));
        names.chain((variables.len() > LISTED).then(|| "…".to_owned())).collect::<Vec<_>>().join(", ")
    };
    let mut rows = Vec::new();
    let mut add = |label: String, texts: Vec<String>| {
        let texts = if texts.is_empty() { vec![tr!(lang, "structure-none")] } else { texts };
        rows.extend(continued(label, texts));
    };
    add(tr!(lang, "structure-nullable"), facts.nullable.first().map(|_| list(&facts.nullable)).into_iter().collect());
    let useless = [("structure-barren", &facts.barren), ("structure-unreachable", &facts.unreachable)];
    let useless = useless.into_iter().filter(|(_, variables)| !variables.is_empty());
    let useless = useless.map(|(key, variables)| tr!(lang, key, variables = list(variables), count = variables.len()));
    add(tr!(lang, "structure-useless"), useless.collect());

    let ambiguity = match &facts.ambiguity {
        None => vec![tr!(lang, "structure-unknown")],
        Some(Ambiguity::NoneUpTo(length)) => vec![tr!(lang, "structure-unambiguous-up-to", length = *length)],
        Some(Ambiguity::Found(word, [first, second])) => {
            let word = show_word(&SpelledWord::new(cfg.alphabet(), word.clone()));
            vec![tr!(lang, "structure-ambiguous-word", word = word), derivation(cfg, first), derivation(cfg, second)]
        }
    };
    add(tr!(lang, "structure-ambiguous"), ambiguity);

    let start = name(cfg.start());
    let empty = match (facts.barren.contains(&cfg.start()), cfg.rules_of(cfg.start()).next()) {
        (false, _) => tr!(lang, "structure-not-empty", start = start),
        (true, None) => tr!(lang, "structure-empty-no-rule", start = start),
        (true, Some(_)) => tr!(lang, "structure-empty-barren", start = start),
    };
    add(tr!(lang, "structure-empty"), vec![empty]);
    let finite = match facts.pumping {
        Some(variable) => tr!(lang, "structure-infinite", variable = name(variable)),
        None => tr!(lang, "structure-yes"),
    };
    add(tr!(lang, "structure-finite"), vec![finite]);
    rows
}

/// The first steps of the tree's leftmost derivation.
fn derivation(cfg: &Cfg, tree: &Tree) -> String {
    let mut form = vec![Letter::Variable(cfg.start())];
    let show = |form: &[Letter]| clip(&show_form(cfg.alphabet(), cfg.variables(), form), RULE_WIDTH).into_owned();
    let mut steps = vec![show(&form)];
    for &rule in tree.rules().iter().take(STEPS) {
        if let Some(at) = form.iter().position(|letter| letter.variable().is_some()) {
            form.splice(at..=at, cfg.rule(rule).body.iter().copied());
            steps.push(show(&form));
        }
    }
    steps.extend((tree.rules().len() > STEPS).then(|| "…".to_owned()));
    steps.join(" ⇒ ")
}

fn pda_rows(lang: Lang, pda: &Pda, conflicts: &[PdaConflict], line_of: LineOf) -> Vec<Row> {
    let rule = |id: RuleId| located(lang, &show_pda_rule(pda, &pda.rules[id.index()]), line_of(id));
    let conflict = |conflict: &PdaConflict| match *conflict {
        PdaConflict::Starts(first, second) => {
            tr!(lang, "structure-two-starts", first = pda.states.name(first), second = pda.states.name(second))
        }
        PdaConflict::Choice(first, second) => tr!(lang, "structure-choice", first = rule(first), second = rule(second)),
    };
    let acceptance = match pda.acceptance {
        Acceptance::FinalState => tr!(lang, "structure-by-final-state"),
        Acceptance::EmptyStack => tr!(lang, "structure-by-empty-stack"),
        Acceptance::Both => tr!(lang, "structure-by-both"),
    };
    let acceptance = (tr!(lang, "structure-acceptance"), acceptance);
    [acceptance].into_iter().chain(determinism(lang, conflicts.iter().map(conflict))).collect()
}

fn tm_rows(lang: Lang, tm: &Tm, conflicts: &[TmConflict], line_of: LineOf) -> Vec<Row> {
    let rule = |id: RuleId| located(lang, &show_tm_rule(tm, &tm.rules[id.index()]), line_of(id));
    let conflict = |conflict: &TmConflict| match *conflict {
        TmConflict::Starts(first, second) => {
            tr!(lang, "structure-two-starts", first = tm.states.name(first), second = tm.states.name(second))
        }
        TmConflict::Choice(first, second) => tr!(lang, "structure-choice", first = rule(first), second = rule(second)),
    };
    let tapes = match tm.tape_kind {
        TapeKind::OneWay => tr!(lang, "structure-one-way", count = tm.tapes),
        TapeKind::TwoWay => tr!(lang, "structure-two-way", count = tm.tapes),
    };
    let (symbols, blank) = (show_alphabet(&tm.tape_alphabet.iter().collect()), tm.tape_alphabet.name(tm.blank));
    let rows = [
        (tr!(lang, "structure-convention"), convention_name(tm.convention).to_owned()),
        (tr!(lang, "structure-tapes"), tapes),
        (tr!(lang, "structure-tape-alphabet"), tr!(lang, "structure-with-blank", symbols = symbols, blank = blank)),
    ];
    rows.into_iter().chain(determinism(lang, conflicts.iter().map(conflict))).collect()
}

fn determinism(lang: Lang, conflicts: impl ExactSizeIterator<Item = String>) -> impl Iterator<Item = Row> {
    let count = conflicts.len();
    let answer = if count == 0 { tr!(lang, "structure-yes") } else { tr!(lang, "structure-conflicts") };
    let texts = [answer].into_iter().chain(conflicts.take(LISTED)).chain((count > LISTED).then(|| "…".to_owned()));
    continued(tr!(lang, "structure-deterministic"), texts.collect())
}

fn continued(label: String, texts: Vec<String>) -> impl Iterator<Item = Row> {
    [label].into_iter().chain(std::iter::repeat(String::new())).zip(texts)
}
