//! Chains constructions, as from an expression to an ε-NFA, on to a DFA and on to the minimal one.

use super::Construction::{self, Apply, Classes, Closures, Combine, Cyk, Kleene, Reduce, To};
use super::{Explanation, MOST_STEPS, Outcome, Step, stage};
use crate::context_free::{Grammar, Shape};
use crate::locale::{Phrase, phrase};
use crate::model::{Binary, Model, Refusal, Target, Unary};
use crate::notation::{self, Kind};
use crate::words::{Budget, SpelledWord};

/// Works `construction` through on its one or two `inputs`. It refuses what the plain conversion refuses, and is
/// [`Refusal::Exhausted`] past [`MOST_STEPS`]. `word`, where one is taken, is ε unless given.
pub fn explain(
    construction: Construction,
    inputs: &[Model],
    word: Option<&SpelledWord>,
    budget: &Budget,
) -> Result<Explanation, Refusal> {
    let (first, second) = match (construction, inputs) {
        (Combine(_), [first, second]) => (first, second),
        (_, [only]) => (only, only),
        _ => return Err(Refusal::Exhausted),
    };
    let word = &word.cloned().unwrap_or_default();
    let plain = match construction {
        Reduce(problem) => return super::halting::steps(problem, first, word, budget),
        To(target) => Some(first.convert(target, budget)?),
        Kleene | Classes | Closures => first.convert(Target::Nfa, budget).map(|_| None)?,
        Cyk => first.convert(Target::Trim, budget).map(|_| None)?,
        Apply(operation) => Some(first.apply(operation, budget)?),
        Combine(operation) => Some(first.combine(operation, second, budget)?),
    };
    let mut route = Route { goal: construction, stages: Vec::new(), word, budget };
    let (first, second) = (route.evident(first.clone())?, inputs.get(1).map(|it| route.evident(it.clone())));
    let title = construction.title(&first);
    let source = Kind::of(&first);
    let model = match (construction, second) {
        (Combine(operation), Some(second)) => route.combine(operation, first, second?)?,
        _ => route.reach(construction, first)?,
    };
    let kind = construction.target().map_or(Kind::of(&model), |target| Kind::of_conversion(target, source, &model));
    let mut steps = route.steps();
    if steps.is_empty() {
        steps = stage::at_once(phrase!("worked-nothing-to-do"), inputs, model.clone()).0;
    }
    let differs = plain.is_some_and(|plain| notation::print(&plain, kind) != notation::print(&model, kind));
    let result = (!matches!(construction, Closures | Cyk)).then_some(Outcome { model, kind, code: None, differs });
    Ok(Explanation { title, inputs: inputs.to_vec(), steps, result })
}

struct Route<'a> {
    goal: Construction,
    stages: Vec<(Phrase, Vec<Step>)>,
    word: &'a SpelledWord,
    budget: &'a Budget,
}

