//! Says what each word of a diagram names, and lays the nodes out as a list of steps.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::parse::{self, Arrow, DiagramSyntax};
use super::{Problem, too_large};
use crate::notation::states::Fault;
use crate::notation::tokens::{first_char, is_epsilon, is_name_char, quoted};
use crate::notation::{TmProblem, nearest};
use crate::turing::flow::{Diagram, MAX_VARIABLES, Operand, Operation, Step, Test};
use crate::turing::{Move, TapeSymbol};
use crate::words::{Id, Names};

const MAX_REPETITION: usize = 1000;
/// Of all diagrams together, with repetitions written out.
const MAX_STEPS: usize = 100_000;
/// A misspelt name is compared with this many labels and parts.
const MAX_SUGGESTIONS: usize = 100;

/// What the diagrams of one text share.
#[derive(Default)]
pub struct Scope<'a> {
    /// Each part's diagram, and whether it has a parameter.
    pub parts: FxHashMap<&'a str, (usize, bool)>,
    pub symbols: Names<TapeSymbol>,
    /// The first symbols, which no label, part or variable may hide.
    pub declared: usize,
    pub called: FxHashSet<usize>,
    /// Each symbol where it is named.
    pub named: Vec<(TapeSymbol, &'a str)>,
    pub written: FxHashSet<TapeSymbol>,
    pub faults: Vec<Fault<'a>>,
    pub steps: usize,
}

/// A diagram with the first and the last word of each step.
pub type Resolved<'a> = (Diagram, Vec<[&'a str; 2]>);

struct Resolver<'a, 's> {
    scope: &'s mut Scope<'a>,
    /// Each label's node.
    labels: FxHashMap<&'a str, usize>,
    variables: Vec<&'a str>,
    /// The current node's.
    name: Rc<str>,
    steps: Vec<Step>,
    sources: Vec<[&'a str; 2]>,
}

impl<'a> Scope<'a> {
    /// Reports a new name that already means something.
    pub fn claim(&mut self, name: &'a str, is_taken: bool) {
        let is_symbol = self.symbols.get(name).is_some_and(|symbol| symbol.index() < self.declared);
        if is_taken || is_symbol || parse::is_reserved(name) {
            self.faults.push(Fault::new(name, Problem::NameTaken { name: name.into() }));
        }
    }

    /// `head` stands for a step that has no word of its own.
    pub fn resolve(&mut self, syntax: &DiagramSyntax<'a>, head: &'a str) -> Resolved<'a> {
        let mut labels = FxHashMap::default();
        for (index, label) in syntax.nodes.iter().enumerate().filter_map(|(index, node)| Some((index, node.label?))) {
            self.claim(label, labels.insert(label, index).is_some() || self.parts.contains_key(label));
        }
        let mut variables = Vec::new();
        let remembered = syntax.nodes.iter().flat_map(|node| &node.arrows).filter_map(|arrow| arrow.remembers);
        for variable in syntax.parameter.into_iter().chain(remembered) {
            self.claim(variable, labels.contains_key(variable) || self.parts.contains_key(variable));
            if variables.contains(&variable) {
                continue;
            } else if variables.len() == MAX_VARIABLES {
                self.faults.push(Fault::new(variable, Problem::TooManyVariables { limit: MAX_VARIABLES }));
                break;
            }
            variables.push(variable);
        }
        let (steps, sources) = Default::default();
        Resolver { scope: self, labels, variables, name: "start".into(), steps, sources }.diagram(syntax, head)
    }
}

