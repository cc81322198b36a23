//! Carries a change of a model over to its text, and leaves all other lines as they were written.

use std::collections::{BTreeMap, BTreeSet};

use super::reader::Reader;
use super::settings::Key;
use super::symbols::write_label;
use super::tokens::write_state;
use super::transducer::{write_word, written_outputs};
use super::{Context, Document, Kind, LineIndex, Span, is_jflap, print, read, show_form, show_pda_rule};
use crate::context_free::{Grammar, Letter};
use crate::model::Model;
use crate::regular::Transducer;
use crate::words::{Id, Names, RuleId, State};

/// A rule or a setting that is replaced, added (no `old`) or dropped (no `new`).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    /// In the old text, from 0: the line at fault, or the one after which something is missing.
    /// `None` where the text has no such line, as a JFLAP file.
    pub line: Option<usize>,
    pub old: Option<String>,
    pub new: Option<String>,
}

/// A rule, spelled.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Row {
    source: String,
    left: String,
    right: String,
}

#[derive(Default)]
struct Listing {
    rows: Vec<Row>,
    starts: Vec<String>,
    finals: Vec<String>,
    states: Vec<String>,
    /// Of a Moore machine, by state.
    outputs: BTreeMap<String, String>,
}

fn named(names: &Names<State>, states: impl Iterator<Item = State>) -> Vec<String> {
    states.map(|state| write_state(names.name(state)).into_owned()).collect()
}

impl Listing {
    fn of(model: &Model) -> Self {
        match model {
            Model::Automaton(automaton) => {
                let names = automaton.states();
                let states = named(names, names.ids());
                let rows = automaton.rules().iter().map(|rule| {
                    let source = states[rule.from.index()].clone();
                    let left = format!("{source}, {}", write_label(&rule.label, automaton.alphabet()));
                    Row { source, left, right: states[rule.to.index()].clone() }
                });
                let starts = named(names, automaton.starts().iter().copied());
                Self {
                    rows: rows.collect(),
                    starts,
                    finals: named(names, automaton.finals()),
                    states,
                    ..Self::default()
                }
            }
            Model::Pda(pda) => {
                let rows = pda.rules.iter().map(|rule| {
                    let shown = show_pda_rule(pda, rule);
                    let (left, right) = shown.split_once(" → ").unwrap_or_default();
                    Row { source: pda.states.name(rule.from).into(), left: left.into(), right: right.into() }
                });
                let starts = named(&pda.states, pda.starts.iter().copied());
                let finals = named(&pda.states, pda.states.ids().filter(|state| pda.finals[state.index()]));
                Self { rows: rows.collect(), starts, finals, ..Self::default() }
            }
            Model::Cfg(cfg) => Self::of_grammar(&Grammar::from(&**cfg)),
            Model::Grammar(grammar) => Self::of_grammar(grammar),
            Model::Transducer(machine) => Self::of_transducer(machine),
            _ => Self::default(),
        }
    }

    fn of_grammar(grammar: &Grammar) -> Self {
        let show = |form: &[Letter]| show_form(&grammar.alphabet, &grammar.variables, form);
        let rows = grammar.rules.iter();
        let rows = rows.map(|rule| Row { source: show(&rule.left), left: show(&rule.left), right: show(&rule.right) });
        Self { rows: rows.collect(), starts: vec![grammar.variables.name(grammar.start).into()], ..Self::default() }
    }

    fn of_transducer(machine: &Transducer) -> Self {
        let (automaton, names) = (machine.automaton(), machine.automaton().states());
        let (states, output) = (named(names, names.ids()), |word| write_word(word, machine.outputs()).into_owned());
        let rows = automaton.rules().iter().enumerate().map(|(id, rule)| {
            let (source, to) = (states[rule.from.index()].clone(), &states[rule.to.index()]);
            let left = format!("{source}, {}", write_word(&rule.label, automaton.alphabet()));
            let written = output(machine.of_rule(RuleId::new(id)));
            Row { source, left, right: if machine.is_moore() { to.clone() } else { format!("{to}, {written}") } }
        });
        let writing = names.ids().filter(|_| machine.is_moore());
        let outputs = writing.map(|state| (states[state.index()].clone(), output(machine.of_state(state)))).collect();
        let starts = named(names, automaton.starts().iter().copied());
        Self { rows: rows.collect(), starts, finals: Vec::new(), states, outputs }
    }

    fn content(&self) -> (BTreeSet<&Row>, [BTreeSet<&String>; 2], &BTreeMap<String, String>) {
        (self.rows.iter().collect(), [&self.starts, &self.finals].map(|list| list.iter().collect()), &self.outputs)
    }
}

