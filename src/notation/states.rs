//! The states of any machine: where they are named, the lists in its settings, and likely typos.

use std::borrow::Cow;

use indexmap::IndexMap;
use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{tag, tag_no_case};
use nom::character::complete::{char, space0};
use nom::combinator::opt;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::reader::{MAX_ALIKE, Reader};
use super::settings::{Key, inside_braces, skip_separators};
use super::tokens::{Name, Parsed, closing_bracket, first_char, function_arrow, quote, state, write_state};
use super::{AutomatonProblem, Problem, Span};
use crate::words::graph::Graph;
use crate::words::{Id, Names, State};

/// Names are compared pairwise only up to this many states.
const MAX_PAIRWISE: usize = 100;

/// Why a line cannot be read on, and where.
#[derive(Debug)]
pub struct Fault<'a> {
    pub at: &'a str,
    pub problem: Box<Problem>,
}

impl<'a> Fault<'a> {
    pub fn new(at: &'a str, problem: impl Into<Problem>) -> Self {
        Self { at, problem: Box::new(problem.into()) }
    }

    pub fn report(self, reader: &mut Reader) {
        reader.report(self.at, *self.problem);
    }
}

/// The state that `input` must start with.
pub fn expect(input: &str) -> Result<(&str, Name<'_>), Fault<'_>> {
    state(input).map_err(|_| {
        let at = first_char(input);
        match at.chars().next().and_then(closing_bracket) {
            Some(closing) => Fault::new(at, Problem::UnclosedBracket { closing }),
            None if at == "\"" => Fault::new(at, Problem::UnclosedQuote),
            None => Fault::new(at, AutomatonProblem::ExpectedState),
        }
    })
}

/// Skips the `δ(` of a rule that is written as a function, and says whether it is.
pub fn rule_head(line: &str) -> (&str, bool) {
    // `(p,q), a -> r` starts as `(p, a) -> r` does.
    if state(line).is_ok_and(|(rest, _)| rest.trim_start().starts_with(',')) {
        return (line, false);
    }
    let name = alt((tag("δ"), tag("Δ"), tag_no_case("\\delta"), tag_no_case("delta"), tag_no_case("d")));
    let is_closed = || line.match_indices(')').any(|(at, _)| function_arrow(&line[at..]).is_ok());
    let head: Parsed<_> = (opt(name), space0, char('('), space0).parse(line);
    match head {
        Ok((rest, (name, ..))) if name.is_some() || is_closed() => (rest, true),
        _ => (line, false),
    }
}

/// States between spaces or commas.
pub fn list<'a>(text: &'a str, names: &mut impl Extend<Name<'a>>) -> Result<(), Fault<'a>> {
    let mut rest = skip_separators(text);
    while !rest.is_empty() {
        if rest.starts_with(['|', ';']) {
            return Err(Fault::new(first_char(rest), Problem::BadSeparator));
        }
        let (after, name) = expect(rest)?;
        names.extend([name]);
        rest = skip_separators(after);
    }
    Ok(())
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Declared,
    Start,
    Source,
    Target,
    Final,
}

#[derive(Clone, Copy, Debug)]
struct Mentions<'a> {
    /// The role that comes first in [`Role`], and the number of its first mention in that role.
    rank: (u8, usize),
    at: &'a str,
    roles: u8,
    count: usize,
}

impl Mentions<'_> {
    fn is(&self, role: Role) -> bool {
        self.roles & (1 << role as u8) != 0
    }

    /// A mistyped name is rarely both entered and left.
    fn is_loose_end(&self) -> bool {
        !self.is(Role::Source) || !(self.is(Role::Target) || self.is(Role::Start))
    }
}

/// The states met so far, under provisional ids.
#[derive(Default)]
pub struct StateTable<'a> {
    states: IndexMap<Cow<'a, str>, Mentions<'a>, FxBuildHasher>,
    mentions: usize,
}

/// The states in the order of a transition table: declared, start, sources of rules, the rest.
pub struct Numbering {
    pub names: Names<State>,
    pub spans: Vec<Span>,
    /// By provisional id.
    ids: Vec<State>,
}

impl Numbering {
    pub fn id(&self, provisional: State) -> State {
        self.ids[provisional.index()]
    }

