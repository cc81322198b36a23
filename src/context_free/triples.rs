//! From a PDA to a grammar. `[p,A,q]` derives what the PDA can read on its way from p to q while it
//! takes A off the stack. Only useful triples are made.
//!
//! The textbook guesses all states between the pushed symbols in one rule, which is exponential in
//! their number. Here a rule guesses one, and leaves further guesses to a variable `[p,BC,q]`.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::draft::Draft;
use super::summaries::{Suffix, Summaries};
use super::{Cfg, Form, Letter, Pda, PdaRule, StackSymbol, Variable};
use crate::words::{Budget, Exhausted, State, Symbol};

/// A name shows at most this many symbols of a stack word.
const NAMED_SYMBOLS: usize = 4;

pub fn pda_to_cfg(pda: &Pda, budget: &Budget) -> Result<Cfg, Exhausted> {
    let (pda, drain) = pda.popping_one(budget)?;
    triples(&pda, |state, _| (Some(state) == drain).then_some(None), |_, _, _| {}, budget)
}

/// A move that gave rules to the triple `head`, which ends in the state `end`.
pub struct TripleMove {
    pub head: Variable,
    pub end: State,
    pub rule: PdaRule,
}

/// The PDA as it was prepared, the grammar of [`pda_to_cfg`], and the moves that went into it.
pub fn pda_to_cfg_recorded(pda: &Pda, budget: &Budget) -> Result<(Pda, Cfg, Vec<TripleMove>), Exhausted> {
    let ((pda, drain), mut moves) = (pda.popping_one(budget)?, Vec::new());
    let note = |head, end, rule: &PdaRule| moves.push(TripleMove { head, end, rule: rule.clone() });
    let cfg = triples(&pda, |state, _| (Some(state) == drain).then_some(None), note, budget)?;
    Ok((pda, cfg, moves))
}

/// For a PDA whose rules each pop one symbol, and that accepts only with an empty stack. Where taking
/// a symbol off from a state reads one fixed terminal or nothing, `fixed` may say so to save a variable.
pub(super) fn triples(
    pda: &Pda,
    fixed: impl Fn(State, StackSymbol) -> Option<Option<Symbol>>,
    mut observe: impl FnMut(Variable, State, &PdaRule),
    budget: &Budget,
) -> Result<Cfg, Exhausted> {
    let summaries = &Summaries::new(pda, budget)?;
    let draft = Draft::new(&pda.alphabet, budget);
    let mut builder = Builder { pda, summaries, fixed, budget, draft, variables: IndexMap::default() };
    let start = builder.draft.fresh("S")?;
    for &from in &pda.starts {
        for &to in summaries.ends((from, summaries.initial)).iter().filter(|&&to| pda.accepts_in(to, true)) {
            builder.add_rules(start, &[], (from, summaries.initial, to))?;
        }
    }
    let mut next = 0;
    while let Some((&(from, word, to), &head)) = builder.variables.get_index(next) {
        if summaries.split(word).is_some_and(|(_, rest)| rest.is_some()) {
            builder.add_rules(head, &[], (from, word, to))?;
        }
        for &(rule, push) in summaries.rules((from, word)) {
            budget.spend(1)?;
            if summaries.can_end((rule.to, push), to) {
                observe(head, to, rule);
                builder.add_rules(head, &rule.input, (rule.to, push, to))?;
            }
        }
        next += 1;
    }
    Ok(builder.draft.finish(start))
}

type Triple = (State, Suffix, State);

struct Builder<'a, F> {
    pda: &'a Pda,
    summaries: &'a Summaries<'a>,
    fixed: F,
    budget: &'a Budget,
    draft: Draft<'a>,
    variables: IndexMap<Triple, Variable, FxBuildHasher>,
}

impl<F: Fn(State, StackSymbol) -> Option<Option<Symbol>>> Builder<'_, F> {
    /// The rules by which `head` derives `input` and then what the triple stands for.
    fn add_rules(&mut self, head: Variable, input: &[Symbol], (from, word, to): Triple) -> Result<(), Exhausted> {
        let mut bodies = vec![(input.iter().map(|&symbol| Letter::Terminal(symbol)).collect::<Form>(), from, word)];
        let mut has_guessed = false;
        while let Some((mut body, from, word)) = bodies.pop() {
            let Some((top, rest)) = self.summaries.split(word) else {
                self.draft.add(head, body)?;
                continue;
            };
            let ends = self.summaries.ends((from, Summaries::single(top)));
            self.budget.spend(4 + ends.len())?;
            let fits = |&between: &State| rest.map_or(between == to, |_| self.summaries.can_end((between, rest), to));
            let choices: Vec<State> = ends.iter().copied().filter(fits).collect();
            if choices.len() > 1 && std::mem::replace(&mut has_guessed, true) {
                body.push(self.variable((from, word, to))?);
                self.draft.add(head, body)?;
                continue;
            }
            for (index, &between) in choices.iter().enumerate().rev() {
                let mut body = if index == 0 { std::mem::take(&mut body) } else { body.clone() };
                body.extend(match (self.fixed)(from, top) {
                    Some(read) => read.map(Letter::Terminal),
                    None => Some(self.variable((from, Summaries::single(top), between))?),
                });
                bodies.push((body, between, rest));
            }
        }
        Ok(())
    }

    fn variable(&mut self, triple @ (from, word, to): Triple) -> Result<Letter, Exhausted> {
        if let Some(&variable) = self.variables.get(&triple) {
            return Ok(Letter::Variable(variable));
        }
        let Pda { states, stack_alphabet, .. } = self.pda;
        let symbols = std::iter::successors(self.summaries.split(word), |&(_, rest)| self.summaries.split(rest));
        let symbols: Vec<&str> = symbols.take(NAMED_SYMBOLS).map(|(top, _)| stack_alphabet.name(top)).collect();
        let word = symbols.join(if stack_alphabet.longest() > 1 { "." } else { "" });
        let variable = self.draft.fresh(&format!("[{},{word},{}]", states.name(from), states.name(to)))?;
        self.variables.insert(triple, variable);
        Ok(Letter::Variable(variable))
    }
}
