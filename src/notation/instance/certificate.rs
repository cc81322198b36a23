//! Certificates as text. The instance says what sort is expected.

use indexmap::IndexSet;
use rustc_hash::FxHashMap;

use super::formula::keyword;
use super::lex::{Token, Tokens, statements};
use super::{Expected, MOST_BYTES, MOST_NAMES, Problem, Read, fail};
use crate::complexity::{Certificate, Instance};
use crate::notation::{Span, unfenced};

const IS: [&str; 3] = ["=", ":", "→"];

pub fn show_certificate(instance: &Instance, certificate: &Certificate) -> String {
    let names = instance.names();
    let named = |places: &[usize]| places.iter().filter_map(|&place| names.get(place).cloned()).collect::<Vec<_>>();
    let valued = |values: Vec<i128>| {
        names.iter().zip(values).map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join(" ")
    };
    let step = if instance.graph().is_some_and(|graph| graph.directed) { " -> " } else { " - " };
    let text = match certificate {
        Certificate::Assignment(values) => valued(values.iter().map(|&value| value.into()).collect()),
        Certificate::Colours(colours) => valued(colours.iter().map(|&colour| colour as i128 + 1).collect()),
        Certificate::Values(values) => valued(values.iter().map(|&value| value.into()).collect()),
        Certificate::Vertices(vertices) => format!("{{{}}}", named(vertices).join(", ")),
        Certificate::Cycle(cycle) => named(&[cycle, cycle.get(..1).unwrap_or_default()].concat()).join(step),
        Certificate::Path(path) => named(path).join(step),
        Certificate::Numbers(numbers) => numbers.iter().map(u64::to_string).collect::<Vec<_>>().join(" + "),
    };
    if text.is_empty() { "{}".into() } else { text }
}

pub fn read_certificate(instance: &Instance, text: &str) -> Read<Certificate> {
    if text.len() > MOST_BYTES {
        return fail(Span::default(), Problem::TooLong);
    }
    let reader = Reader {
        names: instance.names(),
        places: instance.names().iter().map(String::as_str).zip(0..).collect(),
        lines: statements(unfenced(text)).map(|line| Tokens::new(text, line)).collect(),
        all: Span::within(text, text.trim()),
    };
    Ok(match instance {
        Instance::Sat(_) | Instance::CnfSat(_) | Instance::ThreeSat(_) => Certificate::Assignment(reader.assignment()?),
        Instance::Clique { .. } | Instance::VertexCover { .. } => Certificate::Vertices(reader.vertices()?),
        Instance::Colouring { .. } => Certificate::Colours(reader.colours()?),
        Instance::DirectedHamilton(_) | Instance::Hamilton(_) | Instance::HamiltonWithCosts { .. } => {
            let mut cycle = reader.vertices()?;
            if cycle.len() > 1 && cycle.first() == cycle.last() {
                cycle.pop();
            }
            Certificate::Cycle(cycle)
        }
        Instance::Reachability { .. } => Certificate::Path(reader.vertices()?),
        Instance::SubsetSum { .. } => {
            let numbers = reader.items().take_while(|token| token.text != "=").filter(|token| token.text != "+");
            Certificate::Numbers(numbers.map(|number| number.number(u64::MAX)).collect::<Read<_>>()?)
        }
        Instance::IntegerProgramming(_) => Certificate::Values(reader.values()?),
    })
}

struct Reader<'a> {
    names: &'a [String],
    places: FxHashMap<&'a str, usize>,
    lines: Vec<Tokens<'a>>,
    all: Span,
}

