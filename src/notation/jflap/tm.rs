//! Turing machines. Blocks, `!x` and variables are written out, so that one step in JFLAP is one step here.
//!
//! A state is a place together with the values of the variables. JFLAP's `~` also fits what other moves read,
//! unlike the notation's `other`, so it stays a wildcard only where no other move competes.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::blocks::{self, Edge, Place};
use super::diagram::Diagram;
use super::tape::{BLANK, Step, Test};
use super::xml::Element;
use super::{Limit, Problem, refuse};
use crate::notation::reader::Reader;
use crate::notation::symbols::MAX_SYMBOLS;
use crate::notation::tm::MAX_TAPES;
use crate::notation::{self, Context, Lowered, Span};
use crate::turing::{Action, Convention, Halt, TapeKind, TapeSymbol, Tm, TmRule};
use crate::words::{Alphabet, Budget, Id, Names, State};

/// Bounds the tests of one move against another, which add no rule.
const MAX_WORK: u64 = 50_000_000;

type Memory = BTreeMap<char, char>;

pub fn read(root: Element, reader: &mut Reader) -> Option<Lowered> {
    let (count, at) = root.field("tapes");
    let tapes = if count.trim().is_empty() { Some(1) } else { count.trim().parse().ok() };
    let tapes = tapes.filter(|tapes| (1..=MAX_TAPES).contains(tapes));
    let tapes = tapes.or_else(|| refuse(reader, at, Problem::Tapes { limit: MAX_TAPES }))?;
    let diagram = Diagram::main(root, reader)?;
    let places = blocks::unfold(&diagram, tapes, reader)?;
    let Some(symbols) = TapeSymbols::of(&places, reader.context) else {
        return refuse(reader, at, notation::Problem::TooManySymbols { limit: MAX_SYMBOLS });
    };
    let (states, rules, spans) = Default::default();
    let mut flat = Flat { places: &places, symbols: &symbols, states, rules, spans, budget: Budget::new(MAX_WORK) };
    let start = diagram.start.map(|start| places[start.index()].entry);
    flat.explore(start).or_else(|| refuse(reader, diagram.container.source(), Limit::Expansion))?;

    let mut names = Names::default();
    for (place, memory) in &flat.states {
        let values: String = memory.iter().map(|(variable, value)| format!("_{variable}{value}")).collect();
        names.fresh(&format!("{}{values}", places[*place].name));
    }
    let of_states = || flat.states.iter().map(|&(place, _)| &places[place]);
    let tm = Tm {
        convention: Convention::Standard,
        tape_kind: TapeKind::TwoWay,
        tapes,
        alphabet: symbols.input.clone(),
        tape_alphabet: symbols.names.clone(),
        blank: symbols.ids[&BLANK],
        states: names,
        starts: start
            .and_then(|start| flat.states.get_index_of(&(start, Memory::new())))
            .map(State::new)
            .into_iter()
            .collect(),
        halts: of_states().map(|place| place.accepts.then_some(Halt::Accept)).collect(),
        rules: flat.rules.into_iter().collect(),
    };
    let state_spans = of_states().map(|place| place.span).collect();
    Some(Lowered { model: tm.into(), rule_spans: flat.spans, state_spans })
}

struct TapeSymbols {
    input: Alphabet,
    names: Names<TapeSymbol>,
    /// Every tape symbol, by the character that stands for it in the file.
    ids: BTreeMap<char, TapeSymbol>,
}

impl TapeSymbols {
    /// The input alphabet is the exercise's, or else all that the file names and that words are expected to hold.
    fn of(places: &[Place], context: &Context) -> Option<Self> {
        let steps = places.iter().flat_map(|place| &place.edges).flat_map(|edge| &edge.steps);
        let mut named: BTreeSet<char> =
            steps.flat_map(|step| step.test.named().iter().copied().chain(step.write)).collect();
        named.remove(&BLANK);
        let is_taken = named.contains(&'_') || context.alphabet.as_ref().is_some_and(|given| given.contains("_"));
        let blank = if is_taken { BLANK.to_string() } else { "_".into() };
        let own: Alphabet = named.iter().map(char::to_string).collect();
        let input = context.alphabet.clone().unwrap_or_else(|| own.union(&context.expected));
        let input: Alphabet = input.iter().filter(|&name| name != blank && !name.starts_with(BLANK)).collect();
        let names: Names<TapeSymbol> = input.iter().chain(own.iter()).chain([&*blank]).collect();
        // No label names a symbol of several characters, so any character that is not in use can stand for it.
        let mut spare = ('\u{f0000}'..=char::MAX).filter(|c| !names.contains(&c.to_string()));
        let character = |id| match names.name(id) {
            name if name == blank => Some((BLANK, id)),
            name => Some((name.parse().ok().or_else(|| spare.next())?, id)),
        };
        let ids = names.ids().map(character).collect::<Option<_>>()?;
        (names.len() <= MAX_SYMBOLS).then_some(Self { input, names, ids })
    }
}