struct Patch<'a> {
    text: &'a str,
    document: &'a Document,
    lines: LineIndex<'a>,
    is_grammar: bool,
    splices: Vec<(Span, String)>,
    edits: Vec<Edit>,
}

/// The text of `new`, and how it differs from `text`, which reads as `document`. Where `text` cannot
/// be edited in place, as a JFLAP file or a table, `new` is printed.
pub fn patch(text: &str, document: &Document, context: &Context, new: &Model) -> (String, Vec<Edit>) {
    let (before, after) = (document.draft().map(Listing::of).unwrap_or_default(), Listing::of(new));
    let (lines, is_grammar) = (LineIndex::new(text), document.kind == Some(Kind::Grammar));
    let mut patch = Patch { text, document, lines, is_grammar, splices: Vec::new(), edits: Vec::new() };
    let reader = Reader::new(text, context);
    patch.setting(&reader, Key::Start, &before.starts, &after.starts);
    patch.setting(&reader, Key::Final, &before.finals, &after.finals);
    if !reader.settings(Key::States).is_empty() {
        // This follows from the other edits, and is none of its own.
        let count = patch.edits.len();
        patch.setting(&reader, Key::States, &before.states, &after.states);
        patch.edits.truncate(count);
    }
    patch.outputs(&reader, &before.outputs, &after.outputs);
    patch.rules(&before.rows, &after.rows);
    let reads_back = |text: &String| {
        read(text, context).model().is_some_and(|model| Listing::of(model).content() == after.content())
    };
    match patch.spliced().filter(|new| !is_jflap(text) && reads_back(new)) {
        Some(text) => (text, patch.edits),
        None => {
            let edits = patch.edits.into_iter().map(|edit| Edit { line: None, ..edit });
            (print(new, context.kind.unwrap_or(Kind::Nfa)), edits.collect())
        }
    }
}

