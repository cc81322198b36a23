//! A derivation of a word in a grammar of any type; in a context-free one also the leftmost or the rightmost.

use std::sync::Arc;

use super::chain::{self, MOST_LINKS, Relation};
use super::{LONGEST_WORD, generate, grammar, question};
use crate::context_free::{self, Grammar, Letter, Side, Variable};
use crate::exercise::worksheet::{Answer, Form, Given, Input, Kind, Marking, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::{read_word, show_configuration, show_form, show_word};
use crate::run::{Configuration, Machine, rewritings};
use crate::words::{Alphabet, Budget, Exhausted, SpelledWord};

pub const KIND: Kind =
    Kind { name: "derivation", keys: &["grammar", "word", "order"], read, generate: Some(generate::derivation) };

const KEY: &str = "derivation";

#[derive(Debug)]
struct Derivation {
    model: Model,
    word: SpelledWord,
    side: Option<Side>,
}

fn order(side: Option<Side>) -> &'static str {
    match side {
        None => "any",
        Some(Side::Leftmost) => "leftmost",
        Some(Side::Rightmost) => "rightmost",
    }
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let model = grammar(given)?;
    let word = given.word("word", model.alphabet())?;
    given.at_most("word", word.len(), LONGEST_WORD)?;
    let sides = [None, Some(Side::Leftmost), Some(Side::Rightmost)];
    let side = given.table.get("order").map_or(Some(None), |field| field.choice(&sides, order))?;
    if side.is_some() && !matches!(model, Model::Cfg(_)) {
        return given.refuse("order", phrase!("derivation-order-needs-cfg"));
    }
    Some(Box::new(Derivation { model, word, side }))
}

/// The relation ⇒, on the way to one word.
pub struct Derives<'a> {
    pub machine: Machine,
    grammar: Arc<Grammar>,
    /// The terminals, and then the variables.
    letters: Alphabet,
    word: &'a SpelledWord,
    side: Option<Side>,
}

impl<'a> Derives<'a> {
    pub fn new(model: &Model, word: &'a SpelledWord, side: Option<Side>, budget: &Budget) -> Result<Self, Exhausted> {
        let grammar = match model {
            Model::Grammar(grammar) => grammar.clone(),
            Model::Cfg(cfg) => Arc::new(Grammar::from(&**cfg)),
            _ => return Err(Exhausted),
        };
        let machine = Machine::new(model, budget)?.with_side(side.unwrap_or(Side::Leftmost));
        let letters = grammar.alphabet.iter().chain(grammar.variables.iter()).collect();
        Ok(Self { machine, grammar, letters, word, side })
    }

    /// The forms of a shortest derivation, if there is one.
    pub fn worked(&self, budget: &Budget) -> Result<Option<Vec<Configuration>>, Exhausted> {
        let steps = self.machine.computation(&self.word.symbols, budget)?;
        let arrives = steps.last().is_some_and(|last| self.machine.is_accepting(&self.word.symbols, &last.to));
        Ok(arrives.then(|| steps.into_iter().map(|step| step.to).collect()))
    }

    pub fn written(&self, forms: impl IntoIterator<Item = Configuration>) -> String {
        chain::written(forms.into_iter().map(|form| show_configuration(&self.machine, self.word, &form)), "⇒")
    }

    /// Each form that one rule makes of `form`, and whether it is applied on the side that is asked for.
    fn rewritten(&self, form: &[Letter]) -> Vec<(context_free::Form, bool)> {
        let is_variable = |letter: &Letter| letter.variable().is_some();
        let place = self.side.map(|side| match side {
            Side::Leftmost => form.iter().position(is_variable),
            Side::Rightmost => form.iter().rposition(is_variable),
        });
        let result = |to: Configuration| match to {
            Configuration::Rewritten { form, written } => {
                Some((context_free::Form::from_slice(&form), place.is_none_or(|at| at == Some(written.start))))
            }
            _ => None,
        };
        rewritings(&self.grammar, form).into_iter().filter_map(|step| result(step.to)).collect()
    }

    fn show(&self, form: &[Letter]) -> String {
        show_form(&self.grammar.alphabet, &self.grammar.variables, form)
    }
}

