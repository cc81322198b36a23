//! Two ways to share time fairly among runs that may never end: deepening and dovetailing.

use crate::turing::{Ending, Halt, Runner, Snapshot, Tm};
use crate::words::{Budget, Exhausted, Id, Symbol, Word};

/// A round keeps no more branches than these; it counts them all.
const KEPT_BRANCHES: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BranchEnd {
    /// Cut off at the round's depth.
    Open,
    Dead,
    Accepting,
}

#[derive(Clone, Debug)]
pub struct Branch {
    /// Which of the possible steps was taken each time, counted from 1.
    pub choices: Vec<usize>,
    pub end: BranchEnd,
    pub last: Snapshot,
}

/// The computations of exactly `depth` steps, in the order in which a deterministic machine tries them.
#[derive(Clone, Debug)]
pub struct Round {
    pub depth: usize,
    /// An accepting one is the last, and is kept even if others are not.
    pub branches: Vec<Branch>,
    pub count: usize,
}

/// Ends with the first round that accepts or leaves nothing open, at `max_depth`, or when the budget does.
pub fn deepening(tm: &Tm, word: &[Symbol], max_depth: usize, budget: &Budget) -> Vec<Round> {
    let (runner, starts) = (Runner::new(tm), Snapshot::initial(tm, &[word.to_vec()]));
    let mut rounds = Vec::new();
    for depth in 0..=max_depth {
        let Ok((round, goes_on)) = round(&runner, &starts, depth, word.len(), budget) else { break };
        rounds.push(round);
        if !goes_on {
            break;
        }
    }
    rounds
}

/// Searches from the start again, as the simulating machine does, so only one path is held at a time.
fn round(
    runner: &Runner,
    starts: &[Snapshot],
    depth: usize,
    length: usize,
    budget: &Budget,
) -> Result<(Round, bool), Exhausted> {
    let (mut round, mut goes_on) = (Round { depth, branches: Vec::new(), count: 0 }, false);
    let mut todo: Vec<(Vec<usize>, Snapshot)> = starts.iter().rev().map(|start| (Vec::new(), start.clone())).collect();
    while let Some((choices, last)) = todo.pop() {
        let next = runner.successors(&last);
        budget.spend((1 + next.len()) * (32 + depth + length))?;
        if choices.len() < depth {
            let numbered = next.into_iter().enumerate().rev();
            todo.extend(numbered.map(|(index, (_, next))| ([&choices[..], &[index + 1]].concat(), next)));
            continue;
        }
        let end = match runner.tm().halts[last.state.index()] {
            Some(Halt::Accept) => BranchEnd::Accepting,
            _ if next.is_empty() => BranchEnd::Dead,
            _ => BranchEnd::Open,
        };
        round.count += 1;
        goes_on |= end == BranchEnd::Open;
        if round.branches.len() < KEPT_BRANCHES || end == BranchEnd::Accepting {
            round.branches.push(Branch { choices, end, last });
        }
        if end == BranchEnd::Accepting {
            return Ok((round, false));
        }
    }
    Ok((round, goes_on))
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub word: Word,
    /// The first round that runs it.
    pub joins: usize,
    /// The round in which its run is seen to stop, its steps, and whether it accepts.
    pub ended: Option<(usize, u64, bool)>,
}

#[derive(Clone, Debug)]
pub struct Dovetail {
    pub rounds: usize,
    pub entries: Vec<Entry>,
}

/// Round k runs the first k words for k steps each. Fewer rounds are done if the budget runs out.
pub fn dovetail(tm: &Tm, rounds: usize, budget: &Budget) -> Dovetail {
    let (runner, mut entries) = (Runner::new(tm), Vec::new());
    let mut done = rounds;
    for (word, joins) in crate::compare::all_words(tm.alphabet.len()).zip(1..=rounds) {
        let run = runner.run(std::slice::from_ref(&word), rounds as u64, budget);
        // The enumerating machine proves no loops: it only sees runs stop.
        let ended = match run.ending {
            Ending::Exhausted => {
                done = joins - 1;
                break;
            }
            Ending::Endless(_) | Ending::OutOfSteps => None,
            _ => Some((joins.max(run.steps as usize), run.steps, matches!(run.ending, Ending::Accepted))),
        };
        entries.push(Entry { word, joins, ended });
    }
    entries.iter_mut().for_each(|entry| entry.ended = entry.ended.filter(|&(round, ..)| round <= done));
    Dovetail { rounds: done, entries }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{ample, for_seeds, random_tm, tm_accepts, words_up_to};

    #[test]
    fn deepening_accepts_at_the_depth_of_a_shortest_computation() {
        let mut accepted = 0;
        for_seeds(100, |rng| {
            let tm = random_tm(rng, &["a", "b"].into_iter().collect(), 1, false);
            for word in words_up_to(&tm.alphabet, 1) {
                let rounds = deepening(&tm, &word, 5, &ample());
                let accepts = |round: &&Round| round.branches.iter().any(|branch| branch.end == BranchEnd::Accepting);
                let found = rounds.iter().find(accepts).map(|round| round.depth);
                assert_eq!(found, (0..=5).find(|&steps| tm_accepts(&tm, &word, steps) == Some(true)));
                accepted += usize::from(found.is_some());
            }
        });
        assert!(accepted > 50);
    }

    #[test]
    fn dovetailing_lists_each_word_in_the_first_round_that_can() {
        for_seeds(100, |rng| {
            let tm = random_tm(rng, &["a", "b"].into_iter().collect(), 1, true);
            let entries = dovetail(&tm, 7, &ample()).entries;
            assert_eq!(entries.len(), 7);
            for Entry { word, joins, ended } in entries {
                let listed = ended.filter(|&(.., accepts)| accepts).map(|(round, ..)| round);
                assert_eq!(listed, (joins..=7).find(|&round| tm_accepts(&tm, &word, round) == Some(true)));
            }
        });
    }
}
