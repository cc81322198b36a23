use std::collections::BTreeSet;

use super::{beaver, random_case, stepped};
use crate::testing::{PlainConfiguration, ample, for_seeds, tm_accepts, tm_levels};
use crate::turing::lane::run_length;
use crate::turing::{Ending, Halt, Loop, Runner, Snapshot, Tape, TapeKind, Tm};
use crate::words::{Budget, Id, State, Word};

fn plain(tm: &Tm, at: &Snapshot) -> PlainConfiguration {
    let cells = |tape: &Tape| tape.shown().map(|at| (at, tape.get(at))).filter(|cell| cell.1 != tm.blank).collect();
    PlainConfiguration { state: at.state, tapes: at.tapes.iter().map(|tape| (tape.head(), cells(tape))).collect() }
}

#[test]
fn the_step_relation_is_the_oracles() {
    for_seeds(300, |rng| {
        let (tm, word) = random_case(rng, false);
        let (runner, mut level) = (Runner::new(&tm), Snapshot::initial(&tm, std::slice::from_ref(&word)));
        let mut levels = tm_levels(&tm, &word);
        for _ in 0..6 {
            let found: BTreeSet<_> = level.iter().map(|at| plain(&tm, at)).collect();
            assert_eq!(found, levels.next().unwrap_or_default());
            level = level.iter().flat_map(|at| runner.successors(at)).map(|(_, to)| to).collect();
        }
    });
}

/// Holds a deterministic run against the stepper and the oracle, and returns how it ended.
fn check_run(tm: &Tm, word: &Word, limit: u64) -> Ending {
    let runner = Runner::new(tm);
    let run = runner.run(std::slice::from_ref(word), limit, &ample());
    let trace: Vec<Snapshot> = stepped(&runner, word).map(|(_, at)| at).take(run.steps as usize + 2).collect();
    let (trace, beyond) = trace.split_at(run.steps as usize + 1);
    assert!(!run.branched && run.steps <= limit);
    assert_eq!(trace.last(), Some(&run.last));
    let used = |tape: usize| {
        let shown = || trace.iter().map(|at| at.tapes[tape].shown());
        shown().map(|cells| *cells.end()).max().unwrap() - shown().map(|cells| *cells.start()).min().unwrap() + 1
    };
    assert_eq!(run.cells as isize, (0..tm.tapes).map(used).sum::<isize>());
    let scanned: Vec<_> = run.last.tapes.iter().map(Tape::scanned).collect();
    let rules = tm.applicable(tm.outgoing().row(run.last.state.index()), &scanned);
    match (run.ending, tm.halts[run.last.state.index()]) {
        (Ending::Accepted, Some(Halt::Accept)) | (Ending::Rejected, Some(Halt::Reject)) => {}
        (Ending::NoRule, None) => assert!(rules.is_empty()),
        (Ending::Hung, None) => assert!(!rules.is_empty() && beyond.is_empty()),
        (Ending::OutOfSteps, None) => assert!(run.steps == limit && !beyond.is_empty()),
        (Ending::Endless(proof), None) => {
            assert_eq!(tm_accepts(tm, word, 3 * run.steps as usize + 60), None, "{proof:?} is no proof");
            match proof {
                Loop::Repeats { from, period } => {
                    assert_eq!((&trace[from as usize], from + period), (&run.last, run.steps));
                    assert!(from == 0 || trace[from as usize - 1] != trace[run.steps as usize - 1], "it began earlier");
                }
                Loop::Shifts { from, period, tape, by } => {
                    assert_eq!(trace[from as usize].tapes[tape].head() + by, run.last.tapes[tape].head());
                    assert!(from + period == run.steps && (by > 0 || tm.tape_kind == TapeKind::TwoWay));
                }
                Loop::Branches => panic!("there is no choice"),
            }
        }
        other => panic!("{other:?}"),
    }
    run.ending
}

#[test]
fn the_runner_ends_where_the_stepper_does_and_proves_no_halting_run_endless() {
    let mut seen = [0; 7];
    for_seeds(2500, |rng| {
        let (tm, word) = random_case(rng, true);
        seen[match check_run(&tm, &word, rng.u64(..250)) {
            Ending::Accepted => 0,
            Ending::Rejected | Ending::NoRule => 1,
            Ending::Hung => 2,
            Ending::Endless(Loop::Repeats { .. }) => 3,
            Ending::Endless(Loop::Shifts { by: 1.., .. }) => 4,
            Ending::Endless(_) => 5,
            Ending::OutOfSteps | Ending::Exhausted => 6,
        }] += 1;
    });
    assert!(seen.iter().all(|&count| count >= 10), "{seen:?}");
}

