//! In which states a PDA can be once it has taken a word off its stack.
//!
//! A saturation that works only on the questions that arise from the start, in time cubic in the states.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::{Pda, PdaRule, StackSymbol};
use crate::words::{Budget, Exhausted, Id, State};

/// The price of one step of the saturation, which may leave a table entry behind.
const TASK_COST: usize = 16;

/// A stack word in a table where words share their suffixes. `None` is ε.
pub type Suffix = Option<usize>;

/// A state, and the word to take off the stack from there.
type Goal = (State, Suffix);

/// From where a goal ends, the word `then` is still to go in order to meet `goal`.
#[derive(Clone, Copy)]
struct Waiting {
    then: Suffix,
    goal: Goal,
}

enum Task {
    Wait(Goal, Waiting),
    End(Goal, State),
}

#[derive(Default)]
pub struct Summaries<'a> {
    words: IndexSet<(StackSymbol, Suffix), FxBuildHasher>,
    /// By state and popped symbol, each with the word that it pushes.
    rules: FxHashMap<Goal, Vec<(&'a PdaRule, Suffix)>>,
    ends: FxHashMap<Goal, Vec<State>>,
    known: FxHashSet<(Goal, State)>,
    pub initial: Suffix,
}

impl<'a> Summaries<'a> {
    /// Each rule of `pda` pops one symbol.
    pub fn new(pda: &'a Pda, budget: &Budget) -> Result<Self, Exhausted> {
        let mut this = Self::default();
        // The word of symbol i has the number i.
        this.words.extend(pda.stack_alphabet.ids().map(|top| (top, None)));
        for rule in &pda.rules {
            let (pop, push) = (this.intern(&rule.pop), this.intern(&rule.push));
            this.rules.entry((rule.from, pop)).or_default().push((rule, push));
        }
        this.initial = this.intern(&pda.initial_stack);
        this.saturate(&pda.starts, budget)?;
        Ok(this)
    }

    fn intern(&mut self, word: &[StackSymbol]) -> Suffix {
        word.iter().rev().fold(None, |rest, &top| Some(self.words.insert_full((top, rest)).0))
    }

    fn saturate(&mut self, starts: &[State], budget: &Budget) -> Result<(), Exhausted> {
        let mut waiting: FxHashMap<Goal, Vec<Waiting>> = FxHashMap::default();
        let mut tasks = Vec::new();
        for &start in starts {
            waiting.insert((start, self.initial), Vec::new());
            self.open((start, self.initial), &mut tasks);
        }
        let resume = |Waiting { then, goal }, state| match then {
            None => Task::End(goal, state),
            Some(_) => Task::Wait((state, then), Waiting { then: None, goal }),
        };
        while let Some(task) = tasks.pop() {
            let before = tasks.len();
            match task {
                Task::Wait(goal, waiter) => {
                    let waiters = waiting.entry(goal).or_insert_with(|| {
                        self.open(goal, &mut tasks);
                        Vec::new()
                    });
                    waiters.push(waiter);
                    tasks.extend(self.ends(goal).iter().map(|&end| resume(waiter, end)));
                }
                Task::End(goal, end) => {
                    if self.known.insert((goal, end)) {
                        self.ends.entry(goal).or_default().push(end);
                        tasks.extend(waiting.get(&goal).into_iter().flatten().map(|&waiter| resume(waiter, end)));
                    }
                }
            }
            budget.spend(TASK_COST * (tasks.len() - before))?;
        }
        self.ends.values_mut().for_each(|ends| ends.sort_unstable());
        Ok(())
    }

    fn open(&self, goal @ (state, word): Goal, tasks: &mut Vec<Task>) {
        match self.split(word) {
            None => tasks.push(Task::End(goal, state)),
            Some((_, None)) => {
                let after = self.rules(goal).iter().map(|&(rule, push)| (rule.to, push));
                tasks.extend(after.map(|next| Task::Wait(next, Waiting { then: None, goal })));
            }
            Some((top, then)) => tasks.push(Task::Wait((state, Self::single(top)), Waiting { then, goal })),
        }
    }

    pub fn single(top: StackSymbol) -> Suffix {
        Some(top.index())
    }

    /// A word's top, and the rest.
    pub fn split(&self, word: Suffix) -> Option<(StackSymbol, Suffix)> {
        word.map(|index| self.words[index])
    }

    pub fn rules(&self, goal: Goal) -> &[(&'a PdaRule, Suffix)] {
        self.rules.get(&goal).map_or(&[], Vec::as_slice)
    }

    pub fn ends(&self, goal: Goal) -> &[State] {
        self.ends.get(&goal).map_or(&[], Vec::as_slice)
    }

    pub fn can_end(&self, goal: Goal, end: State) -> bool {
        self.known.contains(&(goal, end))
    }
}