impl<'a> Reader<'a> {
    fn items(&self) -> impl Iterator<Item = Token<'a>> {
        self.lines.iter().cloned().flat_map(|mut line| std::iter::from_fn(move || line.item()))
    }

    fn place(&self, name: Token) -> Read<usize> {
        match self.places.get(name.text) {
            Some(&place) => Ok(place),
            None if name.is_name() => fail(name.span, Problem::Unknown { name: name.text.into() }),
            None => name.unexpected(Expected::Name),
        }
    }

    /// Names of one letter may stand in a row.
    fn places(&self, token: Token) -> Read<Vec<usize>> {
        let letter = |letter: &str| self.places.get(letter).copied().filter(|_| !letter.starts_with(char::is_numeric));
        let row = || token.text.split_inclusive(|_| true).map(letter).collect::<Option<_>>();
        self.place(token).map(|place| vec![place]).or_else(|error| row().ok_or(error))
    }

    fn vertices(&self) -> Read<Vec<usize>> {
        let names = self.items().filter(|token| !matches!(token.text, "-" | "→"));
        Ok(names.map(|name| self.places(name)).collect::<Read<Vec<_>>>()?.concat())
    }

    /// One value for each name.
    fn table<T: Clone + PartialEq>(&self, entries: Vec<(usize, Span, T)>) -> Read<Vec<T>> {
        let mut values = vec![None; self.names.len()];
        for (place, span, value) in entries {
            if *values[place].get_or_insert_with(|| value.clone()) != value {
                return fail(span, Problem::Twice { name: self.names[place].clone() });
            }
        }
        let missing = |name: &String| fail(self.all, Problem::NoValue { name: name.clone() });
        values.into_iter().zip(self.names).map(|(value, name)| value.map_or_else(|| missing(name), Ok)).collect()
    }

    /// Literals, pairs such as `x=1`, or a SAT solver's lines `s SATISFIABLE` and `v 1 -2 0`.
    fn assignment(&self) -> Read<Vec<bool>> {
        let mut entries = Vec::new();
        let is_remark = |line: &Tokens| {
            matches!(line.peek().text, "c" | "s" | "SAT") && !self.places.contains_key(line.peek().text)
        };
        for mut line in self.lines.iter().filter(|line| !is_remark(line)).cloned() {
            while let Some(first) = line.item() {
                let is_negated = matches!(keyword(first.text).unwrap_or(first.text), "¬" | "-");
                let name = if is_negated { line.pop() } else { first };
                if matches!(name.text, "v" | "0" | "∧") && !self.places.contains_key(name.text) {
                    continue;
                }
                let numbered =
                    name.number(u64::MAX).ok().and_then(|it| self.places.get(format!("x{it}").as_str()).copied());
                let place = numbered.map_or_else(|| self.place(name), Ok)?;
                let value = if !is_negated && line.eat(&IS) { truth(line.pop())? } else { !is_negated };
                entries.push((place, name.span, value));
            }
        }
        self.table(entries)
    }

    fn pairs<T: Clone + PartialEq>(&self, value: impl Fn(&mut Tokens<'a>) -> Read<T>) -> Read<Vec<T>> {
        let mut entries = Vec::new();
        for mut line in self.lines.iter().cloned() {
            while let Some(name) = line.item() {
                let place = self.place(name)?;
                if !line.eat(&IS) {
                    return line.peek().unexpected(Expected::Value);
                }
                entries.push((place, name.span, value(&mut line)?));
            }
        }
        self.table(entries)
    }

    fn values(&self) -> Read<Vec<i64>> {
        self.pairs(|line| {
            let sign = if line.eat(&["-"]) { -1 } else { 1 };
            Ok(sign * line.pop().number(i64::MAX as u64)? as i64)
        })
    }

    /// Pairs such as `a=1` and `a=red`, or the vertices of each colour in braces.
    fn colours(&self) -> Read<Vec<usize>> {
        let tokens = || self.lines.iter().cloned().flatten();
        if tokens().any(|token| token.text == "{") && !tokens().any(|token| IS.contains(&token.text)) {
            let (mut entries, mut colour) = (Vec::new(), 0);
            for token in tokens().filter(|token| !matches!(token.text, "{" | ",")) {
                match token.text {
                    "}" => colour += 1,
                    _ => entries.extend(self.places(token)?.into_iter().map(|place| (place, token.span, colour))),
                }
            }
            return self.table(entries);
        }
        let colours = self.pairs(|line| match line.pop() {
            colour if colour.is_name() => Ok(colour.text),
            other => other.unexpected(Expected::Value),
        })?;
        let number =
            |colour: &&str| colour.parse::<usize>().ok().filter(|it| (1..=MOST_NAMES).contains(it)).map(|it| it - 1);
        let mut known = IndexSet::new();
        let numbers: Option<_> = colours.iter().map(number).collect();
        Ok(numbers.unwrap_or_else(|| colours.iter().map(|colour| known.insert_full(colour).0).collect()))
    }
}

fn truth(value: Token) -> Read<bool> {
    match value.text.to_lowercase().as_str() {
        "1" | "true" | "t" | "wahr" | "w" | "⊤" => Ok(true),
        "0" | "false" | "f" | "falsch" | "⊥" => Ok(false),
        _ => value.unexpected(Expected::TruthValue),
    }
}
