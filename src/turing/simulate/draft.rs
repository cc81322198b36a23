//! A machine under construction, and the routines for a tape that is kept between `<` and `>`.

use rustc_hash::FxHashMap;

use crate::turing::{Action, Convention, Halt, Move, TapeKind, TapeSymbol, Tm, TmRule};
use crate::words::{Alphabet, Budget, Exhausted, Id, Names, State};

const RULE_COST: usize = 64;

pub struct Draft<'a> {
    pub tm: Tm,
    budget: &'a Budget,
    helpers: FxHashMap<(&'static str, Vec<usize>), State>,
}

impl<'a> Draft<'a> {
    /// Without states and rules. The blank is added to the symbols.
    pub fn new(
        alphabet: &Alphabet,
        mut tape_alphabet: Names<TapeSymbol>,
        blank: Option<TapeSymbol>,
        budget: &'a Budget,
    ) -> Self {
        let blank = blank.unwrap_or_else(|| tape_alphabet.fresh("_"));
        let (states, starts, halts, rules) = Default::default();
        let (convention, tape_kind, alphabet) = (Convention::Sipser, TapeKind::OneWay, alphabet.clone());
        let tm = Tm { convention, tape_kind, tapes: 1, alphabet, tape_alphabet, blank, states, starts, halts, rules };
        Self { tm, budget, helpers: FxHashMap::default() }
    }

    /// Over the symbols of `tm`, under their ids.
    pub fn like(tm: &Tm, budget: &'a Budget) -> Self {
        Self::new(&tm.alphabet, tm.tape_alphabet.clone(), Some(tm.blank), budget)
    }

    /// Gives `states` their own ids, so it comes before any helper.
    pub fn keep_states(&mut self, states: &Names<State>) {
        self.tm.states = states.clone();
        self.tm.halts = vec![None; states.len()];
    }

    /// The one state with this job for these things, each a number with its name.
    pub fn helper(&mut self, job: &'static str, things: &[(usize, &str)]) -> State {
        *self.helpers.entry((job, things.iter().map(|&(id, _)| id).collect())).or_insert_with(|| {
            let names: Vec<&str> = things.iter().map(|&(_, name)| name).collect();
            self.tm.halts.push(None);
            self.tm.states.fresh(&if things.is_empty() { job.into() } else { format!("{job}[{}]", names.join(",")) })
        })
    }

    /// A helper for things that are known by their numbers, which people count from 1.
    pub fn numbered(&mut self, job: &'static str, numbers: &[usize]) -> State {
        let names: Vec<String> = numbers.iter().map(|number| (number + 1).to_string()).collect();
        self.helper(job, &numbers.iter().copied().zip(names.iter().map(String::as_str)).collect::<Vec<_>>())
    }

    pub fn halt(&mut self, halt: Halt) -> State {
        let state = self.helper(if halt == Halt::Accept { "accept" } else { "reject" }, &[]);
        self.tm.halts[state.index()] = Some(halt);
        state
    }

    pub fn add(&mut self, from: State, actions: &[Action], to: State) -> Result<(), Exhausted> {
        self.budget.spend(RULE_COST)?;
        self.tm.rules.push(TmRule { from, to, actions: actions.into() });
        Ok(())
    }

    /// A rule on the only tape. `None` reads any other symbol, or keeps the symbol.
    pub fn rule(
        &mut self,
        from: State,
        read: impl Into<Option<TapeSymbol>>,
        write: impl Into<Option<TapeSymbol>>,
        movement: Move,
        to: State,
    ) -> Result<(), Exhausted> {
        self.add(from, &[Action { read: read.into(), write: write.into(), movement }], to)
    }

    /// Lets `state` pass over every symbol that it has no rule for.
    pub fn pass(&mut self, state: State, movement: Move) -> Result<(), Exhausted> {
        self.rule(state, None, None, movement, state)
    }

    /// The machine, with each state's rules together.
    pub fn finish(mut self) -> Tm {
        self.tm.rules.sort_by_key(|rule| rule.from);
        self.tm
    }
}

