//! The first pass over a text: it finds the kind, sorts lines into settings and body, and collects
//! the diagnostics. Everything is passed around as slices of the text, which know their own span.

use super::settings::{self, Key, Setting};
use super::tokens::{has_arrow, split_comment};
use super::{Context, Diagnostic, Kind, Problem, Severity, Span, nearest};

/// Of each severity, no more are kept.
const MAX_DIAGNOSTICS: usize = 50;

/// More of one warning would only bury the others.
pub const MAX_ALIKE: usize = 5;

pub struct Reader<'a> {
    text: &'a str,
    pub context: &'a Context,
    pub kind: Option<Kind>,
    /// The first line that is no comment, where problems of the whole text are shown.
    pub head: &'a str,
    settings: Vec<Setting<'a>>,
    /// The other lines, trimmed and without comments.
    pub body: Vec<&'a str>,
    diagnostics: Vec<Diagnostic>,
    counts: [usize; 3],
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a str, context: &'a Context) -> Self {
        let code = |line: &'a str, kind| split_comment(line, kind != Some(Kind::Regex)).0.trim();
        let mut lines = text.trim_start_matches('\u{feff}').split('\n').peekable();
        while lines.next_if(|line| code(line, context.kind).is_empty()).is_some() {}
        let head = lines.peek().map_or(&text[..0], |line| code(line, context.kind));
        let (settings, body, diagnostics) = Default::default();
        let mut reader = Self { text, context, kind: context.kind, head, settings, body, diagnostics, counts: [0; 3] };

        let is_alone = || lines.clone().skip(1).all(|line| code(line, context.kind).is_empty());
        // As the whole answer to a task, `re` or `dea` is an expression.
        let is_expression = context.kind == Some(Kind::Regex) && head.len() <= 3 && is_alone();
        if let Some((kind, rest)) = kind_line(head).filter(|_| !is_expression && !is_steps(head, context.kind)) {
            reader.kind = Some(kind);
            reader.sort(rest, kind);
            lines.next();
        }
        match reader.kind {
            Some(kind) => lines.for_each(|line| reader.sort(code(line, Some(kind)), kind)),
            None if head.is_empty() => {}
            None => {
                let suggestion = nearest(head, Kind::ALL.map(Kind::name)).and_then(Kind::from_name);
                reader.report(head, Problem::MissingKind { suggestion });
            }
        }
        if reader.is_blank() && reader.diagnostics.is_empty() {
            reader.report(head, Problem::Blank);
        }
        reader
    }

    /// For a text that is not made of lines. It only collects the diagnostics.
    pub fn unsorted(text: &'a str, context: &'a Context) -> Self {
        let (settings, body, diagnostics) = Default::default();
        Self { text, context, kind: None, head: &text[..0], settings, body, diagnostics, counts: [0; 3] }
    }

    fn sort(&mut self, line: &'a str, kind: Kind) {
        if line.is_empty() {
            return;
        }
        if let Ok((value, (name, sign))) = settings::key(line) {
            match Key::from_name(name, kind) {
                Some(Key::Rules) => return self.body.extend(Some(value).filter(|value| !value.is_empty())),
                Some(key) => return self.settings.push(Setting { key, line, value }),
                // In a flow diagram, any other name before a colon is a label.
                None if sign == ':' && !has_arrow(line) && kind != Kind::Flow => {
                    let suggestion = Key::nearest(name, kind).map(Key::name);
                    let is_key = Kind::ALL.iter().any(|&other| name.len() > 2 && Key::from_name(name, other).is_some());
                    // In an expression, a colon can be a symbol.
                    if kind != Kind::Regex || is_key || suggestion.is_some() {
                        return self.report(name, Problem::UnknownKey { key: name.into(), suggestion, kind });
                    }
                }
                None => {}
            }
        }
        if !line.contains(',') && !has_arrow(line) {
            if let Some(key) = key_without_colon(line, kind) {
                return self.report(line, Problem::MissingColon { key: key.name() });
            }
            if Kind::from_name(line).is_some_and(|named| line.eq_ignore_ascii_case(named.name())) {
                return self.report(line, Problem::SecondKind);
            }
        }
        self.body.push(line);
    }

    pub fn is_blank(&self) -> bool {
        self.body.is_empty() && self.settings.is_empty()
    }

    /// Every line with this key. Lists that are given twice add up.
    pub fn settings(&self, key: Key) -> Vec<Setting<'a>> {
        self.settings.iter().filter(|setting| setting.key == key).copied().collect()
    }

    /// A setting that can have only one value.
    pub fn single(&mut self, key: Key) -> Option<Setting<'a>> {
        let settings = self.settings(key);
        let first = *settings.first()?;
        if let Some(other) = settings.iter().find(|other| other.value != first.value) {
            let problem = Problem::ConflictingSetting { key: key.name() };
            self.report_at(self.span(other.line), Some(self.span(first.line)), problem);
        }
        Some(first)
    }

    /// The value of a setting that has one of a few names.
    pub fn choice<T: Copy + PartialEq>(&mut self, key: Key, choices: &[(&'static str, T)]) -> Option<T> {
        let mut chosen: Option<(T, &str)> = None;
        for Setting { line, value, .. } in self.settings(key) {
            let typed = super::kind::fold(value);
            match (choices.iter().find(|(name, _)| super::kind::fold(name) == typed), chosen) {
                (None, _) => {
                    let choices = choices.iter().map(|&(name, _)| name).collect();
                    let at = if value.is_empty() { line } else { value };
                    self.report(at, Problem::UnknownValue { key: key.name(), choices });
                }
                (Some(&(_, new)), Some((old, first))) if new != old => {
                    let problem = Problem::ConflictingSetting { key: key.name() };
                    self.report_at(self.span(line), Some(self.span(first)), problem);
                }
                (Some(&(_, new)), _) => chosen = Some((new, line)),
            }
        }
        chosen.map(|(choice, _)| choice)
    }

    pub fn span(&self, part: &str) -> Span {
        Span::within(self.text, part)
    }

    /// The first line with this key, or else the head.
    pub fn line_of(&self, key: Key) -> &'a str {
        self.settings.iter().find(|setting| setting.key == key).map_or(self.head, |setting| setting.line)
    }

    /// The text from the start of `part` on.
    pub fn text_from(&self, part: &str) -> &'a str {
        &self.text[self.span(part).start..]
    }

    pub fn has_errors(&self) -> bool {
        self.counts[Severity::Error as usize] > 0
    }

    pub fn has_reported(&self, problem: &Problem) -> bool {
        self.diagnostics.iter().any(|diagnostic| diagnostic.problem == *problem)
    }

    /// Reports a problem at `part`, a slice of the text.
    pub fn report(&mut self, part: &str, problem: impl Into<Problem>) {
        self.report_at(self.span(part), None, problem);
    }

    pub fn report_at(&mut self, span: Span, related: Option<Span>, problem: impl Into<Problem>) {
        let diagnostic = Diagnostic { span, related, problem: problem.into() };
        let severity = diagnostic.severity();
        let count = &mut self.counts[severity as usize];
        if *count <= MAX_DIAGNOSTICS && !self.diagnostics.contains(&diagnostic) {
            *count += 1;
            if *count <= MAX_DIAGNOSTICS {
                self.diagnostics.push(diagnostic);
            } else if severity == Severity::Error {
                let problem = Problem::TooManyErrors { limit: MAX_DIAGNOSTICS };
                self.diagnostics.push(Diagnostic { span, related: None, problem });
            }
        }
    }

    pub fn finish(mut self) -> Vec<Diagnostic> {
        self.diagnostics.sort_by_key(|diagnostic| (diagnostic.severity(), diagnostic.span.start));
        self.diagnostics
    }
}

/// The key that is the first word of `line`. Any word could be an expression, so there only a key's
/// usual name counts.
pub fn key_without_colon(line: &str, kind: Kind) -> Option<Key> {
    let word = line.split_whitespace().next().filter(|word| word.len() > 2)?;
    Key::from_name(word, kind).filter(|key| kind != Kind::Regex || word.eq_ignore_ascii_case(key.name()))
}

/// In a flow diagram `R a` is two steps, although it folds to the name of a kind.
pub fn is_steps(line: &str, kind: Option<Kind>) -> bool {
    kind == Some(Kind::Flow) && line.split_whitespace().next() == Some("R")
}

/// `dfa`, `kind: dfa` or `regex: a*`, with what follows the kind.
pub fn kind_line(line: &str) -> Option<(Kind, &str)> {
    let end = &line[line.len()..];
    match settings::key(line) {
        Ok((value, (name, _))) if ["kind", "type", "typ"].iter().any(|key| key.eq_ignore_ascii_case(name)) => {
            Some((Kind::from_name(value)?, end))
        }
        Ok((value, (name, _))) => Some((Kind::from_name(name)?, value)),
        Err(_) => Some((Kind::from_name(line)?, end)),
    }
}
