//! Every model behind one interface: its step relation, its verdict on a word, and a computation to show.

use std::sync::Arc;

use super::{
    Configuration, Outcome, Pushdown, Rejection, Sentential, Step, finite, grammar, rewriting, search, turing,
};
use crate::context_free::{Parser, Side, Tree};
use crate::model::Model;
use crate::regular::{Automaton, Transducer};
use crate::sets::{Membership, Set};
use crate::turing::{Halt, Runner, Snapshot};
use crate::unrestricted::Deriver;
use crate::words::{Alphabet, Budget, Exhausted, Id, Names, RuleId, SpelledWord, State, Symbol};

/// A model made ready to run. Clones share it.
#[derive(Clone, Debug)]
pub enum Machine {
    /// An expression runs as its position automaton; `origins` then leads from rules to its nodes.
    Finite {
        automaton: Arc<Automaton>,
        origins: Option<Arc<[RuleId]>>,
        /// A Mealy or Moore machine runs as its automaton, which accepts what is read to the end.
        transducer: Option<Arc<Transducer>>,
    },
    Pushdown(Arc<Pushdown>),
    Turing(Arc<Runner>),
    /// A context-free grammar, whose steps rewrite the outermost variable on one side.
    Grammar {
        parser: Arc<Parser>,
        side: Side,
    },
    /// Any other grammar. Its steps rewrite anywhere.
    Unrestricted(Arc<Deriver>),
    /// A set decides words, but makes no steps.
    Set(Arc<Set>),
}

impl Machine {
    pub fn new(model: &Model, budget: &Budget) -> Result<Self, Exhausted> {
        Ok(match model {
            Model::Automaton(automaton) => {
                Self::Finite { automaton: automaton.clone(), origins: None, transducer: None }
            }
            Model::Transducer(transducer) => Self::Finite {
                automaton: Arc::new(transducer.automaton().clone()),
                origins: None,
                transducer: Some(transducer.clone()),
            },
            Model::Expression(expression) => {
                let (automaton, origins) = finite::of_expression(expression, budget)?;
                Self::Finite { automaton: Arc::new(automaton), origins: Some(origins), transducer: None }
            }
            Model::Pda(pda) => Self::Pushdown(Arc::new(Pushdown::new(pda))),
            Model::Cfg(cfg) => Self::Grammar { parser: Arc::new(Parser::new(cfg)), side: Side::Leftmost },
            Model::Grammar(grammar) => Self::Unrestricted(Arc::new(Deriver::new(grammar, budget)?)),
            Model::Tm(tm) => Self::Turing(Arc::new(Runner::new(tm))),
            Model::Set(set) => Self::Set(set.clone()),
        })
    }

    /// The same machine; a grammar then derives from this side.
    pub fn with_side(&self, side: Side) -> Self {
        match self {
            Self::Grammar { parser, .. } => Self::Grammar { parser: parser.clone(), side },
            _ => self.clone(),
        }
    }

    pub fn alphabet(&self) -> &Alphabet {
        match self {
            Self::Finite { automaton, .. } => automaton.alphabet(),
            Self::Pushdown(pushdown) => &pushdown.pda().alphabet,
            Self::Turing(runner) => &runner.tm().alphabet,
            Self::Set(set) => set.alphabet(),
            Self::Grammar { parser, .. } => parser.cfg().alphabet(),
            Self::Unrestricted(deriver) => &deriver.grammar().alphabet,
        }
    }

    pub fn transducer(&self) -> Option<&Transducer> {
        match self {
            Self::Finite { transducer, .. } => transducer.as_deref(),
            _ => None,
        }
    }

    /// `None` for a grammar.
    pub fn states(&self) -> Option<&Names<State>> {
        match self {
            Self::Finite { automaton, .. } => Some(automaton.states()),
            Self::Pushdown(pushdown) => Some(&pushdown.pda().states),
            Self::Turing(runner) => Some(&runner.tm().states),
            Self::Grammar { .. } | Self::Unrestricted(_) | Self::Set(_) => None,
        }
    }

