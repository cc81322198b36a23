use std::sync::Arc;

use super::{FIVE_STATE_BEAVER, beaver, random_case, stepped};
use crate::testing::{ample, for_seeds};
use crate::turing::{Breakpoints, Runner, Snapshot, Timeline};
use crate::words::{Budget, Exhausted, Id, RuleId, State};

#[test]
fn every_moment_follows_from_the_one_before() {
    for_seeds(400, |rng| {
        let deterministic = rng.bool();
        let (tm, word) = random_case(rng, deterministic);
        let (runner, inputs) = (Arc::new(Runner::new(&tm)), [word]);
        let timeline = Timeline::new(&runner, &inputs, 300, &Budget::new(100_000));
        let (run, moments) = (timeline.run(), timeline.moments(0, usize::MAX, &ample()).unwrap());
        assert!(Snapshot::initial(&tm, &inputs).contains(&moments[0].snapshot));
        for pair in moments.windows(2) {
            assert!(runner.successors(&pair[0].snapshot).contains(&(pair[1].rule.unwrap(), pair[1].snapshot.clone())));
            assert_eq!((pair[0].next, pair[0].step + 1), (pair[1].rule, pair[1].step));
        }
        let last = timeline.moments(timeline.run().steps, 1, &ample()).unwrap().remove(0);
        assert_eq!((last.step, last.cells, &last.snapshot), (run.steps, run.cells, &run.last));
        let step = rng.u64(..=run.steps);
        assert_eq!(timeline.moments(step, 1, &ample()).unwrap().remove(0), moments[step as usize]);
    });
}

#[test]
fn breakpoints_and_pictures_agree_with_the_stepper() {
    let runner = Arc::new(Runner::new(&beaver(FIVE_STATE_BEAVER)));
    let timeline = Timeline::new(&runner, &[], 3000, &ample());
    let trace: Vec<_> = stepped(&runner, &[]).take(3001).collect();
    for_seeds(300, |rng| {
        let states = vec![State::new(rng.usize(..8)); rng.usize(..2)];
        let breakpoints = Breakpoints { states, rules: vec![RuleId::new(rng.usize(..12))] };
        let stops = |&step: &u64| {
            let (rule, at) = &trace[step as usize];
            breakpoints.states.contains(&at.state) || rule.is_some_and(|rule| breakpoints.rules.contains(&rule))
        };
        let step = if rng.bool() { rng.u64(..=3000) } else { rng.u64(..130) };
        assert_eq!(timeline.next_break(step, &breakpoints, &ample()), Ok((step + 1..=3000).find(stops)));
        assert_eq!(timeline.previous_break(step, &breakpoints, &ample()), Ok((0..step).rfind(stops)));

        let (rows, columns) = (rng.usize(2..30), rng.usize(1..120));
        let picture = timeline.picture(0, step..=u64::MAX, rows, columns, &ample()).unwrap();
        assert_eq!((picture.rows[0].step, picture.rows.last().unwrap().step), (step, 3000));
        for row in &picture.rows {
            let tape = &trace[row.step as usize].1.tapes[0];
            assert!(row.head < row.symbols.len() && row.symbols.len() <= columns && picture.rows.len() <= rows);
            assert_eq!(row.head, (tape.head() - picture.first) as usize / picture.cells_per_column);
            for (left, symbol) in (picture.first..).step_by(picture.cells_per_column).zip(&row.symbols) {
                assert!((left..).take(picture.cells_per_column).any(|position| tape.get(position) == *symbol));
            }
        }
    });
}

#[test]
fn any_step_of_a_long_run_is_near_a_checkpoint() {
    let runner = Arc::new(Runner::new(&beaver(FIVE_STATE_BEAVER)));
    let timeline = Timeline::new(&runner, &[], Runner::STEPS, &ample());
    for step in [47_176_869, 31_415_926] {
        let moment = timeline.moments(step, 1, &Budget::new(100_000)).unwrap().remove(0);
        assert_eq!(moment.snapshot, runner.run(&[], step, &ample()).last);
    }
    let halting = Breakpoints { states: vec![State::new(5)], rules: Vec::new() };
    assert_eq!(timeline.next_break(0, &halting, &ample()), Ok(Some(47_176_870)));
    assert_eq!(timeline.next_break(0, &halting, &Budget::new(1000)), Err(Exhausted));
}
