//! A finite automaton for a grammar that is not self-embedding (after Nederhof).
//!
//! A variable gets a state for each state that can follow it, so a right-linear grammar gives the
//! textbook's automaton. In general the automaton can be exponentially larger than the grammar.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Cfg, Letter, Recursion, Variable, trim};
use crate::regular::{Automaton, Nfa, Rule};
use crate::words::{Budget, Exhausted, Id, Label, Names, Rows, RuleId, State};

/// The price of a state or a rule, beside its length.
const PART_COST: usize = 96;

/// The state in which a whole word is read.
const END: State = State::FIRST;

/// `None` if the grammar is self-embedding or the budget runs out. The language may be regular all the same.
pub fn to_nfa(cfg: &Cfg, budget: &Budget) -> Option<Nfa> {
    Some(cfg_to_automaton(cfg, budget).ok()??.to_nfa())
}

/// `None` if the grammar is self-embedding.
pub fn cfg_to_automaton(cfg: &Cfg, budget: &Budget) -> Result<Option<Automaton>, Exhausted> {
    Ok(lay_out(&trim(cfg), budget)?.map(|(automaton, _)| automaton.trim()))
}

/// What one rule of the grammar, or one left-recursive variable, adds to the automaton.
pub struct Laid {
    pub productions: Vec<RuleId>,
    pub from: State,
    /// Where the words go on, unless they end here.
    pub before: Option<State>,
    pub is_left_recursive: bool,
    /// The automaton's rules that were added. There is none if `from` became final.
    pub rules: Range<usize>,
}

/// The automaton of a grammar without useless variables, not yet trimmed, and how it came about.
pub fn lay_out(cfg: &Cfg, budget: &Budget) -> Result<Option<(Automaton, Vec<Laid>)>, Exhausted> {
    let recursion = Recursion::new(cfg);
    if recursion.self_embedding().is_some() {
        return Ok(None);
    }
    let members = cfg.variables().ids().map(|variable| (recursion.component[variable.index()], variable));
    let members = Rows::group(cfg.variables().len(), members);
    let mut builder = Builder {
        cfg,
        recursion,
        budget,
        states: Names::from_iter(["end"]),
        finals: vec![END],
        rules: Vec::new(),
        entries: FxHashMap::default(),
        todo: Vec::new(),
    };
    let start = builder.entry(cfg.start(), END)?;
    let (mut record, mut next) = (Vec::<Laid>::new(), 0);
    while let Some(&(from, variable, to)) = builder.todo.get(next) {
        let is_left_recursive = builder.recursion.growth(variable).right;
        let mut note = |productions, end| {
            let rules = record.last().map_or(0, |last| last.rules.end)..end;
            record.push(Laid { productions, from, before: (to != END).then_some(to), is_left_recursive, rules });
        };
        if is_left_recursive {
            let members = members.row(builder.recursion.component[variable.index()]);
            builder.expand_left_recursive(from, variable, members, to)?;
            let productions = members.iter().flat_map(|&member| cfg.rules_of(member)).map(|(id, _)| id);
            note(productions.collect::<Vec<_>>(), builder.rules.len());
        } else {
            for (id, rule) in cfg.rules_of(variable) {
                let body: Vec<Letter> = builder.recursion.solid_letters(rule).collect();
                budget.spend(rule.body.len())?;
                builder.path(from, &body, to)?;
                note(vec![id], builder.rules.len());
            }
        }
        next += 1;
    }
    let automaton = Automaton::new(cfg.alphabet().clone(), builder.states, [start], builder.finals, builder.rules);
    Ok(Some((automaton, record)))
}

struct Builder<'a> {
    cfg: &'a Cfg,
    recursion: Recursion,
    budget: &'a Budget,
    states: Names<State>,
    finals: Vec<State>,
    rules: Vec<Rule>,
    entries: FxHashMap<(Variable, State), State>,
    todo: Vec<(State, Variable, State)>,
}

impl Builder<'_> {
    fn state(&mut self, wish: &str) -> Result<State, Exhausted> {
        self.budget.spend(PART_COST + wish.len())?;
        Ok(self.states.fresh(wish))
    }

    fn rule(&mut self, from: State, reversed: &mut Label, to: State) -> Result<(), Exhausted> {
        self.budget.spend(PART_COST + reversed.len())?;
        self.rules.push(Rule { from, label: reversed.drain(..).rev().collect(), to });
        Ok(())
    }

    /// The state from which the words of `variable` lead to `to`.
    fn entry(&mut self, variable: Variable, to: State) -> Result<State, Exhausted> {
        if let Some(&state) = self.entries.get(&(variable, to)) {
            return Ok(state);
        }
        let state = self.state(self.cfg.variables().name(variable).trim_matches(['<', '>']))?;
        self.entries.insert((variable, to), state);
        self.todo.push((state, variable, to));
        Ok(state)
    }

    /// Lets the words of `form` lead from `from` to `to`.
    fn path(&mut self, from: State, form: &[Letter], mut to: State) -> Result<(), Exhausted> {
        let mut reversed = Label::new();
        for &letter in form.iter().rev() {
            match letter {
                Letter::Terminal(symbol) => reversed.push(symbol),
                Letter::Variable(variable) if reversed.is_empty() => to = self.entry(variable, to)?,
                Letter::Variable(variable) => {
                    let after = self.state(&format!("after_{}", self.plain_name(variable)))?;
                    self.rule(after, &mut reversed, to)?;
                    to = self.entry(variable, after)?;
                }
            }
        }
        if form.is_empty() && to == END {
            self.finals.push(from);
            return Ok(());
        }
        self.rule(from, &mut reversed, to)
    }

    /// Left recursion is read bottom-up: each of the `members` gets a state for "one of its words is read".
    fn expand_left_recursive(
        &mut self,
        from: State,
        goal: Variable,
        members: &[Variable],
        to: State,
    ) -> Result<(), Exhausted> {
        let mut after = FxHashMap::default();
        for &member in members {
            after.insert(member, self.state(&format!("after_{}", self.plain_name(member)))?);
        }
        for (_, rule) in members.iter().flat_map(|&member| self.cfg.rules_of(member)) {
            let body: Vec<Letter> = self.recursion.solid_letters(rule).collect();
            self.budget.spend(rule.body.len())?;
            match &body[..] {
                [Letter::Variable(first), rest @ ..] if after.contains_key(first) => {
                    self.path(after[first], rest, after[&rule.head])?;
                }
                body => self.path(from, body, after[&rule.head])?,
            }
        }
        self.path(after[&goal], &[], to)
    }

    fn plain_name(&self, variable: Variable) -> String {
        self.cfg.variables().name(variable).chars().filter(|c| c.is_alphanumeric()).collect()
    }
}