/// The job that [`Draft::helper`] has named a state by.
pub fn job(name: &str) -> &str {
    name.split(['[', '\'']).next().unwrap_or(name)
}

/// The end marks of the used part of a tape, and the routine that makes room between them.
pub struct Frame {
    pub left: TapeSymbol,
    pub right: TapeSymbol,
    /// The symbols that can stand between the marks.
    pub inside: Vec<TapeSymbol>,
    returns: usize,
}

impl Frame {
    /// Every symbol that the draft has so far can stand inside.
    pub fn new(draft: &mut Draft) -> Self {
        let inside = draft.tm.tape_alphabet.ids().collect();
        let [left, right] = ["<", ">"].map(|name| draft.tm.tape_alphabet.fresh(name));
        Self { left, right, inside, returns: 0 }
    }

    /// The start: it turns the input w into `<`, w, `tail` and `>`, and enters the state that it returns on
    /// the cell after `<`.
    pub fn begin(&self, draft: &mut Draft, tail: &[TapeSymbol]) -> Result<State, Exhausted> {
        let (start, first, home) = (draft.helper("begin", &[]), draft.helper("first", &[]), draft.helper("home", &[]));
        draft.tm.starts = vec![start];
        let inputs: Vec<TapeSymbol> = TapeSymbol::all(draft.tm.alphabet.len()).collect();
        let mut holding = vec![(start, self.left)];
        holding.extend(inputs.iter().map(|&symbol| (Self::carrying(draft, "hold", symbol), symbol)));
        let mut closing = draft.numbered("close", &[0]);
        for &(state, held) in &holding {
            for &(next, symbol) in &holding[1..] {
                draft.rule(state, symbol, held, Move::Right, next)?;
            }
            draft.rule(state, draft.tm.blank, held, Move::Right, closing)?;
        }
        for (index, &symbol) in tail.iter().enumerate() {
            let next = draft.numbered("close", &[index + 1]);
            draft.rule(std::mem::replace(&mut closing, next), None, symbol, Move::Right, next)?;
        }
        draft.rule(closing, None, self.right, Move::Left, home)?;
        draft.rule(home, self.left, None, Move::Right, first)?;
        draft.pass(home, Move::Left)?;
        Ok(first)
    }

    fn carrying(draft: &mut Draft, job: &'static str, symbol: TapeSymbol) -> State {
        let name = draft.tm.tape_alphabet.name(symbol).to_owned();
        draft.helper(job, &[(symbol.index(), &name)])
    }

    /// In `from` on one of `reads`: shifts this cell and all after it to the right, writes `symbol` into the gap,
    /// moves, and goes on in `to`. A mark in the gap says where to go on, so one routine serves all callers.
    pub fn insert(
        &mut self,
        draft: &mut Draft,
        (from, reads): (State, &[TapeSymbol]),
        (symbol, movement, to): (TapeSymbol, Move, State),
    ) -> Result<(), Exhausted> {
        let back = draft.helper("back", &[]);
        if self.returns == 0 {
            for &carried in &self.inside {
                let state = Self::carrying(draft, "shift", carried);
                for &read in self.inside.iter().chain([&self.right]) {
                    let next = Self::carrying(draft, "shift", read);
                    draft.rule(state, read, carried, Move::Right, next)?;
                }
            }
            let last = Self::carrying(draft, "shift", self.right);
            draft.rule(last, None, self.right, Move::Left, back)?;
            draft.pass(back, Move::Left)?;
        }
        self.returns += 1;
        let mark = draft.tm.tape_alphabet.fresh(&format!("@{}", self.returns));
        for &read in reads {
            let shift = Self::carrying(draft, "shift", read);
            draft.rule(from, read, mark, Move::Right, shift)?;
        }
        draft.rule(back, mark, symbol, movement, to)
    }

    /// What a cell after `<` can hold.
    pub fn any(&self) -> Vec<TapeSymbol> {
        self.inside.iter().copied().chain([self.right]).collect()
    }
}
