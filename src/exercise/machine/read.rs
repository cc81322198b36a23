//! The keys of an exercise file that say what a machine has to do.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use super::beaver::Beaver;
use super::bench::{self, Case, length};
use super::function::{Definition, Function};
use super::limits::{Bound, Limits};
use super::{Job, MachineTask, Numerals, Signal};
use crate::exercise::fields::{Field, Table};
use crate::exercise::language::Language;
use crate::exercise::mistake::Mistake;
use crate::exercise::{Expected, Fault};
use crate::notation::{CONVENTIONS, Context, Kind, TAPE_KINDS, plain_word, read_formula, read_word};
use crate::sets::Term;
use crate::turing::{Convention, TapeKind};
use crate::words::{Alphabet, SpelledWord};

const MAX_ARGUMENTS: usize = 6;

/// Each goal, with those keys that only some goals have.
const GOALS: [(&str, &[&str]); 5] = [
    ("accept", &["alphabet", "language", "language_file", "max_steps", "max_cells"]),
    ("decide", &["alphabet", "language", "language_file", "max_steps", "max_cells", "decide_by"]),
    (
        "compute",
        &["alphabet", "max_steps", "max_cells", "numbers", "arguments", "function", "machine", "table", "domain"],
    ),
    ("enumerate", &["alphabet", "language", "language_file", "blink"]),
    ("busy-beaver", &["min_marks", "min_steps"]),
];

impl MachineTask {
    /// The keys that only a machine's exercise has, at the top level and in `[require]`.
    pub const KEYS: &[&str] =
        &["goal", "decide_by", "numbers", "arguments", "function", "machine", "table", "domain", "blink"];
    pub const REQUIRE_KEYS: &[&str] =
        &["convention", "tape", "tapes", "max_symbols", "max_steps", "max_cells", "min_marks", "min_steps"];

    pub fn read(
        top: Table,
        require: Option<Table>,
        declared: &Context,
        language: impl FnOnce() -> Option<Language>,
        mistakes: Vec<Mistake>,
    ) -> Option<Self> {
        let required = |key| require?.get(key);
        let mut limits = limits(required);
        let (goal, own) = top.get("goal").map_or(Some(GOALS[0]), |field| field.choice(&GOALS, |(name, _)| name))?;
        let mut others: Vec<_> = GOALS.iter().flat_map(|(_, keys)| *keys).filter(|key| !own.contains(key)).collect();
        others.sort();
        others.dedup();
        for field in others.into_iter().filter_map(|key| top.get(key).or_else(|| required(key))) {
            field.fail(Fault::NotForGoal { key: field.key(), goal });
        }
        let job = match goal {
            "accept" => Job::Accept(language()?),
            "decide" => {
                let signal = top.get("decide_by").and_then(|field| field.choice(&Signal::ALL, Signal::name));
                Job::Decide(language()?, signal)
            }
            "compute" => Job::Compute(Box::new(function(top, declared)?)),
            "enumerate" => {
                let blink = top.get("blink").and_then(Field::text).unwrap_or_else(|| "blink".into());
                Job::Enumerate { language: language()?, blink }
            }
            _ => {
                let [marks, steps] = ["min_marks", "min_steps"].map(required);
                if required("max_states").is_none() || marks.or(steps).is_none() {
                    require.unwrap_or(top).fail(Fault::NoRecord);
                }
                (limits.symbols, limits.tapes) = (limits.symbols.or(Some(2)), limits.tapes.or(Some(1)));
                let [marks, steps] = [marks, steps].map(|field| Some(field?.count()? as u64));
                Job::BusyBeaver(Beaver { marks, steps })
            }
        };
        if declared.kind == Some(Kind::Flow) {
            limits.convention.get_or_insert(Convention::ErkPriese);
        }
        if limits.convention.is_some_and(|convention| convention != Convention::Standard) {
            limits.tape_kind.get_or_insert(TapeKind::OneWay);
        }
        Some(Self { job, declared: declared.clone(), limits, mistakes, suite: OnceLock::new() })
    }
}

fn limits<'a>(get: impl Fn(&'static str) -> Option<Field<'a>>) -> Limits {
    let count = |key| get(key)?.count();
    let bound = |key| {
        let field = get(key)?;
        let (text, term) = formula(field, &["n"])?;
        Some(Bound { text, term })
    };
    Limits {
        convention: get("convention").and_then(|field| Some(field.choice(&CONVENTIONS, |(name, _)| name)?.1)),
        tape_kind: get("tape").and_then(|field| Some(field.choice(&TAPE_KINDS, |(name, _)| name)?.1)),
        tapes: count("tapes"),
        deterministic: get("deterministic").and_then(Field::flag).unwrap_or(false),
        states: count("max_states"),
        symbols: count("max_symbols"),
        steps: bound("max_steps"),
        cells: bound("max_cells"),
    }
}

