//! Unfolds flow diagrams into one machine of Erk and Priese's convention.
//!
//! A state is a stack of calls with the symbols that they remember. A test and the step after it
//! are one rule, except where the main diagram enters or leaves a part: a part thus has its own states.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use smallvec::smallvec;

use super::{Diagram, MAX_VARIABLES, Operand, Operation, Place, Test};
use crate::turing::{Action, Convention, Halt, Move, TapeKind, TapeSymbol, Tm, TmRule};
use crate::words::{Alphabet, Budget, Exhausted, Id, Names, State};

pub const MAX_STATES: usize = 10_000;
pub const MAX_NESTING: usize = 32;

pub struct Compiled {
    pub tm: Tm,
    /// By rule, the innermost step outside the built-in diagrams.
    pub rule_places: Vec<Place>,
    /// The same by state. The halt state has none.
    pub state_places: Vec<Option<Place>>,
    /// By state, the call of the main diagram that it lies in.
    pub parts: Vec<Option<Place>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// This step calls a diagram that is already running.
    Recursion(Place),
    /// This step can be reached before its variable has a value.
    Unset(Place),
    TooLarge,
}

impl From<Exhausted> for Failure {
    fn from(_: Exhausted) -> Self {
        Self::TooLarge
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Frame {
    place: Place,
    values: [Option<TapeSymbol>; MAX_VARIABLES],
}

impl Frame {
    fn enter(diagram: usize, argument: Option<TapeSymbol>) -> Self {
        Self { place: Place { diagram, step: 0 }, values: std::array::from_fn(|slot| argument.filter(|_| slot == 0)) }
    }

    fn value(&self, operand: Operand) -> Result<TapeSymbol, Failure> {
        match operand {
            Operand::Symbol(symbol) => Ok(symbol),
            Operand::Variable(variable) => self.values[variable].ok_or(Failure::Unset(self.place)),
        }
    }
}

/// The running calls, the main diagram first. Empty once that has halted.
type Position = Vec<Frame>;

fn part(position: &[Frame]) -> Option<Place> {
    position.first().filter(|_| position.len() > 1).map(|frame| frame.place)
}

/// A rule without its left side.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Outcome {
    write: Option<TapeSymbol>,
    movement: Move,
    to: State,
    place: Place,
}

struct Compiler<'a> {
    diagrams: &'a [Diagram],
    live: Vec<Vec<u8>>,
    states: IndexSet<Position, FxBuildHasher>,
    budget: &'a Budget,
}

/// `symbols` is the tape alphabet, which starts with `alphabet`.
pub fn compile(
    diagrams: &[Diagram],
    alphabet: Alphabet,
    symbols: Names<TapeSymbol>,
    blank: TapeSymbol,
    budget: &Budget,
) -> Result<Compiled, Failure> {
    let live = diagrams.iter().map(Diagram::live_variables).collect();
    let mut compiler = Compiler { diagrams, live, states: IndexSet::default(), budget };
    let starts = vec![compiler.state(compiler.settle(vec![Frame::enter(0, None)])?)?];
    let (mut rules, mut rule_places, mut halts) = (Vec::new(), Vec::new(), Vec::new());
    while let Some(position) = compiler.states.get_index(halts.len()).cloned() {
        let (from, halt) = (State::new(halts.len()), compiler.halt(&position));
        halts.push(halt);
        if halt.is_none() {
            for (read, Outcome { write, movement, to, place }) in compiler.row(&position, &symbols)? {
                rules.push(TmRule { from, to, actions: smallvec![Action { read, write, movement }] });
                rule_places.push(place);
            }
        }
    }
    let tm = Tm {
        convention: Convention::ErkPriese,
        tape_kind: TapeKind::OneWay,
        tapes: 1,
        states: compiler.names(&symbols),
        alphabet,
        tape_alphabet: symbols,
        blank,
        starts,
        halts,
        rules,
    };
    let state_places = compiler.states.iter().map(|position| compiler.origin(position)).collect();
    Ok(Compiled { tm, rule_places, state_places, parts: compiler.states.iter().map(|state| part(state)).collect() })
}