/// Total machines with one way to halt run longer, and in more intricate ways, than other random ones.
#[test]
fn no_would_be_busy_beaver_is_wrongly_proved_endless() {
    let mut proved = 0;
    for_seeds(1200, |rng| {
        let halting = rng.usize(1..8);
        let mut entry = |index| {
            let to = if index == halting { 'Z' } else { rng.char('A'..='D') };
            format!("{}{}{to}", rng.char('0'..='1'), if rng.bool() { 'L' } else { 'R' })
        };
        let rows: Vec<String> = (0..4).map(|state| entry(2 * state) + &entry(2 * state + 1)).collect();
        let mut tm = beaver(&rows.join(" "));
        tm.tape_kind = if rng.bool() { TapeKind::OneWay } else { TapeKind::TwoWay };
        let word = tm.alphabet.ids().cycle().take(rng.usize(..20)).collect();
        proved += usize::from(matches!(check_run(&tm, &word, 600), Ending::Endless(_)));
    });
    assert!(proved > 400, "{proved}");
}

#[test]
fn the_search_finds_a_shortest_accepting_branch_and_rejects_only_if_there_is_none() {
    const DEPTH: usize = 12;
    let mut seen = [0; 3];
    for_seeds(1000, |rng| {
        let (mut tm, word) = random_case(rng, false);
        tm.starts.extend(tm.states.ids().skip(1).take(usize::from(rng.usize(..5) == 0)));
        let run = Runner::new(&tm).run(std::slice::from_ref(&word), 60, &Budget::new(200_000));
        let levels: Vec<_> = tm_levels(&tm, &word).take(DEPTH).collect();
        let accepts = |at: &PlainConfiguration| tm.halts[at.state.index()] == Some(Halt::Accept);
        let shortest = levels.iter().position(|level| level.iter().any(accepts));
        if (run.steps as usize) < DEPTH {
            assert!(levels[run.steps as usize].contains(&plain(&tm, &run.last)));
        }
        match run.ending {
            Ending::Accepted => assert_eq!(shortest, Some(run.steps as usize).filter(|&steps| steps < DEPTH)),
            Ending::Exhausted => assert!(shortest.is_none_or(|steps| steps > 6)),
            Ending::OutOfSteps | Ending::Endless(_) => assert_eq!((shortest, levels.len()), (None, DEPTH)),
            _ => assert_eq!(tm_accepts(&tm, &word, 200), Some(false)),
        }
        match run.ending {
            Ending::Accepted => seen[0] += usize::from(run.branched),
            Ending::Endless(_) => seen[1] += usize::from(run.branched),
            _ => seen[2] += usize::from(run.branched && run.verdict().is_some()),
        }
    });
    assert!(seen.iter().all(|&count| count >= 10), "{seen:?}");
}

#[test]
fn a_table_too_large_to_be_flat_changes_no_run() {
    for_seeds(150, |rng| {
        let (tm, word) = random_case(rng, true);
        let (flat, mut hashed) = (Runner::new(&tm), Runner::new(&tm));
        hashed.table.flat.clear();
        let [flat, hashed] = [flat, hashed].map(|runner| runner.run(std::slice::from_ref(&word), 5000, &ample()));
        assert_eq!((flat.verdict(), flat.steps, flat.last), (hashed.verdict(), hashed.steps, hashed.last));
    });
}

#[test]
fn watching_shows_every_visit_to_a_state() {
    for_seeds(400, |rng| {
        let (tm, word) = random_case(rng, true);
        let (runner, state, mut visits) = (Runner::new(&tm), State::FIRST, Vec::new());
        let run = runner.watch(std::slice::from_ref(&word), state, 80, &ample(), |step, at| {
            visits.push((step, at.clone()));
            true
        });
        let all = (0..=80).zip(stepped(&runner, &word).map(|(_, at)| at));
        let expected: Vec<_> = all.filter(|(_, at)| at.state == state).collect();
        if let Ending::Endless(Loop::Repeats { .. }) = run.unwrap().ending {
            assert!(expected.starts_with(&visits));
            assert!(expected.iter().all(|(_, at)| visits.iter().any(|(_, seen)| seen == at)));
        } else {
            assert_eq!(visits, expected);
        }
    });
}

#[test]
fn runs_of_equal_cells_are_measured_exactly() {
    for_seeds(300, |rng| {
        let (length, rest) = (rng.usize(1..1500), rng.usize(..700));
        let mut cells = [vec![7; length], vec![2; rest.min(1)], vec![7; rest]].concat();
        assert_eq!(run_length(&cells, true), length);
        cells.reverse();
        assert_eq!(run_length(&cells, false), length);
    });
}
