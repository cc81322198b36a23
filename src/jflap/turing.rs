//! Turing machines. JFLAP's have two-way tapes, start on the first symbol in one state, and reject by having no move.
//! Its wildcard does not yield to more specific rules, so ours are written out.

use indexmap::IndexSet;
use smallvec::SmallVec;

use super::diagram::Diagram;
use super::spelling::{self, element, spare_symbols};
use super::{Change, Obstacle, Writer};
use crate::turing::{Action, Convention, Halt, Move, TapeKind, TapeSymbol, Tm, TmRule};
use crate::words::{Budget, Exhausted, Id, State};

const MAX_TAPES: usize = 5;
const RESERVED: [char; 4] = ['~', '!', '}', '□'];
const IDLE: Action = Action { read: None, write: None, movement: Move::Stay };

impl Writer<'_> {
    pub(super) fn tm(&mut self, given: &Tm) -> Result<String, Obstacle> {
        spelling::check(&given.alphabet, |c| RESERVED.contains(&c))?;
        if given.tapes > MAX_TAPES {
            return Err(Obstacle::TooManyTapes { limit: MAX_TAPES });
        }
        let has_wildcards = given.rules.iter().flat_map(|rule| &rule.actions).any(|action| action.read.is_none());
        self.changes.extend(has_wildcards.then_some(Change::Wildcards));
        // Before an end mark is added, which the machine's own wildcards must not match.
        let mut tm = written_out(given, self.budget)?;
        if tm.convention == Convention::ErkPriese {
            self.changes.insert(Change::Tape);
            start_behind_input(&mut tm);
        }
        if tm.tape_kind == TapeKind::OneWay {
            self.changes.insert(Change::Tape);
            mark_left_ends(&mut tm, self.budget)?;
        }
        if !matches!(tm.starts[..], [start] if tm.halts[start.index()] != Some(Halt::Accept)) {
            self.changes.insert(Change::Start);
            prepend(&mut tm, "start", IDLE, IDLE);
        }
        self.plain_tm(&written_out(&tm, self.budget)?)
    }

    fn plain_tm(&mut self, tm: &Tm) -> Result<String, Obstacle> {
        let others = tm.tape_alphabet.ids().filter(|&symbol| symbol != tm.blank);
        let names = others.map(|symbol| tm.tape_alphabet.name(symbol));
        let characters = self.characters(names, |c| !RESERVED.contains(&c), spare_symbols())?;
        let mut cells: Vec<String> = characters.iter().map(char::to_string).collect();
        cells.insert(tm.blank.index(), String::new());
        let cell = |symbol: Option<TapeSymbol>| symbol.map_or("~", |symbol| &cells[symbol.index()]);
        let marks = |state: State| Diagram::final_if(tm.halts[state.index()] == Some(Halt::Accept));
        let mut diagram = Diagram::new(&tm.states, &tm.starts, marks);
        for rule in &tm.rules {
            let mut label = String::new();
            for (tape, action) in rule.actions.iter().enumerate() {
                let tape = if tm.tapes > 1 { format!(" tape=\"{}\"", tape + 1) } else { String::new() };
                let movement = match action.movement {
                    Move::Left => "L",
                    Move::Right => "R",
                    Move::Stay => "S",
                };
                let parts = [("read", cell(action.read)), ("write", cell(action.write)), ("move", movement)];
                label.extend(parts.map(|(name, text)| element(&format!("{name}{tape}"), text)));
            }
            diagram.connect(rule.from, rule.to, label, self.budget)?;
        }
        let tapes = if tm.tapes > 1 { element("tapes", &tm.tapes.to_string()) } else { String::new() };
        self.diagram(&format!("<type>turing</type>{tapes}"), &diagram)
    }
}

