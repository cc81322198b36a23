//! The stepper, the fast runner, the search and the timeline, against the oracle and each other.

mod examples;
mod properties;
mod timeline;

use fastrand::Rng;

use super::{Action, Convention, Halt, Move, Runner, Snapshot, TapeKind, TapeSymbol, Tm, TmRule};
use crate::testing::{random_alphabet, random_tm};
use crate::words::{Id, Names, RuleId, State, Symbol, Word};

const FIVE_STATE_BEAVER: &str = "1RB1LC 1RC1RB 1RD0LE 1LA1LD 1RZ0LA";

/// A machine as busy beaver hunters write it: for each state and digit, what to write, the move and the next state.
/// `0` is the blank, `Z` accepts, and `---` is a missing rule.
fn beaver(code: &str) -> Tm {
    let rows: Vec<&[u8]> = code.split(' ').map(str::as_bytes).collect();
    let digits = rows[0].len() / 3;
    let symbol = |digit: usize| TapeSymbol::new((digit + digits - 1) % digits);
    let mut rules = Vec::new();
    for (from, row) in rows.iter().enumerate() {
        for (read, entry) in row.chunks(3).enumerate().filter(|(_, entry)| entry[0] != b'-') {
            let movement = if entry[1] == b'L' { Move::Left } else { Move::Right };
            let action =
                Action { read: Some(symbol(read)), write: Some(symbol(usize::from(entry[0] - b'0'))), movement };
            let to = State::new(usize::from(entry[2] - b'A').min(rows.len()));
            rules.push(TmRule { from: State::new(from), to, actions: [action].into() });
        }
    }
    Tm {
        convention: Convention::Standard,
        tape_kind: TapeKind::TwoWay,
        tapes: 1,
        alphabet: (1..digits).map(|digit| digit.to_string()).collect(),
        tape_alphabet: (1..=digits).map(|digit| (digit % digits).to_string()).collect(),
        blank: symbol(0),
        states: Names::numbered("q", rows.len() + 1),
        starts: vec![State::FIRST],
        halts: (0..=rows.len()).map(|state| (state == rows.len()).then_some(Halt::Accept)).collect(),
        rules,
    }
}

/// A machine and an input. Half of the machines rarely halt, and half of the inputs have long runs of one symbol.
fn random_case(rng: &mut Rng, deterministic: bool) -> (Tm, Word) {
    let (alphabet, tapes) = (random_alphabet(rng), [1, 1, 1, 2][rng.usize(..4)]);
    let mut tm = random_tm(rng, &alphabet, tapes, deterministic);
    if rng.bool() {
        let working = tm.halts.iter().filter(|halt| halt.is_none()).count();
        for rule in tm.rules.iter_mut().filter(|rule| rule.to.index() >= working).skip(1) {
            rule.to = State::new(rng.usize(..working));
        }
    }
    let longest = if deterministic && rng.bool() { 30 } else { 1 };
    let blocks = (0..rng.usize(..5)).filter_map(|_| Some(vec![rng.choice(alphabet.ids())?; rng.usize(1..=longest)]));
    (tm, blocks.flatten().collect())
}

/// The first successor, again and again, each with the rule that led to it.
fn stepped(runner: &Runner, word: &[Symbol]) -> impl Iterator<Item = (Option<RuleId>, Snapshot)> {
    let first = Snapshot::initial(runner.tm(), &[word.to_vec()]).pop().map(|start| (None, start));
    std::iter::successors(first, |(_, at)| runner.successors(at).into_iter().next().map(|(rule, to)| (Some(rule), to)))
}