struct Flat<'a> {
    places: &'a [Place],
    symbols: &'a TapeSymbols,
    states: IndexSet<(usize, Memory), FxBuildHasher>,
    rules: IndexSet<TmRule, FxBuildHasher>,
    spans: Vec<Span>,
    budget: Budget,
}

impl Flat<'_> {
    /// Adds what the start leads to, and then the states that nothing leads to. `None` if that is too much.
    fn explore(&mut self, start: Option<usize>) -> Option<()> {
        let places = self.places;
        let plain = (0..places.len()).filter(|&place| places[place].entry == place);
        if places.iter().flat_map(|place| &place.edges).flat_map(|edge| &edge.steps).all(|step| step.variable.is_none())
        {
            self.states.extend(plain.clone().map(|place| (place, Memory::new())));
        }
        let (mut done, mut reached) = (0, FxHashSet::default());
        for seed in start.into_iter().chain(plain) {
            if !reached.contains(&seed) {
                self.states.insert((seed, Memory::new()));
            }
            while let Some((place, memory)) = self.states.get_index(done).cloned() {
                reached.insert(place);
                self.add_rules(State::new(done), place, &memory)?;
                done += 1;
            }
        }
        Some(())
    }

    /// The moves of `place`, and those of the blocks around it where no move further in fits.
    fn add_rules(&mut self, from: State, place: usize, memory: &Memory) -> Option<()> {
        let places = self.places;
        let levels = std::iter::successors(Some(place), |&place| places[place].parent).enumerate();
        let edges: Vec<(usize, &Edge)> =
            levels.flat_map(|(level, place)| places[place].edges.iter().map(move |edge| (level, edge))).collect();
        for &(level, edge) in &edges {
            let may_compete = level > 0 || edge.steps.iter().any(|step| step.test == Test::Any);
            let mut rivals = Vec::new();
            for &(rival_level, rival) in edges.iter().filter(|_| may_compete) {
                self.spend(rival.steps.iter().map(|step| 1 + step.test.named().len()).sum())?;
                let meets = edge.steps.iter().zip(&rival.steps).all(|(own, other)| own.test.meets(&other.test));
                rivals.extend((meets && !std::ptr::eq(edge, rival)).then_some((rival_level, rival)));
            }
            for scanned in self.readings(&edge.steps, rivals.is_empty())? {
                self.spend((1 + rivals.len()) * scanned.len() + 20 * memory.len())?;
                let fits = |(step, symbol): (&Step, &Option<char>)| symbol.is_none_or(|symbol| step.test.fits(symbol));
                if !rivals.iter().any(|(inner, rival)| *inner < level && rival.steps.iter().zip(&scanned).all(fits)) {
                    self.add_rule(from, edge, &scanned, memory.clone())?;
                }
            }
        }
        Some(())
    }

    /// All that the heads can scan for the steps to fit. With `wildcards`, a `~` is left open.
    fn readings(&self, steps: &[Step], wildcards: bool) -> Option<Vec<Vec<Option<char>>>> {
        let mut readings = vec![Vec::new()];
        for step in steps {
            let symbols: Vec<Option<char>> = match &step.test {
                Test::Any if wildcards && step.variable.is_none() => vec![None],
                Test::OneOf(symbols) => symbols.iter().copied().map(Some).collect(),
                test => self.symbols.ids.keys().copied().filter(|&symbol| test.fits(symbol)).map(Some).collect(),
            };
            let count = Some(readings.len() * symbols.len()).filter(|&count| count <= Limit::Expansion.value())?;
            self.spend(10 * count)?;
            let longer =
                |start: &Vec<_>| symbols.iter().map(|&last| [&start[..], &[last]].concat()).collect::<Vec<_>>();
            readings = readings.iter().flat_map(longer).collect();
        }
        Some(readings)
    }

    fn add_rule(&mut self, from: State, edge: &Edge, scanned: &[Option<char>], mut memory: Memory) -> Option<()> {
        let steps = || edge.steps.iter().zip(scanned);
        memory.extend(steps().filter_map(|(step, &symbol)| step.variable.zip(symbol)));
        let id = |symbol: Option<char>| self.symbols.ids.get(&symbol?).copied();
        let action = |(step, &symbol): (&Step, &Option<char>)| {
            let write = step.write.map(|name| memory.get(&name).copied().unwrap_or(name));
            Action { read: id(symbol), write: id(write.or(symbol)), movement: step.movement }
        };
        let actions = steps().map(action).collect();
        let target = self.places[edge.to].entry;
        if self.places[target].accepts {
            memory.clear();
        }
        let to = State::new(self.states.insert_full((target, memory)).0);
        self.rules.insert(TmRule { from, to, actions });
        self.spans.resize(self.rules.len(), edge.span);
        (self.states.len() + self.rules.len() <= Limit::Expansion.value()).then_some(())
    }

    fn spend(&self, work: usize) -> Option<()> {
        self.budget.spend(work as _).ok()
    }
}