/// A text or a bare number.
fn formula(field: Field, variables: &[&str]) -> Option<(String, Term)> {
    let text = field.integer().map(|number| number.to_string()).or_else(|| Some(field.snippet()?.text().to_owned()))?;
    match read_formula(&text, variables) {
        Ok(term) => Some((text.split_whitespace().collect::<Vec<_>>().join(" "), term)),
        Err(diagnostic) => {
            field.fail_within(diagnostic.span.start, Fault::Notation { key: field.key(), diagnostic, assumed: None });
            None
        }
    }
}

fn function(top: Table, declared: &Context) -> Option<Function> {
    let names = top.get("arguments").map_or(Some(vec!["n"]), arguments)?;
    let numbers = match top.get("function") {
        Some(_) => top.require("numbers"),
        None => top.get("numbers"),
    };
    let numbers = numbers.and_then(|field| field.choice(&Numerals::ALL, Numerals::name));
    let mut alphabet = declared.alphabet.clone().or(numbers.map(Numerals::digits));
    if let (Some(field), Some(digits)) = (top.get("alphabet"), numbers.map(|numbers| numbers.digits().len())) {
        field.expect(alphabet.as_ref().filter(|alphabet| alphabet.len() == digits), Expected::Digits(digits))?;
    }
    let context = Context { alphabet: alphabet.clone(), ..declared.clone() };
    let domain = top.get("domain").and_then(|field| Language::of_field(field, &context));
    let definition = match ["function", "machine", "table"].map(|key| top.get(key)) {
        [Some(field), None, None] => {
            let items = if field.is_list() { field.filled_items(Expected::Texts) } else { vec![field] };
            let terms = items.into_iter().filter_map(|item| Some(formula(item, &names)?.1)).collect();
            Definition::Formulas(terms, field.place())
        }
        [None, Some(field), None] => Definition::Machine(Language::of_field(field, &context)?),
        [None, None, Some(field)] => Definition::Table(table(field, names.len(), numbers, &mut alphabet)),
        _ => {
            top.get("goal")?.fail(Fault::NoSingleFunction);
            return None;
        }
    };
    Some(Function { arity: names.len(), numbers, alphabet, definition, domain })
}

fn arguments(field: Field<'_>) -> Option<Vec<&str>> {
    let expected = || Expected::Names(MAX_ARGUMENTS);
    let mut names = Vec::new();
    for item in field.filled_items(expected()) {
        let is_name = |name: &&str| name.starts_with(char::is_alphabetic) && name.chars().all(char::is_alphanumeric);
        let name =
            item.expect(item.as_str().filter(|name| is_name(name) && names.len() < MAX_ARGUMENTS), expected())?;
        if names.contains(&name) {
            item.fail(Fault::Repeated { key: field.key(), value: name.to_owned() });
        }
        names.push(name);
    }
    Some(names).filter(|names| !names.is_empty())
}

/// Without an `alphabet`, the table's arguments make one.
fn table(field: Field, arity: usize, numbers: Option<Numerals>, alphabet: &mut Option<Alphabet>) -> Vec<Case> {
    let is_declared = alphabet.is_some();
    let alphabet = alphabet.get_or_insert_default();
    let mut rows = BTreeMap::new();
    for row in field.filled_items(Expected::Rows) {
        let word = |entry: Field| {
            let numeral = || Some(SpelledWord::new(alphabet, numbers?.numeral(entry.integer()?.try_into().ok()?)?));
            entry.expect(entry.as_str().map(|text| read_word(text, alphabet)).or_else(numeral), Expected::Rows)
        };
        let Some(mut words) = row.items(Expected::Rows).into_iter().map(word).collect::<Option<Vec<_>>>() else {
            continue;
        };
        if row.is_list() && words.len() <= arity {
            row.fail(Fault::BadValue { key: field.key(), expected: Expected::Rows });
        }
        let results = words.split_off(arity.min(words.len()));
        if let Some(symbol) =
            words.iter().flat_map(SpelledWord::names).find(|name| is_declared && !alphabet.contains(name))
        {
            row.fail(Fault::ForeignSymbol { key: field.key(), symbol: symbol.to_owned() });
        }
        let inputs: Vec<_> =
            words.iter().map(|word| word.names().map(|name| alphabet.intern(name)).collect()).collect();
        if rows.insert((length(&inputs), inputs), results).is_some() {
            row.fail(Fault::Repeated {
                key: field.key(),
                value: words.iter().map(plain_word).collect::<Vec<_>>().join(", "),
            });
        }
    }
    rows.into_iter()
        .map(|((_, inputs), results)| Case { inputs, expected: bench::Expected::Results(results) })
        .collect()
}