impl<'a> Resolver<'a, '_> {
    fn diagram(mut self, syntax: &DiagramSyntax<'a>, head: &'a str) -> Resolved<'a> {
        let mut starts = Vec::new();
        for node in &syntax.nodes {
            starts.push(self.steps.len());
            self.name = node.label.unwrap_or("start").into();
            let jump = self.sequence(&node.steps);
            let end = node.steps.last().copied().or(node.label).unwrap_or(head);
            match (&node.arrows[..], jump) {
                ([], None) if node.label.is_none() && syntax.nodes.len() > 1 => self.push(Operation::Jump(1), end),
                ([], _) => self.push(Operation::Halt, end),
                ([first, ..], Some(jump)) => self.fault(first.head, Problem::AfterJump { jump: jump.into() }),
                (arrows, None) => self.branch(arrows),
            }
        }
        self.push(Operation::Halt, head);

        let mut is_reached: Vec<bool> = (0..starts.len()).map(|node| node == 0).collect();
        for step in &mut self.steps {
            if let Operation::Jump(target) = &mut step.operation {
                is_reached[*target] = true;
                *target = starts[*target];
            }
        }
        let unreached = syntax.nodes.iter().zip(is_reached).filter(|&(_, is_reached)| !is_reached);
        for label in unreached.filter_map(|(node, _)| node.label) {
            self.fault(label, Problem::Unreached { name: label.into() });
        }
        (Diagram { steps: self.steps, has_parameter: syntax.parameter.is_some(), is_built_in: false }, self.sources)
    }

    fn fault(&mut self, at: &'a str, problem: Problem) {
        self.scope.faults.push(Fault::new(at, problem));
    }

    fn push(&mut self, operation: Operation, source: &'a str) {
        let name = match operation {
            Operation::Call { .. } => state_name(source).into(),
            Operation::Reject => "reject".into(),
            _ => self.name.clone(),
        };
        self.steps.push(Step { operation, name });
        self.sources.push([source; 2]);
        self.scope.steps += 1;
    }

    fn branch(&mut self, arrows: &[Arrow<'a>]) {
        let (branch, mut places) = (self.steps.len(), Vec::new());
        self.push(Operation::Halt, arrows[0].head);
        for arrow in arrows {
            let test = match &arrow.test {
                None => Test::Else,
                Some((false, listed)) => Test::OneOf(self.tested(listed)),
                Some((true, listed)) => Test::NoneOf(self.tested(listed)),
            };
            let remembers = self.variables.iter().position(|&variable| Some(variable) == arrow.remembers);
            places.push(self.steps.len());
            self.push(Operation::Arrow { test, remembers }, arrow.head);
            self.sequence(&arrow.steps);
            self.push(Operation::Halt, arrow.head);
            self.sources[branch][1] = arrow.head;
        }
        self.steps[branch].operation = Operation::Branch(places);
    }

    fn tested(&mut self, listed: &[&'a str]) -> Vec<Operand> {
        let mut operands = Vec::new();
        for &word in listed {
            match self.operand(word) {
                Ok(operand) => operands.push(operand),
                Err(fault) => self.scope.faults.push(fault),
            }
        }
        operands
    }

    /// Adds the steps, and returns the word that leaves the sequence for good, if one does.
    fn sequence(&mut self, words: &[&'a str]) -> Option<&'a str> {
        for (index, &word) in words.iter().enumerate() {
            let operation = match (word, self.labels.get(word)) {
                ("halt", _) => Operation::Halt,
                ("reject", _) => Operation::Reject,
                (_, Some(&node)) => Operation::Jump(node),
                _ => {
                    let fault = self.repeated(word).err();
                    self.scope.faults.extend(fault);
                    continue;
                }
            };
            self.push(operation, word);
            if let Some(next) = words.get(index + 1) {
                self.fault(next, Problem::AfterJump { jump: word.into() });
            }
            return Some(word);
        }
        None
    }

    fn repeated(&mut self, word: &'a str) -> Result<(), Fault<'a>> {
        let (step, count) = parse::repetition(word).unwrap_or((word, "1"));
        let count = count.parse::<usize>().ok().filter(|&count| count <= MAX_REPETITION);
        let count = count.ok_or_else(|| Fault::new(word, Problem::Repetition { limit: MAX_REPETITION }))?;
        if self.scope.steps + count > MAX_STEPS {
            return Err(Fault::new(word, too_large()));
        }
        let operation = self.operation(step)?;
        (0..count).for_each(|_| self.push(operation.clone(), word));
        Ok(())
    }

    fn operation(&mut self, word: &'a str) -> Result<Operation, Fault<'a>> {
        let subscripted = word.find('_').map(|at| word.split_at(at + 1)).filter(|(_, argument)| !argument.is_empty());
        let readings = [Some((word, None)), parse::call(word).or(subscripted).map(|(name, of)| (name, Some(of)))];
        let part = readings.into_iter().flatten().find_map(|(name, of)| Some((name, of, *self.scope.parts.get(name)?)));
        match (word, part) {
            ("L", _) => Ok(Operation::Move(Move::Left)),
            ("R", _) => Ok(Operation::Move(Move::Right)),
            (_, Some((_, argument, (diagram, is_wanted)))) if argument.is_some() == is_wanted => {
                self.scope.called.insert(diagram);
                let argument = argument.map(|argument| self.operand(argument)).transpose()?;
                if let Some(Operand::Symbol(symbol)) = argument.filter(|_| parse::call(word).is_some()) {
                    self.scope.written.insert(symbol);
                }
                Ok(Operation::Call { diagram, argument })
            }
            (_, Some((part, _, (_, is_wanted)))) => {
                Err(Fault::new(word, Problem::Argument { part: part.into(), is_wanted }))
            }
            (_, None) => {
                let operand = self.operand(word).map_err(|fault| self.unknown(word, fault))?;
                if let Operand::Symbol(symbol) = operand {
                    self.scope.written.insert(symbol);
                }
                Ok(Operation::Write(operand))
            }
        }
    }

    /// A step that is no symbol may have been meant as a label or a part.
    fn unknown(&self, word: &'a str, fault: Fault<'a>) -> Fault<'a> {
        if !matches!(*fault.problem, crate::notation::Problem::Flow(Problem::NotASymbol { .. })) {
            return fault;
        }
        let names = self.labels.keys().chain(self.scope.parts.keys()).copied().take(MAX_SUGGESTIONS);
        let is_alike = |name: &&str| !name.ends_with('_') && name.contains('_') == word.contains('_');
        let suggestion = nearest(word, names.filter(is_alike).chain(["halt", "reject"]));
        Fault::new(word, Problem::UnknownStep { name: word.into(), suggestion: suggestion.map(String::from) })
    }

    fn operand(&mut self, word: &'a str) -> Result<Operand, Fault<'a>> {
        if let Some(variable) = self.variables.iter().position(|&variable| variable == word) {
            return Ok(Operand::Variable(variable));
        }
        let symbols = &mut self.scope.symbols;
        let symbol = match quoted(word) {
            Ok(("", name)) => symbols.intern(&name),
            _ if is_epsilon(word) => return Err(Fault::new(word, TmProblem::Epsilon { blank: super::BLANK.into() })),
            Err(_) if word.starts_with(['\'', '"']) => {
                return Err(Fault::new(word, crate::notation::Problem::UnclosedQuote));
            }
            _ if !parse::is_reserved(word) && (word == first_char(word) || symbols.contains(word)) => {
                symbols.intern(word)
            }
            _ => return Err(Fault::new(word, Problem::NotASymbol { name: word.into() })),
        };
        self.scope.named.push((symbol, word));
        Ok(Operand::Symbol(symbol))
    }
}

/// A call as a name that needs no quotes: `L_#^2` gives `L[#]`.
fn state_name(call: &str) -> String {
    let call = parse::repetition(call).map_or(call, |(step, _)| step);
    match call.split_once('_') {
        Some((name, argument)) if parse::call(call).is_none() && !argument.chars().all(is_name_char) => {
            format!("{name}[{argument}]")
        }
        _ => call.into(),
    }
}