impl<'a> Compiler<'a> {
    fn operation(&self, place: Place) -> &'a Operation {
        &self.diagrams[place.diagram].steps[place.step].operation
    }

    fn origin(&self, position: &[Frame]) -> Option<Place> {
        position.iter().map(|frame| frame.place).rfind(|place| !self.diagrams[place.diagram].is_built_in)
    }

    fn halt(&self, position: &[Frame]) -> Option<Halt> {
        let Some(top) = position.last() else { return Some(Halt::Accept) };
        matches!(self.operation(top.place), Operation::Reject).then_some(Halt::Reject)
    }

    fn state(&mut self, position: Position) -> Result<State, Failure> {
        let (index, _) = self.states.insert_full(position);
        if index < MAX_STATES { Ok(State::new(index)) } else { Err(Failure::TooLarge) }
    }

    /// Follows calls, returns and jumps up to the next step that needs the tape, or once round a circle of jumps.
    fn settle(&self, mut position: Position) -> Result<Position, Failure> {
        let mut jumps = FxHashSet::default();
        while let Some(&top) = position.last() {
            let depth = position.len();
            self.budget.spend(depth)?;
            match *self.operation(top.place) {
                Operation::Call { diagram, .. } if position.iter().any(|frame| frame.place.diagram == diagram) => {
                    return Err(Failure::Recursion(top.place));
                }
                Operation::Call { .. } if depth > MAX_NESTING => return Err(Failure::TooLarge),
                Operation::Call { diagram, argument } => {
                    position.push(Frame::enter(diagram, argument.map(|operand| top.value(operand)).transpose()?));
                }
                Operation::Halt => position = advanced(&position[..depth - 1]),
                Operation::Jump(target) if jumps.insert(position.clone()) => position[depth - 1].place.step = target,
                _ => break,
            }
        }
        let callers = position.len().saturating_sub(1);
        for (depth, Frame { place, values }) in position.iter_mut().enumerate() {
            let live = self.live[place.diagram][place.step + usize::from(depth < callers)];
            *values = std::array::from_fn(|slot| values[slot].filter(|_| live & 1 << slot != 0));
        }
        Ok(position)
    }

    /// The rules of one state. The largest group of symbols that it treats alike becomes the wildcard.
    fn row(
        &mut self,
        position: &Position,
        symbols: &Names<TapeSymbol>,
    ) -> Result<Vec<(Option<TapeSymbol>, Outcome)>, Failure> {
        let mut groups: IndexMap<Vec<Outcome>, Vec<TapeSymbol>, FxBuildHasher> = IndexMap::default();
        for symbol in symbols.ids() {
            groups.entry(self.outcomes(position, symbol)?).or_default().push(symbol);
        }
        let largest = groups.iter().filter(|(_, group)| group.len() > 1).max_by_key(|(_, group)| group.len());
        let others = largest.map(|(outcomes, _)| outcomes);
        let mut row = Vec::new();
        for (outcomes, group) in groups.iter().filter(|&(outcomes, _)| Some(outcomes) != others) {
            row.extend(group.iter().flat_map(|&symbol| outcomes.iter().map(move |&outcome| (Some(symbol), outcome))));
        }
        row.extend(others.into_iter().flatten().map(|&outcome| (None, outcome)));
        Ok(row)
    }

    fn outcomes(&mut self, from: &Position, scanned: TapeSymbol) -> Result<Vec<Outcome>, Failure> {
        let (mut outcomes, mut seen) = (IndexMap::<_, _, FxBuildHasher>::default(), FxHashSet::default());
        let mut pending: Vec<_> = self.origin(from).map(|place| (from.clone(), place)).into_iter().collect();
        while let Some((at, reached_by)) = pending.pop() {
            self.budget.spend(1 + at.len())?;
            let place = self.origin(&at).unwrap_or(reached_by);
            let top = at.last().filter(|_| part(&at) == part(from)).map(|top| (top, self.operation(top.place)));
            let (write, movement, to, place) = match top {
                Some((_, &Operation::Move(movement))) => (None, movement, self.settle(advanced(&at))?, place),
                Some((top, &Operation::Write(operand))) => {
                    (Some(top.value(operand)?), Move::Stay, self.settle(advanced(&at))?, place)
                }
                Some((&top, Operation::Branch(arrows))) if seen.insert(at.clone()) => {
                    let callers = &at[..at.len() - 1];
                    let fitting = self.fitting(top, arrows, scanned)?;
                    if fitting.is_empty() {
                        pending.push((self.settle(advanced(callers))?, place));
                    }
                    for frame in fitting.into_iter().rev() {
                        let on_arrow = [callers, &[frame]].concat();
                        pending.push((self.settle(advanced(&on_arrow))?, self.origin(&on_arrow).unwrap_or(place)));
                    }
                    continue;
                }
                // The way ends, crosses the edge of a part or comes round again: only the state changes.
                _ => (None, Move::Stay, at, reached_by),
            };
            let to = self.state(to)?;
            outcomes.entry((write, movement, to)).or_insert(Outcome { write, movement, to, place });
        }
        Ok(outcomes.into_values().collect())
    }

    /// `frame` as it stands on each of the arrows that fit.
    fn fitting(&self, frame: Frame, arrows: &[usize], scanned: TapeSymbol) -> Result<Vec<Frame>, Failure> {
        let (mut fitting, mut fallbacks) = (Vec::new(), Vec::new());
        for &step in arrows {
            let mut taken = Frame { place: Place { step, ..frame.place }, ..frame };
            let Operation::Arrow { test, remembers } = self.operation(taken.place) else { continue };
            let is_among = |listed: &[Operand]| -> Result<bool, Failure> {
                self.budget.spend(1 + listed.len())?;
                listed.iter().try_fold(false, |found, &operand| Ok((taken.value(operand)? == scanned) || found))
            };
            let (list, fits) = match test {
                Test::OneOf(listed) => (&mut fitting, is_among(listed)?),
                Test::NoneOf(listed) => (&mut fitting, !is_among(listed)?),
                Test::Else => (&mut fallbacks, !is_among(&[])?),
            };
            remembers.iter().for_each(|&variable| taken.values[variable] = Some(scanned));
            list.extend(fits.then_some(taken));
        }
        Ok(if fitting.is_empty() { fallbacks } else { fitting })
    }

    /// `loop`, `loop_2`, `Copy_4[a]`: the main diagram's node or part, a count, and what is remembered.
    fn names(&self, symbols: &Names<TapeSymbol>) -> Names<State> {
        let mut names = Names::default();
        let mut numbers: FxHashMap<&str, IndexSet<Vec<_>, FxBuildHasher>> = FxHashMap::default();
        for position in &self.states {
            let Some(main) = position.first() else {
                names.fresh("h");
                continue;
            };
            let split = |frame: &'_ Frame| usize::from(self.diagrams[frame.place.diagram].has_parameter);
            let base = &*self.diagrams[0].steps[main.place.step].name;
            let calls = position.iter().map(|frame| (frame.place, frame.values[0].filter(|_| split(frame) > 0)));
            let mut name = match numbers.entry(base).or_default().insert_full(calls.collect()).0 {
                0 => base.to_owned(),
                number => format!("{base}_{}", number + 1),
            };
            let remembered = position.iter().flat_map(|frame| frame.values[split(frame)..].iter().flatten());
            let remembered: Vec<&str> = remembered.map(|&symbol| symbols.name(symbol)).collect();
            if !remembered.is_empty() {
                name += &format!("[{}]", remembered.join(","));
            }
            names.fresh(&name);
        }
        names
    }
}

/// `position` with its innermost diagram one step further.
fn advanced(position: &[Frame]) -> Position {
    let mut position = position.to_vec();
    if let Some(top) = position.last_mut() {
        top.place.step += 1;
    }
    position
}
