use super::{FIVE_STATE_BEAVER, beaver};
use crate::testing::ample;
use crate::turing::{Action, Ending, Loop, Move, Runner, TapeKind, Tm};
use crate::words::{Budget, Cancel, Id, Symbol};

fn ones(count: usize) -> [Vec<Symbol>; 1] {
    [vec![Symbol::new(0); count]]
}

#[test]
fn the_busy_beavers_make_their_known_steps_and_marks() {
    for (code, steps, marks) in [
        ("1RB1LB 1LA0LC 1RZ1LD 1RD0RA", 107, 13),
        ("1RB2LA1RA1RA 1LB1LA3RB1RZ", 3_932_964, 2050),
        (FIVE_STATE_BEAVER, 47_176_870, 4098),
    ] {
        let tm = beaver(code);
        let run = Runner::new(&tm).run(&[], Runner::STEPS, &ample());
        let written = run.last.output().iter().filter(|&&symbol| symbol != tm.blank).count();
        assert_eq!((run.ending, run.steps, written), (Ending::Accepted, steps, marks));
    }
}

#[test]
fn sweeps_make_the_five_state_beaver_cheap() {
    let run = Runner::new(&beaver(FIVE_STATE_BEAVER)).run(&[], Runner::STEPS, &Budget::new(4_000_000));
    assert_eq!((run.ending, run.cells), (Ending::Accepted, 12_289));
}

#[test]
fn the_last_allowed_step_may_halt() {
    let runner = Runner::new(&beaver("1RB1LB 1LA1RZ"));
    assert_eq!([5, 6].map(|steps| runner.run(&[], steps, &ample()).ending), [Ending::OutOfSteps, Ending::Accepted]);
}

#[test]
fn a_loop_is_reported_from_its_first_round_however_late_and_long() {
    let bouncing = Runner::new(&beaver("0LB1RA 0RA1LB")).run(&ones(3000), Runner::STEPS, &ample());
    assert_eq!(bouncing.ending, Ending::Endless(Loop::Repeats { from: 0, period: 6002 }));
    let leaving = Runner::new(&beaver("0LB1RA 1LB1LB")).run(&ones(3000), Runner::STEPS, &ample());
    assert_eq!(leaving.ending, Ending::Endless(Loop::Shifts { from: 6001, period: 1, tape: 0, by: -1 }));
}

#[test]
fn the_left_end_is_no_part_of_a_shifted_loop() {
    // The first step stays where it is, so the second one moves on. Anywhere else, it does not.
    let tm = Tm { tape_kind: TapeKind::OneWay, ..beaver("0LB--- 1RA1RZ") };
    let run = Runner::new(&tm).run(&[], 100, &ample());
    assert_eq!((run.ending, run.steps), (Ending::Accepted, 4));
}

#[test]
fn the_budget_and_the_tape_limit_stop_a_run_that_no_proof_fits() {
    // The first tape counts in binary while the second runs off.
    let mut tm = Tm { tapes: 2, ..beaver("0LB1RA2RA 1RA2RA1LB") };
    for rule in &mut tm.rules {
        rule.actions.push(Action { read: None, write: None, movement: Move::Right });
    }
    let runner = Runner::new(&tm);
    let small = runner.run(&[], u64::MAX, &Budget::new(100_000));
    assert!(small.ending == Ending::Exhausted && small.cells < 25_000, "{}", small.cells);
    let large = runner.run(&[], u64::MAX, &Budget::new(u64::MAX));
    assert!(large.ending == Ending::Exhausted && large.cells < 2_200_000, "{}", large.cells);
    let cancel = Cancel::default();
    cancel.cancel();
    assert_eq!(runner.run(&[], u64::MAX, &Budget::cancellable(u64::MAX, &cancel)).steps, 0);
}