impl Relation for Derives<'_> {
    type Link = context_free::Form;
    const SIGNS: &'static [&'static str] = &["⇒", "⟹", "==>", "=>", "→", "->", "\\Rightarrow"];

    fn read(&self, text: &str) -> Result<Self::Link, Phrase> {
        let form = read_word(text, &self.letters);
        let letter = |name: &str| {
            let variable: Option<Variable> = self.grammar.variables.get(name);
            let known = variable.map(Letter::Variable).or(self.grammar.alphabet.get(name).map(Letter::Terminal));
            known.ok_or_else(|| phrase!("derivation-foreign", symbol = name))
        };
        form.names().map(letter).collect()
    }

    fn successors(&self, from: &Self::Link, budget: &Budget) -> Result<Vec<Self::Link>, Exhausted> {
        budget.spend((1 + from.len()) * (1 + self.grammar.rules.len()) * (1 + from.len() / 4))?;
        Ok(self.rewritten(from).into_iter().filter_map(|(form, is_in_order)| is_in_order.then_some(form)).collect())
    }

    fn starts(&self) -> Vec<Self::Link> {
        vec![context_free::Form::from_slice(&[Letter::Variable(self.grammar.start)])]
    }

    fn start_fault(&self, _: &Self::Link) -> Phrase {
        phrase!("derivation-start")
    }

    fn step_fault(&self, from: &Self::Link, to: &Self::Link, _: &[Self::Link]) -> Phrase {
        match self.rewritten(from).iter().any(|(form, _)| form == to) {
            true => phrase!("derivation-out-of-order", order = order(self.side), before = self.show(from)),
            false => phrase!("derivation-step", before = self.show(from)),
        }
    }

    fn is_goal(&self, last: &Self::Link) -> bool {
        last.iter().copied().eq(self.word.symbols.iter().map(|&symbol| Letter::Terminal(symbol)))
    }

    fn is_end(&self, last: &Self::Link) -> bool {
        last.iter().all(|letter| letter.terminal().is_some())
    }

    fn distance(&self, from: &Self::Link, budget: &Budget) -> Result<Option<usize>, Exhausted> {
        let word = &self.word.symbols;
        Ok(match &self.machine {
            Machine::Grammar { parser, side } if parser.derives(from, word, budget)? => {
                Some(parser.derivation(from, word, *side, budget)?.len())
            }
            Machine::Unrestricted(deriver) => {
                let derivation = deriver.derivation(from, word, budget)?;
                derivation.is_complete.then_some(derivation.steps.len())
            }
            _ => None,
        })
    }

    fn dead_end(&self) -> Phrase {
        phrase!("derivation-dead-end", word = show_word(self.word))
    }

    fn unfinished(&self) -> Phrase {
        phrase!("derivation-unfinished", word = show_word(self.word))
    }
}

pub fn forms() -> Input {
    Input::Block { kind: None, starter: String::new() }
}

impl Worksheet for Derivation {
    fn directions(&self) -> Phrase {
        phrase!("derivation-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::object(self.model.clone())]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let prompt = phrase!("derivation-prompt", order = order(self.side), word = show_word(&self.word));
        Ok(Form { sections: vec![question(prompt, KEY, forms())] })
    }

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        let derives = Derives::new(&self.model, &self.word, self.side, budget)?;
        // In a grammar of type 0 a person may find a derivation where the search does not.
        let worked = budget.at_most(budget.left() / 4, |part| derives.worked(part)).ok().flatten();
        let links =
            worked.map_or_else(|| chain::links::<Derives>(answer, KEY).len().max(self.word.len()), |all| all.len());
        chain::mark(&derives, answer, KEY, links.saturating_sub(1), budget)
    }

    fn solve(&self, budget: &Budget) -> Result<Option<Answer>, Exhausted> {
        let derives = Derives::new(&self.model, &self.word, self.side, budget)?;
        let worked = derives.worked(budget)?.filter(|forms| forms.len() <= MOST_LINKS);
        Ok(worked.map(|forms| Answer::from_iter([(KEY, derives.written(forms))])))
    }

    fn means_the_same(&self, first: &str, second: &str, budget: &Budget) -> bool {
        Derives::new(&self.model, &self.word, self.side, budget)
            .is_ok_and(|derives| chain::are_alike(&derives, [first, second]))
    }
}
