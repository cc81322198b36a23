//! What can be said of a grammar's or a machine's rules, with the rules and variables that show it.

use super::Model;
use crate::context_free::{self, Ambiguity, Cfg, Grammar, PdaConflict, Recursion, Shape, Variable};
use crate::turing::TmConflict;
use crate::words::{Budget, Id, RuleId};

/// How long a word may be in the search for an ambiguous one, unless the user says otherwise.
pub const AMBIGUITY_LENGTH: usize = 12;

#[derive(Clone, Debug)]
pub enum Structure {
    /// The second part is there if the grammar is context-free.
    Grammar(Shapes, Option<Box<CfgFacts>>),
    /// None for a deterministic one.
    Pda(Vec<PdaConflict>),
    Tm(Vec<TmConflict>),
    /// The smallest class of languages that a set evidently lies in.
    Set(Option<Class>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Regular,
    ContextFree,
}

/// Each shape that a grammar lacks, with the first rule that breaks it.
#[derive(Clone, Debug)]
pub struct Shapes(Vec<(Shape, RuleId)>);

#[derive(Clone, Debug)]
pub struct CfgFacts {
    pub nullable: Vec<Variable>,
    /// They derive no word. The language is empty exactly if the start is among them.
    pub barren: Vec<Variable>,
    /// Once the barren variables and their rules are gone, the start does not lead to these.
    pub unreachable: Vec<Variable>,
    /// It derives a longer form that holds it again. The language is finite exactly if there is none.
    pub pumping: Option<Variable>,
    /// `None` if the budget did not even cover the empty word.
    pub ambiguity: Option<Ambiguity>,
}

impl Shapes {
    /// What makes a grammar one of type 1, 2 and 3.
    const TYPES: [Shape; 3] = [Shape::Noncontracting, Shape::ContextFree, Shape::RightLinear];

    fn new(grammar: &Grammar) -> Self {
        let shapes = Self::TYPES.into_iter().chain([Shape::ContextSensitive, Shape::Cnf, Shape::Gnf]);
        Self(shapes.filter_map(|shape| Some((shape, grammar.violation(shape)?))).collect())
    }

    pub fn violation(&self, shape: Shape) -> Option<RuleId> {
        self.0.iter().find(|(broken, _)| *broken == shape).map(|&(_, rule)| rule)
    }

    /// The highest type. A context-free grammar has type 2 even if its ε-rules are contracting.
    pub fn chomsky_type(&self) -> usize {
        Self::TYPES.iter().rposition(|&shape| self.violation(shape).is_none()).map_or(0, |index| index + 1)
    }

    /// The first rule that is not of the next higher type.
    pub fn breaks_stricter_type(&self) -> Option<RuleId> {
        self.violation(*Self::TYPES.get(self.chomsky_type())?)
    }
}

impl CfgFacts {
    fn new(cfg: &Cfg, max_length: usize, budget: &Budget) -> Self {
        let (nullable, generating, useful) = (cfg.nullable(), cfg.generating(), context_free::useful(cfg));
        let those = |holds: &dyn Fn(usize) -> bool| cfg.variables().ids().filter(|id| holds(id.index())).collect();
        Self {
            nullable: those(&|index| nullable[index].is_some()),
            barren: those(&|index| generating[index].is_none()),
            unreachable: those(&|index| generating[index].is_some() && !useful[index]),
            pumping: Recursion::new(cfg).pumping(),
            ambiguity: context_free::shortest_ambiguous(cfg, max_length, budget).ok(),
        }
    }
}

impl Model {
    /// For all but finite automata, transducers and expressions. An ambiguous word is sought up to `max_length` symbols.
    pub fn structure(&self, max_length: usize, budget: &Budget) -> Option<Structure> {
        match self {
            Self::Automaton(_) | Self::Expression(_) | Self::Transducer(_) => None,
            Self::Tm(tm) => Some(Structure::Tm(tm.conflicts())),
            Self::Set(_) => {
                let class = |model: Model| if model.is_regular_kind() { Class::Regular } else { Class::ContextFree };
                Some(Structure::Set(self.evident(budget).ok().map(class)))
            }
            Self::Cfg(cfg) => {
                let facts = Box::new(CfgFacts::new(cfg, max_length, budget));
                Some(Structure::Grammar(Shapes::new(&Grammar::from(&**cfg)), Some(facts)))
            }
            Self::Grammar(grammar) => Some(Structure::Grammar(Shapes::new(grammar), None)),
            Self::Pda(pda) => Some(Structure::Pda(pda.conflicts())),
        }
    }
}