    /// The states of a setting, in order and each once.
    pub fn distinct(&self, listed: &[(State, &str)]) -> Vec<State> {
        let states: std::collections::BTreeSet<State> = listed.iter().map(|&(state, _)| self.id(state)).collect();
        states.into_iter().collect()
    }
}

/// Warns of the states that no chain of `edges` leads to, and says which are reached. Those that are
/// `mistyped` have their warning.
pub fn lint_reachability(
    reader: &mut Reader,
    numbering: &Numbering,
    starts: &[State],
    edges: impl Iterator<Item = (State, State)> + Clone,
    mistyped: &[State],
) -> Vec<bool> {
    let reachable = Graph::new(numbering.names.len(), edges).reachable(starts.iter().copied());
    let unreachable = numbering.names.ids().filter(|state| !reachable[state.index()] && !mistyped.contains(state));
    for state in unreachable.take(MAX_ALIKE) {
        let problem = AutomatonProblem::Unreachable { state: write_state(numbering.names.name(state)).into() };
        reader.report_at(numbering.spans[state.index()], None, problem);
    }
    reachable
}

impl<'a> StateTable<'a> {
    pub fn mention(&mut self, Name { written, name }: Name<'a>, role: Role) -> State {
        self.mentions += 1;
        let rank = (role as u8, self.mentions);
        let entry = self.states.entry(name);
        let id = State::new(entry.index());
        let mentions = entry.or_insert(Mentions { rank, at: written, roles: 0, count: 0 });
        if role == Role::Source && !mentions.is(role) {
            mentions.at = written;
        }
        mentions.rank = mentions.rank.min(rank);
        mentions.roles |= 1 << role as u8;
        mentions.count += 1;
        id
    }

    /// The states that the lines with `key` list. Braces around a list are a name if the rules use it as one.
    pub fn setting(&mut self, reader: &mut Reader<'a>, key: Key, role: Role) -> Vec<(State, &'a str)> {
        let mut names = Vec::new();
        for setting in reader.settings(key) {
            let members = match state(setting.value) {
                Ok(("", whole)) if self.states.contains_key(&whole.name) => setting.value,
                Ok(("", whole)) if whole.written == "∅" => continue,
                Ok(("", whole)) => inside_braces(whole.written).unwrap_or(setting.value),
                _ => setting.value,
            };
            if let Err(fault) = list(members, &mut names) {
                fault.report(reader);
            }
        }
        names.into_iter().map(|name| (name.written, name)).map(|(at, name)| (self.mention(name, role), at)).collect()
    }

    /// Warns of names that are probably not meant, and returns those states.
    pub fn lint(&self, reader: &mut Reader) -> Vec<State> {
        let has_declared = self.states.values().any(|mentions| mentions.is(Role::Declared));
        let is_undeclared = |mentions: &Mentions| has_declared && !mentions.is(Role::Declared);
        let suspects = self.states.iter().enumerate().filter(|(_, (_, m))| m.is_loose_end() || is_undeclared(m));
        let mut flagged = Vec::new();
        // The warnings are not worth a second table of a huge machine's names.
        let mut by_skeleton: FxHashMap<String, Vec<usize>> = FxHashMap::default();
        if self.states.len() <= MAX_PAIRWISE * MAX_PAIRWISE {
            self.states
                .keys()
                .enumerate()
                .for_each(|(id, name)| by_skeleton.entry(skeleton(name)).or_default().push(id));
        }
        for (id, (name, mentions)) in suspects.take(MAX_PAIRWISE) {
            let state = write_state(name).into_owned();
            let alike = by_skeleton.get(&skeleton(name)).into_iter().flatten().copied();
            let near = self.states.keys().enumerate().take(MAX_PAIRWISE).filter(|(_, other)| is_one_slip(name, other));
            let likelier = alike.chain(near.map(|(other, _)| other)).filter(|&other| {
                let weight = |id: usize| (self.states[id].is(Role::Declared), self.states[id].count, !id);
                weight(other) > weight(id) && !mentions.is(Role::Declared)
            });
            let problem = if let Some((other, _)) = likelier.filter_map(|other| self.states.get_index(other)).next() {
                AutomatonProblem::Typo { state, suggestion: write_state(other).into() }
            } else if let Some(targets) = self.as_set(name).filter(|_| mentions.roles == 1 << Role::Target as u8) {
                AutomatonProblem::SetAsName { state, targets }
            } else if is_undeclared(mentions) {
                AutomatonProblem::Undeclared { state }
            } else {
                continue;
            };
            reader.report(mentions.at, problem);
            flagged.push(State::new(id));
        }
        flagged
    }

