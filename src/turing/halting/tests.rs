//! The built machines are run straight from the definition, and have to do what each reduction claims.

use fastrand::Rng;

use super::*;
use crate::testing::{random_tm, tm_levels};
use crate::turing::Runner;
use crate::words::{Alphabet, Word};

/// More than the parts before M need for the words here.
const PRELUDE: usize = 24;
const STEPS: usize = 12;

/// Whether some computation halts, and whether one accepts, within `steps`.
fn observed(tm: &Tm, word: &[Symbol], steps: usize) -> (bool, bool) {
    let (outgoing, mut halts, mut accepts) = (tm.outgoing(), false, false);
    for at in tm_levels(tm, word).take(steps + 1).flatten() {
        let scanned: Vec<_> = at.tapes.iter().map(|(head, cells)| *cells.get(head).unwrap_or(&tm.blank)).collect();
        accepts |= tm.halts[at.state.index()] == Some(Halt::Accept);
        halts |= tm.applicable(outgoing.row(at.state.index()), &scanned).is_empty();
    }
    (if tm.convention == Convention::ErkPriese { accepts } else { halts }, accepts)
}

fn word(rng: &mut Rng) -> Word {
    (0..rng.usize(..4)).map(|_| Symbol::new(rng.usize(..2))).collect()
}

#[test]
fn the_built_machine_halts_and_accepts_as_claimed() {
    let (alphabet, mut rng, mut seen): (Alphabet, _, _) = (["a", "b"].into_iter().collect(), Rng::with_seed(8), [0; 3]);
    for round in 0..400 {
        let (tm, w) = (random_tm(&mut rng, &alphabet, 1 + usize::from(round % 5 == 0), true), word(&mut rng));
        let run = Runner::new(&tm).run(std::slice::from_ref(&w), 200, &Budget::new(Budget::GRADE));
        let Some(fate) = Fate::of(&tm, run.ending).filter(|_| run.steps <= STEPS as u64) else { continue };
        seen[fate as usize] += 1;
        let own = (fate.halts(), fate == Fate::Accepts);
        assert_eq!(observed(&tm, &w, STEPS), own);
        for problem in Problem::ALL {
            let built = reduce(&tm, &w, problem, &Budget::new(Budget::GRADE)).unwrap().tm;
            assert_eq!((built.convention, built.tape_kind, built.tapes), (tm.convention, tm.tape_kind, tm.tapes));
            assert!(built.conflicts().is_empty());
            for input in [Vec::new(), w.clone(), word(&mut rng)] {
                let (halts, accepts) = observed(&built, &input, PRELUDE + STEPS);
                let holds = match problem {
                    Problem::EmptyInput => !input.is_empty() || (halts, accepts) == own,
                    Problem::Totality => (halts, accepts) == own,
                    Problem::Emptiness => accepts == (fate.halts() && input == w),
                    Problem::Equality => accepts == fate.halts(),
                };
                assert!(holds, "{problem:?} on {input:?} for {w:?} and {tm:?}");
            }
        }
    }
    assert!(seen.iter().all(|&count| count >= 20), "{seen:?}");
}

#[test]
fn a_machine_with_choices_and_two_start_states_halts_if_one_computation_does() {
    let (alphabet, mut rng, mut halting): (Alphabet, _, _) = (["a", "b"].into_iter().collect(), Rng::with_seed(9), 0);
    for _ in 0..100 {
        let (mut tm, w) = (random_tm(&mut rng, &alphabet, 1, false), word(&mut rng));
        tm.starts.push(State::new(1));
        let built = reduce(&tm, &w, Problem::Equality, &Budget::new(Budget::GRADE)).unwrap().tm;
        let input = word(&mut rng);
        let is_own = |state: State| state.index() < tm.states.len();
        let prelude = tm_levels(&built, &input).position(|level| level.iter().any(|at| is_own(at.state))).unwrap();
        // Accepting where M has no rule takes one more step.
        let (halts, accepts) = (observed(&tm, &w, 5).0, observed(&built, &input, prelude + 6).1);
        assert!((!halts || accepts) && (!accepts || observed(&tm, &w, 6).0), "{w:?} {tm:?}");
        halting += usize::from(halts);
        assert_eq!(observed(&accepting_all(&tm), &input, 0), (true, true));
    }
    assert!((20..100).contains(&halting), "{halting}");
}
