//! The computation of a finite automaton, a PDA or a Turing machine on a word.

use super::chain::{self, MOST_LINKS, Relation};
use super::{LONGEST_WORD, generate, machine, question};
use crate::exercise::worksheet::{Answer, Form, Given, Input, Kind, Marking, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::{read_configuration, show_configuration, show_stack, show_tape, show_word};
use crate::run::{Configuration, Machine};
use crate::words::{Budget, Exhausted, SpelledWord};

pub const KIND: Kind =
    Kind { name: "computation", keys: &["machine", "word"], read, generate: Some(generate::computation) };

const KEY: &str = "computation";

#[derive(Debug)]
struct Computation {
    model: Model,
    word: SpelledWord,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let model = machine(given)?;
    let word = given.word("word", model.alphabet())?;
    given.at_most("word", word.len(), LONGEST_WORD)?;
    Some(Box::new(Computation { model, word }))
}

/// A configuration with an input of its own, as a slip may change that too.
struct Moment {
    input: SpelledWord,
    configuration: Configuration,
    /// What is written of it: the state, and then the rest of the input and the stack, or the tapes.
    fields: Vec<String>,
}

impl PartialEq for Moment {
    fn eq(&self, other: &Self) -> bool {
        self.fields == other.fields
    }
}

struct Run<'a> {
    machine: Machine,
    word: &'a SpelledWord,
    is_accepted: bool,
    worked: Vec<Configuration>,
}

impl Computation {
    fn run(&self, budget: &Budget) -> Result<Run<'_>, Exhausted> {
        let (machine, word) = (Machine::new(&self.model, budget)?, &self.word.symbols);
        let mut worked: Vec<_> = machine.computation(word, budget)?.into_iter().map(|step| step.to).collect();
        let is_accepted = worked.last().is_some_and(|last| machine.is_accepting(word, last));
        while !is_accepted
            && worked.len() <= MOST_LINKS
            && let Some(next) = worked.last().and_then(|last| machine.successors(word, last).into_iter().next())
        {
            worked.push(next.to);
        }
        Ok(Run { machine, word: &self.word, is_accepted, worked })
    }
}

impl Run<'_> {
    fn moment(&self, input: &SpelledWord, configuration: Configuration) -> Moment {
        let state = self.machine.states().zip(configuration.state()).map(|(names, state)| names.name(state).to_owned());
        let unread = input.symbols.iter().skip(configuration.read()).copied().collect();
        let rest = show_word(&SpelledWord::new(&input.alphabet, unread));
        let others = match (&self.machine, &configuration) {
            (Machine::Turing(runner), Configuration::Turing(snapshot)) => {
                snapshot.tapes.iter().map(|tape| show_tape(runner.tm(), tape)).collect()
            }
            (Machine::Pushdown(pushdown), Configuration::Pushdown { stack, .. }) => {
                vec![rest, show_stack(pushdown.pda(), stack.iter())]
            }
            _ => vec![rest],
        };
        Moment { input: input.clone(), configuration, fields: state.into_iter().chain(others).collect() }
    }

    /// The catalogue's name for the field in which `written` differs from the nearest of `allowed`.
    fn differing(&self, written: &Moment, allowed: &[Moment]) -> &'static str {
        let differences = |other: &Moment| -> Vec<usize> {
            (0..other.fields.len()).filter(|&at| written.fields.get(at) != other.fields.get(at)).collect()
        };
        let nearest = allowed.iter().map(differences).min_by_key(Vec::len).unwrap_or_default();
        match (&self.machine, nearest.first()) {
            (_, None | Some(0)) => "state",
            (Machine::Turing(_), _) => "tape",
            (_, Some(1)) => "input",
            _ => "stack",
        }
    }

    fn next(&self, from: &Moment) -> Vec<Moment> {
        let steps = self.machine.successors(&from.input.symbols, &from.configuration);
        steps.into_iter().map(|step| self.moment(&from.input, step.to)).collect()
    }
}

fn shape(model: &Model) -> Phrase {
    match model {
        Model::Tm(_) => phrase!("computation-shape-tm"),
        Model::Pda(_) => phrase!("computation-shape-pda"),
        _ => phrase!("computation-shape-finite"),
    }
}

impl Relation for Run<'_> {
    type Link = Moment;
    const SIGNS: &'static [&'static str] = &["⊢", "|--", "|-", "├", "\\vdash"];

    fn read(&self, text: &str) -> Result<Moment, Phrase> {
        let (input, configuration) =
            read_configuration(&self.machine, text).ok_or_else(|| phrase!("computation-unreadable"))?;
        Ok(self.moment(&input, configuration))
    }

    fn successors(&self, from: &Moment, budget: &Budget) -> Result<Vec<Moment>, Exhausted> {
        let next = self.next(from);
        budget.spend((1 + next.len()) * (64 + from.fields.iter().map(String::len).sum::<usize>()))?;
        Ok(next)
    }

    fn starts(&self) -> Vec<Moment> {
        self.machine.initial(&self.word.symbols).into_iter().map(|step| self.moment(self.word, step.to)).collect()
    }

    fn start_fault(&self, first: &Moment) -> Phrase {
        phrase!("computation-start", part = self.differing(first, &self.starts()))
    }

    fn step_fault(&self, from: &Moment, to: &Moment, successors: &[Moment]) -> Phrase {
        let before = show_configuration(&self.machine, &from.input, &from.configuration);
        match successors {
            [] => phrase!("computation-halted", before = before),
            _ => phrase!("computation-step", before = before, part = self.differing(to, successors)),
        }
    }

    fn is_goal(&self, last: &Moment) -> bool {
        match self.is_accepted {
            true => self.machine.is_accepting(&last.input.symbols, &last.configuration),
            false => self.next(last).is_empty(),
        }
    }

    fn is_end(&self, last: &Moment) -> bool {
        self.next(last).is_empty()
    }

    fn distance(&self, from: &Moment, budget: &Budget) -> Result<Option<usize>, Exhausted> {
        let steps = self.machine.computation_from(&from.input.symbols, &from.configuration, budget)?;
        let accepts = steps.last().is_some_and(|last| self.machine.is_accepting(&from.input.symbols, &last.to));
        Ok((accepts || !self.is_accepted).then(|| steps.len().saturating_sub(1)))
    }

    fn dead_end(&self) -> Phrase {
        phrase!("computation-dead-end")
    }

    fn unfinished(&self) -> Phrase {
        phrase!("computation-unfinished")
    }
}

impl Worksheet for Computation {
    fn directions(&self) -> Phrase {
        shape(&self.model).and(phrase!("computation-directions"))
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::object(self.model.clone())]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let prompt = phrase!("computation-prompt", word = show_word(&self.word));
        Ok(Form { sections: vec![question(prompt, KEY, Input::Block { kind: None, starter: String::new() })] })
    }

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted> {
        let run = self.run(budget)?;
        chain::mark(&run, answer, KEY, run.worked.len().saturating_sub(1), budget)
    }

    fn solve(&self, budget: &Budget) -> Result<Option<Answer>, Exhausted> {
        let Run { machine, worked, .. } = self.run(budget)?;
        let shown = worked.iter().map(|configuration| show_configuration(&machine, &self.word, configuration));
        Ok((worked.len() <= MOST_LINKS).then(|| Answer::from_iter([(KEY, chain::written(shown, "⊢"))])))
    }

    fn means_the_same(&self, first: &str, second: &str, budget: &Budget) -> bool {
        self.run(budget).is_ok_and(|run| chain::are_alike(&run, [first, second]))
    }
}
