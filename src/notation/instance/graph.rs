//! Graphs: `a - b, c` and `a -> b -> c`, with costs after a colon, or pairs in brackets.

use indexmap::IndexMap;

use super::draft::{Draft, LARGEST_NUMBER};
use super::lex::{Token, Tokens};
use super::{Asked, Expected, Problem, Read, fail};
use crate::complexity::{Graph, Instance};
use crate::notation::Span;

const SIGNS: [&str; 3] = ["-", "→", "↔"];

/// The edges so far. One that is written again is kept once.
pub struct Edges {
    directed: bool,
    /// By their ends, which are sorted in an undirected graph: the ends as written, and the cost.
    all: IndexMap<(usize, usize), ((usize, usize), u64)>,
}

impl Edges {
    /// Where the problem leaves the direction open, a setting or else the first edge decides.
    pub fn new(draft: &Draft) -> Read<Self> {
        let directed = match (draft.problem, draft.setting("directed")) {
            (_, Some(value)) => match value.only()? {
                word if matches!(word.text, "yes" | "true" | "ja") => true,
                word if matches!(word.text, "no" | "false" | "nein") => false,
                word => return word.unexpected(Expected::YesOrNo),
            },
            (Asked::Reachability | Asked::HamiltonWithCosts, None) => {
                let first =
                    draft.body.iter().cloned().flatten().find(|token| SIGNS.contains(&token.text) || token.text == "(");
                first.is_some_and(|sign| sign.text != "-")
            }
            (problem, None) => problem == Asked::DirectedHamilton,
        };
        Ok(Self { directed, all: IndexMap::new() })
    }

    pub fn count(&self) -> usize {
        self.all.len()
    }

    pub fn add(&mut self, ends @ (from, to): (usize, usize), cost: u64, span: Span) -> Read<()> {
        if from == to && !self.directed {
            return fail(span, Problem::Loop);
        }
        let key = if self.directed { ends } else { (from.min(to), from.max(to)) };
        if self.all.entry(key).or_insert((ends, cost)).1 == cost { Ok(()) } else { fail(span, Problem::TwoCosts) }
    }

    fn read(&mut self, draft: &mut Draft, mut line: Tokens) -> Read<()> {
        // The vertex before the last sign, that sign, and the vertex after it.
        let mut fan: Option<(Token, Token, Token)> = None;
        while let Some(token) = line.find(|token| !matches!(token.text, "," | "}")) {
            let (from, sign, to) = match (token.text, fan) {
                ("{", _) if matches!(line.peek().text, "{" | "(" | "}") => continue,
                ("{" | "(", _) => {
                    let (from, _, to) = (line.pop(), line.eat(&[","]), line.pop());
                    if !line.eat(&["}", ")"]) {
                        return line.peek().unexpected(Expected::Edge);
                    }
                    (from, Token { text: if self.directed { "→" } else { "-" }, ..token }, to)
                }
                (sign, Some((.., last))) if SIGNS.contains(&sign) => (last, token, line.pop()),
                _ if !token.is_name() => return token.unexpected(Expected::Edge),
                _ if SIGNS.contains(&line.peek().text) => (token, line.pop(), line.pop()),
                (_, Some((from, sign, _))) => (from, sign, token),
                _ => return token.unexpected(Expected::Edge),
            };
            if (sign.text != "-") != self.directed {
                return fail(sign.span, Problem::Direction { directed: self.directed });
            }
            let (ends, span) = ((draft.place(from)?, draft.place(to)?), from.span.to(to.span));
            let cost = cost(draft, &mut line)?;
            self.add(ends, cost, span)?;
            if sign.text == "↔" {
                self.add((ends.1, ends.0), cost, span)?;
            }
            fan = Some((from, sign, to)).filter(|_| !matches!(token.text, "{" | "("));
        }
        Ok(())
    }

    pub fn finish(self, draft: &mut Draft) -> Read<Instance> {
        let (problem, posed) = (draft.problem, draft.posed);
        let mut end = |key, posed: &Option<String>| match posed {
            Some(name) if !draft.names().contains(name) => fail(draft.head, Problem::Unknown { name: name.clone() }),
            Some(name) => draft.place(Token { text: name, span: draft.head }),
            None => draft.place(draft.required(key)?),
        };
        let (from, to) =
            if problem == Asked::Reachability { (end("from", &posed.from)?, end("to", &posed.to)?) } else { (0, 0) };
        let (edges, costs) = self.all.into_values().unzip();
        let graph = Graph { directed: self.directed, vertices: draft.names(), edges };
        let k = || draft.number("k", posed.k).map(|k| usize::try_from(k).unwrap_or(usize::MAX));
        Ok(match problem {
            Asked::Clique => Instance::Clique { graph, k: k()? },
            Asked::VertexCover => Instance::VertexCover { graph, k: k()? },
            Asked::Colouring => Instance::Colouring { graph, k: k()? },
            Asked::DirectedHamilton => Instance::DirectedHamilton(graph),
            Asked::Hamilton => Instance::Hamilton(graph),
            Asked::HamiltonWithCosts => {
                Instance::HamiltonWithCosts { graph, costs, bound: draft.number("bound", posed.bound)? }
            }
            _ => Instance::Reachability { graph, from, to },
        })
    }
}

/// Costs are passed over if another problem is posed than the text's own.
fn cost(draft: &Draft, line: &mut Tokens) -> Read<u64> {
    let next = line.peek();
    match (draft.problem == Asked::HamiltonWithCosts, line.eat(&[":", "="])) {
        (true, true) => line.pop().number(LARGEST_NUMBER),
        (true, false) => next.unexpected(Expected::Cost),
        (false, true) if draft.posed.problem.is_none() => next.unexpected(Expected::NoCost),
        (false, true) => line.pop().number(LARGEST_NUMBER).map(|_| 0),
        (false, false) => Ok(0),
    }
}

pub fn read(draft: &mut Draft) -> Read<Instance> {
    let mut edges = Edges::new(draft)?;
    for line in draft.body.clone() {
        edges.read(draft, line)?;
    }
    edges.finish(draft)
}