impl Route<'_> {
    /// A construction that stands alone has its name in the title, so only its own stages are named.
    fn steps(mut self) -> Vec<Step> {
        self.stages.retain(|(_, steps)| !steps.is_empty());
        let is_chain = self.stages.len() > 1;
        let named = |(title, mut steps): (Phrase, Vec<Step>)| {
            for (index, step) in steps.iter_mut().enumerate().filter(|_| is_chain) {
                step.stage = match step.stage.take() {
                    Some(part) if part != title => Some(phrase!("worked-stage-of", whole = title.clone(), part = part)),
                    own => own.or_else(|| (index == 0).then(|| title.clone())),
                };
            }
            steps
        };
        self.stages.into_iter().flat_map(named).collect()
    }

    /// A stage that only prepares the goal may take half of what is left, and is done in one go if it needs more.
    fn work(&mut self, construction: Construction, inputs: &[Model]) -> Result<Model, Refusal> {
        let room = MOST_STEPS.saturating_sub(self.stages.iter().map(|(_, steps)| steps.len()).sum());
        let within = |most: usize, budget: &Budget| match stage::work(construction, inputs, self.word, budget)? {
            (steps, _) if steps.len() > most => Err(Refusal::Exhausted),
            worked => Ok(worked),
        };
        let (steps, result) = match (construction, inputs) {
            (To(target), [input]) if construction != self.goal => {
                match self.budget.at_most(self.budget.left() / 2, |part| within(room / 2, part)) {
                    Err(Refusal::Exhausted) => {
                        stage::at_once(phrase!("worked-too-long"), inputs, input.convert(target, self.budget)?)
                    }
                    worked => worked?,
                }
            }
            _ => within(room, self.budget)?,
        };
        self.stages.push((construction.title(inputs.first().unwrap_or(&result)), steps));
        Ok(result)
    }

    fn to(&mut self, target: Target, model: Model) -> Result<Model, Refusal> {
        self.work(To(target), &[model])
    }

    /// A set's automaton or grammar; any other model as it is.
    fn evident(&mut self, model: Model) -> Result<Model, Refusal> {
        if !matches!(model, Model::Set(_)) {
            return Ok(model);
        }
        let translated = model.evident(self.budget)?;
        let (steps, translated) = stage::at_once(phrase!("worked-set"), &[model], translated);
        self.stages.push((phrase!("worked-title-set"), steps));
        Ok(translated)
    }

    fn reach(&mut self, construction: Construction, model: Model) -> Result<Model, Refusal> {
        let is_regular = model.is_regular_kind();
        let input = match (construction, &model) {
            (To(Target::Nfa), _) => return self.automaton(model),
            (To(Target::Grammar), Model::Cfg(_) | Model::Grammar(_)) => return Ok(model),
            (To(Target::Grammar), Model::Pda(_) | Model::Tm(_)) => model,
            (To(Target::RightLinear), Model::Cfg(cfg))
                if Grammar::from(&**cfg).violation(Shape::RightLinear).is_none() =>
            {
                return Ok(model);
            }
            (To(Target::Grammar | Target::RightLinear), _) => {
                let automaton = self.automaton(model)?;
                return self.to(Target::RightLinear, automaton);
            }
            (To(Target::Dfa | Target::Regex) | Kleene | Closures | Apply(Unary::Complement), _) => {
                self.automaton(model)?
            }
            (To(Target::MinimalDfa) | Classes, _) => self.dfa(model)?,
            (To(Target::Trim | Target::EpsilonFree) | Apply(_), _) if is_regular => self.automaton(model)?,
            (To(Target::Trim | Target::EpsilonFree | Target::UnitFree | Target::Simplified) | Apply(_), _)
            | (To(Target::Cnf | Target::Gnf | Target::GreibachPda), _) => self.grammar(model)?,
            (Cyk, _) => self.chomsky(model)?,
            (To(Target::Pda), _) => return self.pda(model),
            (To(Target::AcceptingBy(_)), _) => self.pda(model)?,
            (To(Target::Tm), _) => return self.machine(model),
            (To(target @ (Target::OneWay | Target::SingleTape | Target::ErkPriese)), _) => match self.machine(model)? {
                Model::Tm(tm) if tm.tapes == 1 && target == Target::SingleTape => return Ok(Model::Tm(tm)),
                machine => machine,
            },
            (Combine(_) | Reduce(_), _) => model,
        };
        self.work(construction, &[input])
    }

    fn combine(&mut self, operation: Binary, first: Model, second: Model) -> Result<Model, Refusal> {
        let inputs = if first.is_regular_kind() && second.is_regular_kind() {
            [self.automaton(first)?, self.automaton(second)?]
        } else if matches!(operation, Binary::Union | Binary::Concatenation) {
            [self.grammar(first)?, self.grammar(second)?]
        } else {
            let mut operand = |model: Model| if model.is_regular_kind() { self.automaton(model) } else { Ok(model) };
            [operand(first)?, operand(second)?]
        };
        self.work(Combine(operation), &inputs)
    }

    fn automaton(&mut self, model: Model) -> Result<Model, Refusal> {
        let input = match model {
            Model::Automaton(_) => return Ok(model),
            Model::Pda(_) => self.grammar(model)?,
            _ => model,
        };
        self.to(Target::Nfa, input)
    }

    fn dfa(&mut self, model: Model) -> Result<Model, Refusal> {
        let automaton = self.automaton(model)?;
        if Kind::of(&automaton) == Kind::Dfa { Ok(automaton) } else { self.to(Target::Dfa, automaton) }
    }

    fn grammar(&mut self, model: Model) -> Result<Model, Refusal> {
        match model {
            Model::Cfg(_) => Ok(model),
            Model::Pda(_) => {
                let triples = self.to(Target::Grammar, model)?;
                self.to(Target::Simplified, triples)
            }
            _ => self.reach(To(Target::RightLinear), model),
        }
    }

    fn chomsky(&mut self, model: Model) -> Result<Model, Refusal> {
        match self.grammar(model)? {
            Model::Cfg(cfg) if Grammar::from(&*cfg).violation(Shape::Cnf).is_none() => Ok(Model::Cfg(cfg)),
            grammar => self.to(Target::Cnf, grammar),
        }
    }

    fn pda(&mut self, model: Model) -> Result<Model, Refusal> {
        let input = match model {
            Model::Pda(_) => return Ok(model),
            Model::Cfg(_) => model,
            _ => self.automaton(model)?,
        };
        self.to(Target::Pda, input)
    }

    fn machine(&mut self, model: Model) -> Result<Model, Refusal> {
        let input = match &model {
            Model::Tm(_) => return Ok(model),
            Model::Grammar(_) => model,
            Model::Pda(pda) if pda.conflicts().is_empty() => model,
            Model::Cfg(_) | Model::Pda(_) => self.reach(To(Target::GreibachPda), model)?,
            _ => self.automaton(model)?,
        };
        self.to(Target::Tm, input)
    }
}