    /// `q | r`, if `name` is `{q,r}` and both are states.
    fn as_set(&self, name: &str) -> Option<String> {
        let mut members = Vec::new();
        list(inside_braces(name)?, &mut members).ok()?;
        let are_states = !members.is_empty() && members.iter().all(|member| self.states.contains_key(&member.name));
        are_states.then(|| members.iter().map(|member| member.written).collect::<Vec<_>>().join(" | "))
    }

    pub fn number(&self, reader: &Reader) -> Numbering {
        let mut order: Vec<(usize, (&Cow<str>, &Mentions))> = self.states.iter().enumerate().collect();
        order.sort_by_key(|(_, (_, mentions))| mentions.rank);
        let mut ids = vec![State::FIRST; order.len()];
        order.iter().enumerate().for_each(|(id, &(provisional, _))| ids[provisional] = State::new(id));
        Numbering {
            names: order.iter().map(|(_, (name, _))| name).collect(),
            spans: order.iter().map(|(_, (_, mentions))| reader.span(mentions.at)).collect(),
            ids,
        }
    }
}

/// The lines `start:`, `final:` (unless there are no `finals`) and, if some state is named nowhere else, `states:`.
pub fn write_states(
    states: &Names<State>,
    starts: &[State],
    finals: Option<&[bool]>,
    used: impl Iterator<Item = State>,
) -> String {
    let mut in_rules = vec![false; states.len()];
    used.for_each(|state| in_rules[state.index()] = true);
    let is_final = |state: &State| finals.is_some_and(|finals| finals[state.index()]);
    let mut is_named = in_rules.clone();
    starts.iter().copied().chain(states.ids().filter(is_final)).for_each(|state| is_named[state.index()] = true);
    let mut text = String::new();
    if is_named.contains(&false) {
        text += &write_list("states", states.ids(), states, &in_rules);
    }
    // The notation needs a start state; one that leads nowhere keeps the language empty.
    if starts.is_empty() {
        let mut states = states.clone();
        let start = states.fresh("start");
        text += &format!("start: {}\n", states.name(start));
    } else {
        text += &write_list("start", starts.iter().copied(), states, &in_rules);
    }
    if finals.is_some() {
        text += &write_list("final", states.ids().filter(is_final), states, &in_rules);
    }
    text
}

fn write_list(key: &str, listed: impl Iterator<Item = State>, states: &Names<State>, in_rules: &[bool]) -> String {
    let write = |state: State| match states.name(state) {
        // Braces around a name that no rule uses would be read as those of the list.
        name if name.starts_with(['{', '∅']) && !in_rules[state.index()] => format!(" {}", quote(name, '"')),
        name => format!(" {}", write_state(name)),
    };
    format!("{key}:{}\n", listed.map(write).collect::<String>())
}

/// What is left of a name without letter case, underscores, look-alike characters and a set's order.
fn skeleton(name: &str) -> String {
    let plain = |c: char| match c {
        'o' => '0',
        'l' => '1',
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        _ => c,
    };
    let skeleton: String = name.to_lowercase().chars().filter(|&c| c != '_').map(plain).collect();
    let Some(members) = inside_braces(&skeleton) else { return skeleton };
    let mut members: Vec<&str> = members.split(',').collect();
    members.sort_unstable();
    format!("{{{}}}", members.join(","))
}

/// One letter is off in a name that is a word. Names such as `q1` or `seen_ab` differ so on purpose.
fn is_one_slip(name: &str, other: &str) -> bool {
    let is_word = |name: &str| {
        let distinct =
            name.chars().enumerate().take(20).filter(|&(at, c)| name.chars().position(|d| d == c) == Some(at));
        (3..20).contains(&name.len()) && name.chars().all(char::is_lowercase) && distinct.count() >= 3
    };
    is_word(name) && is_word(other) && name.len().max(other.len()) >= 4 && strsim::osa_distance(name, other) == 1
}