impl Patch<'_> {
    fn note(&mut self, at: Option<Span>, old: Option<String>, new: Option<String>) {
        let edit = Edit { line: at.map(|span| self.lines.position(span.start).line), old, new };
        self.edits.push(edit);
    }

    fn newline(&self) -> &'static str {
        if self.text.contains("\r\n") { "\r\n" } else { "\n" }
    }

    /// What stands before and after `span` on its line.
    fn around(&self, span: Span) -> (&str, &str) {
        let before = self.text.get(..span.start).and_then(|text| text.rsplit('\n').next());
        let after = self.text.get(span.end..).and_then(|text| text.split(['\r', '\n']).next());
        (before.unwrap_or_default(), after.unwrap_or_default())
    }

    fn insert_line(&mut self, after: Option<Span>, line: &str) {
        let end = after.map_or(self.text.trim_end().len(), |span| span.end + self.around(span).1.len());
        self.splices.push((Span { start: end, end }, format!("{}{line}", self.newline())));
    }

    fn setting(&mut self, reader: &Reader, key: Key, old: &[String], new: &[String]) {
        if BTreeSet::from_iter(old) == BTreeSet::from_iter(new) {
            return;
        }
        let settings = reader.settings(key);
        let line = |list: &[String]| format!("{}: {}", key.name(), list.join(" ")).trim_end().to_owned();
        let Some((first, others)) = settings.split_first() else {
            let start = reader.settings(Key::Start).first().map(|setting| reader.span(setting.line));
            self.insert_line(start, &line(new));
            return self.note(start, (!old.is_empty()).then(|| line(old)), Some(line(new)));
        };
        let list = new.join(if first.value.contains(',') { ", " } else { " " });
        let is_braced = first.value.starts_with('{') && !old.iter().any(|name| name.starts_with('{'));
        let list = if is_braced { format!("{{{list}}}") } else { list };
        let name = first.line.strip_suffix(first.value).unwrap_or(first.line).trim_end();
        let (span, written) = (reader.span(first.line), format!("{name} {list}").trim_end().to_owned());
        self.splices.push((span, written.clone()));
        self.splices.extend(others.iter().map(|other| (reader.span(other.line), String::new())));
        self.note(Some(span), Some(first.line.into()), Some(written));
    }

    fn outputs(&mut self, reader: &Reader, old: &BTreeMap<String, String>, new: &BTreeMap<String, String>) {
        for (state, output) in new.iter().filter(|&(state, output)| old.get(state) != Some(output)) {
            let (written, entry) = (written_outputs(reader), format!("{state}/{output}"));
            if let Some(&(_, word)) = written.iter().find(|&&(name, _)| name == state.as_str()) {
                self.splices.push((reader.span(word), output.clone()));
                self.note(Some(reader.span(word)), Some(format!("{state}/{word}")), Some(entry));
            } else {
                let (near, line) = (written.last().map(|&(_, word)| reader.span(word)), format!("output: {entry}"));
                self.insert_line(near, &line);
                self.note(near, None, Some(line));
            }
        }
    }

    fn span(&self, rule: usize) -> Option<Span> {
        self.document.rule_span(RuleId::new(rule))
    }

    /// A Mealy rule is spelled like the one at `near`: `p, a -> q, x` or `p, a/x -> q`.
    fn show(&self, Row { left, right, .. }: &Row, near: Option<Span>) -> String {
        let written = near.and_then(|span| self.text.get(span.range())).unwrap_or_default();
        match right.split_once(", ").filter(|_| self.document.kind == Some(Kind::Mealy) && written.contains('/')) {
            Some((to, output)) => format!("{left}/{output} -> {to}"),
            None => format!("{left} -> {right}"),
        }
    }

    fn rules(&mut self, old: &[Row], new: &[Row]) {
        let (had, has) = (BTreeSet::from_iter(old), BTreeSet::from_iter(new));
        let mut added: Vec<&Row> = has.difference(&had).copied().collect();
        let mut replaced: BTreeMap<usize, Option<&Row>> =
            (0..old.len()).filter(|&rule| !has.contains(&old[rule])).map(|rule| (rule, None)).collect();
        let likenesses: [fn(&Row, &Row) -> bool; 2] =
            [|old, new| old.left == new.left, |old, new| old.source == new.source && old.right == new.right];
        for is_like in likenesses {
            for (&rule, by) in replaced.iter_mut().filter(|(_, by)| by.is_none()) {
                *by = added.iter().position(|row| is_like(&old[rule], row)).map(|at| added.remove(at));
            }
        }
        let spans: BTreeSet<Span> = replaced.keys().filter_map(|&rule| self.span(rule)).collect();
        for span in spans {
            let sharing: Vec<usize> = (0..old.len()).filter(|&rule| self.span(rule) == Some(span)).collect();
            let rows = sharing.iter().filter_map(|rule| replaced.get(rule).copied().unwrap_or(Some(&old[*rule])));
            let rows: Vec<&Row> = rows.collect();
            let written = self.text.get(span.range()).unwrap_or_default();
            let splice = match (&sharing[..], &rows[..]) {
                (_, []) => (self.removal(span), String::new()),
                (_, [row]) if self.is_grammar => (span, row.right.clone()),
                (&[rule], [row]) if old[rule].left == row.left && written.ends_with(&old[rule].right) => {
                    (Span { start: span.end - old[rule].right.len(), ..span }, row.right.clone())
                }
                _ => (span, rows.iter().map(|row| self.show(row, Some(span))).collect::<Vec<_>>().join(self.newline())),
            };
            self.splices.push(splice);
        }
        for (&rule, by) in &replaced {
            let at = self.span(rule);
            self.note(at, Some(self.show(&old[rule], at)), by.map(|row| self.show(row, at)));
        }
        for row in added {
            let sibling = old.iter().rposition(|other| other.source == row.source);
            let near = sibling.or(old.len().checked_sub(1)).and_then(|rule| self.span(rule));
            match near.filter(|_| self.is_grammar && sibling.is_some()) {
                Some(Span { end, .. }) => self.splices.push((Span { start: end, end }, format!(" | {}", row.right))),
                None => self.insert_line(near, &self.show(row, near)),
            }
            self.note(near, None, Some(self.show(row, near)));
        }
    }

    /// A rule goes with a bar next to it, or else with its line. A comment stays.
    fn removal(&self, span: Span) -> Span {
        let (before, after) = self.around(span);
        let start = span.start - before.len();
        match (before.trim_end().strip_suffix('|'), after.trim_start().strip_prefix('|')) {
            (_, Some(rest)) => Span { end: span.end + after.len() - rest.trim_start().len(), ..span },
            (Some(rest), _) => Span { start: start + rest.trim_end().len(), ..span },
            _ if after.trim().is_empty() && start >= self.newline().len() => {
                Span { start: start - self.newline().len(), end: span.end + after.len() }
            }
            _ => Span { start, ..span },
        }
    }

    fn spliced(&mut self) -> Option<String> {
        self.splices.sort_by_key(|&(span, _)| span);
        let (mut text, mut done) = (String::new(), 0);
        for (span, new) in &self.splices {
            text.extend([self.text.get(done..span.start)?, new]);
            done = span.end;
        }
        Some(text + self.text.get(done..)?)
    }
}