    /// What stands between two configurations.
    pub fn step_sign(&self) -> &'static str {
        if self.states().is_some() { "⊢" } else { "⇒" }
    }

    /// The part of the model behind one of this machine's rules.
    pub fn origin(&self, rule: RuleId) -> RuleId {
        match self {
            Self::Finite { origins: Some(origins), .. } => origins[rule.index()],
            _ => rule,
        }
    }

    pub fn initial(&self, word: &[Symbol]) -> Vec<Step> {
        let form = |start, side| vec![Step { rule: None, to: Configuration::Form(Sentential::new(start, side)) }];
        match self {
            Self::Finite { automaton, .. } => {
                let start = |&state| Step { rule: None, to: Configuration::Finite { state, read: 0 } };
                automaton.starts().iter().map(start).collect()
            }
            Self::Pushdown(pushdown) => pushdown.initial(),
            Self::Set(_) => Vec::new(),
            Self::Turing(runner) => {
                Snapshot::initial(runner.tm(), &[word.to_vec()]).into_iter().map(|to| turing::step(None, to)).collect()
            }
            Self::Grammar { parser, side } => form(parser.cfg().start(), *side),
            Self::Unrestricted(deriver) => rewriting::initial(deriver.grammar()),
        }
    }

    /// The step relation ⊢, or ⇒.
    pub fn successors(&self, word: &[Symbol], from: &Configuration) -> Vec<Step> {
        match (self, from) {
            (Self::Finite { automaton, .. }, &Configuration::Finite { state, read }) => {
                finite::moves(automaton, word, state, read)
                    .map(|(rule, state, read)| Step { rule: Some(rule), to: Configuration::Finite { state, read } })
                    .collect()
            }
            (Self::Pushdown(pushdown), _) => pushdown.successors(word, from),
            (Self::Turing(runner), Configuration::Turing(from)) => {
                runner.successors(from).into_iter().map(|(rule, to)| turing::step(Some(rule), to)).collect()
            }
            (Self::Grammar { parser, .. }, Configuration::Form(form)) => form.successors(parser.cfg()),
            (Self::Unrestricted(deriver), Configuration::Rewritten { form, .. }) => {
                rewriting::successors(deriver.grammar(), form)
            }
            _ => Vec::new(),
        }
    }

    pub fn is_accepting(&self, word: &[Symbol], at: &Configuration) -> bool {
        match (self, at) {
            (Self::Finite { automaton, .. }, &Configuration::Finite { state, read }) => {
                read == word.len() && automaton.is_final(state)
            }
            (Self::Pushdown(pushdown), _) => pushdown.is_accepting(word, at),
            (Self::Turing(runner), Configuration::Turing(at)) => {
                runner.tm().halts[at.state.index()] == Some(Halt::Accept)
            }
            (_, Configuration::Form(form)) => form.is_word(word),
            (_, Configuration::Rewritten { form, .. }) => rewriting::is_word(form, word),
            _ => false,
        }
    }

    /// Decides a word that is spelled over this machine's alphabet (see [`SpelledWord::over`]).
    pub fn decide(&self, word: &SpelledWord, budget: &Budget) -> Outcome {
        if let Some(position) = word.first_foreign(self.alphabet()) {
            return Outcome::Rejected(Rejection::Foreign { position });
        }
        let outcome = match self {
            Self::Finite { automaton, .. } => finite::sweep(automaton, &word.symbols, budget, |_| Ok(())),
            Self::Pushdown(pushdown) => pushdown.decide(&word.symbols, budget),
            Self::Set(set) => set.membership(&word.symbols, budget).map(|membership| match membership {
                Membership::Member(_) => Outcome::Accepted,
                outside => Outcome::Rejected(Rejection::Set(outside)),
            }),
            Self::Turing(runner) => Ok(runner.run(std::slice::from_ref(&word.symbols), Runner::STEPS, budget).into()),
            Self::Grammar { parser, .. } => grammar::decide(parser, &word.symbols, budget),
            Self::Unrestricted(deriver) => rewriting::decide(deriver, &word.symbols, budget),
        };
        outcome.unwrap_or(Outcome::Unknown)
    }

    /// Whether some computation from this configuration accepts, or this form derives the word.
    pub fn can_accept(&self, word: &[Symbol], from: &Configuration, budget: &Budget) -> Result<bool, Exhausted> {
        match (self, from) {
            (Self::Pushdown(pushdown), _) => pushdown.can_accept(word, from, budget),
            (Self::Turing(runner), Configuration::Turing(from)) => {
                runner.run_from(std::slice::from_ref(from), Runner::STEPS, budget).verdict().ok_or(Exhausted)
            }
            (Self::Grammar { parser, .. }, Configuration::Form(form)) => parser.derives(&form.letters(), word, budget),
            (Self::Unrestricted(deriver), Configuration::Rewritten { form, .. }) => {
                deriver.derives_from(form, word, budget)
            }
            _ => {
                let steps = self.computation_from(word, from, budget)?;
                Ok(steps.last().is_some_and(|last| self.is_accepting(word, &last.to)))
            }
        }
    }

    /// A shortest accepting computation, or else one that reads as much of the word as any. A PDA that
    /// never has a choice runs until it accepts, halts, or has gone once round an endless loop.
    pub fn computation(&self, word: &[Symbol], budget: &Budget) -> Result<Vec<Step>, Exhausted> {
        self.best_from(word, self.initial(word), budget)
    }

    /// As [`Self::computation`], with `from` as the first step.
    pub fn computation_from(
        &self,
        word: &[Symbol],
        from: &Configuration,
        budget: &Budget,
    ) -> Result<Vec<Step>, Exhausted> {
        self.best_from(word, vec![Step { rule: None, to: from.clone() }], budget)
    }

    /// The forms in which a grammar builds a finished tree.
    pub fn derivation(&self, tree: &Tree) -> Vec<Step> {
        let Self::Grammar { parser, side } = self else { return Vec::new() };
        Sentential::new(parser.cfg().start(), *side).derive(parser.cfg(), &tree.derivation(parser.cfg(), *side))
    }

    /// The tree that a grammar's steps from its start variable have built so far.
    pub fn tree(&self, steps: &[Step]) -> Option<Tree> {
        let Self::Grammar { parser, side } = self else { return None };
        let rules: Vec<RuleId> = steps.iter().filter_map(|step| step.rule).collect();
        Some(Tree::from_derivation(parser.cfg(), *side, &rules))
    }

    fn best_from(&self, word: &[Symbol], starts: Vec<Step>, budget: &Budget) -> Result<Vec<Step>, Exhausted> {
        match (self, &starts[..]) {
            (Self::Pushdown(pushdown), _) => pushdown.computation(word, &starts, budget),
            (Self::Set(_), _) => Ok(Vec::new()),
            (Self::Turing(runner), _) => turing::computation(runner, &starts, budget),
            (Self::Grammar { parser, .. }, [Step { to: Configuration::Form(form), .. }]) => {
                form.computation(parser, word, budget)
            }
            (Self::Unrestricted(deriver), [first @ Step { to: Configuration::Rewritten { form, .. }, .. }]) => {
                rewriting::computation(deriver, first, form, word, budget)
            }
            _ => search::breadth_first(self, word, starts, budget),
        }
    }
}