/// Every rule names what it reads and writes, and none leaves a halting state.
fn written_out(tm: &Tm, budget: &Budget) -> Result<Tm, Exhausted> {
    let (outgoing, mut rules) = (tm.outgoing(), IndexSet::new());
    for (index, rule) in tm.rules.iter().enumerate().filter(|(_, rule)| tm.halts[rule.from.index()].is_none()) {
        let rivals = outgoing.row(rule.from.index());
        let wildcards = rule.actions.iter().filter(|action| action.read.is_none()).count();
        let count = tm.tape_alphabet.len().saturating_pow(wildcards as u32);
        budget.spend(count.saturating_mul(256 + if wildcards > 0 { rivals.len() } else { 0 }))?;
        for mut number in 0..count {
            let mut digit = || {
                let digit = number % tm.tape_alphabet.len();
                number /= tm.tape_alphabet.len();
                TapeSymbol::new(digit)
            };
            let scanned: Vec<_> = rule.actions.iter().map(|action| action.read.unwrap_or_else(&mut digit)).collect();
            if wildcards == 0 || tm.applicable(rivals, &scanned).iter().any(|id| id.index() == index) {
                let named = |(action, &read): (&Action, &TapeSymbol)| Action {
                    read: Some(read),
                    write: action.write.or(Some(read)),
                    ..*action
                };
                rules.insert(TmRule { actions: rule.actions.iter().zip(&scanned).map(named).collect(), ..*rule });
            }
        }
    }
    Ok(Tm { rules: rules.into_iter().collect(), ..tm.clone() })
}

fn moving(read: Option<TapeSymbol>, write: Option<TapeSymbol>, movement: Move) -> Action {
    Action { read, write, movement }
}

fn add_state(tm: &mut Tm, wish: &str, halt: Option<Halt>) -> State {
    tm.halts.push(halt);
    tm.states.fresh(wish)
}

/// A rule that does `first` on the first tape and `others` on the rest.
fn add_rule(tm: &mut Tm, from: State, first: Action, others: Action, to: State) {
    let actions = (0..tm.tapes).map(|tape| if tape == 0 { first } else { others }).collect();
    tm.rules.push(TmRule { from, to, actions });
}

/// Adds a new start state, from which one step leads to the old ones.
fn prepend(tm: &mut Tm, wish: &str, first: Action, others: Action) -> State {
    let state = add_state(tm, wish, None);
    for start in std::mem::replace(&mut tm.starts, vec![state]) {
        add_rule(tm, state, first, others, start);
    }
    state
}

fn start_behind_input(tm: &mut Tm) {
    let on_blank = moving(Some(tm.blank), None, Move::Stay);
    let skip = prepend(tm, "skip", on_blank, IDLE);
    add_rule(tm, skip, moving(None, None, Move::Right), IDLE, skip);
}

/// Writes a mark to the left of each tape's first cell. A head on it steps back, or else the machine hangs.
fn mark_left_ends(tm: &mut Tm, budget: &Budget) -> Result<(), Exhausted> {
    let free = ["<", "$", "^"].into_iter().find(|name| !tm.tape_alphabet.contains(name));
    let mark = Some(tm.tape_alphabet.fresh(free.unwrap_or("end")));
    let (hangs, states) = (tm.hangs_at_left_end(), tm.states.ids());
    let [left, right] = [Move::Left, Move::Right].map(|movement| moving(None, None, movement));
    // The output must not hold the mark, so an accepting run erases it in the end.
    let (tidy, accept) = (add_state(tm, "tidy", None), add_state(tm, "accept", Some(Halt::Accept)));
    add_rule(tm, tidy, left, IDLE, tidy);
    add_rule(tm, tidy, moving(mark, Some(tm.blank), Move::Right), IDLE, accept);
    for state in states {
        if tm.halts[state.index()].take_if(|halt| *halt == Halt::Accept).is_some() {
            add_rule(tm, state, IDLE, IDLE, tidy);
        }
    }
    let on_mark = if hangs { moving(mark, None, Move::Stay) } else { moving(mark, None, Move::Right) };
    let hung = hangs.then(|| add_state(tm, "hung", Some(Halt::Reject)));
    for from in State::all(tidy.index()) {
        budget.spend(256 << tm.tapes)?;
        for marked in 1..1usize << tm.tapes {
            let actions: SmallVec<_> =
                (0..tm.tapes).map(|tape| if marked >> tape & 1 == 1 { on_mark } else { IDLE }).collect();
            tm.rules.push(TmRule { from, to: hung.unwrap_or(from), actions });
        }
    }
    // Erk and Priese's first tape has a blank before the input.
    let has_gap = tm.convention == Convention::ErkPriese;
    if has_gap {
        prepend(tm, "back", right, IDLE);
    }
    let write = moving(None, mark, Move::Right);
    prepend(tm, "mark", write, write);
    if has_gap {
        prepend(tm, "gap", left, IDLE);
    }
    prepend(tm, "start", left, left);
    Ok(())
}
